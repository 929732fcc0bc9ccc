/* Colour numbers, true colours, and keeping text legible. */
#include "screen/legible.h"
#include "tests/screen/screen_rig.h"

enum { TRUE_CURRENT = -2, TRUE_DEFAULT = -1, ORANGE = 0x021F, ORANGE_RGB = 0xFF8400 };

static void use_many_colours(void)
{
    for (int i = 1; i <= 600; i++)
        screen_set_true_colours(screen, 0x4000 + i, TRUE_CURRENT);
}

static struct screen_ink legible(int foreground, int background, uint32_t paper)
{
    const struct pen pen = { pair_of(foreground, background), FONT_TEXT };
    return screen_legible_ink(screen_ink(screen, pen), paper);
}

START_TEST(current_and_meaningless_numbers_change_nothing)
{
    open_screen(5, 4, 1);
    screen_set_colours(screen, RED, BLUE);
    screen_set_colours(screen, COLOUR_CURRENT, COLOUR_TRANSPARENT);
    screen_set_colours(screen, -1, 200);
    screen_set_true_colours(screen, TRUE_CURRENT, -4);
    print("x");
    ck_assert_int_eq(ink_at(0, 0).foreground.rgb, 0xEF0000);
    ck_assert_int_eq(ink_at(0, 0).background.rgb, 0x006BB5);
}
END_TEST

START_TEST(new_lines_take_the_current_background_without_reverse)
{
    open_screen(5, 3, 2);
    print("\n");
    screen_set_colours(screen, RED, BLUE);
    print_styled(REVERSE, "a\nb");
    assert_backgrounds("|611|\n"
                       "|666|\n");
    assert_styles("|r..|\n"
                  "|r..|\n");
}
END_TEST

START_TEST(true_colours_reach_both_windows)
{
    open_screen(5, 4, 2);
    screen_set_true_colours(screen, ORANGE, 0x0001);
    print_at(0, 0, "x");
    print("x");
    for (int row = 0; row < 2; row++) {
        ck_assert_int_ge(ink_at(row, 0).foreground.number, COLOUR_FIRST_TRUE);
        ck_assert_int_eq(ink_at(row, 0).foreground.rgb, ORANGE_RGB);
        ck_assert_int_eq(ink_at(row, 0).background.rgb, 0x080000);
    }
}
END_TEST

START_TEST(a_standard_true_colour_gets_its_number)
{
    open_screen(5, 4, 1);
    screen_set_colours(screen, BLUE, BLUE);
    screen_set_true_colours(screen, 0x001D, TRUE_DEFAULT);
    print("x");
    ck_assert_int_eq(ink_at(0, 0).foreground.number, RED);
    ck_assert_int_eq(ink_at(0, 0).background.number, COLOUR_DEFAULT);
}
END_TEST

START_TEST(a_full_table_keeps_the_colours_on_the_screen)
{
    open_screen(5, 4, 2);
    screen_set_true_colours(screen, ORANGE, TRUE_CURRENT);
    print("x\n");
    use_many_colours();
    screen_set_true_colours(screen, 0x0001, TRUE_CURRENT);
    print("y");
    ck_assert_int_eq(ink_at(0, 0).foreground.rgb, ORANGE_RGB);
    ck_assert_int_eq(ink_at(1, 0).foreground.rgb, 0x080000);
}
END_TEST

START_TEST(a_full_table_keeps_the_colours_held_back_by_more)
{
    open_screen(5, 4, 3);
    screen_set_paging(screen, true);
    screen_set_true_colours(screen, ORANGE, TRUE_CURRENT);
    print("x");
    screen_set_true_colours(screen, TRUE_DEFAULT, TRUE_CURRENT);
    print("\n\n\n\n\n\n");
    use_many_colours();
    ck_assert_int_eq(ink_at(0, 0).foreground.rgb, ORANGE_RGB);
}
END_TEST

START_TEST(a_reused_colour_leaves_nothing_stale_on_the_display)
{
    open_screen(5, 4, 1);
    screen_set_true_colours(screen, ORANGE, TRUE_CURRENT);
    print("x");
    screen_set_true_colours(screen, TRUE_DEFAULT, TRUE_CURRENT);
    print("\n");
    screen_scroll_view(screen, 1);
    redraw();
    screen_scroll_view(screen, -1);
    use_many_colours();
    screen_scroll_view(screen, 1);
    ck_assert_int_eq(redraw(), -1);
}
END_TEST

START_TEST(with_every_colour_in_use_the_nearest_will_do)
{
    open_screen(5, 80, 4);
    for (int i = 0; i < 240; i++) {
        screen_set_true_colours(screen, i == 100 ? ORANGE : 0x4000 + i, TRUE_CURRENT);
        print("x");
    }
    screen_set_true_colours(screen, ORANGE - 1, TRUE_CURRENT);
    print("y");
    ck_assert_int_eq(ink_at(3, 0).foreground.rgb, ORANGE_RGB);
}
END_TEST

START_TEST(default_text_contrasts_with_a_chosen_background)
{
    open_screen(5, 1, 1);
    ck_assert_int_eq(legible(COLOUR_DEFAULT, COLOUR_WHITE, 0).foreground.number, COLOUR_BLACK);
    ck_assert_int_eq(legible(COLOUR_DEFAULT, BLUE, 0xFFFFFF).foreground.number, COLOUR_WHITE);
}
END_TEST

START_TEST(chosen_text_shows_on_the_default_background)
{
    open_screen(5, 1, 1);
    ck_assert_int_eq(legible(COLOUR_BLACK, COLOUR_DEFAULT, 0).foreground.rgb, 0x7F7F7F);
    ck_assert_int_eq(legible(COLOUR_WHITE, COLOUR_DEFAULT, 0xFFFFFF).foreground.rgb, 0x7F7F7F);
    ck_assert_int_eq(legible(GREEN, COLOUR_DEFAULT, 0).foreground.number, GREEN);
}
END_TEST

START_TEST(a_story_that_sets_both_colours_may_hide_text)
{
    open_screen(5, 1, 1);
    ck_assert_int_eq(legible(BLUE, BLUE, 0).foreground.number, BLUE);
}
END_TEST

START_TEST(bold_text_shows_on_its_own_colour)
{
    open_screen(5, 1, 1);
    struct pen pen = { pair_of(BLUE, BLUE), FONT_TEXT | FONT_BOLD };
    struct screen_ink ink = screen_legible_ink(screen_ink(screen, pen), 0);
    ck_assert_int_eq(ink.foreground.rgb, 0xBED9EB);
    ck_assert_int_eq(ink.background.number, BLUE);

    pen.font |= FONT_REVERSE;
    ink = screen_legible_ink(screen_ink(screen, pen), 0);
    ck_assert_int_eq(ink.background.rgb, 0xBED9EB);
    ck_assert_int_eq(ink.foreground.number, BLUE);

    pen = (struct pen){ pair_of(RED, BLUE), FONT_TEXT | FONT_BOLD };
    ck_assert_int_eq(screen_legible_ink(screen_ink(screen, pen), 0).foreground.number, RED);
}
END_TEST

void add_colours_tests(TCase *tests)
{
    tcase_add_test(tests, current_and_meaningless_numbers_change_nothing);
    tcase_add_test(tests, new_lines_take_the_current_background_without_reverse);
    tcase_add_test(tests, true_colours_reach_both_windows);
    tcase_add_test(tests, a_standard_true_colour_gets_its_number);
    tcase_add_test(tests, a_full_table_keeps_the_colours_on_the_screen);
    tcase_add_test(tests, a_full_table_keeps_the_colours_held_back_by_more);
    tcase_add_test(tests, a_reused_colour_leaves_nothing_stale_on_the_display);
    tcase_add_test(tests, with_every_colour_in_use_the_nearest_will_do);
    tcase_add_test(tests, default_text_contrasts_with_a_chosen_background);
    tcase_add_test(tests, chosen_text_shows_on_the_default_background);
    tcase_add_test(tests, a_story_that_sets_both_colours_may_hide_text);
    tcase_add_test(tests, bold_text_shows_on_its_own_colour);
}
