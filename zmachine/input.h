/* Reading lines and keys (Standard 10, and 15 under read). Most of it is in zmachine.h. */
#pragma once

#include "zmachine/machine.h"

/* A timer routine has returned: asks for the interrupted input again, or abandons it. */
void zm_finish_timer(struct zm_machine *zm, bool abandon);
