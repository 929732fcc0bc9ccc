/* The whole screen is the upper window, so each piece of text goes at a cell. From the top there is
 * a bar with the filter, the headings, the stories, and a bar with the keys. The selected story's
 * details are beside the list on a wide screen, and below it on a tall one. */
#include "frontends/common/picker/picker_drawing.h"

#include <stdio.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/clean_text.h"
#include "frontends/common/base/utf.h"
#include "screen/arithmetic.h"

enum { ROMAN = 0, REVERSE = 1, BOLD = 2, ITALIC = 4 }; /* As set_text_style has them. */
enum { MIN_COLUMNS_BESIDE = 110, MIN_ROWS_BELOW = 16, MIN_ROWS_HEADED = 8 };
enum { GAP = 2, WHEN_COLUMNS = 11, MIN_COLUMNS_WITH_AUTHOR = 64, MIN_COLUMNS_WITH_WHEN = 52 };

/* Cells of the screen that are filled from the top. */
struct text_area {
    struct screen *screen;
    int row, end_row, column, width;
    bool spaces_paragraphs;
};

static size_t fitting_length(const uint16_t *text, size_t length, int width, int *used)
{
    size_t count = 0;
    for (*used = 0; count < length && *used + cell_width_of(text[count]) <= width; count++)
        *used += cell_width_of(text[count]);
    return count;
}

/* Fills the row of the area with text and spaces. Text that is too long ends in dots. */
static void put_row(struct text_area area, unsigned style, const uint16_t *text, size_t length)
{
    static const uint16_t dots[] = u"...";
    if (area.width <= 0)
        return;
    int used;
    size_t count = fitting_length(text, length, area.width, &used);
    const int dot_count = count < length && area.width > 6 ? 3 : 0;
    count = fitting_length(text, count, area.width - dot_count, &used);
    screen_move_cursor(area.screen, area.row, area.column);
    screen_set_style(area.screen, ROMAN);
    screen_set_style(area.screen, style);
    screen_print(area.screen, text, count);
    screen_print(area.screen, dots, (size_t)dot_count);
    screen_set_style(area.screen, ROMAN);
    screen_set_style(area.screen, style & REVERSE);
    for (used += dot_count; used < area.width; used++)
        screen_print(area.screen, u" ", 1);
}

static void put(struct screen *screen, int row, int column, int width, unsigned style,
                const char *utf8)
{
    uint16_t text[2 * MAX_CLEAN_LINE];
    put_row((struct text_area){ screen, row, row + 1, column, width, false }, style, text,
            utf16_from_utf8(utf8, text, sizeof text / sizeof *text));
}

/* Wraps text into the area, and takes the rows that it uses from the area's top. */
static void put_prose(struct text_area *area, unsigned style, const char *utf8)
{
    uint16_t text[MAX_CLEAN_PROSE];
    const size_t length = utf16_from_utf8(utf8, text, MAX_CLEAN_PROSE);
    for (size_t at = 0; at < length && area->row < area->end_row; area->row++) {
        size_t end = at;
        while (end < length && text[end] != '\n')
            end++;
        int used;
        size_t count = fitting_length(text + at, end - at, area->width, &used);
        if (at + count < end && area->row == area->end_row - 1)
            count = end - at;
        for (size_t space = count; at + count < end && space > 0; space--) {
            if (text[at + space] == ' ') {
                count = space;
                break;
            }
        }
        put_row(*area, style, text + at, count);
        at += count;
        area->row += area->spaces_paragraphs && area->row + 1 < area->end_row && at < length &&
                     text[at] == '\n';
        at += at < length && (text[at] == ' ' || text[at] == '\n');
    }
}

/* The blurb gets the rows that the rest leaves, and the file's name is last. */
static void draw_details(const struct listed_story *story, struct text_area area, bool is_beside)
{
    char text[4 * MAX_CLEAN_PROSE];
    snprintf(text, sizeof text, "%s%s%s", story->title, *story->author && !is_beside ? ", by " : "",
             is_beside ? "" : story->author);
    put_prose(&area, BOLD, text);
    put_prose(&area, ROMAN, is_beside ? story->author : "");
    put_prose(&area, ITALIC, story->headline);

    size_t length = 0;
    for (const char *c = story->status; *c; c++) {
        if (*c == '\t')
            text[length++] = ',';
        text[length++] = *c;
    }
    text[length] = '\0';
    area.row += is_beside && length > 0;
    put_prose(&area, ROMAN, text);

    const int file_rows = is_beside ? 3 : 1;
    area.row += is_beside && *story->blurb;
    area.end_row -= file_rows;
    put_prose(&area, ROMAN, story->blurb);
    area.end_row += file_rows;
    area.row += is_beside;
    snprintf(text, sizeof text, "Release %d, %s", story->release, story->name);
    put_prose(&area, ROMAN, text);
}

/* The title gets what the other columns leave. They go one by one as the list narrows. */
static void draw_row(const struct story_picker *picker, int row, unsigned style,
                     const struct story_summary *summary, const char *author)
{
    const int width =
        picker->list_columns - (picker->list_columns < screen_columns(picker->screen) ? 2 : 1);
    const bool has_played = picker->list.has_played;
    const int when = has_played && width >= MIN_COLUMNS_WITH_WHEN ? WHEN_COLUMNS + 1 : 0;
    const int place = has_played ? smaller(width / (when ? 5 : 3), 28) + GAP : 0;
    const int by = width >= (has_played ? MIN_COLUMNS_WITH_AUTHOR : MIN_COLUMNS_WITH_WHEN)
                       ? smaller(width / (has_played ? 5 : 3), 32) + GAP
                       : 0;
    const int widths[] = { width - by - place - when, by, place, when };
    const char *const texts[] = { summary->title, author, summary->place, summary->when };
    put(picker->screen, row, 0, picker->list_columns, style, style & REVERSE ? ">" : "");
    for (int i = 0, column = 1; i < 4; column += widths[i++])
        put(picker->screen, row, column + 1, widths[i] - (i == 3 ? 1 : GAP), style, texts[i]);
}

static void draw_list(struct story_picker *picker)
{
    static const struct story_summary headings = { "Title", "Where you are", "Last played" };
    if (picker->first_row > 1)
        draw_row(picker, 1, BOLD, &headings, "Author");
    picker->top = clamp(picker->top, picker->position - picker->list_rows + 1, picker->position);
    picker->top = clamp(picker->top, 0, picker->match_count - picker->list_rows);
    for (int i = 0; i < smaller(picker->list_rows, picker->match_count); i++) {
        const int index = picker_index_of(picker, picker->top + i);
        const struct story_summary summary = story_list_summary(&picker->list, index);
        draw_row(picker, picker->first_row + i,
                 picker->top + i == picker->position ? REVERSE : ROMAN, &summary,
                 picker->list.stories[index]->author);
    }
    if (picker->match_count == 0 && story_list_is_whole(&picker->list))
        put(picker->screen, picker->first_row, 2, picker->list_columns - 2, ROMAN,
            "No story matches.");
}

static void draw_keys(const struct story_picker *picker, int row, int columns)
{
    char text[sizeof picker->notice.message + 1];
    if (*picker->notice.message)
        snprintf(text, sizeof text, " %s", picker->notice.message);
    else
        snprintf(text, sizeof text, " %sEnter plays   Esc %s",
                 columns >= 60 ? "Type to filter   Arrows choose   " : "",
                 picker->filter_length > 0 ? "clears" : "leaves");
    put(picker->screen, row, 0, columns, REVERSE, text);
}

/* This comes last, since it leaves the cursor after the filter. */
static void draw_top_bar(const struct story_picker *picker, int columns)
{
    const struct story_list *list = &picker->list;
    struct screen *screen = picker->screen;
    char count[64];
    const int width = snprintf(count, sizeof count, " %d of %d%s ",
                               picker->position + (picker->match_count > 0), picker->match_count,
                               !story_list_is_whole(list) ? " so far"
                               : list->is_cut_short       ? ", cut short"
                                                          : "");
    const int room = columns >= 2 * width ? columns - width : columns;
    put(screen, 0, room, columns - room, REVERSE, count);
    if (picker->filter_length == 0) {
        struct zm_error heading; /* A folder's name may hold anything. */
        zm_set_error(&heading, list->folder ? " Stories in %s" : " Recent stories", list->folder);
        put(screen, 0, 0, room, REVERSE | BOLD, heading.message);
        return;
    }
    put(screen, 0, 0, room, REVERSE | BOLD, " Find:");
    screen_move_cursor(screen, 0, smaller((int)strlen(" Find: "), columns - 1));
    screen_show_input(screen, picker->filter, picker->filter_length, picker->filter_length);
}

/* Font 3 has lines on every display (Standard 16). */
static void draw_rule(struct screen *screen, int row, int column, int length, bool is_upright)
{
    enum { LINES_FONT = 3, NORMAL_FONT = 1, ACROSS = 38, UPRIGHT = 41 };
    screen_set_style(screen, ROMAN);
    screen_set_font(screen, LINES_FONT);
    for (int i = 0; i < length; i++) {
        screen_move_cursor(screen, is_upright ? row + i : row, is_upright ? column : column + i);
        screen_print(screen, &(uint16_t){ is_upright ? UPRIGHT : ACROSS }, 1);
    }
    screen_set_font(screen, NORMAL_FONT);
}

void picker_draw(struct story_picker *picker)
{
    struct screen *screen = picker->screen;
    const int columns = screen_columns(screen), rows = screen_rows(screen);
    const bool is_beside = columns >= MIN_COLUMNS_BESIDE;
    const int beside = is_beside ? smaller(columns / 3, 72) : 0;
    const int below = !is_beside && rows >= MIN_ROWS_BELOW ? smaller(rows / 3, 14) : 0;
    picker->first_row = rows >= MIN_ROWS_HEADED ? 2 : rows > 1;
    picker->list_columns = columns - beside;
    picker->list_rows = larger(1, rows - picker->first_row - below - 1);

    screen_hide_input(screen);
    screen_set_style(screen, ROMAN);
    screen_split(screen, rows);
    screen_select(screen, SCREEN_UPPER);
    screen_erase(screen, SCREEN_UPPER);
    draw_list(picker);
    if (is_beside)
        draw_rule(screen, 1, picker->list_columns, rows - 2, true);
    else if (below > 0)
        draw_rule(screen, rows - below - 1, 0, columns, false);
    if (picker->selected && (is_beside || below > 0)) {
        const int column = is_beside ? picker->list_columns + GAP : 2;
        const struct text_area area = { screen, is_beside ? 1 : rows - below, rows - 1,
                                        column, columns - column - 1,         is_beside };
        draw_details(picker->selected, area, is_beside);
    }
    if (rows > 2)
        draw_keys(picker, rows - 1, columns);
    if (rows > 1)
        draw_top_bar(picker, columns);
    screen_settle(screen);
}
