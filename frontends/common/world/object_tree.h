/* Reads the objects and globals in any copy of a story's dynamic memory (Standard 6.2 and 12). */
#pragma once

#include "zmachine/bytes.h"
#include "zmachine/story/story.h"

enum { MAX_GLOBALS = 240 };

/* Where things are. All of it is inside dynamic memory. */
struct object_tree {
    uint32_t size, globals, first_entry;
    int version, global_count, count, entry_size, attribute_bytes;
};

struct object_tree object_tree_of(const struct zm_story *story);

static inline bool object_tree_has(const struct object_tree *tree, int object)
{
    return object >= 1 && object <= tree->count;
}

static inline int object_tree_global(const struct object_tree *tree, const uint8_t *memory,
                                     int number)
{
    return read_be16(memory + tree->globals + 2 * (size_t)number);
}

/* Each takes an object that exists. The entry starts with the attributes. */
const uint8_t *object_tree_entry(const struct object_tree *tree, const uint8_t *memory, int object);
int object_tree_parent(const struct object_tree *tree, const uint8_t *memory, int object);

bool object_tree_is_empty(const struct object_tree *tree, const uint8_t *memory, int object);

/* Whether `inner` is inside `outer`, however deeply. Either may be any number. */
bool object_tree_holds(const struct object_tree *tree, const uint8_t *memory, int outer, int inner);
