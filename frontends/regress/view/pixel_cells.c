#include "frontends/regress/view/pixel_cells.h"

#include <stdlib.h>

#include "fonts/cell_metrics.h"
#include "frontends/regress/strings.h"
#include "frontends/regress/view/display_list.h"
#include "screen/arithmetic.h"

static bool allocate(struct cell_view *view, const struct screen *screen, int columns)
{
    return cell_view_allocate(view, clamp(columns, screen_columns(screen), SCREEN_MAX_COLUMNS),
                              screen_rows(screen));
}

/* ---- Before version 6, the walker gives rows of runs. Each run is handed on to the cell view's
 * painter in a box that has a cell for each of its characters. */

struct row_flow {
    struct cell_view *view;
    const struct font_metrics *metrics;
    int widest;                /* Columns that any row has used. */
    int row, column;           /* Where the last run ended, in cells. */
    int32_t right;             /* The same on the screen, or -1 if no run can follow on from it. */
    int32_t edge;              /* The right of the row. */
    int calls;                 /* How many backgrounds and runs the row has had. */
    struct screen_ink margins; /* The ink of the blanks after a line that fills its row. */
};

static struct screen_box cells_box(const struct row_flow *flow, int left, int right)
{
    const int columns = flow->view->columns;
    return (struct screen_box){ smaller(left, columns) * CELL_WIDTH, flow->row * CELL_HEIGHT,
                                smaller(right, columns) * CELL_WIDTH,
                                (flow->row + 1) * CELL_HEIGHT };
}

static void blank_row(const struct row_flow *flow, const struct screen_ink *ink)
{
    cell_view_painter.background(flow->view, cells_box(flow, 0, SCREEN_MAX_COLUMNS), ink);
}

static void flow_begin_row(void *context, struct screen_box row, const struct screen_ink *margins)
{
    struct row_flow *flow = context;
    flow->row = row.top / flow->metrics->line_height;
    flow->right = -1;
    flow->edge = row.right;
    flow->calls = 0;
    flow->margins = *margins;
    blank_row(flow, margins);
}

/* A row's first background is for the blanks after its line, if there is room for any. The others
 * lie behind text, which brings the same ink. */
static void flow_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    struct row_flow *flow = context;
    if (flow->calls++ == 0 && box.right == flow->edge)
        blank_row(flow, ink);
    flow->right = -1;
}

/* The runs of a line follow one another. The upper window's runs start in their own columns. */
static void flow_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    struct row_flow *flow = context;
    if (flow->calls++ == 1 && box.left == 0 && box.right == flow->edge)
        blank_row(flow, &flow->margins); /* The only background was this run's own. */
    const int start = box.left == flow->right ? flow->column : box.left / flow->metrics->cell_width;
    flow->column = start;
    for (size_t i = 0; i < length; i++)
        flow->column += cell_width_of(text[i]);
    flow->right = box.right;
    flow->widest = larger(flow->widest, flow->column);
    cell_view_painter.background(flow->view, cells_box(flow, start, flow->column), ink);
    cell_view_painter.text(flow->view, cells_box(flow, start, flow->column), ink, text, length);
}

/* The first painting finds out how wide the view must be. */
bool pixel_cells_from_rows(struct cell_view *view, const struct screen *screen,
                           const struct font_metrics *metrics)
{
    static const struct screen_painter painter = {
        .begin_row = flow_begin_row,
        .background = flow_background,
        .text = flow_text,
        .in_reading_order = true,
    };
    struct row_flow flow = { .view = view, .metrics = metrics };
    for (int pass = 0; pass < 2; pass++) {
        if (!allocate(view, screen, flow.widest))
            return false;
        screen_paint(screen, screen_bounds(screen), &painter, &flow);
    }
    return true;
}

/* ---- Version 6 paints text anywhere and over other text, so each letter is placed by itself. */

struct placed_letter {
    int row, column;
    int32_t left, right, middle; /* The last is how far down. */
    size_t order;                /* Of painting. */
    struct cell cell;
};

struct placed_letters {
    struct placed_letter *list;
    size_t count;
};

static bool is_in_sight(const struct display_list *display_list, size_t index,
                        const struct placed_letter *letter)
{
    const int32_t x = letter->left + (letter->right - letter->left) / 2;
    for (size_t i = index + 1; i < display_list->count; i++)
        if (display_list->items[i].kind == DISPLAY_BACKGROUND &&
            display_item_holds(&display_list->items[i], x, letter->middle))
            return false;
    return letter->left < letter->right &&
           display_item_holds(&display_list->items[index], x, letter->middle);
}

static void add_letters(struct placed_letters *letters, const struct display_list *display_list,
                        size_t index, const struct font_metrics *metrics)
{
    const struct display_item *item = &display_list->items[index];
    int32_t *advances = array_new(item->length + 1, sizeof *advances);
    metrics->measure(metrics, item->ink.font, item->text, item->length, advances);

    struct placed_letter letter = { .right = item->box.left,
                                    .middle = item->box.top + metrics->line_height / 2 };
    letter.row = letter.middle / metrics->line_height;
    for (size_t i = 0; i < item->length; i++) {
        /* The later letters of a ligature have no width, and go with the first. */
        if (advances[i] > 0) {
            letter.left = letter.right;
            letter.right += advances[i];
        }
        letter.cell = cell_view_cell_of(item->text[i], item->ink);
        letter.order = letters->count;
        if (is_in_sight(display_list, index, &letter)) {
            letters->list = array_grow(letters->list, letters->count, sizeof letter);
            letters->list[letters->count++] = letter;
        }
    }
    free(advances);
}

static int compare_letters(const void *first, const void *second)
{
    const struct placed_letter *a = first, *b = second;
    if (a->row != b->row)
        return a->row - b->row;
    if (a->left != b->left)
        return a->left < b->left ? -1 : 1;
    return (a->order > b->order) - (a->order < b->order);
}

/* Returns how many columns they take. */
static int assign_columns(struct placed_letters *letters, int32_t cell_width)
{
    int widest = 0;
    if (letters->count > 0)
        qsort(letters->list, letters->count, sizeof *letters->list, compare_letters);
    for (size_t i = 0; i < letters->count; i++) {
        struct placed_letter *letter = &letters->list[i];
        letter->column = (letter->left + cell_width / 2) / cell_width;
        if (i > 0 && letter[-1].row == letter->row) {
            const bool joined = letter->left - letter[-1].right < cell_width / 2;
            const int next = letter[-1].column + (joined ? 1 : 2);
            letter->column = joined || letter->column < next ? next : letter->column;
        }
        widest = letter->column < widest ? widest : letter->column + 1;
    }
    return widest;
}

static struct cell blank_at(const struct display_list *display_list, int32_t x, int32_t y,
                            struct cell otherwise)
{
    for (size_t i = display_list->count; i-- > 0;)
        if (display_list->items[i].kind == DISPLAY_BACKGROUND &&
            display_item_holds(&display_list->items[i], x, y))
            return (struct cell){ .character = ' ', .ink = display_list->items[i].ink };
    return otherwise;
}

static void lay_blanks(struct cell_view *view, const struct display_list *display_list,
                       const struct font_metrics *metrics)
{
    for (int row = 0; row < view->rows; row++) {
        const int32_t y = row * metrics->line_height + metrics->line_height / 2;
        struct cell blank = {
            .character = ' ',
            .ink = { FONT_TEXT, { COLOUR_DEFAULT, 0 }, { COLOUR_DEFAULT, 0 }, false },
        };
        for (int column = 0; column < view->columns; column++) {
            blank = blank_at(display_list, column * metrics->cell_width + metrics->cell_width / 2,
                             y, blank);
            view->cells[row][column] = blank;
        }
    }
}

bool pixel_cells_from_v6(struct cell_view *view, const struct screen *screen,
                         const struct font_metrics *metrics)
{
    struct display_list display_list = display_list_of(screen);
    struct placed_letters letters = { 0 };
    for (size_t i = 0; i < display_list.count; i++)
        if (display_list.items[i].kind == DISPLAY_TEXT)
            add_letters(&letters, &display_list, i, metrics);
    const bool allocated = allocate(view, screen, assign_columns(&letters, metrics->cell_width));
    if (allocated)
        lay_blanks(view, &display_list, metrics);
    for (size_t i = 0; allocated && i < letters.count; i++) {
        const struct placed_letter *letter = &letters.list[i];
        if (letter->row < view->rows && letter->column < view->columns)
            view->cells[letter->row][letter->column] = letter->cell;
    }
    free(letters.list);
    display_list_release(&display_list);
    return allocated;
}
