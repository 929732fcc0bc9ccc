/* Strings and arrays that grow. A test runner has nothing to save, so these end the program when
 * memory runs out. */
#pragma once

#include "zmachine/buffer.h"
#include "zmachine/error.h"

#define COUNT_OF(array) (sizeof(array) / sizeof *(array))

/* Returns the result of an allocation, unless that is NULL. */
void *memory_check(void *memory) __attribute__((returns_nonnull));

/* Zeroed. */
void *array_new(size_t count, size_t size) __attribute__((returns_nonnull));

/* Makes room for one more item in an array that only this function has sized. */
void *array_grow(void *array, size_t count, size_t size) __attribute__((returns_nonnull));
char *string_copy(const char *text, size_t length) __attribute__((returns_nonnull));

/* The contents as a string, until the buffer next changes. */
const char *string_of(struct zm_buffer *buffer);

const char *string_skip_blanks(const char *text);
size_t string_trimmed_length(const char *text);
bool string_starts_with(const char *text, const char *start);

/* Moves past one character, and returns how many columns of a terminal it takes. */
int string_next_width(const char **text);

/* How many bytes of the first line fit in the columns, ending after a blank where that is near. */
size_t string_fitting_length(const char *text, int columns);

/* Reads one character and moves on. Whatever is not fit to print comes back as U+FFFD. */
uint32_t string_next_character(const char **text);
