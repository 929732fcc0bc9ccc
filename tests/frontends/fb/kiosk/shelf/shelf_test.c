#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/frontends/fb/kiosk/shelf/shelf_folder.h"

START_TEST(an_empty_folder_offers_the_demo)
{
    struct shelf *shelf = open_shelf();
    ck_assert(shelf_is_bare(shelf) && shelf_count(shelf) == 1);
    ck_assert_ptr_null(shelf_story(shelf, 0)->path);
    ck_assert_str_eq(titles(shelf), "Missing the Point");
    shelf_close(shelf);
    assert_refused(shelf_open("absent", &error), "absent: No such file");
}
END_TEST

START_TEST(stories_go_by_any_name_in_natural_order)
{
    const char *names[] = { "part10.z5", "PART2.DAT", "a_lost-key", "odd.txt", "z\xFF.z5", ".hid" };
    for (size_t i = 0; i < COUNT(names); i++)
        put_story(names[i]);
    struct shelf *shelf = open_shelf();
    ck_assert_str_eq(titles(shelf), "A Lost Key|Odd|PART2|Part10|Z?");
    ck_assert_str_eq(shelf_story(shelf, 2)->path, "./PART2.DAT");
    shelf_close(shelf);
}
END_TEST

START_TEST(what_is_broken_is_logged_and_what_is_no_story_is_not)
{
    put_story("good.z5");
    put_story("cut.z5");
    ck_assert(truncate("cut.z5", 20) == 0 && mkfifo("pipe.z5", 0600) == 0);
    ck_assert(mkdir("folder", 0700) == 0 && symlink("nowhere", "link.z5") == 0);
    spill_text("notes.txt", "Dust on Mondays.");
    struct shelf *shelf = open_shelf();
    ck_assert_uint_eq(shelf_count(shelf), 1);
    ck_assert_str_eq(titles(shelf), "Good");
    assert_contains(logged(), "cut.z5: not a story file, or cut short");
    assert_lacks(logged(), "notes");
    shelf_close(shelf);
}
END_TEST

START_TEST(a_blorb_describes_itself_unless_the_catalogue_does)
{
    put_buffer("b.zblorb", make_blorb("IFmd", BYTES("<ifindex><story><bibliographic>"
                                                    "<title>Tides</title><author>Anon</author>"
                                                    "<description>Wet.</description>"
                                                    "</bibliographic></story></ifindex>")));
    spill_text("catalogue.csv", "file,title,blurb\nb.zblorb,,Dry.\n");
    struct shelf *shelf = open_shelf();
    ck_assert_str_eq(titles(shelf), "Tides");
    ck_assert_str_eq(shelf_story(shelf, 0)->author, "Anon");
    ck_assert_str_eq(shelf_story(shelf, 0)->blurb, "Dry.");
    shelf_close(shelf);
}
END_TEST

START_TEST(a_file_is_not_read_until_its_turn)
{
    for (int i = 0; i < 30; i++) {
        char name[16];
        snprintf(name, sizeof name, "%d.z5", i);
        put_story(name);
    }
    spill_text("last.z5", "broken");
    struct shelf *shelf = open_shelf();
    const struct shelf_story *first = shelf_story(shelf, 0);
    ck_assert_uint_eq(shelf_count(shelf), 31);
    ck_assert_str_eq(logged(), "");
    ck_assert(!shelf_refresh(shelf));
    ck_assert(shelf_refresh(shelf));
    ck_assert_uint_eq(shelf_count(shelf), 30);
    ck_assert_ptr_eq(shelf_story(shelf, 0), first);
    shelf_close(shelf);
}
END_TEST

START_TEST(stories_come_and_go_once_the_folder_is_still)
{
    struct shelf *shelf = open_shelf();
    ck_assert(!shelf_refresh(shelf));
    spill_text("new.z5", "\5 half copied");
    ck_assert(!shelf_refresh(shelf));
    put_story("new.z5");
    ck_assert(!shelf_refresh(shelf));
    ck_assert(shelf_refresh(shelf));
    ck_assert_str_eq(titles(shelf), "New");
    ck_assert(!shelf_refresh(shelf));

    unlink("new.z5");
    ck_assert(!shelf_refresh(shelf));
    ck_assert(shelf_refresh(shelf) && shelf_is_bare(shelf));
    ck_assert_str_eq(logged(), "");
    shelf_close(shelf);
}
END_TEST

static const char *items(struct shelf *shelf, size_t section)
{
    static char all[256];
    all[0] = '\0';
    for (size_t i = 0; i < shelf_item_count(shelf, section); i++) {
        const struct shelf_item item = shelf_item(shelf, section, i);
        snprintf(all + strlen(all), sizeof all - strlen(all), item.section ? "[%s]" : "%s|",
                 item.section ? shelf_section_name(shelf, item.section)
                              : shelf_story(shelf, item.story)->title);
    }
    return all;
}

START_TEST(subfolders_and_the_catalogue_make_sections)
{
    const char *folders[] = { "Sea", "Sea/deep", "Sea/deep/deeper", "art", "lost+found", "Air" };
    const char *names[] = { "a.z5",
                            "b.z5",
                            "c.z5",
                            "Sea/d.z5",
                            "Sea/deep/e.z5",
                            "Sea/deep/deeper/f.z5",
                            "lost+found/g.z5",
                            "Air/h.z5" };
    for (size_t i = 0; i < COUNT(folders); i++)
        ck_assert_int_eq(mkdir(folders[i], 0700), 0);
    for (size_t i = 0; i < COUNT(names); i++)
        put_story(names[i]);
    put_buffer("art/d.png", make_png(64, 64, 0xFF00FF00));
    spill_text("catalogue.csv",
               "file,Section,start_here,cover\nSea/d.z5,,,d\nb,sea ,\ne,,Yes\nc,,x\n");
    struct shelf *shelf = open_shelf();
    ck_assert_str_eq(items(shelf, 0), "C|E|[Sea][Air]A|");
    ck_assert_str_eq(items(shelf, 1), "E|D|B|");
    ck_assert_str_eq(titles(shelf), "C|A|E|D|B|H");
    ck_assert_int_eq(shelf_cover_shape(shelf, 3).source, COVER_KEEPERS);
    ck_assert(shelf_cover_shape(shelf, 3).aspect == 1 &&
              shelf_cover_shape(shelf, 0).aspect == 0.75);
    ck_assert_str_eq(logged(), "");

    unlink("Air/h.z5");
    ck_assert(!shelf_refresh(shelf));
    ck_assert(shelf_refresh(shelf));
    ck_assert_str_eq(items(shelf, 0), "C|E|[Sea]A|");
    shelf_close(shelf);
}
END_TEST

START_TEST(a_section_is_shown_without_reading_those_before_it)
{
    for (int i = 0; i < 30; i++) {
        char name[16];
        snprintf(name, sizeof name, "%d.z5", i);
        put_story(name);
    }
    spill_text("last.z5", "broken");
    ck_assert_int_eq(mkdir("more", 0700), 0);
    put_story("more/tale.z5");
    struct shelf *shelf = open_shelf();
    ck_assert_str_eq(items(shelf, 1), "Tale|");
    ck_assert_uint_eq(shelf_broken_count(shelf), 0);
    titles(shelf);
    ck_assert_uint_eq(shelf_broken_count(shelf), 1);
    shelf_close(shelf);
}
END_TEST

START_TEST(a_language_is_the_catalogues_or_else_the_blorbs)
{
    static const char *const cases[][2] = {
        { "", "fr" },        { "de-AT", "de" },   { "deu", "de" },
        { "german ", "de" }, { "Русский", "ru" }, { "Elvish", "fr" },
    };
    char sheet[64];
    put_buffer("b.zblorb",
               make_blorb("IFmd", BYTES("<ifindex><story><bibliographic><language>fr-CA</language>"
                                        "</bibliographic></story></ifindex>")));
    snprintf(sheet, sizeof sheet, "file,language\nb,%s\n", cases[_i][0]);
    spill_text("catalogue.csv", sheet);
    struct shelf *shelf = open_shelf();
    ck_assert_str_eq(shelf_story(shelf, 0)->language, cases[_i][1]);
    ck_assert_int_eq(strstr(logged(), "is not a language") != NULL, _i == 5);
    shelf_close(shelf);
}
END_TEST

void add_shelf_tests(TCase *tests)
{
    tcase_add_test(tests, an_empty_folder_offers_the_demo);
    tcase_add_test(tests, stories_go_by_any_name_in_natural_order);
    tcase_add_test(tests, what_is_broken_is_logged_and_what_is_no_story_is_not);
    tcase_add_test(tests, a_blorb_describes_itself_unless_the_catalogue_does);
    tcase_add_test(tests, subfolders_and_the_catalogue_make_sections);
    tcase_add_test(tests, a_section_is_shown_without_reading_those_before_it);
    tcase_add_loop_test(tests, a_language_is_the_catalogues_or_else_the_blorbs, 0, 6);
    tcase_add_test(tests, a_file_is_not_read_until_its_turn);
    tcase_add_test(tests, stories_come_and_go_once_the_folder_is_still);
}
