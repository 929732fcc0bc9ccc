/* Does seeded random things to the rig's screen, within the rules of screen.h. */
#pragma once

#include "tests/screen/screen_rig.h"

struct transcript {
    uint16_t text[16384];
    size_t length;
};

void transcribe(struct transcript *transcript, const uint16_t *text, size_t length);

extern struct monkey {
    uint64_t seed;
    bool keeps_text;           /* Never takes printed text back. */
    bool keeps_size;           /* Never resizes. */
    struct transcript printed; /* To the lower window. */
} monkey;

/* Opens a small screen of any size and version. `observer` may be NULL. */
void monkey_start(int seed, const struct font_metrics *metrics, int scrollback,
                  const struct screen_observer *observer);
int monkey_pick(int limit);

void monkey_print(void);
void monkey_end_line(void); /* With a full stop, so that the line is not blank. */
void monkey_change_style(void);
void monkey_resize(void);
void monkey_do_anything(void);
