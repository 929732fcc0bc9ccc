#include "tests/frontends/common/world/world_rig.h"

#include <stdio.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/utf.h"

struct world_rig played;
static struct zm_buffer text;

static void settle(void)
{
    while (session_run(played.session) == SESSION_RUNNING)
        continue;
    if (!played.is_hasty)
        session_finish_thinking(played.session, WORLD_OFFERS);
}

void world_rig_open(const char *story)
{
    struct zm_error err;
    const struct play_options options = { .seeded = true, .knows_world = true };
    const struct session_frontend frontend = {
        .display = { .columns = 80, .rows = 24, .styles = true },
        .metrics = &cell_metrics,
        .undoable = true,
    };
    ck_assert_msg(story_file_open(&played.file, story, &err), "%s", err.message);
    played.session = session_new(&played.file, &options, &frontend, &err);
    ck_assert_msg(played.session, "%s", err.message);
    played.world = session_world(played.session);
    settle();
}

void world_rig_close(void)
{
    session_free(played.session);
    story_file_close(&played.file);
    zm_buffer_free(&text);
    played = (struct world_rig){ 0 };
}

void world_rig_play(const char *lines)
{
    for (const char *end; (end = strchr(lines, '\n')); lines = end + 1) {
        char line[100];
        snprintf(line, sizeof line, "%.*s", (int)(end - lines), lines);
        session_answer(played.session, line);
        settle();
    }
}

const char *map_text(void)
{
    const struct world_map *map = world_map(played.world);
    text.size = 0;
    for (int i = 0; i < map->count; i++) {
        const struct world_room *room = &map->rooms[i];
        zm_buffer_format(&text, "%s%s:", i == map->here ? "*" : "", room->name);
        for (const struct world_way *way = room->ways; way < room->ways + room->way_count; way++)
            zm_buffer_format(&text, " %s>%s",
                             way->direction == WORLD_OTHER ? way->command
                                                           : world_direction_name(way->direction),
                             map->rooms[way->to].name);
        for (enum world_direction direction = 0; direction < WORLD_OTHER; direction++)
            if (room->untaken & 1U << direction)
                zm_buffer_format(&text, " ?%s", world_direction_name(direction));
        zm_buffer_append_text(&text, "\n");
    }
    return utf8_string(&text);
}

const char *offers_text(void)
{
    size_t count;
    const struct world_offer *offers = world_offers(played.world, &count);
    text.size = 0;
    for (size_t i = 0; i < count; i++)
        zm_buffer_format(&text, "%s%s", i > 0 ? ", " : "", offers[i].command);
    return utf8_string(&text);
}
