#include "frontends/common/formats/sheet/sheet_load.h"

#include "frontends/common/formats/sheet/isis.h"
#include "frontends/common/formats/sheet/sheet_csv.h"
#include "frontends/common/formats/sheet/squash.h"

static bool load_bare(const uint8_t *bytes, size_t size, const struct sheet_keys *keys,
                      struct sheet *sheet, struct zm_error *err)
{
    return isis_recognise(bytes, size) ? isis_read(bytes, size, keys, sheet, err)
                                       : sheet_read_csv(bytes, size, sheet, err);
}

bool sheet_load(const uint8_t *bytes, size_t size, const struct sheet_keys *keys,
                struct sheet *sheet, struct zm_error *err)
{
    if (size > SHEET_MOST_BYTES)
        return zm_fail(err, "%zu bytes are too many for a sheet; the limit is %d", size,
                       SHEET_MOST_BYTES);
    if (!squash_is_file(bytes, size))
        return load_bare(bytes, size, keys, sheet, err);

    struct zm_buffer bare = { 0 };
    const bool ok = squash_unpack_file(bytes, size, SHEET_MOST_BYTES, &bare, err) &&
                    load_bare(bare.bytes, bare.size, keys, sheet, err);
    zm_buffer_free(&bare);
    return ok || zm_blame(err, "in the Squash file");
}
