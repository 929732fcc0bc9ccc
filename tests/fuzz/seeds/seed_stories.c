/* Seeds for the story target: stories, Blorbs, and resources by themselves. */
#include "tests/frontends/common/sound/sound_blorb.h"
#include "tests/frontends/fb/render/picture_blorb.h"
#include "tests/frontends/files/sample_files.h"
#include "tests/fuzz/seeds/seeds.h"
#include "tests/support/sample_archives.h"
#include "zmachine/bytes.h"
#include "zmachine/story/blorb.h"

enum { CHUNK_HEADER = 8, LARGEST_RESOURCE = 8192 };

#define RECORD                                                                               \
    "<?xml version='1.0' encoding='UTF-8'?><ifindex><story><identification><ifid>ONE</ifid>" \
    "</identification><bibliographic><title> Caf&#233; </title><author>A</author>"           \
    "<headline>B</headline><description>One<br/>Two</description></bibliographic></story>"   \
    "</ifindex>"

static void sow_blorb(struct zm_buffer blorb)
{
    sow_numbered("story", &blorb);
}

/* The index's last entry is made to name the last chunk. */
static void sow_blorb_with_sound(const struct iff_chunk *sound)
{
    enum { LAST_ENTRY = 24 + 3 * 12 };
    struct zm_buffer blorb = make_blorb((const char *)sound->id, sound->data, sound->size);
    write_be32(blorb.bytes + LAST_ENTRY, read_be32((const uint8_t *)"Snd "));
    write_be32(blorb.bytes + LAST_ENTRY + 8, blorb.size - CHUNK_HEADER - (sound->size + 1) / 2 * 2);
    sow_blorb(blorb);
}

static void sow_resources(const char *path)
{
    size_t size;
    struct blorb blorb;
    char *file = slurp(path, &size);
    assert_done(blorb_open((const uint8_t *)file, size, &blorb, &error));
    for (size_t i = 0; i < blorb.resource_count; i++) {
        const struct blorb_resource resource = blorb_resource_at(&blorb, i);
        if (resource.chunk.size > LARGEST_RESOURCE)
            continue;
        struct zm_buffer alone = { 0 };
        zm_buffer_append(&alone, resource.chunk.id, CHUNK_HEADER + resource.chunk.size);
        sow_numbered("story", &alone);
        if (strcmp(resource.usage, "Snd ") == 0)
            sow_blorb_with_sound(&resource.chunk);
    }
    free(file);
}

void sow_stories(void)
{
    uint8_t story[TINY_STORY_SIZE];
    make_story(story, "040205");
    sow("story/tiny", story, sizeof story);
    sow_copy("story/status", STORY("session/status.z3"));
    sow("story/record", BYTES("IFmd...." RECORD));
    sow_blorb(make_blorb("IFmd", BYTES(RECORD)));
    sow_blorb(make_blorb("SNam", BYTES("\0Z\0\xF6")));
    sow_blorb(make_blorb("AUTH", BYTES("Anon")));
    sow_blorb(make_blorb("RelN", BYTES("\1\2")));
    sow_blorb(make_blorb("Loop", BYTES("\0\0\0\1\0\0\0\0")));

    spill("tiny", story, sizeof story);
    append_gzip("tiny.gz", "tiny");
    write_zip("one.zip", { "a/T.DAT", "tiny" }, { "t.blb", "tiny.gz" });
    write_zip("two.zip", { "t.z5", "tiny" }, { "caf\x82.z5", "tiny" });
    sow_copy("archive/gzip", "tiny.gz");
    sow_copy("archive/one", "one.zip");
    sow_copy("archive/two", "two.zip");

    write_album("pictures.blb", 0);
    make_album(5);
    sow_copy("story/pictures", "pictures.blb");
    sow_copy("pictures.blb", "pictures.blb");
    sow_copy("sounds.blb", "album.zblorb");
    sow_resources("pictures.blb");
    sow_resources("album.zblorb");
}
