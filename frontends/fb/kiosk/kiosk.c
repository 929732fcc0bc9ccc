/* The kiosk as an app: its life, and what each event means on the screen that is showing. */
#include <stdlib.h>

#include "frontends/fb/kiosk/kiosk_internal.h"

enum { SWIPE = 3 * FINGER };

static enum app_state run(struct app *app)
{
    struct kiosk *kiosk = (struct kiosk *)app;
    if (kiosk->dismissed)
        return APP_DONE;
    const enum play_outcome outcome = kiosk->play.player ? play_run(&kiosk->play) : PLAY_WAITING;
    if (outcome == PLAY_ENDED)
        visit_go(kiosk, PAGE_SHELF);
    if (outcome == PLAY_BROKE)
        visit_apologise(kiosk);
    return outcome == PLAY_BUSY ? APP_BUSY : APP_WAITING;
}

/* These two return whether the key has been dealt with. */
static bool press_on_page(struct kiosk *kiosk, uint32_t key)
{
    if (kiosk->page == PAGE_PLAY)
        return play_press(&kiosk->play, key);
    if (kiosk->page == PAGE_ATTRACT)
        visit_go(kiosk, PAGE_SHELF);
    else if (key == PRESS_F1 || key == PRESS_HELP)
        dialogs_open(&kiosk->dialogs, DIALOG_HELP);
    else if (kiosk->page == PAGE_SHELF && (key == PRESS_PAGE_DOWN || key == PRESS_PAGE_UP))
        visit_obey(kiosk, (struct order){ DO_TURN, key == PRESS_PAGE_DOWN });
    else
        return false;
    return true;
}

static bool press(struct kiosk *kiosk, uint32_t key)
{
    const bool works_buttons = key == PRESS_ENTER || key == PRESS_TAB || key == PRESS_SHIFT_TAB ||
                               key == PRESS_LEFT || key == PRESS_RIGHT;
    if (key == kiosk->chosen->exit_key && kiosk->chosen->pin)
        visit_alert(kiosk, ALERT_PIN);
    else if (kiosk->alert == ALERT_PIN)
        visit_obey(kiosk, (struct order){ DO_PIN_KEY, (int)key });
    else if (kiosk->alert == ALERT_IDLE && !works_buttons)
        visit_alert(kiosk, ALERT_NONE);
    else
        return !stage_is_modal(&kiosk->stage) && press_on_page(kiosk, key);
    return true;
}

/* What a touch means when no control has made anything of it. */
static struct order gesture(const struct kiosk *kiosk, const struct event *event, bool was_down)
{
    const int across = event->x - kiosk->swipe_start;
    const bool lifted = event->kind == EVENT_UP && was_down;
    if (kiosk->page == PAGE_ATTRACT && lifted)
        return (struct order){ DO_SHELF, 0 };
    if (kiosk->page == PAGE_SHELF && lifted && abs(across) > SWIPE * kiosk->stage.scale)
        return (struct order){ DO_TURN, across < 0 };
    if (kiosk->page == PAGE_SHELF && event->kind == EVENT_WHEEL)
        return (struct order){ DO_TURN, event->amount < 0 };
    return (struct order){ DO_NOTHING, 0 };
}

static void take(struct app *app, const struct event *event)
{
    struct kiosk *kiosk = (struct kiosk *)app;
    if (event->kind == EVENT_NONE || event->kind == EVENT_QUIT)
        return;
    if (event->kind != EVENT_MOVE) /* A mouse can tremble by itself. */
        visit_note_presence(kiosk);
    if (event->kind == EVENT_KEY || event->kind == EVENT_DOWN)
        kiosk->uses_keys = event->kind == EVENT_KEY;
    if (event->kind == EVENT_DOWN)
        kiosk->swipe_start = event->x;
    if (event->kind == EVENT_KEY && press(kiosk, event->key))
        return;

    const bool was_modal = stage_is_modal(&kiosk->stage), was_down = kiosk->stage.grip != GRIP_NONE;
    const struct order swiped = gesture(kiosk, event, was_down);
    const struct order order = dialogs_take(&kiosk->dialogs, event);
    const bool is_free = !was_modal && !stage_is_modal(&kiosk->stage);
    visit_obey(kiosk, is_free && swiped.action != DO_NOTHING ? swiped : order);
}

static void resize(struct app *app, struct panel_size size)
{
    struct kiosk *kiosk = (struct kiosk *)app;
    stage_resize(&kiosk->stage, size);
    visit_show(kiosk);
}

static int timeout(const struct app *app)
{
    const struct kiosk *kiosk = (const struct kiosk *)app;
    return sooner(SECOND - (int)(kiosk->age % SECOND), stage_timeout(&kiosk->stage));
}

static void pass_time(struct app *app, int milliseconds)
{
    struct kiosk *kiosk = (struct kiosk *)app;
    if (kiosk->play.player)
        play_pass_time(&kiosk->play, milliseconds);
    visit_pass_time(kiosk, milliseconds);
}

static pixman_image_t *draw(struct app *app, pixman_region32_t *damage)
{
    return stage_draw(&((struct kiosk *)app)->stage, damage);
}

static struct session *session(struct app *app)
{
    return stage_session(&((struct kiosk *)app)->stage);
}

static bool open_parts(struct kiosk *kiosk, struct panel_size size, struct zm_error *err)
{
    kiosk->shelf = shelf_open(kiosk->setup.folder, err);
    kiosk->store = kiosk->shelf ? store_open(err) : NULL;
    return kiosk->store && stage_open(&kiosk->stage, kiosk->setup.preferences, size, err);
}

struct kiosk *kiosk_new(const struct kiosk_setup *setup, struct panel_size size,
                        struct zm_error *err)
{
    struct kiosk *kiosk = calloc(1, sizeof *kiosk);
    if (!kiosk) {
        zm_set_error(err, "out of memory");
        return NULL;
    }
    kiosk->app = (struct app){ run, take, resize, timeout, pass_time, draw, session };
    kiosk->setup = *setup;
    kiosk->chosen = &setup->preferences->kiosk;
    kiosk->dialogs.stage = &kiosk->stage;
    kiosk->dialogs.saves.in_slots = true;
    kiosk->play.dialogs = &kiosk->dialogs;
    if (!open_parts(kiosk, size, err)) {
        kiosk_free(kiosk);
        return NULL;
    }
    visit_go(kiosk, PAGE_ATTRACT);
    return kiosk;
}

void kiosk_free(struct kiosk *kiosk)
{
    if (!kiosk)
        return;
    visit_stop_story(kiosk);
    stage_close(&kiosk->stage);
    store_close(kiosk->store);
    shelf_close(kiosk->shelf);
    free(kiosk);
}

struct app *kiosk_app(struct kiosk *kiosk)
{
    return &kiosk->app;
}

struct stage *kiosk_stage(struct kiosk *kiosk)
{
    return &kiosk->stage;
}
