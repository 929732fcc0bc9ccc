/* Every keyboard and pointing device in a folder, as they come and go. */
#pragma once

#include "frontends/fb/device/input/cursor.h"
#include "frontends/fb/device/input/event_queue.h"

struct input_devices;

/* Borrows `folder` and `events`. Having no devices is not an error, since one may be plugged in
 * later, but being allowed none is. Returns NULL with the cause and the remedy. */
struct input_devices *input_devices_open(const char *folder, struct cursor cursor,
                                         struct event_queue *events, struct zm_error *err);

/* Waits a little for held keys to come up, so that they do not repeat into the shell. */
void input_devices_close(struct input_devices *devices);

/* Input is thrown away, and left to the console, except while listening. */
void input_devices_listen(struct input_devices *devices, bool listening);

/* Becomes readable when there is work for input_devices_read(). */
int input_devices_fd(const struct input_devices *devices);

/* Queues what has happened. Returns the number of a console that was asked for, or 0. */
int input_devices_read(struct input_devices *devices);
