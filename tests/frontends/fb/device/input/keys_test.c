#include <linux/input-event-codes.h>
#include <stdlib.h>

#include "frontends/fb/device/input/xkb_keyboard.h"
#include "tests/frontends/fb/device/input/event_text.h"

/* In a list of strokes, a bare code goes down and comes up. */
enum { HOLD = 0x1000, LIFT = 0x2000, AGAIN = 0x4000, CODE = 0xFFF };
#define WITH(modifier, ...) HOLD | (modifier), __VA_ARGS__, LIFT | (modifier)
#define CTRL(...) WITH(KEY_LEFTCTRL, __VA_ARGS__)
#define ALT(...) WITH(KEY_LEFTALT, __VA_ARGS__)
#define SHIFT(...) WITH(KEY_LEFTSHIFT, __VA_ARGS__)

static struct event_queue events;

static struct xkb_keyboard *keyboard_set_to(const char *settings)
{
    static const char *const inherited[] = { "XKB_DEFAULT_MODEL", "XKB_DEFAULT_VARIANT",
                                             "XKB_DEFAULT_OPTIONS", "XCOMPOSEFILE" };
    for (size_t i = 0; i < COUNT(inherited); i++)
        unsetenv(inherited[i]);
    spill_text("keyboard", settings);
    struct zm_error err;
    struct xkb_keyboard *keyboard =
        xkb_keyboard_new((struct keymap_files){ "keyboard", "vconsole", "names" }, &err);
    ck_assert_msg(keyboard != NULL, "%s", err.message);
    return keyboard;
}

/* Returns the last console asked for. */
static int strike(struct xkb_keyboard *keyboard, const int *strokes)
{
    int console = 0;
    for (; *strokes; strokes++) {
        const int code = *strokes & CODE, how = *strokes & ~CODE;
        const enum key_stroke first = how == LIFT    ? STROKE_UP
                                      : how == AGAIN ? STROKE_REPEAT
                                                     : STROKE_DOWN;
        const int asked = xkb_keyboard_stroke(keyboard, code, first, &events);
        console = asked ? asked : console;
        if (!how)
            xkb_keyboard_stroke(keyboard, code, STROKE_UP, &events);
    }
    return console;
}

/* clang-format off */
static const struct {
    const char *settings;
    int strokes[20];
    const char *typed;
} cases[] = {
    { "", { KEY_A, SHIFT(KEY_A, KEY_1), KEY_SPACE, KEY_ENTER }, "aA! ^M" },
    { "", { KEY_CAPSLOCK, KEY_A, KEY_1, KEY_CAPSLOCK, KEY_A }, "A1a" },
    { "", { KEY_ESC, KEY_TAB, KEY_BACKSPACE, KEY_DELETE, KEY_F12 }, "^[^I^H<delete><f12>" },
    { "", { SHIFT(KEY_TAB), KEY_TAB }, "<shift tab>^I" },
    { "", { KEY_KP8, KEY_NUMLOCK, KEY_KP8, KEY_KPENTER }, "<keypad 8><up>8^M" },
{ "", { KEY_KP0, KEY_KP5, KEY_KP9 }, "<keypad 0>0<keypad 5>5<keypad 9><page up>" },
    { "", { CTRL(KEY_A, KEY_W, KEY_LEFT, KEY_1, KEY_C) }, "^A^W<word left><quit 0>" },
    { "", { ALT(KEY_B, KEY_F, KEY_D, KEY_BACKSPACE, KEY_Q) },
      "<word left><word right><delete word>^W<alt q>" },
    { "", { CTRL(KEY_EQUAL, SHIFT(KEY_EQUAL), KEY_MINUS, KEY_0) },
      "<zoom 1><zoom 1><zoom -1><zoom 0>" },

    /* Repeats; and the Enter that started the program, which we never saw go down. */
    { "", { HOLD | KEY_A, AGAIN | KEY_A, SHIFT(AGAIN | KEY_A), LIFT | KEY_A }, "aaA" },
    { "", { SHIFT(AGAIN | KEY_LEFTSHIFT), KEY_A }, "a" },
    { "", { AGAIN | KEY_ENTER, LIFT | KEY_ENTER, LIFT | KEY_LEFTSHIFT, CODE, KEY_A }, "a" },

    { "# XKBLAYOUT=fr\nXKBLAYOUT=\"de\"\n", { KEY_Y, KEY_MINUS, WITH(KEY_RIGHTALT, KEY_Q) }, "zß@" },
    { "XKBLAYOUT=de", { KEY_EQUAL, KEY_E, KEY_GRAVE, SHIFT(KEY_O), KEY_E }, "éÔe" },
    { "XKBLAYOUT=de", { KEY_EQUAL, KEY_ESC, KEY_E, KEY_EQUAL, CTRL(KEY_U), KEY_E }, "e^Ue" },
    { "XKBLAYOUT='us'\nXKBVARIANT='dvorak'", { KEY_S, CTRL(KEY_I) }, "o<quit 0>" },
    { "XKBOPTIONS=compose:ralt", { KEY_RIGHTALT, KEY_O, KEY_E }, "œ" },
    { "XKBLAYOUT=ru", { KEY_L, KEY_F, CTRL(KEY_C) }, "да<quit 0>" },
    { "XKBLAYOUT=us,ru\nXKBOPTIONS=grp:caps_toggle", { KEY_F, KEY_CAPSLOCK, KEY_F }, "fа" },
};
/* clang-format on */

START_TEST(strokes_become_events)
{
    unsetenv("XKB_DEFAULT_LAYOUT");
    struct xkb_keyboard *keyboard = keyboard_set_to(cases[_i].settings);
    ck_assert_int_eq(strike(keyboard, cases[_i].strokes), 0);
    ck_assert_str_eq(spell(&events), cases[_i].typed);
    xkb_keyboard_free(keyboard);
}
END_TEST

START_TEST(the_environment_overrides_the_file_and_its_variant)
{
    setenv("XKB_DEFAULT_LAYOUT", "fr", 1);
    setenv("LC_ALL", "C", 1);
    struct xkb_keyboard *keyboard = keyboard_set_to("XKBLAYOUT=us\nXKBVARIANT=colemak\n");
    strike(keyboard, (const int[]){ KEY_Q, KEY_LEFTBRACE, KEY_E, KEY_CAPSLOCK, 0 });
    ck_assert_str_eq(spell(&events), "aê");
    ck_assert(xkb_keyboard_locks(keyboard).caps);
    xkb_keyboard_free(keyboard);
}
END_TEST

static const struct {
    const char *keyboard, *vconsole, *typed;
} consoles[] = {
    { "", "KEYMAP=de-latin1\nFONT=eurlatgr\n", "qz§" },
    { "", "\xEF\xBB\xBFKEYMAP = \"uk\"\r\n", "qy£" },
    { "", "KEYMAP=dvorak", "'f#" },
    { "", "KEYMAP=uk\nXKBLAYOUT=fr\n", "ay3" },
    { "XKBLAYOUT=de", "KEYMAP=dvorak", "qz§" },
    { "", "KEYMAP=/etc/my.map.gz\nKEYMAP_TOGGLE=de", "qy#" },
};

START_TEST(the_consoles_keymap_serves_when_no_layout_is_set)
{
    unsetenv("XKB_DEFAULT_LAYOUT");
    spill_text("names", "# keymap layout\nukr ua pc105 - -\nuk\tgb\tpc105\t-\t-\nuk fr pc105 - -\n"
                        "dvorak us pc105 dvorak -\n");
    spill_text("vconsole", consoles[_i].vconsole);
    struct xkb_keyboard *keyboard = keyboard_set_to(consoles[_i].keyboard);
    strike(keyboard, (const int[]){ KEY_Q, KEY_Y, SHIFT(KEY_3), 0 });
    ck_assert_str_eq(spell(&events), consoles[_i].typed);
    xkb_keyboard_free(keyboard);
}
END_TEST

START_TEST(function_keys_with_alt_ask_for_a_console)
{
    struct xkb_keyboard *keyboard = keyboard_set_to("");
    ck_assert_int_eq(strike(keyboard, (const int[]){ CTRL(ALT(KEY_F3)), 0 }), 3);
    ck_assert_int_eq(strike(keyboard, (const int[]){ ALT(KEY_F12), 0 }), 12);
    ck_assert_str_eq(spell(&events), "");
    xkb_keyboard_free(keyboard);
}
END_TEST

START_TEST(a_full_queue_still_takes_a_request_to_quit)
{
    for (int i = 0; i < 2 * QUEUE_CAPACITY; i++)
        event_queue_push_text(&events, "x");
    event_queue_push(&events, (struct event){ .kind = EVENT_QUIT });
    ck_assert_str_eq(spell(&events) + QUEUE_CAPACITY - 2, "x<quit 0>");
}
END_TEST

void add_keys_tests(TCase *tests)
{
    tcase_add_loop_test(tests, strokes_become_events, 0, COUNT(cases));
    tcase_add_test(tests, the_environment_overrides_the_file_and_its_variant);
    tcase_add_loop_test(tests, the_consoles_keymap_serves_when_no_layout_is_set, 0,
                        COUNT(consoles));
    tcase_add_test(tests, function_keys_with_alt_ask_for_a_console);
    tcase_add_test(tests, a_full_queue_still_takes_a_request_to_quit);
}
