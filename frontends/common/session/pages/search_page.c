/* Searching the scrollback as the player types. The story's screen stays in view and scrolls to
 * each match, and what has been typed is in the notice. */
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

enum { MAX_SEARCH = 100 };

struct search_page {
    uint16_t wanted[MAX_SEARCH];
    size_t length;
    bool failed;
};

static bool press(struct session *session, void *state, uint32_t key)
{
    struct search_page *search = state;
    const bool further = key == PRESS_CTRL('R');
    if (key == PRESS_BACKSPACE) {
        search->length -= search->length > 0;
        screen_end_search(session->screen);
    } else if (key >= ' ' && key < 0xD800 && (key < 0x7F || key >= 0xA0)) {
        if (search->length < MAX_SEARCH)
            search->wanted[search->length++] = (uint16_t)key;
    } else if (!further) {
        page_close(session);
        if (key == PRESS_ESCAPE)
            screen_scroll_view(session->screen, -screen_view_offset(session->screen));
        return key == PRESS_ESCAPE || key == PRESS_ENTER;
    }
    search->failed = search->length > 0 &&
                     !screen_search(session->screen, search->wanted, search->length, further);
    return true;
}

static size_t write_notice(const void *state, uint16_t text[MAX_NOTICE])
{
    const struct search_page *search = state;
    const size_t start =
        utf16_from_utf8(search->failed ? " Not found: " : " Search: ", text, MAX_NOTICE);
    memcpy(text + start, search->wanted, search->length * sizeof *text);
    text[start + search->length] = ' ';
    return start + search->length + 1;
}

static void end_search(struct session *session, void *state)
{
    (void)state;
    screen_end_search(session->screen);
}

void search_page_open(struct session *session)
{
    static const struct page_type type = { .state_size = sizeof(struct search_page),
                                           .press = press,
                                           .close = end_search,
                                           .write_notice = write_notice };
    if (!page_open(session, &type))
        return;
    screen_hide_input(session->screen);
    screen_settle(session->screen);
}
