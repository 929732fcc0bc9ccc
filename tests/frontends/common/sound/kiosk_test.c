/* The framebuffer's player has a loudspeaker too. */
#include <stdlib.h>

#include "tests/frontends/common/sound/audio_recording.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"

static void prepare(void)
{
    rig_prepare();
    record_with("disk");
    make_album(5);
}

/* Takes little of the kiosk's time, lest it think that the visitor has left. */
static bool story_says(const char *text)
{
    rig.app->pass_time(rig.app, 1);
    give((struct event){ .kind = EVENT_NONE });
    return strstr(story_text(), text) != NULL;
}

START_TEST(the_kiosk_plays_a_sound_and_calls_its_routine)
{
    rig_play("album.zblorb");
    type("3 2 8 2 1\n");
    await(story_says("Ended."));
    await(has_fallen_silent());
    ck_assert_int_eq(heard.length, 2 * FRAMES);
}
END_TEST

START_TEST(a_loop_ends_when_the_visitor_leaves_its_story)
{
    rig_play("album.zblorb");
    type("5 2 8 255\n");
    await(has_lasted(3 * FRAMES));
    ck_assert_int_ne(find_worker(), 0);
    tap("Menu");
    tap("Leave");
    tap("Other stories");
    ck_assert_int_eq(find_worker(), 0);
}
END_TEST

START_TEST(the_keeper_can_turn_sound_off)
{
    rig.preferences.sound = CHOICE_NO;
    rig_play("album.zblorb");
    type("3 2 8\n");
    assert_contains(story_text(), "Sound off.");
    ck_assert(!file_exists(RECORDING));
}
END_TEST

START_TEST(the_volume_is_the_square_of_the_setting)
{
    rig.preferences.volume = (struct chosen_number){ true, 50 };
    rig_play("album.zblorb");
    type(_i ? "5 2 8\n" : "4 2 8\n");
    await(has_fallen_silent());
    const int wanted = (_i ? OGG_PEAK : LEVEL_SAMPLE) / 4;
    ck_assert_int_lt(abs((_i ? heard.peak : heard.frames[FRAMES / 2].left) - wanted), wanted / 10);
}
END_TEST

START_TEST(the_keepers_volume_changes_what_is_playing)
{
    rig_play("album.zblorb");
    type("5 2 8 255\n");
    await(has_lasted(FRAMES));
    open_keepers_menu();
    for (int i = 0; i < 10; i++)
        tap("Quieter");
    await(has_fallen_silent());
    const int length = heard.length;
    tap("Louder");
    tap("Louder");
    await(has_lasted(length + RATE)); /* Longer than the bleeps. */
}
END_TEST

void add_kiosk_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, prepare, rig_close);
    tcase_add_test(tests, the_kiosk_plays_a_sound_and_calls_its_routine);
    tcase_add_test(tests, a_loop_ends_when_the_visitor_leaves_its_story);
    tcase_add_test(tests, the_keeper_can_turn_sound_off);
    tcase_add_loop_test(tests, the_volume_is_the_square_of_the_setting, 0, 2);
    tcase_add_test(tests, the_keepers_volume_changes_what_is_playing);
}
