/* Plain mode's event loop: append-only text, for pipes, logs and screen readers. */
#include <poll.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/clock.h"
#include "frontends/common/base/files.h"
#include "frontends/common/base/signals.h"
#include "frontends/common/base/text_reader.h"
#include "frontends/common/sound/loudspeaker.h"
#include "frontends/curses/plain/narrator.h"
#include "frontends/curses/terminal_charset.h"
#include "frontends/curses/terminal_modes.h"

enum { DEFAULT_COLUMNS = 80, DEFAULT_ROWS = 24 };

struct plain {
    struct session *session;
    struct narrator narrator;
    bool is_person;       /* The input is a terminal... */
    bool terminal_echoes; /* ...and so is the output. */
    int fatal_signal;
};

static void line_finished(void *context, const struct line *line)
{
    narrator_line(&((struct plain *)context)->narrator, line);
}

static void upper_row_leaving(void *context, int row)
{
    struct plain *plain = context;
    if (plain->session)
        narrator_upper_row(&plain->narrator, session_screen(plain->session), row);
}

static void catch_up(void *context)
{
    struct plain *plain = context;
    narrator_to_prompt(&plain->narrator, session_screen(plain->session));
}

static void complain(void *context, const char *message)
{
    narrator_flush(&((struct plain *)context)->narrator);
    options_report_error(EXIT_DONE, message);
}

/* Returns false if the story's timer, a sound or a signal needs attention first. */
static bool wait_for_person(struct session *session)
{
    struct pollfd sources[] = { { STDIN_FILENO, POLLIN, 0 }, { signals_fd(), POLLIN, 0 } };
    const int timeout = sooner(session_timeout(session), session_background_timeout(session));
    const int64_t start = clock_now();
    if (poll(sources, 2, timeout) > 0 && sources[0].revents != 0)
        return true;
    const int passed = (int)(clock_now() - start);
    session_pass_sound_time(session, passed);
    session_pass_time(session, passed);
    return false;
}

/* A terminal that is reading a line puts an arrow's escape sequence into it. */
static const char *spell_arrow(const char *line)
{
    static const char *const arrows[][2] = {
        { "\033[A", "[129]" },
        { "\033[B", "[130]" },
        { "\033[D", "[131]" },
        { "\033[C", "[132]" },
    };
    for (size_t i = 0; i < sizeof arrows / sizeof *arrows; i++)
        if (strcmp(line, arrows[i][0]) == 0)
            return arrows[i][1];
    return line;
}

static void answer(struct plain *plain, const char *line)
{
    struct narrator *narrator = &plain->narrator;
    narrator->mid_line = narrator->mid_line && !plain->terminal_echoes;
    narrator->after_blank = false;
    narrator->echoed = plain->terminal_echoes;
    session_answer(plain->session, plain->is_person ? spell_arrow(line) : line);
    narrator->echoed = false;
}

static enum exit_status play(struct plain *plain, struct text_reader *input, struct zm_error *err)
{
    for (;;) {
        const enum session_state state = session_run(plain->session);
        if (plain->is_person && (plain->fatal_signal = signals_take()) != 0)
            return EXIT_DONE;
        if (ferror(stdout)) {
            file_set_errno_message(err, "standard output");
            return EXIT_UNUSABLE;
        }
        if (state == SESSION_RUNNING) {
            if (plain->is_person)
                narrator_flush(&plain->narrator);
            continue;
        }
        catch_up(plain);
        if (state != SESSION_WANTS_LINE && state != SESSION_WANTS_KEY) {
            zm_set_error(err, "%s", session_error(plain->session));
            return session_exit_status(state);
        }

        if (!text_reader_has_line(input))
            narrator_flush(&plain->narrator);
        session_keep_place(plain->session);
        if (plain->is_person && !text_reader_has_line(input) && !wait_for_person(plain->session))
            continue;
        const char *line;
        const enum text_result result = text_reader_next(input, &line, err);
        if (result != TEXT_LINE)
            return result == TEXT_END ? EXIT_DONE : EXIT_UNUSABLE;
        answer(plain, line);
    }
}

static struct zm_display plain_display(struct plain *plain, const struct terminal_options *options)
{
    struct zm_display display = {
        .columns = DEFAULT_COLUMNS,
        .rows = DEFAULT_ROWS,
        .interpreter = ZM_DEC_SYSTEM_20, /* As dfrotz is, and truly: a terminal with only text. */
        .timers = true,
    };
    struct winsize size;
    if (options->columns > 0) {
        display.columns = options->columns;
        display.rows = options->rows;
        plain->narrator.wraps = true;
    } else if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col > 0 && size.ws_row > 0) {
        display.columns = size.ws_col;
        display.rows = size.ws_row;
        plain->narrator.wraps = true;
    }
    return display;
}

static enum narration narration_for(const struct terminal_options *options, bool is_person)
{
    const enum choice wanted = options->settings.chosen.screen_reader;
    if (options->lower_only)
        return NARRATE_LOWER;
    return wanted == CHOICE_YES || (wanted == CHOICE_AUTO && is_person) ? NARRATE_SPOKEN
                                                                        : NARRATE_WRITTEN;
}

static void introduce(struct plain *plain, const struct terminal_options *options)
{
    settings_report_warnings(&options->settings, plain->session);
    if (session_has_resumed(plain->session))
        narrator_remark(&plain->narrator, "[Resumed where you left off. --fresh starts over.]");
}

enum exit_status plain_mode_play(const struct story_file *file,
                                 const struct terminal_options *options)
{
    const bool is_person = isatty(STDIN_FILENO);
    struct plain plain = {
        .narrator = { .narration = narration_for(options, is_person),
                      .utf8 = terminal_charset_is_utf8() },
        .is_person = is_person,
        .terminal_echoes = is_person && isatty(STDOUT_FILENO),
    };
    const struct session_frontend frontend = {
        .mode = is_person ? SESSION_PLAIN : SESSION_PIPED,
        .display = plain_display(&plain, options),
        .metrics = &cell_metrics,
        .observer = { line_finished, upper_row_leaving, &plain },
        .speaker = is_person && options->play.audible ? loudspeaker_new() : NULL,
        .can_show = plain.narrator.utf8 ? NULL : terminal_charset_can_show,
        .complain = complain,
        .about_to_read = catch_up,
        .context = &plain,
    };

    struct zm_error err;
    if (is_person) /* Their autosave is to be finished first. */
        signals_watch_endings();
    struct text_reader *input = text_reader_open(NULL, &err);
    plain.session = input ? session_new(file, &options->play, &frontend, &err) : NULL;
    if (plain.session)
        introduce(&plain, options);
    enum exit_status status = plain.session ? play(&plain, input, &err) : EXIT_UNUSABLE;
    narrator_finish(&plain.narrator);
    if (status == EXIT_DONE && ferror(stdout)) {
        file_set_errno_message(&err, "standard output");
        status = EXIT_UNUSABLE;
    }

    session_free(plain.session);
    loudspeaker_free(frontend.speaker);
    text_reader_close(input);
    if (plain.fatal_signal != 0)
        signals_give_way(plain.fatal_signal);
    return status == EXIT_DONE ? status : options_report_error(status, err.message);
}
