/* Font 3, locales, widths, and characters that must never reach the terminal. */
#include "tests/frontends/curses/curses_rig.h"

START_TEST(font_3_is_drawn_in_unicode)
{
    if (_i == 1)
        setenv("LC_ALL", "xx_XX.UTF-8", 1);
    if (_i == 2) {
        unsetenv("LC_ALL");
        unsetenv("LC_CTYPE");
        unsetenv("LANG");
    }
    show("font3");
    pty_await_screen(pty, "┌─┐ █ᚪ↑\n←│█ café");
    pty_await_cell(pty, 0, 5, "ᚪ");
    pty_await_cell(pty, 0, 6, "↑ reverse");
}
END_TEST

START_TEST(an_ascii_locale_gets_only_ascii)
{
    setenv("LC_ALL", "C", 1);
    show("font3");
    pty_await_screen(pty, "+-+ #a^\n<|# cafe");
}
END_TEST

START_TEST(wide_characters_take_two_cells_and_marks_none)
{
    show("wide");
    pty_await_screen(pty, "日本|\n日本|\nq\u0301|\n                                     日\n本|");
    pty_await_cell(pty, 0, 4, "|");
    pty_await_cell(pty, 2, 1, "|");
    pty_await_cursor(pty, 4, 3);
    pty_type(pty, " ");
    pty_await_text(pty, "日本|\n x本|\n");
}
END_TEST

START_TEST(a_disputed_width_disturbs_no_neighbour)
{
    show("odd");
    pty_await_screen(pty, "\nkept");
    pty_type(pty, " ");
    pty_await_text(pty, "\nkept\ndone");
    pty_await_cell(pty, 0, 0, "a");
    pty_await_cell(pty, 0, 2, "b");
    assert_lacks(pty_screen(pty), "a b");
}
END_TEST

/* Curses itself uses Escape, Backspace and the line endings, but never before "[95m". */
static void assert_harmless_output(void)
{
    size_t size;
    const unsigned char *output = (const unsigned char *)pty_output(pty, &size);
    assert_lacks((const char *)output, "\033[95m");
    for (size_t i = 0; i < size; i++) {
        const unsigned char c = output[i];
        const bool is_c0 = c == 0x7F || (c < ' ' && (c == 0 || !strchr("\033\b\r\n", c)));
        const bool is_c1 = c >= 0x80 && c < 0xA0 && (i == 0 || output[i - 1] <= 0xC2) &&
                           (i < 2 || output[i - 2] < 0xE0);
        if (is_c0 || is_c1)
            ck_abort_msg("the terminal was sent %#x", c);
    }
}

START_TEST(no_story_can_send_a_control_code)
{
    setenv("LC_ALL", _i ? "C" : "C.UTF-8", 1);
    show("control");
    for (int code = 0; code < 0xA0; code = code == 0x1F ? 0x7F : code + 1) {
        char label[32];
        snprintf(label, sizeof label, "code %d.", code);
        pty_await_text(pty, label);
        pty_type(pty, " ");
    }
    pty_type(pty, " ");
    assert_exits(0);
    assert_harmless_output();
}
END_TEST

START_TEST(a_bleep_rings_the_bell)
{
    show("bleep");
    pty_await_text(pty, "rung");
    pty_type(pty, " ");
    assert_exits(0);
    assert_contains(pty_output(pty, NULL), "\a");
}
END_TEST

void add_characters_tests(TCase *tests)
{
    tcase_add_loop_test(tests, font_3_is_drawn_in_unicode, 0, 3);
    tcase_add_test(tests, an_ascii_locale_gets_only_ascii);
    tcase_add_test(tests, wide_characters_take_two_cells_and_marks_none);
    tcase_add_test(tests, a_disputed_width_disturbs_no_neighbour);
    tcase_add_loop_test(tests, no_story_can_send_a_control_code, 0, 2);
    tcase_add_test(tests, a_bleep_rings_the_bell);
}
