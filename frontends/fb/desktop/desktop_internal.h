/* The inside of a desktop, for its own files. */
#pragma once

#include "frontends/fb/desktop/control.h"

enum { MAX_MENU_DEPTH = 8 };

struct open_window {
    struct desk_window *record;
    struct desk_rect shown; /* Where it was last, so that it can be erased. */
    bool was_maximised;     /* Before it was minimised. */
};

struct open_menu {
    const struct desk_menu *menu;
    struct desk_rect rect;
    int lit; /* An entry's index, or -1. */
};

/* An open drop-down is a list control that belongs to no group. */
struct dropdown {
    struct desk_control *owner; /* NULL if none is open. */
    struct desk_control list;
};

enum gesture_kind {
    GESTURE_NONE,
    GESTURE_IDLE,
    GESTURE_PRESS,
    GESTURE_DRAG,
    GESTURE_SCROLL,
    GESTURE_THUMB,
    GESTURE_MOVE,
    GESTURE_RESIZE,
    GESTURE_TITLE_BUTTON,
    GESTURE_MENU
};

/* What the finger is doing. The controls are only compared, as they may have gone since. */
struct gesture {
    enum gesture_kind kind;
    struct desk_window *window;
    const struct desk_control *control; /* NULL for the window itself. */
    enum scroll_axis axis;
    struct desk_point start;
    struct desk_point base; /* What is being dragged, as it was at the start. */
};

struct desktop {
    struct desktop_setup setup;
    struct painter painter;
    pixman_region32_t stale;
    struct open_window windows[DESKTOP_MAX_WINDOWS]; /* From the bottom up. */
    int window_count;
    struct open_menu menus[MAX_MENU_DEPTH + 1]; /* The first is the active window's bar. */
    int menu_count;
    struct dropdown dropdown;
    struct gesture gesture;
    bool shows_focus;
};

/* desktop.c */
struct desk_rect desktop_rect(const struct desktop *desktop);
struct desk_window *
desktop_active_window(const struct desktop *desktop); /* NULL if there is none. */
bool desktop_window_is_blocked(const struct desktop *desktop, const struct desk_window *window);
void desktop_mark_stale(struct desktop *desktop, struct desk_rect rect);
void desktop_window_changed(struct desktop *desktop, struct desk_window *window);
void desktop_minimise(struct desktop *desktop, struct desk_window *window);

/* Settles and repaints the control, and makes its event. */
struct desk_event control_report(struct desktop *desktop, struct desk_window *window,
                                 const struct placed_control *placed, enum desk_event_kind kind);

/* desk_pointer.c and focus.c */
struct desk_event desktop_handle_pointer(struct desktop *desktop, const struct event *event);
struct desk_event desktop_handle_key(struct desktop *desktop, uint32_t key);
