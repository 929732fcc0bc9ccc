/* Text with control codes. */
#include "frontends/fb/desktop/desk_text.h"
#include "zmachine/bytes.h"

struct coded_text_writer {
    const struct painter *painter;
    const struct desk_coded_text *coded;
    struct desk_text_style style;
    enum desk_pen paper;
    bool underlined;
    pixman_box32_t rest; /* Of the line. */
};

static const struct symbos_font *font_at(const struct desk_coded_text *coded, uint16_t address)
{
    for (int i = 0; i < coded->font_count; i++)
        if (coded->fonts[i].address == address)
            return coded->fonts[i].font;
    return NULL;
}

static void handle_action(struct coded_text_writer *writer, const uint8_t *code)
{
    if (*code == CODE_PENS) {
        writer->paper = code[1] & 0x0F;
        writer->style.pen = code[1] >> 4;
    } else if (*code == CODE_FONT) {
        writer->style.font = font_at(writer->coded, read_le16(code + 1));
    } else if (*code == CODE_UNDERLINE || *code == CODE_PLAIN) {
        writer->underlined = *code == CODE_UNDERLINE;
    } else if (*code == CODE_SPACE) {
        writer->rest.x1 += painter_to_pixels(writer->painter, code[1]);
    } else if (*code >= CODE_FIRST_SPACE) {
        writer->rest.x1 += painter_to_pixels(writer->painter, *code - CODE_FIRST_SKIP);
    }
}

/* Writes up to the next code, and returns how many bytes that was. */
static size_t write_run(struct coded_text_writer *writer, const uint8_t *bytes, size_t size)
{
    char text[MAX_LETTERS];
    size_t length = 0;
    for (; length < size && length < sizeof text - 1 && bytes[length] >= ' '; length++)
        text[length] = (char)bytes[length];
    text[length] = '\0';

    const struct painter *painter = writer->painter;
    struct desk_letters letters;
    desk_text_set(&letters, painter, text, writer->style);
    pixman_box32_t box = writer->rest;
    box.x2 = writer->rest.x1 += desk_text_letters_width(&letters, 0, letters.length);
    painter_box(painter, box, painter_pen_rgb(painter, writer->paper));
    desk_text_paint_letters(painter, &letters, 0, letters.length, box);
    box.y1 = box.y2 - painter_line_pixels(painter);
    if (writer->underlined)
        painter_box(painter, box, painter_pen_rgb(painter, writer->style.pen));
    return length;
}

void desk_text_paint_coded(const struct painter *painter, struct desk_rect rect,
                           const struct desk_coded_text *coded, struct desk_text_style style)
{
    style.font = coded->font;
    rect.height = smaller(rect.height, larger(desk_text_line_height(style.size),
                                              coded->font ? coded->font->height : 0));
    struct coded_text_writer writer = {
        painter, coded, style, coded->paper, coded->underlined, painter_to_box(painter, rect)
    };
    for (size_t at = 0; at < coded->size && writer.rest.x1 < painter->clip.x2;) {
        const uint8_t *next = coded->bytes + at;
        if (*next >= ' ') {
            at += write_run(&writer, next, coded->size - at);
            continue;
        }
        at += 1 + desk_code_operands(*next);
        if (*next == CODE_END || at > coded->size)
            return;
        handle_action(&writer, next);
    }
}
