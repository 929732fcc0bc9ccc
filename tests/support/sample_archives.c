#include "tests/support/sample_archives.h"

#include <stdlib.h>
#include <zip.h>

#include "tests/support/support.h"

void write_zip_of(const char *path, const struct packed_file *files)
{
    zipFile zip = zipOpen(path, APPEND_STATUS_CREATE);
    ck_assert_ptr_nonnull(zip);
    for (; files->name; files++) {
        size_t size;
        char *contents = slurp(files->path, &size);
        ck_assert(
            !zipOpenNewFileInZip(zip, files->name, NULL, NULL, 0, NULL, 0, NULL, Z_DEFLATED, 1) &&
            !zipWriteInFileInZip(zip, contents, (unsigned)size) && !zipCloseFileInZip(zip));
        free(contents);
    }
    ck_assert_int_eq(zipClose(zip, NULL), ZIP_OK);
}

void append_gzip(const char *path, const char *contents_path)
{
    size_t size;
    char *contents = slurp(contents_path, &size);
    gzFile file = gzopen(path, "ab1");
    ck_assert(file && gzwrite(file, contents, (unsigned)size) == (int)size &&
              gzclose(file) == Z_OK);
    free(contents);
}
