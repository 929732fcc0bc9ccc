/* The screen's life, the pen, and the calls that go to whichever window is selected. */
#include <stdlib.h>

#include "screen/screen_internal.h"
#include "screen/v6/v6_internal.h"

enum { NORMAL_FONT = 1, GRAPHICS_FONT = 3, FIXED_FONT = 4 };
enum { SHORT_LINE = 256, MAX_IN_A_CELL = 4 }; /* In characters. */

static bool add_v6(struct screen *screen)
{
    screen->v6 = v6_new(screen);
    return screen->v6 && grid_reserve(&screen->v6->captions, screen->columns, screen->rows);
}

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
        (setup->version == 6 && !add_v6(screen))) {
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
    for (int row = 0; row < screen->rows; row++)
        line_free(screen->lower.lines[row]);
    free(screen->lower.lines);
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

bool screen_failed(const struct screen *screen)
{
    return screen->lower.tail.failed || screen->upper.failed ||
           (screen->v6 && v6_failed(screen->v6));
}

struct pen screen_current_pen(const struct screen *screen)
{
    const uint8_t number = screen->fonts[screen->selected];
    const bool fixed =
        screen->force_fixed || number != NORMAL_FONT || screen->selected == SCREEN_UPPER;
    const unsigned font = number == GRAPHICS_FONT ? FONT_GRAPHICS : FONT_TEXT;
    return (struct pen){
        current_colours(screen),
        (uint8_t)(font | (unsigned)screen->style << 4 | (fixed ? FONT_FIXED : 0U)),
    };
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

int screen_set_font(struct screen *screen, int font)
{
    const int previous = screen->fonts[screen->selected];
    if (font == NORMAL_FONT || font == GRAPHICS_FONT || font == FIXED_FONT)
        screen->fonts[screen->selected] = (uint8_t)font;
    else if (font != 0)
        return 0;
    return previous;
}

void screen_force_fixed_pitch(struct screen *screen, bool fixed)
{
    screen->force_fixed = fixed;
}

void screen_print(struct screen *screen, const uint16_t *text, size_t length)
{
    if (screen->v6)
        v6_print(screen->v6, text, length);
    else
        (screen->selected == SCREEN_UPPER ? upper_print : lower_print)(screen, text, length);
}

bool screen_line_is_overlong(const struct screen *screen)
{
    const size_t most = (size_t)larger(SHORT_LINE, MAX_IN_A_CELL * screen->columns);
    return screen->lower.tail.length > most || (screen->v6 && screen->v6->flow.text.length > most);
}

void screen_select(struct screen *screen, enum screen_window window)
{
    screen->selected = window;
    screen->damage.refresh_wanted = true;
    if (window == SCREEN_UPPER) /* 8.7.2 */
        screen->upper_row = screen->upper_column = 0;
}

void screen_erase(struct screen *screen, enum screen_window window)
{
    quote_box_release(screen);
    (window == SCREEN_UPPER ? upper_erase : lower_erase)(screen);
    screen->damage.refresh_wanted = true;
}

void screen_erase_line(struct screen *screen)
{
    if (screen->selected == SCREEN_UPPER) {
        upper_erase_line(screen);
        return;
    }
    screen_settle(screen);
    line_set_background(screen->lower.lines[screen->lower.row], current_colours(screen));
    damage_rows(screen, screen->lower.row, screen->lower.row + 1);
}

int screen_columns(const struct screen *screen)
{
    return screen->columns;
}

int screen_rows(const struct screen *screen)
{
    return screen->rows;
}

int screen_top_rows(const struct screen *screen)
{
    return top_rows(screen);
}

int screen_grid_rows(const struct screen *screen)
{
    return screen->v6 ? screen->rows : top_rows(screen);
}

int screen_page_rows(const struct screen *screen)
{
    return screen->v6 ? v6_page_rows(screen->v6) : screen->rows - top_rows(screen) - 1;
}

enum screen_window screen_selected(const struct screen *screen)
{
    return screen->selected;
}

struct grid_row screen_upper_row(const struct screen *screen, int row)
{
    if (!screen->v6)
        return status_bar_cells_at(screen, row);
    v6_read_captions(screen->v6);
    return grid_row(&screen->v6->captions, row);
}

const struct line *screen_lower_line(const struct screen *screen, int row)
{
    return screen->lower.lines[row];
}

const struct line *screen_open_line(const struct screen *screen)
{
    return screen->lower.lines[screen->lower.row];
}

int screen_scrollback_length(const struct screen *screen)
{
    return screen->lower.history.count;
}

const struct line *screen_scrollback_line(const struct screen *screen, int age)
{
    return scrollback_line(&screen->lower.history, age);
}
