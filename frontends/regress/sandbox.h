/* A private temporary folder, so that a story neither sees nor touches the saves of the user. */
#pragma once

#include "frontends/common/base/files.h"

struct sandbox {
    struct path folder;
    int origin; /* The working folder that it was made from. */
};

bool sandbox_create(struct sandbox *box, struct zm_error *err);

/* Goes back to the origin, and removes the folder with all that is in it. */
void sandbox_remove(struct sandbox *box);

/* Makes it this process's XDG_DATA_HOME. */
void sandbox_adopt(const struct sandbox *box);

/* These change the working folder. */
bool sandbox_enter(const struct sandbox *box, struct zm_error *err);
bool sandbox_leave(const struct sandbox *box, struct zm_error *err);
