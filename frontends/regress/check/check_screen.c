/* Compares the screen, or a region of it, with the rows in a test, and shows where they differ. */
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/regress/check/line_diff.h"
#include "frontends/regress/report/golden_update.h"

enum { MAX_CELLS_EXPLAINED = 5, MAX_WIDE_ROWS_SHOWN = 6 };

/* The widths that fit a report, with the two screens side by side and with one under the other. */
enum { MAX_COLUMNS_ABREAST = 44, MAX_COLUMNS_SHOWN = 88 };

/* One row of the area. Cells outside it are as on the screen, so that a mask can match there. */
struct row_pair {
    struct cell expected[SCREEN_MAX_COLUMNS];
    const struct cell *actual;
    bool differs[SCREEN_MAX_COLUMNS];
    bool too_wide;
    int line; /* In the file, or -1 for a blank row that was left out. */
};

struct comparison {
    struct test_run *run;
    const struct step *step;
    const struct cell_view *view;
    struct area area;

    int differences;
    struct passage_place first;
    int first_line, explained;
    int differing_rows;
    struct zm_buffer picture, notes;
    struct line_diff diff; /* Of the rows' text, to tell a scroll from a change in place. */
};

/* The next line that holds a row, or -1. */
static int next_row_line(const struct comparison *c, int line)
{
    while (line >= 0 && ++line <= c->step->last_line)
        if (is_row(c->run->file->lines[line]))
            return line;
    return -1;
}

/* Nearly every screen is just as it was recorded, and then nothing need be parsed. */
static bool is_as_written(const struct comparison *c)
{
    struct zm_buffer *actual = &c->run->scratch;
    actual->size = 0;
    row_write_all(c->view, c->area, !c->step->text_only, actual);
    const char *rest = string_of(actual);
    for (int line = c->step->line; (line = next_row_line(c, line)) >= 0;) {
        const char *row = string_skip_blanks(c->run->file->lines[line]);
        const size_t length = strlen(row);
        if (strncmp(rest, row, length) != 0 || rest[length] != '\n')
            return false;
        rest += length + 1;
    }
    return *rest == '\0';
}

static bool read_expected(const struct comparison *c, struct row_pair *pair, struct zm_error *err)
{
    const struct test_file *file = c->run->file;
    struct cell written[SCREEN_MAX_COLUMNS];
    int used;
    if (!row_parse(pair->line < 0 ? "||" : file->lines[pair->line], written, &used, err))
        return test_file_blame(file, pair->line, err);
    memcpy(pair->expected, pair->actual, (size_t)c->view->columns * sizeof(struct cell));
    memcpy(pair->expected + c->area.column, written, (size_t)c->area.columns * sizeof(struct cell));
    pair->too_wide = used > c->area.columns;
    return true;
}

/* Bold, italic and the font cannot be seen on a blank, so they are not compared there. */
static struct screen_ink visible_ink(const struct cell *cell)
{
    struct screen_ink ink = cell->ink;
    if (cell->character == ' ')
        ink.font &= FONT_REVERSE;
    return ink;
}

static bool same_cell(const struct comparison *c, const struct row_pair *pair, int column)
{
    const struct cell *expected = &pair->expected[column], *actual = &pair->actual[column];
    const struct screen_ink wanted = visible_ink(expected), found = visible_ink(actual);
    const struct area *area = &c->area;
    return expected->character ==
               row_character(pair->actual + area->column, area->columns, column - area->column) &&
           memcmp(expected->marks, actual->marks, sizeof actual->marks) == 0 &&
           (c->step->text_only || same_ink(&wanted, &found));
}

/* Returns whether the pattern matches at all. */
static bool mark_matches(const struct pattern *pattern, struct cell *cells, int columns,
                         bool *matched)
{
    struct passage passage = passage_of_rows(&cells, 0, 1, columns);
    bool found = false;
    for (struct match match = { 0 }; pattern_find(pattern, &passage, &match);) {
        for (size_t i = match.start; i < match.end; i++) {
            const int column = passage.places[i].column;
            found = matched[column] = true;
            if (column + 1 < columns && cells[column + 1].character == 0)
                matched[column + 1] = true;
        }
    }
    passage_release(&passage);
    return found;
}

/* A pattern must match on both sides, so that a score which vanishes is still a failure. */
static void apply_mask(const struct comparison *c, const struct step *mask, int row,
                       struct row_pair *pair)
{
    const int columns = c->view->columns;
    bool matched[SCREEN_MAX_COLUMNS] = { false };
    if (mask->pattern && !(mark_matches(mask->pattern, pair->expected, columns, matched) &&
                           mark_matches(mask->pattern, c->view->cells[row], columns, matched)))
        return;
    for (int column = 0; column < columns; column++)
        pair->differs[column] &= !matched[column] && !area_holds(mask->area, row, column);
}

static void describe_cell(const struct comparison *c, const struct cell *cell,
                          struct zm_buffer *out)
{
    zm_buffer_append_text(out, "'");
    utf8_append_character(out, cell->character ? cell->character : ' ');
    for (int i = 0; i < CELL_MARKS && cell->marks[i] != 0; i++)
        utf8_append_character(out, cell->marks[i]);
    zm_buffer_append_text(out, c->step->text_only ? "'" : "' ");
    if (!c->step->text_only)
        style_write(&cell->ink, out);
}

static void count_difference(struct comparison *c, int line, int row, int column)
{
    if (c->differences++ > 0)
        return;
    c->first = (struct passage_place){ row, column };
    c->first_line = line < 0 ? c->step->line : line;
}

/* Returns whether the row differs. Only the first cell of each run is explained. */
static bool note_differences(struct comparison *c, const struct row_pair *pair, int row)
{
    const int before = c->differences, end = c->area.column + c->area.columns;
    for (int column = c->area.column; column < end; column++) {
        if (!pair->differs[column])
            continue;
        count_difference(c, pair->line, row, column);
        if ((column > 0 && pair->differs[column - 1]) || c->explained++ >= MAX_CELLS_EXPLAINED)
            continue;
        zm_buffer_format(&c->notes, "  row %d, column %d: expected ", row + 1, column + 1);
        describe_cell(c, &pair->expected[column], &c->notes);
        zm_buffer_append_text(&c->notes, ", found ");
        describe_cell(c, &pair->actual[column], &c->notes);
        zm_buffer_append_text(&c->notes, "\n");
    }
    if (pair->too_wide) {
        count_difference(c, pair->line, row, end);
        if (c->explained++ < MAX_CELLS_EXPLAINED)
            zm_buffer_format(&c->notes,
                             "  row %d: expected more than the %d columns that there are\n",
                             row + 1, c->area.columns);
    }
    return c->differences > before;
}

/* Only the rows that differ are drawn, and of a very wide one, the part with its first change. */
static void draw_wide_pair(struct comparison *c, const struct row_pair *pair, int row)
{
    struct zm_buffer *out = &c->picture;
    const int end = c->area.column + c->area.columns;
    const int count = c->area.columns < MAX_COLUMNS_SHOWN ? c->area.columns : MAX_COLUMNS_SHOWN;
    int start = c->area.column;
    while (start + count < end && !memchr(pair->differs + start, true, (size_t)count / 2))
        start++;
    if (start > c->area.column)
        zm_buffer_format(out, "       from column %d:\n", start + 1);
    zm_buffer_format(out, "%4d - ", row + 1);
    row_write(pair->expected + start, count, false, out);
    zm_buffer_append_text(out, "\n     + ");
    row_write(pair->actual + start, count, false, out);
    zm_buffer_append_text(out, "\n        ");
    for (int column = start; column < start + count; column++)
        zm_buffer_append_text(out, pair->differs[column] ? "^" : " ");
    while (out->size > 0 && out->bytes[out->size - 1] == ' ')
        out->size--;
    zm_buffer_append_text(out, "\n");
}

static void add_row_text(const struct comparison *c, const struct cell *cells,
                         struct diff_lines *lines)
{
    struct zm_buffer frame = { 0 };
    row_write(cells + c->area.column, c->area.columns, false, &frame);
    const char *text = string_of(&frame);
    line_diff_add(lines, c->run, text + 1, frame.size - 2);
    zm_buffer_free(&frame);
}

static void draw_pair(struct comparison *c, const struct row_pair *pair, int row, bool marked)
{
    struct zm_buffer *out = &c->picture;
    const struct area *area = &c->area;
    zm_buffer_format(out, "%4d ", row + 1);
    row_write(pair->expected + area->column, area->columns, false, out);
    zm_buffer_append_text(out, " ");
    row_write(pair->actual + area->column, area->columns, false, out);
    zm_buffer_append_text(out, "\n");
    if (!marked)
        return;
    for (int side = 0; side < 2; side++) {
        zm_buffer_append_text(out, side == 0 ? "      " : "   ");
        for (int column = 0; column < area->columns; column++)
            zm_buffer_append_text(out, pair->differs[area->column + column] ? "^" : " ");
    }
    while (out->size > 0 && out->bytes[out->size - 1] == ' ')
        out->size--;
    zm_buffer_append_text(out, "\n");
}

static bool compare_row(struct comparison *c, int row, int line, struct zm_error *err)
{
    struct row_pair pair = { .actual = c->view->cells[row], .line = line };
    if (!read_expected(c, &pair, err))
        return false;
    for (int column = c->area.column; column < c->area.column + c->area.columns; column++)
        pair.differs[column] = !same_cell(c, &pair, column);
    for (size_t i = 0; i < c->run->mask_count; i++)
        apply_mask(c, c->run->masks[i], row, &pair);
    const bool differs = note_differences(c, &pair, row);
    c->differing_rows += differs;
    if (c->area.columns <= MAX_COLUMNS_ABREAST)
        draw_pair(c, &pair, row, differs);
    else if (differs && (c->differing_rows <= MAX_WIDE_ROWS_SHOWN || c->run->options->verbose))
        draw_wide_pair(c, &pair, row);
    add_row_text(c, differs ? pair.expected : pair.actual, &c->diff.expected);
    add_row_text(c, pair.actual, &c->diff.actual);
    return true;
}

static bool compare_rows(struct comparison *c, struct zm_error *err)
{
    const int end = c->area.row + c->area.rows;
    int line = next_row_line(c, c->step->line);
    if (line < 0)
        count_difference(c, line, c->area.row, c->area.column);
    for (int row = c->area.row; row < end; row++, line = next_row_line(c, line))
        if (!compare_row(c, row, line, err))
            return false;
    if (line >= 0) {
        count_difference(c, line, end, c->area.column);
        zm_buffer_format(&c->notes, "  expected more than the %d rows that there are\n",
                         c->area.rows);
    }
    return true;
}

static bool are_blank(const struct diff_lines *lines, size_t first, size_t count)
{
    for (size_t i = first; i < first + count; i++)
        if (*lines->texts[i])
            return false;
    return true;
}

/* A line that comes or goes moves others across the top of the lower window, or uses up a blank
 * row at the bottom. This takes those rows out of a hunk, and returns whether any is left. */
static bool trim_edges(const struct comparison *c, struct diff_hunk *hunk)
{
    const struct line_diff *diff = &c->diff;
    const int split = screen_top_rows(headless_screen(c->run->player)) - c->area.row;
    const size_t top = split > 0 ? (size_t)split : 0;
    const size_t expected_end = hunk->expected + hunk->expected_count;
    const size_t actual_end = hunk->actual + hunk->actual_count;
    if (hunk->expected <= top && hunk->expected == hunk->actual &&
        (expected_end == top || actual_end == top))
        hunk->expected_count = hunk->actual_count = top - hunk->expected;
    else if (are_blank(&diff->expected, hunk->expected, diff->expected.count - hunk->expected) &&
             are_blank(&diff->actual, hunk->actual, diff->actual.count - hunk->actual))
        return false;
    return hunk->expected_count + hunk->actual_count > 0;
}

/* Returns whether the lines that came or went are a shorter account than the rows that differ. */
static bool find_moved_lines(struct comparison *c)
{
    struct line_diff *diff = &c->diff;
    line_diff_compare(diff);
    size_t kept = 0, lines = 0;
    bool has_moved = false;
    for (size_t i = 0; i < diff->hunk_count; i++) {
        struct diff_hunk hunk = diff->hunks[i];
        has_moved |= hunk.expected_count != hunk.actual_count;
        if (!trim_edges(c, &hunk))
            continue;
        lines += hunk.expected_count > hunk.actual_count ? hunk.expected_count : hunk.actual_count;
        diff->hunks[kept++] = hunk;
    }
    /* If only the edges changed, they are all that there is to show. */
    diff->hunk_count = kept > 0 ? kept : diff->hunk_count;
    return has_moved && lines < (size_t)c->differing_rows;
}

static void report_cells(struct comparison *c)
{
    struct zm_buffer *details = test_run_fail(
        c->run, c->first_line, "the screen differs at row %d, column %d (%d cell%s)",
        c->first.row + 1, c->first.column + 1, c->differences, c->differences == 1 ? "" : "s");
    if (!details)
        return;
    zm_buffer_append_text(details, string_of(&c->notes));
    const bool is_abreast = c->area.columns <= MAX_COLUMNS_ABREAST;
    if (is_abreast)
        zm_buffer_format(details, "      %-*s actual\n", c->area.columns + 2, "expected");
    zm_buffer_append_text(details, string_of(&c->picture));
    if (!is_abreast && c->differing_rows > MAX_WIDE_ROWS_SHOWN && !c->run->options->verbose)
        zm_buffer_format(details, "  (and %d more; --verbose shows all)\n",
                         c->differing_rows - MAX_WIDE_ROWS_SHOWN);
}

static void report_differences(struct comparison *c)
{
    const bool has_moved = find_moved_lines(c);
    const bool is_new = c->diff.hunk_count > 0 ? line_diff_keep_new_hunks(&c->diff, c->run)
                                               : test_run_note_change(c->run, string_of(&c->notes));
    if (!is_new) {
        test_run_fail_again(c->run, c->step->line);
    } else if (has_moved) {
        struct zm_buffer *details = test_run_fail(
            c->run, c->step->line, "the screen has scrolled: these lines went (-) or came (+)");
        if (details)
            line_diff_write(&c->diff, c->run->options->verbose, details);
    } else {
        report_cells(c);
    }
}

void check_screen(struct test_run *run, const struct step *step)
{
    const struct cell_view *view = headless_view(run->player);
    const struct area area = step->area.columns ? step->area : whole_view(view);
    struct comparison c = { run, step, view, .area = area };
    if (area.column + area.columns > view->columns || area.row + area.rows > view->rows) {
        test_run_fail(run, step->line, "the region goes off the screen, which is %dx%d",
                      view->columns, view->rows);
        return;
    }
    struct zm_error err;
    if (!is_as_written(&c) && !compare_rows(&c, &err))
        test_run_reject(run, &err);
    else if (run->options->update)
        golden_update_note(run->verdict, step, c.differences > 0 ? string_of(&run->scratch) : NULL);
    else if (next_row_line(&c, step->line) < 0)
        test_run_fail(run, step->line, "the check has no rows yet; --update fills them in");
    else if (c.differences > 0)
        report_differences(&c);
    zm_buffer_free(&c.picture);
    zm_buffer_free(&c.notes);
    line_diff_release(&c.diff);
}
