#include "frontends/common/world/location.h"

/* Before version 4, the first global is the place that the status line names (8.2.2). */
void location_init(struct location *location, int version)
{
    location->as_room[0] = version < 4;
}

static void add_votes(uint8_t *votes, const bool *voted)
{
    bool is_full = false;
    for (int i = 0; i < MAX_GLOBALS; i++) {
        votes[i] = (uint8_t)(votes[i] + voted[i]);
        is_full |= votes[i] == UINT8_MAX;
    }
    for (int i = 0; is_full && i < MAX_GLOBALS; i++)
        votes[i] /= 2;
}

static bool has_moved(const struct object_tree *tree, const uint8_t *before, const uint8_t *after,
                      int object)
{
    return object_tree_parent(tree, before, object) != object_tree_parent(tree, after, object);
}

/* One room is never inside another, so picking a thing up or sitting down does not count. */
static bool follows(const struct object_tree *tree, const uint8_t *before, const uint8_t *after,
                    int global, int player)
{
    const int from = object_tree_global(tree, before, global);
    const int to = object_tree_global(tree, after, global);
    return from != to && object_tree_holds(tree, before, from, player) &&
           object_tree_holds(tree, after, to, player) &&
           !object_tree_holds(tree, after, from, to) && !object_tree_holds(tree, before, to, from);
}

void location_learn(struct location *location, const struct object_tree *tree,
                    const uint8_t *before, const uint8_t *after, const uint8_t *idle)
{
    bool as_room[MAX_GLOBALS] = { false }, as_player[MAX_GLOBALS] = { false };
    for (int holder = 0; holder < tree->global_count; holder++) {
        const int player = object_tree_global(tree, after, holder);
        if (!object_tree_has(tree, player) || player != object_tree_global(tree, before, holder) ||
            !has_moved(tree, before, after, player) ||
            (idle && !has_moved(tree, idle, after, player)))
            continue;
        for (int global = 0; global < tree->global_count; global++)
            if (follows(tree, before, after, global, player))
                as_room[global] = as_player[holder] = true;
    }
    add_votes(location->as_room, as_room);
    add_votes(location->as_player, as_player);
}

static int most_voted(const uint8_t *votes, int count)
{
    int best = 0;
    for (int i = 1; i < count; i++)
        best = votes[i] > votes[best] ? i : best;
    return best;
}

/* Several globals may follow the player, and any may lapse: in the dark, Inform's `location` is an
 * object called "Darkness". So the outermost of those that really hold the player is preferred. */
int location_room(const struct location *location, const struct object_tree *tree,
                  const uint8_t *memory)
{
    const int favourite = most_voted(location->as_room, tree->global_count);
    if (tree->global_count == 0 || location->as_room[favourite] == 0)
        return 0;
    const int holder = most_voted(location->as_player, tree->global_count);
    const int player = location->as_player[holder] ? object_tree_global(tree, memory, holder) : 0;
    int room = 0;
    for (int global = 0; global < tree->global_count; global++) {
        const int object = object_tree_global(tree, memory, global);
        if (2 * location->as_room[global] >= location->as_room[favourite] &&
            object_tree_holds(tree, memory, object, room ? room : player))
            room = object;
    }
    room = room ? room : object_tree_global(tree, memory, favourite);
    return object_tree_has(tree, room) ? room : 0;
}
