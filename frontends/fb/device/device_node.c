#include "frontends/fb/device/device_node.h"

#include <errno.h>
#include <fcntl.h>
#include <grp.h>
#include <string.h>
#include <sys/stat.h>

/* The group whose members may use the file, if there is one that a player should join. */
static const char *group_to_join(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || status.st_gid == 0 || !(status.st_mode & S_IRGRP))
        return NULL;
    const struct group *group = getgrgid(status.st_gid);
    return group ? group->gr_name : NULL;
}

void device_node_explain(const char *path, int cause, struct zm_error *err)
{
    const char *group = cause == EACCES ? group_to_join(path) : NULL;
    if (group)
        zm_set_error(err, "%s: permission denied; join the group '%s' and log in again", path,
                     group);
    else if (cause == EACCES)
        zm_set_error(err, "%s: permission denied; give it to a group that you are in", path);
    else if (cause == ENOENT || cause == ENODEV || cause == ENXIO)
        zm_set_error(err, "%s: no such device; check the name, and that its driver is loaded",
                     path);
    else
        zm_set_error(err, "%s: %s", path, strerror(cause));
}

int device_node_open(const char *path, struct zm_error *err)
{
    const int fd = open(path, O_RDWR | O_CLOEXEC | O_NOCTTY);
    if (fd < 0)
        device_node_explain(path, errno, err);
    return fd;
}
