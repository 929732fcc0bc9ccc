#include "frontends/regress/script/test_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "frontends/common/base/text_reader.h"
#include "frontends/regress/script/tokens.h"

enum { RECENT_LINES = 1024 };
enum { MAX_LINES = 4000000, MAX_MEGABYTES = 256, MAX_SOURCES = 1000 };

static const char *keep(struct test_file *file, const char *text)
{
    file->strings = array_grow(file->strings, file->string_count, sizeof *file->strings);
    return file->strings[file->string_count++] = string_copy(text, strlen(text));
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
static bool read_lines(struct test_file *file, const char *path, struct zm_error *err)
{
    file->sources = array_grow(file->sources, file->source_count, sizeof *file->sources);
    struct test_source *source = &file->sources[file->source_count++];
    *source = (struct test_source){ path, file->line_count, file->line_count };
    struct text_reader *reader = text_reader_open(path, err);
    if (!reader)
        return false;
    const char *recent[RECENT_LINES] = { NULL }, *line;
    enum text_result result;
    while ((result = text_reader_next(reader, &line, err)) == TEXT_LINE) {
        file->size += strlen(line) + 1;
        if (file->line_count == MAX_LINES || file->size > (size_t)MAX_MEGABYTES << 20) {
            zm_set_error(err, "%s: too large: the limit is %d lines and %d MB", path, MAX_LINES,
                         MAX_MEGABYTES);
            break;
        }
        const char **copy = &recent[hash(line) % RECENT_LINES];
        if (!*copy || strcmp(*copy, line) != 0)
            *copy = keep(file, line);
        file->lines = array_grow(file->lines, (size_t)file->line_count, sizeof *file->lines);
        file->lines[file->line_count++] = *copy;
    }
    source->end = file->line_count;
    text_reader_close(reader);
    return result == TEXT_END;
}

bool test_file_add_source(struct test_file *file, const char *path, size_t *index,
                          struct zm_error *err)
{
    for (*index = 0; *index < file->source_count; ++*index)
        if (strcmp(path, file->sources[*index].path) == 0)
            return true;
    struct stat status;
    if (stat(path, &status) != 0)
        return fail_with_errno(err, path);
    if (!S_ISREG(status.st_mode))
        return zm_fail(err, "%s: not an ordinary file", path);
    for (*index = 0; *index < file->source_count; ++*index)
        if (file_is_same(path, file->sources[*index].path))
            return true;
    if (file->source_count > MAX_SOURCES)
        return zm_fail(err, "too many files are named: the limit is %d", MAX_SOURCES);
    return read_lines(file, path, err);
}

const struct test_source *test_file_source_of(const struct test_file *file, int line)
{
    for (size_t i = 1; i < file->source_count; i++)
        if (line >= file->sources[i].first && line < file->sources[i].end)
            return &file->sources[i];
    return file->sources;
}

void test_file_write_place(const struct test_file *file, int line, struct zm_buffer *out)
{
    const struct test_source *source = test_file_source_of(file, line);
    zm_buffer_format(out, "%s:%d", source->path, line - source->first + 1);
}

bool test_file_is_remark(const char *line)
{
    line = string_skip_blanks(line);
    return *line == '\0' || *line == '#';
}

bool test_file_load(struct test_file *file, const char *path, struct zm_error *err)
{
    *file = (struct test_file){ .path = path };
    if (!read_lines(file, path, err))
        return false;
    int first = 0;
    while (first < file->line_count && test_file_is_remark(file->lines[first]))
        first++;
    file->is_regtest = first < file->line_count && *string_skip_blanks(file->lines[first]) == '*';
    if (!(file->is_regtest ? regtest_read : screens_read)(file, err))
        return false;
    /* A file with no tests gets an empty one, so that it is reported as a failure. */
    if (file->test_count == 0)
        test_file_add_test(file, NULL, 0, &headless_default_setup);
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

void test_file_release(struct test_file *file)
{
    for (size_t i = 0; i < file->test_count; i++)
        release_test(&file->tests[i]);
    for (size_t i = 0; i < file->string_count; i++)
        free(file->strings[i]);
    free(file->tests);
    free(file->strings);
    free(file->lines);
    free(file->sources);
}

static bool has_check(const struct test *test)
{
    for (size_t i = 0; i < test->step_count; i++)
        if (test->steps[i].kind >= CHECK_SCREEN)
            return true;
    return false;
}

bool test_file_checks_anything(const struct test_file *file, const struct test *test)
{
    for (size_t i = 0; file->is_regtest && i < file->test_count; i++)
        if (has_check(&file->tests[i]))
            return true;
    return has_check(test);
}

struct test *test_file_add_test(struct test_file *file, char *name, int line,
                                const struct headless_setup *setup)
{
    file->tests = array_grow(file->tests, file->test_count, sizeof *file->tests);
    struct test *test = &file->tests[file->test_count++];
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

bool test_file_take_path(struct test_file *file, const char **rest, const char **path,
                         struct zm_error *err)
{
    if (*string_skip_blanks(*rest) == '\0')
        return zm_fail(err, "expected a file name");
    char *name = token_take_enclosed(rest, '"');
    name = name ? name : token_take_rest(rest);
    const char *from = file->sources[file->reading].path;
    const char *slash = name[0] == '/' ? NULL : strrchr(from, '/');
    struct path joined;
    const bool fits =
        path_format(&joined, err, "%.*s%s", slash ? (int)(slash + 1 - from) : 0, from, name);
    free(name);
    *path = keep(file, joined.name);
    return fits;
}

const char *test_file_space_note(const struct test_file *file, int line)
{
    return line < file->line_count && strstr(file->lines[line], NO_BREAK_SPACE)
               ? " (this line has a no-break space, U+00A0)"
               : "";
}

void test_file_name_line(const struct test_file *file, int line, struct zm_error *err)
{
    const struct zm_error cause = *err;
    if (*test_file_space_note(file, line))
        zm_set_error(err, "%.500s%s", cause.message, test_file_space_note(file, line));
    struct zm_buffer place = { 0 };
    test_file_write_place(file, line, &place);
    zm_name_subject(err, string_of(&place));
    zm_buffer_free(&place);
}
