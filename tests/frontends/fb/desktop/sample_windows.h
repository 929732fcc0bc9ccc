/* A window with one of every control, and the means to work it. */
#pragma once

#include "frontends/common/base/key_codes.h"
#include "frontends/fb/desktop/desktop.h"
#include "frontends/fb/render/picture.h"
#include "tests/support/support.h"

/* Each is an index into `controls`, and the value of those that take input. */
enum exhibit {
    AREA,
    TEXT,
    FRAME,
    TITLED,
    PROGRESS,
    FONT_LINE,
    CODED,
    GRAPHIC,
    ICON,
    COVER,
    BUTTON,
    PRIMARY,
    CHECK,
    RADIO_A,
    RADIO_B,
    HIDDEN,
    TABS,
    SLIDER,
    SECTION,
    COLLECTION,
    INPUT,
    LIST_TITLE,
    LIST_CONTENT,
    DROPDOWN,
    LIST,
    WRAPPED,
    EXHIBITS
};
enum {
    SCALE = 3,
    WIDTH = 320 * SCALE,
    HEIGHT = 256 * SCALE,
    MENU_OPEN = 50,
    MENU_RECENT,
    INNER = 60
};

extern struct desk_control controls[EXHIBITS], inner[2];
extern struct desk_window window;
extern struct desktop *desktop;
extern pixman_image_t *picture;

/* Text is set in a font of solid blocks, unless DESKTOP_PICTURES names a folder for pictures. */
void gallery_open(const struct desk_theme *look, bool overlay);
void gallery_close(void);
void gallery_keep(const char *name, int number);

struct desk_event point(enum event_kind kind, struct desk_point at);
struct desk_event tap_at(struct desk_point at);
struct desk_event drag(struct desk_point from, int right, int down);
struct desk_event press(uint32_t key);

/* A place on the desktop in record units, from the corner of a control or of the window. */
struct desk_point in(enum exhibit exhibit, int x, int y);
struct desk_point in_window(int x, int y);

uint32_t colour_at(struct desk_point at);

/* Draws what is stale, and checks that drawing everything would change nothing. */
void assert_up_to_date(void);

#define assert_event(call, wanted_kind, wanted_value) \
    do {                                              \
        const struct desk_event event_ = (call);      \
        ck_assert_int_eq(event_.kind, wanted_kind);   \
        ck_assert_int_eq(event_.value, wanted_value); \
        assert_up_to_date();                          \
    } while (0)
