/* The settings, steps and checks of a .screens file: the word that starts each, and how to read the
 * rest of its line. screens_reader.c puts the lines together into tests. */
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/script/screens_reader.h"

enum { LONGEST_WAIT = 24 * 60 * 60 * 1000 };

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

static bool read_strict(struct screens_reader *reader, struct headless_setup *setup)
{
    (void)reader;
    return setup->strict = true;
}

static const struct screens_setting settings[] = {
    { "story", read_story },         { "start", read_start },   { "size", read_size },
    { "pixels", read_pixels },       { "seed", read_seed },     { "budget", read_budget },
    { "resources", read_resources }, { "strict", read_strict },
};

const struct screens_setting *screens_setting_named(const struct token *word)
{
    for (size_t i = 0; i < COUNT_OF(settings); i++)
        if (token_is(word, settings[i].name))
            return &settings[i];
    return NULL;
}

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

static bool read_room(struct screens_reader *reader, struct step *step)
{
    reader->test->setup.knows_world = true;
    if (*reader->rest >= '0' && *reader->rest <= '9')
        return token_take_number(&reader->rest, "the room", 1, INT32_MAX, &step->room, reader->err);
    step->text = token_take_enclosed(&reader->rest, '"');
    return step->text || zm_fail(reader->err, "expected a room's \"name\" or its id");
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

static const struct screens_verb verbs[] = {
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
    { "room", CHECK_ROOM, read_room },
};

const struct screens_verb *screens_take_verb(const char **rest)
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
