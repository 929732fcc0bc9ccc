/* Plays one task of the search: chooses its commands, tries them, and notes what came of each. */
#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/hash.h"
#include "frontends/regress/explore/search_internal.h"
#include "frontends/regress/strings.h"

enum { SCAN_BLOCK = 256, LOOP_SAMPLE = 1000000 };

/* A task as it is being played. */
struct task_play {
    struct search_worker *worker;
    const struct search *search;
    struct search_task *task;
    uint64_t random;
    bool attributes_code; /* To each turn, which is slow. */

    const struct zm_checkpoint *at;
    const struct search_room *room;
    int after, progress;
    struct word_set things; /* What the player has, or the words of a question. */
};

static void note_warning(void *context, uint32_t address, const char *message)
{
    struct search_worker *worker = context;
    (void)message;
    worker->warning = worker->warning ? worker->warning : address;
}

void search_worker_init(struct search_worker *worker, struct search *search)
{
    const struct zm_story *story = search->setup.story;
    worker->search = search;
    worker->counts = array_new(story->size, sizeof *worker->counts);
    worker->host.warn = search->setup.strict ? note_warning : NULL;
    worker->trial = memory_check(world_trial_new(
        story,
        &(struct zm_setup){ .host = &worker->host, .context = worker, .counts = worker->counts }));
    worker->probe = memory_check(world_trial_new(story, NULL));
}

void search_worker_release(struct search_worker *worker)
{
    world_trial_free(worker->trial);
    world_trial_free(worker->probe);
    free(worker->counts);
}

/* ---- Choosing a command */

static size_t choose(struct task_play *play, size_t limit)
{
    return search_random(&play->random, limit);
}

static bool happens(struct task_play *play, size_t percent)
{
    return choose(play, 100) < percent;
}

static uint16_t any_word(struct task_play *play)
{
    return (uint16_t)choose(play, play->search->vocabulary.count);
}

static uint16_t one_of(struct task_play *play, const uint16_t *words, size_t count)
{
    return count > 0 && happens(play, 92) ? words[choose(play, count)] : any_word(play);
}

static uint16_t choose_noun(struct task_play *play, size_t percent_held)
{
    if (happens(play, 4))
        return (uint16_t)choose(play, play->search->vocabulary.first_known);
    const bool is_held = play->things.count > 0 && happens(play, percent_held);
    const struct word_set *nouns = is_held ? &play->things : &play->room->nouns;
    return one_of(play, nouns->words, nouns->count);
}

static struct explored_command make_up_command(struct task_play *play)
{
    const struct command_words *vocabulary = &play->search->vocabulary;
    const struct word_list *verbs = &vocabulary->verbs, *links = &vocabulary->prepositions;
    const size_t shape = choose(play, 100);
    struct explored_command command = { { one_of(play, verbs->words, verbs->count) } };
    if (shape >= 20)
        command.words[1] = choose_noun(play, 30);
    if (shape >= 65 || (shape >= 5 && shape < 20))
        command.words[2] = one_of(play, links->words, links->count);
    if (shape >= 70 || (shape >= 5 && shape < 20))
        command.words[3] = choose_noun(play, 50);
    return command;
}

/* What has worked in one place is tried in another, as it was or on other things. */
static struct explored_command vary_command(struct task_play *play, struct explored_command command)
{
    const struct word_list *verbs = &play->search->vocabulary.verbs;
    if (command.words[3] != 0 && happens(play, 30))
        command.words[0] = one_of(play, verbs->words, verbs->count);
    if (command.words[1] != 0 && happens(play, 70))
        command.words[1] = choose_noun(play, 20);
    if (command.words[3] != 0 && happens(play, 70))
        command.words[3] = choose_noun(play, 50);
    return command;
}

static struct explored_command wander(struct task_play *play)
{
    const struct search *search = play->search;
    const struct {
        const struct command_ring *ring;
        size_t percent;
    } sources[] = { { &play->room->exits, 10 },
                    { &search->ways, 15 },
                    { &search->useful, 40 },
                    { &search->forms, 30 } };
    for (size_t i = 0; i < COUNT_OF(sources); i++) {
        const struct command_ring *ring = sources[i].ring;
        if (ring->count == 0 || !happens(play, sources[i].percent))
            continue;
        const struct explored_command command = ring->commands[choose(play, ring->count)];
        return ring == &play->room->exits ? command : vary_command(play, command);
    }

    return make_up_command(play);
}

static struct explored_command sweep(const struct task_play *play, size_t place)
{
    const struct word_list *verbs = &play->search->vocabulary.verbs;
    const size_t noun = place / verbs->count;
    return (struct explored_command){ { verbs->words[place % verbs->count],
                                        noun > 0 ? play->room->nouns.words[noun - 1] : 0 } };
}

static struct explored_command choose_command(struct task_play *play, int turn)
{
    const struct search_task *task = play->task;
    if (task->kind == TASK_SWEEP)
        return sweep(play, task->first_swept + (size_t)turn);
    if (task->kind == TASK_ANSWER)
        return (struct explored_command){ { (size_t)turn < play->search->vocabulary.first_known
                                                ? (uint16_t)turn
                                                : choose_noun(play, 80) } };
    return task->kind == TASK_REPEAT && play->after == turn - 1 && turn > 0
               ? task->results[turn - 1].command
               : wander(play);
}

/* ---- Judging a turn */

/* Moves what the worker has run for the first time from its counters to `out`. */
static void take_new_code(struct search_worker *worker, struct zm_buffer *out)
{
    const uint32_t *reached = worker->search->reached, size = worker->search->setup.story->size;
    for (uint32_t block = 0; block < size; block += SCAN_BLOCK) {
        const uint32_t end = block + SCAN_BLOCK < size ? block + SCAN_BLOCK : size;
        if (memcmp(worker->counts + block, reached + block, (end - block) * sizeof *reached) == 0)
            continue;
        for (uint32_t at = block; at < end; at++)
            if (worker->counts[at] != reached[at]) {
                worker->counts[at] = 0;
                zm_buffer_append(out, &at, sizeof at);
            }
    }
    if (out->failed)
        memory_check(NULL);
}

/* Without its digits, so that one bad index is like another. */
static uint64_t hash_programming_error(const char *reply)
{
    const char *error = strstr(reply, "[** Programming error");
    uint64_t hash = 0;
    for (; error && *error && *error != '\n'; error++)
        hash = isdigit((unsigned char)*error) ? hash : hash * 31 + (uint8_t)*error;
    return hash;
}

static uint64_t find_symptom(const struct search_worker *worker, enum world_outcome outcome)
{
    const uint64_t error = hash_programming_error(world_trial_text(worker->trial));
    return outcome == WORLD_FAULTED
               ? fnv1a_64(0, zm_fault_error(world_trial_machine(worker->trial))->message)
               : error + worker->warning;
}

static void look_at_things(struct task_play *play)
{
    struct world_trial *probe = play->worker->probe;
    play->things.count = 0;
    command_words_try(probe, play->at, "i");
    command_words_find_nouns(&play->search->vocabulary, world_trial_machine(probe),
                             world_trial_text(probe), (struct explored_command){ { 0 } },
                             &play->things);
}

/* Keeps the state if it may be of use, and goes on from it if the task is of a kind that does. */
static void judge_state(struct task_play *play, struct turn_result *result, int turn)
{
    const struct search *search = play->search;
    struct world_trial *trial = play->worker->trial;
    struct zm_machine *zm = world_trial_machine(trial);
    size_t size;
    const uint8_t *memory = zm_dynamic_memory(zm, &size);
    const int object = world_trial_room(search->world, trial, result->room_name);
    const struct search_room *room = object != 0 || *result->room_name
                                         ? search_find_room(search, object, result->room_name)
                                         : play->room;
    result->room_object = object;
    result->moved = room != play->room;
    result->progress = state_progress(&search->measures, memory, object);
    result->gained = result->progress > play->progress;

    const enum task_kind kind = play->task->kind;

    const bool goes_on =
        room &&
        (kind == TASK_REPEAT ||
         (kind == TASK_WANDER && (result->moved || result->gained ||
                                  (result->progress == play->progress && happens(play, 10)))));
    const bool has_new_code = result->code_end > result->first_code;
    if (result->moved || ((result->gained || has_new_code) && result->command.words[1] != 0))
        command_words_find_nouns(&search->vocabulary, zm, world_trial_text(trial), result->command,
                                 &result->nouns);
    if (room && !goes_on && !has_new_code &&
        result->progress <= room->states[room->best].progress &&
        !state_is_new(&search->measures, memory, zm_checkpoint_memory(play->at)))
        return;
    if (!zm_checkpoint_take(zm, &result->checkpoint))
        memory_check(NULL);
    result->is_question =
        command_words_is_at_question(&search->vocabulary, play->worker->probe, result->checkpoint);
    if (!goes_on || result->is_question)
        return;
    play->at = result->checkpoint;
    play->room = room;
    play->after = turn;
    play->progress = result->progress;
    if (result->moved)
        look_at_things(play);
}

static void play_turn(struct task_play *play, int turn)
{
    struct search_task *task = play->task;
    struct turn_result *result = &task->results[turn];
    const struct explored_command command = choose_command(play, turn);
    zm_checkpoint_free(result->checkpoint);
    *result = (struct turn_result){ command, play->after, .outcome = WORLD_ENDED };
    if (command_ring_has(&play->search->endless, command))
        return;

    char text[COMMAND_TEXT_SIZE];
    command_words_spell(&play->search->vocabulary, command, text);
    play->worker->warning = 0;
    result->outcome = command_words_try(play->worker->trial, play->at, text);
    result->symptom = find_symptom(play->worker, result->outcome);
    result->first_code = task->new_code.size / sizeof(uint32_t);
    if (play->attributes_code)
        take_new_code(play->worker, &task->new_code);
    result->code_end = task->new_code.size / sizeof(uint32_t);
    if (result->outcome == WORLD_AT_PROMPT)
        judge_state(play, result, turn);
}

static void play_task(struct search_worker *worker, struct search_task *task, bool attributes_code)
{
    struct task_play play = {
        worker,
        worker->search,
        task,
        task->random,
        attributes_code,
        .at = task->from.checkpoint,
        .room = &worker->search->rooms[task->from.room],
        .after = -1,
        .progress = task->from.progress,
    };
    task->new_code.size = 0;
    if (task->kind != TASK_SWEEP)
        look_at_things(&play);
    for (int turn = 0; turn < task->turns; turn++)
        play_turn(&play, turn);
}

static void catch_up_with_code(struct search_worker *worker)
{
    const struct zm_buffer *code = &worker->search->code;
    for (; worker->code_copied < code->size / sizeof(uint32_t); worker->code_copied++)
        worker->counts[((const uint32_t *)code->bytes)[worker->code_copied]] = UINT32_MAX;
}

/* Looking through the counters takes longer than a turn, and most tasks run nothing new. So that is
 * done once, and a task that has is played again. */
void *search_work(void *context)
{
    struct search_worker *worker = context;
    struct search *search = worker->search;
    catch_up_with_code(worker);
    for (size_t next; (next = atomic_fetch_add(&search->next_task, 1)) < search->task_count;) {
        struct search_task *task = &search->tasks[next];
        play_task(worker, task, false);
        take_new_code(worker, &task->new_code);
        if (task->new_code.size > 0)
            play_task(worker, task, true);
    }
    return NULL;
}

uint64_t search_identify_loop(struct search_worker *worker, const struct zm_checkpoint *from,
                              struct explored_command command)
{
    const uint32_t size = worker->search->setup.story->size;
    char text[COMMAND_TEXT_SIZE];
    command_words_spell(&worker->search->vocabulary, command, text);
    command_words_try(worker->trial, from, text);
    memset(worker->counts, 0, size * sizeof *worker->counts);
    const bool goes_on = zm_run(world_trial_machine(worker->trial), LOOP_SAMPLE) == ZM_RUNNING;

    uint64_t lowest = 0, highest = 0;
    for (uint32_t at = 0; at < size && goes_on; at++)
        if (worker->counts[at] > 0) {
            lowest = lowest ? lowest : at;
            highest = at;
        }
    memcpy(worker->counts, worker->search->reached, size * sizeof *worker->counts);
    return highest << 32 | lowest;
}
