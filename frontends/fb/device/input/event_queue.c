#include "frontends/fb/device/input/event_queue.h"

#include <unicode/utf8.h>

static struct event *newest(struct event_queue *queue)
{
    return &queue->ring[(queue->first + queue->count - 1) % QUEUE_CAPACITY];
}

void event_queue_push(struct event_queue *queue, struct event event)
{
    if (event.kind == EVENT_NONE)
        return;
    if (queue->count == QUEUE_CAPACITY)
        event_queue_take(queue);
    if (event.kind != EVENT_MOVE || queue->count == 0 || newest(queue)->kind != EVENT_MOVE)
        queue->count++;
    *newest(queue) = event;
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
    return event;
}
