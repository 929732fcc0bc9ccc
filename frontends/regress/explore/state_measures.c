#include "frontends/regress/explore/state_measures.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/regress/strings.h"

enum { BLOCK = 64, CARRIED_WORTH = 3 };

void state_measures_init(struct state_measures *measures, const struct zm_story *story,
                         const uint8_t *memory, size_t size)
{
    *measures = (struct state_measures){
        .start = memcpy(array_new(size, 1), memory, size),
        .size = size,
        .seen = array_new(size, 1),
        .tree = object_tree_of(story),
    };
    state_note_seen(measures, memory);
}

void state_measures_release(struct state_measures *measures)
{
    free(measures->start);
    free(measures->seen);
}

static uint8_t bit_for(uint8_t value)
{
    return (uint8_t)(1U << value % 8);
}

bool state_is_new(const struct state_measures *measures, const uint8_t *memory,
                  const uint8_t *before)
{
    for (size_t block = ZM_HEADER_SIZE; block < measures->size; block += BLOCK) {
        const size_t end = block + BLOCK < measures->size ? block + BLOCK : measures->size;
        if (memcmp(memory + block, before + block, end - block) == 0)
            continue;
        for (size_t at = block; at < end; at++)
            if (!(measures->seen[at] & bit_for(memory[at])))
                return true;
    }
    return false;
}

void state_note_seen(struct state_measures *measures, const uint8_t *memory)
{
    for (size_t at = 0; at < measures->size; at++)
        measures->seen[at] |= bit_for(memory[at]);
}

/* A thing that has moved, and is inside something in the room, is most often in the player's hands.
 */
int state_progress(const struct state_measures *measures, const uint8_t *memory, int room)
{
    const struct object_tree *tree = &measures->tree;
    int progress = 0;
    for (int object = 1; object <= tree->count; object++) {
        const uint8_t *now = object_tree_entry(tree, memory, object);
        const uint8_t *then = measures->start + (now - memory);
        if (memcmp(now, then, (size_t)tree->entry_size) == 0)
            continue;
        for (int i = 0; i < tree->attribute_bytes; i++)
            progress += __builtin_popcount(now[i] ^ then[i]);
        const int parent = object_tree_parent(tree, memory, object);
        if (parent != object_tree_parent(tree, measures->start, object))
            progress +=
                parent != room && object_tree_holds(tree, memory, room, parent) ? CARRIED_WORTH : 1;
    }
    return progress;
}
