/* The kiosk as an app. This creates and frees it, and decides what each event means on the screen
 * that is showing. */
#include <stdlib.h>

#include "frontends/fb/kiosk/kiosk_internal.h"
#include "frontends/fb/kiosk/language_form.h"

enum { SWIPE = 3 * FINGER };

static enum app_state run(struct app *app)
{
    struct kiosk *kiosk = (struct kiosk *)app;
    if (kiosk->keeper.ending != KIOSK_GOES_ON)
        return APP_DONE;
    const enum play_outcome outcome =
        kiosk->play.player ? play_screen_run(&kiosk->play) : PLAY_WAITING;
    if (outcome == PLAY_ENDED)
        visit_go(kiosk, PAGE_SHELF);
    if (outcome == PLAY_BROKE)
        visit_report_failure(kiosk);
    return outcome == PLAY_BUSY ? APP_BUSY : APP_WAITING;
}

/* These two return whether the key has been dealt with. */
static bool press_on_page(struct kiosk *kiosk, uint32_t key)
{
    if (kiosk->page == PAGE_PLAY)
        return play_screen_press(&kiosk->play, key);
    if (kiosk->page == PAGE_ATTRACT)
        visit_go(kiosk, PAGE_SHELF);
    else if (key == PRESS_F1 || key == PRESS_HELP)
        dialogs_open(&kiosk->dialogs, DIALOG_HELP);
    else if (kiosk->page == PAGE_SHELF && (key == PRESS_PAGE_DOWN || key == PRESS_PAGE_UP))
        visit_handle_action(kiosk, (struct ui_action){ DO_TURN, key == PRESS_PAGE_DOWN });
    else
        return false;
    return true;
}

static bool press(struct kiosk *kiosk, uint32_t key)
{
    const bool works_buttons = key == PRESS_ENTER || key == PRESS_TAB || key == PRESS_SHIFT_TAB ||
                               key == PRESS_LEFT || key == PRESS_RIGHT;
    if (!kiosk->asks_if_there || works_buttons)
        return !compositor_is_modal(&kiosk->compositor) && press_on_page(kiosk, key);
    visit_handle_action(kiosk, (struct ui_action){ DO_STAY, 0 });
    return true;
}

/* What a touch means when no control has made anything of it. */
static struct ui_action gesture(const struct kiosk *kiosk, const struct event *event, bool was_down)
{
    const int across = event->x - kiosk->swipe_start;
    const bool lifted = event->kind == EVENT_UP && was_down;
    if (kiosk->page == PAGE_ATTRACT && lifted)
        return (struct ui_action){ DO_SHELF, 0 };
    if (kiosk->page == PAGE_SHELF && lifted && abs(across) > SWIPE * kiosk->compositor.scale)
        return (struct ui_action){ DO_TURN, across < 0 };
    if (kiosk->page == PAGE_SHELF && event->kind == EVENT_WHEEL)
        return (struct ui_action){ DO_TURN, event->amount < 0 };
    return (struct ui_action){ DO_NOTHING, 0 };
}

static void take_event(struct kiosk *kiosk, const struct event *event)
{
    if (event->kind == EVENT_NONE || event->kind == EVENT_QUIT ||
        screen_sleep_take(&kiosk->sleep, event))
        return;
    if (event->kind != EVENT_MOVE) /* A mouse can tremble by itself. */
        visit_note_presence(kiosk);
    if (keeper_take(&kiosk->keeper, event)) {
        visit_handle_action(kiosk, (struct ui_action){ DO_STAY, 0 });
        return;
    }
    if (event->kind == EVENT_KEY || event->kind == EVENT_DOWN)
        kiosk->uses_keys = event->kind == EVENT_KEY;
    if (event->kind == EVENT_DOWN)
        kiosk->swipe_start = event->x;
    if (event->kind == EVENT_KEY && press(kiosk, event->key))
        return;

    const bool was_modal = compositor_is_modal(&kiosk->compositor),
               was_down = kiosk->compositor.pointer_owner != OWNER_NONE;
    const struct ui_action swiped = gesture(kiosk, event, was_down);
    const struct ui_action action = dialogs_take(&kiosk->dialogs, event);
    const bool is_free = !was_modal && !compositor_is_modal(&kiosk->compositor);
    const bool is_button = kiosk->page == PAGE_ATTRACT && action.kind != DO_NOTHING;
    visit_handle_action(kiosk,
                        is_free && swiped.kind != DO_NOTHING && !is_button ? swiped : action);
}

static void take(struct app *app, const struct event *event)
{
    take_event((struct kiosk *)app, event);
    visit_follow_dialogs((struct kiosk *)app);
}

static void resize(struct app *app, struct panel_size size)
{
    struct kiosk *kiosk = (struct kiosk *)app;
    compositor_resize(&kiosk->compositor, size);
    visit_show(kiosk);
}

static int timeout(const struct app *app)
{
    const struct kiosk *kiosk = (const struct kiosk *)app;
    return sooner(SECOND - (int)(kiosk->age % SECOND), compositor_timeout(&kiosk->compositor));
}

static void pass_time(struct app *app, int milliseconds)
{
    struct kiosk *kiosk = (struct kiosk *)app;
    if (kiosk->play.player)
        play_screen_pass_time(&kiosk->play, milliseconds);
    visit_pass_time(kiosk, milliseconds);
}

static bool open_parts(struct kiosk *kiosk, struct panel_size size, struct zm_error *err)
{
    kiosk->shelf = shelf_open(kiosk->setup.folder, err);
    kiosk->data = kiosk->shelf ? data_folder_open(err) : NULL;
    return kiosk->data && compositor_open(&kiosk->compositor, kiosk->setup.preferences, size, err);
}

struct kiosk *kiosk_new(const struct kiosk_setup *setup, struct panel_size size,
                        struct zm_error *err)
{
    struct kiosk *kiosk = zm_allocate(sizeof *kiosk, err);
    if (!kiosk)
        return NULL;
    kiosk->app = (struct app){ &kiosk->compositor, run, take, resize, timeout, pass_time };
    kiosk->setup = *setup;
    kiosk->chosen = &setup->preferences->kiosk;
    kiosk->clock_only = kiosk_devices_clock_only;
    if (!setup->devices)
        kiosk->setup.devices = &kiosk->clock_only;
    kiosk->sleep = (struct screen_sleep){ kiosk->setup.devices, .chosen = kiosk->chosen };
    kiosk->dialogs.compositor = &kiosk->compositor;
    kiosk->dialogs.saves.in_slots = true;
    kiosk->play.dialogs = &kiosk->dialogs;
    language_form_open(kiosk->chosen);
    keeper_look_open(&kiosk->look, kiosk->chosen);
    kiosk->dialogs.help_text = kiosk->look.help;
    if (!open_parts(kiosk, size, err)) {
        kiosk_free(kiosk);
        return NULL;
    }
    keeper_init(&kiosk->keeper, &kiosk->compositor, kiosk->data, kiosk->setup.devices);
    visit_go(kiosk, PAGE_ATTRACT);
    return kiosk;
}

void kiosk_free(struct kiosk *kiosk)
{
    if (!kiosk)
        return;
    visit_count_end(kiosk);
    keeper_close(&kiosk->keeper);
    compositor_close(&kiosk->compositor);
    data_folder_close(kiosk->data);
    shelf_close(kiosk->shelf);
    keeper_look_close(&kiosk->look);
    language_form_close();
    free(kiosk);
}

struct app *kiosk_app(struct kiosk *kiosk)
{
    return &kiosk->app;
}

enum kiosk_ending kiosk_ending(const struct kiosk *kiosk)
{
    return kiosk->keeper.ending;
}
