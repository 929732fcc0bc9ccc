/* Isis protection: one word, made from a password or a machine's ID, that is EORed with a few
 * words of the file. It keeps nothing secret. */
#pragma once

#include <stdint.h>

#include "zmachine/error.h"

/* As typed; NULL when not given. They open a protected sheet, and protect one that is written. */
struct sheet_keys {
    const char *password, *machine_id;
};

enum sheet_protection { SHEET_UNPROTECTED, SHEET_BY_MACHINE_ID, SHEET_BY_PASSWORD };

const char *isis_protection_name(enum sheet_protection protection);

/* In these three, NULL stands for no keys. */
bool isis_protection_apply(const struct sheet_keys *keys, enum sheet_protection protection);
bool isis_protection_choose(const struct sheet_keys *keys, enum sheet_protection *protection,
                            struct zm_error *err);
bool isis_protection_word(const struct sheet_keys *keys, enum sheet_protection protection,
                          uint32_t *word, struct zm_error *err);
