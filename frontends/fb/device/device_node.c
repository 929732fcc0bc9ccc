#include "frontends/fb/device/device_node.h"

#include <errno.h>
#include <glob.h>
#include <grp.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

/* The group whose members may use the file, if there is one that a player should join. */
static const char *group_to_join(const char *path)
{
    struct stat status;
    if (stat(path, &status) != 0 || status.st_gid == 0 || !(status.st_mode & S_IRGRP))
        return NULL;
    const struct group *group = getgrgid(status.st_gid);
    return group ? group->gr_name : NULL;
}

bool device_node_is_absent(int cause)
{
    return cause == ENOENT || cause == ENODEV || cause == ENXIO;
}

void device_node_explain(const char *path, int cause, struct zm_error *err)
{
    const char *group = cause == EACCES ? group_to_join(path) : NULL;
    if (group)
        zm_set_error(err, "%s: permission denied; join the group '%s' and log in again", path,
                     group);
    else if (cause == EACCES)
        zm_set_error(err, "%s: permission denied; give it to a group that you are in", path);
    else if (device_node_is_absent(cause))
        zm_set_error(err, "%s: no such device; check the name, and that its driver is loaded",
                     path);
    else
        zm_set_error(err, "%s: %s", path, strerror(cause));
}

/* systemd and its login manager hold devices on behalf of others. */
static bool name_user(long process, char *name, size_t size)
{
    char path[64], program[32] = "";
    snprintf(path, sizeof path, "/proc/%ld/comm", process);
    FILE *file = fopen(path, "re");
    if (!file)
        return false;
    const bool has_name = fgets(program, sizeof program, file) != NULL;
    fclose(file);
    snprintf(name, size, "%.*s, process %ld", (int)strcspn(program, "\n"), program, process);
    return has_name && process != getpid() && strncmp(program, "systemd", strlen("systemd")) != 0;
}

bool device_node_find_user(dev_t device, char *name, size_t size)
{
    glob_t files = { 0 };
    glob("/proc/[0-9]*/fd/*", 0, NULL, &files);
    bool found = false;
    for (size_t i = 0; !found && i < files.gl_pathc; i++) {
        const char *path = files.gl_pathv[i];
        struct stat status;
        found = stat(path, &status) == 0 && S_ISCHR(status.st_mode) && status.st_rdev == device &&
                name_user(strtol(path + strlen("/proc/"), NULL, 10), name, size);
    }
    globfree(&files);
    return found;
}
