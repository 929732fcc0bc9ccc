#include "frontends/common/session/size_probe.h"

#include "fonts/cell_metrics.h"
#include "frontends/common/session/session_internal.h"
#include "frontends/common/session/story_quirks.h"
#include "screen/arithmetic.h"

enum { NARROW = 20, SHORT = 5, ENOUGH_INPUTS = 4, ROWS_FOR_PROMPT = 4 };

/* A fuzzer's build is some thirty times slower, and would take a full trial of a loop for a hang.
 */
#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
enum { MAX_SLICES = 10 };
#else
enum { MAX_SLICES = 100 };
#endif

/* A refusal is a line or two. A story that has printed this much has accepted the screen. */
enum { ENOUGH_TEXT = 20000 };

struct size_trial {
    const struct story_file *file;
    const struct session_frontend *frontend;
    int columns, rows; /* What the story is told. */
};

struct zm_display size_probe_limit(const struct size_limits *limits, struct zm_display display)
{
    if (limits->most_columns > 0)
        display.columns = smaller(display.columns, limits->most_columns);
    display.columns = larger(display.columns, limits->least.columns);
    display.rows = larger(display.rows, limits->least.rows);
    return display;
}

static void count_text(void *context, const uint16_t *text, size_t length)
{
    (void)text;
    *(size_t *)context += length;
}

static struct session *start_trial(const struct size_trial *trial, void *printed)
{
    struct session_frontend unseen = {
        .printed = count_text,
        .context = printed,
        .display = trial->frontend->display,
        .metrics = trial->frontend->graphics ? trial->frontend->metrics : &cell_metrics,
        .graphics = trial->frontend->graphics,
        .limits = { { trial->columns, trial->rows }, trial->columns, 1, SCREEN_MAX_COLUMNS, 1 },
    };
    if (!unseen.graphics) {
        unseen.display.columns = trial->columns;
        unseen.display.rows = trial->rows;
    }
    const struct play_options options = { .seeded = true,
                                          .files = FILES_NONE,
                                          .interpreter = unseen.display.interpreter };
    return session_new(trial->file, &options, &unseen, ZM_IGNORE_ERROR);
}

/* Plays the opening, and counts the prompts before the story stops, up to ENOUGH_INPUTS. It answers
 * each, since some stories refuse only after a title page, or fail at their first turn. */
static int inputs_survived(const struct size_trial *trial)
{
    size_t printed = 0;
    struct session *session = start_trial(trial, &printed);
    int inputs = 0;
    enum session_state state = SESSION_RUNNING;
    for (int slices = 0;
         session && slices < MAX_SLICES && inputs < ENOUGH_INPUTS && printed < ENOUGH_TEXT;
         slices++) {
        state = session_run(session);
        if (session_has_stopped(state))
            break;
        if (state != SESSION_RUNNING) {
            session_answer(session, state == SESSION_WANTS_LINE ? "look" : "");
            inputs++;
        }
    }
    const bool refused = session_has_stopped(state) && session->error.kind != ZM_ERROR_NO_MEMORY;
    session_free(session);
    return refused ? inputs : ENOUGH_INPUTS;
}

/* Bisects for the least columns or rows with which the story survives `inputs` prompts. `side`
 * points to that field of `trial`, which starts large enough and is left at the result. Returns
 * `known` if even `smallest` will do. */
static int least_side(struct size_trial *trial, int *side, int smallest, int inputs, int known)
{
    int accepted = *side, refused = smallest;
    *side = smallest;
    if (accepted == smallest || inputs_survived(trial) >= inputs)
        return known;
    while (accepted - refused > 1) {
        *side = (refused + accepted) / 2;
        *(inputs_survived(trial) >= inputs ? &accepted : &refused) = *side;
    }
    return *side = accepted;
}

/* `first` has survived only `inputs` prompts. A story may end early for reasons of its own, so its
 * size is to blame only if the usual screen, or one twice as wide, does better. */
static void find_limits(const struct size_trial *first, int inputs, struct size_limits *limits)
{
    struct size_trial best = *first, trial = *first;
    trial.rows = larger(first->rows, USUAL_ROWS);
    for (int times = 1; times <= 2 && inputs < ENOUGH_INPUTS; times++) {
        trial.columns = times * USUAL_COLUMNS;
        const int survived = inputs_survived(&trial);
        if (survived > inputs) {
            inputs = survived;
            best = trial;
        }
    }
    struct least_size *least = &limits->least;
    least->rows = least_side(&best, &best.rows, first->rows, inputs, least->rows);

    /* Too many columns overrun a story's tables, and may do harm well before it shows. So that
     * limit is the width that is known to work, and not the most that seems to. */
    trial = best;
    trial.columns = first->columns;
    if (best.columns >= first->columns)
        least->columns = least_side(&best, &best.columns, first->columns, inputs, least->columns);
    else if (inputs_survived(&trial) < inputs)
        limits->most_columns = best.columns;
}

/* Some version 6 stories take every unit for a character. One that has no pictures loses nothing by
 * being given that unit. */
static bool does_better_in_cells(struct size_trial trial, int inputs)
{
    struct session_frontend in_cells = *trial.frontend;
    if (!in_cells.graphics || in_cells.graphics->picture_count > 0)
        return false;
    in_cells.graphics = NULL;
    trial.frontend = &in_cells;
    return inputs_survived(&trial) > inputs;
}

void size_probe_try(const struct story_file *file, struct session_frontend *frontend)
{
    struct size_limits *limits = &frontend->limits;
    if (file->story.version < 4) /* It is not told the size. */
        return;
    if (limits->widest == 0 && !frontend->graphics) { /* In pixels, no size is usual. */
        limits->narrowest = USUAL_COLUMNS;
        limits->widest = USUAL_WIDEST;
        limits->shortest = USUAL_ROWS;
    }
    const struct zm_display told = size_probe_limit(limits, frontend->display);
    const bool is_first = limits->widest == 0;
    if (told.columns >= limits->narrowest && told.columns <= limits->widest &&
        told.rows >= limits->shortest)
        return;
    const struct size_trial trial = { file, frontend, told.columns, told.rows };
    const int inputs = inputs_survived(&trial);
    if (inputs < ENOUGH_INPUTS && is_first && does_better_in_cells(trial, inputs))
        frontend->graphics = NULL;
    else if (inputs < ENOUGH_INPUTS)
        find_limits(&trial, inputs, limits);
    limits->narrowest = is_first ? told.columns : smaller(limits->narrowest, told.columns);
    limits->shortest = is_first ? told.rows : smaller(limits->shortest, told.rows);
    limits->widest = larger(limits->widest, larger(told.columns, limits->least.columns));
}

struct size_limits size_probe_run(const struct story_file *file, struct zm_display display)
{
    struct session_frontend smallest = { .display = display };
    smallest.display.columns = NARROW;
    smallest.display.rows = SHORT;
    smallest.display.interpreter = story_quirks_interpreter(&file->story, display.interpreter);
    size_probe_try(file, &smallest);
    return smallest.limits;
}

/* The limit is for a story that takes nearly all of whatever height it is given. */
bool size_probe_fit_prompt(struct least_size *least, const struct screen *screen)
{
    const int wanted = smaller(screen_split_rows(screen) + ROWS_FOR_PROMPT, USUAL_ROWS);
    if (screen_selected(screen) != SCREEN_LOWER || wanted <= screen_rows(screen) ||
        wanted <= least->rows)
        return false;
    least->rows = wanted;
    return true;
}
