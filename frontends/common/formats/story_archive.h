/* Finds the stories in a ZIP or gzip file. One of several is named as if the archive were a folder:
 * games.zip/infocom/zork1.z3. Nothing is written to disk. */
#pragma once

#include "frontends/common/base/files.h"
#include "frontends/common/formats/archive.h"

/* A Blorb with music can be large. */
enum { MAX_STORY_FILE = 256 * 1024 * 1024 };

/* Gets the name of a story within its archive, and the story's bytes. Both last only for the call.
 * It returns false, having filled in `err`, to stop. */
typedef bool story_archive_visitor(void *context, const char *name,
                                   const struct zm_buffer *contents, struct zm_error *err);

/* Visits each story of the archive at `path`, in the archive's order. "PATH/NAME" opens it, or PATH
 * alone if the name is empty, as a gzip file's is. Fails if there is none, naming the file. */
bool story_archive_list(const char *path, story_archive_visitor *visit, void *context,
                        struct zm_error *err);

/* Reads the file at `path` into `contents`; of an archive, the story inside it. `blorb` may be
 * NULL, and otherwise gets that story's Blorb if the archive has one. The caller frees both in any
 * case. The error names the file. Its kind is ZM_ERROR_SEVERAL_STORIES if one must be chosen. */
bool story_archive_read(const char *path, struct zm_buffer *contents, struct zm_buffer *blorb,
                        struct zm_error *err);

/* The same for an open archive. `name` is NULL for its only story. `path` is for advice alone. */
bool story_archive_unpack(struct archive *archive, const char *path, const char *name,
                          struct zm_buffer *contents, struct zm_buffer *blorb,
                          struct zm_error *err);

/* If `path` leads into a file as if that were a folder, sets `file` to it and returns the rest.
 * Otherwise returns NULL. */
const char *story_archive_split(const char *path, struct path *file);
