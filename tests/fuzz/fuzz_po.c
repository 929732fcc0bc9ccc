/* A keeper's translation. */
#include <printf.h>

#include "frontends/common/base/po_file.h"
#include "tests/fuzz/target.h"

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct zm_buffer pairs = { 0 };
    const bool was_read = accepted(po_file_read(bytes, size, "xx.po", &pairs, &last_error));
    for (size_t at = 0; was_read && at < pairs.size;) {
        const char *english = (const char *)pairs.bytes + at;
        const char *translation = english + strlen(english) + 1;
        at += strlen(english) + strlen(translation) + 2;
        require(*english && *translation && at <= pairs.size);
        require_utf8(translation);

        /* The C library is the judge of whether both take the same argument. */
        int type = -1;
        if (strcmp(english, "%d") == 0)
            require(parse_printf_format(translation, 1, &type) == 1 && type == PA_INT);
    }
    zm_buffer_free(&pairs);
    return 0;
}
