#include "frontends/common/session/narration/compass_rose.h"

#include <unicode/uchar.h>

/* A taller window may be a board or a menu, whose letters mean something else. */
enum { MIN_ROSE_ROWS = 3, MAX_ROSE_ROWS = 4, NO_POINT = -1 };

static const struct {
    const char *letters, *name;
} points_in_order[] = {
    { "N", "north" }, { "NE", "northeast" }, { "E", "east" }, { "SE", "southeast" },
    { "S", "south" }, { "SW", "southwest" }, { "W", "west" }, { "NW", "northwest" },
    { "U", "up" },    { "D", "down" },       { "IN", "in" },  { "OUT", "out" },
    { NULL, NULL },
};

const char *compass_rose_point_name(int bit)
{
    return points_in_order[bit].name;
}

static int point_spelt(const uint16_t *word, int length)
{
    for (int point = 0; points_in_order[point].letters; point++) {
        const char *letters = points_in_order[point].letters;
        int same = 0;
        while (same < length && word[same] == letters[same])
            same++;
        if (same == length && !letters[same])
            return point;
    }
    return NO_POINT;
}

/* Works back through the words. The compass follows a gap, and is neither the value of a label nor
 * the end of a title whose letters are spaced out. */
int compass_rose_in_row(const struct screen *screen, int row, unsigned *points)
{
    const struct grid_row cells = screen_upper_row(screen, row);
    const int length = grid_row_length(cells), rows = screen_grid_rows(screen);
    if (rows < MIN_ROSE_ROWS || rows > MAX_ROSE_ROWS)
        return length;
    unsigned found = 0;
    int rose = length;
    for (int start = length;; rose = start) {
        int end = start;
        while (end > 0 && cells.text[end - 1] == ' ')
            end--;
        for (start = end; start > 0 && cells.text[start - 1] != ' ';)
            start--;
        if (end == 0)
            break;
        const int point = point_spelt(cells.text + start, end - start);
        if (point != NO_POINT) {
            found |= 1U << point;
        } else if (end - start > 1 || u_isalnum(cells.text[start])) {
            if (rose - end < 2 || cells.text[end - 1] == ':' ||
                (end - start == 1 && u_isalpha(cells.text[start])))
                return length;
            break;
        }
    }
    if (found == 0 || rose < screen_columns(screen) / 2)
        return length;
    *points |= found;
    return rose;
}
