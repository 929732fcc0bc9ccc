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

enum column { NAME, TITLE_OR_VISITS, PLAYS, MINUTES, COLUMNS };

static const char *const headings[STATS_KINDS][COLUMNS] = {
    [STATS_BY_STORY] = { "file", "title", "plays", "minutes" },
    [STATS_BY_DAY] = { "date", "visits", "plays", "minutes" },
};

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
static void add_row(struct zm_buffer *out, enum stats_kind kind, const struct play_stats *stats)
{
    const uint64_t hundredths = (stats->seconds * 100 + 30) / 60;
    add_field(out, stats->name);
    if (kind == STATS_BY_STORY)
        add_field(out, stats->title);
    else
        zm_buffer_format(out, "%" PRIu64 ",", stats->visits);
    zm_buffer_format(out, "%" PRIu64 ",%" PRIu64 ".%02" PRIu64 "\r\n", stats->plays,
                     hundredths / 100, hundredths % 100);
}

/* A spreadsheet may have saved it with a decimal comma, or with marks between the thousands. We
 * write two decimals at most, so a mark before exactly three digits is of the second kind. */
static uint64_t read_number(const char *text, unsigned scale)
{
    char digits[32];
    size_t length = 0;
    for (; *text && length + 1 < sizeof digits; text++) {
        const size_t mark = length > 0 ? strspn(text, ".,' \u00A0\u202F") : 0;
        if (mark > 0 && digits[0] != '0' && strspn(text + mark, "0123456789") == 3)
            text += mark;
        digits[length++] = (char)(*text == ',' ? '.' : *text);
    }
    digits[length] = '\0';
    const double number = strtod(digits, NULL);
    return number > 0 && number < UINT32_MAX ? (uint64_t)llround(number * scale) : 0;
}

static struct play_stats stats_at(const struct sheet_table *table, size_t row, enum stats_kind kind)
{
    const char *second = sheet_table_text(table, row, TITLE_OR_VISITS);
    return (struct play_stats){
        .name = sheet_table_text(table, row, NAME),
        .title = kind == STATS_BY_STORY ? second : "",
        .visits = kind == STATS_BY_DAY ? read_number(second, 1) : 0,
        .plays = read_number(sheet_table_text(table, row, PLAYS), 1),
        .seconds = read_number(sheet_table_text(table, row, MINUTES), 60),
    };
}

bool play_stats_read(struct play_stats_list *list, const char *path, enum stats_kind kind,
                     struct zm_error *err)
{
    *list = (struct play_stats_list){ 0 };
    if (!file_exists(path))
        return true;
    list->table = sheet_table_load(path, NULL, err);
    if (!list->table)
        return false;
    for (size_t column = 0; column < COLUMNS; column++)
        if (strcasecmp(sheet_table_text(list->table, 0, column), headings[kind][column]) != 0)
            return zm_fail(err, "%s: column %zu is not headed '%s'", path, column + 1,
                           headings[kind][column]);
    list->rows = zm_allocate(sheet_table_rows(list->table) * sizeof *list->rows, err);
    for (size_t row = 1; list->rows && row < sheet_table_rows(list->table); row++)
        if (*sheet_table_text(list->table, row, NAME))
            list->rows[list->count++] = stats_at(list->table, row, kind);
    return list->rows != NULL;
}

void play_stats_release(struct play_stats_list *list)
{
    free(list->rows);
    sheet_table_free(list->table);
    *list = (struct play_stats_list){ 0 };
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

static void add_rows(struct zm_buffer *out, enum stats_kind kind, const struct play_stats_list *old,
                     struct play_stats more)
{
    bool found = false;
    for (size_t row = 0; row < old->count; row++) {
        struct play_stats stats = old->rows[row];
        if (!found && is_same_file(stats.name, more.name)) {
            stats = (struct play_stats){ more.name, more.title, stats.visits + more.visits,
                                         stats.plays + more.plays, stats.seconds + more.seconds };
            found = true;
        }
        add_row(out, kind, &stats);
    }
    if (!found)
        add_row(out, kind, &more);
}

/* `err` has the cause. Running out of memory says nothing against the file. */
static bool set_aside(const char *path, struct zm_error *err)
{
    const struct zm_error cause = *err;
    struct path aside;
    if (cause.kind == ZM_ERROR_NO_MEMORY || !path_format(&aside, err, "%s.old", path))
        return false;
    if (rename(path, aside.name) != 0)
        return fail_with_errno(err, path);
    log_message("%s; the file is now %s", cause.message, aside.name);
    return true;
}

static bool write_anew(const char *path, enum stats_kind kind, const struct play_stats_list *old,
                       struct play_stats more, struct zm_error *err)
{
    struct zm_buffer out = { 0 };
    zm_buffer_append_text(&out, "\uFEFF"); /* Or Excel takes it for the local code page. */
    for (size_t column = 0; column < COLUMNS; column++) {
        zm_buffer_append_text(&out, headings[kind][column]);
        zm_buffer_append_text(&out, column + 1 < COLUMNS ? "," : "\r\n");
    }
    add_rows(&out, kind, old, more);
    const bool written =
        out.failed ? zm_fail_no_memory(err) : file_write(path, out.bytes, out.size, err);
    zm_buffer_free(&out);
    return written;
}

bool play_stats_add(const char *path, enum stats_kind kind, struct play_stats more,
                    struct zm_error *err)
{
    struct play_stats_list old;
    const bool written = (play_stats_read(&old, path, kind, err) || set_aside(path, err)) &&
                         write_anew(path, kind, &old, more, err);
    play_stats_release(&old);
    return written;
}
