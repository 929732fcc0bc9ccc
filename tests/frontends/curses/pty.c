#include "tests/frontends/curses/pty.h"

#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/socket.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <termios.h>
#include <time.h>
#include <unistd.h>

#include "tests/frontends/curses/emulated_terminal.h"
#include "tests/frontends/curses/shell.h"
#include "tests/support/support.h"

enum { PATIENCE_MS = 30000, RECHECK_MS = 5, IDLE_MS = 250, NO_STATUS = -1 };

struct pty {
    int master, slave, channel;
    pid_t shell, job;
    int status; /* Of a job that has ended or is stopped. */
    struct termios first_modes;
    struct emulated_terminal *display;
    FILE *log;
    char *output;
    size_t output_size;
};

static int64_t nanoseconds(clockid_t clock)
{
    struct timespec time = { 0 };
    clock_gettime(clock, &time);
    return (int64_t)time.tv_sec * 1000000000 + time.tv_nsec;
}

static int64_t now(void)
{
    return nanoseconds(CLOCK_MONOTONIC) / 1000000;
}

static int64_t new_deadline(void)
{
    const char *factor = getenv("CK_TIMEOUT_MULTIPLIER");
    return now() + (int64_t)(PATIENCE_MS * (factor ? strtod(factor, NULL) : 1));
}

static bool take_output(struct pty *pty)
{
    char bytes[4096];
    const ssize_t size = pty->master < 0 ? 0 : read(pty->master, bytes, sizeof bytes);
    if (size <= 0)
        return false;
    fwrite(bytes, 1, (size_t)size, pty->log);
    fflush(pty->log);
    display_write(pty->display, bytes, (size_t)size);
    return true;
}

/* Waits a moment for news, and returns false at the deadline. Modes change without any event,
 * hence the short timeout. */
static bool advance(struct pty *pty, int64_t deadline)
{
    struct pollfd sources[] = { { pty->master, POLLIN, 0 }, { pty->channel, POLLIN, 0 } };
    poll(sources, COUNT(sources), RECHECK_MS);
    if (sources[1].revents)
        ck_assert_int_eq(recv(pty->channel, &pty->status, sizeof(int), MSG_WAITALL), sizeof(int));
    while (take_output(pty) && now() < deadline)
        continue;
    return now() < deadline;
}

static void give_up(struct pty *pty, const char *wanted, const char *found)
{
    char words[4096];
    snprintf(words, sizeof words, "waited for:\n%s\nfound: %s", wanted, found);
    ck_abort_msg("%s\nwait status: %d, screen:\n%s", words, pty->status, pty_screen(pty));
}

static void set_size(const struct pty *pty, int columns, int rows)
{
    const struct winsize size = { .ws_row = (uint16_t)rows, .ws_col = (uint16_t)columns };
    ck_assert_int_eq(ioctl(pty->master, TIOCSWINSZ, &size), 0);
}

static void open_terminal(struct pty *pty)
{
    pty->master = posix_openpt(O_RDWR | O_NOCTTY | O_NONBLOCK | O_CLOEXEC);
    ck_assert_msg(pty->master >= 0 && grantpt(pty->master) == 0 && unlockpt(pty->master) == 0,
                  "cannot make a pseudo-terminal");
    pty->slave = open(ptsname(pty->master), O_RDWR | O_NOCTTY | O_CLOEXEC);
    ck_assert_int_eq(tcgetattr(pty->slave, &pty->first_modes), 0);
}

static void start_shell(struct pty *pty, const char *const *argv)
{
    int ends[2];
    ck_assert_int_eq(socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, ends), 0);
    pty->shell = fork();
    if (pty->shell == 0) {
        close(pty->master);
        close(ends[0]);
        shell_run(pty->slave, ends[1], argv);
    }
    close(ends[1]);
    pty->channel = ends[0];
    ck_assert_msg(recv(pty->channel, &pty->job, sizeof(int), MSG_WAITALL) == sizeof(int),
                  "cannot start a session on the pseudo-terminal");
}

struct pty *pty_start(int columns, int rows, const char *const *argv)
{
    struct pty *pty = calloc(1, sizeof *pty);
    ck_assert_ptr_nonnull(pty);
    pty->status = NO_STATUS;
    pty->display = display_new(columns, rows);
    pty_forget_output(pty);
    open_terminal(pty);
    set_size(pty, columns, rows);
    pty_print(pty, PTY_PROMPT);
    start_shell(pty, argv);
    return pty;
}

void pty_free(struct pty *pty)
{
    if (!pty)
        return;
    if (pty->status == NO_STATUS && pty->job > 0)
        kill(pty->job, SIGKILL);
    shutdown(pty->channel, SHUT_RDWR); /* A later terminal's shell may have a copy. */
    close(pty->channel);
    close(pty->slave);
    close(pty->master);
    waitpid(pty->shell, NULL, 0);
    display_free(pty->display);
    fclose(pty->log);
    free(pty->output);
    free(pty);
}

void pty_type(struct pty *pty, const char *bytes)
{
    for (const int64_t deadline = new_deadline(); *bytes;) {
        const ssize_t taken = write(pty->master, bytes, strlen(bytes));
        if (taken > 0)
            bytes += taken;
        else if (!advance(pty, deadline))
            give_up(pty, "room to type", "none");
    }
}

void pty_resize(struct pty *pty, int columns, int rows)
{
    advance(pty, new_deadline());
    display_resize(pty->display, columns, rows);
    set_size(pty, columns, rows);
}

void pty_signal(struct pty *pty, int number)
{
    ck_assert_int_eq(kill(pty->job, number), 0);
}

void pty_hang_up(struct pty *pty)
{
    close(pty->master);
    pty->master = -1;
}

void pty_print(struct pty *pty, const char *bytes)
{
    ck_assert_int_eq(write(pty->slave, bytes, strlen(bytes)), strlen(bytes));
}

void pty_stall(struct pty *pty)
{
    ck_assert_int_eq(tcflow(pty->slave, TCOOFF), 0);
}

void pty_continue(struct pty *pty, bool in_foreground)
{
    const int order = in_foreground ? SHELL_FOREGROUND : SHELL_BACKGROUND;
    ck_assert_msg(pty->status != NO_STATUS && WIFSTOPPED(pty->status), "nothing is stopped");
    pty->status = NO_STATUS;
    ck_assert_int_eq(send(pty->channel, &order, sizeof order, MSG_NOSIGNAL), sizeof order);
}

void pty_reset_modes(struct pty *pty)
{
    ck_assert_int_eq(tcsetattr(pty->slave, TCSANOW, &pty->first_modes), 0);
}

void pty_await_screen(struct pty *pty, const char *picture)
{
    for (const int64_t deadline = new_deadline(); strcmp(pty_screen(pty), picture) != 0;)
        if (!advance(pty, deadline))
            give_up(pty, picture, "another screen");
}

void pty_await_text(struct pty *pty, const char *part)
{
    for (const int64_t deadline = new_deadline(); !strstr(pty_screen(pty), part);)
        if (!advance(pty, deadline))
            give_up(pty, part, "no such text");
}

void pty_await_cell(struct pty *pty, int row, int column, const char *description)
{
    const int64_t deadline = new_deadline();
    while (strcmp(display_cell(pty->display, row, column), description) != 0)
        if (!advance(pty, deadline))
            give_up(pty, description, display_cell(pty->display, row, column));
}

static void await_cursor(struct pty *pty, const char *wanted)
{
    const int64_t deadline = new_deadline();
    while (strcmp(display_cursor(pty->display), wanted) != 0)
        if (!advance(pty, deadline))
            give_up(pty, wanted, display_cursor(pty->display));
}

void pty_await_cursor(struct pty *pty, int row, int column)
{
    char wanted[32];
    snprintf(wanted, sizeof wanted, "%d,%d", row, column);
    await_cursor(pty, wanted);
}

void pty_await_hidden_cursor(struct pty *pty)
{
    await_cursor(pty, "hidden");
}

static struct termios modes(const struct pty *pty)
{
    struct termios current;
    ck_assert_int_eq(tcgetattr(pty->slave, &current), 0);
    return current;
}

void pty_await_raw(struct pty *pty)
{
    for (const int64_t deadline = new_deadline(); modes(pty).c_lflag & (ICANON | ECHO);)
        if (!advance(pty, deadline))
            give_up(pty, "raw mode", "line mode or echo");
}

void pty_await_idle(struct pty *pty)
{
    clockid_t processor;
    ck_assert_int_eq(clock_getcpuclockid(pty->job, &processor), 0);
    const int64_t deadline = new_deadline();
    for (int64_t used = -1, since = now(); now() - since < IDLE_MS;) {
        if (!advance(pty, deadline) || pty->status != NO_STATUS)
            give_up(pty, "an idle program", "one that is busy or gone");
        if (nanoseconds(processor) != used) {
            used = nanoseconds(processor);
            since = now();
        }
    }
}

static bool has_one_thread(const struct pty *pty)
{
    char path[64];
    struct stat status;
    snprintf(path, sizeof path, "/proc/%d/task", (int)pty->job);
    return stat(path, &status) == 0 &&
           status.st_nlink == 3; /* Its name, ".", and a thread's "..". */
}

void pty_await_one_thread(struct pty *pty)
{
    for (const int64_t deadline = new_deadline(); !has_one_thread(pty);)
        if (!advance(pty, deadline))
            give_up(pty, "one thread", "several");
}

int pty_await_status(struct pty *pty)
{
    for (const int64_t deadline = new_deadline(); pty->status == NO_STATUS;)
        if (!advance(pty, deadline))
            give_up(pty, "the program to end or stop", "it running");
    return pty->status;
}

bool pty_reports_mouse(const struct pty *pty)
{
    return display_reports_mouse(pty->display);
}

bool pty_has_first_modes(const struct pty *pty)
{
    return modes(pty).c_lflag == pty->first_modes.c_lflag;
}

void pty_assert_restored(struct pty *pty)
{
    const struct termios current = modes(pty), *first = &pty->first_modes;
    ck_assert_uint_eq(current.c_iflag, first->c_iflag);
    ck_assert_uint_eq(current.c_oflag, first->c_oflag);
    ck_assert_uint_eq(current.c_cflag, first->c_cflag);
    ck_assert_uint_eq(current.c_lflag, first->c_lflag);
    ck_assert_mem_eq(current.c_cc, first->c_cc, sizeof current.c_cc);
    const char *leftover = display_leftover(pty->display);
    ck_assert_msg(!leftover, "the terminal is left with %s", leftover);
}

const char *pty_screen(struct pty *pty)
{
    return display_text(pty->display);
}

const char *pty_output(const struct pty *pty, size_t *size)
{
    if (size)
        *size = pty->output_size;
    return pty->output;
}

void pty_forget_output(struct pty *pty)
{
    if (pty->log)
        fclose(pty->log);
    free(pty->output);
    pty->log = open_memstream(&pty->output, &pty->output_size);
    ck_assert_ptr_nonnull(pty->log);
    fflush(pty->log);
}
