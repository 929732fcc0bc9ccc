#include "tests/frontends/regress/tool.h"

#include <sys/wait.h>

enum { MAX_ARGUMENTS = 16 };

const char *tool_path = BUILD_DIR "/millipoint-test";
const char spec[] = SPEC;
char *out, *err;

int run_tool(const char *const *arguments)
{
    const char *argv[MAX_ARGUMENTS] = { tool_path };
    for (size_t i = 0; arguments[i]; i++)
        argv[i + 1] = arguments[i];

    const pid_t pid = fork();
    if (pid == 0) {
        if (freopen("stdout", "w", stdout) && freopen("stderr", "w", stderr))
            execv(argv[0], (char *const *)argv);
        _exit(127);
    }
    int status;
    ck_assert_int_eq(waitpid(pid, &status, 0), pid);
    free(out);
    free(err);
    out = slurp("stdout", NULL);
    err = slurp("stderr", NULL);
    ck_assert_msg(WIFEXITED(status), "died of signal %d:\n%.2000s", WTERMSIG(status), err);
    assert_lacks(err, "Sanitizer");
    assert_lacks(err, "runtime error");
    return WEXITSTATUS(status);
}

int run_text(const char *text)
{
    spill_text("t", text);
    return tool("run", "t");
}

void assert_example(const struct example *example)
{
    const int status = run_text(example->text);
    ck_assert_msg(status == example->status, "status %d from:\n%s\n%.2000s", status, example->text,
                  out);
    assert_contains(status == 2 ? err : out, example->report);
}

void edit_file(const char *path, const char *old, const char *replacement)
{
    char *text = slurp(path, NULL), *edited;
    assert_contains(text, old);
    const char *at = strstr(text, old);
    ck_assert(asprintf(&edited, "%.*s%s%s", (int)(at - text), text, replacement, at + strlen(old)) >
              0);
    spill_text(path, edited);
    free(edited);
    free(text);
}
