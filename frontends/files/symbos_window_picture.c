#include "frontends/files/symbos_window_picture.h"

#ifdef HAVE_TYPE

#include "frontends/common/formats/symbos/symbos_program.h"
#include "frontends/fb/desktop/desktop.h"

enum { SCALE = 3 };

static pixman_image_t *draw(struct desk_window *window, const struct desk_theme *theme,
                            struct zm_error *err)
{
    const struct desktop_setup setup = { theme, IMAGE_MAX_SIDE, IMAGE_MAX_SIDE, SCALE, false, 0 };
    struct desktop *desktop = desktop_new(&setup, err);
    if (!desktop)
        return NULL;
    window->status = WINDOW_NORMAL;
    window->centred = false;
    window->rect.x = window->rect.y = 0;
    desktop_open(desktop, window);
    const pixman_box32_t box = desktop_window_box(desktop, window);
    pixman_image_t *image = image_new((size_t)box.x2, (size_t)box.y2, err);
    if (image)
        desktop_draw(desktop, image, NULL);
    desktop_free(desktop);
    return image;
}

pixman_image_t *window_picture(const struct input_file *input, const struct window_options *options,
                               struct zm_error *err)
{
    const struct desk_theme *named =
        options->theme ? desk_theme_named(options->theme) : &desk_symbos;
    if (!named) {
        zm_set_error(err, "--theme takes symbos, modern or high-contrast, not '%s'",
                     options->theme);
        return NULL;
    }
    struct desk_theme theme = *named;
    theme.font = options->font ? options->font : theme.font;

    struct symbos_memory memory;
    struct symbos_window window = { 0 };
    const bool sound = symbos_program_open(input->bytes, input->size, &memory, err) &&
                       symbos_window_read(&memory, options->offset, &window, err);
    pixman_image_t *image = sound ? draw(&window.record, &theme, err) : NULL;
    symbos_window_free(&window);
    return image;
}

#endif
