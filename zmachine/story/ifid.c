#include "zmachine/story/ifid.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

#define BRAND "UUID://"

enum { BRAND_SIZE = sizeof BRAND - 1, BYTE_ADDRESSABLE = 0x10000 };

/* Inform began to write an IFID into its stories in 2006, and the serial number is a date. */
static bool predates_embedded_ifids(const char *serial)
{
    return serial[0] == '8' || serial[0] == '9' ||
           (serial[0] == '0' && serial[1] >= '0' && serial[1] <= '5');
}

static bool read_brand(const uint8_t *text, size_t size, char ifid[IFID_SIZE])
{
    size_t length = 0;
    while (length < size && length < IFID_SIZE - 1 && text[length] < 0x80 &&
           (isalnum(text[length]) || text[length] == '-'))
        length++;
    if (length == 0 || size - length < 2 || memcmp(text + length, "//", 2) != 0)
        return false;
    snprintf(ifid, IFID_SIZE, "%.*s", (int)length, (const char *)text);
    return true;
}

static bool find_brand(const struct zm_story *story, char ifid[IFID_SIZE])
{
    const size_t size = story->size < BYTE_ADDRESSABLE ? story->size : BYTE_ADDRESSABLE;
    const uint8_t *const end = story->bytes + size;
    for (const uint8_t *at = story->bytes; (at = memchr(at, BRAND[0], (size_t)(end - at))); at++)
        if (end - at > BRAND_SIZE && memcmp(at, BRAND, BRAND_SIZE) == 0 &&
            read_brand(at + BRAND_SIZE, (size_t)(end - at) - BRAND_SIZE, ifid))
            return true;
    return false;
}

/* Infocom's checksums are not dependable, so the Treaty leaves them out. */
static bool includes_checksum(const char *serial)
{
    return serial[0] >= '0' && serial[0] <= '9' && serial[0] != '8' &&
           strcmp(serial, "000000") != 0 && strcmp(serial, "999999") != 0;
}

void zm_story_ifid(const struct zm_story *story, char ifid[IFID_SIZE])
{
    if (!predates_embedded_ifids(story->serial) && find_brand(story, ifid))
        return;
    if (includes_checksum(story->serial))
        snprintf(ifid, IFID_SIZE, "ZCODE-%u-%s-%04X", story->release, story->serial,
                 story->checksum);
    else
        snprintf(ifid, IFID_SIZE, "ZCODE-%u-%s", story->release, story->serial);
}
