/* Events waiting for the player's loop. All zeros is an empty queue. */
#pragma once

#include "frontends/common/base/event.h"

enum { QUEUE_CAPACITY = 512 };

struct event_queue {
    struct event ring[QUEUE_CAPACITY];
    int first, count;
    struct event last_taken;
};

/* EVENT_NONE is not kept, and a move usually replaces a move just before it. A full queue forgets
 * its oldest event, so that a request to quit always gets in. */
void event_queue_push(struct event_queue *queue, struct event event);

/* A key for each character of some UTF-8. */
void event_queue_push_text(struct event_queue *queue, const char *text);

/* Gives EVENT_NONE when it is empty. */
struct event event_queue_take(struct event_queue *queue);
