/* The languages of the interface, a keeper's own, and the keyboard of each story's. */
#include <stdio.h>
#include <stdlib.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/translation.h"
#include "frontends/fb/kiosk/language_form.h"
#include "frontends/fb/kiosk/onscreen_keyboard.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"
#include "tests/frontends/fb/kiosk/sight_test.h"

#define KEEPERS_FOLDER ".config/millipoint/po/"

static void keep(const char *path, const char *text)
{
    ck_assert(file_make_parent_folders(path, ZM_IGNORE_ERROR));
    spill_text(path, text);
}

static void assert_logged(const char *part)
{
    char *log = slurp("log", NULL);
    assert_contains(log, part);
    free(log);
}

/* The template has each msgid on one line. */
static void unquote(char *text)
{
    *strrchr(text, '"') = '\0';
    for (const char *from = text; (*text = *from); text++, from++)
        if (*from == '\\')
            *text = (char)(*++from == 'n' ? '\n' : *from);
}

START_TEST(each_shipped_language_has_every_string_of_the_template)
{
    rig.preferences.kiosk.language = language_form_shipped[_i].code;
    rig_open("stories", SEVEN_INCH);
    char *template = slurp(SOURCE_DIR "/po/millipoint.pot", NULL), *rest = NULL;
    int count = 0;
    for (char *line = strtok_r(template, "\n", &rest); line; line = strtok_r(NULL, "\n", &rest)) {
        if (strncmp(line, "msgid ", strlen("msgid ")) != 0)
            continue;
        char *english = strchr(line, '"') + 1;
        unquote(english);
        ck_assert_msg(!*english || tr(english) != english, "%s.po lacks \"%s\"",
                      language_form_shipped[_i].code, english);
        count++;
    }
    ck_assert_int_gt(count, 100);
    free(template);
}
END_TEST

static void tap_and_check(const char *english)
{
    tap(tr(english));
    assert_nothing_clipped(english);
}

START_TEST(each_shipped_language_fits_a_small_panel_at_the_largest_size)
{
    rig.preferences.kiosk.language = language_form_shipped[_i / 2].code;
    rig.preferences.kiosk.keyboard = CHOICE_YES;
    shelve(COTTAGE, "cottage.z5");
    rig_open("stories", _i % 2 ? (struct panel_size){ 480, 800, 86, 154 } : SEVEN_INCH);
    give((struct event){ EVENT_ZOOM, .amount = MAX_ZOOM });
    assert_nothing_clipped("attract");
    tap_and_check("Touch to begin");
    tap_cover(0);
    assert_nothing_clipped("story");
    tap_and_check("Play");
    read_on();
    tap_and_check("Hide keys");
    press(PRESS_F12);
    assert_nothing_clipped("PIN");
    type("2468\n");
    assert_nothing_clipped("keeper");
    tap_and_check("Counts");
    tap_and_check("By story");
    tap_and_check("Back");
    tap_and_check("Calibrate touch");
}
END_TEST

START_TEST(a_visitors_language_lasts_until_they_have_gone)
{
    rig.preferences.kiosk.language = "de_AT.UTF-8";
    rig.preferences.kiosk.languages = "ru, xx en";
    rig_open("stories", SEVEN_INCH);
    assert_logged("languages: there is no xx.po");
    tap("Zum Starten berühren");
    tap("Deutsch");
    assert_screen("languages");
    ck_assert(shows("Sprache") && shows("English") && !shows("Français"));
    tap("Русский");
    ck_assert(shows("Выберите историю"));
    wait_seconds(181);
    ck_assert(shows("Zum Starten berühren"));
}
END_TEST

START_TEST(a_keeper_adds_a_language_and_overrules_another)
{
    keep(KEEPERS_FOLDER "de.po", "msgid \"Play\"\nmsgstr \"Los\"\n");
    keep(KEEPERS_FOLDER "sv.po",
         "\xEF\xBB\xBF# From Windows\r\nmsgid \"\"\r\nmsgstr \"Language: sv\\n\"\r\n"
         "msgid \"\"\r\n\"Touch to \"\r\n\"begin\"\r\nmsgstr \"\\\"Börja\\\"\"\r\n"
         "#, c-format, fuzzy\nmsgid \"Play\"\nmsgstr \"Pjäs\"\n"
         "msgid \"Menu\"\nmsgstr \"\"\n"
         "msgctxt \"verb\"\nmsgid \"Back\"\nmsgstr \"Backa\"\n"
         "msgid \"a\"\nmsgid_plural \"as\"\nmsgstr[0] \"b\"\nmsgstr[1] \"bs\"\n"
         "#, fuzzy\n#~ msgid \"Old\"\n#~ msgstr \"Gammal\"\n"
         "msgid \"Level %d of %d\"\nmsgstr \"%d%% av %d\"");
    rig_open("stories", SEVEN_INCH);
    tap("Touch to begin");
    tap("English");
    tap("Svenska");
    ck_assert_str_eq(tr("Touch to begin"), "\"Börja\"");
    ck_assert_str_eq(tr("Level %d of %d"), "%d%% av %d");
    static const char *const untranslated[] = { "Play", "Menu", "Back", "a", "Old", "" };
    for (size_t i = 0; i < COUNT(untranslated); i++)
        ck_assert_ptr_eq(tr(untranslated[i]), untranslated[i]);
    translation_choose(translation_find("de"));
    ck_assert_str_eq(tr("Play"), "Los");
    ck_assert_str_eq(tr("Menu"), "Menü");
}
END_TEST

static const char *const wrong_conversions[] = {
    "%d", "%d %s", "%d %d %n", "%2$d %1$d", "%d %ld", "%d %*d", "%d %999999d", "%d %d %",
};

START_TEST(an_entry_with_other_conversions_is_logged_and_left_out)
{
    char text[128];
    snprintf(text, sizeof text,
             "msgid \"Play\"\nmsgstr \"Los\"\nmsgid \"Level %%d of %%d\"\nmsgstr \"%s\"\n",
             wrong_conversions[_i]);
    keep(KEEPERS_FOLDER "de.po", text);
    rig.preferences.kiosk.language = "de";
    rig_open("stories", SEVEN_INCH);
    assert_logged("po/de.po:3: this entry is left out");
    ck_assert_str_eq(tr("Level %d of %d"), "Ebene %d von %d");
    ck_assert_str_eq(tr("Play"), "Los");
}
END_TEST

static const struct {
    const char *text, *complaint;
} damaged[] = {
    { "", "sv.po: the file is empty" },
    { "<html>", "sv.po:1: expected msgid or msgstr" },
    { "msgid \"Play\"\nmsgstr \"Spela\"\nmsgid \"Me", "sv.po:3: the closing quote is missing" },
    { "msgid \"a\\", "sv.po:1: a backslash must come before" },
    { "msgid \"a \"b\"\"", "sv.po:1: a quote within the text" },
    { "msgid Play", "sv.po:1: expected text in double quotes" },
    { "msgstr \"a\"", "sv.po:1: this has no msgid" },
    { "msgid \"a\"\nmsgid \"b\"", "sv.po:2: the entry before this has no msgstr" },
    { "msgid \"a\"", "sv.po:1: the last entry has no msgstr" },
};

START_TEST(a_damaged_file_is_logged_and_passed_over)
{
    keep(KEEPERS_FOLDER "sv.po", damaged[_i].text);
    rig.preferences.kiosk.language = "sv";
    rig_open("stories", SEVEN_INCH);
    assert_logged(damaged[_i].complaint);
    assert_logged("language: there is no sv.po");
    ck_assert(shows("Touch to begin"));
}
END_TEST

/* ---- The keyboard */

/* The first page's labels, with a bar after each row. Its keys must be apart and large enough. */
static const char *keys_for(const char *language, int columns)
{
    static char keys[512];
    struct onscreen_keyboard keyboard;
    onscreen_keyboard_init(&keyboard, compositor_session(rig.compositor), language, false);
    struct form *form = compositor_begin(rig.compositor, LAYER_ALERT, "keys");
    const int width = columns * PITCH + GAP, height = onscreen_keyboard_rows(width) * PITCH + GAP;
    onscreen_keyboard_form(&keyboard, form, (struct desk_rect){ 0, 0, width, height });
    size_t length = 0;
    struct desk_rect last = { 0 };
    for (const struct desk_control *key = form->controls; key < form->controls + form->group.count;
         key++) {
        if (!*label_of(key))
            continue;
        ck_assert(key->rect.width >= FINGER && rect_bottom(key->rect) <= height);
        ck_assert(rect_right(key->rect) <= width && rect_is_empty(rect_overlap(key->rect, last)));
        length += (size_t)snprintf(keys + length, sizeof keys - length, "%s%s",
                                   length > 0 && key->rect.y > last.y ? "|" : "", label_of(key));
        last = key->rect;
    }
    return keys;
}

START_TEST(the_first_page_is_in_the_languages_own_layout)
{
    rig_play(COTTAGE);
    static const char qwerty[] = "qwertyuiopDelete|asdfghjkl,Enter|123zxcvbnm.space";
    ck_assert_str_eq(keys_for(NULL, 15), qwerty);
    ck_assert_str_eq(keys_for("ru", 15), qwerty); /* This story takes no Cyrillic. */
    ck_assert_str_eq(keys_for("de-CH", 15),
                     "qwertzuiopüDelete|asdfghjklöäEnter|123yxcvbnmß,.space");
    ck_assert_str_eq(keys_for("de", 9), "abcdefghi|jklmnopqr|stuvwxyzß|äöü,.⌫123␣↵");
    assert_contains(keys_for("fr", 15), "azertyuiopéDelete|qsdfghjklmè");
    assert_contains(keys_for("es", 10), "qwertyuiop|asdfghjklñ|zxcvbnm");
    assert_contains(keys_for("sv", 11), "qwertyuiopå|asdfghjklöä|");
}
END_TEST

START_TEST(every_russian_letter_has_a_key_at_any_width)
{
    rig_play(STORY("kiosk/cyrillic.z5"));
    ck_assert_str_eq(keys_for("ru", 15), "йцукенгшщзхDelete|фывапролджэEnter|123ячсмитьбюъ.space");
    ck_assert_str_eq(keys_for("ru", 12), "йцукенгшщзх⌫|фывапролджэ↵|123ячсмитьбюъ␣");
    for (int columns = 8; columns < 20; columns++)
        for (const char *letter = "абвгдежзийклмнопрстуфхцчшщъыьэюя"; *letter; letter += 2)
            assert_contains(keys_for("ru", columns), ((char[]){ letter[0], letter[1], 0 }));
    assert_lacks(keys_for("de", 15), "ü");
}
END_TEST

void add_language_tests(TCase *tests)
{
    int shipped = 0;
    while (language_form_shipped[shipped].code)
        shipped++;
    tcase_add_checked_fixture(tests, rig_prepare, rig_close);
    tcase_add_loop_test(tests, each_shipped_language_has_every_string_of_the_template, 0, shipped);
    tcase_add_loop_test(tests, each_shipped_language_fits_a_small_panel_at_the_largest_size, 0,
                        2 * shipped);
    tcase_add_test(tests, a_visitors_language_lasts_until_they_have_gone);
    tcase_add_test(tests, a_keeper_adds_a_language_and_overrules_another);
    tcase_add_loop_test(tests, an_entry_with_other_conversions_is_logged_and_left_out, 0,
                        COUNT(wrong_conversions));
    tcase_add_loop_test(tests, a_damaged_file_is_logged_and_passed_over, 0, COUNT(damaged));
    tcase_add_test(tests, the_first_page_is_in_the_languages_own_layout);
    tcase_add_test(tests, every_russian_letter_has_a_key_at_any_width);
}
