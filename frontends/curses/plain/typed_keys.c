#include "frontends/curses/plain/typed_keys.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/key_codes.h"

/* `at` is just past "Escape [" or "Escape O". Numbers follow, and then one character that ends the
 * sequence (ECMA-48, 5.4). Linux's console has a second bracket and a letter for F1 to F5. */
static const char *take_sequence(const char *at, uint32_t *key)
{
    static const char arrows[] = "ABDC";
    static const uint8_t function_keys[] = { 11, 12, 13, 14, 15, 17, 18, 19, 20, 21, 23, 24 };
    if (at[0] == '[' && at[1] >= 'A' && at[1] <= 'E') {
        *key = (uint32_t)(PRESS_F1 + at[1] - 'A');
        return at + 2;
    }
    const long number = strtol(at, NULL, 10);
    while (*at >= ' ' && *at < '@')
        at++;
    if (*at < '@' || *at > '~')
        return at;
    if (strchr(arrows, *at))
        *key = (uint32_t)(PRESS_UP + (strchr(arrows, *at) - arrows));
    else if (*at >= 'P' && *at <= 'S')
        *key = (uint32_t)(PRESS_F1 + *at - 'P');
    for (uint32_t i = 0; *at == '~' && i < sizeof function_keys; i++)
        if (function_keys[i] == number)
            *key = PRESS_F1 + i;
    return at + 1;
}

bool typed_keys_take(const char **line, uint32_t *key)
{
    const char *at = *line;
    if (*at != PRESS_ESCAPE && *at != PRESS_CTRL('_'))
        return false;
    *key = 0;
    if (*at++ != PRESS_ESCAPE) {
        *key = PRESS_UNDO;
    } else if (*at == '\0' || *at == PRESS_ESCAPE) {
        *key = PRESS_ESCAPE;
    } else if (*at == '[' || *at == 'O') {
        at = take_sequence(at + 1, key);
    } else {
        const int letter = *at++ | 0x20;
        if (letter >= 'a' && letter <= 'z')
            *key = (uint32_t)PRESS_ALT(letter);
        while ((*at & 0xC0) == 0x80) /* The rest of a character in UTF-8. */
            at++;
    }
    *line = at;
    return true;
}

void typed_keys_strip(const char *line, struct zm_buffer *text)
{
    for (uint32_t key; *line;)
        if (!typed_keys_take(&line, &key))
            zm_buffer_append(text, line++, 1);
}
