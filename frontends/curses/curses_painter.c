#include "frontends/curses/curses_painter.h"

#include <curses.h>

#include "fonts/cell_metrics.h"
#include "fonts/font3.h"
#include "frontends/common/session/cell_view.h"
#include "frontends/curses/palette.h"
#include "frontends/curses/terminal_charset.h"

static void use_ink(const struct screen_ink *ink)
{
    attr_t attributes = A_NORMAL;
    if (ink->font & FONT_BOLD)
        attributes |= A_BOLD;
    if (ink->font & FONT_ITALIC)
        attributes |= termattrs() & A_ITALIC ? A_ITALIC : A_UNDERLINE;
    if (ink->font & FONT_REVERSE)
        attributes |= A_REVERSE;
    int pair = palette_pair(ink);
    attr_set(attributes, 0, &pair);
}

static void scroll_area(void *context, struct screen_box area, int32_t distance)
{
    ((struct curses_place *)context)->has_scrolled = true;
    attr_set(A_NORMAL, 0, NULL);
    setscrreg(area.top / CELL_HEIGHT, area.bottom / CELL_HEIGHT - 1);
    scrollok(stdscr, TRUE); /* Only for now: writing the last cell must not scroll. */
    scrl(distance / CELL_HEIGHT);
    scrollok(stdscr, FALSE);
    setscrreg(0, LINES - 1);
}

static void draw_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    const int left = ((const struct curses_place *)context)->left;
    use_ink(ink);
    for (int column = box.left / CELL_WIDTH; column < box.right / CELL_WIDTH; column++)
        mvaddch(box.top / CELL_HEIGHT, left + column, ' ');
}

/* One that curses finds wider than the model does would spill into the next cell, or the next row,
 * and one with no width would join the cell before. */
static bool fits(wchar_t character, int cells)
{
    const int width = wcwidth(character);
    return width > 0 && width <= cells && terminal_charset_can_show(NULL, (uint16_t)character);
}

/* Each character is placed by the model's widths, so one that curses measures otherwise cannot
 * push its neighbours along. */
static void draw_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    const int left = ((const struct curses_place *)context)->left;
    const bool is_graphics = (ink->font & FONT_NUMBER) == FONT_GRAPHICS;
    int column = box.left / CELL_WIDTH;
    use_ink(ink);

    for (size_t i = 0; i < length;) {
        const int cells = cell_width_of(text[i]);
        if (column + cells > box.right / CELL_WIDTH)
            break;
        const struct cell cell = cell_view_cell_of(text[i], *ink);
        wchar_t cluster[CCHARW_MAX + 1] = { cell.character };
        if (is_graphics)
            use_ink(&cell.ink);
        if (is_graphics && !terminal_charset_can_show(NULL, cell.character))
            cluster[0] = (unsigned char)font3_to_ascii(text[i]);
        if (!fits(cluster[0], cells))
            cluster[0] = '?';
        for (int marks = 1; ++i < length && cell_width_of(text[i]) == 0;)
            if (marks < CCHARW_MAX && wcwidth(text[i]) == 0)
                cluster[marks++] = text[i];
        if (cells > 0)
            mvaddwstr(box.top / CELL_HEIGHT, left + column, cluster);
        column += cells;
    }
}

const struct screen_painter curses_painter = {
    .scroll = scroll_area,
    .background = draw_background,
    .text = draw_text,
};
