#include "frontends/common/session/editor/file_completion.h"

#include <dirent.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

struct name_search {
    const struct file_completion *completion;
    bool only_saves;
    struct path best; /* The first choice after the one that was last offered. */
    int choices;
};

static void search_folder(struct name_search *search, const char *folder, bool files,
                          bool subfolders)
{
    const char *typed = search->completion->typed.name, *start = path_file_name(typed);
    DIR *entries = opendir(folder);
    if (!entries)
        return;
    const struct dirent *entry;
    for (int seen = 0; seen < MAX_FOLDER_ENTRIES && (entry = readdir(entries)); seen++) {
        const char *name = entry->d_name;
        struct stat status;
        struct path choice;
        if (strncmp(name, start, strlen(start)) != 0 || (*name == '.' && *start != '.') ||
            fstatat(dirfd(entries), name, &status, 0) != 0)
            continue;
        const bool is_folder = S_ISDIR(status.st_mode);
        if (!(is_folder ? subfolders
                        : files && (!search->only_saves || save_list_accepts_name(name))) ||
            !path_format(&choice, ZM_IGNORE_ERROR, "%s%s%s", typed, name + strlen(start),
                         is_folder ? "/" : ""))
            continue;
        search->choices++;
        if (strcmp(choice.name, search->completion->offered.name) > 0 &&
            (!*search->best.name || strcmp(choice.name, search->best.name) < 0))
            search->best = choice;
    }
    closedir(entries);
}

int file_completion_next(struct file_completion *completion, const struct save_folders *folders,
                         bool only_saves)
{
    struct name_search search = { .completion = completion, .only_saves = only_saves };
    const char *typed = completion->typed.name;
    const char *home = strncmp(typed, "~/", 2) == 0 ? getenv("HOME") : NULL;
    const char *rest = home ? typed + 1 : typed;
    struct path folder;
    if (!strchr(typed, '/')) {
        search_folder(&search, ".", false, true);
        for (int i = 0; i < SAVE_FOLDER_COUNT; i++)
            search_folder(&search, folders->paths[i].name, true, false);
    } else if (path_format(&folder, ZM_IGNORE_ERROR, "%s%.*s", home ? home : "",
                           (int)(path_file_name(rest) - rest), rest)) {
        search_folder(&search, folder.name, true, true);
    }
    completion->offered = search.best;
    return search.choices;
}
