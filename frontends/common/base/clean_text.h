/* Text from file names, sheets and stories, made fit to show. Free each result, which is NULL
 * when out of memory. */
#pragma once

#include <stdint.h>

enum { MAX_CLEAN_LINE = 255, MAX_CLEAN_PROSE = 4000 }; /* In characters. */

/* Sound UTF-8 with single spaces, and none at the ends. Only prose keeps its newlines. */
char *clean_text_line(const char *text);
char *clean_text_prose(const char *text);

/* "the_lost-key.z5" gives "The Lost Key". */
char *clean_text_from_file_name(const char *name);

/* The same for names that differ only in case, or in how their accents are stored. */
char *clean_text_key(const char *name);
