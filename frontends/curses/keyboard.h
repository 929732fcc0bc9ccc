/* Turns what the terminal sends into key presses. */
#ifndef FRONTENDS_CURSES_KEYBOARD_H
#define FRONTENDS_CURSES_KEYBOARD_H

#include <stdbool.h>
#include <stdint.h>

/* Once the terminal is open. */
void keyboard_start(void);

/* Takes a key of keys.h, if one is waiting. */
bool keyboard_take(uint32_t *key);

#endif
