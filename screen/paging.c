/* The MORE prompt and the scrollback view. Neither holds up printing: the lower window takes all
 * the text at once, and these only move the view back from its end. */
#include <string.h>

#include "screen/screen_internal.h"

/* The last row is for the MORE prompt. */
int paging_page_size(const struct screen *screen)
{
    return screen->rows - lower_top(screen) - 1;
}

bool paging_page_is_full(const struct screen *screen)
{
    return screen->lower.paging && paging_page_size(screen) > 0 &&
           screen->lower.unread >= paging_page_size(screen);
}

void paging_count_line(struct screen *screen)
{
    struct lower_window *lower = &screen->lower;
    /* Lines that a split has covered cannot be paged to. */
    if (!lower->needs_more)
        lower->unread = smaller(lower->unread, lower->row - lower_top(screen));
    lower->unread++;
    lower->unread_box += lower->unread_box > 0;
    lower->needs_more = paging_page_is_full(screen);
}

/* A screen with no room for a page must go on waiting, or lines would pass unseen. */
void paging_refit(struct screen *screen)
{
    if (screen->lower.unread < paging_page_size(screen))
        screen->lower.needs_more = false;
}

void screen_recall_erased(struct screen *screen)
{
    struct lower_window *lower = &screen->lower;
    lower->page_length = smaller(lower->page_length + lower->erased, lower->history.count);
    lower->unread += lower->erased_unread;
    lower->erased = lower->erased_unread = 0;
    set_apart_boxes(screen);
}

static int held_back(const struct screen *screen)
{
    return screen->lower.needs_more ? larger(0, screen->lower.unread - paging_page_size(screen))
                                    : 0;
}

void screen_scroll_view(struct screen *screen, int lines)
{
    if (lines > 0 && screen->lower.looked_back == 0)
        quote_box_uncover_all(screen);
    const int furthest = screen->lower.history.count - held_back(screen);
    int *looked_back = &screen->lower.looked_back;
    *looked_back = larger(0, *looked_back + smaller(lines, furthest - *looked_back));
}

int screen_view_offset(const struct screen *screen)
{
    return smaller(held_back(screen) + screen->lower.looked_back, screen->lower.history.count);
}

bool screen_is_looking_back(const struct screen *screen)
{
    return screen->lower.looked_back > 0;
}

void screen_set_notice(struct screen *screen, const uint16_t *text, size_t length)
{
    if (length == 0 && screen->notice_length == 0)
        return;
    screen->notice_length = length < MAX_NOTICE_LENGTH ? length : MAX_NOTICE_LENGTH;
    if (length > 0)
        memcpy(screen->notice, text, screen->notice_length * sizeof *text);
    damage_rows(screen, screen->rows - 1, screen->rows);
}
