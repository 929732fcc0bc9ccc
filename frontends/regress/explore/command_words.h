/* The words that explore can type, and what it has learnt of their uses. */
#pragma once

#include "frontends/common/world/world.h"

enum { MAX_COMMAND_WORDS = 4, COMMAND_TEXT_SIZE = 128, MAX_SET_WORDS = 64 };

/* Instructions in one turn of a trial. A turn that takes more is played again to see if it ends. */
enum { TRIAL_BUDGET = 5000000 };

/* Indexes into the vocabulary. Word 0 is empty, and fills the places that are not used. */
struct explored_command {
    uint16_t words[MAX_COMMAND_WORDS];
};

struct command_word {
    char text[28];
    uint32_t address; /* In the dictionary, or 0 for one of our own. */
    uint32_t data;    /* A hash of the rest of its entry. */
    uint8_t flags;
};

struct word_list {
    uint16_t *words;
    size_t count;
};

/* A few words, each once. When it is full it takes no more. */
struct word_set {
    uint16_t words[MAX_SET_WORDS];
    size_t count;
};

struct command_words {
    struct command_word *words;
    size_t count;
    size_t first_known;     /* Answers and numbers come first, and then the dictionary. */
    bool marks_nouns;       /* Otherwise any word may be one. */
    struct word_list verbs; /* What can start a command. Every word, until that has been learnt. */
    struct word_list prepositions;
    bool knows_verbs;
    uint64_t nonsense_reply; /* A hash of what an ordinary prompt says to a word that it lacks. */
};

void command_words_read(struct command_words *vocabulary, struct zm_machine *zm);
void command_words_release(struct command_words *vocabulary);

/* Types each word by itself to learn which are verbs. That fails at a prompt which is a question.
 */
void command_words_learn_verbs(struct command_words *vocabulary, struct world_trial *trial,
                               const struct zm_checkpoint *from);

/* Whether the prompt takes only a few answers, as after a death or "Are you sure?". */
bool command_words_is_at_question(const struct command_words *vocabulary, struct world_trial *trial,
                                  const struct zm_checkpoint *from);

/* Adds the nouns in a reply, but for those that only repeat the command. */
void command_words_find_nouns(const struct command_words *vocabulary, struct zm_machine *zm,
                              const char *reply, struct explored_command command,
                              struct word_set *nouns);

void command_words_spell(const struct command_words *vocabulary, struct explored_command command,
                         char text[COMMAND_TEXT_SIZE]);

/* Runs a whole trial. */
enum world_outcome command_words_try(struct world_trial *trial, const struct zm_checkpoint *from,
                                     const char *command);

void word_set_add(struct word_set *set, uint16_t word);
