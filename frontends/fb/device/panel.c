#include "frontends/fb/device/panel.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/signals.h"
#include "frontends/fb/device/console_devices.h"
#include "frontends/fb/device/display/sdl_window.h"

struct panel {
    /* It has one or the other. */
    struct display *window;
    struct console_devices *devices;

    enum rotation window_rotation;
    bool locked, asleep, has_woken;
};

#ifdef HAVE_SDL
static bool is_set(const char *variable)
{
    const char *value = getenv(variable);
    return value && *value;
}

static bool wants_window(const char *wanted)
{
    const bool on_desktop = is_set("DISPLAY") || is_set("WAYLAND_DISPLAY");
    return strcmp(wanted, "window") == 0 || (strcmp(wanted, "auto") == 0 && on_desktop);
}
#endif

static bool watch_signals(struct zm_error *err)
{
    return signals_watch_endings() || zm_fail(err, "cannot watch for signals: %s", strerror(errno));
}

static bool open_parts(struct panel *panel, struct panel_setup setup, struct zm_error *err)
{
    setup.display = setup.display ? setup.display : "auto";
#ifdef HAVE_SDL
    if (wants_window(setup.display)) {
        panel->window = sdl_window_open(setup.title, setup.rotation, err);
        return panel->window != NULL;
    }
#endif
    panel->devices = console_devices_open(&setup, err);
    return panel->devices != NULL;
}

struct panel *panel_open(const struct panel_setup *setup, struct zm_error *err)
{
    struct panel *panel = zm_allocate(sizeof *panel, err);
    if (!panel)
        return NULL;
    panel->window_rotation = setup->rotation;
    panel->locked = setup->locked;
    if (watch_signals(err) && open_parts(panel, *setup, err))
        return panel;
    panel_close(panel);
    return NULL;
}

void panel_close(struct panel *panel)
{
    if (!panel)
        return;
    console_devices_close(panel->devices);
    display_close(panel->window);
    free(panel);
}

struct panel_size panel_size(const struct panel *panel)
{
    const struct display *d = panel->window ? panel->window : console_devices_shape(panel->devices);
    if (is_sideways(panel_rotation(panel)))
        return (struct panel_size){ d->height, d->width, d->height_mm, d->width_mm };
    return (struct panel_size){ d->width, d->height, d->width_mm, d->height_mm };
}

enum rotation panel_rotation(const struct panel *panel)
{
    return panel->window ? panel->window_rotation : console_devices_rotation(panel->devices);
}

void panel_set_asleep(struct panel *panel, bool asleep)
{
    if (asleep == panel->asleep)
        return;
    panel->asleep = asleep;
    panel->has_woken = !asleep;
    if (panel->devices)
        console_devices_set_asleep(panel->devices, asleep);
    else if (asleep)
        display_blacken(panel->window);
}

void panel_set_touch_matrix(struct panel *panel, const struct touch_matrix *matrix)
{
    if (panel->devices)
        console_devices_set_touch_matrix(panel->devices, matrix);
}

bool panel_present(struct panel *panel, pixman_image_t *picture, pixman_region32_t *damage)
{
    if (panel->devices)
        return console_devices_present(panel->devices, picture, damage);
    if (!panel->asleep)
        display_present(panel->window, picture, panel->window_rotation, damage);
    return true;
}

bool panel_is_healthy(const struct panel *panel)
{
    return panel->window || console_devices_are_healthy(panel->devices);
}

const struct zm_error *panel_failure(const struct panel *panel)
{
    return panel->window ? NULL : console_devices_failure(panel->devices);
}

static struct event next_event(struct panel *panel, int milliseconds)
{
#ifdef HAVE_SDL
    if (panel->window) {
        const struct event event = sdl_window_wait(panel->window, milliseconds);
        if (event.kind == EVENT_EXPOSED && panel->asleep)
            display_blacken(panel->window);
        return event;
    }
#endif
    return console_devices_wait(panel->devices, milliseconds);
}

struct event panel_wait(struct panel *panel, int milliseconds)
{
    if (panel->has_woken) {
        panel->has_woken = false;
        return (struct event){ .kind = EVENT_EXPOSED };
    }
    const struct event event = next_event(panel, milliseconds);
    const bool quits_by_key = event.kind == EVENT_QUIT && event.key;
    return panel->locked && quits_by_key ? (struct event){ .kind = EVENT_NONE } : event;
}
