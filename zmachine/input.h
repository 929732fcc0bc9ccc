/* Reading lines and keys (Standard 10, and 15 under read). Most of it is in zmachine.h. */
#ifndef ZMACHINE_INPUT_H
#define ZMACHINE_INPUT_H

#include "zmachine/machine.h"

/* A timer routine has returned: asks for the interrupted input again, or abandons it. */
void zm_finish_timer(struct zm_machine *zm, bool abandon);

#endif
