/* What a keeper can do by touch alone. */
#include <stdlib.h>

#include "frontends/fb/kiosk/keeper/calibration.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"

/* How the touch panel is really mounted: from a place on the display to what it reports. */
static const struct touch_matrix mountings[] = {
    { { 1, 0, 0, 0, 1, 0 } },
    { { -0.8F, 0, 0.92F, 0, 0.85F, 0.1F } },    /* Mirrored, and offset. */
    { { 0.02F, -0.9F, 0.95F, 0.8F, 0, 0.1F } }, /* On its side, and skewed. */
};
static struct touch_matrix mounting;

static struct fraction_point apply(const struct touch_matrix *matrix, struct fraction_point at)
{
    const float *m = matrix->m;
    return (struct fraction_point){ m[0] * at.x + m[1] * at.y + m[2],
                                    m[3] * at.x + m[4] * at.y + m[5] };
}

static struct fraction_point to_picture(struct fraction_point at)
{
    const struct fraction_point turned[] = {
        at, { at.y, 1 - at.x }, { 1 - at.x, 1 - at.y }, { 1 - at.y, at.x }
    };
    return turned[rig.rotation];
}

/* A finger where the picture shows this place, as the panel and the matrix in use report it. */
static void finger(enum event_kind kind, struct fraction_point seen)
{
    const struct fraction_point on_display = to_picture(to_picture(to_picture(seen)));
    const struct fraction_point raw = apply(&mounting, on_display);
    const struct fraction_point at = to_picture(apply(&rig.matrix, raw));
    give((struct event){ kind, .x = (int)(at.x * rig.compositor->size.width),
                         .y = (int)(at.y * rig.compositor->size.height), .is_touch = true,
                         .raw_x = (float)raw.x, .raw_y = (float)raw.y });
}

static void touch(struct fraction_point seen)
{
    finger(EVENT_DOWN, seen);
    finger(EVENT_UP, seen);
}

static struct fraction_point middle_of(const struct desk_control *control)
{
    const pixman_box32_t box =
        desktop_control_box(rig.compositor->desktop, &top_form()->window, control);
    return (struct fraction_point){ (box.x1 + box.x2) / 2.0 / rig.compositor->size.width,
                                    (box.y1 + box.y2) / 2.0 / rig.compositor->size.height };
}

static void touch_label(const char *label)
{
    const struct desk_control *control = top_form()->controls;
    while (strcmp(label_of(control), label) != 0)
        ck_assert_msg(++control < top_form()->controls + top_form()->group.count, "no %s", label);
    touch(middle_of(control));
}

static void touch_pin(void)
{
    static const char *const keys[] = { "2", "4", "6", "8", "Enter" };
    for (size_t i = 0; i < COUNT(keys); i++)
        touch_label(keys[i]);
}

/* The cross is drawn after the background. */
static void touch_targets(int count)
{
    for (int i = 0; i < count; i++) {
        assert_screen("target");
        touch(middle_of(&top_form()->controls[1]));
    }
}

static void hold(struct fraction_point seen, int seconds)
{
    finger(EVENT_DOWN, seen);
    wait_seconds(seconds);
    finger(EVENT_UP, seen);
}

/* As a keeper would, who does not know how the panel is mounted. */
static void hold_corners_until_calibrating(void)
{
    static const struct fraction_point corners[] = { { 0.02, 0.02 }, { 0.98, 0.98 } };
    for (size_t i = 0; i < COUNT(corners) && strcmp(top_form()->name, "target") != 0; i++)
        hold(corners[i], 10);
}

static void prepare(void)
{
    rig_prepare();
    mounting = mountings[0];
    setenv("SDL_AUDIODRIVER", "none", true);
}

static void assert_file_is(const char *path, const char *expected)
{
    char *text = slurp(path, NULL);
    ck_assert_str_eq(text, expected);
    free(text);
}

START_TEST(a_hold_in_a_top_corner_opens_the_pin_pad_and_presses_nothing)
{
    rig_play(UNRULY);
    type("c\n");
    char *before = strdup(story_text());
    hold((struct fraction_point){ _i ? 0.95 : 0.05, 0.08 }, 5);
    assert_screen("pin");
    touch_pin();
    touch_label("Back to the kiosk");
    assert_screen("play");
    ck_assert_str_eq(story_text(), before);
    tap("Menu");
    assert_screen("menu");
    free(before);
}
END_TEST

START_TEST(nothing_else_that_a_hand_does_opens_it)
{
    rig_open("stories", SEVEN_INCH);
    hold((struct fraction_point){ 0.05, 0.05 }, 4);
    hold((struct fraction_point){ 0.05, 0.95 }, 20);
    hold((struct fraction_point){ 0.5, 0.05 }, 20);
    finger(EVENT_DOWN, (struct fraction_point){ 0.05, 0.05 });
    finger(EVENT_MOVE, (struct fraction_point){ 0.2, 0.2 });
    wait_seconds(20);
    ck_assert_ptr_null(rig.compositor->forms[LAYER_ALERT].name);
    rig.preferences.kiosk.pin = NULL;
    hold((struct fraction_point){ 0.05, 0.05 }, 20);
    ck_assert_ptr_null(rig.compositor->forms[LAYER_ALERT].name);
}
END_TEST

START_TEST(a_panel_mounted_any_way_is_calibrated_by_touch_alone_and_stays_so)
{
    mounting = mountings[_i / 4];
    rig.rotation = (enum rotation)(_i % 4);
    rig_open("stories", SEVEN_INCH);
    hold_corners_until_calibrating();
    touch_targets(CALIBRATION_TARGETS);
    touch_pin();
    assert_screen("keeper");
    touch_label("Restart");
    ck_assert_int_eq(kiosk_ending(rig.kiosk), KIOSK_RESTARTS);

    rig_close();
    rig.rotation = ROTATE_0;
    rig_open("stories", SEVEN_INCH);
    const struct fraction_point place = { 0.3, 0.8 };
    const struct fraction_point felt = apply(&rig.matrix, apply(&mounting, place));
    ck_assert_double_eq_tol(felt.x, place.x, 0.006);
    ck_assert_double_eq_tol(felt.y, place.y, 0.006);
}
END_TEST

START_TEST(without_the_pin_a_calibration_does_not_last)
{
    mounting = mountings[1];
    rig_open("stories", SEVEN_INCH);
    hold_corners_until_calibrating();
    touch_targets(CALIBRATION_TARGETS);
    ck_assert_float_lt(rig.matrix.m[0], 0);
    if (_i)
        touch_label("Cancel");
    else
        wait_seconds(181);
    assert_screen("attract");
    ck_assert_float_eq(rig.matrix.m[0], 1);
    ck_assert(!file_exists(KEPT "/panel.ini"));
}
END_TEST

START_TEST(from_the_menu_a_calibration_lasts_only_if_keep_is_touched)
{
    rig.preferences.touch_matrix = (struct chosen_matrix){ true, { 2, 0, 0, 0, 1, 0 } };
    mounting = mountings[1];
    rig_open("stories", SEVEN_INCH);
    open_keepers_menu();
    tap("Calibrate touch");
    touch_targets(CALIBRATION_TARGETS);
    wait_seconds(14);
    ck_assert(shows("in 1 s."));
    if (_i)
        touch_label("Keep");
    wait_seconds(1);
    assert_screen("keeper");
    ck_assert_float_eq_tol(rig.matrix.m[0], _i ? -1.25F : 2, 0.01F);
    ck_assert(file_exists(KEPT "/panel.ini") == _i);
}
END_TEST

START_TEST(a_wild_touch_starts_again_a_bounce_is_ignored_and_waiting_gives_up)
{
    rig_open("stories", SEVEN_INCH);
    open_keepers_menu();
    tap("Calibrate touch");
    touch_targets(1);
    touch(calibration_target(0));
    ck_assert(shows("2 of 5"));
    touch((struct fraction_point){ 0.6, 0.1 });
    touch_targets(3);
    ck_assert(shows("did not agree") && shows("1 of 5"));
    ck_assert_float_eq(rig.matrix.m[0], 1);
    wait_seconds(30);
    assert_screen("keeper");
}
END_TEST

START_TEST(the_volume_is_kept_and_overrules_the_settings)
{
    rig.preferences.volume = (struct chosen_number){ true, 85 };
    rig_open("stories", SEVEN_INCH);
    open_keepers_menu();
    tap("Louder");
    tap("Louder");
    ck_assert(shows("100%") && shows("No sound device"));
    tap("Quieter");
    rig_close();
    rig_open("stories", SEVEN_INCH);
    open_keepers_menu();
    ck_assert(shows("90%"));
}
END_TEST

START_TEST(the_first_panel_ini_still_reads)
{
    char *fixture = slurp(SOURCE_DIR "/tests/fixtures/panel-1.ini", NULL);
    ck_assert(file_make_parent_folders(KEPT "/panel.ini", ZM_IGNORE_ERROR));
    spill_text(KEPT "/panel.ini", fixture);
    rig_open("stories", SEVEN_INCH);
    ck_assert_float_eq(rig.matrix.m[0], -1.25F);
    open_keepers_menu();
    tap("Louder");
    tap("Quieter");
    assert_file_is(KEPT "/panel.ini", fixture);
    free(fixture);
}
END_TEST

START_TEST(a_keeper_who_walks_away_leaves_no_menu_open)
{
    rig_open("stories", SEVEN_INCH);
    open_keepers_menu();
    wait_seconds(181);
    assert_screen("attract");
    press(PRESS_F12);
    assert_screen("pin");
}
END_TEST

static void play_for_a_minute(void)
{
    type(" \n\n");
    wait_seconds(60);
    type("q\n");
    wait_seconds(201);
}

START_TEST(each_day_has_its_visits_plays_and_minutes)
{
    shelve(UNRULY, "story.z5");
    rig_open("stories", SEVEN_INCH);
    play_for_a_minute();
    tap("Touch to begin");
    wait_seconds(181);
    rig.now_ms += INT64_C(24) * 60 * 60 * 1000;
    play_for_a_minute();
    play_for_a_minute();
    char *fixture = slurp(SOURCE_DIR "/tests/fixtures/days-1.csv", NULL);
    assert_file_is(KEPT "/days.csv", fixture);
    free(fixture);
}
END_TEST

/* The texts of the counts' rows, each from its last column to its first. */
static const char *counts_shown(void)
{
    static struct zm_buffer text;
    zm_buffer_free(&text);
    for (int i = 0; i < top_form()->group.count; i++)
        zm_buffer_format(&text, "%s|", label_of(&top_form()->controls[i]));
    zm_buffer_append(&text, "", 1);
    return (const char *)text.bytes;
}

START_TEST(the_counts_show_the_newest_day_and_the_best_loved_story_first)
{
    struct zm_buffer days = { 0 };
    zm_buffer_append_text(&days, "date,visits,plays,minutes\n");
    for (int day = 1; day <= 20; day++)
        zm_buffer_format(&days, "2026-11-%02d,%d,2,3\n", day, day);
    ck_assert(file_make_parent_folders(KEPT "/days.csv", ZM_IGNORE_ERROR));
    spill(KEPT "/days.csv", days.bytes, days.size);
    zm_buffer_free(&days);
    spill_text(KEPT "/plays.csv",
               "file,title,plays,minutes\na,Ash,2,9\nb,Beech,7,1\nc,Cedar,1,1\n");
    rig_open("stories", SEVEN_INCH);
    open_keepers_menu();
    tap("Counts");
    assert_contains(counts_shown(), "|60|40|210|In all|3|2|20|2026-11-20|3|2|19|2026-11-19|");
    for (int pages = 0; !shows("2026-11-01"); pages++) {
        ck_assert_int_lt(pages, 3);
        tap("More");
    }
    tap("More");
    ck_assert(shows("2026-11-20"));
    tap("By story");
    assert_contains(counts_shown(), "|11|10|In all|1|7|Beech|9|2|Ash|1|1|Cedar|By day|Back|");
}
END_TEST

void add_keeper_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, prepare, rig_close);
    tcase_add_loop_test(tests, a_hold_in_a_top_corner_opens_the_pin_pad_and_presses_nothing, 0, 2);
    tcase_add_test(tests, nothing_else_that_a_hand_does_opens_it);
    tcase_add_loop_test(tests, a_panel_mounted_any_way_is_calibrated_by_touch_alone_and_stays_so, 0,
                        4 * COUNT(mountings));
    tcase_add_loop_test(tests, without_the_pin_a_calibration_does_not_last, 0, 2);
    tcase_add_loop_test(tests, from_the_menu_a_calibration_lasts_only_if_keep_is_touched, 0, 2);
    tcase_add_test(tests, a_wild_touch_starts_again_a_bounce_is_ignored_and_waiting_gives_up);
    tcase_add_test(tests, the_volume_is_kept_and_overrules_the_settings);
    tcase_add_test(tests, the_first_panel_ini_still_reads);
    tcase_add_test(tests, a_keeper_who_walks_away_leaves_no_menu_open);
    tcase_add_test(tests, each_day_has_its_visits_plays_and_minutes);
    tcase_add_test(tests, the_counts_show_the_newest_day_and_the_best_loved_story_first);
}
