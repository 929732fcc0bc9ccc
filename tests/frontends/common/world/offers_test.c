/* What is offered, and what is suggested for a word that the story lacks. */
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/spelling.h"
#include "tests/frontends/common/world/world_rig.h"

/* The viper cannot be taken and lived with, and the lever faults, loops, restarts and quits. The
 * panel is there, but has not been shown. */
START_TEST(only_what_was_shown_does_something_and_is_safe_is_offered)
{
    world_rig_open(MANSION);
    ck_assert_str_eq(offers_text(), "north, examine door, examine box, open box, examine lamp, "
                                    "take lamp, turn on lamp, examine viper, examine lever");
}
END_TEST

START_TEST(offers_follow_what_has_happened)
{
    world_rig_open(MANSION);
    world_rig_play("open box\ntake lamp\nturn on lamp\n");
    assert_contains(offers_text(), "examine box, close box, examine coin, take coin");
    assert_contains(offers_text(), "examine lamp, turn off lamp, drop lamp");
    world_rig_play("north\n");
    ck_assert_str_eq(offers_text(), "east, south, northwest, down, examine ladder, examine sofa, "
                                    "enter sofa, examine lamp, turn off lamp, drop lamp, listen");
}
END_TEST

START_TEST(a_question_gets_yes_and_no_and_the_end_gets_nothing)
{
    world_rig_open(MANSION);
    world_rig_play("ponder\n");
    ck_assert_str_eq(offers_text(), "yes, no");
    world_rig_play("no\nquit\n");
    ck_assert_str_eq(offers_text(), "no");
    world_rig_play("no\neast\n");
    ck_assert_str_eq(offers_text(), "");
}
END_TEST

START_TEST(the_size_of_a_slice_changes_nothing)
{
    world_rig_open(MANSION);
    char *whole = strdup(offers_text());
    world_rig_close();
    played.is_hasty = true;
    world_rig_open(MANSION);
    uint64_t seed = 5;
    int slices = 0;
    while (world_think(played.world, WORLD_OFFERS, 1 + (int32_t)pick(&seed, 3000)))
        slices++;
    ck_assert_int_gt(slices, 1000);
    ck_assert_str_eq(offers_text(), whole);
    free(whole);
}
END_TEST

START_TEST(each_language_has_its_own_words)
{
    static const char *const stories[][3] = {
        { STORY("world/english.z5"), "north, examine stone, take stone", "north\n" },
        { STORY("world/german.z5"), "norden, untersuche schlüssel, nimm schlüssel", "norden\n" },
        { STORY("world/french.z5"), "nord, examiner épée, prendre épée", "nord\n" },
        { STORY("world/spanish.z5"), "norte, examina piedra, coge piedra", "norte\n" },
        { STORY("world/swedish.z5"), "norr, undersök sten, ta sten", "norr\n" },
        { STORY("world/russian-rooms.z5"), "север, осмотреть лампа, взять лампа", "СЕВЕР\n" },
    };
    world_rig_open(stories[_i][0]);
    ck_assert_str_eq(offers_text(), stories[_i][1]);
    world_rig_play(stories[_i][2]);
    ck_assert_str_eq(map_text(), "Lower Field: north>Upper Field\n*Upper Field: ?south\n");
}
END_TEST

START_TEST(a_slip_is_mended_but_nothing_is_given_away)
{
    static const char *const slips[][2] = {
        { "Take the lmap, please\n", "Take the lamp, please" },
        { "exmaine box\n", "examine box" },
        { "unlcok door\n", "unlock door" },
        { "nroth\n", "north" },
        { "open pnael\n", NULL },
        { "open panel\nclose pnael\n", "close panel" },
        { "frobnicate\n", NULL },
        { "take sofa\n", NULL },
    };
    world_rig_open(MANSION);
    world_rig_play(slips[_i][0]);
    ck_assert_pstr_eq(world_correction(played.world), slips[_i][1]);
    ck_assert(world_was_refused(played.world));
    world_rig_play("take lamp\n");
    ck_assert(!world_correction(played.world) && !world_was_refused(played.world));
}
END_TEST

START_TEST(slips_are_counted_in_letters)
{
    ck_assert_int_eq(spelling_slips("Лампа", "лмапа"), 1);
    ck_assert_int_eq(spelling_slips("lantern", "latnerns"), 2);
    ck_assert_int_eq(spelling_slips("", "box"), 3);
    ck_assert_int_eq(spelling_slips("BOX", "box"), 0);
}
END_TEST

void add_offers_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, world_rig_close);
    tcase_add_test(tests, only_what_was_shown_does_something_and_is_safe_is_offered);
    tcase_add_test(tests, offers_follow_what_has_happened);
    tcase_add_test(tests, a_question_gets_yes_and_no_and_the_end_gets_nothing);
    tcase_add_test(tests, the_size_of_a_slice_changes_nothing);
    tcase_add_loop_test(tests, each_language_has_its_own_words, 0, 6);
    tcase_add_loop_test(tests, a_slip_is_mended_but_nothing_is_given_away, 0, 8);
    tcase_add_test(tests, slips_are_counted_in_letters);
}
