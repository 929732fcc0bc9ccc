/* Fits a room's label into its box. */
#include <string.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/map/map_scene.h"
#include "screen/arithmetic.h"

enum { MAX_NUMBER_DIGITS = 4 };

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
            while (digits < smaller(left, MAX_NUMBER_DIGITS) && text[left - 1 - digits] >= '0' &&
                   text[left - 1 - digits] <= '9')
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
