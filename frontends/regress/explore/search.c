/* Plans each round of the search, and takes in its results in the order of the plan. So it does not
 * matter which thread played what. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/explore/search_internal.h"
#include "frontends/regress/strings.h"

enum { ROOMS_COMPARED = 3 };

struct search *search_new(const struct search_setup *setup)
{
    struct search *search = array_new(1, sizeof *search);
    search->setup = *setup;
    search->setup.jobs = setup->jobs < ROUND_TASKS ? setup->jobs : ROUND_TASKS;
    search->random = setup->seed;
    search->reached = array_new(setup->story->size, sizeof *search->reached);
    search->rooms = array_new(WORLD_MAX_ROOMS + 1, sizeof *search->rooms);
    search->room_count = 1;
    search->points = array_new(MAX_SEARCH_POINTS, sizeof *search->points);
    search->workers = array_new((size_t)search->setup.jobs, sizeof *search->workers);
    for (int i = 0; i < search->setup.jobs; i++)
        search_worker_init(&search->workers[i], search);
    return search;
}

static void free_states(struct search_state *states, size_t count)
{
    for (size_t i = 0; i < count; i++)
        zm_checkpoint_free(states[i].checkpoint);
}

void search_free(struct search *search)
{
    for (int i = 0; i < search->setup.jobs; i++)
        search_worker_release(&search->workers[i]);
    for (size_t i = 0; i < search->room_count; i++)
        free_states(search->rooms[i].states, search->rooms[i].state_count);
    for (size_t i = 0; i < ROUND_TASKS; i++)
        zm_buffer_free(&search->tasks[i].new_code);
    free_states(search->points, search->point_count);
    free_states(search->questions, search->question_count);
    command_words_release(&search->vocabulary);
    state_measures_release(&search->measures);
    zm_buffer_free(&search->code);
    free(search->workers);
    free(search->points);
    free(search->rooms);
    free(search->steps);
    free(search->reached);
    free(search);
}

/* ---- What is kept */

bool command_ring_has(const struct command_ring *ring, struct explored_command command)
{
    for (size_t i = 0; i < ring->count; i++)
        if (memcmp(&ring->commands[i], &command, sizeof command) == 0)
            return true;
    return false;
}

static void command_ring_add(struct command_ring *ring, struct explored_command command)
{
    if (command_ring_has(ring, command))
        return;
    ring->commands[ring->added++ % MAX_LISTED_COMMANDS] = command;
    ring->count += ring->count < MAX_LISTED_COMMANDS;
}

/* A room may have been seen by name before the world learnt which object it is. */
struct search_room *search_find_room(const struct search *search, int object, const char *name)
{
    struct search_room *named = NULL;
    for (struct search_room *room = search->rooms + search->room_count; room-- > search->rooms;) {
        if (object != 0 && room->object == object)
            return room;
        if ((object == 0 || (room->object == 0 && *name)) && strcmp(room->name, name) == 0)
            named = room;
    }
    return named;
}

/* Rooms past the limit are all as the one that is not known. */
static struct search_room *enter_room(struct search *search, int object, const char *name)
{
    struct search_room *room = search_find_room(search, object, name);
    if (!room && search->room_count > WORLD_MAX_ROOMS)
        return search->rooms;
    room = room ? room : &search->rooms[search->room_count++];
    room->object = object != 0 ? object : room->object;
    if (!*room->name)
        snprintf(room->name, sizeof room->name, "%s", name);
    return room;
}

/* A full room gives up the state that has been tried most, but never its first or its best. */
static void keep_state(struct search *search, struct search_state state)
{
    struct search_room *room = &search->rooms[state.room];
    size_t place = room->state_count;
    if (place == MAX_ROOM_STATES || (place > 2 && search->state_count >= MAX_KEPT_STATES)) {
        place = room->best == 1 ? 2 : 1;
        for (size_t i = place; i < room->state_count; i++)
            if (i != room->best && room->states[i].tries > room->states[place].tries)
                place = i;
        zm_checkpoint_free(room->states[place].checkpoint);
    } else {
        room->state_count++;
        search->state_count++;
    }
    room->states[place] = state;
    room->best = state.progress > room->states[room->best].progress ? place : room->best;
    state_note_seen(&search->measures, zm_checkpoint_memory(state.checkpoint));
    search->states_found++;
}

static bool reach(struct search *search, uint32_t address)
{
    if (search->reached[address] != 0)
        return false;
    search->reached[address] = UINT32_MAX;
    zm_buffer_append(&search->code, &address, sizeof address);
    memory_check(search->code.failed ? NULL : search);
    return true;
}

void search_add_coverage(struct search *search, const uint32_t *counts)
{
    for (uint32_t at = 0; at < search->setup.story->size; at++)
        if (counts[at] > 0)
            reach(search, at);
}

void search_add_point(struct search *search, struct zm_checkpoint *checkpoint,
                      size_t walkthrough_lines, const char *text, const struct world_room *room)
{
    struct zm_machine *zm = world_trial_machine(search->workers->probe);
    zm_rollback(zm, checkpoint);
    size_t size;
    const uint8_t *memory = zm_dynamic_memory(zm, &size);
    if (search->point_count == 0) {
        command_words_read(&search->vocabulary, zm);
        state_measures_init(&search->measures, search->setup.story, memory, size);
    }
    const int object = room && room->id <= UINT16_MAX ? room->id : 0;
    const char *name = room ? room->name : "";
    struct search_room *entered = enter_room(search, object, name);
    command_words_find_nouns(&search->vocabulary, zm, text, (struct explored_command){ { 0 } },
                             &entered->nouns);

    struct search_state state = {
        .checkpoint = checkpoint,
        .route = ~(route_end)walkthrough_lines,
        .progress = state_progress(&search->measures, memory, object),
        .room = (size_t)(entered - search->rooms),
    };
    search->points[search->point_count++] = state;
    if (entered->state_count > 0)
        return;
    state.checkpoint = NULL;
    memory_check(zm_checkpoint_take(zm, &state.checkpoint) ? search : NULL);
    keep_state(search, state);
}

/* ---- Routes */

static struct search_route route_to(const struct search *search, route_end end)
{
    struct search_route route = { 0 };
    route_end at = end;
    for (; at >= 0; at = search->steps[at].before)
        route.count++;
    route.walkthrough_lines = (size_t)~at;
    route.commands = array_new(route.count, sizeof *route.commands);
    at = end;
    for (size_t i = route.count; i-- > 0; at = search->steps[at].before)
        command_words_spell(&search->vocabulary, search->steps[at].command, route.commands[i]);
    return route;
}

static const struct search_state *best_state(const struct search *search)
{
    const struct search_state *best = search->points;
    for (const struct search_room *room = search->rooms; room < search->rooms + search->room_count;
         room++)
        if (room->state_count > 0 && room->states[room->best].progress > best->progress)
            best = &room->states[room->best];
    return best;
}

struct search_route search_best_route(const struct search *search)
{
    return route_to(search, best_state(search)->route);
}

/* Gives a turn, and those that led to it in its task, their places in the tree of routes. */
static route_end add_steps(struct search *search, const struct search_task *task, int turn,
                           route_end *ends)
{
    if (turn < 0)
        return task->from.route;
    if (ends[turn] < 0) {
        const struct turn_result *result = &task->results[turn];
        const route_end before = add_steps(search, task, result->after, ends);
        search->steps = array_grow(search->steps, search->step_count, sizeof *search->steps);
        search->steps[search->step_count] = (struct route_step){ before, result->command };
        ends[turn] = (route_end)search->step_count++;
    }
    return ends[turn];
}

/* ---- Taking in results */

static bool note_symptom(struct search *search, uint64_t symptom)
{
    for (size_t i = 0; i < search->symptom_count; i++)
        if (search->symptoms[i] == symptom)
            return false;
    search->symptoms[search->symptom_count++] = symptom;
    return true;
}

/* One message can come from many of the author's lines, so new code makes it suspect again. */
static bool is_suspect(struct search *search, const struct search_task *task, int turn,
                       bool has_new_code)
{
    const struct turn_result *result = &task->results[turn];
    if (search->symptom_count == MAX_SYMPTOMS)
        return false;
    if (result->outcome != WORLD_ENDLESS)
        return result->symptom != 0 && (note_symptom(search, result->symptom) || has_new_code);
    if (command_ring_has(&search->endless, result->command))
        return false;
    command_ring_add(&search->endless, result->command);
    const uint64_t loop = search_identify_loop(
        search->workers,
        result->after < 0 ? task->from.checkpoint : task->results[result->after].checkpoint,
        result->command);
    return loop != 0 && note_symptom(search, loop);
}

static void report_suspects(struct search *search, const struct search_task *task, route_end *ends,
                            bool *has_new_code)
{
    for (int turn = 0; turn < task->turns; turn++) {
        const struct turn_result *result = &task->results[turn];
        for (size_t i = result->first_code; i < result->code_end; i++)
            has_new_code[turn] |= reach(search, ((const uint32_t *)task->new_code.bytes)[i]);
        if (!is_suspect(search, task, turn, has_new_code[turn]))
            continue;
        const struct search_route route = route_to(search, add_steps(search, task, turn, ends));
        search->setup.suspect(search->setup.context, &route, result->outcome == WORLD_ENDLESS);
        free(route.commands);
    }
}

/* Returns whether the state is worth keeping. */
static bool learn_from(struct search *search, const struct turn_result *result,
                       struct search_room *left, struct search_room *room, bool has_new_code)
{
    for (size_t i = 0; i < result->nouns.count; i++)
        word_set_add(&room->nouns, result->nouns.words[i]);
    /* A way is only listed again if it is a single word, or else long commands would swamp them. */
    const bool is_bare = result->command.words[1] == 0 && result->command.words[2] == 0 &&
                         result->command.words[3] == 0;
    if (result->moved && (is_bare || has_new_code || room->state_count == 0))
        command_ring_add(&left->exits, result->command);
    if (result->moved && is_bare && room->state_count == 0)
        command_ring_add(&search->ways, result->command);
    if (has_new_code && result->command.words[2] != 0)
        command_ring_add(&search->forms, result->command);
    if (!result->checkpoint)
        return false;
    const bool is_best =
        room->state_count == 0 || result->progress > room->states[room->best].progress;
    if (result->moved ? room->state_count == 0 && !is_bare
                      : result->gained && (is_best || has_new_code))
        command_ring_add(&search->useful, result->command);
    if (has_new_code && result->gained)
        room->tries /= 2;
    return is_best || has_new_code ||
           state_is_new(&search->measures, zm_checkpoint_memory(result->checkpoint),
                        search->measures.start);
}

static void take_states(struct search *search, struct search_task *task, route_end *ends,
                        const bool *has_new_code)
{
    struct search_room *rooms[TASK_TURNS];
    int depths[TASK_TURNS];
    for (int turn = 0; turn < task->turns; turn++) {
        struct turn_result *result = &task->results[turn];
        struct search_room *left =
            result->after < 0 ? &search->rooms[task->from.room] : rooms[result->after];
        depths[turn] = 1 + (result->after < 0 ? task->from.depth : depths[result->after]);
        rooms[turn] = left;
        if (result->outcome != WORLD_AT_PROMPT || depths[turn] > MAX_ROUTE ||
            search->step_count > MAX_STEPS)
            continue;
        if (!result->is_question && (result->room_object != 0 || *result->room_name))
            rooms[turn] = enter_room(search, result->room_object, result->room_name);
        if (result->is_question
                ? !has_new_code[turn] || search->question_count == MAX_QUESTIONS
                : !learn_from(search, result, left, rooms[turn], has_new_code[turn]))
            continue;
        const struct search_state state = { result->checkpoint, add_steps(search, task, turn, ends),
                                            depths[turn], result->progress,
                                            .room = (size_t)(rooms[turn] - search->rooms) };
        result->checkpoint = NULL;
        if (result->is_question)
            search->questions[search->question_count++] = state;
        else
            keep_state(search, state);
    }
}

/* Keeping a state may free one that a task began from, so all the suspects come first. */
static void take_results(struct search *search)
{
    route_end ends[ROUND_TASKS][TASK_TURNS];
    bool has_new_code[ROUND_TASKS][TASK_TURNS] = { 0 };
    memset(ends, -1, sizeof ends);
    for (size_t i = 0; i < search->task_count; i++)
        report_suspects(search, &search->tasks[i], ends[i], has_new_code[i]);
    for (size_t i = 0; i < search->task_count; i++) {
        struct search_task *task = &search->tasks[i];
        take_states(search, task, ends[i], has_new_code[i]);
        for (int turn = 0; turn < task->turns; turn++) {
            zm_checkpoint_free(task->results[turn].checkpoint);
            task->results[turn].checkpoint = NULL;
        }
        if (task->kind == TASK_ANSWER)
            zm_checkpoint_free(task->from.checkpoint);
        search->turns += task->turns;
    }
}

/* ---- Planning */

static size_t draw(struct search *search, size_t limit)
{
    return search_random(&search->random, limit);
}

static bool is_unsurveyed(const struct search *search, const struct search_room *room)
{
    return room->state_count > 0 && !room->is_swept && room->swept < search->vocabulary.verbs.count;
}

/* A room comes first until each verb has been tried alone there, which finds its ways out. Then the
 * rooms that have had least attention do. */
static struct search_room *choose_room(struct search *search, bool favours_new)
{
    struct search_room *chosen = NULL;
    for (size_t i = search->room_count; favours_new && i-- > 0;)
        if (is_unsurveyed(search, &search->rooms[i]))
            return &search->rooms[i];
    for (int compared = 0; compared < ROOMS_COMPARED;) {
        struct search_room *room = &search->rooms[draw(search, search->room_count)];
        if (room->state_count == 0)
            continue;
        chosen = !chosen || room->tries < chosen->tries ? room : chosen;
        compared++;
    }
    return chosen;
}

static void plan_in_room(struct search *search, struct search_task *task, struct search_room *room)
{
    const size_t verbs = search->vocabulary.verbs.count;
    if (room->swept >= verbs * (room->nouns.count + 1)) {
        room->swept = 0;
        room->is_swept = true;
    }
    const size_t unswept = verbs * (room->nouns.count + 1) - room->swept;
    room->tries++;
    if (is_unsurveyed(search, room) || draw(search, 3) == 0) {
        task->kind = TASK_SWEEP;
        task->from = room->states[room->is_swept ? room->best : 0];
        task->first_swept = room->swept;
        task->turns = unswept < (size_t)task->turns ? (int)unswept : task->turns;
        room->swept += (size_t)task->turns;
        return;
    }
    struct search_state *state =
        &room->states[draw(search, 2) == 0 ? room->best : draw(search, room->state_count)];
    state->tries++;
    task->from = *state;
}

static void plan_task(struct search *search, struct search_task *task, long long turns)
{
    const size_t place = search->task_count;
    task->turns = turns < TASK_TURNS ? (int)turns : TASK_TURNS;
    task->random = (uint64_t)draw(search, UINT32_MAX) << 32;
    task->kind = draw(search, 16) == 0 ? TASK_REPEAT : TASK_WANDER;
    if (search->question_count > 0 && place < 2) {
        task->kind = TASK_ANSWER;
        task->from = search->questions[--search->question_count];
    } else if (search->point_count > 1 && place % 4 == 3) {
        /* A prime stride comes to every point in turn, and soon to all parts of the walkthrough. */
        const size_t visit = (size_t)search->rounds * (ROUND_TASKS / 4) + place / 4;
        task->from = search->points[visit * 7919 % search->point_count];
    } else {
        plan_in_room(search, task, choose_room(search, place % 4 != 2));
    }
}

/* The opening may be a question, so this is tried again further on, ever less often. */
static void learn_verbs(struct search *search)
{
    if (search->vocabulary.knows_verbs || (search->rounds & (search->rounds - 1)) != 0)
        return;
    const struct search_state *state = best_state(search);
    const struct search_room *room = &search->rooms[state->room];
    if (search->rounds > 0 && state->progress == 0)
        state = &room->states[draw(search, room->state_count)];
    command_words_learn_verbs(&search->vocabulary, search->workers->probe, state->checkpoint);
    for (size_t i = 0; i < search->room_count && search->vocabulary.knows_verbs; i++) {
        search->rooms[i].swept = 0;
        search->rooms[i].is_swept = false;
    }
}

void search_play_round(struct search *search, const struct world *world, long long turns)
{
    search->world = world;
    learn_verbs(search);
    for (search->task_count = 0; search->task_count < ROUND_TASKS && turns > 0;
         turns -= search->tasks[search->task_count++].turns)
        plan_task(search, &search->tasks[search->task_count], turns);

    /* If a thread cannot be started, the others do its share. */
    pthread_t threads[ROUND_TASKS];
    int started = 0;
    search->next_task = 0;
    while (started + 1 < search->setup.jobs &&
           pthread_create(&threads[started], NULL, search_work, &search->workers[started + 1]) == 0)
        started++;
    search_work(search->workers);
    while (started > 0)
        pthread_join(threads[--started], NULL);
    take_results(search);
    search->rounds++;
}

struct search_totals search_totals(const struct search *search)
{
    return (struct search_totals){ search->turns, search->room_count - 1, search->states_found,
                                   search->code.size / sizeof(uint32_t), search->reached };
}

const char *search_room_name(const struct search *search, size_t index)
{
    return search->rooms[index + 1].name;
}
