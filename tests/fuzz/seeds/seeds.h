/* Each target's first inputs, which the build makes from the suites' own stories and fixtures. */
#pragma once

#include "zmachine/buffer.h"

#define SEEDS BUILD_DIR "/seeds"
#define SEED_PASSWORD "quill"

/* The stories whose saves are fuzzed. */
enum { ERRANDS, PANES, BISTRO, SLIDESHOW, JUKEBOX, STATUS, SAVED_STORIES };
static const char *const saved_stories[SAVED_STORIES] = {
    SOURCE_DIR "/tests/fixtures/errands.z5",      SOURCE_DIR "/tests/fixtures/panes.z6",
    BUILD_DIR "/tests/stories/session/bistro.z6", BUILD_DIR "/tests/stories/fb/slides.z6",
    BUILD_DIR "/tests/stories/sound/jukebox.z5",  BUILD_DIR "/tests/stories/session/status.z3",
};

/* `name` is TARGET/FILE. Those that take a buffer empty it. */
void sow(const char *name, const void *bytes, size_t size);
void sow_buffer(const char *name, struct zm_buffer *buffer);
void sow_numbered(const char *target, struct zm_buffer *buffer);
void sow_copy(const char *name, const char *path);

/* These use Check's assertions, as the fixtures do. */
void sow_stories(void);
void sow_headers(void);
void sow_fonts(void);
void sow_graphics(void);
void sow_programs(void);
void sow_sheets(void);
void sow_scripts(void);
void sow_plays(void);
void sow_saves(void);
