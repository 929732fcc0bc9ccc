/* Fits a room's label into its box. */
#include <string.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/map/map_scene.h"
#include "screen/arithmetic.h"

enum { MAX_NUMBER_DIGITS = 4, MAX_INITIALS = 2 };

static bool is_digit(uint16_t character)
{
    return character >= '0' && character <= '9';
}

static int fitting_length(const uint16_t *text, int length, int width)
{
    int count = 0;
    while (count < length && (width -= cell_width_of(text[count])) >= 0)
        count++;
    return count;
}

static void add_text(struct map_label *label, const uint16_t *text, int length)
{
    const int row = label->rows;
    for (int i = 0; i < length; i++) {
        label->text[row][label->lengths[row]++] = text[i] == '\n' ? ' ' : text[i];
        label->widths[row] += cell_width_of(text[i]);
    }
    label->width = larger(label->width, label->widths[row]);
}

struct map_label map_label_wrap(const char *utf8, int width, int rows)
{
    uint16_t whole[MAP_LABEL_SIZE];
    const uint16_t *text = whole;
    int left = (int)utf16_compose(whole, utf16_from_utf8(utf8, whole, MAP_LABEL_SIZE));
    struct map_label label = { 0 };
    for (; left > 0 && label.rows < rows; label.rows++) {
        int count = fitting_length(text, left, width);
        if (count < left && label.rows == rows - 1) {
            int digits = 0;
            while (digits < smaller(left, MAX_NUMBER_DIGITS) && is_digit(text[left - 1 - digits]))
                digits++;
            count = fitting_length(text, left - digits, width - 1 - digits);
            add_text(&label, text, count - (count > 0 && text[count - 1] == ' '));
            add_text(&label, u"…", 1);
            add_text(&label, text + left - digits, digits);
            label.is_cut = true;
            continue;
        }
        int end = count;
        while (end < left && end > 0 && text[end] != ' ' && text[end - 1] != '-')
            end--;
        label.is_cut |= end == 0;
        count = end > 0 ? end : count;
        add_text(&label, text, count);
        count += count < left && text[count] == ' ';
        text += count;
        left -= count;
    }
    return label;
}

static int word_end(const uint16_t *text, int at, int length)
{
    while (at < length && text[at] != ' ')
        at++;
    return at;
}

struct map_label map_label_shorten(const char *utf8, int width)
{
    struct map_label label = map_label_wrap(utf8, width, 1);
    if (!label.is_cut)
        return label;
    uint16_t text[MAP_LABEL_SIZE], tail[1 + MAX_INITIALS + MAX_NUMBER_DIGITS] = { ' ' };
    const int length = (int)utf16_compose(text, utf16_from_utf8(utf8, text, MAP_LABEL_SIZE));
    int start = 0, end = word_end(text, 0, length), count = 1;
    while (end + 1 < length &&
           (end - start <= 2 || (start == 0 && strncmp(utf8, "The ", 4) == 0)) &&
           !is_digit(text[end + 1]))
        end = word_end(text, start = end + 1, length);
    for (int at = end + 1, next; at < length; at = next + 1) {
        next = word_end(text, at, length);
        if (next == length && is_digit(text[at]) && next - at <= MAX_NUMBER_DIGITS) {
            while (at < next)
                tail[count++] = text[at++];
        } else if (count <= MAX_INITIALS && cell_width_of(text[at]) == 1 &&
                   (next - at > 3 || (text[at] >= 'A' && text[at] <= 'Z'))) {
            tail[count++] = text[at];
        }
    }
    count -= count == 1;
    label = (struct map_label){ .is_cut = true };
    add_text(&label, text + start, fitting_length(text + start, end - start, width - count));
    add_text(&label, tail, count);
    label.rows = 1;
    return label;
}
