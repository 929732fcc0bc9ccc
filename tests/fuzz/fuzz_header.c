/* The AMSDOS header, and the FutureOS icon in it. */
#include "frontends/common/formats/futureos_icon.h"
#include "tests/fuzz/target.h"
#include "zmachine/bytes.h"

enum { CHECKSUM = 0x43 };

static void try_text(const uint8_t *text, size_t size)
{
    struct futureos_icon icon = { 0 };
    struct zm_buffer shown = { 0 };
    if (accepted(icon_from_text(&icon, text, size, &last_error)))
        require(icon_to_text(&icon, &shown, &last_error));
    zm_buffer_free(&shown);
}

static void try_icon(const struct futureos_icon *icon)
{
    struct zm_buffer text = { 0 };
    pixman_image_t *image = icon_to_image(icon, &last_error);
    require((image != NULL) == icon_is_picture(icon));
    if (image) {
        pixman_image_unref(image);
    } else if (accepted(icon_to_text(icon, &text, &last_error))) {
        zm_buffer_append(&text, "", 1);
        require_utf8((const char *)text.bytes);
    }
    zm_buffer_free(&text);
}

static void require_round_trip(const struct amsdos_header *header)
{
    uint8_t first[AMSDOS_HEADER_SIZE], second[AMSDOS_HEADER_SIZE];
    struct amsdos_header again;
    amsdos_write(header, first);
    require(amsdos_read(first, sizeof first, &again, &last_error));
    require(again.length == header->length && again.type == header->type);
    amsdos_write(&again, second);
    require(memcmp(first, second, sizeof first) == 0);
}

static void try_file(const uint8_t *bytes, size_t size)
{
    struct amsdos_header header;
    if (accepted(amsdos_read(bytes, size, &header, &last_error))) {
        require_round_trip(&header);
        if (header.futureos)
            try_icon(&header.icon);
    }
    if (accepted(amsdos_unwrap(&bytes, &size, &last_error)))
        require_readable(bytes, size);
}

static void try_with_right_checksum(const uint8_t *bytes, size_t size)
{
    uint8_t *copy = memcpy(malloc(size), bytes, size);
    uint16_t sum = 0;
    for (int i = 0; i < CHECKSUM; i++)
        sum += copy[i];
    write_le16(copy + CHECKSUM, sum);
    try_file(copy, size);
    free(copy);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    try_file(bytes, size);
    try_text(bytes, size);
    if (size >= CHECKSUM + 2)
        try_with_right_checksum(bytes, size);
    return 0;
}
