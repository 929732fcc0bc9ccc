/* Tab completion of a file's name. */
#pragma once

#include "frontends/common/session/saving/save_list.h"

/* Set `typed`, and empty `offered`. Each call then gives the next name in order. */
struct file_completion {
    struct path typed, offered;
};

/* A name with a slash is looked for where it says, and one without in `folders`. The working folder
 * has its subfolders offered in any case. Returns the number of choices. After the last of them,
 * `offered` is empty. */
int file_completion_next(struct file_completion *completion, const struct save_folders *folders,
                         bool only_saves);
