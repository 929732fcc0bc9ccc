/* Finds the sizes of screen that a story accepts. No header says so: a story just prints "screen
 * too narrow" and quits, or faults. So the probe plays the opening unseen at several sizes, and
 * compares how far each gets. It touches no file. */
#pragma once

#include "frontends/common/formats/story_file.h"
#include "screen/screen.h"
#include "zmachine/host.h"

struct session_frontend;

/* Every story is taken to accept this screen, and any up to USUAL_WIDEST, without being tried. */
enum { USUAL_COLUMNS = 80, USUAL_ROWS = 24, USUAL_WIDEST = 132 };

struct least_size {
    int columns, rows; /* 0 if the story has no such need. */
};

/* What is known of a story so far. Starts zeroed. */
struct size_limits {
    struct least_size least;
    int most_columns; /* 0 if there is no such limit. */
    int narrowest, widest,
        shortest; /* The sizes that need no more trying; 0 before any has been. */
};

/* The display, with its columns and rows brought within the limits. */
struct zm_display size_probe_limit(const struct size_limits *limits, struct zm_display display);

/* Brings `frontend->limits` up to date for its display, trying the story only if they do not
 * already cover that size. The first time, it takes away graphics that the story cannot use. */
void size_probe_try(const struct story_file *file, struct session_frontend *frontend);

/* The limits on a screen of cells however small, for a frontend that can choose its size. */
struct size_limits size_probe_run(const struct story_file *file, struct zm_display display);

/* For a screen that waits for a line. If its upper window crowds out the prompt, raises
 * `least->rows` and returns true. A taller screen may show that yet more are needed. */
bool size_probe_fit_prompt(struct least_size *least, const struct screen *screen);
