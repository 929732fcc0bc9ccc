#include "frontends/curses/terminal.h"

#include <curses.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

#include "frontends/common/base/signals.h"
#include "frontends/common/base/utf.h"
#include "frontends/curses/terminal_charset.h"

/* Few terminfo entries have these. A terminal with xterm's mouse obeys or ignores them. */
#define BRACKET_PASTES "\033[?2004h"
#define PLAIN_PASTES "\033[?2004l"
#define NO_MOUSE "\033[?1000l\033[?1006l"
#define PUSH_TITLE "\033[22;0t"
#define POP_TITLE "\033[23;0t"

enum { MAX_TITLE = 100 };

static SCREEN *curses;
static struct zm_error note;

static struct zm_error window_title; /* Empty if there is none to set. */
static volatile sig_atomic_t title_is_pushed;

/* All that a crash handler needs, since it may not call curses. */
static struct termios shell_modes;
static char farewell[256];

/* The terminal is then another job's, and changing its modes would stop this process. */
static bool in_background(void)
{
    const pid_t owner = tcgetpgrp(STDIN_FILENO);
    return owner > 0 && owner != getpgrp();
}

static void put_title_back(void)
{
    if (title_is_pushed && !in_background())
        title_is_pushed = write(STDOUT_FILENO, POP_TITLE, strlen(POP_TITLE)) < 0;
}

/* A terminal cannot safely be asked for its title, but it keeps a stack of them. */
static void show_title(void)
{
    if (!*window_title.message || in_background())
        return;
    char sequence[sizeof window_title.message + 32];
    const int size = snprintf(sequence, sizeof sequence, "%s\033]2;%s\033\\",
                              title_is_pushed ? "" : PUSH_TITLE, window_title.message);
    title_is_pushed |= write(STDOUT_FILENO, sequence, (size_t)size) > 0;
}

/* In terminfo, XT and TS mark the terminals that take xterm's sequence for a title. */
void terminal_set_title(const char *title)
{
    const char *opener = tigetstr("TS");
    const bool has_opener = opener && (intptr_t)opener != -1 && strncmp(opener, "\033]", 2) == 0;
    if (tigetflag("XT") <= 0 && !has_opener)
        return;
    uint16_t text[MAX_TITLE];
    const size_t length = utf16_from_utf8(title, text, MAX_TITLE);
    for (size_t i = 0; i < length; i++)
        text[i] = text[i] > '~' && !terminal_charset_is_utf8() ? '?' : text[i];
    struct zm_buffer utf8 = { 0 };
    utf8_append(&utf8, text, length);
    zm_set_error(&window_title, "%s", utf8_string(&utf8)); /* Which leaves no control in it. */
    zm_buffer_free(&utf8);
    show_title();
}

static void restore_after_crash(void)
{
    if (in_background())
        return;
    tcsetattr(STDIN_FILENO, TCSANOW, &shell_modes);
    if (write(STDOUT_FILENO, farewell, strlen(farewell)) >= 0)
        put_title_back();
}

static void set_pastes(const char *mode)
{
    if (key_mouse && !in_background())
        (void)!write(STDOUT_FILENO, mode, strlen(mode));
}

static void prepare_farewell(void)
{
    const char *const modes = key_mouse ? NO_MOUSE PLAIN_PASTES : NULL;
    const char *const parts[] = { modes,         exit_attribute_mode, orig_pair,
                                  cursor_normal, keypad_local,        exit_ca_mode };
    size_t length = 0;
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++) {
        const size_t size = parts[i] ? strcspn(parts[i], "$") : 0; /* Leaves off any padding. */
        if (size > 0 && length + size < sizeof farewell) {
            memcpy(farewell + length, parts[i], size);
            length += size;
        }
    }
}

static bool is_known(const char *type)
{
    int reason;
    return setupterm(type, STDOUT_FILENO, &reason) == ERR ? reason == 1 /* It is a printer. */
                                                          : del_curterm(cur_term) == OK;
}

/* A terminal that is newer than this machine's terminfo, as is usual over SSH, imitates xterm. */
static const char *known_type_for(const char *type)
{
    static const char *const stand_ins[] = { "xterm-256color", "xterm", "vt100" };
    if (is_known(type))
        return type;
    for (size_t i = 0; i < sizeof stand_ins / sizeof *stand_ins; i++) {
        if (is_known(stand_ins[i])) {
            zm_set_error(&note,
                         "TERM=%.100s is not known here, so %s is used. Set TERM, or install "
                         "its terminfo entry; --plain works anywhere.",
                         type, stand_ins[i]);
            return stand_ins[i];
        }
    }
    return type;
}

const char *terminal_note(void)
{
    return *note.message ? note.message : NULL;
}

/* Asks terminfo alone, since newterm() leaks when it fails and writes to the terminal when it does
 * not. Returns NULL if the type will do. */
static const char *objection_to(const char *type)
{
    int reason;
    if (setupterm(type, STDOUT_FILENO, &reason) == ERR)
        return "is not a terminal that ncurses knows";
    const bool addressable = cursor_address != NULL;
    del_curterm(cur_term);
    return addressable ? NULL : "cannot move its cursor";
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
    return objection_to(direct) ? NULL : newterm(direct, stdout, stdin);
}

bool terminal_open(struct zm_error *err)
{
    /* Before curses starts, so that it installs no handlers of its own. */
    if (!signals_watch_endings() || !signals_watch(SIGTSTP) || !signals_watch(SIGCONT) ||
        !signals_watch(SIGWINCH))
        return zm_fail(err, "cannot watch for signals");
    tcgetattr(STDIN_FILENO, &shell_modes);

    const char *type = getenv("TERM");
    type = type ? type : "";
    const char *objection = objection_to(type);
    if (objection) { /* Each look at terminfo reads a file, so the usual case has only one. */
        type = known_type_for(type);
        objection = objection_to(type);
    }
    if (objection)
        return zm_fail(err, "TERM=%s %s; set TERM, or use --plain", type, objection);
    curses = open_as_direct(type);
    curses = curses ? curses : newterm(type, stdout, stdin);
    if (!curses)
        return zm_fail(err, "cannot start ncurses; use --plain");
    prepare_farewell();
    signals_on_crash(restore_after_crash);

    idlok(stdscr, TRUE); /* Lets curses use the terminal's own scrolling. */
    typeahead(-1);
    set_pastes(BRACKET_PASTES);
    return true;
}

/* The next refresh takes the terminal again, and sets every mode afresh. */
static void let_go(void)
{
    set_pastes(PLAIN_PASTES);
    if (!isendwin() && !in_background())
        endwin();
    put_title_back();
}

void terminal_close(void)
{
    let_go();
    delscreen(curses);

    /* Curses sets modes through standard output, which is given up if the terminal stalls. */
    if (!isatty(STDOUT_FILENO) && !in_background())
        tcsetattr(STDIN_FILENO, TCSANOW, &shell_modes);
    farewell[0] = window_title.message[0] = '\0';
}

void terminal_suspend(void)
{
    let_go();
    signals_give_way(SIGTSTP);
}

bool terminal_continue(void)
{
    /* Curses would stop too, but inside a call that restarts, where no signal can end the game. */
    if (in_background()) {
        signals_give_way(SIGTTOU);
        return false;
    }
    let_go(); /* After SIGSTOP, the shell has changed modes that curses thinks are still set. */
    set_pastes(BRACKET_PASTES);
    show_title();
    return true;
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
