/* An error: a message for a person, and a kind for the code. Only a frontend prints one. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define ZM_PRINTF(format_at) __attribute__((format(printf, format_at, (format_at) + 1)))

/* Code that must act on the cause of a failure tests this, and never the message. */
enum zm_error_kind {
    ZM_ERROR_GENERAL,
    ZM_ERROR_NO_MEMORY,       /* It says nothing against the file that was being read. */
    ZM_ERROR_SEVERAL_STORIES, /* An archive has more than one, and none was named. */
};

struct zm_error {
    char message[1024];
    enum zm_error_kind kind;
};

/* Whether a character in quoted text could drive a terminal, forge a line of a log, or reorder what
 * follows it: a control, a line or paragraph separator, or a bidi embedding, override or isolate.
 */
bool zm_is_unquotable(uint32_t character);

/* Formats the message into `err`, as a general error. Those characters become question marks. */
void zm_set_error(struct zm_error *err, const char *format, ...) ZM_PRINTF(2);

void zm_set_no_memory(struct zm_error *err);

/* Zeroed memory, or NULL with that error. Release it with free(). */
void *zm_allocate(size_t size, struct zm_error *err);

/* Puts "subject: " before the message already in `err`, and keeps its kind. */
void zm_name_subject(struct zm_error *err, const char *subject);

/* Those three as expressions that are false, for `return zm_fail(err, ...)`. They are macros so
 * that the compiler and the analyser can see the value. */
#define zm_fail(...) (zm_set_error(__VA_ARGS__), false)
#define zm_fail_no_memory(err) (zm_set_no_memory(err), false)
#define zm_blame(err, subject) (zm_name_subject(err, subject), false)

/* To pass as `err` where the cause of a failure is of no use. */
#define ZM_IGNORE_ERROR (&(struct zm_error){ .kind = ZM_ERROR_GENERAL })
