#include "frontends/session/probe.h"

#include "fonts/cells.h"
#include "frontends/session/session.h"

enum { NARROW = 20, WIDE = 80, ROWS = 24, ENOUGH_INPUTS = 4, MOST_SLICES = 400 };

/* Presses Enter until the story stops, since some refuse only after a title page. */
static int inputs_survived(const struct story_file *file, struct zm_display display, int columns)
{
    display.columns = columns;
    display.rows = ROWS;
    struct zm_error err;
    struct session *session =
        session_new(file, &(struct play_options){ .seeded = true },
                    &(struct session_frontend){
                        .display = display, .metrics = &cell_metrics, .fileless = true },
                    &err);

    int inputs = 0;
    enum session_state state = SESSION_RUNNING;
    for (int slices = 0; session && slices < MOST_SLICES && inputs < ENOUGH_INPUTS; slices++) {
        state = session_run(session);
        if (state >= SESSION_ENDED)
            break;
        if (state != SESSION_RUNNING) {
            session_press(session, PRESS_ENTER);
            inputs++;
        }
    }
    session_free(session);
    return state >= SESSION_ENDED ? inputs : ENOUGH_INPUTS;
}

int story_least_columns(const struct story_file *file, struct zm_display display)
{
    if (file->story.version < 4) /* It cannot tell. */
        return 0;
    const int when_narrow = inputs_survived(file, display, NARROW);
    const int when_wide = when_narrow < ENOUGH_INPUTS ? inputs_survived(file, display, WIDE) : 0;
    if (when_narrow >= when_wide)
        return 0;

    int refused = NARROW, accepted = WIDE;
    while (accepted - refused > 1) {
        const int middle = (refused + accepted) / 2;
        *(inputs_survived(file, display, middle) >= when_wide ? &accepted : &refused) = middle;
    }
    return accepted;
}
