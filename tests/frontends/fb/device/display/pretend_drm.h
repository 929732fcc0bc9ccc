/* Stands in for libdrm and the kernel. A card is a plain file under ./dev/dri, which also holds its
 * buffers. A test changes the fields as the hardware would. */
#pragma once

#include <stdbool.h>
#include <sys/types.h>
#include <xf86drmMode.h>

enum { MAX_PRETEND_CONNECTORS = 4, MAX_PRETEND_MODES = 4, MAX_PRETEND_BUFFERS = 2 };

struct pretend_connector {
    uint32_t type;
    drmModeConnection connection;
    drmModeModeInfo modes[MAX_PRETEND_MODES]; /* Up to the first with no width. */
    uint32_t width_mm;
    uint64_t orientation, link_status, non_desktop, dpms;
};

struct pretend_card {
    const char *driver;
    struct pretend_connector connectors[MAX_PRETEND_CONNECTORS];
    int connector_count; /* With none it only renders. */
    uint64_t plane_rotation;
    bool is_gone, has_other_master, counts_refreshes, takes_damage, refuses_flips;
    int widest_mode, widest_buffer; /* 0 for no limit. */

    /* What the program has done. */
    const struct pretend_connector *lit;
    int mode_sets, flips, damaged_pixels;
    bool flip_is_done; /* The test sets this, as the screen's refresh. */

    ino_t file;
    uint32_t scanned, queued; /* Buffers, which count from 1. */
    void *flip_data;
    bool has_buffer[MAX_PRETEND_BUFFERS + 1];
};

/* They are card0, card1 and so on. */
struct pretend_card *pretend_card_add(void);

/* It is connected, and has one mode. */
struct pretend_connector *pretend_connector_add(struct pretend_card *card, uint32_t type, int width,
                                                int height);

/* Of the top row of the buffer that is on the screen. */
uint32_t pretend_card_pixel(const struct pretend_card *card, int x);

/* A framebuffer of 32x16, which may be card0's own. */
void pretend_framebuffer_add(bool belongs_to_card);
