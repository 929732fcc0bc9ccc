/* A tour of every screen, on several panels.
 *
 * KIOSK_UPDATE=1 rewrites the pictures in pictures/. To look at the screens with real fonts, set
 * KIOSK_ALBUM to a folder for them, and perhaps KIOSK_STORIES to a shelf. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

#include "frontends/common/base/translation.h"
#include "frontends/common/formats/png_file.h"
#include "frontends/fb/kiosk/keeper/calibration.h"
#include "frontends/fb/render/picture.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"
#include "tests/frontends/fb/kiosk/sight_test.h"

static const struct panel_size panels[] = {
    { 800, 480, 154, 86 },    { 480, 800, 86, 154 },  { 1920, 1080, 476, 268 },
    { 1080, 1920, 268, 476 }, { 1024, 600, 154, 86 },
};

static const char *const styles[] = { "modern", "symbos" };

static void touch(const char *english)
{
    tap(tr(english));
}

static void touch_action(enum ui_action_kind kind, int detail)
{
    struct form *form = top_form();
    for (int i = 0; i < form->group.count; i++)
        if (form->controls[i].value == ui_action_value(kind, detail)) {
            tap_control(form, &form->controls[i]);
            return;
        }
    ck_abort_msg("no action %d on the %s screen", kind, form->name);
}

static void tour_shelf(void (*look)(const char *name))
{
    look("attract");
    touch("Credits");
    look("credits");
    touch("OK");
    touch_action(DO_LANGUAGE, 0);
    look("languages");
    press(PRESS_ESCAPE);
    touch("Touch to begin");
    look("shelf");
    touch("How to play");
    look("help");
    touch("N");
    look("help-word");
    press(PRESS_ENTER);
    look("help-offers");
    touch("take key");
    look("help-end");
    touch("Got it");
    tap_cover(0);
    look("story");
    touch("Play");
}

static void tour_story(void (*look)(const char *name))
{
    look("opening");
    read_on();
    touch("Items");
    read_on();
    touch("Examine");
    look("play");
    touch("123");
    look("digits");
    touch("Hide keys");
    think();
    look("pad");
    touch("Menu");
    look("menu");
    touch("Save");
    touch("Save");
    look("message");
    touch("OK");
    touch("Menu");
    touch("Save");
    look("save");
    press(PRESS_UP);
    touch("Save");
    look("replace");
    touch("Cancel");
    touch("Menu");
    touch("Restore");
    look("restore");
    touch("Cancel");
}

static void touch_raw(float x, float y)
{
    give((struct event){ EVENT_DOWN, .is_touch = true, .raw_x = x, .raw_y = y });
    give((struct event){ .kind = EVENT_UP });
}

/* It starts on the PIN pad, with two wrong digits typed. */
static void tour_keeper(void (*look)(const char *name))
{
    touch("Delete");
    touch("Delete");
    type("2468\n");
    look("keeper");
    touch("Counts");
    look("days");
    touch("By story");
    look("counts");
    touch("Back");
    touch("Calibrate touch");
    look("target");
    for (int i = 0; i < CALIBRATION_TARGETS; i++)
        touch_raw((float)calibration_target(i).x, (float)calibration_target(i).y);
    look("keep");
    touch("Cancel");
    touch("Back to the kiosk");
}

static void tour(void (*look)(const char *name))
{
    tour_shelf(look);
    tour_story(look);
    wait_seconds(186);
    look("idle");
    press(PRESS_F12);
    type("12");
    look("pin");
    tour_keeper(look);
    touch("Menu");
    touch("Leave");
    look("leave");
    touch("Keep playing");
    touch("Menu");
    touch("Text size");
    look("settings");
    touch("Larger");
    touch("High contrast");
    touch("Done");
    touch("Keys");
    look("contrast");
}

static void write_png(const char *path)
{
    struct zm_error err;
    struct zm_buffer png = { 0 };
    ck_assert(png_file_write(picture(), &png, &err));
    spill(path, png.bytes, png.size);
    zm_buffer_free(&png);
}

/* ---- Sizes */

static void check_target(struct form *form, const struct desk_control *control, const char *name)
{
    const struct panel_size *panel = &rig.compositor->size;
    const double per_mm =
        hypot(panel->width, panel->height) / hypot(panel->width_mm, panel->height_mm);
    const pixman_box32_t box = desktop_control_box(rig.compositor->desktop, &form->window, control);
    double side = smaller(smaller(box.x2, panel->width) - larger(box.x1, 0),
                          smaller(box.y2, panel->height) - larger(box.y1, 0));
    if (control->type == CONTROL_LIST_CONTENT)
        side = fmin(side, control->list->row_height * rig.compositor->scale);
    ck_assert_msg(side >= 9 * per_mm, "%dx%d %s: '%s' is %.1f mm", panel->width, panel->height,
                  name, label_of(control), side / per_mm);
}

static void check_targets(const char *name)
{
    for (struct form *form = rig.compositor->forms; form < rig.compositor->forms + LAYERS; form++) {
        ck_assert_int_lt(form->group.count, FORM_CONTROLS);
        for (int i = 0; i < form->group.count; i++)
            if (form->controls[i].value)
                check_target(form, &form->controls[i], name);
    }
    if (!getenv("KIOSK_ALBUM"))
        return;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "%s/%dx%d-%s-%s-%s.png", getenv("KIOSK_ALBUM"),
             rig.compositor->size.width, rig.compositor->size.height,
             styles[rig.preferences.kiosk.desktop],
             rig.preferences.kiosk.language ? rig.preferences.kiosk.language : "en", name);
    write_png(path);
}

static void stock_shelf(void)
{
    static const char *const names[] = { "a.z5", "b.z5", "c.z5", "d.z5", "e.z5" };
    for (size_t i = 0; i < COUNT(names); i++)
        shelve(i == 0 ? UNRULY : DEMO, names[i]);
    spill_text("stories/catalogue.csv", "file,title,author,blurb\n"
                                        "a.z5,The Lamp,Millipoint,A very short story.\n");
    ck_assert(file_make_parent_folders(".config/millipoint/credits.txt", ZM_IGNORE_ERROR));
    spill_text(".config/millipoint/credits.txt", "With thanks to the authors.\n");
    rig.preferences.kiosk.credits = "credits.txt";
}

START_TEST(every_touch_target_is_9_mm_or_more)
{
    stock_shelf();
    rig.preferences.kiosk.desktop = _i % 2 ? DESKTOP_STYLE_SYMBOS : DESKTOP_STYLE_MODERN;
    rig_open(getenv("KIOSK_STORIES") ? getenv("KIOSK_STORIES") : "stories", panels[_i / 2]);
    tour(check_targets);
}
END_TEST

static void check_fit(const char *name)
{
    check_targets(name);
    if (!getenv("KIOSK_ALBUM"))
        assert_nothing_clipped(name);
}

/* German and Russian are the longest of the languages. */
START_TEST(every_screen_fits_at_the_largest_text)
{
    stock_shelf();
    rig.preferences.kiosk.desktop = _i % 2 ? DESKTOP_STYLE_SYMBOS : DESKTOP_STYLE_MODERN;
    rig.preferences.kiosk.language = _i / 2 % 2 ? "ru" : "de";
    rig_open(getenv("KIOSK_STORIES") ? getenv("KIOSK_STORIES") : "stories", panels[_i / 4]);
    touch("Text size");
    for (int zoom = 0; zoom < MAX_ZOOM; zoom++)
        touch("Larger");
    touch("Done");
    tour(check_fit);
}
END_TEST

/* ---- Pictures */

enum { BLOCK_WIDTH = 8, BLOCK_HEIGHT = 16 };

static const char shades[] = "@#%*+=-:. ";

/* Every letter is a bar, so that no installed font plays a part. */
static void write_bar_font(const char *path)
{
    enum { FIRST = ' ', LETTERS = 96, HEIGHT = 8, ENTRY = 16 };
    uint8_t font[2 + LETTERS * ENTRY] = { HEIGHT, FIRST };
    for (size_t i = 0; i < LETTERS; i++) {
        font[2 + i * ENTRY] = 4;
        memset(&font[2 + i * ENTRY + 3], i == 0 ? 0 : 0xE0, 4);
    }
    spill(path, font, sizeof font);
}

static void write_plain_covers(void)
{
    struct zm_error err;
    struct zm_buffer png = { 0 };
    pixman_image_t *cover = picture_new(60, 80); /* Any smaller, and it is given a title. */
    picture_fill(cover, picture_bounds(cover), 0x405060);
    ck_assert(png_file_write(cover, &png, &err));
    for (char path[] = "stories/a.png", *letter = strchr(path, '/') + 1; *letter <= 'e'; ++*letter)
        spill(path, png.bytes, png.size);
    zm_buffer_free(&png);
    picture_free(cover);
}

static char shade_at(pixman_image_t *image, int left, int top)
{
    uint32_t sum = 0;
    for (int y = top; y < top + BLOCK_HEIGHT; y++)
        for (const uint32_t *p = picture_row(image, y) + left, *end = p + BLOCK_WIDTH; p < end; p++)
            sum += (*p >> 16 & 0xFF) + 2 * (*p >> 8 & 0xFF) + (*p & 0xFF);
    return shades[sum * (sizeof shades - 1) / (BLOCK_WIDTH * BLOCK_HEIGHT * 4 * 256)];
}

/* The pixels as a shade for each block, and then the words that the bars stand for. */
static char *describe_screen(void)
{
    char *text;
    size_t size;
    FILE *out = open_memstream(&text, &size);
    pixman_image_t *image = picture();
    for (int y = 0; y < rig.compositor->size.height; y += BLOCK_HEIGHT) {
        for (int x = 0; x < rig.compositor->size.width; x += BLOCK_WIDTH)
            fputc(shade_at(image, x, y), out);
        fputs("|\n", out);
    }
    for (const struct form *form = top_form();
         !compositor_is_on_map(rig.compositor) && form < rig.compositor->forms + LAYERS; form++)
        for (int i = 0; i < form->group.count; i++)
            if (*label_of(&form->controls[i]))
                fprintf(out, "[%s]", label_of(&form->controls[i]));
    fputc('\n', out);
    fclose(out);
    return text;
}

/* Rounding in another version of pixman may tip a block into the next shade. */
static bool looks_like(const char *seen, const char *expected)
{
    int tipped = 0;
    for (; *seen && *expected; seen++, expected++) {
        const char *a = strchr(shades, *seen), *b = strchr(shades, *expected);
        if (*seen != *expected && (!a || !b || labs(a - b) > 1 || ++tipped > 30))
            return false;
    }
    return *seen == *expected;
}

static void check_picture(const char *name)
{
    char path[PATH_MAX];
    snprintf(path, sizeof path, SOURCE_DIR "/tests/frontends/fb/kiosk/pictures/%s.txt", name);
    char *seen = describe_screen();
    if (getenv("KIOSK_UPDATE"))
        spill_text(path, seen);
    char *expected = slurp(path, NULL);
    ck_assert_msg(looks_like(seen, expected), "%s is now\n%s", path, seen);
    free(expected);
    free(seen);
}

static void use_bar_font(void)
{
    write_bar_font("bars.fnt");
    struct preferences *chosen = &rig.preferences;
    chosen->look.font = chosen->look.fixed_font = chosen->kiosk.desktop_font = "bars.fnt";
}

START_TEST(the_map_looks_as_it_did)
{
    use_bar_font();
    rig_play(COTTAGE);
    explore_cottage();
    tap("Menu");
    tap("Map");
    check_picture("map");
}
END_TEST

START_TEST(every_screen_looks_as_it_did)
{
    stock_shelf();
    write_plain_covers();
    use_bar_font();
    rig_open("stories", SEVEN_INCH);
    tour(check_picture);
}
END_TEST

/* A picture that was patched up must equal one painted afresh. */
static void check_repaint(const char *name)
{
    const size_t size =
        (size_t)pixman_image_get_stride(picture()) * (size_t)rig.compositor->size.height;
    void *patched = memcpy(malloc(size), picture_row(picture(), 0), size);
    picture_fill(picture(), picture_bounds(picture()), 0xFF00FF);
    desktop_invalidate(rig.compositor->desktop, picture_bounds(picture()));
    ck_assert_msg(memcmp(patched, picture_row(picture(), 0), size) == 0, "%s has stale pixels",
                  name);
    free(patched);
}

START_TEST(no_screen_keeps_pixels_of_another)
{
    stock_shelf();
    rig_open("stories", panels[_i]);
    tour(check_repaint);
}
END_TEST

void add_screen_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, rig_prepare, rig_close);
    tcase_add_loop_test(tests, every_touch_target_is_9_mm_or_more, 0, 2 * COUNT(panels));
    tcase_add_loop_test(tests, every_screen_fits_at_the_largest_text, 0, 4 * 3);
    tcase_add_test(tests, every_screen_looks_as_it_did);
    tcase_add_test(tests, the_map_looks_as_it_did);
    tcase_add_loop_test(tests, no_screen_keeps_pixels_of_another, 0, 2);
}
