#include "frontends/fb/kiosk/shelf/folder_listing.h"

#include <dirent.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/base/hash.h"

enum { MAX_FOLDER_DEPTH = 2 };

static bool is_among(const char *word, const char *const *words)
{
    while (*words && strcmp(*words, word) != 0)
        words++;
    return *words != NULL;
}

static enum file_role role_of(const char *key)
{
    static const char *const pictures[] = { ".png", ".jpg", ".jpeg", ".sgx", ".icn", NULL };
    static const char *const sheets[] = { "", ".csv", ".tsv", ".txt", ".isis", NULL };
    static const char *const documents[] = { ".txt", ".md",  ".pdf", ".html", ".csv",
                                             ".ini", ".fnt", ".ttf", ".otf",  NULL };
    const char *dot = strrchr(path_file_name(key), '.'), *extension = dot ? dot : "";
    if (is_among(extension, pictures))
        return ROLE_PICTURE;

    /* Away from RISC OS, a file's type follows a comma. */
    const size_t stem = strcspn(key, ".,");
    const bool is_catalogue = stem >= strlen("catalog") && strncmp(key, "catalogue", stem) == 0;
    if (is_catalogue && is_among(extension, sheets))
        return ROLE_CATALOGUE;
    return is_among(extension, documents) ? ROLE_DOCUMENT : ROLE_STORY;
}

static bool add_file(struct zm_buffer *files, const char *name)
{
    struct listed_file *file = (struct listed_file *)zm_buffer_extend(files, sizeof *file);
    if (!file)
        return false;
    *file = (struct listed_file){ .name = strdup(name), .key = clean_text_key(name) };
    if (!file->name || !file->key)
        return false;
    file->role = role_of(file->key);
    file->folder_length = (size_t)(path_file_name(file->key) - file->key);
    return true;
}

struct folder_walk {
    struct zm_buffer *files; /* NULL if only the stamp is wanted. */
    uint64_t stamp;          /* A sum, so the order of the files does not matter. */
    char name[(MAX_FOLDER_DEPTH + 1) * (NAME_MAX + 1)];
};

/* Systems leave these folders on a drive, or in an archive. */
static bool is_hidden(const char *name)
{
    static const char *const folders[] = { "lost+found", "System Volume Information",
                                           "$RECYCLE.BIN", "__MACOSX", NULL };
    return *name == '.' || is_among(name, folders);
}

static DIR *open_subfolder(DIR *folder, const char *name)
{
    const int fd = openat(dirfd(folder), name, O_RDONLY | O_DIRECTORY | O_CLOEXEC);
    DIR *subfolder = fd >= 0 ? fdopendir(fd) : NULL;
    if (fd >= 0 && !subfolder)
        close(fd);
    return subfolder;
}

static bool note_file(struct folder_walk *walk, const struct stat *file)
{
    const uint64_t changed = (uint64_t)file->st_ctim.tv_sec << 30 | (uint64_t)file->st_ctim.tv_nsec;
    walk->stamp += fnv1a_64(changed * 31 + (uint64_t)file->st_size, walk->name);
    return !walk->files || add_file(walk->files, walk->name);
}

/* Closes `top`. Returns false when out of memory. */
static bool walk_folder(struct folder_walk *walk, DIR *top)
{
    DIR *folders[MAX_FOLDER_DEPTH + 1] = { top };
    size_t starts[MAX_FOLDER_DEPTH + 1] = { 0 }; /* Where a file's own name goes in `name`. */
    bool whole = true;
    for (int depth = 0; depth >= 0;) {
        const struct dirent *entry = whole ? readdir(folders[depth]) : NULL;
        struct stat file;
        if (!entry) {
            closedir(folders[depth--]);
            continue;
        }
        if (is_hidden(entry->d_name) ||
            fstatat(dirfd(folders[depth]), entry->d_name, &file, 0) != 0)
            continue;
        const size_t length = strnlen(entry->d_name, NAME_MAX), end = starts[depth] + length;
        memcpy(walk->name + starts[depth], entry->d_name, length);
        walk->name[end] = '\0';
        if (S_ISREG(file.st_mode)) {
            whole = note_file(walk, &file);
        } else if (S_ISDIR(file.st_mode) && depth < MAX_FOLDER_DEPTH &&
                   (folders[depth + 1] = open_subfolder(folders[depth], entry->d_name))) {
            walk->name[end] = '/';
            starts[++depth] = end + 1;
        }
    }
    return whole;
}

uint64_t folder_listing_stamp(const char *folder)
{
    struct folder_walk walk = { 0 };
    DIR *entries = opendir(folder);
    if (entries)
        walk_folder(&walk, entries);
    return walk.stamp;
}

static bool is_named_as_blorb(const char *key)
{
    static const char *const blorbs[] = { ".blb", ".blorb", NULL };
    const char *dot = strrchr(key, '.');
    return dot && is_among(dot, blorbs);
}

/* A Blorb that is named after a story holds its pictures and sounds, so it is no broken story. */
static void find_companions(struct folder_listing *listing)
{
    for (size_t i = 0; i < listing->count; i++) {
        struct listed_file *blorb = &listing->files[i];
        if (!is_named_as_blorb(blorb->key))
            continue;
        const size_t length = (size_t)(strrchr(blorb->key, '.') - blorb->key) + 1;
        for (size_t j = 0; j < listing->count; j++) {
            const struct listed_file *story = &listing->files[j];
            if (story->role == ROLE_STORY && strncmp(story->key, blorb->key, length) == 0 &&
                !is_named_as_blorb(story->key))
                blorb->role = ROLE_DOCUMENT;
        }
    }
}

static int by_key(const void *first, const void *second)
{
    const struct listed_file *a = first, *b = second;
    return strverscmp(a->key, b->key);
}

bool folder_listing_read(struct folder_listing *listing, const char *folder, struct zm_error *err)
{
    *listing = (struct folder_listing){ .folder = folder };
    DIR *entries = opendir(folder);
    if (!entries)
        return fail_with_errno(err, folder);
    struct zm_buffer files = { 0 };
    struct folder_walk walk = { .files = &files };
    const bool whole = walk_folder(&walk, entries);

    listing->stamp = walk.stamp;
    listing->files = (struct listed_file *)files.bytes;
    listing->count = files.size / sizeof *listing->files;
    if (!whole)
        folder_listing_release(listing);
    if (listing->count > 0)
        qsort(listing->files, listing->count, sizeof *listing->files, by_key);
    find_companions(listing);
    return whole || zm_fail_no_memory(err);
}

void folder_listing_release(struct folder_listing *listing)
{
    for (size_t i = 0; i < listing->count; i++) {
        free(listing->files[i].name);
        free(listing->files[i].key);
    }
    free(listing->files);
    *listing = (struct folder_listing){ .folder = listing->folder };
}

static const struct listed_file *find_stem(const struct folder_listing *listing, const char *stem,
                                           enum file_role role)
{
    const size_t length = strlen(stem);
    for (size_t i = 0; i < listing->count; i++) {
        const struct listed_file *file = &listing->files[i];
        if (file->role == role && strncmp(file->key, stem, length) == 0 &&
            strrchr(file->key, '.') == file->key + length)
            return file;
    }
    return NULL;
}

static const struct listed_file *find_in_subfolders(const struct folder_listing *listing,
                                                    const char *key, enum file_role role)
{
    const size_t length = strlen(key);
    for (size_t i = 0; i < listing->count; i++) {
        const struct listed_file *file = &listing->files[i];
        const char *name = file->key + file->folder_length;
        if (*name == *key && strncmp(name, key, length) == 0 &&
            (!name[length] || (file->role == role && strrchr(name, '.') == name + length)))
            return file;
    }
    return NULL;
}

const struct listed_file *folder_listing_find(const struct folder_listing *listing,
                                              const char *name, enum file_role role)
{
    const struct listed_file wanted = { .key = clean_text_key(name) }, *file = NULL;
    if (wanted.key && listing->count > 0) {
        file = bsearch(&wanted, listing->files, listing->count, sizeof wanted, by_key);
        file = file ? file : find_stem(listing, wanted.key, role);
        file = file ? file : find_in_subfolders(listing, wanted.key, role);
    }
    free(wanted.key);
    return file;
}

const struct listed_file *folder_listing_picture_for(const struct folder_listing *listing,
                                                     const char *story)
{
    char *key = clean_text_key(story);
    if (!key)
        return NULL;
    const struct listed_file *file = find_stem(listing, key, ROLE_PICTURE);
    char *dot = strrchr(key, '.');
    if (!file && dot && !strchr(dot, '/')) {
        *dot = '\0';
        file = find_stem(listing, key, ROLE_PICTURE);
    }
    free(key);
    return file;
}

bool folder_listing_path(const struct folder_listing *listing, const struct listed_file *file,
                         struct path *path, struct zm_error *err)
{
    return path_format(path, err, "%s/%s", listing->folder, file->name);
}
