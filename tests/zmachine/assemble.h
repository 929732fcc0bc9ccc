/* Builds small stories byte by byte, including those that Inform cannot make.
 *
 * Statements end with ';', and may begin with a label such as "Loop:". One is an opcode of the
 * Standard with its operands, then "-> variable" and "?Label", "?~Label", "?true" or "?false"; or
 *     show X...          prints each number and a space
 *     routine Name N     begins a routine with N locals; *Name is its packed address
 *     at ADDRESS         goes on elsewhere, in the header too
 *     bytes, words, zchars X...
 *     text WORD          the bytes of a word
 * An operand is a number, 'c', a label, a place below, or a variable: sp, l1, g0. &l1 is that
 * variable's number. Code that would run off its end quits. There are two objects, both bare. */
#pragma once

#include "zmachine/buffer.h"

enum place {
    GLOBALS = 0x40,
    OBJECTS = 0x220,
    TEXT = 0x300,  /* Its size byte is 20. */
    PARSE = 0x400, /* Has room for 4 words. */
    TABLE = 0x500,
    ABBREVIATIONS = 0x600,
    DICTIONARY = 0x700,
    SPARE = 0x800,
    CODE = 0x2000, /* The start of static memory, and of the program. */
};

/* The caller frees the result. */
struct zm_buffer assemble(int version, const char *source);
