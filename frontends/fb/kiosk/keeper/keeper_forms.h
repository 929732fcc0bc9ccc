/* The records of each of the keeper's screens. */
#pragma once

#include "frontends/fb/kiosk/keeper/calibration.h"
#include "frontends/fb/kiosk/shelf/play_stats.h"
#include "frontends/fb/player/form.h"

/* The detail of a DO_KEEPER action. */
enum keeper_action {
    KEEPER_CLOSE,
    KEEPER_BACK, /* To the menu. */
    KEEPER_QUIETER,
    KEEPER_LOUDER,
    KEEPER_CALIBRATE,
    KEEPER_KEEP_CALIBRATION,
    KEEPER_COUNT_DAYS,
    KEEPER_COUNT_STORIES,
    KEEPER_MORE_COUNTS,
    KEEPER_RESTART,
    KEEPER_LEAVE,
};

void keeper_form_pin(struct form *form, size_t digits, const char *remark);

/* `volume` is in percent, or negative if sound is off. */
void keeper_form_menu(struct form *form, int volume, const char *remark);

/* Borrows the list. Shows it from the row `first`, and returns how many rows fit. */
size_t keeper_form_counts(struct form *form, const struct play_stats_list *list,
                          enum stats_kind kind, size_t first);

void keeper_form_target(struct form *form, int number, bool is_second_try);
void keeper_form_keep_calibration(struct form *form, int seconds_left);
