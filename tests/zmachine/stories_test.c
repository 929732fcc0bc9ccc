/* Story files, their containers and their headers. */
#include "tests/zmachine/vm_rig.h"
#include "zmachine/story/blorb.h"

#define OPEN(bytes) rig_open(&rig, bytes, sizeof(bytes) - 1)

static const char *open_built(int version, const char *source)
{
    struct zm_buffer story = assemble(version, source);
    const char *refusal = rig_open(&rig, story.bytes, story.size);
    zm_buffer_free(&story);
    return refusal;
}

START_TEST(a_file_that_is_no_story_is_named_for_what_it_is)
{
    expect(OPEN(""), "not a story file: it is empty");
    expect(OPEN("Dear diary"), "not a Z-machine story file");
    expect(OPEN("\5abc"), "not a story file, or cut short: only 4 bytes long");
    assert_contains(OPEN("FORM\0\0\0\4IFZS"), "a saved game, not a story");
}
END_TEST

START_TEST(a_header_must_fit_its_file)
{
    assert_contains(open_built(5, "at 0x0E; words 63"), "its header makes no sense");
    assert_contains(open_built(5, "at 6; words 0"), "its header makes no sense");
    expect(open_built(5, "at 0x0E; words 9000"), "story is cut short: needs 9000 bytes, has 8193");
    assert_contains(open_built(5, "at 6; words 9000"), "needs 9001 bytes");
    assert_contains(open_built(3, "at 0x1A; words 5000"), "needs 10000 bytes");
    assert_contains(open_built(5, "at 0x1A; words 5000"), "needs 20000 bytes");
    assert_contains(open_built(8, "at 0x1A; words 5000"), "needs 40000 bytes");
}
END_TEST

/* A Blorb whose one resource is a story. */
static const char *open_blorb(const char *usage, const char *id, const char *source)
{
    struct zm_buffer story = assemble(5, source), file = { 0 };
    const size_t form = iff_begin(&file, "FORM");
    zm_buffer_append(&file, "IFRSRIdx\0\0\0\20\0\0\0\1", 16);
    zm_buffer_append(&file, usage, 4);
    zm_buffer_append(&file, "\0\0\0\0\0\0\0\44", 8);
    const size_t chunk = iff_begin(&file, id);
    zm_buffer_append(&file, story.bytes, story.size);
    iff_end(&file, chunk);
    iff_end(&file, form);
    const char *refusal = rig_open(&rig, file.bytes, file.size);
    zm_buffer_free(&story);
    zm_buffer_free(&file);
    return refusal;
}

START_TEST(a_story_in_a_blorb_shares_saves_with_the_bare_story)
{
    const char *source = "store &g0 5; save -> sp; show sp g0";
    ck_assert_pstr_eq(open_blorb("Exec", "ZCOD", source), NULL);
    go();
    struct zm_buffer save = take_save();
    load(5, source);
    expect(restore(&save), "2 5 ");
    zm_buffer_free(&save);
}
END_TEST

START_TEST(a_blorb_with_no_z_code_says_what_it_holds)
{
    assert_contains(open_blorb("Pict", "PNG ", ""), "with no story in it");
    assert_contains(open_blorb("Exec", "GLUL", ""), "a Glulx game");
    assert_contains(open_blorb("Exec", "TAD3", ""), "not a Z-machine story");
}
END_TEST

START_TEST(a_damaged_blorb_says_how)
{
    expect(OPEN("FORM\0\0\1\0IFRS"), "cut short: should be 264 bytes long, but is 12");
    assert_contains(OPEN("FORM\0\0\0\4IFRS"), "no resource index");
    assert_contains(OPEN("FORM\0\0\0\20IFRSRIdx\0\0\0\4\0\0\0\1"), "index is cut short");
    assert_contains(OPEN("FORM\0\0\0\34IFRSRIdx\0\0\0\20\0\0\0\1Exec\0\0\0\0\0\0\0\44"),
                    "resource 1 lies outside the file");
}
END_TEST

START_TEST(a_message_names_its_subject_and_cannot_drive_a_terminal)
{
    struct zm_error err;
    zm_set_error(&err, "bad %d", 1);
    zm_name_subject(&err, "é\33[2J\xC2\x9B");
    expect(err.message, "é?[2J??: bad 1");
    zm_set_error(&err, "א%s",
                 "\u2028\xE2\x80\xAE"
                 "a\xE2\x80\xAC…");
    expect(err.message, "א??????a???…");
}
END_TEST

static const struct zm_display rich = {
    .columns = 300,
    .rows = 300,
    .interpreter = 2,
    .colour = true,
    .styles = true,
    .font3 = true,
    .proportional = true,
    .timers = true,
    .mouse = true,
    .light = true,
};

START_TEST(flags_1_claims_what_the_display_and_the_version_have)
{
    static const uint8_t claims[][2] = {
        { 0x00, 0x40 }, { 0x00, 0x40 }, { 0x20, 0x60 }, { 0x10, 0x9C }, { 0x10, 0x9D },
    };
    for (int version = 1; version <= 5; version++) {
        load(version, "at 1; bytes 0x30");
        ck_assert_int_eq(rig.zm->memory[ZM_HEADER_FLAGS1], claims[version - 1][0]);
        zm_set_display(rig.zm, &rich);
        ck_assert_int_eq(rig.zm->memory[ZM_HEADER_FLAGS1], claims[version - 1][1]);
        assert_memory(ZM_HEADER_STANDARD, "\1\1");
    }
}
END_TEST

START_TEST(flags_2_keeps_only_the_requests_that_can_be_met)
{
    load(5, "at 0x10; words 0x01F8");
    assert_memory(ZM_HEADER_FLAGS2, "\0\x50");
    zm_set_display(rig.zm, &rich);
    assert_memory(ZM_HEADER_FLAGS2, "\0\x7C"); /* The new size also asks for a redraw. */
}
END_TEST

START_TEST(the_header_follows_the_display_within_safe_limits)
{
    load(5, "");
    assert_memory(ZM_HEADER_INTERPRETER, "\6M\x18\x50\0\x50\0\x18\1\1");
    assert_memory(ZM_HEADER_BACKGROUND, "\2\11");
    zm_set_display(rig.zm, &rich);
    assert_memory(ZM_HEADER_INTERPRETER, "\2M\xFE\xFF\0\xFF\0\xFE\1\1");
    assert_memory(ZM_HEADER_BACKGROUND, "\11\2");
}
END_TEST

START_TEST(the_header_extension_is_written_only_within_its_length_and_dynamic_memory)
{
    load(5, "at 0x36; words TABLE; at TABLE; words 6 9 9 0 9 9 9 9");
    zm_set_pointer(rig.zm, 3, 4);
    assert_memory(TABLE, "\0\6\0\4\0\3\0\0\0\0\x7F\xFF\0\0\0\11");
    load(5, "at 0x36; words TABLE; at TABLE; words 1 9 9 9 9");
    zm_set_pointer(rig.zm, 3, 4);
    assert_memory(TABLE, "\0\1\0\4\0\11\0\11\0\11");
    load(5, "words 2 9 9; at 0x36; words CODE");
    zm_set_pointer(rig.zm, 3, 4);
    assert_memory(CODE, "\0\2\0\11\0\11");
}
END_TEST

START_TEST(restart_and_undo_keep_the_live_header)
{
    static const char *const sources[] = {
        "read_char -> g0; storew 0 8 3; restart",
        "save_undo -> g1; read_char -> g0; storew 0 8 3; restore_undo -> g1",
    };
    for (size_t i = 0; i < COUNT(sources); i++) {
        play(5, sources[i]);
        zm_set_display(rig.zm, &rich);
        press('x');
        assert_state(ZM_WANTS_KEY);
        assert_memory(GLOBALS, "\0\0");
        assert_memory(ZM_HEADER_FLAGS2, "\0\3");
        assert_memory(ZM_HEADER_ROWS, "\xFE\xFF");
    }
}
END_TEST

void add_stories_tests(TCase *tests)
{
    tcase_add_test(tests, a_file_that_is_no_story_is_named_for_what_it_is);
    tcase_add_test(tests, a_header_must_fit_its_file);
    tcase_add_test(tests, a_story_in_a_blorb_shares_saves_with_the_bare_story);
    tcase_add_test(tests, a_blorb_with_no_z_code_says_what_it_holds);
    tcase_add_test(tests, a_damaged_blorb_says_how);
    tcase_add_test(tests, a_message_names_its_subject_and_cannot_drive_a_terminal);
    tcase_add_test(tests, flags_1_claims_what_the_display_and_the_version_have);
    tcase_add_test(tests, flags_2_keeps_only_the_requests_that_can_be_met);
    tcase_add_test(tests, the_header_follows_the_display_within_safe_limits);
    tcase_add_test(tests,
                   the_header_extension_is_written_only_within_its_length_and_dynamic_memory);
    tcase_add_test(tests, restart_and_undo_keep_the_live_header);
}
