/* The words for directions and common actions in each language that stories are written in. */
#pragma once

#include "frontends/common/world/world.h"

/* A ship's directions are drawn as the compass's, with the bow to the north. */
enum { SHIP_DIRECTIONS = 4, DIRECTION_WORDS = WORLD_OTHER + SHIP_DIRECTIONS };

/* Each string is a list with | between its entries, in lower case, and the best first. In a verb,
 * % stands for the thing. */
struct language {
    const char *code; /* Of ISO 639. */
    const char *directions[DIRECTION_WORDS];
    const char
        *verbs[WORLD_VERBS]; /* Those of WORLD_GO are the words that may precede a direction. */
    const char *moving;      /* Verbs that take a way by naming it, as "climb tree" does. */
    const char *again, *then;
    const char
        *not_things;      /* Words that a parser takes for a thing, but that are no thing's name. */
    const char *darkness; /* What a room is called when it cannot be seen. */
    const char *refusals; /* Parts of short replies that say that a thing is not to hand. */
    const char *nouns;    /* Things that many stories have somewhere. */

    bool has_noun_first; /* Adjectives follow it. */
    bool spells_umlauts; /* Its dictionaries may have "ae" for "ä". Others may drop an accent. */
    size_t max_ending;   /* How many letters its dictionaries may leave off the end of a word... */
    size_t max_prefix;   /* ...and off the start of a verb. */
};

/* English is the first, and one with no code ends the list. */
extern const struct language languages[];

enum world_direction languages_direction(int word);

/* Copies the next entry of a list, which may be NULL, and is false at its end. */
bool languages_take_entry(const char **list, char entry[WORLD_COMMAND_SIZE]);
bool languages_list_has(const char *list, const char *entry);

/* Puts the noun in place of a verb's %. Returns false if there is no verb, or no room. */
bool languages_fill(const char *verb, const char *noun, char command[WORLD_COMMAND_SIZE]);
