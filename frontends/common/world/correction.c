/* Finds the word that the player meant. A noun must be one that they have been shown, so that a
 * slip of the finger gives nothing away. */
#include <stdio.h>
#include <string.h>

#include "frontends/common/base/spelling.h"
#include "frontends/common/world/world_internal.h"

enum { MIN_LENGTH = 3, MIN_LENGTH_FOR_ANY_VERB = 5, MIN_LENGTH_FOR_TWO_SLIPS = 7 };

struct guess {
    const char *typed;
    int slips; /* A better guess has fewer than this. */
    char word[WORD_SIZE];
};

static void consider(struct guess *guess, const char *word)
{
    char first[WORD_SIZE];
    snprintf(first, sizeof first, "%.*s", (int)strcspn(word, " "), word);
    const int slips = spelling_slips(guess->typed, first);
    if (slips < guess->slips && strlen(first) >= MIN_LENGTH) {
        guess->slips = slips;
        memcpy(guess->word, first, sizeof first);
    }
}

/* The dictionary has only the start of each word, so the typed word is changed until it is there.
 * At each place in turn, two letters are swapped, or up to one is dropped and any is added. */
static void consider_changes(struct guess *guess, const struct vocabulary *vocabulary,
                             size_t dropped, bool adds)
{
    const char *typed = guess->typed;
    for (size_t at = 0; at + dropped <= strlen(typed) && guess->slips > 1; at++) {
        for (int letter = 'a'; letter <= (adds ? 'z' : 'a'); letter++) {
            char changed[WORD_SIZE + 2];
            const char swapped[] = { typed[at + (dropped == 2)], typed[at], '\0' };
            const char added[] = { (char)(adds ? letter : '\0'), '\0' };
            snprintf(changed, sizeof changed, "%.*s%s%s", (int)at, typed,
                     dropped == 2 ? swapped : added, typed + at + dropped);
            if (vocabulary_find(vocabulary, changed))
                consider(guess, changed);
        }
    }
}

static void guess_word(struct guess *guess, const struct vocabulary *vocabulary, bool is_first,
                       size_t length)
{
    guess->slips = length >= MIN_LENGTH_FOR_TWO_SLIPS ? 3 : 2;
    for (int i = 0; i < WORLD_VERBS && is_first; i++)
        consider(guess, vocabulary->verbs[i]);
    for (int i = 0; i < DIRECTION_WORDS; i++)
        consider(guess, vocabulary->directions[i]);
    if (is_first && length >= MIN_LENGTH_FOR_ANY_VERB && strlen(guess->typed) == length) {
        consider_changes(guess, vocabulary, 2, false);
        consider_changes(guess, vocabulary, 0, true);
        consider_changes(guess, vocabulary, 1, false);
        consider_changes(guess, vocabulary, 1, true);
    }
    for (size_t i = 0; i < vocabulary->shown_count; i++)
        consider(guess, vocabulary->shown[i].spelling);
}

bool correction_find(struct world *world, const struct zm_line *line)
{
    struct text_span rest = { line->text, line->length }, span;
    for (bool is_first = true; text_span_take_word(&rest, &span); is_first = false) {
        char typed[WORD_SIZE];
        text_span_to_utf8(span, true, typed, sizeof typed);
        if (span.length < MIN_LENGTH || vocabulary_knows(&world->vocabulary, typed, is_first))
            continue;
        struct guess guess = { .typed = typed };
        guess_word(&guess, &world->vocabulary, is_first, span.length);
        if (*guess.word) {
            char before[sizeof world->correction], after[sizeof world->correction];
            const size_t start = (size_t)(span.text - line->text);
            text_span_to_utf8((struct text_span){ line->text, start }, false, before,
                              sizeof before);
            text_span_to_utf8(rest, false, after, sizeof after);
            if (snprintf(world->correction, sizeof world->correction, "%s%s%s", before, guess.word,
                         after) >= (int)sizeof world->correction)
                *world->correction = '\0';
        }
        return true;
    }
    return false;
}
