#include "frontends/curses/terminal_charset.h"

#include <langinfo.h>
#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

static bool locale_is_named(void)
{
    static const char *const variables[] = { "LC_ALL", "LC_CTYPE", "LANG" };
    for (size_t i = 0; i < sizeof variables / sizeof *variables; i++) {
        const char *value = getenv(variables[i]);
        if (value && *value)
            return true;
    }
    return false;
}

void terminal_charset_init(void)
{
    if (!locale_is_named() || !setlocale(LC_CTYPE, ""))
        setlocale(LC_CTYPE, "C.UTF-8");
}

bool terminal_charset_is_utf8(void)
{
    return strcmp(nl_langinfo(CODESET), "UTF-8") == 0;
}

bool terminal_charset_can_show(void *unused, uint16_t character)
{
    (void)unused;
    char bytes[MB_LEN_MAX];
    return wcwidth(character) >= 0 && wcrtomb(bytes, character, &(mbstate_t){ 0 }) != (size_t)-1;
}
