/* Chooses the notice that is shown on the last row, and words two kinds of message. */
#include <stdio.h>

#include "frontends/common/base/translation.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"
#include "screen/paint.h"

static const char *more_notice(const struct session *session)
{
    return session->frontend.display.proportional ? tr("   More   ") : "[MORE]";
}

/* The largest text leaves a small panel room for only a word. */
static const char *fitting(const struct session *session, const char *sentence, const char *word)
{
    uint16_t text[MAX_NOTICE];
    return (int)utf16_from_utf8(sentence, text, MAX_NOTICE) <= screen_columns(session->screen)
               ? sentence
               : word;
}

/* The public may have no keys to press. */
static const char *public_notice(const struct session *session)
{
    if (session->state == SESSION_MORE)
        return fitting(session, tr("   Touch here to read on   "), tr("   More   "));
    if (screen_view_offset(session->screen) > 0)
        return fitting(session, tr("   Looking back: touch here to return   "), tr("   Back   "));
    if (session->state == SESSION_LAST_PAGE)
        return fitting(session, tr("   The end: touch here to finish   "), tr("   The end   "));
    return "";
}

/* A story with no pictures may still wait for the player to look at one. */
static bool waits_on_nothing(const struct session *session)
{
    const struct v6 *v6 = screen_v6(session->screen);
    return v6 && session->state == SESSION_WANTS_KEY && session->traits.paged &&
           session->frontend.display.picture_count == 0 && v6_is_blank(v6);
}

static bool last_row_is_free(const struct session *session)
{
    const int last = screen_rows(session->screen) - 1;
    struct screen_box caret;
    const int32_t top = last * session->frontend.metrics->line_height;
    return (session->state == SESSION_WANTS_KEY || session->state == SESSION_WANTS_LINE) &&
           v6_is_blank_below(screen_v6(session->screen), top) &&
           !(screen_caret(session->screen, &caret) && caret.bottom > top);
}

static const char *notice_for(const struct session *session)
{
    if (*session->page.remark)
        return session->page.remark;
    if (session->frontend.mode == SESSION_KIOSK)
        return public_notice(session);
    if (session->state == SESSION_MORE && screen_is_looking_back(session->screen))
        return " Looking back: PgDn returns to MORE ";
    if (session->state == SESSION_MORE)
        return more_notice(session);
    if (screen_view_offset(session->screen) > 0)
        return " Looking back: PgDn or any key returns ";
    if (session->state == SESSION_LAST_PAGE)
        return session->frontend.display.proportional ? "   Press any key to exit   "
                                                      : "[Press any key to exit]";
    if (waits_on_nothing(session))
        return session->picture_unseen ? "[Picture not shown. Press any key]" : "[Press any key]";
    return session->picture_unseen && last_row_is_free(session) ? "[Picture not shown]" : "";
}

/* A remark must not hide that there is more to read. */
static size_t write_story_notice(const struct session *session, uint16_t text[MAX_NOTICE])
{
    const bool has_both = *session->page.remark && session->state == SESSION_MORE;
    const size_t length = utf16_from_utf8(has_both ? more_notice(session) : "", text, MAX_NOTICE);
    return length + utf16_from_utf8(notice_for(session), text + length, MAX_NOTICE - length);
}

static size_t write_page_notice(const struct session *session, uint16_t text[MAX_NOTICE])
{
    const struct page *page = &session->page;
    if (page->screen && screen_needs_more(page->screen))
        return utf16_from_utf8(more_notice(session), text, MAX_NOTICE);
    if (page->type->write_notice)
        return page->type->write_notice(page->state, text);
    const char *notice = page->type->notice ? page->type->notice : tr(" Press a key to go on ");
    return utf16_from_utf8(notice, text, MAX_NOTICE);
}

void notices_show(struct session *session)
{
    uint16_t text[MAX_NOTICE];
    if (!page_is_over_story(session))
        screen_set_notice(session->screen, text, write_story_notice(session, text));
    if (session->page.screen)
        screen_settle(session->page.screen);
    if (session->page.type)
        screen_set_notice(session_screen(session), text, write_page_notice(session, text));
}

void notices_tell_outcome(struct session *session, const char *cause, const char *outcome)
{
    char message[2 * sizeof(struct zm_error)];
    snprintf(message, sizeof message, "%s. %s", cause, outcome);
    session_tell(session, message);
}

void notices_note_unseen_picture(struct session *session)
{
    if (session->frontend.mode == SESSION_PLAIN && !session->warned_of_pictures)
        session_tell(session, "this story's pictures are not shown in plain mode");
    session->warned_of_pictures = true;
    session->picture_unseen = session->frontend.mode == SESSION_FULL_SCREEN;
}

void notices_warn_missing_resources(struct session *session)
{
    if (*session->file->missing_resources.message && !session->warned_of_resources)
        session_tell(session, session->file->missing_resources.message);
    session->warned_of_resources = true;
}
