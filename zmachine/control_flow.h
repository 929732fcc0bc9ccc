/* Variables, branches, calls and returns for handlers, which work from the program counter. */
#pragma once

#include "zmachine/machine.h"

/* These use the top of the stack in place (6.3.4). */
uint16_t zm_get_variable(struct zm_machine *zm, uint16_t variable);
void zm_set_variable(struct zm_machine *zm, uint16_t variable, uint16_t value);

/* Each consumes the store byte or the branch data at the program counter. */
void zm_store_result(struct zm_machine *zm, uint16_t value);
void zm_branch(struct zm_machine *zm, bool condition);

/* Reads a routine's header into `frame`, whose arguments and linkage are already set. Returns the
 * address of its first instruction, or 0 having faulted. */
uint32_t zm_enter_routine(struct zm_machine *zm, struct zm_frame *frame, uint16_t routine);

/* Calls a routine with no arguments from outside the run loop. */
void zm_call(struct zm_machine *zm, uint16_t routine, enum zm_return how);
void zm_return(struct zm_machine *zm, uint16_t value);

/* The second half of a return, once the frame that had this linkage is gone. */
void zm_finish_call(struct zm_machine *zm, struct zm_linkage linkage, uint16_t value);

/* Published stories pop more than their routine has pushed (6.3.1). Such a pop gives zero. */
void zm_warn_of_empty_stack(struct zm_machine *zm) __attribute__((cold));
