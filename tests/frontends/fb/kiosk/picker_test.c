/* The story picker, in the whole of millipoint-fb but for its panel. The panel here gives the next
 * step of a script each time that the program would sleep. */
#include "frontends/fb/loop.h"
#include "frontends/fb/picker_loop.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"

int fb_main(int argc, char **argv);

/* Each is done in this order, if it is given. The step after the last is empty. */
struct step {
    const char *selected; /* The file that the list must have selected. */
    int matches;          /* How many stories it must then have. */
    const char *text;     /* What the story must have printed. */
    const char *keys;
    int clicked;   /* A row of the list, from 1. */
    bool is_hasty; /* The keys come at once, with the program yet to sleep. */
};

static const struct step *next_step;
static struct event events[64];
static size_t queued, taken;
static const struct story_picker *shown_picker; /* NULL during a story. */
static struct canvas *picker_canvas;

static int watch_picker(struct story_picker *picker, struct canvas *canvas, struct panel *panel)
{
    shown_picker = picker;
    picker_canvas = canvas;
    return picker_loop_run(picker, canvas, panel);
}

static int watch_story(struct app *app, struct panel *panel)
{
    shown_picker = NULL;
    rig.compositor = app->compositor;
    return loop_run(app, panel);
}

#define main fb_main
#define picker_loop_run watch_picker
#define loop_run watch_story
#include "frontends/fb/main.c" /* NOLINT(bugprone-suspicious-include) */

struct panel {
    int times_opened;
    struct touch_matrix matrix;
};

static struct panel only_panel;

struct panel *panel_open(const struct panel_setup *setup, struct zm_error *err)
{
    (void)setup, (void)err;
    only_panel.times_opened++;
    return &only_panel;
}

void panel_close(struct panel *panel)
{
    (void)panel;
}

struct panel_size panel_size(const struct panel *panel)
{
    (void)panel;
    return SEVEN_INCH;
}

enum rotation panel_rotation(const struct panel *panel)
{
    (void)panel;
    return ROTATE_0;
}

void panel_set_asleep(struct panel *panel, bool asleep)
{
    (void)panel, (void)asleep;
}

void panel_set_touch_matrix(struct panel *panel, const struct touch_matrix *matrix)
{
    panel->matrix = matrix ? *matrix : (struct touch_matrix){ 0 };
}

bool panel_present(struct panel *panel, pixman_image_t *picture, pixman_region32_t *damage)
{
    (void)panel, (void)picture, (void)damage;
    return true;
}

bool panel_is_healthy(const struct panel *panel)
{
    (void)panel;
    return true;
}

const struct zm_error *panel_failure(const struct panel *panel)
{
    (void)panel;
    return NULL;
}

static void queue_click(int wanted_row)
{
    struct event event = { EVENT_DOWN, .x = 200, .needs_pointer = true };
    for (int row = -1, column; row != wanted_row;) {
        ck_assert_int_lt(++event.y, SEVEN_INCH.height);
        canvas_cell_at(picker_canvas, event.x, event.y, &row, &column);
    }
    events[queued++] = event;
    event.kind = EVENT_UP;
    events[queued++] = event;
}

static void take_step(const struct step *step)
{
    ck_assert_msg(step->selected || step->text, "the program outlasted the script");
    ck_assert_int_eq(shown_picker != NULL, step->selected != NULL);
    if (shown_picker) {
        ck_assert_str_eq(shown_picker->selected->name, step->selected);
        ck_assert_int_eq(shown_picker->match_count, step->matches);
    } else {
        assert_contains(story_text(), step->text);
        struct world *world = session_world(compositor_session(rig.compositor));
        ck_assert_int_eq(world_think(world, WORLD_WAYS, 0), step->is_hasty);
    }
    queued = taken = 0;
    for (const char *key = step->keys; key && *key; key++)
        events[queued++] =
            (struct event){ EVENT_KEY, .key = *key == '\n' ? PRESS_ENTER : (uint32_t)*key };
    if (shown_picker && step->clicked)
        queue_click(shown_picker->first_row + step->clicked - 1);
}

struct event panel_wait(struct panel *panel, int milliseconds)
{
    (void)panel;
    static bool is_hasty;
    if (taken == queued && (milliseconds != 0 || next_step->is_hasty)) {
        is_hasty = next_step->is_hasty;
        take_step(next_step++);
    }
    return taken < queued && (milliseconds != 0 || is_hasty) ? events[taken++]
                                                             : (struct event){ .kind = EVENT_NONE };
}

static void follow(const char *argument, const struct step *script)
{
    char name[] = "millipoint-fb", operand[32];
    snprintf(operand, sizeof operand, "%s", argument);
    next_step = script;
    optind = only_panel.times_opened = 0;
    ck_assert_int_eq(fb_main(2, (char *[]){ name, operand, NULL }), EXIT_DONE);
    ck_assert_msg(!next_step->selected && !next_step->text, "the program ended early");
    ck_assert_int_eq(only_panel.times_opened, 1);
}

START_TEST(a_story_is_filtered_clicked_played_left_and_continued)
{
    shelve(STORY("session/box-over-reply.z5"), "box.z5");
    shelve(STORY("regress/redraw-bit.z4"), "lake.z4");
    shelve(UNRULY, "lamp.z5");
    ck_assert(file_make_parent_folders(".config/millipoint/config.ini", ZM_IGNORE_ERROR));
    spill_text(".config/millipoint/config.ini", "touch-matrix = -1 0 1, 0 1 0\n");
    follow("stories", (const struct step[]){
                          { "box.z5", 3, .keys = "la" },
                          { "lake.z4", 2, .clicked = 3 },
                          { "lake.z4", 2, .clicked = 2 },
                          { "lamp.z5", 2, .clicked = 2 },
                          { .text = "A brass lamp-stand", "c\n" },
                          { .text = "count 1", "/quit\n" },
                          { "lamp.z5", 3, .clicked = 1 },
                          { .text = "count 1", "c\n/quit\n" },
                          { "lamp.z5", 3, .keys = "\033" },
                          { 0 },
                      });
    ck_assert_float_eq(only_panel.matrix.m[0], -1);
    follow("--continue", (const struct step[]){
                             { .text = "count 2", "c\n" },
                             { .text = "count 3", "/quit\n" },
                             { 0 },
                         });
}
END_TEST

/* Each step checks that trials are left if it is hasty, and that none are if the program slept. */
START_TEST(trials_give_way_to_keys_and_end_before_the_program_sleeps)
{
    shelve(COTTAGE, "cottage.z5");
    follow("stories", (const struct step[]){
                          { "cottage.z5", 1, .keys = "\n" },
                          { .text = "Porch", "n\n" },
                          { .text = "Hall", "e\n", .is_hasty = true },
                          { .text = "Kitchen", "/quit\n" },
                          { "cottage.z5", 1, .keys = "\033" },
                          { 0 },
                      });
}
END_TEST

void add_picker_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, rig_prepare, NULL);
    tcase_add_test(tests, a_story_is_filtered_clicked_played_left_and_continued);
    tcase_add_test(tests, trials_give_way_to_keys_and_end_before_the_program_sleeps);
}
