/* A screen as bytes, for keeping. Text and styles are kept but not positions, so it can come back
 * at another size or in other fonts. */
#pragma once

#include "screen/screen.h"

/* No input may be showing. The caller frees the result, which is NULL
 * when out of memory. */
uint8_t *screen_serialise(struct screen *screen, bool with_scrollback, size_t *size);

/* Makes a screen from a capture, with the size, metrics and observer of `like`. Returns NULL if the
 * bytes are damaged or memory runs out, and `damaged` says which. */
struct screen *screen_deserialise(const struct screen *like, const uint8_t *bytes, size_t size,
                                  bool *damaged);

/* Turns `screen` into `restored`, which it takes. If that was captured without its scrollback, the
 * present one stays, less what has been added since. */
void screen_replace(struct screen *screen, struct screen *restored);
