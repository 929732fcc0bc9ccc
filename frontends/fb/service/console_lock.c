/* millipoint-console-lock: shows the first console and makes it ignore every key, until SIGTERM.
 *
 * The kiosk's service needs this because the kiosk has no privileges, and because its own hold on
 * the keyboards ends when it dies. The program goes into the background once the lock is in place.
 */
#include <err.h>
#include <fcntl.h>
#include <linux/kd.h>
#include <linux/vt.h>
#include <signal.h>
#include <stdbool.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <termios.h>
#include <unistd.h>

enum { CONSOLE_NUMBER = 1, MAX_SWITCH_TRIES = 100, SWITCH_PAUSE_MICROSECONDS = 50 * 1000 };

static const char console_path[] = "/dev/tty1", sysrq_path[] = "/proc/sys/kernel/sysrq";

/* Each use opens it afresh, since every start of the kiosk hangs it up. Nothing is closed: logind
 * starts a login on a console that nobody has open. */
static int open_console(void)
{
    return open(console_path, O_RDWR | O_NOCTTY);
}

/* Someone may be pressing Alt-F2 meanwhile, so the answer counts only once switching is locked. */
static bool show_for_good(int tty)
{
    for (int try = 0; try < MAX_SWITCH_TRIES; try++) {
        struct vt_stat state;
        if (ioctl(tty, VT_UNLOCKSWITCH, 0) != 0 || ioctl(tty, VT_ACTIVATE, CONSOLE_NUMBER) != 0)
            return false;
        usleep(SWITCH_PAUSE_MICROSECONDS);
        if (ioctl(tty, VT_LOCKSWITCH, 0) != 0 || ioctl(tty, VT_GETSTATE, &state) != 0)
            return false;
        if (state.v_active == CONSOLE_NUMBER)
            return true;
    }
    warnx("another program will not give up the screen; stop it, or the desktop");
    return false;
}

static bool write_text(int fd, const char *text)
{
    return write(fd, text, strlen(text)) == (ssize_t)strlen(text);
}

/* The kernel acts on SysRq whatever the keyboard's mode. One that lacks SysRq lacks the file. */
static bool lock(int sysrq)
{
    /* What a login left on the screen would show between a crash and the restart. */
    static const char clear_screen[] = "\033[H\033[2J\033[3J";
    const int tty = open_console();
    return tty >= 0 && ioctl(tty, KDSKBMODE, K_OFF) == 0 && show_for_good(tty) &&
           write_text(tty, clear_screen) && (sysrq < 0 || write_text(sysrq, "0"));
}

/* This also mends what a kiosk leaves when it is killed together with its console-guard. */
static bool unlock(int sysrq, const char *sysrq_before)
{
    const int tty = open_console();
    ioctl(tty, KDSETMODE, KD_TEXT);
    ioctl(tty, VT_SETMODE, &(struct vt_mode){ .mode = VT_AUTO });
    ioctl(tty, VT_UNLOCKSWITCH, 0);
    tcflush(tty, TCIFLUSH);
    const bool has_keys = ioctl(tty, KDSKBMODE, K_UNICODE) == 0;
    return (sysrq < 0 || (lseek(sysrq, 0, SEEK_SET) == 0 && write_text(sysrq, sysrq_before))) &&
           has_keys;
}

int main(int argc, char **argv)
{
    (void)argv;
    if (argc > 1)
        errx(EXIT_FAILURE, "this takes no arguments; see millipoint-kiosk(8)");
    sigset_t endings;
    sigemptyset(&endings);
    sigaddset(&endings, SIGTERM);
    sigprocmask(SIG_BLOCK, &endings, NULL);

    char sysrq_before[16] = "";
    const int sysrq = open(sysrq_path, O_RDWR);
    if (access(sysrq_path, F_OK) == 0 &&
        (sysrq < 0 || pread(sysrq, sysrq_before, sizeof sysrq_before - 1, 0) <= 0))
        err(EXIT_FAILURE, "%s", sysrq_path);
    if (!lock(sysrq) || daemon(0, 1) != 0) {
        warn("cannot lock %s", console_path);
        unlock(sysrq, sysrq_before);
        return EXIT_FAILURE;
    }
    sigwait(&endings, &(int){ 0 });
    if (!unlock(sysrq, sysrq_before))
        err(EXIT_FAILURE, "cannot unlock %s", console_path);
    return EXIT_SUCCESS;
}
