/* The keeper's screens, over whatever a visitor had: the PIN pad, and behind it the volume, the
 * counts, calibration, and the two ways out. */
#pragma once

#include "frontends/fb/kiosk/keeper/calibration.h"
#include "frontends/fb/kiosk/keeper/pin.h"
#include "frontends/fb/kiosk/kiosk.h"
#include "frontends/fb/kiosk/shelf/data_folder.h"

enum keeper_screen {
    KEEPER_SCREEN_NONE,
    KEEPER_SCREEN_PIN,
    KEEPER_SCREEN_MENU,
    KEEPER_SCREEN_COUNTS,
    KEEPER_SCREEN_TARGET,
    KEEPER_SCREEN_KEEP,
};

/* Others may read it, and only keeper.c writes. Its screens are in LAYER_ALERT. */
struct keeper {
    struct compositor *compositor;
    struct data_folder *data;
    struct kiosk_devices *devices;
    enum kiosk_ending ending;

    enum keeper_screen screen;
    int64_t shown_for; /* Milliseconds since that screen was opened, or its target moved. */
    struct pin pin;
    bool has_given_pin;
    const char *remark; /* For the menu. */

    struct event hold; /* The EVENT_DOWN of a finger that is resting in a corner. */
    int64_t held_for;

    struct panel_adjustments adjustments;
    struct speaker *speaker; /* For trying the volume when no story has one. */

    struct calibration calibration;
    bool is_second_try;
    struct chosen_matrix on_trial; /* In use, but not yet kept. */

    struct play_stats_list counts;
    enum stats_kind counts_kind;
    size_t first_count, counts_shown;
};

/* Borrows all three, and puts the kept calibration to use. End with keeper_close(). */
void keeper_init(struct keeper *keeper, struct compositor *compositor, struct data_folder *data,
                 struct kiosk_devices *devices);

/* Hides any of its screens, and drops a calibration that has not been kept. */
void keeper_close(struct keeper *keeper);
void keeper_rebuild(struct keeper *keeper);

/* Gives the volume that was set on the panel to a story that has just been opened. */
void keeper_apply_volume(const struct keeper *keeper);

/* It must see every event, to notice the exit key or a hold. Returns whether the event was its. */
bool keeper_take(struct keeper *keeper, const struct event *event);
void keeper_pass_time(struct keeper *keeper, int milliseconds);
