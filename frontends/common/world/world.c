/* A world's life, and what it makes of each turn of real play. */
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/world/world_internal.h"

struct world *world_new(const struct zm_story *story)
{
    struct world *world = calloc(1, sizeof *world);
    if (world)
        world->trial = world_trial_new(story, NULL);
    if (!world || !world->trial) {
        free(world);
        return NULL;
    }
    world->tree = object_tree_of(story);
    world->map.here = world->last_room = -1;
    vocabulary_init(&world->vocabulary, world_trial_machine(world->trial), story);
    return world;
}

void world_free(struct world *world)
{
    if (!world)
        return;
    zm_checkpoint_free(world->previous);
    zm_checkpoint_free(world->now);
    zm_checkpoint_free(world->idle);
    zm_checkpoint_free(world->looked);
    zm_checkpoint_free(world->scratch);
    vocabulary_release(&world->vocabulary);
    world_trial_free(world->trial);
    free(world->map.rooms);
    free(world);
}

const struct world_map *world_map(const struct world *world)
{
    return &world->map;
}

const struct world_offer *world_offers(const struct world *world, size_t *count)
{
    *count = world->is_at_prompt ? world->survey.offer_count : 0;
    return world->survey.offers;
}

const char *world_correction(const struct world *world)
{
    return world->is_at_prompt && *world->correction ? world->correction : NULL;
}

bool world_was_refused(const struct world *world)
{
    return world->was_refused;
}

unsigned world_prompt_number(const struct world *world)
{
    return world->prompt_number;
}

const char *world_language(const struct world *world)
{
    return world->vocabulary.language->code;
}

/* "de-AT" is German. */
void world_set_language(struct world *world, const char *code)
{
    for (const struct language *language = languages; language->code; language++)
        if (strcspn(code, "-_") == 2 && strncasecmp(code, language->code, 2) == 0)
            vocabulary_use_language(&world->vocabulary, language);
}

bool world_command(const struct world *world, enum world_verb verb, const char *noun,
                   char command[WORLD_COMMAND_SIZE])
{
    const struct vocabulary *vocabulary = &world->vocabulary;
    const char *list = vocabulary->language->verbs[verb];
    char pattern[WORLD_COMMAND_SIZE];
    return vocabulary->known_count > 0
               ? vocabulary_command(vocabulary, verb, noun, command)
               : languages_take_entry(&list, pattern) && languages_fill(pattern, noun, command);
}

bool world_direction_command(const struct world *world, enum world_direction direction,
                             char command[WORLD_COMMAND_SIZE])
{
    const struct vocabulary *vocabulary = &world->vocabulary;
    const char *list = vocabulary->known_count > 0 ? vocabulary->directions[direction]
                                                   : vocabulary->language->directions[direction];
    return languages_take_entry(&list, command);
}

void world_note_text(struct world *world, const uint16_t *text, size_t length,
                     enum world_voice voice)
{
    turn_text_add(&world->heard, text, length, voice);
}

void world_note_command(struct world *world, const struct zm_line *line)
{
    struct text_span rest = { line->text, line->length }, first;
    char word[WORD_SIZE] = "";
    if (text_span_take_word(&rest, &first) && !text_span_take_word(&rest, &(struct text_span){ 0 }))
        text_span_to_utf8(first, true, word, sizeof word);
    world->command =
        languages_list_has(world->vocabulary.language->again, word) ? world->last_command : *line;
    vocabulary_note_typed(&world->vocabulary, (struct text_span){ line->text, line->length });
    world->has_command = true;
    world->is_at_prompt = false;
}

void world_note_jump(struct world *world)
{
    world->has_jumped = true;
    world->has_command = world->is_at_prompt = false;
    turn_text_clear(&world->heard);
}

struct room_sighting world_sight_room(const struct world *world, const struct turn_text *text,
                                      const uint8_t *memory)
{
    struct room_sighting seen = { .object = location_room(&world->location, &world->tree, memory) };
    seen.source = turn_text_room_name(text, world->tree.version, seen.name);
    return seen;
}

int world_trial_room(const struct world *world, const struct world_trial *trial,
                     char name[WORLD_NAME_SIZE])
{
    const struct room_sighting seen =
        world_sight_room(world, &trial->screen.text, trial_memory(trial));
    memcpy(name, seen.name, WORLD_NAME_SIZE);
    return seen.object;
}

void world_settle_in(struct world *world, const struct room_sighting *seen)
{
    map_rooms_arrive(&world->map, &world->vocabulary, seen, (struct text_span){ 0 }, WORLD_OTHER);
}

/* "Enter the house" is drawn as going west, if a trial of that led to the same room. */
static enum world_direction direction_towards(const struct world *world,
                                              const struct room_sighting *seen)
{
    const struct survey *survey = &world->survey;
    for (int word = 0; word < DIRECTION_WORDS; word++)
        if (survey->open & 1U << word && map_rooms_are_same(&survey->beyond[word], seen))
            return languages_direction(word);
    return WORLD_OTHER;
}

/* Returns the command if it was one move, and otherwise nothing. */
static struct text_span read_move(const struct world *world, enum world_direction *direction)
{
    struct text_span rest = { world->command.text, world->command.length }, first;
    const struct vocabulary *vocabulary = &world->vocabulary;
    *direction = WORLD_OTHER;
    const bool is_move = world->has_command && !turn_text_is_fatal(&world->heard) &&
                         vocabulary_take_command(vocabulary, &rest, &first) &&
                         !vocabulary_take_command(vocabulary, &rest, &(struct text_span){ 0 }) &&
                         vocabulary_read_move(vocabulary, first, direction);
    return is_move ? first : (struct text_span){ 0 };
}

/* `before` is NULL unless one turn has led from it to `after`. */
static void follow_player(struct world *world, const uint8_t *before, const uint8_t *after)
{
    struct world_map *map = &world->map;
    enum world_direction direction;
    const struct text_span move = read_move(world, &direction);
    struct room_sighting seen = world_sight_room(world, &world->heard, after);
    const bool has_new_name =
        *seen.name && (map->here < 0 || strcmp(seen.name, map->rooms[map->here].name) != 0);
    if (before && has_new_name) {
        location_learn(&world->location, &world->tree, before, after, NULL);
        map_rooms_identify(map, location_room(&world->location, &world->tree, before));
        seen.object = location_room(&world->location, &world->tree, after);
    }

    /* A title page may have an empty object in the status line. A title or a chapter's heading is
     * in bold too, so a name alone needs more to show for it. */
    const bool is_room =
        seen.object != 0
            ? move.length > 0 || !object_tree_is_empty(&world->tree, after, seen.object)
            : seen.source >= (move.length > 0 ? NAME_AS_HEADING : NAME_IN_BOTH);
    if (is_room) {
        map_rooms_arrive(map, &world->vocabulary, &seen, move,
                         direction != WORLD_OTHER ? direction : direction_towards(world, &seen));
    } else if (!before && map->here >= 0) {
        map->here = -1;
        map->revision++;
    }
}

static void note_turn(struct world *world, const uint8_t *before, const uint8_t *after)
{
    const uint32_t words_seen = world->vocabulary.words_seen;
    const struct story_clock *clock = &world->clock;
    world->last_room = world->map.here;
    vocabulary_note_shown(&world->vocabulary, turn_text_prose(&world->heard));
    follow_player(world, before, after);
    if (world->map.here != world->last_room)
        world->arrived_at = words_seen;

    *world->correction = '\0';
    world->was_refused = before && world->has_command &&
                         !story_clock_has_moved(clock, &world->tree, before, after) &&
                         world->map.here == world->last_room &&
                         (correction_find(world, &world->command) || clock->count > 0);
    if (world->has_command)
        world->last_command = world->command;
    memset(&world->survey, 0, sizeof world->survey);
    if (before && world->has_command && world->map.here != world->last_room)
        world->survey.unreplayed =
            (struct text_span){ world->last_command.text, world->last_command.length };
}

/* A turn lasts until the story wants a line. A story that plays in real time cannot be tried, since
 * what a command does there depends on when it is given. */
void world_note_prompt(struct world *world, const struct zm_machine *zm)
{
    const struct zm_input *input = zm_input(zm);
    const uint8_t *memory = zm_dynamic_memory(zm, &(size_t){ 0 });
    if (input->capacity == 0 ||
        (world->is_at_prompt &&
         memcmp(memory, zm_checkpoint_memory(world->now), world->tree.size) == 0))
        return;
    struct zm_checkpoint *spare = world->previous;
    if (input->tenths > 0 || !zm_checkpoint_take(zm, &spare)) {
        world_note_jump(world);
        return;
    }
    world->previous = world->now;
    world->now = spare;
    note_turn(world,
              world->previous && !world->has_jumped ? zm_checkpoint_memory(world->previous) : NULL,
              memory);
    turn_text_clear(&world->heard);
    world->has_command = world->has_jumped = false;
    world->is_at_prompt = true;
    world->prompt_number++;
}
