#include "frontends/curses/frotz_flags.h"

#include <string.h>

/* docs/from-frotz.md has the same list. */
static const struct {
    const char *letters, *advice;
} flags[] = {
    { "aAoO", "nothing here watches objects, but --strict reports a story's faults" },
    { "b", "use --theme, or background-colour in config.ini" },
    { "c", "nothing is needed: PgUp looks back from a MORE" },
    { "d", "set NO_COLOR=1" },
    { "e", "use sound = yes in config.ini" },
    { "E", "nothing is needed: emphasis is italic where the terminal has that" },
    { "f", "use --theme, or text-colour in config.ini; for dfrotz's, --plain" },
    { "F", "nothing is needed: colour is on unless NO_COLOR is set" },
    { "hw", "use --size COLSxROWS, or --line-length N" },
    { "i", "nothing is needed: play goes on wherever it can, unless you give --strict" },
    { "I", "use interpreter = N in config.ini" },
    { "lr", "use --line-length N, or terminal-margin in config.ini" },
    { "L", "use --restore SAVE" },
    { "m", "nothing is needed: the mouse is on; for dfrotz's, --plain has no MORE" },
    { "p", "set LC_ALL=C" },
    { "Pt", "there is no equivalent: the piracy check passes, and the Tandy bit is off" },
    { "q", "use sound = no in config.ini" },
    { "R", "put --dfrotz first, for plain text; millipoint-fb --kiosk also confines files" },
    { "s", "use --seed N" },
    { "S", "put --dfrotz first; otherwise a transcript has a paragraph to a line" },
    { "u", "nothing is needed: Alt-U undoes many turns" },
    { "v", "use --version" },
    { "x", "nothing is needed: x, g and z work in every story" },
    { "Z", "use --strict" },
};

/* A word after one dash, such as -plain, is a slip for a long option and not a run of flags. */
void frotz_flags_explain(const char *argument, struct zm_error *err)
{
    if (argument[0] != '-' || !argument[1] ||
        strspn(argument + 1, "abcdefghijklmnopqrstuvwxyz") > 2)
        return;
    for (size_t i = 0; i < sizeof flags / sizeof *flags; i++)
        if (strchr(flags[i].letters, argument[1]))
            zm_set_error(err, "%s is not an option; for Frotz's -%c, %s", argument, argument[1],
                         flags[i].advice);
}
