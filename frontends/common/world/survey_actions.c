/* The trials that find which simple actions do something. */
#include "frontends/common/world/world_internal.h"

enum { ACTIONS = WORLD_DROP - WORLD_EXAMINE + 1 };
enum { MIN_TELLING_LENGTH = 80 }; /* A stock reply is shorter. */

/* Each verb is tried on every thing before the next, so a slow story loses only the rarer verbs. */
static const struct candidate *thing_in_hand(const struct survey *survey)
{
    return &survey->candidates[survey->things[survey->index % survey->thing_count]];
}

static bool start_action(struct world *world)
{
    const struct survey *survey = &world->survey;
    return survey->index < survey->thing_count * ACTIONS &&
           survey_try_offer(world,
                            (enum world_verb)(WORLD_EXAMINE + survey->index / survey->thing_count),
                            thing_in_hand(survey)->word.spelling);
}

/* Whether any object has a parent, or an attribute, that it has neither now nor after the player
 * has only waited or looked. */
static bool has_changed(const struct world *world, bool parents)
{
    const struct object_tree *tree = &world->tree;
    const uint8_t *after = trial_memory(world->trial);
    const uint8_t *const others[] = {
        zm_checkpoint_memory(world->now), zm_checkpoint_memory(world->idle),
        zm_checkpoint_memory(world->survey.has_looked ? world->looked : world->idle)
    };
    for (int object = 1; object <= tree->count; object++) {
        const size_t at = (size_t)(object_tree_entry(tree, after, object) - after);
        bool differs = parents;
        for (size_t i = 0; differs && i < sizeof others / sizeof *others; i++)
            differs = object_tree_parent(tree, after, object) !=
                      object_tree_parent(tree, others[i], object);
        for (size_t i = at; !parents && i < at + (size_t)tree->attribute_bytes; i++)
            differs |=
                (after[i] ^ others[0][i]) & (after[i] ^ others[1][i]) & (after[i] ^ others[2][i]);
        if (differs)
            return true;
    }
    return false;
}

/* Reading, talking and at times entering change nothing but what the player knows. Talk has speech
 * in it. */
static bool says_something_new(const struct world *world)
{
    const struct turn_text *text = &world->trial->screen.text;
    const struct text_span reply = turn_text_reply(text);
    if (world->survey.tried.verb == WORLD_TALK && !text_span_has(reply, "\"") &&
        !text_span_has(reply, "“") && !text_span_has(reply, "«"))
        return false;
    const size_t usual = world->survey.tried.verb == WORLD_READ
                             ? thing_in_hand(&world->survey)->length
                             : world->survey.wait_length;
    return survey_reply(world, "") != thing_in_hand(&world->survey)->reply &&
           (reply.length >= MIN_TELLING_LENGTH || text->prose_length >= usual + MIN_TELLING_LENGTH);
}

static bool was_taken(const struct world *world)
{
    return (!world->survey.wait_ticks || survey_has_ticked(world)) &&
           !survey_was_refused(world, world->survey.tried.noun) && !survey_sounds_refused(world);
}

static void finish_action(struct world *world)
{
    struct survey *survey = &world->survey;
    const enum world_verb verb = survey->tried.verb;
    if (verb == WORLD_EXAMINE) {
        survey_check_and_offer(world, false);
        return;
    }
    /* A parser picks a thing up before it finds that the thing cannot be worn. */
    if (!was_taken(world) || (verb == WORLD_WEAR && has_changed(world, true)))
        return;
    const bool moves = verb == WORLD_TAKE || verb == WORLD_DROP || verb == WORLD_ENTER;
    const bool tells = verb == WORLD_READ || verb == WORLD_TALK;
    if (!tells && has_changed(world, moves))
        survey_check_and_offer(world, true);
    else if ((tells || verb == WORLD_ENTER) && says_something_new(world))
        survey_check_and_offer(world, false);
}

const struct survey_stage survey_actions = { start_action, finish_action };

/* ---- Listening needs no thing, and is offered where there is something to hear. */

static bool start_listen(struct world *world)
{
    return world->survey.takes_commands && world->survey.index == 0 &&
           survey_try_offer(world, WORLD_LISTEN, "");
}

static void finish_listen(struct world *world)
{
    const struct turn_text *text = &world->trial->screen.text;
    if (was_taken(world) &&
        (turn_text_reply(text).length >= MIN_TELLING_LENGTH ||
         text->prose_length >= world->survey.wait_length + MIN_TELLING_LENGTH / 2))
        survey_check_and_offer(world, false);
}

const struct survey_stage survey_listen = { start_listen, finish_listen };
