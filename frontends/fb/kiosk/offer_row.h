/* The row of things to try: which of the world's offers it has, and its buttons. */
#pragma once

#include "frontends/common/world/world.h"
#include "frontends/fb/player/form.h"

enum { MAX_ROW_COMMANDS = 40, MAX_GIVEN_COMMANDS = 256 };
enum { ROW_MORE = MAX_ROW_COMMANDS, ROW_CANCEL }; /* Details of DO_OFFER that are no command. */

/* Starts zeroed, but for `suggestions`. */
struct offer_row {
    const char *suggestions; /* The keeper's, or NULL. Borrowed. */

    /* Half of a command that the visitor has touched, or neither. */
    char thing[WORLD_COMMAND_SIZE];
    bool has_verb;
    enum world_verb verb;
    char start[WORLD_COMMAND_SIZE]; /* Of one that lacks only its second noun, or empty. */

    struct world_offer offers[MAX_ROW_COMMANDS];
    int count, first, shown;

    uint64_t given[MAX_GIVEN_COMMANDS]; /* Hashes of the latest commands. */
    size_t given_count;
};

/* Copies the next command of a list with semicolons or newlines in it. False at its end. */
bool offer_row_take_listed(const char **list, char command[WORLD_COMMAND_SIZE]);

/* With `only_answers`, it stays empty unless the story has asked a question or something is
 * touched. */
void offer_row_fill(struct offer_row *row, const struct world *world, bool only_answers);
void offer_row_note_given(struct offer_row *row, const struct world *world, const char *command);

/* The noun of the thing in view that has this word in its name, or NULL. */
const char *offer_row_find_thing(const struct world *world, const char *word);

static inline bool offer_needs_noun(const struct world_offer *offer)
{
    return offer->verb == WORLD_PUT || offer->verb == WORLD_GIVE;
}

void offer_row_form(struct offer_row *row, struct form *form, struct desk_rect room);
