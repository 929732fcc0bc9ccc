/* What each kind of type provides to type.c. */
#pragma once

#include "fonts/type.h"

struct type_driver {
    void (*measure)(const struct font_metrics *metrics, uint8_t font, const uint16_t *text,
                    size_t length, int32_t *advances);
    void (*resized)(struct type *type);
    void (*draw)(struct type *type, const struct type_run *run, pixman_image_t *target);
    void (*describe)(const struct type *type, char *text, size_t size);
    void (*close)(struct type *type);

    /* NULL if any size will do. */
    struct type_size (*fit)(const struct type *type, struct type_size wanted, int widest_cell);
};

/* Allocates a zeroed struct of `size` bytes that starts with a type. Returns NULL on failure. */
void *type_new(size_t size, const struct type_driver *driver, struct font_error *err);

/* As type_open(), for two outline fonts. */
struct type *outline_type_open(const char *proportional, const char *fixed, struct font_error *err);

/* The same where either is a SymbOS font. A proportional one also serves as the fixed font, unless
 * another is named. */
struct type *bitmap_type_open(struct font_source proportional, struct font_source fixed,
                              struct font_error *err);
