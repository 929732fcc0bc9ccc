/* An error that carries its message. Only a frontend prints one. */
#ifndef ZMACHINE_ERROR_H
#define ZMACHINE_ERROR_H

#include <stdbool.h>

#define ZM_PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

struct zm_error {
    char message[1024];
};

/* Formats the message into `err`. */
void zm_set_error(struct zm_error *err, const char *format, ...) ZM_PRINTF(2);

/* Puts "subject: " before the message already in `err`. */
void zm_name_subject(struct zm_error *err, const char *subject);

/* Whether the cause was "out of memory", which says nothing against the file being read. */
bool zm_is_out_of_memory(const struct zm_error *err);

/* The first two as expressions that are false, for `return zm_fail(err, ...)`. They are macros so
 * that the compiler and the analyser can see the value. */
#define zm_fail(...) (zm_set_error(__VA_ARGS__), false)
#define zm_blame(err, subject) (zm_name_subject(err, subject), false)

#endif
