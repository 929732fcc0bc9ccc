/* Reads a .screens file. Users keep these, so a line that has a meaning must keep it for good. An
 * unknown word is always a mistake, which leaves every other word free for a later version. */
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/script/test_file.h"
#include "frontends/regress/script/tokens.h"

enum { LONGEST_WAIT = 24 * 60 * 60 * 1000 };

/* A file's lines count each time that it is named, so a few small files cannot make vast tests. */
enum { MAX_INCLUDE_DEPTH = 50, MAX_REPEATED_LINES = 1000000 };

struct screens_reader {
    struct test_file *file;
    struct headless_setup shared; /* The settings above the first test. */
    struct test *test;
    int line; /* After a mistake, the line to blame. */
    const char *rest;
    struct zm_error *err;

    int *shared_lines; /* The `every` lines above the first test, which are read for each. */
    size_t shared_count;
    bool has_begun, is_beginning; /* Whether this test has had those, or is having them. */
    int depth_at_beginning;       /* The files open by then did not include the shared lines. */
    size_t first_own_step;

    size_t includers[MAX_INCLUDE_DEPTH]; /* The sources that wait for this one to be read. */
    int depth, repeated_lines;
};

/* ---- Settings */

static bool read_story(struct screens_reader *reader, struct headless_setup *setup)
{
    return test_file_take_path(reader->file, &reader->rest, &setup->story, reader->err);
}

static bool read_start(struct screens_reader *reader, struct headless_setup *setup)
{
    return test_file_take_path(reader->file, &reader->rest, &setup->start, reader->err);
}

static bool read_resources(struct screens_reader *reader, struct headless_setup *setup)
{
    return test_file_take_path(reader->file, &reader->rest, &setup->resources, reader->err);
}

static bool take_size(struct screens_reader *reader, const char *what, struct headless_setup *setup)
{
    const struct token size = token_take_word(&reader->rest);
    return headless_parse_size(setup, what, size.text, reader->err);
}

static bool read_size(struct screens_reader *reader, struct headless_setup *setup)
{
    setup->in_pixels = false;
    return take_size(reader, "size", setup);
}

static bool read_pixels(struct screens_reader *reader, struct headless_setup *setup)
{
    setup->in_pixels = true;
    return take_size(reader, "pixels", setup);
}

static bool read_seed(struct screens_reader *reader, struct headless_setup *setup)
{
    const struct token word = token_take_word(&reader->rest);
    long long seed;
    if (!options_parse_number("seed", word.text, 0, UINT32_MAX, &seed, reader->err))
        return false;
    setup->seed = (uint32_t)seed;
    return true;
}

static bool read_budget(struct screens_reader *reader, struct headless_setup *setup)
{
    const struct token word = token_take_word(&reader->rest);
    return options_parse_number("budget", word.text, 1, MAX_BUDGET, &setup->budget, reader->err);
}

static const struct screens_setting {
    const char *name;
    bool (*read)(struct screens_reader *reader, struct headless_setup *setup);
} settings[] = {
    { "story", read_story },         { "start", read_start }, { "size", read_size },
    { "pixels", read_pixels },       { "seed", read_seed },   { "budget", read_budget },
    { "resources", read_resources },
};

/* ---- Steps */

static bool read_nothing(struct screens_reader *reader, struct step *step)
{
    (void)reader, (void)step;
    return true;
}

static bool read_text(struct screens_reader *reader, struct step *step)
{
    step->text = token_take_rest(&reader->rest);
    return true;
}

static bool read_quoted(struct screens_reader *reader, struct step *step)
{
    step->text = token_take_enclosed(&reader->rest, '"');
    return step->text || zm_fail(reader->err, "expected a \"quoted line\"");
}

static bool read_key(struct screens_reader *reader, struct step *step)
{
    step->text = token_take_rest(&reader->rest);
    step->key = token_key_named(step->text);
    return step->key != 0 ||
           zm_fail(reader->err,
                   "expected one character, or a key such as enter, space, up or f1, "
                   "not '%.60s'",
                   step->text);
}

static bool read_place(struct screens_reader *reader, struct step *step)
{
    struct area *area = &step->area;
    if (!token_take_number(&reader->rest, "the row", 1, SCREEN_MAX_ROWS, &area->row, reader->err) ||
        !token_take_number(&reader->rest, "the column", 1, SCREEN_MAX_COLUMNS, &area->column,
                           reader->err))
        return false;
    area->row--;
    area->column--;
    return true;
}

static bool take_extent(struct screens_reader *reader, const char *what, bool in_pixels,
                        struct area *area)
{
    struct headless_setup size = { .in_pixels = in_pixels };
    const bool taken = take_size(reader, what, &size);
    area->columns = size.width;
    area->rows = size.height;
    return taken;
}

static bool read_area(struct screens_reader *reader, struct step *step)
{
    return read_place(reader, step) && take_extent(reader, "the region", false, &step->area);
}

static bool read_wait(struct screens_reader *reader, struct step *step)
{
    return token_take_number(&reader->rest, "wait, in milliseconds,", 1, LONGEST_WAIT,
                             &step->milliseconds, reader->err);
}

static bool read_resize(struct screens_reader *reader, struct step *step)
{
    return take_extent(reader, "resize", reader->test->setup.in_pixels, &step->area);
}

static bool comes_after(const struct test *test, enum step_kind kind, const char *text)
{
    for (const struct step *step = test->steps; step < test->steps + test->step_count; step++)
        if (step->kind == kind && (!text || strcmp(step->text, text) == 0))
            return true;
    return false;
}

static bool read_restore(struct screens_reader *reader, struct step *step)
{
    step->text = token_take_rest(&reader->rest);
    return comes_after(reader->test, STEP_SAVE, step->text) ||
           zm_fail(reader->err, "expected 'save %.60s' earlier in this test", step->text);
}

/* Finds a comment after quoted text, as in `"box" # not "bag"`. Read as one long text, that would
 * never be found, and a `lacks` of it could never fail. */
static bool hides_comment(const char *text, char delimiter)
{
    for (; (text = strchr(text, delimiter)); text++)
        if (string_skip_blanks(text + 1) > text + 1 && *string_skip_blanks(text + 1) == '#')
            return true;
    return false;
}

static bool read_pattern(struct screens_reader *reader, struct step *step)
{
    const bool is_regex = *reader->rest == '/';
    step->text = token_take_enclosed(&reader->rest, is_regex ? '/' : '"');
    if (!step->text)
        return zm_fail(reader->err, "expected \"text\" or a /pattern/ to end the line, not '%.60s'",
                       reader->rest);
    if (hides_comment(step->text, is_regex ? '/' : '"'))
        return zm_fail(reader->err, "expected a comment to have a line of its own");
    step->pattern = pattern_new(step->text, is_regex, reader->err);
    return step->pattern != NULL;
}

static bool read_mask(struct screens_reader *reader, struct step *step)
{
    const bool is_area = *reader->rest >= '0' && *reader->rest <= '9';
    return (is_area ? read_area : read_pattern)(reader, step);
}

bool screens_check_mask(const char *text, struct zm_error *err)
{
    struct screens_reader reader = { .rest = text, .err = err };
    struct step step = { 0 };
    const bool valid = read_mask(&reader, &step) && token_expect_end(reader.rest, err);
    free(step.text);
    pattern_free(step.pattern);
    return valid;
}

static bool read_rows(struct screens_reader *reader, struct step *step)
{
    const struct test_file *file = reader->file;
    for (int line = step->line + 1; line < file->sources[file->reading].end; line++) {
        if (is_row(file->lines[line]))
            step->last_line = line;
        else if (!test_file_is_remark(file->lines[line]))
            break;
    }
    return true;
}

static bool read_screen(struct screens_reader *reader, struct step *step)
{
    step->text_only = token_take_keyword(&reader->rest, "text");
    return read_rows(reader, step);
}

static bool read_output(struct screens_reader *reader, struct step *step)
{
    step->text_only = !token_take_keyword(&reader->rest, "styled");
    reader->test->setup.keeps_inks |= !step->text_only;
    return read_rows(reader, step);
}

static bool read_region(struct screens_reader *reader, struct step *step)
{
    return read_area(reader, step) && read_screen(reader, step);
}

static bool read_has(struct screens_reader *reader, struct step *step)
{
    step->search.times = 1;
    step->search.scope = token_take_keyword(&reader->rest, "upper")    ? IN_UPPER
                         : token_take_keyword(&reader->rest, "lower")  ? IN_LOWER
                         : token_take_keyword(&reader->rest, "output") ? IN_OUTPUT
                                                                       : IN_SCREEN;
    return read_pattern(reader, step);
}

static bool read_lacks(struct screens_reader *reader, struct step *step)
{
    step->search.inverted = true;
    return read_has(reader, step);
}

static bool read_style(struct screens_reader *reader, struct step *step)
{
    return style_parse(&reader->rest, &step->ink, reader->err) && read_pattern(reader, step);
}

static bool read_sound(struct screens_reader *reader, struct step *step)
{
    return test_file_parse_sound(&reader->rest, &step->sound, reader->err);
}

static bool check_pixels(const struct screens_reader *reader)
{
    return reader->test->setup.in_pixels ||
           zm_fail(reader->err, "expected a 'pixels' setting, since this line needs real fonts");
}

static bool read_fonts(struct screens_reader *reader, struct step *step)
{
    /* In other fonts no later picture could match, so a failure here stops the test. */
    step->vital = true;
    return read_text(reader, step) && check_pixels(reader);
}

static bool take_limit(struct screens_reader *reader, const char *name, int most, int *limit)
{
    return !token_take_keyword(&reader->rest, name) ||
           token_take_number(&reader->rest, name, 0, most, limit, reader->err);
}

static bool read_picture(struct screens_reader *reader, struct step *step)
{
    const char *path;
    if (!check_pixels(reader) ||
        !take_limit(reader, "tolerance", UINT8_MAX, &step->allowance.tolerance) ||
        !take_limit(reader, "strays", MAX_PIXELS * MAX_PIXELS, &step->allowance.strays) ||
        !test_file_take_path(reader->file, &reader->rest, &path, reader->err))
        return false;
    const size_t length = strlen(path);
    step->text = string_copy(path, length);
    if (length < strlen(".png") || strcasecmp(path + length - strlen(".png"), ".png") != 0)
        return zm_fail(reader->err, "expected a file name that ends in .png");
    return comes_after(reader->test, STEP_FONTS, NULL) ||
           zm_fail(reader->err, "expected a 'fonts' line first; --update fills in an empty one");
}

static bool read_drawn(struct screens_reader *reader, struct step *step)
{
    return check_pixels(reader) &&
           test_file_parse_drawing(&reader->rest, &step->drawing, reader->err);
}

static bool read_undrawn(struct screens_reader *reader, struct step *step)
{
    step->drawing.inverted = true;
    return read_drawn(reader, step);
}

static const struct verb {
    const char *name;
    enum step_kind kind;
    bool (*read)(struct screens_reader *reader, struct step *step);
} verbs[] = {
    { ">", STEP_LINE, read_text },
    { "screen", CHECK_SCREEN, read_screen },
    { "type", STEP_LINE, read_quoted },
    { "key", STEP_KEY, read_key },
    { "click", STEP_CLICK, read_place },
    { "wait", STEP_WAIT, read_wait },
    { "resize", STEP_RESIZE, read_resize },
    { "save", STEP_SAVE, read_text },
    { "restore", STEP_RESTORE, read_restore },
    { "undo", STEP_UNDO, read_nothing },
    { "mask", STEP_MASK, read_mask },
    { "unmask", STEP_UNMASK, read_nothing },
    { "fonts", STEP_FONTS, read_fonts },
    { "region", CHECK_SCREEN, read_region },
    { "output", CHECK_OUTPUT, read_output },
    { "status", CHECK_STATUS, read_rows },
    { "has", CHECK_TEXT, read_has },
    { "lacks", CHECK_TEXT, read_lacks },
    { "played", CHECK_PLAYED, read_sound },
    { "playing", CHECK_PLAYING, read_sound },
    { "style", CHECK_STYLE, read_style },
    { "drawn", CHECK_DRAWN, read_drawn },
    { "undrawn", CHECK_DRAWN, read_undrawn },
    { "picture", CHECK_PICTURE, read_picture },
    { "ended", CHECK_ENDED, read_nothing },
};

/* ---- Lines */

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

/* Takes the verb that starts the rest of the line, if one does. */
static const struct verb *take_verb(const char **rest)
{
    if (**rest == '>') {
        ++*rest;
        return &verbs[0];
    }
    const char *after = *rest;
    const struct token word = token_take_word(&after);
    for (size_t i = 0; i < COUNT_OF(verbs); i++)
        if (token_is(&word, verbs[i].name)) {
            *rest = after;
            return &verbs[i];
        }
    return NULL;
}

static bool read_step(struct screens_reader *reader, const struct verb *verb, bool every_step)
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
    const struct verb *verb = take_verb(&reader->rest);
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
    const struct verb *verb = take_verb(&reader->rest);
    if (verb)
        return read_step(reader, verb, false);
    const struct token word = token_take_word(&reader->rest);
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        if (token_is(&word, settings[i].name))
            return read_setting(reader, &settings[i]) &&
                   token_expect_end(reader->rest, reader->err);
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
    return done || script_blame(file, reader.line, err);
}
