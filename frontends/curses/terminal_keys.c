#include "frontends/curses/terminal_keys.h"

#include <curses.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "frontends/common/session/session.h"

enum { ESCAPE_DELAY_MS = 50, ASCII_DELETE = 127, LAST_CHARACTER = 0x10FFFF, MAX_HELD = 65536 };

enum { PASTE_START = 200, PASTE_END = 201 };

static MEVENT mouse;
static bool pasting;

/* Keys that have been read, and not yet taken. */
static struct {
    uint32_t keys[MAX_HELD];
    size_t next, count;
    bool are_commands;
} held;

bool terminal_keys_start(bool with_mouse)
{
    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    if (!getenv("ESCDELAY"))
        set_escdelay(ESCAPE_DELAY_MS);
    mouseinterval(0);
    return with_mouse && mousemask(BUTTON1_PRESSED | BUTTON4_PRESSED | BUTTON5_PRESSED, NULL) != 0;
}

static uint32_t from_mouse(void)
{
    if (getmouse(&mouse) != OK)
        return 0;
    return mouse.bstate & BUTTON4_PRESSED   ? PRESS_WHEEL_UP
           : mouse.bstate & BUTTON5_PRESSED ? PRESS_WHEEL_DOWN
           : mouse.bstate & BUTTON1_PRESSED ? PRESS_CLICK
                                            : 0;
}

void terminal_keys_click_position(int *row, int *column)
{
    *row = mouse.y;
    *column = mouse.x;
}

/* In keypad mode, the numeric keypad sends Escape, O, and its character plus 64. */
static uint32_t from_keypad(int last)
{
    if (last >= 'p' && last <= 'y')
        return (uint32_t)(PRESS_KEYPAD_0 + last - 'p');
    return last == 'M' || (last >= 'j' && last <= 'o') ? (uint32_t)last - 64 : 0;
}

static uint32_t from_bound_keypad(int code)
{
    char *sequence = keybound(code, 0);
    const bool is_keypad = sequence && strlen(sequence) == 3 && sequence[1] == 'O';
    const uint32_t key = is_keypad ? from_keypad(sequence[2]) : 0;
    free(sequence);
    return key;
}

/* clang-format off */
static uint32_t from_function_key(int code)
{
    if (code >= KEY_F(1) && code <= KEY_F(12))
        return (uint32_t)(PRESS_F1 + code - KEY_F(1));
    switch (code) {
    case KEY_UP:        return PRESS_UP;
    case KEY_DOWN:      return PRESS_DOWN;
    case KEY_LEFT:      return PRESS_LEFT;
    case KEY_RIGHT:     return PRESS_RIGHT;
    case KEY_HOME:
    case KEY_FIND:      return PRESS_HOME;
    case KEY_END:
    case KEY_SELECT:    return PRESS_END;
    case KEY_PPAGE:     return PRESS_PAGE_UP;
    case KEY_NPAGE:     return PRESS_PAGE_DOWN;
    case KEY_DC:        return PRESS_DELETE;
    case KEY_BACKSPACE: return PRESS_BACKSPACE;
    case KEY_ENTER:     return PRESS_ENTER;
    case KEY_MOUSE:     return from_mouse();
    default:            break;
    }
    /* Arrows with Alt (3) or Ctrl (5) have no fixed numbers, only names. */
    const char *name = keyname(code);
    if (name && (strcmp(name, "kLFT3") == 0 || strcmp(name, "kLFT5") == 0))
        return PRESS_WORD_LEFT;
    if (name && (strcmp(name, "kRIT3") == 0 || strcmp(name, "kRIT5") == 0))
        return PRESS_WORD_RIGHT;
    return from_bound_keypad(code);
}

/* Terminals send the other form of these when they miss the switch to keypad mode. Any other
 * sequence that terminfo does not know is swallowed whole, rather than typed. */
static uint32_t from_unknown_sequence(int introducer)
{
    int c = getch();
    uint16_t number = 0;
    for (; c != ERR && c < '@'; c = getch())
        number = (uint16_t)(10 * number + c - '0');
    if (c == '~' && (number == PASTE_START || number == PASTE_END))
        pasting = number == PASTE_START;
    switch (c) {
    case 'A': return PRESS_UP;
    case 'B': return PRESS_DOWN;
    case 'C': return PRESS_RIGHT;
    case 'D': return PRESS_LEFT;
    case 'F': return PRESS_END;
    case 'H': return PRESS_HOME;
    default:  return introducer == 'O' ? from_keypad(c) : 0;
    }
}

/* clang-format on */

/* Returns 0 until a character is complete. get_wch() would lose one that arrives in pieces, and
 * after a bad byte, the good ones behind it. */
static uint32_t decode(char byte)
{
    static mbstate_t state;
    for (;;) {
        const bool is_first = mbsinit(&state);
        wchar_t character = 0;
        if (mbrtowc(&character, &byte, 1, &state) != (size_t)-1)
            return (uint32_t)character;
        state = (mbstate_t){ 0 };
        if (is_first)
            return 0;
    }
}

/* Alt comes as Escape with the key hard behind it. */
static uint32_t from_escape(void)
{
    int next = getch();
    if (next == ERR)
        return PRESS_ESCAPE;
    if (next == KEY_BACKSPACE || next == ASCII_DELETE)
        return PRESS_CTRL('W');
    if (next == '[' || next == 'O')
        return from_unknown_sequence(next);
    if (next < ' ' || next >= KEY_MIN || pasting) {
        ungetch(next);
        return PRESS_ESCAPE;
    }
    uint32_t character;
    while ((character = decode((char)next)) == 0 && (next = getch()) != ERR)
        continue;
    return PRESS_ALT(character >= 'A' && character <= 'Z' ? character - 'A' + 'a' : character);
}

static uint32_t from_byte(char byte)
{
    static bool after_return;
    const uint32_t character = decode(byte);
    const bool is_second_half = after_return && character == '\n'; /* Of a pasted CRLF. */
    after_return = character == '\r';
    if (is_second_half)
        return 0;
    if (character == PRESS_CTRL('_'))
        return PRESS_UNDO;
    if (character == PRESS_ESCAPE)
        return from_escape();
    return character == '\n'           ? PRESS_ENTER
           : character == ASCII_DELETE ? PRESS_BACKSPACE
                                       : character;
}

/* A paste is text, so nothing in it edits the line or calls for help. */
static uint32_t as_pasted(uint32_t key)
{
    if (key == PRESS_TAB)
        return ' ';
    return key == PRESS_ENTER || (key >= ' ' && key <= LAST_CHARACTER) ? key : 0;
}

static bool read_key(uint32_t *key)
{
    do {
        const int code = getch();
        if (code == ERR)
            return pasting = false; /* Its end may have been lost, and the keys must work again. */
        *key = code >= KEY_MIN ? from_function_key(code) : from_byte((char)code);
        *key = pasting ? as_pasted(*key) : *key;
    } while (*key == 0);
    return true;
}

bool terminal_keys_take(uint32_t *key)
{
    if (held.next == held.count)
        return read_key(key);
    *key = held.keys[held.next++];
    return true;
}

/* A person paging ahead presses Space or Enter. Anything else that prints is part of a command. */
static bool is_text(uint32_t key)
{
    return (key > ' ' && key <= LAST_CHARACTER) || (key >= PRESS_KEYPAD_0 && key <= PRESS_KEYPAD_9);
}

static void hold(uint32_t key)
{
    if (held.count < MAX_HELD)
        held.keys[held.count++] = key;
    held.are_commands |= is_text(key);
}

static void hold_waiting_keys(void)
{
    for (uint32_t key; held.count < MAX_HELD && read_key(&key);)
        hold(key);
}

/* One letter is "any key". With another key hard behind it, it is the start of a paste. */
static bool read_lone_key(uint32_t *key)
{
    uint32_t next;
    if (!read_key(key))
        return false;
    if (!is_text(*key) || !read_key(&next))
        return true;
    hold(*key);
    hold(next);
    hold_waiting_keys();
    return false;
}

bool terminal_keys_take_at_more(uint32_t *key, bool seen)
{
    if (held.next == held.count)
        held.next = held.count = held.are_commands = 0;
    if (!seen)
        hold_waiting_keys();
    if (held.next < held.count && !held.are_commands)
        return terminal_keys_take(key);
    return seen && read_lone_key(key);
}
