#include "frontends/fb/device/input/event_queue.h"

#include <stdlib.h>
#include <unicode/utf8.h>

/* `age` is 0 for the newest. */
static struct event *recent(struct event_queue *queue, int age)
{
    return &queue->ring[(queue->first + queue->count - 1 - age) % QUEUE_CAPACITY];
}

static int distance(const struct event *a, const struct event *b)
{
    return abs(a->x - b->x) + abs(a->y - b->y);
}

/* The point at which a press turned back is kept, or a drag out and home would pass for a tap. */
static bool replaces_newest(struct event_queue *queue, const struct event *event)
{
    if (event->kind != EVENT_MOVE || queue->count == 0 || recent(queue, 0)->kind != EVENT_MOVE)
        return false;
    const struct event *before = queue->count > 1 ? recent(queue, 1) : &queue->last_taken;
    return before->kind != EVENT_DOWN ||
           distance(before, event) >= distance(before, recent(queue, 0));
}

void event_queue_push(struct event_queue *queue, struct event event)
{
    if (event.kind == EVENT_NONE)
        return;
    if (queue->count == QUEUE_CAPACITY)
        event_queue_take(queue);
    if (!replaces_newest(queue, &event))
        queue->count++;
    *recent(queue, 0) = event;
}

void event_queue_push_text(struct event_queue *queue, const char *text)
{
    const uint8_t *bytes = (const uint8_t *)text;
    for (int32_t at = 0; bytes[at];) {
        UChar32 character;
        U8_NEXT_OR_FFFD(bytes, at, -1, character);
        event_queue_push(queue, (struct event){ .kind = EVENT_KEY, .key = (uint32_t)character });
    }
}

struct event event_queue_take(struct event_queue *queue)
{
    if (queue->count == 0)
        return (struct event){ .kind = EVENT_NONE };
    const struct event event = queue->ring[queue->first];
    queue->first = (queue->first + 1) % QUEUE_CAPACITY;
    queue->count--;
    queue->last_taken = event;
    return event;
}
