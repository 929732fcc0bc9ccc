/* The same dialogs, in the ordinary player. */
#include "frontends/fb/player/story_app.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"

static struct story_file file;
static struct canvas *canvas;
static struct player *player;
static struct story_app *story_app;

static void start(void)
{
    struct zm_error err;
    rig_prepare();
    ck_assert(story_file_open(&file, UNRULY, &err));
    canvas = canvas_new(&rig.preferences.look, &err);
    player = player_new(&file, &(struct play_options){ .forgetful = true, .chooses_saves = true },
                        canvas, SEVEN_INCH, &err);
    story_app = story_app_new(player, &rig.preferences, SEVEN_INCH, &err);
    ck_assert_ptr_nonnull(story_app);
    rig.app = &story_app->app;
    rig.compositor = &story_app->compositor;
    give((struct event){ .kind = EVENT_NONE });
}

static void stop(void)
{
    story_app_free(story_app);
    player_free(player);
    canvas_free(canvas);
    story_file_close(&file);
}

START_TEST(saves_have_names_that_are_typed_or_picked)
{
    type("c\ns\n");
    assert_screen("save");
    type("./mine.qzl\n");
    ck_assert(file_exists("mine.qzl"));
    type("s\nfirst\nc\ns\n\n");
    assert_screen("replace");
    type("\033r\nnonsense");
    struct form *form = top_form();
    for (int i = 0; i < form->group.count; i++)
        if (form->controls[i].type == CONTROL_LIST_CONTENT)
            tap_control(form, &form->controls[i]);
    tap("Restore");
    type("c\n");
    assert_contains(story_text(), "save gave 0\n>r\nsave gave 2\n>c\ncount 2\n");
}
END_TEST

START_TEST(a_name_that_two_saves_have_brings_the_dialog_back_with_both)
{
    type("c\ns\nmine\nc\ns\n./mine.qzl\nc\nr\nmine\n");
    const struct form *form = top_form();
    int rows = 0;
    for (int i = 0; i < form->group.count; i++)
        if (form->controls[i].type == CONTROL_LIST_CONTENT)
            rows = form->controls[i].list->row_count;
    ck_assert_int_eq(rows, 2);
    type("mine.qzl (working folder)\nc\n");
    assert_contains(story_text(), "save gave 2\n>c\ncount 3\n");
}
END_TEST

START_TEST(typed_save_and_restore_use_the_dialog_and_give_the_prompt_back)
{
    type("c\n/save\n");
    assert_screen("save");
    type("\033c\n/save\nsecond\nc\n/save third\nc\n/restore\n");
    assert_screen("restore");
    type("\033c\n");
    assert_contains(story_text(), "count 5\n>\n");
    type("/restore\nsecond\nc\n");
    assert_contains(story_text(), "count 3\n>\n");
    type("/restore third\nc\n");
    assert_contains(story_text(), "count 4\n>\n");
}
END_TEST

START_TEST(the_list_of_saves_has_room_for_a_place_a_score_and_a_time)
{
    static const char *const cells[] = { "first.qzl", "North of House, score 10",
                                         "2026-12-24 18:32" };
    type("s\nfirst\nr\n");
    assert_screen("restore");
    for (size_t i = 0; i < COUNT(cells); i++)
        ck_assert_int_ge(story_app->dialogs.saves.columns[i].width -
                             FINGER / 2, /* Less its margins. */
                         desktop_text_width(rig.compositor->desktop, cells[i], DESK_NORMAL, false));
}
END_TEST

START_TEST(a_note_can_be_read_back)
{
    type("/note lamp is brass\n/notes\n");
    assert_contains(story_text(), "lamp is brass");
    assert_lacks(story_text(), "lamp-stand");
    type(" c\n");
    assert_contains(story_text(), ">c\ncount 1\n");
}
END_TEST

START_TEST(the_menu_key_opens_the_settings)
{
    const int em = canvas_layout(canvas)->type.em;
    press(MENU_KEY);
    tap("Larger");
    tap("High contrast");
    tap("Done");
    ck_assert_int_gt(canvas_layout(canvas)->type.em, em);
    ck_assert_uint_eq(canvas_theme(canvas)->paper, 0);
    ck_assert_ptr_eq(picture(), canvas_picture(canvas));
}
END_TEST

void add_solo_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, start, stop);
    tcase_add_test(tests, saves_have_names_that_are_typed_or_picked);
    tcase_add_test(tests, a_name_that_two_saves_have_brings_the_dialog_back_with_both);
    tcase_add_test(tests, typed_save_and_restore_use_the_dialog_and_give_the_prompt_back);
    tcase_add_test(tests, the_list_of_saves_has_room_for_a_place_a_score_and_a_time);
    tcase_add_test(tests, a_note_can_be_read_back);
    tcase_add_test(tests, the_menu_key_opens_the_settings);
}
