/* The one slot for a page of our own: a message, help, a menu, a search. While a page is open it
 * has the keys first and the story's clock is stopped. Opening one closes the one before. Where
 * output is append-only, a page or a remark is just printed, and the prompt comes again below it.
 */
#pragma once

#include "frontends/common/session/session.h"

enum { MAX_NOTICE = 256 };

/* A kind of page. Any of its calls may be NULL. */
struct page_type {
    size_t state_size;  /* The slot keeps this much zeroed memory for the page while it is open. */
    const char *notice; /* For the last row. */
    bool is_wide;       /* See session_set_map_space(). */
    bool follows_world; /* It is drawn again after trials, at a new prompt and at a new size. */

    /* Prints the page with page_print(). Without this, the story's screen stays in view. */
    void (*draw)(struct session *session, void *state);

    /* Returns false for a key that is not its own. That then shows more of a page that was drawn,
     * or closes it. If the story's screen is in view, the key has its usual effect. */
    bool (*press)(struct session *session, void *state, uint32_t key);
    bool (*click)(struct session *session, void *state, int row, int column); /* Likewise. */
    void (*close)(struct session *session, void *state);

    /* Writes a notice that changes, in place of `notice`, and returns its length. */
    size_t (*write_notice)(const void *state, uint16_t text[MAX_NOTICE]);
};

/* Only page.c changes this. */
struct page {
    const struct page_type *type; /* NULL when the slot is empty. */
    void *state;
    struct screen *screen;   /* Shown in place of the story's, or NULL. */
    char remark[MAX_NOTICE]; /* A notice that lasts until the next key, with no page. */
};

/* Opens and draws a page. When out of memory it says so in a remark, and returns false. */
bool page_open(struct session *session, const struct page_type *type);
void page_close(struct session *session);

/* Closes a page that takes keys, since it is about a prompt that is going. A message stays. */
void page_cancel(struct session *session);

/* Draws the open page again from nothing, after its state has changed. */
void page_redraw(struct session *session);
void page_refresh(struct session *session); /* The same, if it follows the world. */
void page_print(struct session *session, const char *utf8);
void page_print_lines(struct session *session, char *utf8); /* Of any length, which it spoils. */
void page_print_utf16(struct session *session, const uint16_t *text, size_t length);

/* A few words. The reply to a typed command is printed below it, since a notice could hide the
 * prompt. */
void page_remark(struct session *session, const char *remark);

/* These return whether a page took the key or click. */
bool page_press(struct session *session, uint32_t key);
bool page_click(struct session *session, int row, int column);
bool page_turn(struct session *session);

/* Whether an open page is using the story's screen, from which the typed line is then hidden. */
bool page_is_over_story(const struct session *session);
