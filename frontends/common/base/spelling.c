#include "frontends/common/base/spelling.h"

#include <unicode/uchar.h>

#include "frontends/common/base/utf.h"
#include "screen/arithmetic.h"

enum { MAX_LETTERS = 63 };

static int read_word(const char *utf8, uint16_t *letters)
{
    const size_t length = utf16_from_utf8(utf8, letters, MAX_LETTERS);
    for (size_t i = 0; i < length; i++)
        letters[i] = (uint16_t)u_tolower(letters[i]);
    return (int)length;
}

/* slips[i][j] is the count for the first i letters of one and the first j of the other. */
int spelling_slips(const char *a, const char *b)
{
    uint16_t one[MAX_LETTERS], other[MAX_LETTERS];
    const int rows = read_word(a, one), columns = read_word(b, other);
    int slips[MAX_LETTERS + 1][MAX_LETTERS + 1], count = 0;
    for (int i = 0; i <= rows; i++) {
        for (int j = 0; j <= columns; j++) {
            count = i + j;
            if (i > 0 && j > 0)
                count = smaller(smaller(slips[i - 1][j], slips[i][j - 1]) + 1,
                                slips[i - 1][j - 1] + (one[i - 1] != other[j - 1]));
            if (i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1])
                count = smaller(count, slips[i - 2][j - 2] + 1);
            slips[i][j] = count;
        }
    }
    return count;
}
