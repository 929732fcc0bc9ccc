/* The map in words, as SVG and for Trizbort. */
#include "frontends/common/base/utf.h"
#include "frontends/common/map/map_export.h"
#include "frontends/common/map/map_words.h"
#include "tests/frontends/common/map/map_rig.h"

static const char *first_rooms_note(void *note, int room)
{
    return room == 0 ? note : NULL;
}

START_TEST(words_start_from_where_the_player_is)
{
    walk("Shed ! Hall ?n ?u e/w Maze#1 n Maze#1 * Maze#2 ! Hall d Maze#1");
    struct zm_buffer out = { 0 };
    map_words(&map, &(struct map_options){ .notes = { first_rooms_note, "Locked.\nTry later." } },
              &out);
    ck_assert_str_eq(utf8_string(&out),
                     "The map has 4 rooms. You are in Maze 1.\n"
                     "Maze 1: west to Hall; north to Maze 1; \"climb <it>\" to Maze 2.\n"
                     "Hall: east or down to Maze 1. Not yet taken: north, up.\n"
                     "Maze 2.\n"
                     "No way from here is known to these:\n"
                     "Shed. Note: Locked. Try later.\n");
    out.size = 0;
    map_words_room(&map, 1, &(struct map_options){ .hides_untaken = true }, &out);
    ck_assert_str_eq(utf8_string(&out), "Hall: east or down to Maze 1.");
    zm_buffer_free(&out);
}
END_TEST

START_TEST(trizbort_gets_rooms_and_docked_lines)
{
    walk("Hall n/w Den u/d Loft ! Hall e Pit");
    struct zm_buffer out = { 0 };
    map_export_trizbort(&map, "Home", &(struct map_options){ .notes = { first_rooms_note, "Key" } },
                        &out);
    const char *xml = utf8_string(&out);
    assert_contains(xml, "<room id=\"1\" name=\"Hall\" x=\"160\" y=\"384\" w=\"96\" h=\"64\" "
                         "description=\"Key\" />");
    assert_contains(xml, "<line id=\"5\">\n"
                         "\t\t\t<dock index=\"0\" id=\"1\" port=\"n\" />\n"
                         "\t\t\t<dock index=\"1\" id=\"2\" port=\"w\" />\n");
    assert_contains(xml, "<line id=\"6\" flow=\"oneWay\">\n"
                         "\t\t\t<dock index=\"0\" id=\"1\" port=\"e\" />\n"
                         "\t\t\t<dock index=\"1\" id=\"4\" port=\"w\" />\n");
    assert_contains(xml, "<line id=\"7\" startText=\"up\" endText=\"down\">");
    assert_lacks(xml, "<line id=\"8\"");
    zm_buffer_free(&out);
}
END_TEST

START_TEST(exported_text_stays_text)
{
    walk("<b>&\"\x01\xFF\xEF\xBF\xBF * Café");
    struct zm_buffer out = { 0 };
    const struct map_options options = { .notes = { first_rooms_note, "<script>\x1B" } };
    (_i ? map_export_svg : map_export_trizbort)(&map, "<i>", &options, &out);
    const char *xml = utf8_string(&out);
    static const char *const absent[] = { "<b>",  "<i>",  "<it>", "<script",
                                          "\x01", "\x1B", "\xFF", "\xEF\xBF\xBF" };
    for (size_t i = 0; i < COUNT(absent); i++)
        assert_lacks(xml, absent[i]);
    assert_contains(xml, "&#60;b&#62;&#38;&#34;");
    assert_contains(xml, "&#60;script&#62;");
    assert_contains(xml, "Café");
    zm_buffer_free(&out);
}
END_TEST

START_TEST(svg_has_every_level)
{
    walk("Hall e Den e Study e Kitchen d Cellar s B s C s D e E e F e G e H");
    struct zm_buffer out = { 0 };
    map_export_svg(&map, "Home", NULL, &out);
    assert_contains(utf8_string(&out), ">Level 0: Hall<");
    assert_contains(utf8_string(&out), ">Level -1: Cellar<");
    assert_contains(utf8_string(&out), "class=\"here\"/><title>H</title>");
    zm_buffer_free(&out);
}
END_TEST

START_TEST(an_empty_map_is_a_whole_file)
{
    struct zm_buffer out = { 0 };
    (_i ? map_export_svg : map_export_trizbort)(&map, "Void", NULL, &out);
    assert_contains(utf8_string(&out), _i ? "</svg>\n" : "<map>\n\t</map>\n</trizbort>\n");
    zm_buffer_free(&out);
}
END_TEST

void add_map_text_tests(TCase *tests)
{
    tcase_add_test(tests, words_start_from_where_the_player_is);
    tcase_add_test(tests, trizbort_gets_rooms_and_docked_lines);
    tcase_add_loop_test(tests, exported_text_stays_text, 0, 2);
    tcase_add_test(tests, svg_has_every_level);
    tcase_add_loop_test(tests, an_empty_map_is_a_whole_file, 0, 2);
}
