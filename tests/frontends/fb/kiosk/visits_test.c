/* What a visitor can do. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

#include "frontends/common/world/world.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"

static void tap_keys(const char *letters)
{
    for (; *letters; letters++)
        tap(*letters == '\n' ? "Enter" : *letters == ' ' ? "space" : (char[]){ *letters, 0 });
}

static void choose_from_menu(const char *entry)
{
    tap("Menu");
    tap(entry);
}

/* Fails if Tab never gets there. */
static void key_to(const char *label)
{
    const struct form *form = top_form();
    for (int i = 0; i < 2 * FORM_CONTROLS; i++) {
        if (form->group.focus && !strcmp(label_of(&form->controls[form->group.focus - 1]), label)) {
            press(form->controls[form->group.focus - 1].type == CONTROL_CHECK ? ' ' : PRESS_ENTER);
            return;
        }
        press(PRESS_TAB);
    }
    ck_abort_msg("Tab does not reach '%s' on the %s screen", label, form->name);
}

static void shelve_many(int count)
{
    for (int i = 0; i < count; i++) {
        char name[32];
        snprintf(name, sizeof name, "tale-%02d.z5", i);
        shelve(UNRULY, name);
    }
}

START_TEST(an_empty_folder_offers_the_demo_and_says_where_stories_go)
{
    rig_open("stories", SEVEN_INCH);
    tap_at(5, 5);
    ck_assert(shows("copy them to stories"));
    tap_cover(0);
    tap("Play");
    read_on();
    tap("Items");
    assert_contains(story_text(), "inventory");
}
END_TEST

START_TEST(a_whole_visit_by_touch)
{
    rig_play(UNRULY);
    tap_keys("c\n");
    choose_from_menu("Save");
    tap("Save");
    tap("OK");
    tap_keys("c\nc\n");
    tap("Undo");
    assert_lacks(story_text(), "count 3");
    choose_from_menu("Leave");
    tap("Other stories");
    tap_cover(0);
    tap("Play");
    choose_from_menu("Restore");
    tap("Restore");
    tap_keys("c\n");
    assert_contains(story_text(), "count 1\n>c\ncount 2\n");
}
END_TEST

START_TEST(a_whole_visit_by_keyboard)
{
    rig.preferences.kiosk.keyboard = CHOICE_AUTO;
    shelve_many(2);
    rig_open("stories", SEVEN_INCH);
    press(' ');
    key_to("How to play");
    press(PRESS_ESCAPE);
    key_to("");
    assert_screen("story");
    press(PRESS_ENTER);
    ck_assert_str_eq(rig.compositor->forms[LAYER_KEYBOARD].name, "offers");
    type("c\n\033");
    key_to("Save");
    type("\n\nc\n\033");
    key_to("Restore");
    type("\n");
    assert_lacks(story_text(), "count 2");
    type("k\n");
    press(MENU_KEY);
    key_to("Text size");
    key_to("Larger");
    key_to("High contrast");
    ck_assert(rig.compositor->reader_prefs.zoom == 1 && rig.compositor->reader_prefs.high_contrast);
    type("\033\033");
    assert_contains(story_text(), "key 27");
    type("\033");
    key_to("Leave");
    key_to("Finish my visit");
    assert_screen("attract");
}
END_TEST

START_TEST(slots_are_shared_by_the_menu_and_the_storys_own_commands)
{
    rig_play(UNRULY);
    type("c\ns\n");
    assert_screen("save");
    tap("Save");
    type("c\n");
    choose_from_menu("Restore");
    tap("Restore");
    assert_contains(story_text(), "save gave 2");
    type("c\nc\n");
    choose_from_menu("Save");
    type("\n\nc\nr\n\n");
    assert_contains(story_text(), "count 3");
    assert_lacks(story_text(), "count 4");
    type("r\n\033");
    assert_contains(story_text(), "restore gave 0");
}
END_TEST

START_TEST(a_full_slot_is_replaced_only_after_asking)
{
    rig_play(UNRULY);
    type("s\n\ns\n");
    press(PRESS_UP);
    tap("Save");
    assert_screen("replace");
    tap("Cancel");
    assert_contains(story_text(), "save gave 0");
}
END_TEST

START_TEST(a_word_that_is_touched_is_typed)
{
    rig_play(UNRULY);
    tap("Examine");
    const struct screen *screen = session_screen(compositor_session(rig.compositor));
    for (int x = 0; x < 300 && !strstr(story_text(), "lamp-stand \n"); x += 25)
        tap_at(x, 10);
    ck_assert_int_eq(screen_view_offset(screen), 0);
    assert_contains(story_text(), ">examine a ");
    assert_contains(story_text(), " brass lamp-stand \n");
    tap("N");
    assert_contains(story_text(), ">north\n");
}
END_TEST

START_TEST(a_visitor_has_the_shortcuts)
{
    rig_play(STORY("session/oldtimer.z3"));
    type("x lamp\n");
    assert_contains(story_text(), "got: examine lamp.");
}
END_TEST

START_TEST(a_drag_looks_back_and_types_nothing)
{
    rig_play(UNRULY);
    for (int i = 0; i < 20; i++)
        type("c\n");
    give((struct event){ EVENT_DOWN, .x = 40, .y = 10 });
    give((struct event){ EVENT_MOVE, .x = 40, .y = 200 });
    give((struct event){ EVENT_UP, .x = 40, .y = 400 });
    ck_assert_int_gt(screen_view_offset(session_screen(compositor_session(rig.compositor))), 5);
    assert_contains(story_text(), "count 20\n>\n");
}
END_TEST

START_TEST(the_keyboard_has_arrows_function_keys_accents_and_capitals)
{
    rig_play(UNRULY);
    tap_keys("k\n");
    tap("123");
    tap("←");
    tap("F1");
    tap("F2");
    assert_contains(story_text(), "key 131\n>\nended by 134");
    struct form *form = &rig.compositor->forms[LAYER_KEYBOARD];
    const struct desk_control *next_page = form->controls;
    while (next_page->value != ui_action_value(DO_KEY_PAGE, 3))
        ck_assert(++next_page < form->controls + form->group.count);
    tap_control(form, next_page);
    tap("é");
    tap("Enter");
    assert_contains(story_text(), "heard 170");
}
END_TEST

START_TEST(the_pad_has_arrows_while_a_story_reads_single_keys)
{
    rig_play(UNRULY);
    type("k\n");
    tap("↓");
    assert_contains(story_text(), "key 130");
    ck_assert(shows("NW"));
}
END_TEST

START_TEST(pages_turn_by_button_swipe_and_key_and_go_round)
{
    shelve_many(20);
    spill_text("stories/tale-01.z5", "not a story");
    rig_open("stories", SEVEN_INCH);
    press(' ');
    tap("More stories");
    ck_assert(shows("Page 2 "));
    give((struct event){ EVENT_DOWN, .x = 500, .y = 200 });
    give((struct event){ EVENT_MOVE, .x = 300, .y = 200 });
    give((struct event){ EVENT_UP, .x = 100, .y = 200 });
    ck_assert(shows("Page 3 "));
    for (int i = 0; i < 3; i++)
        press(PRESS_PAGE_UP);
    ck_assert(shows("19"));
}
END_TEST

START_TEST(a_touch_that_proves_to_be_a_palm_does_nothing_and_leaves_no_mark)
{
    rig_play(UNRULY);
    const size_t size = (size_t)pixman_image_get_stride(picture()) * (size_t)SEVEN_INCH.height;
    void *before = memcpy(malloc(size), pixman_image_get_data(picture()), size);
    for (int x = 20; x < SEVEN_INCH.width; x += 70) {
        for (int y = 20; y < SEVEN_INCH.height; y += 70) {
            give((struct event){ EVENT_DOWN, .x = x, .y = y });
            picture();
            give((struct event){ EVENT_CANCEL, .x = x, .y = y });
            give((struct event){ EVENT_UP, .x = x, .y = y });
        }
    }
    ck_assert(memcmp(before, pixman_image_get_data(picture()), size) == 0);
    free(before);
}
END_TEST

START_TEST(a_story_that_quits_goes_back_to_the_shelf_and_is_counted)
{
    rig_play(UNRULY);
    wait_seconds(120);
    type("secret\n\033q\n");
    assert_screen("shelf");
    char *plays = slurp(KEPT "/plays.csv", NULL);
    assert_contains(plays, "story.z5");
    assert_lacks(plays, "secret");
    free(plays);
}
END_TEST

START_TEST(a_command_is_made_and_sent_with_no_keyboard_even_if_the_story_wants_clicks)
{
    rig_play(UNRULY);
    tap("Hide keys");
    type("w\n");
    for (int x = 100; x < 300 && !strstr(story_text(), ">open lamp-stand \n"); x += 25) {
        tap("Open");
        tap_at(x, 10);
    }
    tap("Enter");
    assert_contains(story_text(), ">open lamp-stand \nheard ");
    tap_at(300, 400);
    assert_contains(story_text(), "ended by 254");
}
END_TEST

static void leave_for_the_shelf(void)
{
    choose_from_menu("Leave");
    tap("Other stories");
}

START_TEST(a_story_goes_on_where_it_was_left_until_it_is_started_again)
{
    rig_play(UNRULY);
    type("c\nc\n");
    leave_for_the_shelf();
    tap_cover(0);
    ck_assert(shows("where you left off"));
    tap("Play");
    type("c\n");
    assert_contains(story_text(), "count 2\n>c\ncount 3\n");
    leave_for_the_shelf();
    tap_cover(0);
    tap("Start again");
    type("c\n");
    assert_lacks(story_text(), "count 2");
}
END_TEST

START_TEST(no_place_is_kept_after_the_end_a_fault_or_the_visit)
{
    rig_play(UNRULY);
    type("c\n");
    leave_for_the_shelf();
    tap_cover(0);
    tap("Play");
    if (_i == 0) {
        type("q\n");
    } else if (_i == 1) {
        type("f\n\n");
    } else {
        wait_seconds(201);
        tap("Touch to begin");
    }
    tap_cover(0);
    ck_assert(shows("Play") && !shows("Start again"));
    tap("Play");
    assert_lacks(story_text(), "count");
}
END_TEST

START_TEST(the_map_comes_back_with_the_story)
{
    rig_play(COTTAGE);
    explore_cottage();
    const struct world_map left = *world_map(session_world(compositor_session(rig.compositor)));
    ck_assert_int_gt(left.count, 4);
    leave_for_the_shelf();
    tap_cover(0);
    tap("Play");
    think();
    const struct world_map *map = world_map(session_world(compositor_session(rig.compositor)));
    ck_assert_int_eq(map->count, left.count);
    ck_assert_int_eq(map->here, left.here);
}
END_TEST

START_TEST(opening_commands_are_given_only_at_the_beginning)
{
    spill_text("stories/catalogue.csv", "file,opening commands,age,minutes\nstory,c;c,8,15\n");
    rig_play(UNRULY);
    leave_for_the_shelf();
    tap_cover(0);
    ck_assert(shows("Ages 8+ · About 15 min"));
    tap("Play");
    type("c\n");
    assert_contains(story_text(), "count 3\n>\n");
}
END_TEST

START_TEST(a_section_is_opened_played_from_and_left)
{
    ck_assert_int_eq(mkdir("stories/Poems", 0700), 0);
    shelve(UNRULY, "Poems/ode.z5");
    shelve(UNRULY, "tale.z5");
    rig_open("stories", SEVEN_INCH);
    tap("Touch to begin");
    ck_assert(shows("Poems") && shows("Stories: 1") && shows("Tale") && !shows("Ode"));
    tap_cover(0);
    ck_assert(shows("Ode") && !shows("Tale"));
    tap_cover(0);
    tap("Play");
    type("q\n");
    tap("All stories");
    ck_assert(shows("Tale"));
    char *plays = slurp(KEPT "/plays.csv", NULL);
    assert_contains(plays, "Poems/ode.z5");
    free(plays);
}
END_TEST

START_TEST(a_long_title_is_shown_whole)
{
    shelve_many(9);
    spill_text("stories/catalogue.csv",
               "file,title,author\ntale-00,The Curious and Lamentable Case of the "
               "Lighthouse Keeper and All Her Cousins,Anon\n");
    rig_open("stories", SEVEN_INCH);
    tap("Touch to begin");
    for (int page = 0; page < 2; page++) {
        ck_assert(shows("Cousins"));
        for (int i = 0; i < top_form()->group.count; i++)
            ck_assert_ptr_null(form_clipped_text(top_form(), &top_form()->controls[i]));
        if (page == 0)
            tap_cover(0);
    }
}
END_TEST

START_TEST(how_to_play_is_three_touches_and_starts_afresh_each_time)
{
    rig_play(UNRULY);
    press(PRESS_HELP);
    tap("N");
    rig.app->resize(rig.app, SEVEN_INCH);
    ck_assert(shows("underlined"));
    press(PRESS_ENTER);
    tap("take key");
    ck_assert(shows("You take the key"));
    tap("Got it");
    assert_screen("play");
    press(PRESS_HELP);
    ck_assert(shows("garden"));
}
END_TEST

static void load_a_missing_font(void *context, struct settings *settings,
                                const struct story_file *file)
{
    struct zm_error err;
    (void)context, (void)file;
    ck_assert(settings_assign(settings, SCOPE_STORY, 1, "theme", "sepia", &err));
    ck_assert(settings_assign(settings, SCOPE_STORY, 2, "font", "./gone.ttf", &err));
}

START_TEST(a_missing_font_costs_a_story_only_that_setting)
{
    struct zm_error err;
    const struct kiosk_setup setup = { "stories", &rig.preferences,
                                       .load_settings = load_a_missing_font };
    rig.kiosk = kiosk_new(&setup, SEVEN_INCH, &err);
    ck_assert_msg(rig.kiosk, "%s", err.message);
    rig.app = kiosk_app(rig.kiosk);
    rig.compositor = kiosk_app(rig.kiosk)->compositor;
    tap("Touch to begin");
    tap_cover(0);
    tap("Play");

    struct look sepia = { 0 };
    ck_assert(look_set(&sepia, "theme", "sepia", &err));
    ck_assert_uint_eq(pixman_image_get_data(picture())[200 * SEVEN_INCH.width + 1] & 0xFFFFFF,
                      sepia.theme->paper);
    char *log = slurp("log", NULL);
    assert_contains(log, "gone.ttf");
    free(log);
}
END_TEST

void add_visit_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, rig_prepare, rig_close);
    tcase_add_test(tests, an_empty_folder_offers_the_demo_and_says_where_stories_go);
    tcase_add_test(tests, a_whole_visit_by_touch);
    tcase_add_loop_test(tests, no_place_is_kept_after_the_end_a_fault_or_the_visit, 0, 3);
    tcase_add_test(tests, a_story_goes_on_where_it_was_left_until_it_is_started_again);
    tcase_add_test(tests, the_map_comes_back_with_the_story);
    tcase_add_test(tests, opening_commands_are_given_only_at_the_beginning);
    tcase_add_test(tests, a_section_is_opened_played_from_and_left);
    tcase_add_test(tests, a_long_title_is_shown_whole);
    tcase_add_test(tests, how_to_play_is_three_touches_and_starts_afresh_each_time);
    tcase_add_test(tests, a_missing_font_costs_a_story_only_that_setting);
    tcase_add_test(tests, a_whole_visit_by_keyboard);
    tcase_add_test(tests, slots_are_shared_by_the_menu_and_the_storys_own_commands);
    tcase_add_test(tests, a_full_slot_is_replaced_only_after_asking);
    tcase_add_test(tests, a_word_that_is_touched_is_typed);
    tcase_add_test(tests, a_visitor_has_the_shortcuts);
    tcase_add_test(tests, a_drag_looks_back_and_types_nothing);
    tcase_add_test(tests, the_keyboard_has_arrows_function_keys_accents_and_capitals);
    tcase_add_test(tests, the_pad_has_arrows_while_a_story_reads_single_keys);
    tcase_add_test(tests, pages_turn_by_button_swipe_and_key_and_go_round);
    tcase_add_test(tests, a_touch_that_proves_to_be_a_palm_does_nothing_and_leaves_no_mark);
    tcase_add_test(tests, a_story_that_quits_goes_back_to_the_shelf_and_is_counted);
    tcase_add_test(tests,
                   a_command_is_made_and_sent_with_no_keyboard_even_if_the_story_wants_clicks);
}
