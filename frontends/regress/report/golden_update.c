#include "frontends/regress/report/golden_update.h"

#include <stdio.h>
#include <string.h>

/* In a buffer of edits, each of these is followed by its text and a zero. */
struct edit {
    enum step_kind kind;
    int line, last_line;
};

struct rewrite {
    const struct test_file *file;
    int line; /* The next to be dealt with. */
    const char *line_ending;
    struct zm_buffer out;
};

void golden_update_note(struct test_verdict *verdict, const struct step *step, const char *text)
{
    const struct edit edit = { step->kind, step->line, step->last_line };
    zm_buffer_append(&verdict->edits, &edit, sizeof edit);
    zm_buffer_append(&verdict->edits, text, strlen(text) + 1);
    verdict->updated++;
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
    string_format(&rewrite->out, "%.*s%s%.*s%s", (int)(string_skip_blanks(model) - model), model,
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

bool golden_update_file(const struct test_file *file, const struct zm_buffer *edits,
                        struct zm_error *err)
{
    struct rewrite rewrite = { file, .line_ending = line_ending_of(file->path) };
    for (size_t at = 0; at < edits->size;) {
        struct edit edit;
        memcpy(&edit, edits->bytes + at, sizeof edit);
        const char *text = (const char *)edits->bytes + at + sizeof edit;
        at += sizeof edit + strlen(text) + 1;

        copy_up_to(&rewrite, edit.line);
        if (edit.kind == STEP_FONTS)
            put_line(&rewrite, file->lines[rewrite.line++], "fonts ", text);
        else
            replace_rows(&rewrite, &edit, text);
    }
    copy_up_to(&rewrite, file->line_count);
    const char *contents = string_of(&rewrite.out);
    const bool done = file_write(file->path, contents, rewrite.out.size, err);
    zm_buffer_free(&rewrite.out);
    return done;
}
