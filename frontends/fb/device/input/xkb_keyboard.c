#include "frontends/fb/device/input/xkb_keyboard.h"

#include <linux/input-event-codes.h>
#include <stdlib.h>

#include "frontends/common/base/key_codes.h"
#include "frontends/fb/device/input/key_chord.h"
#include "frontends/fb/device/input/keymap.h"

enum { EVDEV_TO_XKB = 8, ASCII_DELETE = 0x7F };

struct xkb_keyboard {
    struct xkb_state *state;
    struct xkb_compose_state *compose; /* May be NULL. */
    bool is_down[KEY_CNT];
};

struct xkb_keyboard *xkb_keyboard_new(struct keymap_files files, struct zm_error *err)
{
    struct keymap keymap;
    if (!keymap_load(&keymap, files, err))
        return NULL;
    struct xkb_keyboard *keyboard = calloc(1, sizeof *keyboard);
    if (keyboard)
        keyboard->state = xkb_state_new(keymap.keys);
    if (keyboard && keymap.compose)
        keyboard->compose = xkb_compose_state_new(keymap.compose, XKB_COMPOSE_STATE_NO_FLAGS);
    xkb_compose_table_unref(keymap.compose);
    xkb_keymap_unref(keymap.keys);

    if (keyboard && keyboard->state)
        return keyboard;
    xkb_keyboard_free(keyboard);
    zm_set_no_memory(err);
    return NULL;
}

void xkb_keyboard_free(struct xkb_keyboard *keyboard)
{
    if (!keyboard)
        return;
    xkb_compose_state_unref(keyboard->compose);
    xkb_state_unref(keyboard->state);
    free(keyboard);
}

/* clang-format off */
static uint32_t key_of(xkb_keysym_t symbol)
{
    if (symbol >= XKB_KEY_F1 && symbol <= XKB_KEY_F12)
        return PRESS_F1 + (symbol - XKB_KEY_F1);
    switch (symbol) {
    case XKB_KEY_Up:     case XKB_KEY_KP_Up:        return PRESS_UP;
    case XKB_KEY_Down:   case XKB_KEY_KP_Down:      return PRESS_DOWN;
    case XKB_KEY_Left:   case XKB_KEY_KP_Left:      return PRESS_LEFT;
    case XKB_KEY_Right:  case XKB_KEY_KP_Right:     return PRESS_RIGHT;
    case XKB_KEY_Home:   case XKB_KEY_KP_Home:      return PRESS_HOME;
    case XKB_KEY_End:    case XKB_KEY_KP_End:       return PRESS_END;
    case XKB_KEY_Prior:  case XKB_KEY_KP_Prior:     return PRESS_PAGE_UP;
    case XKB_KEY_Next:   case XKB_KEY_KP_Next:      return PRESS_PAGE_DOWN;
    case XKB_KEY_Delete: case XKB_KEY_KP_Delete:    return PRESS_DELETE;
    case XKB_KEY_ISO_Left_Tab:                      return PRESS_SHIFT_TAB;
    default: return xkb_keysym_to_utf32(symbol); /* Enter, Tab, Escape and Backspace too. */
    }
}
/* clang-format on */

/* The digit on a key of the keypad, given its symbol with Num Lock off; or -1. */
static int keypad_digit(xkb_keysym_t symbol)
{
    static const xkb_keysym_t symbols[] = { XKB_KEY_KP_Insert, XKB_KEY_KP_End,  XKB_KEY_KP_Down,
                                            XKB_KEY_KP_Next,   XKB_KEY_KP_Left, XKB_KEY_KP_Begin,
                                            XKB_KEY_KP_Right,  XKB_KEY_KP_Home, XKB_KEY_KP_Up,
                                            XKB_KEY_KP_Prior };
    int digit = 9;
    while (digit >= 0 && symbols[digit] != symbol)
        digit--;
    return digit;
}

/* The letter in that place on a US keyboard, so that Ctrl-C works in a layout with no C. */
static uint32_t latin_letter(unsigned code)
{
    if (code >= KEY_Q && code <= KEY_P)
        return (uint32_t) "qwertyuiop"[code - KEY_Q];
    if (code >= KEY_A && code <= KEY_L)
        return (uint32_t) "asdfghjkl"[code - KEY_A];
    if (code >= KEY_Z && code <= KEY_M)
        return (uint32_t) "zxcvbnm"[code - KEY_Z];
    return code == KEY_0 ? '0' : 0;
}

static bool is_held(const struct xkb_keyboard *keyboard, const char *modifier)
{
    return xkb_state_mod_name_is_active(keyboard->state, modifier, XKB_STATE_MODS_EFFECTIVE) > 0;
}

/* Returns whether the symbol was part of a sequence. */
static bool compose_with(struct xkb_compose_state *compose, xkb_keysym_t symbol,
                         struct event_queue *events)
{
    if (!compose || xkb_compose_state_feed(compose, symbol) == XKB_COMPOSE_FEED_IGNORED)
        return false;
    const enum xkb_compose_status status = xkb_compose_state_get_status(compose);
    if (status == XKB_COMPOSE_COMPOSED) {
        char text[64];
        xkb_compose_state_get_utf8(compose, text, sizeof text);
        event_queue_push_text(events, text);
    }
    return status != XKB_COMPOSE_NOTHING;
}

static int console_asked_for(xkb_keysym_t symbol, bool alt)
{
    if (symbol >= XKB_KEY_XF86Switch_VT_1 && symbol <= XKB_KEY_XF86Switch_VT_12)
        return (int)(symbol - XKB_KEY_XF86Switch_VT_1) + 1;
    if (alt && symbol >= XKB_KEY_F1 && symbol <= XKB_KEY_F12)
        return (int)(symbol - XKB_KEY_F1) + 1;
    return 0;
}

static int type_key(struct xkb_keyboard *keyboard, unsigned code, struct event_queue *events)
{
    const xkb_keysym_t symbol = xkb_state_key_get_one_sym(keyboard->state, code + EVDEV_TO_XKB);
    struct key_chord chord = { key_of(symbol), is_held(keyboard, XKB_MOD_NAME_CTRL),
                               is_held(keyboard, XKB_MOD_NAME_ALT) };
    const int console = console_asked_for(symbol, chord.alt);
    if (console)
        return console;

    if (chord.ctrl || chord.alt) {
        if (chord.key > ASCII_DELETE && chord.key < PRESS_UP)
            chord.key = latin_letter(code);
        if (chord.key && keyboard->compose)
            xkb_compose_state_reset(keyboard->compose);
    } else if (compose_with(keyboard->compose, symbol, events)) {
        return 0;
    }
    const int digit = keypad_digit(symbol);
    event_queue_push(events,
                     digit < 0 ? key_chord_event(chord) : key_chord_keypad_event(chord, digit));
    return 0;
}

int xkb_keyboard_stroke(struct xkb_keyboard *keyboard, unsigned code, enum key_stroke stroke,
                        struct event_queue *events)
{
    if (code >= KEY_CNT || keyboard->is_down[code] == (stroke == STROKE_DOWN))
        return 0;
    const xkb_keycode_t key = code + EVDEV_TO_XKB;
    if (stroke == STROKE_REPEAT) {
        if (xkb_keymap_key_repeats(xkb_state_get_keymap(keyboard->state), key))
            type_key(keyboard, code, events);
        return 0;
    }
    /* A key means what it did before its own effect on the modifiers. */
    const bool down = stroke == STROKE_DOWN;
    const int console = down ? type_key(keyboard, code, events) : 0;
    xkb_state_update_key(keyboard->state, key, down ? XKB_KEY_DOWN : XKB_KEY_UP);
    keyboard->is_down[code] = down;
    return console;
}

struct lock_keys xkb_keyboard_locks(const struct xkb_keyboard *keyboard)
{
    return (struct lock_keys){
        .caps = xkb_state_led_name_is_active(keyboard->state, XKB_LED_NAME_CAPS) > 0,
        .number = xkb_state_led_name_is_active(keyboard->state, XKB_LED_NAME_NUM) > 0,
    };
}
