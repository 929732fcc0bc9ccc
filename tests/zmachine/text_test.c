/* Strings, character sets and dictionaries. In Z-characters, 6 is 'a'. */
#include "tests/zmachine/vm_rig.h"
#include "zmachine/charset.h"

START_TEST(versions_1_and_2_have_shifts_and_shift_locks)
{
    for (int version = 1; version <= 2; version++)
        expect(play(version, "print; zchars 2 6 6 4 6 7 3 6 8 5 6 3 18"),
               version == 1 ? "AaABaCa," : "AaABaCa.");
}
END_TEST

START_TEST(later_versions_shift_for_one_character)
{
    expect(play(3, "print; zchars 4 6 6 5 8 6 0 5 7"), "Aa0a \n");
}
END_TEST

START_TEST(a_shift_lasts_into_the_next_two_bytes)
{
    expect(play(3, "print; zchars 6 7 4 6 7 8 6 0 8"), "abAbca c");
    expect(play(2, "print; zchars 4 6 6 6 7 8 6 7 3 6 7 8"), "AAABCABaBC");
}
END_TEST

START_TEST(version_1_has_its_own_new_line_and_punctuation)
{
    expect(play(1, "print; zchars 6 1 3 7 3 27"), "a\n0<");
}
END_TEST

#define ABBREVIATED                                                                               \
    "at ABBREVIATIONS; words 0x280 0x281; at 0x680; words 0x280; at TABLE; zchars 13 14; zchars " \
    "1 0 6"

START_TEST(version_2_has_one_bank_of_abbreviations_and_version_3_has_three)
{
    expect(play(2, "print; zchars 1 0 3 8;" ABBREVIATED), "hi0");
    expect(play(3, "print; zchars 1 0 3 0 6;" ABBREVIATED), "hihia");
    expect(play(3, "print; zchars 1 1;" ABBREVIATED), "[warning: an abbreviation uses another]hia");
}
END_TEST

START_TEST(an_escape_gives_any_code_and_an_unfinished_one_nothing)
{
    expect(play(5, "print; zchars 5 6 2 0 5 6 4 27 5 6 31 31; print; zchars 6 6 6 5 6 2"),
           "@ä?aaa");
}
END_TEST

START_TEST(a_string_longer_than_one_chunk_arrives_whole)
{
    const char *log = play(5, "Fill: storew SPARE g0 0x18C6; inc_chk &g0 199 ?~Fill;"
                              "storew SPARE g0 0x98C7; print_addr SPARE");
    ck_assert_uint_eq(strspn(log, "a"), 602);
    expect(log + 602, "b");
}
END_TEST

START_TEST(codes_with_no_printable_form_do_not_halt_the_story)
{
    expect(play(5, "print_char 0; print_char 27; print_char 129; print_char 9; print_char 223;"
                   "print_char 224; print_char 300; print_unicode 27; print_unicode 0xD800"),
           "[warning: ZSCII 27 cannot be printed][warning: ZSCII 129 cannot be printed] ¿????");
}
END_TEST

START_TEST(check_unicode_tells_printing_from_typing)
{
    expect(play(5, "check_unicode 7 -> sp; check_unicode 0x4E00 -> sp; check_unicode 0x416 -> sp;"
                   "check_unicode 'a' -> sp; show sp sp sp sp"),
           "3 1 0 0 ");
}
END_TEST

START_TEST(custom_alphabets_and_unicode_tables_work_both_ways)
{
    load_file(STORY("vm/russian.z5"));
    expect(go(), "Дом, ёж, cab");
    expect(type(u"ДОМ Ёж CAB мод"), "дом ёж cab ? ");
    ck_assert(zm_accepts(rig.zm, u'Ж'));
    ck_assert(!zm_accepts(rig.zm, u'ä'));
    ck_assert(!zm_accepts(rig.zm, U'😀'));
    ck_assert_int_eq(zm_zscii_for(rig.zm, u'Я'), 161);
}
END_TEST

START_TEST(a_custom_alphabet_may_reorder_the_small_letters)
{
    expect(play(5, "print; zchars 6 7 8; encode_text TABLE 3 0 SPARE; at 0x34; words TABLE;"
                   "at TABLE; bytes 'c' 'a' 'b'"),
           "cab");
    assert_memory(SPARE, "\x18\xE8\x14\xA5\x94\xA5");
}
END_TEST

START_TEST(a_unicode_table_cannot_smuggle_in_control_characters)
{
    expect(play(5, "print_char 155; print_char 156; print_char 157; at 0x36; words TABLE;"
                   "at TABLE; words 3 0 0 Codes; Codes: bytes 2; words 0x1B 0x20AC"),
           "?€?");
}
END_TEST

static bool finds(int version, const char16_t *typed, const char *zchars)
{
    char source[200];
    snprintf(source, sizeof source, "read TEXT PARSE %s; at DICTIONARY; bytes 0 7 0 1; zchars %s",
             version >= 5 ? "-> g0" : "", zchars);
    play(version, source);
    type(typed);
    return read_be16(rig.zm->memory + PARSE + 2) == DICTIONARY + 4;
}

START_TEST(early_dictionaries_lock_the_shift_for_two_characters_alike)
{
    ck_assert(finds(1, u"a1b", "6 3 8 7 5 5"));
    ck_assert(finds(2, u"a1b", "6 3 9 7 5 5"));
    ck_assert(finds(2, u"12ab", "5 9 10 4 6 7"));
    ck_assert(finds(3, u"12ab", "5 9 5 10 6 7"));
    ck_assert(!finds(3, u"12ab", "5 9 10 4 6 7"));
}
END_TEST

START_TEST(words_are_cut_even_halfway_through_an_escape)
{
    ck_assert(finds(3, u"abcdefgh", "6 7 8 9 10 11"));
    ck_assert(finds(3, u"abc@", "6 7 8 5 6 2"));
    ck_assert(finds(4, u"abcdefghijk", "6 7 8 9 10 11 12 13 14"));
    ck_assert(finds(5, u"abcdefgh@", "6 7 8 9 10 11 12 13 5"));
}
END_TEST

START_TEST(separators_are_words_and_the_parse_buffer_is_not_overrun)
{
    play(5, "read TEXT PARSE -> g0; at DICTIONARY; bytes 1 ',' 6 0 1; zchars 6 5 5 5 5 5 5 5 5");
    type(u" a,bb  a c");
    assert_memory(PARSE, "\4\4"
                         "\7\5\1\3"
                         "\0\0\1\4"
                         "\0\0\2\5"
                         "\7\5\1\11"
                         "\0\0\0\0");
}
END_TEST

START_TEST(tokenise_takes_an_unsorted_dictionary_and_can_spare_unknown_slots)
{
    play(5, "tokenise TEXT PARSE TABLE 1; at TEXT; bytes 20 3 'q' 32 'a'; at 0x402; text keep;"
            "at TABLE; bytes 0 6; words -3; zchars 8 5 5 5 5 5 5; zchars 7 5 5 5 5 5 5;"
            "zchars 6 5 5 5 5 5 5");
    assert_memory(PARSE, "\4\2keep\5\20\1\4");
}
END_TEST

START_TEST(encode_text_takes_part_of_a_buffer_with_its_spaces_and_capitals)
{
    expect(
        play(5,
             "encode_text TABLE 3 1 SPARE; print_addr SPARE; at TABLE; bytes 'x' 'A' 32 'b' 'x'"),
        "A b");
}
END_TEST

START_TEST(an_abbreviation_may_use_another_but_not_without_end)
{
    load_file(STORY("vm/nested-abbreviation.z5"));
    expect(go(), "[warning: an abbreviation uses another]two cats\n");
    assert_contains(
        play(3, "print; zchars 1 0; at ABBREVIATIONS; words 0x280; at TABLE; zchars 1 0 1 0 1 0"),
        "[fault: abbreviations are nested more than 8 deep");
}
END_TEST

START_TEST(an_early_story_may_have_its_own_alphabet_or_unicode_table)
{
    expect(play(3, "print; zchars 6 7 8; at 0x34; words TABLE; at TABLE; bytes 'c' 'a' 'b'"),
           "[warning: a version 3 story cannot have its own alphabet]cab");
    expect(play(3, "print_char 155; at 0x36; words TABLE; at TABLE; words 3 0 0 Codes; Codes: "
                   "bytes 1; words 0x20AC"),
           "[warning: a version 3 story cannot have its own Unicode table]€");
    expect(play(3, "print; zchars 6 7 8; print_char 155; at 0x34; words 0x7000 9"), "abcä");
}
END_TEST

START_TEST(an_early_dictionary_may_lack_an_end_bit)
{
    for (int version = 1; version <= 3; version++) {
        /* "brick", and the shift for the hyphen. */
        play(version, version < 3
                          ? "read TEXT PARSE; at DICTIONARY; bytes 0 7 0 1; words 0x1EEE 0x2203"
                          : "read TEXT PARSE; at DICTIONARY; bytes 0 7 0 1; words 0x1EEE 0x2205");
        type(u"brick-red");
        ck_assert_int_eq(read_be16(rig.zm->memory + PARSE + 2), version < 3 ? DICTIONARY + 4 : 0);
    }
}
END_TEST

START_TEST(every_default_extra_character_leads_back_to_its_code)
{
    load(5, "quit");
    for (uint8_t code = 155; code <= 223; code++) {
        uint16_t character;
        zm_to_unicode(rig.zm, &code, 1, &character);
        ck_assert_uint_eq(zm_zscii_for(rig.zm, character), code);
    }
    ck_assert_uint_eq(zm_zscii_for(rig.zm, u'Я'), 0);
}
END_TEST

START_TEST(asking_a_broken_dictionary_leaves_the_state_and_any_fault_alone)
{
    play(5, "read_char 1 -> sp; div 1 0 -> sp; at DICTIONARY; bytes 0 255; words 30000");
    ck_assert(!zm_knows_word(rig.zm, u"lamp", 4));
    press(' ');
    ck_assert(!zm_knows_word(rig.zm, u"lamp", 4));
    assert_contains(zm_fault_error(rig.zm)->message, "division by zero");
}
END_TEST

void add_text_tests(TCase *tests)
{
    tcase_add_test(tests, every_default_extra_character_leads_back_to_its_code);
    tcase_add_test(tests, asking_a_broken_dictionary_leaves_the_state_and_any_fault_alone);
    tcase_add_test(tests, versions_1_and_2_have_shifts_and_shift_locks);
    tcase_add_test(tests, later_versions_shift_for_one_character);
    tcase_add_test(tests, a_shift_lasts_into_the_next_two_bytes);
    tcase_add_test(tests, version_1_has_its_own_new_line_and_punctuation);
    tcase_add_test(tests, version_2_has_one_bank_of_abbreviations_and_version_3_has_three);
    tcase_add_test(tests, an_escape_gives_any_code_and_an_unfinished_one_nothing);
    tcase_add_test(tests, a_string_longer_than_one_chunk_arrives_whole);
    tcase_add_test(tests, codes_with_no_printable_form_do_not_halt_the_story);
    tcase_add_test(tests, check_unicode_tells_printing_from_typing);
    tcase_add_test(tests, custom_alphabets_and_unicode_tables_work_both_ways);
    tcase_add_test(tests, a_custom_alphabet_may_reorder_the_small_letters);
    tcase_add_test(tests, a_unicode_table_cannot_smuggle_in_control_characters);
    tcase_add_test(tests, early_dictionaries_lock_the_shift_for_two_characters_alike);
    tcase_add_test(tests, words_are_cut_even_halfway_through_an_escape);
    tcase_add_test(tests, separators_are_words_and_the_parse_buffer_is_not_overrun);
    tcase_add_test(tests, tokenise_takes_an_unsorted_dictionary_and_can_spare_unknown_slots);
    tcase_add_test(tests, encode_text_takes_part_of_a_buffer_with_its_spaces_and_capitals);
    tcase_add_test(tests, an_abbreviation_may_use_another_but_not_without_end);
    tcase_add_test(tests, an_early_story_may_have_its_own_alphabet_or_unicode_table);
    tcase_add_test(tests, an_early_dictionary_may_lack_an_end_bit);
}
