/* The ordinary files of a folder and its subfolders, in the order that a person would sort them. */
#pragma once

#include "frontends/common/base/files.h"

enum file_role {
    ROLE_STORY, /* Or anything else that its name does not explain. */
    ROLE_PICTURE,
    ROLE_CATALOGUE,
    ROLE_DOCUMENT,
};

struct listed_file {
    char *name, *key; /* From the top folder, as "poems/tides.z5". The key is clean_text_key()'s. */
    size_t folder_length; /* Of the key, up to the name of the file itself. */
    enum file_role role;  /* A guess from the name. */
};

struct folder_listing {
    const char *folder; /* Borrowed. */
    struct listed_file *files;
    size_t count;
    uint64_t stamp; /* It changes when a file comes, goes or is written to. */
};

/* Leaves out hidden files, and folders more than two deep. After a failure the listing is empty. */
bool folder_listing_read(struct folder_listing *listing, const char *folder, struct zm_error *err);
void folder_listing_release(struct folder_listing *listing);

/* What folder_listing_read() would make the stamp now. */
uint64_t folder_listing_stamp(const char *folder);

/* The file of that name in any case, or else one in `role` that has an extension added. The name
 * may leave out a subfolder. Returns NULL if there is none. */
const struct listed_file *folder_listing_find(const struct folder_listing *listing,
                                              const char *name, enum file_role role);

/* The picture that is named after a story, or NULL. */
const struct listed_file *folder_listing_picture_for(const struct folder_listing *listing,
                                                     const char *story);

bool folder_listing_path(const struct folder_listing *listing, const struct listed_file *file,
                         struct path *path, struct zm_error *err);
