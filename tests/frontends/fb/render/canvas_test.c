#include <png.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/formats/png_file.h"
#include "frontends/fb/render/canvas.h"
#include "frontends/fb/render/picture.h"
#include "screen/legible.h"
#include "tests/screen/random_screen_calls.h"

enum { WIDTH = 220, HEIGHT = 150 };

/* The first is updated bit by bit, and the second is only ever drawn in full. */
static struct canvas *canvases[2];
static struct {
    pixman_image_t *picture; /* Gets only what is damaged, as a display would. */
    pixman_box32_t last_damage;
} shown;

static void fit(int zoom)
{
    for (int i = 0; i < 2; i++)
        ck_assert(canvas_fit(canvases[i], &(struct layout_request){
                                              .panel = { WIDTH, HEIGHT, 0, 0 }, .zoom = zoom }));
    const struct layout *layout = canvas_layout(canvases[0]);
    if (screen) {
        screen_hide_input(screen);
        screen_resize(screen, layout->columns, layout->rows, &canvas_type(canvases[0])->metrics);
    }
}

static void set_up(void)
{
    struct zm_error err;
    for (int i = 0; i < 2; i++) {
        canvases[i] =
            canvas_new(&(struct look){ .points = 12, .has_margin = true, .margin = 7 }, &err);
        ck_assert_msg(canvases[i] != NULL, "%s", err.message);
    }
    shown.picture = picture_new(WIDTH, HEIGHT);
    open_screen(5, 1, 1);
    fit(0);
}

static void tear_down(void)
{
    close_screen();
    for (int i = 0; i < 2; i++)
        canvas_free(canvases[i]);
    picture_free(shown.picture);
}

static void update(struct canvas_marks marks)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    canvas_update(canvases[0], screen, &marks, &damage);
    pixman_image_set_clip_region32(shown.picture, &damage);
    pixman_image_composite32(PIXMAN_OP_SRC, canvas_picture(canvases[0]), NULL, shown.picture, 0, 0,
                             0, 0, 0, 0, WIDTH, HEIGHT);
    shown.last_damage = *pixman_region32_extents(&damage);
    pixman_region32_fini(&damage);
}

static uint32_t pixel(int x, int y)
{
    return picture_row(shown.picture, y)[x] & 0xFFFFFF;
}

static bool equals_full_redraw(struct canvas_marks marks)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    screen_damage_all(screen);
    canvas_update(canvases[1], screen, &marks, &damage);
    pixman_region32_fini(&damage);
    for (int y = 0; y < HEIGHT; y++) {
        const uint32_t *full = picture_row(canvas_picture(canvases[1]), y);
        const uint32_t *partial = picture_row(shown.picture, y);
        for (int x = 0; x < WIDTH; x++)
            if ((full[x] ^ partial[x]) & 0xFFFFFF)
                return false;
    }
    return true;
}

START_TEST(incremental_drawing_equals_a_full_redraw_pixel_for_pixel)
{
    for (int seed = 0; seed < 40; seed++) {
        monkey_start(seed, &cell_metrics, seed % 2 ? 5 : 200, NULL);
        monkey.keeps_size = true;
        for (int step = 0; step < 300; step++) {
            if (step % 100 == 0)
                fit(monkey_pick(5) - 3);
            monkey_do_anything();
            if (monkey_pick(1 + seed % 4) != 0)
                continue;
            struct canvas_marks marks = { .caret = monkey_pick(2) };
            marks.pointer = monkey_pick(2);
            marks.pointer_x = monkey_pick(WIDTH);
            marks.pointer_y = monkey_pick(HEIGHT);
            update(marks);
            if (!equals_full_redraw(marks))
                ck_abort_msg("seed %d, step %d differs", seed, step);
        }
    }
}
END_TEST

static bool column_is_blank(int x)
{
    for (int y = 0; y < HEIGHT; y++)
        if (pixel(x, y) != canvas_theme(canvases[0])->paper)
            return false;
    return true;
}

START_TEST(an_italic_overhangs_into_the_margin_and_is_cleaned_away)
{
    const int outside = canvas_layout(canvases[0])->left - 1;
    screen_set_style(screen, ITALIC);
    screen_show_input(screen, TEXT("jf"), 0);
    update((struct canvas_marks){ 0 });
    ck_assert(!column_is_blank(outside));
    screen_hide_input(screen);
    update((struct canvas_marks){ 0 });
    ck_assert(column_is_blank(outside));
}
END_TEST

START_TEST(a_typed_character_damages_only_its_own_line)
{
    const struct layout *layout = canvas_layout(canvases[0]);
    print("one\ntwo\n>");
    screen_show_input(screen, TEXT("g"), 1);
    update((struct canvas_marks){ .caret = true });
    screen_show_input(screen, TEXT("go"), 2);
    update((struct canvas_marks){ .caret = true });
    ck_assert_int_eq(shown.last_damage.y1, layout->top + 2 * layout->type.line_height);
    ck_assert_int_eq(shown.last_damage.y2, layout->top + 3 * layout->type.line_height);

    update((struct canvas_marks){ .caret = false });
    ck_assert_int_eq(shown.last_damage.x2 - shown.last_damage.x1, 2);
    update((struct canvas_marks){ .caret = false });
    ck_assert_int_eq(shown.last_damage.x2, shown.last_damage.x1);
}
END_TEST

START_TEST(a_status_bar_and_a_background_reach_the_edges)
{
    screen_set_colours(screen, COLOUR_WHITE, COLOUR_BLACK);
    screen_erase(screen, SCREEN_LOWER);
    screen_split(screen, 1);
    screen_set_style(screen, REVERSE);
    print_at(0, 0, "                                        ");
    print("reversed");
    update((struct canvas_marks){ 0 });
    ck_assert_uint_eq(pixel(0, 0), 0xFFFFFF);
    ck_assert_uint_eq(pixel(WIDTH - 1, 10), 0xFFFFFF);
    ck_assert_uint_eq(pixel(0, 40), 0);
    ck_assert_uint_eq(pixel(WIDTH - 1, HEIGHT - 1), 0);
}
END_TEST

START_TEST(a_png_holds_the_picture)
{
    screen_set_colours(screen, RED, BLUE);
    print("Colour");
    update((struct canvas_marks){ 0 });
    struct zm_buffer png = { 0 };
    struct zm_error err;
    ck_assert(png_file_write(shown.picture, &png, &err));

    static uint8_t rgb[HEIGHT][WIDTH][3];
    png_image image = { .version = PNG_IMAGE_VERSION };
    ck_assert(png_image_begin_read_from_memory(&image, png.bytes, png.size));
    ck_assert(image.width == WIDTH && image.height == HEIGHT && image.format == PNG_FORMAT_RGB);
    ck_assert(png_image_finish_read(&image, NULL, rgb, 0, NULL));
    for (int x = 0; x < WIDTH; x++)
        ck_assert_uint_eq(rgb[20][x][0] << 16 | rgb[20][x][1] << 8 | rgb[20][x][2], pixel(x, 20));
    zm_buffer_free(&png);
}
END_TEST

START_TEST(only_bold_text_shows_on_its_own_colour)
{
    screen_set_colours(screen, GREEN, GREEN);
    screen_erase(screen, SCREEN_LOWER);
    print_styled(_i ? BOLD : ROMAN, "Can you read this?");
    update((struct canvas_marks){ 0 });
    int lit = 0;
    for (int y = 0; y < HEIGHT; y++)
        for (int x = 0; x < WIDTH; x++)
            lit += !screen_colours_look_alike(pixel(x, y), pixel(0, 0));
    ck_assert(_i ? lit > 100 : lit == 0);
}
END_TEST

void add_canvas_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, set_up, tear_down);
    tcase_add_test(tests, incremental_drawing_equals_a_full_redraw_pixel_for_pixel);
    tcase_add_test(tests, an_italic_overhangs_into_the_margin_and_is_cleaned_away);
    tcase_add_test(tests, a_typed_character_damages_only_its_own_line);
    tcase_add_test(tests, a_status_bar_and_a_background_reach_the_edges);
    tcase_add_test(tests, a_png_holds_the_picture);
    tcase_add_loop_test(tests, only_bold_text_shows_on_its_own_colour, 0, 2);
}
