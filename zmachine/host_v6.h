/* What a version 6 story needs of its host, besides host.h. The calls take the operands of the
 * opcodes of the same name. A window is from 0 to 7, or ZM_SELECTED_WINDOW. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

enum { ZM_WINDOW_COUNT = 8, ZM_SELECTED_WINDOW = -3 };

/* Those that the machine itself needs (8.8.3.2). */
enum zm_window_property {
    ZM_WINDOW_WIDTH = 3,
    ZM_WINDOW_LEFT_MARGIN = 6,
    ZM_WINDOW_RIGHT_MARGIN = 7,
    ZM_WINDOW_ATTRIBUTES = 14,
    ZM_WINDOW_PROPERTY_COUNT = 18,
};

struct zm_mouse {
    int y, x; /* From 1. */
    unsigned buttons;
    uint16_t menu_word; /* The menu last chosen from, times 256, plus the item. */
};

/* Lower numbers are the interpreter's (10.4.2), and higher ones do not fit the menu word. */
enum { ZM_FIRST_MENU = 3, ZM_LAST_MENU = 255 };
enum { ZM_MAX_MENU_ITEMS = 35, ZM_MAX_LABEL = 40 };

struct zm_label {
    uint16_t length, text[ZM_MAX_LABEL];
};

struct zm_menu {
    uint16_t number, item_count;
    struct zm_label name, items[ZM_MAX_MENU_ITEMS];
};

struct zm_host_v6 {
    void (*move_window)(void *context, int window, int y, int x);
    void (*window_size)(void *context, int window, int height, int width);
    void (*set_margins)(void *context, int window, int left, int right);
    void (*set_cursor)(void *context, int window, int y, int x);
    void (*set_colour)(void *context, int window, int foreground, int background);
    void (*set_true_colour)(void *context, int window, int foreground, int background);
    int (*set_font)(void *context, int window, int font);
    int (*get_wind_prop)(void *context, int window, int property);
    void (*put_wind_prop)(void *context, int window, int property, int value);
    void (*scroll_window)(void *context, int window, int distance);
    void (*show_cursor)(void *context, bool shown);
    void (*erase_line)(void *context, int width); /* But no further than the margin. */
    int (*text_width)(void *context, const uint16_t *text, size_t length);

    /* Returns false if there is no such picture. */
    bool (*picture_size)(void *context, uint16_t number, int *height, int *width);
    void (*draw_picture)(void *context, uint16_t number, int y, int x);
    void (*erase_picture)(void *context, uint16_t number, int y, int x);

    void (*mouse_window)(void *context, int window); /* Or -1 for none. */
    struct zm_mouse (*read_mouse)(void *context);

    /* Called only if the display has menus. Both return whether they succeeded. */
    bool (*add_menu)(void *context, const struct zm_menu *menu);
    bool (*remove_menu)(void *context, uint16_t number);
};
