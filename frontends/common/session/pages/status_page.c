/* /status: the words of the status line and the upper window, for a player who cannot glance at
 * them. */
#include "fonts/font3.h"
#include "frontends/common/session/session_internal.h"

/* A gap becomes a comma, so that a screen reader pauses there. Returns whether the row had words.
 */
static bool print_row(struct session *session, struct grid_row row)
{
    bool any = false;
    for (int column = 0, gap = 0; row.text[column]; column++) {
        const uint16_t character = row.text[column];
        if (character == ' ' || (row.font[column] & FONT_NUMBER) == FONT_GRAPHICS) {
            gap++;
        } else if (character != GRID_CONTINUATION) {
            const bool follows_label = any && row.text[column - gap - 1] == ':';
            page_print(session, !any || gap == 0 ? "" : gap == 1 || follows_label ? " " : ", ");
            page_print_utf16(session, &character, 1);
            any = true;
            gap = 0;
        }
    }
    page_print(session, any ? "\n" : "");
    return any;
}

static void draw(struct session *session, void *state)
{
    (void)state;
    bool any = false;
    for (int row = 0; row < screen_grid_rows(session->screen); row++)
        any |= print_row(session, screen_upper_row(session->screen, row));
    page_print(session, any ? "" : "The story has no status line just now.\n");
}

void status_page_open(struct session *session, const char *argument)
{
    static const struct page_type type = { .draw = draw };
    (void)argument;
    page_open(session, &type);
}
