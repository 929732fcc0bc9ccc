/* SymbOS graphics: picture and icon files, and both kinds of header in memory. */
#include "frontends/common/formats/symbos/sgx.h"
#include "tests/fuzz/target.h"

enum { ORIGIN = 0x100, MAX_REWRITTEN = 400 * 400 };

static size_t pixels_of(const struct pen_picture *picture)
{
    return (size_t)picture->width * (size_t)picture->height;
}

static void require_round_trip(const struct pen_picture *picture,
                               void (*write)(const struct pen_picture *, struct zm_buffer *))
{
    struct zm_buffer file = { 0 };
    struct pen_picture again;
    write(picture, &file);
    require(sgx_read(file.bytes, file.size, &again, &last_error));
    require(again.width == picture->width && again.height == picture->height);
    require(memcmp(again.pens, picture->pens, pixels_of(picture)) == 0);
    pens_free(&again);
    zm_buffer_free(&file);
}

static void try_picture(struct pen_picture *picture)
{
    if (pixels_of(picture) > MAX_REWRITTEN)
        return;
    pixman_image_t *image = pens_to_image(picture, symbos_palette, &last_error);
    require(image);
    pixman_image_unref(image);
    pens_economise(picture);
    require_round_trip(picture, sgx_write);
    if (picture->width == ICN_SIDE && picture->height == ICN_SIDE)
        require_round_trip(picture, sgx_write_icon);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const struct symbos_memory memory = { bytes, size, ORIGIN };
    struct pen_picture file = { 0 }, standard = { 0 }, extended = { 0 };
    sgx_resembles(bytes, size);
    if (accepted(sgx_read(bytes, size, &file, &last_error)))
        try_picture(&file);
    else
        require(!sgx_recognise(bytes, size));
    if (accepted(symbos_standard_graphic(&memory, ORIGIN, &standard, &last_error)))
        try_picture(&standard);
    if (accepted(symbos_extended_graphic(&memory, ORIGIN, &extended, &last_error)))
        try_picture(&extended);
    pens_free(&file);
    pens_free(&standard);
    pens_free(&extended);
    return 0;
}
