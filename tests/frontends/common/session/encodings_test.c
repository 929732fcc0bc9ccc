/* Command files as different systems and editors save them. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicode/ucnv.h>

#include "frontends/common/base/text_reader.h"
#include "tests/frontends/common/session/game.h"

#define MARK "\xEF\xBB\xBF"

static const struct {
    const char *name, *mark;
} encodings[] = {
    { "UTF-8", "" },      { "UTF-8", MARK },  { "windows-1252", "" }, { "UTF-16LE", "" },
    { "UTF-16LE", MARK }, { "UTF-16BE", "" }, { "UTF-16BE", MARK },   { "UTF-32LE", "" },
    { "UTF-32LE", MARK }, { "UTF-32BE", "" }, { "UTF-32BE", MARK },
};

static const struct {
    const char *between, *last;
} endings[] = {
    { "\n", "\n" }, { "\r\n", "\r\n" }, { "\r", "\r" }, { "\n", "" }, { "\r\n", "\r\n\x1A" },
};

static void spill_encoded(const char *encoding, const char *utf8)
{
    static char bytes[1 << 16];
    UErrorCode status = U_ZERO_ERROR;
    const int32_t size = ucnv_convert(encoding, "UTF-8", bytes, sizeof bytes, utf8, -1, &status);
    ck_assert(U_SUCCESS(status));
    spill("commands", bytes, (size_t)size);
}

static void assert_lines(const char *const *lines, size_t count, size_t rounds)
{
    struct zm_error err;
    struct text_reader *reader = text_reader_open("commands", &err);
    const char *line;
    for (size_t i = 0; i < count * rounds; i++)
        if (text_reader_next(reader, &line, &err) != TEXT_LINE ||
            strcmp(line, lines[i % count]) != 0)
            ck_abort_msg("line %zu is not \"%s\"", i + 1, lines[i % count]);
    ck_assert_int_eq(text_reader_next(reader, &line, &err), TEXT_END);
    text_reader_close(reader);
}

/* The text is long enough for some line endings to straddle two reads. */
START_TEST(every_encoding_and_line_ending_gives_the_same_lines)
{
    enum { ROUNDS = 300 };
    static const char *const lines[] = { "café “€5”", "", " go " };
    for (size_t e = 0; e < COUNT(endings); e++) {
        static char text[ROUNDS * 40];
        char *end = stpcpy(text, encodings[_i].mark);
        for (size_t left = ROUNDS * COUNT(lines), i = 0; left-- > 0; i++)
            end = stpcpy(stpcpy(end, lines[i % COUNT(lines)]),
                         left ? endings[e].between : endings[e].last);
        spill_encoded(encodings[_i].name, text);
        assert_lines(lines, COUNT(lines), ROUNDS);
    }
}
END_TEST

START_TEST(files_joined_together_may_differ)
{
    spill_text("commands", MARK "caf\xC3\xA9\r\n" MARK "caf\xC3\xA9\ncaf\xE9\r" MARK "caf\xE9\n");
    assert_lines((const char *[]){ "café" }, 1, 4);
}
END_TEST

START_TEST(a_file_may_have_no_lines)
{
    spill_encoded(encodings[_i].name, encodings[_i].mark);
    assert_lines(NULL, 1, 0);
}
END_TEST

START_TEST(unmarked_wide_text_need_not_be_latin)
{
    static const char *const wide[] = { "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE" };
    spill_encoded(wide[_i], "осмотреться\n");
    assert_lines((const char *[]){ "осмотреться" }, 1, 1);
}
END_TEST

START_TEST(a_stray_zero_does_not_pass_for_utf16)
{
    char text[] = "take the lamp\ngo east\n";
    text[_i] = '\0';
    spill("commands", text, sizeof text - 1);
    struct zm_error err = { .message = "" };
    struct text_reader *reader = text_reader_open("commands", &err);
    const char *line;
    while (text_reader_next(reader, &line, &err) == TEXT_LINE)
        ck_assert_str_eq(line, "take the lamp");
    text_reader_close(reader);
    assert_contains(err.message, "it has a zero byte");
}
END_TEST

START_TEST(the_story_gets_what_was_meant)
{
    spill_text("commands",
               "cafe\xCC\x81\tau\xC2\xA0lait\n\xE2\x80\x9Cit\xE2\x80\x99s\xE2\x80\x9D\n");
    start(game, .options.commands = "commands");
    assert_shows(game, "Got 'café au lait' 13.");
    assert_shows(game, "Got '\"it's\"' 13.");
}
END_TEST

void add_encodings_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_encoding_and_line_ending_gives_the_same_lines, 0,
                        COUNT(encodings));
    tcase_add_test(tests, files_joined_together_may_differ);
    tcase_add_loop_test(tests, a_file_may_have_no_lines, 0, COUNT(encodings));
    tcase_add_loop_test(tests, unmarked_wide_text_need_not_be_latin, 0, 4);
    tcase_add_loop_test(tests, a_stray_zero_does_not_pass_for_utf16, 0, 22);
    tcase_add_test(tests, the_story_gets_what_was_meant);
}
