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
#include "frontends/common/base/utf.h"
#include "frontends/common/session/narration/narrator.h"
#include "frontends/common/sound/loudspeaker.h"
#include "frontends/curses/plain/typed_keys.h"
#include "frontends/curses/terminal_charset.h"
#include "frontends/curses/terminal_modes.h"
#include "frontends/curses/thinking.h"

enum { DEFAULT_COLUMNS = 80, DEFAULT_ROWS = 24 };

struct plain {
    struct session *session;
    struct narrator narrator;
    bool is_person;       /* The input is a terminal... */
    bool terminal_echoes; /* ...and so is the output. */
    bool hides_input;
    const char *keys; /* What is left of a line that has only keys in it. */
    bool after_key;   /* The story was last given a key, and may be about to print a menu again. */
    bool fills_field; /* The last line went into a field of a form, and Enter may have to follow. */
    bool named_field; /* Since the last line. */
    bool after_command;     /* The last line was not for the story, so any menu of its stands. */
    bool offers_correction; /* Since the last line. */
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

static void offer_correction(struct plain *plain)
{
    struct session *session = plain->session;
    plain->offers_correction = plain->is_person && session_correction(session);
    if (!plain->offers_correction)
        return;
    char remark[4 * ZM_MAX_LINE];
    snprintf(remark, sizeof remark, "[For \"%s\", press Tab and Enter.]",
             session_correction(session));
    narrator_remark(&plain->narrator, remark);
}

/* A person's own turns are caught up with in play(), where it is known what the story wants. */
static void about_to_read(void *context)
{
    struct plain *plain = context;
    if (plain->session && !plain->offers_correction)
        offer_correction(plain);
    if (!plain->after_key || plain->narrator.field.is_open)
        catch_up(context);
}

static void resumed(void *context, const struct screen *screen)
{
    struct plain *plain = context;
    if (plain->session) /* At the start, introduce() has the word. */
        narrator_remark(&plain->narrator, "[Restored]");
    narrator_recap(&plain->narrator, screen, !plain->session);
}

static void complain(void *context, const char *message)
{
    narrator_flush(&((struct plain *)context)->narrator);
    options_report_error(EXIT_DONE, message);
}

static void warned(void *context, const char *message, const char *backtrace)
{
    complain(context, message);
    fputs(backtrace, stderr);
}

/* Returns false if the story's timer, a sound or a signal needs attention first. */
static bool wait_for_person(struct session *session)
{
    struct pollfd sources[] = { { STDIN_FILENO, POLLIN, 0 }, { signals_fd(), POLLIN, 0 } };
    const int64_t start = clock_now();
    if (thinking_poll(session, sources, 2) > 0 && sources[0].revents != 0)
        return true;
    const int passed = (int)(clock_now() - start);
    session_pass_sound_time(session, passed);
    session_pass_time(session, passed);
    return false;
}

/* What comes of a key is all news: the terminal has echoed none of it. */
static void press_next_key(struct plain *plain, enum session_state state)
{
    uint32_t key = 0;
    if (!typed_keys_take(&plain->keys, &key) || !*plain->keys)
        plain->keys = ""; /* The reader is about to use the line's memory again. */
    const bool is_for_story = key >= PRESS_UP && key <= PRESS_F12;
    if (is_for_story ? state == SESSION_WANTS_KEY || session_asks_for_key(plain->session, key)
                     : key == PRESS_ESCAPE || session_has_command_for(key))
        session_press(plain->session, key);
    else
        narrator_remark(&plain->narrator,
                        "[That key does nothing here. /help lists the commands.]");

    /* If the prompt is still the open line, the terminal has left it behind. */
    if (state == SESSION_WANTS_LINE && session_at_prompt(plain->session))
        narrator_repeat_prompt(&plain->narrator);
}

/* Does what is left of the last line, and returns true. If nothing is, asks for the next. */
static bool finish_answer(struct plain *plain, enum session_state state)
{
    struct narrator *narrator = &plain->narrator;
    const bool enters = plain->fills_field && !narrator->field_has_news;
    plain->fills_field = false;
    if (enters || *plain->keys) {
        if (enters)
            session_press(plain->session, PRESS_ENTER);
        else
            press_next_key(plain, state);
        return true;
    }
    if (!plain->named_field || narrator->field_has_news)
        narrator_name_field(narrator, session_screen(plain->session));
    plain->named_field = true;
    plain->after_key = narrator->field_has_news = false;
    return false;
}

/* A person's line is text, with any keys left out of it, or else it is only keys. Returns false
 * when out of memory. */
static bool answer(struct plain *plain, const char *line, enum session_state state)
{
    struct narrator *narrator = &plain->narrator;
    narrator->mid_line = narrator->mid_line && !plain->terminal_echoes;
    narrator->after_blank = plain->named_field = plain->after_command = false;
    plain->after_key = narrator->follows_keys && state == SESSION_WANTS_KEY;

    if (plain->offers_correction && strcmp(line, "\t") == 0 && session_correction(plain->session)) {
        plain->offers_correction = false;
        session_press(plain->session, PRESS_TAB);
        session_press(plain->session, PRESS_ENTER);
        return true;
    }
    plain->offers_correction = false;

    struct zm_buffer stripped = { 0 };
    if (plain->is_person)
        typed_keys_strip(line, &stripped);
    const char *text = plain->is_person ? utf8_string(&stripped) : line;
    const bool has_memory = !stripped.failed;
    if (has_memory && *line && !*text) {
        plain->keys = line;
    } else if (has_memory && state == SESSION_WANTS_KEY &&
               session_is_typed_command(plain->session, text)) {
        plain->after_key = false;
        plain->after_command = true;
        narrator->echoed = plain->terminal_echoes &&
                           screen_selected(session_screen(plain->session)) == SCREEN_LOWER;
        session_answer(plain->session, text);
        narrator->echoed = false;
    } else if (has_memory) {
        /* A bracket starts the code of a key, such as one that rubs out a letter. */
        plain->fills_field = plain->after_key && narrator->field.is_open && *text && *text != '[';
        narrator->echoed =
            (plain->terminal_echoes || plain->hides_input) && !narrator->field.is_open;
        session_answer(plain->session, text);
        narrator->echoed = false;
    }
    narrator->upper.heading_count = 0; /* What a typed command prints is not the story's prose. */
    zm_buffer_free(&stripped);
    return has_memory;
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
            if (plain->is_person && !plain->after_key)
                narrator_flush(&plain->narrator);
            continue;
        }
        if (!plain->after_command)
            narrator_trim_menu(&plain->narrator, state == SESSION_WANTS_KEY);
        catch_up(plain);
        if (state != SESSION_WANTS_LINE && state != SESSION_WANTS_KEY) {
            zm_set_error(err, "%s", session_error(plain->session));
            return session_exit_status(state);
        }

        if (finish_answer(plain, state))
            continue;
        if (!text_reader_has_line(input) || plain->narrator.follows_keys)
            narrator_flush(&plain->narrator);
        session_keep_place(plain->session);
        if (plain->is_person && !text_reader_has_line(input) && !wait_for_person(plain->session))
            continue;
        const char *line;
        const enum text_result result = text_reader_next(input, &line, err);
        if (result != TEXT_LINE)
            return result == TEXT_END ? EXIT_DONE : EXIT_UNUSABLE;
        if (!answer(plain, line, state)) {
            zm_set_error(err, "standard input: out of memory");
            return EXIT_UNUSABLE;
        }
    }
}

static struct zm_display plain_display(struct plain *plain, const struct terminal_options *options)
{
    struct zm_display display = {
        .columns = DEFAULT_COLUMNS,
        .rows = DEFAULT_ROWS,
        .interpreter = ZM_DEC_SYSTEM_20, /* As dfrotz is, and truly: a terminal with only text. */
        /* Inform's library prints this letter at the top of a transcript. */
        .interpreter_version = options->play.like_dfrotz ? 'F' : 0,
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
    /* dfrotz treats a terminal as it does a pipe, and never repeats what it reads. */
    const bool like_dfrotz = options->play.like_dfrotz;
    const bool is_person = isatty(STDIN_FILENO) && !like_dfrotz;
    struct plain plain = {
        .narrator = { .file = stdout,
                      .narration = narration_for(options, is_person),
                      .utf8 = terminal_charset_is_utf8() },
        .is_person = is_person,
        .keys = "",
        .terminal_echoes = isatty(STDIN_FILENO) && isatty(STDOUT_FILENO),
        .hides_input = like_dfrotz,
    };
    plain.narrator.follows_keys = is_person && plain.narrator.narration == NARRATE_SPOKEN;
    plain.narrator.upper.terse = plain.narrator.follows_keys;
    struct session_frontend frontend = {
        .mode = is_person ? SESSION_PLAIN : SESSION_PIPED,
        .display = plain_display(&plain, options),
        .metrics = &cell_metrics,
        .observer = { line_finished, upper_row_leaving, &plain },
        .speaker =
            is_person && options->play.audible ? loudspeaker_new(options->play.volume) : NULL,
        .can_show = plain.narrator.utf8 ? NULL : terminal_charset_can_show,
        .complain = complain,
        .warned = warned,
        .about_to_read = about_to_read,
        .resumed = is_person ? resumed : NULL,
        .context = &plain,
    };
    /* A story may draw with font 3 although it was refused, and its frames are then letters.
     * Granted, they can be told from words. Version 6 stories have their own text-only forms. */
    frontend.display.font3 = is_person && !options->lower_only && file->story.version != 6;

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
    if (status != EXIT_DONE && plain.fatal_signal == 0)
        options_report_error(status, err.message);
    session_report_backtrace(plain.session);

    session_free(plain.session);
    loudspeaker_free(frontend.speaker);
    text_reader_close(input);
    if (plain.fatal_signal != 0)
        signals_give_way(plain.fatal_signal);
    return status;
}
