/* Plain mode: append-only text, for pipes, logs and screen readers. The screen model still lays
 * everything out; this watches it, and writes each piece of text once. */
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>
#include <wchar.h>

#include "fonts/cells.h"
#include "frontends/curses/charset.h"
#include "frontends/curses/frontend.h"
#include "frontends/session/files.h"
#include "frontends/session/signals.h"
#include "frontends/session/text_reader.h"
#include "frontends/session/utf.h"

enum { DEFAULT_COLUMNS = 80, DEFAULT_ROWS = 24, DEC_SYSTEM_20 = 1, FLUSH_AT = 32 * 1024 };

struct plain {
    struct session *session;
    struct zm_buffer out;
    bool utf8;
    bool wraps; /* Otherwise a paragraph is one line, however long. */
    bool shows_upper;

    size_t written; /* How much of the model's open line is out already. */
    bool mid_line;  /* The output does not end with a newline. */
    bool echoed;    /* The terminal has shown the rest of this paragraph, as it was typed. */
    uint64_t upper_seen[SCREEN_MAX_ROWS]; /* A hash of each row as last written. */
};

static void write_text(struct plain *plain, const uint16_t *text, size_t length)
{
    plain->mid_line |= length > 0;
    if (plain->utf8) {
        utf8_append(&plain->out, text, length);
        return;
    }
    for (size_t i = 0; i < length; i++) {
        char bytes[MB_LEN_MAX];
        const size_t size = wcrtomb(bytes, text[i], &(mbstate_t){ 0 });
        zm_buffer_append(&plain->out, size == (size_t)-1 ? "?" : bytes,
                         size == (size_t)-1 ? 1 : size);
    }
}

static void write_newline(struct plain *plain)
{
    zm_buffer_append(&plain->out, "\n", 1);
    plain->mid_line = false;
}

static void flush(struct plain *plain)
{
    if (plain->out.size > 0)
        fwrite(plain->out.bytes, 1, plain->out.size, stdout);
    plain->out.size = 0;
    fflush(stdout);
}

/* Writes what is new in a line, and returns the line's length. */
static size_t write_line(struct plain *plain, const struct line *line, bool with_dropped)
{
    size_t at = 0;
    for (const struct segment *s = line_first(line); s->next;
         at += s->length, s = segment_next(s)) {
        const size_t skip = plain->written > at ? plain->written - at : 0;
        if (skip < s->length && !plain->echoed)
            write_text(plain, s->text + skip, s->length - skip);
    }
    for (uint32_t i = 0; i < line->dropped; i++, at++)
        if (with_dropped && at >= plain->written && !plain->echoed)
            write_text(plain, u" ", 1);
    return at;
}

static void line_finished(void *context, const struct line *line)
{
    struct plain *plain = context;
    const bool ends = line->ending != LINE_WRAPPED;
    const size_t length = write_line(plain, line, !plain->wraps);

    /* A word that was written at a prompt may since have moved down to the next line. */
    plain->written = !ends && plain->written > length ? plain->written - length : 0;
    if (!plain->echoed && (ends || (plain->wraps && plain->written == 0)))
        write_newline(plain);
    plain->echoed = plain->echoed && !ends;
    if (plain->out.size > FLUSH_AT)
        flush(plain);
}

static void write_upper_row(void *context, int row)
{
    struct plain *plain = context;
    if (!plain->shows_upper || !plain->session)
        return;
    const uint16_t *text = screen_upper_row(session_screen(plain->session), row).text;
    size_t length = 0;
    uint64_t hash = 0, running = 0;
    for (size_t i = 0; text[i] != 0; i++) {
        running = (running ^ text[i]) * 0x100000001B3U; /* FNV-1a */
        length = text[i] == ' ' ? length : i + 1;
        hash = text[i] == ' ' ? hash : running;
    }
    if (hash == plain->upper_seen[row])
        return;
    plain->upper_seen[row] = hash;
    if (length == 0)
        return;

    if (plain->mid_line)
        write_newline(plain);
    for (size_t i = 0; i < length; i++)
        write_text(plain, text + i, text[i] != GRID_CONTINUATION);
    write_newline(plain);
}

/* Brings the output up to the prompt. */
static void catch_up(struct plain *plain)
{
    const struct screen *screen = session_screen(plain->session);
    for (int row = 0; row < screen_top_rows(screen); row++)
        write_upper_row(plain, row);
    for (int row = screen_top_rows(screen); row < screen_rows(screen); row++)
        plain->upper_seen[row] = 0;

    const size_t length = write_line(plain, screen_open_line(screen), !plain->wraps);
    plain->written = length > plain->written ? length : plain->written;
}

static void about_to_read(void *context)
{
    catch_up(context);
}

static void complain(void *context, const char *message)
{
    flush(context);
    report_error(EXIT_DONE, message);
}

/* Returns false if the story's timer ran out first. */
static bool wait_for_person(struct session *session)
{
    const int timeout = session_timeout(session);
    const int64_t start = clock_now();
    if (timeout < 0 || poll(&(struct pollfd){ STDIN_FILENO, POLLIN, 0 }, 1, timeout) > 0)
        return true;
    session_pass_time(session, (int)(clock_now() - start));
    return false;
}

static enum exit_status play(struct plain *plain, struct text_reader *input, struct zm_error *err)
{
    const bool is_person = isatty(STDIN_FILENO);
    const bool terminal_echoes = is_person && isatty(STDOUT_FILENO);
    for (;;) {
        const enum session_state state = session_run(plain->session);
        if (ferror(stdout)) {
            set_errno_message(err, "standard output");
            return EXIT_UNUSABLE;
        }
        if (state == SESSION_RUNNING) {
            if (is_person)
                flush(plain);
            continue;
        }
        catch_up(plain);
        if (state != SESSION_WANTS_LINE && state != SESSION_WANTS_KEY) {
            zm_set_error(err, "%s", session_error(plain->session));
            return session_exit_status(state);
        }

        if (!text_reader_has_line(input))
            flush(plain);
        session_keep_place(plain->session);
        if (is_person && !wait_for_person(plain->session))
            continue;
        const char *line;
        const enum text_result result = text_reader_next(input, &line, err);
        if (result != TEXT_LINE)
            return result == TEXT_END ? EXIT_DONE : EXIT_UNUSABLE;
        plain->mid_line = plain->mid_line && !terminal_echoes;
        plain->echoed = terminal_echoes;
        session_answer(plain->session, line);
        plain->echoed = false;
    }
}

static struct zm_display plain_display(struct plain *plain, const struct terminal_options *options)
{
    struct zm_display display = {
        .columns = DEFAULT_COLUMNS,
        .rows = DEFAULT_ROWS,
        .interpreter = DEC_SYSTEM_20, /* As dfrotz is, and truly: a terminal with only text. */
        .timers = true,
    };
    struct winsize size;
    if (options->columns > 0) {
        display.columns = options->columns;
        display.rows = options->rows;
        plain->wraps = true;
    } else if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_row > 0) {
        display.columns = size.ws_col;
        display.rows = size.ws_row;
        plain->wraps = true;
    }
    return display;
}

enum exit_status play_plain(const struct story_file *file, const struct terminal_options *options)
{
    struct plain plain = { .utf8 = charset_is_utf8(), .shows_upper = !options->lower_only };
    const struct session_frontend frontend = {
        .display = plain_display(&plain, options),
        .metrics = &cell_metrics,
        .observer = { line_finished, write_upper_row, &plain },
        .attended = isatty(STDIN_FILENO),
        .keeps_place = isatty(STDIN_FILENO),
        .can_show = plain.utf8 ? NULL : charset_can_show,
        .complain = complain,
        .about_to_read = about_to_read,
        .context = &plain,
    };

    struct zm_error err;
    struct text_reader *input = text_reader_open(NULL, &err);
    plain.session = input ? session_new(file, &options->play, &frontend, &err) : NULL;
    enum exit_status status = plain.session ? play(&plain, input, &err) : EXIT_UNUSABLE;
    if (plain.mid_line)
        write_newline(&plain);
    flush(&plain);
    if (status == EXIT_DONE && ferror(stdout)) {
        set_errno_message(&err, "standard output");
        status = EXIT_UNUSABLE;
    }

    session_free(plain.session);
    text_reader_close(input);
    zm_buffer_free(&plain.out);
    return status == EXIT_DONE ? status : report_error(status, err.message);
}
