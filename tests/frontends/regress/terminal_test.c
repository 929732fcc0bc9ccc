/* A styled snapshot says what a real terminal shows, cell for cell. */
#include <locale.h>
#include <wchar.h>

#include "tests/frontends/curses/pty.h"
#include "tests/frontends/regress/tool.h"

#ifdef HAVE_CURSES

enum { COLUMNS = 40, ROWS = 10, WORDS = 64 };

/* What a terminal with exact colours makes of each word of a style. */
static const char *exact_colour(const char *name)
{
    static const char *const colours[][2] = {
        { "black", "#000100" }, { "red", "#ef0000" },    { "blue", "#006bb5" },
        { "white", "#ffffff" }, { "yellow", "#efef00" }, { "#000042", "#000142" },
    };
    for (size_t i = 0; i < COUNT(colours); i++)
        if (strcmp(name, colours[i][0]) == 0)
            return colours[i][1];
    return name;
}

/* Turns "bold red on blue" into pty_await_cell()'s words. */
static void translate_style(char *style, char *words)
{
    const char *layer = "fg";
    for (const char *word; (word = strsep(&style, " "));) {
        char *end = words + strlen(words);
        const size_t room = WORDS - strlen(words);
        if (strcmp(word, "on") == 0)
            layer = "bg";
        else if (strstr("bold italic reverse", word))
            snprintf(end, room, " %s", word);
        else if (!strstr("fixed font3", word))
            snprintf(end, room, " %s=%s", layer, exact_colour(word));
    }
}

static void read_spans(char *spans, char styles[COLUMNS][WORDS])
{
    for (char *span; (span = strsep(&spans, ",")) && *span;) {
        const long first = strtol(span, &span, 10);
        const long last = *span == '-' ? strtol(span + 1, &span, 10) : first;
        translate_style(span + 1, styles[first - 1]);
        for (long column = first; column < last; column++)
            memcpy(styles[column], styles[first - 1], WORDS);
    }
}

static void await_row(struct pty *pty, int row, char *line)
{
    char styles[COLUMNS][WORDS] = { "" };
    read_spans(strrchr(line, '|') + 1, styles);
    const char *text = line + 1;
    for (int column = 0; column < COLUMNS;) {
        wchar_t character;
        const int size = mbtowc(&character, text, MB_CUR_MAX);
        char cell[2 * WORDS];
        snprintf(cell, sizeof cell, "%.*s%.63s", size, *text == ' ' ? "_" : text, styles[column]);
        pty_await_cell(pty, row, column, cell);
        text += size;
        column += wcwidth(character);
    }
}

static const struct play {
    const char *story, *commands;
} plays[] = {
    { SPEC, "cells\n" },
    { SPEC, "segments\n" },
    { SPEC, "status\nroll\nroll\nroll\nroll\nroll\n" },
    { STORY("cases.z5"), "away\n" },
};

START_TEST(a_terminal_shows_the_styled_snapshot)
{
    const struct play *play = &plays[_i];
    spill_text("commands", play->commands);
    ck_assert_int_eq(tool("snap", play->story, "--commands", "commands", "--size", "40x10",
                          "--format", "styled"),
                     0);

    ck_assert_ptr_nonnull(setlocale(LC_CTYPE, "C.UTF-8"));
    setenv("TERM", "xterm-direct", 1);
    const char *const argv[] = { BUILD_DIR "/millipoint", "--seed=1", play->story, NULL };
    struct pty *pty = pty_start(COLUMNS, ROWS, argv);
    pty_await_raw(pty);
    pty_type(pty, play->commands);
    char *rows = out;
    for (int row = 0; row < ROWS; row++)
        await_row(pty, row, strsep(&rows, "\n"));
    pty_free(pty);
}
END_TEST

#endif

void add_terminal_tests(TCase *tests)
{
#ifdef HAVE_CURSES
    tcase_add_loop_test(tests, a_terminal_shows_the_styled_snapshot, 0, COUNT(plays));
#else
    (void)tests;
#endif
}
