/* Reads a story's new text aloud, by running a program with the text on its standard input. */
#pragma once

#include <sys/types.h>

#include "frontends/common/base/translation.h"
#include "zmachine/buffer.h"

enum { MAX_SPEECH_BYTES = 16384 }; /* Of one turn. A pipe holds this much without a reader. */

/* Starts zeroed, but for `command`. */
struct speech {
    const char *command; /* A program and its arguments, with spaces between; or NULL. Borrowed. */
    char language[MAX_LANGUAGE_CODE + 1]; /* Takes the place of the argument "{language}". */
    bool is_on;
    struct zm_buffer text; /* Of this turn, which is kept while speech is off too. */
    size_t spoken;         /* How much of it has been given to a program. */
    bool is_ready;         /* The story has paused since it last printed. */
    bool turn_is_over;     /* It has paused for input, so more text means that it has had some. */
    pid_t process;         /* 0 if there is none. */
    bool has_complained;
};

/* Turning it on reads this turn's text from the start. */
void speech_switch(struct speech *speech, bool on);

void speech_add(struct speech *speech, const uint16_t *text, size_t length);

/* The story has stopped printing, for input or for a MORE. */
void speech_pause(struct speech *speech, bool for_input);

/* Ends the program, and forgets the text. This is also how to release everything. */
void speech_stop(struct speech *speech);

/* Collects a program that has finished, and starts one on any text that waited for it. Call this
 * within the timeout, which is in milliseconds, or -1 if there is no need. */
void speech_poll(struct speech *speech);
int speech_timeout(const struct speech *speech);
