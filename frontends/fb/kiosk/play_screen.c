#include "frontends/fb/kiosk/play_screen.h"

#include "frontends/common/base/log.h"

/* The slowest real turns take a second or two on a small computer. */
enum { ENDLESS_MS = 10000, MAX_QUESTIONS = 8, ROOMY_PITCH = 20 };

static bool open_player(struct play_screen *play, const struct play_setup *setup,
                        struct zm_error *err)
{
    const struct compositor *compositor = play->dialogs->compositor;
    const struct preferences *chosen = compositor->preferences;
    if (setup->load_settings) {
        setup->load_settings(setup->context, &play->settings, &play->file);
        settings_forget_warnings(&play->settings); /* The kiosk logged those when it started. */
        chosen = &play->settings.chosen;
        play->canvas = player_open_canvas(&play->settings, err);
        settings_report_warnings(&play->settings, NULL);
    } else {
        play->canvas = canvas_new(&chosen->look, err);
    }
    struct play_options options = setup->options;
    settings_apply(chosen, &options);
    if (play->canvas)
        play->player = player_new(&play->file, &options, play->canvas, compositor->size, err);
    return play->player != NULL;
}

/* Text shrinks with the pictures, and above the keyboard of a small panel it is barely legible. */
static bool keyboard_would_crowd(const struct play_screen *play)
{
    const struct desk_size size = desktop_size(play->dialogs->compositor->desktop);
    return canvas_has_pictures(play->canvas) && size.height < size.width && size.height < ROOMY;
}

bool play_screen_start(struct play_screen *play, const struct play_setup *setup,
                       struct zm_error *err)
{
    if (!story_file_open(&play->file, setup->path, err) || !open_player(play, setup, err)) {
        play_screen_stop(play);
        return false;
    }
    play->controls.keyboard_open = setup->keyboard == CHOICE_AUTO ? !keyboard_would_crowd(play)
                                                                  : setup->keyboard == CHOICE_YES;
    play->controls.has_real_keys = setup->keyboard == CHOICE_NO;

    /* Version 6 stories also read function keys singly, which no table of theirs shows. */
    onscreen_keyboard_init(&play->keyboard, player_session(play->player), setup->language,
                           play->file.story.version == 6);
    compositor_set_player(play->dialogs->compositor, play->player);
    return true;
}

void play_screen_stop(struct play_screen *play)
{
    struct dialogs *dialogs = play->dialogs;
    compositor_set_player(dialogs->compositor, NULL);
    compositor_hide(dialogs->compositor, LAYER_KEYBOARD);
    dialogs_open(dialogs, DIALOG_NONE);
    player_free(play->player);
    canvas_free(play->canvas);
    settings_release(&play->settings);
    story_file_close(&play->file);
    *play = (struct play_screen){ .dialogs = dialogs };
}

static void show_keyboard(struct play_screen *play, struct desk_rect where)
{
    struct compositor *compositor = play->dialogs->compositor;
    struct form *form = compositor_begin(compositor, LAYER_KEYBOARD, "keyboard");
    onscreen_keyboard_form(&play->keyboard, form, where);
    compositor_show(compositor, form);
}

void play_screen_show(struct play_screen *play)
{
    struct compositor *compositor = play->dialogs->compositor;
    compositor_hide(compositor, LAYER_KEYBOARD);
    struct form *form = compositor_begin(compositor, LAYER_PAGE, "play");
    struct desk_rect room = form_screen(form);
    const bool upright = room.height > room.width;
    const int pitch = smaller(room.width, room.height) >= ROOMY ? ROOMY_PITCH : PITCH;

    /* At its narrowest, the pad leaves 800 pixels room for Infocom's art at twice its size. */
    const int spare_width = canvas_has_pictures(play->canvas)
                                ? -2 * GAP
                                : larger(0, smaller(room.width - 16 * pitch, pitch / 2));
    const struct desk_rect beside =
        take_right(&room, upright ? 0 : 3 * pitch + 4 * GAP + spare_width);
    const struct desk_rect keys = take_bottom(
        &room, play->controls.keyboard_open ? onscreen_keyboard_rows(room.width) * pitch + GAP : 0);
    touch_controls_form(form, upright ? take_bottom(&room, 3 * pitch + GAP) : beside,
                        play->controls);
    compositor_show(compositor, form);
    if (play->controls.keyboard_open)
        show_keyboard(play, keys);
    compositor_confine_story(compositor, (struct desk_size){ room.width, room.height });
}

static void follow_input(struct play_screen *play)
{
    const bool single_keys = play->state == SESSION_WANTS_KEY;
    if (!session_at_prompt(player_session(play->player)) ||
        single_keys == play->controls.single_keys)
        return;
    play->controls.single_keys = single_keys;
    play_screen_show(play);
}

/* A story can also hold a visitor captive by opening one dialog after another. */
static bool is_endless(struct play_screen *play)
{
    const struct session *session = player_session(play->player);
    if (play->state != SESSION_RUNNING)
        play->busy = 0;
    if (session_at_prompt(session))
        play->questions = 0;
    play->questions += session_save_question(session) != ASK_NOTHING;
    return play->busy >= ENDLESS_MS || play->questions > MAX_QUESTIONS;
}

enum play_outcome play_screen_run(struct play_screen *play)
{
    if (compositor_is_modal(play->dialogs->compositor))
        return PLAY_WAITING;
    play->state = dialogs_run_story(play->dialogs);
    if (session_exit_status(play->state) != EXIT_DONE) {
        log_message("%s", session_error(player_session(play->player)));
        return PLAY_BROKE;
    }
    if (is_endless(play)) {
        log_message("%s: stopped, as it ran on without waiting for a command", play->file.path);
        return PLAY_BROKE;
    }
    follow_input(play);
    return play->state == SESSION_RUNNING ? PLAY_BUSY
           : play->state == SESSION_ENDED ? PLAY_ENDED
                                          : PLAY_WAITING;
}

void play_screen_pass_time(struct play_screen *play, int milliseconds)
{
    play->played += milliseconds;
    if (play->state == SESSION_RUNNING && !compositor_is_modal(play->dialogs->compositor))
        play->busy += milliseconds;
    compositor_pass_time(play->dialogs->compositor, milliseconds);
}

/* A story that reads single keys has Escape, so the menu has a second key that is always its. */
bool play_screen_press(struct play_screen *play, uint32_t key)
{
    const struct session *session = player_session(play->player);
    const bool is_free = play->state != SESSION_WANTS_KEY && !session_reads_keys(session);
    if (key == MENU_KEY || (key == PRESS_ESCAPE && is_free))
        dialogs_open(play->dialogs, DIALOG_MENU);
    else if (key == PRESS_HELP || (key == PRESS_F1 && play->state != SESSION_WANTS_KEY &&
                                   !session_asks_for_key(session, key)))
        dialogs_open(play->dialogs, DIALOG_HELP);
    return compositor_is_modal(play->dialogs->compositor);
}

static void press(struct play_screen *play, uint32_t key)
{
    player_take(play->player, &(struct event){ EVENT_KEY, .key = key });
}

/* A phrase starts the command afresh, so that a stray touch on a word does not spoil it. */
static void say(struct play_screen *play, const struct phrase *phrase)
{
    if (play->state != SESSION_WANTS_LINE) {
        press(play, ' ');
        return;
    }
    press(play, PRESS_END);
    press(play, PRESS_CTRL('U'));
    for (const char *letter = phrase->words; *letter; letter++)
        press(play, (uint8_t)*letter);
    press(play, phrase->complete ? PRESS_ENTER : ' ');
}

void play_screen_handle_action(struct play_screen *play, struct ui_action action)
{
    switch (action.kind) {
    case DO_KEY:
        press(play, (uint32_t)action.detail);
        break;
    case DO_PHRASE:
        say(play, &touch_controls_phrases[action.detail]);
        break;
    case DO_KEYBOARD:
        play->controls.keyboard_open = !play->controls.keyboard_open;
        play_screen_show(play);
        break;
    case DO_KEY_PAGE:
        play->keyboard.page = action.detail;
        play_screen_show(play);
        break;
    default:
        break;
    }
}
