/* Lines, keys and timers. */
#include "tests/zmachine/vm_rig.h"

static void assert_line(const char16_t *text, bool resumed)
{
    const struct zm_input *input = zm_input(rig.zm);
    const struct zm_line wanted = line_of(text);
    assert_state(ZM_WANTS_LINE);
    ck_assert_uint_eq(input->line.length, wanted.length);
    ck_assert_mem_eq(input->line.text, wanted.text, wanted.length * sizeof *wanted.text);
    ck_assert_int_eq(input->resumed, resumed);
}

START_TEST(until_version_4_a_line_ends_with_a_zero_that_the_size_includes)
{
    play(4, "read TEXT PARSE; at TEXT; bytes 4; text xxxxx");
    ck_assert_uint_eq(zm_input(rig.zm)->capacity, 3);
    type(u"LOOK");
    assert_memory(TEXT, "\4loo\0x");
    assert_memory(PARSE, "\4\1\0\0\3\1");
}
END_TEST

START_TEST(from_version_5_a_line_is_counted_and_need_not_be_parsed)
{
    play(5, "read TEXT 0 -> sp; show sp; at TEXT; bytes 4 0; text xxxxx");
    expect(type(u"ÄЖOKAY"), "13 ");
    assert_memory(TEXT, "\4\4\x9B?okx");
    assert_memory(0, "\5\x10");
}
END_TEST

START_TEST(left_over_text_is_offered_for_editing_and_not_printed)
{
    expect(play(5, "read TEXT 0 -> g0; at TEXT; bytes 20 3 'g' 155 'o' 'x'"), "");
    assert_line(u"gäo", false);
    type(u"n");
    assert_memory(TEXT, "\24\1n");
}
END_TEST

START_TEST(left_over_text_is_clamped_to_the_buffer_and_to_one_line)
{
    play(5, "read TEXT 0 -> g0; at TEXT; bytes 2 200; text abc");
    assert_line(u"ab", false);
    play(5, "read TEXT 0 -> g0; at TEXT; bytes 9 3 'a' 13 'b'");
    assert_line(u"a", false);
}
END_TEST

#define TERMINATORS "at 0x2E; words TABLE; at TABLE; bytes "

START_TEST(the_terminator_table_names_function_keys_that_end_a_line)
{
    play(5, "read TEXT 0 -> sp; show sp;" TERMINATORS "129 'a'");
    ck_assert(zm_is_terminator(rig.zm, ZM_KEY_ENTER));
    ck_assert(zm_is_terminator(rig.zm, ZM_KEY_UP));
    ck_assert(!zm_is_terminator(rig.zm, ZM_KEY_DOWN));
    ck_assert(!zm_is_terminator(rig.zm, 'a'));
    zm_answer_line(rig.zm, &zm_input(rig.zm)->line, ZM_KEY_UP);
    expect(go(), "129 ");
}
END_TEST

START_TEST(terminator_255_means_every_function_key_from_version_5)
{
    load(5, TERMINATORS "255");
    for (int key = 14; key <= 255; key++)
        ck_assert_int_eq(zm_is_terminator(rig.zm, key),
                         (key >= 129 && key <= 154) || (key >= 252 && key <= 254));
    load(4, TERMINATORS "255");
    ck_assert(!zm_is_terminator(rig.zm, ZM_KEY_F1));
}
END_TEST

START_TEST(a_timer_needs_a_routine_and_version_4)
{
    play(3, "read TEXT PARSE 5 1");
    ck_assert_uint_eq(zm_input(rig.zm)->tenths, 0);
    play(5, "read_char 1 5 0 -> g0");
    ck_assert_uint_eq(zm_input(rig.zm)->tenths, 0);
    play(4, "read TEXT PARSE 5 1");
    ck_assert_uint_eq(zm_input(rig.zm)->tenths, 5);
}
END_TEST

#define TIMED_READ "push 77; read TEXT PARSE 10 *Tick -> sp; show sp sp; routine Tick 0;"

START_TEST(a_timer_that_returns_false_resumes_the_line)
{
    play(5, TIMED_READ "push 5; show 1; rfalse");
    expect(time_out(u"loo"), "1 ");
    assert_line(u"loo", true);
    expect(type(u"look"), "13 77 ");
}
END_TEST

START_TEST(a_timer_that_returns_true_abandons_the_input)
{
    play(5, TIMED_READ "rtrue; at TEXT; bytes 20 1 'l'");
    expect(time_out(u"loo"), "0 77 ");
    assert_memory(TEXT, "\24\0");
    play(4, "read_char 1 10 *Tick -> sp; show sp; routine Tick 0; ret 2");
    expect(time_out(u""), "0 ");
    play(4, "read TEXT PARSE 10 *Tick; show 1; routine Tick 0; rtrue; at 0x301; text old");
    expect(time_out(u"loo"), "1 ");
    assert_memory(TEXT, "\24\0");
}
END_TEST

START_TEST(a_timer_routine_may_read_with_a_timer_of_its_own)
{
    play(5, TIMED_READ "read_char 1 3 *Tock -> sp; show sp; rfalse; routine Tock 0; rfalse");
    time_out(u"go");
    time_out(u"");
    ck_assert_uint_eq(zm_input(rig.zm)->tenths, 3);
    expect(press('y'), "121 ");
    assert_line(u"go", true);
    ck_assert_uint_eq(zm_input(rig.zm)->tenths, 10);
    expect(type(u"go"), "13 77 ");
    assert_memory(TEXT, "\24\2go");
}
END_TEST

START_TEST(timers_nested_without_end_are_a_fault)
{
    play(5, TIMED_READ "read_char 1 3 *Tick -> sp");
    for (int depth = 0; depth < ZM_MAX_NESTED_TIMERS; depth++)
        expect(time_out(u""), "");
    assert_contains(time_out(u""), "[fault: timer routines are nested more than 8 deep");
}
END_TEST

START_TEST(a_throw_out_of_a_timer_forgets_the_read)
{
    play(5, "call_1s *Ask -> sp; save_undo -> sp; show sp sp;"
            "routine Ask 0; catch -> g0; read_char 1 1 *Tick -> sp; routine Tick 0; throw 9 g0");
    expect(time_out(u""), "1 9 ");
}
END_TEST

START_TEST(a_throw_to_the_timer_routine_returns_from_it)
{
    play(5, TIMED_READ "catch -> g0; call_1n *Inner; routine Inner 0; throw 1 g0");
    expect(time_out(u""), "0 77 ");
}
END_TEST

START_TEST(a_timer_routine_cannot_save)
{
    play(5, TIMED_READ "save -> sp; save_undo -> sp; show sp sp; rfalse");
    expect(time_out(u""),
           "[warning: a timer routine cannot save][warning: a timer routine cannot save]0 0 ");
}
END_TEST

START_TEST(a_restore_inside_a_timer_forgets_the_read)
{
    play(5, "save -> sp; save_undo -> sp; show sp sp;" TIMED_READ "restore -> sp");
    struct zm_buffer save = take_save();
    expect(go(), "1 1 ");
    time_out(u"half");
    assert_state(ZM_WANTS_FILE);
    expect(restore(&save), "1 2 ");
    assert_line(u"", false);
    zm_buffer_free(&save);
}
END_TEST

void add_input_tests(TCase *tests)
{
    tcase_add_test(tests, until_version_4_a_line_ends_with_a_zero_that_the_size_includes);
    tcase_add_test(tests, from_version_5_a_line_is_counted_and_need_not_be_parsed);
    tcase_add_test(tests, left_over_text_is_offered_for_editing_and_not_printed);
    tcase_add_test(tests, left_over_text_is_clamped_to_the_buffer_and_to_one_line);
    tcase_add_test(tests, the_terminator_table_names_function_keys_that_end_a_line);
    tcase_add_test(tests, terminator_255_means_every_function_key_from_version_5);
    tcase_add_test(tests, a_timer_needs_a_routine_and_version_4);
    tcase_add_test(tests, a_timer_that_returns_false_resumes_the_line);
    tcase_add_test(tests, a_timer_that_returns_true_abandons_the_input);
    tcase_add_test(tests, a_timer_routine_may_read_with_a_timer_of_its_own);
    tcase_add_test(tests, timers_nested_without_end_are_a_fault);
    tcase_add_test(tests, a_throw_out_of_a_timer_forgets_the_read);
    tcase_add_test(tests, a_throw_to_the_timer_routine_returns_from_it);
    tcase_add_test(tests, a_timer_routine_cannot_save);
    tcase_add_test(tests, a_restore_inside_a_timer_forgets_the_read);
}
