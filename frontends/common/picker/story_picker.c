#include "frontends/common/picker/story_picker.h"

#include <stdlib.h>
#include <unicode/uchar.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/base/clock.h"
#include "frontends/common/base/key_codes.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/picker/picker_drawing.h"
#include "screen/arithmetic.h"

enum { WORK_MS = 40, SCREEN_VERSION = 5 };

static void select_match(struct story_picker *picker, int position)
{
    picker->position = clamp(position, 0, picker->match_count - 1);
    picker->selected = picker->match_count > 0
                           ? picker->list.stories[picker_index_of(picker, picker->position)]
                           : NULL;
}

/* The selected story stays selected, and on the same row, as others come in above it. */
static void find_matches(struct story_picker *picker)
{
    struct story_list *list = &picker->list;
    struct zm_buffer typed = { 0 };
    utf8_append(&typed, picker->filter, picker->filter_length);
    char *filter = clean_text_key(utf8_string(&typed));
    int position = 0;
    picker->matches.size = 0;
    for (int i = 0; filter && i < list->count; i++) {
        if (!story_list_matches(list->stories[i], filter))
            continue;
        if (picker->has_moved && list->stories[i] == picker->selected)
            position = (int)(picker->matches.size / sizeof i);
        zm_buffer_append(&picker->matches, &i, sizeof i);
    }
    list->failed |= !filter || typed.failed || picker->matches.failed;
    free(filter);
    zm_buffer_free(&typed);
    picker->match_count = (int)(picker->matches.size / sizeof(int));
    picker->top += position - picker->position;
    select_match(picker, position);
    if (list->failed || (list->count == 0 && story_list_is_whole(list)))
        picker->state = PICKER_LEFT;
}

bool story_picker_resize(struct story_picker *picker, int columns, int rows,
                         const struct font_metrics *metrics)
{
    screen_free(picker->screen);
    picker->screen = screen_new(&(struct screen_setup){
        .columns = clamp(columns, 1, SCREEN_MAX_COLUMNS),
        .rows = clamp(rows, 1, SCREEN_MAX_ROWS),
        .metrics = metrics,
        .version = SCREEN_VERSION,
    });
    picker->list.failed |= !picker->screen;
    if (!picker->screen)
        picker->state = PICKER_LEFT;
    else if (picker->list.count > 0)
        find_matches(picker);
    return picker->screen != NULL;
}

bool story_picker_work(struct story_picker *picker)
{
    struct story_list *list = &picker->list;
    const int enough = picker->list_rows == 0 ? screen_rows(picker->screen) : INT_MAX;
    for (const int64_t start = clock_now();
         !story_list_is_whole(list) && list->count < enough && clock_now() - start < WORK_MS;)
        story_list_read_next(list);
    find_matches(picker);
    return !story_list_is_whole(list);
}

static void move_to(struct story_picker *picker, int position)
{
    picker->has_moved = true;
    select_match(picker, position);
}

/* The list and the selection move together, as far as each can. */
static void scroll_by(struct story_picker *picker, int rows)
{
    picker->top += rows;
    move_to(picker, picker->position + rows);
}

static void set_filter_length(struct story_picker *picker, size_t length)
{
    picker->filter_length = length;
    picker->has_moved = length == 0 && picker->has_moved;
    find_matches(picker);
}

static void edit_filter(struct story_picker *picker, uint32_t key)
{
    size_t length = picker->filter_length;
    if (key == PRESS_BACKSPACE) {
        length -= length > 0;
    } else if (key == PRESS_CTRL('W')) {
        while (length > 0 && (--length == 0 || picker->filter[length - 1] != ' '))
            continue;
    } else if (key == PRESS_CTRL('U') || key == PRESS_ESCAPE) {
        length = 0;
    } else if (key <= UINT16_MAX && u_isprint((UChar32)key) && length < MAX_FILTER_LENGTH) {
        picker->filter[length++] = (uint16_t)key;
    }
    if (length != picker->filter_length)
        set_filter_length(picker, length);
}

/* What was typed may name a story that has yet to be read. */
static void choose(struct story_picker *picker)
{
    if (!picker->has_moved && (picker->filter_length > 0 || !picker->selected)) {
        story_list_read_all(&picker->list);
        find_matches(picker);
    }
    picker->has_moved = true;
    if (picker->selected && picker->state == PICKER_CHOOSING)
        picker->state = PICKER_CHOSEN;
}

/* clang-format off */
void story_picker_press(struct story_picker *picker, uint32_t key)
{
    picker->notice.message[0] = '\0';
    if ((key == PRESS_ESCAPE || key == PRESS_CTRL('D')) && picker->filter_length == 0)
        picker->state = PICKER_LEFT;
    switch (key) {
    case PRESS_CTRL('P'):
    case PRESS_UP:         move_to(picker, picker->position - 1); break;
    case PRESS_CTRL('N'):
    case PRESS_DOWN:       move_to(picker, picker->position + 1); break;
    case PRESS_HOME:       move_to(picker, 0); break;
    case PRESS_END:        move_to(picker, picker->match_count); break;
    case PRESS_PAGE_UP:    scroll_by(picker, -picker->list_rows); break;
    case PRESS_PAGE_DOWN:  scroll_by(picker, picker->list_rows); break;
    case PRESS_WHEEL_UP:   scroll_by(picker, -LINES_PER_NOTCH); break;
    case PRESS_WHEEL_DOWN: scroll_by(picker, LINES_PER_NOTCH); break;
    case PRESS_ENTER:      choose(picker); break;
    default:               edit_filter(picker, key); break;
    }
}
/* clang-format on */

void story_picker_click(struct story_picker *picker, int row, int column)
{
    row -= picker->first_row;
    const int position = picker->top + row;
    if (row < 0 || row >= picker->list_rows || column >= picker->list_columns || position < 0 ||
        position >= picker->match_count)
        return;
    const bool was_selected = position == picker->position;
    move_to(picker, position);
    if (was_selected)
        choose(picker);
}

struct screen *story_picker_screen(struct story_picker *picker)
{
    picker_draw(picker);
    picker->list.failed |= screen_failed(picker->screen);
    return picker->screen;
}

void story_picker_close(struct story_picker *picker)
{
    story_list_close(&picker->list);
    screen_free(picker->screen);
    zm_buffer_free(&picker->matches);
}
