/* A notice is only a reason to look at the devices again. Nothing in it is believed, so it needs
 * neither a parser nor a check of its sender. */
#include "frontends/fb/device/display/display_notices.h"

#include <errno.h>
#include <linux/netlink.h>
#include <string.h>
#include <sys/socket.h>
#include <unistd.h>

/* udev, where it runs, repeats each notice once it has given the device to its group. */
enum { FROM_KERNEL = 1, FROM_UDEV = 2 };

int display_notices_open(void)
{
    const struct sockaddr_nl address = { .nl_family = AF_NETLINK,
                                         .nl_groups = FROM_KERNEL | FROM_UDEV };
    const int fd =
        socket(AF_NETLINK, SOCK_DGRAM | SOCK_CLOEXEC | SOCK_NONBLOCK, NETLINK_KOBJECT_UEVENT);
    if (fd < 0 || bind(fd, (const struct sockaddr *)&address, sizeof address) == 0)
        return fd;
    close(fd);
    return -1;
}

bool display_notices_read(int fd)
{
    bool matters = false;
    char notice[8192];
    for (ssize_t size; (size = recv(fd, notice, sizeof notice - 1, 0)) > 0;) {
        notice[size] = '\0';
        for (const char *field = notice; field < notice + size; field += strlen(field) + 1)
            matters |=
                strcmp(field, "SUBSYSTEM=drm") == 0 || strcmp(field, "SUBSYSTEM=graphics") == 0;
    }
    return matters || errno == ENOBUFS; /* Some were lost. */
}
