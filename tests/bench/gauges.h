/* What the benchmark's programs measure with. */
#pragma once

#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <unistd.h>

static inline void give_up(const char *reason)
{
    fprintf(stderr, "%s\n", reason);
    exit(1);
}

static inline double resident_megabytes(void)
{
    char text[128], *resident;
    FILE *file = fopen("/proc/self/statm", "r");
    if (!file || !fgets(text, sizeof text, file))
        give_up("cannot read /proc/self/statm");
    fclose(file);
    strtol(text, &resident, 10);
    return strtod(resident, NULL) * (double)sysconf(_SC_PAGESIZE) / (1024 * 1024);
}

static inline double milliseconds(clockid_t clock)
{
    struct timespec now;
    clock_gettime(clock, &now);
    return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}
