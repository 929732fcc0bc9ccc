#include "tests/frontends/common/map/map_rig.h"

#include <stdio.h>
#include <string.h>

#include "frontends/common/world/map_layout.h"

static struct world_room rooms[WORLD_MAX_ROOMS];
static char keys[WORLD_MAX_ROOMS][WORLD_NAME_SIZE];
struct world_map map = { .rooms = rooms, .here = -1 };

void clear_map(void)
{
    map.count = 0;
    map.here = -1;
}

int index_called(const char *name)
{
    int index = 0;
    while (index < map.count && strcmp(keys[index], name) != 0)
        index++;
    return index;
}

struct world_room *room_called(const char *name)
{
    ck_assert_int_lt(index_called(name), map.count);
    return &rooms[index_called(name)];
}

void go(int direction, int to, const char *name)
{
    const bool is_new = to == map.count;
    if (is_new) {
        rooms[map.count++] = (struct world_room){ .id = to + 1 };
        snprintf(keys[to], WORLD_NAME_SIZE, "%s", name);
        for (size_t i = 0; name[i] && name[i] != '#'; i++)
            rooms[to].name[i] = (char)(name[i] == '_' ? ' ' : name[i]);
    }
    if (direction >= 0) {
        struct world_room *from = &rooms[map.here];
        int i = 0;
        while (i < from->way_count && (int)from->ways[i].direction != direction)
            i++;
        from->way_count += i == from->way_count;
        from->ways[i] = (struct world_way){ (enum world_direction)direction, to, "climb <it>" };
        from->untaken &= ~(1u << direction);
    }
    map_layout_update(&map, direction < 0 ? -1 : map.here, to, is_new);
    map.here = to;
}

static int direction_called(const char *word)
{
    static const char *const words[] = { "n",  "ne", "e", "se", "s",   "sw", "w",
                                         "nw", "u",  "d", "in", "out", "*" };
    for (int i = 0; i < (int)COUNT(words); i++) {
        if (strlen(words[i]) == strcspn(word, "/") && !strncmp(word, words[i], strlen(words[i])))
            return i;
    }
    ck_assert_str_eq(word, "!");
    return -1;
}

void walk(const char *route)
{
    char word[WORLD_NAME_SIZE], way[WORLD_NAME_SIZE] = "!";
    for (int length; sscanf(route, "%95s%n", word, &length) == 1; route += length) {
        if (*word == '?') {
            rooms[map.here].untaken |= 1u << direction_called(word + 1);
        } else if (!*way) {
            memcpy(way, word, sizeof way);
        } else {
            const int from = map.here, to = index_called(word);
            go(direction_called(way), to, word);
            if (strchr(way, '/')) {
                go(direction_called(strchr(way, '/') + 1), from, "");
                map.here = to;
            }
            *way = '\0';
        }
    }
}

void go_at_random(uint64_t *seed)
{
    char name[WORLD_NAME_SIZE];
    snprintf(name, sizeof name, pick(seed, 6) ? "Room_%d" : "Maze#%d", map.count);
    const int from = map.here;
    const int direction = from < 0 || !pick(seed, 25) ? -1
                          : pick(seed, 4)             ? (int)pick(seed, MAP_COMPASS_POINTS)
                                                      : (int)pick(seed, WORLD_OTHER + 1);
    const int to = from < 0 || pick(seed, 3)
                       ? map.count
                       : map.count - 1 - (int)(pick(seed, 12) % (uint32_t)map.count);
    go(direction, to, name);
    rooms[to].untaken |= pick(seed, 2) << pick(seed, WORLD_OTHER);
    if (direction >= 0 && direction < MAP_COMPASS_POINTS && pick(seed, 2))
        go((direction + 4) % MAP_COMPASS_POINTS, from, "");
}
