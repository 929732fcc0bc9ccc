/* Control groups, and the record of each type of control. The numbers added to `at` are the
 * offsets of a record's fields. */
#include <string.h>

#include "frontends/common/formats/symbos/symbos_decoder.h"

enum {
    MAX_CONTROLS = 1024,
    MAX_COLUMNS = 64,
    MAX_CODED_FONTS = 16,
    RULE_SIZE = 16,
    COLUMN_SIZE = 8,
    AUTOMATIC_WIDTH = 0xFF
};
enum stored_column { STORED_TEXT, STORED_GRAPHIC, STORED_WORD, STORED_LONG };

static bool bit(unsigned bits, int number)
{
    return bits >> number & 1;
}

/* The pen in two bits, or in four, starting from bit `number`. */
static enum desk_pen pen4(unsigned bits, int number)
{
    return bits >> number & 3;
}

static enum desk_pen pen16(unsigned bits, int number)
{
    return bits >> number & 15;
}

static enum desk_align alignment(unsigned bits)
{
    return (bits & 3) <= DESK_CENTRE ? bits & 3 : DESK_LEFT;
}

static struct desk_text read_text(struct symbos_decoder *decoder, size_t at,
                                  enum desk_control_type type)
{
    const uint8_t pens = decoder_byte(decoder, at + 2);
    const uint8_t flags = type == CONTROL_TITLED_FRAME ? 0 : decoder_byte(decoder, at + 3);
    const bool many_pens = bit(flags, 7);
    return (struct desk_text){
        .text = decoder_text(decoder, at),
        .pen = many_pens ? pen16(pens, 4) : pen4(pens, 2),
        .paper = many_pens ? pen16(pens, 0) : pen4(pens, 0),
        .fill = many_pens ? bit(flags, 6) : bit(pens, 7),
        .align = alignment(flags),
        .font = type == CONTROL_FONT_TEXT ? decoder_font(decoder, at + 4) : NULL,
    };
}

static struct desk_frame read_frame(uint16_t bits)
{
    return bit(bits, 7)
               ? (struct desk_frame){ pen16(bits, 8), pen16(bits, 12), pen16(bits, 0),
                                      bit(bits, 6) }
               : (struct desk_frame){ pen4(bits, 0), pen4(bits, 2), pen4(bits, 4), bit(bits, 6) };
}

/* Letters become UTF-8, while codes and their operands stay as they are. */
static struct desk_coded_text read_coded(struct symbos_decoder *decoder, size_t at)
{
    const size_t start = decoder_word(decoder, at), end = start + decoder_word(decoder, at + 2);
    const uint8_t pens = decoder_byte(decoder, at + 6);
    char *bytes = decoder_allocate(decoder, end - start, 2);
    struct desk_font_address *fonts = decoder_allocate(decoder, MAX_CODED_FONTS, sizeof *fonts);
    struct desk_coded_text coded = { .bytes = (uint8_t *)bytes,
                                     .font = decoder_font(decoder, at + 4),
                                     .pen = pen16(pens, 4),
                                     .paper = pen16(pens, 0),
                                     .underlined = bit(decoder_byte(decoder, at + 7), 0),
                                     .fonts = fonts };
    for (size_t next = start; bytes && fonts && next < end && decoder_holds(decoder, next);) {
        const uint8_t code = decoder_byte(decoder, next++);
        const size_t code_end = next + desk_code_operands(code);
        if (code == CODE_END || code_end > end)
            break;
        if (code == CODE_FONT && coded.font_count < MAX_CODED_FONTS)
            fonts[coded.font_count++] = (struct desk_font_address){ decoder_word(decoder, next),
                                                                    decoder_font(decoder, next) };
        coded.size += decoder_put_latin(bytes + coded.size, code);
        while (next < code_end)
            bytes[coded.size++] = (char)decoder_byte(decoder, next++);
    }
    return coded;
}

static struct desk_icon read_icon(struct symbos_decoder *decoder, size_t at)
{
    const uint8_t bits = decoder_byte(decoder, at + 6);
    return (struct desk_icon){ decoder_graphic(decoder, at, false),
                               { decoder_text(decoder, at + 2), decoder_text(decoder, at + 4) },
                               pen4(bits, 2),
                               pen4(bits, 0),
                               bit(bits, 7) };
}

static struct desk_choice read_choice(struct symbos_decoder *decoder, size_t at, bool is_radio)
{
    const uint16_t address = decoder_word(decoder, at);
    const uint8_t pens = decoder_byte(decoder, at + 4);
    bool is_new;
    uint8_t *status = decoder_share(decoder, address, 1, &is_new);
    if (is_new && decoder_holds(decoder, address))
        *status = decoder_byte(decoder, address);
    return (struct desk_choice){ status, decoder_text(decoder, at + 2), pen4(pens, 2),
                                 pen4(pens, 0), is_radio ? decoder_byte(decoder, at + 5) : 0 };
}

static struct desk_tabs read_tabs(struct symbos_decoder *decoder, size_t at)
{
    const uint8_t count = decoder_byte(decoder, at), pens = decoder_byte(decoder, at + 1);
    struct desk_tab *tabs = decoder_allocate(decoder, count, sizeof *tabs);
    for (size_t i = 0; tabs && i < count; i++) {
        const uint8_t width = decoder_byte(decoder, at + 5 + 3 * i);
        tabs[i] = (struct desk_tab){ decoder_text(decoder, at + 3 + 3 * i),
                                     width == AUTOMATIC_WIDTH ? 0 : width };
    }
    return (struct desk_tabs){ tabs,          count,         decoder_byte(decoder, at + 2),
                               pen4(pens, 2), pen4(pens, 0), pen4(pens, 4),
                               pen4(pens, 6) };
}

static int magnitude(uint8_t step)
{
    return step > INT8_MAX ? 256 - step : step;
}

static struct desk_slider read_slider(struct symbos_decoder *decoder, size_t at)
{
    const uint8_t flags = decoder_byte(decoder, at);
    return (struct desk_slider){ bit(flags, 0),
                                 bit(flags, 1),
                                 decoder_word(decoder, at + 2),
                                 decoder_word(decoder, at + 4),
                                 magnitude(decoder_byte(decoder, at + 6)),
                                 magnitude(decoder_byte(decoder, at + 7)) };
}

static struct desk_collection read_collection(struct symbos_decoder *decoder, size_t at)
{
    const uint8_t flags = decoder_byte(decoder, at + 10);
    return (
        struct desk_collection){ decoder_group(decoder, at, true),
                                 { decoder_word(decoder, at + 2), decoder_word(decoder, at + 4) },
                                 { decoder_word(decoder, at + 6), decoder_word(decoder, at + 8) },
                                 bit(flags, 0),
                                 bit(flags, 1) };
}

static struct desk_input read_input(struct symbos_decoder *decoder, size_t at)
{
    const char *text = decoder_text(decoder, at);
    const size_t length = text ? strlen(text) : 0, most = decoder_word(decoder, at + 10);
    struct desk_input input = { .capacity = length + 3 * most + 1,
                                .max_length = (int)most,
                                .first_shown = decoder_word(decoder, at + 2),
                                .cursor = decoder_word(decoder, at + 4),
                                .selected = decoder_signed(decoder, at + 6),
                                .password = bit(decoder_byte(decoder, at + 12), 0) };
    input.text = decoder_allocate(decoder, input.capacity, 1);
    if (text && input.text)
        memcpy(input.text, text, length + 1);
    return input;
}

static enum stored_column stored_type(struct symbos_decoder *decoder, size_t column)
{
    return decoder_byte(decoder, column) >> 2 & 3;
}

static const struct desk_column *read_columns(struct symbos_decoder *decoder, size_t at,
                                              size_t count)
{
    static const enum desk_column_type types[] = { COLUMN_TEXT, COLUMN_GRAPHIC, COLUMN_NUMBER,
                                                   COLUMN_NUMBER };
    struct desk_column *columns = decoder_allocate(decoder, count, sizeof *columns);
    for (size_t i = 0; columns && i < count; i++, at += COLUMN_SIZE)
        columns[i] =
            (struct desk_column){ decoder_text(decoder, at + 4), decoder_word(decoder, at + 2),
                                  alignment(decoder_byte(decoder, at)),
                                  types[stored_type(decoder, at)] };
    return columns;
}

static union desk_cell read_cell(struct symbos_decoder *decoder, size_t at, enum stored_column type)
{
    const uint16_t word = decoder_word(decoder, at);
    if (type == STORED_TEXT)
        return (union desk_cell){ .text = decoder_text(decoder, at) };
    if (type == STORED_WORD)
        return (union desk_cell){ .number = word };
    if (type == STORED_LONG)
        return (union desk_cell){ .number = (uint32_t)decoder_word(decoder, word + 2U) << 16 |
                                            decoder_word(decoder, word) };
    struct desk_graphic *graphic = decoder_allocate(decoder, 1, sizeof *graphic);
    if (graphic)
        *graphic = decoder_graphic(decoder, at, false);
    return (union desk_cell){ .graphic = graphic };
}

static struct desk_row read_row(struct symbos_decoder *decoder, size_t at, size_t columns,
                                size_t count)
{
    const uint16_t bits = decoder_word(decoder, at);
    union desk_cell *cells = decoder_allocate(decoder, count, sizeof *cells);
    for (size_t i = 0; cells && i < count; i++)
        cells[i] =
            read_cell(decoder, at + 2 + 2 * i, stored_type(decoder, columns + i * COLUMN_SIZE));
    return (struct desk_row){ cells, bits & 0x1FFF, bit(bits, 15), bit(bits, 13) };
}

static struct desk_list *read_list(struct symbos_decoder *decoder, size_t at)
{
    bool is_new;
    struct desk_list *list = decoder_share(decoder, at, sizeof *list, &is_new);
    if (!is_new)
        return list;
    const size_t rows = decoder_word(decoder, at + 4), columns = decoder_word(decoder, at + 10);
    const uint16_t row_count = decoder_word(decoder, at);
    const uint8_t count = decoder_byte(decoder, at + 8), sorting = decoder_byte(decoder, at + 9),
                  flags = decoder_byte(decoder, at + 14);
    if (count == 0 || count > MAX_COLUMNS)
        decoder_fail(decoder, "a list has no columns, or too many", at);
    *list = (struct desk_list){
        .rows = decoder_allocate(decoder, row_count, sizeof *list->rows),
        .row_count = row_count,
        .first_shown = decoder_word(decoder, at + 2),
        .last_clicked = decoder_word(decoder, at + 12),
        .columns = read_columns(decoder, columns, count),
        .column_count = count,
        .sorted_column = sorting & 0x3F,
        .sort_on_start = bit(sorting, 6),
        .descending = bit(sorting, 7),
        .slider = bit(flags, 0),
        .multiple = bit(flags, 1),
    };
    for (size_t i = 0; list->rows && i < row_count; i++)
        list->rows[i] = read_row(decoder, rows + i * (2 + 2U * count), columns, count);
    return list;
}

/* `field` is the address of the parameter, which is most often that of a further record. */
static void read_parameter(struct symbos_decoder *decoder, size_t field,
                           struct desk_control *control)
{
    const uint16_t word = decoder_word(decoder, field);
    switch (control->type) {
    case CONTROL_AREA:
        control->pen = pen16(word, 0);
        break;
    case CONTROL_TEXT:
    case CONTROL_TITLED_FRAME:
    case CONTROL_FONT_TEXT:
        control->text = read_text(decoder, word, control->type);
        break;
    case CONTROL_FRAME:
        control->frame = read_frame(word);
        break;
    case CONTROL_PROGRESS:
        control->progress = (struct desk_progress){ pen4(word, 0), pen4(word, 2), pen4(word, 4),
                                                    pen4(word, 6), (uint8_t)(word >> 8) };
        break;
    case CONTROL_CODED_TEXT:
        control->coded = read_coded(decoder, word);
        break;
    case CONTROL_GRAPHIC:
    case CONTROL_EXTENDED_GRAPHIC:
        control->graphic = decoder_graphic(decoder, field, control->type != CONTROL_GRAPHIC);
        break;
    case CONTROL_ICON:
        control->icon = read_icon(decoder, word);
        break;
    case CONTROL_BUTTON:
        control->button.text = decoder_text(decoder, field);
        break;
    case CONTROL_CHECK:
    case CONTROL_RADIO:
        control->choice = read_choice(decoder, word, control->type == CONTROL_RADIO);
        break;
    case CONTROL_TABS:
        control->tabs = read_tabs(decoder, word);
        break;
    case CONTROL_SLIDER:
        control->slider = read_slider(decoder, word);
        break;
    case CONTROL_COLLECTION:
        control->collection = read_collection(decoder, word);
        break;
    case CONTROL_INPUT:
        control->input = read_input(decoder, word);
        break;
    case CONTROL_LIST_TITLE:
    case CONTROL_LIST_CONTENT:
    case CONTROL_DROPDOWN:
    case CONTROL_LIST:
        control->list = read_list(decoder, word);
        break;
    default:
        break;
    }
}

/* A program need not fill in a hidden control until it shows it, so it is left blank. */
static void read_control(struct symbos_decoder *decoder, size_t at, struct desk_control *control,
                         bool in_collection)
{
    const uint8_t type = decoder_byte(decoder, at + 2);
    control->hidden = type >= CONTROL_TYPES;
    control->type = control->hidden ? CONTROL_HIDDEN_BUTTON : type;
    control->value = decoder_word(decoder, at);
    control->rect = decoder_rect(decoder, at + 6);
    if (++decoder->control_count > MAX_CONTROLS)
        decoder_fail(decoder, "there are too many controls", at);
    else if (in_collection && type == CONTROL_COLLECTION)
        decoder_fail(decoder, "a collection is inside another", at);
    else
        read_parameter(decoder, at + 4, control);
}

static struct desk_term read_term(struct symbos_decoder *decoder, size_t at)
{
    return (struct desk_term){ decoder_signed(decoder, at), decoder_byte(decoder, at + 2),
                               decoder_byte(decoder, at + 3) };
}

static const struct desk_rule *read_rules(struct symbos_decoder *decoder, size_t at, size_t count)
{
    struct desk_rule *rules = at ? decoder_allocate(decoder, count, sizeof *rules) : NULL;
    for (size_t i = 0; rules && i < count; i++, at += RULE_SIZE)
        rules[i] = (struct desk_rule){ read_term(decoder, at), read_term(decoder, at + 4),
                                       read_term(decoder, at + 8), read_term(decoder, at + 12) };
    return rules;
}

struct desk_group *decoder_group(struct symbos_decoder *decoder, size_t address, bool in_collection)
{
    const size_t at = decoder_word(decoder, address), first = decoder_word(decoder, at + 2);
    const uint8_t count = decoder_byte(decoder, at);
    struct desk_control *controls = decoder_allocate(decoder, count, sizeof *controls);
    for (size_t i = 0; controls && i < count; i++)
        read_control(decoder, first + i * CONTROL_SIZE, &controls[i], in_collection);
    struct desk_group *group = decoder_allocate(decoder, 1, sizeof *group);
    if (group)
        *group = (struct desk_group){ controls,
                                      count,
                                      read_rules(decoder, decoder_word(decoder, at + 4), count),
                                      decoder_byte(decoder, at + 8),
                                      decoder_byte(decoder, at + 9),
                                      decoder_byte(decoder, at + 14) };
    return group;
}
