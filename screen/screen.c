/* Creates and frees a screen, and is the one place that chooses between its two models. The other
 * files of screen/ implement the upper and lower windows and never test for version 6; those of
 * screen/v6/ implement version 6's eight windows.
 *
 * A version 6 screen has both models. Its own windows are what the player sees, and it copies
 * their prose into the lower window, which supplies the scrollback. That is why some calls below
 * go to one model or the other, and some go to both. */
#include <stdlib.h>

#include "screen/capture.h"
#include "screen/v6/v6_internal.h"

enum { SHORT_LINE = 256, MAX_IN_A_CELL = 4 }; /* In characters. */

struct screen *screen_new(const struct screen_setup *setup)
{
    struct screen *screen = calloc(1, sizeof *screen);
    if (!screen)
        return NULL;
    screen->version = setup->version;
    screen->observer = setup->observer;
    screen->graphics = setup->graphics;
    screen->foreground = screen->background = COLOUR_DEFAULT;
    if (!scrollback_init(&screen->lower.history, setup->scrollback) ||
        !screen_resize(screen, setup->columns, setup->rows, setup->metrics) ||
        (setup->version == 6 && !v6_attach(screen))) {
        screen_free(screen);
        return NULL;
    }
    screen_reset(screen);
    return screen;
}

void screen_free(struct screen *screen)
{
    if (!screen)
        return;
    line_free_all(screen->lower.lines, screen->rows);
    scrollback_release(&screen->lower.history);
    paragraph_release(&screen->lower.tail);
    grid_release(&screen->upper);
    free(screen->input.covered.text);
    line_free(screen->search.highlighted);
    free(screen->damage.rows);
    v6_free(screen->v6);
    free(screen);
}

void screen_reset(struct screen *screen)
{
    screen->style = 0;
    screen->foreground = screen->background = COLOUR_DEFAULT;
    screen->fonts[SCREEN_LOWER] = screen->fonts[SCREEN_UPPER] = NORMAL_FONT;
    screen_wrap_words(screen, true);
    screen_select(screen, SCREEN_LOWER);
    screen_erase(screen, SCREEN_UPPER);
    screen_split(screen, 0);
    screen_erase(screen, SCREEN_LOWER);
    screen->status.shown = false;
    status_draw(screen);
    if (screen->v6)
        v6_reset(screen->v6);
}

/* Setting a box apart can bring lines back from the scrollback onto the screen. Those that are
 * older than the rewound scrollback's end belong in it again. */
static void return_to_scrollback(struct screen *from, struct scrollback *history)
{
    for (int row = 0; row < from->rows; row++) {
        struct line *line = from->lower.lines[row];
        if (line->archived || !scrollback_had(history, line))
            continue;
        if (row >= top_rows(from))
            line->overlay = grid_take_row(&from->upper, row);
        from->lower.lines[row] = scrollback_push(history, line);
    }
}

void screen_replace(struct screen *screen, struct screen *restored)
{
    const struct screen old = *screen;
    *screen = *restored;
    *restored = old;
    screen->observer = old.observer;
    screen->lower.paging = old.lower.paging;
    screen->keeps_wide_rows = old.keeps_wide_rows;
    if (screen->v6) {
        screen->v6->screen = screen;
        screen->v6->quirks = old.v6->quirks;
        screen->v6->flow.paging = old.v6->flow.paging;
    }

    struct lower_window *lower = &screen->lower;
    if (lower->borrows_history) {
        restored->lower.history = lower->history;
        const int serial = lower->history.serial;
        lower->history = old.lower.history;
        if (scrollback_rewind(&lower->history, serial))
            return_to_scrollback(restored, &lower->history);
        else if (lower->history.capacity > 1)
            text_rewind(screen, restored);
        lower->page_length = smaller(lower->page_length, lower->history.count);
    }
    if (lower->needs_reflow && !screen_resize(screen, old.columns, old.rows, old.metrics))
        lower->tail.failed = true;
    if (screen->v6)
        v6_refit(screen->v6);
    screen_damage_all(screen);
    screen_free(restored);
}

bool screen_resize(struct screen *screen, int columns, int rows, const struct font_metrics *metrics)
{
    if (!resize_windows(screen, columns, rows, metrics))
        return false;
    screen_end_search(screen);
    screen->fit = (struct upper_fit){ 0 };
    if (screen->v6)
        v6_refit(screen->v6);
    screen_damage_all(screen);
    return true;
}

bool screen_failed(const struct screen *screen)
{
    return screen->lower.tail.failed || screen->upper.failed ||
           (screen->v6 && v6_failed(screen->v6));
}

void screen_set_style(struct screen *screen, unsigned style)
{
    if (screen->v6)
        v6_set_style(screen->v6, style);
    else
        screen->style = style == 0 ? 0 : (uint8_t)(screen->style | (style & 0x0F));
}

unsigned screen_style(const struct screen *screen)
{
    return screen->v6 ? window_of(screen->v6, V6_SELECTED)->style : screen->style;
}

void screen_print(struct screen *screen, const uint16_t *text, size_t length)
{
    if (screen->v6)
        v6_print(screen->v6, text, length);
    else
        (screen->selected == SCREEN_UPPER ? upper_print : lower_print)(screen, text, length);
}

struct screen_ink screen_current_ink(const struct screen *screen)
{
    if (!screen->v6)
        return screen_ink(screen, screen_current_pen(screen));
    const struct window *window = &screen->v6->windows[screen->v6->selected];
    struct screen_ink ink = { v6_window_pen(screen->v6, window).font, window->foreground,
                              window->background, false };
    if (ink.background.number == COLOUR_TRANSPARENT)
        ink.background = (struct screen_colour){ .number = COLOUR_DEFAULT };
    return ink;
}

bool screen_line_is_overlong(const struct screen *screen)
{
    const size_t most = (size_t)larger(SHORT_LINE, MAX_IN_A_CELL * screen->columns);
    return (screen->lower.settled && screen->lower.tail.length > most) ||
           (screen->v6 && !screen->v6->flow.hanging && screen->v6->flow.text.length > most);
}

int screen_grid_rows(const struct screen *screen)
{
    return screen->v6 ? screen->rows : screen_top_rows(screen);
}

int screen_page_rows(const struct screen *screen)
{
    return screen->v6 ? v6_page_rows(screen->v6) : screen->rows - top_rows(screen) - 1;
}

struct grid_row screen_upper_row(const struct screen *screen, int row)
{
    if (!screen->v6)
        return quote_box_cells_at(screen, screen_model_row(screen, row));
    v6_read_captions(screen->v6);
    return grid_row(&screen->v6->captions, row);
}

void screen_set_paging(struct screen *screen, bool paging)
{
    if (!screen->v6 && screen->upper.columns > screen->columns) /* Paging squeezes wide rows. */
        screen_damage_all(screen);
    if (screen->v6)
        screen->v6->flow.paging = paging;
    else
        screen->lower.paging = paging;
    if (!paging)
        screen_mark_read(screen);
}

bool screen_needs_more(const struct screen *screen)
{
    return screen->v6 ? screen->v6->flow.needs_more : screen->lower.needs_more;
}

void screen_next_page(struct screen *screen)
{
    screen->lower.unread = larger(0, screen->lower.unread - paging_page_size(screen));
    screen->lower.needs_more = paging_page_is_full(screen);
    screen->lower.looked_back = 0;
    if (screen->v6)
        v6_next_page(screen->v6);
}

void screen_mark_read(struct screen *screen)
{
    upper_end_run(screen);
    screen->lower.unread = screen->lower.unread_box = screen->unread_upper = 0;
    screen->lower.erased = screen->lower.erased_unread = 0;
    screen->lower.needs_more = false;
    if (screen->v6)
        v6_mark_read(screen->v6);
}

void screen_take_back(struct screen *screen, const uint16_t *text, size_t length)
{
    if (length == 0)
        return;
    quote_box_release(screen);
    if (screen->v6)
        v6_take_back(screen->v6, text, length);
    (screen->selected == SCREEN_UPPER ? typing_cut_upper : typing_cut_lower)(screen, text, length);
}

void screen_show_input(struct screen *screen, const uint16_t *text, size_t length, size_t caret)
{
    if (screen->v6)
        v6_show_input(screen->v6, text, length, caret);
    else
        typing_show(screen, text, length, caret);
}

void screen_hide_input(struct screen *screen)
{
    if (screen->v6)
        v6_hide_input(screen->v6);
    else
        typing_hide(screen);
}

bool screen_caret(const struct screen *screen, struct screen_box *cell)
{
    if (screen->v6)
        return v6_caret(screen->v6, cell) && v6_is_in_view(screen->v6);
    return typing_caret(screen, cell);
}

void screen_damage_all(struct screen *screen)
{
    damage_rows(screen, 0, screen->rows);
    screen->damage.scrolled = 0;
    if (screen->v6)
        v6_damage(screen->v6, v6_bounds(screen->v6));
}

struct screen_box screen_bounds(const struct screen *screen)
{
    return screen->v6 ? v6_bounds(screen->v6) : rows_box(screen, 0, screen_rows(screen));
}

/* While the player looks back through the scrollback, version 6 shows the lower window too. */
void screen_paint(const struct screen *screen, struct screen_box area,
                  const struct screen_painter *painter, void *context)
{
    if (screen->v6 && v6_is_in_view(screen->v6))
        v6_paint(screen->v6, area, painter, context);
    else
        paint_windows(screen, area, painter, context);
}

void screen_redraw(struct screen *screen, const struct screen_painter *painter, void *context)
{
    screen_settle(screen);
    const bool is_wrapped = wide_rows_added(screen) > 0;
    if (is_wrapped || screen->drawn_wrapped)
        damage_rows(screen, 0, top_rows(screen));
    screen->drawn_wrapped = is_wrapped;
    if (!screen->v6 || !v6_redraw(screen->v6, painter, context))
        damage_redraw(screen, painter, context);
}
