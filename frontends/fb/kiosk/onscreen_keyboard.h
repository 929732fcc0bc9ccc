/* The on-screen keyboard, with pages to suit a story. */
#pragma once

#include "frontends/common/session/session.h"
#include "frontends/fb/player/form.h"

enum { KEYS_PER_PAGE = 28, MAX_LAYOUT_KEYS = 33, KEY_ROWS = 3, MAX_KEY_PAGES = 8 };

/* The letters of the story's language come first; then digits and arrows, its other letters, any
 * function keys that it asks for, and capitals. */
struct onscreen_keyboard {
    struct key_page {
        uint32_t keys[MAX_LAYOUT_KEYS]; /* Of key_codes.h. */
        int count;
        int row_ends[KEY_ROWS]; /* Indexes into `keys`. They may be beyond `count`. */
        bool is_alphabet;
    } pages[MAX_KEY_PAGES];
    int page_count, page;
};

/* `language` is the code of the story's. NULL, or one with no layout here, gives QWERTY. */
void onscreen_keyboard_init(struct onscreen_keyboard *keyboard, const struct session *session,
                            const char *language, bool every_function_key);

/* How many rows of keys it has when it is this wide, whatever the page. */
int onscreen_keyboard_rows(int width);
void onscreen_keyboard_form(const struct onscreen_keyboard *keyboard, struct form *form,
                            struct desk_rect where);
