/* The words of the interface, in the language that has been chosen for the process. */
#pragma once

/* Returns `english` itself if there is no translation. Any other result lasts until the languages
 * are released, and has the same printf conversions in the same order. */
const char *tr(const char *english) __attribute__((format_arg(1)));

/* Marks a string in a table for the translators. Give it to tr() where it is used. */
#define TR_LATER(english) english
