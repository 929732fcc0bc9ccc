#include "frontends/fb/device/panel.h"

#include <errno.h>
#include <glob.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/signals.h"
#include "frontends/fb/device/console.h"
#include "frontends/fb/device/console_devices.h"
#include "frontends/fb/device/display/hardware_displays.h"
#include "frontends/fb/device/display/sdl_window.h"

struct panel {
    struct display *display;
    struct console_devices *devices; /* NULL when the display is a window. */
    enum rotation rotation;
    bool locked, asleep, has_woken;
};

struct display_kind {
    const char *name, *devices;
    struct display *(*open)(const char *path, struct zm_error *err);
};

/* In order of preference. */
static const struct display_kind kinds[] = {
#ifdef HAVE_DRM
    { "drm", "/dev/dri/card[0-9]*", drm_display_open },
#endif
    { "fbdev", "/dev/fb[0-9]*", fbdev_display_open },
};

static const char choices[] = "auto, "
#ifdef HAVE_SDL
                              "window, "
#endif
#ifdef HAVE_DRM
                              "drm[:DEVICE], "
#endif
                              "fbdev[:DEVICE]";

enum { KINDS = sizeof kinds / sizeof *kinds };

/* Keeps the first error, which is about the likeliest device. */
static struct display *open_first(const struct display_kind *kind, struct zm_error *first)
{
    struct display *display = NULL;
    glob_t found = { 0 };
    glob(kind->devices, 0, NULL, &found);
    for (size_t i = 0; !display && i < found.gl_pathc; i++) {
        struct zm_error later;
        display = kind->open(found.gl_pathv[i], first->message[0] ? &later : first);
    }
    globfree(&found);
    return display;
}

static struct display *open_any(const struct display_kind *among, size_t count,
                                struct zm_error *err)
{
    struct display *display = NULL;
    err->message[0] = '\0';
    for (size_t i = 0; !display && i < count; i++)
        display = open_first(&among[i], err);
    if (!display && !err->message[0])
        zm_set_error(err,
                     "no %s display found; load the screen's driver, or use --display window on a "
                     "desktop",
                     count == 1 ? among->name : "DRM or fbdev");
    return display;
}

static struct display *open_hardware(const char *wanted, struct zm_error *err)
{
    if (strcmp(wanted, "auto") == 0)
        return open_any(kinds, KINDS, err);

    const size_t length = strcspn(wanted, ":");
    for (const struct display_kind *kind = kinds; kind < kinds + KINDS; kind++) {
        if (strlen(kind->name) != length || strncmp(kind->name, wanted, length) != 0)
            continue;
        const bool names_device = wanted[length] && wanted[length + 1];
        return names_device ? kind->open(wanted + length + 1, err) : open_any(kind, 1, err);
    }
    zm_set_error(err, "no display is called '%s'; this build has %s", wanted, choices);
    return NULL;
}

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

static bool open_parts(struct panel *panel, const struct panel_setup *setup, struct zm_error *err)
{
    const char *wanted = setup->display ? setup->display : "auto";
#ifdef HAVE_SDL
    if (wants_window(wanted)) {
        panel->display = sdl_window_open(setup->title, setup->rotation, err);
        return panel->display != NULL;
    }
#endif
    console_prepare();
    panel->display = open_hardware(wanted, err);
    if (!panel->display)
        return false;
    panel->devices = console_devices_open(panel->display, setup->rotation, setup->locked, err);
    return panel->devices != NULL;
}

struct panel *panel_open(const struct panel_setup *setup, struct zm_error *err)
{
    struct panel *panel = zm_allocate(sizeof *panel, err);
    if (!panel)
        return NULL;
    panel->rotation = setup->rotation;
    panel->locked = setup->locked;
    if (watch_signals(err) && open_parts(panel, setup, err))
        return panel;
    panel_close(panel);
    return NULL;
}

void panel_close(struct panel *panel)
{
    if (!panel)
        return;
    console_devices_close(panel->devices);
    console_leave(); /* In case there were no console devices to do it. */
    display_close(panel->display);
    free(panel);
}

struct panel_size panel_size(const struct panel *panel)
{
    const struct display *d = panel->display;
    if (is_sideways(panel->rotation))
        return (struct panel_size){ d->height, d->width, d->height_mm, d->width_mm };
    return (struct panel_size){ d->width, d->height, d->width_mm, d->height_mm };
}

enum rotation panel_rotation(const struct panel *panel)
{
    return panel->rotation;
}

void panel_set_asleep(struct panel *panel, bool asleep)
{
    if (asleep == panel->asleep)
        return;
    panel->asleep = asleep;
    panel->has_woken = !asleep;
    if (asleep && (!panel->devices || console_devices_claim(panel->devices)))
        display_blacken(panel->display);
}

void panel_set_touch_matrix(struct panel *panel, const struct touch_matrix *matrix)
{
    (void)panel, (void)matrix; /* The input devices take no matrix yet. */
}

void panel_present(struct panel *panel, pixman_image_t *picture, pixman_region32_t *damage)
{
    if ((!panel->devices || console_devices_claim(panel->devices)) && !panel->asleep)
        display_present(panel->display, picture, panel->rotation, damage);
}

static struct event next_event(struct panel *panel, int milliseconds)
{
#ifdef HAVE_SDL
    if (!panel->devices)
        return sdl_window_wait(panel->display, milliseconds);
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
