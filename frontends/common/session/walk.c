#include <limits.h>
#include <stdio.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/ustring.h>

#include "frontends/common/base/translation.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

/* Long enough to see each room go by, and to stop. */
enum { STEP_MS = 80 };

static const struct world_map *map_of(const struct session *session)
{
    return world_map(session->mapping.world);
}

/* The room's name goes in place of the sentence's %s. */
static void remark_on_room(struct session *session, const char *sentence, int room)
{
    char label[MAP_LABEL_SIZE], remark[MAX_NOTICE];
    map_room_label(map_of(session), room, label);
    const char *place = strstr(sentence, "%s");
    snprintf(remark, sizeof remark, "%.*s%s%s", (int)(place - sentence), sentence, label,
             place + 2);
    page_remark(session, remark);
}

/* ---- Routes */

/* A way back that is open but untaken is a guess, which costs more than a step that is known. In a
 * maze it is a poor one. */
enum { GUESS_COST = 4, MAZE_GUESS_COST = WORLD_MAX_ROOMS, OUT_OF_REACH = INT_MAX };

/* The cheapest walk from here to a room, and its first step. */
struct route {
    int cost, to;
    enum world_direction direction;
    const char *command; /* NULL for a guess. */
};

static enum world_direction opposite(enum world_direction direction)
{
    return direction < WORLD_UP ? (direction + WORLD_SOUTH) % WORLD_UP : direction ^ 1U;
}

static bool try_step(struct route *routes, int from, struct route step)
{
    const struct route before = routes[from];
    if (before.cost == OUT_OF_REACH || before.cost + step.cost >= routes[step.to].cost)
        return false;
    routes[step.to] = before.cost == 0 ? step : before;
    routes[step.to].cost = before.cost + step.cost;
    return true;
}

static void find_routes(const struct world_map *map, struct route routes[WORLD_MAX_ROOMS])
{
    for (int i = 0; i < WORLD_MAX_ROOMS; i++)
        routes[i] = (struct route){ .cost = i == map->here ? 0 : OUT_OF_REACH };
    for (bool improved = true; improved;) {
        improved = false;
        for (int i = 0; i < map->count; i++) {
            const struct world_room *room = &map->rooms[i];
            for (const struct world_way *w = room->ways; w < room->ways + room->way_count; w++) {
                const struct world_room *beyond = &map->rooms[w->to];
                const enum world_direction back = opposite(w->direction);
                improved |=
                    try_step(routes, i, (struct route){ 1, w->to, w->direction, w->command });
                if (w->direction == WORLD_OTHER || !(beyond->untaken & 1U << back))
                    continue;
                const int cost =
                    strcmp(room->name, beyond->name) == 0 ? MAZE_GUESS_COST : GUESS_COST;
                improved |= try_step(routes, w->to, (struct route){ cost, i, back, NULL });
            }
        }
    }
}

static struct route route_to(const struct world_map *map, int room)
{
    struct route routes[WORLD_MAX_ROOMS];
    find_routes(map, routes);
    return routes[room];
}

/* ---- Walking */

void walk_cancel(struct session *session)
{
    session->walk.is_on = false;
}

static void end_walk(struct session *session)
{
    walk_cancel(session);
    if (session->state != SESSION_WANTS_LINE || !session_at_prompt(session))
        return;
    if (session->editor.line.length == 0)
        editor_begin(&session->editor, &session->walk.half_typed, session->editor.capacity);
    input_show(session);
    if (map_of(session)->here != session->walk.goal)
        remark_on_room(session, tr("Stopped on the way to %s"), session->walk.goal);
}

/* Returns NULL if the step cannot be taken. A player can die, or be asked something, in the very
 * room that they were making for. The story then lets them go nowhere, not even back. */
static const char *command_for(struct session *session, struct route step)
{
    size_t count;
    const struct world_offer *offers = world_offers(session->mapping.world, &count);
    bool can_go = step.direction == WORLD_OTHER || !session->walk.has_begun;
    for (size_t i = 0; i < count; i++) {
        if (session->walk.has_begun && (offers[i].verb == WORLD_YES || offers[i].verb == WORLD_NO))
            return NULL;
        can_go |= offers[i].verb == WORLD_GO;
        if (!step.command && offers[i].verb == WORLD_GO && offers[i].direction == step.direction)
            step.command = offers[i].command;
    }
    return can_go ? step.command : NULL;
}

static void take_step(struct session *session)
{
    struct walk *walk = &session->walk;
    session_finish_thinking(session, WORLD_WAYS);
    const struct route step = route_to(map_of(session), walk->goal);
    const char *command = command_for(session, step);
    if (step.cost == OUT_OF_REACH || !command) {
        end_walk(session);
        return;
    }
    walk->expected = step.to;
    walk->has_begun = true;
    input_enter_command(session, command);
}

void walk_continue(struct session *session)
{
    struct walk *walk = &session->walk;
    if (!walk->is_on || session->state == SESSION_RUNNING)
        return;
    if (session->state != SESSION_WANTS_LINE || !session_at_prompt(session) ||
        map_of(session)->here != walk->expected || walk->expected == walk->goal)
        end_walk(session);
    else if (session->traits.paged)
        walk->pause = STEP_MS;
    else
        take_step(session);
}

int walk_timeout(const struct session *session)
{
    return session->walk.is_on && session->state == SESSION_WANTS_LINE ? session->walk.pause : -1;
}

void walk_pass_time(struct session *session, int milliseconds)
{
    if (walk_timeout(session) >= 0 && (session->walk.pause -= milliseconds) <= 0)
        take_step(session);
}

bool walk_press(struct session *session, uint32_t key)
{
    if (!session->walk.is_on || (session->state == SESSION_MORE && key != PRESS_ESCAPE))
        return false;
    end_walk(session);
    return session->state == SESSION_WANTS_LINE && (key == PRESS_ENTER || key == PRESS_ESCAPE);
}

bool session_walk_to(struct session *session, int room)
{
    const struct world_map *map = session->mapping.world ? map_of(session) : NULL;
    if (!map || room < 0 || room >= map->count)
        return false;
    page_close(session);
    session_scroll(session, -screen_view_offset(session->screen));
    const bool has_prompt = session->state == SESSION_WANTS_LINE && session_at_prompt(session);
    const bool has_way = route_to(map, room).cost != OUT_OF_REACH;
    if (room == map->here) {
        remark_on_room(session, tr("You are already at %s"), room);
    } else if (!has_prompt) {
        page_remark(session, tr("That needs the story's prompt"));
    } else if (!has_way) {
        remark_on_room(session, tr("No way is known from here to %s"), room);
    } else {
        session->walk = (struct walk){
            .is_on = true, .goal = room, .expected = map->here, .half_typed = session->editor.line
        };
        if (session->traits.append_only) /* The command is echoed before its first step. */
            prompt_break_begin(session);
        else
            take_step(session);
    }
    notices_show(session);
    return room == map->here || (has_prompt && has_way);
}

/* ---- Finding a room by its name */

enum room_match { NO_MATCH, WITHIN_A_WORD, FROM_A_WORD, WHOLE_NAME };

static void fold(const char *utf8, uint16_t text[ZM_MAX_LINE + 1])
{
    const size_t length = utf16_from_utf8(utf8, text, ZM_MAX_LINE);
    for (size_t i = 0; i < length; i++)
        text[i] = (uint16_t)u_foldCase(text[i], U_FOLD_CASE_DEFAULT);
    text[length] = 0;
}

static enum room_match match_name(const char *room_name, const uint16_t *wanted)
{
    uint16_t name[ZM_MAX_LINE + 1];
    enum room_match match = NO_MATCH;
    fold(room_name, name);
    if (u_strcmp(name, wanted) == 0)
        return WHOLE_NAME;
    for (const uint16_t *at = name; match < FROM_A_WORD && (at = u_strstr(at, wanted)); at++)
        match = at == name || !u_isalnum(at[-1]) ? FROM_A_WORD : WITHIN_A_WORD;
    return match;
}

static int find_room(const struct world_map *map, const char *name)
{
    uint16_t wanted[ZM_MAX_LINE + 1];
    struct route routes[WORLD_MAX_ROOMS];
    int best = -1;
    enum room_match best_match = WITHIN_A_WORD;
    fold(name, wanted);
    find_routes(map, routes);
    if (map->here >= 0) /* A twin that can be reached is more likely to be meant. */
        routes[map->here].cost = OUT_OF_REACH - 1;
    for (int i = 0; i < map->count && *wanted; i++) {
        char label[MAP_LABEL_SIZE];
        enum room_match match = match_name(map->rooms[i].name, wanted);
        if (match == NO_MATCH && map_room_label(map, i, label) > 0)
            match = match_name(label, wanted);
        if (match > best_match ||
            (match == best_match && (best < 0 || routes[i].cost < routes[best].cost))) {
            best = i;
            best_match = match;
        }
    }
    return best;
}

void walk_command(struct session *session, const char *name)
{
    const struct world_map *map = mapping_need_map(session);
    if (!map)
        return;
    const int room = find_room(map, name);
    if (room >= 0)
        session_walk_to(session, room);
    else
        page_remark(session, *name ? tr("No room on the map has that in its name")
                                   : tr("Say where to go, as in /go kitchen"));
}

bool walk_complete_name(struct session *session)
{
    const size_t start = strlen("/go ");
    struct editor *editor = &session->editor;
    if (!session->mapping.world || editor->caret < start ||
        u_strncasecmp(editor->line.text, u"/go ", (int32_t)start, U_FOLD_CASE_DEFAULT) != 0)
        return false;
    if (session->completion.count == 0) {
        const struct world_map *map = map_of(session);
        uint16_t wanted[ZM_MAX_LINE + 1] = { 0 };
        for (size_t i = start; i < editor->caret; i++)
            wanted[i - start] = (uint16_t)u_foldCase(editor->line.text[i], U_FOLD_CASE_DEFAULT);
        completion_start(&session->completion, editor, editor->caret - start);
        for (int i = map->count - 1; i >= 0; i--)
            if (i != map->here &&
                (!*wanted || match_name(map->rooms[i].name, wanted) >= FROM_A_WORD))
                completion_add(&session->completion, map->rooms[i].name);
    }
    completion_replace(&session->completion, editor);
    return true;
}
