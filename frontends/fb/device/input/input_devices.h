/* Every keyboard and pointing device in a folder, as they come and go. */
#pragma once

#include "frontends/fb/device/input/cursor.h"
#include "frontends/fb/device/input/event_queue.h"
#include "frontends/fb/device/input/touch_matrix.h"

struct input_devices;

/* Borrows `folder` and `events`. Having no devices is not an error, since one may be plugged in
 * later, but being allowed none is. Returns NULL with the cause and the remedy.
 *
 * When `locked`, every keyboard is grabbed from the moment it is found until the close, whatever
 * is held down and whether or not we are listening. */
struct input_devices *input_devices_open(const char *folder, struct cursor cursor, bool locked,
                                         struct event_queue *events, struct zm_error *err);

/* Waits a little for held keys to come up, so that they do not repeat into the shell. */
void input_devices_close(struct input_devices *devices);

/* Input is thrown away, and unless locked is left to the console, except while listening. */
void input_devices_listen(struct input_devices *devices, bool listening);

/* For a display with a new size or rotation. A press in progress ends. */
void input_devices_set_cursor(struct input_devices *devices, struct cursor cursor);

/* Copies `matrix`, which replaces each touch panel's own. NULL returns them to their own. */
void input_devices_set_touch_matrix(struct input_devices *devices,
                                    const struct touch_matrix *matrix);

/* Becomes readable when there is work for input_devices_read(). */
int input_devices_fd(const struct input_devices *devices);

/* Queues what has happened. Returns the number of a console that was asked for, or 0. */
int input_devices_read(struct input_devices *devices);
