/* The trials that find the things in view, and the simple actions on them that do something. */
#include <string.h>

#include "frontends/common/world/world_internal.h"

enum { ABSENT_TRIALS = 5, MIN_NOUN_SIZE = 3 };

/* ---- Some parsers let time pass when they refuse a thing that is not there. What they say then is
 * the commonest reply about a few things that the player has never been shown. */

static void keep_commonest_reply(struct world *world, int count)
{
    const uint64_t *replies = world->survey.absent_replies;
    int best = 0, most = 0;
    for (int i = 0; i < count; i++) {
        int same = 0;
        for (int j = 0; j < count; j++)
            same += replies[j] == replies[i];
        best = same > most ? i : best;
        most = same > most ? same : most;
    }
    if (2 * most > count)
        survey_add_refusal(world, replies[best]);
}

static bool start_absent(struct world *world)
{
    struct survey *survey = &world->survey;
    const struct vocabulary *vocabulary = &world->vocabulary;
    if (!survey->takes_commands || !*vocabulary->verbs[WORLD_EXAMINE])
        return false;
    if (survey->index == 0)
        survey->absent_nouns = vocabulary->language->nouns;
    for (char noun[WORLD_COMMAND_SIZE];
         survey->index < ABSENT_TRIALS && languages_take_entry(&survey->absent_nouns, noun);) {
        const struct shown_word *shown = vocabulary_shown(vocabulary, noun);
        if (vocabulary_find(vocabulary, noun) && (!shown || shown->seen_at <= world->arrived_at))
            return survey_try_offer(world, WORLD_EXAMINE, noun);
    }
    keep_commonest_reply(world, survey->index);
    return false;
}

static void finish_absent(struct world *world)
{
    struct survey *survey = &world->survey;
    survey->absent_replies[survey->index] = survey_reply(world, survey->tried.noun);
}

const struct survey_stage survey_absent = { start_absent, finish_absent };

/* ---- The words to try: those that the player has been shown, and that are also in the room's
 * description, the inventory, or anything printed since they came here. */

static void add_candidate(struct world *world, const struct shown_word *word)
{
    struct survey *survey = &world->survey;
    for (int i = 0; i < survey->candidate_count; i++)
        if (survey->candidates[i].word.entry == word->entry)
            return;
    if (survey->candidate_count < MAX_CANDIDATES && strlen(word->spelling) >= MIN_NOUN_SIZE &&
        !languages_list_has(world->vocabulary.language->not_things, word->spelling) &&
        vocabulary_direction_word(&world->vocabulary, word->spelling) < 0)
        survey->candidates[survey->candidate_count++].word = *word;
}

static void add_recent_words(struct world *world)
{
    const struct vocabulary *vocabulary = &world->vocabulary;
    uint32_t newer = UINT32_MAX;
    for (int i = 0; i < MAX_CANDIDATES; i++) {
        const struct shown_word *newest = NULL;
        for (size_t j = 0; j < vocabulary->shown_count; j++) {
            const struct shown_word *word = &vocabulary->shown[j];
            if (word->seen_at < newer &&
                word->seen_at > (newest ? newest->seen_at : world->arrived_at))
                newest = word;
        }
        if (!newest)
            return;
        add_candidate(world, newest);
        newer = newest->seen_at;
    }
}

static bool start_view(struct world *world)
{
    const struct survey *survey = &world->survey;
    if (survey->takes_commands && survey->index < 2)
        return survey_try_offer(world, survey->index == 0 ? WORLD_LOOK : WORLD_INVENTORY, "");
    if (survey->takes_commands)
        add_recent_words(world);
    return false;
}

static void finish_view(struct world *world)
{
    for (struct text_span rest = turn_text_prose(&world->trial->screen.text), span;
         text_span_take_word(&rest, &span);) {
        char word[WORD_SIZE];
        text_span_to_utf8(span, true, word, sizeof word);
        const struct shown_word *shown = vocabulary_shown(&world->vocabulary, word);
        if (shown)
            add_candidate(world, shown);
    }
}

const struct survey_stage survey_view = { start_view, finish_view };

/* ---- Examining each. Words that get the same reply are one thing. */

/* In "small mailbox" the noun is the word that no other word for that thing comes after. */
static int noun_score(const struct world *world, const struct candidate *candidate)
{
    const struct survey *survey = &world->survey;
    bool is_adjective = false;
    for (int i = 0; i < survey->candidate_count; i++) {
        const struct candidate *other = &survey->candidates[i];
        if (other->is_thing && other->reply == candidate->reply)
            is_adjective |= world->vocabulary.language->has_noun_first
                                ? other->word.next_entry == candidate->word.entry
                                : candidate->word.next_entry == other->word.entry;
    }
    return 2 * !is_adjective + candidate->is_in_reply;
}

/* Examining takes no time in some stories. Where it does, one that took none was refused. */
static void choose_things(struct world *world)
{
    struct survey *survey = &world->survey;
    struct candidate *const candidates = survey->candidates;
    bool takes_time = false;
    for (int i = 0; i < survey->candidate_count; i++)
        takes_time |= candidates[i].is_thing && candidates[i].has_ticked;
    for (int i = 0; i < survey->candidate_count; i++)
        candidates[i].is_thing &=
            candidates[i].has_ticked || (!takes_time && !world->examining_ticks);
    world->examining_ticks = takes_time || (world->examining_ticks && survey->wait_ticks);

    for (int i = 0; i < survey->candidate_count; i++) {
        int thing = 0;
        while (thing < survey->thing_count &&
               candidates[survey->things[thing]].reply != candidates[i].reply)
            thing++;
        if (!candidates[i].is_thing || thing == MAX_THINGS)
            continue;
        if (thing == survey->thing_count)
            survey->things[survey->thing_count++] = i;
        else if (noun_score(world, &candidates[i]) >
                 noun_score(world, &candidates[survey->things[thing]]))
            survey->things[thing] = i;
    }
}

static bool start_examine(struct world *world)
{
    const struct survey *survey = &world->survey;
    if (survey->index < survey->candidate_count)
        return survey_try_offer(world, WORLD_EXAMINE,
                                survey->candidates[survey->index].word.spelling);
    choose_things(world);
    return false;
}

static bool asks_a_question(struct text_span reply)
{
    return reply.length == 0 || reply.text[reply.length - 1] == '?';
}

static void finish_examine(struct world *world)
{
    struct candidate *candidate = &world->survey.candidates[world->survey.index];
    const struct text_span reply = turn_text_reply(&world->trial->screen.text);
    candidate->reply = text_span_hash(reply, "");
    candidate->has_ticked = survey_has_ticked(world);
    candidate->is_in_reply = text_span_has(reply, candidate->word.spelling);
    candidate->is_thing = !survey_was_refused(world, candidate->word.spelling) &&
                          (candidate->has_ticked || !asks_a_question(reply));
}

const struct survey_stage survey_examine = { start_examine, finish_examine };

/* ---- Each verb on each thing */

enum { ACTIONS = WORLD_DROP - WORLD_EXAMINE + 1 };

static const struct candidate *thing_in_hand(const struct survey *survey)
{
    return &survey->candidates[survey->things[survey->index / ACTIONS]];
}

static bool start_action(struct world *world)
{
    const struct survey *survey = &world->survey;
    return survey->index < survey->thing_count * ACTIONS &&
           survey_try_offer(world, (enum world_verb)(WORLD_EXAMINE + survey->index % ACTIONS),
                            thing_in_hand(survey)->word.spelling);
}

/* Whether any object has a parent, or an attribute, that it has neither now nor after the player
 * has only waited or examined the thing. */
static bool has_changed(const struct world *world, bool parents)
{
    const struct object_tree *tree = &world->tree;
    const uint8_t *after = trial_memory(world->trial);
    const uint8_t *const others[] = { zm_checkpoint_memory(world->now),
                                      zm_checkpoint_memory(world->idle),
                                      zm_checkpoint_memory(world->examined) };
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

/* Reading and talking change nothing but what the player knows. A stock reply is short. */
static bool says_something_new(const struct world *world)
{
    enum { MIN_LENGTH = 80 };
    const struct turn_text *text = &world->trial->screen.text;
    return survey_reply(world, "") != thing_in_hand(&world->survey)->reply &&
           (turn_text_reply(text).length >= MIN_LENGTH ||
            text->prose_length >= world->survey.examined_length + MIN_LENGTH);
}

static void finish_action(struct world *world)
{
    struct survey *survey = &world->survey;
    const enum world_verb verb = survey->tried.verb;
    if (verb == WORLD_EXAMINE) {
        survey->examined_length = world->trial->screen.text.prose_length;
        if (survey_keep(world, &world->examined))
            survey_check_and_offer(world, false);
        else
            survey->index += ACTIONS - 1;
        return;
    }
    if ((survey->wait_ticks && !survey_has_ticked(world)) ||
        survey_was_refused(world, survey->tried.noun))
        return;
    const bool moves = verb == WORLD_TAKE || verb == WORLD_DROP || verb == WORLD_ENTER;
    const bool tells = verb == WORLD_READ || verb == WORLD_TALK;
    if (tells ? says_something_new(world) : has_changed(world, moves))
        survey_check_and_offer(world, !tells);
}

const struct survey_stage survey_actions = { start_action, finish_action };
