/* Quetzal 1.4, the save format that interpreters share. */
#pragma once

#include "zmachine/machine.h"

/* Appends a save of memory, the stack and the program counter. It cannot mark a timer's frame. */
void quetzal_write(const struct zm_machine *zm, struct zm_buffer *out);

/* Checks the whole save first, so that on failure the machine is as it was. */
bool quetzal_read(struct zm_machine *zm, const uint8_t *save, size_t size, struct zm_error *err);

/* How many calls deep a save is; 0 if it is damaged. */
uint32_t quetzal_depth(const uint8_t *save, size_t size);
