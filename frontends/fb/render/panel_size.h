/* The size of the picture to draw, which is that of the display once it is turned. */
#pragma once

struct panel_size {
    int width, height;
    int width_mm, height_mm; /* 0 when not known. */
};
