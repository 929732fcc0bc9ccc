/* Makes up programs, as source for tests/zmachine/assemble.h. They loop, branch anywhere within a
 * routine, recurse, change their own code and sometimes fault, but they always come to an end. Now
 * and then they save, which shows the whole stack. */
#pragma once

#include <stdint.h>
#include <stdio.h>

/* `version` is 3 or 5. No write to static memory lands inside the story. */
void generate_program(FILE *source, int version, uint64_t seed);
