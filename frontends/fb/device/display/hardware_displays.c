#include "frontends/fb/device/display/hardware_displays.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>

#include "frontends/fb/device/device_node.h"

int display_open_node(struct display *display, const char *path, struct display_failure *failure)
{
    snprintf(display->path, sizeof display->path, "%s", path);
    const int fd = open(path, O_RDWR | O_CLOEXEC | O_NOCTTY | O_NONBLOCK);
    if (fd >= 0)
        return fd;
    const int cause = errno;
    device_node_explain(path, cause, &failure->err);
    failure->fault = device_node_is_absent(cause) ? FAULT_NO_DEVICE : FAULT_NOT_ALLOWED;
    return -1;
}
