/* What the shelf knows of a story once it has read the file. */
#pragma once

#include "frontends/fb/kiosk/shelf/catalogue.h"
#include "frontends/fb/kiosk/shelf/shelf.h"

struct story_info {
    struct shelf_story story;
    const struct catalogue_entry *entry; /* NULL for the demo. */

    /* Where a cover may be. Each is cleared if it proves broken, so that it is logged once. */
    bool may_have_picture, has_own_art;
    struct cover_shape cover;
};

extern const struct story_info story_info_demo;

/* Returns false if the file is not a story, and logs why unless its name has said as much. */
bool story_info_read(struct story_info *info, const struct folder_listing *listing,
                     const struct catalogue_entry *entry);
void story_info_release(struct story_info *info);
