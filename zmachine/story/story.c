#include "zmachine/story/story.h"

#include <string.h>

#include "zmachine/bytes.h"
#include "zmachine/story/amsdos.h"
#include "zmachine/story/blorb.h"
#include "zmachine/story/foreign_files.h"

/* Version 7's packed addresses reach furthest: 4 * 0xFFFF + 8 * 0xFFFF (1.2.3). */
enum { MAX_IMAGE_SIZE = 768 * 1024 };

static bool is_letter_or_digit(uint8_t c)
{
    return (c >= '0' && c <= '9') || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
}

void zm_clean_serial(const uint8_t *raw, char serial[ZM_SERIAL_LENGTH + 1])
{
    for (int i = 0; i < ZM_SERIAL_LENGTH; i++)
        serial[i] = (char)(is_letter_or_digit(raw[i]) ? raw[i] : '-');
    serial[ZM_SERIAL_LENGTH] = '\0';
}

/* Zero when the header does not say, as in the earliest stories (11.1.6). */
static uint32_t stated_length(const uint8_t *image)
{
    const uint8_t version = image[ZM_HEADER_VERSION];
    const uint32_t unit = version <= 3 ? 2 : version <= 5 ? 4 : 8;
    return read_be16(image + ZM_HEADER_LENGTH) * unit;
}

static bool check_image(const uint8_t *image, size_t size, struct zm_error *err)
{
    if (size == 0)
        return zm_fail(err, "not a story file: it is empty");
    if (image[ZM_HEADER_VERSION] < 1 || image[ZM_HEADER_VERSION] > 8) {
        const char *kind = foreign_file(image, size);
        return zm_fail(err, "%s", kind ? kind : "not a Z-machine story file");
    }
    if (size < ZM_HEADER_SIZE)
        return zm_fail(err, "not a story file, or cut short: only %zu bytes long", size);

    const uint32_t static_base = read_be16(image + ZM_HEADER_STATIC_BASE);
    const uint32_t start = read_be16(image + ZM_HEADER_START);
    if (static_base < ZM_HEADER_SIZE || start == 0)
        return zm_fail(err, "not a Z-machine story file: its header makes no sense");

    uint32_t needed = stated_length(image);
    if (needed < static_base)
        needed = static_base;
    if (needed <= start)
        needed = start + 1;
    if (needed > size)
        return zm_fail(err, "story is cut short: needs %u bytes, has %zu", needed, size);
    return true;
}

static bool unwrap_blorb(const uint8_t **image, size_t *size, struct zm_error *err)
{
    struct blorb blorb;
    struct iff_chunk code;
    if (!blorb_open(*image, *size, &blorb, err))
        return false;
    if (!blorb_find(&blorb, "Exec", 0, &code))
        return zm_fail(err, "a Blorb of pictures or sounds with no story in it; "
                            "open the story file that came with it");
    if (!iff_has_id(&code, "ZCOD"))
        return zm_fail(err, "%s", foreign_game(&code));
    *image = code.data;
    *size = code.size;
    return true;
}

bool zm_story_open(const uint8_t *file, size_t size, struct zm_story *story, struct zm_error *err)
{
    if (!amsdos_unwrap(&file, &size, err))
        return false;
    if (blorb_recognise(file, size) && !unwrap_blorb(&file, &size, err))
        return false;
    if (!check_image(file, size, err))
        return false;

    *story = (struct zm_story){
        .bytes = file,
        .size = size < MAX_IMAGE_SIZE ? (uint32_t)size : MAX_IMAGE_SIZE,
        .length = stated_length(file),
        .version = file[ZM_HEADER_VERSION],
        .release = read_be16(file + ZM_HEADER_RELEASE),
        .checksum = read_be16(file + ZM_HEADER_CHECKSUM),
    };
    if (story->length == 0)
        story->length = story->size;
    zm_clean_serial(file + ZM_HEADER_SERIAL, story->serial);
    return true;
}

uint16_t zm_story_sum(const struct zm_story *story)
{
    uint32_t sum = 0;
    for (uint32_t i = ZM_HEADER_SIZE; i < story->length; i++)
        sum += story->bytes[i];
    return (uint16_t)sum;
}
