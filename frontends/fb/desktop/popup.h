/* Pull-down menus and open drop-down lists. They belong to the active window. */
#pragma once

#include "frontends/fb/desktop/desktop_internal.h"

void popup_close_all(struct desktop *desktop);
void popup_paint_all(const struct desktop *desktop, const struct painter *painter);
void popup_paint_menu_bar(const struct desktop *desktop, const struct painter *painter,
                          const struct desk_window *window, struct desk_rect bar);

/* Starts on the window's menu bar, with nothing lit. Returns false if it has none. */
bool popup_menu_begin(struct desktop *desktop, const struct desk_window *window);

/* Lights the entry at a point and opens its sub-menu. Returns false if it is in no menu. */
bool popup_menu_point(struct desktop *desktop, struct desk_point at);
struct desk_event popup_menu_release(struct desktop *desktop, struct desk_point at);
struct desk_event popup_menu_key(struct desktop *desktop, uint32_t key);

/* Taps a control, with all that follows when it is a drop-down or the list of one. */
struct desk_event popup_tap_control(struct desktop *desktop, struct desk_window *window,
                                    const struct placed_control *placed, struct desk_point at);
struct desk_event popup_dropdown_key(struct desktop *desktop, uint32_t key);
