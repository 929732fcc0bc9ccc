#include "frontends/fb/player/dialogs.h"

#include "frontends/common/base/log.h"
#include "frontends/common/base/translation.h"
#include "frontends/fb/player/dialog_forms.h"

static void fill_settings(struct dialogs *dialogs, struct form *form)
{
    const struct compositor *compositor = dialogs->compositor;
    dialogs->high_contrast = compositor->reader_prefs.high_contrast;
    dialogs->reads_aloud = compositor->reader_prefs.reads_aloud;
    const struct desk_rect sample = dialog_form_settings(
        form, compositor->reader_prefs.zoom, &dialogs->high_contrast,
        compositor->speech.command ? &dialogs->reads_aloud : NULL, !dialogs->saves.in_slots);
    form_picture(form, sample, compositor_sample_text(compositor, tr("Once upon a time"), sample));
}

static void fill(struct dialogs *dialogs, struct form *form)
{
    switch (dialogs->open) {
    case DIALOG_MENU:
        dialog_form_menu(form);
        break;
    case DIALOG_HELP:
        dialog_form_help(form, dialogs->help_text);
        break;
    case DIALOG_SETTINGS:
        fill_settings(dialogs, form);
        break;
    case DIALOG_SAVE:
    case DIALOG_RESTORE:
        save_dialog_form(&dialogs->saves, form);
        break;
    case DIALOG_REPLACE:
        dialog_form_replace(form);
        break;
    case DIALOG_LEAVE:
        dialog_form_leave(form);
        break;
    default:
        dialog_form_message(form, dialogs->title, dialogs->message);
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
    struct compositor *compositor = dialogs->compositor;
    const int focused =
        dialog == dialogs->open ? compositor_focused_value(compositor, LAYER_DIALOG) : 0;
    dialogs->open = dialog;
    if (dialog == DIALOG_NONE) {
        compositor_hide(compositor, LAYER_DIALOG);
        return;
    }
    struct form *form = compositor_begin(compositor, LAYER_DIALOG, names[dialog]);
    fill(dialogs, form);
    compositor_show_again(compositor, form, focused);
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
    struct save_dialog *saves = &dialogs->saves;
    const struct session *session = compositor_session(dialogs->compositor);
    compositor_hide(dialogs->compositor, LAYER_DIALOG);
    save_dialog_read(saves, session, dialog == DIALOG_SAVE);
    if (saves->in_slots && saves->list.row_count == 0)
        dialogs_tell(dialogs, tr("Nothing to restore"), tr("You have not saved this story yet."));
    else if (saves->saving && !session_at_prompt(session) &&
             session_save_question(session) == ASK_NOTHING)
        dialogs_tell(dialogs, tr("Not just yet"),
                     tr("Read on until it is your turn, and then save."));
    else
        show(dialogs, dialog);
}

void dialogs_open(struct dialogs *dialogs, enum dialog dialog)
{
    if (dialog == DIALOG_MENU && compositor_is_on_map(dialogs->compositor)) {
        /* What the menu does, it does to the story. */
        session_press(compositor_session(dialogs->compositor), PRESS_ESCAPE);
        compositor_run_story(dialogs->compositor);
    }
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
    if (compositor_is_modal(dialogs->compositor))
        return SESSION_MORE;
    const enum session_state state = compositor_run_story(dialogs->compositor);
    const enum save_question question =
        session_save_question(compositor_session(dialogs->compositor));
    if (question != ASK_NOTHING)
        dialogs_open(dialogs, answering[question]);
    return state;
}

static void answer_story(struct dialogs *dialogs, const char *answer)
{
    show(dialogs, DIALOG_NONE);
    if (dialogs->compositor->player)
        session_answer_save_question(compositor_session(dialogs->compositor), answer);
}

/* If the story asked for the save or restore, it reports the outcome itself. */
static void use_slot(struct dialogs *dialogs)
{
    const struct save_dialog *saves = &dialogs->saves;
    struct session *session = compositor_session(dialogs->compositor);
    const bool asked = session_save_question(session) != ASK_NOTHING;
    struct zm_error err;
    if (!saves->saving)
        compositor_stop_speech(dialogs->compositor);
    if (!(saves->saving ? session_save_as : session_restore_from)(session, saves->name, &err)) {
        log_message("%s", err.message);
        dialogs_tell(dialogs, tr("Sorry"),
                     saves->saving ? tr("Your place could not be saved.")
                                   : tr("That game could not be restored."));
    } else if (saves->saving && !asked) {
        dialogs_tell(dialogs, tr("Saved"),
                     tr("You can come back to this point until your visit ends."));
    } else {
        show(dialogs, DIALOG_NONE);
    }
}

static void confirm(struct dialogs *dialogs)
{
    const bool replacing = dialogs->open == DIALOG_REPLACE;
    if (!dialogs->saves.in_slots)
        answer_story(dialogs, replacing ? "y" : dialogs->saves.name);
    else if (!replacing && save_dialog_would_replace(&dialogs->saves))
        show(dialogs, DIALOG_REPLACE);
    else
        use_slot(dialogs);
}

static void pick_save(struct dialogs *dialogs, bool at_once)
{
    struct form *form = &dialogs->compositor->forms[LAYER_DIALOG];
    save_dialog_follow_list(&dialogs->saves, form);
    desktop_refresh(dialogs->compositor->desktop, &form->window);
    if (at_once)
        confirm(dialogs);
}

static void adjust(struct dialogs *dialogs, struct reader_prefs reader_prefs)
{
    compositor_set_reader_prefs(dialogs->compositor, reader_prefs);
    dialogs_rebuild(dialogs);
}

static void undo(struct dialogs *dialogs)
{
    show(dialogs, DIALOG_NONE);
    compositor_stop_speech(dialogs->compositor);
    session_press(compositor_session(dialogs->compositor), PRESS_UNDO);
}

/* Returns whether that is the end of the action. */
static bool handle_action(struct dialogs *dialogs, struct ui_action action,
                          enum desk_event_kind kind)
{
    struct reader_prefs reader_prefs = dialogs->compositor->reader_prefs;
    switch (action.kind) {
    case DO_OPEN:
        dialogs_open(dialogs, (enum dialog)action.detail);
        return true;
    case DO_CANCEL:
        answer_story(dialogs, NULL);
        return true;
    case DO_ZOOM:
        reader_prefs.zoom += action.detail ? 1 : -1;
        adjust(dialogs, reader_prefs);
        return false;
    case DO_CONTRAST:
        reader_prefs.high_contrast = !reader_prefs.high_contrast;
        adjust(dialogs, reader_prefs);
        return false;
    case DO_READ_ALOUD:
        reader_prefs.reads_aloud = !reader_prefs.reads_aloud;
        adjust(dialogs, reader_prefs);
        return true;
    case DO_PICK_SAVE:
        pick_save(dialogs, kind == DESK_CLICKED);
        return true;
    case DO_CONFIRM:
        confirm(dialogs);
        return true;
    case DO_UNDO:
        undo(dialogs);
        return true;
    case DO_MAP:
        show(dialogs, DIALOG_NONE);
        session_open_map(compositor_session(dialogs->compositor));
        return true;
    default:
        return false;
    }
}

struct ui_action dialogs_take(struct dialogs *dialogs, const struct event *event)
{
    const struct ui_action none = { DO_NOTHING, 0 }, restyled = { DO_CONTRAST, 0 };
    struct reader_prefs reader_prefs = dialogs->compositor->reader_prefs;
    if (event->kind == EVENT_ZOOM && !compositor_is_on_map(dialogs->compositor)) {
        reader_prefs.zoom = event->amount ? reader_prefs.zoom + event->amount : 0;
        adjust(dialogs, reader_prefs);
        return restyled;
    }
    const struct desk_event result = compositor_take(dialogs->compositor, event);
    if (result.kind != DESK_CLICKED && result.kind != DESK_CHANGED)
        return none;
    const struct ui_action action = ui_action_of(result.value);
    return handle_action(dialogs, action, result.kind) ? none
           : action.kind == DO_ZOOM                    ? restyled
                                                       : action;
}
