/* Searching the scrollback as the player types. The story's screen stays in view and scrolls to
 * each match, and what has been typed is in the notice. Where the scrollback has no more, the
 * search goes on in a page of what the story has shown in its boxes. */
#include <stdio.h>
#include <string.h>
#include <unicode/ustring.h>

#include "frontends/common/base/translation.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

enum { MAX_SEARCH = 100, MAX_PARAGRAPH = 4096, MAX_MATCHES_PRINTED = 5 };

struct search_page {
    uint16_t wanted[MAX_SEARCH];
    size_t length;
    bool failed;
};

static const struct page_type story_search, box_search;

static bool contains(const uint16_t *text, size_t total, const uint16_t *wanted, size_t length)
{
    UErrorCode status = U_ZERO_ERROR;
    for (size_t at = 0; at + length <= total; at++)
        if (u_strCaseCompare(text + at, (int32_t)length, wanted, (int32_t)length, 0, &status) == 0)
            return true;
    return false;
}

/* Returns the new page's state, or NULL when out of memory. */
static struct search_page *open_search(struct session *session, const struct page_type *type,
                                       struct search_page search)
{
    screen_scroll_view(session->screen,
                       session->page.type ? -screen_view_offset(session->screen) : 0);
    if (!page_open(session, type))
        return NULL;
    if (type == &story_search) {
        screen_hide_input(session->screen);
        screen_settle(session->screen);
    }
    return memcpy(session->page.state, &search, sizeof search);
}

static void find(struct session *session, struct search_page *search, bool further)
{
    const struct zm_buffer *boxes = &session->box_history;
    search->failed = search->length > 0 && !screen_search(session_screen(session), search->wanted,
                                                          search->length, further);
    if (!search->failed || session->page.screen ||
        !contains((const uint16_t *)boxes->bytes, boxes->size / sizeof(uint16_t), search->wanted,
                  search->length))
        return;
    search = open_search(session, &box_search, *search);
    if (search)
        search->failed =
            !screen_search(session->page.screen, search->wanted, search->length, false);
}

static bool press(struct session *session, void *state, uint32_t key)
{
    struct search_page *search = state;
    const bool further = key == PRESS_CTRL('R');
    if (key == PRESS_BACKSPACE) {
        search->length -= search->length > 0;
        screen_end_search(session->screen);
        if (session->page.screen && !(search = open_search(session, &story_search, *search)))
            return true;
    } else if (key >= ' ' && key < 0xD800 && (key < 0x7F || key >= 0xA0)) {
        if (search->length < MAX_SEARCH)
            search->wanted[search->length++] = (uint16_t)key;
    } else if (!further) {
        page_close(session);
        if (key == PRESS_ESCAPE)
            screen_scroll_view(session->screen, -screen_view_offset(session->screen));
        return key == PRESS_ESCAPE || key == PRESS_ENTER;
    }
    find(session, search, further);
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

static void draw_boxes(struct session *session, void *state)
{
    (void)state;
    screen_set_paging(session->page.screen, false);
    page_print(session, "Shown in the story's box\n\n");
    page_print_utf16(session, (const uint16_t *)session->box_history.bytes,
                     session->box_history.size / sizeof(uint16_t));
}

static const struct page_type story_search = {
    .state_size = sizeof(struct search_page),
    .press = press,
    .close = end_search,
    .write_notice = write_notice,
};

static const struct page_type box_search = {
    .state_size = sizeof(struct search_page),
    .draw = draw_boxes,
    .press = press,
    .write_notice = write_notice,
};

/* ---- With no screen to scroll, the latest paragraphs that match are printed. */

static bool mentions(const char *paragraph, const uint16_t *wanted, size_t length)
{
    uint16_t text[MAX_PARAGRAPH];
    return contains(text, utf16_from_utf8(paragraph, text, MAX_PARAGRAPH), wanted, length);
}

static void print_matches(struct session *session, const char *argument)
{
    uint16_t wanted[MAX_SEARCH];
    const size_t length = utf16_from_utf8(argument, wanted, MAX_SEARCH);
    struct zm_buffer log = { 0 };
    play_log_read(session, &log);
    const char *latest[MAX_MATCHES_PRINTED];
    size_t count = 0;
    utf8_string(&log);
    for (char *rest,
         *paragraph = log.failed || !log.bytes ? NULL : strtok_r((char *)log.bytes, "\n", &rest);
         paragraph; paragraph = strtok_r(NULL, "\n", &rest))
        if (mentions(paragraph, wanted, length))
            latest[count++ % MAX_MATCHES_PRINTED] = paragraph;

    const size_t first = count > MAX_MATCHES_PRINTED ? count - MAX_MATCHES_PRINTED : 0;
    char heading[64];
    snprintf(heading, sizeof heading, "Found in %zu paragraph%s", count,
             first > 0    ? "s; the latest follow"
             : count == 1 ? ""
                          : "s");
    page_remark(session, log.failed ? "Out of memory" : count == 0 ? tr("Not found") : heading);
    for (size_t i = first; i < count; i++) {
        page_print(session, latest[i % MAX_MATCHES_PRINTED]);
        page_print(session, "\n");
    }
    zm_buffer_free(&log);
}

void search_page_open(struct session *session, const char *argument)
{
    if (session->traits.append_only && !*argument) {
        page_remark(session, tr("Say what to find, as in /find lamp"));
    } else if (session->traits.append_only) {
        print_matches(session, argument);
    } else {
        struct search_page wanted = { 0 };
        wanted.length = utf16_from_utf8(argument, wanted.wanted, MAX_SEARCH);
        struct search_page *search = open_search(session, &story_search, wanted);
        if (search)
            find(session, search, true);
    }
}
