#include "frontends/common/formats/sheet/csv_dialect.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The likeliest first when they tie: commas are common within fields, and tabs are not. */
#define SEPARATORS "\t;,"
#define DIGITS "0123456789"

enum { GROUP_DIGITS = 3, SHORTEST_SERIES = 3, NO_MARK = '\0' };

/* The parts of -12.50e3. */
struct numeral {
    const char *digits, *end;
    size_t whole, places;
    char mark;
    bool has_exponent;
};

static bool parse_numeral(const char *text, struct numeral *numeral)
{
    const char *at = text + (*text == '-');
    *numeral = (struct numeral){ .digits = at, .whole = strspn(at, DIGITS) };
    at += numeral->whole;
    if ((*at == '.' || *at == ',') && (numeral->places = strspn(at + 1, DIGITS)) > 0) {
        numeral->mark = *at;
        at += 1 + numeral->places;
    }
    if (*at == 'e' || *at == 'E') {
        const char *power = at + 1 + (at[1] == '-' || at[1] == '+');
        numeral->has_exponent = strspn(power, DIGITS) > 0;
        at = numeral->has_exponent ? power + strspn(power, DIGITS) : at;
    }
    numeral->end = at;
    /* A leading zero belongs to a code, such as 007. */
    return numeral->whole == 1 || (numeral->whole > 1 && *numeral->digits != '0');
}

static bool is_numeral(const char *text, struct numeral *numeral)
{
    return parse_numeral(text, numeral) && *numeral->end == '\0';
}

static const char *skip_quoted(const char *at)
{
    do {
        at = strchrnul(at + 1, '"');
        at += *at != '\0';
    } while (*at == '"');
    return at;
}

/* Counts a separator outside quotes, and moves on to the next row. */
static size_t count_in_row(const char **text, char separator)
{
    size_t count = 0;
    for (const char *at = *text;; at++) {
        at += strspn(at, " ");
        at = *at == '"' ? skip_quoted(at) : at;
        at += strcspn(at, SEPARATORS "\n");
        if (*at == '\n' || *at == '\0') {
            *text = at + (*at != '\0');
            return count;
        }
        count += *at == separator;
    }
}

/* A row scores for having the separator, and again for having as many as the row before. One
 * that scores in few rows is only punctuation. */
static size_t score(const char *text, char separator)
{
    size_t points = 0, rows = 0, previous = 0;
    for (; *(text += strspn(text, "\n")) != '\0'; rows++) {
        const size_t count = count_in_row(&text, separator);
        points += count == 0 ? 0 : count == previous ? 2 : 1;
        previous = count;
    }
    return 2 * points > rows ? points : 0;
}

/* One heading over the likes of 1,5 is a single column, saved where semicolons separate. */
static bool is_column_of_decimals(const char *text)
{
    text += strspn(text, "\n");
    if (count_in_row(&text, ',') > 0)
        return false;
    struct numeral numeral;
    bool any = false;
    for (; *(text += strspn(text, "\n")) != '\0'; text = numeral.end) {
        if (!parse_numeral(text, &numeral) || *numeral.end != '\n')
            return false;
        any |= numeral.mark == ',';
    }
    return any;
}

/* For such a column. Years or serial numbers before the commas would make it two, under a title. */
static bool counts_up(const char *text)
{
    text += strspn(text, "\n");
    text = strchrnul(text, '\n');
    int rows = 0;
    for (unsigned long previous = 0; *(text += strspn(text, "\n")) != '\0'; rows++) {
        char *end;
        const unsigned long whole = strtoul(text, &end, 10);
        if (*end != ',' || (rows > 0 && whole != previous + 1))
            return false;
        previous = whole;
        text = strchrnul(end, '\n');
    }
    return rows >= SHORTEST_SERIES;
}

char csv_dialect_separator(const char *text)
{
    if (is_column_of_decimals(text))
        return counts_up(text) ? '\0' : ';';
    char best = ',';
    size_t best_points = 0;
    for (const char *separator = SEPARATORS; *separator != '\0'; separator++) {
        const size_t points = score(text, *separator);
        if (points > best_points) {
            best = *separator;
            best_points = points;
        }
    }
    return best;
}

static bool could_be_thousands(const struct numeral *numeral)
{
    return numeral->places == GROUP_DIGITS && numeral->whole <= GROUP_DIGITS &&
           *numeral->digits != '0' && !numeral->has_exponent;
}

/* 1,234 and 1.234 prove nothing. With only those to go by, they had better stay text. */
static char decimal_mark(const struct sheet *sheet, char separator)
{
    size_t commas = 0, points = 0;
    for (size_t i = 0; i < sheet_cell_count(sheet); i++) {
        struct numeral numeral;
        if (is_numeral(sheet_string(sheet, sheet->cells[i].text), &numeral) &&
            !could_be_thousands(&numeral)) {
            commas += numeral.mark == ',';
            points += numeral.mark == '.';
        }
    }
    if (commas > points)
        return ',';
    return points > 0 || separator == ',' ? '.' : NO_MARK;
}

static void try_number(struct sheet_cell *cell, const char *text, char mark)
{
    struct numeral numeral;
    char plain[FPA_TEXT_SIZE];
    if (!is_numeral(text, &numeral) || (numeral.mark != NO_MARK && numeral.mark != mark) ||
        strlen(text) >= sizeof plain)
        return;
    memcpy(plain, text, strlen(text) + 1);
    if (numeral.mark != NO_MARK)
        *strchr(plain, mark) = '.';

    const long double value = strtold(plain, NULL);
    struct sheet_cell number = *cell;
    number.type = SHEET_NUMBER;
    number.number = fpa_from(value);
    number.style.justification = SHEET_RIGHT;
    if (numeral.has_exponent) {
        /* Spreadsheets put one digit first, and a sign after the E. 2E3 is more likely a name. */
        const bool is_usual = numeral.mark != NO_MARK || strpbrk(numeral.digits, "+-");
        if (numeral.whole == 1 && is_usual && (isnormal(value) || *numeral.digits == '0'))
            *cell = number;
        return;
    }
    if (strcmp(sheet_number_text(&number).digits, plain) != 0) {
        number.style.number_flags |= SHEET_FIXED_PLACES;
        number.style.places = (uint32_t)numeral.places;
        if (strcmp(sheet_number_text(&number).digits, plain) != 0)
            return;
    }
    *cell = number;
}

void csv_dialect_find_numbers(struct sheet *sheet, char separator)
{
    const char mark = decimal_mark(sheet, separator);
    for (size_t i = 0; i < sheet_cell_count(sheet); i++)
        try_number(&sheet->cells[i], sheet_string(sheet, sheet->cells[i].text), mark);
}

bool csv_dialect_needs_guard(const char *text)
{
    text += strspn(text, "' \t\r\n");
    return *text != '\0' && strchr("=+-@", *text);
}
