#include "frontends/fb/kiosk/play_screen.h"

#include "frontends/common/base/log.h"

/* The slowest real turns take a second or two on a small computer. */
enum { ENDLESS_MS = 10000, MAX_QUESTIONS = 8, MAX_OPENING_SLICES = 2000 };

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
    touch_play_prepare(&options, compositor->preferences->kiosk.help);
    if (play->canvas)
        play->player = player_new(&play->file, &options, play->canvas, compositor->size, err);
    return play->player != NULL;
}

/* Returns false unless the story has come to a prompt. */
static bool run_to_prompt(struct session *session, int *slices_left)
{
    for (; *slices_left > 0; --*slices_left) {
        const enum session_state state = session_run(session);
        if (state == SESSION_MORE)
            session_press(session, ' ');
        else if (state != SESSION_RUNNING)
            return session_at_prompt(session);
    }
    return false;
}

/* A command that the story cannot get past is undone, with those after it left out. */
static void give_opening(const struct play_screen *play, const char *list)
{
    struct session *session = player_session(play->player);
    struct zm_buffer before = { 0 };
    int slices_left = MAX_OPENING_SLICES;
    for (char command[WORLD_COMMAND_SIZE];
         offer_row_take_listed(&list, command) && run_to_prompt(session, &slices_left);) {
        before.size = 0;
        if (!session_capture(session, &before))
            break;
        session_answer(session, command);
        enum session_state state;
        while ((state = session_run(session)) == SESSION_RUNNING && --slices_left > 0)
            continue;
        if (state == SESSION_MORE || session_at_prompt(session))
            continue;
        log_message("%s: the opening command '%s' leads to no prompt, and is passed over",
                    play->file.path, command);
        session_resume(session, before.bytes, before.size, ZM_IGNORE_ERROR);
        break;
    }
    zm_buffer_free(&before);
}

bool play_screen_start(struct play_screen *play, const struct play_setup *setup,
                       struct zm_error *err)
{
    if (!story_file_open(&play->file, setup->path, err) || !open_player(play, setup, err)) {
        play_screen_stop(play);
        return false;
    }
    struct compositor *compositor = play->dialogs->compositor;
    struct session *session = player_session(play->player);
    if (setup->language && session_world(session))
        world_set_language(session_world(session), setup->language);
    compositor_set_player(compositor, play->player);
    touch_play_start(&play->touch, compositor,
                     &(struct touch_setup){ setup->keyboard, compositor->preferences->kiosk.help,
                                            DIALOG_MENU, setup->suggestions,
                                            play->file.story.version });
    if (setup->opening && *setup->opening && !session_has_resumed(session)) {
        touch_play_show(
            &play->touch); /* The story lays itself out for the room that this leaves. */
        give_opening(play, setup->opening);
    }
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

void play_screen_show(struct play_screen *play)
{
    touch_play_show(&play->touch);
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
    return touch_play_follow(&play->touch, play->state) || play->state == SESSION_RUNNING
               ? PLAY_BUSY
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

void play_screen_handle_action(struct play_screen *play, struct ui_action action)
{
    if (play->player)
        touch_play_handle_action(&play->touch, action);
}
