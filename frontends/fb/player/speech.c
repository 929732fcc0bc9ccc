#include "frontends/fb/player/speech.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

#include "frontends/common/base/log.h"
#include "frontends/common/base/system.h"
#include "frontends/common/base/utf.h"

enum { POLL_MS = 250, MAX_SPEECH_WORDS = 32, CANNOT_RUN = 127 };

static void complain(struct speech *speech, const char *cause)
{
    if (!speech->has_complained)
        log_message("speech: %s: %s", speech->command, cause);
    speech->has_complained = true;
}

/* The program has a session of its own, so that it cannot reach the console, and so that whatever
 * it starts can be ended with it. What it writes is dropped, as it would say it at every turn. */
static _Noreturn void become_program(char *const words[], int input)
{
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    signal(SIGPIPE, SIG_DFL);
    const int nowhere = open("/dev/null", O_WRONLY);
    if (setsid() >= 0 && nowhere >= 0 && dup2(input, STDIN_FILENO) >= 0 &&
        dup2(nowhere, STDOUT_FILENO) >= 0 && dup2(nowhere, STDERR_FILENO) >= 0) {
        system_close_from(STDERR_FILENO + 1);
        execvp(words[0], words);
    }
    _exit(CANNOT_RUN);
}

/* The text is in the pipe before the program starts, so nothing waits for it to read, and its death
 * raises no SIGPIPE. Returns -1 on failure. */
static pid_t run_program(char *const words[], const uint8_t *text, size_t size)
{
    int ends[2];
    if (pipe(ends) != 0)
        return -1;
    const bool filled = fcntl(ends[1], F_SETFL, O_NONBLOCK) == 0 &&
                        write(ends[1], text, size) > 0 && write(ends[1], "\n", 1) > 0;
    close(ends[1]);
    const pid_t process = filled ? fork() : -1;
    if (process == 0)
        become_program(words, ends[0]);
    close(ends[0]);
    return process;
}

static void say(struct speech *speech, const uint8_t *text, size_t size)
{
    char *copy = strdup(speech->command), *words[MAX_SPEECH_WORDS + 1] = { NULL }, *rest = NULL;
    if (!copy)
        return;
    int count = 0;
    while (count <= MAX_SPEECH_WORDS &&
           (words[count] = strtok_r(count ? NULL : copy, " \t", &rest)))
        count++;
    for (int i = 1; i < count; i++)
        if (strcmp(words[i], "{language}") == 0)
            words[i] = speech->language;
    if (count == 0 || count > MAX_SPEECH_WORDS) {
        complain(speech, count ? "too many arguments" : "no program is named");
    } else if ((speech->process = run_program(words, text, size)) < 0) {
        speech->process = 0;
        complain(speech, strerror(errno));
    }
    free(copy);
}

/* A prompt's ">" would be read as "greater than". */
static bool is_silent(uint8_t byte)
{
    return byte <= ' ' || byte == '>';
}

static void say_new_text(struct speech *speech)
{
    size_t start = speech->spoken, end = speech->text.size;
    speech->spoken = end;
    while (start < end && is_silent(speech->text.bytes[start]))
        start++;
    while (start < end && is_silent(speech->text.bytes[end - 1]))
        end--;
    if (start < end)
        say(speech, speech->text.bytes + start, end - start);
}

static void collect(struct speech *speech)
{
    int status = 0;
    if (speech->process == 0 || waitpid(speech->process, &status, WNOHANG) == 0)
        return;
    speech->process = 0;
    if (WIFSIGNALED(status))
        complain(speech, strsignal(WTERMSIG(status)));
    else if (WEXITSTATUS(status) != 0)
        complain(speech, WEXITSTATUS(status) == CANNOT_RUN ? "it cannot be run" : "it failed");
}

/* The process is signalled by itself too, since it may not have made its group yet. */
static void end_program(struct speech *speech)
{
    collect(speech);
    if (speech->process == 0)
        return;
    kill(speech->process, SIGKILL);
    kill(-speech->process, SIGKILL);
    while (waitpid(speech->process, NULL, 0) < 0 && errno == EINTR)
        continue;
    speech->process = 0;
}

void speech_poll(struct speech *speech)
{
    collect(speech);
    if (speech->is_on && speech->is_ready && speech->process == 0)
        say_new_text(speech);
}

int speech_timeout(const struct speech *speech)
{
    return speech->process ? POLL_MS : -1;
}

void speech_switch(struct speech *speech, bool on)
{
    if (!speech->command || on == speech->is_on)
        return;
    end_program(speech);
    speech->is_on = on;
    speech->spoken = 0;
    speech_poll(speech);
}

void speech_stop(struct speech *speech)
{
    end_program(speech);
    zm_buffer_free(&speech->text);
    speech->spoken = 0;
    speech->is_ready = speech->turn_is_over = false;
}

void speech_add(struct speech *speech, const uint16_t *text, size_t length)
{
    enum { MAX_CHARACTER_BYTES = 3 };
    if (!speech->command)
        return;
    if (speech->turn_is_over)
        speech_stop(speech);
    speech->is_ready = false;
    const size_t room = (MAX_SPEECH_BYTES - speech->text.size) / MAX_CHARACTER_BYTES;
    utf8_append(&speech->text, text, length < room ? length : room);
}

void speech_pause(struct speech *speech, bool for_input)
{
    speech->is_ready = true;
    speech->turn_is_over |= for_input;
    speech_poll(speech);
}
