#include "tests/zmachine/vm_rig.h"

#include <stdarg.h>
#include <unicode/utf8.h>

enum { LONGEST_RUN = 50 * 1000 * 1000 };

struct vm_rig rig;

ZM_PRINTF(2) static void note(void *context, const char *format, ...)
{
    struct vm_rig *self = context;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(self->log + self->length, sizeof self->log - self->length, format, arguments);
    va_end(arguments);
    self->length += strlen(self->log + self->length);
    if (self->pausing)
        zm_pause(self->zm);
}

static void note_text(void *context, const uint16_t *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        const uint16_t c = text[i];
        if ((c < ' ' && c != '\n') || (c >= 0x7F && c < 0xA0) || U_IS_SURROGATE(c))
            ck_abort_msg("the host was given U+%04X", c);
        char utf8[U8_MAX_LENGTH + 1] = "";
        int size = 0;
        U8_APPEND_UNSAFE(utf8, size, c);
        note(context, "%.*s", size, utf8);
    }
}

static void print(void *context, const uint16_t *text, size_t length, unsigned flags)
{
    struct vm_rig *self = context;
    if (flags != self->flags)
        note(self, "[to%s%s%s]", flags & ZM_TO_SCREEN ? " screen" : "",
             flags & ZM_TO_TRANSCRIPT ? " transcript" : "",
             flags & ZM_IN_FIXED_PITCH ? " fixed" : "");
    self->flags = flags;
    note_text(self, text, length);
}

static void show_status(void *context, const struct zm_status *status)
{
    note(context, "[status ");
    note_text(context, status->place, status->place_length);
    note(context, " %d%c%d]", status->first, status->is_time ? ':' : '/', status->second);
}

#define NOTED(name, parameters, ...) \
    static void name parameters      \
    {                                \
        note(context, __VA_ARGS__);  \
    }

/* clang-format off */
NOTED(split_window,    (void *context, int rows),         "[split %d]", rows)
NOTED(set_window,      (void *context, int window),       "[window %d]", window)
NOTED(erase_window,    (void *context, int window),       "[erase %d]", window)
NOTED(erase_line,      (void *context),                   "[erase line]")
NOTED(set_cursor,      (void *context, int y, int x),     "[cursor %d %d]", y, x)
NOTED(set_text_style,  (void *context, unsigned style),   "[style %u]", style)
NOTED(set_colour,      (void *context, int fg, int bg),   "[colour %d %d]", fg, bg)
NOTED(set_true_colour, (void *context, int fg, int bg),   "[true colour %d %d]", fg, bg)
NOTED(buffer_mode,     (void *context, bool on),          "[buffer %d]", on)
NOTED(next_table_row,  (void *context, int column),       "[row %d]", column)
NOTED(bleep,           (void *context, bool high),        "[bleep %s]", high ? "high" : "low")
NOTED(restarted,       (void *context),                   "[restarted]")
/* clang-format on */

static void select_stream(void *context, enum zm_stream stream, bool on)
{
    static const char *const names[] = { "transcript", "recording", "playback" };
    note(context, "[%s %s]", names[stream], on ? "on" : "off");
}

static void get_cursor(void *context, int *row, int *column)
{
    (void)context;
    *row = 3;
    *column = 7;
}

static int set_font(void *context, int font)
{
    note(context, "[font %d]", font);
    return font == 2 ? 0 : 1;
}

static bool can_print(void *context, uint16_t character)
{
    (void)context;
    return character < 0x3000;
}

static void warn(void *context, uint32_t address, const char *message)
{
    char place[32];
    snprintf(place, sizeof place, "at 0x%x)", address);
    if (!strstr(message, place))
        ck_abort_msg("\"%s\" is not %s", message, place);
    note(context, "[warning: %.*s]", (int)(strrchr(message, '(') - message - 1), message);
}

static const struct zm_host host = {
    print,       show_status, split_window,   set_window, erase_window,    erase_line,
    set_cursor,  get_cursor,  set_text_style, set_colour, set_true_colour, set_font,
    buffer_mode, can_print,   next_table_row, bleep,      select_stream,   restarted,
    warn,        NULL,        NULL,           NULL,
};

struct zm_setup setup = {
    .host = &host,
    .display = { .columns = 80, .rows = 24, .interpreter = 6 },
    .repeatable = true,
};

const char *rig_open(struct vm_rig *self, const void *file, size_t size)
{
    static struct zm_error err;
    struct zm_story story;
    rig_close(self);

    /* Exactly the size, so that a sanitizer sees any read beyond it. */
    self->file = memcpy(malloc(size ? size : 1), file, size);
    setup.context = self;
    if (zm_story_open(self->file, size, &story, &err))
        self->zm = zm_new(&story, &setup, &err);
    return self->zm ? NULL : err.message;
}

void rig_close(struct vm_rig *self)
{
    zm_free(self->zm);
    free(self->file);
    *self = (struct vm_rig){ .flags = ZM_TO_SCREEN };
}

static void load_and_free(void *file, size_t size)
{
    ck_assert_pstr_eq(rig_open(&rig, file, size), NULL);
    free(file);
}

void load(int version, const char *source)
{
    const struct zm_buffer story = assemble(version, source);
    load_and_free(story.bytes, story.size);
}

void load_file(const char *path)
{
    size_t size;
    char *file = slurp(path, &size);
    load_and_free(file, size);
}

const char *go(void)
{
    rig.state = zm_run(rig.zm, LONGEST_RUN);
    if (rig.state == ZM_FAULTED)
        note(&rig, "[fault: %s]", zm_fault_error(rig.zm)->message);
    rig.log[rig.length] = '\0';
    rig.length = 0;
    return rig.log;
}

const char *play(int version, const char *source)
{
    load(version, source);
    return go();
}

struct zm_line line_of(const char16_t *text)
{
    struct zm_line line = { .length = 0 };
    while (*text)
        line.text[line.length++] = *text++;
    return line;
}

const char *type(const char16_t *line)
{
    const struct zm_line typed = line_of(line);
    assert_state(ZM_WANTS_LINE);
    zm_answer_line(rig.zm, &typed, ZM_KEY_ENTER);
    return go();
}

const char *press(uint8_t key)
{
    assert_state(ZM_WANTS_KEY);
    zm_answer_key(rig.zm, key);
    return go();
}

const char *time_out(const char16_t *typed)
{
    const struct zm_line line = line_of(typed);
    ck_assert_uint_gt(zm_input(rig.zm)->tenths, 0);
    zm_timer_expired(rig.zm, &line);
    return go();
}

const char *restore(const struct zm_buffer *save)
{
    static struct zm_error err;
    return zm_restore(rig.zm, save->bytes, save->size, &err) ? go() : err.message;
}

struct zm_buffer take_save(void)
{
    struct zm_buffer save = { 0 };
    assert_state(ZM_WANTS_FILE);
    zm_file_contents(rig.zm, &save);
    zm_answer_saved(rig.zm);
    return save;
}
