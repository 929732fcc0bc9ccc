#include "frontends/curses/terminal.h"

#include <curses.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

#include "frontends/session/keys.h"
#include "frontends/session/signals.h"

enum { ESCAPE_DELAY_MS = 50, ASCII_DELETE = 127 };

static SCREEN *curses;

/* All that a crash handler needs, since it may not call curses. */
static struct termios shell_modes;
static char farewell[256];

static void restore_after_crash(void)
{
    tcsetattr(STDIN_FILENO, TCSANOW, &shell_modes);
    if (write(STDOUT_FILENO, farewell, strlen(farewell)) < 0)
        return;
}

static void prepare_farewell(void)
{
    const char *const parts[] = { exit_attribute_mode, orig_pair, cursor_normal, keypad_local,
                                  exit_ca_mode };
    size_t length = 0;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        const size_t size = parts[i] ? strcspn(parts[i], "$") : 0; /* Leaves off any padding. */
        if (size > 0 && length + size < sizeof farewell) {
            memcpy(farewell + length, parts[i], size);
            length += size;
        }
    }
}

/* Terminals with direct colour mostly call themselves NAME-256color and set COLORTERM. The entry
 * that describes them is NAME-direct. */
static SCREEN *open_as_direct(const char *type)
{
    const char *claim = getenv("COLORTERM");
    const char *suffix = strstr(type, "-256color");
    if (!claim || !suffix || (strcmp(claim, "truecolor") != 0 && strcmp(claim, "24bit") != 0))
        return NULL;
    char direct[64];
    snprintf(direct, sizeof direct, "%.*s-direct", (int)(suffix - type), type);
    return newterm(direct, stdout, stdin);
}

bool terminal_open(struct zm_error *err)
{
    /* Before curses starts, so that it installs no handlers of its own. */
    static const int watched[] = { SIGINT, SIGTERM, SIGHUP, SIGTSTP, SIGCONT, SIGWINCH };
    for (size_t i = 0; i < sizeof watched / sizeof *watched; i++)
        if (!signals_watch(watched[i]))
            return zm_fail(err, "cannot watch for signals");
    tcgetattr(STDIN_FILENO, &shell_modes);

    const char *type = getenv("TERM");
    curses = type ? open_as_direct(type) : NULL;
    curses = curses ? curses : newterm(type, stdout, stdin);
    if (!curses)
        return zm_fail(err,
                       "TERM=%s is not a terminal that ncurses knows; set TERM, or use --plain",
                       type ? type : "");
    if (!cursor_address) {
        terminal_close();
        return zm_fail(err, "TERM=%s cannot move its cursor; use --plain", type);
    }
    prepare_farewell();
    signals_on_crash(restore_after_crash);

    cbreak();
    noecho();
    nonl();
    keypad(stdscr, TRUE);
    nodelay(stdscr, TRUE);
    idlok(stdscr, TRUE); /* Lets curses use the terminal's own scrolling. */
    typeahead(-1);
    if (!getenv("ESCDELAY"))
        set_escdelay(ESCAPE_DELAY_MS);
    return true;
}

void terminal_close(void)
{
    endwin();
    delscreen(curses);
    farewell[0] = '\0';
}

void terminal_suspend(void)
{
    endwin();
    signals_give_way(SIGTSTP);
    reset_prog_mode();
}

void terminal_measure(void)
{
    struct winsize size;
    if (ioctl(STDOUT_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_row > 0 && size.ws_col > 0)
        resize_term(size.ws_row, size.ws_col);
    clearok(curscr, TRUE);
}

void terminal_show_cursor(bool shown)
{
    curs_set(shown);
}

bool terminal_is_light(void)
{
    const char *colours = getenv("COLORFGBG");
    const char *background = colours ? strrchr(colours, ';') : NULL;
    return background && (strcmp(background, ";7") == 0 || strcmp(background, ";15") == 0);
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
    default:            break;
    }
    /* Arrows with Alt (3) or Ctrl (5) have no fixed numbers, only names. */
    const char *name = keyname(code);
    if (name && (strcmp(name, "kLFT3") == 0 || strcmp(name, "kLFT5") == 0))
        return PRESS_WORD_LEFT;
    if (name && (strcmp(name, "kRIT3") == 0 || strcmp(name, "kRIT5") == 0))
        return PRESS_WORD_RIGHT;
    return 0;
}

/* Terminals send the other form of these when they miss the switch to keypad mode. Any other
 * sequence that terminfo does not know is swallowed whole, rather than typed. */
static uint32_t from_unknown_sequence(void)
{
    wint_t c = 0;
    while (get_wch(&c) == OK && c < '@')
        continue;
    switch (c) {
    case 'A': return PRESS_UP;
    case 'B': return PRESS_DOWN;
    case 'C': return PRESS_RIGHT;
    case 'D': return PRESS_LEFT;
    case 'F': return PRESS_END;
    case 'H': return PRESS_HOME;
    default:  return 0;
    }
}

/* Alt comes as Escape with the key hard behind it. */
static uint32_t from_escape(void)
{
    wint_t next;
    const int kind = get_wch(&next);
    if (kind == KEY_CODE_YES && next == KEY_BACKSPACE)
        return PRESS_CTRL('W');
    if (kind == KEY_CODE_YES)
        ungetch((int)next);
    if (kind != OK)
        return PRESS_ESCAPE;
    switch (next) {
    case 'b':          return PRESS_WORD_LEFT;
    case 'f':          return PRESS_WORD_RIGHT;
    case 'd':          return PRESS_DELETE_WORD;
    case ASCII_DELETE: return PRESS_CTRL('W');
    case '[':
    case 'O':          return from_unknown_sequence();
    default:           unget_wch((wchar_t)next); return PRESS_ESCAPE;
    }
}
/* clang-format on */

static uint32_t from_character(wint_t character)
{
    if (character == PRESS_ESCAPE)
        return from_escape();
    return character == '\n'           ? PRESS_ENTER
           : character == ASCII_DELETE ? PRESS_BACKSPACE
                                       : character;
}

bool terminal_key(uint32_t *key)
{
    do {
        wint_t code;
        const int kind = get_wch(&code);
        if (kind == ERR)
            return false;
        *key = kind == KEY_CODE_YES ? from_function_key((int)code) : from_character(code);
    } while (*key == 0);
    return true;
}
