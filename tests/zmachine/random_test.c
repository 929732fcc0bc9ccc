/* The numbers here come from the formula of Frotz's generator, which --seed promises. */
#include "tests/zmachine/vm_rig.h"

#define DRAW "random 1000 -> sp; show sp;"
#define DRAWS DRAW DRAW DRAW

START_TEST(a_seed_gives_the_sequence_of_frotz)
{
    expect(play(5, DRAWS), "1 347 131 ");
    setup.seed = 42;
    expect(play(5, DRAWS), "545 57 926 ");
}
END_TEST

START_TEST(random_0_and_a_restart_begin_the_seeded_sequence_again)
{
    setup.seed = 42;
    expect(play(5, DRAWS "random 0 -> sp; show sp;" DRAWS), "545 57 926 0 545 57 926 ");
    play(5, DRAWS "read_char -> g0; restart");
    expect(press(' '), "[restarted]545 57 926 ");
}
END_TEST

START_TEST(a_story_may_seed_the_generator_or_make_it_count)
{
    setup.repeatable = _i;
    expect(play(5, "random -1000 -> sp; show sp;" DRAWS), "0 626 63 796 ");
    expect(play(5, "random -4 -> g0;" DRAWS DRAWS), "1 2 3 4 1 2 ");
    expect(play(5, "random -999 -> g0;" DRAWS), "1 2 3 ");
}
END_TEST

START_TEST(with_no_seed_random_0_never_replays_the_numbers)
{
    setup.repeatable = false;
    char *halves = strdup(play(5, DRAWS "new_line; random 0 -> g0;" DRAWS)), *second = halves;
    const char *first = strsep(&second, "\n");
    ck_assert_str_ne(first, second);
    free(halves);
}
END_TEST

START_TEST(with_no_seed_a_die_is_fair)
{
    setup.repeatable = false;
    play(5, "Roll: random 6 -> sp; add sp 15 -> sp; inc sp; inc_chk &g9 5999 ?~Roll");
    for (int face = 0; face < 6; face++)
        ck_assert_int_lt(abs(read_be16(rig.zm->memory + GLOBALS + 2 * face) - 1000), 120);
}
END_TEST

void add_random_tests(TCase *tests)
{
    tcase_add_test(tests, a_seed_gives_the_sequence_of_frotz);
    tcase_add_test(tests, random_0_and_a_restart_begin_the_seeded_sequence_again);
    tcase_add_loop_test(tests, a_story_may_seed_the_generator_or_make_it_count, 0, 2);
    tcase_add_test(tests, with_no_seed_random_0_never_replays_the_numbers);
    tcase_add_test(tests, with_no_seed_a_die_is_fair);
}
