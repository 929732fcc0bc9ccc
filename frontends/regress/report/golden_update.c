#include "frontends/regress/report/golden_update.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

/* In a buffer of edits, each of these is followed by its text and a zero. */
struct edit {
    enum step_kind kind;
    int line, last_line;
    bool changes;
};

/* An edit, with the file that it belongs in. */
struct placed_edit {
    struct edit edit;
    const char *text;
    struct test_job *job;
    const struct test_source *source;
    size_t file; /* The same number for the same file, by whatever path it was reached. */
    size_t order;
};

struct rewrite {
    const struct test_file *file;
    int line; /* The next to be dealt with. */
    const char *line_ending;
    struct zm_buffer out;
};

void golden_update_note(struct test_verdict *verdict, const struct step *step, const char *text)
{
    struct edit edit;
    memset(&edit, 0, sizeof edit); /* Its padding is written to a file too. */
    edit.kind = step->kind;
    edit.line = step->line;
    edit.last_line = step->last_line;
    edit.changes = text != NULL;
    text = text ? text : "";
    zm_buffer_append(&verdict->edits, &edit, sizeof edit);
    zm_buffer_append(&verdict->edits, text, strlen(text) + 1);
    verdict->updated += edit.changes;
}

static void copy_up_to(struct rewrite *rewrite, int end)
{
    for (; rewrite->line < end; rewrite->line++) {
        zm_buffer_append_text(&rewrite->out, rewrite->file->lines[rewrite->line]);
        zm_buffer_append_text(&rewrite->out, rewrite->line_ending);
    }
}

/* Writes the first line of `text`, indented as `model` is, and returns the others. */
static const char *put_line(struct rewrite *rewrite, const char *model, const char *lead,
                            const char *text)
{
    const size_t length = strcspn(text, "\n");
    zm_buffer_format(&rewrite->out, "%.*s%s%.*s%s", (int)(string_skip_blanks(model) - model), model,
                     lead, (int)length, text, rewrite->line_ending);
    return text + length + (text[length] != '\0');
}

/* Each old row is replaced by one new row, so that a comment among them stays where it was. */
static void replace_rows(struct rewrite *rewrite, const struct edit *edit, const char *rows)
{
    const char *const *lines = rewrite->file->lines;
    while (rewrite->line <= edit->last_line) {
        if (!is_row(lines[rewrite->line])) {
            copy_up_to(rewrite, rewrite->line + 1);
            continue;
        }
        if (*rows)
            rows = put_line(rewrite, lines[rewrite->line], "", rows);
        rewrite->line++;
    }
    while (*rows)
        rows = put_line(rewrite, lines[edit->last_line], "", rows);
}

static const char *line_ending_of(const char *path)
{
    FILE *file = fopen(path, "rbe");
    int byte = EOF;
    while (file && (byte = getc(file)) != EOF && byte != '\r' && byte != '\n')
        continue;
    if (file)
        fclose(file);
    return byte == '\r' ? "\r\n" : "\n";
}

static int line_in_file(const struct placed_edit *placed)
{
    return placed->edit.line - placed->source->first;
}

static bool is_repeat(const struct placed_edit *edits, size_t index)
{
    return index > 0 && line_in_file(&edits[index]) == line_in_file(&edits[index - 1]);
}

/* The edits are all those of one file, in the order of its lines. */
static bool check_agreement(const struct placed_edit *edits, size_t count, struct zm_error *err)
{
    for (size_t i = 0; i < count; i++) {
        if (is_repeat(edits, i) && strcmp(edits[i].text, edits[i - 1].text) != 0)
            return zm_fail(err, "%s:%d: this check is included in places that need different rows",
                           edits[i].source->path, line_in_file(&edits[i]) + 1);
    }
    return true;
}

static bool rewrite_file(const struct placed_edit *edits, size_t count, struct zm_error *err)
{
    const struct test_source *source = edits->source;
    const struct test_file *file = edits->job->script;
    struct rewrite rewrite = { file, source->first, .line_ending = line_ending_of(source->path) };
    for (size_t i = 0; i < count; i++) {
        if (!edits[i].edit.changes || is_repeat(edits, i))
            continue;
        struct edit edit = edits[i].edit;
        edit.line += source->first - edits[i].source->first;
        edit.last_line += source->first - edits[i].source->first;
        if (edit.line < rewrite.line || edit.last_line >= source->end)
            continue; /* Someone changed the file between two readings of it. */
        copy_up_to(&rewrite, edit.line);
        if (edit.kind == STEP_FONTS)
            put_line(&rewrite, file->lines[rewrite.line++], "fonts ", edits[i].text);
        else
            replace_rows(&rewrite, &edit, edits[i].text);
    }
    copy_up_to(&rewrite, source->end);
    const char *contents = string_of(&rewrite.out);
    const bool done = file_write(source->path, contents, rewrite.out.size, err);
    zm_buffer_free(&rewrite.out);
    return done;
}

static void refuse_update(struct test_verdict *verdict, const struct zm_error *err)
{
    struct zm_buffer report = { 0 }; /* Its first line also goes to standard error. */
    zm_buffer_format(&report, "not updated: %s\n%s", err->message, string_of(&verdict->report));
    zm_buffer_free(&verdict->report);
    verdict->report = report;
    verdict->status = EXIT_UNUSABLE;
}

static void update_file(const struct placed_edit *edits, size_t count)
{
    bool changes = false;
    for (size_t i = 0; i < count; i++)
        changes |= edits[i].edit.changes;
    struct zm_error err;
    if (!changes || (check_agreement(edits, count, &err) && rewrite_file(edits, count, &err)))
        return;
    for (size_t i = 0; i < count; i++) {
        struct test_verdict *verdict = &edits[i].job->verdict;
        verdict->updated -= edits[i].edit.changes;
        if (edits[i].edit.changes && verdict->status != EXIT_UNUSABLE)
            refuse_update(verdict, &err);
    }
}

struct edit_list {
    struct placed_edit *edits;
    size_t count;
    const char **paths; /* By the number of the file. */
    size_t path_count;
};

static size_t number_file(struct edit_list *list, const struct test_source *source)
{
    if (list->count > 0 && list->edits[list->count - 1].source == source)
        return list->edits[list->count - 1].file;
    for (size_t i = 0; i < list->path_count; i++)
        if (file_is_same(list->paths[i], source->path))
            return i;
    list->paths = array_grow(list->paths, list->path_count, sizeof *list->paths);
    list->paths[list->path_count] = source->path;
    return list->path_count++;
}

static void collect_edits(struct edit_list *list, struct test_job *job)
{
    const struct zm_buffer *edits = &job->verdict.edits;
    for (size_t at = 0; at < edits->size; list->count++) {
        struct placed_edit placed = { .job = job, .order = list->count };
        memcpy(&placed.edit, edits->bytes + at, sizeof placed.edit);
        placed.text = (const char *)edits->bytes + at + sizeof placed.edit;
        at += sizeof placed.edit + strlen(placed.text) + 1;
        placed.source = test_file_source_of(job->script, placed.edit.line);
        placed.file = number_file(list, placed.source);
        list->edits = array_grow(list->edits, list->count, sizeof placed);
        list->edits[list->count] = placed;
    }
}

static int compare_edits(const void *one, const void *other)
{
    const struct placed_edit *a = one, *b = other;
    if (a->file != b->file)
        return a->file < b->file ? -1 : 1;
    if (line_in_file(a) != line_in_file(b))
        return line_in_file(a) - line_in_file(b);
    return (a->order > b->order) - (a->order < b->order);
}

void golden_update_apply(struct test_job *jobs, size_t count)
{
    struct edit_list list = { 0 };
    for (size_t i = 0; i < count; i++) {
        if (jobs[i].verdict.edits.failed) {
            jobs[i].verdict.updated = 0;
            refuse_update(&jobs[i].verdict, &(struct zm_error){ .message = "out of memory" });
        } else {
            collect_edits(&list, &jobs[i]);
        }
    }
    if (list.count > 0)
        qsort(list.edits, list.count, sizeof *list.edits, compare_edits);
    for (size_t first = 0, end; first < list.count; first = end) {
        for (end = first + 1; end < list.count && list.edits[end].file == list.edits[first].file;)
            end++;
        update_file(list.edits + first, end - first);
    }
    free(list.edits);
    free(list.paths);
}
