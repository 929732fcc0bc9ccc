/* What has been drawn, oldest first. Nothing belongs to a window once it is drawn (8.8.3), so this
 * stands in for the pixels. A mark is dropped when it is covered, which keeps the list short. */
#pragma once

#include "screen/v6/v6_box.h"

enum { MAX_MARKS = 16384, MAX_MARK_LENGTH = 255 };

enum mark_kind { MARK_FILL, MARK_TEXT, MARK_PICTURE };

struct mark {
    enum mark_kind kind;
    struct screen_box box;   /* Where the whole of it would be... */
    struct screen_box shown; /* ...and the part that is left. */
    struct screen_ink ink;
    struct screen_picture picture;
    bool prose;
    uint8_t length;
    uint16_t text[];
};

/* Starts zeroed. */
struct marks {
    struct mark **at;
    int count, capacity;
    bool failed; /* Memory ran out, and something is missing. */
};

void v6_marks_release(struct marks *marks);

/* Copies the mark and its text. A list that is full forgets its oldest. */
void v6_marks_add(struct marks *marks, const struct mark *mark, const uint16_t *text);

/* Call before adding something that hides all of `area`. */
void v6_marks_cover(struct marks *marks, struct screen_box area);

/* Call before adding something that may not: it drops what the new mark merely repeats. */
void v6_marks_drop_repeats(struct marks *marks, const struct mark *mark, const uint16_t *text);

/* Moves what is in `area` up, or down for a negative distance. */
void v6_marks_scroll(struct marks *marks, struct screen_box area, int32_t distance);
