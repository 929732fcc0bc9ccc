/* What a faulty story gets away with, and what stops it. */
#include "tests/zmachine/vm_rig.h"

static const struct {
    int version;
    const char *source, *log;
} tolerated[] = {
    { 5, "get_parent 0 -> sp; show sp", "[warning: there is no object 0]0 " },
    { 5, "get_child 3 -> sp ?true; show sp", "[warning: there is no object 3]0 " },
    { 3, "get_sibling 999 -> sp ?true; show sp", "[warning: there is no object 999]0 " },
    { 5, "jin 0 0 ?~true", "[warning: there is no object 0]" },
    { 5, "test_attr 0 1 ?true", "[warning: there is no object 0]" },
    { 5, "set_attr 0 1", "[warning: there is no object 0]" },
    { 5, "insert_obj 0 1", "[warning: there is no object 0]" },
    { 5, "insert_obj 1 0", "[warning: there is no object 0]" },
    { 5, "remove_obj 0", "[warning: there is no object 0]" },
    { 5, "print_obj 0", "[warning: there is no object 0]" },
    { 5, "put_prop 0 1 1", "[warning: there is no object 0]" },
    { 5, "get_prop 0 1 -> sp; show sp", "[warning: there is no object 0]0 " },
    { 5, "get_prop_addr 0 1 -> sp; show sp", "[warning: there is no object 0]0 " },
    { 5, "get_next_prop 0 0 -> sp; show sp", "[warning: there is no object 0]0 " },
    { 5, "get_prop 1 0 -> sp; show sp", "[warning: there is no property 0]0 " },
    { 3, "get_prop 1 32 -> sp; show sp", "[warning: there is no property 32]0 " },
    { 5, "set_attr 1 48", "[warning: there is no attribute 48]" },
    { 3, "test_attr 1 32 ?true", "[warning: there is no attribute 32]" },
    { 5, "pull &g0", "[warning: stack underflow]" },
    { 5, "inc g0; show sp", "[warning: stack underflow]1 " },
    { 5, "inc 0; show sp", "[warning: stack underflow]1 " },
    { 5, "push 7; call_1s *R -> sp; show sp sp; quit; routine R 0; ret_popped",
      "[warning: stack underflow]0 7 " },
    { 5, "bytes 0xBE 5 0x7F 1; show 1", "[warning: only version 6 has this opcode]1 " },
    { 5, "bytes 0xBE 6 0x4F 1 5 0 0xC1; show 1", "[warning: only version 6 has this opcode]1 " },
    { 8, "bytes 0xBE 7 0x7F 1; show 1", "[warning: only version 6 has this opcode]1 " },
    { 5, "bytes 0xBE 8 0x5F 1 1; show 1", "[warning: only version 6 has this opcode]1 " },
    { 5, "set_window 2", "[warning: there is no window 2]" },
    { 5, "erase_window -3", "[warning: there is no window -3]" },
    { 5, "output_stream -5", "[warning: there is no output stream 5]" },
    { 5, "input_stream 2", "[warning: there is no input stream 2]" },
};

START_TEST(a_tolerated_fault_warns_reads_zero_and_writes_nothing)
{
    for (size_t i = 0; i < COUNT(tolerated); i++) {
        expect(play(tolerated[i].version, tolerated[i].source), tolerated[i].log);
        assert_state(ZM_QUIT);
        ck_assert(!memcmp(rig.zm->memory + GLOBALS, rig.file + GLOBALS, CODE - GLOBALS));
    }
}
END_TEST

START_TEST(a_host_need_not_listen_to_warnings)
{
    struct zm_host deaf = *setup.host;
    deaf.warn = NULL;
    setup.host = &deaf;
    expect(play(5, "get_parent 0 -> sp; show sp"), "0 ");
}
END_TEST

START_TEST(a_loop_of_siblings_does_not_hang_the_machine)
{
    /* Object 2 claims a parent whose only child is its own sibling. */
    expect(
        play(3,
             "remove_obj 2; get_parent 2 -> sp; show sp; at 0x263; bytes 1 1; at 0x26B; bytes 1"),
        "[warning: object 2 is not among its parent's children]0 ");
}
END_TEST

#define PAST_THE_END "read past the end of the story, at "
#define READ_ONLY "write outside dynamic memory, at "

static const struct {
    const char *source, *message;
} fatal[] = {
    { "div 1 0 -> sp", "division by zero (@div at 0x2000)" },
    { "nop; mod 1 g0 -> sp", "division by zero (@mod at 0x2001)" },
    { "bytes 0 0 0", "illegal opcode (byte 0x00 at 0x2000)" },
    { "bytes 0xB5 0", "illegal opcode (byte 0xb5 at 0x2000)" },
    { "add 1 -> sp", "too few operands (@add" },
    { "bytes 0x8C 0", "the story ends in the middle of an instruction (@jump" },
    { "bytes 0xB4", "execution has left the story (at 0x2001)" },
    { "jump 0x7000", "jump to an address outside the story (@jump" },
    { "store &g0 0x7000; jump g0", "execution has left the story (at 0x9006)" },
    { "rtrue", "return from the main routine (@rtrue" },
    { "print_ret; zchars 5", "return from the main routine (@print_ret" },
    { "throw 0 1", "throw to frame 1, which has returned" },
    { "call_1n 0x7000", "call to 0x1c000, where there is no routine (@call_1n" },
    { "call_1n *R; routine R 16", "call to 0x2008, where there is no routine" },
    { "More: push 1; jump More", "stack overflow" },
    { "More: catch -> sp; jump More", "stack overflow (@catch" },
    { "call_1n *R; routine R 0; call_1n *R", "stack overflow (@call_1n" },
    { "store &g0 *R; call_1n g0; routine R 0; call_1n g0", "stack overflow (@call_1n" },
    { "store 256 1", "there is no variable 256 (@store" },
    { "store &g0 1; at 0x0C; words CODE", "a global variable lies outside dynamic memory" },
    { "loadb 0x7000 1 -> sp", PAST_THE_END "0x7001 (@loadb" },
    { "loadw 0x7000 1 -> sp", PAST_THE_END "0x7002 (@loadw" },
    { "print_paddr 0x7000", PAST_THE_END },
    { "bytes 0xB2 0x18 0xC6", PAST_THE_END "0x2004 (@print" },
    { "print_table CODE 99", PAST_THE_END },
    { "scan_table 1 0x7000 9 -> sp ?true", PAST_THE_END },
    { "tokenise TEXT PARSE 0x7000", PAST_THE_END },
    { "save CODE 99 -> sp", PAST_THE_END },
    { "read 0x7000 -> sp", PAST_THE_END },
    { "storeb CODE 0 1", READ_ONLY "0x2000 (@storeb" },
    { "storew 0x1FFF 0 1", READ_ONLY "0x1fff (@storew" },
    { "copy_table TABLE 0x1FFF 2", READ_ONLY },
    { "encode_text TEXT 1 0 0x1FFC", READ_ONLY },
    { "restore 0x1FFF 2 -> sp", READ_ONLY },
    { "output_stream 3 0x1FFE; new_line", READ_ONLY "0x2000 (@new_line" },
    { "output_stream 3", "output stream 3 needs a table" },
    { "More: output_stream 3 TABLE; jump More", "output stream 3 is nested more than 16 deep" },
    { "put_prop 1 5 0", "object 1 has no property 5 (@put_prop" },
    { "get_next_prop 1 5 -> sp", "object 1 has no property 5 (@get_next_prop" },
};

START_TEST(a_fatal_fault_names_its_cause_and_stops_the_story_for_good)
{
    for (size_t i = 0; i < COUNT(fatal); i++) {
        assert_contains(play(5, fatal[i].source), fatal[i].message);
        ck_assert_int_eq(zm_run(rig.zm, 1), ZM_FAULTED);
    }
}
END_TEST

START_TEST(a_message_calls_an_opcode_by_its_name_in_the_standard)
{
    expect(play(4, "bytes 0x9F"),
           "[fault: the story ends in the middle of an instruction (@not at 0x2000)]");
}
END_TEST

START_TEST(a_bad_instruction_is_harmless_until_it_is_reached)
{
    expect(play(5, "jz g0 ?Fine; store &g200 1; bytes 0 0 0; Fine: show 1; at 0x0C; words 0x1FF0"),
           "1 ");
}
END_TEST

START_TEST(an_answer_that_cannot_be_stored_is_a_fault_of_the_read)
{
    play(5, "read 0x1FFE -> sp; at 0x1FFE; bytes 9");
    expect(type(u"x"), "[fault: " READ_ONLY "0x2000 (@read at 0x2000)]");
}
END_TEST

START_TEST(a_story_that_returns_from_an_empty_stack_plays_on)
{
    load_file(STORY("vm/empty-stack.z5"));
    expect(go(), "[warning: stack underflow]Taken.\n");
}
END_TEST

START_TEST(a_story_before_version_6_is_told_that_there_are_no_pictures)
{
    play(5, "bytes 0xBE 6 0x4F 0 5 0 0xC1; quit; at TABLE; words 9 9 9");
    assert_state(ZM_QUIT);
    assert_memory(TABLE, "\0\0\0\0\0\11");
}
END_TEST

void add_faults_tests(TCase *tests)
{
    tcase_add_test(tests, a_tolerated_fault_warns_reads_zero_and_writes_nothing);
    tcase_add_test(tests, a_host_need_not_listen_to_warnings);
    tcase_add_test(tests, a_loop_of_siblings_does_not_hang_the_machine);
    tcase_add_test(tests, a_fatal_fault_names_its_cause_and_stops_the_story_for_good);
    tcase_add_test(tests, a_message_calls_an_opcode_by_its_name_in_the_standard);
    tcase_add_test(tests, a_bad_instruction_is_harmless_until_it_is_reached);
    tcase_add_test(tests, an_answer_that_cannot_be_stored_is_a_fault_of_the_read);
    tcase_add_test(tests, a_story_that_returns_from_an_empty_stack_plays_on);
    tcase_add_test(tests, a_story_before_version_6_is_told_that_there_are_no_pictures);
}
