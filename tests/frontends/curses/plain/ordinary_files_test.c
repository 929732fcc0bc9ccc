/* Stories as people have them, and what they mistake for one. */
#include <stdlib.h>
#include <string.h>

#include "tests/frontends/curses/plain/plain_program.h"

#define BYTES(text) text, sizeof(text) - 1
#define BLORB_OF(id) \
    "FORM\0\0\0\x28IFRSRIdx\0\0\0\x10\0\0\0\1Exec\0\0\0\0\0\0\0\x24" id "\0\0\0\4game"

static const struct {
    const char *bytes;
    size_t size;
    const char *name, *advice;
} mistakes[] = {
    { BYTES("Glul\0\3\1\2"), "a Glulx game", "Glulxe" },
    { BYTES(BLORB_OF("GLUL")), "a Glulx game", "Glulxe" },
    { BYTES("TADS2 bin\n\r\x1A"), "a TADS game", "QTads" },
    { BYTES("T3-image\r\n\x1A"), "a TADS game", "QTads" },
    { BYTES(BLORB_OF("TAD3")), "a TADS game", "QTads" },
    { BYTES("Rar!"), "a RAR archive", "unpack" },
#ifndef HAVE_ARCHIVES
    { BYTES("PK\3\4\x14\0"), "a ZIP archive", "unpack" },
    { BYTES("\x1F\x8B\x08"), "a gzip archive", "unpack" },
#endif
    { BYTES("\xEF\xBB\xBF\r\n<!DOCTYPE HTML>"), "a web page", "download" },
    { BYTES("<!-- saved from -->\n<html>"), "a web page", "download" },
    { BYTES("\xFF\xFE<\0h\0t\0m\0l\0>\0"), "a web page", "download" },
    { BYTES("FORM\0\0\0\4IFZS"), "a saved game", "restore" },
    { BYTES("FORM\0\0\0\4MPSS"), "an autosave", "open its story" },
    { BYTES("FORM\0\0\0\x10IFRSRIdx\0\0\0\4\0\0\0\0"), "no story in it", "open the story" },
};

START_TEST(a_mistake_is_called_by_its_name)
{
    spill("game.z5", mistakes[_i].bytes, mistakes[_i].size);
    play("", "game.z5");
    assert_complained(2, "game.z5: ", mistakes[_i].name);
    assert_contains(ran.err, mistakes[_i].advice);
}
END_TEST

/* Bit 0 of the round pads the story as CP/M did, and bit 1 clears its length. */
START_TEST(a_story_plays_whatever_its_name_padding_or_length)
{
    enum { PADDING = 5000, LENGTH_FIELD = 0x1A };
    static const char *const names[] = { "STORY.DAT", "zork.zip", "story", "a game.ulx" };
    size_t size;
    char *story = slurp(ERRANDS, &size);
    char *padded = malloc(size + PADDING);
    memset(mempcpy(padded, story, size), 0x1A, PADDING);
    if (_i & 2)
        memset(padded + LENGTH_FIELD, 0, 2);
    spill(names[_i], padded, _i & 1 ? size + PADDING : size);
    free(padded);
    free(story);
    play("COUNT\n", names[_i]);
    assert_printed(">COUNT\nCount 1.\n>\n");
}
END_TEST

START_TEST(capitals_with_decomposed_accents_are_folded)
{
    play("GRU\u0308N\n", ERRANDS);
    assert_contains(ran.out, "Got 'grün'");
}
END_TEST

void add_ordinary_files_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_mistake_is_called_by_its_name, 0, COUNT(mistakes));
    tcase_add_loop_test(tests, a_story_plays_whatever_its_name_padding_or_length, 0, 4);
    tcase_add_test(tests, capitals_with_decomposed_accents_are_folded);
}
