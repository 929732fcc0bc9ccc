/* Draws the windows of desktop_records.h and lets the user work them. Does no I/O but to open
 * fonts, and has no clock. */
#pragma once

#include "frontends/common/base/event.h"
#include "frontends/fb/desktop/desk_theme.h"
#include "zmachine/error.h"

enum { DESKTOP_MAX_WINDOWS = 32 };

struct desktop;
struct painter;

struct desktop_setup {
    const struct desk_theme *theme; /* Borrowed. */
    int width, height;              /* Of the picture, in pixels. */
    double scale;                   /* Pixels to a record unit, from 1 to 64. */
    bool overlay;                   /* Leave alone whatever no window covers. */
    int text_growth; /* Units added to the height of every line of text, from 0 to 4. */
};

enum desk_event_kind {
    DESK_IGNORED, /* A key that nothing wanted, or a pointer outside every window. */
    DESK_HANDLED, /* The desktop used it, and there is nothing to tell. */
    DESK_CLICKED, /* A button, picture or the like; or Return on a list's row. */
    DESK_CHANGED, /* The control's record has a new state. Tapping a list's row is always one. */
    DESK_MENU,
    DESK_CLOSE,   /* The close button. It is for the application to close the window. */
    DESK_RESIZED, /* Also maximised, minimised or restored. */
};

struct desk_event {
    enum desk_event_kind kind;
    struct desk_window *window;
    struct desk_control *control; /* NULL unless clicked or changed. */
    int value;                    /* Of the control or the menu entry. */
};

/* Returns NULL on failure. Release the result with desktop_free(), which accepts NULL. */
struct desktop *desktop_new(const struct desktop_setup *setup, struct zm_error *err);
void desktop_free(struct desktop *desktop);

/* Windows stay open. A failure changes nothing. */
bool desktop_configure(struct desktop *desktop, const struct desktop_setup *setup,
                       struct zm_error *err);

/* Opens or raises a window, which is borrowed until it is closed. Keys go to the top one. A window
 * that is WINDOW_MAXIMISED fills the picture. Returns false if too many are open. */
bool desktop_open(struct desktop *desktop, struct desk_window *window);
void desktop_close(struct desktop *desktop, struct desk_window *window); /* It need not be open. */

/* Call this after changing an open window's records, before any other call. */
void desktop_refresh(struct desktop *desktop, struct desk_window *window);

/* A control acts when the finger lifts; dragging scrolls instead. Tab and the arrows move the
 * focus, which shows once a key has been used. Space and Return work the focused control. */
struct desk_event desktop_handle(struct desktop *desktop, const struct event *event);

/* The pixels that the next desktop_draw() is to repaint. The owner of an overlay first repaints
 * its own picture there, and reports whatever else it paints with desktop_invalidate(). */
pixman_region32_t *desktop_stale(struct desktop *desktop);
void desktop_invalidate(struct desktop *desktop, pixman_box32_t box);

/* Repaints what is stale and adds it to `damage`, which may be NULL. Clears the picture's clip. */
void desktop_draw(struct desktop *desktop, pixman_image_t *picture, pixman_region32_t *damage);

/* In pixels: an open window with its bars and border, and the part of one of its controls that is
 * in view. Empty if there is none. */
pixman_box32_t desktop_window_box(const struct desktop *desktop, const struct desk_window *window);
pixman_box32_t desktop_control_box(const struct desktop *desktop, struct desk_window *window,
                                   const struct desk_control *control);

/* For painting something else in the same type. Valid until the desktop is next configured. */
const struct painter *desktop_painter(const struct desktop *desktop);

/* In record units, for laying out: the whole picture, a line of text, and wrapped text. */
struct desk_size desktop_size(const struct desktop *desktop);
int desktop_text_width(const struct desktop *desktop, const char *text, enum desk_text_size size,
                       bool bold);
int desktop_text_height(const struct desktop *desktop, const char *text, enum desk_text_size size,
                        bool bold, int width);
