/* What plain mode prints, and when. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "tests/frontends/curses/plain/plain_program.h"

START_TEST(the_walkthrough_wins_the_demo)
{
    char *walkthrough = slurp(SOURCE_DIR "/docs/demo/walkthrough.txt", NULL);
    play(walkthrough, NULL);
    free(walkthrough);
    assert_contains(ran.out, "*** You have made your point. ***");
    assert_lacks(ran.out, "[MORE]");

    const struct outcome piped = ran;
    play("", "--commands", SOURCE_DIR "/docs/demo/walkthrough.txt", DEMO);
    assert_printed(piped.out);
}
END_TEST

START_TEST(upper_rows_are_printed_when_they_change)
{
    play("top\ntop\ncount\ntop\n", ERRANDS);
    assert_printed(">top\nTitle\nScore 0\n>top\n>count\nCount 1.\n>top\nScore 1\n>\n");
}
END_TEST

START_TEST(an_upper_row_is_printed_whole_on_a_narrow_screen)
{
    play("top\n", "--size", "5x10", ERRANDS);
    assert_printed(">top\nTitle\nScore 0\n>\n");
}
END_TEST

START_TEST(the_status_line_is_printed_when_it_changes)
{
    play("look\nwait\n", "--size", "40x10", STATUS);
    assert_printed(" Café Müller                        7/0\n>look\n>wait\n"
                   " Café Müller                        7/1\n>\n");
}
END_TEST

START_TEST(lower_only_leaves_out_both)
{
    play("top\n", "--lower-only", ERRANDS);
    assert_printed(">top\n>\n");
    play("wait\n", "--lower-only", STATUS);
    assert_printed(">wait\n>\n");
}
END_TEST

START_TEST(preloaded_text_is_printed_once)
{
    play("preload\nmy\n", ERRANDS);
    assert_printed(">preload\nName: tommy\nGot 'tommy' 13.\n>\n");
}
END_TEST

START_TEST(preloaded_text_that_is_changed_is_printed_again)
{
    play("preload\n[8]by\n", ERRANDS);
    assert_printed(">preload\nName: tom\ntoby\nGot 'toby' 13.\n>\n");
}
END_TEST

static void assert_no_controls(const char *text, size_t size)
{
    const unsigned char *bytes = (const unsigned char *)text;
    for (size_t i = 0; i < size; i++)
        if ((bytes[i] < ' ' && bytes[i] != '\n') || bytes[i] == 0x7F ||
            (bytes[i] == 0xC2 && bytes[i + 1] < 0xA0))
            ck_abort_msg("byte %zu is 0x%02X", i, bytes[i]);
    assert_contains(text, "[2J");
}

START_TEST(no_control_character_gets_out)
{
    setenv("LC_ALL", _i ? "C" : "C.UTF-8", 1);
    play("controls\nbeep\n\033[1m\a\xC2\x9B\nsave\n\033[1m\n", "--transcript", "log", ERRANDS);
    assert_no_controls(ran.out, ran.out_size);
    size_t size;
    char *log = slurp("log", &size);
    assert_no_controls(log, size);
    free(log);
}
END_TEST

START_TEST(an_ascii_locale_gets_spellings)
{
    setenv("LC_ALL", "C", 1);
    play("accents\né\n", ERRANDS);
    assert_printed(">accents\nGruesse, cafe, Z\n>e\nGot 'e' 13.\n>\n");
    play("", STATUS);
    assert_contains(ran.out, "Cafe Mueller");
}
END_TEST

START_TEST(a_locale_that_is_not_installed_gets_utf8)
{
    setenv("LC_ALL", "xx_XX.UTF-8", 1);
    play("accents\n", ERRANDS);
    assert_printed(">accents\nGrüße, café, Ж\n>\n");
}
END_TEST

static void expect(struct program *program, const char *text)
{
    char found[64] = "";
    ck_assert_uint_eq(fread(found, 1, strlen(text), program->out), strlen(text));
    ck_assert_str_eq(found, text);
}

static void send_bytes(struct program *program, const char *bytes, size_t size)
{
    fwrite(bytes, 1, size, program->in);
    fflush(program->in);
}

START_TEST(each_prompt_is_out_before_its_answer_is_read)
{
    struct program program = program_start((const char *[]){ ERRANDS, NULL });
    expect(&program, ">");
    send_bytes(&program, "count\r", 6);
    expect(&program, "count\nCount 1.\n>");
    send_bytes(&program, "\nclock\r\n", 8);
    expect(&program, "clock\nGo: ");
    program_finish(&program);
    assert_printed("\n");
}
END_TEST

/* Odd rounds have no byte-order mark. */
START_TEST(utf16_may_arrive_a_byte_at_a_time)
{
    static const char input[] = "\xFF\xFEx\0\r\0\n\0";
    struct program program = program_start((const char *[]){ ERRANDS, NULL });
    expect(&program, ">");
    for (size_t i = 2 * (size_t)_i; i < sizeof input - 1; i++) {
        send_bytes(&program, input + i, 1);
        usleep(5000);
    }
    program_finish(&program);
    assert_printed("x\nGot 'x' 13.\n>\n");
}
END_TEST

START_TEST(no_timer_fires_on_a_pipe)
{
    struct program program = program_start((const char *[]){ ERRANDS, NULL });
    send_bytes(&program, "wait\n", 5);
    expect(&program, ">wait\n");
    usleep(400 * 1000); /* The story would have given up after three tenths. */
    send_bytes(&program, "a\n", 2);
    program_finish(&program);
    assert_printed("Key 97.\n>\n");
}
END_TEST

void add_output_tests(TCase *tests)
{
    tcase_add_test(tests, the_walkthrough_wins_the_demo);
    tcase_add_test(tests, upper_rows_are_printed_when_they_change);
    tcase_add_test(tests, an_upper_row_is_printed_whole_on_a_narrow_screen);
    tcase_add_test(tests, the_status_line_is_printed_when_it_changes);
    tcase_add_test(tests, lower_only_leaves_out_both);
    tcase_add_test(tests, preloaded_text_is_printed_once);
    tcase_add_test(tests, preloaded_text_that_is_changed_is_printed_again);
    tcase_add_loop_test(tests, no_control_character_gets_out, 0, 2);
    tcase_add_test(tests, an_ascii_locale_gets_spellings);
    tcase_add_test(tests, a_locale_that_is_not_installed_gets_utf8);
    tcase_add_test(tests, each_prompt_is_out_before_its_answer_is_read);
    tcase_add_loop_test(tests, utf16_may_arrive_a_byte_at_a_time, 0, 2);
    tcase_add_test(tests, no_timer_fires_on_a_pipe);
}
