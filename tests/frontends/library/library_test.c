/* Links with the shared library, as a user's program does. */
#include <stdlib.h>
#include <string.h>

#include "frontends/library/millipoint.h"
#include "tests/support/support.h"

enum { PLENTY = 100000000 };

static struct millipoint *opened(const char *path)
{
    size_t size;
    char *story = slurp(path, &size);
    struct millipoint *game = millipoint_open(story, size, 20, 4, 1);
    free(story);
    return game;
}

static enum millipoint_state say(struct millipoint *game, const char *input)
{
    millipoint_run(game, PLENTY);
    ck_assert(millipoint_send(game, input));
    return millipoint_run(game, PLENTY);
}

START_TEST(a_version_6_story_plays_and_its_state_can_be_copied)
{
    struct millipoint *game = opened(STORY("session/panes.z6"));
    size_t size;
    say(game, "status");
    void *state = millipoint_copy_state(game, &size);
    say(game, "blank");
    ck_assert(millipoint_restore_state(game, state, size));
    ck_assert_int_eq(say(game, "count"), MILLIPOINT_WANTS_LINE);
    ck_assert_str_eq(millipoint_text(game), "Count 1.\n>");
    ck_assert_str_eq(millipoint_screen(game), "Attic\n>count\nCount 1.\n>\n");
    free(state);
    millipoint_close(game);
}
END_TEST

START_TEST(the_text_is_unwrapped_and_the_screen_is_wrapped)
{
    struct millipoint *game = opened(STORY("session/errands.z5"));
    ck_assert_int_eq(say(game, "prose"), MILLIPOINT_WANTS_LINE);
    ck_assert_str_eq(millipoint_text(game), "The quick brown fox jumps over the lazy dog.\n>");
    ck_assert_str_eq(millipoint_screen(game),
                     "The quick brown fox\njumps over the lazy\ndog.\n>\n");
    ck_assert_int_eq(say(game, "key"), MILLIPOINT_WANTS_KEY);
    say(game, "[129]");
    ck_assert_str_eq(millipoint_text(game), "Key 129.\n>");
    ck_assert_int_eq(say(game, "bye"), MILLIPOINT_ENDED);
    ck_assert(!millipoint_send(game, "more"));
    millipoint_close(game);
}
END_TEST

START_TEST(a_state_moves_between_games_and_revives_one_that_failed)
{
    struct millipoint *one = opened(STORY("session/errands.z5"));
    struct millipoint *other = opened(STORY("session/errands.z5"));
    size_t size;
    say(one, "count");
    void *state = millipoint_copy_state(one, &size);
    ck_assert_int_eq(say(other, "crash"), MILLIPOINT_FAILED);
    assert_contains(millipoint_error(other), "division by zero");

    ck_assert(!millipoint_restore_state(other, state, size / 2));
    ck_assert(millipoint_restore_state(other, state, size));
    say(one, "count");
    say(other, "count");
    ck_assert_str_eq(millipoint_text(other), "Count 2.\n>");
    ck_assert_str_eq(millipoint_screen(other), millipoint_screen(one));
    free(state);
    millipoint_close(one);
    millipoint_close(other);
}
END_TEST

START_TEST(a_story_gets_no_files)
{
    struct millipoint *game = opened(STORY("session/errands.z5"));
    static const char *const cases[][2] = { { "save", "Save 0.\n>" },
                                            { "put x", "Put 0.\n>" },
                                            { "script", "Script 0.\n>" } };
    for (size_t i = 0; i < COUNT(cases); i++) {
        say(game, cases[i][0]);
        ck_assert_str_eq(millipoint_text(game), cases[i][1]);
    }
    millipoint_close(game);
}
END_TEST

START_TEST(the_budget_interrupts_a_long_run)
{
    struct millipoint *game = opened(BUILD_DIR "/tests/bench/workloads.z5");
    millipoint_run(game, PLENTY);
    millipoint_send(game, "sieve");
    ck_assert_int_eq(millipoint_run(game, 100000), MILLIPOINT_RUNNING);
    ck_assert_ptr_null(millipoint_copy_state(game, &(size_t){ 0 }));
    ck_assert_str_eq(millipoint_error(game), "the story is not waiting for input");
    millipoint_close(game);
}
END_TEST

START_TEST(what_is_no_story_makes_a_game_that_has_failed)
{
    struct millipoint *game = millipoint_open("", 0, 80, 24, 0);
    ck_assert_int_eq(millipoint_run(game, PLENTY), MILLIPOINT_FAILED);
    ck_assert(!millipoint_send(game, "look") && !millipoint_restore_state(game, "", 0));
    ck_assert_str_eq(millipoint_screen(game), "");
    assert_contains(millipoint_error(game), "empty");
    millipoint_close(game);
}
END_TEST

START_TEST(a_state_with_any_byte_damaged_is_refused)
{
    struct millipoint *game = opened(STORY("session/errands.z5"));
    size_t size;
    say(game, "count");
    uint8_t *state = millipoint_copy_state(game, &size);
    say(game, "count");
    for (size_t i = 0; i < size; i++) {
        state[i] ^= 1;
        ck_assert(!millipoint_restore_state(game, state, size));
        state[i] ^= 1;
    }
    assert_contains(millipoint_error(game), "damaged");
    say(game, "count");
    ck_assert_str_eq(millipoint_text(game), "Count 3.\n>");
    free(state);
    millipoint_close(game);
}
END_TEST

START_TEST(a_state_of_format_1_still_opens)
{
    struct millipoint *game = opened(SOURCE_DIR "/tests/fixtures/errands.z5");
    size_t size;
    char *state = slurp(SOURCE_DIR "/tests/fixtures/autosave-format-1", &size);
    ck_assert(millipoint_restore_state(game, state, size));
    say(game, "nt");
    ck_assert_str_eq(millipoint_text(game), "Count 3.\n>");
    free(state);
    millipoint_close(game);
}
END_TEST

static void add_tests(TCase *tests)
{
    tcase_add_test(tests, a_version_6_story_plays_and_its_state_can_be_copied);
    tcase_add_test(tests, the_text_is_unwrapped_and_the_screen_is_wrapped);
    tcase_add_test(tests, a_state_moves_between_games_and_revives_one_that_failed);
    tcase_add_test(tests, a_story_gets_no_files);
    tcase_add_test(tests, the_budget_interrupts_a_long_run);
    tcase_add_test(tests, what_is_no_story_makes_a_game_that_has_failed);
    tcase_add_test(tests, a_state_with_any_byte_damaged_is_refused);
    tcase_add_test(tests, a_state_of_format_1_still_opens);
}

int main(void)
{
    return run_test_groups("library", &(struct test_group){ "library", add_tests }, 1);
}
