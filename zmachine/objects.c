#include "zmachine/objects.h"

#include "zmachine/control_flow.h"

void zm_find_objects(struct zm_machine *zm)
{
    struct zm_objects *objects = &zm->objects;
    objects->wide = zm->version >= 4;
    objects->defaults = read_be16(zm->memory + ZM_HEADER_OBJECTS);

    const uint32_t size = objects->wide ? ZM_WIDE_ENTRY_SIZE : ZM_NARROW_ENTRY_SIZE;
    const uint32_t first = objects->defaults + 2 * zm_last_property(zm);
    objects->origin = first - size;
    objects->entry_size = size;
    objects->attribute_count =
        8 * (objects->wide ? ZM_WIDE_ATTRIBUTE_BYTES : ZM_NARROW_ATTRIBUTE_BYTES);

    /* Nothing states the count, but the entries must end before any property table after them. */
    uint32_t limit = zm->dynamic_size;
    for (uint32_t end = first + size; end <= limit; end += size) {
        const uint32_t properties = zm_property_table(zm, ++objects->count);
        if (properties >= end && properties < limit)
            limit = properties;
    }
    if (!objects->wide && objects->count > UINT8_MAX)
        objects->count = UINT8_MAX;
}

static inline void set_relative(const struct zm_machine *zm, uint8_t *entry, size_t relation,
                                uint16_t object)
{
    if (zm->objects.wide)
        write_be16(entry + ZM_WIDE_ATTRIBUTE_BYTES + 2 * relation, object);
    else
        entry[ZM_NARROW_ATTRIBUTE_BYTES + relation] = (uint8_t)object;
}

/* Takes an object out of its parent's chain of children, leaving its own entry as it was. */
static inline void unlink_object(struct zm_machine *zm, uint16_t object, const uint8_t *entry)
{
    uint16_t holder = zm_entry_relative(zm, entry, ZM_PARENT);
    if (holder == 0)
        return;

    /* The count bounds a chain that the story has tied into a loop. */
    enum zm_relation link = ZM_CHILD;
    for (uint32_t seen = 0; zm_object_exists(zm, holder) && seen <= zm->objects.count; seen++) {
        uint8_t *holder_entry = zm_object_entry(zm, holder);
        holder = zm_entry_relative(zm, holder_entry, link);
        if (holder == object) {
            set_relative(zm, holder_entry, link, zm_entry_relative(zm, entry, ZM_SIBLING));
            return;
        }
        link = ZM_SIBLING;
    }
    zm_warn(zm, "object %u is not among its parent's children", object);
}

void zm_insert_object(struct zm_machine *zm, uint16_t object, uint16_t destination)
{
    if (!zm_check_object(zm, object) || !zm_check_object(zm, destination))
        return;
    uint8_t *entry = zm_object_entry(zm, object);
    uint8_t *parent = zm_object_entry(zm, destination);
    unlink_object(zm, object, entry);
    set_relative(zm, entry, ZM_PARENT, destination);
    set_relative(zm, entry, ZM_SIBLING, zm_entry_relative(zm, parent, ZM_CHILD));
    set_relative(zm, parent, ZM_CHILD, object);
}

void zm_op_remove_obj(struct zm_machine *zm)
{
    const uint16_t object = zm->operands[0];
    if (!zm_check_object(zm, object))
        return;
    uint8_t *entry = zm_object_entry(zm, object);
    unlink_object(zm, object, entry);
    set_relative(zm, entry, ZM_PARENT, 0);
    set_relative(zm, entry, ZM_SIBLING, 0);
}

uint32_t zm_object_name(struct zm_machine *zm, uint16_t object)
{
    if (!zm_check_object(zm, object))
        return 0;
    const uint32_t table = zm_property_table(zm, object);
    return zm->memory[table] ? table + 1 : 0;
}

/* Returns 0 if the object does not exist, and faults as well if the property does not. */
static uint32_t required_property(struct zm_machine *zm, uint16_t object, uint16_t property)
{
    const uint32_t data = zm_property_address(zm, object, property);
    if (data == 0 && zm_object_exists(zm, object))
        zm_fault(zm, "object %u has no property %u", object, property);
    return data;
}

void zm_op_put_prop(struct zm_machine *zm)
{
    const uint32_t data = required_property(zm, zm->operands[0], zm->operands[1]);
    if (data == 0)
        return;
    if (zm_property_length(zm, data) == 1)
        zm_set_byte(zm, data, (uint8_t)zm->operands[2]);
    else
        zm_set_word(zm, data, zm->operands[2]);
}

void zm_op_get_next_prop(struct zm_machine *zm)
{
    const uint16_t object = zm->operands[0], property = zm->operands[1];
    uint32_t next = 0;
    if (property != 0) {
        const uint32_t data = required_property(zm, object, property);
        next = data ? data + zm_property_length(zm, data) : 0;
    } else if (zm_check_object(zm, object)) {
        next = zm_first_property(zm, object);
    }
    zm_store_result(zm, next ? (uint16_t)(zm->memory[next] & zm_last_property(zm)) : 0);
}
