#include "frontends/regress/view/pixel_renderer.h"

#include <png.h>
#include <stdlib.h>

#include "frontends/common/session/size_probe.h"
#include "frontends/fb/render/canvas.h"
#include "frontends/fb/render/picture.h"

enum { RED = 0xFF0000, CHANNELS = 3 };

struct pixel_renderer {
    const char *story;
    struct look look;
    struct canvas *canvas;
    struct layout_request request;
    char fonts[256];
};

bool pixel_renderer_require(char *const *argv, struct zm_error *err)
{
    (void)argv, (void)err;
    return true;
}

static bool set_up(struct pixel_renderer *renderer, const struct story_file *file,
                   struct session_frontend *frontend, struct zm_error *err)
{
    struct zm_display *display = &frontend->display;
    display->proportional = frontend->bold_input = true;
    display->light = canvas_theme(renderer->canvas)->light;
    renderer->request.least = size_probe_run(file, *display);
    if (!canvas_set_story(renderer->canvas, file) ||
        !canvas_fit(renderer->canvas, &renderer->request))
        return zm_fail_no_memory(err);
    if (story_file_wants_pictures(file) && *file->missing_resources.message)
        options_report_error(EXIT_DONE, file->missing_resources.message);
    frontend->graphics = canvas_graphics(renderer->canvas);
    display->columns = canvas_layout(renderer->canvas)->columns;
    display->rows = canvas_layout(renderer->canvas)->rows;
    frontend->metrics = &canvas_type(renderer->canvas)->metrics;
    type_describe(canvas_type(renderer->canvas), renderer->fonts, sizeof renderer->fonts);
    return true;
}

struct pixel_renderer *pixel_renderer_new(const struct story_file *file, int width, int height,
                                          const char *font, struct session_frontend *frontend,
                                          struct zm_error *err)
{
    struct pixel_renderer *renderer = array_new(1, sizeof *renderer);
    renderer->request.panel = (struct panel_size){ .width = width, .height = height };
    renderer->story = file->path;
    renderer->look.font = font;
    renderer->canvas = canvas_new(&renderer->look, err);
    if (renderer->canvas && set_up(renderer, file, frontend, err))
        return renderer;
    pixel_renderer_free(renderer);
    return NULL;
}

void pixel_renderer_free(struct pixel_renderer *renderer)
{
    if (renderer)
        canvas_free(renderer->canvas);
    free(renderer);
}

static bool refit(struct pixel_renderer *renderer, struct session *session)
{
    if (!canvas_fit(renderer->canvas, &renderer->request))
        return false;
    const struct layout *layout = canvas_layout(renderer->canvas);
    session_resize(session, layout->columns, layout->rows, &canvas_type(renderer->canvas)->metrics);
    return true;
}

bool pixel_renderer_resize(struct pixel_renderer *renderer, struct session *session, int width,
                           int height)
{
    renderer->request.panel = (struct panel_size){ .width = width, .height = height };
    return refit(renderer, session);
}

bool pixel_renderer_fit_prompt(struct pixel_renderer *renderer, struct session *session)
{
    while (size_probe_fit_prompt(&renderer->request.least, session_screen(session)))
        if (!refit(renderer, session))
            return false;
    return true;
}

void pixel_renderer_report_warnings(struct pixel_renderer *renderer)
{
    struct zm_error warning;
    if (!canvas_take_warning(renderer->canvas, &warning))
        return;
    zm_name_subject(&warning, renderer->story);
    options_report_error(EXIT_DONE, warning.message);
}

const char *pixel_renderer_fonts(const struct pixel_renderer *renderer)
{
    return renderer->fonts;
}

static pixman_image_t *draw(struct pixel_renderer *renderer, struct screen *screen)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    canvas_update(renderer->canvas, screen, &(struct canvas_marks){ .caret = false }, &damage);
    pixman_region32_fini(&damage);
    return canvas_picture(renderer->canvas);
}

bool pixel_renderer_png(struct pixel_renderer *renderer, struct screen *screen,
                        struct zm_buffer *png, struct zm_error *err)
{
    return picture_to_png(draw(renderer, screen), png, err);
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
        rgb = array_new((size_t)image.width * image.height, CHANNELS);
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

static bool is_masked(const struct pixel_renderer *renderer,
                      const struct picture_tolerance *likeness, int x, int y)
{
    int row, column;
    canvas_cell_at(renderer->canvas, x, y, &row, &column);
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
static int mark_strays(const struct pixel_renderer *renderer, const uint8_t *expected,
                       pixman_image_t *actual, const struct picture_tolerance *likeness,
                       pixman_image_t *marked)
{
    const pixman_box32_t bounds = picture_bounds(actual);
    int strays = 0;
    for (int y = 0; y < bounds.y2; y++) {
        const uint32_t *row = picture_row(actual, y);
        uint32_t *marks = picture_row(marked, y);
        for (int x = 0; x < bounds.x2; x++, expected += CHANNELS) {
            const bool is_stray = !is_within(expected, row[x], likeness->tolerance) &&
                                  !is_masked(renderer, likeness, x, y);
            marks[x] = is_stray ? RED : faded(row[x]);
            strays += is_stray;
        }
    }
    return strays;
}

bool pixel_renderer_matches(struct pixel_renderer *renderer, struct screen *screen,
                            const char *path, const struct picture_tolerance *likeness,
                            struct zm_buffer *difference, struct zm_error *err)
{
    const struct layout *layout = canvas_layout(renderer->canvas);
    uint8_t *expected = read_png(path, layout, err);
    if (!expected)
        return false;
    pixman_image_t *marked = picture_new(layout->width, layout->height);
    const int strays =
        marked ? mark_strays(renderer, expected, draw(renderer, screen), likeness, marked)
               : INT32_MAX;
    if (!marked)
        zm_set_no_memory(err);
    else if (strays > likeness->strays && picture_to_png(marked, difference, err))
        zm_set_error(err, "%d pixels differ from %s, and %d may", strays, path, likeness->strays);
    picture_free(marked);
    free(expected);
    return strays <= likeness->strays;
}
