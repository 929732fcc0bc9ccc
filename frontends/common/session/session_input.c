/* Waiting for a line or a key: the player's keys, clicks and the story's timer. */
#include <stdio.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

enum { MILLISECONDS_PER_TENTH = 100, BOLD = 2, ITALIC = 4 };

/* Returns the style to go back to. */
static unsigned use_input_style(struct session *session)
{
    const unsigned style = screen_style(session->screen);
    if (session->frontend.bold_input && screen_selected(session->screen) == SCREEN_LOWER)
        screen_set_style(session->screen, BOLD);
    return style;
}

static void use_style(struct session *session, unsigned style)
{
    screen_set_style(session->screen, 0);
    screen_set_style(session->screen, style);
}

static int columns_for_prose(const struct session *session)
{
    const struct v6 *v6 = screen_v6(session->screen);
    if (!v6)
        return screen_columns(session->screen);
    return (v6_property(v6, V6_SELECTED, V6_WIDTH) - v6_property(v6, V6_SELECTED, V6_LEFT_MARGIN) -
            v6_property(v6, V6_SELECTED, V6_RIGHT_MARGIN)) /
           v6_size(v6).font_width;
}

/* It stands after the caret of an empty line, and goes when anything is typed. It must not wrap,
 * since the text would scroll for good. */
static bool show_correction(struct session *session)
{
    const char *correction = session_correction(session);
    if (!correction || session->editor.line.length > 0 ||
        session->frontend.mode != SESSION_FULL_SCREEN || !session_is_in_prose(session))
        return false;
    char hint[3 * ZM_MAX_LINE];
    struct zm_line prompt, shown;
    snprintf(hint, sizeof hint, " [Tab: %s]", correction);
    shown.length = utf16_from_utf8(hint, shown.text, ZM_MAX_LINE);
    screen_hide_input(session->screen);
    prompt_break_read_prompt(session, &prompt);
    if ((int)(prompt.length + shown.length) >= columns_for_prose(session))
        return false;
    const unsigned style = screen_style(session->screen);
    screen_set_style(session->screen, ITALIC);
    screen_show_input(session->screen, shown.text, shown.length, 0);
    use_style(session, style);
    return true;
}

void input_show(struct session *session)
{
    if (session->state != SESSION_WANTS_LINE || page_is_over_story(session) ||
        show_correction(session))
        return;
    const struct editor *editor = &session->editor;
    const unsigned style = use_input_style(session);
    screen_show_input(session->screen, editor->line.text, editor->line.length, editor->caret);
    use_style(session, style);
}

static void begin(struct session *session, enum session_state state)
{
    const int tenths = question_is_open(session) ? 0 : zm_input(session->zm)->tenths;
    session->state = state;
    if (!question_is_open(session))
        session->prompt_break.stage = BREAK_NONE;
    session->timer = tenths > 0 ? tenths * MILLISECONDS_PER_TENTH : -1;
    session->unread_text = false;
    session->keypad_fallback = 0;
    screen_mark_read(session->screen);
}

void input_begin_line(struct session *session)
{
    const struct zm_input *input = zm_input(session->zm);
    vm_host_v6_recall(session);
    if (question_is_open(session)) {
        editor_begin(&session->editor, &(struct zm_line){ .length = 0 }, ZM_MAX_LINE);
    } else if (session->prompt_break.stage == BREAK_ENDING) {
        editor_begin(&session->editor, &session->prompt_break.half_typed, input->capacity);
    } else {
        /* An append-only frontend types nothing until the line is whole. */
        const bool streams = input->resumed && session->traits.append_only;
        editor_begin(&session->editor, streams ? &session->preloaded : &input->line,
                     input->capacity);
        if (!input->resumed) {
            session->preloaded = input->line;
            screen_take_back(session->screen, input->line.text, input->line.length);
            streams_take_back(session, &input->line);
        }
    }
    begin(session, SESSION_WANTS_LINE);
    input_show(session);
}

/* A story cannot say whether it reads the keypad's codes. One that asks again without printing
 * anything has passed the code over, and is given the key's other meaning. */
void input_begin_key(struct session *session)
{
    const uint32_t fallback = session->unread_text ? 0 : session->keypad_fallback;
    begin(session, SESSION_WANTS_KEY);
    if (fallback != 0)
        session_press(session, fallback);
}

void input_end(struct session *session)
{
    screen_hide_input(session->screen);
    session->state = SESSION_RUNNING;
    session->timer = -1;
    session->completion.count = 0;
}

/* Typesetters' quotes get into pasted text and files, and few stories know them. */
static void straighten_quotes(const struct session *session, struct zm_line *line)
{
    for (uint16_t *c = line->text; c < line->text + line->length; c++) {
        if (*c < 0x80 || zm_accepts(session->zm, *c))
            continue;
        if (*c == u'‘' || *c == u'’')
            *c = '\'';
        else if (*c == u'“' || *c == u'”' || *c == u'„')
            *c = '"';
        else if (*c == u'\u00A0')
            *c = ' ';
    }
}

/* The screen and the transcript show what was typed. The story and a recording get what was meant.
 */
static void finish_line(struct session *session, struct zm_line meant, uint8_t terminator)
{
    const struct zm_line line = session->editor.line;
    const size_t newline = terminator == ZM_KEY_ENTER;
    autosave_note_input(session);
    sounds_note_input(session);
    session->picture_unseen = false;
    input_end(session);

    const unsigned style = use_input_style(session);
    session_show(session, line.text, line.length);
    use_style(session, style);
    screen_print(session->screen, u"\n", newline);
    screen_settle(session->screen);
    screen_mark_read(session->screen);
    if (question_is_open(session))
        return;

    /* A version 6 story copies its own input to the transcript (7.1.1.1). */
    const bool transcribed = zm_is_transcribing(session->zm) && !screen_v6(session->screen);
    streams_transcribe_input(session, &line, newline, transcribed);
    play_log_add(session, line.text, line.length);
    play_log_add(session, u"\n", newline);
    command_file_record_line(session, &meant, terminator);
    straighten_quotes(session, &meant);
    undo_history_note_input(session, newline ? &meant : NULL);
    mapping_note_input(session, &meant);
    zm_answer_line(session->zm, &meant, terminator);
}

void input_finish_line(struct session *session, uint8_t terminator)
{
    finish_line(session, session->editor.line, terminator);
}

void input_submit_line(struct session *session, uint8_t terminator)
{
    struct zm_line meant = session->editor.line;
    const bool is_typed = terminator == ZM_KEY_ENTER && !streams_playback(session);
    if (is_typed && !session->assists)
        shortcuts_expand_verbs(session, &meant);
    if (!is_typed || !session->assists || !player_commands_take_line(session, &meant))
        finish_line(session, meant, terminator);
}

void input_type_command(struct session *session, const char *command)
{
    struct zm_line line;
    line.length = utf16_from_utf8(command, line.text, session->editor.capacity);
    editor_begin(&session->editor, &line, session->editor.capacity);
}

void input_enter_command(struct session *session, const char *command)
{
    input_type_command(session, command);
    input_finish_line(session, ZM_KEY_ENTER);
}

void input_finish_key(struct session *session, uint8_t key)
{
    autosave_note_input(session);
    sounds_note_input(session);
    session->picture_unseen = false;
    input_end(session);
    undo_history_note_input(session, NULL);
    mapping_note_input(session, NULL);
    zm_answer_key(session->zm, key);
}

/* Returns 0 for a key that the story cannot be given. */
static uint8_t zscii_of(const struct session *session, uint32_t key)
{
    if (key >= PRESS_UP && key <= PRESS_F12)
        return (uint8_t)(ZM_KEY_UP + key - PRESS_UP);
    if (key == PRESS_BACKSPACE || key == PRESS_DELETE)
        return ZM_KEY_DELETE;
    if (key == PRESS_ENTER || key == PRESS_ESCAPE)
        return (uint8_t)key;
    return zm_zscii_for(session->zm, key);
}

static void press_at_question(struct session *session, uint32_t key)
{
    struct zm_buffer answer = { 0 };
    utf8_append(&answer, session->editor.line.text, session->editor.line.length);
    input_finish_line(session, ZM_KEY_ENTER);
    const char *text = utf8_string(&answer);
    if (answer.failed)
        session_complain(session, "out of memory");
    question_answer(session, key == PRESS_ENTER && !answer.failed ? text : NULL);
    zm_buffer_free(&answer);
}

/* A line starts with a verb, or after a slash, with the name of a command. */
static void complete_word(struct session *session)
{
    const char *first_words[MAX_FIRST_WORDS + 1] = { NULL };
    const struct zm_line *line = &session->editor.line;
    if (line->length == 0 && session_correction(session)) {
        input_type_command(session, session_correction(session));
        return;
    }
    if (session->assists && !question_is_open(session) && walk_complete_name(session))
        return;
    if (session->assists && !question_is_open(session) && line->length > 0)
        (line->text[0] == '/' ? player_commands_list : shortcuts_list_verbs)(session, first_words);
    completion_next(&session->completion, &session->editor, session->screen, first_words);
}

static void press_in_line(struct session *session, uint32_t key)
{
    const uint8_t zscii = zscii_of(session, key);
    if (question_is_open(session) && (key == PRESS_ENTER || key == PRESS_ESCAPE)) {
        press_at_question(session, key);
    } else if (question_is_open(session) && question_press(session, key)) {
        input_show(session);
    } else if (!question_is_open(session) && zm_is_terminator(session->zm, zscii)) {
        if (key == PRESS_ENTER)
            command_history_add(session);
        input_submit_line(session, zscii);
    } else if (key == PRESS_TAB) {
        autosave_note_change(session, AUTOSAVE_EDITED);
        screen_hide_input(session->screen);
        screen_settle(session->screen);
        complete_word(session);
        input_show(session);
    } else {
        autosave_note_change(session, AUTOSAVE_EDITED);
        editor_press(&session->editor, key);
        input_show(session);
    }
}

/* At MORE and on the last page, any key will do. */
static bool dismiss_notice(struct session *session)
{
    if (session->state == SESSION_MORE) {
        screen_next_page(session->screen);
        session->state = SESSION_RUNNING;
        return true;
    }
    if (session->state != SESSION_LAST_PAGE)
        return false;
    session->state = SESSION_ENDED;
    return true;
}

static void press_for_story(struct session *session, uint32_t key)
{
    screen_scroll_view(session->screen, -screen_view_offset(session->screen));
    if (dismiss_notice(session))
        return;

    const uint8_t zscii = zscii_of(session, key);
    if (session->state == SESSION_WANTS_LINE) {
        press_in_line(session, key);
    } else if (session->state == SESSION_WANTS_KEY && zscii != ZM_KEY_NONE) {
        command_file_record_key(session, zscii, key);
        input_finish_key(session, zscii);
    }
}

void session_press(struct session *session, uint32_t key)
{
    if (key == PRESS_SHIFT_TAB) /* It differs only among the desktop's controls. */
        key = PRESS_TAB;
    if (key != PRESS_TAB)
        session->completion.count = 0;
    if (!page_press(session, key) && !walk_press(session, key) &&
        !player_commands_press(session, key))
        press_for_story(session, key);
    notices_show(session);
}

void session_press_keypad(struct session *session, int digit, uint32_t key)
{
    const uint8_t code = (uint8_t)(ZM_KEY_KEYPAD_0 + digit);
    const bool is_for_story = !input_is_paused(session) && !question_is_open(session);
    const bool is_named = zm_is_terminator(session->zm, code);
    const bool is_typing = key < PRESS_UP && session->editor.line.length > 0;
    if (is_for_story && session->state == SESSION_WANTS_KEY) {
        command_file_record_key(session, code, 0);
        input_finish_key(session, code);
        session->keypad_fallback = is_named ? 0 : key;
    } else if (is_for_story && session->state == SESSION_WANTS_LINE && is_named && !is_typing) {
        input_finish_line(session, code);
    } else {
        session_press(session, key);
    }
}

void session_type_word(struct session *session, const uint16_t *word, size_t length)
{
    const struct editor *editor = &session->editor;
    if (session->state != SESSION_WANTS_LINE || session->page.screen)
        return;
    page_close(session);
    if (editor->caret > 0 && editor->line.text[editor->caret - 1] != ' ')
        session_press(session, ' ');
    for (size_t i = 0; i < length; i++)
        session_press(session, word[i]);
    session_press(session, ' ');
}

bool session_has_typing(const struct session *session)
{
    return session->state == SESSION_WANTS_LINE && session->editor.line.length > 0;
}

bool session_asks_for_key(const struct session *session, uint32_t key)
{
    return key < PRESS_UP ? zm_accepts(session->zm, key)
                          : zm_is_terminator(session->zm, zscii_of(session, key));
}

void input_point(struct session *session, int row, int column)
{
    session->click_row = row;
    session->click_column = column;
    session_move_pointer(session, row - 1, column - 1, session->pointer.buttons);
    zm_set_pointer(session->zm, row, column);
}

bool session_click_at(struct session *session, int y, int x)
{
    if (page_click(session, y, x) || page_turn(session))
        return true;
    if (walk_press(session, PRESS_ENTER)) {
        notices_show(session);
        return true;
    }
    page_close(session);
    session_scroll(session, -screen_view_offset(session->screen));
    if (dismiss_notice(session))
        return true;
    const bool ends_line = session->state == SESSION_WANTS_LINE && !question_is_open(session) &&
                           zm_wants_mouse(session->zm) &&
                           zm_is_terminator(session->zm, ZM_KEY_CLICK);
    if (!ends_line && session->state != SESSION_WANTS_KEY)
        return false;

    const struct v6 *v6 = screen_v6(session->screen);
    if (v6 && zm_wants_mouse(session->zm) && !v6_takes_click(v6, y + 1, x + 1))
        return false;

    input_point(session, screen_model_row(session->screen, y) + 1, x + 1);
    if (ends_line) {
        input_finish_line(session, ZM_KEY_CLICK);
    } else if (zm_wants_mouse(session->zm)) {
        command_file_record_key(session, ZM_KEY_CLICK, 0);
        input_finish_key(session, ZM_KEY_CLICK);
    } else {
        session_press(session, ' '); /* So that a tap gets past "press any key". */
    }
    return true;
}

bool session_click(struct session *session, int row, int column)
{
    if (!screen_v6(session->screen) || session->page.screen)
        return session_click_at(session, row, column);
    const struct v6_size size = v6_size(screen_v6(session->screen));
    return session_click_at(session, row * size.font_height + size.font_height / 2,
                            column * size.font_width + size.font_width / 2);
}

void session_move_pointer(struct session *session, int y, int x, unsigned buttons)
{
    session->pointer.y = y;
    session->pointer.x = x;
    session->pointer.buttons = buttons;
}

bool session_wants_mouse(const struct session *session)
{
    return zm_wants_mouse(session->zm);
}

/* The story's clock stops while the player is reading something else. */
bool input_is_paused(const struct session *session)
{
    return session->page.type || screen_is_looking_back(session->screen);
}

int session_timeout(const struct session *session)
{
    return input_is_paused(session) ? -1 : sooner(session->timer, walk_timeout(session));
}

int session_background_timeout(const struct session *session)
{
    return sooner(sounds_timeout(session), autosave_timeout(session));
}

void session_pass_time(struct session *session, int milliseconds)
{
    if (session_timeout(session) < 0)
        return;
    walk_pass_time(session, milliseconds);
    notices_show(session);
    if (session->timer < 0)
        return;
    autosave_note_time(session, milliseconds);
    if (milliseconds < session->timer) {
        session->timer -= milliseconds;
        return;
    }
    input_end(session);
    autosave_note_change(session, AUTOSAVE_MOVED);
    mapping_note_input(session, NULL);
    zm_timer_expired(session->zm, &session->editor.line);
}
