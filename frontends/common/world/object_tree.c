#include "frontends/common/world/object_tree.h"

enum { NARROW_ENTRY = 9, WIDE_ENTRY = 14, MAX_DEPTH = 32 };

/* The table does not say how long it is. It ends where the first list of properties starts. */
struct object_tree object_tree_of(const struct zm_story *story)
{
    const bool is_wide = story->version >= 4;
    struct object_tree tree = {
        .size = read_be16(story->bytes + ZM_HEADER_STATIC_BASE),
        .globals = read_be16(story->bytes + ZM_HEADER_GLOBALS),
        .first_entry = read_be16(story->bytes + ZM_HEADER_OBJECTS) + 2U * (is_wide ? 63 : 31),
        .version = story->version,
        .entry_size = is_wide ? WIDE_ENTRY : NARROW_ENTRY,
        .attribute_bytes = is_wide ? 6 : 4,
    };
    while (tree.global_count < MAX_GLOBALS &&
           tree.globals + 2U * (uint32_t)(tree.global_count + 1) <= tree.size)
        tree.global_count++;
    uint32_t end = tree.size;
    for (uint32_t at = tree.first_entry + (uint32_t)tree.entry_size;
         at <= end && (is_wide || tree.count < UINT8_MAX); at += (uint32_t)tree.entry_size) {
        const uint32_t properties = read_be16(story->bytes + at - 2);
        end = properties >= at && properties < end ? properties : end;
        tree.count++;
    }
    return tree;
}

const uint8_t *object_tree_entry(const struct object_tree *tree, const uint8_t *memory, int object)
{
    return memory + tree->first_entry + (size_t)(object - 1) * (size_t)tree->entry_size;
}

int object_tree_parent(const struct object_tree *tree, const uint8_t *memory, int object)
{
    const uint8_t *parent = object_tree_entry(tree, memory, object) + tree->attribute_bytes;
    return tree->entry_size == WIDE_ENTRY ? read_be16(parent) : *parent;
}

/* The first child is the last of the three relations, before the address of the properties. */
bool object_tree_is_empty(const struct object_tree *tree, const uint8_t *memory, int object)
{
    const uint8_t *end = object_tree_entry(tree, memory, object) + tree->entry_size - 2;
    return end[-1] == 0 && (tree->entry_size == NARROW_ENTRY || end[-2] == 0);
}

/* A story may have put an object inside itself. */
bool object_tree_holds(const struct object_tree *tree, const uint8_t *memory, int outer, int inner)
{
    for (int depth = 0; depth < MAX_DEPTH && object_tree_has(tree, inner); depth++) {
        inner = object_tree_parent(tree, memory, inner);
        if (inner == outer)
            return outer != 0;
    }
    return false;
}
