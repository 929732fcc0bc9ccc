#include "frontends/regress/view/pixel_renderer.h"

#include <png.h>
#include <stdlib.h>

#include "frontends/common/session/size_probe.h"
#include "frontends/fb/render/canvas.h"
#include "frontends/fb/render/picture.h"

enum { RED = 0xFF0000, CHANNELS = 3 };

struct easel {
    const char *story;
    struct look look;
    struct canvas *canvas;
    struct layout_request request;
    char fonts[256];
};

bool easel_require(char *const *argv, struct zm_error *err)
{
    (void)argv, (void)err;
    return true;
}

static bool set_up(struct easel *easel, const struct story_file *file,
                   struct session_frontend *frontend, struct zm_error *err)
{
    struct zm_display *display = &frontend->display;
    display->proportional = frontend->bold_input = true;
    display->light = canvas_theme(easel->canvas)->light;
    easel->request.least = story_least_size(file, *display);
    if (!canvas_set_story(easel->canvas, file) || !canvas_fit(easel->canvas, &easel->request))
        return zm_fail(err, "out of memory");
    if (story_file_wants_pictures(file) && *file->lack.message)
        report_error(EXIT_DONE, file->lack.message);
    frontend->graphics = canvas_graphics(easel->canvas);
    display->columns = canvas_layout(easel->canvas)->columns;
    display->rows = canvas_layout(easel->canvas)->rows;
    frontend->metrics = &canvas_type(easel->canvas)->metrics;
    type_describe(canvas_type(easel->canvas), easel->fonts, sizeof easel->fonts);
    return true;
}

struct easel *easel_new(const struct story_file *file, int width, int height, const char *font,
                        struct session_frontend *frontend, struct zm_error *err)
{
    struct easel *easel = allocate(1, sizeof *easel);
    easel->request.panel = (struct panel_size){ .width = width, .height = height };
    easel->story = file->path;
    easel->look.font = font;
    easel->canvas = canvas_new(&easel->look, err);
    if (easel->canvas && set_up(easel, file, frontend, err))
        return easel;
    easel_free(easel);
    return NULL;
}

void easel_free(struct easel *easel)
{
    if (easel)
        canvas_free(easel->canvas);
    free(easel);
}

static bool refit(struct easel *easel, struct session *session)
{
    if (!canvas_fit(easel->canvas, &easel->request))
        return false;
    const struct layout *layout = canvas_layout(easel->canvas);
    session_resize(session, layout->columns, layout->rows, &canvas_type(easel->canvas)->metrics);
    return true;
}

bool easel_resize(struct easel *easel, struct session *session, int width, int height)
{
    easel->request.panel = (struct panel_size){ .width = width, .height = height };
    return refit(easel, session);
}

bool easel_fit_prompt(struct easel *easel, struct session *session)
{
    while (least_size_fit_prompt(&easel->request.least, session_screen(session)))
        if (!refit(easel, session))
            return false;
    return true;
}

void easel_report_warnings(struct easel *easel)
{
    struct zm_error warning;
    if (!canvas_take_warning(easel->canvas, &warning))
        return;
    zm_name_subject(&warning, easel->story);
    report_error(EXIT_DONE, warning.message);
}

const char *easel_fonts(const struct easel *easel)
{
    return easel->fonts;
}

static pixman_image_t *draw(struct easel *easel, struct screen *screen)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    canvas_update(easel->canvas, screen, &(struct canvas_marks){ .caret = false }, &damage);
    pixman_region32_fini(&damage);
    return canvas_picture(easel->canvas);
}

bool easel_png(struct easel *easel, struct screen *screen, struct zm_buffer *png,
               struct zm_error *err)
{
    return picture_to_png(draw(easel, screen), png, err);
}

/* Returns three bytes a pixel, for the caller to free, or NULL. */
static uint8_t *read_png(const char *path, const struct layout *layout, struct zm_error *err)
{
    png_image image = { .version = PNG_IMAGE_VERSION };
    uint8_t *rgb = NULL;
    if (!png_image_begin_read_from_file(&image, path)) {
        zm_set_error(err, "%s: %s", path, image.message);
    } else if ((int)image.width != layout->width || (int)image.height != layout->height) {
        zm_set_error(err, "%s is %ux%u, and the screen is %dx%d", path, image.width, image.height,
                     layout->width, layout->height);
    } else {
        image.format = PNG_FORMAT_RGB;
        rgb = allocate((size_t)image.width * image.height, CHANNELS);
        if (!png_image_finish_read(&image, NULL, rgb, 0, NULL)) {
            zm_set_error(err, "%s: %s", path, image.message);
            free(rgb);
            rgb = NULL;
        }
    }
    png_image_free(&image);
    return rgb;
}

static bool is_within(const uint8_t *expected, uint32_t actual, int tolerance)
{
    for (int i = 0; i < CHANNELS; i++)
        if (abs(expected[i] - (int)(actual >> (16 - 8 * i) & 0xFF)) > tolerance)
            return false;
    return true;
}

static bool is_masked(const struct easel *easel, const struct likeness *likeness, int x, int y)
{
    int row, column;
    canvas_cell_at(easel->canvas, x, y, &row, &column);
    for (size_t i = 0; i < likeness->mask_count; i++)
        if (area_holds(likeness->masks[i], row, column))
            return true;
    return false;
}

static uint32_t faded(uint32_t rgb)
{
    return (rgb >> 2 & 0x3F3F3F) + 0xC0C0C0;
}

/* Returns how many there are. */
static int mark_strays(const struct easel *easel, const uint8_t *expected, pixman_image_t *actual,
                       const struct likeness *likeness, pixman_image_t *marked)
{
    const pixman_box32_t bounds = picture_bounds(actual);
    int strays = 0;
    for (int y = 0; y < bounds.y2; y++) {
        const uint32_t *row = picture_row(actual, y);
        uint32_t *marks = picture_row(marked, y);
        for (int x = 0; x < bounds.x2; x++, expected += CHANNELS) {
            const bool is_stray = !is_within(expected, row[x], likeness->tolerance) &&
                                  !is_masked(easel, likeness, x, y);
            marks[x] = is_stray ? RED : faded(row[x]);
            strays += is_stray;
        }
    }
    return strays;
}

bool easel_matches(struct easel *easel, struct screen *screen, const char *path,
                   const struct likeness *likeness, struct zm_buffer *difference,
                   struct zm_error *err)
{
    const struct layout *layout = canvas_layout(easel->canvas);
    uint8_t *expected = read_png(path, layout, err);
    if (!expected)
        return false;
    pixman_image_t *marked = picture_new(layout->width, layout->height);
    const int strays =
        marked ? mark_strays(easel, expected, draw(easel, screen), likeness, marked) : INT32_MAX;
    if (!marked)
        zm_set_error(err, "out of memory");
    else if (strays > likeness->strays && picture_to_png(marked, difference, err))
        zm_set_error(err, "%d pixels differ from %s, and %d may", strays, path, likeness->strays);
    picture_free(marked);
    free(expected);
    return strays <= likeness->strays;
}
