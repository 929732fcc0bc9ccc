/* What the header tells the machine, and what the machine tells the story through it. */
#pragma once

#include "zmachine/machine.h"

void zm_read_header(struct zm_machine *zm);

/* Sets every field that is the interpreter's to set (11.1, "Rst"). */
void zm_write_header(struct zm_machine *zm);

/* Reports an alphabet or Unicode table that the story's version should not have. This waits for the
 * first run, since a host cannot take a warning from a machine that is still being made. */
void zm_warn_of_early_tables(struct zm_machine *zm);
