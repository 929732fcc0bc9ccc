/* Runs one command on a machine of its own. */
#include "frontends/common/world/trial.h"

#include <stdlib.h>

#include "frontends/common/base/utf.h"

/* More keys than this is a menu or a game within the game, which spaces will not get out of. */
enum { MAX_KEYS = 32 };
enum { ANSWER_COST = 100, TEXT_SIZE = 3 * MAX_TURN_PROSE + 1 };

static void warn(void *context, uint32_t address, const char *message)
{
    const struct zm_setup *callers = &((struct world_trial *)context)->callers;
    callers->host->warn(callers->context, address, message);
}

struct world_trial *world_trial_new(const struct zm_story *story, const struct zm_setup *setup)
{
    struct world_trial *trial = calloc(1, sizeof *trial);
    if (!trial)
        return NULL;
    trial->host = unseen_host;
    trial->outcome = WORLD_ENDED;
    if (setup)
        trial->callers = *setup;
    if (setup && setup->host && setup->host->warn)
        trial->host.warn = warn;
    const struct zm_setup own = { .host = &trial->host,
                                  .context = trial,
                                  .traced = trial->callers.traced,
                                  .keeps_no_undo = true,
                                  .counts = trial->callers.counts };
    trial->screen.zm = zm_new(story, &own, ZM_IGNORE_ERROR);
    trial->text = malloc(TEXT_SIZE);
    if (trial->screen.zm && trial->text)
        return trial;
    world_trial_free(trial);
    return NULL;
}

void world_trial_free(struct world_trial *trial)
{
    if (!trial)
        return;
    zm_free(trial->screen.zm);
    free(trial->text);
    free(trial);
}

void world_trial_start(struct world_trial *trial, const struct zm_checkpoint *from,
                       const char *command, int64_t budget)
{
    struct zm_machine *zm = trial->screen.zm;
    zm_rollback(zm, from);
    unseen_screen_reset(&trial->screen);
    trial->outcome = WORLD_TRYING;
    trial->budget = budget;
    trial->spent = trial->keys = 0;

    struct zm_line line;
    line.length = utf16_from_utf8(command, line.text, ZM_MAX_LINE);
    if (zm_run(zm, 0) == ZM_WANTS_LINE)
        zm_answer_line(zm, &line, ZM_KEY_ENTER);
    else
        zm_answer_key(zm, line.length > 0 ? zm_zscii_for(zm, line.text[0]) : ZM_KEY_ENTER);
}

static enum world_outcome outcome_of(struct world_trial *trial, enum zm_state state)
{
    if (state == ZM_FAULTED)
        return WORLD_FAULTED;
    if (state == ZM_QUIT || trial->screen.has_restarted ||
        (state == ZM_WANTS_KEY && trial->keys == MAX_KEYS))
        return WORLD_ENDED;
    if (state == ZM_WANTS_LINE)
        return WORLD_AT_PROMPT;
    if (state == ZM_WANTS_FILE)
        zm_answer_file_failed(trial->screen.zm);
    if (state == ZM_WANTS_KEY) {
        trial->keys++;
        zm_answer_key(trial->screen.zm, ' ');
    }
    return trial->spent < trial->budget ? WORLD_TRYING : WORLD_ENDLESS;
}

enum world_outcome world_trial_run(struct world_trial *trial, int32_t instructions)
{
    const int64_t until =
        trial->spent + instructions < trial->budget ? trial->spent + instructions : trial->budget;
    while (trial->outcome == WORLD_TRYING && (trial->spent < until || until == trial->budget)) {
        const enum zm_state state = zm_run(trial->screen.zm, (int32_t)(until - trial->spent));
        trial->spent += zm_spent(trial->screen.zm) + ANSWER_COST;
        trial->outcome = outcome_of(trial, state);
    }
    return trial->outcome;
}

const char *world_trial_text(const struct world_trial *trial)
{
    text_span_to_utf8(turn_text_prose(&trial->screen.text), false, trial->text, TEXT_SIZE);
    return trial->text;
}

int world_trial_keys(const struct world_trial *trial)
{
    return trial->keys;
}

struct zm_machine *world_trial_machine(const struct world_trial *trial)
{
    return trial->screen.zm;
}
