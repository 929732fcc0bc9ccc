/* A kiosk's state, shared by the files that implement kiosk.h and no others. */
#pragma once

#include "frontends/fb/kiosk/keeper/keeper.h"
#include "frontends/fb/kiosk/kiosk.h"
#include "frontends/fb/kiosk/play_screen.h"
#include "frontends/fb/kiosk/screen_sleep.h"
#include "frontends/fb/kiosk/shelf/bookmarks.h"
#include "frontends/fb/kiosk/shelf/data_folder.h"
#include "frontends/fb/kiosk/shelf_screens.h"

enum { SECOND = 1000 };

enum kiosk_page { PAGE_ATTRACT, PAGE_SHELF, PAGE_STORY, PAGE_PLAY };

struct kiosk {
    struct app app;
    struct kiosk_setup setup;
    const struct kiosk_preferences *chosen;
    struct shelf *shelf;
    struct data_folder *data;
    struct compositor compositor;
    struct dialogs dialogs;
    struct play_screen play;
    struct keeper keeper;
    struct keeper_look look;
    struct screen_sleep sleep;
    struct kiosk_devices clock_only; /* For a setup that has no devices. */

    enum kiosk_page page;
    bool asks_if_there; /* That question and the keeper's screens take turns in LAYER_ALERT. */
    struct shelf_page shelf_page;
    size_t place; /* Among the items of that page's section: the chosen one, or any on the page. */
    size_t story; /* The chosen one. */
    struct bookmarks bookmarks;
    int first_step; /* Of how to play. */

    bool has_played, uses_keys; /* Of this visitor. */
    int swipe_start;            /* Where the finger came down, across the panel. */
    int64_t idle;               /* Milliseconds since they last did anything. */
    int64_t age;                /* Milliseconds since the kiosk started. */
};

/* visit.c */
void visit_show(struct kiosk *kiosk);           /* Builds every form again. */
void visit_follow_dialogs(struct kiosk *kiosk); /* After anything that may open or rebuild one. */
void visit_go(struct kiosk *kiosk, enum kiosk_page page);
void visit_handle_action(struct kiosk *kiosk, struct ui_action action);
void visit_report_failure(struct kiosk *kiosk);
void visit_count_end(struct kiosk *kiosk); /* Stops any story, and counts the visit. */
void visit_note_presence(struct kiosk *kiosk);
void visit_pass_time(struct kiosk *kiosk, int milliseconds);
