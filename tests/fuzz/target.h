/* What the fuzzing targets share. Each is a program of its own, and libFuzzer has its main(). */
#pragma once

#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "zmachine/error.h"

/* A target defines the first, and may define the second in terms of the third. */
int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size);
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed);
size_t LLVMFuzzerMutate(uint8_t *bytes, size_t size, size_t room);

/* Makes a wrong answer a finding, as a crash is. */
#define require(condition) ((condition) ? (void)0 : unmet(#condition, __FILE__, __LINE__))
_Noreturn void unmet(const char *condition, const char *file, int line);

/* For every call that can fail. */
extern struct zm_error last_error;

/* Gives the result of such a call, and requires that a refusal has a message. */
#define accepted(call) \
    (last_error.message[0] = '\0', (call) || (require(last_error.message[0]), false))

/* Has the sanitizer check a view that a parser gave out. */
void require_readable(const void *bytes, size_t size);
void require_utf8(const char *text); /* Accepts NULL. */

/* For a parser that takes only a path. That lasts until the next call, and the file until exit. */
const char *scratch_file(const char *name, const void *bytes, size_t size);
