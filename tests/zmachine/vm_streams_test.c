#include "tests/zmachine/vm_rig.h"

START_TEST(the_screen_and_the_transcript_are_chosen_separately)
{
    expect(play(3, "output_stream 2; show 1; output_stream -1; show 2; output_stream -2;"
                   "output_stream 0; output_stream 1; show 3; output_stream -4; input_stream 0"),
           "[transcript on][to screen transcript]1 [to transcript]2 [transcript off][to screen]3 "
           "[recording off][playback off]");
}
END_TEST

START_TEST(the_header_bits_for_transcript_and_fixed_pitch_are_watched)
{
    expect(play(3, "storew 0 8 1; show 1; storew 0 8 2; show 2"),
           "[to screen transcript]1 [to screen fixed]2 ");
}
END_TEST

START_TEST(the_transcript_bit_tells_the_truth)
{
    load(5, "read_char -> g0; loadw 0 8 -> sp; show sp; at 0x11; bytes 1");
    ck_assert(!zm_is_transcribing(rig.zm));
    go();
    zm_set_transcript(rig.zm, true);
    ck_assert(zm_is_transcribing(rig.zm));
    expect(press(' '), "[to screen transcript]1 ");
}
END_TEST

START_TEST(stream_3_mutes_the_others_and_stores_zscii)
{
    expect(play(5, "output_stream 3 TABLE; print_num -1; new_line; print_char 0;"
                   "print_unicode 0xE4; print_unicode 0x416; output_stream -3; output_stream -3;"
                   "show 1"),
           "1 ");
    assert_memory(TABLE, "\0\5-1\r\x9B?");
}
END_TEST

START_TEST(stream_3_has_its_count_before_it_is_closed)
{
    expect(play(5, "storew TABLE 0 512; output_stream 3 TABLE; print_num 123; loadw TABLE 0 -> g0;"
                   "output_stream -3; show g0"),
           "3 ");
}
END_TEST

START_TEST(stream_3_nests_16_deep)
{
    expect(play(5, "Open: mul g0 4 -> sp; add sp TABLE -> sp; output_stream 3 sp; print_char '(';"
                   "inc_chk &g0 15 ?~Open;"
                   "Close: print_char ')'; output_stream -3; dec_chk &g0 1 ?~Close"),
           "");
    for (int depth = 0; depth < 16; depth++)
        assert_memory(TABLE + 4 * depth, "\0\2()");
}
END_TEST

START_TEST(print_table_returns_to_its_column_or_starts_a_new_line)
{
    expect(play(5, "print_table TABLE 2 2 1; output_stream 3 SPARE; print_table TABLE 1 2;"
                   "output_stream -3; at TABLE; text abcde"),
           "ab[row 7]de");
    assert_memory(SPARE, "\0\3a\rb");
}
END_TEST

void add_streams_tests(TCase *tests)
{
    tcase_add_test(tests, the_screen_and_the_transcript_are_chosen_separately);
    tcase_add_test(tests, the_header_bits_for_transcript_and_fixed_pitch_are_watched);
    tcase_add_test(tests, the_transcript_bit_tells_the_truth);
    tcase_add_test(tests, stream_3_mutes_the_others_and_stores_zscii);
    tcase_add_test(tests, stream_3_has_its_count_before_it_is_closed);
    tcase_add_test(tests, stream_3_nests_16_deep);
    tcase_add_test(tests, print_table_returns_to_its_column_or_starts_a_new_line);
}
