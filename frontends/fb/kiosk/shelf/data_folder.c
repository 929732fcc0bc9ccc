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

enum { MAX_OPEN_FOLDERS = 8, PRIVATE = 0700 };

struct data_folder {
    struct path folder, visitor, plays;
    char *old_data_home; /* NULL if it was not set. */
};

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *place)
{
    (void)status, (void)kind, (void)place;
    if (remove(path) != 0)
        log_message("cannot remove %s: %s", path, strerror(errno));
    return 0;
}

/* Links are removed, and never followed. */
static bool renew(const char *folder, struct zm_error *err)
{
    nftw(folder, remove_entry, MAX_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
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

static bool prepare(struct data_folder *data, struct zm_error *err)
{
    struct path base;
    return path_data_folder(&base, err) && path_format(&data->folder, err, "%s/kiosk", base.name) &&
           path_format(&data->visitor, err, "%s/visitor", data->folder.name) &&
           path_format(&data->plays, err, "%s/plays.csv", data->folder.name) &&
           file_make_parent_folders(data->plays.name, err) && renew(data->visitor.name, err);
}

struct data_folder *data_folder_open(struct zm_error *err)
{
    struct data_folder *data = calloc(1, sizeof *data);
    if (!(data ? prepare(data, err) : zm_fail_no_memory(err))) {
        free(data);
        return NULL;
    }
    remove_half_written(data->folder.name);
    const char *data_home = getenv(DATA_HOME);
    data->old_data_home = data_home ? strdup(data_home) : NULL;
    setenv(DATA_HOME, data->visitor.name, true);
    return data;
}

void data_folder_close(struct data_folder *data)
{
    if (!data)
        return;
    data_folder_forget_visitor(data);
    if (data->old_data_home)
        setenv(DATA_HOME, data->old_data_home, true);
    else
        unsetenv(DATA_HOME);
    free(data->old_data_home);
    free(data);
}

const char *data_folder_visitor_folder(const struct data_folder *data)
{
    return data->visitor.name;
}

void data_folder_forget_visitor(struct data_folder *data)
{
    struct zm_error err;
    if (!renew(data->visitor.name, &err))
        log_message("%s", err.message);
}

static void count(const struct data_folder *data, struct play_stats more)
{
    struct zm_error err;
    if (!play_stats_add(data->plays.name, more, &err))
        log_message("%s", err.message);
}

void data_folder_count_play(struct data_folder *data, const struct shelf_story *story)
{
    count(data, (struct play_stats){ story->name, story->title, .plays = 1 });
}

void data_folder_count_time(struct data_folder *data, const struct shelf_story *story,
                            unsigned seconds)
{
    count(data, (struct play_stats){ story->name, story->title, .seconds = seconds });
}
