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

static struct millipoint *opened_with(const char *path, uint32_t seed, unsigned features)
{
    size_t size;
    char *story = slurp(path, &size);
    struct millipoint *game = millipoint_open_with(story, size, 30, 8, seed, features);
    free(story);
    millipoint_run(game, PLENTY);
    return game;
}

START_TEST(a_state_brings_its_own_random_numbers)
{
    struct millipoint *first = opened_with(STORY("session/dice.z5"), 1, 0);
    struct millipoint *second = opened_with(STORY("session/dice.z5"), 2, 0);
    ck_assert_str_ne(millipoint_text(first), millipoint_text(second));
    size_t size;
    void *state = millipoint_copy_state(first, &size);
    ck_assert(millipoint_restore_state(second, state, size));
    for (int roll = 0; roll < 3; roll++) {
        say(first, "");
        say(second, "");
        ck_assert_str_eq(millipoint_text(first), millipoint_text(second));
    }
    free(state);
    millipoint_close(first);
    millipoint_close(second);
}
END_TEST

START_TEST(plain_text_has_a_menu_and_then_only_its_new_item)
{
    struct millipoint *game = opened_with(STORY("session/menus.z5"), 1, 0);
    ck_assert_int_eq(say(game, "pointer"), MILLIPOINT_WANTS_KEY);
    ck_assert_str_eq(millipoint_text(game), "");
    ck_assert_str_eq(millipoint_plain_text(game), "  > Tea\n    Cake\n");
    say(game, "[130]");
    ck_assert_str_eq(millipoint_plain_text(game), "  > Cake\n");
    say(game, "q");
    say(game, "wait");
    ck_assert_str_eq(millipoint_plain_text(game), " Hall    Moves:  1\n>");
    millipoint_close(game);
}
END_TEST

START_TEST(the_json_has_colours_only_if_they_were_offered)
{
    struct millipoint *game = opened_with(STORY("sheet/colours.z5"), 1, _i ? MILLIPOINT_COLOUR : 0);
    ck_assert_int_eq(strstr(millipoint_screen_json(game), "\"foreground\": \"red\"") != NULL, _i);
    millipoint_close(game);
}
END_TEST

START_TEST(the_json_has_the_cursor_and_the_split)
{
    struct millipoint *game = opened_with(STORY("session/menus.z5"), 1, 0);
    assert_contains(millipoint_screen_json(game),
                    "\"cursor\": {\"row\": 3, \"column\": 2},\n  \"upper_rows\": 1,");
    assert_contains(
        millipoint_screen_json(game),
        "\"text\": \"H\", \"font\": 1, \"bold\": false, \"italic\": false, \"reverse\": true");
    millipoint_close(game);
}
END_TEST

START_TEST(time_passes_as_far_as_the_next_timer)
{
    struct millipoint *game = opened_with(STORY("session/errands.z5"), 1, MILLIPOINT_TIMERS);
    ck_assert_int_eq(millipoint_pass_time(game, 5000), 5000);
    say(game, "clock");
    ck_assert_int_eq(millipoint_pass_time(game, 400), 400);
    ck_assert_str_eq(millipoint_text(game), "Go: ");
    ck_assert_int_eq(millipoint_pass_time(game, 5000), 600);
    ck_assert_int_eq(millipoint_pass_time(game, 1), -1);
    ck_assert_int_eq(millipoint_run(game, PLENTY), MILLIPOINT_WANTS_LINE);
    ck_assert_int_eq(millipoint_pass_time(game, 5000), 1000);
    millipoint_close(game);
}
END_TEST

START_TEST(literal_input_has_no_key_codes_and_no_line_is_dropped)
{
    struct millipoint *game = opened_with(STORY("session/oldtimer.z3"), 1, 0);
    ck_assert(millipoint_send_literal(game, "a[8]b"));
    millipoint_run(game, PLENTY);
    assert_contains(millipoint_text(game), "got: a[8]b.");
    say(game, "a[8]b\r\n");
    assert_contains(millipoint_text(game), "got: b.");
    ck_assert(!millipoint_send(game, "look\nwait"));
    assert_contains(millipoint_error(game), "text after a newline");
    say(game, "look");
    assert_contains(millipoint_text(game), "Turn 3 got: look.");
    millipoint_close(game);
}
END_TEST

START_TEST(memory_is_the_storys_as_it_stands)
{
    struct millipoint *game = opened_with(STORY("session/oldtimer.z3"), 1, 0);
    size_t size;
    const uint8_t *memory = millipoint_memory(game, &size);
    ck_assert_uint_eq(size, memory[0x0E] << 8 | memory[0x0F]);
    const uint8_t *moves = memory + (memory[0x0C] << 8 | memory[0x0D]) + 5; /* The third global. */
    say(game, "wait");
    say(game, "wait");
    ck_assert_uint_eq(*moves, 2);
    millipoint_close(game);
}
END_TEST

START_TEST(a_quetzal_save_goes_out_and_comes_in)
{
    struct millipoint *game = opened_with(STORY("session/errands.z5"), 1, 0);
    size_t size;
    say(game, "count");
    ck_assert_ptr_null(millipoint_save_quetzal(game, "prose", &size));
    ck_assert_str_eq(millipoint_error(game), "the story did not save");
    char *save = millipoint_save_quetzal(game, _i ? "count\nsave\ncount" : NULL, &size);
    ck_assert_mem_eq(save + 8, "IFZS", 4);
    ck_assert_str_eq(millipoint_text(game), "Count 1.\n>");

    say(game, "crash");
    ck_assert(!millipoint_restore_quetzal(game, save, size - 9));
    ck_assert(millipoint_restore_quetzal(game, save, size));
    say(game, "count");
    ck_assert_str_eq(millipoint_text(game), _i ? "Count 3.\n>" : "Count 2.\n>");
    free(save);
    millipoint_close(game);
}
END_TEST

static struct millipoint *begun(const char *path, int columns, unsigned features)
{
    size_t size;
    char *story = slurp(path, &size);
    struct millipoint *game = millipoint_open_with(story, size, columns, 4, 1, features);
    free(story);
    millipoint_run(game, PLENTY);
    return game;
}

START_TEST(a_rollback_brings_back_the_machine_from_any_state_and_leaves_the_screen)
{
    static const char *const detours[] = {
        "count", "key", "crash", "bye", "top", "preload", "form"
    };
    struct millipoint *game = opened(STORY("session/errands.z5"));
    say(game, "count");
    struct millipoint_checkpoint *checkpoint = millipoint_checkpoint_new(game);
    say(game, "roll");
    char *rolls = strdup(millipoint_text(game));
    say(game, detours[_i]);
    char *screen = strdup(millipoint_screen(game));

    ck_assert(millipoint_rollback(game, checkpoint));
    ck_assert_int_eq(millipoint_run(game, 0), MILLIPOINT_WANTS_LINE);
    ck_assert_str_eq(millipoint_text(game), "");
    if (strcmp(detours[_i], "preload") == 0) /* The unfinished line goes with its prompt. */
        memcpy(strstr(screen, " tom"), "\n", 2);
    ck_assert_str_eq(millipoint_screen(game), screen);
    say(game, "roll");
    ck_assert_str_eq(millipoint_text(game), rolls);
    say(game, "count");
    ck_assert_str_eq(millipoint_text(game), "Count 2.\n>");
    free(rolls);
    free(screen);
    millipoint_close(game);
    millipoint_checkpoint_free(checkpoint);
}
END_TEST

START_TEST(a_checkpoint_is_only_for_games_like_its_own)
{
    struct millipoint *first = opened(STORY("session/errands.z5"));
    ck_assert_ptr_null(millipoint_checkpoint_new(first));
    assert_contains(millipoint_error(first), "not waiting");
    say(first, "count");
    struct millipoint_checkpoint *checkpoint = millipoint_checkpoint_new(first);
    millipoint_close(first);

    enum { GAMES = 4 };
    struct millipoint *games[GAMES] = {
        opened(STORY("session/errands.z5")),
        opened(STORY("session/dice.z5")),
        begun(STORY("session/errands.z5"), 21, 0),
        begun(STORY("session/errands.z5"), 20, MILLIPOINT_COLOUR),
    };
    for (size_t i = 0; i < GAMES; i++) {
        ck_assert(!millipoint_rollback(games[i], NULL));
        ck_assert_int_eq(millipoint_rollback(games[i], checkpoint), i == 0);
        ck_assert_int_eq(say(games[i], "count"), MILLIPOINT_WANTS_LINE);
        if (i != 1)
            ck_assert_str_eq(millipoint_text(games[i]), i == 0 ? "Count 2.\n>" : "Count 1.\n>");
        millipoint_close(games[i]);
    }
    millipoint_checkpoint_free(checkpoint);
}
END_TEST

START_TEST(the_storys_undo_cannot_go_back_into_abandoned_turns)
{
    struct millipoint *game = begun(STORY("memory/thrift.z5"), 20, 0);
    struct millipoint_checkpoint *checkpoint = millipoint_checkpoint_new(game);
    say(game, "mark");
    if (_i)
        ck_assert(millipoint_rollback(game, checkpoint));
    say(game, "back");
    assert_contains(millipoint_text(game), _i ? "No memory." : "Mark 2.");
    millipoint_checkpoint_free(checkpoint);
    millipoint_close(game);
}
END_TEST

START_TEST(the_world_is_kept_on_request_and_a_rollback_draws_no_passage)
{
    struct millipoint *plain = begun(STORY("debug/runtime-errors.z5"), 80, 0);
    struct millipoint *game = begun(STORY("debug/runtime-errors.z5"), 80, MILLIPOINT_WORLD);
    ck_assert_str_eq(millipoint_world_json(plain), "");
    assert_contains(millipoint_error(plain), "MILLIPOINT_WORLD");
    struct millipoint_checkpoint *checkpoint = millipoint_checkpoint_new(game);
    say(plain, "north");
    say(game, "north");
    assert_contains(millipoint_world_json(game), "\"room\": 29,");
    ck_assert_str_eq(millipoint_screen(game), millipoint_screen(plain));

    ck_assert(millipoint_rollback(game, checkpoint));
    const char *json = millipoint_world_json(game);
    assert_contains(json, "\"room\": 26,");
    assert_contains(json, "\"exits\": {\"north\": 29}},");
    assert_contains(json, "\"exits\": {}}\n");
    assert_contains(json, "\"take lamp\"");
    millipoint_checkpoint_free(checkpoint);
    millipoint_close(plain);
    millipoint_close(game);
}
END_TEST

static void add_tests(TCase *tests)
{
    tcase_add_loop_test(
        tests, a_rollback_brings_back_the_machine_from_any_state_and_leaves_the_screen, 0, 7);
    tcase_add_test(tests, a_checkpoint_is_only_for_games_like_its_own);
    tcase_add_loop_test(tests, the_storys_undo_cannot_go_back_into_abandoned_turns, 0, 2);
    tcase_add_test(tests, the_world_is_kept_on_request_and_a_rollback_draws_no_passage);
    tcase_add_test(tests, a_state_brings_its_own_random_numbers);
    tcase_add_test(tests, plain_text_has_a_menu_and_then_only_its_new_item);
    tcase_add_loop_test(tests, the_json_has_colours_only_if_they_were_offered, 0, 2);
    tcase_add_test(tests, the_json_has_the_cursor_and_the_split);
    tcase_add_test(tests, time_passes_as_far_as_the_next_timer);
    tcase_add_test(tests, literal_input_has_no_key_codes_and_no_line_is_dropped);
    tcase_add_test(tests, memory_is_the_storys_as_it_stands);
    tcase_add_loop_test(tests, a_quetzal_save_goes_out_and_comes_in, 0, 2);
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
