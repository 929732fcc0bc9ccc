/* Finds how large a screen a story needs, for a frontend that can choose its size. No header says
 * so: a story just prints "screen too narrow" and quits, or faults. So the probe plays the opening
 * unseen at several sizes, and compares how far each gets. */
#pragma once

#include "frontends/common/formats/story_file.h"
#include "screen/screen.h"
#include "zmachine/host.h"

struct least_size {
    int columns, rows; /* 0 if the story has no such need. */
};

/* The least with which the story starts as it does at 80x24, by trying it. It touches no file. */
struct least_size size_probe_run(const struct story_file *file, struct zm_display display);

/* For a screen that waits for a line. If its upper window crowds out the prompt, raises
 * `least->rows` and returns true. A taller screen may show that yet more are needed. */
bool size_probe_fit_prompt(struct least_size *least, const struct screen *screen);
