#include "frontends/common/session/narration/narrator.h"

#include <limits.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/ustring.h>
#include <wchar.h>

#include "fonts/font3.h"
#include "frontends/common/base/utf.h"

enum { FLUSH_AT = 32 * 1024, SHORTEST_RULE = 3 };

static void write_text(struct narrator *narrator, const uint16_t *text, size_t length)
{
    narrator->mid_line |= length > 0;
    if (narrator->utf8) {
        utf8_append(&narrator->out, text, length);
        return;
    }
    for (size_t i = 0; i < length; i++) {
        char bytes[MB_LEN_MAX];
        const size_t size = wcrtomb(bytes, text[i], &(mbstate_t){ 0 });
        zm_buffer_append(&narrator->out, size == (size_t)-1 ? "?" : bytes,
                         size == (size_t)-1 ? 1 : size);
    }
}

static void write_newline(struct narrator *narrator)
{
    zm_buffer_append(&narrator->out, "\n", 1);
    narrator->after_blank = !narrator->mid_line;
    narrator->mid_line = false;
}

void narrator_flush(struct narrator *narrator)
{
    if (!narrator->file)
        return;
    if (narrator->out.size > 0)
        fwrite(narrator->out.bytes, 1, narrator->out.size, narrator->file);
    narrator->out.size = 0;
    fflush(narrator->file);
}

/* In prose, an arrow of font 3 names a key or a direction. */
static void write_graphics(struct narrator *narrator, const uint16_t *text, size_t length)
{
    const bool spoken = narrator->narration == NARRATE_SPOKEN;
    for (size_t i = 0; i < length; i++) {
        const uint16_t shape = font3_to_unicode(text[i]);
        const uint16_t character = row_words_character(text[i], FONT_GRAPHICS, spoken);
        const char *name = shape == u'↑'   ? "up"
                           : shape == u'↓' ? "down"
                           : shape == u'←' ? "left"
                           : shape == u'→' ? "right"
                                           : NULL;
        if (name)
            zm_buffer_append_text(&narrator->out, name);
        write_text(narrator, &character, !name);
        narrator->mid_line = true;
    }
}

/* Writes what is new in a line, and returns the line's length. */
static size_t write_line(struct narrator *narrator, const struct line *line, bool with_dropped)
{
    size_t at = 0;
    for (const struct segment *s = line_first(line); s->next;
         at += s->length, s = segment_next(s)) {
        const size_t skip = narrator->written > at ? narrator->written - at : 0;
        if (skip < s->length && !narrator->echoed)
            ((s->font & FONT_NUMBER) == FONT_GRAPHICS ? write_graphics : write_text)(
                narrator, s->text + skip, s->length - skip);
    }
    for (uint32_t i = 0; i < line->dropped; i++, at++)
        if (with_dropped && at >= narrator->written && !narrator->echoed)
            write_text(narrator, u" ", 1);
    return at;
}

static void end_line(struct narrator *narrator)
{
    if (narrator->mid_line)
        write_newline(narrator);
}

static void write_row(struct narrator *narrator, const struct row_words *row)
{
    narrator->field_has_news = true;
    end_line(narrator);
    write_text(narrator, row->text, row->length);
    write_newline(narrator);
}

/* Prose is told by its first character, which keeps a flood of it quick. */
static bool may_be_layout(const struct narrator *narrator, const struct line *line)
{
    if (narrator->narration == NARRATE_LOWER || narrator->mid_line || narrator->echoed ||
        narrator->written > 0)
        return false;
    const struct segment *first = line_first(line);
    const bool spoken = narrator->narration == NARRATE_SPOKEN;
    if (!first->next)
        return spoken;
    if ((spoken && first->font & FONT_FIXED) || (first->font & FONT_NUMBER) == FONT_GRAPHICS)
        return true;
    const uint16_t c = first->text[0];
    const bool is_letter = (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
    return !is_letter && (c == ' ' || row_words_is_stroke(c));
}

/* Deals with a line that is a rule, a part of a diagram or a gap. Returns false for any other. */
static bool take_layout(struct narrator *narrator, const struct line *line)
{
    struct row_words row;
    row.length = 0;
    bool fixed = true;
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s)) {
        size_t at = row.length;
        for (row_words_append(&row, s->text, s->length); at < row.length; at++)
            row.text[at] =
                row_words_character(row.text[at], s->font, narrator->narration == NARRATE_SPOKEN);
        fixed = fixed && s->font & FONT_FIXED;
    }
    if (row_words_is_drawing(&row, fixed ? 1 : SHORTEST_RULE))
        return true;
    if (narrator->narration != NARRATE_SPOKEN || line->ending == LINE_WRAPPED ||
        (!fixed && !row_words_is_drawing(&row, 0)))
        return false;
    row_words_tidy(&row);
    if (row.length > 0 || !narrator->after_blank)
        write_row(narrator, &row);
    return true;
}

static void read_line(const struct line *line, struct row_words *row)
{
    row->length = 0;
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        row_words_append(row, s->text, s->length);
}

void narrator_line(struct narrator *narrator, const struct line *line)
{
    if (narrator->upper.terse) {
        struct row_words row;
        read_line(line, &row);
        upper_changes_note_prose(&narrator->upper, &row);
    }
    if (may_be_layout(narrator, line) && take_layout(narrator, line))
        return;
    const bool ends = line->ending != LINE_WRAPPED;
    const size_t length = write_line(narrator, line, !narrator->wraps);

    /* A word that was written at a prompt may since have moved down to the next line. */
    narrator->written = !ends && narrator->written > length ? narrator->written - length : 0;
    if (!narrator->echoed && (ends || (narrator->wraps && narrator->written == 0)))
        write_newline(narrator);
    narrator->echoed = narrator->echoed && !ends;
    if (narrator->out.size > FLUSH_AT)
        narrator_flush(narrator);
}

void narrator_upper_row(struct narrator *narrator, const struct screen *screen, int row)
{
    struct row_words news;
    if (narrator->narration != NARRATE_LOWER &&
        upper_changes_of_row(&narrator->upper, screen, row, narrator->narration == NARRATE_SPOKEN,
                             &news))
        write_row(narrator, &news);
}

void narrator_to_prompt(struct narrator *narrator, const struct screen *screen)
{
    const bool was_in_form = narrator->field.is_open;
    const bool in_same_field =
        narrator->follows_keys && form_field_follow(&narrator->field, screen);
    narrator->field_has_news |= !in_same_field;
    for (int row = 0; row < screen_grid_rows(screen); row++) {
        struct row_words typed; /* The player knows what they have put in a field. */
        if (was_in_form && narrator->field.is_open && row == narrator->field.row)
            upper_changes_of_row(&narrator->upper, screen, row, true, &typed);
        else
            narrator_upper_row(narrator, screen, row);
    }
    upper_changes_forget(&narrator->upper, screen);

    const size_t length = write_line(narrator, screen_open_line(screen), !narrator->wraps);
    narrator->written = length > narrator->written ? length : narrator->written;
}

enum line_kind { PROSE_LINE, START_OF_TURN, PLAYER_COMMAND };

static bool has_at(const struct row_words *row, size_t at, const uint16_t *text, size_t length)
{
    return row->length >= at + length &&
           u_memcasecmp(row->text + at, text, (int32_t)length, U_FOLD_CASE_DEFAULT) == 0;
}

/* After a restart or a restore, the turn before it is another game's. */
static enum line_kind kind_of(const struct line *line, const struct row_words *prompt)
{
    struct row_words row;
    read_line(line, &row);
    if (has_at(&row, 0, u"[Started over", strlen("[Started over")))
        return START_OF_TURN;
    if (prompt->length == 0 || !has_at(&row, 0, prompt->text, prompt->length))
        return PROSE_LINE;
    size_t at = prompt->length;
    while (at < row.length && row.text[at] == ' ')
        at++;
    if (has_at(&row, at, u"/restore", strlen("/restore")))
        return START_OF_TURN;
    /* An Alt key leaves a bare prompt behind. */
    return at == row.length || row.text[at] == '/' ? PLAYER_COMMAND : START_OF_TURN;
}

/* A command is known by starting with the prompt that the story is waiting at. */
void narrator_recap(struct narrator *narrator, const struct screen *screen, bool with_last_turn)
{
    struct row_words prompt;
    read_line(screen_open_line(screen), &prompt);
    int first = screen_lines_back(screen) - screen_scrollback_length(screen), last = 1;
    for (int back = 1; back <= first; back++) {
        const enum line_kind kind = kind_of(screen_line_back(screen, back), &prompt);
        last = kind == PLAYER_COMMAND ? back + 1 : last;
        first = kind == START_OF_TURN ? back : first;
    }

    narrator_repeat_prompt(narrator);
    narrator->echoed = narrator->field.is_open = false;
    narrator->upper = (struct upper_changes){ .terse = narrator->upper.terse };
    for (int back = first; back >= last && (with_last_turn || prompt.length == 0); back--)
        if (screen_line_back(screen, back)->ending != LINE_OPEN)
            narrator_line(narrator, screen_line_back(screen, back));
}

void narrator_trim_menu(struct narrator *narrator, bool wants_key)
{
    if (narrator->follows_keys && wants_key)
        reprinted_menu_trim(&narrator->menu, &narrator->out);
    else
        narrator->menu.count = 0;
}

void narrator_name_field(struct narrator *narrator, const struct screen *screen)
{
    struct row_words prompt;
    if (!narrator->field.is_open)
        return;
    form_field_prompt(&narrator->field, screen, &prompt);
    end_line(narrator);
    write_text(narrator, prompt.text, prompt.length);
}

void narrator_repeat_prompt(struct narrator *narrator)
{
    end_line(narrator);
    narrator->written = 0;
}

void narrator_remark(struct narrator *narrator, const char *ascii)
{
    end_line(narrator);
    zm_buffer_append(&narrator->out, ascii, strlen(ascii));
    narrator->mid_line = true;
    write_newline(narrator);
}

void narrator_finish(struct narrator *narrator)
{
    end_line(narrator);
    narrator_flush(narrator);
    zm_buffer_free(&narrator->out);
}
