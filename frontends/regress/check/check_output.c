/* Compares what a step printed, or the status line, with the rows in a test. */
#include <string.h>

#include "frontends/regress/check/line_diff.h"
#include "frontends/regress/report/golden_update.h"
#include "frontends/regress/view/output_lines.h"

/* The line of the file that has the row with this index, or else the check's last line. */
static int line_of_row(const struct test_run *run, const struct step *step, size_t index)
{
    int line = step->line;
    while (line < step->last_line)
        if (is_row(run->file->lines[++line]) && index-- == 0)
            break;
    return line;
}

static void report(struct test_run *run, const struct step *step, struct line_diff *diff)
{
    const char *what = step->kind == CHECK_STATUS ? "status line" : "output";
    if (diff->expected.count == 0) {
        test_run_fail(run, step->line, "the check has no rows yet; --update fills them in");
    } else if (!line_diff_keep_new_hunks(diff, run)) {
        test_run_fail_again(run, step->line);
    } else {
        struct zm_buffer *details =
            test_run_fail(run, line_of_row(run, step, diff->hunks->expected),
                          "the %s differs (- expected, + actual)", what);
        if (details)
            line_diff_write(diff, run->options->verbose, details);
    }
}

void check_output(struct test_run *run, const struct step *step)
{
    struct line_diff diff = { .numbers_are_alike = step->kind == CHECK_STATUS };
    run->scratch.size = 0;
    if (step->kind == CHECK_STATUS)
        output_lines_write_status(run->player, &run->scratch);
    else
        output_lines_write(run->player, !step->text_only, &run->scratch);
    const char *rows = string_of(&run->scratch);
    for (const char *row = rows; *row; row += strcspn(row, "\n") + 1)
        line_diff_add(&diff.actual, run, row + 1, strcspn(row + 1, "\n"));
    for (int line = step->line + 1; line <= step->last_line; line++) {
        const char *row = string_skip_blanks(run->file->lines[line]);
        if (is_row(row))
            line_diff_add(&diff.expected, run, row + 1, strlen(row + 1));
    }

    line_diff_compare(&diff);
    if (run->options->update)
        golden_update_note(run->verdict, step, diff.hunk_count > 0 ? rows : NULL);
    else if (diff.hunk_count > 0)
        report(run, step, &diff);
    line_diff_release(&diff);
}
