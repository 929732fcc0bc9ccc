/* Takes the place of archive.c in a build without minizip. No file is then taken for an archive, so
 * zm_story_open() tells the player to unpack it. */
#include "frontends/common/formats/archive.h"

/* ./dev lint compiles every file, and must find each function only once. */
#ifndef HAVE_ARCHIVES
bool archive_recognise(const uint8_t *bytes, size_t size)
{
    (void)bytes, (void)size;
    return false;
}

struct archive *archive_open(const uint8_t *bytes, size_t size, struct zm_error *err)
{
    (void)bytes, (void)size;
    zm_set_error(err, "this build cannot read archives");
    return NULL;
}

void archive_close(struct archive *archive)
{
    (void)archive;
}

size_t archive_count(const struct archive *archive)
{
    (void)archive;
    return 0;
}

const char *archive_name(const struct archive *archive, size_t member)
{
    (void)archive, (void)member;
    return "";
}

bool archive_read(struct archive *archive, size_t member, size_t most, struct zm_buffer *contents,
                  struct zm_error *err)
{
    (void)archive, (void)member, (void)most, (void)contents;
    return zm_fail(err, "this build cannot read archives");
}
#endif
