/* Every keyboard and pointing device in a folder, as they come and go. */
#ifndef FRONTENDS_FB_DEVICE_INPUT_INPUT_DEVICES_H
#define FRONTENDS_FB_DEVICE_INPUT_INPUT_DEVICES_H

#include "frontends/fb/device/input/cursor.h"
#include "frontends/fb/device/input/event_queue.h"

struct devices;

/* Borrows `folder` and `events`. Having no devices is not an error, since one may be plugged in
 * later, but being allowed none is. Returns NULL with the cause and the remedy. */
struct devices *devices_open(const char *folder, struct cursor cursor, struct event_queue *events,
                             struct zm_error *err);

/* Waits a little for held keys to come up, so that they do not repeat into the shell. */
void devices_close(struct devices *devices);

/* Input is thrown away, and left to the console, except while listening. */
void devices_listen(struct devices *devices, bool listening);

/* Becomes readable when there is work for devices_read(). */
int devices_fd(const struct devices *devices);

/* Queues what has happened. Returns the number of a console that was asked for, or 0. */
int devices_read(struct devices *devices);

#endif
