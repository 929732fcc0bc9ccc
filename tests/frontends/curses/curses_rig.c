#include "tests/frontends/curses/curses_rig.h"

#include <sys/wait.h>

struct pty *pty;

void launch(const char *story, const char *option)
{
    const char *const argv[] = { BUILD_DIR "/millipoint", story, option, NULL };
    pty = pty_start(COLUMNS, ROWS, argv);
}

void choose(const char *scene)
{
    pty_await_raw(pty);
    pty_type(pty, scene);
    pty_type(pty, "\r");
}

void show(const char *scene)
{
    launch(SCENES, NULL);
    choose(scene);
}

void live(const char *keys)
{
    launch(LIVE, NULL);
    pty_await_text(pty, ">");
    pty_type(pty, keys);
}

void assert_exits(int code)
{
    const int status = pty_await_status(pty);
    ck_assert_msg(WIFEXITED(status) && WEXITSTATUS(status) == code, "wait status %#x after:\n%s",
                  status, pty_screen(pty));
}

void assert_dies_of(int signal_number)
{
    const int status = pty_await_status(pty);
    ck_assert_msg(WIFSIGNALED(status) && WTERMSIG(status) == signal_number,
                  "wait status %#x after:\n%s", status, pty_screen(pty));
}
