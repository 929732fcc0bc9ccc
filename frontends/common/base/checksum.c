#include "frontends/common/base/checksum.h"

#include "frontends/common/base/hash.h"
#include "zmachine/bytes.h"

enum { CHECKSUM_SIZE = 4 };

void checksum_append(struct zm_buffer *buffer)
{
    uint8_t sum[CHECKSUM_SIZE];
    write_be32(sum, fnv1a_32(buffer->bytes, buffer->size));
    zm_buffer_append(buffer, sum, sizeof sum);
}

bool checksum_remove(const uint8_t *bytes, size_t *size, struct zm_error *err)
{
    const size_t length = *size - CHECKSUM_SIZE;
    if (*size < CHECKSUM_SIZE || read_be32(bytes + length) != fnv1a_32(bytes, length))
        return zm_fail(err, "damaged: its checksum is wrong");
    *size = length;
    return true;
}
