#include "frontends/common/session/size_probe.h"

#include "fonts/cell_metrics.h"
#include "frontends/common/session/session.h"
#include "screen/arithmetic.h"

enum { NARROW = 20, WIDE = 80, SHORT = 5, TALL = 24, ENOUGH_INPUTS = 4, MAX_SLICES = 400 };
enum { ROWS_FOR_PROMPT = 4 };

/* Plays the opening on this display, and counts the prompts before the story stops, up to
 * ENOUGH_INPUTS. It presses Enter at each, since some stories refuse only after a title page. */
static int inputs_survived(const struct story_file *file, struct zm_display display)
{
    struct session *session =
        session_new(file, &(struct play_options){ .seeded = true, .files = FILES_NONE },
                    &(struct session_frontend){ .display = display, .metrics = &cell_metrics },
                    ZM_IGNORE_ERROR);

    int inputs = 0;
    enum session_state state = SESSION_RUNNING;
    for (int slices = 0; session && slices < MAX_SLICES && inputs < ENOUGH_INPUTS; slices++) {
        state = session_run(session);
        if (session_has_stopped(state))
            break;
        if (state != SESSION_RUNNING) {
            session_press(session, PRESS_ENTER);
            inputs++;
        }
    }
    session_free(session);
    return session_has_stopped(state) ? inputs : ENOUGH_INPUTS;
}

/* Bisects for the least columns or rows with which the story survives `inputs` prompts. `side`
 * points to that field of `display`, which starts large enough. Returns 0 if even `refused`, the
 * smallest size that is tried, will do. */
static int least_side(const struct story_file *file, struct zm_display *display, int *side,
                      int refused, int inputs)
{
    const int usual = *side;
    int accepted = usual;
    *side = refused;
    if (inputs_survived(file, *display) >= inputs)
        accepted = 0;
    while (accepted - refused > 1) {
        *side = (refused + accepted) / 2;
        *(inputs_survived(file, *display) >= inputs ? &accepted : &refused) = *side;
    }
    *side = usual;
    return accepted;
}

struct least_size size_probe_run(const struct story_file *file, struct zm_display display)
{
    struct least_size least = { 0 };
    display.columns = NARROW;
    display.rows = SHORT;

    /* Before version 4 a story is not told the size. Most others accept any, at the first try. */
    if (file->story.version < 4 || inputs_survived(file, display) == ENOUGH_INPUTS)
        return least;

    display.columns = WIDE;
    display.rows = TALL;

    /* A story may end early for reasons of its own, so 80x24 sets the standard. */
    const int inputs = inputs_survived(file, display);
    least.columns = least_side(file, &display, &display.columns, NARROW, inputs);
    least.rows = least_side(file, &display, &display.rows, SHORT, inputs);
    return least;
}

/* The limit is for a story that takes nearly all of whatever height it is given. */
bool size_probe_fit_prompt(struct least_size *least, const struct screen *screen)
{
    const int wanted = smaller(screen_top_rows(screen) + ROWS_FOR_PROMPT, TALL);
    if (screen_selected(screen) != SCREEN_LOWER || wanted <= screen_rows(screen) ||
        wanted <= least->rows)
        return false;
    least->rows = wanted;
    return true;
}
