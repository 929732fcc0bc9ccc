/* What the header tells the machine, and what the machine tells the story through it. */
#pragma once

#include "zmachine/machine.h"

void zm_read_header(struct zm_machine *zm);

/* Sets every field that is the interpreter's to set (11.1, "Rst"). */
void zm_write_header(struct zm_machine *zm);
