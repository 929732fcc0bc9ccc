/* Searching the scrollback as the player types. */
#include "frontends/common/session/session_internal.h"

void search_begin(struct session *session)
{
    screen_hide_input(session->screen);
    screen_settle(session->screen);
    session->search = (struct text_search){ .active = true };
}

void search_end(struct session *session)
{
    session->search.active = false;
    screen_end_search(session->screen);
    input_show(session);
}

static void search_again(struct session *session, bool further)
{
    const struct zm_line *wanted = &session->search.wanted;
    session->search.failed = wanted->length > 0 &&
                             !screen_search(session->screen, wanted->text, wanted->length, further);
}

bool search_press(struct session *session, uint32_t key)
{
    struct zm_line *wanted = &session->search.wanted;
    if (key == PRESS_CTRL('R')) {
        search_again(session, true);
    } else if (key == PRESS_BACKSPACE) {
        wanted->length -= wanted->length > 0;
        screen_end_search(session->screen);
        search_again(session, false);
    } else if (key >= ' ' && key < 0xD800 && (key < 0x7F || key >= 0xA0)) {
        if (wanted->length < MAX_SEARCH)
            wanted->text[wanted->length++] = (uint16_t)key;
        search_again(session, false);
    } else {
        search_end(session);
        if (key == PRESS_ESCAPE)
            screen_scroll_view(session->screen, -screen_view_offset(session->screen));
        return key == PRESS_ESCAPE || key == PRESS_ENTER;
    }
    return true;
}
