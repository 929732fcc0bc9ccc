/* Puts touches that overlap into single file, since the player knows of only one pointer.
 *
 * The oldest touch has the cursor, and the others wait, even after they have lifted. So two thumbs
 * give their taps in the order that they landed. A touch that stays too long while another wants
 * the cursor is a resting hand: it is cancelled, and presses nothing. */
#pragma once

#include "frontends/fb/device/input/pointer_target.h"

enum {
    MAX_TOUCHES = 64,
    TOUCH_REST_MILLISECONDS = 750, /* Several times as long as a typing thumb stays down. */
};

/* All zeros is an empty one. */
struct touch_order {
    struct ordered_touch {
        int slot; /* -1 once it has lifted. */
        struct raw_place start, farthest, latest;
        struct raw_place anchor; /* Where it was at `moved_at`. */
        int64_t landed_at, moved_at;
        bool has_dragged;
    } touches[MAX_TOUCHES];
    int count;
    bool has_cursor; /* The first touch's EVENT_DOWN has been sent. */
};

/* These record a change, and touch_order_settle() acts on it. A slot that is not known is ignored.
 */
void touch_order_land(struct touch_order *order, int slot, struct raw_place place, int64_t now);
void touch_order_move(struct touch_order *order, int slot, struct raw_place place, int64_t now);
void touch_order_lift(struct touch_order *order, int slot, const struct pointer_target *target);

/* Forgets a touch that is still down, so that it presses nothing. */
void touch_order_cancel(struct touch_order *order, int slot, const struct pointer_target *target);
void touch_order_cancel_all(struct touch_order *order, const struct pointer_target *target);

void touch_order_settle(struct touch_order *order, const struct pointer_target *target);

/* When touch_order_settle() must be called even if nothing changes, or INT64_MAX. */
int64_t touch_order_deadline(const struct touch_order *order);
