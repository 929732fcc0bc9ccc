/* Turns counts by address into counts by routine and line. geninfo(1) describes the format. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/coverage.h"
#include "frontends/regress/report/source_search.h"
#include "frontends/regress/strings.h"

enum { MAX_WIDTH = 100 };

struct line_count {
    uint32_t line, count;
};

struct tally {
    size_t reached, all;
};

/* Adds a word to a list in a comment, on a new line if it does not fit. */
static void list_word(struct zm_buffer *list, const char *heading, const char *word)
{
    const char *text = string_of(list), *last_break = strrchr(text, '\n');
    const size_t width = strlen(last_break ? last_break + 1 : text);
    if (list->size == 0)
        zm_buffer_format(list, "#   %s: %s", heading, word);
    else
        zm_buffer_format(list, width + strlen(word) + 3 > MAX_WIDTH ? ",\n#     %s" : ", %s", word);
}

static void print_list(struct zm_buffer *list)
{
    if (list->size > 0)
        puts(string_of(list));
    zm_buffer_free(list);
}

/* A routine can run with no call: play may start from a save that was made inside it. */
static uint32_t count_calls(const struct covered_story *story, const struct zm_routine *routine)
{
    uint32_t calls = story->totals[routine->address];
    for (uint32_t i = 1; calls == 0 && i < routine->size; i++)
        calls = story->totals[routine->address + i] > 0;
    return calls;
}

static struct tally write_routines(const struct covered_story *story, size_t file,
                                   struct zm_buffer *out, struct zm_buffer *unreached)
{
    const struct zm_symbols *symbols = &story->debug_file.symbols;
    struct tally tally = { 0 };
    for (size_t i = 0; i < symbols->routine_count; i++) {
        const struct zm_routine *routine = &symbols->routines[i];
        if (routine->place.line == 0 || routine->place.file != file)
            continue;
        const char *name = symbols->names + routine->name;
        const uint32_t calls = count_calls(story, routine);
        zm_buffer_format(out, "FN:%u,%s\nFNDA:%u,%s\n", routine->place.line, name, calls, name);
        tally.all++;
        tally.reached += calls > 0;
        if (calls == 0)
            list_word(unreached, "never reached", name);
    }
    zm_buffer_format(out, "FNF:%zu\nFNH:%zu\n", tally.all, tally.reached);
    return tally;
}

static int by_line_then_busiest(const void *first, const void *second)
{
    const struct line_count *a = first, *b = second;
    return a->line != b->line ? (a->line > b->line) - (a->line < b->line)
                              : (a->count < b->count) - (a->count > b->count);
}

/* A line has the count of its busiest statement. */
static struct tally write_lines(const struct covered_story *story, size_t file,
                                struct zm_buffer *out)
{
    const struct zm_symbols *symbols = &story->debug_file.symbols;
    struct line_count *lines = array_new(symbols->statement_count + 1, sizeof *lines);
    size_t count = 0;
    for (size_t i = 0; i < symbols->statement_count; i++) {
        const struct zm_statement *statement = &symbols->statements[i];
        if (statement->place.file == file)
            lines[count++] =
                (struct line_count){ statement->place.line, story->totals[statement->address] };
    }
    qsort(lines, count, sizeof *lines, by_line_then_busiest);

    struct tally tally = { 0 };
    for (size_t i = 0; i < count; i++) {
        if (i > 0 && lines[i].line == lines[i - 1].line)
            continue;
        zm_buffer_format(out, "DA:%u,%u\n", lines[i].line, lines[i].count);
        tally.all++;
        tally.reached += lines[i].count > 0;
    }
    zm_buffer_format(out, "LF:%zu\nLH:%zu\n", tally.all, tally.reached);
    free(lines);
    return tally;
}

static void report_file(const struct covered_story *story, size_t file, const char *path,
                        struct zm_buffer *out)
{
    struct zm_buffer unreached = { 0 };
    zm_buffer_format(out, "TN:\nSF:%s\n", path);
    const struct tally routines = write_routines(story, file, out, &unreached);
    const struct tally lines = write_lines(story, file, out);
    zm_buffer_append_text(out, "end_of_record\n");

    struct zm_error printable;
    zm_set_error(&printable, "%s", path_file_name(path));
    printf("# %s: %zu of %zu routines, %zu of %zu lines\n", printable.message, routines.reached,
           routines.all, lines.reached, lines.all);
    print_list(&unreached);
}

static bool has_code(const struct zm_symbols *symbols, size_t file)
{
    for (size_t i = 0; i < symbols->statement_count; i++)
        if (symbols->statements[i].place.file == file)
            return true;
    return false;
}

/* genhtml stops at a source file that it cannot open, so those are left out. */
static void report_story(const struct covered_story *story, struct zm_buffer *out)
{
    const struct zm_symbols *symbols = &story->debug_file.symbols;
    struct zm_buffer missing = { 0 };
    struct zm_error printable;
    zm_set_error(&printable, "%s", story->file.path);
    printf("# coverage of %s\n", printable.message);
    for (size_t file = 0; file < symbols->file_count; file++) {
        struct path path;
        if (!has_code(symbols, file))
            continue;
        if (source_search(&story->debug_file, file, &path))
            report_file(story, file, path.name, out);
        else
            list_word(&missing, "not found", symbols->names + symbols->files[file]);
    }
    if (missing.size > 0)
        puts("# other source files are left out");
    print_list(&missing);
}

void coverage_summarise(const struct covered_story *story)
{
    struct zm_buffer unwanted = { 0 };
    report_story(story, &unwanted);
    zm_buffer_free(&unwanted);
}

enum exit_status coverage_report(const struct coverage *coverage)
{
    struct zm_buffer out = { 0 };
    struct zm_error err;
    bool counted = false;
    for (const struct covered_story *story = coverage->stories; story; story = story->next)
        if (story->totals) {
            report_story(story, &out);
            counted = true;
        }
    const char *contents = string_of(&out);
    /* A shard may have no tests, and so no stories. */
    const bool done = out.size == 0 && coverage->stories
                          ? zm_fail(&err, "%s: not written, since no %s", coverage->path,
                                    counted ? "source file was found"
                                            : "story has a debugging file that can be used")
                          : file_make_parent_folders(coverage->path, &err) &&
                                file_write(coverage->path, contents, out.size, &err);
    zm_buffer_free(&out);
    return done ? EXIT_DONE : options_report_error(EXIT_UNUSABLE, err.message);
}
