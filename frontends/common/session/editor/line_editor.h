/* A line editor with a shell's keys. It knows nothing of screens or stories. */
#pragma once

#include "zmachine/zmachine.h"

enum { EDITOR_HISTORY = 200 };

/* Starts zeroed. */
struct editor {
    struct zm_line line;
    size_t caret, capacity;
    struct zm_line killed;

    struct zm_line history[EDITOR_HISTORY]; /* A ring. */
    size_t entered;                         /* How many lines it has ever taken. */
    size_t recalled;                        /* How far back the line is from; 0 if it is new. */
    struct zm_line draft;                   /* The new line, while an old one is showing. */
};

/* Starts on a line. If it is the very line that was being edited, the caret stays put. */
void editor_begin(struct editor *editor, const struct zm_line *line, size_t capacity);

/* Takes any key of key_codes.h, and ignores those that mean nothing here. */
void editor_press(struct editor *editor, uint32_t key);

/* Replaces `count` characters before the caret. Returns how much of the text there was room for. */
size_t editor_replace(struct editor *editor, size_t count, const uint16_t *text, size_t length);

/* Adds the line to the history. Returns false if it is empty, or the same as the last. */
bool editor_remember(struct editor *editor);

/* `age` is 1 for the newest. */
const struct zm_line *editor_history_entry(const struct editor *editor, size_t age);
