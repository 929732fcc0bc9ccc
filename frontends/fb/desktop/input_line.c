/* The text input line. */
#include <string.h>

#include "frontends/common/base/key_codes.h"
#include "frontends/common/base/utf.h"
#include "frontends/fb/desktop/control.h"

enum { BULLET = 0x2022, DELETE_CODE = 0x7F, FIRST_PRINTABLE_HIGH = 0xA0 };

static bool continues(char byte)
{
    return (byte & 0xC0) == 0x80;
}

static int length_of(const struct desk_input *input)
{
    int length = 0;
    for (const char *at = input->text; at && *at; at++)
        length += !continues(*at);
    return length;
}

static char *character_at(const struct desk_input *input, int index)
{
    char *at = input->text;
    while (*at && (continues(*at) || index-- > 0))
        at++;
    return at;
}

static struct desk_rect text_area(const struct placed_control *placed)
{
    return rect_inset(placed->rect, clamp(placed->rect.height / 4, 2, 6), 1);
}

static void set_letters(const struct placed_control *placed, struct desk_letters *letters)
{
    const struct desk_input *input = &placed->control->input;
    /* The cursor counts characters, so each must be exactly one letter. */
    letters->style = control_text_style(placed, PEN_INK, DESK_LEFT);
    letters->length =
        (int)utf16_from_utf8(input->text ? input->text : "", letters->text, MAX_LETTERS - 1);
    for (int i = 0; input->password && i < letters->length; i++)
        letters->text[i] = placed->painter->theme->bevelled ? '*' : BULLET;
    desk_text_measure(letters, placed->painter);
}

/* Also scrolls the cursor into view. */
static void settle_input(const struct placed_control *placed)
{
    struct desk_input *input = &placed->control->input;
    struct desk_letters letters;
    set_letters(placed, &letters);
    const int room = painter_to_pixels(placed->painter, text_area(placed).width - 1);
    input->cursor = clamp(input->cursor, 0, letters.length);
    input->selected = clamp(input->selected, -input->cursor, letters.length - input->cursor);
    input->first_shown = clamp(input->first_shown, 0, input->cursor);
    while (input->first_shown > 0 &&
           desk_text_letters_width(&letters, input->first_shown - 1, letters.length) <= room)
        input->first_shown--;
    while (input->first_shown < input->cursor &&
           desk_text_letters_width(&letters, input->first_shown, input->cursor) > room)
        input->first_shown++;
}

static void draw_input(const struct placed_control *placed)
{
    const struct desk_input *input = &placed->control->input;
    const struct desk_rect area = text_area(placed);
    const struct painter painter = painter_within(placed->painter, area);
    struct desk_letters letters;
    set_letters(placed, &letters);
    painter_well(placed->painter, placed->rect);
    painter_well_edge(placed->painter, placed->rect);

    const int first = clamp(input->first_shown, 0, letters.length);
    const int start = smaller(input->cursor + smaller(input->selected, 0), letters.length);
    const int end = smaller(input->cursor + larger(input->selected, 0), letters.length);
    const pixman_box32_t line = painter_to_box(
        &painter,
        rect_inset(area, 0, (area.height - desk_text_line(placed->painter, letters.style)) / 2));
    pixman_box32_t mark = line;
    mark.x1 = line.x1 + desk_text_letters_width(&letters, first, start);
    mark.x2 = start == end ? mark.x1 + larger(2, painter_line_pixels(&painter))
                           : line.x1 + desk_text_letters_width(&letters, first, end);
    if (placed->focused)
        painter_box(&painter, mark,
                    picture_mix_rgb(painter_pen_rgb(&painter, PEN_PAPER),
                                    painter_pen_rgb(&painter, PEN_ACCENT), start == end ? 1 : 0.3));
    desk_text_paint_letters(&painter, &letters, first, letters.length, line);
}

static int index_at(const struct placed_control *placed, int x)
{
    struct desk_letters letters;
    set_letters(placed, &letters);
    int64_t distance =
        (int64_t)painter_to_pixels(placed->painter, x - text_area(placed).x) * THOUSANDTHS;
    int index = clamp(placed->control->input.first_shown - (distance < 0), 0, letters.length);
    while (index < letters.length && distance > letters.advances[index] / 2)
        distance -= letters.advances[index++];
    return index;
}

static enum desk_event_kind move_cursor(struct desk_input *input, int index)
{
    input->cursor = index;
    input->selected = 0;
    return DESK_HANDLED;
}

static enum desk_event_kind tap_input(const struct placed_control *placed, struct desk_point at)
{
    return move_cursor(&placed->control->input, index_at(placed, at.x));
}

static enum desk_event_kind drag_input(const struct placed_control *placed, struct desk_point from,
                                       struct desk_point to)
{
    struct desk_input *input = &placed->control->input;
    const int anchor = input->selected ? input->cursor + input->selected
                                       : index_at(placed, placed->rect.x + from.x);
    input->cursor = index_at(placed, to.x);
    input->selected = anchor - input->cursor;
    return DESK_HANDLED;
}

/* Erases the selection if there is one, and otherwise `count` characters from the cursor. */
static bool erase(struct desk_input *input, int count)
{
    const int other =
        clamp(input->cursor + (input->selected ? input->selected : count), 0, length_of(input));
    char *start = character_at(input, smaller(input->cursor, other));
    const char *end = character_at(input, larger(input->cursor, other));
    memmove(start, end, strlen(end) + 1);
    move_cursor(input, smaller(input->cursor, other));
    return start != end;
}

static bool insert(struct desk_input *input, uint16_t character)
{
    const bool erased = erase(input, 0);
    const int most =
        input->max_length > 0 ? smaller(input->max_length, MAX_LETTERS - 1) : MAX_LETTERS - 1;
    struct zm_buffer bytes = { 0 };
    utf8_append(&bytes, &character, 1);
    const bool fits = bytes.size > 0 && length_of(input) < most &&
                      strlen(input->text) + bytes.size < input->capacity;
    if (fits) {
        char *at = character_at(input, input->cursor++);
        memmove(at + bytes.size, at, strlen(at) + 1);
        memcpy(at, bytes.bytes, bytes.size);
    }
    zm_buffer_free(&bytes);
    return erased || fits;
}

static bool is_printable(uint32_t key)
{
    return (key >= ' ' && key < DELETE_CODE) || (key >= FIRST_PRINTABLE_HIGH && key <= UINT16_MAX);
}

static enum desk_event_kind key_input(const struct placed_control *placed, uint32_t key)
{
    struct desk_input *input = &placed->control->input;
    if (!input->text)
        return DESK_IGNORED;
    switch (key) {
    case PRESS_LEFT:
        return move_cursor(input, input->cursor - 1);
    case PRESS_RIGHT:
        return move_cursor(input, input->cursor + 1);
    case PRESS_HOME:
        return move_cursor(input, 0);
    case PRESS_END:
        return move_cursor(input, length_of(input));
    case PRESS_CTRL('a'):
        input->cursor = length_of(input);
        input->selected = -input->cursor;
        return DESK_HANDLED;
    case PRESS_BACKSPACE:
        return changed_if(erase(input, -1));
    case PRESS_DELETE:
        return changed_if(erase(input, 1));
    default:
        return is_printable(key) ? changed_if(insert(input, (uint16_t)key)) : DESK_IGNORED;
    }
}

const struct control_class control_input = { .draw = draw_input,
                                             .tap = tap_input,
                                             .key = key_input,
                                             .drag = drag_input,
                                             .settle = settle_input };
