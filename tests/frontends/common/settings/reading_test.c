/* What config.ini means. */
#include <stdlib.h>
#include <string.h>

#include "frontends/common/settings/settings.h"
#include "tests/frontends/common/settings/test_config.h"

static struct settings settings;
static const struct preferences *const chosen = &settings.chosen;

static void load(const char *player, const char *path, uint16_t release)
{
    const struct story_file file = {
        .path = path,
        .story = { .release = release, .serial = "840726", .checksum = 0xA129 },
    };
    settings_load(&settings, player, &file);
}

static void load_fixture(const char *player, const char *path, uint16_t release)
{
    char *text = slurp(SOURCE_DIR "/tests/fixtures/config-1.ini", NULL);
    configure(text);
    free(text);
    load(player, path, release);
    ck_assert_int_eq(settings.warning_count, 0);
}

static void assert_warning(int index, const char *part)
{
    ck_assert_int_lt(index, settings.warning_count);
    const char *warning = (const char *)settings.warnings.bytes;
    while (index-- > 0)
        warning += strlen(warning) + 1;
    assert_contains(warning, part);
}

START_TEST(the_first_releases_file_still_reads)
{
    load_fixture(_i ? "framebuffer" : "terminal", "other.z5", 1);
    const struct theme theme = look_theme(&chosen->look);
    ck_assert_str_eq(theme.name, "sepia");
    ck_assert_uint_eq(theme.ink, 0x102030);
    ck_assert_uint_eq(theme.paper, 0xFFEEDD);
    ck_assert_str_eq(chosen->look.font, "Charis SIL");
    ck_assert_int_eq(chosen->look.margin, 24);
    ck_assert_int_eq(chosen->look.line_length, _i ? 60 : 70);
    ck_assert_int_eq(chosen->mouse, _i ? CHOICE_AUTO : CHOICE_NO);
    ck_assert_int_eq(chosen->interpreter, 0);
}
END_TEST

START_TEST(a_story_is_known_by_its_name_and_better_by_its_header)
{
    load_fixture("terminal", "games/MA\u0308RCHEN.Z5", _i ? 88 : 1);
    ck_assert_int_eq(chosen->interpreter, _i ? 4 : 2);
    ck_assert_uint_eq(look_theme(&chosen->look).paper, 0x17191C);
}
END_TEST

START_TEST(the_command_line_wins)
{
    struct zm_error err;
    ck_assert(settings_assign(&settings, SCOPE_COMMAND_LINE, 0, "theme", "light", &err));
    load_fixture("terminal", "Märchen.z5", 88);
    ck_assert_uint_eq(look_theme(&chosen->look).paper, 0xFCFBF7);
    ck_assert(!settings_withdraw(&settings, "theme", "no good"));
}
END_TEST

START_TEST(it_reads_as_people_type_it)
{
    configure("\xEF\xBB\xBF[ Zork1 ]\r  Text_Color: '#ABC' ; pale\r\tTHEME=Dark # night\r\n"
              "font = Caf\xE9");
    load("terminal", "zork1.z3", 1);
    ck_assert_int_eq(settings.warning_count, 0);
    ck_assert_str_eq(chosen->look.theme->name, "dark");
    ck_assert_uint_eq(look_theme(&chosen->look).ink, 0xAABBCC);
    ck_assert_str_eq(chosen->look.font, "Café");
}
END_TEST

START_TEST(each_mistake_gets_its_line_and_the_rest_holds)
{
    configure("dpi = 90\ncolour = red\n\ndpi = lots\nwhat\n[other]\nmouse = 2\n[demo\ndpi = 50\n");
    load("terminal", "demo", 1);
    assert_warning(0, "config.ini:2: 'colour' is not a setting");
    assert_warning(1, "config.ini:4: dpi takes");
    assert_warning(2, "config.ini:5: expected");
    assert_warning(3, "config.ini:7: mouse takes");
    assert_warning(4, "config.ini:8: this section");
    ck_assert_int_eq(chosen->look.dpi, 90);
}
END_TEST

START_TEST(a_matrix_a_volume_and_opening_hours_are_checked)
{
    configure(
        "touch-matrix = 0, -1.5, 1  1 0 0\nvolume = 0\nopening-hours = Mo 9-12; Tu 9-17\n"
        "touch-matrix = 1 0 0 0 1\ntouch-matrix = 1 0 0 0 1 0 0\ntouch-matrix = 1,5 0 0 0 1 0\n"
        "touch-matrix = nan 0 0 0 1 0\ntouch-matrix = 1 1 0 1 1 0\nvolume = 101\n"
        "opening-hours = 9-17, Montag 9-12\n");
    load("framebuffer", "demo", 1);
    for (int i = 0; i < 4; i++)
        assert_warning(i, "touch-matrix takes six numbers");
    assert_warning(4, "would put every touch in a line");
    assert_warning(5, "config.ini:9: volume takes");
    assert_warning(6, "went wrong at 'Montag 9-12'");
    ck_assert(chosen->touch_matrix.given);
    ck_assert_float_eq(chosen->touch_matrix.terms[1], -1.5F);
    ck_assert_int_eq(settings_volume(chosen), 0);
    ck_assert_str_eq(chosen->kiosk.opening_hours, "Mo 9-12; Tu 9-17");
}
END_TEST

START_TEST(a_withdrawn_value_uncovers_the_one_before)
{
    configure("font = Good\n[demo]\nfont = Gone\n");
    load("framebuffer", "demo", 1);
    ck_assert(settings_withdraw(&settings, "font", "no such font"));
    assert_warning(0, "config.ini:3: no such font");
    ck_assert_str_eq(chosen->look.font, "Good");
}
END_TEST

START_TEST(one_colour_gets_a_legible_partner)
{
    configure(_i ? "background-colour = black" : "text-colour = white");
    load("framebuffer", "demo", 1);
    ck_assert(!look_theme(&chosen->look).light);
}
END_TEST

static void release(void)
{
    settings_release(&settings);
}

START_TEST(a_misspelt_section_is_questioned_but_another_storys_is_not)
{
    configure("[termnal]\n[Genreal]\n[frame buffer]\n[milliPoins]\n[settings]\n"
              "[framebuffer]\n[terminus]\n[terminal.z5]\n[generals]\n[]\n");
    load("terminal", "generals.z5", 1);
    ck_assert_int_eq(settings.warning_count, 5);
    assert_warning(0, ":1: [termnal] is skipped: write [terminal]");
    assert_warning(4, ":5: [settings] is skipped: write [general]");
}
END_TEST

START_TEST(a_slip_in_this_storys_name_is_questioned_but_a_sequel_or_a_neighbour_is_not)
{
    configure("[Zrok1]\n[zork1.z4]\n[zork "
              "1]\n[kisok]\n[zork2]\n[zork]\n[zork12]\n[zork1.z5]\n[pork1]\n[kiosk]\n");
    spill_text("pork1.z8", "");
    load("terminal", "zork1.z3", 1);
    ck_assert_int_eq(settings.warning_count, 3);
    assert_warning(0, ":1: [Zrok1] is skipped: write [zork1]");
    assert_warning(1, ":3: [zork 1] is skipped: write [zork1]");
    assert_warning(2, ":4: [kisok] is skipped: write [kiosk]");
}
END_TEST

void add_reading_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, NULL, release);
    tcase_add_loop_test(tests, the_first_releases_file_still_reads, 0, 2);
    tcase_add_loop_test(tests, a_story_is_known_by_its_name_and_better_by_its_header, 0, 2);
    tcase_add_test(tests, the_command_line_wins);
    tcase_add_test(tests,
                   a_slip_in_this_storys_name_is_questioned_but_a_sequel_or_a_neighbour_is_not);
    tcase_add_test(tests, it_reads_as_people_type_it);
    tcase_add_test(tests, each_mistake_gets_its_line_and_the_rest_holds);
    tcase_add_test(tests, a_matrix_a_volume_and_opening_hours_are_checked);
    tcase_add_test(tests, a_withdrawn_value_uncovers_the_one_before);
    tcase_add_loop_test(tests, one_colour_gets_a_legible_partner, 0, 2);
    tcase_add_test(tests, a_misspelt_section_is_questioned_but_another_storys_is_not);
}
