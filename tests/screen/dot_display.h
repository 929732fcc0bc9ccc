/* A display in memory that remembers what was painted at each place. */
#pragma once

#include "fonts/cell_metrics.h"
#include "screen/paint.h"

enum {
    DISPLAY_COLUMNS = 80,
    DISPLAY_ROWS = 12,
    DOTS_PER_CELL = 4,
    DOT_WIDTH = CELL_WIDTH / DOTS_PER_CELL,
};

/* A made-up font whose characters are from one to six dots wide, and one more in bold. */
extern const struct font_metrics proportional_metrics;

/* A slice of a row. */
struct dot {
    bool painted;
    uint8_t slice; /* Of the character, from its left. */
    uint16_t character, mark;
    struct screen_ink ink;
};

struct test_display {
    const struct font_metrics *metrics;
    struct screen_box bounds;
    struct dot dots[DISPLAY_ROWS][DISPLAY_COLUMNS * DOTS_PER_CELL];

    /* A line for each draw call, in cells, for as long as there is room. */
    bool logging;
    char log[1024];
    int scrolls;
};

/* Its context is a display. A call that strays outside the bounds fails the test. */
extern const struct screen_painter display_painter;

/* Leaves every dot unpainted. */
void display_reset(struct test_display *display, struct screen_box bounds,
                   const struct font_metrics *metrics);

/* The first row in `area` where the two differ or are unpainted; -1 if there is none. */
int display_first_difference(const struct test_display *a, const struct test_display *b,
                             struct screen_box area);
