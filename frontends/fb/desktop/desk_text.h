/* Text on the desktop: measured, aligned, wrapped and drawn. */
#pragma once

#include "frontends/fb/desktop/desk_painter.h"
#include "zmachine/error.h"

enum { MAX_LETTERS = 4096, THOUSANDTHS = 1000 };

struct desk_text_style {
    enum desk_pen pen;
    enum desk_align align;
    enum desk_text_size size;
    bool bold;
    const struct symbos_font *font; /* NULL for the theme's. */
    int shrink;                     /* Units taken off the height of a line. */
};

/* Text that has been measured. The advances are in thousandths of a pixel. */
struct desk_letters {
    struct desk_text_style style;
    int length;
    uint16_t text[MAX_LETTERS];
    int32_t advances[MAX_LETTERS];
};

/* Opens the painter's types for its theme and scale. Close them after a failure too. */
bool desk_text_open(struct painter *painter, struct zm_error *err);
void desk_text_close(struct painter *painter);
void desk_text_rescale(struct painter *painter, double scale);

/* In record units. The first is a size's own height, and the second is after growth and shrinking.
 */
int desk_text_line_height(enum desk_text_size size);
int desk_text_line(const struct painter *painter, struct desk_text_style style);
int desk_text_width(const struct painter *painter, const char *text, struct desk_text_style style);
int desk_text_wrapped_height(const struct painter *painter, const char *text,
                             struct desk_text_style style, int width);

void desk_text_set(struct desk_letters *letters, const struct painter *painter, const char *text,
                   struct desk_text_style style);
void desk_text_measure(struct desk_letters *letters, const struct painter *painter);

/* These take the letters from `start` up to `end`, and work in pixels. A line is centred on the
 * height of `box`. */
int desk_text_letters_width(const struct desk_letters *letters, int start, int end);
void desk_text_paint_letters(const struct painter *painter, const struct desk_letters *letters,
                             int start, int end, pixman_box32_t box);

/* A label that is too wide ends in an ellipsis; plain text is left to the clip. */
void desk_text_paint(const struct painter *painter, struct desk_rect rect, const char *text,
                     struct desk_text_style style);
void desk_text_paint_label(const struct painter *painter, struct desk_rect rect, const char *text,
                           struct desk_text_style style);
void desk_text_paint_wrapped(const struct painter *painter, struct desk_rect rect, const char *text,
                             struct desk_text_style style);

/* How many lines the text wraps to in a width in pixels, or INT_MAX if a word must be broken. */
int desk_text_whole_lines(const struct painter *painter, const char *text,
                          struct desk_text_style style, int width);

/* Wrapped, and centred on the height of `box`, which is in pixels. The second makes the text
 * smaller if the style's size would have a word broken or left out. */
void desk_text_paint_centred(const struct painter *painter, pixman_box32_t box, const char *text,
                             struct desk_text_style style);
void desk_text_paint_fitted(const struct painter *painter, pixman_box32_t box, const char *text,
                            struct desk_text_style style);
void desk_text_paint_coded(const struct painter *painter, struct desk_rect rect,
                           const struct desk_coded_text *coded, struct desk_text_style style);
