#include "frontends/common/session/narration/form_field.h"

#include "screen/v6/v6.h"

/* A field is where the cursor waits just after a label, which ends with a colon or a question mark,
 * or where it waits on a line of underscores. A label goes back as far as a gap. */
static bool find_label(struct grid_row cells, int cursor, int *label)
{
    const int length = grid_row_length(cells);
    int end = cursor < length ? cursor : length;
    while (end > 0 && (cells.text[end - 1] == ' ' || cells.text[end - 1] == '['))
        end--;
    *label = end;
    while (*label > 0 &&
           !(*label > 1 && cells.text[*label - 1] == ' ' && cells.text[*label - 2] == ' '))
        --*label;
    return end > 0 && (cells.text[end - 1] == ':' || cells.text[end - 1] == '?' ||
                       (cursor < length && cells.text[cursor] == '_'));
}

bool form_field_follow(struct form_field *field, const struct screen *screen)
{
    const struct form_field before = *field;
    screen_get_cursor(screen, &field->row, &field->cursor);
    field->is_open = !screen_v6(screen) && screen_selected(screen) == SCREEN_UPPER &&
                     field->row < screen_grid_rows(screen);
    if (field->is_open && before.is_open && field->row == before.row &&
        field->cursor >= before.start && field->cursor <= before.cursor + 1)
        return true;
    field->start = field->cursor;
    field->is_open = field->is_open &&
                     find_label(screen_upper_row(screen, field->row), field->cursor, &field->label);
    return false;
}

void form_field_prompt(const struct form_field *field, const struct screen *screen,
                       struct row_words *prompt)
{
    const struct grid_row cells = screen_upper_row(screen, field->row);
    const int length = grid_row_length(cells);
    prompt->length = 0;
    for (int i = field->label; i < field->start && i < length; i++)
        row_words_append(prompt, cells.text + i, 1);
    row_words_tidy(prompt);
    row_words_append(prompt, u" ", 1);
    for (int i = field->start; i < field->cursor; i++)
        row_words_append(prompt, i < length ? cells.text + i : u" ", 1);
}
