#include "frontends/fb/device/input/key_chord.h"

#include "frontends/common/base/key_codes.h"

static struct event press(uint32_t key)
{
    return (struct event){ .kind = key ? EVENT_KEY : EVENT_NONE, .key = key };
}

static struct event zoom(int amount)
{
    return (struct event){ .kind = EVENT_ZOOM, .amount = amount };
}

static bool is_character(uint32_t key)
{
    return key >= ' ' && key < PRESS_UP;
}

/* clang-format off */
static struct event with_ctrl(uint32_t key)
{
    switch (key) {
    case 'c':           return (struct event){ .kind = EVENT_QUIT, .key = PRESS_CTRL('C') };
    case '+': case '=': return zoom(1);
    case '-':           return zoom(-1);
    case '0':           return zoom(0);
    case 'j':           return press(PRESS_ENTER);
    case '_': case '/':
    case 'z':           return press(PRESS_UNDO);
    case '[':           return press(PRESS_ESCAPE);
    default:            return press(key >= 'a' && key <= 'z' ? PRESS_CTRL(key) : 0);
    }
}

static uint32_t by_the_word(uint32_t key)
{
    switch (key) {
    case PRESS_LEFT:      return PRESS_WORD_LEFT;
    case PRESS_RIGHT:     return PRESS_WORD_RIGHT;
    case PRESS_DELETE:    return PRESS_DELETE_WORD;
    case PRESS_BACKSPACE: return PRESS_CTRL('W');
    default:              return key;
    }
}
/* clang-format on */

struct event key_chord_event(struct key_chord chord)
{
    if (!chord.ctrl && !chord.alt)
        return press(chord.key);
    if (!is_character(chord.key))
        return press(by_the_word(chord.key));
    const uint32_t key = chord.key >= 'A' && chord.key <= 'Z' ? chord.key - 'A' + 'a' : chord.key;
    return chord.ctrl ? with_ctrl(key) : press(PRESS_ALT(key));
}

struct event key_chord_keypad_event(struct key_chord chord, int digit)
{
    if (chord.ctrl || chord.alt)
        return key_chord_event(chord);
    const uint32_t key = chord.key ? chord.key : (uint32_t)('0' + digit);
    return (struct event){ .kind = EVENT_KEY, .key = key, .amount = digit, .on_keypad = true };
}
