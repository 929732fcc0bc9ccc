/* Each call of libmillipoint. */
#include <stdlib.h>

#include "frontends/library/millipoint.h"
#include "tests/memory/refusal_runs.h"

static char *story;
static size_t story_size;

static void play(struct millipoint *game, const char *command)
{
    if (command)
        millipoint_send(game, command);
    millipoint_run(game, 1000000);
    note(millipoint_error(game));
    note(millipoint_text(game));
    note(millipoint_screen(game));
    note(millipoint_plain_text(game));
    note(millipoint_screen_json(game));
    note(millipoint_error(game));
}

static void explore(void)
{
    struct millipoint *game = millipoint_open(story, story_size, 30, 5, 1);
    if (!game) {
        note("out of memory");
        return;
    }
    play(game, NULL);
    play(game, "mark");
    play(game, "top");
    size_t size;
    void *state = millipoint_copy_state(game, &size);
    play(game, "prose");
    if (state)
        millipoint_restore_state(game, state, size);
    play(game, "back");
    free(state);
    void *save = millipoint_save_quetzal(game, NULL, &size);
    if (save)
        millipoint_restore_quetzal(game, save, size);
    play(game, NULL);
    free(save);
    millipoint_close(game);
}

START_TEST(the_library_survives_any_shortage)
{
    story = slurp(_i / 2 ? STORY("memory/thrift.z6") : STORY("memory/thrift.z5"), &story_size);
    assert_contains(try_each_allocation(&(struct job){ .perform = explore }, _i % 2), "Mark 2.");
    free(story);
}
END_TEST

void add_library_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_library_survives_any_shortage, 0, 4);
}
