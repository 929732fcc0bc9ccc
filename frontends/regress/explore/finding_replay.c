#include "frontends/regress/explore/finding_replay.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/regress/script/screens_writer.h"

enum { MAX_PASSED_PROMPTS = 100, UNNAMED_CALLS = 3 };

/* With symbols, a backtrace starts at the author's line. Without, an error starts in Inform's own
 * routines, so it takes a few calls to tell one from another. Values of locals are left out. */
static uint64_t identify(enum finding_kind kind, const char *backtrace)
{
    const bool is_named = string_starts_with(backtrace, "  in ");
    uint64_t hash = kind;
    for (int calls = kind == FINDING_LOOP                ? 0
                     : is_named || kind != FINDING_ERROR ? 1
                                                         : UNNAMED_CALLS;
         calls > 0 && *backtrace; calls--) {
        for (; *backtrace && *backtrace != '\n' && !string_starts_with(backtrace, " (");
             backtrace++)
            hash = hash * 1000003 + (uint8_t)*backtrace;
        const char *next = strstr(backtrace, "\n  from");
        backtrace = next ? next + 1 : "";
    }
    return hash;
}

static void add_finding(struct replay *replay, enum finding_kind kind, const char *message,
                        const char *backtrace)
{
    const size_t path = strlen(replay->setup->story);
    if (string_starts_with(message, replay->setup->story) && message[path] == ':')
        message = string_skip_blanks(message + path + 1);
    if (string_starts_with(message, "warning: "))
        message += strlen("warning: ");
    replay->findings =
        array_grow(replay->findings, replay->finding_count, sizeof *replay->findings);
    replay->findings[replay->finding_count++] = (struct finding){
        kind,
        identify(kind, backtrace),
        string_copy(message, strlen(message)),
        string_copy(backtrace, strlen(backtrace)),
        replay->lines,
        replay->steps.size,
    };
}

/* A NULL line starts the story. */
static void act(struct replay *replay, const char *line)
{
    struct zm_error err;
    if (!sandbox_enter(&replay->box, &err))
        exit((int)options_report_error(EXIT_UNUSABLE, err.message));
    const bool done =
        line ? headless_answer(replay->player, line, &err) : headless_begin(replay->player, &err);
    for (const char *message, *calls; headless_take_warning(replay->player, &message, &calls);) {
        const bool is_error = strstr(message, ": warning: Programming error") != NULL;
        if (is_error || replay->setup->strict)
            add_finding(replay, is_error ? FINDING_ERROR : FINDING_WARNING, message, calls);
    }
    if (!done && err.kind == ZM_ERROR_NO_MEMORY)
        memory_check(NULL);
    if (!done) {
        struct zm_buffer calls = { 0 };
        headless_backtrace(replay->player, &calls);
        add_finding(replay, headless_has_faulted(replay->player) ? FINDING_FAULT : FINDING_LOOP,
                    err.message, string_of(&calls));
        zm_buffer_free(&calls);
    }
    replay->has_stopped = !done || headless_has_ended(replay->player);
    if (!sandbox_leave(&replay->box, &err))
        exit((int)options_report_error(EXIT_UNUSABLE, err.message));
}

bool replay_begin(struct replay *replay, const struct headless_setup *setup, struct zm_error *err)
{
    *replay = (struct replay){ .setup = setup };
    struct headless_setup played = *setup;
    played.strict = played.confined = true;
    if (!sandbox_create(&replay->box, err))
        return false;
    sandbox_adopt(&replay->box);
    replay->player = headless_new(&played, err);
    if (replay->player)
        act(replay, NULL);
    else
        sandbox_remove(&replay->box);
    return replay->player != NULL;
}

static void answer(struct replay *replay, const char *line)
{
    screens_write_command(line, &replay->steps);
    act(replay, line);
}

/* This is what a trial does. */
bool replay_reach_prompt(struct replay *replay)
{
    for (int i = 0; i < MAX_PASSED_PROMPTS && !replay->has_stopped; i++) {
        if (headless_wants_command(replay->player))
            return true;
        answer(replay, headless_wants_key(replay->player) ? " " : "[27]");
    }
    return false;
}

void replay_line(struct replay *replay, struct replay_line line)
{
    if (line.is_command ? !replay_reach_prompt(replay) : replay->has_stopped)
        return;
    replay->lines++;
    answer(replay, line.text);
}

void replay_release(struct replay *replay)
{
    headless_free(replay->player);
    sandbox_remove(&replay->box);
    for (size_t i = 0; i < replay->finding_count; i++) {
        free(replay->findings[i].message);
        free(replay->findings[i].backtrace);
    }
    free(replay->findings);
    zm_buffer_free(&replay->steps);
}
