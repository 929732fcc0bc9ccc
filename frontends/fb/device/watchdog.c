/* The protocol of sd_notify(3) is one datagram for each message, which needs no library. */
#include "frontends/fb/device/watchdog.h"

#include <errno.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "frontends/common/base/clock.h"
#include "frontends/common/base/log.h"

enum { FEEDS_PER_TIMEOUT = 3, LONGEST_INTERVAL = 60 * 1000 };

static int connect_to(const char *name)
{
    struct sockaddr_un address = { .sun_family = AF_UNIX };
    const size_t length = strnlen(name, sizeof address.sun_path);
    memcpy(address.sun_path, name, length);
    if (*name == '@') /* An abstract name. */
        address.sun_path[0] = '\0';

    const int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, 0);
    const socklen_t size = (socklen_t)(offsetof(struct sockaddr_un, sun_path) + length);
    if (fd >= 0 && connect(fd, (const struct sockaddr *)&address, size) == 0)
        return fd;
    log_message("cannot reach systemd at %s: %s", name, strerror(errno));
    if (fd >= 0)
        close(fd);
    return -1;
}

static int64_t wanted_interval(void)
{
    const char *timeout = getenv("WATCHDOG_USEC"), *process = getenv("WATCHDOG_PID");
    const int64_t microseconds = timeout ? strtoll(timeout, NULL, 10) : 0;
    if (microseconds <= 0 || (process && strtol(process, NULL, 10) != getpid()))
        return 0;
    const int64_t interval = microseconds / 1000 / FEEDS_PER_TIMEOUT + 1;
    return interval < LONGEST_INTERVAL ? interval : LONGEST_INTERVAL;
}

static void tell(const struct watchdog *watchdog, const char *message)
{
    send(watchdog->socket, message, strlen(message), MSG_NOSIGNAL);
}

struct watchdog watchdog_start(void)
{
    const char *name = getenv("NOTIFY_SOCKET");
    struct watchdog watchdog = { .socket = name && *name ? connect_to(name) : -1 };
    if (watchdog.socket >= 0) {
        watchdog.interval = wanted_interval();
        tell(&watchdog, "READY=1");
    }
    return watchdog;
}

void watchdog_stop(struct watchdog *watchdog)
{
    if (watchdog->socket >= 0) {
        tell(watchdog, "STOPPING=1");
        close(watchdog->socket);
    }
    *watchdog = (struct watchdog){ .socket = -1 };
}

int watchdog_feed(struct watchdog *watchdog)
{
    if (watchdog->interval == 0)
        return -1;
    const int64_t now = clock_now();
    if (now >= watchdog->due_at) {
        tell(watchdog, "WATCHDOG=1");
        watchdog->due_at = now + watchdog->interval;
    }
    return (int)(watchdog->due_at - now);
}
