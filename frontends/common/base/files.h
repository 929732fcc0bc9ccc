/* Whole files, and the folders that Millipoint keeps them in. Every error names its file. */
#pragma once

#include <limits.h>

#include "zmachine/buffer.h"
#include "zmachine/error.h"

struct path {
    char name[PATH_MAX];
};

bool path_format(struct path *path, struct zm_error *err, const char *format, ...)
    __attribute__((format(printf, 3, 4)));

/* The last part of a path. It points into `path`. */
const char *path_file_name(const char *path);

/* The last part of a path, without its extension. */
void path_stem(const char *path, char *stem, size_t size);

/* Sets the message to "path: " and errno's text, and is false. */
#define fail_with_errno(err, path) (file_set_errno_message(err, path), false)
void file_set_errno_message(struct zm_error *err, const char *path);

/* Appends a file of at most `limit` bytes to `contents`, which the caller frees in any case. A
 * larger file fails with errno set to EFBIG. */
bool file_read(const char *path, size_t limit, struct zm_buffer *contents, struct zm_error *err);

/* Writes beside the target, syncs and renames, so that a failure leaves the old file whole. */
bool file_write(const char *path, const void *bytes, size_t size, struct zm_error *err);

/* For a file that is a convenience: adds to it in one write, with no sync, and makes its folder. */
bool file_append(const char *path, const void *bytes, size_t size);

bool file_exists(const char *path);

/* Whether both name one regular file. Either may be NULL. */
bool file_is_same(const char *a, const char *b);

/* Whether there is a zero byte near the start, as in every story and save. */
bool file_is_binary(const char *path);

/* Creates every folder that leads to `path`. */
bool file_make_parent_folders(const char *path, struct zm_error *err);

/* $XDG_DATA_HOME/millipoint, which need not exist. */
bool path_data_folder(struct path *folder, struct zm_error *err);
