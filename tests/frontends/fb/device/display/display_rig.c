#include "tests/frontends/fb/device/display/display_rig.h"

#include <stdio.h>
#include <stdlib.h>

enum { WIDTH = 64 };

struct active_display rig_active;
static int64_t now = 1000;

bool rig_start(const char *wanted)
{
    ck_assert_ptr_nonnull(freopen("log", "w", stderr));
    ck_assert(display_search_parse(&rig_active.search, wanted, ZM_IGNORE_ERROR));
    rig_active.search.root = ".";
    rig_active.waits = true;
    active_display_open(&rig_active, now);
    return rig_pass_time(0);
}

bool rig_notice(void)
{
    return active_display_update(&rig_active, true, true, now);
}

/* It wakes only when asked to, as the event loop does. */
bool rig_pass_time(int milliseconds)
{
    const int64_t end = now + milliseconds;
    bool has_arrived = active_display_update(&rig_active, true, false, now);
    for (int wait; (wait = active_display_timeout(&rig_active, now)) >= 0 && now + wait <= end;) {
        ck_assert_msg(wait > 0, "the loop would spin");
        now += wait;
        has_arrived |= active_display_update(&rig_active, true, false, now);
    }
    now = end;
    return has_arrived;
}

bool rig_paint(int x, int width, uint32_t colour)
{
    static uint32_t row[WIDTH];
    for (int i = x; i < x + width; i++)
        row[i] = colour;
    pixman_image_t *picture = pixman_image_create_bits(PIXMAN_x8r8g8b8, WIDTH, 1, row, sizeof row);
    pixman_region32_t damage;
    pixman_region32_init_rect(&damage, x, 0, (unsigned)width, 1);
    const bool is_taken = active_display_present(&rig_active, picture, ROTATE_0, &damage, now);
    pixman_region32_fini(&damage);
    pixman_image_unref(picture);
    return is_taken;
}

void rig_assert_log(int lines, const char *part)
{
    fflush(stderr);
    char *log = slurp("log", NULL);
    for (const char *c = log; *c; c++)
        lines -= *c == '\n';
    ck_assert_msg(lines == 0, "the log is: %s", log);
    assert_contains(log, part);
    free(log);
}

struct pretend_card *rig_card_with_screen(void)
{
    struct pretend_card *card = pretend_card_add();
    pretend_connector_add(card, HDMI, WIDTH, 32);
    return card;
}
