#include "frontends/common/base/system.h"

#include <errno.h>
#include <fcntl.h>
#include <stdlib.h>
#include <unistd.h>
#ifdef HAVE_GETRANDOM
#include <sys/random.h>
#endif

/* A limit on open files can be in the billions, and closing each in turn would take minutes. */
enum { MAX_DESCRIPTORS_TO_CLOSE = 65536 };

uint64_t system_entropy(void)
{
    uint64_t bits = 0;
#if defined HAVE_GETRANDOM
    if (getrandom(&bits, sizeof bits, GRND_NONBLOCK) > 0)
        return bits;
#elif defined HAVE_ARC4RANDOM_BUF
    arc4random_buf(&bits, sizeof bits);
#endif
    /* The clock will do on a kiosk that has only just booted, whose kernel has no bits yet. */
    return bits ^ (uint64_t)clock() << 40 ^ (uint64_t)time(NULL) << 20 ^ (uint64_t)getpid();
}

struct timespec system_modified_time(const struct stat *status)
{
#ifdef HAVE_STRUCT_STAT_ST_MTIMESPEC
    return status->st_mtimespec;
#else
    return status->st_mtim;
#endif
}

const char *system_program_name(void)
{
#if defined HAVE_PROGRAM_INVOCATION_SHORT_NAME
    return program_invocation_short_name;
#elif defined HAVE_GETPROGNAME
    return getprogname();
#else
    return PACKAGE_TARNAME;
#endif
}

void system_hold_standard_streams(void)
{
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++)
        if (fcntl(fd, F_GETFD) < 0) /* Then it is the lowest free number, so open() gives it. */
            open("/dev/null", fd == STDIN_FILENO ? O_WRONLY : O_RDONLY);
}

void system_close_from(int lowest)
{
#ifdef HAVE_CLOSEFROM
    closefrom(lowest);
#else
    const long limit = sysconf(_SC_OPEN_MAX);
    for (int fd = lowest; fd < MAX_DESCRIPTORS_TO_CLOSE && (limit < 0 || fd < limit); fd++)
        close(fd);
#endif
}
