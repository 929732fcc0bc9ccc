/* What the session shows over the story: a notice on the last row, or a page of its own. */
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"
#include "screen/paint.h"

enum { MAX_NOTICE = 128, MAX_PAGE = 4096, PAGE_LINES = 500, TOP_DOWN_VERSION = 5 };

static const char *more_notice(const struct session *session)
{
    return session->frontend.display.proportional ? "   More   " : "[MORE]";
}

/* The public may have no keys to press. */
static const char *public_notice(const struct session *session)
{
    if (session->state == SESSION_MORE)
        return "   Touch here to read on   ";
    if (screen_view_offset(session->screen) > 0)
        return "   Looking back: touch here to return   ";
    return session->state == SESSION_LAST_PAGE ? "   The end: touch here to finish   " : "";
}

/* A story with no pictures may still wait for the player to look at one. */
static bool waits_on_nothing(const struct session *session)
{
    const struct v6 *v6 = screen_v6(session->screen);
    return v6 && session->state == SESSION_WANTS_KEY && session->frontend.paged &&
           session->frontend.display.picture_count == 0 && v6_is_blank(v6);
}

static const char *notice_for(const struct session *session)
{
    if (session->search.active)
        return session->search.failed ? " Not found: " : " Search: ";
    if (session->remark)
        return session->remark;
    if (session->confined_to)
        return public_notice(session);
    if (session->state == SESSION_MORE)
        return more_notice(session);
    if (screen_view_offset(session->screen) > 0)
        return " Looking back: PgDn or any key returns ";
    if (session->state == SESSION_LAST_PAGE)
        return session->frontend.display.proportional ? "   Press any key to exit   "
                                                      : "[Press any key to exit]";
    return waits_on_nothing(session) ? "[Press any key]" : "";
}

void notices_show(struct session *session)
{
    uint16_t text[MAX_NOTICE + MAX_SEARCH];
    size_t length = utf16_from_utf8(notice_for(session), text, MAX_NOTICE);
    if (session->search.active) {
        const struct zm_line *wanted = &session->search.wanted;
        memcpy(text + length, wanted->text, wanted->length * sizeof *text);
        length += wanted->length;
        text[length++] = ' ';
    }
    screen_set_notice(session->screen, text, length);
    if (!session->page)
        return;
    screen_settle(session->page);
    const char *notice = screen_needs_more(session->page) ? more_notice(session)
                         : session->choosing              ? " Press a key to choose, or Esc "
                                                          : " Press a key to go on ";
    screen_set_notice(session->page, text, utf16_from_utf8(notice, text, MAX_NOTICE));
}

/* A notice needs no memory of its own. */
void notices_out_of_memory(struct session *session)
{
    notices_close_page(session);
    session->remark = " Out of memory ";
    notices_show(session);
}

void session_tell(struct session *session, const char *message)
{
    const struct session_frontend *frontend = &session->frontend;
    if (frontend->complain) {
        frontend->complain(frontend->context, message);
        return;
    }
    if (!session->page)
        session->page = screen_new(&(struct screen_setup){
            .columns = frontend->display.columns,
            .rows = frontend->display.rows,
            .metrics = frontend->metrics,
            .version = TOP_DOWN_VERSION,
            .scrollback = PAGE_LINES,
        });
    if (!session->page) {
        notices_out_of_memory(session);
        return;
    }
    uint16_t text[MAX_PAGE];
    const size_t length = utf16_from_utf8(message, text, MAX_PAGE);
    screen_set_paging(session->page, true);
    screen_print(session->page, text, length);
    if (length > 0 && text[length - 1] != '\n')
        screen_print(session->page, u"\n", 1);
    notices_show(session);
    if (screen_failed(session->page))
        notices_out_of_memory(session);
}

void notices_tell_outcome(struct session *session, const char *cause, const char *outcome)
{
    char message[2 * sizeof(struct zm_error)];
    snprintf(message, sizeof message, "%s. %s", cause, outcome);
    session_tell(session, message);
}

void notices_warn_missing_resources(struct session *session)
{
    if (*session->file->missing_resources.message && !session->warned_of_resources)
        session_tell(session, session->file->missing_resources.message);
    session->warned_of_resources = true;
}

void notices_close_page(struct session *session)
{
    screen_free(session->page);
    session->page = NULL;
    session->choosing = false;
    screen_damage_all(session->screen);
}

bool notices_turn_page(struct session *session)
{
    session->remark = NULL;
    if (!session->page)
        return false;
    if (screen_needs_more(session->page))
        screen_next_page(session->page);
    else
        notices_close_page(session);
    notices_show(session);
    return true;
}
