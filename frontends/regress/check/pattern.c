#include "frontends/regress/check/pattern.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/uregex.h>

#include "frontends/common/base/utf.h"
#include "frontends/regress/strings.h"
#include "screen/typography.h"

/* The limit on a search counts steps of ICU's engine, so it is the same on every machine. It comes
 * to about a second. */
enum { MAX_REGEX_WORK = 5000 };

struct pattern {
    URegularExpression *regex; /* NULL for plain text. */
    bool overlaps;
    size_t length;
    uint16_t text[];
};

static void add(struct passage *passage, uint16_t character, int row, int column)
{
    passage->places[passage->length] = (struct passage_place){ row, column };
    passage->text[passage->length++] = character;
}

static void add_row(struct passage *passage, const struct cell *cells, int row, int columns)
{
    while (columns > 0 && cells[columns - 1].character == ' ')
        columns--;
    for (int column = 0; column < columns; column++) {
        const struct cell *cell = &cells[column];
        if (cell->character != 0)
            add(passage, cell->character, row, column);
        for (int i = 0; i < CELL_MARKS && cell->marks[i] != 0; i++)
            add(passage, cell->marks[i], row, column);
    }
}

struct passage passage_of_rows(struct cell *const *rows, int first, int end, int columns)
{
    const size_t most = (size_t)(end - first) * ((size_t)columns * (1 + CELL_MARKS) + 1);
    struct passage passage = { array_new(most, sizeof(uint16_t)),
                               array_new(most, sizeof(struct passage_place)), 0 };
    for (int row = first; row < end; row++) {
        if (row > first)
            add(&passage, '\n', row, 0);
        add_row(&passage, rows[row], row, columns);
    }
    return passage;
}

void passage_release(struct passage *passage)
{
    free(passage->text);
    free(passage->places);
}

static bool compile(struct pattern *pattern, struct zm_error *err)
{
    UErrorCode status = U_ZERO_ERROR;
    UParseError where = { 0 };
    pattern->regex =
        uregex_open(pattern->text, (int32_t)pattern->length, UREGEX_MULTILINE, &where, &status);
    uregex_setTimeLimit(pattern->regex, MAX_REGEX_WORK, &status);
    return U_SUCCESS(status) ||
           zm_fail(err, "expected a regular expression, but it goes wrong at character %d (%s)",
                   where.offset, u_errorName(status));
}

struct pattern *pattern_new(const char *source, bool is_regex, struct zm_error *err)
{
    const size_t room = strlen(source);
    struct pattern *pattern = array_new(1, sizeof *pattern + room * sizeof(uint16_t));
    pattern->length = utf16_compose(pattern->text, utf16_from_utf8(source, pattern->text, room));
    if (pattern->length == 0)
        zm_set_error(err, "expected something to look for, and this is empty");
    else if (!is_regex || compile(pattern, err))
        return pattern;
    pattern_free(pattern);
    return NULL;
}

void pattern_free(struct pattern *pattern)
{
    if (pattern && pattern->regex)
        uregex_close(pattern->regex);
    free(pattern);
}

void pattern_allow_overlaps(struct pattern *pattern)
{
    pattern->overlaps = true;
}

/* Real fonts curl the story's quotes, which should not matter to a test of its words. */
static bool stands_for(uint16_t wanted, uint16_t shown)
{
    return typography_plain(wanted) == typography_plain(shown) || (wanted == ' ' && shown == '\n');
}

static bool find_text(const struct pattern *pattern, const struct passage *passage,
                      struct match *match)
{
    for (size_t start = match->next; start + pattern->length <= passage->length; start++) {
        const uint16_t *text = passage->text + start;
        size_t same = 0;
        while (same < pattern->length &&
               (pattern->text[same] == text[same] ||
                (passage->places && stands_for(pattern->text[same], text[same]))))
            same++;
        if (same == pattern->length) {
            *match = (struct match){ start, start + same, start + (pattern->overlaps ? 1 : same),
                                     false };
            return true;
        }
    }
    return false;
}

static bool find_regex(const struct pattern *pattern, const struct passage *passage,
                       struct match *match)
{
    UErrorCode status = U_ZERO_ERROR;
    uregex_setText(pattern->regex, passage->length ? passage->text : u"", (int32_t)passage->length,
                   &status);
    const bool found = uregex_find(pattern->regex, (int32_t)match->next, &status);
    match->gave_up = U_FAILURE(status);
    if (!found)
        return false;
    match->start = (size_t)uregex_start(pattern->regex, 0, &status);
    match->end = (size_t)uregex_end(pattern->regex, 0, &status);
    match->next = match->end + (match->end == match->start);
    return true;
}

bool pattern_find(const struct pattern *pattern, const struct passage *passage, struct match *match)
{
    return match->next <= passage->length &&
           (pattern->regex ? find_regex : find_text)(pattern, passage, match);
}
