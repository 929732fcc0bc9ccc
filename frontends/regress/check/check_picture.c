/* Compares the drawn screen with a PNG file, and the fonts with those that it was drawn in. */
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontends/regress/check/test_run.h"
#include "frontends/regress/report/golden_update.h"

void check_fonts(struct test_run *run, const struct step *step)
{
    const char *fonts = pixel_renderer_fonts(headless_renderer(run->player));
    if (strcmp(step->text, fonts) == 0)
        return;
    if (run->options->update)
        golden_update_note(run->verdict, step, fonts);
    else if (*step->text == '\0')
        test_run_fail(run, step->line, "the fonts are not recorded yet; --update fills them in");
    else
        test_run_fail(run, step->line, "the fonts differ: recorded with %s, but these are %s",
                      step->text, fonts);
}

static bool row_is_masked(const struct test_run *run, int row)
{
    const struct cell_view *view = headless_view(run->player);
    struct passage passage = passage_of_rows(view->cells, row, row + 1, view->columns);
    bool masked = false;
    for (size_t i = 0; i < run->mask_count && !masked; i++)
        masked = run->masks[i]->pattern &&
                 pattern_find(run->masks[i]->pattern, &passage, &(struct match){ 0 });
    passage_release(&passage);
    return masked;
}

/* Text that varies moves the rest of its row along, so a pattern hides the whole row. */
static struct area *masked_areas(const struct test_run *run, size_t *count)
{
    const struct cell_view *view = headless_view(run->player);
    struct area *areas = array_new(run->mask_count + (size_t)view->rows, sizeof *areas);
    for (*count = 0; *count < run->mask_count; ++*count)
        areas[*count] = run->masks[*count]->area;
    for (int row = 0; row < view->rows; row++)
        if (row_is_masked(run, row))
            areas[(*count)++] = (struct area){ row, 0, view->columns, 1 };
    return areas;
}

static bool matches(const struct test_run *run, const struct step *step,
                    struct zm_buffer *difference, struct zm_error *err)
{
    struct picture_tolerance allowance = step->allowance;
    struct area *masks = masked_areas(run, &allowance.mask_count);
    allowance.masks = masks;
    const bool alike =
        pixel_renderer_matches(headless_renderer(run->player), headless_screen(run->player),
                               step->text, &allowance, difference, err);
    free(masks);
    return alike;
}

static bool write_screen(const struct test_run *run, const char *path, struct zm_error *err)
{
    struct zm_buffer png = { 0 };
    const bool done = pixel_renderer_png(headless_renderer(run->player),
                                         headless_screen(run->player), &png, err) &&
                      file_make_parent_folders(path, err) &&
                      file_write(path, png.bytes, png.size, err);
    zm_buffer_free(&png);
    return done;
}

static bool path_beside(struct path *path, const char *expected, const char *kind,
                        struct zm_error *err)
{
    return path_format(path, err, "%.*s.%s.png", (int)(strlen(expected) - strlen(".png")), expected,
                       kind);
}

static bool judge(struct test_run *run, const struct step *step, struct zm_buffer *difference,
                  struct zm_error *err)
{
    struct path actual, marked;
    if (!path_beside(&actual, step->text, "actual", err) ||
        !path_beside(&marked, step->text, "diff", err))
        return false;
    unlink(actual.name); /* An earlier failure's pictures would mislead. */
    unlink(marked.name);
    if (matches(run, step, difference, err))
        return true;
    if (run->options->update) {
        const bool written = write_screen(run, step->text, err);
        run->verdict->updated += written;
        return written;
    }
    struct zm_buffer *details = test_run_fail(run, step->line, "%s", err->message);
    if (details)
        zm_buffer_format(details, "  expected:   %s\n  actual:     %s\n", step->text, actual.name);
    if (details && difference->size > 0)
        zm_buffer_format(details, "  difference: %s\n", marked.name);
    return write_screen(run, actual.name, err) &&
           (difference->size == 0 ||
            file_write(marked.name, difference->bytes, difference->size, err));
}

void check_picture(struct test_run *run, const struct step *step)
{
    struct zm_buffer difference = { 0 };
    struct zm_error err;
    if (!sandbox_leave(run->box, &err) || !judge(run, step, &difference, &err) ||
        !sandbox_enter(run->box, &err)) {
        test_file_name_line(run->file, step->line, &err);
        test_run_reject(run, &err);
    }
    zm_buffer_free(&difference);
}
