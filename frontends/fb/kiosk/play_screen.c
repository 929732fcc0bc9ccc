#include "frontends/fb/kiosk/play_screen.h"

#include "frontends/common/base/log.h"

/* The slowest real turns take a second or two on a small computer. */
enum { ENDLESS_MS = 10000, MOST_QUESTIONS = 8, ROOMY_PITCH = 20 };

static bool open_player(struct play *play, const struct play_setup *setup, struct zm_error *err)
{
    const struct stage *stage = play->dialogs->stage;
    const struct preferences *chosen = stage->preferences;
    if (setup->load_settings) {
        setup->load_settings(setup->context, &play->settings, &play->file);
        chosen = &play->settings.chosen;
    }
    play->canvas = canvas_new(&chosen->look, err);
    if (!play->canvas) {
        keeper_log("%s", err->message);
        play->canvas = canvas_new(&(struct look){ .dpi = chosen->look.dpi }, err);
    }
    struct play_options options = setup->options;
    options.interpreter = (uint8_t)chosen->interpreter;
    options.audible = chosen->sound != CHOICE_NO;
    if (play->canvas)
        play->player = player_new(&play->file, &options, play->canvas, stage->size, err);
    return play->player != NULL;
}

/* Text shrinks with the pictures, and above the keyboard of a small panel it is barely legible. */
static bool keyboard_would_crowd(const struct play *play)
{
    const struct desk_size size = desktop_size(play->dialogs->stage->desktop);
    return canvas_has_pictures(play->canvas) && size.height < size.width && size.height < ROOMY;
}

bool play_start(struct play *play, const struct play_setup *setup, struct zm_error *err)
{
    if (!story_file_open(&play->file, setup->path, err) || !open_player(play, setup, err)) {
        play_stop(play);
        return false;
    }
    play->pad.keyboard_open = setup->keyboard == CHOICE_AUTO ? !keyboard_would_crowd(play)
                                                             : setup->keyboard == CHOICE_YES;
    play->pad.has_real_keys = setup->keyboard == CHOICE_NO;

    /* Version 6 stories also read function keys singly, which no table of theirs shows. */
    keyboard_init(&play->keyboard, player_session(play->player), play->file.story.version == 6);
    stage_set_player(play->dialogs->stage, play->player);
    return true;
}

void play_stop(struct play *play)
{
    struct dialogs *dialogs = play->dialogs;
    stage_set_player(dialogs->stage, NULL);
    stage_hide(dialogs->stage, LAYER_KEYBOARD);
    dialogs_open(dialogs, DIALOG_NONE);
    player_free(play->player);
    canvas_free(play->canvas);
    settings_release(&play->settings);
    story_file_close(&play->file);
    *play = (struct play){ .dialogs = dialogs };
}

static void show_keyboard(struct play *play, struct desk_rect where)
{
    struct stage *stage = play->dialogs->stage;
    struct form *form = stage_begin(stage, LAYER_KEYBOARD, "keyboard");
    keyboard_form(&play->keyboard, form, where);
    stage_show(stage, form);
}

void play_show(struct play *play)
{
    struct stage *stage = play->dialogs->stage;
    stage_hide(stage, LAYER_KEYBOARD);
    struct form *form = stage_begin(stage, LAYER_PAGE, "play");
    struct desk_rect room = form_screen(form);
    const bool upright = room.height > room.width;
    const int pitch = smaller(room.width, room.height) >= ROOMY ? ROOMY_PITCH : PITCH;

    /* At its narrowest, the pad leaves 800 pixels room for Infocom's art at twice its size. */
    const int spare_width = canvas_has_pictures(play->canvas)
                                ? -2 * GAP
                                : larger(0, smaller(room.width - 16 * pitch, pitch / 2));
    const struct desk_rect beside =
        take_right(&room, upright ? 0 : 3 * pitch + 4 * GAP + spare_width);
    const struct desk_rect keys =
        take_bottom(&room, play->pad.keyboard_open ? keyboard_rows(room.width) * pitch + GAP : 0);
    pad_form(form, upright ? take_bottom(&room, 3 * pitch + GAP) : beside, play->pad);
    stage_show(stage, form);
    if (play->pad.keyboard_open)
        show_keyboard(play, keys);
    stage_confine_story(stage, (struct desk_size){ room.width, room.height });
}

static void follow_input(struct play *play)
{
    const bool single_keys = play->state == SESSION_WANTS_KEY;
    if (!session_at_prompt(player_session(play->player)) || single_keys == play->pad.single_keys)
        return;
    play->pad.single_keys = single_keys;
    play_show(play);
}

/* A story can also hold a visitor captive by opening one dialog after another. */
static bool is_endless(struct play *play)
{
    const struct session *session = player_session(play->player);
    if (play->state != SESSION_RUNNING)
        play->busy = 0;
    if (session_at_prompt(session))
        play->questions = 0;
    play->questions += session_save_question(session) != ASK_NOTHING;
    return play->busy >= ENDLESS_MS || play->questions > MOST_QUESTIONS;
}

enum play_outcome play_run(struct play *play)
{
    if (stage_is_modal(play->dialogs->stage))
        return PLAY_WAITING;
    play->state = dialogs_run_story(play->dialogs);
    if (play->state > SESSION_ENDED) {
        keeper_log("%s", session_error(player_session(play->player)));
        return PLAY_BROKE;
    }
    if (is_endless(play)) {
        keeper_log("%s: stopped, as it ran on without waiting for a command", play->file.path);
        return PLAY_BROKE;
    }
    follow_input(play);
    return play->state == SESSION_RUNNING ? PLAY_BUSY
           : play->state == SESSION_ENDED ? PLAY_ENDED
                                          : PLAY_WAITING;
}

void play_pass_time(struct play *play, int milliseconds)
{
    play->played += milliseconds;
    if (play->state == SESSION_RUNNING && !stage_is_modal(play->dialogs->stage))
        play->busy += milliseconds;
    stage_pass_time(play->dialogs->stage, milliseconds);
}

/* A story that reads single keys has Escape, so the menu has a second key that is always its. */
bool play_press(struct play *play, uint32_t key)
{
    const struct session *session = player_session(play->player);
    const bool is_free = play->state != SESSION_WANTS_KEY && !session_reads_keys(session);
    if (key == MENU_KEY || (key == PRESS_ESCAPE && is_free))
        dialogs_open(play->dialogs, DIALOG_MENU);
    else if (key == PRESS_HELP || (key == PRESS_F1 && play->state != SESSION_WANTS_KEY &&
                                   !session_asks_for_key(session, key)))
        dialogs_open(play->dialogs, DIALOG_HELP);
    return stage_is_modal(play->dialogs->stage);
}

static void press(struct play *play, uint32_t key)
{
    player_take(play->player, &(struct event){ EVENT_KEY, .key = key });
}

/* A phrase starts the command afresh, so that a stray touch on a word does not spoil it. */
static void say(struct play *play, const struct phrase *phrase)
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

void play_obey(struct play *play, struct order order)
{
    switch (order.action) {
    case DO_KEY:
        press(play, (uint32_t)order.detail);
        break;
    case DO_PHRASE:
        say(play, &pad_phrases[order.detail]);
        break;
    case DO_KEYBOARD:
        play->pad.keyboard_open = !play->pad.keyboard_open;
        play_show(play);
        break;
    case DO_KEY_PAGE:
        play->keyboard.page = order.detail;
        play_show(play);
        break;
    default:
        break;
    }
}
