#include "zmachine/dictionary_words.h"

#include <stdlib.h>

#include "zmachine/charset.h"
#include "zmachine/text.h"

static void add_letters(struct zm_machine *zm, const uint8_t *zscii, size_t count, void *context)
{
    struct zm_dictionary_word *word = context;
    const size_t room = ZM_MAX_WORD - word->length;
    word->length +=
        zm_to_unicode(zm, zscii, count < room ? count : room, word->text + word->length);
}

static bool read_word(struct zm_machine *zm, size_t index, struct zm_dictionary_word *word)
{
    const uint32_t header = zm->dictionary + 1 + zm_byte(zm, zm->dictionary);
    const uint32_t entry_size = zm_byte(zm, header), key_size = zm_key_size(zm);
    const uint32_t count = (uint32_t)abs((int16_t)zm_word(zm, header + 1));
    if (zm->dictionary == 0 || index >= count || entry_size < key_size ||
        !zm_readable(zm, header + 3, count * entry_size))
        return false;
    *word = (struct zm_dictionary_word){ .address = header + 3 + (uint32_t)index * entry_size };
    word->data = zm->memory + word->address + key_size;
    word->data_size = entry_size - key_size;
    zm_decode_text(zm, word->address, add_letters, word);
    if (zm_find_word(zm, word->text, word->length) != word->address)
        word->length = 0;
    return true;
}

bool zm_dictionary_word(struct zm_machine *zm, size_t index, struct zm_dictionary_word *word)
{
    const enum zm_state state = zm->state;
    const struct zm_error fault = zm->fault;
    const bool found = read_word(zm, index, word);
    zm->state = state;
    zm->fault = fault;
    return found;
}
