/* Opening a file under /dev, with an error that says what to do about it. */
#pragma once

#include "zmachine/error.h"

/* Returns a descriptor for reading and writing, or -1. */
int device_node_open(const char *path, struct zm_error *err);

/* Explains why `path` would not open; `cause` is the errno. */
void device_node_explain(const char *path, int cause, struct zm_error *err);
