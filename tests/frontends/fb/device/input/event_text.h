/* Events as text, so that a test can state them at a glance. */
#pragma once

#include "frontends/fb/device/input/event_queue.h"
#include "tests/support/support.h"

/* Empties the queue. A character is itself, a control code is as ^W, and the rest are as <left>,
 * <zoom 1> or <down 3,4>. The text lasts until the next call. */
const char *spell(struct event_queue *events);
