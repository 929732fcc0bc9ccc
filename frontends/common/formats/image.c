#include "frontends/common/formats/image.h"

#include <math.h>
#include <stdlib.h>

enum { PHASE_BITS = 4, WIDEST_BLEND = 16 };
static const double FINEST_BLEND = 1.0 / 32; /* A blend at the edge of so large a pixel is lost. */

bool image_check_size(size_t width, size_t height, struct zm_error *err)
{
    if (width == 0 || height == 0)
        return zm_fail(err, "the picture is empty");
    if (width > IMAGE_MAX_SIDE || height > IMAGE_MAX_SIDE || width * height > IMAGE_MAX_PIXELS)
        return zm_fail(err, "too large at %zux%zu: the limit is %d pixels a side and %d in all",
                       width, height, IMAGE_MAX_SIDE, IMAGE_MAX_PIXELS);
    return true;
}

pixman_image_t *image_new(size_t width, size_t height, struct zm_error *err)
{
    if (!image_check_size(width, height, err))
        return NULL;
    pixman_image_t *image =
        pixman_image_create_bits(PIXMAN_a8r8g8b8, (int)width, (int)height, NULL, 0);
    if (!image)
        zm_set_no_memory(err);
    return image;
}

/* Shrinking averages all the pixels that each new one covers. Enlarging keeps them square. */
static void set_scale(pixman_image_t *image, double reduction)
{
    const pixman_fixed_t step = pixman_double_to_fixed(reduction);
    pixman_transform_t transform;
    pixman_transform_init_scale(&transform, step, step);
    pixman_image_set_transform(image, &transform);
    pixman_image_set_repeat(image, PIXMAN_REPEAT_PAD);
    if (reduction <= 1)
        return;

    int count;
    pixman_fixed_t *filter = pixman_filter_create_separable_convolution(
        &count, step, step, PIXMAN_KERNEL_BOX, PIXMAN_KERNEL_BOX, PIXMAN_KERNEL_BOX,
        PIXMAN_KERNEL_BOX, 2, 2);
    if (filter)
        pixman_image_set_filter(image, PIXMAN_FILTER_SEPARABLE_CONVOLUTION, filter, count);
    free(filter);
}

static void clear_scale(pixman_image_t *image)
{
    pixman_image_set_transform(image, NULL);
    pixman_image_set_repeat(image, PIXMAN_REPEAT_NONE);
    pixman_image_set_filter(image, PIXMAN_FILTER_NEAREST, NULL, 0);
}

pixman_image_t *image_fit(pixman_image_t *image, int width, int height, struct zm_error *err)
{
    pixman_image_t *fitted = image_new((size_t)width, (size_t)height, err);
    if (!fitted)
        return NULL;
    const double old_width = pixman_image_get_width(image);
    const double old_height = pixman_image_get_height(image);
    const double reduction = fmax(old_width / width, old_height / height);
    const int across = (int)fmax(1, round(old_width / reduction));
    const int down = (int)fmax(1, round(old_height / reduction));
    set_scale(image, reduction);
    pixman_image_composite32(PIXMAN_OP_SRC, image, NULL, fitted, 0, 0, 0, 0, (width - across) / 2,
                             (height - down) / 2, across, down);
    clear_scale(image);
    return fitted;
}

static bool is_whole(double number)
{
    return fabs(number - round(number)) < 1e-6;
}

/* The filter's cost grows with the square of the reduction, so beyond a point it only samples. */
static void blend_by_area(pixman_image_t *image, double across, double down)
{
    int count;
    pixman_fixed_t *filter = pixman_filter_create_separable_convolution(
        &count, pixman_double_to_fixed(fmin(across, WIDEST_BLEND)),
        pixman_double_to_fixed(fmin(down, WIDEST_BLEND)), PIXMAN_KERNEL_BOX, PIXMAN_KERNEL_BOX,
        PIXMAN_KERNEL_BOX, PIXMAN_KERNEL_BOX, PHASE_BITS, PHASE_BITS);
    if (filter)
        pixman_image_set_filter(image, PIXMAN_FILTER_SEPARABLE_CONVOLUTION, filter, count);
    free(filter);
}

void image_lay(pixman_image_t *image, struct image_place place, pixman_image_t *target,
               pixman_box32_t area)
{
    if (area.x1 >= area.x2 || area.y1 >= area.y2 || place.width < 1 || place.height < 1)
        return;
    const double across = pixman_image_get_width(image) / place.width;
    const double down = pixman_image_get_height(image) / place.height;
    const bool is_exact = is_whole(1 / across) && is_whole(1 / down);
    if (place.smooth && across < 1 && down < 1)
        pixman_image_set_filter(image, PIXMAN_FILTER_BILINEAR, NULL, 0);
    else if (!is_exact && across > FINEST_BLEND && down > FINEST_BLEND)
        blend_by_area(image, across, down);

    /* Counted from the same origin whatever the area, so that a part redrawn matches the rest. */
    const int x = (int)fmax(0, floor(place.left)), y = (int)fmax(0, floor(place.top));
    const double left = is_exact ? round(place.left) : place.left;
    const double top = is_exact ? round(place.top) : place.top;
    const pixman_transform_t transform = { {
        { pixman_double_to_fixed(across), 0, pixman_double_to_fixed((x - left) * across) },
        { 0, pixman_double_to_fixed(down), pixman_double_to_fixed((y - top) * down) },
        { 0, 0, pixman_fixed_1 },
    } };
    pixman_image_set_transform(image, &transform);
    pixman_image_set_repeat(image, PIXMAN_REPEAT_PAD);
    pixman_image_composite32(PIXMAN_OP_OVER, image, NULL, target, area.x1 - x, area.y1 - y, 0, 0,
                             area.x1, area.y1, area.x2 - area.x1, area.y2 - area.y1);
    clear_scale(image);
}

pixman_image_t *image_crop(pixman_image_t *image, pixman_box32_t area, struct zm_error *err)
{
    const int whole_width = pixman_image_get_width(image);
    const int whole_height = pixman_image_get_height(image);
    if (area.x1 < 0 || area.y1 < 0 || area.x2 > whole_width || area.y2 > whole_height) {
        zm_set_error(err, "the area goes outside the picture, which is %dx%d", whole_width,
                     whole_height);
        return NULL;
    }
    const int width = area.x2 - area.x1, height = area.y2 - area.y1;
    pixman_image_t *part = image_new((size_t)width, (size_t)height, err);
    if (part)
        pixman_image_composite32(PIXMAN_OP_SRC, image, NULL, part, area.x1, area.y1, 0, 0, 0, 0,
                                 width, height);
    return part;
}
