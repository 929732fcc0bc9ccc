/* Every opcode as Inform assembles it, then the corners that need exact bytes. */
#include "tests/zmachine/vm_rig.h"

static const char *const stories[] = {
    STORY("vm/opcodes.z3"), STORY("vm/opcodes.z4"), STORY("vm/opcodes.z5"),
    STORY("vm/opcodes.z7"), STORY("vm/opcodes.z8"),
};

START_TEST(every_opcode_works_in_each_version)
{
    load_file(stories[_i]);
    const int version = rig.zm->version;
    char wanted[512];
    snprintf(wanted, sizeof wanted, "%s%s",
             "arithmetic ..........\n"
             "branches .............\n"
             "variables .......\n"
             "objects .............\n"
             "properties ..........\n"
             "brass lamp -32768 packed take inline\n"
             "returned\n"
             "[split 1][window 1][recording on][playback on][bleep low]\n",
             version == 3 ? "[status Attic -5/12]" : "version 4 ........");
    expect(go(), wanted);
    if (version >= 4) {
        snprintf(
            wanted, sizeof wanted, ".[erase -1][erase line][cursor 2 5][style 6][buffer 0]\n%s",
            version == 4 ? ""
                         : "version 5 ..............[font 4][colour 3 4][true colour 31 -1]go☺\n");
        expect(press('k'), wanted);
    }
    assert_contains(type(u"restart"), "[restarted]arithmetic ..........\n");
}
END_TEST

START_TEST(a_game_is_saved_and_restored_in_each_version)
{
    load_file(stories[_i]);
    const bool early = rig.zm->version == 3;
    go();
    if (!early)
        press('k');
    type(u"save");
    ck_assert_int_eq(zm_file_request(rig.zm)->kind, ZM_SAVE_GAME);
    struct zm_buffer save = take_save();
    assert_contains(go(), "saved 1");
    assert_contains(type(u"take"), "-4");

    type(u"restore");
    ck_assert_int_eq(zm_file_request(rig.zm)->kind, ZM_RESTORE_GAME);
    zm_answer_file_failed(rig.zm);
    assert_contains(go(), "restored 0");
    type(u"restore");
    expect(restore(&save), early ? "[split 0]saved 1[status Attic -5/12]" : "saved 2");
    assert_contains(type(u"take"), "-4");

    type(u"save");
    zm_answer_file_failed(rig.zm);
    assert_contains(go(), "saved 0");
    type(u"quit");
    assert_state(ZM_QUIT);
    zm_buffer_free(&save);
}
END_TEST

START_TEST(locals_have_initial_values_until_version_5)
{
    for (int version = 1; version <= 4; version++)
        expect(
            play(version, "call_vs *R 1 -> sp; show sp; routine R 2; words 8 9; show l1 l2; ret 3"),
            "1 9 3 ");
    expect(play(5, "call_vs *R 1 -> sp; show sp; routine R 2; show l1 l2; ret 3"), "1 0 3 ");
}
END_TEST

START_TEST(version_7_offsets_routines_and_strings_separately)
{
    expect(play(7, "call_1n 2; at 0x28; words 0x420 0x440; at 0x2108; routine R 0; print_paddr 1;"
                   "at 0x2204; zchars 13 14"),
           "hi");
}
END_TEST

START_TEST(calling_address_0_yields_false)
{
    expect(play(5, "push 5; call_vs 0 1 2 -> sp; call_vn g0; show sp sp"), "0 5 ");
}
END_TEST

START_TEST(shifting_too_far_shifts_every_bit_out)
{
    expect(play(5, "log_shift -1 16 -> g0; log_shift -1 -99 -> g1; art_shift -2 -32768 -> g2;"
                   "show g0 g1 g2"),
           "0 0 -1 ");
}
END_TEST

START_TEST(je_with_one_operand_never_branches)
{
    expect(play(5, "je 0 ?End; show 1; End: show 2"), "1 2 ");
}
END_TEST

START_TEST(a_jump_may_take_its_offset_from_a_variable)
{
    expect(play(5, "store &g0 3; jump g0; new_line; show 1"), "1 ");
}
END_TEST

START_TEST(a_handled_opcode_may_return_by_its_branch)
{
    expect(play(5, "call_1s *R -> sp; show sp; routine R 0; piracy ?true; ret 9"), "1 ");
}
END_TEST

START_TEST(reserved_extended_opcodes_are_ignored)
{
    expect(play(5, "bytes 0xBE 0x80 0x5F 1 2; show 1"), "1 ");
}
END_TEST

START_TEST(verify_fails_when_the_checksum_is_wrong)
{
    expect(play(3, "verify ?End; show 0; End: nop"), "0 ");
}
END_TEST

START_TEST(a_property_of_one_byte_is_read_and_written_as_one)
{
    expect(play(3, "put_prop 1 5 0x1FF; get_prop 1 5 -> g0; get_next_prop 1 5 -> g1; show g0 g1;"
                   "at 0x271; bytes 5 1 4 1"),
           "255 4 ");
}
END_TEST

START_TEST(copy_table_guards_an_overlap_only_for_a_positive_size)
{
    play(5, "copy_table TABLE 0x501 4; at TABLE; text abcde");
    assert_memory(TABLE, "aabcd");
    play(5, "copy_table 0x501 TABLE 4; at TABLE; text abcde");
    assert_memory(TABLE, "bcdee");
    play(5, "copy_table TABLE 0x501 -4; at TABLE; text abcde");
    assert_memory(TABLE, "aaaaa");
    play(5, "copy_table TABLE 0 -2; copy_table 0xFFFF 0xFFFF 0; at TABLE; text abcde");
    assert_memory(TABLE, "\0\0cde");
    assert_state(ZM_QUIT);
}
END_TEST

START_TEST(scan_table_follows_its_form)
{
    expect(play(5, "scan_table 'b' TABLE 2 3 -> sp ?~End; sub sp TABLE -> sp; show sp;"
                   "scan_table 'c' TABLE 2 3 -> sp ?End; show sp; End: nop; at TABLE; text abcbcc"),
           "3 0 ");
}
END_TEST

START_TEST(the_status_line_shows_a_time_only_in_version_3)
{
    const char *source = "store &g1 111; store &g2 5; show_status; at 1; bytes 2";
    expect(play(2, source), "[status  111/5]");
    expect(play(3, source), "[status  111:5]");
    expect(play(5, source), "");
}
END_TEST

START_TEST(the_host_hears_only_bleeps_and_real_erasures)
{
    expect(play(5, "sound_effect; sound_effect 1; sound_effect 9 2 0xFFFF; erase_line 2"),
           "[bleep high][bleep high]");
}
END_TEST

START_TEST(a_refused_font_yields_0)
{
    expect(play(5, "set_font 2 -> sp; show sp"), "[font 2]0 ");
}
END_TEST

void add_opcodes_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_opcode_works_in_each_version, 0, COUNT(stories));
    tcase_add_loop_test(tests, a_game_is_saved_and_restored_in_each_version, 0, COUNT(stories));
    tcase_add_test(tests, locals_have_initial_values_until_version_5);
    tcase_add_test(tests, version_7_offsets_routines_and_strings_separately);
    tcase_add_test(tests, calling_address_0_yields_false);
    tcase_add_test(tests, shifting_too_far_shifts_every_bit_out);
    tcase_add_test(tests, je_with_one_operand_never_branches);
    tcase_add_test(tests, a_jump_may_take_its_offset_from_a_variable);
    tcase_add_test(tests, a_handled_opcode_may_return_by_its_branch);
    tcase_add_test(tests, reserved_extended_opcodes_are_ignored);
    tcase_add_test(tests, verify_fails_when_the_checksum_is_wrong);
    tcase_add_test(tests, a_property_of_one_byte_is_read_and_written_as_one);
    tcase_add_test(tests, copy_table_guards_an_overlap_only_for_a_positive_size);
    tcase_add_test(tests, scan_table_follows_its_form);
    tcase_add_test(tests, the_status_line_shows_a_time_only_in_version_3);
    tcase_add_test(tests, the_host_hears_only_bleeps_and_real_erasures);
    tcase_add_test(tests, a_refused_font_yields_0);
}
