#include "frontends/regress/script/test_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/text_reader.h"
#include "frontends/regress/script/tokens.h"

enum { RECENT_LINES = 1024 };
enum { MAX_LINES = 4000000, MAX_MEGABYTES = 256 };

static const char *keep(struct test_file *script, const char *text)
{
    script->strings = array_grow(script->strings, script->string_count, sizeof *script->strings);
    return script->strings[script->string_count++] = string_copy(text, strlen(text));
}

static size_t hash(const char *text)
{
    uint64_t sum = 0, word;
    for (size_t left = strlen(text); left >= sizeof word; left -= sizeof word) {
        memcpy(&word, text + left - sizeof word, sizeof word);
        sum = (sum ^ word) * 0x9E3779B97F4A7C15U;
        sum ^= sum >> 32;
    }
    return (size_t)sum;
}

/* Most rows of a screen were on the one before too, so lines that repeat share one copy. */
static bool read_lines(struct test_file *script, struct zm_error *err)
{
    struct text_reader *reader = text_reader_open(script->path, err);
    if (!reader)
        return false;
    const char *recent[RECENT_LINES] = { NULL }, *line;
    enum text_result result;
    for (size_t size = 0; (result = text_reader_next(reader, &line, err)) == TEXT_LINE;) {
        size += strlen(line) + 1;
        if (script->line_count == MAX_LINES || size > (size_t)MAX_MEGABYTES << 20) {
            zm_set_error(err, "%s: too large: the limit is %d lines and %d MB", script->path,
                         MAX_LINES, MAX_MEGABYTES);
            break;
        }
        const char **copy = &recent[hash(line) % RECENT_LINES];
        if (!*copy || strcmp(*copy, line) != 0)
            *copy = keep(script, line);
        script->lines =
            array_grow(script->lines, (size_t)script->line_count, sizeof *script->lines);
        script->lines[script->line_count++] = *copy;
    }
    text_reader_close(reader);
    return result == TEXT_END;
}

bool test_file_is_remark(const char *line)
{
    line = string_skip_blanks(line);
    return *line == '\0' || *line == '#';
}

bool test_file_load(struct test_file *script, const char *path, struct zm_error *err)
{
    *script = (struct test_file){ .path = path };
    if (!read_lines(script, err))
        return false;
    int first = 0;
    while (first < script->line_count && test_file_is_remark(script->lines[first]))
        first++;
    script->is_regtest =
        first < script->line_count && *string_skip_blanks(script->lines[first]) == '*';
    if (!(script->is_regtest ? regtest_read : screens_read)(script, err))
        return false;
    if (script->test_count == 0) /* So that there is something to fail. */
        test_file_add_test(script, NULL, 0, &headless_default_setup);
    return true;
}

static void release_test(struct test *test)
{
    for (size_t i = 0; i < test->step_count; i++) {
        free(test->steps[i].text);
        pattern_free(test->steps[i].pattern);
    }
    free(test->steps);
    free(test->name);
}

void test_file_release(struct test_file *script)
{
    for (size_t i = 0; i < script->test_count; i++)
        release_test(&script->tests[i]);
    for (size_t i = 0; i < script->string_count; i++)
        free(script->strings[i]);
    free(script->tests);
    free(script->strings);
    free(script->lines);
}

static bool has_check(const struct test *test)
{
    for (size_t i = 0; i < test->step_count; i++)
        if (test->steps[i].kind >= CHECK_SCREEN)
            return true;
    return false;
}

bool test_file_checks_anything(const struct test_file *script, const struct test *test)
{
    for (size_t i = 0; script->is_regtest && i < script->test_count; i++)
        if (has_check(&script->tests[i]))
            return true;
    return has_check(test);
}

struct test *test_file_add_test(struct test_file *script, char *name, int line,
                                const struct headless_setup *setup)
{
    script->tests = array_grow(script->tests, script->test_count, sizeof *script->tests);
    struct test *test = &script->tests[script->test_count++];
    *test = (struct test){ .line = line, .setup = *setup };
    test->name = name;
    return test;
}

struct step *test_file_add_step(struct test *test, enum step_kind kind, int line)
{
    test->setup.undoable |= kind == STEP_UNDO;
    test->setup.resizable |= kind == STEP_RESIZE;
    test->steps = array_grow(test->steps, test->step_count, sizeof *test->steps);
    struct step *step = &test->steps[test->step_count++];
    memset(step, 0, sizeof *step);
    step->kind = kind;
    step->line = step->last_line = line;
    return step;
}

bool test_file_take_path(struct test_file *script, const char **rest, const char **path,
                         struct zm_error *err)
{
    if (*string_skip_blanks(*rest) == '\0')
        return zm_fail(err, "expected a file name");
    char *name = token_take_enclosed(rest, '"');
    name = name ? name : token_take_rest(rest);
    const char *slash = name[0] == '/' ? NULL : strrchr(script->path, '/');
    struct path joined;
    const bool fits = path_format(&joined, err, "%.*s%s",
                                  slash ? (int)(slash + 1 - script->path) : 0, script->path, name);
    free(name);
    *path = keep(script, joined.name);
    return fits;
}

void test_file_name_line(const struct test_file *script, int line, struct zm_error *err)
{
    char place[600];
    snprintf(place, sizeof place, "%.500s:%d", script->path, line + 1);
    zm_name_subject(err, place);
}
