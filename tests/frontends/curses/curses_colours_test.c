/* Styles, and colours on each kind of terminal. */
#include "tests/frontends/curses/curses_rig.h"

/* The first cells of the top row. */
#define await_cells(...) await_row((const char *const[]){ __VA_ARGS__, NULL })

static void await_row(const char *const *cells)
{
    for (int column = 0; cells[column]; column++)
        pty_await_cell(pty, 0, column, cells[column]);
}

START_TEST(styles_show_and_combine)
{
    show("styles");
    await_cells("p", "b bold", "i italic", "r reverse", "_ reverse", "a bold italic reverse", "p");
}
END_TEST

START_TEST(underlining_stands_in_for_italics)
{
    setenv("TERM", "vt100", 1);
    show("styles");
    await_cells("p", "b bold", "i underline", "r reverse");
}
END_TEST

START_TEST(eight_colours)
{
    setenv("TERM", "xterm", 1);
    show("colours");
    await_cells("a fg=1 bg=4", "b fg=1 bg=0", "c fg=7 bg=0", "d fg=2", "e");
    pty_await_screen(pty, "abcde colour");
}
END_TEST

START_TEST(two_hundred_and_fifty_six_colours)
{
    if (_i == 1) { /* Terminfo has no screen-direct. */
        setenv("TERM", "screen-256color", 1);
        setenv("COLORTERM", "truecolor", 1);
    }
    show("colours");
    await_cells("a fg=196 bg=25", "b fg=208 bg=17", "c fg=231 bg=16", "d fg=40", "e");
    pty_type(pty, " ");
    assert_exits(0);
}
END_TEST

START_TEST(direct_colour)
{
    setenv("COLORTERM", _i ? "24bit" : "truecolor", 1);
    show("colours");
    await_cells("a fg=#ef0000 bg=#006bb5", "b fg=#ff8400 bg=#000142", "c fg=#ffffff bg=#000100",
                "d fg=#00d600", "e");
}
END_TEST

START_TEST(no_colour_when_unwanted_or_missing)
{
    setenv(_i ? "TERM" : "NO_COLOR", _i ? "vt100" : "1", 1);
    show("colours");
    pty_await_screen(pty, "abcde mono");
    await_cells("a", "b", "c", "d", "e");
}
END_TEST

START_TEST(colours_that_differ_never_merge)
{
    setenv("TERM", "xterm", 1);
    show("greys");
    await_cells("a fg=0 bg=7", "b fg=7 bg=0", "c fg=7", "d fg=7 bg=7");
}
END_TEST

START_TEST(every_pair_of_eight_colours_shows_at_once)
{
    setenv("TERM", "xterm", 1);
    show("pairs");
    for (int paper = 0; paper < 8; paper++) {
        for (int text = 0; text < 8; text++) {
            char cell[32];
            snprintf(cell, sizeof cell, "x fg=%d bg=%d", text, paper);
            pty_await_cell(pty, paper + 1, text, cell);
        }
    }
    pty_await_cell(pty, 0, 2, "x fg=2");
}
END_TEST

START_TEST(hundreds_of_pairs_show_at_once)
{
    setenv("COLORTERM", "truecolor", 1);
    show("shades");
    for (int paper = 0; paper < 9; paper++) {
        for (int text = 0; text < 32; text++) {
            char cell[32];
            snprintf(cell, sizeof cell, "x fg=#%02x08ff bg=#%02x0800", text << 3 | text >> 2,
                     paper << 3 | paper >> 2);
            pty_await_cell(pty, paper, text, cell);
        }
    }
}
END_TEST

START_TEST(the_background_fills_the_screen_and_survives_scrolling)
{
    setenv("TERM", _i ? "tmux" : "xterm", 1); /* Only xterm erases in the current colour. */
    show("paper");
    pty_await_text(pty, "line 8");
    pty_type(pty, " ");
    pty_await_text(pty, "line 11\nend");
    for (int row = 0; row < ROWS; row++)
        pty_await_cell(pty, row, COLUMNS - 1, "_ fg=7 bg=4");
}
END_TEST

START_TEST(shades_that_differ_never_merge)
{
    show("greys");
    pty_await_cell(pty, 0, 3, "d fg=231 bg=231");
    pty_await_cell(pty, 0, 4, "e fg=217 bg=196");
}
END_TEST

START_TEST(bold_shows_on_its_own_colour)
{
    setenv("TERM", _i ? "xterm" : "xterm-256color", 1);
    launch(STORY("curses/same-colour.z5"), NULL);
    await_cells(_i ? "C bold fg=7 bg=2" : "C bold fg=157 bg=40");
}
END_TEST

void add_colours_tests(TCase *tests)
{
    tcase_add_test(tests, styles_show_and_combine);
    tcase_add_test(tests, underlining_stands_in_for_italics);
    tcase_add_test(tests, eight_colours);
    tcase_add_loop_test(tests, two_hundred_and_fifty_six_colours, 0, 2);
    tcase_add_loop_test(tests, direct_colour, 0, 2);
    tcase_add_loop_test(tests, no_colour_when_unwanted_or_missing, 0, 2);
    tcase_add_test(tests, colours_that_differ_never_merge);
    tcase_add_test(tests, every_pair_of_eight_colours_shows_at_once);
    tcase_add_test(tests, hundreds_of_pairs_show_at_once);
    tcase_add_loop_test(tests, the_background_fills_the_screen_and_survives_scrolling, 0, 2);
    tcase_add_test(tests, shades_that_differ_never_merge);
    tcase_add_loop_test(tests, bold_shows_on_its_own_colour, 0, 2);
}
