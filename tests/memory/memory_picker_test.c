#include <stdlib.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/key_codes.h"
#include "frontends/common/picker/story_picker.h"
#include "tests/memory/refusal_runs.h"

static void copy(const char *from, const char *to)
{
    size_t size;
    char *bytes = slurp(from, &size);
    ck_assert(file_make_parent_folders(to, ZM_IGNORE_ERROR));
    spill(to, bytes, size);
    free(bytes);
}

static void choose(void)
{
    struct story_picker picker = { .state = PICKER_CHOOSING };
    const bool opened = story_list_open(&picker.list, "games", ZM_IGNORE_ERROR) &&
                        story_picker_resize(&picker, 80, 24, &cell_metrics);
    if (opened) {
        while (story_picker_work(&picker))
            continue;
        story_picker_press(&picker, 'e');
        story_picker_screen(&picker);
        story_list_refresh(&picker.list);
        story_picker_press(&picker, PRESS_ENTER);
    }
    note(!opened || picker.list.failed ? "out of memory" : picker.selected->played->path);
    story_picker_close(&picker);
}

START_TEST(the_picker_survives_any_shortage)
{
    copy(SOURCE_DIR "/tests/fixtures/errands.z5", "games/more/errands.z5");
    copy(SOURCE_DIR "/tests/fixtures/panes.z6", "games/panes.z6");
    copy(SOURCE_DIR "/tests/fixtures/autosave-format-1-path",
         ".local/share/millipoint/ZCODE-1-261221-F792/autosave-1.last");
    assert_contains(try_each_allocation(&(struct job){ .perform = choose }, _i),
                    "/home/anna/stories/errands.z5");
}
END_TEST

void add_picker_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_picker_survives_any_shortage, 0, 2);
}
