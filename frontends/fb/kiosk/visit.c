/* One visitor's way through the kiosk: the attract screen, the shelf and a story, until they leave
 * and their files are deleted. */
#include "frontends/common/base/log.h"
#include "frontends/common/base/translation.h"
#include "frontends/fb/kiosk/attract_screen.h"
#include "frontends/fb/kiosk/first_steps.h"
#include "frontends/fb/kiosk/kiosk_internal.h"
#include "frontends/fb/kiosk/language_form.h"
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
                                     kiosk->compositor.scale, &kiosk->look };
    struct form *form = compositor_begin(&kiosk->compositor, LAYER_PAGE, names[kiosk->page]);
    if (kiosk->page == PAGE_ATTRACT)
        attract_screen_form(form, &view, (size_t)(kiosk->age / ATTRACT_CHANGE_MS));
    else if (kiosk->page == PAGE_STORY)
        shelf_screen_story(
            form, &view, kiosk->story,
            bookmarks_has(&kiosk->bookmarks, shelf_story(kiosk->shelf, kiosk->story)));
    else
        kiosk->shelf_page = shelf_screen_list(form, &view, kiosk->shelf_page.section, kiosk->place);
    if (kiosk->page == PAGE_SHELF && focused == 0)
        focused = ui_action_value(DO_STORY, (int)(kiosk->place % kiosk->shelf_page.capacity));
    compositor_show_again(&kiosk->compositor, form, focused);
}

static int64_t time_to_forget(const struct kiosk *kiosk)
{
    const struct kiosk_preferences *chosen = kiosk->chosen;
    return (int64_t)(chosen->idle_seconds + chosen->warning_seconds) * SECOND - kiosk->idle;
}

static void ask_if_there(struct kiosk *kiosk)
{
    struct compositor *compositor = &kiosk->compositor;
    keeper_close(&kiosk->keeper);
    const int focused = compositor_focused_value(compositor, LAYER_ALERT);
    const int warning = kiosk->chosen->warning_seconds;
    struct form *form = compositor_begin(compositor, LAYER_ALERT, "idle");
    dialog_form_idle(form, smaller((int)((time_to_forget(kiosk) + SECOND - 1) / SECOND), warning),
                     warning);
    compositor_show_again(compositor, form, focused);
    kiosk->asks_if_there = true;
}

static void stop_asking(struct kiosk *kiosk)
{
    if (!kiosk->asks_if_there)
        return;
    kiosk->asks_if_there = false;
    kiosk->idle = 0;
    if (kiosk->keeper.screen == KEEPER_SCREEN_NONE)
        compositor_hide(&kiosk->compositor, LAYER_ALERT);
}

static void count(struct kiosk *kiosk, const struct shelf_story *story, struct play_stats more)
{
    const struct tm today = kiosk->setup.devices->local_time(kiosk->setup.devices);
    data_folder_count(kiosk->data, story, &today, more);
}

static const char first_steps_name[] = "first steps";

static void show_first_step(struct kiosk *kiosk, int step)
{
    struct form *form = compositor_begin(&kiosk->compositor, LAYER_DIALOG, first_steps_name);
    kiosk->first_step = step;
    first_steps_form(form, step);
    compositor_show(&kiosk->compositor, form);
}

/* The first steps take the place of the dialog of help, unless the keeper has written their own. */
void visit_follow_dialogs(struct kiosk *kiosk)
{
    const char *showing = kiosk->compositor.forms[LAYER_DIALOG].name;
    if (kiosk->dialogs.open != DIALOG_HELP)
        kiosk->first_step = 0;
    else if (!kiosk->look.help && showing != first_steps_name)
        show_first_step(kiosk, kiosk->first_step);
}

void visit_show(struct kiosk *kiosk)
{
    show_page(kiosk, compositor_focused_value(&kiosk->compositor, LAYER_PAGE));
    dialogs_rebuild(&kiosk->dialogs);
    visit_follow_dialogs(kiosk);
    keeper_rebuild(&kiosk->keeper);
    if (kiosk->asks_if_there)
        ask_if_there(kiosk);
}

/* The time that the kiosk stood waiting for someone who had gone does not count. */
static void stop_story(struct kiosk *kiosk)
{
    if (!kiosk->play.player)
        return;
    const int64_t played = kiosk->play.played - kiosk->idle;
    play_screen_stop(&kiosk->play);
    count(kiosk, shelf_story(kiosk->shelf, kiosk->story),
          (struct play_stats){ .seconds = played > 0 ? (uint64_t)played / SECOND : 0 });
}

/* A visit is counted at its end, when nobody is waiting for the disk. */
void visit_count_end(struct kiosk *kiosk)
{
    stop_story(kiosk);
    bookmarks_forget(&kiosk->bookmarks);
    if (kiosk->page != PAGE_ATTRACT)
        count(kiosk, NULL, (struct play_stats){ .visits = 1 });
}

void visit_go(struct kiosk *kiosk, enum kiosk_page page)
{
    if (page != PAGE_PLAY && kiosk->play.player)
        bookmarks_keep(&kiosk->bookmarks, shelf_story(kiosk->shelf, kiosk->story),
                       player_session(kiosk->play.player));
    if (page != PAGE_PLAY)
        stop_story(kiosk);
    kiosk->page = page;
    show_page(kiosk, 0);
}

void visit_report_failure(struct kiosk *kiosk)
{
    bookmarks_drop(&kiosk->bookmarks, shelf_story(kiosk->shelf, kiosk->story));
    stop_story(kiosk);
    visit_go(kiosk, PAGE_SHELF);
    dialogs_tell(
        &kiosk->dialogs, tr("Sorry about that"),
        tr("The story ran into trouble and had to stop. It was nothing that you did. Please "
           "try it again, or choose another."));
}

static void start_story(struct kiosk *kiosk, bool starts_again)
{
    const struct shelf_story *story = shelf_story(kiosk->shelf, kiosk->story);
    if (starts_again)
        bookmarks_drop(&kiosk->bookmarks, story);
    const bool goes_on = bookmarks_has(&kiosk->bookmarks, story);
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
        .language = story->language,
        .opening = goes_on ? NULL : story->opening,
        .suggestions = goes_on ? NULL : story->suggestions,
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
    keeper_apply_volume(&kiosk->keeper);
    count(kiosk, story, (struct play_stats){ .plays = 1 });
    visit_go(kiosk, PAGE_PLAY);
    bookmarks_resume(&kiosk->bookmarks, story, player_session(kiosk->play.player));
}

static void forget_visitor(struct kiosk *kiosk)
{
    visit_count_end(kiosk);
    data_folder_forget_visitor(kiosk->data);
    dialogs_open(&kiosk->dialogs, DIALOG_NONE);
    keeper_close(&kiosk->keeper);
    stop_asking(kiosk);
    compositor_set_reader_prefs(&kiosk->compositor, (struct reader_prefs){ 0 });
    kiosk->has_played = false;
    kiosk->shelf_page.section = kiosk->place = kiosk->story = 0;
    language_form_reset(kiosk->chosen);
    visit_go(kiosk, PAGE_ATTRACT);
}

/* The pages go round, so that neither button is ever dead. */
static void turn_page(struct kiosk *kiosk, bool forward)
{
    const struct shelf_page page = kiosk->shelf_page;
    const size_t count = shelf_item_count(kiosk->shelf, page.section);
    if (count <= page.capacity)
        return;
    if (forward)
        kiosk->place = page.first + page.capacity < count ? page.first + page.capacity : 0;
    else
        kiosk->place = (page.first > 0 ? page.first : count) - 1;
    show_page(kiosk, compositor_focused_value(&kiosk->compositor, LAYER_PAGE));
}

static void choose_item(struct kiosk *kiosk, size_t place)
{
    const struct shelf_item item = shelf_item(kiosk->shelf, kiosk->shelf_page.section, place);
    kiosk->place = item.section > 0 ? 0 : place;
    kiosk->story = item.story;
    if (item.section > 0)
        kiosk->shelf_page.section = item.section;
    visit_go(kiosk, item.section > 0 ? PAGE_SHELF : PAGE_STORY);
}

/* To the front page that has the section. */
static void leave_section(struct kiosk *kiosk)
{
    const size_t count = shelf_item_count(kiosk->shelf, 0);
    kiosk->place = 0;
    while (kiosk->place < count &&
           shelf_item(kiosk->shelf, 0, kiosk->place).section != kiosk->shelf_page.section)
        kiosk->place++;
    kiosk->shelf_page.section = 0;
    visit_go(kiosk, PAGE_SHELF);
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
        choose_item(kiosk, kiosk->shelf_page.first + (size_t)action.detail);
        break;
    case DO_SHELF_CHOICE:
        leave_section(kiosk);
        break;
    case DO_FIRST_STEP:
        show_first_step(kiosk, action.detail);
        break;
    case DO_LANGUAGE:
        if (language_form_handle(&kiosk->compositor, kiosk->chosen, action.detail))
            visit_show(kiosk);
        break;
    case DO_CREDITS:
        dialogs_tell(&kiosk->dialogs, tr("Credits"), kiosk->look.credits);
        break;
    case DO_PLAY:
        start_story(kiosk, action.detail == PLAY_STARTS_AGAIN);
        break;
    case DO_STAY:
        stop_asking(kiosk);
        break;
    case DO_FINISH:
        forget_visitor(kiosk);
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
    kiosk->idle = kiosk->asks_if_there ? (int64_t)kiosk->chosen->idle_seconds * SECOND : 0;
}

static bool is_vacant(const struct kiosk *kiosk)
{
    return kiosk->page == PAGE_ATTRACT && kiosk->keeper.screen == KEEPER_SCREEN_NONE &&
           kiosk->compositor.reader_prefs.zoom == 0 &&
           !kiosk->compositor.reader_prefs.high_contrast &&
           !kiosk->compositor.reader_prefs.reads_aloud &&
           !compositor_is_modal(&kiosk->compositor) && language_form_is_reset(kiosk->chosen);
}

/* Someone who has only browsed has nothing to lose, and is not asked. */
static void watch_for_absence(struct kiosk *kiosk)
{
    if (is_vacant(kiosk) || kiosk->idle < (int64_t)kiosk->chosen->idle_seconds * SECOND)
        return;
    if (!kiosk->has_played || time_to_forget(kiosk) <= 0)
        forget_visitor(kiosk);
    else if (!kiosk->asks_if_there || kiosk->compositor.pointer_owner == OWNER_NONE)
        ask_if_there(kiosk); /* A new form would lose the finger that is on it. */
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
    kiosk->age += milliseconds;
    kiosk->idle += milliseconds;
    keeper_pass_time(&kiosk->keeper, milliseconds);
    if (kiosk->keeper.screen != KEEPER_SCREEN_NONE)
        stop_asking(kiosk);
    if (kiosk->age / SECOND == before / SECOND)
        return;
    watch_for_absence(kiosk);
    screen_sleep_pass_time(&kiosk->sleep, (int)(kiosk->age / SECOND - before / SECOND) * SECOND,
                           !is_vacant(kiosk));
    watch_folder(kiosk, !kiosk->sleep.is_asleep &&
                            kiosk->age / ATTRACT_CHANGE_MS != before / ATTRACT_CHANGE_MS);
}
