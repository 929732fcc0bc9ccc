/* The words of the interface, in the language that has been chosen for the process. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "zmachine/error.h"

/* Returns `english` itself if there is no translation. Any other result lasts until the languages
 * are released, and has the same printf conversions in the same order. There are no plural forms,
 * so word a count as in "Stories: %d". */
const char *tr(const char *english) __attribute__((format_arg(1)));

/* Marks a string in a table for the translators. Give it to tr() where it is used. */
#define TR_LATER(english) english

enum { MAX_LANGUAGES = 24, MAX_LANGUAGE_CODE = 15, MAX_PO_SIZE = 1 << 20 };

/* Adds a .po file's entries to a language, over any that it has. English is always the first
 * language. A damaged file adds nothing and fails, with `name` in the message. An entry whose
 * conversions differ from the English is logged and left out. */
bool translation_add(const char *code, const uint8_t *bytes, size_t size, const char *name,
                     struct zm_error *err);

/* Adds each CODE.po in the folder, which need not exist, and logs those that it cannot. */
void translation_add_folder(const char *folder);

/* Forgets every language but English, and chooses that. */
void translation_release(void);

int translation_count(void);
const char *translation_code(int language);

/* Case does not count, and "de-AT" or "de_AT.UTF-8" finds "de". Returns -1 if there is none. */
int translation_find(const char *code);

void translation_choose(int language);
int translation_chosen(void);
