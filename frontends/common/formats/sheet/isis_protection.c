#include "frontends/common/formats/sheet/isis_protection.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "frontends/common/formats/sheet/riscos_encoding.h"

enum { PASSWORD_SIZE = 24, WORD_DIGITS = 8 };

const char *isis_protection_name(enum sheet_protection protection)
{
    static const char *const names[] = { "none", "machine ID", "password" };
    return names[protection];
}

bool isis_protection_apply(const struct sheet_keys *keys, enum sheet_protection protection)
{
    return protection == SHEET_UNPROTECTED ||
           (keys && (protection == SHEET_BY_PASSWORD ? keys->password : keys->machine_id));
}

bool isis_protection_choose(const struct sheet_keys *keys, enum sheet_protection *protection,
                            struct zm_error *err)
{
    const bool by_password = isis_protection_apply(keys, SHEET_BY_PASSWORD);
    const bool by_machine = isis_protection_apply(keys, SHEET_BY_MACHINE_ID);
    *protection = by_password  ? SHEET_BY_PASSWORD
                  : by_machine ? SHEET_BY_MACHINE_ID
                               : SHEET_UNPROTECTED;
    return !(by_password && by_machine) ||
           zm_fail(err, "a sheet is protected by --password or by --machine-id, not both");
}

static bool sum_password(const char *password, uint32_t *word, struct zm_error *err)
{
    uint8_t padded[PASSWORD_SIZE];
    if (!riscos_encode(password, padded, sizeof padded, err))
        return zm_blame(err, "the password");
    for (size_t at = 0; at < sizeof padded; at += WORD_SIZE)
        *word += read_word(padded + at);
    return true;
}

/* Adds the words of a hexadecimal number. Returns what follows it, or NULL if there is none. */
static const char *sum_hex(const char *text, size_t most_digits, uint32_t *word)
{
    text += *text == '&' ? 1 : strncasecmp(text, "0x", 2) == 0 ? 2 : 0;
    const size_t digits = strspn(text, "0123456789abcdefABCDEF");
    if (digits == 0 || digits > most_digits)
        return NULL;
    const uint64_t value = strtoull(text, NULL, 16);
    *word += (uint32_t)(value >> 32) + (uint32_t)value;
    return text + digits;
}

static bool sum_machine_id(const char *id, uint32_t *word, struct zm_error *err)
{
    const char *rest = sum_hex(id, strchr(id, ':') ? WORD_DIGITS : 2 * WORD_DIGITS, word);
    if (rest && *rest == ':')
        rest = sum_hex(rest + 1, WORD_DIGITS, word);
    return (rest && *rest == '\0') ||
           zm_fail(err,
                   "a machine ID is up to 16 hexadecimal digits, or two words such as "
                   "00A41B2C:5000009F; not '%s'",
                   id);
}

bool isis_protection_word(const struct sheet_keys *keys, enum sheet_protection protection,
                          uint32_t *word, struct zm_error *err)
{
    *word = 0;
    if (protection == SHEET_UNPROTECTED)
        return true;
    const bool by_password = protection == SHEET_BY_PASSWORD;
    if (!isis_protection_apply(keys, protection))
        return zm_fail(err, "the sheet is protected by a %s; give %s",
                       isis_protection_name(protection),
                       by_password ? "--password" : "--machine-id");
    return by_password ? sum_password(keys->password, word, err)
                       : sum_machine_id(keys->machine_id, word, err);
}
