#include "frontends/fb/kiosk/keeper/keeper.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/translation.h"
#include "frontends/common/sound/loudspeaker.h"
#include "frontends/fb/kiosk/keeper/keeper_forms.h"

enum { SECOND = 1000, HOLD_MS = 5 * SECOND, TARGET_MS = 30 * SECOND, KEEP_MS = 15 * SECOND };
enum { VOLUME_STEP = 10 };

static const struct preferences *preferences_of(const struct keeper *keeper)
{
    return keeper->compositor->preferences;
}

static int volume_of(const struct keeper *keeper)
{
    return keeper->adjustments.volume.given ? keeper->adjustments.volume.value
                                            : settings_volume(preferences_of(keeper));
}

static void fill(struct keeper *keeper, struct form *form)
{
    const bool has_sound = preferences_of(keeper)->sound != CHOICE_NO;
    switch (keeper->screen) {
    case KEEPER_SCREEN_PIN:
        keeper_form_pin(form, keeper->pin.length, pin_remark(&keeper->pin));
        break;
    case KEEPER_SCREEN_MENU:
        keeper_form_menu(form, has_sound ? volume_of(keeper) : -1, keeper->remark);
        break;
    case KEEPER_SCREEN_COUNTS:
        keeper->counts_shown =
            keeper_form_counts(form, &keeper->counts, keeper->counts_kind, keeper->first_count);
        break;
    case KEEPER_SCREEN_TARGET:
        keeper_form_target(form, keeper->calibration.touched, keeper->is_second_try);
        break;
    default:
        keeper_form_keep_calibration(form, (int)((KEEP_MS - keeper->shown_for - 1) / SECOND) + 1);
        break;
    }
}

static void show(struct keeper *keeper, enum keeper_screen screen)
{
    static const char *const names[] = {
        [KEEPER_SCREEN_PIN] = "pin",       [KEEPER_SCREEN_MENU] = "keeper",
        [KEEPER_SCREEN_COUNTS] = "counts", [KEEPER_SCREEN_TARGET] = "target",
        [KEEPER_SCREEN_KEEP] = "keep",
    };
    const bool is_new = screen != keeper->screen;
    const int focused = is_new ? 0 : compositor_focused_value(keeper->compositor, LAYER_ALERT);
    keeper->screen = screen;
    if (is_new)
        keeper->shown_for = 0;
    struct form *form = compositor_begin(keeper->compositor, LAYER_ALERT, names[screen]);
    fill(keeper, form);
    compositor_show_again(keeper->compositor, form, focused);
}

void keeper_rebuild(struct keeper *keeper)
{
    if (keeper->screen != KEEPER_SCREEN_NONE)
        show(keeper, keeper->screen);
}

/* ---- Volume and calibration */

static void keep_adjustments(struct keeper *keeper, const char *remark)
{
    keeper->remark = data_folder_keep_adjustments(keeper->data, &keeper->adjustments)
                         ? remark
                         : tr("That could not be saved, so it lasts only until a restart.");
}

static struct speaker *story_speaker(const struct keeper *keeper)
{
    return keeper->compositor->player ? player_speaker(keeper->compositor->player) : NULL;
}

void keeper_apply_volume(const struct keeper *keeper)
{
    if (keeper->adjustments.volume.given)
        loudspeaker_set_volume(story_speaker(keeper), keeper->adjustments.volume.value);
}

/* A sound card may serve only one process, so the bleep is by the story's speaker if it has one. */
static void change_volume(struct keeper *keeper, int change)
{
    const int volume = clamp(volume_of(keeper) + change, 0, 100);
    keeper->adjustments.volume = (struct chosen_number){ true, volume };
    if (!story_speaker(keeper) && !keeper->speaker)
        keeper->speaker = loudspeaker_new(volume);
    struct speaker *speaker = keeper->speaker ? keeper->speaker : story_speaker(keeper);
    loudspeaker_set_volume(speaker, volume);
    const struct sound bleep = { .number = ZM_HIGH_BLEEP, .kind = SOUND_BLEEP };
    const struct zm_cue cue = { ZM_HIGH_BLEEP, ZM_LOUDEST, .plays = 1 };
    const bool heard =
        speaker && speaker->play(speaker, &bleep, cue, ZM_IGNORE_ERROR) == SPEAKER_PLAYS;
    keep_adjustments(keeper,
                     heard ? tr("A bleep shows the volume.") : tr("No sound device was found."));
}

/* The latest of these that has been given is the one in use. */
static void set_trial_matrix(struct keeper *keeper, struct chosen_matrix on_trial)
{
    keeper->on_trial = on_trial;
    const struct chosen_matrix chosen = on_trial.given ? on_trial
                                        : keeper->adjustments.touch_matrix.given
                                            ? keeper->adjustments.touch_matrix
                                            : preferences_of(keeper)->touch_matrix;
    struct touch_matrix matrix;
    memcpy(matrix.m, chosen.terms, sizeof matrix.m);
    keeper->devices->set_touch_matrix(keeper->devices, chosen.given ? &matrix : NULL);
}

static void drop_calibration(struct keeper *keeper)
{
    set_trial_matrix(keeper, (struct chosen_matrix){ 0 });
}

static void keep_calibration(struct keeper *keeper)
{
    keeper->adjustments.touch_matrix = keeper->on_trial;
    keeper->on_trial.given = false;
    keep_adjustments(keeper, tr("The calibration is kept."));
}

static void start_calibration(struct keeper *keeper, bool is_second_try)
{
    keeper->calibration = (struct calibration){ 0 };
    keeper->is_second_try = is_second_try;
    show(keeper, KEEPER_SCREEN_TARGET);
}

/* Someone who has not given the PIN can have the new matrix only in order to give it. */
static void touch_target(struct keeper *keeper, const struct event *event)
{
    if (!calibration_take(&keeper->calibration, event))
        return;
    keeper->shown_for = 0;
    if (keeper->calibration.touched < CALIBRATION_TARGETS) {
        keeper_rebuild(keeper);
        return;
    }
    set_trial_matrix(
        keeper, calibration_fit(&keeper->calibration, keeper->devices->rotation(keeper->devices)));
    if (keeper->on_trial.given)
        show(keeper, keeper->has_given_pin ? KEEPER_SCREEN_KEEP : KEEPER_SCREEN_PIN);
    else
        start_calibration(keeper, true);
}

/* ---- Counts */

static int by_plays(const void *a, const void *b)
{
    const struct play_stats *first = a, *second = b;
    return first->plays != second->plays ? (first->plays < second->plays ? 1 : -1)
                                         : strcmp(first->name, second->name);
}

/* Days are in the order that they came, whatever a spreadsheet has made of their dates. */
static void show_counts(struct keeper *keeper, enum stats_kind kind)
{
    struct play_stats_list old = keeper->counts;
    const struct play_stats_list list = data_folder_read_counts(keeper->data, kind);
    for (size_t i = 0; i < list.count / 2; i++) {
        const struct play_stats early = list.rows[i];
        list.rows[i] = list.rows[list.count - 1 - i];
        list.rows[list.count - 1 - i] = early;
    }
    if (kind == STATS_BY_STORY && list.count > 0)
        qsort(list.rows, list.count, sizeof *list.rows, by_plays);
    keeper->counts = list;
    keeper->counts_kind = kind;
    keeper->first_count = 0;
    show(keeper, KEEPER_SCREEN_COUNTS);
    play_stats_release(&old);
}

static void show_more_counts(struct keeper *keeper)
{
    const size_t next = keeper->first_count + keeper->counts_shown;
    keeper->first_count = next < keeper->counts.count ? next : 0;
    keeper_rebuild(keeper);
}

/* ---- Coming and going */

void keeper_init(struct keeper *keeper, struct compositor *compositor, struct data_folder *data,
                 struct kiosk_devices *devices)
{
    *keeper = (struct keeper){ compositor, data, devices,
                               .adjustments = data_folder_read_adjustments(data) };
    drop_calibration(keeper);
}

void keeper_close(struct keeper *keeper)
{
    if (keeper->screen == KEEPER_SCREEN_NONE)
        return;
    compositor_hide(keeper->compositor, LAYER_ALERT);
    keeper->screen = KEEPER_SCREEN_NONE;
    keeper->has_given_pin = false;
    pin_clear(&keeper->pin);
    drop_calibration(keeper);
    play_stats_release(&keeper->counts);
    loudspeaker_free(keeper->speaker);
    keeper->speaker = NULL;
}

static void go_back(struct keeper *keeper)
{
    if (!keeper->has_given_pin) {
        keeper_close(keeper);
        return;
    }
    drop_calibration(keeper);
    show(keeper, KEEPER_SCREEN_MENU);
}

static void press_pin_key(struct keeper *keeper, uint32_t key)
{
    if (key == PRESS_ESCAPE) {
        keeper_close(keeper);
        return;
    }
    keeper->has_given_pin = pin_press(&keeper->pin, key, preferences_of(keeper)->kiosk.pin);
    keeper->remark = tr("Restart reads the settings again. Leave gives the console back.");
    if (keeper->has_given_pin && keeper->on_trial.given)
        keep_calibration(keeper);
    show(keeper, keeper->has_given_pin ? KEEPER_SCREEN_MENU : KEEPER_SCREEN_PIN);
}

static void handle_action(struct keeper *keeper, enum keeper_action action)
{
    switch (action) {
    case KEEPER_CLOSE:
        keeper_close(keeper);
        break;
    case KEEPER_KEEP_CALIBRATION:
        keep_calibration(keeper);
        go_back(keeper);
        break;
    case KEEPER_BACK:
        go_back(keeper);
        break;
    case KEEPER_QUIETER:
    case KEEPER_LOUDER:
        change_volume(keeper, action == KEEPER_LOUDER ? VOLUME_STEP : -VOLUME_STEP);
        keeper_rebuild(keeper);
        break;
    case KEEPER_CALIBRATE:
        start_calibration(keeper, false);
        break;
    case KEEPER_COUNT_DAYS:
    case KEEPER_COUNT_STORIES:
        show_counts(keeper, action == KEEPER_COUNT_DAYS ? STATS_BY_DAY : STATS_BY_STORY);
        break;
    case KEEPER_MORE_COUNTS:
        show_more_counts(keeper);
        break;
    case KEEPER_RESTART:
    case KEEPER_LEAVE:
        keeper->ending = action == KEEPER_RESTART ? KIOSK_RESTARTS : KIOSK_LEAVES;
        break;
    }
}

/* Palms rest at the bottom, so only the top corners count. They are large, and there are two, so
 * that some corner of the glass still leads to one if the panel is offset, mirrored or turned. */
static void watch_for_hold(struct keeper *keeper, const struct event *event)
{
    const struct panel_size size = keeper->compositor->size;
    const bool in_corner = event->y < size.height / 4 &&
                           (event->x < size.width / 4 || event->x >= size.width - size.width / 4);
    const bool strayed = hypot(event->x - keeper->hold.x, event->y - keeper->hold.y) >
                         FINGER * keeper->compositor->scale;
    if (event->kind == EVENT_DOWN && in_corner && !keeper->has_given_pin) {
        keeper->hold = *event;
        keeper->held_for = 0;
    } else if (event->kind != EVENT_MOVE || strayed) {
        keeper->hold.kind = EVENT_NONE;
    }
}

static void take_on_form(struct keeper *keeper, const struct event *event)
{
    const struct desk_event result = compositor_take(keeper->compositor, event);
    const struct ui_action action = ui_action_of(result.kind == DESK_CLICKED ? result.value : 0);
    if (action.kind == DO_PIN_KEY)
        press_pin_key(keeper, (uint32_t)action.detail);
    else if (action.kind == DO_KEEPER)
        handle_action(keeper, (enum keeper_action)action.detail);
}

bool keeper_take(struct keeper *keeper, const struct event *event)
{
    const struct kiosk_preferences *chosen = &preferences_of(keeper)->kiosk;
    const bool is_key = event->kind == EVENT_KEY;
    if (!chosen->pin)
        return false;
    watch_for_hold(keeper, event);
    if (keeper->screen == KEEPER_SCREEN_NONE && !(is_key && event->key == chosen->exit_key))
        return false;

    if (keeper->screen == KEEPER_SCREEN_NONE)
        show(keeper, KEEPER_SCREEN_PIN);
    else if (keeper->screen == KEEPER_SCREEN_PIN && is_key)
        press_pin_key(keeper, event->key);
    else if (keeper->screen != KEEPER_SCREEN_TARGET)
        take_on_form(keeper, event);
    else if (is_key || (event->kind == EVENT_DOWN && !event->is_touch))
        go_back(keeper);
    else
        touch_target(keeper, event);
    return true;
}

/* A hold opens the PIN pad. If that cannot be touched, because the panel has never been calibrated,
 * holding on for as long again starts a calibration. */
static void count_hold(struct keeper *keeper, int milliseconds)
{
    keeper->held_for += milliseconds;
    if (keeper->hold.kind != EVENT_DOWN || keeper->held_for < HOLD_MS)
        return;
    keeper->held_for = 0;
    struct event lifted = keeper->hold; /* Whatever is under the finger is no longer pressed. */
    lifted.kind = EVENT_CANCEL;
    compositor_take(keeper->compositor, &lifted);
    if (keeper->screen == KEEPER_SCREEN_NONE) {
        show(keeper, KEEPER_SCREEN_PIN);
        return;
    }
    keeper->hold.kind = EVENT_NONE;
    if (keeper->screen == KEEPER_SCREEN_PIN && keeper->hold.is_touch)
        start_calibration(keeper, false);
}

void keeper_pass_time(struct keeper *keeper, int milliseconds)
{
    const bool was_barred = keeper->pin.barred > 0;
    const int64_t seconds_before = keeper->shown_for / SECOND;
    keeper->shown_for += milliseconds;
    pin_pass_time(&keeper->pin, milliseconds);

    /* A new form would lose the finger that is on it. */
    const bool counts_down = keeper->screen == KEEPER_SCREEN_KEEP &&
                             keeper->shown_for / SECOND != seconds_before &&
                             keeper->compositor->pointer_owner == OWNER_NONE;
    if ((keeper->screen == KEEPER_SCREEN_TARGET && keeper->shown_for >= TARGET_MS) ||
        (keeper->screen == KEEPER_SCREEN_KEEP && keeper->shown_for >= KEEP_MS))
        go_back(keeper);
    else if (counts_down || (was_barred && keeper->pin.barred == 0))
        keeper_rebuild(keeper);
    count_hold(keeper, milliseconds);
}
