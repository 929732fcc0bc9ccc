#include "frontends/regress/view/pixel_renderer.h"

#ifdef HAVE_TYPE

#include <stdlib.h>

#include "frontends/common/base/files.h"
#include "frontends/common/formats/png_file.h"
#include "frontends/fb/render/canvas_sizing.h"
#include "frontends/fb/render/picture.h"

enum { RED = 0xFF0000, MAX_PNG_SIZE = 1 << 30 };

struct pixel_renderer {
    const char *story;
    struct look look;
    struct canvas *canvas;
    struct layout_request request;
    char fonts[256];
};

static bool set_up(struct pixel_renderer *renderer, const struct story_file *file,
                   struct session_frontend *frontend, struct zm_error *err)
{
    if (!canvas_sizing_prepare(renderer->canvas, &renderer->request, file, frontend))
        return zm_fail_no_memory(err);
    if (story_file_wants_pictures(file) && *file->missing_resources.message)
        options_report_error(EXIT_DONE, file->missing_resources.message);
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

bool pixel_renderer_resize(struct pixel_renderer *renderer, struct session *session, int width,
                           int height)
{
    renderer->request.panel = (struct panel_size){ .width = width, .height = height };
    return canvas_sizing_fit(renderer->canvas, &renderer->request, session);
}

bool pixel_renderer_fit_prompt(struct pixel_renderer *renderer, struct session *session)
{
    return canvas_sizing_fit_prompt(renderer->canvas, &renderer->request, session);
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
    return png_file_write(draw(renderer, screen), png, err);
}

static bool is_within(uint32_t expected, uint32_t actual, int tolerance)
{
    for (int shift = 0; shift < 24; shift += 8)
        if (abs((int)(expected >> shift & 0xFF) - (int)(actual >> shift & 0xFF)) > tolerance)
            return false;
    return true;
}

static bool is_masked(const struct pixel_renderer *renderer,
                      const struct picture_tolerance *allowance, int x, int y)
{
    int row, column;
    canvas_cell_at(renderer->canvas, x, y, &row, &column);
    for (size_t i = 0; i < allowance->mask_count; i++)
        if (area_holds(allowance->masks[i], row, column))
            return true;
    return false;
}

static uint32_t faded(uint32_t rgb)
{
    return (rgb >> 2 & 0x3F3F3F) + 0xC0C0C0;
}

/* Turns the expected picture into the picture of differences, and returns how many there are. */
static int mark_strays(const struct pixel_renderer *renderer, pixman_image_t *expected,
                       pixman_image_t *actual, const struct picture_tolerance *allowance)
{
    const pixman_box32_t bounds = picture_bounds(actual);
    int strays = 0;
    for (int y = 0; y < bounds.y2; y++) {
        const uint32_t *row = picture_row(actual, y);
        uint32_t *pixels = picture_row(expected, y);
        for (int x = 0; x < bounds.x2; x++) {
            const bool is_stray = !is_within(pixels[x], row[x], allowance->tolerance) &&
                                  !is_masked(renderer, allowance, x, y);
            pixels[x] = is_stray ? RED : faded(row[x]);
            strays += is_stray;
        }
    }
    return strays;
}

bool pixel_renderer_matches(struct pixel_renderer *renderer, struct screen *screen,
                            const char *path, const struct picture_tolerance *allowance,
                            struct zm_buffer *difference, struct zm_error *err)
{
    const struct layout *layout = canvas_layout(renderer->canvas);
    pixman_image_t *expected = picture_new(layout->width, layout->height);
    if (!expected)
        return zm_fail_no_memory(err);
    struct zm_buffer png = { 0 };
    const bool is_read = file_read(path, MAX_PNG_SIZE, &png, err) &&
                         png_file_read_into(png.bytes, png.size, path, expected, err);
    zm_buffer_free(&png);
    const int strays =
        is_read ? mark_strays(renderer, expected, draw(renderer, screen), allowance) : 0;
    if (strays > allowance->strays && png_file_write(expected, difference, err))
        zm_set_error(err, "%d pixels differ from %s, and %d may", strays, path, allowance->strays);
    picture_free(expected);
    return is_read && strays <= allowance->strays;
}

#endif
