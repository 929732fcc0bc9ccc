/* A display in ordinary memory, for tests and benchmarks. */
#include "frontends/fb/device/display/display.h"

#include <stdlib.h>

static void close_memory(struct display *display)
{
    free(display->pixels);
    free(display);
}

struct display *memory_display_new(int width, int height, struct pixel_format format, size_t stride)
{
    static const struct display_driver driver = { .close = close_memory };
    if (stride == 0)
        stride = (size_t)width * (size_t)format.bytes;

    struct display *display = malloc(sizeof *display);
    uint8_t *pixels = calloc((size_t)height, stride);
    if (!display || !pixels) {
        free(pixels);
        free(display);
        return NULL;
    }
    *display = (struct display){
        .driver = &driver,
        .width = width,
        .height = height,
        .format = format,
        .stride = stride,
        .pixels = pixels,
    };
    return display;
}
