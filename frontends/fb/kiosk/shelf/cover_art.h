/* Finds the picture that someone has made for a story. */
#pragma once

#include "frontends/fb/kiosk/shelf/story_info.h"

/* The keeper's picture comes first, then the Blorb's, then the story's title art, then the FutureOS
 * icon. It notes which in `info`. Returns NULL if there is none that can be read. */
pixman_image_t *cover_art_find(struct story_info *info, const struct folder_listing *listing);

/* A PNG, JPEG or SymbOS picture. Returns NULL on failure. */
pixman_image_t *cover_art_decode(const uint8_t *bytes, size_t size, struct zm_error *err);
