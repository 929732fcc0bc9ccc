/* Finding text in the lower window and its scrollback. A line is known by how far back it is from
 * the cursor's. */
#include <unicode/uchar.h>

#include "screen/screen_internal.h"
#include "screen/typography.h"

int screen_lines_back(const struct screen *screen)
{
    return screen->lower.row - lower_top(screen) + screen->lower.history.count;
}

const struct line *screen_line_back(const struct screen *screen, int back)
{
    const int visible = screen->lower.row - lower_top(screen);
    return back <= visible ? screen->lower.lines[screen->lower.row - back]
                           : scrollback_line(&screen->lower.history, back - visible);
}

static bool matches(const struct paragraph *text, size_t at, const uint16_t *wanted, size_t length)
{
    for (size_t i = 0; i < length; i++)
        if (at + i >= text->length ||
            u_foldCase(typography_plain(text->text[at + i]), U_FOLD_CASE_DEFAULT) !=
                u_foldCase(typography_plain(wanted[i]), U_FOLD_CASE_DEFAULT))
            return false;
    return true;
}

/* Gathers a line's text, and enough of what it wraps into. Returns the length of its own part. */
static size_t gather(const struct screen *screen, int back, size_t extra, struct paragraph *text)
{
    text->length = 0;
    paragraph_append_line(text, screen_line_back(screen, back));
    const size_t own = text->length;
    while (back > 0 && screen_line_back(screen, back)->ending == LINE_WRAPPED &&
           text->length < own + extra)
        paragraph_append_line(text, screen_line_back(screen, --back));
    return own;
}

static void highlight(struct screen *screen, struct paragraph *text, size_t own, size_t length)
{
    struct screen_search *search = &screen->search;
    const struct line *line = screen_line_back(screen, search->back);
    line_free(search->highlighted);
    search->highlighted = line_copy(line);
    for (size_t i = search->offset; i < search->offset + length; i++)
        text->pens[i].font ^= FONT_REVERSE;
    paragraph_measure(text, screen->metrics);
    if (search->highlighted) {
        paragraph_pack(text, (struct span){ .shown = own - line->dropped, .end = own },
                       search->highlighted);
        search->highlighted->right_to_left = line->right_to_left;
    }
}

/* The last row is taken by a notice. */
static void bring_into_view(struct screen *screen)
{
    const int row = screen->lower.row - screen->search.back + screen_view_offset(screen);
    if (row < lower_top(screen) || row >= screen->rows - 1)
        screen_scroll_view(screen, (lower_top(screen) + screen->rows - 1) / 2 - row);
    screen_damage_all(screen);
}

bool screen_search(struct screen *screen, const uint16_t *wanted, size_t length, bool further)
{
    struct screen_search *search = &screen->search;
    struct paragraph text = { 0 };
    if (!search->highlighted && screen->lower.looked_back == 0)
        quote_box_uncover_all(screen);
    const int unread =
        screen->lower.needs_more ? screen_view_offset(screen) - screen->lower.looked_back + 1 : 0;
    size_t limit = search->highlighted ? search->offset + !further : SIZE_MAX;
    bool found = false;

    for (int back = search->highlighted ? search->back : unread;
         length > 0 && !found && back <= screen_lines_back(screen); back++, limit = SIZE_MAX) {
        const size_t own = gather(screen, back, length, &text);
        for (size_t at = limit < own ? limit : own; at-- > 0 && !found;) {
            found = matches(&text, at, wanted, length);
            if (found) {
                search->back = back;
                search->offset = at;
                highlight(screen, &text, own, length);
                bring_into_view(screen);
            }
        }
    }
    paragraph_release(&text);
    return found;
}

void screen_end_search(struct screen *screen)
{
    if (screen->search.highlighted)
        screen_damage_all(screen);
    line_free(screen->search.highlighted);
    screen->search.highlighted = NULL;
}
