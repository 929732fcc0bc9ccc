/* Times drawing at 1920x1080 beside a memcpy of one frame, for bench.py. It plays the story named
 * with the commands on standard input, and prints a name and a figure on each line. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/fb/device/display/display.h"
#include "frontends/fb/player/player.h"
#include "frontends/fb/render/picture.h"
#include "screen/paint.h"
#include "tests/bench/gauges.h"

enum { WIDTH = 1920, HEIGHT = 1080, FRAME_BYTES = WIDTH * HEIGHT * 4, ROUNDS = 301 };

static struct player *player;
static struct canvas *canvas;
static struct display *display;

/* Returns how many rows of pixels it sent. */
static int present(void)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    display_present(display, player_draw(player, &damage), ROTATE_0, &damage);
    const int rows = pixman_region32_extents(&damage)->y2 - pixman_region32_extents(&damage)->y1;
    pixman_region32_fini(&damage);
    return rows;
}

static enum session_state run(void)
{
    enum session_state state;
    while ((state = player_run(player)) <= SESSION_MORE)
        if (state == SESSION_MORE)
            session_press(player_session(player), ' ');
    return state;
}

/* Plays every command, and measures what typing costs at the first prompt. */
static void play(void)
{
    char line[256];
    int rows = 0;
    for (enum session_state state;
         (state = run()) < SESSION_LAST_PAGE && fgets(line, sizeof line, stdin);) {
        present();
        if (state == SESSION_WANTS_LINE && rows == 0) {
            session_press(player_session(player), 'a');
            rows = present();
            session_press(player_session(player), PRESS_BACKSPACE);
        }
        line[strcspn(line, "\r\n")] = '\0';
        session_answer(player_session(player), line);
    }
    printf("lines %f\n", (double)rows / canvas_layout(canvas)->type.line_height);
}

static void copy(void)
{
    memcpy(display->pixels, picture_row(canvas_picture(canvas), 0), FRAME_BYTES);
}

static void page(void)
{
    screen_damage_all(session_screen(player_session(player)));
    present();
}

/* Each line is full, and starts at a new place in the text. */
static void scroll(void)
{
    static const uint16_t prose[] =
        u"Brass lamps hang in rows from a ceiling too high to see, and every one of them is almost "
        u"out of oil. A narrow stair winds down to the west, past a door that somebody has "
        u"painted.";
    static size_t start;
    struct screen *screen = session_screen(player_session(player));
    start = (start + 7) % 100;
    screen_print(screen, u"\n", 1);
    screen_print(screen, prose + start, 72);
    present();
}

static int compare(const void *a, const void *b)
{
    return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

/* The jobs take turns, so that all meet the same load. */
static void time_jobs(void)
{
    static const struct {
        const char *name;
        void (*run)(void);
    } jobs[] = { { "copy", copy }, { "scroll", scroll }, { "page", page } };
    enum { JOBS = sizeof jobs / sizeof *jobs };
    static double times[JOBS][ROUNDS];
    for (int round = 0; round < ROUNDS; round++) {
        for (int job = 0; job < JOBS; job++) {
            const double start = milliseconds(CLOCK_THREAD_CPUTIME_ID);
            jobs[job].run();
            times[job][round] = milliseconds(CLOCK_THREAD_CPUTIME_ID) - start;
        }
    }
    for (int job = 0; job < JOBS; job++) {
        qsort(times[job], ROUNDS, sizeof(double), compare);
        printf("%s %f\n", jobs[job].name, times[job][ROUNDS / 2]);
    }
}

int main(int argc, char **argv)
{
    struct zm_error err = { .message = "out of memory" };
    struct story_file file;
    if (!story_file_open(&file, argc > 1 ? argv[1] : NULL, &err))
        return options_report_error(EXIT_UNUSABLE, err.message);
    display = memory_display_new(WIDTH, HEIGHT, PIXELS_XRGB8888, 0);
    canvas = display ? canvas_new(&(struct look){ 0 }, &err) : NULL;
    player =
        canvas ? player_new(&file,
                            &(struct play_options){ .seeded = true, .seed = 1, .forgetful = true },
                            canvas, (struct panel_size){ WIDTH, HEIGHT, 0, 0 }, &err)
               : NULL;
    if (!player)
        return options_report_error(EXIT_UNUSABLE, err.message);
    play();

    struct screen *screen = session_screen(player_session(player));
    screen_hide_input(screen);
    screen_set_notice(screen, NULL, 0);
    screen_set_paging(screen, false);
    screen_select(screen, SCREEN_LOWER);
    time_jobs();
    printf("frames %f\n", 2.0 * FRAME_BYTES / (1 << 20));
    return EXIT_DONE;
}
