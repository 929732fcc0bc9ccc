/* Test files, both .screens and RegTest. They name files, so they are read and never run. */
#include "frontends/regress/script/row_notation.h"
#include "frontends/regress/script/test_file.h"
#include "tests/fuzz/target.h"

/* A screen's rows are parsed only when it is checked. */
static void try_row(const char *line)
{
    static struct cell cells[SCREEN_MAX_COLUMNS];
    struct zm_buffer written = { 0 };
    int used;
    if (accepted(row_parse(line, cells, &used, &last_error))) {
        require(used >= 0 && used <= SCREEN_MAX_COLUMNS);
        row_write(cells, used, true, &written);
        require(row_parse(string_of(&written), cells, &used, &last_error));
    }
    zm_buffer_free(&written);
}

static void try_pattern(const struct pattern *pattern)
{
    static uint16_t text[] = u"A fox\nran.";
    const struct passage passage = { text, NULL, COUNT_OF(text) - 1 };
    struct match match = { 0 };
    for (size_t found = 0; pattern_find(pattern, &passage, &match); found++)
        require(match.start <= match.end && match.end <= passage.length && found <= passage.length);
}

static void try_test(const struct test_file *script, const struct test *test)
{
    test_file_checks_anything(script, test);
    for (size_t i = 0; i < test->step_count; i++) {
        const struct step *step = &test->steps[i];
        require(step->line >= 0 && step->line <= step->last_line);
        require(step->last_line < script->line_count);
        if (step->pattern)
            try_pattern(step->pattern);
    }
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    enum { MAX_ROWS = 4 };
    struct test_file script;
    if (accepted(test_file_load(&script, scratch_file("script", bytes, size), &last_error)))
        for (size_t i = 0; i < script.test_count; i++)
            try_test(&script, &script.tests[i]);
    for (int i = 0, rows = 0; i < script.line_count && rows < MAX_ROWS; i++)
        if (is_row(script.lines[i]))
            try_row(script.lines[i]), rows++;
    test_file_release(&script);
    return 0;
}
