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
#include "frontends/common/settings/settings.h"

#define DATA_HOME "XDG_DATA_HOME"

enum { MAX_OPEN_FOLDERS = 8, PRIVATE = 0700 };

struct data_folder {
    struct path folder, visitor, counts[STATS_KINDS], adjustments;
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
        if (fnmatch("*.[0-9]*.tmp", entry->d_name, 0) == 0)
            unlinkat(dirfd(folder), entry->d_name, 0);
    closedir(folder);
}

static bool prepare(struct data_folder *data, struct zm_error *err)
{
    struct path base;
    return path_data_folder(&base, err) && path_format(&data->folder, err, "%s/kiosk", base.name) &&
           path_format(&data->visitor, err, "%s/visitor", data->folder.name) &&
           path_format(&data->counts[STATS_BY_STORY], err, "%s/plays.csv", data->folder.name) &&
           path_format(&data->counts[STATS_BY_DAY], err, "%s/days.csv", data->folder.name) &&
           path_format(&data->adjustments, err, "%s/panel.ini", data->folder.name) &&
           file_make_parent_folders(data->adjustments.name, err) && renew(data->visitor.name, err);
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

static void count(const struct data_folder *data, enum stats_kind kind, struct play_stats more)
{
    struct zm_error err;
    if (!play_stats_add(data->counts[kind].name, kind, more, &err))
        log_message("%s", err.message);
}

void data_folder_count(struct data_folder *data, const struct shelf_story *story,
                       const struct tm *day, struct play_stats more)
{
    char date[32];
    strftime(date, sizeof date, "%Y-%m-%d", day);
    if (story) {
        more.name = story->name;
        more.title = story->title;
        count(data, STATS_BY_STORY, more);
    }
    more.name = date;
    count(data, STATS_BY_DAY, more);
}

struct play_stats_list data_folder_read_counts(const struct data_folder *data, enum stats_kind kind)
{
    struct play_stats_list list;
    struct zm_error err;
    if (!play_stats_read(&list, data->counts[kind].name, kind, &err))
        log_message("%s", err.message);
    return list;
}

struct panel_adjustments data_folder_read_adjustments(const struct data_folder *data)
{
    struct settings settings = { 0 };
    settings_load_file(&settings, &data->adjustments);
    settings_report_warnings(&settings, NULL);
    const struct panel_adjustments made = { settings.chosen.volume, settings.chosen.touch_matrix };
    settings_release(&settings);
    return made;
}

bool data_folder_keep_adjustments(struct data_folder *data, const struct panel_adjustments *made)
{
    const float *m = made->touch_matrix.terms;
    struct zm_buffer text = { 0 };
    zm_buffer_append_text(&text, "# Set in the keeper's menu. These overrule config.ini.\n");
    if (made->volume.given)
        zm_buffer_format(&text, "volume = %d\n", made->volume.value);
    if (made->touch_matrix.given)
        zm_buffer_format(&text, "touch-matrix = %.5f %.5f %.5f %.5f %.5f %.5f\n", (double)m[0],
                         (double)m[1], (double)m[2], (double)m[3], (double)m[4], (double)m[5]);
    struct zm_error err;
    const bool kept = text.failed ? zm_fail_no_memory(&err)
                                  : file_write(data->adjustments.name, text.bytes, text.size, &err);
    if (!kept)
        log_message("%s", err.message);
    zm_buffer_free(&text);
    return kept;
}
