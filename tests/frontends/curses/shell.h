/* The job control of a shell, for pty.c. The kernel ignores Ctrl-Z for a program without one. */
#pragma once

enum shell_order { SHELL_FOREGROUND, SHELL_BACKGROUND };

/* Starts a session on `terminal` and runs `argv` as its foreground job. Over `channel`, in ints,
 * it sends the job's process number and then each wait status; after a stop it reads an order. */
_Noreturn void shell_run(int terminal, int channel, const char *const *argv);
