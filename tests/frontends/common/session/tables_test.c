/* Auxiliary files, which a story names for itself (Standard 7.6). */
#include <glob.h>
#include <stdlib.h>
#include <string.h>

#include "tests/frontends/common/session/game.h"
#include "zmachine/story/header_fields.h"

START_TEST(a_table_lasts_from_one_session_to_the_next)
{
    start(game, 0);
    type(game, "get best\ncount\nput best\n");
    assert_picture(game, ">get best\nGet 0: 0.\n>count\nCount 1.\n>put best\nPut 1.\n>");
    start(game, 0);
    type(game, "get best\n");
    assert_shows(game, "Get 1: 1.");
}
END_TEST

static const struct {
    const char *typed, *file;
} names[] = {
    { "../up\n", "NULL.AUX" },  { "/\n", "NULL.AUX" },       { "\n", "NULL.AUX" },
    { "a/../../b\n", "A.AUX" }, { "~/home\n", "~HOME.AUX" }, { "c:\\d.exe\n", "CD.AUX" },
};

/* Odd rounds go through the prompt, with nobody there: that is when other names mean the working
 * folder. */
START_TEST(no_name_leads_out_of_the_storys_folder)
{
    const bool prompted = _i % 2;
    start(game, .unattended = prompted);
    type(game, prompted ? "export " : "put ");
    type(game, names[_i / 2].typed);
    type(game, "\n");
    assert_shows(game, "Put 1.");
    ck_assert(exists(in_story_folder(game, names[_i / 2].file)));
}
END_TEST

START_TEST(no_serial_number_leads_out_of_the_data_folder)
{
    size_t size;
    char *story = slurp(ERRANDS, &size);
    memcpy(story + ZM_HEADER_SERIAL, (const char[]){ '/', '.', '.', '/', '.', '.' }, 6);
    spill("odd.z5", story, size);
    free(story);

    start(game, .story = "odd.z5");
    type(game, "put a\n");
    glob_t found;
    ck_assert_int_eq(glob(".local/share/millipoint/ZCODE-*/A.AUX", 0, NULL, &found), 0);
    globfree(&found);
}
END_TEST

START_TEST(the_player_may_choose_another_name)
{
    start(game, 0);
    type(game, "count\nexport best\n./mine\nimport best\n./mine\nimport best\n\n");
    assert_shows(game, "Save data to file [BEST.AUX]: ./mine\nPut 1.");
    assert_shows(game, "Load data from file [BEST.AUX]: ./mine\nGet 1: 1.");
    assert_shows(game, "directory]\nGet 0: 0.");
    assert_file("mine", "\1");
}
END_TEST

START_TEST(a_folder_that_cannot_be_made_is_reported)
{
    spill_text(".local", "");
    start(game, .columns = 100);
    type(game, "put a\n");
    assert_shows(game, ".local/share: Not a directory]\nPut 0.");
}
END_TEST

void add_tables_tests(TCase *tests)
{
    tcase_add_test(tests, a_table_lasts_from_one_session_to_the_next);
    tcase_add_loop_test(tests, no_name_leads_out_of_the_storys_folder, 0, 2 * COUNT(names));
    tcase_add_test(tests, no_serial_number_leads_out_of_the_data_folder);
    tcase_add_test(tests, the_player_may_choose_another_name);
    tcase_add_test(tests, a_folder_that_cannot_be_made_is_reported);
}
