/* What a story or Blorb says about itself. */
#include "frontends/common/formats/known_titles.h"
#include "frontends/common/formats/story_metadata.h"
#include "tests/frontends/files/sample_files.h"

static struct zm_buffer file;
static struct story_metadata metadata;

static void release(void)
{
    story_metadata_free(&metadata);
    zm_buffer_free(&file);
}

static bool read_with(const char *id, const uint8_t *bytes, size_t size)
{
    release();
    file = make_blorb(id, bytes, size);
    return story_metadata_read(file.bytes, file.size, &metadata, &error);
}

static const struct {
    const char *serial, *brand, *ifid;
} ifids[] = {
    { "860509", "UUID://AB-12//", "ZCODE-8-860509" },
    { "040205", "UUID://AB-12//", "ZCODE-8-040205-00BA" },
    { "060503", "UUID://AB-12//", "AB-12" },
    { "060503", "UUID://AB 12//", "ZCODE-8-060503-00BA" },
    { "999999", "", "ZCODE-8-999999" },
    { "AS000C", "", "ZCODE-8-AS000C" },
    { "\0\0\0\0\0\0", "", "ZCODE-8-------" },
};

START_TEST(an_ifid_follows_the_treaty)
{
    uint8_t story[TINY_STORY_SIZE];
    make_story(story, ifids[_i].serial);
    memcpy(story + sizeof story - strlen(ifids[_i].brand), ifids[_i].brand,
           strlen(ifids[_i].brand));
    assert_done(story_metadata_read(story, sizeof story, &metadata, &error));
    ck_assert_str_eq(metadata.ifid, ifids[_i].ifid);
}
END_TEST

START_TEST(a_release_of_infocoms_has_its_title)
{
    uint8_t story[TINY_STORY_SIZE];
    make_story(story, "840726");
    ck_assert_ptr_null(known_title_find(story, sizeof story)); /* 8 is only the end of 88. */
    story[ZM_HEADER_RELEASE + 1] = 88;
    ck_assert_ptr_null(known_title_find(story, ZM_HEADER_SIZE - 1));
    ck_assert_str_eq(known_title_find(story, ZM_HEADER_SIZE)->title, "Zork I");
    assert_done(story_metadata_read(story, sizeof story, &metadata, &error));
    ck_assert_str_eq(metadata.title, "Zork I");
    ck_assert_str_eq(metadata.author, "Marc Blank and Dave Lebling");
    ck_assert_int_eq(metadata.year, 1980);
}
END_TEST

START_TEST(ifiction_gives_the_first_story)
{
    assert_done(read_with(
        "IFmd", BYTES("<ifindex xmlns='http://babel.ifarchive.org/protocol/iFiction/'><story>"
                      "<identification><ifid>ONE</ifid><ifid>TWO</ifid></identification>"
                      "<cover><description>A comma</description></cover>"
                      "<bibliographic><title>\n Caf&#233;\t&amp;&#x9B; Co </title>"
                      "<description>One\n  line. <br/> Two.<br/></description></bibliographic>"
                      "</story><story><bibliographic><author>Other</author></bibliographic></story>"
                      "</ifindex>\0")));
    ck_assert_str_eq(metadata.ifid, "ONE");
    ck_assert_str_eq(metadata.title, "Café & Co");
    ck_assert_str_eq(metadata.blurb, "One line.\nTwo.");
    ck_assert_ptr_null(metadata.author);
    ck_assert(metadata.has_cover && metadata.cover.width == 3 && metadata.cover.height == 2);
}
END_TEST

START_TEST(older_chunks_stand_in_for_ifiction)
{
    assert_done(read_with("SNam", BYTES("\0Z\0\xF6\0\n")));
    ck_assert_str_eq(metadata.title, "Zö");
    assert_done(read_with("SNam", BYTES("\xD8\x3D\xDC\x09\xDC\x09\0Z\xD8\x3D")));
    ck_assert_str_eq(metadata.title, "\U0001F409\uFFFDZ\uFFFD");
    assert_done(read_with("AUTH", BYTES("Anon")));
    ck_assert_str_eq(metadata.author, "Anon");
}
END_TEST

START_TEST(damaged_ifiction_leaves_the_rest)
{
    assert_refused(read_with("IFmd", BYTES("<ifindex>\n<story></ifindex>")), "line 2: mismatched");
    ck_assert_str_eq(metadata.ifid, "ZCODE-8-040205-00BA");
    ck_assert(metadata.has_cover);
    assert_refused(read_with("IFmd", BYTES("<!DOCTYPE a [<!ENTITY b 'c'>]><a>&b;</a>")), "own DTD");
}
END_TEST

START_TEST(the_index_gives_each_resource_and_the_size_of_pictures)
{
    struct blorb blorb;
    struct blorb_picture picture;
    file = make_blorb("RelN", BYTES("\1\2"));
    assert_done(blorb_open(file.bytes, file.size, &blorb, &error));
    const struct blorb_resource last = blorb_resource_at(&blorb, blorb.resource_count - 1);
    ck_assert_str_eq(last.usage, "Pict");
    ck_assert(last.number == 7 && iff_has_id(&last.chunk, "Rect"));
    ck_assert_int_eq(blorb_release(&blorb), 0x102);

    ck_assert(blorb_picture(&blorb, 2, &picture));
    ck_assert(picture.format == BLORB_JPEG && picture.width == 320 && picture.height == 200);
    ck_assert(blorb_picture(&blorb, 7, &picture));
    ck_assert(picture.format == BLORB_RECTANGLE && picture.width == 9 && picture.height == 0);
    ck_assert(!blorb_picture(&blorb, 3, &picture));
}
END_TEST

void add_blorb_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, release);
    tcase_add_loop_test(tests, an_ifid_follows_the_treaty, 0, COUNT(ifids));
    tcase_add_test(tests, a_release_of_infocoms_has_its_title);
    tcase_add_test(tests, ifiction_gives_the_first_story);
    tcase_add_test(tests, older_chunks_stand_in_for_ifiction);
    tcase_add_test(tests, damaged_ifiction_leaves_the_rest);
    tcase_add_test(tests, the_index_gives_each_resource_and_the_size_of_pictures);
}
