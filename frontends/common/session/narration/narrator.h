/* Turns a screen into append-only text. The screen model still lays everything
 * out; this watches it, and writes each piece of text once. */
#pragma once

#include <stdio.h>

#include "frontends/common/session/narration/form_field.h"
#include "frontends/common/session/narration/reprinted_menu.h"
#include "frontends/common/session/narration/upper_changes.h"
#include "zmachine/buffer.h"

enum narration {
    NARRATE_LOWER,   /* The lower window, exactly. */
    NARRATE_WRITTEN, /* Both windows, as they are laid out, less rows that are only drawing. */
    NARRATE_SPOKEN,  /* Both windows, without their layout. */
};

/* Set the first five, and zero the rest. */
struct narrator {
    FILE *file; /* Where a flush writes. With NULL, the text stays in `out`. */
    enum narration narration;
    bool follows_keys; /* For a person who listens: it follows them through menus and forms. */
    bool utf8;
    bool wraps; /* Otherwise a paragraph is one line, however long. */

    struct zm_buffer out;
    size_t written;   /* How much of the model's open line is out already. */
    bool mid_line;    /* The output does not end with a newline. */
    bool after_blank; /* It ends with an empty line. */
    bool echoed;      /* The terminal has shown the rest of this paragraph, as it was typed. */
    struct upper_changes upper;
    struct reprinted_menu menu;
    struct form_field field;
    bool field_has_news; /* The field is a new one, or more has changed than its value. */
};

/* For the two calls of a screen_observer. */
void narrator_line(struct narrator *narrator, const struct line *line);
void narrator_upper_row(struct narrator *narrator, const struct screen *screen, int row);

/* Brings the output up to the prompt. */
void narrator_to_prompt(struct narrator *narrator, const struct screen *screen);

/* For a screen that has come from a save. Has the next narrator_to_prompt() write the whole upper
 * window. Writes the story's last turn if that is wanted, or if there is no prompt, as in a menu.
 */
void narrator_recap(struct narrator *narrator, const struct screen *screen, bool with_last_turn);

/* Before narrator_to_prompt(). Cuts a menu that has not been flushed down to what is new. */
void narrator_trim_menu(struct narrator *narrator, bool wants_key);

/* After it. Starts a line with the label of a form's field, if the story is waiting in one. */
void narrator_name_field(struct narrator *narrator, const struct screen *screen);

/* Has the next narrator_to_prompt() write the prompt again. */
void narrator_repeat_prompt(struct narrator *narrator);

/* A line of Millipoint's own. */
void narrator_remark(struct narrator *narrator, const char *ascii);

void narrator_flush(struct narrator *narrator);

/* Ends the last line, flushes, and releases the buffer. */
void narrator_finish(struct narrator *narrator);
