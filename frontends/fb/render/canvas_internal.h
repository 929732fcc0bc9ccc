/* The inside of a canvas, for its own files. */
#pragma once

#include "frontends/fb/render/canvas.h"
#include "frontends/fb/render/picture_cache.h"
#include "frontends/fb/render/sprite.h"
#include "screen/paint.h"

enum { NO_COLOUR = 0x1000000, MAX_MARKED_TEXT = 1024 };

struct canvas {
    struct look look;
    struct theme theme;
    bool overrules_story;
    struct type *type;
    struct picture_cache *picture_cache; /* NULL unless the story is of version 6. */
    struct layout layout;
    pixman_image_t *picture;
    pixman_region32_t *damage; /* The caller's, during an update. */
    struct sprite caret, pointer;
    uint16_t marked[MAX_MARKED_TEXT]; /* See canvas_mark_words(). */
    size_t marked_length;

    /* A version 6 screen has windows in place of rows, and one colour all around it. */
    bool windowed;
    pixman_box32_t clip;
    uint32_t paper;    /* What its last line is erased to. */
    uint32_t surround; /* As painted. */

    uint32_t margins[SCREEN_MAX_ROWS];  /* Each row's colour beside the text. */
    uint32_t top_margin, bottom_margin; /* As painted. */
};

struct colours {
    uint32_t text, background;
};

/* canvas_word_marks.c. For a run of text that has just been drawn. */
void canvas_underline_words(struct canvas *canvas, struct screen_box box,
                            const struct screen_ink *ink, const uint16_t *text, size_t length);

/* canvas_paint.c */
pixman_box32_t canvas_pixels(const struct canvas *canvas, struct screen_box box);
struct colours canvas_colours(const struct canvas *canvas, const struct screen_ink *given);
void canvas_redraw(struct canvas *canvas, struct screen *screen);
