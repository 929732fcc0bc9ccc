#include "frontends/fb/device/input/touch_order.h"

#include <math.h>
#include <string.h>

/* A touch that stays within this part of the panel is still. */
static const double tremble = 0.03;

static double distance(struct raw_place a, struct raw_place b)
{
    return hypot(a.x - b.x, a.y - b.y);
}

static struct ordered_touch *find(struct touch_order *order, int slot)
{
    for (int i = 0; i < order->count; i++)
        if (order->touches[i].slot == slot)
            return &order->touches[i];
    return NULL;
}

static void send_at(const struct pointer_target *target, enum event_kind kind,
                    struct raw_place place)
{
    const struct cursor before = *target->cursor;
    pointer_target_place(target, place);
    if (kind != EVENT_MOVE || target->cursor->x != before.x || target->cursor->y != before.y)
        pointer_target_send(target, kind, false, &place);
}

/* `ending` is sent if the touch has the cursor. */
static void finish(struct touch_order *order, struct ordered_touch *touch, enum event_kind ending,
                   const struct pointer_target *target)
{
    if (touch == order->touches && order->has_cursor) {
        send_at(target, ending, touch->latest);
        order->has_cursor = false;
    }
    order->count--;
    memmove(touch, touch + 1, (size_t)(order->touches + order->count - touch) * sizeof *touch);
}

void touch_order_land(struct touch_order *order, int slot, struct raw_place place, int64_t now)
{
    if (order->count < MAX_TOUCHES)
        order->touches[order->count++] =
            (struct ordered_touch){ slot, place, place, place, place, now, now, false };
}

void touch_order_move(struct touch_order *order, int slot, struct raw_place place, int64_t now)
{
    struct ordered_touch *touch = find(order, slot);
    if (!touch)
        return;
    touch->latest = place;
    if (distance(place, touch->start) > distance(touch->farthest, touch->start))
        touch->farthest = place;
    if (distance(place, touch->anchor) > tremble) {
        touch->anchor = place;
        touch->moved_at = now;
        touch->has_dragged = true;
    }
}

static bool is_resting(const struct ordered_touch *touch, int64_t now)
{
    return touch->slot >= 0 && now - touch->moved_at >= TOUCH_REST_MILLISECONDS;
}

void touch_order_lift(struct touch_order *order, int slot, const struct pointer_target *target)
{
    struct ordered_touch *touch = find(order, slot);
    if (touch && touch != order->touches && is_resting(touch, target->now))
        finish(order, touch, EVENT_CANCEL, target);
    else if (touch)
        touch->slot = -1;
}

void touch_order_cancel(struct touch_order *order, int slot, const struct pointer_target *target)
{
    struct ordered_touch *touch = find(order, slot);
    if (touch)
        finish(order, touch, EVENT_CANCEL, target);
}

void touch_order_cancel_all(struct touch_order *order, const struct pointer_target *target)
{
    while (order->count > 0)
        finish(order, order->touches, EVENT_CANCEL, target);
}

/* When the first touch must give way. One that merely lands beside it may itself be a palm, so it
 * displaces only a touch that was already resting. A drag displaces one that comes to rest. A whole
 * tap displaces even one that moves, since a resting hand can slide. */
int64_t touch_order_deadline(const struct touch_order *order)
{
    const struct ordered_touch *first = order->touches;
    int64_t deadline = INT64_MAX;
    for (const struct ordered_touch *other = first + 1; other < first + order->count; other++) {
        if (other->slot < 0)
            return first->landed_at + TOUCH_REST_MILLISECONDS;
        if (other->has_dragged || is_resting(first, other->landed_at))
            deadline = first->moved_at + TOUCH_REST_MILLISECONDS;
    }
    return deadline;
}

/* A touch that has waited is replayed by way of its farthest point, so that a drag stays a drag. */
static void follow_first(struct touch_order *order, const struct pointer_target *target)
{
    const struct ordered_touch *first = order->touches;
    if (!order->has_cursor) {
        order->has_cursor = true;
        send_at(target, EVENT_DOWN, first->start);
        send_at(target, EVENT_MOVE, first->farthest);
    }
    send_at(target, EVENT_MOVE, first->latest);
}

void touch_order_settle(struct touch_order *order, const struct pointer_target *target)
{
    for (struct ordered_touch *first = order->touches; order->count > 0;) {
        const bool is_displaced = first->slot >= 0 && target->now >= touch_order_deadline(order);
        const bool cannot_start =
            !order->has_cursor && (target->cursor->pressed || is_resting(first, target->now));
        if (is_displaced || cannot_start) {
            finish(order, first, EVENT_CANCEL, target);
            continue;
        }
        follow_first(order, target);
        if (first->slot >= 0)
            return;
        finish(order, first, EVENT_UP, target);
    }
}
