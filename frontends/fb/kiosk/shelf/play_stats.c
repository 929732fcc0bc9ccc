#include "frontends/fb/kiosk/shelf/play_stats.h"

#include <csv.h>
#include <inttypes.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/log.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/formats/sheet/csv_dialect.h"
#include "frontends/common/formats/sheet/sheet_table.h"

enum column { NAME, TITLE, PLAYS, MINUTES, COLUMNS };

static const char *const headings[COLUMNS] = { "file", "title", "plays", "minutes" };

/* A leading apostrophe keeps a spreadsheet from running a story's title as a formula. */
static void add_field(struct zm_buffer *out, const char *text)
{
    char guarded[PATH_MAX];
    snprintf(guarded, sizeof guarded, "%s%s", csv_dialect_needs_guard(text) ? "'" : "", text);
    const size_t length = strlen(guarded), size = csv_write(NULL, 0, guarded, length);
    uint8_t *room = zm_buffer_extend(out, size);
    if (room)
        csv_write(room, size, guarded, length);
    zm_buffer_append_text(out, ",");
}

/* Hundredths of a minute are fine enough to give back the same seconds. */
static void add_row(struct zm_buffer *out, const struct play_stats *stats)
{
    const uint64_t hundredths = (stats->seconds * 100 + 30) / 60;
    char numbers[64];
    snprintf(numbers, sizeof numbers, "%" PRIu64 ",%" PRIu64 ".%02" PRIu64 "\r\n", stats->plays,
             hundredths / 100, hundredths % 100);
    add_field(out, stats->name);
    add_field(out, stats->title);
    zm_buffer_append_text(out, numbers);
}

/* A spreadsheet may have saved it with a decimal comma. */
static uint64_t read_number(const char *text, unsigned scale)
{
    char digits[32];
    snprintf(digits, sizeof digits, "%s", text);
    char *comma = strchr(digits, ',');
    if (comma)
        *comma = '.';
    const double number = strtod(digits, NULL);
    return number > 0 && number < UINT32_MAX ? (uint64_t)llround(number * scale) : 0;
}

static struct play_stats stats_at(const struct sheet_table *table, size_t row)
{
    return (struct play_stats){ sheet_table_text(table, row, NAME),
                                sheet_table_text(table, row, TITLE),
                                read_number(sheet_table_text(table, row, PLAYS), 1),
                                read_number(sheet_table_text(table, row, MINUTES), 60) };
}

/* Release 0.1.0 wrote a character beyond U+FFFF as a question mark, as this conversion does. */
static bool is_same_file(const char *written, const char *name)
{
    uint16_t text[NAME_MAX];
    struct zm_buffer old_spelling = { 0 };
    utf8_append(&old_spelling, text, utf16_from_utf8(name, text, NAME_MAX));
    const bool same =
        strcmp(written, name) == 0 || strcmp(written, utf8_string(&old_spelling)) == 0;
    zm_buffer_free(&old_spelling);
    return same;
}

static void add_rows(struct zm_buffer *out, const struct sheet_table *old, struct play_stats more)
{
    bool found = false;
    for (size_t row = 1; old && row < sheet_table_rows(old); row++) {
        struct play_stats stats = stats_at(old, row);
        if (!found && is_same_file(stats.name, more.name)) {
            stats = (struct play_stats){ more.name, more.title, stats.plays + more.plays,
                                         stats.seconds + more.seconds };
            found = true;
        }
        if (*stats.name)
            add_row(out, &stats);
    }
    if (!found)
        add_row(out, &more);
}

static bool has_our_columns(const struct sheet_table *table)
{
    for (size_t column = 0; column < COLUMNS; column++)
        if (strcasecmp(sheet_table_text(table, 0, column), headings[column]) != 0)
            return false;
    return true;
}

static bool set_aside(const char *path, struct zm_error *err)
{
    struct path aside;
    if (!path_format(&aside, err, "%s.old", path))
        return false;
    if (rename(path, aside.name) != 0)
        return fail_with_errno(err, path);
    log_message("%s is not a count of plays, and is now %s", path, aside.name);
    return true;
}

static bool write_anew(const char *path, const struct sheet_table *old, struct play_stats more,
                       struct zm_error *err)
{
    struct zm_buffer out = { 0 };
    zm_buffer_append_text(&out, "\uFEFF"); /* Or Excel takes it for the local code page. */
    for (size_t column = 0; column < COLUMNS; column++) {
        zm_buffer_append_text(&out, headings[column]);
        zm_buffer_append_text(&out, column + 1 < COLUMNS ? "," : "\r\n");
    }
    add_rows(&out, old, more);
    const bool written =
        out.failed ? zm_fail_no_memory(err) : file_write(path, out.bytes, out.size, err);
    zm_buffer_free(&out);
    return written;
}

bool play_stats_add(const char *path, struct play_stats more, struct zm_error *err)
{
    if (!file_exists(path))
        return write_anew(path, NULL, more, err);
    struct sheet_table *old = sheet_table_load(path, NULL, err);
    const bool written = old && has_our_columns(old)
                             ? write_anew(path, old, more, err)
                             : set_aside(path, err) && write_anew(path, NULL, more, err);
    sheet_table_free(old);
    return written;
}
