#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"
#include "screen/paint.h"

enum { MAX_PRINTED = 4096, PAGE_LINES = 5000, TOP_DOWN_VERSION = 5 };

void page_remark(struct session *session, const char *remark)
{
    char text[MAX_NOTICE + 4];
    if (!session->traits.append_only && !prompt_break_is_for_typed_command(session)) {
        snprintf(session->page.remark, sizeof session->page.remark, " %.*s ", MAX_NOTICE - 3,
                 remark);
        return;
    }
    prompt_break_begin(session);
    snprintf(text, sizeof text, "[%.*s]\n", MAX_NOTICE, remark);
    session_say(session, text);
}

bool page_is_over_story(const struct session *session)
{
    return session->page.type && !session->page.screen;
}

bool session_reads_keys(const struct session *session)
{
    return session->page.type && session->page.type->press;
}

bool session_takes_clicks(const struct session *session)
{
    return session->page.screen && session->page.type->click;
}

void page_close(struct session *session)
{
    struct page *page = &session->page;
    if (!page->type)
        return;
    if (page->type->close)
        page->type->close(session, page->state);
    if (page->screen)
        screen_damage_all(session->screen);
    screen_free(page->screen);
    free(page->state);
    page->type = NULL;
    page->state = page->screen = NULL;
    input_show(session);
}

void page_cancel(struct session *session)
{
    if (session_reads_keys(session))
        page_close(session);
}

/* A remark needs no memory of its own, so it can stand in for a page that could not be made. */
static void give_up(struct session *session)
{
    page_close(session);
    page_remark(session, "Out of memory");
    notices_show(session);
}

void page_print_utf16(struct session *session, const uint16_t *text, size_t length)
{
    if (session->page.screen)
        screen_print(session->page.screen, text, length);
    else
        session_show(session, text, length);
}

void page_print(struct session *session, const char *utf8)
{
    uint16_t text[MAX_PRINTED];
    page_print_utf16(session, text, utf16_from_utf8(utf8, text, MAX_PRINTED));
}

void page_print_lines(struct session *session, char *utf8)
{
    for (char *end; *utf8; utf8 = end) {
        end = utf8 + strcspn(utf8, "\n");
        if (*end)
            *end++ = '\0';
        page_print(session, utf8);
        page_print(session, "\n");
    }
}

static void finish_drawing(struct session *session)
{
    notices_show(session);
    if (!session->page.screen || screen_failed(session->page.screen))
        give_up(session);
}

/* A page is a screen of the same model as the story's, so every frontend can draw it. */
void page_redraw(struct session *session)
{
    struct page *page = &session->page;
    screen_free(page->screen);
    page->screen = screen_new(&(struct screen_setup){
        .columns = page->type->is_wide && session->mapping.page_columns > 0
                       ? session->mapping.page_columns
                       : session->frontend.display.columns,
        .rows = session->frontend.display.rows,
        .metrics = session->frontend.metrics,
        .version = TOP_DOWN_VERSION,
        .scrollback = PAGE_LINES,
    });
    if (page->screen) {
        screen_set_paging(page->screen, true);
        page->type->draw(session, page->state);
    }
    finish_drawing(session);
}

void page_refresh(struct session *session)
{
    if (session->page.screen && session->page.type->follows_world)
        page_redraw(session);
}

bool page_open(struct session *session, const struct page_type *type)
{
    page_close(session);
    session->page.state = calloc(1, type->state_size + 1); /* A size of 0 may give NULL. */
    if (!session->page.state) {
        give_up(session);
        return false;
    }
    session->page.type = type;
    if (session->traits.append_only && type->draw) {
        prompt_break_begin(session);
        session_say(session, "");
        type->draw(session, session->page.state);
        page_close(session);
    } else if (type->draw) {
        page_redraw(session);
    }
    return session->page.type != NULL;
}

bool page_turn(struct session *session)
{
    struct screen *screen = session->page.screen;
    *session->page.remark = '\0';
    if (!screen)
        return false;
    if (screen_needs_more(screen))
        screen_next_page(screen);
    else
        page_close(session);
    notices_show(session);
    return true;
}

bool page_press(struct session *session, uint32_t key)
{
    *session->page.remark = '\0';
    return (session_reads_keys(session) &&
            session->page.type->press(session, session->page.state, key)) ||
           page_turn(session);
}

bool page_click(struct session *session, int row, int column)
{
    const struct page *page = &session->page;
    return session_takes_clicks(session) && page->type->click(session, page->state, row, column);
}

/* ---- Messages. They start as an empty page, and each is added below the one before. */

static void draw_nothing(struct session *session, void *state)
{
    (void)session, (void)state;
}

void session_tell(struct session *session, const char *message)
{
    static const struct page_type messages = { .draw = draw_nothing };
    if (session->traits.reports_apart) {
        session->frontend.complain(session->frontend.context, message);
    } else if (session->page.type == &messages || page_open(session, &messages)) {
        page_print(session, message);
        page_print(session, "\n");
        finish_drawing(session);
    }
}
