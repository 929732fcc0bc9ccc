/* Some menus, Inform 7's among them, are printed whole in the lower window after each key, and
 * often twice. This cuts such output down to what is new. */
#pragma once

#include "zmachine/buffer.h"

enum { MAX_MENU_LINES = 128 };

/* The menu that was last printed, as a hash of each line without the pointer. Starts zeroed. */
struct reprinted_menu {
    uint64_t lines[MAX_MENU_LINES];
    int count;
};

/* `text` is what a story printed before it asked for a key. It is a menu if a line starts with ">".
 * A new menu is left with one copy of each line. The same menu as `last` is left with the item that
 * is pointed at, and any line that it did not have. Other text is left as it is. */
void reprinted_menu_trim(struct reprinted_menu *last, struct zm_buffer *text);
