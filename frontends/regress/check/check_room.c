/* Checks where the player is, by the room's name or its id. */
#include <string.h>

#include "frontends/regress/check/test_run.h"

void check_room(struct test_run *run, const struct step *step)
{
    const struct world_map *map = world_map(headless_world(run->player, WORLD_WAYS));
    if (map->here < 0) {
        test_run_show_screen(run, test_run_fail(run, step->line, "the room is not known"));
        return;
    }
    const struct world_room *room = &map->rooms[map->here];
    if (step->text ? strcmp(step->text, room->name) != 0 : step->room != room->id)
        test_run_fail(run, step->line, "the room differs: the player is in \"%s\", which is %d",
                      room->name, room->id);
}
