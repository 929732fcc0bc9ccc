/* Lists the words of a story's dictionary (Standard 13), for a program that wants to try them. */
#pragma once

#include "zmachine/zmachine.h"

enum { ZM_MAX_WORD = 9 }; /* In characters. Longer words are cut short in the dictionary. */

struct zm_dictionary_word {
    uint32_t address; /* As zm_find_word() gives it. */
    uint16_t text[ZM_MAX_WORD];
    size_t length;

    /* What follows the word in its entry, whose meaning is the story's own. It is in the machine's
     * memory. */
    const uint8_t *data;
    size_t data_size;
};

/* Counts from 0, and returns false past the last word. It never faults: a damaged dictionary has no
 * words, and one that could not be typed has no text. */
bool zm_dictionary_word(struct zm_machine *zm, size_t index, struct zm_dictionary_word *word);
