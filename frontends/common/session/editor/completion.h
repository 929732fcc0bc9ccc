/* Tab completion. It offers only common verbs and words that the player has seen, so it gives
 * nothing away. */
#pragma once

#include "frontends/common/session/editor/line_editor.h"
#include "screen/screen.h"

enum { MAX_COMPLETIONS = 32, MAX_COMPLETED_WORD = 64, MAX_FIRST_WORDS = 80 };

/* Starts zeroed; zero `count` again when any other key is pressed. */
struct completion {
    struct {
        uint16_t text[MAX_COMPLETED_WORD];
        size_t length;
    } words[MAX_COMPLETIONS]; /* The first is what was typed, and the rest are newest first. */
    size_t count, shown;
};

/* Completes the word before the caret, or offers the next choice. No input may be showing.
 * `first_words` are ASCII and end with NULL. They come first if the word starts the line. */
void completion_next(struct completion *completion, struct editor *editor,
                     const struct screen *screen, const char *const *first_words);

/* The same for choices that need not start as what was typed: the `typed` characters before the
 * caret. Start and add when `count` is 0, and then replace for each Tab. */
void completion_start(struct completion *completion, const struct editor *editor, size_t typed);
void completion_add(struct completion *completion, const char *utf8);
void completion_replace(struct completion *completion, struct editor *editor);
