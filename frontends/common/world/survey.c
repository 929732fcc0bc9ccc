/* Runs the trials of one prompt, a slice at a time, and has the first of them: those that show how
 * this story behaves when it takes a command and when it does not. */
#include <string.h>

#include "frontends/common/world/world_internal.h"

/* In instructions. The slowest turns of real stories take two or three million. */
enum { TRIAL_BUDGET = 10000000, START_COST = 3000, STEP = 20000 };

static const char nonsense[] = "qzxjvk";

bool survey_try(struct world *world, const struct zm_checkpoint *from, const char *command)
{
    world_trial_start(world->trial, from, command, TRIAL_BUDGET);
    world->survey.is_trying = true;
    return true;
}

bool survey_skip(struct world *world)
{
    world->survey.index++;
    return true;
}

bool survey_try_offer(struct world *world, enum world_verb verb, const char *noun)
{
    struct world_offer *offer = &world->survey.tried;
    *offer = (struct world_offer){ .verb = verb, .direction = WORLD_OTHER };
    memcpy(offer->noun, noun, strlen(noun));
    return vocabulary_command(&world->vocabulary, verb, noun, offer->command)
               ? survey_try(world, world->now, offer->command)
               : survey_skip(world);
}

bool survey_was_harmless(const struct world *world)
{
    return world->trial->outcome == WORLD_AT_PROMPT &&
           !turn_text_is_fatal(&world->trial->screen.text);
}

bool survey_has_ticked(const struct world *world)
{
    return story_clock_has_moved(&world->clock, &world->tree, zm_checkpoint_memory(world->now),
                                 trial_memory(world->trial));
}

uint64_t survey_reply(const struct world *world, const char *without)
{
    return text_span_hash(turn_text_reply(&world->trial->screen.text), without);
}

void survey_add_refusal(struct world *world, uint64_t reply)
{
    if (world->survey.refusal_count < MAX_REFUSALS)
        world->survey.refusals[world->survey.refusal_count++] = reply;
}

bool survey_was_refused(const struct world *world, const char *noun)
{
    const uint64_t reply = survey_reply(world, noun);
    for (int i = 0; i < world->survey.refusal_count; i++)
        if (world->survey.refusals[i] == reply)
            return true;
    return false;
}

/* A parser speaks in brackets, or briefly and in a few stock phrases. */
bool survey_sounds_refused(const struct world *world)
{
    enum { MAX_LENGTH = 70 };
    const struct text_span reply = turn_text_reply(&world->trial->screen.text);
    if (reply.length == 0 || reply.text[0] == '[' || reply.text[0] == '(')
        return true;
    const char *phrases = world->vocabulary.language->refusals;
    for (char phrase[WORLD_COMMAND_SIZE];
         reply.length <= MAX_LENGTH && languages_take_entry(&phrases, phrase);)
        if (text_span_has(reply, phrase))
            return true;
    return false;
}

bool survey_keep(struct world *world, struct zm_checkpoint **checkpoint)
{
    return world->trial->outcome == WORLD_AT_PROMPT &&
           zm_checkpoint_take(world_trial_machine(world->trial), checkpoint);
}

/* ---- Checking a command before it is offered */

static const char *wait_command(const struct world *world)
{
    const struct vocabulary *vocabulary = &world->vocabulary;
    return vocabulary->verbs[*vocabulary->verbs[WORLD_WAIT] ? WORLD_WAIT : WORLD_LOOK];
}

/* An action goes after the others for its thing. */
static void offer(struct survey *survey)
{
    size_t place = survey->offer_count;
    for (size_t i = 0; *survey->tried.noun && i < survey->offer_count; i++)
        place = strcmp(survey->offers[i].noun, survey->tried.noun) == 0 ? i + 1 : place;
    if (survey->offer_count == MAX_OFFERS)
        return;
    memmove(survey->offers + place + 1, survey->offers + place,
            (survey->offer_count++ - place) * sizeof *survey->offers);
    survey->offers[place] = survey->tried;
}

/* Not every ending is announced in a way that we know. But after any, and at a question, waiting
 * takes no time and nonsense gets another reply. */
static void check_alive(struct world *world)
{
    world->survey.check = CHECK_ALIVE;
    survey_try(world, world->scratch, world->survey.wait_ticks ? wait_command(world) : nonsense);
}

static bool is_alive(const struct world *world)
{
    return world->survey.wait_ticks ? story_clock_has_moved(&world->clock, &world->tree,
                                                            zm_checkpoint_memory(world->scratch),
                                                            trial_memory(world->trial))
                                    : survey_was_refused(world, nonsense);
}

void survey_check_and_offer(struct world *world, bool must_differ)
{
    struct survey *survey = &world->survey;
    if (!survey_was_harmless(world) || !survey_keep(world, &world->scratch))
        return;
    survey->tried_reply = survey_reply(world, "");
    survey->tried.text_hash = text_span_hash(turn_text_prose(&world->trial->screen.text), "");
    survey->check = CHECK_REPEAT;
    if (must_differ)
        survey_try(world, world->scratch, survey->tried.command);
    else
        check_alive(world);
}

static void finish_check(struct world *world)
{
    struct survey *survey = &world->survey;
    const bool was_repeat = survey->check == CHECK_REPEAT;
    survey->check = CHECK_NONE;
    if (was_repeat && survey_reply(world, "") != survey->tried_reply)
        check_alive(world);
    if (!was_repeat && is_alive(world))
        offer(survey);
}

/* ---- Waiting, and nonsense */

enum { WAIT, WAIT_AGAIN, NONSENSE_VERB, NONSENSE_NOUN, MISPLACED_VERB };

static bool start_baseline(struct world *world)
{
    const struct survey *survey = &world->survey;
    switch (survey->index) {
    case WAIT:
        return *wait_command(world) && survey_try(world, world->now, wait_command(world));
    case WAIT_AGAIN:
        return survey->takes_commands &&
               (survey->wait_ticks ? survey_skip(world)
                                   : survey_try(world, world->idle, wait_command(world)));
    case NONSENSE_VERB:
        return survey_try(world, world->now, nonsense);
    case NONSENSE_NOUN:
        return survey->takes_commands && survey_try_offer(world, WORLD_EXAMINE, nonsense);
    case MISPLACED_VERB:
        return survey->takes_commands && *world->vocabulary.verbs[WORLD_INVENTORY] &&
               survey_try_offer(world, WORLD_EXAMINE, world->vocabulary.verbs[WORLD_INVENTORY]);
    default:
        return false;
    }
}

static void finish_baseline(struct world *world)
{
    struct survey *survey = &world->survey;
    const uint8_t *now = zm_checkpoint_memory(world->now);
    if (survey->index == WAIT) {
        survey->takes_commands = survey_keep(world, &world->idle);
        survey->wait_length = world->trial->screen.text.prose_length;
        survey->wait_reply = survey_reply(world, wait_command(world));
    } else if (survey->index == WAIT_AGAIN) {
        story_clock_find(&world->clock, &world->tree, now, zm_checkpoint_memory(world->idle),
                         trial_memory(world->trial));
    } else {
        const uint64_t reply =
            survey_reply(world, survey->index == MISPLACED_VERB ? survey->tried.noun : nonsense);
        survey->takes_commands = reply != survey->wait_reply;
        survey_add_refusal(world, reply);
        if (survey->takes_commands)
            story_clock_narrow(&world->clock, &world->tree, now, trial_memory(world->trial));
    }
    survey->wait_ticks =
        survey->takes_commands &&
        story_clock_has_moved(&world->clock, &world->tree, now, zm_checkpoint_memory(world->idle));
}

/* ---- A question. It is one for yes or no if those get different replies. */

static bool start_answer(struct world *world)
{
    enum { TRIALS = 3 };
    const struct survey *survey = &world->survey;
    return !survey->takes_commands && survey->index < TRIALS &&
           survey_try_offer(world, survey->index == 0 ? WORLD_NO : (enum world_verb)survey->index,
                            "");
}

static void finish_answer(struct world *world)
{
    struct survey *survey = &world->survey;
    const uint64_t reply =
        text_span_hash(turn_text_prose(&world->trial->screen.text), survey->tried.command) +
        world->trial->outcome;
    if (survey->index == 0 || reply != survey->other_answers_reply) {
        if (survey->index > 0 && survey_was_harmless(world))
            offer(survey);
        survey->other_answers_reply = reply;
    }
}

/* ---- The stages */

static const struct survey_stage baseline = { start_baseline, finish_baseline },
                                 answers = { start_answer, finish_answer };

static const struct survey_stage *const stages[] = {
    &survey_replay,  &baseline,       &answers,       &survey_look,
    &survey_ways,    &survey_absent,  &survey_view,   &survey_examine,
    &survey_phrases, &survey_actions, &survey_listen,
};

enum { STAGES_FOR_WAYS = 5, STAGES = sizeof stages / sizeof stages[0] };

/* Returns the work done. */
static int64_t run_trial(struct world *world, int32_t instructions)
{
    struct survey *survey = &world->survey;
    const int64_t before = world->trial->spent;
    survey->is_trying = world_trial_run(world->trial, instructions) == WORLD_TRYING;

    /* Most trials of things are refused, and the rest of such a turn is of no interest. */
    if (survey->stage >= STAGES_FOR_WAYS && survey->check == CHECK_NONE && *survey->tried.noun &&
        survey_reply(world, "") != 0 && survey_was_refused(world, survey->tried.noun))
        survey->is_trying = false;
    const int64_t spent = world->trial->spent - before;
    if (survey->is_trying)
        return spent;
    (survey->check != CHECK_NONE ? finish_check : stages[survey->stage]->finish)(world);
    survey->index += !survey->is_trying;
    return spent + START_COST;
}

bool world_think(struct world *world, enum world_depth depth, int32_t instructions)
{
    struct survey *survey = &world->survey;
    const int last = !world->is_at_prompt ? 0 : depth == WORLD_WAYS ? STAGES_FOR_WAYS : STAGES;
    const int64_t until = survey->spent + instructions;
    while (survey->stage < last && survey->spent < until) {
        if (survey->spent >= PROMPT_BUDGET) {
            survey->stage = STAGES;
        } else if (survey->is_trying) {
            survey->spent += run_trial(
                world, (int32_t)(until - survey->spent < STEP ? until - survey->spent : STEP));
        } else if (!stages[survey->stage]->start(world)) {
            survey->stage++;
            survey->index = 0;
        }
    }
    return survey->stage < last;
}

bool world_is_asking(const struct world *world)
{
    return world->is_at_prompt && world->survey.stage >= STAGES_FOR_WAYS &&
           !world->survey.takes_commands;
}
