#include "tests/fuzz/unsquashed.h"

#include "frontends/common/formats/sheet/riscos_encoding.h"
#include "frontends/common/formats/sheet/squash.h"
#include "tests/fuzz/target.h"

#define MARK "~~~~"

enum { MARK_SIZE = sizeof MARK - 1 };

void spell_out_streams(const uint8_t *bytes, size_t size, struct zm_buffer *out)
{
    for (size_t at = 0; at < size;) {
        if (!squash_starts_at(bytes, size, at + WORD_SIZE)) {
            zm_buffer_append(out, &bytes[at++], 1);
            continue;
        }
        const uint32_t length = read_word(bytes + at);
        struct squash_reader reader;
        zm_buffer_append(out, MARK, MARK_SIZE);
        require(squash_open(&reader, bytes, size, at + WORD_SIZE, &last_error) &&
                squash_read(&reader, zm_buffer_extend(out, length), length, &last_error) &&
                squash_close(&reader, &at, &last_error));
        zm_buffer_append(out, MARK, MARK_SIZE);
    }
}

static void add_stream(const uint8_t *bytes, size_t size, struct zm_buffer *out)
{
    struct squash_writer writer;
    write_word(zm_buffer_extend(out, WORD_SIZE), (uint32_t)size);
    squash_begin(&writer, out);
    squash_write(&writer, bytes, size);
    squash_end(&writer);
}

void squash_streams(const uint8_t *bytes, size_t size, struct zm_buffer *out)
{
    const uint8_t *end = bytes + size, *mark;
    for (bool inside = false; (mark = memmem(bytes, (size_t)(end - bytes), MARK, MARK_SIZE));
         inside = !inside, bytes = mark + MARK_SIZE) {
        if (inside)
            add_stream(bytes, (size_t)(mark - bytes), out);
        else
            zm_buffer_append(out, bytes, (size_t)(mark - bytes));
    }
    zm_buffer_append(out, bytes, (size_t)(end - bytes));
}
