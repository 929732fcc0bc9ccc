/* Gathers the facts that `info` reports about a file, as the members of a JSON object. */
#pragma once

#include <cJSON.h>

#include "frontends/files/input_file.h"

/* Each adds what it finds, up to any damage. The errors leave the caller to name the file. */
bool facts_describe_story(const struct input_file *input, cJSON *facts, struct zm_error *err);
bool facts_describe_blorb(const struct input_file *input, cJSON *facts, struct zm_error *err);
bool facts_describe_save(const struct input_file *input, cJSON *facts, struct zm_error *err);

void facts_add_formatted(cJSON *facts, const char *name, const char *format, ...) ZM_PRINTF(3);
