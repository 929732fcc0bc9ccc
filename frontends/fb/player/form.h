/* A window's records, with the room to build them in. What does not fit is left out. */
#pragma once

#include "frontends/fb/desktop/desktop.h"
#include "frontends/fb/desktop/geometry.h"
#include "frontends/fb/player/ui_action.h"

/* The compositor's scale makes a FINGER at least 9 mm. Keys are a PITCH apart. */
enum { FINGER = 16, GAP = 1, PITCH = FINGER + GAP, MARGIN = 6 };
enum { ROOMY = 200 }; /* A desktop whose shorter side is this long has space to spare. */
enum { LINE = 8, LARGE_LINE = 12, HUGE_LINE = 18 }; /* Unzoomed: see form_line_height(). */

enum { FORM_CONTROLS = 128, FORM_TEXT = 1024 };

struct form {
    const char *name; /* Of the screen that it shows; NULL while there is none. */
    const struct desktop *desktop;
    const struct desk_theme *theme;
    struct desk_window window;
    struct desk_group group;
    struct desk_control controls[FORM_CONTROLS + 1]; /* The last takes the overflow. */

    struct desk_group scrolled; /* See form_prose(). */
    struct desk_control scrolled_controls[2];

    char text[FORM_TEXT];
    size_t text_used;
};

struct text_style {
    enum desk_text_size size;
    bool bold;
    enum desk_pen pen;
    enum desk_align align;
};

/* Empties a form that is zeroed or has been used. */
void form_clear(struct form *form);

/* The whole desktop. */
struct desk_rect form_screen(const struct form *form);
bool form_is_roomy(const struct form *form);
bool form_is_upright(const struct form *form);

/* Adds a rectangle of one colour. */
void form_area(struct form *form, struct desk_rect rect, enum desk_pen pen);

/* One of these comes first. Each paints the background, and returns the room for controls. A
 * dialog is centred, with room of the size asked for if the desktop has it. */
struct desk_rect form_panel(struct form *form, struct desk_rect where);
struct desk_rect form_dialog(struct form *form, const char *title, int width, int height);
int form_dialog_width(const struct form *form, int width);

/* Text is borrowed. This makes some that lasts as long as the controls. */
const char *form_format(struct form *form, const char *format, ...) ZM_PRINTF(2);

struct desk_control *form_add(struct form *form, struct desk_control control);
void form_text(struct form *form, struct desk_rect rect, const char *text, struct text_style style);

/* Takes as much off the top of `room` as the text needs, up to `most_lines`. */
void form_flow(struct form *form, struct desk_rect *room, const char *text, struct text_style style,
               int most_lines);
int form_text_height(const struct form *form, const char *text, struct text_style style, int width);
int form_line_height(const struct form *form, enum desk_text_size size);

/* Text that scrolls if it is too long. A form may have one. */
void form_prose(struct form *form, struct desk_rect rect, const char *text, enum desk_pen paper);

/* Takes the picture, which may be NULL, and releases it when cleared. */
void form_picture(struct form *form, struct desk_rect rect, pixman_image_t *picture);

struct desk_control *form_button(struct form *form, struct desk_rect rect, const char *label,
                                 enum ui_action_kind action, int detail);

/* The width at which a button shows its label at full size. */
int form_button_width(const struct form *form, const char *label);

/* Makes each text that overflows its control as much smaller as it takes, down to MIN_TEXT_LINE,
 * and wraps the labels of buttons. The compositor does this as it shows a form. */
void form_fit_text(struct form *form);

/* The control's text if some of it is cut off or a word of it is broken, and otherwise NULL. */
const char *form_clipped_text(const struct form *form, const struct desk_control *control);

/* These give a control the focus, Return, or Escape. The second also makes a button stand out. */
void form_focus(struct form *form, const struct desk_control *control);
void form_default(struct form *form, struct desk_control *button);
void form_escape(struct form *form, const struct desk_control *button);
