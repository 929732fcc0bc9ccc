/* Lists, their titles, and the closed form of a drop-down. */
#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/key_codes.h"
#include "frontends/fb/desktop/control.h"

enum { ROW_HEIGHT = 8, TITLE_HEIGHT = 10, SORT_MARK_WIDTH = 6 };

struct list_parts {
    struct desk_rect title, well, rows, bar;
};

int control_list_row_height(const struct desk_list *list)
{
    return list->row_height > 0 ? list->row_height : ROW_HEIGHT;
}

static struct list_parts parts_of(const struct placed_control *placed)
{
    const struct desk_list *list = placed->control->list;
    struct list_parts parts = { .well = placed->rect };
    if (placed->control->type == CONTROL_LIST)
        parts.title = cut_top(&parts.well, larger(TITLE_HEIGHT, list->row_height));
    parts.rows = rect_inset(parts.well, 1, 1);
    parts.bar = cut_right(&parts.rows, list->slider ? BAR_WIDTH : 0);
    return parts;
}

static struct scroller list_scroller(const struct placed_control *placed, enum scroll_axis axis)
{
    struct desk_list *list = placed->control->list;
    if (axis == AXIS_X)
        return (struct scroller){ 0 };
    const struct list_parts parts = parts_of(placed);
    const int page = larger(1, parts.rows.height / control_list_row_height(list));
    return (struct scroller){
        .value = &list->first_shown,
        .maximum = larger(0, list->row_count - page),
        .page = page,
        .increase = 1,
        .decrease = 1,
        .pitch = control_list_row_height(list),
        .axis = axis,
        .bar = parts.bar,
    };
}

/* qsort() gives its comparison no context, and systems disagree about qsort_r()'s arguments. */
static _Thread_local const struct desk_list *list_being_sorted;

static int compare_rows(const void *first, const void *second)
{
    const struct desk_list *list = list_being_sorted;
    const union desk_cell a = ((const struct desk_row *)first)->cells[list->sorted_column];
    const union desk_cell b = ((const struct desk_row *)second)->cells[list->sorted_column];
    const int order = list->columns[list->sorted_column].type == COLUMN_TEXT
                          ? strcasecmp(a.text ? a.text : "", b.text ? b.text : "")
                          : (a.number > b.number) - (a.number < b.number);
    return list->descending ? -order : order;
}

static bool has_row(const struct desk_list *list, int index)
{
    return index >= 0 && index < list->row_count;
}

/* The last click stays with its row. */
static void sort(struct desk_list *list)
{
    if (list->row_count == 0 || list->sorted_column < 0 ||
        list->sorted_column >= list->column_count ||
        list->columns[list->sorted_column].type == COLUMN_GRAPHIC)
        return;
    const union desk_cell *clicked =
        has_row(list, list->last_clicked) ? list->rows[list->last_clicked].cells : NULL;
    list_being_sorted = list;
    qsort(list->rows, (size_t)list->row_count, sizeof *list->rows, compare_rows);
    list->is_sorted = true;
    for (int i = 0; i < list->row_count; i++)
        if (list->rows[i].cells == clicked)
            list->last_clicked = i;
}

static void settle_list(const struct placed_control *placed)
{
    struct desk_list *list = placed->control->list;
    if (list->sort_on_start)
        sort(list);
    list->sort_on_start = false;
}

static struct desk_rect cell_text_area(const struct placed_control *placed, struct desk_rect cell)
{
    return rect_inset(cell, placed->painter->theme->bevelled ? 1 : clamp(cell.height / 4, 2, 6), 0);
}

static void draw_cell(const struct placed_control *placed, struct desk_rect rect,
                      const struct desk_column *column, union desk_cell cell, enum desk_pen pen)
{
    if (column->type == COLUMN_GRAPHIC) {
        if (cell.graphic)
            painter_graphic(placed->painter, rect, cell.graphic);
        return;
    }
    char digits[sizeof "4294967295"];
    if (column->type == COLUMN_NUMBER)
        snprintf(digits, sizeof digits, "%" PRIu32, cell.number);
    desk_text_paint_label(placed->painter, cell_text_area(placed, rect),
                          column->type == COLUMN_NUMBER ? digits : cell.text,
                          control_text_style(placed, pen, column->align));
}

static void draw_row(const struct placed_control *placed, struct desk_rect rect,
                     const struct desk_row *row, bool lit)
{
    const struct desk_list *list = placed->control->list;
    if (lit)
        painter_rounded(placed->painter, rect, 1.5,
                        painter_pen_rgb(placed->painter,
                                        placed->painter->theme->bevelled ? PEN_INK : PEN_ACCENT));
    for (int i = 0; i < list->column_count && rect.width > 0; i++) {
        const enum desk_pen pen = row->alternative && i == 0 ? PEN_ACCENT : PEN_INK;
        draw_cell(placed, cut_left(&rect, smaller(list->columns[i].width, rect.width)),
                  &list->columns[i], row->cells[i], lit ? PEN_PAPER : pen);
    }
}

static void draw_title(const struct placed_control *placed, struct desk_rect rect)
{
    const struct painter *painter = placed->painter;
    const struct desk_list *list = placed->control->list;
    const enum desk_pen pen = painter->theme->bevelled ? PEN_INK : PEN_MUTED;
    painter_fill(painter, rect, PEN_FACE);
    cut_left(&rect, 1);
    for (int i = 0; i < list->column_count && !rect_is_empty(rect); i++) {
        const struct desk_column *column = &list->columns[i];
        struct desk_rect cell = cut_left(&rect, smaller(column->width, rect.width));
        if (painter->theme->bevelled)
            painter_bevel(painter, cell, PEN_ACCENT, PEN_INK);
        else if (list->is_sorted && i == list->sorted_column)
            painter_mark(painter, cut_right(&cell, SORT_MARK_WIDTH),
                         list->descending ? MARK_DOWN : MARK_UP, pen);
        desk_text_paint_label(painter,
                              cell_text_area(placed, rect_inset(cell, painter->theme->bevelled, 0)),
                              column->title, control_text_style(placed, pen, column->align));
    }
}

static void draw_list_title(const struct placed_control *placed)
{
    draw_title(placed, placed->rect);
}

static void draw_list(const struct placed_control *placed)
{
    const struct desk_list *list = placed->control->list;
    struct list_parts parts = parts_of(placed);
    const struct painter painter = painter_within(placed->painter, parts.rows);
    struct placed_control inside = *placed;
    inside.painter = &painter;
    draw_title(placed, parts.title);
    painter_well(placed->painter, parts.well);
    for (int i = list->first_shown; has_row(list, i) && parts.rows.height > 0; i++) {
        const struct desk_rect row = cut_top(&parts.rows, control_list_row_height(list));
        draw_row(&inside, row, &list->rows[i], list->rows[i].selected);
        if (list->multiple && placed->focused && i == list->last_clicked)
            painter_outline(&painter, row, 1.5, painter_line_pixels(&painter),
                            painter_pen_rgb(&painter, PEN_MUTED));
    }
    painter_well_edge(placed->painter, parts.well);
}

static enum desk_event_kind tap_title(const struct placed_control *placed, struct desk_point at)
{
    struct desk_list *list = placed->control->list;
    for (int i = 0, right = placed->rect.x + 1; i < list->column_count; i++) {
        right += list->columns[i].width;
        if (at.x < right) {
            list->descending = list->is_sorted && i == list->sorted_column && !list->descending;
            list->sorted_column = i;
            sort(list);
            break;
        }
    }
    return DESK_HANDLED;
}

/* With no modifier keys on a panel, a tap toggles a row of a multiple selection. */
static enum desk_event_kind choose(struct desk_list *list, int index)
{
    if (!has_row(list, index))
        return DESK_HANDLED;
    for (int i = 0; !list->multiple && i < list->row_count; i++)
        list->rows[i].selected = false;
    list->rows[index].selected = !list->rows[index].selected;
    list->last_clicked = index;
    return DESK_CHANGED;
}

static enum desk_event_kind tap_list(const struct placed_control *placed, struct desk_point at)
{
    struct desk_list *list = placed->control->list;
    const struct list_parts parts = parts_of(placed);
    if (rect_holds(parts.title, at))
        return tap_title(placed, at);
    return rect_holds(parts.rows, at)
               ? choose(list,
                        list->first_shown + (at.y - parts.rows.y) / control_list_row_height(list))
               : DESK_HANDLED;
}

/* Returns false if the key does not move along a list. */
static bool row_for_key(const struct desk_list *list, uint32_t key, int page, int *index)
{
    const bool started = list->multiple || (has_row(list, *index) && list->rows[*index].selected);
    if (key == PRESS_UP || key == PRESS_DOWN)
        *index += started ? (key == PRESS_UP ? -1 : 1) : 0;
    else if (key == PRESS_PAGE_UP || key == PRESS_PAGE_DOWN)
        *index = clamp(*index + (key == PRESS_PAGE_UP ? -page : page), 0, list->row_count - 1);
    else if (key == PRESS_HOME || key == PRESS_END)
        *index = key == PRESS_HOME ? 0 : list->row_count - 1;
    else
        return false;
    return true;
}

/* An arrow past either end is left to move the focus. */
static enum desk_event_kind key_list(const struct placed_control *placed, uint32_t key)
{
    struct desk_list *list = placed->control->list;
    const struct scroller scroller = list_scroller(placed, AXIS_Y);
    int index = clamp(list->last_clicked, 0, list->row_count - 1);
    if (key == ' ')
        return choose(list, index);
    if (key == PRESS_ENTER && has_row(list, index) && list->rows[index].selected)
        return DESK_CLICKED;
    if (!row_for_key(list, key, scroller.page, &index) || !has_row(list, index))
        return DESK_IGNORED;
    scroller_reveal(&scroller, index, 1);
    list->last_clicked = index;
    return list->multiple ? DESK_HANDLED : choose(list, index);
}

static void draw_dropdown(const struct placed_control *placed)
{
    const struct desk_list *list = placed->control->list;
    struct desk_rect row = rect_inset(placed->rect, 1, 1);
    painter_well(placed->painter, placed->rect);
    painter_well_edge(placed->painter, placed->rect);
    painter_mark(placed->painter, cut_right(&row, smaller(row.height, 12)), MARK_DOWN, PEN_INK);
    if (has_row(list, list->last_clicked))
        draw_row(placed, row, &list->rows[list->last_clicked], false);
}

/* The desktop opens the list, as it lies outside the control. */
static enum desk_event_kind tap_dropdown(const struct placed_control *placed, struct desk_point at)
{
    (void)at;
    struct desk_list *list = placed->control->list;
    list->multiple = false;
    choose(list, list->last_clicked);
    return DESK_HANDLED;
}

const struct control_class control_list_title = { .draw = draw_list_title,
                                                  .tap = tap_title,
                                                  .settle = settle_list };
const struct control_class control_list = { .draw = draw_list,
                                            .tap = tap_list,
                                            .key = key_list,
                                            .scroller = list_scroller,
                                            .settle = settle_list };
const struct control_class control_dropdown = { .draw = draw_dropdown,
                                                .tap = tap_dropdown,
                                                .settle = settle_list };
