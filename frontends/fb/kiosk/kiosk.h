/* A shelf of stories for the public: it attracts a visitor, lets them play, and forgets them.
 * It is done only when the keeper says so. */
#pragma once

#include "frontends/fb/kiosk/kiosk_devices.h"
#include "frontends/fb/player/app.h"
#include "frontends/fb/player/compositor.h"

struct kiosk;

/* All that it points to is borrowed. */
struct kiosk_setup {
    const char *folder;
    const struct preferences *preferences;
    bool seeded;
    uint32_t seed;

    /* Loads the settings for one story. With NULL, every story has `preferences`. */
    void (*load_settings)(void *context, struct settings *settings, const struct story_file *file);
    void *context;

    struct kiosk_devices *devices; /* NULL for the system's clock and no hardware. */
};

/* Returns NULL on failure. */
struct kiosk *kiosk_new(const struct kiosk_setup *setup, struct panel_size size,
                        struct zm_error *err);
void kiosk_free(struct kiosk *kiosk); /* Accepts NULL. */

struct app *kiosk_app(struct kiosk *kiosk);

/* What the keeper has asked for. */
enum kiosk_ending { KIOSK_GOES_ON, KIOSK_LEAVES, KIOSK_RESTARTS };
enum kiosk_ending kiosk_ending(const struct kiosk *kiosk);
