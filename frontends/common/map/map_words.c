#include "frontends/common/map/map_words.h"

static void add_label(const struct world_map *map, int room, struct zm_buffer *out)
{
    char label[MAP_LABEL_SIZE];
    map_room_label(map, room, label);
    zm_buffer_append_text(out, label);
}

/* Ways to one room are said together: "west or down to Cellar". */
static void add_ways(const struct world_map *map, int from, struct zm_buffer *out)
{
    const struct world_room *room = &map->rooms[from];
    unsigned said = 0;
    for (int i = 0; i < room->way_count; i++) {
        if (said >> i & 1)
            continue;
        const int to = room->ways[i].to;
        for (int k = i; k < room->way_count; k++) {
            const struct world_way *way = &room->ways[k];
            if (way->to != to)
                continue;
            zm_buffer_append_text(out, k > i ? " or " : said ? "; " : ": ");
            if (way->direction == WORLD_OTHER)
                zm_buffer_format(out, "\"%s\"", way->command);
            else
                zm_buffer_append_text(out, world_direction_name(way->direction));
            said |= 1u << k;
        }
        zm_buffer_append_text(out, " to ");
        add_label(map, to, out);
    }
    zm_buffer_append_text(out, ".");
}

void map_words_room(const struct world_map *map, int room, const struct map_options *options,
                    struct zm_buffer *out)
{
    add_label(map, room, out);
    add_ways(map, room, out);
    unsigned untaken = options && options->hides_untaken ? 0 : map->rooms[room].untaken;
    const char *before = " Not yet taken: ";
    for (enum world_direction direction = 0; direction < WORLD_OTHER; direction++) {
        if (untaken >> direction & 1) {
            untaken &= ~(1u << direction);
            zm_buffer_format(out, "%s%s%s", before, world_direction_name(direction),
                             untaken ? "" : ".");
            before = ", ";
        }
    }
    const char *note =
        options && options->notes.of ? options->notes.of(options->notes.context, room) : NULL;
    if (note && *note)
        zm_buffer_append_text(out, " Note: ");
    for (; note && *note; note++)
        zm_buffer_append(out, (unsigned char)*note < ' ' ? " " : note, 1);
}

void map_words(const struct world_map *map, const struct map_options *options,
               struct zm_buffer *out)
{
    int order[WORLD_MAX_ROOMS], count = 0;
    bool is_listed[WORLD_MAX_ROOMS] = { false };
    zm_buffer_format(out, "The map has %d room%s.", map->count, map->count == 1 ? "" : "s");
    if (map->here >= 0) {
        zm_buffer_append_text(out, " You are in ");
        add_label(map, map->here, out);
        zm_buffer_append_text(out, ".");
        order[count++] = map->here;
        is_listed[map->here] = true;
    }
    zm_buffer_append_text(out, "\n");
    for (int i = 0; i < count; i++) {
        const struct world_room *room = &map->rooms[order[i]];
        map_words_room(map, order[i], options, out);
        zm_buffer_append_text(out, "\n");
        for (int k = 0; k < room->way_count; k++) {
            if (!is_listed[room->ways[k].to])
                order[count++] = room->ways[k].to;
            is_listed[room->ways[k].to] = true;
        }
    }
    if (count > 0 && count < map->count)
        zm_buffer_append_text(out, "No way from here is known to these:\n");
    for (int i = 0; i < map->count; i++) {
        if (!is_listed[i]) {
            map_words_room(map, i, options, out);
            zm_buffer_append_text(out, "\n");
        }
    }
}
