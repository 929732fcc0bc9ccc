/* Describes the calls that are in progress. `symbols` may be NULL. */
#pragma once

#include "zmachine/debug/symbols.h"
#include "zmachine/zmachine.h"

enum zm_moment {
    ZM_IN_HOST_CALL, /* See `traced` in struct zm_setup. */
    ZM_AFTER_RUN,    /* The machine has faulted, or has more to run. */
};

/* Appends an indented line for each call, from the innermost that the author wrote. A recursion's
 * cycle is shown once, and the middle of a stack that is still too long is left out. */
void zm_backtrace(const struct zm_machine *zm, enum zm_moment moment,
                  const struct zm_symbols *symbols, struct zm_buffer *out);

/* In a host call: the address that a backtrace starts with. */
uint32_t zm_backtrace_start(const struct zm_machine *zm, const struct zm_symbols *symbols);
