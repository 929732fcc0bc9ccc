#include "frontends/fb/device/console.h"

#include <fcntl.h>
#include <linux/kd.h>
#include <linux/major.h>
#include <linux/vt.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/ioctl.h>
#include <sys/sysmacros.h>
#include <termios.h>
#include <unistd.h>

#include "frontends/common/base/signals.h"
#include "frontends/fb/device/console_restorer.h"

static struct {
    int tty;      /* -1 unless this process owns the console. */
    int switches; /* See console_switch_fd(). */
    int number, previous;
    bool entered, locked;
    int keyboard_mode; /* As it was found, if `locked`. */
    char path[sizeof "/dev/tty" + 11];
} console = { .tty = -1, .switches = -1 };

static int open_tty(const char *path)
{
    return open(path, O_RDWR | O_CLOEXEC | O_NOCTTY);
}

/* Returns 0 on a machine with no virtual consoles. */
static int showing_now(void)
{
    struct vt_stat state;
    if (console.tty >= 0)
        return ioctl(console.tty, VT_GETSTATE, &state) == 0 ? state.v_active : 0;

    char name[16] = "";
    const ssize_t prefix = sizeof "tty" - 1;
    if (pread(console.switches, name, sizeof name - 1, 0) <= prefix)
        return 0;
    return (int)strtol(name + prefix, NULL, 10);
}

static void name_console(int number)
{
    console.number = number;
    snprintf(console.path, sizeof console.path, "/dev/tty%d", number);
}

/* A background job does not count, as its shell is still using the console. */
static int open_own_console(void)
{
    const int tty = open_tty("/dev/tty");
    if (tty < 0)
        return -1;
    unsigned device;
    if (ioctl(tty, TIOCGDEV, &device) == 0 && major(device) == TTY_MAJOR &&
        minor(device) <= MAX_NR_CONSOLES && tcgetpgrp(tty) == getpgrp()) {
        name_console((int)minor(device));
        return tty;
    }
    close(tty);
    return -1;
}

static int open_free_console(void)
{
    const int any = open_tty("/dev/tty0");
    if (any < 0)
        return -1;
    int number;
    const bool found = ioctl(any, VT_OPENQRY, &number) == 0 && number > 0;
    close(any);
    if (!found)
        return -1;
    name_console(number);
    return open_tty(console.path);
}

/* This comes before graphics mode. The kernel resets a console whose named owner has died at the
 * next switch, but refuses to leave a graphics console that has no owner. */
static bool become_owner(int tty)
{
    static const int signals[] = { CONSOLE_WANTED_BACK, CONSOLE_RETURNED };
    for (size_t i = 0; i < sizeof signals / sizeof *signals; i++) {
        signal(signals[i], SIG_DFL); /* Even if our parent ignored it. */
        if (!signals_watch(signals[i]))
            return false;
    }
    struct vt_mode mode = { .mode = VT_PROCESS,
                            .relsig = CONSOLE_WANTED_BACK,
                            .acqsig = CONSOLE_RETURNED };
    return ioctl(tty, VT_SETMODE, &mode) == 0;
}

static int take_console(void)
{
    int tty = open_own_console();
    if (tty < 0)
        tty = open_free_console();
    if (tty < 0 || become_owner(tty))
        return tty;
    close(tty);
    return -1;
}

void console_enter(void)
{
    if (console.entered)
        return;
    console.entered = true;
    signals_on_crash(console_leave);
    atexit(console_leave);
    console.tty = take_console();
    if (console.tty < 0) {
        console_restorer_stop();
        console.switches = open("/sys/class/tty/tty0/active", O_RDONLY | O_CLOEXEC);
        console.number = showing_now();
        return;
    }
    console.previous = showing_now();
    if (console.locked && ioctl(console.tty, KDGKBMODE, &console.keyboard_mode) != 0)
        console.keyboard_mode = K_UNICODE;
    console_restorer_arm();
    if (console.locked)
        ioctl(console.tty, KDSKBMODE, K_OFF);
    ioctl(console.tty, KDSETMODE, KD_GRAPHICS);
    console_switch_to(console.number);
}

void console_lock(void)
{
    console.locked = true;
    console_enter();
}

static void give_console_back(void)
{
    /* A hang-up leaves the descriptor useless, and the console as it was. */
    if (showing_now() == 0) {
        close(console.tty);
        console.tty = open_tty(console.path);
    }
    ioctl(console.tty, KDSETMODE, KD_TEXT);
    ioctl(console.tty, VT_SETMODE, &(struct vt_mode){ .mode = VT_AUTO });
    if (console.locked)
        ioctl(console.tty, KDSKBMODE, console.keyboard_mode);
    tcflush(console.tty, TCIFLUSH); /* Whatever was typed before a keyboard could be grabbed. */
    if (console_is_showing())
        console_switch_to(console.previous);
    close(console.tty);
}

/* The kernel's own reset of a dead owner's console mends the keyboard but leaves the screen dark.
 */
static void rescue(void)
{
    console.tty = open_tty(console.path);
    give_console_back();
}

void console_prepare(void)
{
    /* Stopped, we would hold the keyboards and the console with no way to get them back. */
    signal(SIGTSTP, SIG_IGN);
    signal(SIGTTOU, SIG_IGN);
    console_restorer_start(&console, sizeof console, rescue);
}

void console_leave(void)
{
    if (console.tty >= 0)
        give_console_back();
    if (console.switches >= 0)
        close(console.switches);
    console.tty = console.switches = -1;
    console.entered = console.locked = false;
    console_restorer_stop();
}

bool console_is_showing(void)
{
    return showing_now() == console.number;
}

int console_switch_fd(void)
{
    return console.switches;
}

void console_allow_switch(void)
{
    ioctl(console.tty, VT_RELDISP, console.locked ? 0 : 1);
}

void console_switch_to(int number)
{
    ioctl(console.tty, VT_ACTIVATE, number);
}
