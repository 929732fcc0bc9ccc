/* Works a kiosk as a visitor does: by what it shows, with events and virtual time. */
#pragma once

#include <string.h>

#include "frontends/fb/kiosk/kiosk.h"
#include "frontends/fb/player/dialogs.h"
#include "tests/support/support.h"

#define UNRULY STORY("kiosk/unruly.z5")
#define COTTAGE STORY("kiosk/cottage.z5")
#define SEVEN_INCH ((struct panel_size){ 800, 480, 154, 86 })
#define THURSDAY_NOON 1798113600 /* 2026-12-24 */
#define KEPT ".local/share/millipoint/kiosk"

extern struct kiosk_rig {
    struct preferences preferences; /* Change these before opening. */
    struct kiosk *kiosk;
    struct app *app;
    struct compositor *compositor;
    enum app_state state;
    bool is_hasty; /* The visitor leaves no time for trials. */

    /* The machine. Its clock is in UTC, and starts at THURSDAY_NOON. */
    struct kiosk_devices devices;
    int64_t now_ms;
    enum rotation rotation;
    bool is_asleep;
    struct touch_matrix matrix;
} rig;

/* A fixture. The folder "stories" starts empty, the PIN is 2468, and the keyboard starts open. */
void rig_prepare(void);
void rig_close(void);

void shelve(const char *story, const char *name);
void rig_open(const char *folder, struct panel_size size);

/* Opens a kiosk that has only this story, and starts it by touch. */
void rig_play(const char *story);

/* Each of these then lets the app run until it waits. */
void give(struct event event);
void press(uint32_t key);
void type(const char *keys);
void tap_at(int x, int y);
void tap_control(struct form *form, const struct desk_control *control);
void tap(const char *label);
void tap_cover(int place);
void wait_seconds(int seconds);

/* By the exit key and the PIN. */
void open_keepers_menu(void);

/* Taps or presses through any MORE or "press a key". */
void read_on(void);

/* Runs the trials, as the loop does while the player thinks. */
void think(void);

/* Ends in the garden, with the lane and the well still unseen. */
void explore_cottage(void);

struct form *top_form(void);
const char *label_of(const struct desk_control *control); /* "" if it has none. */
bool shows(const char *text);
pixman_image_t *picture(void);

/* The lower window and its scrollback, valid until the next call. */
const char *story_text(void);

#define assert_screen(expected) ck_assert_str_eq(top_form()->name, expected)
