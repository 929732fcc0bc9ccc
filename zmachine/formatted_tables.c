#include "zmachine/formatted_tables.h"

#include <stdlib.h>

#include "zmachine/charset.h"
#include "zmachine/text.h"

int zm_form_width(struct zm_machine *zm, int operand)
{
    if (operand < 0)
        return -operand;
    const struct zm_host_v6 *host = zm->setup.host->v6;
    const int window = operand < ZM_WINDOW_COUNT ? operand : ZM_SELECTED_WINDOW;
    const int width = host->get_wind_prop(zm->setup.context, window, ZM_WINDOW_WIDTH) -
                      host->get_wind_prop(zm->setup.context, window, ZM_WINDOW_LEFT_MARGIN) -
                      host->get_wind_prop(zm->setup.context, window, ZM_WINDOW_RIGHT_MARGIN);
    return width > 0 ? width : 1;
}

static size_t line_length(const uint8_t *zscii, size_t count)
{
    size_t length = 0;
    while (length < count && length < ZM_TEXT_CHUNK && zscii[length] != ZSCII_NEWLINE)
        length++;
    return length;
}

/* Returns the width of some text, which must be no longer than line_length() allows. */
static int width_of(const struct zm_machine *zm, const uint8_t *zscii, size_t count)
{
    uint16_t text[ZM_TEXT_CHUNK];
    const size_t length = zm_to_unicode(zm, zscii, count, text);
    return zm->setup.host->v6->text_width(zm->setup.context, text, length);
}

static int total_width(const struct zm_machine *zm, const uint8_t *zscii, size_t count)
{
    int total = 0;
    for (size_t at = 0, length; at < count && total < INT16_MAX; at += length + (length == 0)) {
        length = line_length(zscii + at, count - at);
        total += width_of(zm, zscii + at, length);
    }
    return total < INT16_MAX ? total : INT16_MAX;
}

/* How much goes on the first line: whole words if possible, and some of anything but a newline. */
static size_t fit(const struct zm_machine *zm, const uint8_t *zscii, size_t count, int width)
{
    const size_t most = line_length(zscii, count);
    size_t length = most > 0;
    while (length < most && width_of(zm, zscii, length + 1) <= width)
        length++;
    if (length == count || zscii[length] == ZSCII_NEWLINE)
        return length;
    for (size_t end = length; end > 0; end--)
        if (zscii[end] == ' ')
            return end;
    return length;
}

/* An empty line is given a space, since a count of 0 would end the table. */
static uint32_t write_line(struct zm_machine *zm, uint32_t at, const uint8_t *zscii, size_t length)
{
    const uint16_t count = length > 0 ? (uint16_t)length : 1;
    uint8_t *line = zm_writable(zm, at, 2U + count);
    if (line) {
        write_be16(line, count);
        memcpy(line + 2, length > 0 ? zscii : (const uint8_t *)" ", count);
    }
    return at + 2 + count;
}

static void format(struct zm_machine *zm, const struct zm_memory_stream *stream,
                   const uint8_t *zscii)
{
    uint32_t to = stream->table;
    for (size_t at = 0; at < stream->length && zm->state != ZM_FAULTED;) {
        const size_t length = fit(zm, zscii + at, stream->length - at, stream->form_width);
        to = write_line(zm, to, zscii + at, length);
        at += length;
        at += at < stream->length && (zscii[at] == ' ' || zscii[at] == ZSCII_NEWLINE);
    }
    zm_set_word(zm, to, 0);
}

void zm_finish_form(struct zm_machine *zm, const struct zm_memory_stream *stream)
{
    const uint8_t *zscii = zm_readable(zm, stream->table + 2U, stream->length);
    if (!zscii)
        return;
    zm_charge(zm, stream->length);
    write_be16(zm->memory + ZM_HEADER_TEXT_WIDTH, (uint16_t)total_width(zm, zscii, stream->length));
    if (stream->form_width == 0)
        return;

    /* The table is rewritten in place with a count before each line, which would overwrite text
     * that has not been read yet. So the text is read from a copy. */
    uint8_t *copy = malloc(stream->length + 1);
    if (!copy) {
        zm_fault(zm, "out of memory");
        zm->fault.kind = ZM_ERROR_NO_MEMORY;
        return;
    }
    format(zm, stream, memcpy(copy, zscii, stream->length));
    free(copy);
}
