#include "frontends/common/world/vocabulary.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicode/ustring.h>

#include "frontends/common/base/utf.h"
#include "zmachine/bytes.h"

enum { MIN_STEM = 3, MIN_VERB_STEM = 2, FIRST_CAPACITY = 256 };

/* Returns the length. `plain` has room for twice that of the word. */
static size_t without_accents(const struct language *language, struct text_span word,
                              uint16_t *plain)
{
    static const uint16_t accented[] = u"äöüßàáâçèéêëíîïñóôùúûё",
                          bare[] = u"aousaaaceeeeiiinoouuuе";
    enum { UMLAUTS = 3 };
    size_t length = 0;
    for (size_t i = 0; i < word.length; i++) {
        const uint16_t *found = word.text[i] < 0x80 ? NULL : u_strchr(accented, word.text[i]);
        plain[length++] = found ? bare[found - accented] : word.text[i];
        if (word.text[i] == u'ß' ||
            (found && found < accented + UMLAUTS && language->spells_umlauts))
            plain[length++] = word.text[i] == u'ß' ? 's' : 'e';
    }
    return length;
}

static uint32_t find_stem(const struct vocabulary *vocabulary, struct text_span word,
                          size_t max_prefix)
{
    for (size_t prefix = 0; prefix <= max_prefix; prefix++) {
        for (size_t ending = 0; ending <= vocabulary->language->max_ending; ending++) {
            if (prefix + ending > 0 &&
                prefix + ending + (max_prefix > 0 ? MIN_VERB_STEM : MIN_STEM) > word.length)
                break;
            const uint32_t entry =
                zm_find_word(vocabulary->zm, word.text + prefix, word.length - prefix - ending);
            if (entry != 0)
                return entry;
        }
    }
    return 0;
}

static uint32_t find_any_form(const struct vocabulary *vocabulary, const char *utf8,
                              size_t max_prefix)
{
    uint16_t text[WORD_SIZE], plain[2 * WORD_SIZE];
    const struct text_span word = { text, utf16_from_utf8(utf8, text, WORD_SIZE) };
    const uint32_t entry = find_stem(vocabulary, word, max_prefix);
    if (entry != 0 || strlen(utf8) == word.length)
        return entry;
    const size_t length = without_accents(vocabulary->language, word, plain);
    return find_stem(vocabulary, (struct text_span){ plain, length }, max_prefix);
}

uint32_t vocabulary_find(const struct vocabulary *vocabulary, const char *word)
{
    return find_any_form(vocabulary, word, 0);
}

bool vocabulary_knows(const struct vocabulary *vocabulary, const char *word, bool is_verb)
{
    return find_any_form(vocabulary, word, is_verb ? vocabulary->language->max_prefix : 0) != 0;
}

/* Until version 6, Infocom's compiler puts the parts of speech in the byte after each word. Inform
 * has the same bit for nouns, and Dialog has no such byte. */
bool vocabulary_is_adjective(const struct vocabulary *vocabulary, uint32_t entry)
{
    enum { NOUN = 0x80, ADJECTIVE = 0x20 };
    const struct zm_story *story = &vocabulary->story;
    const uint32_t key_size = story->version < 4 ? 4 : 6;
    const uint32_t start = read_be16(story->bytes + ZM_HEADER_DICTIONARY);
    const uint32_t size_at = start < story->size ? start + 1 + story->bytes[start] : start;
    return story->version != 6 && size_at < story->size && story->bytes[size_at] > key_size &&
           entry + key_size < story->size &&
           (story->bytes[entry + key_size] & (NOUN | ADJECTIVE)) == ADJECTIVE;
}

/* Copies the first entry whose first word the story has. Returns whether there is one. */
static bool choose(const struct vocabulary *vocabulary, const char *list, bool is_verb,
                   char chosen[WORLD_COMMAND_SIZE])
{
    while (languages_take_entry(&list, chosen)) {
        char first[WORLD_COMMAND_SIZE];
        snprintf(first, sizeof first, "%.*s", (int)strcspn(chosen, " "), chosen);
        if (vocabulary_knows(vocabulary, first, is_verb))
            return true;
    }
    *chosen = '\0';
    return false;
}

void vocabulary_use_language(struct vocabulary *vocabulary, const struct language *language)
{
    int known = 0;
    vocabulary->language = language;
    for (int i = 0; i < DIRECTION_WORDS; i++)
        known += choose(vocabulary, language->directions[i], false, vocabulary->directions[i]) &&
                 strlen(vocabulary->directions[i]) > 2 && i < WORLD_OTHER;
    for (int i = 0; i < WORLD_VERBS; i++)
        known += choose(vocabulary, language->verbs[i], true, vocabulary->verbs[i]) &&
                 strlen(vocabulary->verbs[i]) > 2;
    vocabulary->known_count = known;
}

/* This saves trying every word of each language before the first prompt. */
static bool may_be_in(struct vocabulary *vocabulary, const struct language *language)
{
    char verb[WORLD_COMMAND_SIZE];
    vocabulary->language = language;
    return choose(vocabulary, language->verbs[WORLD_TAKE], true, verb) ||
           choose(vocabulary, language->verbs[WORLD_EXAMINE], true, verb);
}

/* A translated library may keep the English words, so English must do clearly better to win. */
void vocabulary_init(struct vocabulary *vocabulary, struct zm_machine *zm,
                     const struct zm_story *story)
{
    *vocabulary = (struct vocabulary){ .zm = zm, .story = *story };
    const struct language *best = languages;
    vocabulary_use_language(vocabulary, languages);
    int most = vocabulary->known_count * 2 / 3;
    for (const struct language *language = languages + 1; language->code; language++) {
        if (!may_be_in(vocabulary, language))
            continue;
        vocabulary_use_language(vocabulary, language);
        if (vocabulary->known_count > most) {
            most = vocabulary->known_count;
            best = language;
        }
    }
    vocabulary_use_language(vocabulary, best);
}

void vocabulary_release(struct vocabulary *vocabulary)
{
    free(vocabulary->shown);
}

/* ---- What has been shown */

/* Where the entry is in `shown`, or would be. */
static size_t place_of(const struct vocabulary *vocabulary, uint32_t entry)
{
    size_t low = 0;
    for (size_t high = vocabulary->shown_count; low < high;) {
        const size_t middle = (low + high) / 2;
        if (vocabulary->shown[middle].entry < entry)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static struct shown_word *find_shown(const struct vocabulary *vocabulary, uint32_t entry)
{
    const size_t place = place_of(vocabulary, entry);
    const bool found = place < vocabulary->shown_count && vocabulary->shown[place].entry == entry;
    return found ? &vocabulary->shown[place] : NULL;
}

const struct shown_word *vocabulary_shown(const struct vocabulary *vocabulary, uint32_t entry)
{
    return find_shown(vocabulary, entry);
}

/* Returns NULL if there is no room. */
static struct shown_word *add_shown(struct vocabulary *vocabulary, uint32_t entry)
{
    if (vocabulary->shown_count == vocabulary->shown_capacity) {
        const size_t capacity =
            vocabulary->shown_capacity > 0 ? 2 * vocabulary->shown_capacity : FIRST_CAPACITY;
        struct shown_word *larger = capacity <= MAX_SHOWN_WORDS
                                        ? realloc(vocabulary->shown, capacity * sizeof *larger)
                                        : NULL;
        if (!larger)
            return NULL;
        vocabulary->shown = larger;
        vocabulary->shown_capacity = capacity;
    }
    const size_t place = place_of(vocabulary, entry);
    struct shown_word *word = &vocabulary->shown[place];
    memmove(word + 1, word, (vocabulary->shown_count++ - place) * sizeof *word);
    *word = (struct shown_word){ .entry = entry };
    return word;
}

void vocabulary_note_shown(struct vocabulary *vocabulary, struct text_span text)
{
    struct shown_word *last = NULL;
    const uint16_t *last_end = NULL;
    for (struct text_span word; text_span_take_word(&text, &word);) {
        char spelling[WORD_SIZE];
        text_span_to_utf8(word, true, spelling, sizeof spelling);
        const uint32_t entry = word.length > 1 ? vocabulary_find(vocabulary, spelling) : 0;
        if (last && word.text == last_end + 1 && *last_end == ' ')
            last->next_entry = entry;
        last = find_shown(vocabulary, entry);
        if (!last && entry != 0)
            last = add_shown(vocabulary, entry);
        if (last) {
            *last = (struct shown_word){ entry, .seen_at = ++vocabulary->words_seen };
            memcpy(last->spelling, spelling, strlen(spelling));
            last_end = word.text + word.length;
        }
    }
}

void vocabulary_note_typed(struct vocabulary *vocabulary, struct text_span line)
{
    for (struct text_span word; text_span_take_word(&line, &word);) {
        char spelling[WORD_SIZE] = "";
        text_span_to_utf8(word, true, spelling, sizeof spelling);
        const uint32_t entry = word.length > 1 ? vocabulary_find(vocabulary, spelling) : 0;
        struct shown_word *added =
            entry != 0 && !find_shown(vocabulary, entry) ? add_shown(vocabulary, entry) : NULL;
        if (added)
            memcpy(added->spelling, spelling, sizeof spelling);
    }
}

/* ---- Commands */

bool vocabulary_command(const struct vocabulary *vocabulary, enum world_verb verb, const char *noun,
                        char command[WORLD_COMMAND_SIZE])
{
    return languages_fill(vocabulary->verbs[verb], noun, command);
}

/* A dictionary keeps only the start of a word, so "northw" is as good as "northwest". */
int vocabulary_direction_word(const struct vocabulary *vocabulary, const char *word)
{
    for (int i = 0; i < DIRECTION_WORDS; i++)
        if (languages_list_has(vocabulary->language->directions[i], word))
            return i;
    const uint32_t entry = vocabulary_find(vocabulary, word);
    for (int i = 0; entry != 0 && i < DIRECTION_WORDS; i++)
        if (*vocabulary->directions[i] &&
            entry == vocabulary_find(vocabulary, vocabulary->directions[i]))
            return i;
    return -1;
}

bool vocabulary_read_move(const struct vocabulary *vocabulary, struct text_span command,
                          enum world_direction *direction)
{
    const struct language *language = vocabulary->language;
    bool is_moving = false;
    int count = 0, direction_word = -1;
    for (struct text_span span; text_span_take_word(&command, &span);) {
        char word[WORD_SIZE];
        text_span_to_utf8(span, true, word, sizeof word);
        is_moving |= count == 0 && languages_list_has(language->moving, word);
        if (count > 0 || !languages_list_has(language->verbs[WORLD_GO], word)) {
            direction_word = vocabulary_direction_word(vocabulary, word);
            count++;
        }
    }
    const bool is_direction = count == 1 && direction_word >= 0;
    *direction = is_direction ? languages_direction(direction_word) : WORLD_OTHER;
    return is_direction || is_moving;
}

bool vocabulary_take_command(const struct vocabulary *vocabulary, struct text_span *rest,
                             struct text_span *command)
{
    struct text_span span, ahead = *rest;
    *command = (struct text_span){ NULL, 0 };
    while (text_span_take_word(&ahead, &span)) {
        char word[WORD_SIZE];
        text_span_to_utf8(span, true, word, sizeof word);
        const bool is_then = languages_list_has(vocabulary->language->then, word);
        const bool after_stop = u_memchr(rest->text, '.', (int32_t)(span.text - rest->text));
        if (command->text && (is_then || after_stop))
            break;
        *rest = ahead;
        if (!is_then) {
            command->text = command->text ? command->text : span.text;
            command->length = (size_t)(ahead.text - command->text);
        }
    }
    return command->text != NULL;
}
