/* The stored form of a map. One that is accepted is played on from, drawn, and stored again. */
#include "fonts/cell_metrics.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/map/map_export.h"
#include "frontends/common/map/map_words.h"
#include "frontends/common/session/session.h"
#include "tests/fuzz/target.h"

static void answer(struct session *session, const char *line)
{
    if (line)
        session_answer(session, line);
    while (session_run(session) == SESSION_RUNNING)
        continue;
}

static void draw(const struct world_map *map)
{
    struct zm_buffer out = { 0 };
    map_words(map, NULL, &out);
    map_export_svg(map, "", NULL, &out);
    map_export_trizbort(map, "", NULL, &out);
    require_utf8(utf8_string(&out));
    zm_buffer_free(&out);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    static struct story_file file;
    if (!file.path)
        require(story_file_open(&file, BUILD_DIR "/tests/stories/world/mansion.z5", &last_error));
    struct session *session =
        session_new(&file, &(struct play_options){ .seeded = true, .knows_world = true },
                    &(struct session_frontend){ .display = { .columns = 80, .rows = 24 },
                                                .metrics = &cell_metrics },
                    &last_error);
    require(session);
    struct world *world = session_world(session);
    if (accepted(world_resume(world, bytes, size, &last_error))) {
        answer(session, NULL);
        answer(session, "north");
        answer(session, "northwest");
        draw(world_map(world));
        struct zm_buffer stored = { 0 };
        world_capture(world, &stored);
        require(world_resume(world, stored.bytes, stored.size, &last_error));
        zm_buffer_free(&stored);
    }
    session_free(session);
    return 0;
}
