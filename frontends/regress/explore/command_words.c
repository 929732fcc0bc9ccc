#include "frontends/regress/explore/command_words.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/hash.h"
#include "frontends/common/base/utf.h"
#include "frontends/regress/strings.h"
#include "zmachine/dictionary_words.h"

/* The Standard gives an entry's data no meaning, but ZIL and Inform agree on these two bits. */
enum { NOUN_FLAG = 0x80, PREPOSITION_FLAG = 0x08 };
enum { MIN_VERBS = 4, MIN_COMMON_REPLIES = 30, MAX_TEXT_READ = 4096 };

#define NONSENSE "xqzvj"

/* A story may read these without its dictionary. */
static const char *const answers[] = { "",   "yes", "no", "y", "n", "ja",  "oui", "si",
                                       "да", "0",   "1",  "2", "3", "100", "all" };

static void add_to_list(struct word_list *list, size_t word)
{
    list->words = array_grow(list->words, list->count, sizeof *list->words);
    list->words[list->count++] = (uint16_t)word;
}

void word_set_add(struct word_set *set, uint16_t word)
{
    for (size_t i = 0; i < set->count; i++)
        if (set->words[i] == word)
            return;
    if (set->count < MAX_SET_WORDS)
        set->words[set->count++] = word;
}

static struct command_word *add_word(struct command_words *vocabulary, const char *text)
{
    vocabulary->words = array_grow(vocabulary->words, vocabulary->count, sizeof *vocabulary->words);
    add_to_list(&vocabulary->verbs, vocabulary->count);
    struct command_word *word = &vocabulary->words[vocabulary->count++];
    *word = (struct command_word){ 0 };
    snprintf(word->text, sizeof word->text, "%s", text);
    return word;
}

void command_words_read(struct command_words *vocabulary, struct zm_machine *zm)
{
    *vocabulary = (struct command_words){ .first_known = COUNT_OF(answers) };
    for (size_t i = 0; i < COUNT_OF(answers); i++)
        add_word(vocabulary, answers[i]);
    struct zm_buffer spelling = { 0 };
    struct zm_dictionary_word entry;
    for (size_t i = 0; zm_dictionary_word(zm, i, &entry); i++) {
        spelling.size = 0;
        utf8_append(&spelling, entry.text, entry.length);
        const char *text = string_of(&spelling);
        /* A bracket starts a key's code in a test, and a trial has no turns to undo. */
        if (!*text || strpbrk(text, " \n[") || strcmp(text, "undo") == 0)
            continue;
        struct command_word *word = add_word(vocabulary, text);
        word->address = entry.address;
        word->data = fnv1a_32(entry.data, entry.data_size);
        word->flags = entry.data_size > 0 ? entry.data[0] : 0;
        vocabulary->marks_nouns |= (word->flags & NOUN_FLAG) != 0;
        if (word->flags & PREPOSITION_FLAG)
            add_to_list(&vocabulary->prepositions, vocabulary->count - 1);
    }
    zm_buffer_free(&spelling);
}

void command_words_release(struct command_words *vocabulary)
{
    free(vocabulary->words);
    free(vocabulary->verbs.words);
    free(vocabulary->prepositions.words);
}

void command_words_spell(const struct command_words *vocabulary, struct explored_command command,
                         char text[COMMAND_TEXT_SIZE])
{
    char *end = text;
    *end = '\0';
    for (size_t i = 0; i < MAX_COMMAND_WORDS; i++)
        if (command.words[i] != 0)
            end = stpcpy(stpcpy(end, end > text ? " " : ""),
                         vocabulary->words[command.words[i]].text);
}

enum world_outcome command_words_try(struct world_trial *trial, const struct zm_checkpoint *from,
                                     const char *command)
{
    enum world_outcome outcome;
    world_trial_start(trial, from, command, TRIAL_BUDGET);
    do
        outcome = world_trial_run(trial, TRIAL_BUDGET);
    while (outcome == WORLD_TRYING);
    return outcome;
}

static uint64_t reply_to(struct world_trial *trial, const struct zm_checkpoint *from,
                         const char *command)
{
    const enum world_outcome outcome = command_words_try(trial, from, command);
    return fnv1a_64(outcome, world_trial_text(trial));
}

/* Words for one action have the same data, and the shortest stands for them all. Inform's
 * directions have the same data too, but they are nouns. */
static void add_verb(const struct command_words *vocabulary, struct word_list *verbs, size_t index)
{
    const struct command_word *word = &vocabulary->words[index];
    for (size_t i = 0; i < verbs->count && word->flags != 0 && !(word->flags & NOUN_FLAG); i++) {
        const struct command_word *other = &vocabulary->words[verbs->words[i]];
        if (other->data != word->data)
            continue;
        if (strlen(word->text) <= strlen(other->text))
            verbs->words[i] = (uint16_t)index;
        return;
    }
    add_to_list(verbs, index);
}

/* Whatever is not a verb gets one of a few replies, which are therefore common. */
void command_words_learn_verbs(struct command_words *vocabulary, struct world_trial *trial,
                               const struct zm_checkpoint *from)
{
    const size_t first = vocabulary->first_known, end = vocabulary->count;
    const size_t common = end / 16 > MIN_COMMON_REPLIES ? end / 16 : MIN_COMMON_REPLIES;
    const uint64_t nonsense_reply = reply_to(trial, from, NONSENSE);
    uint64_t *replies = array_new(end, sizeof *replies);
    for (size_t i = first; i < end; i++)
        replies[i] = reply_to(trial, from, vocabulary->words[i].text);

    struct word_list verbs = { 0 };
    for (size_t i = first; i < end; i++) {
        size_t alike = 0;
        for (size_t other = first; other < end && alike < common; other++)
            alike += replies[other] == replies[i];
        if (alike < common && replies[i] != nonsense_reply)
            add_verb(vocabulary, &verbs, i);
    }
    free(replies);

    /* A question can have a few answers of its own, but not as many as a parser has verbs. */
    if (verbs.count < (end - first > 100 ? 4 * MIN_VERBS : MIN_VERBS)) {
        free(verbs.words);
        return;
    }
    free(vocabulary->verbs.words);
    vocabulary->verbs = verbs;
    vocabulary->knows_verbs = true;
    vocabulary->nonsense_reply = nonsense_reply;
}

bool command_words_is_at_question(const struct command_words *vocabulary, struct world_trial *trial,
                                  const struct zm_checkpoint *from)
{
    if (!vocabulary->knows_verbs)
        return false;
    const uint64_t reply = reply_to(trial, from, NONSENSE);
    if (reply == vocabulary->nonsense_reply)
        return false;
    /* One of two verbs might be an answer, as QUIT is after a death. */
    const struct word_list *verbs = &vocabulary->verbs;
    for (size_t third = 1; third <= 2; third++)
        if (reply_to(trial, from, vocabulary->words[verbs->words[verbs->count * third / 3]].text) ==
            reply)
            return true;
    return false;
}

static int by_address(const void *address, const void *word)
{
    const uint32_t a = *(const uint32_t *)address;
    const uint32_t b = ((const struct command_word *)word)->address;
    return (a > b) - (a < b);
}

static bool is_in_word(uint16_t character)
{
    return character > 0x7F ? character >= 0xC0 && character < 0x2000
                            : isalnum(character) || character == '-';
}

void command_words_find_nouns(const struct command_words *vocabulary, struct zm_machine *zm,
                              const char *reply, struct explored_command command,
                              struct word_set *nouns)
{
    uint16_t text[MAX_TEXT_READ];
    const size_t length = utf16_from_utf8(reply, text, MAX_TEXT_READ);
    for (size_t start = 0, end; start < length; start = end + 1) {
        for (end = start; end < length && is_in_word(text[end]);)
            end++;
        const uint32_t address = zm_find_word(zm, text + start, end - start);
        const struct command_word *word =
            bsearch(&address, vocabulary->words, vocabulary->count, sizeof *word, by_address);
        if (address == 0 || !word || (vocabulary->marks_nouns && !(word->flags & NOUN_FLAG)))
            continue;
        const uint16_t index = (uint16_t)(word - vocabulary->words);
        bool is_echo = false;
        for (size_t i = 0; i < MAX_COMMAND_WORDS; i++)
            is_echo |= command.words[i] == index;
        if (!is_echo)
            word_set_add(nouns, index);
    }
}
