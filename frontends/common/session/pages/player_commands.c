/* The keys that are for Millipoint and not for the story: scrolling, search, undo, menus, help. */
#include "frontends/common/session/session_internal.h"

static const char help[] = "Keys\n\n"
                           "PgUp, PgDn: look back through the text\n"
                           "Ctrl-R: search it; again for an earlier match\n"
                           "Alt-U or Ctrl-_: undo a turn\n"
                           "Tab: complete a word that you have seen\n"
                           "Up, Down or Ctrl-P, Ctrl-N: earlier commands\n"
                           "Ctrl-A, Ctrl-E: start and end of the line\n"
                           "Alt-B, Alt-F: back and forward a word\n"
                           "Ctrl-W, Alt-D: cut a word back, or forward\n"
                           "Ctrl-U, Ctrl-K: cut to the start, or the end\n"
                           "Ctrl-Y: paste what was cut\n"
                           "Alt-M: the story's menus, if it has any\n"
                           "F1 or Alt-H: this page\n"
                           "Ctrl-C: leave, and keep your place\n";

bool session_reads_keys(const struct session *session)
{
    return session->search.active || session->choosing;
}

static int lines_scrolled_by(const struct session *session, uint32_t key)
{
    const int room = screen_page_rows(session->screen);
    const int page = room > 1 ? room : 1;
    const bool turns_page =
        session->state == SESSION_MORE && !screen_is_looking_back(session->screen);
    switch (key) {
    case PRESS_PAGE_UP:
        return page;
    case PRESS_PAGE_DOWN:
        return turns_page ? 0 : -page;
    case PRESS_WHEEL_UP:
        return LINES_PER_NOTCH;
    case PRESS_WHEEL_DOWN:
        return turns_page ? 0 : -LINES_PER_NOTCH;
    default:
        return 0;
    }
}

/* F1 belongs to a story that reads single keys, or that asks for it. */
static bool is_help_key(const struct session *session, uint32_t key)
{
    return key == PRESS_HELP ||
           (key == PRESS_F1 && session->state == SESSION_WANTS_LINE && session->frontend.paged &&
            !zm_is_terminator(session->zm, ZM_KEY_F1));
}

bool commands_press(struct session *session, uint32_t key)
{
    if (session->search.active && search_press(session, key))
        return true;
    if (lines_scrolled_by(session, key) != 0)
        screen_scroll_view(session->screen, lines_scrolled_by(session, key));
    else if (key == PRESS_CTRL('R'))
        search_begin(session);
    else if (is_help_key(session, key))
        session_tell(session, help);
    else if (key == PRESS_MENUS)
        menu_page_open(session);
    else if (key != PRESS_UNDO)
        return false;
    else if (!session_undo(session))
        session->remark = " Nothing to undo ";
    return true;
}
