/* Records which rows have changed since the last redraw, and repaints just those. */
#include <string.h>

#include "screen/screen_internal.h"

void damage_rows(struct screen *screen, int first, int end)
{
    for (int row = first; row < end; row++)
        screen->damage.rows[row] = true;
}

void damage_scroll(struct screen *screen, int top)
{
    struct damage *damage = &screen->damage;
    const int last = screen->rows - 1;
    damage->refresh_wanted = true;

    /* Scrolls of different regions do not merge. */
    if (damage->scrolled > 0 && damage->scroll_top != top)
        screen_damage_all(screen);
    damage->rows[last] |= screen->notice_length > 0;
    memmove(damage->rows + top, damage->rows + top + 1, (size_t)(last - top) * sizeof(bool));
    damage->rows[last] = true;
    damage->scroll_top = top;
    damage->scrolled = smaller(damage->scrolled + 1, screen->rows);
}

bool screen_wants_refresh(const struct screen *screen)
{
    return screen->damage.refresh_wanted;
}

static bool any_damage(const struct screen *screen, int first, bool damaged)
{
    return memchr(screen->damage.rows + first, damaged, (size_t)(screen->rows - first)) != NULL;
}

void damage_redraw(struct screen *screen, const struct screen_painter *painter, void *context)
{
    struct damage *damage = &screen->damage;

    /* The flags follow the model's rows, which are not the display's when it is looking back, or
     * has an upper window that does not fit. */
    const int offset = screen_view_offset(screen);
    const bool is_fitted = screen->fit.columns > 0 || screen->fit.hidden_rows > 0;
    if (is_fitted || offset != damage->view_offset || (offset > 0 && any_damage(screen, 0, true)))
        screen_damage_all(screen);

    if (damage->scrolled > 0 && any_damage(screen, damage->scroll_top, false))
        painter->scroll(context, rows_box(screen, damage->scroll_top, screen->rows),
                        damage->scrolled * screen->metrics->line_height);
    for (int row = 0; row < screen_rows(screen); row++)
        if (damage->rows[row])
            screen_paint(screen, rows_box(screen, row, row + 1), painter, context);

    memset(damage->rows, 0, (size_t)screen->rows * sizeof(bool));
    *damage = (struct damage){ .rows = damage->rows, .view_offset = offset };
}
