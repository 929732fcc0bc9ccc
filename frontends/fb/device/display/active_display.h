/* Whichever display is the best just now, if there is any. It is let go when it goes or changes, or
 * when another console is showing, and one is searched for again. Each failure is logged once.
 *
 * It has no clock: `now` is from clock_now(). */
#pragma once

#include "frontends/fb/device/display/display_search.h"

struct active_display {
    struct display_search search;
    bool waits; /* For a first display. Otherwise the lack of one is the caller's to report. */
    bool polls; /* No notices will come, so it must look for itself. */

    /* The rest start as zeros, and are read-only outside active_display.c. */
    struct display *display;        /* NULL when there is none. */
    struct display_failure failure; /* Why not. */
    bool is_wanted, is_shown, is_asleep;
    bool has_picture, has_ever_shown, is_flipping;
    int flip_fd;
    int64_t failed_at, flipped_at, due_at;
    struct zm_error last_logged;
    bool has_complained;
};

/* The first search, which changes nothing on the screen. Returns whether it found a display. */
bool active_display_open(struct active_display *active, int64_t now);

/* Puts the screen back as it was found. The next update that wants a display searches for one. */
void active_display_release(struct active_display *active);

/* Does whatever is due. `is_wanted` is whether our console is showing, and `noticed` is from
 * display_notices_read(). Returns true if the whole picture is needed, perhaps at another size. */
bool active_display_update(struct active_display *active, bool is_wanted, bool noticed,
                           int64_t now);

/* An update is due after this many milliseconds, unless it is -1, or when this descriptor is
 * readable. */
int active_display_timeout(const struct active_display *active, int64_t now);
int active_display_fd(const struct active_display *active);

/* As panel_present(). */
bool active_display_present(struct active_display *active, pixman_image_t *picture,
                            enum rotation rotation, pixman_region32_t *damage, int64_t now);

/* After waking, the whole picture is needed. */
void active_display_set_asleep(struct active_display *active, bool asleep);

/* As panel_is_healthy(). */
bool active_display_is_healthy(const struct active_display *active);

/* The failure as a person should see it. */
void active_display_explain(const struct active_display *active, struct zm_error *err);
