#include "frontends/fb/kiosk/shelf/catalogue.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/base/log.h"
#include "frontends/common/formats/sheet/sheet_table.h"

/* clang-format off */
enum catalogue_field {
    FILE_NAME, TITLE, AUTHOR, HEADLINE, BLURB, COVER, ORDER,
    LANGUAGE, AGE, MINUTES, SECTION, START_HERE, SUGGESTIONS, OPENING, FIELDS,
};
/* clang-format on */
enum { ROWS_ABOVE_HEADER = 20, MAX_MINUTES = 99999 };

static const struct {
    const char *name;
    enum catalogue_field field;
} headings[] = {
    { "file", FILE_NAME },
    { "filename", FILE_NAME },
    { "file name", FILE_NAME },
    { "title", TITLE },
    { "author", AUTHOR },
    { "authors", AUTHOR },
    { "headline", HEADLINE },
    { "subtitle", HEADLINE },
    { "blurb", BLURB },
    { "description", BLURB },
    { "cover", COVER },
    { "picture", COVER },
    { "order", ORDER },
    { "language", LANGUAGE },
    { "age", AGE },
    { "ages", AGE },
    { "minutes", MINUTES },
    { "section", SECTION },
    { "start here", START_HERE },
    { "start", START_HERE },
    { "suggestions", SUGGESTIONS },
    { "first suggestions", SUGGESTIONS },
    { "opening", OPENING },
    { "opening commands", OPENING },
};

struct catalogue_header {
    size_t row, known;
    size_t columns[FIELDS]; /* From 1; 0 if the sheet lacks it. */
};

struct catalogue_reader {
    struct catalogue *catalogue;
    const struct folder_listing *listing;
    struct path path;
    struct catalogue_header header;
};

static enum catalogue_field field_called(const char *heading)
{
    enum catalogue_field field = FIELDS;
    char *key = clean_text_key(heading);
    for (char *joint = key; joint && (joint = strpbrk(joint, "_-"));)
        *joint = ' ';
    for (size_t i = 0; key && i < sizeof headings / sizeof *headings; i++)
        if (strcmp(key, headings[i].name) == 0)
            field = headings[i].field;
    free(key);
    return field;
}

static struct catalogue_header header_at(const struct sheet_table *sheet, size_t row)
{
    struct catalogue_header header = { .row = row };
    for (size_t column = 0; column < sheet_table_columns(sheet); column++) {
        const enum catalogue_field field = field_called(sheet_table_text(sheet, row, column));
        if (field != FIELDS && !header.columns[field]) {
            header.columns[field] = column + 1;
            header.known++;
        }
    }
    return header;
}

/* A title row may happen to hold a column's name, but the header holds more. */
static struct catalogue_header find_header(const struct sheet_table *sheet)
{
    struct catalogue_header best = { 0 };
    for (size_t row = 0; row <= ROWS_ABOVE_HEADER; row++) {
        const struct catalogue_header header = header_at(sheet, row);
        if (header.columns[FILE_NAME] && header.known > best.known)
            best = header;
    }
    return best;
}

static const char *cell(const struct catalogue_reader *reading, size_t row,
                        enum catalogue_field field)
{
    const size_t column = reading->header.columns[field];
    const char *text = column ? sheet_table_text(reading->catalogue->sheet, row, column - 1) : "";
    return text + strspn(text, " \t");
}

static void complain(const struct catalogue_reader *reading, size_t row, enum catalogue_field field,
                     const char *why)
{
    log_message("%s: row %zu: '%.200s' %s", reading->path.name, row + 1, cell(reading, row, field),
                why);
}

static const struct listed_file *file_in(const struct catalogue_reader *reading, size_t row,
                                         enum catalogue_field field, enum file_role role)
{
    const char *name = cell(reading, row, field);
    const struct listed_file *file =
        *name ? folder_listing_find(reading->listing, name, role) : NULL;
    if (*name && !file)
        complain(reading, row, field, "is not in the folder");
    return file;
}

/* Rows with no number follow those that have one. */
static double order_in(const struct catalogue_reader *reading, size_t row)
{
    const char *text = cell(reading, row, ORDER);
    char *end;
    const double order = strtod(text, &end);
    if (end != text && isfinite(order))
        return order;
    if (*text)
        complain(reading, row, ORDER, "is not a number");
    return INFINITY;
}

static int minutes_in(const struct catalogue_reader *reading, size_t row)
{
    const char *text = cell(reading, row, MINUTES);
    const long minutes = strtol(text, NULL, 10);
    if (minutes > 0 && minutes <= MAX_MINUTES)
        return (int)minutes;
    if (*text)
        complain(reading, row, MINUTES, "is not a number of minutes");
    return 0;
}

static const char *age_in(const struct catalogue_reader *reading, size_t row)
{
    const char *text = cell(reading, row, AGE);
    if (!*text || (*text >= '0' && *text <= '9'))
        return text;
    complain(reading, row, AGE, "is not an age, such as 8 or 8-12");
    return "";
}

static bool is_marked(const struct catalogue_reader *reading, size_t row,
                      enum catalogue_field field)
{
    static const char *const answers[][2] = {
        { "", "x" }, { "no", "yes" }, { "n", "y" }, { "false", "true" }, { "0", "1" },
    };
    const char *text = cell(reading, row, field);
    const size_t length = strcspn(text, " \t");
    for (size_t i = 0; i < sizeof answers / sizeof *answers; i++)
        for (int yes = 0; yes < 2; yes++)
            if (strlen(answers[i][yes]) == length &&
                strncasecmp(text, answers[i][yes], length) == 0)
                return yes;
    complain(reading, row, field, "is not yes or no");
    return false;
}

/* The catalogue's section, or else the subfolder. */
static void set_section(struct catalogue_entry *entry, const char *named)
{
    const char *slash = strchr(entry->file->name, '/');
    size_t length = strlen(named);
    while (length > 0 && named[length - 1] == ' ')
        length--;
    entry->section = length > 0 ? named : entry->file->name;
    entry->section_length = length > 0 ? length : slash ? (size_t)(slash - entry->section) : 0;
}

static void read_row(const struct catalogue_reader *reading, size_t row)
{
    if (!*cell(reading, row, FILE_NAME) && *cell(reading, row, TITLE))
        complain(reading, row, TITLE, "has no file");
    const struct listed_file *file = file_in(reading, row, FILE_NAME, ROLE_STORY);
    if (!file)
        return;
    struct catalogue_entry *entry = &reading->catalogue->entries[file - reading->listing->files];
    if (entry->row) {
        complain(reading, row, FILE_NAME, "has a row already");
        return;
    }
    *entry = (struct catalogue_entry){
        .file = file,
        .cover = file_in(reading, row, COVER, ROLE_PICTURE),
        .title = cell(reading, row, TITLE),
        .author = cell(reading, row, AUTHOR),
        .headline = cell(reading, row, HEADLINE),
        .blurb = cell(reading, row, BLURB),
        .order = order_in(reading, row),
        .language = cell(reading, row, LANGUAGE),
        .age = age_in(reading, row),
        .opening = cell(reading, row, OPENING),
        .suggestions = cell(reading, row, SUGGESTIONS),
        .minutes = minutes_in(reading, row),
        .start_here = is_marked(reading, row, START_HERE),
        .row = row + 1,
    };
    set_section(entry, cell(reading, row, SECTION));
}

static bool read_sheet(struct catalogue_reader *reading, const struct listed_file *file,
                       struct zm_error *err)
{
    if (!folder_listing_path(reading->listing, file, &reading->path, err))
        return false;
    struct sheet_table *sheet = sheet_table_load(reading->path.name, NULL, err);
    if (!sheet)
        return false;
    reading->header = find_header(sheet);
    if (!reading->header.known) {
        sheet_table_free(sheet);
        return zm_fail(err, "%.500s: no column is headed 'file'", reading->path.name);
    }
    reading->catalogue->sheet = sheet;
    for (size_t row = reading->header.row + 1; row < sheet_table_rows(sheet); row++)
        read_row(reading, row);
    return true;
}

static void try_sheet(struct catalogue_reader *reading, const struct listed_file *file)
{
    struct zm_error err;
    if (reading->catalogue->sheet)
        log_message("%s is the catalogue, so %s is not used", reading->path.name, file->name);
    else if (!read_sheet(reading, file, &err))
        log_message("%s", err.message);
}

static int by_place(const void *first, const void *second)
{
    const struct catalogue_entry *a = first, *b = second;
    if (!a->row != !b->row)
        return a->row ? -1 : 1;
    if (a->order != b->order)
        return a->order < b->order ? -1 : 1;
    if (a->row != b->row)
        return a->row < b->row ? -1 : 1;
    return (a->file > b->file) - (a->file < b->file);
}

static bool in_one_section(const struct catalogue_entry *a, const struct catalogue_entry *b)
{
    return a->section_length == b->section_length &&
           strncasecmp(a->section, b->section, a->section_length) == 0;
}

static int by_section_name(const void *first, const void *second)
{
    const struct catalogue_entry *a = first, *b = second;
    if (a->section_length != b->section_length)
        return a->section_length < b->section_length ? -1 : 1;
    const int order = strncasecmp(a->section, b->section, a->section_length);
    return order ? order : by_place(a, b);
}

static int by_section_rank(const void *first, const void *second)
{
    const struct catalogue_entry *a = first, *b = second;
    if (a->section_rank != b->section_rank)
        return a->section_rank < b->section_rank ? -1 : 1;
    return a->start_here != b->start_here ? b->start_here - a->start_here : by_place(a, b);
}

static void sort_entries(struct catalogue_entry *entries, size_t count)
{
    bool regroups = false;
    qsort(entries, count, sizeof *entries, by_place);
    for (size_t i = 0; i < count; i++) {
        entries[i].section_rank = entries[i].section_length > 0 ? i + 1 : 0;
        regroups |= entries[i].section_length > 0 || entries[i].start_here;
    }
    if (!regroups)
        return;
    qsort(entries, count, sizeof *entries, by_section_name);
    for (size_t i = 1; i < count; i++)
        if (in_one_section(&entries[i - 1], &entries[i]))
            entries[i].section_rank = entries[i - 1].section_rank;
    qsort(entries, count, sizeof *entries, by_section_rank);
}

bool catalogue_read(struct catalogue *catalogue, const struct folder_listing *listing)
{
    *catalogue = (struct catalogue){ 0 };
    if (listing->count == 0)
        return true;
    catalogue->entries = calloc(listing->count, sizeof *catalogue->entries);
    if (!catalogue->entries)
        return false;
    catalogue->count = listing->count;
    for (size_t i = 0; i < listing->count; i++) {
        catalogue->entries[i].file = &listing->files[i];
        set_section(&catalogue->entries[i], "");
    }

    struct catalogue_reader reading = { .catalogue = catalogue, .listing = listing };
    for (size_t i = 0; i < listing->count; i++)
        if (listing->files[i].role == ROLE_CATALOGUE)
            try_sheet(&reading, &listing->files[i]);
    sort_entries(catalogue->entries, catalogue->count);
    return true;
}

void catalogue_release(struct catalogue *catalogue)
{
    free(catalogue->entries);
    sheet_table_free(catalogue->sheet);
    *catalogue = (struct catalogue){ 0 };
}
