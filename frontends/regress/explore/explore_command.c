/* millipoint-test explore: plays any walkthrough in a real session, has the search go on from its
 * prompts, and reports what was found and reached. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontends/common/base/clock.h"
#include "frontends/common/base/text_reader.h"
#include "frontends/common/base/utf.h"
#include "frontends/regress/explore/finding_report.h"
#include "frontends/regress/explore/search.h"
#include "frontends/regress/test_commands.h"

enum { MAX_WALKTHROUGH = 100000, PROGRESS_MS = 200, MAX_WIDTH = 100 };

struct exploration {
    const struct test_request *request;
    struct covered_story story;
    struct path folder;
    struct finding_report report;
    struct search *search;

    struct replay_line *walkthrough; /* It owns their text. */
    size_t walkthrough_count, point_count;

    /* A session whose world tells the search where the player is. */
    struct headless_setup guide_setup;
    struct replay guide;

    bool shows_progress;
    int64_t progress_time;
};

static volatile sig_atomic_t interruption;

static void note_interruption(int number)
{
    interruption = number;
}

/* A second signal ends the program at once. */
static void watch_interruptions(void)
{
    static const int numbers[] = { SIGINT, SIGTERM, SIGHUP };
    const struct sigaction action = { .sa_handler = note_interruption,
                                      .sa_flags = (int)(SA_RESTART | SA_RESETHAND) };
    for (size_t i = 0; i < COUNT_OF(numbers); i++) {
        struct sigaction old;
        if (sigaction(numbers[i], NULL, &old) == 0 && old.sa_handler != SIG_IGN)
            sigaction(numbers[i], &action, NULL);
    }
}

static void erase_progress(const struct exploration *exploration)
{
    if (exploration->shows_progress)
        fprintf(stderr, "\r%79s\r", "");
}

static void show_progress(struct exploration *exploration)
{
    if (!exploration->shows_progress || clock_now() - exploration->progress_time < PROGRESS_MS)
        return;
    const struct search_totals totals = search_totals(exploration->search);
    exploration->progress_time = clock_now();
    fprintf(stderr, "\r%lld of %lld turns; rooms %zu, instructions %zu, findings %zu", totals.turns,
            exploration->request->turns, totals.rooms, totals.instructions,
            exploration->report.count);
}

static bool read_walkthrough(struct exploration *exploration, struct zm_error *err)
{
    const char *path = exploration->request->commands, *line;
    if (!path)
        return true;
    struct text_reader *reader = text_reader_open(strcmp(path, "-") == 0 ? NULL : path, err);
    enum text_result result = TEXT_ERROR;
    size_t *count = &exploration->walkthrough_count;
    while (reader && (result = text_reader_next(reader, &line, err)) == TEXT_LINE) {
        if (*count == MAX_WALKTHROUGH) {
            zm_set_error(err, "%s: too long: the limit is %d lines", path, MAX_WALKTHROUGH);
            break;
        }
        exploration->walkthrough =
            array_grow(exploration->walkthrough, *count, sizeof *exploration->walkthrough);
        exploration->walkthrough[(*count)++] =
            (struct replay_line){ .text = string_copy(line, strlen(line)) };
    }
    text_reader_close(reader);
    return result == TEXT_END;
}

/* The caller frees the lines, which borrow their text. */
static struct replay_line *lines_of(const struct exploration *exploration,
                                    const struct search_route *route)
{
    const size_t first = route->walkthrough_lines;
    struct replay_line *lines = array_new(first + route->count, sizeof *lines);
    for (size_t i = 0; i < first + route->count; i++)
        lines[i] = i < first ? exploration->walkthrough[i]
                             : (struct replay_line){ route->commands[i - first], true };
    return lines;
}

static void examine(void *context, const struct search_route *route, bool is_endless)
{
    struct exploration *exploration = context;
    struct replay_line *lines = lines_of(exploration, route);
    erase_progress(exploration);
    finding_report_examine(&exploration->report, lines, route->walkthrough_lines + route->count,
                           is_endless);
    free(lines);
}

static void add_point(struct exploration *exploration)
{
    struct headless_player *player = exploration->guide.player;
    struct zm_checkpoint *checkpoint = NULL;
    memory_check(headless_checkpoint(player, &checkpoint) ? checkpoint : NULL);
    const struct world_map *map = world_map(headless_world(player, WORLD_WAYS));
    const struct passage output = headless_output(player);
    struct zm_buffer text = { 0 };
    utf8_append(&text, output.text, output.length);
    search_add_point(exploration->search, checkpoint, exploration->guide.lines, string_of(&text),
                     map->here >= 0 ? &map->rooms[map->here] : NULL);
    zm_buffer_free(&text);
    exploration->point_count++;
}

static bool play_walkthrough(struct exploration *exploration, struct zm_error *err)
{
    struct replay *guide = &exploration->guide;
    const size_t count = exploration->walkthrough_count;
    const size_t stride = count / (MAX_SEARCH_POINTS - 2) + 1;
    if (!replay_begin(guide, &exploration->guide_setup, err))
        return false;
    for (size_t next_point = 0; guide->lines < count && !guide->has_stopped && !interruption;) {
        if (guide->lines >= next_point && headless_wants_command(guide->player)) {
            add_point(exploration);
            next_point = guide->lines + stride;
        }
        replay_line(guide, exploration->walkthrough[guide->lines]);
    }
    if (replay_reach_prompt(guide))
        add_point(exploration);
    search_add_coverage(exploration->search, headless_counts(guide->player));
    if (guide->finding_count > 0)
        examine(exploration, &(struct search_route){ .walkthrough_lines = guide->lines }, false);
    return exploration->point_count > 0 || guide->finding_count > 0 || interruption ||
           zm_fail(err, "%s: it never asks for a command; --commands can take it past its menus",
                   exploration->request->setup.story);
}

/* The world only learns which objects are rooms from a move, and the opening may allow none. */
static bool find_rooms(struct exploration *exploration, struct zm_error *err)
{
    struct replay *guide = &exploration->guide;
    const struct world_map *map = world_map(headless_world(guide->player, WORLD_WAYS));
    for (int i = 0; i < map->count; i++)
        if (map->rooms[i].id <= UINT16_MAX)
            return true;
    struct replay further;
    if (!replay_begin(&further, &exploration->guide_setup, err))
        return false;
    const struct search_route route = search_best_route(exploration->search);
    struct replay_line *lines = lines_of(exploration, &route);
    for (size_t i = 0; i < route.walkthrough_lines + route.count; i++)
        replay_line(&further, lines[i]);
    replay_reach_prompt(&further);
    free(lines);
    free(route.commands);
    replay_release(guide);
    *guide = further;
    return true;
}

static bool play_rounds(struct exploration *exploration, struct zm_error *err)
{
    long long left = exploration->point_count > 0 ? exploration->request->turns : 0;
    for (long long round = 0; left > 0 && !interruption && !exploration->report.has_failed;
         round++) {
        if (round > 0 && (round & (round - 1)) == 0 && !find_rooms(exploration, err))
            return false;
        search_play_round(exploration->search,
                          headless_world(exploration->guide.player, WORLD_WAYS), left);
        left = exploration->request->turns - search_totals(exploration->search).turns;
        show_progress(exploration);
    }
    erase_progress(exploration);
    return true;
}

/* Rooms of one name, as in a maze, are listed once with their number. */
static void list_rooms(const struct search *search, size_t count)
{
    int width = 0;
    for (size_t i = 0; i < count; i++) {
        const char *name = search_room_name(search, i);
        size_t earlier = 0, alike = 0;
        for (size_t other = 0; other < count; other++)
            if (strcmp(search_room_name(search, other), name) == 0)
                ++*(other < i ? &earlier : &alike);
        if (earlier > 0)
            continue;
        struct zm_error item;
        zm_set_error(&item, alike > 1 ? "%s (%zu)" : "%s", *name ? name : "unnamed", alike);
        const int length = (int)strlen(item.message) + 2;
        const bool wraps = width > 0 && width + length >= MAX_WIDTH;
        printf("%s%s", wraps ? ",\n  " : width > 0 ? ", " : "  ", item.message);
        width = (wraps ? 0 : width) + length;
    }
    fputs(width > 0 ? "\n" : "", stdout);
}

static void summarise(struct exploration *exploration)
{
    const struct search_totals totals = search_totals(exploration->search);
    const struct finding_report *report = &exploration->report;
    printf("findings: %zu%s\n", report->count,
           report->count == MAX_FINDINGS ? ", which is the most that are reported" : "");
    if (report->unproved > 0)
        printf("  and %zu seen in trials that did not happen again in real play\n",
               report->unproved);
    printf("turns: %lld%s\n", totals.turns, interruption ? ", and then interrupted" : "");
    printf("states: %zu\nrooms: %zu\n", totals.states, totals.rooms);
    list_rooms(exploration->search, totals.rooms);
    printf("instructions reached: %zu\n", totals.instructions);

    struct covered_story *story = &exploration->story;
    if (!debug_file_symbols(&story->debug_file))
        return;
    story->totals = array_new(story->file.story.size, sizeof *story->totals);
    for (uint32_t at = 0; at < story->file.story.size; at++)
        story->totals[at] = totals.reached[at] > 0;
    coverage_summarise(story);
    free((void *)story->totals);
}

static bool open_story(struct exploration *exploration, struct zm_error *err)
{
    const struct test_request *request = exploration->request;
    struct covered_story *story = &exploration->story;
    char stem[NAME_MAX + 1];
    path_stem(request->setup.story, stem, sizeof stem);
    if (!story_file_open(&story->file, request->setup.story, err) ||
        !debug_file_open(&story->debug_file, &story->file, request->setup.debug_info, err) ||
        !path_format(&exploration->folder, err, request->output ? "%s" : "%s.findings",
                     request->output ? request->output : stem))
        return false;
    if (request->setup.debug_info && !debug_file_symbols(&story->debug_file))
        options_report_error(EXIT_DONE, story->debug_file.ignored.message);

    struct finding_report *report = &exploration->report;
    *report = (struct finding_report){ request->setup, exploration->folder.name,
                                       .hurrying = &interruption };
    report->setup.strict = request->run.strict;
    report->setup.debug_file = &story->debug_file;
    exploration->guide_setup = report->setup;
    exploration->guide_setup.knows_world = exploration->guide_setup.counts_code = true;
    exploration->search =
        search_new(&(struct search_setup){ &story->file.story, request->setup.seed, request->jobs,
                                           request->run.strict, examine, exploration });
    return true;
}

static void release(struct exploration *exploration)
{
    if (exploration->guide.player)
        replay_release(&exploration->guide);
    if (exploration->search)
        search_free(exploration->search);
    for (size_t i = 0; i < exploration->walkthrough_count; i++)
        free((char *)exploration->walkthrough[i].text);
    free(exploration->walkthrough);
    debug_file_close(&exploration->story.debug_file);
    story_file_close(&exploration->story.file);
}

enum exit_status explore_command_run(const struct test_request *request)
{
    struct exploration exploration = { request, .shows_progress = isatty(STDERR_FILENO) };
    struct zm_error err;
    bool done = open_story(&exploration, &err) && read_walkthrough(&exploration, &err);
    watch_interruptions();
    done = done && play_walkthrough(&exploration, &err) && play_rounds(&exploration, &err);
    if (done)
        summarise(&exploration);
    else
        options_report_error(EXIT_UNUSABLE, err.message);
    release(&exploration);
    if (interruption) {
        fflush(stdout);
        raise(interruption);
    }
    return !done || exploration.report.has_failed ? EXIT_UNUSABLE
           : exploration.report.count > 0         ? EXIT_FAULT
                                                  : EXIT_DONE;
}
