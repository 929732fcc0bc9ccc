/* Carries out the machine's requests on the screen. */
#include <stdio.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

enum { MAX_PLACE = 765 };        /* The longest name that an object can have (12.4). */
enum { UNSPLIT_AND_ERASE = -1 }; /* And -2 erases both windows. */

static struct screen *screen_of(void *context)
{
    return ((struct session *)context)->screen;
}

static bool can_print(void *context, uint16_t character)
{
    const struct session_frontend *frontend = &((struct session *)context)->frontend;
    return character < 0x80 || !frontend->can_show ||
           frontend->can_show(frontend->context, character);
}

/* Otherwise the story is printing a status line, a menu or the like. */
static bool is_prose(const struct screen *screen)
{
    return screen_v6(screen) ? v6_is_prose(screen_v6(screen))
                             : screen_selected(screen) == SCREEN_LOWER;
}

bool session_is_in_prose(const struct session *session)
{
    return is_prose(session->screen);
}

void session_show(struct session *session, const uint16_t *text, size_t length)
{
    size_t start = 0;
    for (size_t i = 0; session->frontend.can_show && i < length; i++) {
        if (can_print(session, text[i]))
            continue;
        uint16_t ascii[TRANSLITERATION_MAX];
        size_t count = transliterate(&session->transliterator, text[i], ascii);
        if (count > 1 && !is_prose(session->screen))
            count = 1; /* The story has counted the columns. */
        screen_print(session->screen, text + start, i - start);
        screen_print(session->screen, ascii, count);
        start = i + 1;
    }
    screen_print(session->screen, text + start, length - start);
}

static void borrow_window(struct session *session)
{
    struct screen *screen = session->screen;
    session->borrowed_window = true;
    if (screen_v6(screen)) {
        session->v6_window = v6_selected(screen_v6(screen));
        v6_select(screen_v6(screen), 0);
        return;
    }
    screen_get_cursor(screen, &session->upper_row, &session->upper_column);
    screen_select(screen, SCREEN_LOWER);
}

void session_say(struct session *session, const char *text)
{
    struct screen *screen = session->screen;
    screen_hide_input(screen);
    if (!is_prose(screen) && !session->borrowed_window)
        borrow_window(session);
    screen_settle(screen);
    if (screen_open_line(screen)->used > 0)
        screen_print(screen, u"\n", 1);

    uint16_t converted[sizeof(struct zm_error) + 8];
    session_show(session, converted, utf16_from_utf8(text, converted, sizeof converted / 2));
}

void session_done_saying(struct session *session)
{
    if (!session->borrowed_window)
        return;
    session->borrowed_window = false;
    if (screen_v6(session->screen)) {
        v6_select(screen_v6(session->screen), session->v6_window);
        return;
    }
    screen_select(session->screen, SCREEN_UPPER);
    screen_move_cursor(session->screen, session->upper_row, session->upper_column);
}

void session_complain(struct session *session, const char *message)
{
    if (session->traits.reports_apart) {
        session->frontend.complain(session->frontend.context, message);
        return;
    }
    char line[sizeof(struct zm_error) + 8];
    snprintf(line, sizeof line, "[%s]\n", message);
    session_say(session, line);
    session->unread_text = true;
    if (!question_is_showing(session))
        session_done_saying(session);
}

static void print(void *context, const uint16_t *text, size_t length, unsigned flags)
{
    struct session *session = context;
    const struct v6 *v6 = screen_v6(session->screen);
    if (v6 ? v6_property(v6, V6_SELECTED, V6_ATTRIBUTES) & V6_TRANSCRIBED
           : screen_selected(session->screen) == SCREEN_LOWER)
        streams_transcribe(session, text, length, flags & ZM_TO_TRANSCRIPT);
    if (!(flags & ZM_TO_SCREEN))
        return;

    mapping_note_text(session, text, length);
    if (session->assists && is_prose(session->screen))
        play_log_add(session, text, length);

    /* A version 6 story that measures in cells counts on its status line's text filling them. */
    const bool in_cells = v6 && !session->frontend.graphics &&
                          session->frontend.display.proportional && !v6_is_prose(v6);
    screen_force_fixed_pitch(session->screen, flags & ZM_IN_FIXED_PITCH || in_cells);
    if (session->frontend.printed && is_prose(session->screen))
        session->frontend.printed(session->frontend.context, text, length);
    session_show(session, text, length);
    for (size_t i = 0; i < length && !session->unread_text; i++)
        session->unread_text = text[i] > ' ';
    if (session->host.warn)
        story_faults_read_text(session, text, length);
    if (screen_needs_more(session->screen) || (v6 && v6_is_interrupted(v6)) ||
        screen_line_is_overlong(session->screen)) /* A whole slice of that would take minutes. */
        zm_pause(session->zm);
}

static void show_status(void *context, const struct zm_status *status)
{
    struct session *session = context;
    uint16_t place[MAX_PLACE + TRANSLITERATION_MAX];
    size_t length = 0;
    for (size_t i = 0; i < status->place_length && length < MAX_PLACE; i++) {
        if (can_print(session, status->place[i]))
            place[length++] = status->place[i];
        else
            length += transliterate(&session->transliterator, status->place[i], place + length);
    }
    mapping_note_place(session, status);
    screen_show_status(session->screen, place, length, status->is_time, status->first,
                       status->second);
}

static void split_window(void *context, int rows)
{
    struct session *session = context;
    story_size_make_room(session, rows);
    screen_split(session->screen, rows);
    if (session->model_rows > session->frontend.display.rows)
        session->out_of_memory |= !story_size_fit(session, false);
}

static void set_window(void *context, int window)
{
    streams_end_word(context);
    mapping_note_cursor_move(context);
    screen_select(screen_of(context), window == 1 ? SCREEN_UPPER : SCREEN_LOWER);
}

static void erase_window(void *context, int window)
{
    struct session *session = context;
    struct screen *screen = session->screen;
    if (window == UNSPLIT_AND_ERASE) { /* 8.7.3.3 */
        split_window(context, 0);
        screen_select(screen, SCREEN_LOWER);
    }
    if (window != 0)
        screen_erase(screen, SCREEN_UPPER);
    if (window != 1) {
        screen_erase(screen, SCREEN_LOWER);
        session->erased_to_redraw |= session->unread_text && session->asked_to_redraw;
    }
    if (window < 0)
        session->unread_text = false;
}

static void erase_line(void *context)
{
    screen_erase_line(screen_of(context));
}

static void set_cursor(void *context, int row, int column)
{
    struct session *session = context;
    if (row > screen_split_rows(session->screen) && row <= session->frontend.limits.least.rows &&
        screen_selected(session->screen) == SCREEN_UPPER)
        split_window(session, row); /* The screen would grow it only as far as the display goes. */
    mapping_note_cursor_move(session);
    screen_move_cursor(screen_of(context), row - 1, column - 1);
}

static void get_cursor(void *context, int *row, int *column)
{
    screen_get_cursor(screen_of(context), row, column);
    ++*row;
    ++*column;
}

static void next_table_row(void *context, int column)
{
    struct screen *screen = screen_of(context);
    if (screen_selected(screen) == SCREEN_LOWER) {
        const bool transcribed = zm_is_transcribing(((struct session *)context)->zm);
        print(context, u"\n", 1, ZM_TO_SCREEN | (transcribed ? ZM_TO_TRANSCRIPT : 0U));
        return;
    }
    int row, ignored;
    screen_get_cursor(screen, &row, &ignored);
    mapping_note_cursor_move(context);
    screen_move_cursor(screen, row + 1, column - 1);
}

static void set_text_style(void *context, unsigned style)
{
    screen_set_style(screen_of(context), style);
}

static void set_colour(void *context, int foreground, int background)
{
    if (((struct session *)context)->frontend.display.colour)
        screen_set_colours(screen_of(context), foreground, background);
}

static void set_true_colour(void *context, int foreground, int background)
{
    if (((struct session *)context)->frontend.display.colour)
        screen_set_true_colours(screen_of(context), foreground, background);
}

static int set_font(void *context, int font)
{
    const struct session *session = context;
    const bool refused = font == FONT_GRAPHICS && !session->frontend.display.font3;
    return refused ? 0 : screen_set_font(session->screen, font);
}

static void buffer_mode(void *context, bool on)
{
    screen_wrap_words(screen_of(context), on);
    streams_wrap_words(context, on);
}

static void select_stream(void *context, enum zm_stream stream, bool on)
{
    streams_select(context, stream, on);
}

static void restarted(void *context)
{
    struct session *session = context;
    session->menus.count = session->menus.chosen = 0;
    mapping_note_jump(session);
    sounds_stop(context, ZM_EVERY_SOUND);
    screen_reset(session->screen);
    streams_wrap_words(session, true);
    session->out_of_memory |= !story_size_fit(session, false);
}

void vm_host_init(struct session *session, bool strict)
{
    session->host = (struct zm_host){
        .print = print,
        .show_status = show_status,
        .split_window = split_window,
        .set_window = set_window,
        .erase_window = erase_window,
        .erase_line = erase_line,
        .set_cursor = set_cursor,
        .get_cursor = get_cursor,
        .set_text_style = set_text_style,
        .set_colour = set_colour,
        .set_true_colour = set_true_colour,
        .set_font = set_font,
        .buffer_mode = buffer_mode,
        .can_print = can_print,
        .next_table_row = next_table_row,
        .bleep = sounds_bleep,
        .start_sound = sounds_start,
        .stop_sound = sounds_stop,
        .select_stream = select_stream,
        .restarted = restarted,
        .warn = strict ? story_faults_warn : NULL,
    };
    if (screen_v6(session->screen))
        vm_host_v6_init(session);
}
