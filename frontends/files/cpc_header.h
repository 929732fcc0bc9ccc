/* Makes the CPC header that a command line asks for. */
#pragma once

#include "zmachine/story/amsdos.h"

/* As typed, and NULL when not given. */
struct header_options {
    const char *system, *name, *user, *type, *load, *start, *icon, *icon_text;
    bool protect;
};

bool cpc_header_is_wanted(const struct header_options *options);

/* For a file that has had no header, and will be written to `path`. */
struct amsdos_header cpc_header_default(const char *path);

/* Changes only the fields that the options give. */
bool cpc_header_apply(struct amsdos_header *header, const struct header_options *options,
                      struct zm_error *err);

/* NULL for a type that has only a number. */
const char *cpc_header_type_name(uint8_t type);
