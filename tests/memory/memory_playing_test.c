/* A player's whole sitting, and the files that it must not spoil. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "fonts/cell_metrics.h"
#include "tests/frontends/common/session/game.h"
#include "tests/memory/allocator.h"
#include "tests/memory/refusal_runs.h"

static const char *const stories[] = { STORY("memory/thrift.z5"), STORY("memory/thrift.z6") };
static const char *story;

static const struct session_frontend frontend = {
    .display = { .columns = 40, .rows = 6, .menus = true },
    .metrics = &cell_metrics,
    .mode = SESSION_FULL_SCREEN,
};

/* What an earlier sitting has left in the story's folder. */
static struct relic {
    const char *name;
    char path[256], *bytes;
    size_t size;
} relics[] = { { .name = "autosave-1.last" }, { .name = "kept.qzl" }, { .name = "history.txt" } };

static bool is_playing(void)
{
    return game->session && game->state != SESSION_FAULTED;
}

static void look(void)
{
    const bool was_short = shortage_end();
    char seen[2048];
    snprintf(seen, sizeof seen, "%s", picture(game));
    for (char *at = strstr(seen, ".qzl: 2"); at && *at && *at != '\n'; at++)
        *at = '-'; /* The time of a save. */
    note(seen);
    if (was_short)
        shortage_continue();
}

/* Reads each page, as far as the next prompt. */
static void read_on(void)
{
    for (run(game); (game->state = session_run(game->session)) == SESSION_MORE; press(game, ' '))
        look();
    if (is_playing())
        look();
    else
        note(session_error(game->session));
}

static void hit(uint32_t key)
{
    if (!is_playing())
        return;
    session_press(game->session, key);
    if (key < ' ' || key > '~') /* Otherwise it is part of a line, and Enter will follow. */
        read_on();
}

static void enter(const char *line)
{
    for (; *line; line++)
        hit((uint8_t)*line);
    hit(PRESS_ENTER);
}

static void resize(int columns, int rows)
{
    if (!is_playing())
        return;
    session_resize(game->session, columns, rows, &cell_metrics);
    read_on();
}

static void sit_down(const struct play_options *options)
{
    struct zm_error err;
    if (story_file_open(&game->file, story, &err))
        game->session = session_new(&game->file, options, &frontend, &err);
    if (game->session)
        read_on();
    else
        note(err.message);
}

static void save_and_restore_by_menu(void)
{
    struct zm_error err;
    if (!is_playing())
        return;
    if (!session_save_as(game->session, "moment", &err) ||
        !session_restore_from(game->session, "moment", &err))
        note(err.message);
    read_on();
}

static void use_the_story_s_undo(void)
{
    enter("back"); /* Its state has come through the autosave. */
    enter("mark");
}

static void print_and_resize(void)
{
    enter("top");
    enter("prose");
    resize(24, 8);
    resize(50, 5);
    hit(PRESS_MENUS);
}

static void undo_turns(void)
{
    enter("count");
    enter("count");
    hit(PRESS_UNDO);
    hit(PRESS_UNDO);
    enter("count");
}

static void type_commands(void)
{
    enter("count");
    enter("/undo");
    enter("/redo");
    enter("/note a word");
    enter("/save by-command");
    enter("/restore by-command");
    enter("count");
}

static void save_and_restore(void)
{
    enter("save"), enter("kept"), enter("y");
    enter("restore"), enter("kept");
    enter("table");
}

/* The place before QUIT is kept, and not thrown away as that of a finished game. */
static void quit(void)
{
    enter("quit");
}

static const struct scene {
    void (*play)(void);
    const char *shows;
} scenes[] = {
    { NULL, "Save 1." },
    { use_the_story_s_undo, "Mark 2." },
    { print_and_resize, "Score 3" },
    { undo_turns, "Count 5." },
    { save_and_restore, "Table 4." },
    { save_and_restore_by_menu, "Save 1." },
    { type_commands, "Count 5." },
    { quit, ">quit" },
}, *scene;

/* Starting is a scene of its own, so the others need not try its allocations again. */
static void play_scene(void)
{
    if (scene->play)
        shortage_end();
    sit_down(&(struct play_options){ .transcript = "transcript" });
    shortage_continue();
    if (scene->play)
        scene->play();
    close_game(game);
    note_file("transcript");
}

static void replay_and_record(void)
{
    sit_down(&(struct play_options){ .commands = "commands", .restore = relics[1].path });
    close_game(game);
    note_file("recording");
}

static void put_relics_back(void)
{
    static const char *const others[] = { "autosave-1.before", "moment", "KEPT.AUX", "notes.txt",
                                          "by-command.qzl" };
    for (size_t i = 0; i < COUNT(others); i++) {
        char path[sizeof relics->path * 2];
        const int folder = (int)(strlen(relics->path) - strlen(relics->name));
        snprintf(path, sizeof path, "%.*s%s", folder, relics->path, others[i]);
        unlink(path);
    }
    unlink("transcript");
    unlink("recording");
    for (size_t i = 0; i < COUNT(relics); i++) {
        unlink(relics[i].path); /* Some file systems wait for the disk when a file is cut short. */
        spill(relics[i].path, relics[i].bytes, relics[i].size);
    }
}

static void leave_relics(void)
{
    start(game, .story = story, .columns = 30, .rows = 8, .keeps_place = true);
    type(game, "count\ncount\ncount\nmark\nsave\nkept\n");
    for (struct relic *relic = relics; relic < relics + COUNT(relics); relic++) {
        snprintf(relic->path, sizeof relic->path, "%s", in_story_folder(game, relic->name));
        relic->bytes = slurp(relic->path, &relic->size);
    }
    close_game(game);
}

static void assert_progress_is_kept(void)
{
    type(game, "\025count\n");
    const char *count = strstr(picture(game), "count\nCount ");
    for (const char *later = count; later; later = strstr(later + 1, "count\nCount "))
        count = later;
    ck_assert_msg(count && strtol(strchr(count, ' '), NULL, 10) > 3, "%s", picture(game));
}

static void inspect_files(void)
{
    start(game, .story = story, .columns = 30, .rows = 8, .keeps_place = true);
    ck_assert(session_has_resumed(game->session));
    ck_assert(!exists(in_story_folder(game, "autosave-1.last.bad")));
    assert_progress_is_kept();
    if (scene->play == save_and_restore) {
        start(game, .story = story, .options.restore = relics[1].path);
        assert_progress_is_kept();
    }
    close_game(game);
}

START_TEST(a_sitting_survives_any_shortage)
{
    story = stories[_i / 2 % 2];
    scene = &scenes[_i / 4];
    leave_relics();
    const struct job job = { put_relics_back, play_scene, inspect_files };
    assert_contains(try_each_allocation(&job, _i % 2), scene->shows);
}
END_TEST

START_TEST(so_do_command_files)
{
    story = stories[0];
    leave_relics();
    spill_text("commands", "record\n./recording\ncount\ncaf\xE9\n");
    assert_contains(
        try_each_allocation(&(struct job){ put_relics_back, replay_and_record, NULL }, _i),
        "count\ncafé\n");
}
END_TEST

/* The world may fall short quietly, so only leaks and the story's own state are looked at. */
static void use_the_map(void)
{
    static const char *const lines[] = { "n",      "s",         "/note lamp",  "/map",
                                         "/ideas", "take lmap", "/go kitchen", "/map map.svg" };
    unlink("map.svg");
    struct zm_error err;
    if (story_file_open(&game->file, STORY("session/estate.z5"), &err))
        game->session =
            session_new(&game->file, &(struct play_options){ .map_beside = true }, &frontend, &err);
    for (size_t i = 0; i < COUNT(lines) && game->session; i++) {
        run(game);
        session_answer(game->session, lines[i]);
        run(game);
        session_finish_thinking(game->session, i == 4 ? WORLD_OFFERS : WORLD_WAYS);
        while ((game->state = session_run(game->session)) == SESSION_MORE)
            press(game, ' ');
    }
    if (game->session)
        screen_free(session_draw_map_pane(game->session, 40, 10));
    close_game(game);
}

static void put_map_back(void)
{
    unlink(relics[1].path);
    unlink(relics->path);
    spill(relics->path, relics->bytes, relics->size);
}

static void inspect_place(void)
{
    start(game, .story = STORY("session/estate.z5"), .keeps_place = true);
    type(game, "\025i\n");
    assert_shows(game, "You have a lamp.");
    close_game(game);
}

START_TEST(so_does_the_map)
{
    start(game, .story = STORY("session/estate.z5"), .keeps_place = true);
    type(game, "take lamp\ne\nw\n");
    snprintf(relics[0].path, sizeof relics->path, "%s", in_story_folder(game, relics->name));
    snprintf(relics[1].path, sizeof relics->path, "%s", in_story_folder(game, "notes.txt"));
    close_game(game);
    relics->bytes = slurp(relics->path, &relics->size);
    try_each_allocation(&(struct job){ put_map_back, use_the_map, inspect_place }, _i);
    ck_assert(exists("map.svg"));
}
END_TEST

void add_playing_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_sitting_survives_any_shortage, 0,
                        2 * COUNT(stories) * COUNT(scenes));
    tcase_add_loop_test(tests, so_does_the_map, 0, 2);
    tcase_add_loop_test(tests, so_do_command_files, 0, 2);
}
