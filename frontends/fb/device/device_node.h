/* Why a file under /dev cannot be used, and what to do about it. */
#pragma once

#include <sys/types.h>

#include "zmachine/error.h"

/* Whether that errno means that the device is not there. */
bool device_node_is_absent(int cause);

/* Explains why `path` would not open; `cause` is the errno. */
void device_node_explain(const char *path, int cause, struct zm_error *err);

/* Names a process that has the device open, as "Xorg, process 612". Only root can see those of
 * other users. */
bool device_node_find_user(dev_t device, char *name, size_t size);
