/* The trials that find the things in view, and a noun for each. */
#include <stdio.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/world/world_internal.h"

enum { ABSENT_TRIALS = 5, MIN_NOUN_LETTERS = 3 };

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
        const uint32_t entry = vocabulary_find(vocabulary, noun);
        const struct shown_word *shown = vocabulary_shown(vocabulary, entry);
        if (entry != 0 && (!shown || shown->seen_at <= world->arrived_at))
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

static bool may_be_noun(const struct vocabulary *vocabulary, const struct shown_word *word)
{
    uint16_t letters[MIN_NOUN_LETTERS];
    return word && utf16_from_utf8(word->spelling, letters, MIN_NOUN_LETTERS) == MIN_NOUN_LETTERS &&
           !languages_list_has(vocabulary->language->not_things, word->spelling) &&
           vocabulary_direction_word(vocabulary, word->spelling) < 0;
}

/* Returns NULL unless it is a new one. */
static struct candidate *add_candidate(struct world *world, const struct shown_word *word)
{
    struct survey *survey = &world->survey;
    for (int i = 0; word && i < survey->candidate_count; i++)
        if (survey->candidates[i].word.entry == word->entry)
            return NULL;
    if (survey->candidate_count == MAX_CANDIDATES || !may_be_noun(&world->vocabulary, word))
        return NULL;
    survey->candidates[survey->candidate_count].word = *word;
    return &survey->candidates[survey->candidate_count++];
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

/* The word that follows each is taken from here, where it is about what is in view. */
static void finish_view(struct world *world)
{
    struct candidate *last = NULL;
    const uint16_t *last_end = NULL;
    if (world->survey.tried.verb == WORLD_LOOK)
        world->survey.has_looked = survey_keep(world, &world->looked);
    for (struct text_span rest = turn_text_prose(&world->trial->screen.text), span;
         text_span_take_word(&rest, &span); last_end = rest.text) {
        char word[WORD_SIZE] = "";
        text_span_to_utf8(span, true, word, sizeof word);
        const uint32_t entry = vocabulary_find(&world->vocabulary, word);
        if (last && span.text == last_end + 1 && *last_end == ' ')
            last->word.next_entry = entry;
        last = add_candidate(world, vocabulary_shown(&world->vocabulary, entry));
        if (last) {
            last->word.next_entry = 0;
            memcpy(last->word.spelling, word, sizeof word);
        }
    }
}

const struct survey_stage survey_view = { start_view, finish_view };

/* ---- Examining each. Words that get the same reply are one thing. */

/* In "small mailbox", the adjective is the word that another word for that thing comes after. */
static bool is_adjective(const struct world *world, const struct candidate *candidate)
{
    const struct survey *survey = &world->survey;
    bool qualifies = vocabulary_is_adjective(&world->vocabulary, candidate->word.entry);
    for (int i = 0; i < survey->candidate_count; i++) {
        const struct candidate *other = &survey->candidates[i];
        if (other->is_thing && other->reply == candidate->reply)
            qualifies |= world->vocabulary.language->has_noun_first
                             ? other->word.next_entry == candidate->word.entry
                             : candidate->word.next_entry == other->word.entry;
    }
    return qualifies;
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
        else if (is_adjective(world, &candidates[survey->things[thing]]) &&
                 !is_adjective(world, &candidates[i]))
            survey->things[thing] = i;
    }
}

static bool start_examine(struct world *world)
{
    const struct survey *survey = &world->survey;
    if (survey->index < survey->candidate_count && survey->spent < PROMPT_BUDGET / 2)
        return survey_try_offer(world, WORLD_EXAMINE,
                                survey->candidates[survey->index].word.spelling);
    choose_things(world);
    return false;
}

static bool asks_a_question(struct text_span reply)
{
    return reply.length > 0 && reply.text[reply.length - 1] == '?';
}

static void finish_examine(struct world *world)
{
    struct candidate *candidate = &world->survey.candidates[world->survey.index];
    const struct text_span reply = turn_text_reply(&world->trial->screen.text);
    candidate->reply = text_span_hash(reply, "");
    candidate->length = world->trial->screen.text.prose_length;
    candidate->has_ticked = survey_has_ticked(world);
    candidate->is_thing = !survey_was_refused(world, candidate->word.spelling) &&
                          !survey_sounds_refused(world) &&
                          (candidate->has_ticked || !asks_a_question(reply));
}

const struct survey_stage survey_examine = { start_examine, finish_examine };

/* ---- A noun may not do alone, as "wall" does not where there are several. That leaves the thing
 * with only its adjective, so the two are tried together. */

static void drop_adjectives(struct world *world)
{
    struct survey *survey = &world->survey;
    int kept = 0;
    for (int i = 0; i < survey->thing_count; i++) {
        const struct shown_word *word = &survey->candidates[survey->things[i]].word;
        if (strchr(word->spelling, ' ') ||
            !vocabulary_is_adjective(&world->vocabulary, word->entry))
            survey->things[kept++] = survey->things[i];
    }
    survey->thing_count = kept;
}

static bool start_phrase(struct world *world)
{
    const struct survey *survey = &world->survey;
    const struct vocabulary *vocabulary = &world->vocabulary;
    if (survey->index == survey->thing_count || vocabulary->language->has_noun_first) {
        drop_adjectives(world);
        return false;
    }
    const struct shown_word *word = &survey->candidates[survey->things[survey->index]].word;
    const struct shown_word *next = vocabulary_shown(vocabulary, word->next_entry);
    char phrase[WORD_SIZE];
    return may_be_noun(vocabulary, next) && snprintf(phrase, sizeof phrase, "%s %s", word->spelling,
                                                     next->spelling) < WORD_SIZE
               ? survey_try_offer(world, WORLD_EXAMINE, phrase)
               : survey_skip(world);
}

static void finish_phrase(struct world *world)
{
    struct survey *survey = &world->survey;
    struct candidate *thing = &survey->candidates[survey->things[survey->index]];
    if (survey_reply(world, "") == thing->reply)
        memcpy(thing->word.spelling, survey->tried.noun, WORD_SIZE);
}

const struct survey_stage survey_phrases = { start_phrase, finish_phrase };
