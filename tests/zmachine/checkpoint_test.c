/* Checkpoints, and rolling back to them on the same machine or another. */
#include "tests/zmachine/vm_rig.h"

static struct zm_checkpoint *checkpoint;

static void take(void)
{
    ck_assert(zm_checkpoint_take(rig.zm, &checkpoint));
}

static void roll_back(void)
{
    zm_rollback(rig.zm, checkpoint);
    expect(go(), "");
}

/* Each test runs twice. The second time, it rolls back onto a new machine that has run nothing. */
static void roll_back_onto(bool another, const char *source)
{
    if (another)
        load(5, source);
    roll_back();
}

static void free_checkpoint(void)
{
    zm_checkpoint_free(checkpoint);
    checkpoint = NULL;
}

START_TEST(memory_locals_and_the_stack_come_back_each_time)
{
    const char *source = "push 1; call_2s *Ask 20 -> sp; show sp sp g0;"
                         "routine Ask 1; push 300; store &g0 4; read_char 1 -> sp; add sp g0 -> g0;"
                         "storeb 0x1FFF 0 g0; inc &l1; add sp l1 -> sp; ret sp; at 0x1FFF; bytes 9";
    play(5, source);
    take();
    ck_assert_mem_eq(zm_checkpoint_memory(checkpoint), rig.zm->memory, CODE);
    expect(press('A'), "321 1 69 ");
    assert_state(ZM_QUIT);
    for (int again = 0; again < 2; again++) {
        roll_back_onto(_i, source);
        assert_memory(0x1FFF, "\x09");
        assert_state(ZM_WANTS_KEY);
        expect(press('B'), "321 1 70 ");
    }
}
END_TEST

START_TEST(a_line_goes_to_the_buffers_that_were_waiting_for_it)
{
    const char *source = "read TEXT 0 -> sp; read TABLE 0 -> sp; at TABLE; bytes 5";
    play(5, source);
    take();
    type(u"one");
    roll_back_onto(_i, source);
    ck_assert_uint_eq(zm_input(rig.zm)->capacity, 20);
    type(u"longer");
    assert_memory(TEXT + 1, "\6longer");
    assert_memory(TABLE + 1, "\0");
}
END_TEST

START_TEST(a_read_inside_a_timer_routine_returns_to_the_one_that_it_interrupted)
{
    const char *source = "read TEXT 0 1 *Tick -> sp; show sp;"
                         "routine Tick 0; read_char 1 -> sp; je sp 'y' ?true; rfalse";
    play(5, source);
    time_out(u"ab");
    assert_state(ZM_WANTS_KEY);
    take();
    expect(press('y'), "0 ");

    roll_back_onto(_i, source);
    press('n');
    assert_state(ZM_WANTS_LINE);
    ck_assert_uint_eq(zm_input(rig.zm)->tenths, 1);
    ck_assert_uint_eq(zm_input(rig.zm)->line.length, 2);
    expect(type(u"abc"), "13 ");
}
END_TEST

START_TEST(rolling_back_out_of_a_timer_routine_forgets_it)
{
    play(5, "read_char 1 1 *Tick -> sp; save_undo -> sp; show sp;"
            "routine Tick 0; read_char 1 -> sp; rfalse");
    take();
    for (int i = 0; i < 2 * ZM_MAX_NESTED_TIMERS; i++) {
        time_out(u"");
        assert_state(ZM_WANTS_KEY);
        roll_back();
    }
    expect(press('a'), "1 ");
}
END_TEST

START_TEST(a_checkpoint_outlasts_the_emptying_of_the_code_cache)
{
    enum { BALLAST = 30000 }; /* More steps than the cache holds. */
    struct zm_buffer story = assemble(
        5, "push 7; call_1s *Ask -> sp; add sp sp -> sp; show sp; call_1n *Long;"
           "routine Ask 0; read_char 1 -> sp; ret sp; at 0x2100; routine Long 0; at 0x9631; rtrue");
    memset(story.bytes + 0x2101, 0xBC /* show_status */, BALLAST);
    ck_assert_pstr_eq(rig_open(&rig, story.bytes, story.size), NULL);
    go();
    take();
    expect(press('A'), "72 ");
    ck_assert_uint_ge(rig.zm->code.generation, 1);
    roll_back();
    expect(press('B'), "73 ");
    zm_buffer_free(&story);
}
END_TEST

START_TEST(one_checkpoint_serves_for_a_shallow_stack_and_then_a_deep_one)
{
    const char *source = "read_char 1 -> sp; call_2s *Down 16000 -> sp; show sp;"
                         "routine Down 1; jz l1 ?Ask; push 0; push 0; push 1; sub l1 1 -> sp;"
                         "call_2s *Down sp -> sp; add sp sp -> sp; ret_popped;"
                         "Ask: read_char 1 -> sp; ret sp";
    play(5, source);
    take();
    press(' ');
    take();
    expect(press('A'), "16065 ");
    roll_back_onto(_i, source);
    expect(press('B'), "16066 ");
}
END_TEST

START_TEST(the_same_random_numbers_follow)
{
    static const char *const sources[] = {
        "random 99 -> sp; read_char 1 -> sp; L: random 9999 -> sp; show sp; inc_chk &g0 5 ?~L",
        "random -3 -> sp; random 99 -> sp; read_char 1 -> sp;"
        "L: random 9999 -> sp; show sp; inc_chk &g0 4 ?~L",
    };
    for (size_t i = 0; i < 2 * COUNT(sources); i++) {
        setup.repeatable = i % 2;
        play(5, sources[i / 2]);
        take();
        char *first = strdup(press(' '));
        setup.seed += 77;
        roll_back_onto(_i, sources[i / 2]);
        expect(press(' '), first);
        free(first);
    }
}
END_TEST

START_TEST(output_goes_to_the_streams_that_were_selected)
{
    const char *source = "output_stream -1; output_stream 3 TABLE; print_num 1; read_char 1 -> sp;"
                         "print_char sp; output_stream -3; print_num 2; output_stream 1;"
                         "print_num 3";
    play(5, source);
    take();
    press('a');
    roll_back_onto(_i, source);
    expect(press('b'), "[to]2[to screen]3");
    assert_memory(TABLE, "\0\0021b");
}
END_TEST

START_TEST(a_machine_in_any_state_can_be_rolled_back)
{
    static const struct {
        uint8_t key;
        enum zm_state state;
    } ends[] = { { 'f', ZM_FAULTED }, { 'l', ZM_RUNNING }, { 's', ZM_WANTS_FILE } };
    play(5, "read_char 1 -> g0; je g0 'f' ?Fault; Loop: je g0 'l' ?Loop; je g0 's' ?Save;"
            "show g0; quit; Fault: div 1 0 -> sp; Save: save -> sp");
    take();
    zm_answer_key(rig.zm, ends[_i].key);
    ck_assert_int_eq(zm_run(rig.zm, 100), ends[_i].state);
    roll_back();
    expect(press('A'), "65 ");
    assert_state(ZM_QUIT);
}
END_TEST

START_TEST(a_fault_after_a_rollback_has_its_own_message)
{
    play(5, "read_char 1 -> sp; je sp 'd' ?Divide; storeb CODE 0 0; Divide: div 1 0 -> sp");
    take();
    press('d');
    assert_contains(zm_fault_error(rig.zm)->message, "division by zero");
    roll_back();
    press('w');
    assert_contains(zm_fault_error(rig.zm)->message, "write outside dynamic memory");
}
END_TEST

START_TEST(a_machine_that_keeps_no_undo_says_that_it_saved_but_cannot_go_back)
{
    setup.keeps_no_undo = true;
    expect(play(5, "save_undo -> sp; show sp; restore_undo -> sp; show sp"), "1 0 ");
}
END_TEST

START_TEST(the_storys_own_undo_outlasts_a_rollback_until_it_is_forgotten)
{
    play(5, "save_undo -> sp; show sp; read_char 1 -> sp; restore_undo -> sp; show sp");
    take();
    roll_back();
    if (_i)
        zm_forget_undo(rig.zm);
    expect(press(' '), _i ? "0 " : "2 ");
}
END_TEST

void add_checkpoint_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, free_checkpoint);
    tcase_add_loop_test(tests, memory_locals_and_the_stack_come_back_each_time, 0, 2);
    tcase_add_loop_test(tests, a_line_goes_to_the_buffers_that_were_waiting_for_it, 0, 2);
    tcase_add_loop_test(tests, a_read_inside_a_timer_routine_returns_to_the_one_that_it_interrupted,
                        0, 2);
    tcase_add_test(tests, rolling_back_out_of_a_timer_routine_forgets_it);
    tcase_add_test(tests, a_checkpoint_outlasts_the_emptying_of_the_code_cache);
    tcase_add_loop_test(tests, one_checkpoint_serves_for_a_shallow_stack_and_then_a_deep_one, 0, 2);
    tcase_add_loop_test(tests, the_same_random_numbers_follow, 0, 2);
    tcase_add_loop_test(tests, output_goes_to_the_streams_that_were_selected, 0, 2);
    tcase_add_loop_test(tests, a_machine_in_any_state_can_be_rolled_back, 0, 3);
    tcase_add_test(tests, a_fault_after_a_rollback_has_its_own_message);
    tcase_add_loop_test(tests, the_storys_own_undo_outlasts_a_rollback_until_it_is_forgotten, 0, 2);
    tcase_add_test(tests, a_machine_that_keeps_no_undo_says_that_it_saved_but_cannot_go_back);
}
