#include "tests/frontends/fb/desktop/sample_program.h"

#define CONTROL(value, type, parameter, y, height) \
    W(value), type, 0xFF, parameter, W(4), W(y), W(60), W(height), 0, 0

/* clang-format off */
const uint8_t program[SIZE] = {
    W(0x100), W(0x100), W(0x200), W(ORIGIN),
    [48] = 'S', 'y', 'm', 'E', 'x', 'e', '1', '0',
    [AT_WINDOW] = 0x81, 0x35, 0x10, 0, W(5), W(6), W(70), W(120), W(0), W(0), W(70), W(120),
        W(70), W(120), W(70), W(120), TO(AT_GRAPHIC), TO(AT_WORD), W(0), TO(AT_MENU), TO(AT_GROUP),
    [AT_GROUP] = 13, 0, TO(AT_CONTROLS), W(0), 0, 0, 3, 0, 0, 0, 0, 0, 7,
    [AT_CONTROLS] = CONTROL(0, 2, W(0x21C5), 0, 8),
        CONTROL(0, 1, TO(AT_TEXT), 8, 8),
        CONTROL(77, 16, TO(AT_WORD), 16, 12),
        CONTROL(0, 18, TO(AT_RADIO), 28, 8),
        CONTROL(0, 20, TO(AT_TABS), 36, 11),
        CONTROL(0, 24, TO(AT_SLIDER), 47, 8),
        CONTROL(0, 32, TO(AT_INPUT), 55, 12),
        CONTROL(0, 40, TO(AT_LIST), 67, 10),
        CONTROL(0, 41, TO(AT_LIST), 77, 16),
        CONTROL(0, 8, TO(AT_GRAPHIC), 93, 1),
        CONTROL(0, 6, TO(AT_CODED), 94, 8),
        CONTROL(0, 25, TO(AT_COLLECTION), 102, 16),
        CONTROL(0, 64 + 1, W(0xFFFF), 0, 8),
    [AT_WORD] = 'C', 'a', 'f', 0xE9, 0,
    [AT_TEXT] = TO(AT_WORD), 0x86, 2,
    [AT_RADIO] = TO(AT_TEXT + 3), TO(AT_WORD), 0x06, 2,
    [AT_TABS] = 1, 0x76, 0, TO(AT_WORD), 0xFF,
    [AT_SLIDER] = 1, 0, W(3), W(9), 2, 0xFF,
    [AT_INPUT] = TO(AT_WORD), W(0), W(4), W(0xFFFE), W(4), W(6), 1,
    [AT_LIST] = W(1), W(0), TO(AT_ROWS), W(0), 1, 0xC0, TO(AT_COLUMN), W(0), 3,
    [AT_COLUMN] = 0x0D, 0, W(40), TO(AT_WORD),
    [AT_ROWS] = W(0x8005), TO(AT_LONG),
    [AT_LONG] = W(0x0001), W(0x0002),
    [AT_MENU] = W(1), W(3), TO(AT_WORD), W(9),
    [AT_GRAPHIC] = 1, 4, 1, 0x53,
    [AT_CODED] = TO(AT_CODES), W(9), W(0xFFFF), 0x10, 1,
    [AT_CODES] = 2, TO(AT_FONT), 'A', 1, 0xF0, 0xE9,
    [AT_FONT] = 8, 'A', 4, 0xE0, [AT_FONT + 18] = 0xFF,
    [AT_COLLECTION] = TO(AT_INNER), W(60), W(40), W(0), W(0), 2,
    [AT_INNER] = 1, 0, TO(AT_CONTROLS), TO(AT_RULE),
    [AT_RULE] = W(1), 0, 0, W(2), 0, 0, W(0xFFFC), 1, 2, W(8), 3, 4,
};
/* clang-format on */
