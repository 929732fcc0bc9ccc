/* A pointing device that exists only as the events fed to it. The display is 200 by 100, and every
 * absolute axis runs from 1000 to 1999. */
#pragma once

#include "frontends/fb/device/input/pointer_device.h"
#include "tests/frontends/fb/device/input/event_text.h"

struct pointer_change {
    int type, code, value;
};

enum { CHANGE_END = -1, CHANGE_WAIT = EV_CNT };

/* clang-format off */
#define ABS(axis, value) { EV_ABS, ABS_##axis, value }
#define REL(axis, value) { EV_REL, REL_##axis, value }
#define BUTTON(name, value) { EV_KEY, BTN_##name, value }
#define REPORT { EV_SYN, SYN_REPORT, 0 }
#define WAIT(milliseconds) { CHANGE_WAIT, 0, milliseconds }
#define LIST(...) (const struct pointer_change[]){ __VA_ARGS__, { CHANGE_END, 0, 0 } }
/* clang-format on */

extern struct pointer_device fed_pointer;
extern struct pointer_target fed_target;

/* The values are where its axes start. */
void fed_plug_in(enum rotation rotation, const struct pointer_change *abilities);
void fed_change(const struct pointer_change *changes);

#define assert_gives(changes, wanted)                       \
    do {                                                    \
        fed_change(changes);                                \
        ck_assert_str_eq(spell(fed_target.events), wanted); \
    } while (0)
