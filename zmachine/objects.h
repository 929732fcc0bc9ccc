/* The object table (Standard 12). The common operations are inline, for the run loop.
 *
 * An object or attribute that does not exist reads as zero and ignores writes, with a warning:
 * many real stories ask about object 0, and a few about attribute 48. */
#pragma once

#include "zmachine/machine.h"

enum zm_relation { ZM_PARENT, ZM_SIBLING, ZM_CHILD };

/* An entry is attributes, three relations and the address of the properties. */
enum {
    ZM_NARROW_ATTRIBUTE_BYTES = 4,
    ZM_NARROW_ENTRY_SIZE = 9,
    ZM_WIDE_ATTRIBUTE_BYTES = 6,
    ZM_WIDE_ENTRY_SIZE = 14,
};

/* Works out how many objects there are. Each of them lies wholly in dynamic memory. */
void zm_find_objects(struct zm_machine *zm);

void zm_insert_object(struct zm_machine *zm, uint16_t object, uint16_t destination);

/* The address of the object's encoded name, or 0 if it has none. */
uint32_t zm_object_name(struct zm_machine *zm, uint16_t object);

static inline bool zm_object_exists(const struct zm_machine *zm, uint32_t object)
{
    return object - 1 < zm->objects.count;
}

static inline bool zm_check_object(struct zm_machine *zm, uint16_t object)
{
    if (zm_object_exists(zm, object))
        return true;
    zm_warn(zm, "there is no object %u", object);
    return false;
}

/* The object must exist, for this and the next two. */
static inline uint8_t *zm_object_entry(const struct zm_machine *zm, uint32_t object)
{
    return zm->memory + (zm->objects.origin + object * zm->objects.entry_size);
}

static inline uint16_t zm_entry_relative(const struct zm_machine *zm, const uint8_t *entry,
                                         size_t relation)
{
    return zm->objects.wide ? read_be16(entry + ZM_WIDE_ATTRIBUTE_BYTES + 2 * relation)
                            : entry[ZM_NARROW_ATTRIBUTE_BYTES + relation];
}

static inline uint32_t zm_property_table(const struct zm_machine *zm, uint32_t object)
{
    return read_be16(zm_object_entry(zm, object + 1) - 2);
}

static inline uint16_t zm_relative(struct zm_machine *zm, uint16_t object, enum zm_relation which)
{
    if (!zm_check_object(zm, object))
        return 0;
    return zm_entry_relative(zm, zm_object_entry(zm, object), which);
}

/* The byte that holds an attribute, or NULL. */
static inline uint8_t *zm_attribute_byte(struct zm_machine *zm, uint16_t object, uint16_t attribute)
{
    if (!zm_check_object(zm, object))
        return NULL;
    if (attribute < zm->objects.attribute_count)
        return zm_object_entry(zm, object) + attribute / 8;
    zm_warn(zm, "there is no attribute %u", attribute);
    return NULL;
}

static inline bool zm_attribute(struct zm_machine *zm, uint16_t object, uint16_t attribute)
{
    const uint8_t *byte = zm_attribute_byte(zm, object, attribute);
    return byte && *byte & 0x80 >> attribute % 8;
}

static inline void zm_set_attribute(struct zm_machine *zm, uint16_t object, uint16_t attribute,
                                    bool on)
{
    uint8_t *byte = zm_attribute_byte(zm, object, attribute);
    const unsigned bit = 0x80U >> attribute % 8;
    if (byte)
        *byte = (uint8_t)(on ? *byte | bit : *byte & ~bit);
}

static inline unsigned zm_last_property(const struct zm_machine *zm)
{
    return zm->objects.wide ? 63 : 31;
}

/* `data` is the address just after a property's size bytes (12.4). */
static inline unsigned zm_property_length(const struct zm_machine *zm, uint32_t data)
{
    const unsigned size = zm->memory[data - 1];
    if (!zm->objects.wide)
        return (size >> 5) + 1;
    if (!(size & 0x80))
        return (size >> 6) + 1;
    return size & 0x3F ? size & 0x3F : 64;
}

static inline uint32_t zm_first_property(const struct zm_machine *zm, uint16_t object)
{
    const uint32_t table = zm_property_table(zm, object);
    return table + 1 + 2U * zm->memory[table];
}

/* The address of a property's data, or 0. The object must exist. */
static inline uint32_t zm_find_property(const struct zm_machine *zm, uint16_t object,
                                        uint16_t property)
{
    /* They are in descending order, and end with 0. Inform asks for the last ones most, so each
     * layout has its own tight loop. */
    const uint8_t *at = zm->memory + zm_first_property(zm, object);
    if (zm->objects.wide) {
        /* Most properties are a word long, and one comparison passes over such a one. */
        const unsigned first = 0x41U + property, count = property < 0x3F ? 0x3FU - property : 0;
        for (;;) {
            while (*at - first < count)
                at += 3;
            if ((*at & 0x3F) <= property)
                break;
            at += *at & 0x80 ? 3 + ((at[1] - 1) & 0x3F) : 2;
        }
    } else {
        while ((*at & 0x1F) > property)
            at += 2 + (*at >> 5);
    }
    if ((*at & zm_last_property(zm)) != property || property == 0)
        return 0;
    return (uint32_t)(at - zm->memory) + (zm->objects.wide && *at & 0x80 ? 2 : 1);
}

static inline uint32_t zm_property_address(struct zm_machine *zm, uint16_t object,
                                           uint16_t property)
{
    return zm_check_object(zm, object) ? zm_find_property(zm, object, property) : 0;
}

/* Of a property longer than a word, this reads the first word. */
static inline uint16_t zm_property(struct zm_machine *zm, uint16_t object, uint16_t property)
{
    if (!zm_check_object(zm, object))
        return 0;
    const uint32_t data = zm_find_property(zm, object, property);
    if (data != 0)
        return zm_property_length(zm, data) == 1 ? zm->memory[data] : read_be16(zm->memory + data);
    if (property - 1U < zm_last_property(zm))
        return read_be16(zm->memory + (zm->objects.defaults + 2 * (property - 1U)));
    zm_warn(zm, "there is no property %u", property);
    return 0;
}
