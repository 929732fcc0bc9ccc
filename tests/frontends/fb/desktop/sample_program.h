/* A SymbOS program with one window, laid out byte by byte. */
#pragma once

#include <stdint.h>

#define W(word) (word) & 0xFF, ((word) >> 8) & 0xFF
#define TO(offset) W(ORIGIN + (offset))

enum {
    ORIGIN = 0x1000,
    SIZE = 0x400,
    AT_WINDOW = 0x100,
    AT_GROUP = 0x1C0,
    AT_CONTROLS = 0x200,
    AT_WORD = 0x300,
    AT_TEXT = 0x308,
    AT_RADIO = 0x310,
    AT_TABS = 0x318,
    AT_SLIDER = 0x320,
    AT_INPUT = 0x328,
    AT_LIST = 0x338,
    AT_COLUMN = 0x348,
    AT_ROWS = 0x350,
    AT_LONG = 0x358,
    AT_MENU = 0x360,
    AT_GRAPHIC = 0x370,
    AT_CODED = 0x378,
    AT_CODES = 0x380,
    AT_FONT = 0x390,
    AT_COLLECTION = 0x3B0,
    AT_INNER = 0x3C0,
    AT_RULE = 0x3D0
};

extern const uint8_t program[SIZE];
