/* Turns what the terminal sends into key presses. */
#pragma once

#include <stdbool.h>
#include <stdint.h>

/* Beyond the keys of key_codes.h. */
enum { PRESS_CLICK = 0x120000, PRESS_KEYPAD_0, PRESS_KEYPAD_9 = PRESS_KEYPAD_0 + 9 };

/* Once the terminal is open. Returns whether it will report the mouse. */
bool terminal_keys_start(bool with_mouse);

/* Takes a key of key_codes.h, if one is waiting. */
bool terminal_keys_take(uint32_t *key);

/* The same, at a MORE prompt. Text that is pasted, or typed before it is `seen`, is kept for later.
 */
bool terminal_keys_take_at_more(uint32_t *key, bool seen);

/* After PRESS_CLICK. */
void terminal_keys_click_position(int *row, int *column);
