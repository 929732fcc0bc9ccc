/* Reads a .screens file. Users keep these, so a line that has a meaning must keep it for good. An
 * unknown word is always a mistake, which leaves every other word free for a later version. */
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/script/screens_reader.h"

/* A file's lines count each time that it is named, so a few small files cannot make vast tests. */
enum { MAX_REPEATED_LINES = 1000000 };

static bool read_setting(struct screens_reader *reader, const struct screens_setting *setting)
{
    if (reader->test && reader->test->step_count > 0)
        return zm_fail(reader->err, "expected '%s' before the test's first step", setting->name);
    return setting->read(reader, reader->test ? &reader->test->setup : &reader->shared);
}

static bool read_line(struct screens_reader *reader);
static bool read_source(struct screens_reader *reader);

static bool count_repeated_lines(struct screens_reader *reader, int count)
{
    reader->repeated_lines += count;
    return reader->repeated_lines <= MAX_REPEATED_LINES ||
           zm_fail(reader->err, "too large: include, commands and every may add %d lines in all",
                   MAX_REPEATED_LINES);
}

static void go_to_line(struct screens_reader *reader, int line)
{
    struct test_file *file = reader->file;
    file->reading = (size_t)(test_file_source_of(file, line) - file->sources);
    reader->line = line;
    reader->rest = string_skip_blanks(file->lines[line]);
}

/* Gives the test the shared lines. That waits for its first step, since its settings come first. */
static bool begin_test(struct screens_reader *reader)
{
    if (reader->has_begun)
        return true;
    if (!reader->test)
        reader->test = test_file_add_test(reader->file, NULL, reader->line, &reader->shared);
    const int line = reader->line;
    const char *rest = reader->rest;
    const size_t reading = reader->file->reading;
    reader->has_begun = reader->is_beginning = true;
    reader->depth_at_beginning = reader->depth;
    for (size_t i = 0; i < reader->shared_count; i++) {
        go_to_line(reader, reader->shared_lines[i]);
        if (!count_repeated_lines(reader, 1) || !read_line(reader))
            return false;
    }
    reader->is_beginning = false;
    reader->first_own_step = reader->test->step_count;
    reader->line = line;
    reader->rest = rest;
    reader->file->reading = reading;
    return true;
}

static bool read_step(struct screens_reader *reader, const struct screens_verb *verb,
                      bool every_step)
{
    if (!begin_test(reader))
        return false;
    struct step *step = test_file_add_step(reader->test, verb->kind, reader->line);
    step->every_step = every_step;
    if (!verb->read(reader, step) || !token_expect_end(reader->rest, reader->err))
        return false;
    reader->line = step->last_line;
    return true;
}

static bool take_source(struct screens_reader *reader, size_t *index)
{
    struct test_file *file = reader->file;
    const char *path;
    return test_file_take_path(file, &reader->rest, &path, reader->err) &&
           test_file_add_source(file, path, index, reader->err) &&
           count_repeated_lines(reader,
                                1 + file->sources[*index].end - file->sources[*index].first);
}

static bool read_commands(struct screens_reader *reader)
{
    const struct test_file *file = reader->file;
    size_t index;
    if (!begin_test(reader) || !take_source(reader, &index))
        return false;
    for (int line = file->sources[index].first; line < file->sources[index].end; line++) {
        struct step *step = test_file_add_step(reader->test, STEP_LINE, line);
        step->text = string_copy(file->lines[line], strlen(file->lines[line]));
        step->may_follow_end = *string_skip_blanks(step->text) == '\0';
    }
    return true;
}

static bool read_include(struct screens_reader *reader)
{
    struct test_file *file = reader->file;
    const int line = reader->line;
    size_t index;
    if (reader->depth == MAX_INCLUDE_DEPTH)
        return zm_fail(reader->err, "includes go too deep: the limit is %d", MAX_INCLUDE_DEPTH);
    if (!take_source(reader, &index))
        return false;
    reader->includers[reader->depth++] = file->reading;
    for (int i = reader->is_beginning ? reader->depth_at_beginning : 0; i < reader->depth; i++)
        if (reader->includers[i] == index)
            return zm_fail(reader->err, "this makes a loop: %s is being read already",
                           file->sources[index].path);
    file->reading = index;
    if (!read_source(reader))
        return false;
    reader->depth--;
    go_to_line(reader, line);
    return true;
}

/* What --update fills in belongs to one place in one test. */
static bool is_filled_in(enum step_kind kind)
{
    return kind == STEP_FONTS || kind == CHECK_SCREEN || kind == CHECK_OUTPUT ||
           kind == CHECK_STATUS || kind == CHECK_PICTURE;
}

static bool read_every(struct screens_reader *reader)
{
    const bool every_step = token_take_keyword(&reader->rest, "step");
    if (!every_step && !token_take_keyword(&reader->rest, "test"))
        return zm_fail(reader->err, "expected 'every step' or 'every test'");
    const char *rest = reader->rest;
    const struct screens_verb *verb = screens_take_verb(&reader->rest);
    const bool names_file =
        !verb && (token_take_keyword(&rest, "include") || token_take_keyword(&rest, "commands"));
    const bool is_one_line = verb && !is_filled_in(verb->kind);
    if (every_step && !(is_one_line && verb->kind >= CHECK_SCREEN))
        return zm_fail(reader->err, "expected a check of one line, such as 'has' or 'lacks'");
    if (!is_one_line && !names_file)
        return zm_fail(reader->err, "expected a mask, a step, a check of one line or 'include'");
    if (!reader->test) {
        reader->shared_lines = array_grow(reader->shared_lines, reader->shared_count, sizeof(int));
        reader->shared_lines[reader->shared_count++] = reader->line;
        return true;
    }
    bool is_shared = false;
    for (size_t i = 0; i < reader->shared_count && reader->is_beginning; i++)
        is_shared |= reader->shared_lines[i] == reader->line;
    if (!every_step && !is_shared)
        return zm_fail(reader->err,
                       "expected 'every test' above the first test and the first step");
    return verb ? read_step(reader, verb, every_step) : read_line(reader);
}

/* Lines above the first `test` are a test of their own, but may have been meant for all. */
static bool check_unnamed_test(struct screens_reader *reader)
{
    const struct test *test = reader->test;
    const struct step *check = NULL;
    bool only_masks = true;
    for (size_t i = reader->first_own_step; i < test->step_count; i++) {
        const struct step *step = &test->steps[i];
        if (is_action(step))
            return true;
        only_masks &= step->kind == STEP_MASK;
        check = !check && step->kind >= CHECK_SCREEN ? step : check;
    }
    reader->file->lone_check_line = check ? check->line : 0;
    return !only_masks || reader->first_own_step == test->step_count ||
           zm_fail(reader->err,
                   "expected the mask above to come after 'test', or to be 'every test mask'");
}

static bool read_test(struct screens_reader *reader)
{
    if (reader->is_beginning)
        return zm_fail(reader->err, "expected no 'test' in a file that every test includes");
    if (reader->test &&
        (!begin_test(reader) || (!reader->test->name && !check_unnamed_test(reader))))
        return false;
    if (*reader->rest == '\0')
        return zm_fail(reader->err, "expected a name for the test");
    reader->test = test_file_add_test(reader->file, token_take_rest(&reader->rest), reader->line,
                                      &reader->shared);
    reader->has_begun = false;
    return true;
}

static bool read_line(struct screens_reader *reader)
{
    if (is_row(reader->rest))
        return zm_fail(reader->err,
                       "expected 'screen' or 'region' above this row, or 'output' or 'status'");
    const struct screens_verb *verb = screens_take_verb(&reader->rest);
    if (verb)
        return read_step(reader, verb, false);
    const struct token word = token_take_word(&reader->rest);
    const struct screens_setting *setting = screens_setting_named(&word);
    if (setting)
        return read_setting(reader, setting) && token_expect_end(reader->rest, reader->err);
    if (token_is(&word, "test"))
        return read_test(reader);
    if (token_is(&word, "every"))
        return read_every(reader);
    if (token_is(&word, "include"))
        return read_include(reader);
    if (token_is(&word, "commands"))
        return read_commands(reader);
    return zm_fail(reader->err,
                   "expected a setting, a step such as '> look' or a check such as "
                   "'screen', not '%s'",
                   word.text);
}

static bool read_version(struct screens_reader *reader)
{
    int version;
    if (!token_take_keyword(&reader->rest, "screens"))
        return zm_fail(reader->err, "expected 'screens %d', or a RegTest script", SCREENS_VERSION);
    if (!token_take_number(&reader->rest, "screens", 1, INT32_MAX, &version, reader->err))
        return false;
    if (version > SCREENS_VERSION)
        return zm_fail(reader->err, "format %d needs a later millipoint-test; this reads up to %d",
                       version, SCREENS_VERSION);
    return token_expect_end(reader->rest, reader->err);
}

static bool find_line(struct screens_reader *reader)
{
    const struct test_file *file = reader->file;
    const int end = file->sources[file->reading].end;
    while (reader->line < end && test_file_is_remark(file->lines[reader->line]))
        reader->line++;
    reader->rest = reader->line < end ? string_skip_blanks(file->lines[reader->line]) : "";
    return reader->line < end;
}

/* An included file may leave out the version. */
static bool read_source(struct screens_reader *reader)
{
    reader->line = reader->file->sources[reader->file->reading].first;
    find_line(reader);
    const char *rest = reader->rest;
    if (reader->depth == 0 || token_take_keyword(&rest, "screens")) {
        if (!read_version(reader))
            return false;
        reader->line++;
    }
    for (; find_line(reader); reader->line++)
        if (!read_line(reader))
            return false;
    return true;
}

bool screens_read(struct test_file *file, struct zm_error *err)
{
    struct screens_reader reader = { .file = file, .shared = headless_default_setup, .err = err };
    bool done = read_source(&reader);
    if (done && (reader.test || reader.shared_count > 0)) {
        reader.line = 0;
        done = begin_test(&reader);
    }
    free(reader.shared_lines);
    return done || test_file_blame(file, reader.line, err);
}
