#include "frontends/regress/script/tokens.h"

#include <stdio.h>
#include <string.h>

#include "frontends/common/base/key_codes.h"
#include "frontends/common/base/options.h"
#include "frontends/regress/strings.h"

struct token token_take_word(const char **rest)
{
    struct token word = { "" };
    const char *start = string_skip_blanks(*rest);
    const size_t length = *start == ',' ? 1 : strcspn(start, " \t,");
    memcpy(word.text, start, length < sizeof word.text ? length : sizeof word.text - 1);
    *rest = string_skip_blanks(start + length);
    return word;
}

bool token_is(const struct token *word, const char *name)
{
    return strcasecmp(word->text, name) == 0;
}

bool token_take_keyword(const char **rest, const char *name)
{
    const char *after = *rest;
    const struct token word = token_take_word(&after);
    if (token_is(&word, name))
        *rest = after;
    return token_is(&word, name);
}

bool token_take_number(const char **rest, const char *what, int least, int most, int *number,
                       struct zm_error *err)
{
    const struct token word = token_take_word(rest);
    long long value;
    if (!options_parse_number(what, word.text, least, most, &value, err))
        return false;
    *number = (int)value;
    return true;
}

char *token_take_rest(const char **rest)
{
    const char *start = string_skip_blanks(*rest);
    *rest = "";
    return string_copy(start, string_trimmed_length(start));
}

char *token_take_enclosed(const char **rest, char delimiter)
{
    const char *start = string_skip_blanks(*rest);
    const size_t length = string_trimmed_length(start);
    if (length < 2 || start[0] != delimiter || start[length - 1] != delimiter)
        return NULL;
    *rest = "";
    return string_copy(start + 1, length - 2);
}

bool token_expect_end(const char *rest, struct zm_error *err)
{
    rest = string_skip_blanks(rest);
    return *rest == '\0' || zm_fail(err, "expected the end of the line, not '%.60s'", rest);
}

static unsigned function_key_named(const char *name)
{
    for (unsigned key = PRESS_F1; key <= PRESS_F12; key++) {
        char brief[16], full[16];
        snprintf(brief, sizeof brief, "f%u", key - PRESS_F1 + 1);
        snprintf(full, sizeof full, "func%u", key - PRESS_F1 + 1);
        if (strcasecmp(name, brief) == 0 || strcasecmp(name, full) == 0)
            return key;
    }
    return 0;
}

unsigned token_key_named(const char *name)
{
    static const struct {
        const char *name;
        unsigned key;
    } keys[] = {
        { "enter", PRESS_ENTER },   { "return", PRESS_ENTER }, { "space", ' ' },
        { "escape", PRESS_ESCAPE }, { "tab", PRESS_TAB },      { "backspace", PRESS_BACKSPACE },
        { "delete", PRESS_DELETE }, { "up", PRESS_UP },        { "down", PRESS_DOWN },
        { "left", PRESS_LEFT },     { "right", PRESS_RIGHT },  { "home", PRESS_HOME },
        { "end", PRESS_END },
    };
    for (size_t i = 0; i < COUNT_OF(keys); i++)
        if (strcasecmp(name, keys[i].name) == 0)
            return keys[i].key;
    const char *rest = name;
    const uint32_t character = *rest ? string_next_character(&rest) : 0;
    return *rest == '\0' ? character : function_key_named(name);
}
