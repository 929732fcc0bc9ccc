#include "frontends/common/world/location.h"

static void add_votes(uint8_t *votes, const bool *voted)
{
    bool is_full = false;
    for (int i = 0; i < MAX_GLOBALS; i++) {
        votes[i] = (uint8_t)(votes[i] + voted[i]);
        is_full |= votes[i] == UINT8_MAX;
    }
    for (int i = 0; is_full && i < MAX_GLOBALS; i++)
        votes[i] = (uint8_t)((votes[i] + 1) / 2);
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

/* Libraries name the player in two globals at least, as the player and as the actor. */
static bool holds_an_actor(const struct object_tree *tree, const uint8_t *memory, int room)
{
    for (int global = 0; global < tree->global_count; global++) {
        const int object = object_tree_global(tree, memory, global);
        const int others = object_tree_holds(tree, memory, room, object) ? global : 0;
        for (int other = 0; other < others; other++)
            if (object_tree_global(tree, memory, other) == object)
                return true;
    }
    return false;
}

/* Several globals may follow the player, and any may lapse: in the dark, Inform's `location` is an
 * empty object called "Darkness". So this is the outermost of those that really hold the player. */
static int voted_room(const struct location *location, const struct object_tree *tree,
                      const uint8_t *memory, int favourite)
{
    const int player =
        object_tree_global(tree, memory, most_voted(location->as_player, tree->global_count));
    int room = 0;
    for (int global = 0; global < tree->global_count; global++) {
        const int object = object_tree_global(tree, memory, global);
        if ((global == 0 || 2 * location->as_room[global] >= location->as_room[favourite]) &&
            object_tree_holds(tree, memory, object, room ? room : player))
            room = object;
    }
    return room ? room : object_tree_global(tree, memory, favourite);
}

/* Before version 4, the first global is the place that the status line names (8.2.2). Most
 * libraries keep the room there in later versions too, which serves until the player has moved. */
int location_room(const struct location *location, const struct object_tree *tree,
                  const uint8_t *memory)
{
    if (tree->global_count == 0)
        return 0;
    const int favourite = most_voted(location->as_room, tree->global_count);
    const bool has_votes = location->as_room[favourite] > 0, is_early = tree->version < 4;
    int room = object_tree_global(tree, memory, 0);
    if (has_votes &&
        !(is_early && object_tree_has(tree, room) && !object_tree_is_empty(tree, memory, room)))
        room = voted_room(location, tree, memory, favourite);
    else if (!is_early && !holds_an_actor(tree, memory, room))
        room = 0;
    return object_tree_has(tree, room) ? room : 0;
}
