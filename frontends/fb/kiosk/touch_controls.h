/* The controls beside or below a story: a compass and verbs, or arrows when it wants one key. */
#pragma once

#include "frontends/common/world/world.h"
#include "frontends/fb/player/form.h"

/* A direction, if the verb is WORLD_GO. */
struct phrase {
    const char *label;
    enum world_verb verb;
    enum world_direction direction;
};

extern const struct phrase touch_controls_phrases[];

/* `noun` is ignored by a phrase that takes none. Returns false if the story lacks the word. */
bool touch_controls_command(const struct world *world, const struct phrase *phrase,
                            const char *noun, char command[WORLD_COMMAND_SIZE]);

static inline bool phrase_takes_noun(const struct phrase *phrase)
{
    return phrase->verb >= WORLD_EXAMINE && phrase->verb <= WORLD_DROP;
}

struct touch_controls {
    const struct world *world;
    unsigned open; /* A bit for each direction that is shown to be open. */
    bool single_keys, keyboard_open;
    bool has_real_keys, has_map;
    int menu; /* An enum dialog. */
};

/* Controls whose area is taller than it is wide are laid out as a column. */
void touch_controls_form(struct form *form, struct desk_rect where, struct touch_controls state);
