/* The terminal may change size at any moment. */
#include "tests/frontends/curses/curses_rig.h"

static const struct {
    int columns, rows;
    const char *told;
} sizes[] = {
    { 20, 5, "20x5" }, { 260, 24, "255x24" }, { 500, 200, "255x200" }, { 80, 260, "80x254" }
};

/* The emulator keeps what it had, so wipe that to tell when the program has drawn again. */
static void resize(int columns, int rows)
{
    pty_print(pty, "\033[2J");
    pty_resize(pty, columns, rows);
    pty_await_text(pty, " Hall ");
}

static void assert_survives_round_trip(int columns, int rows, const char *part)
{
    char first[1024];
    snprintf(first, sizeof first, "%s", pty_screen(pty));
    resize(columns, rows);
    pty_await_text(pty, part);
    resize(COLUMNS, ROWS);
    pty_await_screen(pty, first);
}

START_TEST(mid_line_the_text_and_the_caret_are_kept)
{
    live("prose\rsze" LEFT LEFT);
    pty_await_text(pty, "1>sze");
    pty_await_cursor(pty, 4, 3);
    assert_survives_round_trip(sizes[_i].columns, sizes[_i].rows, "away.\n1>sze");
    resize(sizes[_i].columns, sizes[_i].rows);
    pty_await_text(pty, " T1\n");
    pty_type(pty, "i\r");
    pty_await_text(pty, sizes[_i].told);
}
END_TEST

START_TEST(mid_more_no_line_is_skipped)
{
    live("long\r");
    pty_await_text(pty, "[MORE]");
    resize(sizes[_i].columns, sizes[_i].rows);
    for (int line = 1; line <= 12; line++) {
        char text[32];
        snprintf(text, sizeof text, "line %d.", line);
        if (sizes[_i].rows == 5 && line > 1 && line % 3 == 1)
            pty_type(pty, " ");
        pty_await_text(pty, text);
    }
    pty_type(pty, " size\r");
    pty_await_text(pty, sizes[_i].told);
}
END_TEST

START_TEST(a_quote_box_survives_and_then_scrolls_away)
{
    live("box\r");
    pty_await_text(pty, "1>");
    assert_survives_round_trip(sizes[_i].columns, sizes[_i].rows,
                               "| a motto |\n        | by Anon |");
    pty_type(pty, "a\rb\rc\rd\re\rf\r");
    pty_await_text(pty, "7>");
    assert_lacks(pty_screen(pty), "Anon");
}
END_TEST

void add_resizing_tests(TCase *tests)
{
    tcase_add_loop_test(tests, mid_line_the_text_and_the_caret_are_kept, 0, COUNT(sizes));
    tcase_add_loop_test(tests, mid_more_no_line_is_skipped, 0, COUNT(sizes));
    tcase_add_loop_test(tests, a_quote_box_survives_and_then_scrolls_away, 0, COUNT(sizes));
}
