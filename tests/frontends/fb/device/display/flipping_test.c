/* Frames reach the screen whole, with no waiting and little copying. */
#include "tests/frontends/fb/device/display/display_rig.h"

enum { WHITE = 0xFFFFFF, RED = 0xFF0000, BLUE = 0x0000FF };

static void refresh(struct pretend_card *card)
{
    card->flip_is_done = true;
    rig_pass_time(0);
    ck_assert_int_eq(active_display_fd(&rig_active), -1);
}

START_TEST(the_buffer_on_the_screen_is_never_drawn_on)
{
    struct pretend_card *card = rig_card_with_screen();
    card->counts_refreshes = card->takes_damage = _i;
    ck_assert(rig_start("auto"));
    uint32_t shown[64] = { 0 };
    uint64_t seed = 1;
    for (uint32_t colour = 1; colour <= 50; colour++) {
        const int x = (int)pick(&seed, 56);
        ck_assert(rig_paint(x, 8, colour));
        ck_assert(!rig_paint(x, 8, colour));
        ck_assert_int_ge(active_display_fd(&rig_active), 0);
        for (int i = 0; i < 64; i++)
            ck_assert_int_eq(pretend_card_pixel(card, i), shown[i]);
        refresh(card);
        for (int i = x; i < x + 8; i++)
            shown[i] = colour;
    }
    ck_assert(card->flips == 50 && card->damaged_pixels == 0);
}
END_TEST

START_TEST(a_flip_copies_only_two_frames_changes)
{
    struct pretend_card *card = rig_card_with_screen();
    ck_assert(rig_start("auto"));
    for (int frame = 0; frame < 5; frame++) {
        ck_assert(rig_paint(0, frame ? 1 : 64, WHITE));
        refresh(card);
        if (frame == 2) /* A mark that a needless copy would wipe. */
            ((uint32_t *)rig_active.display->pixels)[1] = RED;
    }
    ck_assert_int_eq(pretend_card_pixel(card, 1), RED);
}
END_TEST

START_TEST(a_display_that_copies_is_told_only_what_changed)
{
    struct pretend_card *card = rig_card_with_screen();
    card->takes_damage = true;
    ck_assert(rig_start("auto") && rig_paint(0, 3, RED) && rig_paint(10, 2, BLUE));
    ck_assert(card->flips == 0 && card->damaged_pixels == 5);
    ck_assert_int_eq(pretend_card_pixel(card, 10), BLUE);
}
END_TEST

START_TEST(a_refused_flip_loses_no_frame)
{
    struct pretend_card *card = rig_card_with_screen();
    ck_assert(rig_start("auto") && rig_paint(0, 64, WHITE));
    refresh(card);
    card->refuses_flips = true;
    ck_assert(rig_paint(0, 1, RED) && rig_paint(1, 1, BLUE));
    ck_assert_int_eq(pretend_card_pixel(card, 0), RED);
    ck_assert_int_eq(pretend_card_pixel(card, 1), BLUE);
    ck_assert_int_eq(pretend_card_pixel(card, 2), WHITE);
}
END_TEST

START_TEST(a_flip_that_never_ends_has_the_display_opened_again)
{
    rig_card_with_screen();
    ck_assert(rig_start("auto") && rig_paint(0, 64, WHITE));
    ck_assert(!rig_pass_time(1000));
    ck_assert(rig_pass_time(5000));
    ck_assert(rig_paint(0, 64, WHITE));
}
END_TEST

void add_flipping_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_buffer_on_the_screen_is_never_drawn_on, 0, 2);
    tcase_add_test(tests, a_flip_copies_only_two_frames_changes);
    tcase_add_test(tests, a_display_that_copies_is_told_only_what_changed);
    tcase_add_test(tests, a_refused_flip_loses_no_frame);
    tcase_add_test(tests, a_flip_that_never_ends_has_the_display_opened_again);
}
