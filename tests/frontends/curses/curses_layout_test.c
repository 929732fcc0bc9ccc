/* Where text lands: the windows, scrolling, paging and resizing. */
#include "tests/frontends/curses/curses_rig.h"

static const char *const cases[] = {
    "away", "clip", "overlay", "recede", "stripes", "table", "wrap"
};
static const char *const terminals[] = { "xterm-256color", "tmux-256color", "vt100" };

START_TEST(each_case_gives_its_picture)
{
    const char *name = cases[_i % COUNT(cases)];
    char path[4096];
    snprintf(path, sizeof path, SOURCE_DIR "/tests/stories/cases/%s.txt", name);
    size_t size;
    char *picture = slurp(path, &size);
    while (size > 0 && picture[size - 1] == '\n')
        picture[--size] = '\0';

    setenv("TERM", terminals[_i / COUNT(cases)], 1);
    launch(STORY("cases.z5"), NULL);
    choose(name);
    pty_await_screen(pty, picture);
    free(picture);
    pty_type(pty, " ");
    assert_exits(0);
}
END_TEST

START_TEST(a_scroll_sends_only_the_new_line)
{
    setenv("TERM", terminals[_i], 1);
    show("scroll");
    pty_type(pty, "1234567");
    pty_await_text(pty, "\n7>");
    pty_forget_output(pty);
    pty_type(pty, " ");
    pty_await_screen(pty, "STATUS\n"
                          "0>bcdefghijklmnopqrstuvwxyzabcdefghijklm\n"
                          "1>cdefghijklmnopqrstuvwxyzabcdefghijklmn\n"
                          "2>defghijklmnopqrstuvwxyzabcdefghijklmno\n"
                          "3>efghijklmnopqrstuvwxyzabcdefghijklmnop\n"
                          "4>fghijklmnopqrstuvwxyzabcdefghijklmnopq\n"
                          "5>ghijklmnopqrstuvwxyzabcdefghijklmnopqr\n"
                          "6>hijklmnopqrstuvwxyzabcdefghijklmnopqrs\n"
                          "7>ijklmnopqrstuvwxyzabcdefghijklmnopqrst\n"
                          "8>");
    size_t size;
    pty_output(pty, &size);
    ck_assert_uint_lt(size, 2 * COLUMNS + 10);
}
END_TEST

#define FIRST_PAGE "line 1\nline 2\nline 3\nline 4\nline 5\nline 6\nline 7\nline 8\nline 9\n"
#define LAST_PAGE "line 6\nline 7\nline 8\nline 9\nline 10\nline 11\nline 12\nline 13\nline 14\nend"

START_TEST(more_holds_back_a_long_text)
{
    show("long");
    pty_await_screen(pty, FIRST_PAGE "[MORE]");
    pty_await_cell(pty, ROWS - 1, 0, "[ reverse");
    pty_type(pty, " ");
    pty_await_screen(pty, LAST_PAGE);
    pty_await_cursor(pty, ROWS - 1, 3);
}
END_TEST

START_TEST(page_up_looks_back)
{
    show("long");
    pty_await_text(pty, "[MORE]");
    pty_type(pty, " " PAGE_UP);
    pty_await_text(pty, "line 1\nline 2\n");
    pty_await_text(pty, "Looking back");
    pty_type(pty, PAGE_DOWN);
    pty_await_screen(pty, LAST_PAGE);
    pty_await_cursor(pty, ROWS - 1, 3);
}
END_TEST

#define PROSE "STATUS\nThe quick brown fox jumps over the lazy\ndog and runs away.\n>"

START_TEST(a_resize_reflows_and_tells_the_story)
{
    show("prose");
    pty_type(pty, "half");
    pty_await_screen(pty, PROSE "half");
    pty_resize(pty, 20, 12);
    pty_await_screen(pty,
                     "STATUS\nThe quick brown fox\njumps over the lazy\ndog and runs away.\n>half");
    pty_await_cursor(pty, 4, 5);
    pty_resize(pty, 70, 8);
    pty_await_screen(pty,
                     "STATUS\nThe quick brown fox jumps over the lazy dog and runs away.\n>half");
    pty_type(pty, "\r");
    pty_await_text(pty, ">half\n70x8\n>");
}
END_TEST

START_TEST(absurd_sizes_do_no_harm)
{
    static const int sizes[][2] = { { 2, 1 }, { 600, 300 } };
    show("prose");
    pty_await_screen(pty, PROSE);
    pty_resize(pty, sizes[_i][0], sizes[_i][1]);
    pty_await_idle(pty);
    pty_resize(pty, COLUMNS, ROWS);
    pty_type(pty, "ok");
    pty_await_text(pty, ">ok");
    pty_type(pty, "\r");
    pty_await_text(pty, "40x10\n>");
}
END_TEST

START_TEST(size_uses_part_of_the_terminal)
{
    launch(SCENES, "--size=20x6");
    choose("prose");
    pty_await_text(pty, ">");
    pty_type(pty, "\r");
    pty_await_screen(pty, "STATUS\njumps over the lazy\ndog and runs away.\n>\n20x6\n>");
}
END_TEST

START_TEST(a_size_larger_than_the_terminal_is_explained)
{
    launch(SCENES, "--size=200x60");
    pty_await_text(pty, "--size 200x60 does not fit");
}
END_TEST

START_TEST(ctrl_l_mends_a_spoilt_screen)
{
    show("prose");
    pty_await_screen(pty, PROSE);
    pty_print(pty, "You have mail.");
    pty_await_text(pty, "mail");
    pty_type(pty, "\f");
    pty_await_screen(pty, PROSE);
}
END_TEST

void add_layout_tests(TCase *tests)
{
    tcase_add_loop_test(tests, each_case_gives_its_picture, 0, COUNT(cases) * COUNT(terminals));
    tcase_add_loop_test(tests, a_scroll_sends_only_the_new_line, 0, COUNT(terminals));
    tcase_add_test(tests, more_holds_back_a_long_text);
    tcase_add_test(tests, page_up_looks_back);
    tcase_add_test(tests, a_resize_reflows_and_tells_the_story);
    tcase_add_loop_test(tests, absurd_sizes_do_no_harm, 0, 2);
    tcase_add_test(tests, size_uses_part_of_the_terminal);
    tcase_add_test(tests, a_size_larger_than_the_terminal_is_explained);
    tcase_add_test(tests, ctrl_l_mends_a_spoilt_screen);
}
