#include "frontends/fb/desktop/desk_text.h"

#include <limits.h>
#include <math.h>

#include "frontends/common/base/utf.h"
#include "frontends/fb/render/named_fonts.h"

enum { ELLIPSIS = 0x2026, LEADING = 1 };

int desk_text_line_height(enum desk_text_size size)
{
    static const int heights[] = {
        [DESK_NORMAL] = 8, [DESK_SMALL] = 7, [DESK_LARGE] = 12, [DESK_HUGE] = 18
    };
    return heights[size];
}

/* There is a type for each size, grown or not, and for every height up to that of normal text. */
static bool has_type(const struct painter *painter, int line)
{
    for (enum desk_text_size size = 0; size < DESK_TEXT_SIZES; size++)
        if (line == desk_text_line_height(size) ||
            line == desk_text_line_height(size) + painter->text_growth)
            return true;
    return line >= MIN_TEXT_LINE &&
           line < desk_text_line_height(DESK_NORMAL) + painter->text_growth;
}

int desk_text_line(const struct painter *painter, struct desk_text_style style)
{
    int line = larger(MIN_TEXT_LINE,
                      desk_text_line_height(style.size) + painter->text_growth - style.shrink);
    while (!has_type(painter, line))
        line--;
    return line;
}

static struct type *type_of(const struct painter *painter, struct desk_text_style style)
{
    return painter->types[desk_text_line(painter, style)];
}

/* A bitmap font fills its line, and must grow by whole pixels. */
static struct type_size size_for(const struct painter *painter, int units)
{
    const double em = named_fonts_is_bitmap(painter->theme->font) ? floor(painter->scale) / 1.1
                                                                  : painter->scale * 0.8;
    const int line = painter_to_pixels(painter, units);
    return (struct type_size){ THOUSANDTHS, (int)lround(em * units), line / 2, line };
}

bool desk_text_open(struct painter *painter, struct zm_error *err)
{
    for (int line = 0; line <= MAX_TEXT_LINE; line++) {
        if (!has_type(painter, line))
            continue;
        painter->types[line] = named_fonts_open(painter->theme->font, NULL, err);
        if (!painter->types[line])
            return false;
    }
    desk_text_rescale(painter, painter->scale);
    return true;
}

void desk_text_rescale(struct painter *painter, double scale)
{
    painter->scale = scale;
    for (int line = 0; line <= MAX_TEXT_LINE; line++)
        if (painter->types[line])
            type_resize(painter->types[line], size_for(painter, line));
}

void desk_text_close(struct painter *painter)
{
    for (int line = 0; line <= MAX_TEXT_LINE; line++)
        type_close(painter->types[line]);
}

static uint8_t font_code(struct desk_text_style style)
{
    return style.bold ? FONT_TEXT | FONT_BOLD : FONT_TEXT;
}

/* A program's own font may have pictures at any code. */
static uint8_t glyph_code(const struct symbos_font *font, uint16_t letter)
{
    const int code = letter < SYMBOS_CODES ? letter : symbos_font_code(font, letter);
    return code == SYMBOS_NO_CODE ? '?' : (uint8_t)code;
}

static void measure(const struct painter *painter, struct desk_text_style style,
                    const uint16_t *text, int length, int32_t *advances)
{
    const struct font_metrics *metrics = &type_of(painter, style)->metrics;
    if (!style.font)
        metrics->measure(metrics, font_code(style), text, (size_t)length, advances);
    for (int i = 0; style.font && i < length; i++)
        advances[i] = (int32_t)(symbos_font_width(style.font, glyph_code(style.font, text[i])) *
                                painter->scale * THOUSANDTHS);
}

void desk_text_measure(struct desk_letters *letters, const struct painter *painter)
{
    measure(painter, letters->style, letters->text, letters->length, letters->advances);
}

void desk_text_set(struct desk_letters *letters, const struct painter *painter, const char *text,
                   struct desk_text_style style)
{
    letters->style = style;
    const size_t length = (style.font ? utf16_from_utf8 : utf16_with_pairs_from_utf8)(
        text ? text : "", letters->text, MAX_LETTERS - 1);
    letters->length = (int)type_drop_missing_emoji(type_of(painter, style), font_code(style),
                                                   letters->text, length);
    desk_text_measure(letters, painter);
}

int desk_text_letters_width(const struct desk_letters *letters, int start, int end)
{
    int64_t width = THOUSANDTHS - 1;
    for (int i = start; i < end; i++)
        width += letters->advances[i];
    return (int)(width / THOUSANDTHS);
}

/* The end of as many letters as fit. */
static int fitting(const struct desk_letters *letters, int start, int end, int width)
{
    int64_t room = (int64_t)width * THOUSANDTHS;
    while (start < end && (room -= letters->advances[start]) >= 0)
        start++;
    return start;
}

static void paint_glyph(const struct painter *painter, struct desk_text_style style, uint8_t code,
                        int left, int top)
{
    for (int y = 0; y < style.font->height; y++) {
        for (int x = 0; x < symbos_font_width(style.font, code); x++) {
            const pixman_box32_t dot = painter_to_box(painter, (struct desk_rect){ x, y, 1, 1 });
            if (symbos_font_pixel(style.font, code, x, y))
                painter_box(
                    painter,
                    (pixman_box32_t){ left + dot.x1, top + dot.y1, left + dot.x2, top + dot.y2 },
                    painter_pen_rgb(painter, style.pen));
        }
    }
}

void desk_text_paint_letters(const struct painter *painter, const struct desk_letters *letters,
                             int start, int end, pixman_box32_t box)
{
    const struct desk_text_style style = letters->style;
    const int spare = larger(0, box.x2 - box.x1 - desk_text_letters_width(letters, start, end));
    const int height = painter_to_pixels(painter, style.font ? style.font->height
                                                             : desk_text_line(painter, style));
    const int left = box.x1 + (style.align == DESK_CENTRE  ? spare / 2
                               : style.align == DESK_RIGHT ? spare
                                                           : 0);
    const int top = box.y1 + (box.y2 - box.y1 - height) / 2;
    if (picture_box_is_empty(painter->clip) || left >= painter->clip.x2 || left < INT16_MIN ||
        top >= painter->clip.y2 || top + 2 * height < painter->clip.y1)
        return;

    /* What is far past the clip would only risk overflow. */
    end = fitting(letters, start, end, painter->clip.x2 - left + 4 * height);
    if (style.font) {
        for (int i = start; i < end; i++)
            paint_glyph(painter, style, glyph_code(style.font, letters->text[i]),
                        left + desk_text_letters_width(letters, start, i), top);
        return;
    }
    const struct type_run run = { .font = font_code(style),
                                  .text = letters->text + start,
                                  .length = (size_t)(end - start),
                                  .start = left * THOUSANDTHS,
                                  .top = top,
                                  .rgb = painter_pen_rgb(painter, style.pen) };
    painter_apply_clip(painter);
    type_draw(type_of(painter, style), &run, painter->picture);
}

/* Ends the line with an ellipsis, in place of as many letters as that takes. Returns the end. */
static int elide(const struct painter *painter, struct desk_letters *letters, int start, int end,
                 int width)
{
    const uint16_t ellipsis = ELLIPSIS;
    int32_t advance;
    measure(painter, letters->style, &ellipsis, 1, &advance);
    end = fitting(letters, start, end, width - advance / THOUSANDTHS - 1);
    letters->text[end] = ellipsis;
    letters->advances[end] = advance;
    return end + 1;
}

int desk_text_width(const struct painter *painter, const char *text, struct desk_text_style style)
{
    struct desk_letters letters;
    desk_text_set(&letters, painter, text, style);
    return (int)ceil(desk_text_letters_width(&letters, 0, letters.length) / painter->scale);
}

void desk_text_paint(const struct painter *painter, struct desk_rect rect, const char *text,
                     struct desk_text_style style)
{
    struct desk_letters letters;
    desk_text_set(&letters, painter, text, style);
    desk_text_paint_letters(painter, &letters, 0, letters.length, painter_to_box(painter, rect));
}

void desk_text_paint_label(const struct painter *painter, struct desk_rect rect, const char *text,
                           struct desk_text_style style)
{
    const struct painter inside = painter_within(painter, rect);
    const pixman_box32_t box = painter_to_box(painter, rect);
    struct desk_letters letters;
    desk_text_set(&letters, painter, text, style);
    int end = letters.length;
    if (!painter->theme->bevelled && end > 1 &&
        desk_text_letters_width(&letters, 0, end) > box.x2 - box.x1 + 1)
        end = elide(painter, &letters, 0, end, box.x2 - box.x1);
    desk_text_paint_letters(&inside, &letters, 0, end, box);
}

/* A word is broken only if it is wider than the line. */
static int line_end(const struct desk_letters *letters, int start, int width)
{
    const int most = larger(start + 1, fitting(letters, start, letters->length, width));
    int end = most;
    for (int i = start; i <= most; i++) {
        if (i == letters->length || letters->text[i] == '\n')
            return i;
        if (i > start && (letters->text[i] == ' ' || letters->text[i - 1] == '-'))
            end = i;
    }
    return end;
}

static int next_line(const struct desk_letters *letters, int end)
{
    while (end < letters->length && letters->text[end] == ' ')
        end++;
    return end + (end < letters->length && letters->text[end] == '\n');
}

int desk_text_wrapped_height(const struct painter *painter, const char *text,
                             struct desk_text_style style, int width)
{
    struct desk_letters letters;
    desk_text_set(&letters, painter, text, style);
    int lines = 0;
    for (int at = 0; at < letters.length; lines++)
        at = next_line(&letters, line_end(&letters, at, painter_to_pixels(painter, width)));
    return larger(0, lines * (desk_text_line(painter, style) + LEADING) - LEADING);
}

void desk_text_paint_wrapped(const struct painter *painter, struct desk_rect rect, const char *text,
                             struct desk_text_style style)
{
    const int width = painter_to_pixels(painter, rect.width),
              height = desk_text_line(painter, style);
    struct desk_letters letters;
    desk_text_set(&letters, painter, text, style);
    for (int start = 0, next; start < letters.length; start = next) {
        const struct desk_rect line = cut_top(&rect, height);
        int end = line_end(&letters, start, width);
        next = next_line(&letters, end);
        cut_top(&rect, LEADING);
        if (rect.height < height && next < letters.length) {
            end = elide(painter, &letters, start, end, width);
            next = letters.length;
        }
        desk_text_paint_letters(painter, &letters, start, end, painter_to_box(painter, line));
    }
}

int desk_text_whole_lines(const struct painter *painter, const char *text,
                          struct desk_text_style style, int width)
{
    struct desk_letters letters;
    desk_text_set(&letters, painter, text, style);
    int lines = 0;
    for (int at = 0; at < letters.length; lines++) {
        const int end = line_end(&letters, at, width);
        at = next_line(&letters, end);
        if (at == end && end < letters.length && letters.text[end - 1] != '-')
            return INT_MAX;
    }
    return lines;
}

static int lines_in(const struct painter *painter, pixman_box32_t box, struct desk_text_style style)
{
    return larger(1, (box.y2 - box.y1) /
                         larger(1, painter_to_pixels(painter, desk_text_line(painter, style))));
}

void desk_text_paint_fitted(const struct painter *painter, pixman_box32_t box, const char *text,
                            struct desk_text_style style)
{
    while (desk_text_line(painter, style) > MIN_TEXT_LINE &&
           desk_text_whole_lines(painter, text, style, box.x2 - box.x1) >
               lines_in(painter, box, style))
        style.shrink++;
    desk_text_paint_centred(painter, box, text, style);
}

void desk_text_paint_centred(const struct painter *painter, pixman_box32_t box, const char *text,
                             struct desk_text_style style)
{
    const int width = box.x2 - box.x1, most = lines_in(painter, box, style),
              height = painter_to_pixels(painter, desk_text_line(painter, style));
    struct desk_letters letters;
    desk_text_set(&letters, painter, text, style);
    int lines = 0;
    for (int at = 0; at < letters.length && lines < most; lines++)
        at = next_line(&letters, line_end(&letters, at, width));
    box.y1 += (box.y2 - box.y1 - lines * height) / 2;
    for (int start = 0, next; lines-- > 0; start = next, box.y1 += height) {
        int end = line_end(&letters, start, width);
        next = next_line(&letters, end);
        if (lines == 0 && next < letters.length)
            end = elide(painter, &letters, start, letters.length, width);
        box.y2 = box.y1 + height;
        desk_text_paint_letters(painter, &letters, start, end, box);
    }
}
