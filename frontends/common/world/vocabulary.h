/* The words of one story: which of its language's commands its dictionary has, and which of its
 * dictionary's words the player has been shown. */
#pragma once

#include "frontends/common/world/languages.h"
#include "frontends/common/world/turn_text.h"

enum { MAX_SHOWN_WORDS = 4096, WORD_SIZE = 40 };

struct shown_word {
    uint32_t entry;      /* In the dictionary. */
    uint32_t next_entry; /* Of the word that last came straight after it, or 0. */
    uint32_t seen_at;    /* It is higher for each word that has been seen since. */
    char spelling[WORD_SIZE];
};

struct vocabulary {
    struct zm_machine *zm; /* Only its dictionary is used. */
    struct zm_story story;
    const struct language *language;

    /* Empty where the story has no word for it. */
    char directions[DIRECTION_WORDS][WORLD_COMMAND_SIZE], verbs[WORLD_VERBS][WORLD_COMMAND_SIZE];

    int known_count; /* Of those, but for abbreviations, which are much the same in all languages.
                      */

    struct shown_word *shown; /* In order of their entries. */
    size_t shown_count, shown_capacity;
    uint32_t words_seen;
};

void vocabulary_init(struct vocabulary *vocabulary, struct zm_machine *zm,
                     const struct zm_story *story);
void vocabulary_use_language(struct vocabulary *vocabulary, const struct language *language);
void vocabulary_release(struct vocabulary *vocabulary);

/* The word's entry in the dictionary, allowing for endings and accents, or 0. */
uint32_t vocabulary_find(const struct vocabulary *vocabulary, const char *word);

bool vocabulary_knows(const struct vocabulary *vocabulary, const char *word, bool is_verb);

/* Whether the dictionary says that this entry is an adjective and not a noun. */
bool vocabulary_is_adjective(const struct vocabulary *vocabulary, uint32_t entry);

void vocabulary_note_shown(struct vocabulary *vocabulary, struct text_span text);

/* A word that the player types is no secret from them either. */
void vocabulary_note_typed(struct vocabulary *vocabulary, struct text_span line);

/* NULL if it has not been shown. */
const struct shown_word *vocabulary_shown(const struct vocabulary *vocabulary, uint32_t entry);

/* Puts the noun in the verb's place for it. Returns false if the story lacks the verb. */
bool vocabulary_command(const struct vocabulary *vocabulary, enum world_verb verb, const char *noun,
                        char command[WORLD_COMMAND_SIZE]);

/* Which of the words for a direction this is, or -1. */
int vocabulary_direction_word(const struct vocabulary *vocabulary, const char *word);

/* Whether a command is one move: in a direction, or WORLD_OTHER. */
bool vocabulary_read_move(const struct vocabulary *vocabulary, struct text_span command,
                          enum world_direction *direction);

/* Takes the first command off a line such as "n. take lamp then e". False at its end. */
bool vocabulary_take_command(const struct vocabulary *vocabulary, struct text_span *rest,
                             struct text_span *command);
