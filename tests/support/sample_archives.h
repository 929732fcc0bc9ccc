/* Writes ZIP and gzip files for tests. */
#pragma once

struct packed_file {
    const char *name; /* In the archive. */
    const char *path; /* Of its contents. */
};

#define write_zip(path, ...) write_zip_of(path, (const struct packed_file[]){ __VA_ARGS__, { 0 } })
void write_zip_of(const char *path, const struct packed_file *files);

/* Adds a gzip stream of the file to the end of `path`, which need not exist. */
void append_gzip(const char *path, const char *contents_path);
