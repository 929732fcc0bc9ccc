/* The kernel's word that a card, a framebuffer or a screen has come, gone or changed. */
#pragma once

#include <stdbool.h>

/* Returns a descriptor to poll and in the end to close, or -1 with errno. */
int display_notices_open(void);

/* Reads all that is waiting. Returns whether any of it may be about a display. */
bool display_notices_read(int fd);
