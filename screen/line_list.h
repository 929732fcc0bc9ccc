/* The scrollback and the lower window taken out as one list of lines, to be rearranged and put
 * back. resize.c has these functions, and set_apart.c uses them too. */
#pragma once

#include "screen/screen_internal.h"

struct line_list {
    struct line **at;
    int count, capacity;

    /* These are the indexes of the cursor's line, of the first line since the window was last
     * cleared, and of the first line that the player has not read. */
    int cursor, page_start, first_unread;
};

/* Appends a line, which the list then owns. When out of memory it frees the line, marks the screen
 * as failed and returns false. */
bool line_list_append(struct screen *screen, struct line_list *lines, struct line *line);

/* The rows taken by the cursor's line, with anything that is being typed on it. */
int line_list_cursor_rows(const struct screen *screen);

/* Moves the scrollback and the lower window's lines into one list, oldest first, each with its
 * overlay. The rows that it takes are left NULL. */
struct line_list line_list_take(struct screen *screen);

/* Shows the end of the list in the lower window, and moves the earlier lines to the scrollback.
 * Text from before the last clear stays out of sight, and the cursor's line is always shown. */
void line_list_put_back(struct screen *screen, struct line_list *new);

struct line **line_list_new_rows(int columns, int rows, colour_pair background);

/* Installs the new rows. Lines under the upper window stay as they are. */
void line_list_swap_rows(struct screen *screen, struct line **lines, int rows);
