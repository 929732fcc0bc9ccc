/* Plays the commands on standard input, and times checkpoints and trials at each prompt, for
 * bench.py. Prints a name and a figure on each line. */
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/formats/story_file.h"
#include "frontends/common/world/unseen_host.h"
#include "frontends/common/world/world.h"
#include "tests/bench/gauges.h"

enum { ROUNDS = 15, REPEATS = 200, MAX_COMMANDS = 2000, MAX_KEYS = 32, BUDGET = 100000000 };

static char commands[MAX_COMMANDS][ZM_MAX_LINE + 1];

/* Each command's best times in any round, by which of the two went first. */
static struct times {
    double turn, trial;
} best[2][MAX_COMMANDS];

/* The real game. It has a trial's host and keeps no undo either, so that only trying is extra. */
static struct unseen_screen game;

static double now(void)
{
    return milliseconds(CLOCK_MONOTONIC);
}

static bool run_to_prompt(void)
{
    for (int keys = 0; keys < MAX_KEYS; keys++) {
        const enum zm_state state = zm_run(game.zm, BUDGET);
        if (state == ZM_WANTS_KEY)
            zm_answer_key(game.zm, ' ');
        else if (state == ZM_WANTS_FILE)
            zm_answer_file_failed(game.zm);
        else
            return state == ZM_WANTS_LINE;
    }
    return false;
}

static void take(struct zm_checkpoint **checkpoint)
{
    if (!zm_checkpoint_take(game.zm, checkpoint))
        give_up("out of memory");
}

static double time_turn(const char *command, bool *goes_on)
{
    struct zm_line line;
    line.length = utf16_from_utf8(command, line.text, ZM_MAX_LINE);
    unseen_screen_reset(&game);
    const double began = now();
    zm_answer_line(game.zm, &line, ZM_KEY_ENTER);
    *goes_on = run_to_prompt();
    return now() - began;
}

static double time_trial(struct world_trial *trial, const struct zm_checkpoint *from,
                         const char *command)
{
    const double began = now();
    world_trial_start(trial, from, command, BUDGET);
    world_trial_run(trial, BUDGET);
    world_trial_text(trial);
    return now() - began;
}

static void keep_least(double *least, double time)
{
    if (*least == 0 || time < *least)
        *least = time;
}

/* Whichever of the turn and the trial runs second finds the processor trained by the first. So a
 * round plays the game twice, once in each order. */
static void time_round(struct world_trial *trial, const struct zm_checkpoint *start, int count)
{
    struct zm_checkpoint *here = NULL;
    for (int trial_first = 0; trial_first < 2; trial_first++) {
        zm_rollback(game.zm, start);
        bool goes_on = true;
        for (int i = 0; i < count && goes_on; i++) {
            take(&here);
            struct times *times = &best[trial_first][i];
            if (trial_first)
                keep_least(&times->trial, time_trial(trial, here, commands[i]));
            keep_least(&times->turn, time_turn(commands[i], &goes_on));
            if (!trial_first)
                keep_least(&times->trial, time_trial(trial, here, commands[i]));

            size_t size;
            const uint8_t *tried = zm_dynamic_memory(world_trial_machine(trial), &size);
            if (goes_on && memcmp(tried, zm_dynamic_memory(game.zm, &size), size) != 0)
                give_up("a trial did not end as its turn did");
        }
    }
    zm_checkpoint_free(here);
}

static void print_means(void)
{
    struct times sum = { 0 };
    int played = 0;
    for (int order = 0; order < 2; order++) {
        for (int i = 0; i < MAX_COMMANDS && best[order][i].turn > 0; i++, played++) {
            sum.turn += best[order][i].turn;
            sum.trial += best[order][i].trial;
        }
    }
    printf("turn %f\ntrial %f\n", sum.turn * 1000 / played, sum.trial * 1000 / played);
}

static void time_checkpoints(struct zm_checkpoint **checkpoint)
{
    void *(*volatile copy)(void *, const void *, size_t) = memcpy; /* So that it is really done. */
    static uint8_t spare[0x10000];
    size_t size;
    const uint8_t *memory = zm_dynamic_memory(game.zm, &size);
    for (int round = 0; round < ROUNDS; round++) {
        const double began = now();
        for (int i = 0; i < REPEATS; i++)
            copy(spare, memory, size);
        const double copied = now();
        for (int i = 0; i < REPEATS; i++) {
            take(checkpoint);
            zm_rollback(game.zm, *checkpoint);
        }
        printf("copy %f\ncheckpoint %f\n", (copied - began) * 1000 / REPEATS,
               (now() - copied) * 1000 / REPEATS);
    }
}

int main(int argc, char **argv)
{
    struct story_file file;
    struct zm_error err;
    if (argc != 2 || !story_file_open(&file, argv[1], &err))
        give_up(argc == 2 ? err.message : "usage: trials STORY <COMMANDS");
    int count = 0;
    for (; count < MAX_COMMANDS && fgets(commands[count], sizeof commands[0], stdin); count++)
        commands[count][strcspn(commands[count], "\r\n")] = '\0';

    const struct zm_setup setup = { .host = &unseen_host,
                                    .context = &game,
                                    .display = { .columns = 80, .rows = 24 },
                                    .repeatable = true,
                                    .seed = 1,
                                    .keeps_no_undo = true };
    struct world_trial *trial = world_trial_new(&file.story, NULL);
    game.zm = zm_new(&file.story, &setup, &err);
    if (!trial || !game.zm)
        give_up("out of memory");
    unseen_screen_reset(&game);
    if (count == 0 || !run_to_prompt())
        give_up("the story does not get a command");

    struct zm_checkpoint *start = NULL;
    time_checkpoints(&start);
    for (int round = 0; round < ROUNDS; round++)
        time_round(trial, start, count);
    print_means();
    zm_checkpoint_free(start);
    world_trial_free(trial);
    zm_free(game.zm);
    story_file_close(&file);
    return 0;
}
