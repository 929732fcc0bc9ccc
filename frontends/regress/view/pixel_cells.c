#include "frontends/regress/view/pixel_cells.h"

#include <stdlib.h>

#include "frontends/regress/strings.h"
#include "frontends/regress/view/display_list.h"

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
        if (display_list->marks[i].kind == MARK_BACKGROUND &&
            display_item_holds(&display_list->marks[i], x, letter->middle))
            return false;
    return letter->left < letter->right &&
           display_item_holds(&display_list->marks[index], x, letter->middle);
}

static void add_letters(struct placed_letters *letters, const struct display_list *display_list,
                        size_t index, const struct font_metrics *metrics)
{
    const struct display_item *mark = &display_list->marks[index];
    int32_t *advances = array_new(mark->length + 1, sizeof *advances);
    metrics->measure(metrics, mark->ink.font, mark->text, mark->length, advances);

    struct placed_letter letter = { .right = mark->box.left,
                                    .middle = mark->box.top + metrics->line_height / 2 };
    letter.row = letter.middle / metrics->line_height;
    for (size_t i = 0; i < mark->length; i++) {
        /* The later letters of a ligature have no width, and go with the first. */
        if (advances[i] > 0) {
            letter.left = letter.right;
            letter.right += advances[i];
        }
        letter.cell = cell_view_cell_of(mark->text[i], mark->ink);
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
        if (display_list->marks[i].kind == MARK_BACKGROUND &&
            display_item_holds(&display_list->marks[i], x, y))
            return (struct cell){ .character = ' ', .ink = display_list->marks[i].ink };
    return otherwise;
}

static void lay_blanks(struct cell_view *view, const struct display_list *display_list,
                       const struct font_metrics *metrics)
{
    view->cells = array_new((size_t)view->rows, sizeof(struct cell *));
    for (int row = 0; row < view->rows; row++) {
        const int32_t y = row * metrics->line_height + metrics->line_height / 2;
        struct cell blank = {
            .character = ' ',
            .ink = { FONT_TEXT, { COLOUR_DEFAULT, 0 }, { COLOUR_DEFAULT, 0 }, false },
        };
        view->cells[row] = array_new((size_t)view->columns, sizeof blank);
        for (int column = 0; column < view->columns; column++) {
            blank = blank_at(display_list, column * metrics->cell_width + metrics->cell_width / 2,
                             y, blank);
            view->cells[row][column] = blank;
        }
    }
}

void pixel_cells_update(struct cell_view *view, const struct screen *screen,
                        const struct font_metrics *metrics)
{
    struct display_list display_list = display_list_of(screen);
    struct placed_letters letters = { 0 };
    for (size_t i = 0; i < display_list.count; i++)
        if (display_list.marks[i].kind == DISPLAY_TEXT)
            add_letters(&letters, &display_list, i, metrics);
    const int needed = assign_columns(&letters, metrics->cell_width);
    const int columns = needed > screen_columns(screen) ? needed : screen_columns(screen);

    cell_view_release(view);
    view->columns = columns < SCREEN_MAX_COLUMNS ? columns : SCREEN_MAX_COLUMNS;
    view->rows = screen_rows(screen);
    lay_blanks(view, &display_list, metrics);
    for (size_t i = 0; i < letters.count; i++) {
        const struct placed_letter *letter = &letters.list[i];
        if (letter->row < view->rows && letter->column < view->columns)
            view->cells[letter->row][letter->column] = letter->cell;
    }
    free(letters.list);
    display_list_release(&display_list);
}
