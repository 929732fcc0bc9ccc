/* Compares the drawn screen with a PNG file, and the fonts with those that it was drawn in. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontends/regress/check/test_run.h"
#include "frontends/regress/report/golden_update.h"

void check_fonts(struct trial *trial, const struct step *step)
{
    const char *fonts = easel_fonts(stage_easel(trial->stage));
    if (strcmp(step->text, fonts) == 0)
        return;
    if (trial->options->update)
        update_note(trial->verdict, step, fonts);
    else if (*step->text == '\0')
        trial_fail(trial, step->line, "the fonts are not recorded yet; --update fills them in");
    else
        trial_fail(trial, step->line, "the fonts differ: recorded with %s, but these are %s",
                   step->text, fonts);
}

static bool row_is_masked(const struct trial *trial, int row)
{
    const struct cell_view *view = stage_view(trial->stage);
    struct passage passage = passage_of_rows(view->cells, row, row + 1, view->columns);
    bool masked = false;
    for (size_t i = 0; i < trial->mask_count && !masked; i++)
        masked = trial->masks[i]->pattern &&
                 pattern_find(trial->masks[i]->pattern, &passage, &(struct match){ 0 });
    passage_release(&passage);
    return masked;
}

/* Text that varies moves the rest of its row along, so a pattern hides the whole row. */
static struct area *masked_areas(const struct trial *trial, size_t *count)
{
    const struct cell_view *view = stage_view(trial->stage);
    struct area *areas = allocate(trial->mask_count + (size_t)view->rows, sizeof *areas);
    for (*count = 0; *count < trial->mask_count; ++*count)
        areas[*count] = trial->masks[*count]->area;
    for (int row = 0; row < view->rows; row++)
        if (row_is_masked(trial, row))
            areas[(*count)++] = (struct area){ row, 0, view->columns, 1 };
    return areas;
}

static bool matches(const struct trial *trial, const struct step *step,
                    struct zm_buffer *difference, struct zm_error *err)
{
    struct likeness likeness = step->likeness;
    struct area *masks = masked_areas(trial, &likeness.mask_count);
    likeness.masks = masks;
    const bool alike = easel_matches(stage_easel(trial->stage), stage_screen(trial->stage),
                                     step->text, &likeness, difference, err);
    free(masks);
    return alike;
}

static bool write_screen(const struct trial *trial, const char *path, struct zm_error *err)
{
    struct zm_buffer png = { 0 };
    const bool done = easel_png(stage_easel(trial->stage), stage_screen(trial->stage), &png, err) &&
                      make_parent_folders(path, err) && file_write(path, png.bytes, png.size, err);
    zm_buffer_free(&png);
    return done;
}

static bool path_beside(struct path *path, const char *expected, const char *kind,
                        struct zm_error *err)
{
    return path_format(path, err, "%.*s.%s.png", (int)(strlen(expected) - strlen(".png")), expected,
                       kind);
}

static bool judge(struct trial *trial, const struct step *step, struct zm_buffer *difference,
                  struct zm_error *err)
{
    struct path actual, marked;
    if (!path_beside(&actual, step->text, "actual", err) ||
        !path_beside(&marked, step->text, "diff", err))
        return false;
    unlink(actual.name); /* An earlier failure's pictures would mislead. */
    unlink(marked.name);
    if (matches(trial, step, difference, err))
        return true;
    if (trial->options->update) {
        trial->verdict->updated++;
        return write_screen(trial, step->text, err);
    }
    struct zm_buffer *details = trial_fail(trial, step->line, "%s", err->message);
    if (details)
        text_format(details, "  expected:   %s\n  actual:     %s\n", step->text, actual.name);
    if (details && difference->size > 0)
        text_format(details, "  difference: %s\n", marked.name);
    return write_screen(trial, actual.name, err) &&
           (difference->size == 0 ||
            file_write(marked.name, difference->bytes, difference->size, err));
}

void check_picture(struct trial *trial, const struct step *step)
{
    struct zm_buffer difference = { 0 };
    struct zm_error err;
    if (!sandbox_leave(trial->box, &err) || !judge(trial, step, &difference, &err) ||
        !sandbox_enter(trial->box, &err)) {
        script_name_line(trial->script, step->line, &err);
        trial_reject(trial, &err);
    }
    zm_buffer_free(&difference);
}
