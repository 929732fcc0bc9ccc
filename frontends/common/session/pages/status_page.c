/* /status: the words of the status line and the upper window, for a player who cannot glance at
 * them. */
#include <unicode/uchar.h>

#include "fonts/font3.h"
#include "frontends/common/session/narration/compass_rose.h"
#include "frontends/common/session/session_internal.h"

/* Whether the text from here to the next gap has a letter or a digit, and so is no drawing. */
static bool starts_words(struct grid_row row, int column, int end)
{
    for (; column < end && (row.text[column] != ' ' || row.text[column + 1] != ' '); column++)
        if ((row.font[column] & FONT_NUMBER) != FONT_GRAPHICS && u_isalnum(row.text[column]))
            return true;
    return false;
}

/* A gap becomes a comma, so that a screen reader pauses there. Returns whether the row had words.
 */
static bool print_row(struct session *session, struct grid_row row, int end)
{
    bool any = false;
    for (int column = 0, gap = 0; column < end; column++) {
        const uint16_t character = row.text[column];
        const bool follows_label = any && row.text[column - gap - 1] == ':';
        const bool starts_field = !any || (gap > 1 && !follows_label);
        if (character == ' ' || (row.font[column] & FONT_NUMBER) == FONT_GRAPHICS ||
            (starts_field && !starts_words(row, column, end))) {
            gap++;
        } else if (character != GRID_CONTINUATION) {
            page_print(session, !any || gap == 0 ? "" : starts_field ? ", " : " ");
            page_print_utf16(session, &character, 1);
            any = true;
            gap = 0;
        }
    }
    page_print(session, any ? "\n" : "");
    return any;
}

static void print_compass(struct session *session, unsigned points)
{
    const char *before = "Compass: ";
    for (int bit = 0; compass_rose_point_name(bit); bit++) {
        if (points & 1U << bit) {
            page_print(session, before);
            page_print(session, compass_rose_point_name(bit));
            before = ", ";
        }
    }
    page_print(session, "\n");
}

static void draw(struct session *session, void *state)
{
    (void)state;
    bool any = false;
    unsigned points = 0;
    for (int row = 0; row < screen_grid_rows(session->screen); row++)
        any |= print_row(session, screen_upper_row(session->screen, row),
                         compass_rose_in_row(session->screen, row, &points));
    if (points != 0)
        print_compass(session, points);
    else if (!any)
        page_print(session, "The story has no status line just now.\n");
}

void status_page_open(struct session *session, const char *argument)
{
    static const struct page_type type = { .draw = draw };
    (void)argument;
    page_open(session, &type);
}
