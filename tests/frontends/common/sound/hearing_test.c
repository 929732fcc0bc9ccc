/* What millipoint really plays. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/frontends/common/sound/audio_recording.h"
#include "tests/frontends/curses/pty.h"

static struct pty *pty;

static void launch(const char *driver, const char *greeting)
{
    setenv("TERM", "xterm", 1);
    record_with(driver);
    unsetenv("SSH_CONNECTION");
    make_album(5);
    pty =
        pty_start(100, 20, (const char *const[]){ BUILD_DIR "/millipoint", "album.zblorb", NULL });
    pty_await_text(pty, greeting);
}

static void play_through(const char *request)
{
    launch("disk", "Sound on.");
    pty_type(pty, request);
    await(has_fallen_silent());
}

START_TEST(an_effect_is_heard_exactly_at_its_volume_as_often_as_asked)
{
    const int volume = _i ? 2 : 8;
    play_through(_i ? "3 2 2 3 1\r" : "3 2 8 3 1\r");
    ck_assert_int_eq(heard.length, 3 * FRAMES);
    for (int i = 0; i < heard.length; i++) {
        const int wanted = ramp_sample(i % FRAMES) * volume / 8;
        if (heard.frames[i].left != wanted || heard.frames[i].right != -wanted)
            ck_abort_msg("frame %d is %d, not %d", i, heard.frames[i].left, wanted);
    }
    pty_await_text(pty, "Ended.");
    assert_lacks(pty_output(pty, NULL), "SDL"); /* The disk driver announces itself. */
}
END_TEST

START_TEST(eight_bit_mono_is_resampled_for_both_ears)
{
    play_through("4 2 8\r");
    ck_assert_int_lt(abs(heard.length - FRAMES), 50);
    ck_assert_int_lt(abs(heard.frames[FRAMES / 2].left - LEVEL_SAMPLE), 100);
    ck_assert_int_eq(heard.frames[FRAMES / 2].left, heard.frames[FRAMES / 2].right);
}
END_TEST

START_TEST(ogg_has_volume_repeats_and_an_end)
{
    play_through("5 2 4 2 1\r");
    ck_assert_int_lt(abs(heard.length - 2 * FRAMES), 50);
    ck_assert_int_lt(abs(heard.peak - OGG_PEAK / 2), OGG_PEAK / 20);
    pty_await_text(pty, "Ended.");
}
END_TEST

START_TEST(a_mod_has_repeats_and_an_end)
{
    const int plays = _i ? 3 : 1;
    play_through(plays == 1 ? "6 2 8 1 1\r" : "6 2 8 3 1\r");
    ck_assert_int_eq((heard.length + MOD_FRAMES / 2) / MOD_FRAMES, plays);
    ck_assert_int_gt(heard.peak, 1000);
    pty_await_text(pty, "Ended.");
}
END_TEST

START_TEST(the_volume_of_a_mod_is_linear)
{
    play_through("6 2 4\r");
    const int at_half = heard.peak;
    pty_type(pty, "6 2 8 1 1\r");
    pty_await_text(pty, "Ended.");
    await(has_fallen_silent() && heard.peak != at_half);
    ck_assert_int_lt(abs(heard.peak - 2 * at_half), at_half / 20);
}
END_TEST

START_TEST(a_loop_lasts_until_it_is_stopped)
{
    static const char *const loops[] = { "3 2 8 255 1\r", "5 2 8 255 1\r", "6 2 8 255 1\r" };
    launch("disk", "Sound on.");
    pty_type(pty, loops[_i]);
    await(has_lasted(6 * FRAMES));
    pty_type(pty, "0 3\r");
    await(has_fallen_silent());
    assert_lacks(pty_screen(pty), "Ended.");
}
END_TEST

START_TEST(the_high_bleep_is_three_times_the_low)
{
    play_through(_i ? "1\r" : "2\r");
    int waves = 0;
    for (int i = 1; i < heard.length; i++)
        waves += heard.frames[i - 1].left < 0 && heard.frames[i].left >= 0;
    ck_assert_int_le(abs(waves - (_i ? 88 : 29)), 1);
}
END_TEST

START_TEST(the_device_is_closed_when_nothing_plays)
{
    launch("disk", "Sound on.");
    pty_type(pty, "3 2 8 255\r");
    pty_await_text(pty, "Done.");
    ck_assert_int_ne(find_worker(), 0);
    pty_type(pty, "0 3\r");
    await(find_worker() == 0);
    pty_type(pty, "3 2 8 1 1\r");
    pty_await_text(pty, "Ended.");
    await(has_fallen_silent());
    ck_assert_int_eq(heard.length, FRAMES);
}
END_TEST

START_TEST(play_outlives_a_bad_sound_and_a_dead_worker)
{
    launch("disk", "Sound on.");
    pty_type(pty, "3 2 8 255,9 2 8\r");
    pty_await_text(pty, "sound 9 is skipped: it cannot be decoded");
    const pid_t worker = find_worker();
    ck_assert_int_gt(worker, 0);
    kill(worker, SIGKILL);
    await(find_worker() == 0);
    pty_type(pty, "5 2 8 1 1\r");
    pty_await_text(pty, "Ended.");
}
END_TEST

START_TEST(with_no_device_or_by_choice_there_is_silence)
{
    if (_i) {
        mkdir(".config", 0700);
        mkdir(".config/millipoint", 0700);
        spill_text(".config/millipoint/config.ini", "sound = no\n");
    }
    launch(_i ? "disk" : "none", "Sound off.");
    pty_type(pty, "3 2 8\r");
    pty_await_screen(pty, "Sound off.\n>3 2 8\nDone.\n>");
    ck_assert_int_ne(access(RECORDING, F_OK), 0);
}
END_TEST

static void close_terminal(void)
{
    pty_free(pty);
}

void add_hearing_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, close_terminal);
    tcase_add_loop_test(tests, an_effect_is_heard_exactly_at_its_volume_as_often_as_asked, 0, 2);
    tcase_add_test(tests, eight_bit_mono_is_resampled_for_both_ears);
    tcase_add_test(tests, ogg_has_volume_repeats_and_an_end);
    tcase_add_loop_test(tests, a_mod_has_repeats_and_an_end, 0, 2);
    tcase_add_test(tests, the_volume_of_a_mod_is_linear);
    tcase_add_loop_test(tests, a_loop_lasts_until_it_is_stopped, 0, 3);
    tcase_add_loop_test(tests, the_high_bleep_is_three_times_the_low, 0, 2);
    tcase_add_test(tests, the_device_is_closed_when_nothing_plays);
    tcase_add_test(tests, play_outlives_a_bad_sound_and_a_dead_worker);
    tcase_add_loop_test(tests, with_no_device_or_by_choice_there_is_silence, 0, 2);
}
