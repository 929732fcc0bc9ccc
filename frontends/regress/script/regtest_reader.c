/* Reads a script for Andrew Plotkin's RegTest, as its manual (release 1.13) describes them. */
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/script/python_regex.h"
#include "frontends/regress/script/test_file.h"
#include "frontends/regress/script/tokens.h"

/* The size of RegTest's virtual font, in pixels. */
enum { FONT_WIDTH = 10, FONT_HEIGHT = 12 };
enum { DEEPEST_INCLUDE = 50, MAX_STEPS = 1000000 };

struct regtest_reader {
    struct test_file *file;
    struct test *test;
    int depth;
    int line; /* Where a mistake is. */
    struct zm_error *err;
};

/* RegTest drops no-break spaces from either end of a line, as it does blanks. */
static const char *skip_spaces(const char *text)
{
    while (string_starts_with(text = string_skip_blanks(text), NO_BREAK_SPACE))
        text += strlen(NO_BREAK_SPACE);
    return text;
}

static const char *line_at(const struct regtest_reader *reader, int line)
{
    return skip_spaces(reader->file->lines[line]);
}

static char *take_rest(const char *rest)
{
    const size_t wide = strlen(NO_BREAK_SPACE);
    char *text = string_copy(skip_spaces(rest), strlen(skip_spaces(rest)));
    for (;;) {
        const size_t length = string_trimmed_length(text);
        text[length] = '\0';
        if (length < wide || strcmp(text + length - wide, NO_BREAK_SPACE) != 0)
            return text;
        text[length - wide] = '\0';
    }
}

static bool is_parameter(const char *line)
{
    return string_starts_with(line, "**");
}

static bool is_heading(const char *line)
{
    return line[0] == '*' && !is_parameter(line);
}

/* The first line from `line` on that starts a test or, if asked, a command; or the end. */
static int find_boundary(const struct regtest_reader *reader, int line, bool or_command)
{
    while (line < reader->file->line_count && !is_heading(line_at(reader, line)) &&
           !(or_command && *line_at(reader, line) == '>'))
        line++;
    return line;
}

/* Takes text up to one of `stops`, and the stop too. */
static struct token take_until(const char **rest, const char *stops)
{
    struct token word = { "" };
    const size_t length = strcspn(*rest, stops);
    memcpy(word.text, *rest, length < sizeof word.text ? length : sizeof word.text - 1);
    word.text[string_trimmed_length(word.text)] = '\0';
    *rest = string_skip_blanks(*rest + length + ((*rest)[length] != '\0'));
    return word;
}

static struct step *add_step(struct regtest_reader *reader, enum step_kind kind)
{
    return test_file_add_step(reader->test, kind, reader->line);
}

/* ---- Checks */

static bool take_tag(const char **rest, const char *tag)
{
    const bool found = strncasecmp(*rest, tag, strlen(tag)) == 0;
    if (found)
        *rest = skip_spaces(*rest + strlen(tag));
    return found;
}

static bool read_modifiers(struct regtest_reader *reader, const char **rest, struct step *step)
{
    static const char *const foreign[] = { "{graphics}", "{hyperlink=", "{image=", "{json " };
    for (;;) {
        if (take_tag(rest, "!") || take_tag(rest, "{invert}")) {
            step->search.inverted = true;
        } else if (take_tag(rest, "{vital}")) {
            step->vital = true;
        } else if (take_tag(rest, "{status}")) {
            step->search.scope = IN_UPPER;
        } else if (take_tag(rest, "{count=")) {
            const struct token count = take_until(rest, "}");
            const char *digits = count.text;
            if (!token_take_number(&digits, "{count}", 0, INT32_MAX, &step->search.times,
                                   reader->err))
                return false;
            step->search.times += step->search.times == 0; /* RegTest still wants the text. */
        } else {
            break;
        }
    }
    for (size_t i = 0; i < COUNT_OF(foreign); i++)
        if (take_tag(rest, foreign[i]))
            return zm_fail(reader->err, "%.*s} checks Glk output, which a Z-code story lacks",
                           (int)strlen(foreign[i]) - 1, foreign[i]);
    return true;
}

static bool read_check(struct regtest_reader *reader, const char *rest)
{
    struct step *step = add_step(reader, CHECK_TEXT);
    step->search = (struct wanted_text){ .scope = IN_OUTPUT, .times = 1 };
    if (!read_modifiers(reader, &rest, step))
        return false;
    const bool is_regex = take_tag(&rest, "/");
    step->text = take_rest(rest);
    struct zm_error mistake;
    step->pattern = is_regex ? python_regex_compile(step->text, &mistake)
                             : pattern_new(step->text, false, &mistake);
    if (step->pattern) {
        pattern_allow_overlaps(step->pattern);
        return true;
    }
    /* The other tests can still be run. */
    free(step->text);
    step->text = string_copy(mistake.message, strlen(mistake.message));
    return true;
}

/* ---- Commands */

static uint32_t key_with_code(const char *text)
{
    char *end;
    const unsigned long code = strtoul(text, &end, string_starts_with(text, "0x") ? 16 : 10);
    return *end != '\0' || code > UINT16_MAX ? 0 : code == '\n' ? PRESS_ENTER : (uint32_t)code;
}

static bool read_char(struct regtest_reader *reader, const char *rest)
{
    struct step *step = add_step(reader, STEP_STORY_KEY);
    step->text = take_rest(rest);
    if (strcasecmp(step->text, "pageup") == 0 || strcasecmp(step->text, "pagedown") == 0) {
        /* ZSCII has these only as the keypad's 9 and 3 (3.8.4). */
        const char *code = strcasecmp(step->text, "pageup") == 0 ? "[154]" : "[148]";
        memcpy(step->text, code, strlen(code) + 1);
        return true;
    }
    step->key = *step->text ? token_key_named(step->text) : PRESS_ENTER;
    step->key = step->key ? step->key : key_with_code(step->text);
    return step->key != 0 ||
           zm_fail(reader->err, "expected a key that a Z-code story can read, not '%.60s'",
                   step->text);
}

static bool read_mouse(struct regtest_reader *reader, const char *rest)
{
    struct area *area = &add_step(reader, STEP_CLICK)->area;
    return token_take_number(&rest, "X", 0, SCREEN_MAX_COLUMNS, &area->column, reader->err) &&
           token_take_number(&rest, "Y", 0, SCREEN_MAX_ROWS, &area->row, reader->err);
}

static bool read_arrange(struct regtest_reader *reader, const char *rest)
{
    int width, height = 0;
    if (!token_take_number(&rest, "the width", FONT_WIDTH, FONT_WIDTH * SCREEN_MAX_COLUMNS, &width,
                           reader->err) ||
        (*rest && !token_take_number(&rest, "the height", FONT_HEIGHT,
                                     FONT_HEIGHT * SCREEN_MAX_ROWS, &height, reader->err)))
        return false;
    add_step(reader, STEP_RESIZE)->area =
        (struct area){ .columns = width / FONT_WIDTH, .rows = height / FONT_HEIGHT };
    return true;
}

static bool read_lines(struct regtest_reader *reader, int first, int end);

static bool has_name(const char *heading, const char *name)
{
    char *given = take_rest(heading + 1), *wanted = take_rest(name);
    const bool same = strcmp(given, wanted) == 0;
    free(given);
    free(wanted);
    return same;
}

static bool read_include(struct regtest_reader *reader, const char *name)
{
    const int count = reader->file->line_count;
    int heading = find_boundary(reader, 0, false);
    while (heading < count && !has_name(line_at(reader, heading), name))
        heading = find_boundary(reader, heading + 1, false);
    if (heading == count)
        return zm_fail(reader->err, "expected the name of a test in this file, not '%.60s'", name);
    if (reader->depth == DEEPEST_INCLUDE || reader->test->step_count > MAX_STEPS)
        return zm_fail(reader->err, "'%.60s' includes itself, or far too much", name);

    /* The included test's checks of the opening text are skipped, since play has moved on. */
    reader->depth++;
    const bool done = read_lines(reader, find_boundary(reader, heading + 1, true),
                                 find_boundary(reader, heading + 1, false));
    reader->depth--;
    return done;
}

/* Takes the word in braces that may start a command. Without one, the command is a line. */
static struct token take_input_type(const char **rest)
{
    if (**rest != '{' || !strchr(*rest, '}'))
        return (struct token){ "line" };
    *rest = skip_spaces(*rest + 1);
    return take_until(rest, "}");
}

static bool is_include(const char *command)
{
    const struct token type = take_input_type(&command);
    return token_is(&type, "include");
}

static bool read_command(struct regtest_reader *reader, const char *rest)
{
    const struct token type = take_input_type(&rest);
    if (token_is(&type, "char"))
        return read_char(reader, rest);
    if (token_is(&type, "mouse"))
        return read_mouse(reader, rest);
    if (token_is(&type, "arrange"))
        return read_arrange(reader, rest);
    if (token_is(&type, "include"))
        return read_include(reader, rest);
    if (token_is(&type, "timer"))
        add_step(reader, STEP_TIMER);
    else if (token_is(&type, "line") || token_is(&type, "fileref_prompt"))
        add_step(reader, STEP_LINE)->text = take_rest(rest);
    else
        return zm_fail(reader->err, "{%s} input has no meaning for a Z-code story", type.text);
    return true;
}

/* ---- Tests */

static bool read_lines(struct regtest_reader *reader, int first, int end)
{
    /* RegTest ignores the checks that follow an include. */
    bool after_include = false;
    for (int line = first; line < end; line++) {
        const char *text = line_at(reader, line);
        reader->line = line;
        if (*text == '>') {
            if (!read_command(reader, text + 1))
                return false;
            after_include = is_include(text + 1);
        } else if (!test_file_is_remark(text) && !is_parameter(text) && !after_include &&
                   !read_check(reader, text)) {
            return false;
        }
    }
    return true;
}

static bool read_parameter(struct regtest_reader *reader, const char *rest)
{
    if (!strchr(rest, ':')) /* A remark, or a row of stars. */
        return true;
    const struct token name = take_until(&rest, ":");
    if (token_is(&name, "game"))
        return test_file_take_path(reader->file, &rest, &reader->test->setup.story, reader->err);
    if (token_is(&name, "precommand") || token_is(&name, "pre"))
        return read_command(reader, rest);
    if (token_is(&name, "checkclass"))
        return zm_fail(reader->err, "checkclass needs Python, which only RegTest itself runs");
    return token_is(&name, "interpreter") || token_is(&name, "remformat") ||
           zm_fail(reader->err, "expected game, interpreter or precommand, not '%s'", name.text);
}

static bool read_parameters(struct regtest_reader *reader, int first, int end)
{
    for (int line = first; line < end; line++) {
        const char *text = line_at(reader, line);
        reader->line = line;
        if (is_parameter(text) && !read_parameter(reader, string_skip_blanks(text + 2)))
            return false;
    }
    return true;
}

static bool read_test(struct regtest_reader *reader, int heading, int preamble_end)
{
    const char *name = skip_spaces(line_at(reader, heading) + 1);
    /* A test with such a name is never run by itself, only included in others. */
    if (*name == '-' || *name == '_')
        return true;
    const int commands = find_boundary(reader, heading + 1, true);
    const int end = find_boundary(reader, heading + 1, false);
    reader->test =
        test_file_add_test(reader->file, take_rest(name), heading, &headless_default_setup);

    /* The opening text is checked before any precommand replaces it. */
    return read_lines(reader, heading + 1, commands) && read_parameters(reader, 0, preamble_end) &&
           read_parameters(reader, heading + 1, end) && read_lines(reader, commands, end);
}

bool regtest_read(struct test_file *file, struct zm_error *err)
{
    struct regtest_reader reader = { .file = file, .err = err };
    const int first = find_boundary(&reader, 0, false);
    for (int line = 0; line < first; line++) {
        if (!test_file_is_remark(line_at(&reader, line)) && !is_parameter(line_at(&reader, line))) {
            zm_set_error(err, "expected '* NAME' to start a test before this line");
            return test_file_blame(file, line, err);
        }
    }
    for (int line = first; line < file->line_count; line = find_boundary(&reader, line + 1, false))
        if (!read_test(&reader, line, first))
            return test_file_blame(file, reader.line, err);
    return true;
}
