/* Writes the seeds. It is a Check program because the fixtures that it borrows are written for one.
 */
#include <stdio.h>
#include <stdlib.h>

#include "frontends/common/base/files.h"
#include "tests/frontends/common/world/world_rig.h"
#include "tests/fuzz/seeds/seeds.h"
#include "tests/support/support.h"

void sow(const char *name, const void *bytes, size_t size)
{
    struct zm_error err;
    struct path path;
    ck_assert_msg(path_format(&path, &err, SEEDS "/%s", name) &&
                      file_make_parent_folders(path.name, &err),
                  "%s", err.message);
    spill(path.name, bytes, size);
}

void sow_buffer(const char *name, struct zm_buffer *buffer)
{
    sow(name, buffer->bytes, buffer->size);
    zm_buffer_free(buffer);
}

void sow_numbered(const char *target, struct zm_buffer *buffer)
{
    static int count;
    char name[64];
    snprintf(name, sizeof name, "%s/%d", target, ++count);
    sow_buffer(name, buffer);
}

void sow_copy(const char *name, const char *path)
{
    size_t size;
    char *contents = slurp(path, &size);
    sow(name, contents, size);
    free(contents);
}

static void sow_keymaps(void)
{
    static const char settings[] = "KEYMAP=\"uk\"\nXKBMODEL=pc105\nuk gb pc105 - compose:ralt\n",
                      matrix[] = "-1 0 1 0 0.9 0.05";
    sow("keymap/settings", settings, sizeof settings - 1);
    sow("keymap/matrix", matrix, sizeof matrix - 1);
}

static void sow_translation(void)
{
    static const char text[] =
        "msgid \"%d\"\nmsgstr \"%d %%\"\n\"ü\\n\"\n\n#, fuzzy\nmsgctxt \"c\"\n"
        "msgid \"a\"\nmsgid_plural \"b\"\nmsgstr[0] \"c\"\n#~ msgid\n";
    sow("po/entries", text, sizeof text - 1);
}

static void sow_world(void)
{
    struct zm_buffer stored = { 0 };
    played.is_hasty = true;
    world_rig_open(MANSION);
    world_rig_play("n\nclimb ladder\nd\ne\ne\nn\nxyzzy\n");
    world_capture(played.world, &stored);
    sow_buffer("world/mansion", &stored);
    world_rig_close();
}

START_TEST(every_target_gets_its_seeds)
{
    sow_stories();
    sow_headers();
    sow_fonts();
    sow_graphics();
    sow_programs();
    sow_sheets();
    sow_scripts();
    sow_plays();
    sow_saves();
    sow_world();
    sow_keymaps();
    sow_translation();
}
END_TEST

static void add_tests(TCase *tests)
{
    tcase_add_test(tests, every_target_gets_its_seeds);
}

int main(void)
{
    return run_test_groups("seeds", &(struct test_group){ "seeds", add_tests }, 1);
}
