/* The opcodes that print, and the streams that they print to (Standard 7). */
#include <stdlib.h>

#include "zmachine/charset.h"
#include "zmachine/control_flow.h"
#include "zmachine/formatted_tables.h"
#include "zmachine/objects.h"
#include "zmachine/text.h"

enum output_stream { SCREEN = 1, TRANSCRIPT, MEMORY, RECORDING };

static void print_to_host(struct zm_machine *zm, const uint16_t *text, size_t length)
{
    const uint8_t flags2 = zm->memory[ZM_HEADER_FLAGS2_LOW];
    const unsigned flags = (zm->screen_selected ? ZM_TO_SCREEN : 0U) |
                           (flags2 & ZM_FLAG_TRANSCRIPT ? ZM_TO_TRANSCRIPT : 0U) |
                           (flags2 & ZM_FLAG_FIXED_PITCH ? ZM_IN_FIXED_PITCH : 0U);
    if (length > 0)
        zm->setup.host->print(zm->setup.context, text, length, flags);
}

static void print_to_memory(struct zm_machine *zm, const uint8_t *zscii, size_t count)
{
    struct zm_memory_stream *stream = &zm->memory_streams[zm->memory_stream_count - 1];
    uint32_t length = stream->length;
    const uint32_t at = stream->table + 2 + length;
    if (at + count <= zm->dynamic_size && !memchr(zscii, 0, count)) {
        memmove(zm->memory + at, zscii, count);
        length += (uint32_t)count;
    } else {
        for (size_t i = 0; i < count && zm->state != ZM_FAULTED; i++)
            if (zscii[i] != 0) /* 3.8.2.1 */
                zm_set_byte(zm, stream->table + 2 + length++, zscii[i]);
    }
    stream->length = length;

    /* Some stories read the count before they close the stream, in spite of 7.1.2.1. */
    if (zm->state != ZM_FAULTED)
        zm_set_word(zm, stream->table, (uint16_t)length);
}

/* Reports the first code that prints nothing, other than 0, which is meant to (3.8.2.1). */
__attribute__((cold, noinline)) static void warn_of_unprintable(struct zm_machine *zm,
                                                                const uint8_t *zscii, size_t count)
{
    uint16_t character;
    for (size_t i = 0; i < count; i++) {
        if (zscii[i] != 0 && zm_to_unicode(zm, zscii + i, 1, &character) == 0) {
            zm_warn(zm, "ZSCII %d cannot be printed", zscii[i]);
            return;
        }
    }
}

static void print_zscii(struct zm_machine *zm, const uint8_t *zscii, size_t count, void *unused)
{
    (void)unused;
    uint16_t text[ZM_TEXT_CHUNK];
    if (zm->memory_stream_count > 0) {
        print_to_memory(zm, zscii, count);
        return;
    }
    const size_t length = zm_to_unicode(zm, zscii, count, text);
    if (length < count)
        warn_of_unprintable(zm, zscii, count);
    print_to_host(zm, text, length);
}

static void print_code(struct zm_machine *zm, uint8_t code)
{
    /* Inform pads its status line a space at a time, and ASCII needs no conversion. */
    if (code >= ' ' && code <= '~' && zm->memory_stream_count == 0)
        print_to_host(zm, &(uint16_t){ code }, 1);
    else
        print_zscii(zm, &code, 1, NULL);
}

static uint32_t print_string(struct zm_machine *zm, uint32_t address)
{
    return zm_decode_text(zm, address, print_zscii, NULL);
}

void zm_op_print(struct zm_machine *zm)
{
    zm->pc = print_string(zm, zm->pc);
}

void zm_op_print_ret(struct zm_machine *zm)
{
    print_string(zm, zm->pc);
    print_code(zm, ZSCII_NEWLINE);
    zm_return(zm, 1);
}

void zm_op_print_addr(struct zm_machine *zm)
{
    print_string(zm, zm->operands[0]);
}

void zm_op_print_paddr(struct zm_machine *zm)
{
    print_string(zm, zm->operands[0] * zm->packing + zm->string_offset);
}

void zm_op_print_obj(struct zm_machine *zm)
{
    const uint32_t name = zm_object_name(zm, zm->operands[0]);
    if (name != 0)
        print_string(zm, name);
}

void zm_op_new_line(struct zm_machine *zm)
{
    print_code(zm, ZSCII_NEWLINE);
}

void zm_op_print_char(struct zm_machine *zm)
{
    print_code(zm, zm->operands[0] <= UINT8_MAX ? (uint8_t)zm->operands[0] : '?');
}

void zm_op_print_num(struct zm_machine *zm)
{
    const int number = zm_signed_operand(zm, 0);
    uint8_t digits[sizeof "-32768"];
    size_t first = sizeof digits;
    int rest = abs(number);
    do {
        digits[--first] = (uint8_t)('0' + rest % 10);
        rest /= 10;
    } while (rest > 0);
    if (number < 0)
        digits[--first] = '-';
    print_zscii(zm, digits + first, sizeof digits - first, NULL);
}

void zm_op_print_unicode(struct zm_machine *zm)
{
    const uint16_t character = zm_is_printable(zm->operands[0]) ? zm->operands[0] : '?';
    if (zm->memory_stream_count == 0) {
        print_to_host(zm, &character, 1);
        return;
    }
    const uint8_t code = zm_zscii_for(zm, character);
    print_code(zm, code ? code : '?'); /* 7.5.3 */
}

void zm_op_check_unicode(struct zm_machine *zm)
{
    const uint16_t character = zm->operands[0];
    const bool prints =
        zm_is_printable(character) && zm->setup.host->can_print(zm->setup.context, character);
    const bool types = zm_zscii_for(zm, character) != 0;
    zm_store_result(zm, (uint16_t)(prints | types << 1));
}

static void print_row(struct zm_machine *zm, const uint8_t *zscii, uint32_t count)
{
    zm_charge(zm, 1 + count);
    for (uint32_t at = 0; at < count; at += ZM_TEXT_CHUNK)
        print_zscii(zm, zscii + at, count - at < ZM_TEXT_CHUNK ? count - at : ZM_TEXT_CHUNK, NULL);
}

void zm_op_print_form(struct zm_machine *zm)
{
    for (uint32_t at = zm->operands[0], count; (count = zm_word(zm, at)) != 0; at += 2 + count) {
        const uint8_t *zscii = zm_readable(zm, at + 2, count);
        if (!zscii)
            return;
        if (at > zm->operands[0])
            print_code(zm, ZSCII_NEWLINE);
        print_row(zm, zscii, count);
    }
}

void zm_op_print_table(struct zm_machine *zm)
{
    const struct zm_host *host = zm->setup.host;
    const uint32_t width = zm->operands[1], skip = zm->operands[3];
    const uint32_t height = zm->operand_count > 2 ? zm->operands[2] : 1;
    int row, column;
    host->get_cursor(zm->setup.context, &row, &column);

    uint32_t address = zm->operands[0];
    for (uint32_t line = 0; line < height; line++, address += width + skip) {
        const uint8_t *zscii = zm_readable(zm, address, width);
        if (!zscii)
            return;
        if (line > 0 && zm->memory_stream_count == 0 && zm->screen_selected)
            host->next_table_row(zm->setup.context, column);
        else if (line > 0)
            print_code(zm, ZSCII_NEWLINE);
        print_row(zm, zscii, width);
    }
}

static void open_memory_stream(struct zm_machine *zm)
{
    const bool formatted = zm->version == 6 && zm->operand_count > 2;
    if (zm->operand_count < 2)
        zm_fault(zm, "output stream 3 needs a table");
    else if (zm->memory_stream_count == ZM_MAX_MEMORY_STREAMS)
        zm_fault(zm, "output stream 3 is nested more than %d deep", ZM_MAX_MEMORY_STREAMS);
    else
        zm->memory_streams[zm->memory_stream_count++] = (struct zm_memory_stream){
            .table = zm->operands[1],
            .form_width = formatted ? zm_form_width(zm, zm_signed_operand(zm, 2)) : 0,
        };
}

static void close_memory_stream(struct zm_machine *zm)
{
    if (zm->memory_stream_count == 0)
        return;
    const struct zm_memory_stream *stream = &zm->memory_streams[--zm->memory_stream_count];
    zm_set_word(zm, stream->table, (uint16_t)stream->length);
    if (zm->version == 6)
        zm_finish_form(zm, stream);
}

void zm_op_output_stream(struct zm_machine *zm)
{
    const int number = zm_signed_operand(zm, 0);
    const bool on = number > 0;
    switch (abs(number)) {
    case 0:
        break;
    case SCREEN:
        zm->screen_selected = on;
        break;
    case TRANSCRIPT:
        zm_set_transcript(zm, on);
        zm->setup.host->select_stream(zm->setup.context, ZM_STREAM_TRANSCRIPT, on);
        break;
    case MEMORY:
        (on ? open_memory_stream : close_memory_stream)(zm);
        break;
    case RECORDING:
        zm->setup.host->select_stream(zm->setup.context, ZM_STREAM_RECORDING, on);
        break;
    default:
        zm_warn(zm, "there is no output stream %d", abs(number));
    }
}
