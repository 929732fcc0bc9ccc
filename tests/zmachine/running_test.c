/* Slices, pauses, the code cache, and the places where translation could change a meaning. */
#include "tests/zmachine/vm_rig.h"

START_TEST(an_endless_story_gives_up_each_slice)
{
    load(5, "Loop: inc &g0; jump Loop");
    for (int slice = 1; slice <= 3; slice++) {
        ck_assert_int_eq(zm_run(rig.zm, 1000), ZM_RUNNING);
        ck_assert_int_eq(read_be16(rig.zm->memory + GLOBALS), 500 * slice);
    }
}
END_TEST

/* Each does as much work as hundreds of plain instructions. */
static const char *const slow[] = {
    "save_undo -> g1",
    "verify ?Next; Next: nop",
    "copy_table SPARE 0 0x1000",
    "scan_table 1 SPARE 1000 -> g1 ?Next; Next: nop",
    "output_stream -1; print_table SPARE 0 1000",
    "output_stream -1; print_addr SPARE",
    "tokenise TEXT PARSE TABLE",
    "erase_window 0",
};

START_TEST(slow_instructions_use_up_a_slice_sooner)
{
    char source[300];
    snprintf(source, sizeof source,
             "Loop: inc &g0; %s; jump Loop; at 0xC00; words 0x8000; "
             "at TEXT; bytes 20 1 'a'; at TABLE; bytes 0 6; words -1000",
             slow[_i]);
    load(5, source);
    ck_assert_int_eq(zm_run(rig.zm, 1000), ZM_RUNNING);
    ck_assert_int_le(read_be16(rig.zm->memory + GLOBALS), 5);
}
END_TEST

START_TEST(a_string_cannot_swell_without_end)
{
    load(5, "output_stream -1; print_addr TABLE; at ABBREVIATIONS; words 0x400; "
            "at 0x1800; words 0x8000");
    for (int word = 0; word < 40; word++) /* Each has one abbreviation, of 4 KB. */
        write_be16(rig.zm->memory + TABLE + 2 * word, word < 39 ? 0x0405 : 0x8405);
    go();
    assert_state(ZM_FAULTED);
    assert_contains(zm_fault_error(rig.zm)->message, "abbreviations come to more than 128 KB");
}
END_TEST

START_TEST(a_waiting_machine_stays_where_it_is)
{
    play(5, "read_char -> sp; show sp");
    expect(go(), "");
    expect(press('A'), "65 ");
    expect(go(), "");
    assert_state(ZM_QUIT);
}
END_TEST

static void assert_pauses_after(const char *log, const char *wanted)
{
    expect(log, wanted);
    assert_state(ZM_PAUSED);
}

START_TEST(a_pause_takes_effect_when_the_instruction_is_done)
{
    load(5, "print_table TABLE 1 2; print_num 2; at TABLE; text ab");
    rig.pausing = true;
    assert_pauses_after(go(), "a[row 7]b");
    assert_pauses_after(go(), "2");
    expect(go(), "");
    assert_state(ZM_QUIT);
}
END_TEST

START_TEST(a_warning_may_pause_the_story)
{
    load(5, "push 4; get_parent 0 -> sp; test_attr 0 0 ?true; set_attr 0 0; insert_obj 0 0;"
            "get_prop 0 1 -> g0; get_prop_addr 0 1 -> g0; add sp sp -> sp; print_num sp");
    rig.pausing = true;
    for (int i = 0; i < 6; i++)
        assert_pauses_after(go(), "[warning: there is no object 0]");
    assert_pauses_after(go(), "4");
}
END_TEST

START_TEST(a_pause_outlasts_the_end_of_a_timer_routine)
{
    static const char *const sources[] = {
        "read_char 1 1 *Tick -> sp; print_num sp; routine Tick 0; print_ret; zchars 6",
        "read TEXT 0 1 *Tick -> sp; print_num sp; routine Tick 0; print_ret; zchars 6",
    };
    for (size_t i = 0; i < COUNT(sources); i++) {
        play(5, sources[i]);
        rig.pausing = true;
        assert_pauses_after(time_out(u""), "a\n");
        assert_pauses_after(go(), "0");
    }
}
END_TEST

START_TEST(the_stack_holds_tens_of_thousands_of_words)
{
    expect(play(5, "call_2s *Down 16000 -> sp; show sp; routine Down 1; jz l1 ?false;"
                   "push 0; push 0; push 1; sub l1 1 -> sp; call_2s *Down sp -> sp;"
                   "add sp sp -> sp; ret_popped"),
           "16000 ");
}
END_TEST

START_TEST(code_in_dynamic_memory_may_rewrite_its_next_instruction)
{
    expect(play(5, "Again: call_1n *R; inc_chk &g0 2 ?~Again;"
                   "at SPARE; routine R 0; storew Next 1 g0; Next: show 99; rtrue"),
           "0 1 2 ");
}
END_TEST

START_TEST(a_jump_into_dynamic_memory_sees_each_change)
{
    expect(play(5, "Again: storew SPARE 1 g0; jump SPARE; Back: inc_chk &g0 2 ?~Again;"
                   "at SPARE; show 99; call_1s *Five -> sp; show sp; jump Back;"
                   "at 0x2100; routine Five 0; ret 5"),
           "0 5 1 5 2 5 ");
}
END_TEST

START_TEST(calls_in_progress_survive_the_emptying_of_a_full_code_cache)
{
    /* Each of these one-byte instructions takes a step, and the cache has one for two bytes. */
    enum { BALLAST = 30000 };
    struct zm_buffer story = assemble(
        5,
        "Again: push 7; call_2s *Outer g0 -> sp; add sp sp -> sp; show sp; inc_chk &g0 2 ?~Again;"
        "routine Outer 1; push 10; call_1s *Long -> sp; add sp sp -> sp; add sp l1 -> sp; ret sp;"
        "at 0x2100; routine Long 0; at 0x9631; ret 100");
    memset(story.bytes + 0x2101, 0xBC /* show_status */, BALLAST);
    ck_assert_pstr_eq(rig_open(&rig, story.bytes, story.size), NULL);
    expect(go(), "117 118 119 ");
    ck_assert_uint_ge(rig.zm->code.generation, 3);
    zm_buffer_free(&story);
}
END_TEST

START_TEST(an_emptied_code_cache_forgets_the_entry_that_it_last_found)
{
    enum { FIRST = 0x2101, BALLAST = 30000 };
    struct zm_buffer story = assemble(5, "quit; at 0x9631; quit");
    memset(story.bytes + FIRST, 0xBC /* show_status */, BALLAST);
    ck_assert_pstr_eq(rig_open(&rig, story.bytes, story.size), NULL);
    uint32_t address = FIRST;
    for (; rig.zm->code.generation == 0; address++) {
        const struct zm_step *steps = zm_code_translate(rig.zm, address);
        ck_assert_ptr_eq(zm_code_find(&rig.zm->code, address), steps);
    }
    ck_assert_ptr_null(zm_code_find(&rig.zm->code, address - 2));
    zm_buffer_free(&story);
}
END_TEST

START_TEST(a_branch_lands_in_its_block_with_the_stack_as_it_left_it)
{
    expect(play(5, "Again: push 1; jz g0 ?Join; add sp 10 -> sp; Join: add sp 100 -> sp; show sp;"
                   "inc_chk &g0 2 ?~Again"),
           "101 111 111 ");
}
END_TEST

START_TEST(a_repeated_call_gives_locals_their_initial_values_each_time)
{
    /* The second local starts as 7 in one routine and as 0 in the other. */
    expect(play(3, "Again: call_vs *Seven 1 -> sp; show sp; call_vs *Zero 1 -> sp; show sp;"
                   "inc_chk &g0 1 ?~Again;"
                   "routine Seven 2; words 50 7; inc &l2; add l1 l2 -> sp; ret sp;"
                   "routine Zero 2; words 50 0; inc &l2; add l1 l2 -> sp; ret sp"),
           "9 2 9 2 ");
}
END_TEST

START_TEST(two_machines_share_nothing)
{
    static struct vm_rig other;
    struct zm_buffer story = assemble(5, "Loop: random 99 -> sp; add sp g1 -> g1; show g1;"
                                         "inc_chk &g0 20 ?~Loop");
    rig_open(&rig, story.bytes, story.size);
    char *alone = strdup(go());

    rig_open(&rig, story.bytes, story.size);
    rig_open(&other, story.bytes, story.size);
    while (zm_run(rig.zm, 1) == ZM_RUNNING)
        zm_run(other.zm, 2);
    expect(rig.log, alone);
    expect(other.log, alone);
    rig_close(&other);
    zm_buffer_free(&story);
    free(alone);
}
END_TEST

/* Where l1 is 1 and l2 is 2. */
#define IN_ROUTINE(code) play(5, "call_vn *R 1 2; routine R 7;" code)

START_TEST(a_pushed_local_keeps_its_value_when_the_local_changes)
{
    expect(IN_ROUTINE("push l1; inc &l1; push l1; mul l1 9 -> l1; show sp sp l1"), "2 1 18 ");
    expect(IN_ROUTINE("push l1; push l2; pull &l1; pull &l2; show l1 l2"), "2 1 ");
    expect(IN_ROUTINE("push l2; store l2 9; show sp l2"), "2 9 ");
    expect(IN_ROUTINE("push l1; call_1s 0 -> l1; show sp l1"), "1 0 ");
}
END_TEST

START_TEST(an_opcode_that_names_the_stack_works_on_its_top_in_place)
{
    expect(IN_ROUTINE("push 1; push 2; store &sp 5; inc &sp; load &sp -> l1; show l1 sp sp"),
           "6 6 1 ");
    expect(IN_ROUTINE("push 1; push 2; store l3 5; inc l3; load l3 -> l1; show l1 sp sp"),
           "6 6 1 ");
    expect(IN_ROUTINE("push 1; push 2; push 3; pull &sp; show sp sp"), "3 1 ");
    expect(IN_ROUTINE("push 8; push &l2; pull sp; show l2"), "8 ");
}
END_TEST

START_TEST(inc_chk_compares_with_the_limit_as_it_was)
{
    expect(IN_ROUTINE("inc_chk &l1 l1 ?~false; show l1"), "2 ");
    expect(IN_ROUTINE("push l1; inc_chk &l1 sp ?~false; show l1"), "2 ");
    expect(IN_ROUTINE("dec_chk l2 l2 ?~false; show l2"), "1 ");
    expect(IN_ROUTINE("inc_chk &g0 g0 ?~false; show g0"), "1 ");
}
END_TEST

START_TEST(seven_arguments_from_the_stack_and_globals_arrive_in_order)
{
#define SHOW_SEVEN \
    "routine Show 7; show l1 l2 l3 l4 l5 l6 l7; ret 8; at GLOBALS; words 1 2 3 4 5 6 7 *Show"
    expect(play(5, "push g6; push g5; push g4; push g3; push g2; push g1; push g0; push g7;"
                   "call_vs2 sp sp sp sp sp sp sp sp -> sp; show sp;" SHOW_SEVEN),
           "1 2 3 4 5 6 7 8 ");
    expect(play(5, "push g0; push g1; push g2; call_vs2 g7 g0 g1 g2 g3 g4 g5 g6 -> sp;"
                   "show sp sp sp sp;" SHOW_SEVEN),
           "1 2 3 4 5 6 7 8 3 2 1 ");
}
END_TEST

static const int edges[] = {
    INT16_MIN, INT16_MIN + 1, -2, -1, 0, 1, 255, INT16_MAX - 1, INT16_MAX
};

/* Each is tried on a local and on a result just worked out, branching on either outcome. */
START_TEST(comparisons_with_a_constant_hold_at_the_ends_of_the_range)
{
    static const char *const opcodes[] = { "jl", "je", "jg" };
    const int constant = edges[_i];
    for (size_t i = 0; i < COUNT(edges) * 3 * 2; i++) {
        const int value = edges[i / 6], order = (value > constant) - (value < constant);
        const int wanted = (int)(i / 2 % 3) - 1;
        const char *opcode = opcodes[wanted + 1], *sense = i % 2 ? "" : "~";
        char source[400], results[16];
        snprintf(source, sizeof source,
                 "call_2s *A %d -> sp; call_2s *B %d -> sp; call_2s *C %d -> sp; show sp sp sp;"
                 "routine A 1; %s l1 %d ?%strue; rfalse; routine B 1; %s %d l1 ?%strue; rfalse;"
                 "routine C 1; and l1 l1 -> sp; %s sp %d ?%strue; rfalse",
                 value, value, value, opcode, constant, sense, opcode, constant, sense, opcode,
                 constant, sense);
        const bool taken = (order == wanted) == i % 2, swapped = (-order == wanted) == i % 2;
        snprintf(results, sizeof results, "%d %d %d ", taken, swapped, taken);
        expect(play(5, source), results);
    }
}
END_TEST

static const int divisors[] = { 1, 2, 3, 7, 10, 256, 641, 16384, INT16_MAX, -1, -2, INT16_MIN };

START_TEST(every_number_divides_by_a_constant_as_it_does_by_a_variable)
{
    char source[300];
    snprintf(source, sizeof source,
             "store &g1 %d; Loop: div g0 %d -> sp; div g0 g1 -> sp; je sp sp ?Same; show g0;"
             "Same: inc &g0; jz g0 ?~Loop; show 1",
             divisors[_i], divisors[_i]);
    expect(play(5, source), "1 ");
}
END_TEST

START_TEST(a_global_that_is_read_straight_back_has_its_present_value)
{
    expect(IN_ROUTINE("store &g0 l1; add g0 g0 -> l1; add g0 l1 -> sp; show sp"), "3 ");
    expect(IN_ROUTINE("store &g0 l1; push g0; inc &l1; show sp"), "1 ");
    expect(IN_ROUTINE("store &g0 l1; inc_chk &l1 g0 ?~false; show l1"), "2 ");
    expect(IN_ROUTINE("store &g0 l1; storew GLOBALS 0 6; show g0"), "6 ");
    expect(IN_ROUTINE("store &g1 9; mul l2 l2 -> g0; sub g0 g1 -> sp; show sp"), "-5 ");
    expect(IN_ROUTINE("store &g0 l1; jz l3 ?Join; store &g0 l2; Join: show g0"), "1 ");
}
END_TEST

START_TEST(a_paused_run_is_charged_only_for_what_it_ran)
{
    load(5, "nop; nop; new_line; More: jump More");
    rig.pausing = true;
    ck_assert_int_eq(zm_run(rig.zm, 1000), ZM_PAUSED);
    ck_assert_int_eq(zm_spent(rig.zm), 3);
    ck_assert_int_eq(zm_run(rig.zm, 1000), ZM_RUNNING);
    ck_assert_int_eq(zm_spent(rig.zm), 1000);
}
END_TEST

void add_running_tests(TCase *tests)
{
    tcase_add_test(tests, an_endless_story_gives_up_each_slice);
    tcase_add_loop_test(tests, slow_instructions_use_up_a_slice_sooner, 0, COUNT(slow));
    tcase_add_test(tests, a_string_cannot_swell_without_end);
    tcase_add_test(tests, a_waiting_machine_stays_where_it_is);
    tcase_add_test(tests, a_pause_takes_effect_when_the_instruction_is_done);
    tcase_add_test(tests, a_warning_may_pause_the_story);
    tcase_add_test(tests, a_pause_outlasts_the_end_of_a_timer_routine);
    tcase_add_test(tests, the_stack_holds_tens_of_thousands_of_words);
    tcase_add_test(tests, code_in_dynamic_memory_may_rewrite_its_next_instruction);
    tcase_add_test(tests, a_jump_into_dynamic_memory_sees_each_change);
    tcase_add_test(tests, calls_in_progress_survive_the_emptying_of_a_full_code_cache);
    tcase_add_test(tests, an_emptied_code_cache_forgets_the_entry_that_it_last_found);
    tcase_add_test(tests, a_branch_lands_in_its_block_with_the_stack_as_it_left_it);
    tcase_add_test(tests, a_repeated_call_gives_locals_their_initial_values_each_time);
    tcase_add_test(tests, two_machines_share_nothing);
    tcase_add_test(tests, a_pushed_local_keeps_its_value_when_the_local_changes);
    tcase_add_test(tests, an_opcode_that_names_the_stack_works_on_its_top_in_place);
    tcase_add_test(tests, inc_chk_compares_with_the_limit_as_it_was);
    tcase_add_test(tests, seven_arguments_from_the_stack_and_globals_arrive_in_order);
    tcase_add_loop_test(tests, comparisons_with_a_constant_hold_at_the_ends_of_the_range, 0,
                        COUNT(edges));
    tcase_add_loop_test(tests, every_number_divides_by_a_constant_as_it_does_by_a_variable, 0,
                        COUNT(divisors));
    tcase_add_test(tests, a_global_that_is_read_straight_back_has_its_present_value);
    tcase_add_test(tests, a_paused_run_is_charged_only_for_what_it_ran);
}
