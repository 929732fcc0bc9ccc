/* Plays the demo for a long time as the full-screen player would, for bench.py. Prints a name and
 * a figure on each line. */
#include <stdio.h>
#include <stdlib.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/session/session.h"
#include "tests/bench/gauges.h"

enum { EARLY = 10000, LATE = 100000, ROUNDS = 21, TURNS_PER_ROUND = 60, TURNS_PER_AUTOSAVE = 200 };

static void run(struct session *session)
{
    enum session_state state;
    while ((state = session_run(session)) <= SESSION_MORE)
        if (state == SESSION_MORE)
            session_press(session, ' ');
    if (state != SESSION_WANTS_LINE)
        give_up("the story does not want a command");
}

static void play(struct session *session, int turns)
{
    static const char *const commands[] = { "look", "inventory", "wait" };
    for (int turn = 0; turn < turns; turn++) {
        session_answer(session, commands[turn % 3]);
        run(session);
    }
}

/* A player keeps the place at every prompt, which also empties the log of play into its file. Doing
 * that so often here would take minutes. */
static void play_long(struct session *session, int turns)
{
    for (int played = 0; played < turns; played += TURNS_PER_AUTOSAVE) {
        play(session, TURNS_PER_AUTOSAVE);
        session_keep_place(session);
        session_wait_for_place(session);
    }
}

static struct session *start(const struct story_file *file)
{
    const struct session_frontend frontend = {
        .display = { .columns = 80, .rows = 24 },
        .metrics = &cell_metrics,
        .mode = SESSION_FULL_SCREEN,
    };
    struct zm_error err;
    struct session *session = session_new(
        file, &(struct play_options){ .seeded = true, .seed = 1, .fresh = true }, &frontend, &err);
    if (!session)
        give_up(err.message);
    for (enum session_state state; (state = session_run(session)) != SESSION_WANTS_LINE;)
        if (state >= SESSION_LAST_PAGE)
            give_up("the story ends at once");
        else if (state != SESSION_RUNNING)
            session_press(session, ' ');
    return session;
}

/* The two take turns, so that they meet the same load. */
static void time_turns(struct session *early, struct session *late)
{
    for (int round = 0; round < 2 * ROUNDS; round++) {
        const double began = milliseconds(CLOCK_PROCESS_CPUTIME_ID);
        play(round % 2 ? late : early, TURNS_PER_ROUND);
        printf("%s-turn %f\n", round % 2 ? "late" : "early",
               (milliseconds(CLOCK_PROCESS_CPUTIME_ID) - began) / TURNS_PER_ROUND);
    }
}

static void time_autosaves(struct session *session)
{
    for (int round = 0; round < ROUNDS; round++) {
        play(session, 1);
        const double began = milliseconds(CLOCK_MONOTONIC);
        session_keep_place(session);
        printf("autosave %f\n", milliseconds(CLOCK_MONOTONIC) - began);
        session_wait_for_place(session);
    }
    struct zm_buffer snapshot = { 0 };
    session_capture(session, &snapshot);
    printf("autosave-bytes %zu\n", snapshot.size);
    zm_buffer_free(&snapshot);
}

int main(int argc, char **argv)
{
    struct story_file file;
    struct zm_error err;
    if (argc != 2 || !story_file_open(&file, argv[1], &err))
        give_up(argc == 2 ? err.message : "usage: long-play DEMO");

    struct session *late = start(&file);
    play_long(late, EARLY);
    printf("early-memory %f\n", resident_megabytes());
    play_long(late, LATE - EARLY);
    printf("late-memory %f\n", resident_megabytes());

    struct session *early = start(&file);
    play_long(early, EARLY);
    time_turns(early, late);
    time_autosaves(late);
    session_free(early);
    session_free(late);
    story_file_close(&file);
    return 0;
}
