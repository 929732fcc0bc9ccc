/* What millipoint really plays, caught by SDL's disk driver. */
#include <dirent.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/curses/pty.h"
#include "tests/sound/album.h"
#include "tests/support/support.h"

enum { POLL_MS = 5, MOST_POLLS = 6000, MOST_FRAMES = 60 * RATE };

static struct pty *pty;

/* From the first frame that is not silent to the last. */
static struct recording {
    struct frame {
        int16_t left, right;
    } frames[MOST_FRAMES];
    int length, peak, silence_after;
} heard;

static void launch(const char *driver, const char *greeting)
{
    setenv("TERM", "xterm", 1);
    setenv("SDL_AUDIODRIVER", driver, 1);
    setenv("SDL_DISKAUDIOFILE", "heard.raw", 1);
    setenv("SDL_DISKAUDIODELAY", "5", 1); /* Some four times life. */
    unsetenv("SSH_CONNECTION");
    make_album(5);
    pty =
        pty_start(100, 20, (const char *const[]){ BUILD_DIR "/millipoint", "album.zblorb", NULL });
    pty_await_text(pty, greeting);
}

static void listen_again(void)
{
    FILE *file = fopen("heard.raw", "rb");
    ck_assert_ptr_nonnull(file);
    heard.length = heard.peak = 0;
    int count = 0;
    for (struct frame frame; count < MOST_FRAMES && fread(&frame, sizeof frame, 1, file) == 1;) {
        if (frame.left != 0)
            heard.length = count + 1;
        if (heard.length > 0)
            heard.frames[count++] = frame;
        if (abs(frame.left) > heard.peak)
            heard.peak = abs(frame.left);
    }
    heard.silence_after = count - heard.length;
    fclose(file);
}

#define await(condition)                                        \
    for (int polls = 0; !(condition); polls++) {                \
        if (polls == MOST_POLLS)                                \
            ck_abort_msg("it never happened that " #condition); \
        poll(NULL, 0, POLL_MS);                                 \
    }

static bool has_fallen_silent(void)
{
    listen_again();
    return heard.silence_after > FRAMES;
}

static bool has_lasted(int frames)
{
    listen_again();
    return heard.length > frames;
}

static void play_through(const char *request)
{
    launch("disk", "Sound on.");
    pty_type(pty, request);
    await(has_fallen_silent());
}

static bool is_recording(const char *process)
{
    char folder[300];
    snprintf(folder, sizeof folder, "/proc/%s/fd", process);
    struct stat wanted, found;
    DIR *files = stat("heard.raw", &wanted) == 0 ? opendir(folder) : NULL;
    bool has_it = false;
    for (const struct dirent *file; files && !has_it && (file = readdir(files));)
        has_it = fstatat(dirfd(files), file->d_name, &found, 0) == 0 &&
                 found.st_dev == wanted.st_dev && found.st_ino == wanted.st_ino;
    if (files)
        closedir(files);
    return has_it;
}

/* The descendant of this process that has the device open, or 0. */
static pid_t find_worker(pid_t parent)
{
    char path[64], child[16];
    snprintf(path, sizeof path, "/proc/%d/task/%d/children", parent, parent);
    FILE *children = fopen(path, "r");
    pid_t worker = 0;
    while (children && worker == 0 && fscanf(children, "%15s", child) == 1)
        worker = is_recording(child) ? atoi(child) : find_worker(atoi(child));
    if (children)
        fclose(children);
    return worker;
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

START_TEST(a_mod_plays_and_ends)
{
    play_through("6 2 8 1 1\r");
    ck_assert(heard.length > FRAMES && heard.peak > 1000);
    pty_await_text(pty, "Ended.");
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
    ck_assert_int_ne(find_worker(getpid()), 0);
    await(find_worker(getpid()) == 0);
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
    const pid_t worker = find_worker(getpid());
    ck_assert_int_gt(worker, 0);
    kill(worker, SIGKILL);
    await(find_worker(getpid()) == 0);
    pty_type(pty, "5 2 8 1 1\r");
    pty_await_text(pty, "Ended.");
}
END_TEST

START_TEST(with_no_device_or_by_choice_there_is_silence)
{
    if (_i) {
        setenv("XDG_CONFIG_HOME", getenv("HOME"), 1);
        mkdir("millipoint", 0700);
        spill_text("millipoint/config.ini", "sound = no\n");
    }
    launch(_i ? "disk" : "none", "Sound off.");
    pty_type(pty, "3 2 8\r");
    pty_await_screen(pty, "Sound off.\n>3 2 8\nDone.\n>\n");
    ck_assert_int_ne(access("heard.raw", F_OK), 0);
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
    tcase_add_test(tests, a_mod_plays_and_ends);
    tcase_add_loop_test(tests, a_loop_lasts_until_it_is_stopped, 0, 3);
    tcase_add_loop_test(tests, the_high_bleep_is_three_times_the_low, 0, 2);
    tcase_add_test(tests, the_device_is_closed_when_nothing_plays);
    tcase_add_test(tests, play_outlives_a_bad_sound_and_a_dead_worker);
    tcase_add_loop_test(tests, with_no_device_or_by_choice_there_is_silence, 0, 2);
}
