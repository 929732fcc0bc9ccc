/* The test's own folder as a shelf. */
#pragma once

#include "frontends/fb/kiosk/shelf/shelf.h"
#include "tests/frontends/files/sample_files.h"

void put_story(const char *name);
void put_buffer(const char *name, struct zm_buffer contents); /* Frees the contents. */

/* From here on, logged() gives what has gone to standard error. */
void capture_log(void);
const char *logged(void);

/* It captures the log too. */
struct shelf *open_shelf(void);

/* All of them, with a bar between each two. */
const char *titles(struct shelf *shelf);
