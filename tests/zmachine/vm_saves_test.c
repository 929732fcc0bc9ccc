/* Quetzal, undo and auxiliary tables. */
#include "tests/zmachine/vm_rig.h"
#include "zmachine/story/iff.h"

/* It saves inside a routine that was given more arguments than it has locals. */
static const char saver[] = "push 0x1111; call_vs *R 0x2222 0 -> g1; show g0 g1 sp;"
                            "routine R 1; words 0; push 0x3333; store &g0 0x44; save ?Saved;"
                            "rfalse; Saved: show l1; ret_popped";
#define RESTORED "[split 0]8738 68 13107 4369 "

struct chunk {
    const char *id, *data;
    size_t size;
};

/* clang-format off */
#define CHUNK(id, data) { id, data, sizeof(data) - 1 }
#define STORY_ID "\0\7" "250102" "\0\0"
#define PC       "\0\x20\x36"
#define CHANGES  "\0\0" "\x20" "\0\x2F" "\1\1" "\0\x0C" "\x44" /* Flags 1, the standard, g0. */
#define FRAMES   "\0\0\0"     "\0" "\0"   "\0" "\0\1" "\x11\x11" \
                 "\0\x20\x0D" "\1" "\x11" "\3" "\0\1" "\x22\x22" "\x33\x33"
#define IFHD CHUNK("IFhd", STORY_ID PC)
#define CMEM CHUNK("CMem", CHANGES)
#define STKS CHUNK("Stks", FRAMES)

static const char fixture[] = "FORM" "\0\0\0\x4A" "IFZS"
                              "IFhd" "\0\0\0\x0D" STORY_ID PC "\0"
                              "CMem" "\0\0\0\x0A" CHANGES
                              "Stks" "\0\0\0\x16" FRAMES;

static const struct {
    struct chunk chunks[4];
    const char *message;
} damaged[] = {
    { { CMEM, STKS },                                       "does not say which story" },
    { { CHUNK("IFhd", STORY_ID), CMEM, STKS },              "does not say which story" },
    { { CHUNK("IFhd", "\0\6" "250102" "\0\0" PC), CMEM, STKS },
      "saved from another story (release 6 / 250102 / 0000; this is 7 / 250102 / 0000)" },
    { { CHUNK("IFhd", "\0\7" "25\033102" "\0\0" PC), CMEM, STKS }, "another story (release 7 / 25-102" },
    { { CHUNK("IFhd", "\0\7" "250102" "\0\1" PC), CMEM, STKS },    "another story" },
    { { CHUNK("IFhd", STORY_ID "\1\0\0"), CMEM, STKS },     "resumes outside the story" },
    { { IFHD, STKS },                                       "its memory is missing" },
    { { IFHD, CHUNK("UMem", "abc"), STKS },                 "3 bytes of memory, not 8192" },
    { { IFHD, CHUNK("CMem", CHANGES "\0"), STKS },          "ends in the middle of a run" },
    { { IFHD, CMEM },                                       "its stack is missing" },
    { { IFHD, CMEM, CHUNK("Stks", "") },                    "its stack is empty" },
    { { IFHD, CMEM, CHUNK("Stks", FRAMES "\0") },           "its stack is cut short" },
    { { IFHD, CMEM, CHUNK("Stks", "\0\0\0\0\0\0\0\1") },    "its stack is cut short" },
    { { IFHD, CMEM, CHUNK("Stks", "\7\0\0\0\0\0\0\0") },    "a routine returns outside the story" },
};
/* clang-format on */

static const char *restore_bytes(const void *bytes, size_t size)
{
    struct zm_buffer save = { .bytes = memcpy(malloc(size ? size : 1), bytes, size), .size = size };
    const char *outcome = restore(&save);
    zm_buffer_free(&save);
    return outcome;
}

/* The list ends with a chunk that has no id. */
static const char *restore_chunks(const struct chunk *chunks)
{
    struct zm_buffer save = { 0 };
    const size_t form = iff_begin(&save, "FORM");
    zm_buffer_append(&save, "IFZS", 4);
    for (; chunks->id; chunks++) {
        const size_t mark = iff_begin(&save, chunks->id);
        zm_buffer_append(&save, chunks->data, chunks->size);
        iff_end(&save, mark);
    }
    iff_end(&save, form);
    const char *outcome = restore_bytes(save.bytes, save.size);
    zm_buffer_free(&save);
    return outcome;
}

#define RESTORE(...) restore_chunks((const struct chunk[]){ __VA_ARGS__, { 0 } })

/* The game must still be waiting to save exactly what it was. */
static void assert_saves_the_fixture(void)
{
    struct zm_buffer save = take_save();
    ck_assert_uint_eq(save.size, sizeof fixture - 1);
    ck_assert_mem_eq(save.bytes, fixture, save.size);
    expect(go(), "8738 68 13107 4369 ");
    zm_buffer_free(&save);
}

START_TEST(a_save_is_quetzal_byte_for_byte)
{
    play(3, saver);
    assert_saves_the_fixture();
}
END_TEST

START_TEST(a_save_restores_before_the_start_and_after_the_end)
{
    load(3, saver);
    expect(restore_bytes(fixture, sizeof fixture - 1), RESTORED);
    assert_state(ZM_QUIT);
    expect(restore_bytes(fixture, sizeof fixture - 1), RESTORED);
}
END_TEST

START_TEST(unknown_chunks_odd_sizes_any_order_and_trailing_bytes_are_accepted)
{
    load(3, saver);
    expect(RESTORE(CHUNK("ANNO", "odd"), STKS, CHUNK("CMem", CHANGES "\0\xFF"), IFHD), RESTORED);
    char padded[sizeof fixture + 100] = "";
    expect(restore_bytes(memcpy(padded, fixture, sizeof fixture), sizeof padded), RESTORED);
}
END_TEST

START_TEST(memory_may_be_uncompressed)
{
    load(3, saver);
    char memory[CODE];
    memcpy(memory, rig.file, CODE);
    memory[GLOBALS + 1] = 0x44;
    expect(RESTORE(IFHD, { "UMem", memory, CODE }, STKS), RESTORED);
}
END_TEST

START_TEST(memory_beyond_a_short_cmem_returns_to_the_original)
{
    play(3, saver);
    expect(RESTORE(IFHD, CHUNK("CMem", ""), STKS), "[split 0]8738 0 13107 4369 ");
}
END_TEST

START_TEST(a_damaged_chunk_leaves_the_game_untouched)
{
    play(3, saver);
    for (size_t i = 0; i < COUNT(damaged); i++)
        assert_contains(restore_chunks(damaged[i].chunks), damaged[i].message);
    assert_saves_the_fixture();
}
END_TEST

START_TEST(a_save_too_big_for_the_machine_leaves_the_game_untouched)
{
    static const char zeroes[8 * (ZM_MAX_FRAMES + 1)];
    play(3, saver);
    assert_contains(RESTORE(IFHD, CMEM, { "Stks", zeroes, sizeof zeroes }), "stack is too deep");
    assert_contains(RESTORE(IFHD, { "CMem", zeroes, 2 * CODE + 2 }, STKS), "more memory than");
    assert_saves_the_fixture();
}
END_TEST

START_TEST(a_damaged_container_leaves_the_game_untouched)
{
    play(3, saver);
    expect(restore_bytes("", 0), "not a saved game: it is empty");
    for (size_t size = 1; size < sizeof fixture - 1; size++)
        assert_contains(restore_bytes(fixture, size), size < 12 ? "not a saved game" : "cut short");
    expect(restore_bytes("FORM\0\0\0\14IFZSIFhd\0\0\0\1", 20),
           "damaged: the chunk at offset 12 runs past the end");
    assert_saves_the_fixture();
}
END_TEST

START_TEST(a_restored_frame_keeps_its_argument_count_and_discards_its_result)
{
    expect(play(5, "push 6; call_vn *R 1 2 3; show sp; routine R 1; save_undo -> l1;"
                   "je l1 2 ?Back; restore_undo -> sp;"
                   "Back: check_arg_count 3 ?~false; check_arg_count 4 ?false; show l1; rtrue"),
           "2 6 ");
}
END_TEST

START_TEST(undo_with_nothing_saved_fails)
{
    expect(play(5, "restore_undo -> sp; show sp"), "0 ");
}
END_TEST

/* Saves g1 times, then goes back as far as it can, and shows the turn it has reached. */
#define UNDO_ALL                                                     \
    "Turn: save_undo -> sp; je sp 2 ?Back; inc &g0; jl g0 g1 ?Turn;" \
    "Back: restore_undo -> sp; show g0; at 0x42; words "

START_TEST(undo_goes_back_many_turns_and_forgets_the_oldest)
{
    expect(play(5, UNDO_ALL "50"), "0 ");
    expect(play(5, UNDO_ALL "250"), "50 ");
}
END_TEST

START_TEST(undo_keeps_fewer_turns_when_they_are_large)
{
    /* Each state is a little over 60000 bytes, and 69 of those fit in 4 MiB. */
    expect(play(5, "Fill: push 0; inc_chk &g2 29999 ?~Fill;" UNDO_ALL "100"), "31 ");
}
END_TEST

START_TEST(a_table_is_saved_and_restored_up_to_its_size)
{
    play(5, "save TABLE 3 -> sp; restore SPARE 2 -> sp; restore SPARE 9 -> sp; show sp sp sp;"
            "at TABLE; text abcd");
    ck_assert_int_eq(zm_file_request(rig.zm)->kind, ZM_SAVE_TABLE);
    ck_assert(zm_file_request(rig.zm)->ask);
    expect(zm_file_request(rig.zm)->name, "");
    struct zm_buffer table = take_save();
    ck_assert_uint_eq(table.size, 3);
    go();
    ck_assert_int_eq(zm_file_request(rig.zm)->kind, ZM_RESTORE_TABLE);
    zm_answer_table(rig.zm, table.bytes, table.size);
    assert_memory(SPARE, "ab\0");
    go();
    zm_answer_table(rig.zm, table.bytes, table.size);
    assert_memory(SPARE, "abc\0");
    expect(go(), "3 2 1 ");
    zm_buffer_free(&table);
}
END_TEST

static const char *cleaned(const char *name, bool ask)
{
    char source[400];
    snprintf(source, sizeof source, "save TABLE 1 SPARE %d -> g0; at SPARE; bytes %zu; text %s",
             ask, strlen(name), name);
    play(5, source);
    ck_assert_int_eq(zm_file_request(rig.zm)->ask, ask);
    return zm_file_request(rig.zm)->name;
}

START_TEST(a_name_from_the_story_cannot_leave_its_folder)
{
    expect(cleaned("scores.dat", true), "SCORES.AUX");
    expect(cleaned("../up", false), "NULL.AUX");
    expect(cleaned("/a\\b<>:\"|?*\33\xE4z", false), "ABZ.AUX");
    char long_name[201] = "";
    ck_assert_uint_eq(strlen(cleaned(memset(long_name, 'x', 200), false)), 63);
}
END_TEST

/* Quetzal 3.2, a byte at a time, with no run at the end. */
static void compress_plainly(const struct zm_machine *zm, struct zm_buffer *out)
{
    for (size_t at = 0, zeroes = 0; at < zm->dynamic_size; at++) {
        const uint8_t change = zm->memory[at] ^ zm->story.bytes[at];
        for (size_t run; change != 0 && zeroes > 0; zeroes -= run) {
            run = zeroes < 256 ? zeroes : 256;
            zm_buffer_append_be16(out, (uint16_t)(run - 1));
        }
        zeroes += change == 0;
        zm_buffer_append(out, &change, change != 0);
    }
}

START_TEST(memory_is_compressed_alike_whatever_its_size_and_its_changes)
{
    char source[64];
    snprintf(source, sizeof source, "save -> sp; at 14; words %d", CODE - _i);
    play(5, source);
    ck_assert_uint_eq(rig.zm->dynamic_size, CODE - _i);
    uint64_t seed = (uint64_t)_i;
    for (uint32_t at = SPARE; at < rig.zm->dynamic_size; at += 1 + pick(&seed, 1U << _i % 11))
        rig.zm->memory[at] ^= (uint8_t)(1 << pick(&seed, 8));
    rig.zm->memory[rig.zm->dynamic_size - 1] ^= _i % 2;

    struct zm_buffer wanted = { 0 };
    compress_plainly(rig.zm, &wanted);
    struct zm_buffer save = take_save();
    struct iff_chunk form, memory;
    ck_assert(iff_open(save.bytes, save.size, &form, ZM_IGNORE_ERROR));
    ck_assert(iff_find(&form, "CMem", &memory));
    ck_assert_uint_eq(memory.size, wanted.size);
    ck_assert_mem_eq(memory.data, wanted.bytes, wanted.size);
    zm_buffer_free(&save);
    zm_buffer_free(&wanted);
}
END_TEST

void add_saves_tests(TCase *tests)
{
    tcase_add_loop_test(tests, memory_is_compressed_alike_whatever_its_size_and_its_changes, 0, 65);
    tcase_add_test(tests, a_save_is_quetzal_byte_for_byte);
    tcase_add_test(tests, a_save_restores_before_the_start_and_after_the_end);
    tcase_add_test(tests, unknown_chunks_odd_sizes_any_order_and_trailing_bytes_are_accepted);
    tcase_add_test(tests, memory_may_be_uncompressed);
    tcase_add_test(tests, memory_beyond_a_short_cmem_returns_to_the_original);
    tcase_add_test(tests, a_damaged_chunk_leaves_the_game_untouched);
    tcase_add_test(tests, a_save_too_big_for_the_machine_leaves_the_game_untouched);
    tcase_add_test(tests, a_damaged_container_leaves_the_game_untouched);
    tcase_add_test(tests, a_restored_frame_keeps_its_argument_count_and_discards_its_result);
    tcase_add_test(tests, undo_with_nothing_saved_fails);
    tcase_add_test(tests, undo_goes_back_many_turns_and_forgets_the_oldest);
    tcase_add_test(tests, undo_keeps_fewer_turns_when_they_are_large);
    tcase_add_test(tests, a_table_is_saved_and_restored_up_to_its_size);
    tcase_add_test(tests, a_name_from_the_story_cannot_leave_its_folder);
}
