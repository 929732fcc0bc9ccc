/* Key presses, as every frontend reports them: a Unicode character, an ASCII control code for
 * Ctrl with a letter, or one of these. */
#pragma once

#include <stdint.h>

#define PRESS_CTRL(letter) ((letter)&0x1F)
#define PRESS_ALT(letter) (0x120000 + (letter)) /* The letter is in lower case. */

enum { LINES_PER_NOTCH = 3 }; /* Of a mouse's wheel. */

enum key_press {
    PRESS_BACKSPACE = 8,
    PRESS_TAB = 9,
    PRESS_ENTER = 13,
    PRESS_ESCAPE = 27,

    /* These sixteen are in ZSCII's order. */
    PRESS_UP = 0x110000,
    PRESS_DOWN,
    PRESS_LEFT,
    PRESS_RIGHT,
    PRESS_F1,
    PRESS_F10 = PRESS_F1 + 9,
    PRESS_F12 = PRESS_F1 + 11,

    PRESS_HOME,
    PRESS_END,
    PRESS_DELETE,
    PRESS_PAGE_UP,
    PRESS_PAGE_DOWN,
    PRESS_WHEEL_UP,
    PRESS_WHEEL_DOWN,
    PRESS_SHIFT_TAB,

    /* These have names because other keys and buttons stand for them. */
    PRESS_WORD_LEFT = PRESS_ALT('b'),
    PRESS_WORD_RIGHT = PRESS_ALT('f'),
    PRESS_DELETE_WORD = PRESS_ALT('d'),
    PRESS_UNDO = PRESS_ALT('u'),
    PRESS_HELP = PRESS_ALT('h'),
    PRESS_MENUS = PRESS_ALT('m'),
    PRESS_MAP = PRESS_ALT('w'),
};
