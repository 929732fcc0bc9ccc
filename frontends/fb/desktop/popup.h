/* Pull-down menus and open drop-down lists. They belong to the active window. */
#ifndef FRONTENDS_FB_DESKTOP_POPUP_H
#define FRONTENDS_FB_DESKTOP_POPUP_H

#include "frontends/fb/desktop/desktop_internal.h"

void popups_close(struct desktop *desktop);
void paint_popups(const struct desktop *desktop, const struct painter *painter);
void paint_menu_bar(const struct desktop *desktop, const struct painter *painter,
                    const struct desk_window *window, struct desk_rect bar);

/* Starts on the window's menu bar, with nothing lit. Returns false if it has none. */
bool menu_begin(struct desktop *desktop, const struct desk_window *window);

/* Lights the entry at a point and opens its sub-menu. Returns false if it is in no menu. */
bool menu_point(struct desktop *desktop, struct desk_point at);
struct desk_event menu_release(struct desktop *desktop, struct desk_point at);
struct desk_event menu_key(struct desktop *desktop, uint32_t key);

/* Taps a control, with all that follows when it is a drop-down or the list of one. */
struct desk_event tap_site(struct desktop *desktop, struct desk_window *window,
                           const struct site *site, struct desk_point at);
struct desk_event dropdown_key(struct desktop *desktop, uint32_t key);

#endif
