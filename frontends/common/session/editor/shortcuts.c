/* The conveniences of later stories, for those that lack them. A shortcut is used only if the
 * story's dictionary lacks it and has what it stands for, so a story's own meaning always wins, and
 * one in another language is left alone. */
#include <string.h>
#include <unicode/uchar.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

enum { MAX_KNOWN_WORD = 16 };

struct typed_word {
    size_t start, length;
};

static bool knows(struct session *session, const char *ascii)
{
    uint16_t word[MAX_KNOWN_WORD];
    return zm_knows_word(session->zm, word, utf16_from_utf8(ascii, word, MAX_KNOWN_WORD));
}

static bool ends_word(uint16_t c)
{
    return c == ' ' || c == '.' || c == ',' || c == '"';
}

/* Its length is 0 if there is none. */
static struct typed_word word_from(const struct zm_line *line, size_t at)
{
    while (at < line->length && ends_word(line->text[at]))
        at++;
    struct typed_word word = { at, 0 };
    while (at + word.length < line->length && !ends_word(line->text[at + word.length]))
        word.length++;
    return word;
}

static struct typed_word word_after(const struct zm_line *line, struct typed_word word)
{
    return word_from(line, word.start + word.length);
}

static bool is_word(const struct zm_line *line, struct typed_word word, const char *ascii)
{
    for (size_t i = 0; i < word.length; i++)
        if (!ascii[i] || u_tolower(line->text[word.start + i]) != ascii[i])
            return false;
    return !ascii[word.length];
}

/* Leaves the line as it is if the story has no room for the result. */
static void replace(const struct session *session, struct zm_line *line, struct typed_word *word,
                    const uint16_t *text, size_t length)
{
    const size_t end = word->start + word->length;
    if (line->length - word->length + length > session->editor.capacity)
        return;
    memmove(line->text + word->start + length, line->text + end,
            (line->length - end) * sizeof *text);
    memcpy(line->text + word->start, text, length * sizeof *text);
    line->length += length - word->length;
    word->length = length;
}

static void expand_verb(struct session *session, struct zm_line *line, struct typed_word *word)
{
    static const char *const verbs[][2] = {
        { "x", "examine" }, { "g", "again" },     { "z", "wait" },
        { "l", "look" },    { "i", "inventory" },
    };
    uint16_t text[MAX_KNOWN_WORD];
    for (size_t i = 0; i < sizeof verbs / sizeof *verbs; i++)
        if (is_word(line, *word, verbs[i][0]) && !knows(session, verbs[i][0]) &&
            knows(session, verbs[i][1]))
            replace(session, line, word, text, utf16_from_utf8(verbs[i][1], text, MAX_KNOWN_WORD));
}

/* A verb starts the line, or follows a full stop or THEN. */
void shortcuts_expand_verbs(struct session *session, struct zm_line *line)
{
    if (!session->shortcuts)
        return;
    bool is_verb = true;
    for (struct typed_word word = word_from(line, 0); word.length > 0;
         word = word_after(line, word)) {
        if (is_verb)
            expand_verb(session, line, &word);
        const size_t end = word.start + word.length;
        is_verb = is_word(line, word, "then") || (end < line->length && line->text[end] == '.');
    }
}

/* OOPS WORD is the last command again, with WORD for the first word that the story did not know. */
static bool correct_last(struct session *session, struct zm_line *line, struct typed_word right)
{
    struct zm_line last = session->undo.last_command;
    struct typed_word word = word_from(&last, 0);
    while (word.length > 0 && (u_isdigit(last.text[word.start]) ||
                               zm_knows_word(session->zm, last.text + word.start, word.length)))
        word = word_after(&last, word);
    if (word.length == 0 || right.length == 0)
        return false;
    replace(session, &last, &word, line->text + right.start, right.length);
    *line = last;
    return true;
}

enum shortcut shortcuts_expand(struct session *session, struct zm_line *line)
{
    const struct typed_word first = word_from(line, 0), second = word_after(line, first);

    /* A story with neither word is not reading commands in English. */
    if (!session->shortcuts || !(knows(session, "look") || knows(session, "take")))
        return SHORTCUT_LINE;
    if (is_word(line, first, "undo") && second.length == 0 && !knows(session, "undo"))
        return SHORTCUT_UNDO;
    if (is_word(line, first, "oops") && !knows(session, "oops") &&
        !correct_last(session, line, second))
        return SHORTCUT_NOTHING_TO_CORRECT;
    if (is_word(line, word_from(line, 0), "g") && second.length == 0 && !knows(session, "g") &&
        !knows(session, "again") && session->undo.last_command.length > 0 &&
        session->undo.last_command.text[0] != '/')
        *line = session->undo.last_command;
    shortcuts_expand_verbs(session, line);
    return SHORTCUT_LINE;
}

/* Only verbs that nearly every story has, so that the list is no hint. The commonest come first. */
void shortcuts_list_verbs(struct session *session, const char *words[MAX_FIRST_WORDS])
{
    static const char *const verbs[] = {
        "examine",   "take",      "look",      "inventory", "open",   "drop",  "close",   "read",
        "put",       "wait",      "again",     "search",    "enter",  "exit",  "climb",   "push",
        "pull",      "turn",      "move",      "unlock",    "lock",   "give",  "show",    "ask",
        "tell",      "talk",      "wear",      "remove",    "insert", "throw", "eat",     "drink",
        "listen",    "smell",     "touch",     "attack",    "north",  "south", "east",    "west",
        "northeast", "northwest", "southeast", "southwest", "down",   "save",  "restore", "restart",
        "score",     "verbose",   "quit",
    };
    _Static_assert(sizeof verbs / sizeof *verbs <= MAX_FIRST_WORDS, "room for each");
    for (size_t i = 0; i < sizeof verbs / sizeof *verbs; i++)
        if (knows(session, verbs[i]))
            *words++ = verbs[i];
}
