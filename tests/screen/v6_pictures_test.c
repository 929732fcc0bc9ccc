/* Version 6's pictures, on a display where a unit is a cell. */
#include <stdio.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "screen/v6/v6.h"
#include "tests/screen/screen_rig.h"

enum { VIEW = 1, OTHER_VIEW, FRAME, PLACEHOLDER, ABSENT };
enum { UNDER_CURSOR = -1 };

static struct v6 *v6;

/* All are 4 by 2. */
static bool describe(void *context, uint16_t number, struct picture_facts *facts)
{
    (void)context;
    *facts =
        (struct picture_facts){ 4, 2, .opaque = number < FRAME,
                                .placeholder = number == PLACEHOLDER, .adaptive = number == FRAME };
    return number != ABSENT;
}

/* Red, with a green right half; a frame is clear. */
static bool sample(void *context, struct screen_picture picture, int x, int y, uint32_t *rgb)
{
    (void)context, (void)y;
    *rgb = x < 2 ? 0xFF0000 : 0x00FF00;
    return picture.number != FRAME;
}

static void open_gallery(void)
{
    static const struct screen_graphics graphics = {
        .unit_width = CELL_WIDTH, .unit_height = CELL_HEIGHT, .describe = describe, .sample = sample
    };
    open_screen_with((struct screen_setup){
        .columns = 10, .rows = 4, .metrics = &cell_metrics, .version = 6, .graphics = &graphics });
    v6 = screen_v6(screen);
}

static void skip_background(void *list, struct screen_box box, const struct screen_ink *ink)
{
    (void)list, (void)box, (void)ink;
}

/* A painter that cannot clip would be given each picture once for each row. */
static void skip_clip(void *list, struct screen_box box)
{
    (void)list, (void)box;
}

static void list_picture(void *list, struct screen_box box, struct screen_picture picture)
{
    sprintf(strchr(list, '\0'), "%d/%d at %d,%d; ", picture.number, picture.palette,
            box.top / CELL_HEIGHT + 1, box.left / CELL_WIDTH + 1);
}

/* Each one's number and palette, in the order of painting. */
static const char *pictures(void)
{
    static const struct screen_painter painter = { .background = skip_background,
                                                   .clip = skip_clip,
                                                   .picture = list_picture };
    static char list[256];
    *list = '\0';
    screen_paint(screen, screen_bounds(screen), &painter, list);
    return list;
}

START_TEST(a_picture_is_placed_in_its_window_or_at_the_cursor)
{
    open_gallery();
    v6_move_window(v6, 0, 2, 2);
    v6_draw_picture(v6, VIEW, 1, 1);
    v6_move_cursor(v6, 0, 2, 6);
    v6_draw_picture(v6, OTHER_VIEW, 0, 0);
    v6_draw_picture(v6, PLACEHOLDER, 1, 1);
    v6_draw_picture(v6, ABSENT, 1, 1);
    ck_assert_str_eq(pictures(), "1/0 at 2,2; 2/0 at 3,7; ");
}
END_TEST

START_TEST(a_picture_that_is_covered_or_erased_is_forgotten)
{
    open_gallery();
    v6_draw_picture(v6, VIEW, 1, 1);
    v6_draw_picture(v6, OTHER_VIEW, 1, 1);
    ck_assert_str_eq(pictures(), "2/0 at 1,1; ");
    v6_erase_picture(v6, PLACEHOLDER, 1, 1);
    ck_assert_str_eq(pictures(), "");
}
END_TEST

START_TEST(a_frame_takes_the_palette_of_each_later_view)
{
    open_gallery();
    v6_draw_picture(v6, VIEW, 1, 1);
    v6_draw_picture(v6, FRAME, 3, 1);
    ck_assert_str_eq(pictures(), "1/0 at 1,1; 3/1 at 3,1; ");
    v6_draw_picture(v6, OTHER_VIEW, 1, 1);
    ck_assert_str_eq(pictures(), "3/2 at 3,1; 2/0 at 1,1; ");
}
END_TEST

START_TEST(the_colour_under_the_cursor_is_that_of_the_top_picture_with_one)
{
    open_gallery();
    v6_draw_picture(v6, VIEW, 1, 3);
    v6_draw_picture(v6, FRAME, 1, 3);
    v6_move_cursor(v6, 0, 2, 4);
    v6_set_colours(v6, 0, 0, UNDER_CURSOR);
    ck_assert_int_eq(v6_property(v6, 0, V6_TRUE_BACKGROUND), 0x001F);
    v6_move_cursor(v6, 0, 2, 5);
    v6_set_colours(v6, 0, 0, UNDER_CURSOR);
    ck_assert_int_eq(v6_property(v6, 0, V6_TRUE_BACKGROUND), 0x03E0);
}
END_TEST

void add_v6_pictures_tests(TCase *tests)
{
    tcase_add_test(tests, a_picture_is_placed_in_its_window_or_at_the_cursor);
    tcase_add_test(tests, a_picture_that_is_covered_or_erased_is_forgotten);
    tcase_add_test(tests, a_frame_takes_the_palette_of_each_later_view);
    tcase_add_test(tests, the_colour_under_the_cursor_is_that_of_the_top_picture_with_one);
}
