#include "tests/frontends/fb/device/input/event_text.h"

#ifdef HAVE_SDL
#include <stdio.h>

#include "frontends/fb/device/input/sdl_events.h"

static struct sdl_input input;

/* SDL follows a key with its text, if it has any. */
static void press(SDL_Keycode code, Uint16 modifiers, const char *text)
{
    SDL_Event event = { .key = { SDL_KEYDOWN, .keysym = { .sym = code, .mod = modifiers } } };
    sdl_input_feed(&input, &event);
    event.type = SDL_TEXTINPUT;
    snprintf(event.text.text, sizeof event.text.text, "%s", text);
    sdl_input_feed(&input, &event);
}

START_TEST(a_key_and_its_text_make_one_event)
{
    press(SDLK_e, 0, "é");
    press(SDLK_q, KMOD_RALT, "@");
    press(SDLK_KP_8, KMOD_NUM, "8");
    press(SDLK_KP_8, 0, "");
    press(SDLK_KP_0, 0, "");
    press(SDLK_TAB, KMOD_LSHIFT, "");
    press(SDLK_b, KMOD_LALT, "b");
    press(SDLK_MINUS, KMOD_RCTRL, "-");
    press(SDLK_c, KMOD_LCTRL, "");
    ck_assert_str_eq(spell(&input.events),
                     "é@8<keypad 8><up><keypad 0>0<shift tab><word left><zoom -1><quit 0>");
}
END_TEST

START_TEST(a_click_on_a_scaled_desktop_is_given_in_pixels)
{
    input.width = 100;
    input.height = 50;
    input.cursor = cursor_on(&(struct display){ .width = 200, .height = 100 }, ROTATE_0);
    const SDL_Event click = { .button = { SDL_MOUSEBUTTONDOWN, .button = SDL_BUTTON_LEFT,
                                          .state = SDL_PRESSED, .x = 12, .y = 37 } };
    sdl_input_feed(&input, &click);
    ck_assert_str_eq(spell(&input.events), "<down 25,75>");
}
END_TEST
#endif

void add_window_input_tests(TCase *tests)
{
#ifdef HAVE_SDL
    tcase_add_test(tests, a_key_and_its_text_make_one_event);
    tcase_add_test(tests, a_click_on_a_scaled_desktop_is_given_in_pixels);
#else
    (void)tests;
#endif
}
