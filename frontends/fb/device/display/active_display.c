#include "frontends/fb/device/display/active_display.h"

#include <string.h>

#include "frontends/common/base/log.h"
#include "frontends/fb/device/device_node.h"

/* In milliseconds. */
enum {
    /* Failures this short are in the normal course of things: one driver is making way for another,
     * udev has yet to give out a new device, or the last console's program is letting go. */
    SETTLING_TIME = 2000,
    SETTLING_INTERVAL = 200,
    SEARCH_INTERVAL = 2000,
    UNUSABLE_INTERVAL = 30 * 1000, /* Trying every mode makes a screen flash. */
    MAX_FLIP_TIME = 3000,
};

void active_display_explain(const struct active_display *active, struct zm_error *err)
{
    *err = active->failure.err;
    if (active->failure.fault != FAULT_TAKEN)
        return;
    char user[64];
    if (device_node_find_user(active->failure.device, user, sizeof user))
        zm_set_error(err, "%s (it is %s)", active->failure.err.message, user);
    else
        zm_set_error(err, "%s ('sudo fuser -v /dev/dri/card*' names it)",
                     active->failure.err.message);
}

/* Returns false if that was the last thing to be logged. */
static bool is_news(struct active_display *active, const struct zm_error *err)
{
    const bool differs = strcmp(err->message, active->last_logged.message) != 0;
    active->last_logged = *err;
    return differs;
}

static void note_failure(struct active_display *active, bool is_first, int64_t now)
{
    if (is_first)
        active->failed_at = now;
    const bool is_unusable = active->failure.fault == FAULT_UNUSABLE;
    const bool is_settling = !is_unusable && now - active->failed_at < SETTLING_TIME;
    active->due_at = now + (is_settling   ? SETTLING_INTERVAL
                            : is_unusable ? UNUSABLE_INTERVAL
                                          : SEARCH_INTERVAL);
    if (is_settling || !(active->waits || active->has_ever_shown) ||
        !is_news(active, &active->failure.err))
        return;
    struct zm_error err;
    active_display_explain(active, &err);
    log_message("%s", err.message);
    active->has_complained = true;
}

static void note_success(struct active_display *active, const struct zm_error *warning)
{
    const struct display *display = active->display;
    if (is_news(active, warning) && warning->message[0])
        log_message("%s", warning->message);
    else if (active->has_complained)
        log_message("%s: showing at %dx%d", display->path, display->width, display->height);
    active->has_complained = false;
}

bool active_display_open(struct active_display *active, int64_t now)
{
    active->display = display_search_run(&active->search, NULL, &active->failure);
    active->failed_at = active->due_at = now;
    return active->display != NULL;
}

void active_display_release(struct active_display *active)
{
    display_close(active->display);
    active->display = NULL;
    active->is_shown = active->is_wanted = active->has_picture = active->is_flipping = false;
    active->due_at = 0;
}

static bool show(struct active_display *active)
{
    struct display *display = active->display;
    struct display_failure outcome = { 0 };
    active->is_shown = display->driver->show(display, &outcome);
    if (!active->is_shown) {
        active->failure = outcome;
        return false;
    }
    active->failure.fault = FAULT_NONE;
    active->has_ever_shown = true;
    if (active->is_asleep)
        display->driver->set_asleep(display, true);
    note_success(active, &outcome.err);
    return true;
}

/* If the best display turns out to be unusable, the next best gets a turn. */
static bool find_and_show(struct active_display *active, int64_t now)
{
    const bool was_failing = active->failure.fault != FAULT_NONE;
    if (!active->display)
        active->display = display_search_run(&active->search, NULL, &active->failure);
    if (active->display && !show(active) && active->failure.fault == FAULT_UNUSABLE) {
        struct display *unusable = active->display;
        active->display =
            display_search_run(&active->search, unusable->path, &(struct display_failure){ 0 });
        display_close(unusable);
        if (active->display)
            show(active);
    }
    if (active->is_shown) {
        active->due_at = now + SEARCH_INTERVAL;
        return true;
    }
    active_display_release(active);
    note_failure(active, !was_failing, now);
    return false;
}

/* An equal is not better, so plugging in a second monitor does not move the game. */
static bool is_outranked(const struct active_display *active)
{
    struct display *other =
        display_search_run(&active->search, active->display->path, &(struct display_failure){ 0 });
    const bool is_better = other && other->rank > active->display->rank;
    display_close(other);
    return is_better;
}

static void follow_flip(struct active_display *active)
{
    const struct display_driver *driver = active->display->driver;
    active->flip_fd = driver->pending_flip ? driver->pending_flip(active->display) : -1;
    active->is_flipping = active->flip_fd >= 0;
}

static bool is_still_best(struct active_display *active, bool noticed, int64_t now)
{
    struct display *display = active->display;
    follow_flip(active);
    if (active->is_flipping && now - active->flipped_at >= MAX_FLIP_TIME)
        return false;
    if (noticed)
        return display->driver->is_current(display, true) && !is_outranked(active);
    if (!active->polls || now < active->due_at)
        return true;
    active->due_at = now + SEARCH_INTERVAL;
    return display->driver->is_current(display, false);
}

bool active_display_update(struct active_display *active, bool is_wanted, bool noticed, int64_t now)
{
    const bool is_leaving = active->is_wanted && !is_wanted;
    if (is_leaving)
        active->failure.fault = FAULT_NONE;
    if (is_leaving || (active->display && !is_still_best(active, noticed, now)))
        active_display_release(active);
    const bool is_due = active->display || noticed || now >= active->due_at;
    const bool has_arrived = is_wanted && !active->is_shown && is_due && find_and_show(active, now);
    active->is_wanted = is_wanted;
    return has_arrived;
}

int active_display_timeout(const struct active_display *active, int64_t now)
{
    if (!active->is_wanted || (active->is_shown && !active->is_flipping && !active->polls))
        return -1;
    const int64_t due_at =
        active->is_flipping ? active->flipped_at + MAX_FLIP_TIME : active->due_at;
    return due_at > now ? (int)(due_at - now) : 0;
}

int active_display_fd(const struct active_display *active)
{
    return active->is_flipping ? active->flip_fd : -1;
}

bool active_display_present(struct active_display *active, pixman_image_t *picture,
                            enum rotation rotation, pixman_region32_t *damage, int64_t now)
{
    if (!active->is_shown || active->is_asleep)
        return true;
    struct display *display = active->display;
    if (!display->driver->present)
        display_present(display, picture, rotation, damage);
    else if (!display->driver->present(display, picture, rotation, damage))
        return false;
    active->has_picture = true;
    active->flipped_at = now;
    follow_flip(active);
    return true;
}

void active_display_set_asleep(struct active_display *active, bool asleep)
{
    active->is_asleep = asleep;
    active->has_picture = false;
    if (active->is_shown)
        active->display->driver->set_asleep(active->display, asleep);
}

bool active_display_is_healthy(const struct active_display *active)
{
    if (active->is_shown)
        return active->has_picture || active->is_asleep;
    const enum display_fault fault = active->failure.fault;
    const bool is_away = active->has_ever_shown && !active->is_wanted;
    return is_away || fault == FAULT_NO_DEVICE || fault == FAULT_NO_SCREEN;
}
