/* Random play is the same, byte for byte, with no world and with trials that are cut off at random.
 * TRACE_STORY names a story to play in place of ours. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/frontends/common/session/game.h"

enum { TURNS = 80, SEEDS = 8 };

static const char *const stories[] = { STORY("session/estate.z3"), STORY("session/estate.z5"),
                                       STORY("session/estate.z6"), DEMO };

static const char *const commands[] = {
    "n",
    "s",
    "e",
    "w",
    "u",
    "d",
    "n",
    "s",
    "look",
    "wait",
    "take lamp",
    "drop lamp",
    "x lamp",
    "take lmap",
    "",
    "ask",
    "pause",
    "yes",
    "/undo",
    "/undo",
    "/redo",
    "/restart",
    "save\nkept\ny",
    "restore\nkept",
};

static void add_file(const char *path, struct zm_buffer *trace)
{
    size_t size = 0;
    char *bytes = exists(path) ? slurp(path, &size) : NULL;
    zm_buffer_format(trace, "%zu bytes", size);
    if (bytes)
        zm_buffer_append(trace, bytes, size);
    free(bytes);
    unlink(path);
}

/* Returns whether they were cut off. */
static bool run_some_trials(uint64_t *seed)
{
    struct world *world = session_world(game->session);
    for (uint32_t slices = pick(seed, 3) ? pick(seed, 6) : 400; slices > 0; slices--)
        if (pick(seed, 2))
            session_think(game->session);
        else if (session_has_trials(game->session))
            world_think(world, WORLD_OFFERS, 1 + (int32_t)pick(seed, 200));
    return session_has_trials(game->session);
}

/* A snapshot has the memory, the stack, the random numbers, the story's own undo, the sounds and
 * the screen with its scrollback. Returns how many times trials were cut off. */
static int trace_play(const char *story, uint64_t seed, bool has_trials, struct zm_buffer *trace)
{
    uint64_t cuts = seed;
    int cut_off = 0;

    /* With a dialog for saves, the times of day at which they were made stay off the screen. */
    start(game, .story = story, .columns = 50, .rows = 12,
          .options = { .seeded = true,
                       .seed = (uint32_t)seed,
                       .transcript = "transcript",
                       .no_world = !has_trials,
                       .wants_offers = true,
                       .chooses_saves = true });
    for (int turn = 0; turn < TURNS && !session_has_stopped(game->state); turn++) {
        for (const char *key = commands[pick(&seed, COUNT(commands))];; key++) {
            while (game->state == SESSION_MORE)
                press(game, ' ');
            cut_off += run_some_trials(&cuts);
            press(game, *key && *key != '\n' ? (uint32_t)*key : PRESS_ENTER);
            if (!*key)
                break;
        }
        run_some_trials(&cuts);
        session_capture(game->session, trace);
        zm_buffer_format(trace, "state %d, %d bleeps", game->state, game->bleeps);
    }
    while (session_undo(game->session)) {
        run(game);
        session_capture(game->session, trace);
    }
    add_file(in_story_folder(game, "kept.qzl"), trace);
    add_file(in_story_folder(game, "DIARY.AUX"), trace);
    close_game(game);
    add_file("transcript", trace);
    ck_assert_msg(system("test -z \"$(find . -type f)\"") == 0, "a file was left"); /* NOLINT */
    return cut_off;
}

START_TEST(trials_leave_no_trace)
{
    const char *story =
        getenv("TRACE_STORY") ? getenv("TRACE_STORY") : stories[_i % COUNT(stories)];
    struct zm_buffer without = { 0 }, with = { 0 };
    trace_play(story, (uint64_t)_i + 1, false, &without);
    ck_assert_int_gt(trace_play(story, (uint64_t)_i + 1, true, &with), 0);
    ck_assert(!with.failed && !without.failed);
    ck_assert_uint_eq(with.size, without.size);
    ck_assert(memcmp(with.bytes, without.bytes, with.size) == 0);
    zm_buffer_free(&with);
    zm_buffer_free(&without);
}
END_TEST

void add_no_trace_tests(TCase *tests)
{
    tcase_add_loop_test(tests, trials_leave_no_trace, 0, SEEDS * COUNT(stories));
}
