/* Goes round the main() of one of our programs, and gives it the shortage that a test asks for. */
#include <stdio.h>
#include <stdlib.h>

#include "tests/memory/allocator.h"

/* NOLINTBEGIN(bugprone-reserved-identifier): the linker's names. */
int __real_main(int argc, char **argv);
int __wrap_main(int argc, char **argv)
{
    const char *first = getenv(SHORTAGE_VARIABLE);
    shortage_begin((struct shortage){ .first = first ? strtol(first, NULL, 10) : 0 });
    const int status = __real_main(argc, argv);
    shortage_end();
    if (shortage_leaks() > 0)
        fputs(SHORTAGE_LEAKED, stderr);
    return status;
}
/* NOLINTEND(bugprone-reserved-identifier) */
