/* Compares the screen, or a region of it, with the rows in a test, and shows where they differ. */
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/regress/check/test_run.h"
#include "frontends/regress/report/golden_update.h"

enum { MAX_CELLS_EXPLAINED = 5 };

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
    struct zm_buffer picture, notes;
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
        return script_blame(file, pair->line, err);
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
        string_format(&c->notes, "  row %d, column %d: expected ", row + 1, column + 1);
        describe_cell(c, &pair->expected[column], &c->notes);
        zm_buffer_append_text(&c->notes, ", found ");
        describe_cell(c, &pair->actual[column], &c->notes);
        zm_buffer_append_text(&c->notes, "\n");
    }
    if (pair->too_wide) {
        count_difference(c, pair->line, row, end);
        if (c->explained++ < MAX_CELLS_EXPLAINED)
            string_format(&c->notes, "  row %d: expected more than the %d columns that there are\n",
                          row + 1, c->area.columns);
    }
    return c->differences > before;
}

static void draw_pair(struct comparison *c, const struct row_pair *pair, int row, bool marked)
{
    struct zm_buffer *out = &c->picture;
    const struct area *area = &c->area;
    string_format(out, "%4d ", row + 1);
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
    draw_pair(c, &pair, row, note_differences(c, &pair, row));
    return true;
}

static bool compare_rows(struct comparison *c, struct zm_error *err)
{
    const int end = c->area.row + c->area.rows;
    int line = next_row_line(c, c->step->line);
    if (line < 0) {
        count_difference(c, line, c->area.row, c->area.column);
        zm_buffer_append_text(&c->notes, "  the check has no rows yet; --update fills them in\n");
    }
    for (int row = c->area.row; row < end; row++, line = next_row_line(c, line))
        if (!compare_row(c, row, line, err))
            return false;
    if (line >= 0) {
        count_difference(c, line, end, c->area.column);
        string_format(&c->notes, "  expected more than the %d rows that there are\n", c->area.rows);
    }
    return true;
}

static void report_differences(struct comparison *c)
{
    struct zm_buffer *details = test_run_fail(
        c->run, c->first_line, "the screen differs at row %d, column %d (%d cell%s)",
        c->first.row + 1, c->first.column + 1, c->differences, c->differences == 1 ? "" : "s");
    if (details)
        string_format(details, "%s      %-*s actual\n%s", string_of(&c->notes), c->area.columns + 2,
                      "expected", string_of(&c->picture));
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
    if (is_as_written(&c))
        return;

    struct zm_error err;
    if (!compare_rows(&c, &err))
        test_run_reject(run, &err);
    else if (c.differences > 0 && run->options->update)
        golden_update_note(run->verdict, step, string_of(&run->scratch));
    else if (c.differences > 0)
        report_differences(&c);
    zm_buffer_free(&c.picture);
    zm_buffer_free(&c.notes);
}
