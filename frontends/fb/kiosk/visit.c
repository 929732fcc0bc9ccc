/* One visitor's way through the kiosk: the attract screen, the shelf and a story, until they leave
 * and their files are deleted. */
#include "frontends/common/base/log.h"
#include "frontends/fb/kiosk/kiosk_internal.h"
#include "frontends/fb/player/dialog_forms.h"

enum { ATTRACT_CHANGE_MS = 8 * SECOND };

static void show_page(struct kiosk *kiosk, int focused)
{
    static const char *const names[] = { "attract", "shelf", "story" };
    if (kiosk->page == PAGE_PLAY) {
        play_screen_show(&kiosk->play);
        return;
    }
    const struct shelf_view view = { kiosk->shelf, kiosk->setup.folder, kiosk->chosen,
                                     kiosk->compositor.scale };
    struct form *form = compositor_begin(&kiosk->compositor, LAYER_PAGE, names[kiosk->page]);
    if (kiosk->page == PAGE_ATTRACT)
        shelf_screen_attract(form, &view, (size_t)(kiosk->age / ATTRACT_CHANGE_MS));
    else if (kiosk->page == PAGE_STORY)
        shelf_screen_story(form, &view, kiosk->story);
    else
        kiosk->shelf_page = shelf_screen_list(form, &view, kiosk->story);
    if (kiosk->page == PAGE_SHELF && focused == 0)
        focused = ui_action_value(DO_STORY, (int)(kiosk->story % kiosk->shelf_page.capacity));
    compositor_show_again(&kiosk->compositor, form, focused);
}

static int64_t time_to_forget(const struct kiosk *kiosk)
{
    const struct kiosk_preferences *chosen = kiosk->chosen;
    return (int64_t)(chosen->idle_seconds + chosen->warning_seconds) * SECOND - kiosk->idle;
}

void visit_alert(struct kiosk *kiosk, enum alert alert)
{
    struct compositor *compositor = &kiosk->compositor;
    const int focused =
        alert == kiosk->alert ? compositor_focused_value(compositor, LAYER_ALERT) : 0;
    if (kiosk->alert == ALERT_IDLE && alert != ALERT_IDLE)
        kiosk->idle = 0;
    kiosk->alert = alert;
    if (alert != ALERT_PIN)
        pin_clear(&kiosk->pin);
    if (alert == ALERT_NONE) {
        compositor_hide(compositor, LAYER_ALERT);
        return;
    }
    struct form *form =
        compositor_begin(compositor, LAYER_ALERT, alert == ALERT_PIN ? "pin" : "idle");
    const int warning = kiosk->chosen->warning_seconds;
    if (alert == ALERT_PIN)
        dialog_form_pin(form, kiosk->pin.length, pin_remark(&kiosk->pin));
    else
        dialog_form_idle(
            form, smaller((int)((time_to_forget(kiosk) + SECOND - 1) / SECOND), warning), warning);
    compositor_show_again(compositor, form, focused);
}

void visit_show(struct kiosk *kiosk)
{
    show_page(kiosk, compositor_focused_value(&kiosk->compositor, LAYER_PAGE));
    dialogs_rebuild(&kiosk->dialogs);
    visit_alert(kiosk, kiosk->alert);
}

/* The time that the kiosk stood waiting for someone who had gone does not count. */
void visit_stop_story(struct kiosk *kiosk)
{
    if (!kiosk->play.player)
        return;
    const int64_t played = kiosk->play.played - kiosk->idle;
    play_screen_stop(&kiosk->play);
    data_folder_count_time(kiosk->data, shelf_story(kiosk->shelf, kiosk->story),
                           played > 0 ? (unsigned)(played / SECOND) : 0);
}

void visit_go(struct kiosk *kiosk, enum kiosk_page page)
{
    if (page != PAGE_PLAY)
        visit_stop_story(kiosk);
    kiosk->page = page;
    show_page(kiosk, 0);
}

void visit_report_failure(struct kiosk *kiosk)
{
    visit_go(kiosk, PAGE_SHELF);
    dialogs_tell(&kiosk->dialogs, "Sorry about that",
                 "The story ran into trouble and had to stop. It was nothing that you did. Please "
                 "try it again, or choose another.");
}

static void start_story(struct kiosk *kiosk)
{
    const struct shelf_story *story = shelf_story(kiosk->shelf, kiosk->story);
    const enum choice keyboard = kiosk->chosen->keyboard;
    const struct play_setup setup = {
        .path = story->path,
        .options = { .seeded = kiosk->setup.seeded,
                     .seed = kiosk->setup.seed,
                     .forgetful = true,
                     .chooses_saves = true,
                     .in_kiosk = true,
                     .files = FILES_IN_GIVEN_FOLDER,
                     .folder = data_folder_visitor_folder(kiosk->data) },
        .keyboard = keyboard == CHOICE_AUTO && kiosk->uses_keys ? CHOICE_NO : keyboard,
        .load_settings = kiosk->setup.load_settings,
        .context = kiosk->setup.context,
    };
    struct zm_error err;
    if (!play_screen_start(&kiosk->play, &setup, &err)) {
        log_message("%s", err.message);
        visit_report_failure(kiosk);
        return;
    }
    kiosk->has_played = true;
    data_folder_count_play(kiosk->data, story);
    visit_go(kiosk, PAGE_PLAY);
}

static void forget_visitor(struct kiosk *kiosk)
{
    visit_stop_story(kiosk);
    data_folder_forget_visitor(kiosk->data);
    dialogs_open(&kiosk->dialogs, DIALOG_NONE);
    visit_alert(kiosk, ALERT_NONE);
    compositor_set_reader_prefs(&kiosk->compositor, (struct reader_prefs){ 0 });
    kiosk->has_played = false;
    kiosk->story = 0;
    visit_go(kiosk, PAGE_ATTRACT);
}

/* The pages go round, so that neither button is ever dead. */
static void turn_page(struct kiosk *kiosk, bool forward)
{
    const struct shelf_page page = kiosk->shelf_page;
    const size_t count = shelf_count(kiosk->shelf);
    if (count <= page.capacity)
        return;
    if (forward)
        kiosk->story = page.first + page.capacity < count ? page.first + page.capacity : 0;
    else
        kiosk->story = (page.first > 0 ? page.first : count) - 1;
    show_page(kiosk, compositor_focused_value(&kiosk->compositor, LAYER_PAGE));
}

static void press_pin_key(struct kiosk *kiosk, uint32_t key)
{
    kiosk->dismissed = pin_press(&kiosk->pin, key, kiosk->chosen->pin);
    visit_alert(kiosk, key == PRESS_ESCAPE ? ALERT_NONE : ALERT_PIN);
}

void visit_handle_action(struct kiosk *kiosk, struct ui_action action)
{
    switch (action.kind) {
    case DO_SHELF:
        visit_go(kiosk, PAGE_SHELF);
        break;
    case DO_TURN:
        turn_page(kiosk, action.detail);
        break;
    case DO_STORY:
        kiosk->story = kiosk->shelf_page.first + (size_t)action.detail;
        visit_go(kiosk, PAGE_STORY);
        break;
    case DO_PLAY:
        start_story(kiosk);
        break;
    case DO_STAY:
        visit_alert(kiosk, ALERT_NONE);
        break;
    case DO_FINISH:
        forget_visitor(kiosk);
        break;
    case DO_PIN_KEY:
        press_pin_key(kiosk, (uint32_t)action.detail);
        break;
    case DO_CONTRAST:
        visit_show(kiosk);
        break;
    default:
        play_screen_handle_action(&kiosk->play, action);
        break;
    }
}

/* Once the kiosk has asked whether the visitor is still there, only an answer closes the question,
 * but any touch restarts the time that they have to give one. */
void visit_note_presence(struct kiosk *kiosk)
{
    kiosk->idle = kiosk->alert == ALERT_IDLE ? (int64_t)kiosk->chosen->idle_seconds * SECOND : 0;
}

/* Someone who has only browsed has nothing to lose, and is not asked. */
static void watch_for_absence(struct kiosk *kiosk)
{
    const struct reader_prefs reader_prefs = kiosk->compositor.reader_prefs;
    const bool is_fresh =
        kiosk->page == PAGE_ATTRACT && kiosk->alert == ALERT_NONE && reader_prefs.zoom == 0;
    if (is_fresh || kiosk->idle < (int64_t)kiosk->chosen->idle_seconds * SECOND)
        return;
    if (!kiosk->has_played || time_to_forget(kiosk) <= 0)
        forget_visitor(kiosk);
    else if (kiosk->alert != ALERT_IDLE || kiosk->compositor.pointer_owner == OWNER_NONE)
        visit_alert(kiosk, ALERT_IDLE); /* A new form would lose the finger that is on it. */
}

/* Stories are renumbered when the folder changes, so not while one is chosen or being touched. */
static void watch_folder(struct kiosk *kiosk, bool attract_changes)
{
    if (kiosk->page > PAGE_SHELF || kiosk->compositor.pointer_owner != OWNER_NONE)
        return;
    if (shelf_refresh(kiosk->shelf) || (attract_changes && kiosk->page == PAGE_ATTRACT))
        show_page(kiosk, compositor_focused_value(&kiosk->compositor, LAYER_PAGE));
}

void visit_pass_time(struct kiosk *kiosk, int milliseconds)
{
    const int64_t before = kiosk->age;
    const bool was_barred = kiosk->pin.barred > 0;
    kiosk->age += milliseconds;
    kiosk->idle += milliseconds;
    pin_pass_time(&kiosk->pin, milliseconds);
    if (was_barred && kiosk->pin.barred == 0 && kiosk->alert == ALERT_PIN)
        visit_alert(kiosk, ALERT_PIN);
    if (kiosk->age / SECOND == before / SECOND)
        return;
    watch_for_absence(kiosk);
    watch_folder(kiosk, kiosk->age / ATTRACT_CHANGE_MS != before / ATTRACT_CHANGE_MS);
}
