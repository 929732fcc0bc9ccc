/* The keys that are for Millipoint and not for the story: scrolling, search, undo, menus, help. */
#include "frontends/session/state.h"
#include "frontends/session/utf.h"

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

/* Returns false for a key that ends the search and should then have its usual effect. */
static bool press_in_search(struct session *session, uint32_t key)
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

static void search_begin(struct session *session)
{
    screen_hide_input(session->screen);
    screen_settle(session->screen);
    session->search = (struct text_search){ .active = true };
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
    if (session->search.active && press_in_search(session, key))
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
