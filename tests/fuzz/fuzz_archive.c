/* ZIP and gzip files, and the search in them for a story and its Blorb. */
#include "frontends/common/formats/story_archive.h"
#include "tests/fuzz/target.h"
#include "zmachine/story/story.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct archive *archive = NULL;
    if (!archive_recognise(bytes, size) ||
        !accepted((archive = archive_open(bytes, size, &last_error)) != NULL))
        return 0;
    for (size_t i = 0; i < archive_count(archive); i++)
        require_utf8(archive_name(archive, i));

    struct zm_buffer contents = { 0 }, blorb = { 0 };
    struct zm_story story;
    if (accepted(story_archive_unpack(archive, "a.zip", NULL, &contents, &blorb, &last_error)))
        require(zm_story_open(contents.bytes, contents.size, &story, &last_error));
    zm_buffer_free(&contents);
    zm_buffer_free(&blorb);
    archive_close(archive);
    return 0;
}
