#include "zmachine/dictionary.h"

#include <stdlib.h>

#include "zmachine/charset.h"
#include "zmachine/text.h"

struct dictionary {
    const uint8_t *separators;
    uint8_t separator_count;
    uint32_t first_entry, entry_size, entry_count;
    unsigned bits_after_key; /* Of the 64 that start an entry. */
    bool sorted;
};

enum { PARSE_HEADER = 2, PARSE_SLOT = 4 };

static bool open_dictionary(struct zm_machine *zm, uint32_t address, struct dictionary *out)
{
    const uint8_t separator_count = zm_byte(zm, address);
    const uint8_t *header = zm_readable(zm, address, separator_count + 4U);
    if (!header)
        return false;

    const int count = (int16_t)read_be16(header + separator_count + 2);
    *out = (struct dictionary){
        .separators = header + 1,
        .separator_count = separator_count,
        .first_entry = address + separator_count + 4,
        .entry_size = header[separator_count + 1],
        .entry_count = (uint32_t)abs(count),
        .bits_after_key = 64 - 8 * zm_key_size(zm),
        .sorted = count > 0,
    };
    return zm_readable(zm, out->first_entry, out->entry_count * out->entry_size) != NULL;
}

/* Memory's padding makes it safe to read more than a key. */
static uint64_t key_at(const struct zm_machine *zm, const struct dictionary *words,
                       uint32_t address)
{
    const uint8_t *entry = zm->memory + address;
    return ((uint64_t)read_be32(entry) << 32 | read_be32(entry + 4)) >> words->bits_after_key;
}

/* Returns the entry's address, or 0. */
static inline uint32_t look_up(const struct zm_machine *zm, const struct dictionary *words,
                               uint64_t key)
{
    uint32_t low = 0, high = words->entry_count;
    while (low < high) {
        const uint32_t probe = words->sorted ? (low + high) / 2 : low;
        const uint32_t address = words->first_entry + probe * words->entry_size;
        const uint64_t found = key_at(zm, words, address);
        if (found == key)
            return address;
        if (found < key || !words->sorted)
            low = probe + 1;
        else
            high = probe;
    }
    return 0;
}

/* In Infocom's version 1 and 2 stories, a word that is cut short within a shift has no end bit (see
 * the remarks on section 3). */
static uint32_t find_word(struct zm_machine *zm, const struct dictionary *words,
                          const uint8_t *zscii, size_t length)
{
    const uint64_t key = zm_encode_word(zm, zscii, length);
    const uint32_t entry = look_up(zm, words, key);
    return entry != 0 || zm->version > 2 ? entry : look_up(zm, words, key ^ ZM_END_BIT);
}

uint32_t zm_find_word(struct zm_machine *zm, const uint16_t *word, size_t length)
{
    uint8_t zscii[ZM_MAX_LINE];
    length = length < sizeof zscii ? length : sizeof zscii;
    for (size_t i = 0; i < length; i++)
        if ((zscii[i] = zm_typed_zscii(zm, word[i])) == 0)
            return 0;

    /* A story that never parses may have no sound dictionary, and our asking is not its fault.
     * A fault that has already been recorded is never replaced, so only the state need be kept. */
    const enum zm_state state = zm->state;
    struct dictionary words;
    const uint32_t entry =
        open_dictionary(zm, zm->dictionary, &words) ? find_word(zm, &words, zscii, length) : 0;
    zm->state = state;
    return entry;
}

bool zm_knows_word(struct zm_machine *zm, const uint16_t *word, size_t length)
{
    return zm_find_word(zm, word, length) != 0;
}

static uint32_t text_length(struct zm_machine *zm, uint32_t text)
{
    if (zm->version >= 5)
        return zm_byte(zm, text + 1);
    uint32_t length = 0;
    while (length < ZM_MAX_LINE && zm_byte(zm, text + 1 + length) != 0)
        length++;
    return length;
}

void zm_tokenise(struct zm_machine *zm, uint32_t text, uint32_t parse, uint32_t dictionary,
                 bool keep_unknown)
{
    struct dictionary words;
    const uint32_t length = text_length(zm, text);
    const uint8_t *line = zm_readable(zm, text + zm_text_offset(zm), length);
    if (!line || !open_dictionary(zm, dictionary, &words))
        return;

    bool ends_word[UINT8_MAX + 1] = { [' '] = true };
    for (int i = 0; i < words.separator_count; i++)
        ends_word[words.separators[i]] = true;

    const uint32_t capacity = zm_byte(zm, parse);
    uint32_t count = 0;
    for (uint32_t start = 0, end; start < length && count < capacity; start = end) {
        end = start + 1;
        if (line[start] == ' ')
            continue;
        if (!ends_word[line[start]]) /* A separator is a word by itself. */
            while (end < length && !ends_word[line[end]])
                end++;

        const uint32_t entry = find_word(zm, &words, line + start, end - start);
        uint8_t *slot = zm_writable(zm, parse + PARSE_HEADER + PARSE_SLOT * count++, PARSE_SLOT);
        if (slot && (entry != 0 || !keep_unknown)) {
            write_be16(slot, (uint16_t)entry);
            slot[2] = (uint8_t)(end - start);
            slot[3] = (uint8_t)(start + zm_text_offset(zm));
        }
    }
    zm_charge(zm, length + (words.sorted ? 0 : count * words.entry_count));
    zm_set_byte(zm, parse + 1, (uint8_t)count);
}

void zm_op_tokenise(struct zm_machine *zm)
{
    const uint32_t dictionary = zm->operands[2] ? zm->operands[2] : zm->dictionary;
    zm_tokenise(zm, zm->operands[0], zm->operands[1], dictionary, zm->operands[3] != 0);
}

void zm_op_encode_text(struct zm_machine *zm)
{
    const uint16_t length = zm->operands[1];
    const uint8_t *word = zm_readable(zm, (uint16_t)(zm->operands[0] + zm->operands[2]), length);
    uint8_t *encoded = zm_writable(zm, zm->operands[3], zm_key_size(zm));
    if (!word || !encoded)
        return;
    const uint64_t key = zm_encode_word(zm, word, length);
    write_be32(encoded, (uint32_t)(key >> 16));
    write_be16(encoded + 4, (uint16_t)key);
}
