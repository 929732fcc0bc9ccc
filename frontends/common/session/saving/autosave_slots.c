#include "frontends/common/session/saving/autosave_slots.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <sys/file.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontends/common/base/checksum.h"
#include "frontends/common/base/system.h"

enum { SLOTS = 9 };

static struct path with_ending(const struct slot *slot, const char *ending)
{
    struct path path = { "" };
    /* The empty name then fails wherever it is used. */
    if (!path_format(&path, ZM_IGNORE_ERROR, "%s%s", slot->stem.name, ending))
        path.name[0] = '\0';
    return path;
}

struct path slot_path(const struct slot *slot, enum generation generation)
{
    return with_ending(slot, generation == GENERATION_LAST ? ".last" : ".before");
}

bool slot_has(const struct slot *slot, enum generation generation)
{
    return file_exists(slot_path(slot, generation).name);
}

/* In nanoseconds, or 0 for an empty slot. */
static int64_t time_used(const struct slot *slot)
{
    struct stat status;
    for (enum generation generation = 0; generation < GENERATION_COUNT; generation++)
        if (stat(slot_path(slot, generation).name, &status) == 0)
            return (int64_t)status.st_mtime * 1000000000 + system_modified_time(&status).tv_nsec +
                   1;
    return 0;
}

/* The kernel drops the lock however the process ends. Some file systems have no locks. */
static bool lock(struct slot *slot, struct zm_error *err)
{
    const struct path path = with_ending(slot, ".lock");
    slot->lock = open(path.name, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
    if (slot->lock < 0)
        return fail_with_errno(err, path.name);
    if (flock(slot->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK)
        return true;
    slot_release(slot);
    return zm_fail(err, "%s: too many copies of the story are running", path.name);
}

bool slot_is_held(const struct slot *slot)
{
    struct stat held, named;
    return slot->lock >= 0 && fstat(slot->lock, &held) == 0 &&
           stat(with_ending(slot, ".lock").name, &named) == 0 && held.st_dev == named.st_dev &&
           held.st_ino == named.st_ino;
}

void slot_release(struct slot *slot)
{
    if (slot->lock >= 0)
        close(slot->lock);
    slot->lock = -1;
}

/* A copy that was killed while writing leaves its temporary file. */
static void sweep(const struct slot *slot)
{
    struct path folder = with_ending(slot, ".next.");
    char *name = strrchr(folder.name, '/');
    if (!name)
        return;
    *name++ = '\0';
    DIR *entries = opendir(folder.name);
    for (const struct dirent *entry; entries && (entry = readdir(entries));)
        if (strncmp(entry->d_name, name, strlen(name)) == 0)
            unlinkat(dirfd(entries), entry->d_name, 0);
    if (entries)
        closedir(entries);
}

bool slot_take(struct slot *slot, const char *prefix, struct zm_error *err)
{
    struct slot slots[SLOTS];
    int64_t times[SLOTS];
    for (int i = 0; i < SLOTS; i++) {
        if (!path_format(&slots[i].stem, err, "%s%d", prefix, i + 1))
            return false;
        times[i] = time_used(&slots[i]);
    }
    const struct slot *newest = NULL;
    for (int tries = 0; tries < SLOTS; tries++) {
        int best = 0;
        for (int i = 1; i < SLOTS; i++)
            best = times[i] > times[best] ? i : best;
        *slot = slots[best];
        newest = newest ? newest : &slots[best];
        if (file_make_parent_folders(prefix, err) && lock(slot, err)) {
            sweep(slot);
            if (times[best] == 0) /* Files are replaced and never changed, so a link is a copy. */
                (void)!link(slot_path(newest, GENERATION_LAST).name,
                            slot_path(slot, GENERATION_LAST).name);
            return true;
        }
        times[best] = -1;
    }
    /* It can still be read from, and writing will say what is wrong. */
    *slot = (struct slot){ newest->stem, -1 };
    return false;
}

bool slot_read(const struct slot *slot, enum generation generation, struct zm_buffer *snapshot,
               struct zm_error *err)
{
    const struct path path = slot_path(slot, generation);
    return file_read(path.name, MAX_AUTOSAVE, snapshot, err) &&
           (checksum_remove(snapshot->bytes, &snapshot->size, err) || zm_blame(err, path.name));
}

/* The new file is whole and synced before anything is renamed. A crash between the two renames
 * leaves only the generation before, which the next run falls back on. */
bool slot_write(const struct slot *slot, const struct zm_buffer *file, struct zm_error *err)
{
    const struct path next = with_ending(slot, ".next"), last = slot_path(slot, GENERATION_LAST);
    if (!file_write(next.name, file->bytes, file->size, err))
        return false;
    rename(last.name, slot_path(slot, GENERATION_BEFORE).name);
    return rename(next.name, last.name) == 0 || fail_with_errno(err, last.name);
}

void slot_set_aside(const struct slot *slot, enum generation generation)
{
    rename(slot_path(slot, generation).name,
           with_ending(slot, generation == GENERATION_LAST ? ".last.bad" : ".before.bad").name);
}

void slot_end(const struct slot *slot)
{
    unlink(slot_path(slot, GENERATION_BEFORE).name);
    rename(slot_path(slot, GENERATION_LAST).name, with_ending(slot, ".ended").name);
}

bool slot_has_ended(const struct slot *slot)
{
    return time_used(slot) == 0 && file_exists(with_ending(slot, ".ended").name);
}

bool slot_undo_ending(const struct slot *slot, struct zm_error *err)
{
    const struct path ended = with_ending(slot, ".ended");
    return rename(ended.name, slot_path(slot, GENERATION_LAST).name) == 0 ||
           fail_with_errno(err, ended.name);
}

void slot_keep_old(const struct slot *slot)
{
    if (!slot_has(slot, GENERATION_LAST))
        return;
    const struct path old = with_ending(slot, ".old");
    unlink(old.name);
    (void)!link(slot_path(slot, GENERATION_LAST).name, old.name);
}
