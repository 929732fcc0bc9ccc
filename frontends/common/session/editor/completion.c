#include "frontends/common/session/editor/completion.h"

#include <string.h>
#include <unicode/uchar.h>

#include "frontends/common/base/utf.h"

static bool is_word_character(uint16_t character)
{
    return character < GRID_CONTINUATION &&
           U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_ND_MASK);
}

static bool starts_with(const uint16_t *word, const uint16_t *start, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (u_tolower(word[i]) != u_tolower(start[i]))
            return false;
    return true;
}

static void consider(struct completion *completion, const uint16_t *word, size_t length)
{
    const size_t typed = completion->words[0].length;
    if (completion->count == MAX_COMPLETIONS || length <= typed || length > MAX_COMPLETED_WORD ||
        !starts_with(word, completion->words[0].text, typed))
        return;
    for (size_t i = 1; i < completion->count; i++)
        if (completion->words[i].length == length &&
            starts_with(word, completion->words[i].text, length))
            return;
    for (size_t i = 0; i < length; i++)
        completion->words[completion->count].text[i] = (uint16_t)u_tolower(word[i]);
    completion->words[completion->count++].length = length;
}

static void consider_text(struct completion *completion, const uint16_t *text, size_t length)
{
    for (size_t end = length, start; end > 0; end = start - (start > 0)) {
        for (start = end; start > 0 && is_word_character(text[start - 1]);)
            start--;
        consider(completion, text + start, end - start);
    }
}

static void consider_line(struct completion *completion, const struct line *line)
{
    uint16_t text[SCREEN_MAX_COLUMNS];
    size_t length = 0;
    for (const struct segment *s = line_first(line);
         s->next && length + s->length <= SCREEN_MAX_COLUMNS;
         length += s->length, s = segment_next(s))
        memcpy(text + length, s->text, s->length * sizeof *text);
    consider_text(completion, text, length);
}

void completion_start(struct completion *completion, const struct editor *editor, size_t typed)
{
    typed = typed < MAX_COMPLETED_WORD ? typed : MAX_COMPLETED_WORD;
    completion->words[0].length = typed;
    memcpy(completion->words[0].text, editor->line.text + editor->caret - typed,
           typed * sizeof(uint16_t));
    completion->count = 1;
    completion->shown = 0;
}

void completion_add(struct completion *completion, const char *utf8)
{
    if (completion->count == MAX_COMPLETIONS)
        return;
    uint16_t *text = completion->words[completion->count].text;
    const size_t length = utf16_from_utf8(utf8, text, MAX_COMPLETED_WORD);
    for (size_t i = 1; i < completion->count; i++)
        if (completion->words[i].length == length &&
            starts_with(text, completion->words[i].text, length))
            return;
    completion->words[completion->count++].length = length;
}

static void gather(struct completion *completion, const struct editor *editor,
                   const struct screen *screen, const char *const *first_words)
{
    size_t start = editor->caret;
    while (start > 0 && editor->caret - start < MAX_COMPLETED_WORD &&
           is_word_character(editor->line.text[start - 1]))
        start--;
    completion_start(completion, editor, editor->caret - start);
    if (start == editor->caret)
        return;

    uint16_t word[MAX_COMPLETED_WORD];
    for (; *first_words && start == (editor->line.text[0] == '/'); first_words++)
        consider(completion, word, utf16_from_utf8(*first_words, word, MAX_COMPLETED_WORD));

    /* Some stories keep the room's description in the upper window, so it ranks with the page. */
    for (int back = 0; back <= screen_lines_back(screen) && completion->count < MAX_COMPLETIONS;
         back++) {
        consider_line(completion, screen_line_back(screen, back));
        if (back != (screen_rows(screen) < screen_lines_back(screen) ? screen_rows(screen)
                                                                     : screen_lines_back(screen)))
            continue;
        for (int row = 0; row < screen_rows(screen); row++) {
            const struct grid_row cells = screen_upper_row(screen, row);
            consider_text(completion, cells.text, (size_t)grid_row_length(cells));
        }
    }
}

/* The first `kept` characters stay as they were typed. */
static void show_next(struct completion *completion, struct editor *editor, size_t kept)
{
    const size_t offered = completion->words[completion->shown].length - kept;
    completion->shown = (completion->shown + 1) % completion->count;

    /* A word that does not fit is cut short, and its length must say so. */
    size_t *length = &completion->words[completion->shown].length;
    *length =
        kept + editor_replace(editor, offered, completion->words[completion->shown].text + kept,
                              *length - kept);
}

void completion_replace(struct completion *completion, struct editor *editor)
{
    show_next(completion, editor, 0);
}

void completion_next(struct completion *completion, struct editor *editor,
                     const struct screen *screen, const char *const *first_words)
{
    if (completion->count == 0)
        gather(completion, editor, screen, first_words);
    show_next(completion, editor, completion->words[0].length);
}
