#include "tests/fuzz/target.h"

#include <fcntl.h>
#include <ftw.h>
#include <stdio.h>
#include <unicode/ustring.h>
#include <unistd.h>

#include "frontends/common/base/files.h"

struct zm_error last_error;

/* Fontconfig keeps offsets in place of pointers, so fonts that are still open look like leaks. */
/* NOLINTBEGIN(bugprone-reserved-identifier) */
__attribute__((visibility("default"))) const char *__lsan_default_suppressions(void);
const char *__lsan_default_suppressions(void)
{
    return "leak:libfontconfig.so";
}
/* NOLINTEND(bugprone-reserved-identifier) */

void unmet(const char *condition, const char *file, int line)
{
    fprintf(stderr, "%s:%d: not true: %s\nThe last error: %s\n", file, line, condition,
            last_error.message);
    abort();
}

void require_readable(const void *bytes, size_t size)
{
    const volatile uint8_t *view = bytes;
    if (size > 0)
        (void)view[0], (void)view[size - 1];
}

void require_utf8(const char *text)
{
    UErrorCode status = U_ZERO_ERROR;
    if (text)
        u_strFromUTF8(NULL, 0, NULL, text, -1, &status);
    require(status != U_INVALID_CHAR_FOUND);
}

static struct path folder;

static int remove_entry(const char *path, const struct stat *status, int kind, struct FTW *walk)
{
    (void)status, (void)kind, (void)walk;
    return remove(path);
}

static void remove_folder(void)
{
    nftw(folder.name, remove_entry, 4, FTW_DEPTH | FTW_PHYS);
}

static void make_folder(void)
{
    const char *parent = getenv("TMPDIR");
    require(
        path_format(&folder, &last_error, "%s/millipoint-fuzz-XXXXXX", parent ? parent : "/tmp"));
    require(mkdtemp(folder.name));
    atexit(remove_folder);
}

/* Some file systems flush a file that is emptied and written again, so it is cut afterwards. */
const char *scratch_file(const char *name, const void *bytes, size_t size)
{
    static struct path path;
    if (!folder.name[0])
        make_folder();
    require(path_format(&path, &last_error, "%s/%s", folder.name, name));
    const int file = open(path.name, O_WRONLY | O_CREAT | O_CLOEXEC, 0600);
    require(file >= 0 && write(file, bytes, size) == (ssize_t)size);
    require(ftruncate(file, (off_t)size) == 0 && close(file) == 0);
    return path.name;
}
