/* The size that a story is told, and the room that its upper window is given. Both are the
 * display's own, unless the story cannot be played at that size. Prose always wraps to the display.
 */
#include "frontends/common/session/session_internal.h"
#include "screen/arithmetic.h"

/* Under an upper window that would crowd it out, the lower one keeps a prompt, a line and MORE. */
enum { MIN_LOWER_ROWS = 3 };

/* A smaller window crowds only a screen that is too small to fit it to. */
enum { MIN_FITTED_SPLIT = 10 };

struct zm_display story_size_told(const struct session *session)
{
    const struct zm_display *real = &session->frontend.display;
    struct zm_display told = size_probe_limit(&session->frontend.limits, *real);
    if (told.columns != real->columns)
        told.width = told.columns * told.font_width;
    if (told.rows != real->rows)
        told.height = told.rows * told.font_height;
    return told;
}

/* A window taller than both the display and USUAL_ROWS is just a way to ask for every row. */
static int rows_for(const struct session *session, int split)
{
    const int real = session->frontend.display.rows;
    const bool overflows = split > real && (story_size_told(session).rows > real ||
                                            (split >= MIN_FITTED_SPLIT && split <= USUAL_ROWS));
    if (real <= MIN_LOWER_ROWS + 1 || !(overflows || session->crowded))
        return real;
    return larger(real, smaller(split, USUAL_ROWS) + MIN_LOWER_ROWS);
}

/* A frontend that only appends text has no rows to run out of. */
static bool fit_screen(struct session *session, int split, bool reflow)
{
    const struct session_frontend *frontend = &session->frontend;
    struct screen *screen = session->screen;
    const int rows = rows_for(session, split);
    if (reflow || rows != session->model_rows) {
        screen_hide_input(screen);
        if (!screen_resize(screen, frontend->display.columns, rows, frontend->metrics))
            return false;
    }
    session->model_rows = rows;

    /* A pipe's output at the usual width is cut there, as scripts expect. */
    if (frontend->mode == SESSION_PLAIN ||
        (frontend->mode == SESSION_PIPED && frontend->display.columns < USUAL_COLUMNS))
        screen_keep_wide_rows(screen);
    return screen_v6(screen) ||
           screen_fit_upper(screen, story_size_told(session).columns,
                            session->traits.append_only ? 0 : rows - frontend->display.rows);
}

bool story_size_fit(struct session *session, bool reflow)
{
    return fit_screen(session, screen_split_rows(session->screen), reflow);
}

void story_size_make_room(struct session *session, int upper_rows)
{
    if (rows_for(session, upper_rows) > session->model_rows &&
        !fit_screen(session, upper_rows, false))
        session->out_of_memory = true;
}

bool story_size_fit_prompt(struct session *session)
{
    const int split = screen_split_rows(session->screen);
    if (session->crowded || screen_selected(session->screen) != SCREEN_LOWER ||
        split < MIN_FITTED_SPLIT || split >= USUAL_ROWS - MIN_LOWER_ROWS ||
        split + MIN_LOWER_ROWS <= session->frontend.display.rows)
        return true;
    session->crowded = true;
    return story_size_fit(session, false);
}
