/* Makes the Blorb that goes with tests/stories/fb/slides.inf. */
#pragma once

#include "tests/support/support.h"

#define SLIDES STORY("fb/slides.z6")

/* All are 20 by 10 pixels, and scaled to a screen of 320 by 200 unless it says otherwise. */
enum album_picture {
    RED_PICTURE = 1, /* Also the cover. */
    GREEN_PICTURE,
    ADAPTIVE_PICTURE, /* Blue by itself. Its left half is transparent. */
    PLACEHOLDER,
    DAMAGED_PICTURE,
    OVERSIZED_PICTURE,
    UNSCALED_PICTURE,
    CAPPED_PICTURE, /* Never more than one and a half times its size. */
    GREY_JPEG,      /* Unscaled, and of its own size. */
    FIRST_LARGE_PICTURE,
};

enum { RED = 0xFF0000, GREEN = 0x00FF00, BLUE = 0x0000FF, LARGE_SIDE = 2000 };

void write_album(const char *path, int large_pictures);

/* Copies the story to slides.z6 in the working folder. */
void copy_slides(void);
