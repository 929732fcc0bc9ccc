#include "frontends/regress/sandbox.h"

#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <stdlib.h>
#include <unistd.h>

/* The working folder may be one that can be entered but not read. POSIX opens such a folder with
 * O_SEARCH, which glibc lacks and calls O_PATH. */
#if defined O_SEARCH
#define OPEN_TO_ENTER O_SEARCH
#elif defined O_PATH
#define OPEN_TO_ENTER O_PATH
#else
#define OPEN_TO_ENTER O_RDONLY
#endif

enum { MAX_OPEN_FOLDERS = 8 };

bool sandbox_create(struct sandbox *box, struct zm_error *err)
{
    const char *base = getenv("TMPDIR");
    base = base && base[0] == '/' ? base : "/tmp";
    if (!path_format(&box->folder, err, "%s/millipoint-test-XXXXXX", base))
        return false;
    box->origin = open(".", OPEN_TO_ENTER | O_CLOEXEC);
    if (box->origin < 0)
        return fail_with_errno(err, "the working folder");
    if (mkdtemp(box->folder.name))
        return true;
    file_set_errno_message(err, base);
    close(box->origin);
    return false;
}

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    remove(path);
    return 0;
}

void sandbox_remove(struct sandbox *box)
{
    sandbox_leave(box, ZM_IGNORE_ERROR);
    close(box->origin);
    nftw(box->folder.name, remove_entry, MAX_OPEN_FOLDERS, FTW_DEPTH | FTW_PHYS);
}

void sandbox_adopt(const struct sandbox *box)
{
    setenv("XDG_DATA_HOME", box->folder.name, 1);
}

bool sandbox_enter(const struct sandbox *box, struct zm_error *err)
{
    return chdir(box->folder.name) == 0 || fail_with_errno(err, box->folder.name);
}

bool sandbox_leave(const struct sandbox *box, struct zm_error *err)
{
    return fchdir(box->origin) == 0 || fail_with_errno(err, "the working folder");
}
