/* Describes a setting as a row of a table: its name, how its value is read, and where that goes. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "zmachine/error.h"

/* A table ends with a key that has no name. */
struct setting {
    const char *name;

    /* On failure the field is unchanged, and the message says what the key takes. */
    bool (*read)(const struct setting *key, const char *value, void *field, struct zm_error *err);
    size_t offset;
    int least, most; /* For numbers. */
};

enum choice { CHOICE_AUTO, CHOICE_YES, CHOICE_NO };

struct chosen_colour {
    bool given;
    uint32_t rgb; /* 0xRRGGBB */
};

struct chosen_number {
    bool given;
    int value;
};

enum { MATRIX_TERMS = 6 };

struct chosen_matrix {
    bool given;
    float terms[MATRIX_TERMS];
};

/* Returns NULL if the table has no such key. */
const struct setting *setting_find(const struct setting *table, const char *name);

/* Reads `value` into the key's field of `record`. */
bool setting_set(const struct setting *key, void *record, const char *value, struct zm_error *err);

/* For an int, a struct chosen_number, a struct chosen_matrix, an enum choice, a struct
 * chosen_colour, and a string, which borrows `value`. */
bool setting_number(const struct setting *key, const char *value, void *field,
                    struct zm_error *err);
bool setting_optional_number(const struct setting *key, const char *value, void *field,
                             struct zm_error *err);
bool setting_matrix(const struct setting *key, const char *value, void *field,
                    struct zm_error *err);
bool setting_choice(const struct setting *key, const char *value, void *field,
                    struct zm_error *err);
bool setting_colour(const struct setting *key, const char *value, void *field,
                    struct zm_error *err);
bool setting_text(const struct setting *key, const char *value, void *field, struct zm_error *err);
