/* A list of stories to choose from, as a screen of the same model as a story's. Like a session, it
 * never blocks. A frontend's loop is: work; draw; wait for a key, unless it is busy; report it. */
#pragma once

#include "frontends/common/picker/story_list.h"
#include "screen/screen.h"

enum { MAX_FILTER_LENGTH = 60 };

enum picker_state { PICKER_CHOOSING, PICKER_CHOSEN, PICKER_LEFT };

/* Starts zeroed, and then has its list opened. */
struct story_picker {
    struct story_list list;
    enum picker_state state;
    const struct listed_story *selected; /* NULL while nothing matches. */
    struct zm_error notice;              /* Shown until the next key, unless it is empty. */

    struct screen *screen;
    uint16_t filter[MAX_FILTER_LENGTH];
    size_t filter_length;
    struct zm_buffer matches; /* The index in the list of each story that passes the filter. */
    int match_count, position, top; /* The last two count matches. */
    bool has_moved; /* Until then the first story is selected, even as others are found. */
    int list_columns, list_rows, first_row; /* Where the stories were last drawn. */
};

void story_picker_close(struct story_picker *picker);

/* Do this before any call below. It returns false, and leaves the picker, when out of memory. */
bool story_picker_resize(struct story_picker *picker, int columns, int rows,
                         const struct font_metrics *metrics);

/* Reads more of the list: a page at first, and then for a moment. Returns whether there is more. */
bool story_picker_work(struct story_picker *picker);

void story_picker_press(struct story_picker *picker, uint32_t key); /* Of key_codes.h. */

/* A click selects a story, and a click on the selected one chooses it. */
void story_picker_click(struct story_picker *picker, int row, int column);

/* Brings the screen up to date. */
struct screen *story_picker_screen(struct story_picker *picker);
