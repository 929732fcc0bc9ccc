/* The stored form of a world. Numbers are big-endian, and text is UTF-8 that ends with a zero.
 *
 *     1 byte     the version, 1
 *     240 bytes  votes for each global as the room, and 240 more as the player
 *     2          how many rooms; 2 more for the index of the player's room, plus 1
 *     each room  2 for its object, or 0; 2 each for x, y, level and the untaken ways; its name;
 *                2 for how many ways, and for each, 2 for its direction, 2 for its room, its
 * command the rest   the words that have been shown, with a space after each */
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/world/world_internal.h"

enum { STORED_VERSION = 1, MAX_COORDINATE = 8 * WORLD_MAX_ROOMS };

static void put_text(struct zm_buffer *out, const char *text)
{
    zm_buffer_append(out, text, strlen(text) + 1);
}

static void put_room(struct zm_buffer *out, const struct world_room *room)
{
    const int numbers[] = { room->id < FIRST_NAMED_ID ? room->id : 0, room->x, room->y, room->level,
                            (int)room->untaken };
    for (size_t i = 0; i < sizeof numbers / sizeof *numbers; i++)
        zm_buffer_append_be16(out, (uint16_t)numbers[i]);
    put_text(out, room->name);
    zm_buffer_append_be16(out, (uint16_t)room->way_count);
    for (int i = 0; i < room->way_count; i++) {
        zm_buffer_append_be16(out, (uint16_t)room->ways[i].direction);
        zm_buffer_append_be16(out, (uint16_t)room->ways[i].to);
        put_text(out, room->ways[i].command);
    }
}

void world_capture(const struct world *world, struct zm_buffer *out)
{
    zm_buffer_append(out, &(uint8_t){ STORED_VERSION }, 1);
    zm_buffer_append(out, world->location.as_room, MAX_GLOBALS);
    zm_buffer_append(out, world->location.as_player, MAX_GLOBALS);
    zm_buffer_append_be16(out, (uint16_t)world->map.count);
    zm_buffer_append_be16(out, (uint16_t)(world->map.here + 1));
    for (int i = 0; i < world->map.count; i++)
        put_room(out, &world->map.rooms[i]);

    const struct vocabulary *vocabulary = &world->vocabulary;
    for (size_t i = 0; i < vocabulary->shown_count; i++) {
        zm_buffer_append_text(out, vocabulary->shown[i].spelling);
        zm_buffer_append_text(out, " ");
    }
    put_text(out, "");
}

/* ---- Reading. After any mistake, what is read is zero or empty. */

struct stored_world {
    const uint8_t *at, *end;
    bool is_damaged;
};

static int take_number(struct stored_world *in, int least, int most)
{
    in->is_damaged |= in->end - in->at < 2;
    if (in->is_damaged)
        return 0;
    const int number = least < 0 ? (int16_t)read_be16(in->at) : read_be16(in->at);
    in->at += 2;
    in->is_damaged = number < least || number > most;
    return in->is_damaged ? 0 : number;
}

/* Only text that the story could have printed on one line is let in. */
static void take_text(struct stored_world *in, char *text, size_t size)
{
    const uint8_t *zero = in->is_damaged ? NULL : memchr(in->at, 0, (size_t)(in->end - in->at));
    *text = '\0';
    in->is_damaged = !zero;
    if (!zero)
        return;
    uint16_t wide[WORLD_NAME_SIZE];
    const size_t length = utf16_from_utf8((const char *)in->at, wide, WORLD_NAME_SIZE);
    text_span_to_utf8((struct text_span){ wide, length }, false, text, size);
    in->is_damaged = strcmp(text, (const char *)in->at) != 0 || strchr(text, '\n');
    in->at = zero + 1;
}

static void take_room(struct stored_world *in, const struct world_map *map, int index)
{
    struct world_room *room = &map->rooms[index];
    const int object = take_number(in, 0, UINT16_MAX);
    room->id = object != 0 ? object : FIRST_NAMED_ID + index;
    room->x = take_number(in, -MAX_COORDINATE, MAX_COORDINATE);
    room->y = take_number(in, -MAX_COORDINATE, MAX_COORDINATE);
    room->level = take_number(in, -MAX_COORDINATE, MAX_COORDINATE);
    room->untaken = (unsigned)take_number(in, 0, (1 << WORLD_OTHER) - 1);
    take_text(in, room->name, sizeof room->name);
    room->way_count = take_number(in, 0, WORLD_MAX_WAYS);
    for (struct world_way *way = room->ways; way < room->ways + room->way_count; way++) {
        way->direction = (enum world_direction)take_number(in, 0, WORLD_OTHER);
        way->to = take_number(in, 0, map->count - 1);
        take_text(in, way->command, sizeof way->command);
        in->is_damaged |= way->to == index;
    }
    for (const struct world_room *other = map->rooms; other < room; other++)
        in->is_damaged |= other->id == room->id || (other->x == room->x && other->y == room->y &&
                                                    other->level == room->level);
}

/* They were not next to each other, and were not shown in this room. */
static void take_words(struct world *world, const char *words)
{
    for (const char *space; (space = strchr(words, ' ')); words = space + 1) {
        char word[WORD_SIZE] = "";
        uint16_t wide[WORD_SIZE];
        memcpy(word, words, space - words < WORD_SIZE ? (size_t)(space - words) : 0);
        vocabulary_note_shown(&world->vocabulary,
                              (struct text_span){ wide, utf16_from_utf8(word, wide, WORD_SIZE) });
    }
    world->arrived_at = world->vocabulary.words_seen;
}

bool world_resume(struct world *world, const uint8_t *bytes, size_t size, struct zm_error *err)
{
    enum { HEADER = 1 + 2 * MAX_GLOBALS };
    if (size > 0 && bytes[0] != STORED_VERSION)
        return zm_fail(err, "the map is of version %d, from a later Millipoint", bytes[0]);
    if (size <= HEADER || bytes[size - 1] != 0)
        return zm_fail(err, "the map is cut short");
    struct stored_world in = { bytes + HEADER, bytes + size, false };
    struct world_map map = { .revision = world->map.revision + 1 };
    map.count = take_number(&in, 0, WORLD_MAX_ROOMS);
    map.here = take_number(&in, 0, map.count) - 1;
    map.rooms = zm_allocate((size_t)(map.count + ROOMS_PER_STEP) * sizeof *map.rooms, err);
    if (!map.rooms)
        return false;
    for (int i = 0; i < map.count && !in.is_damaged; i++)
        take_room(&in, &map, i);
    if (in.is_damaged || in.at == in.end || memchr(bytes + 1, UINT8_MAX, HEADER - 1)) {
        free(map.rooms);
        return zm_fail(err, "the map is damaged");
    }
    free(world->map.rooms);
    world->map = map;
    memcpy(world->location.as_room, bytes + 1, MAX_GLOBALS);
    memcpy(world->location.as_player, bytes + 1 + MAX_GLOBALS, MAX_GLOBALS);
    take_words(world, (const char *)in.at);
    world_note_jump(world);
    return true;
}
