/* /ideas: commands that are known to work, of which the player can choose one. */
#include <stdio.h>
#include <string.h>

#include "frontends/common/base/translation.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"
#include "screen/arithmetic.h"

enum { REVERSE = 1, HEADING_ROWS = 2 };

struct ideas_page {
    size_t chosen;
    bool is_complete;
};

static const struct world_offer *offers_of(const struct session *session, size_t *count)
{
    return world_offers(session->mapping.world, count);
}

/* A group is the ways, the answers, or what can be done with one thing. */
static bool starts_group(const struct world_offer *offers, size_t i)
{
    return i == 0 || (offers[i].verb == WORLD_GO) != (offers[i - 1].verb == WORLD_GO) ||
           (offers[i].verb != WORLD_GO && strcmp(offers[i].noun, offers[i - 1].noun) != 0);
}

static int width_of(const struct world_offer *offer)
{
    uint16_t text[WORLD_COMMAND_SIZE];
    return (int)utf16_from_utf8(offer->command, text, WORLD_COMMAND_SIZE) + 2;
}

/* Each group starts a row, and takes more if it must. Returns the first offer of the next row. */
static size_t end_of_row(const struct session *session, size_t first)
{
    size_t count, end = first;
    const struct world_offer *offers = offers_of(session, &count);
    for (int used = 0; end < count; end++) {
        used += width_of(&offers[end]);
        if (end > first && (starts_group(offers, end) || used >= session->frontend.display.columns))
            break;
    }
    return end;
}

/* Returns the first offer of the row that has this one, and counts the rows above it. */
static size_t start_of_row(const struct session *session, size_t offer, int *row)
{
    size_t first = 0;
    *row = 0;
    for (size_t end; (end = end_of_row(session, first)) <= offer && end > first; first = end)
        ++*row;
    return first;
}

static void print_in_words(struct session *session)
{
    size_t count;
    const struct world_offer *offers = offers_of(session, &count);
    for (size_t i = 0; i < count; i++) {
        page_print(session, offers[i].command);
        page_print(session, i + 1 == count || starts_group(offers, i + 1) ? "\n" : ", ");
    }
}

/* Only the screenful that has the choice is printed, so there is never a MORE. */
static void print_choices(struct session *session, const struct ideas_page *page)
{
    size_t count;
    int chosen_row;
    const struct world_offer *offers = offers_of(session, &count);
    const int rows = larger(1, session->frontend.display.rows - HEADING_ROWS - 2);
    start_of_row(session, page->chosen, &chosen_row);
    for (size_t i = 0, row = 0; i < count; row++) {
        const size_t end = end_of_row(session, i);
        const bool is_shown = (int)row / rows == chosen_row / rows;
        for (; is_shown && i < end; i++) {
            screen_set_style(session->page.screen, i == page->chosen ? REVERSE : 0);
            page_print(session, " ");
            page_print(session, offers[i].command);
            page_print(session, " ");
            screen_set_style(session->page.screen, 0);
        }
        page_print(session, is_shown ? "\n" : "");
        i = end;
    }
    screen_settle(session->page.screen);
    screen_mark_read(session->page.screen);
}

static void draw(struct session *session, void *state)
{
    struct ideas_page *page = state;
    size_t count;
    page->is_complete = !world_think(session->mapping.world, WORLD_OFFERS, 0);
    offers_of(session, &count);
    page->chosen = page->chosen < count ? page->chosen : 0;
    page_print(session, count > 0 || !page->is_complete ? tr("Ideas\n\n")
                                                        : tr("There are no ideas here.\n"));
    if (session->page.screen)
        print_choices(session, page);
    else
        print_in_words(session);
}

static size_t write_notice(const void *state, uint16_t text[MAX_NOTICE])
{
    const struct ideas_page *page = state;
    return utf16_from_utf8(page->is_complete ? tr(" Arrows choose, Enter does it, Esc goes back ")
                                             : tr(" Trying commands... Esc goes back "),
                           text, MAX_NOTICE);
}

/* Keeps the place in the row, as far as the next row goes. */
static size_t move_by_row(const struct session *session, size_t chosen, size_t count, bool down)
{
    int row;
    const size_t first = start_of_row(session, chosen, &row);
    const size_t next = down ? end_of_row(session, first) % count
                             : start_of_row(session, (first + count - 1) % count, &row);
    const size_t last = end_of_row(session, next) - 1;
    return next + chosen - first < last ? next + chosen - first : last;
}

static bool press(struct session *session, void *state, uint32_t key)
{
    struct ideas_page *page = state;
    size_t count;
    const struct world_offer *offers = offers_of(session, &count);
    if (page->chosen >= count)
        return false;
    if (key == PRESS_ENTER) {
        const struct world_offer offer = offers[page->chosen];
        page_close(session);
        input_enter_command(session, offer.command);
        return true;
    }
    if (key == PRESS_UP || key == PRESS_DOWN)
        page->chosen = move_by_row(session, page->chosen, count, key == PRESS_DOWN);
    else if (key == PRESS_RIGHT || key == PRESS_TAB || key == PRESS_LEFT)
        page->chosen = (page->chosen + (key == PRESS_LEFT ? count - 1 : 1)) % count;
    else
        return false;
    page_redraw(session);
    return true;
}

/* Only a page in cells knows where its words are. */
static bool click(struct session *session, void *state, int row, int column)
{
    struct ideas_page *page = state;
    size_t count, i = 0;
    int chosen_row;
    const struct world_offer *offers = offers_of(session, &count);
    const int rows = larger(1, session->frontend.display.rows - HEADING_ROWS - 2);
    row -= HEADING_ROWS;
    if (row < 0 || row >= rows || session->frontend.display.proportional)
        return false;
    start_of_row(session, page->chosen, &chosen_row);
    for (row += chosen_row / rows * rows; row > 0; row--)
        i = end_of_row(session, i);
    const size_t end = end_of_row(session, i);
    while (i < end && (column -= width_of(&offers[i])) >= 0)
        i++;
    page->chosen = i < end ? i : count;
    return press(session, page, PRESS_ENTER);
}

/* With paging it opens at once, and fills in as the trials go on. */
void ideas_page_open(struct session *session, const char *argument)
{
    static const struct page_type type = { .state_size = sizeof(struct ideas_page),
                                           .follows_world = true,
                                           .draw = draw,
                                           .press = press,
                                           .click = click,
                                           .write_notice = write_notice };
    (void)argument;
    if (!session->mapping.world) {
        page_remark(session, "Ideas are turned off, with the map");
    } else if (session->state != SESSION_WANTS_LINE || !session_at_prompt(session)) {
        page_remark(session, tr("That needs the story's prompt"));
    } else {
        session->mapping.depth = WORLD_OFFERS;
        if (!session->traits.paged)
            session_finish_thinking(session, WORLD_OFFERS);
        page_open(session, &type);
    }
}
