#include "frontends/fb/kiosk/shelf/data_folder.h"

#include <dirent.h>
#include <errno.h>
#include <fnmatch.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/log.h"
#include "frontends/fb/kiosk/shelf/play_stats.h"

#define DATA_HOME "XDG_DATA_HOME"

enum { MOST_OPEN_FOLDERS = 8, PRIVATE = 0700 };

struct store {
    struct path folder, visitor, plays;
    char *old_data_home; /* NULL if it was not set. */
};

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    if (remove(path) != 0)
        keeper_log("cannot remove %s: %s", path, strerror(errno));
    return 0;
}

/* Links are removed, and never followed. */
static bool renew(const char *folder, struct zm_error *err)
{
    nftw(folder, remove_entry, MOST_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
    return mkdir(folder, PRIVATE) == 0 || fail_with_errno(err, folder);
}

/* A power cut in the middle of file_write() leaves one of these. */
static void remove_half_written(const char *path)
{
    DIR *folder = opendir(path);
    if (!folder)
        return;
    for (const struct dirent *entry; (entry = readdir(folder));)
        if (fnmatch("plays.csv.*.tmp", entry->d_name, 0) == 0)
            unlinkat(dirfd(folder), entry->d_name, 0);
    closedir(folder);
}

static bool prepare(struct store *store, struct zm_error *err)
{
    struct path data;
    return data_folder(&data, err) && path_format(&store->folder, err, "%s/kiosk", data.name) &&
           path_format(&store->visitor, err, "%s/visitor", store->folder.name) &&
           path_format(&store->plays, err, "%s/plays.csv", store->folder.name) &&
           make_parent_folders(store->plays.name, err) && renew(store->visitor.name, err);
}

struct store *store_open(struct zm_error *err)
{
    struct store *store = calloc(1, sizeof *store);
    if (!(store ? prepare(store, err) : zm_fail(err, "out of memory"))) {
        free(store);
        return NULL;
    }
    remove_half_written(store->folder.name);
    const char *data_home = getenv(DATA_HOME);
    store->old_data_home = data_home ? strdup(data_home) : NULL;
    setenv(DATA_HOME, store->visitor.name, true);
    return store;
}

void store_close(struct store *store)
{
    if (!store)
        return;
    store_forget_visitor(store);
    if (store->old_data_home)
        setenv(DATA_HOME, store->old_data_home, true);
    else
        unsetenv(DATA_HOME);
    free(store->old_data_home);
    free(store);
}

const char *store_visitor_folder(const struct store *store)
{
    return store->visitor.name;
}

void store_forget_visitor(struct store *store)
{
    struct zm_error err;
    if (!renew(store->visitor.name, &err))
        keeper_log("%s", err.message);
}

static void count(const struct store *store, struct tally more)
{
    struct zm_error err;
    if (!plays_add(store->plays.name, more, &err))
        keeper_log("%s", err.message);
}

void store_count_play(struct store *store, const struct shelf_story *story)
{
    count(store, (struct tally){ story->name, story->title, .plays = 1 });
}

void store_count_time(struct store *store, const struct shelf_story *story, unsigned seconds)
{
    count(store, (struct tally){ story->name, story->title, .seconds = seconds });
}
