#include "frontends/fb/player/dialogs.h"

#include "frontends/common/base/log.h"
#include "frontends/fb/player/dialog_forms.h"

static bool can_zoom(const struct stage *stage)
{
    return !stage->player || player_can_zoom(stage->player);
}

static void fill(struct dialogs *dialogs, struct form *form)
{
    dialogs->high_contrast = dialogs->stage->comfort.high_contrast;
    switch (dialogs->open) {
    case DIALOG_MENU:
        menu_form(form);
        break;
    case DIALOG_HELP:
        help_form(form);
        break;
    case DIALOG_SETTINGS:
        settings_form(form, can_zoom(dialogs->stage) ? &dialogs->stage->comfort.zoom : NULL,
                      &dialogs->high_contrast);
        break;
    case DIALOG_SAVE:
    case DIALOG_RESTORE:
        saves_form(&dialogs->saves, form);
        break;
    case DIALOG_REPLACE:
        replace_form(form);
        break;
    case DIALOG_LEAVE:
        leave_form(form);
        break;
    default:
        message_form(form, dialogs->title, dialogs->message);
        break;
    }
}

static void show(struct dialogs *dialogs, enum dialog dialog)
{
    static const char *const names[] = {
        [DIALOG_MENU] = "menu",   [DIALOG_HELP] = "help",       [DIALOG_SETTINGS] = "settings",
        [DIALOG_SAVE] = "save",   [DIALOG_RESTORE] = "restore", [DIALOG_REPLACE] = "replace",
        [DIALOG_LEAVE] = "leave", [DIALOG_MESSAGE] = "message",
    };
    struct stage *stage = dialogs->stage;
    const int focused = dialog == dialogs->open ? stage_focused_value(stage, LAYER_DIALOG) : 0;
    dialogs->open = dialog;
    if (dialog == DIALOG_NONE) {
        stage_hide(stage, LAYER_DIALOG);
        return;
    }
    struct form *form = stage_begin(stage, LAYER_DIALOG, names[dialog]);
    fill(dialogs, form);
    stage_show_again(stage, form, focused);
}

void dialogs_rebuild(struct dialogs *dialogs)
{
    show(dialogs, dialogs->open);
}

void dialogs_tell(struct dialogs *dialogs, const char *title, const char *message)
{
    dialogs->title = title;
    dialogs->message = message;
    show(dialogs, DIALOG_MESSAGE);
}

static void open_saves(struct dialogs *dialogs, enum dialog dialog)
{
    struct saves *saves = &dialogs->saves;
    const struct session *session = stage_session(dialogs->stage);
    stage_hide(dialogs->stage, LAYER_DIALOG);
    saves_read(saves, session, dialog == DIALOG_SAVE);
    if (saves->in_slots && saves->list.row_count == 0)
        dialogs_tell(dialogs, "Nothing to restore", "You have not saved this story yet.");
    else if (saves->saving && !session_at_prompt(session) &&
             session_save_question(session) == ASK_NOTHING)
        dialogs_tell(dialogs, "Not just yet", "Read on until it is your turn, and then save.");
    else
        show(dialogs, dialog);
}

void dialogs_open(struct dialogs *dialogs, enum dialog dialog)
{
    if (dialog == DIALOG_SAVE || dialog == DIALOG_RESTORE)
        open_saves(dialogs, dialog);
    else
        show(dialogs, dialog);
}

enum session_state dialogs_run_story(struct dialogs *dialogs)
{
    static const enum dialog answering[] = { [ASK_WHERE_TO_SAVE] = DIALOG_SAVE,
                                             [ASK_WHAT_TO_RESTORE] = DIALOG_RESTORE,
                                             [ASK_TO_REPLACE] = DIALOG_REPLACE };
    if (stage_is_modal(dialogs->stage))
        return SESSION_MORE;
    const enum session_state state = player_run(dialogs->stage->player);
    const enum save_question question = session_save_question(stage_session(dialogs->stage));
    if (question != ASK_NOTHING)
        dialogs_open(dialogs, answering[question]);
    return state;
}

static void answer_story(struct dialogs *dialogs, const char *answer)
{
    show(dialogs, DIALOG_NONE);
    if (dialogs->stage->player)
        session_answer_save_question(stage_session(dialogs->stage), answer);
}

/* A story that asked says for itself how it went. */
static void use_slot(struct dialogs *dialogs)
{
    const struct saves *saves = &dialogs->saves;
    struct session *session = stage_session(dialogs->stage);
    const bool asked = session_save_question(session) != ASK_NOTHING;
    struct zm_error err;
    if (!(saves->saving ? session_save_as : session_restore_from)(session, saves->name, &err)) {
        keeper_log("%s", err.message);
        dialogs_tell(dialogs, "Sorry",
                     saves->saving ? "Your place could not be saved."
                                   : "That game could not be restored.");
    } else if (saves->saving && !asked) {
        dialogs_tell(dialogs, "Saved", "You can come back to this point until your visit ends.");
    } else {
        show(dialogs, DIALOG_NONE);
    }
}

static void confirm(struct dialogs *dialogs)
{
    const bool replacing = dialogs->open == DIALOG_REPLACE;
    if (!dialogs->saves.in_slots)
        answer_story(dialogs, replacing ? "y" : dialogs->saves.name);
    else if (!replacing && saves_would_replace(&dialogs->saves))
        show(dialogs, DIALOG_REPLACE);
    else
        use_slot(dialogs);
}

static void pick_save(struct dialogs *dialogs, bool at_once)
{
    struct form *form = &dialogs->stage->forms[LAYER_DIALOG];
    saves_follow_list(&dialogs->saves, form);
    desktop_refresh(dialogs->stage->desktop, &form->window);
    if (at_once)
        confirm(dialogs);
}

static void adjust(struct dialogs *dialogs, int zoom, bool high_contrast)
{
    stage_set_comfort(dialogs->stage, (struct comfort){ zoom, high_contrast });
    dialogs_rebuild(dialogs);
}

static void undo(struct dialogs *dialogs)
{
    show(dialogs, DIALOG_NONE);
    session_press(stage_session(dialogs->stage), PRESS_UNDO);
}

/* Returns whether that is the end of the order. */
static bool obey(struct dialogs *dialogs, struct order order, enum desk_event_kind kind)
{
    const struct comfort comfort = dialogs->stage->comfort;
    switch (order.action) {
    case DO_OPEN:
        dialogs_open(dialogs, (enum dialog)order.detail);
        return true;
    case DO_CANCEL:
        answer_story(dialogs, NULL);
        return true;
    case DO_ZOOM:
        adjust(dialogs, comfort.zoom + (order.detail ? 1 : -1), comfort.high_contrast);
        return true;
    case DO_CONTRAST:
        adjust(dialogs, comfort.zoom, !comfort.high_contrast);
        return false;
    case DO_PICK_SAVE:
        pick_save(dialogs, kind == DESK_CLICKED);
        return true;
    case DO_CONFIRM:
        confirm(dialogs);
        return true;
    case DO_UNDO:
        undo(dialogs);
        return true;
    default:
        return false;
    }
}

struct order dialogs_take(struct dialogs *dialogs, const struct event *event)
{
    const struct order none = { DO_NOTHING, 0 };
    const struct comfort comfort = dialogs->stage->comfort;
    if (event->kind == EVENT_ZOOM)
        adjust(dialogs, event->amount ? comfort.zoom + event->amount : 0, comfort.high_contrast);
    const struct desk_event result = stage_take(dialogs->stage, event);
    if (result.kind != DESK_CLICKED && result.kind != DESK_CHANGED)
        return none;
    const struct order order = order_of(result.value);
    return obey(dialogs, order, result.kind) ? none : order;
}
