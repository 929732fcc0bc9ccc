#include "frontends/common/base/files.h"

#include <errno.h>
#include <fcntl.h>
#include <pwd.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum { READ_CHUNK = 64 * 1024, MEGABYTE = 1024 * 1024 };

bool path_format(struct path *path, struct zm_error *err, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(path->name, sizeof path->name, format, arguments);
    va_end(arguments);
    return (size_t)length < sizeof path->name ||
           zm_fail(err, "%.100s...: the name is too long", path->name);
}

const char *path_file_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

void path_stem(const char *path, char *stem, size_t size)
{
    snprintf(stem, size, "%s", path_file_name(path));
    char *dot = strrchr(stem, '.');
    if (dot && dot != stem)
        *dot = '\0';
}

void file_set_errno_message(struct zm_error *err, const char *path)
{
    if (errno == ENOMEM)
        zm_set_no_memory(err);
    else
        zm_set_error(err, "%s", strerror(errno));
    zm_name_subject(err, path);
}

static bool read_all(int fd, size_t limit, struct zm_buffer *contents)
{
    struct stat status;
    const bool sized = fstat(fd, &status) == 0 && S_ISREG(status.st_mode);
    if (sized && (uintmax_t)status.st_size > limit) {
        errno = EFBIG;
        return false;
    }
    size_t room = sized ? (size_t)status.st_size + 1 : READ_CHUNK;
    for (size_t total = 0; total <= limit; room = contents->capacity - contents->size) {
        room = room > 0 ? room : READ_CHUNK;
        uint8_t *to = zm_buffer_extend(contents, room);
        if (!to)
            return false;
        const ssize_t count = read(fd, to, room);
        contents->size -= room - (count > 0 ? (size_t)count : 0);
        if (count == 0 || (count < 0 && errno != EINTR))
            return count == 0;
        total += count > 0 ? (size_t)count : 0;
    }
    errno = EFBIG;
    return false;
}

bool file_read(const char *path, size_t limit, struct zm_buffer *contents, struct zm_error *err)
{
    const int fd = open(path, O_RDONLY | O_CLOEXEC);
    if (fd < 0)
        return fail_with_errno(err, path);
    const bool done = read_all(fd, limit, contents);
    if (!done && errno == EFBIG)
        zm_set_error(err, "%.500s: too large: the limit is %zu MB", path, limit / MEGABYTE);
    else if (!done)
        file_set_errno_message(err, path);
    close(fd);
    return done;
}

/* Closes the file in any case. */
static bool write_and_close(int fd, const uint8_t *bytes, size_t size, bool sync)
{
    bool done = true;
    while (done && size > 0) {
        const ssize_t count = write(fd, bytes, size);
        done = count >= 0 || errno == EINTR;
        bytes += count > 0 ? count : 0;
        size -= count > 0 ? (size_t)count : 0;
    }
    done = done && (!sync || fsync(fd) == 0);
    const int cause = errno;
    const bool closed = close(fd) == 0;
    if (!done)
        errno = cause;
    return done && closed;
}

/* Makes a rename last through a power cut. Not every file system can. */
static void sync_folder_of(struct path *file)
{
    char *slash = strrchr(file->name, '/');
    if (slash)
        slash[1] = '\0';
    const int fd = open(slash ? file->name : ".", O_RDONLY | O_CLOEXEC);
    if (fd >= 0) {
        fsync(fd);
        close(fd);
    }
}

bool file_write(const char *path, const void *bytes, size_t size, struct zm_error *err)
{
    struct stat old;
    const bool exists = stat(path, &old) == 0;
    if (exists && !S_ISREG(old.st_mode)) { /* A device or a pipe must not be replaced. */
        const int fd = open(path, O_WRONLY | O_CLOEXEC);
        return (fd >= 0 && write_and_close(fd, bytes, size, false)) || fail_with_errno(err, path);
    }

    struct path resolved, temporary;
    const char *target = exists && realpath(path, resolved.name) ? resolved.name : path;
    if (exists && access(target, W_OK) != 0)
        return fail_with_errno(err, path);
    const char *slash = strrchr(target, '/');
    const int folder = slash ? (int)(slash + 1 - target) : 0;
    /* The target's own name may leave no room for an ending. */
    if (!path_format(&temporary, err, "%.*s%.200s.%ld.tmp", folder, target, target + folder,
                     (long)getpid()))
        return false;

    unlink(temporary.name); /* Only a dead process with our number can have left it. */
    const mode_t mode = exists ? old.st_mode & 0777 : 0666;
    const int fd = open(temporary.name, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, mode);
    if (fd < 0 || !write_and_close(fd, bytes, size, true) || rename(temporary.name, target) != 0) {
        file_set_errno_message(err, path);
        unlink(temporary.name);
        return false;
    }
    sync_folder_of(&temporary);
    return true;
}

bool file_append(const char *path, const void *bytes, size_t size)
{
    const int fd = file_make_parent_folders(path, ZM_IGNORE_ERROR)
                       ? open(path, O_WRONLY | O_APPEND | O_CREAT | O_CLOEXEC, 0666)
                       : -1;
    return fd >= 0 && write_and_close(fd, bytes, size, false);
}

bool file_exists(const char *path)
{
    return access(path, F_OK) == 0;
}

bool file_is_same(const char *a, const char *b)
{
    struct stat first, second;
    return a && b && stat(a, &first) == 0 && stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}

bool file_is_binary(const char *path)
{
    struct stat status;
    const bool is_regular = stat(path, &status) == 0 && S_ISREG(status.st_mode);
    const int fd = is_regular ? open(path, O_RDONLY | O_CLOEXEC) : -1;
    if (fd < 0)
        return false;
    char start[256];
    const ssize_t count = read(fd, start, sizeof start);
    close(fd);
    return count > 0 && memchr(start, 0, (size_t)count);
}

bool file_make_parent_folders(const char *path, struct zm_error *err)
{
    struct path folder;
    if (!path_format(&folder, err, "%s", path))
        return false;
    for (char *slash = folder.name; *slash && (slash = strchr(slash + 1, '/'));) {
        *slash = '\0';
        if (!file_exists(folder.name) && mkdir(folder.name, 0700) != 0 && errno != EEXIST)
            return fail_with_errno(err, folder.name);
        *slash = '/';
    }
    return true;
}

bool path_data_folder(struct path *folder, struct zm_error *err)
{
    const char *base = getenv("XDG_DATA_HOME");
    if (base && base[0] == '/') /* The XDG specification says to ignore a relative path. */
        return path_format(folder, err, "%s/millipoint", base);

    const char *home = getenv("HOME");
    const struct passwd *user = home && *home ? NULL : getpwuid(getuid());
    home = user ? user->pw_dir : home;
    if (!home || !*home)
        return zm_fail(err, "there is no folder to keep saves in: set HOME or XDG_DATA_HOME");
    return path_format(folder, err, "%s/.local/share/millipoint", home);
}
