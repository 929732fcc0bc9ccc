/* Chooses from a story's menu by its rows, though the story itself reads only keys. */
#include <stdio.h>
#include <string.h>

#include "frontends/common/session/session_internal.h"

enum { MAX_MOVES = 100 };

/* The column at which a row's words start, after any marker, or -1 if it has none. */
static int text_column(const struct screen *screen, int row, bool *is_marked)
{
    const struct grid_row cells = screen_upper_row(screen, row);
    *is_marked = false;
    for (int column = 0; cells.text && cells.text[column]; column++) {
        if (cells.text[column] == '>' && !*is_marked)
            *is_marked = true;
        else if (cells.text[column] != ' ')
            return column;
    }
    return -1;
}

/* Items are the rows that line up with the marked one, which sets them apart from a heading. */
static bool choose_marked_item(struct session *session, int wanted)
{
    const struct screen *screen = session->screen;
    int marked = -1, column = -1;
    bool is_marked = false;
    while (!is_marked && ++marked < screen_grid_rows(screen))
        column = text_column(screen, marked, &is_marked);
    if (!is_marked || column < 0 || text_column(screen, wanted, &is_marked) != column)
        return false;

    char keys[(MAX_MOVES + 1) * sizeof "[129]"];
    int length = 0, moves = 0;
    for (int row = marked, step = wanted > marked ? 1 : -1; row != wanted && moves < MAX_MOVES;
         row += step) {
        if (text_column(screen, row + step, &is_marked) == column) {
            length += sprintf(keys + length, "[%d]", step > 0 ? ZM_KEY_DOWN : ZM_KEY_UP);
            moves++;
        }
    }
    sprintf(keys + length, "[%d]", ZM_KEY_ENTER);
    session_answer(session, keys);
    return true;
}

/* Such as "2. Ask about the pig", "(2)" or "[2]". */
static bool choose_numbered_item(struct session *session, int row)
{
    const struct line *line = screen_lower_line(session->screen, row);
    char start[16] = "";
    size_t length = 0;
    for (const struct segment *s = line ? line_first(line) : NULL; s && s->next;
         s = segment_next(s))
        for (size_t i = 0; i < s->length && length + 1 < sizeof start; i++)
            start[length++] = (char)(s->text[i] < 0x80 ? s->text[i] : '?');
    char *number = start + strspn(start, " [(");
    const size_t digits = strspn(number, "0123456789");
    if (digits < 1 || digits > (session->state == SESSION_WANTS_KEY ? 1 : 2) || !number[digits] ||
        !strchr(".:)]", number[digits]))
        return false;
    number[digits] = '\0';
    session_answer(session, number);
    return true;
}

bool session_choose_menu_row(struct session *session, int row)
{
    const struct screen *screen = session->screen;
    const struct world *world = session_world(session);
    const bool wants_key = session->state == SESSION_WANTS_KEY;
    const bool wants_answer = session->state == SESSION_WANTS_LINE && world &&
                              world_is_asking(world) && session->editor.line.length == 0;
    if (!session_at_prompt(session) || input_is_paused(session) || screen_v6(screen) ||
        (wants_key ? zm_wants_mouse(session->zm) : !wants_answer))
        return false;
    return row < screen_top_rows(screen)
               ? wants_key && choose_marked_item(session, screen_model_row(screen, row))
               : choose_numbered_item(session, row);
}
