/* Looks for text on the screen or in the story's output, and at the style that it is in. */
#include "frontends/common/base/utf.h"
#include "frontends/regress/check/test_run.h"

enum { MAX_OUTPUT_SHOWN = 4000 };

#define GAVE_UP "the pattern takes too long to match"

static const char *const scope_names[] = {
    [IN_SCREEN] = "on the screen",
    [IN_UPPER] = "in the upper window",
    [IN_LOWER] = "in the lower window",
    [IN_OUTPUT] = "in the output",
};

static struct passage passage_on_screen(const struct test_run *run, enum search_scope scope)
{
    const struct cell_view *view = headless_view(run->player);
    const int split = screen_top_rows(headless_screen(run->player));
    return passage_of_rows(view->cells, scope == IN_LOWER ? split : 0,
                           scope == IN_UPPER ? split : view->rows, view->columns);
}

/* These two return -1 if the search had to be given up. */
static int count_matches(const struct pattern *pattern, const struct passage *passage)
{
    int count = 0;
    struct match match = { 0 };
    while (pattern_find(pattern, passage, &match))
        count++;
    return match.gave_up ? -1 : count;
}

static int count_by_lines(const struct pattern *pattern, const struct passage *passage)
{
    int total = 0;
    for (size_t start = 0, end; start < passage->length; start = end + 1) {
        for (end = start; end < passage->length && passage->text[end] != '\n';)
            end++;
        const int count =
            count_matches(pattern, &(struct passage){ passage->text + start, NULL, end - start });
        if (count < 0)
            return count;
        total += count;
    }
    return total;
}

static void show_output(const struct passage *output, struct zm_buffer *details)
{
    const size_t length = output->length < MAX_OUTPUT_SHOWN ? output->length : MAX_OUTPUT_SHOWN;
    zm_buffer_append_text(details, "  | ");
    for (size_t i = 0; i < length; i++) {
        utf8_append(details, &output->text[i], 1);
        zm_buffer_append_text(details, output->text[i] == '\n' ? "  | " : "");
    }
    zm_buffer_append_text(details, length < output->length ? "...\n" : "\n");
}

static struct zm_buffer *report_count(struct test_run *run, const struct step *step, int count)
{
    const char *where = scope_names[step->search.scope];
    if (count < 0)
        return test_run_fail(run, step->line, GAVE_UP);
    if (step->search.times > 1)
        return test_run_fail(run, step->line, "expected \"%s\" %s %d times %s, and found %d",
                             step->text, step->search.inverted ? "fewer than" : "at least",
                             step->search.times, where, count);
    return test_run_fail(run, step->line, "\"%s\" %s %s", step->text,
                         step->search.inverted ? "should not be" : "is not", where);
}

void check_text(struct test_run *run, const struct step *step)
{
    if (!step->pattern) {
        test_run_fail(run, step->line, "%s", step->text);
        return;
    }
    const struct wanted_text *search = &step->search;
    const bool in_output = search->scope == IN_OUTPUT;
    struct passage passage =
        in_output ? headless_output(run->player) : passage_on_screen(run, search->scope);
    const int count =
        (run->file->is_regtest ? count_by_lines : count_matches)(step->pattern, &passage);
    if (count < 0 || (count >= search->times) == search->inverted) {
        struct zm_buffer *details = report_count(run, step, count);
        if (details && in_output)
            show_output(&passage, details);
        else
            test_run_show_screen(run, details);
    } else if (search->inverted && *test_file_space_note(run->file, step->line)) {
        test_file_write_place(run->file, step->line, &run->verdict->report);
        zm_buffer_format(&run->verdict->report, ": passed%s\n",
                         test_file_space_note(run->file, step->line));
    }
    if (!in_output)
        passage_release(&passage);
}

/* The first character of a match that is in some other ink, or NULL. */
static const struct passage_place *find_stray(const struct cell_view *view,
                                              const struct passage *passage,
                                              const struct match *match,
                                              const struct screen_ink *ink)
{
    for (size_t i = match->start; i < match->end; i++) {
        const struct passage_place *place = &passage->places[i];
        struct screen_ink shown = view->cells[place->row][place->column].ink;
        /* All of the upper window is fixed-pitch, so `fixed` counts only if it is named. */
        shown.font &= (uint8_t)(ink->font | ~FONT_FIXED);
        if (passage->text[i] > ' ' && !same_ink(&shown, ink))
            return place;
    }
    return NULL;
}

static void report_style(struct test_run *run, const struct step *step,
                         const struct passage_place *place)
{
    struct zm_buffer *styles = &run->scratch;
    styles->size = 0;
    style_write(&headless_view(run->player)->cells[place->row][place->column].ink, styles);
    zm_buffer_append_text(styles, ", not ");
    style_write(&step->ink, styles);
    test_run_show_screen(run, test_run_fail(run, step->line, "\"%s\" at row %d, column %d is %s",
                                            step->text, place->row + 1, place->column + 1,
                                            string_of(styles)));
}

/* One place is enough, since a room's name is often in the status line and the text too. */
void check_style(struct test_run *run, const struct step *step)
{
    struct passage passage = passage_on_screen(run, IN_SCREEN);
    const struct passage_place *stray = NULL;
    bool found = false;
    struct match match = { 0 };
    while (!found && pattern_find(step->pattern, &passage, &match)) {
        if (match.end == match.start)
            continue;
        stray = find_stray(headless_view(run->player), &passage, &match, &step->ink);
        found = !stray;
    }
    if (match.gave_up)
        test_run_fail(run, step->line, GAVE_UP);
    else if (stray)
        report_style(run, step, stray);
    else if (!found)
        test_run_show_screen(
            run, test_run_fail(run, step->line, "\"%s\" is not on the screen", step->text));
    passage_release(&passage);
}
