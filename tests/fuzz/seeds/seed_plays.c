/* Seeds for the play and save targets: stories with something to type, and where that leaves them.
 */
#include <stdlib.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "tests/fuzz/generated_story.h"
#include "tests/fuzz/scripted_player.h"
#include "tests/fuzz/seeds/seeds.h"
#include "tests/support/support.h"
#include "tests/zmachine/assemble.h"

#define RESIZE "\x80\x11\x05"
#define CLICK "\x81\x02\x02"
#define WAIT "\x82\x28\x28"
#define MENUS "\x83\x1A\x01"
#define SCROLL "\x85\x04\x01"
#define UNDO "\x86\x01\x01"
#define SNAPSHOT "\x87\x01\x01"
#define AFTERWARDS "\r" RESIZE "a\r" SNAPSHOT WAIT CLICK SCROLL "\r" UNDO

static const struct seed_game {
    int story;
    uint8_t flags;
    const char *actions;
} games[] = {
    { ERRANDS, PAGED, "accents\rtop\rflood\r prose\rcou" },
    { ERRANDS, IN_PIXELS, "mouse\rcontrols\rhurry\r" WAIT },
    { ERRANDS, 0, "form\r" },
    { PANES, 0, "status\rwindow\rmargin\rpegs\rcou" },
    { PANES, IN_PIXELS, "colours\rstacks\rmeasure\rconfine\rpegs\r" },
    { PANES, 0, "form\ropen\r" },
    { BISTRO, PAGED, MENUS "\r\rk\r" },
    { SLIDESHOW, IN_PIXELS, "q139b24" CLICK "5" },
    { JUKEBOX, WITH_SOUNDS, "t\r3 2 8 255 1,5 2 4 2 2\r" },
    { JUKEBOX, WITH_SOUNDS, "3 2 8 1 3\r" WAIT "a3 2 8 1 2\rab" WAIT },
    { STATUS, PAGED, "\r" },
};

static struct zm_error error;

static struct directions directions_for(struct seed_game game)
{
    struct directions directions = { game.flags, 39, 9, game.story, "" };
    ck_assert_uint_lt(strlen(game.actions), sizeof directions.actions);
    memcpy(directions.actions, game.actions, strlen(game.actions));
    return directions;
}

static void sow_directed(const char *target, struct seed_game game, const void *bytes, size_t size)
{
    const struct directions directions = directions_for(game);
    struct zm_buffer input = { 0 };
    zm_buffer_append(&input, &directions, sizeof directions);
    zm_buffer_append(&input, bytes, size);
    sow_numbered(target, &input);
}

static void sow_file(const char *target, struct seed_game game, const char *path, size_t less)
{
    size_t size;
    char *contents = slurp(path, &size);
    sow_directed(target, game, contents, size - less);
    free(contents);
}

/* What random instructions seldom come to. */
static void sow_assembled(void)
{
    static const char *const sources[] = {
        "split_window 2; Loop: inc &g0; set_true_colour g0 -2; set_window 1; print_num g0; "
        "erase_line 1; set_window 0; print_num g0; jl g0 300 ?Loop; Wait: read_char 1 -> g1; "
        "save_undo -> g1; jump Wait",
        "set_cursor -1; Loop: inc &g0; print_num g0; print_char 32; jl g0 99 ?Loop; set_cursor -2; "
        "Wait: read TEXT PARSE -> g1; jump Wait",
    };
    for (size_t i = 0; i < 2 * COUNT(sources); i++) {
        struct zm_buffer story = assemble(5 + (int)i / 2, sources[i / 2]);
        const struct seed_game game = { 0, i % 2 * IN_PIXELS,
                                        "\x80\x27\x02\x80\x27\x1E" AFTERWARDS };
        sow_directed("play", game, story.bytes, story.size);
        zm_buffer_free(&story);
    }
}

void sow_plays(void)
{
    static const char *const others[] = { STORY("vm/opcodes.z3"), STORY("vm/opcodes.z8"),
                                          STORY("vm/russian.z5"), STORY("session/nested.z5"),
                                          STORY("session/ticker.z5") };
    static const uint8_t versions[] = { 1, 2, 3, 4, 5, 5, 6, 6, 6, 7, 8 };
    for (size_t i = 0; i < COUNT(games); i++)
        sow_file("play", games[i], saved_stories[games[i].story], 0);
    for (size_t i = 0; i < COUNT(others); i++)
        sow_file("play", (struct seed_game){ .actions = AFTERWARDS }, others[i], 0);
    sow_file("play",
             (struct seed_game){ 0, PAGED, "recede\r" RESIZE "away\rtable\rstripes\rwrap\r" },
             STORY("cases.z5"), 0);

    sow_assembled();

    unsigned seed = 1;
    for (size_t i = 0; i < 8 * COUNT(versions); i++) {
        struct zm_buffer story = { 0 };
        improvise_story(versions[i % COUNT(versions)], 22, &seed, &story);
        sow_directed("play", (struct seed_game){ 0, i % STRICT, AFTERWARDS }, story.bytes,
                     story.size);
        zm_buffer_free(&story);
    }
}

static void sow_snapshot(struct seed_game game)
{
    const struct directions directions = directions_for(game);
    struct story_file file;
    struct puppet puppet;
    struct zm_buffer snapshot = { 0 };
    ck_assert(story_file_open(&file, saved_stories[game.story], &error));
    ck_assert(puppet_open(&puppet, &file, &directions));
    puppet_run(&puppet);
    puppet_act(&puppet, &directions);
    ck_assert_msg(session_capture(puppet.session, &snapshot), "no prompt after %s", game.actions);
    game.actions = AFTERWARDS;
    sow_directed("save", game, snapshot.bytes, snapshot.size);
    zm_buffer_free(&snapshot);
    puppet_close(&puppet);
    story_file_close(&file);
}

static void sow_quetzal(int story)
{
    const struct session_frontend frontend = { .display = { .columns = 40, .rows = 9 },
                                               .metrics = &cell_metrics };
    struct story_file file;
    spill_text("commands", "count\nsave\nsaved.qzl\n");
    ck_assert(story_file_open(&file, saved_stories[story], &error));
    struct session *session = session_new(
        &file, &(struct play_options){ true, 1, .commands = "commands" }, &frontend, &error);
    while (session_run(session) == SESSION_RUNNING)
        continue;
    sow_file("save", (struct seed_game){ story, 0, AFTERWARDS }, "saved.qzl", 0);
    session_free(session);
    story_file_close(&file);
}

void sow_saves(void)
{
    enum { CHECKSUM_SIZE = 4 };
    for (size_t i = 0; i < COUNT(games); i++)
        sow_snapshot(games[i]);
    sow_quetzal(ERRANDS);
    sow_quetzal(PANES);
    sow_file("save", (struct seed_game){ ERRANDS, PAGED, AFTERWARDS },
             SOURCE_DIR "/tests/fixtures/autosave-format-1", CHECKSUM_SIZE);
    sow_file("save", (struct seed_game){ ERRANDS, PAGED, AFTERWARDS },
             SOURCE_DIR "/tests/fixtures/autosave-format-1-undo", CHECKSUM_SIZE);
    sow_file("save", (struct seed_game){ ERRANDS, PAGED, AFTERWARDS },
             SOURCE_DIR "/tests/fixtures/autosave-format-1-path", CHECKSUM_SIZE);
    sow_file("save", (struct seed_game){ PANES, PAGED, AFTERWARDS },
             SOURCE_DIR "/tests/fixtures/autosave-format-1-v6", CHECKSUM_SIZE);
}
