/* Reads lines of text however they were saved: UTF-8, UTF-16 or UTF-32 with or without a
 * byte-order mark, or Windows-1252; with LF, CRLF or CR; with or without a final newline.
 * It never reads ahead of what has arrived, so a program can drive it through a pipe. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "zmachine/error.h"

struct text_reader;

enum text_result { TEXT_LINE, TEXT_END, TEXT_ERROR };

/* A NULL path reads standard input. Returns NULL on failure. */
struct text_reader *text_reader_open(const char *path, struct zm_error *err);

/* Borrows `bytes`. Errors have `name` in place of a path. */
struct text_reader *text_reader_from_memory(const uint8_t *bytes, size_t size, const char *name,
                                            struct zm_error *err);
void text_reader_close(struct text_reader *reader); /* Accepts NULL. */

/* A zero character is an error, as the sign of a binary file. After this it is left out instead,
 * unless it is in the first line, or in a line with one of the codes 1 to 8. */
void text_reader_skip_zeros(struct text_reader *reader);

/* `line` is UTF-8 without its ending, and lasts until the next call. */
enum text_result text_reader_next(struct text_reader *reader, const char **line,
                                  struct zm_error *err);

/* Whether the next line has arrived already, so that reading it will not wait. */
bool text_reader_has_line(const struct text_reader *reader);
