/* The trials that serve the map: where the player has been, where they are, and where they can go.
 */
#include <string.h>

#include "frontends/common/world/world_internal.h"

static struct room_sighting sight_room(const struct world *world)
{
    return world_sight_room(world, &world->trial->screen.text, trial_memory(world->trial));
}

/* ---- A line such as "n. e. up" has no prompts in between, so it is played again a step at a time.
 * That counts only if it ends in the same room. */

static void draw_steps(struct world *world)
{
    const struct survey *survey = &world->survey;
    const int here = world->map.here;
    if (survey->step_count < 2 ||
        map_rooms_find(&world->map, &survey->steps[survey->step_count - 1].room) != here)
        return;
    world->map.here = world->last_room;
    for (int i = 0; i < survey->step_count; i++) {
        const struct replayed_step *step = &survey->steps[i];
        enum world_direction direction;
        const bool is_move = vocabulary_read_move(&world->vocabulary, step->command, &direction);
        if (step->room.object != 0 || step->room.source >= NAME_AS_HEADING)
            map_rooms_arrive(&world->map, &world->vocabulary, &step->room,
                             is_move ? step->command : (struct text_span){ 0 }, direction);
    }
    world->map.here = here;
}

static bool start_step(struct world *world)
{
    struct survey *survey = &world->survey;
    struct text_span step, rest;
    if (survey->index != survey->step_count || survey->index == MAX_STEPS)
        return false;
    if (!vocabulary_take_command(&world->vocabulary, &survey->unreplayed, &step)) {
        draw_steps(world);
        return false;
    }
    rest = survey->unreplayed;
    if (survey->index == 0 &&
        !vocabulary_take_command(&world->vocabulary, &rest, &(struct text_span){ 0 }))
        return false;
    char command[WORLD_COMMAND_SIZE];
    text_span_to_utf8(step, false, command, sizeof command);
    survey->steps[survey->index].command = step;
    return survey_try(world, survey->index == 0 ? world->previous : world->scratch, command);
}

static void finish_step(struct world *world)
{
    struct survey *survey = &world->survey;
    if (survey_was_harmless(world) && survey_keep(world, &world->scratch))
        survey->steps[survey->step_count++].room = sight_room(world);
}

const struct survey_stage survey_replay = { start_step, finish_step };

/* ---- Looking. Whatever heading that gives is a room's. */

static bool start_look(struct world *world)
{
    return world->survey.takes_commands && world->survey.index == 0 &&
           survey_try_offer(world, WORLD_LOOK, "");
}

static void finish_look(struct world *world)
{
    struct room_sighting seen = sight_room(world);
    if (!survey_was_harmless(world) || seen.source < NAME_AS_HEADING)
        return;
    /* The turn that looking takes may itself have carried the player somewhere. */
    const int object =
        location_room(&world->location, &world->tree, zm_checkpoint_memory(world->now));
    seen.source = NAME_IN_BOTH;
    if (seen.object == object)
        world_settle_in(world, &seen);
}

const struct survey_stage survey_look = { start_look, finish_look };

/* ---- Each direction */

static bool start_way(struct world *world)
{
    struct survey *survey = &world->survey;
    if (survey->index == DIRECTION_WORDS || !survey->takes_commands) {
        unsigned open = 0;
        for (size_t i = 0; i < survey->offer_count; i++)
            open |= 1U << survey->offers[i].direction;
        if (survey->takes_commands)
            map_rooms_mark_open(&world->map, open);
        return false;
    }
    const char *word = world->vocabulary.directions[survey->index];
    survey->tried =
        (struct world_offer){ WORLD_GO, .direction = languages_direction(survey->index) };
    memcpy(survey->tried.command, word, WORLD_COMMAND_SIZE);
    return *word ? survey_try(world, world->now, word) : survey_skip(world);
}

/* A story may move the player whatever they do, and that opens no way. */
static bool leads_elsewhere(const struct world *world, const struct room_sighting *seen)
{
    const struct world_map *map = &world->map;
    if (seen->object == 0)
        return seen->source >= NAME_AS_HEADING && map->here >= 0 &&
               map_rooms_find(map, seen) != map->here;
    const struct location *location = &world->location;
    return seen->object !=
               location_room(location, &world->tree, zm_checkpoint_memory(world->now)) &&
           seen->object != location_room(location, &world->tree, zm_checkpoint_memory(world->idle));
}

/* "In", "out" and a ship's directions are often only other words for a point of the compass. */
static bool repeats_another_way(const struct survey *survey, const struct room_sighting *seen)
{
    for (int word = 0; survey->index >= WORLD_IN && word < survey->index; word++)
        if (survey->open & 1U << word && map_rooms_are_same(&survey->beyond[word], seen))
            return true;
    return false;
}

static void finish_way(struct world *world)
{
    struct survey *survey = &world->survey;
    const uint8_t *now = zm_checkpoint_memory(world->now);
    if (!survey_was_harmless(world))
        return;
    location_learn(&world->location, &world->tree, now, trial_memory(world->trial),
                   zm_checkpoint_memory(world->idle));
    const struct room_sighting here = { location_room(&world->location, &world->tree, now),
                                        NAME_NOWHERE, "" };
    map_rooms_identify(&world->map, here.object);
    if (here.object != 0 && world->map.here < 0)
        world_settle_in(world, &here);

    const struct room_sighting seen = sight_room(world);
    if (!leads_elsewhere(world, &seen) || repeats_another_way(survey, &seen))
        return;
    survey->beyond[survey->index] = seen;
    survey->open |= 1U << survey->index;
    survey_check_and_offer(world, false);
}

const struct survey_stage survey_ways = { start_way, finish_way };
