/* What someone who is used to Frotz expects, or is told. */
#include <signal.h>

#include "tests/frontends/curses/curses_rig.h"

#define GALLERY STORY("curses/gallery.z6")
#define SEARCH "\022"
#define PUSH_TITLE "\033[22;0t"
#define POP_TITLE "\033[23;0t"

START_TEST(a_blorb_may_follow_the_story)
{
    launch(LIVE, _i ? "missing.blb" : SOURCE_DIR "/tests/fixtures/props.blb");
    pty_await_text(pty, _i ? "missing.blb: No such file" : "0>");
}
END_TEST

START_TEST(an_unbound_alt_key_types_nothing)
{
    live("a\033q\033Z\0337\033.\033éb\r");
    pty_await_text(pty, "[ab]");
}
END_TEST

static const struct {
    const char *key, *text;
} alt_keys[] = {
    { "\033d", "Alt-D cuts a word" },
    { "\033h", "PgUp, PgDn" },
    { "\033n", "Started over" },
    { "\033s", "For repeatable" },
    { "\033U", "Nothing to undo" },
    { "\033r", ".rec" },
    { "\033p", ".rec" },
};

START_TEST(frotzs_alt_keys_answer)
{
    live(alt_keys[_i].key);
    pty_await_text(pty, alt_keys[_i].text);
}
END_TEST

START_TEST(alt_x_leaves)
{
    live("\033x");
    assert_exits(0);
}
END_TEST

START_TEST(the_look_can_be_given_as_flags)
{
    setenv("COLORTERM", "truecolor", 1);
    launch(LIVE, _i ? "--theme=sepia" : "--line-length=20");
    if (_i)
        pty_await_cell(pty, 1, 0, "0 fg=#3b2f22 bg=#f3e9d2");
    else
        pty_await_screen(pty, "           Hall          T0\n          0>");
}
END_TEST

static void copy_story(const char *name, const char *serial)
{
    enum { RELEASE_AT = 3, SERIAL_AT = 18 };
    size_t size;
    char *story = slurp(LIVE, &size);
    story[RELEASE_AT] = 88;
    memcpy(story + SERIAL_AT, serial, 6);
    spill(name, story, size);
    free(story);
}

static int count_in_output(const char *part)
{
    int count = 0;
    for (const char *at = pty_output(pty, NULL); (at = strstr(at, part)); at++)
        count++;
    return count;
}

START_TEST(the_title_is_set_and_put_back)
{
    static const int endings[] = { SIGINT, SIGTSTP, SIGABRT };
    copy_story("DATA", "840726");
    launch("DATA", NULL);
    pty_await_text(pty, ">");
    assert_contains(pty_output(pty, NULL), PUSH_TITLE "\033]2;Zork I - Millipoint\033\\");
    pty_signal(pty, endings[_i]);
    pty_await_status(pty);
    ck_assert_int_eq(count_in_output(POP_TITLE), 1);
    if (endings[_i] != SIGTSTP)
        return;
    pty_continue(pty, true);
    pty_await_text(pty, "0>");
    ck_assert_int_eq(count_in_output(PUSH_TITLE "\033]2;Zork I"), 2);
}
END_TEST

START_TEST(a_title_is_only_text)
{
    static const char name[] = "é\a\033[2J\xC2\x9C\n.z5";
    copy_story(name, "000001");
    launch(name, NULL);
    pty_await_text(pty, ">");
    assert_contains(pty_output(pty, NULL), "\033]2;é[2J? - Millipoint\033\\");
}
END_TEST

START_TEST(a_console_is_sent_no_title)
{
    setenv("TERM", "linux", 1);
    live("");
    assert_lacks(pty_output(pty, NULL), "Millipoint");
}
END_TEST

START_TEST(an_unknown_terminal_falls_back_with_a_note)
{
    setenv("TERM", "no-such-terminal", 1);
    launch(LIVE, NULL);
    pty_await_text(pty, "TERM=no-such-terminal is not known");
    pty_type(pty, " ");
    pty_await_text(pty, "0>");
}
END_TEST

START_TEST(search_finds_what_was_in_a_box)
{
    live("attic\rcellar\rcellar\rhalf" SEARCH "the old");
    pty_await_screen(pty, "Shown in the story's box\n\nDust lies on the old trunk.\n\n"
                          "Coal fills a black trunk.\n\n\n\n\n Search: the old");
    pty_await_cell(pty, 2, 13, "t reverse");
    pty_type(pty, "\033");
    pty_await_text(pty, "3>half");

    pty_type(pty, "\025trunk\r/find trunk\r");
    pty_await_text(pty, "Search: trunk");
    assert_contains(pty_screen(pty), "[trunk]");
    pty_type(pty, SEARCH SEARCH);
    pty_await_cell(pty, 4, 19, "t reverse");
    pty_type(pty, SEARCH);
    pty_await_cell(pty, 2, 21, "t reverse");
    pty_type(pty, SEARCH);
    pty_await_text(pty, "Not found: trunk");
    pty_type(pty, BACKSPACE);
    pty_await_text(pty, "[trunk]");
}
END_TEST

START_TEST(looking_back_from_more_says_so)
{
    live("prose\rlong\r");
    pty_await_text(pty, "[MORE]");
    pty_type(pty, PAGE_UP);
    pty_await_text(pty, "Looking back: PgDn returns to MORE");
    pty_type(pty, PAGE_DOWN);
    pty_await_text(pty, "[MORE]");
}
END_TEST

START_TEST(a_picture_that_is_not_shown_is_mentioned)
{
    launch(GALLERY, NULL);
    pty_await_text(pty, "[Picture not shown. Press any key]");
    pty_type(pty, " ");
    pty_await_screen(pty, "A map.\n\n\n\n\n\n\n\n\n[Picture not shown]");
    pty_type(pty, " ");
    pty_await_screen(pty, "A map. Done.");
}
END_TEST

START_TEST(plain_mode_mentions_pictures_once)
{
    launch(GALLERY, "--plain");
    pty_type(pty, "\r\r");
    pty_await_text(pty, "Done.");
    ck_assert_int_eq(count_in_output("pictures are not shown"), 1);
}
END_TEST

void add_from_frotz_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_blorb_may_follow_the_story, 0, 2);
    tcase_add_test(tests, an_unbound_alt_key_types_nothing);
    tcase_add_loop_test(tests, frotzs_alt_keys_answer, 0, COUNT(alt_keys));
    tcase_add_test(tests, alt_x_leaves);
    tcase_add_loop_test(tests, the_look_can_be_given_as_flags, 0, 2);
    tcase_add_loop_test(tests, the_title_is_set_and_put_back, 0, 3);
    tcase_add_test(tests, a_title_is_only_text);
    tcase_add_test(tests, a_console_is_sent_no_title);
    tcase_add_test(tests, an_unknown_terminal_falls_back_with_a_note);
    tcase_add_test(tests, search_finds_what_was_in_a_box);
    tcase_add_test(tests, looking_back_from_more_says_so);
    tcase_add_test(tests, a_picture_that_is_not_shown_is_mentioned);
    tcase_add_test(tests, plain_mode_mentions_pictures_once);
}
