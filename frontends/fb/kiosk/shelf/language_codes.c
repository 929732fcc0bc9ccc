#include "frontends/fb/kiosk/shelf/language_codes.h"

#include <stdio.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/uloc.h>
#include <unicode/ustring.h>

enum { MAX_NAME_UNITS = 48 };

static bool is_code(const char *text, char code[LANGUAGE_CODE_SIZE])
{
    char first[LANGUAGE_CODE_SIZE];
    const size_t length = strcspn(text, "-_,; ");
    UErrorCode status = U_ZERO_ERROR;
    if (length < 2 || length >= sizeof first)
        return false;
    snprintf(first, sizeof first, "%.*s", (int)length, text);
    uloc_getLanguage(first, code, LANGUAGE_CODE_SIZE, &status);
    return status == U_ZERO_ERROR && *code && *uloc_getISO3Language(code);
}

static bool name_in(const char *code, const char *speakers, UChar name[MAX_NAME_UNITS])
{
    UErrorCode status = U_ZERO_ERROR;
    return uloc_getDisplayLanguage(code, speakers, name, MAX_NAME_UNITS, &status) <
               MAX_NAME_UNITS &&
           U_SUCCESS(status);
}

static bool is_called(const char *code, const char *speakers, const UChar *wanted)
{
    UChar name[MAX_NAME_UNITS];
    return name_in(code, speakers, name) && u_strcasecmp(name, wanted, U_FOLD_CASE_DEFAULT) == 0;
}

bool language_codes_find(const char *text, char code[LANGUAGE_CODE_SIZE])
{
    if (is_code(text, code))
        return true;
    UChar wanted[MAX_NAME_UNITS];
    UErrorCode status = U_ZERO_ERROR;
    size_t length = strnlen(text, (size_t)3 * MAX_NAME_UNITS);
    while (length > 0 && text[length - 1] == ' ')
        length--;
    u_strFromUTF8(wanted, MAX_NAME_UNITS, NULL, text, (int32_t)length, &status);

    /* A language's own name is in a file of its own, so the English names are tried first. */
    for (int own = 0; own < 2 && status == U_ZERO_ERROR; own++)
        for (const char *const *known = uloc_getISOLanguages(); *known; known++)
            if (strlen(*known) == 2 && is_called(*known, own ? *known : "en", wanted)) {
                snprintf(code, LANGUAGE_CODE_SIZE, "%s", *known);
                return true;
            }
    *code = '\0';
    return false;
}
