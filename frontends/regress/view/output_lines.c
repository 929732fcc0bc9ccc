#include "frontends/regress/view/output_lines.h"

#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/regress/script/style_notation.h"
#include "screen/typography.h"

/* Every line starts plain, so that it reads the same whatever comes before it. */
static void write_styled(const struct headless_player *player, size_t start, size_t end,
                         size_t *change, struct zm_buffer *out)
{
    const uint16_t *text = headless_output(player).text;
    size_t count;
    const struct ink_change *inks = headless_output_inks(player, &count);
    const struct screen_ink *ink = &style_plain_ink;
    for (size_t i = start; i < end; i++) {
        while (*change + 1 < count && inks[*change + 1].start <= i)
            ++*change;
        if (!same_ink(ink, &inks[*change].ink)) {
            ink = &inks[*change].ink;
            zm_buffer_append_text(out, "{");
            style_write(ink, out);
            zm_buffer_append_text(out, "}");
        }
        zm_buffer_append_text(out, text[i] == '{' ? "{" : "");
        utf8_append(out, &text[i], 1);
    }
}

void output_lines_write(const struct headless_player *player, bool styled, struct zm_buffer *out)
{
    const struct passage output = headless_output(player);
    for (size_t start = 0, end, change = 0; start <= output.length; start = end + 1) {
        size_t used = start;
        for (end = start; end < output.length && output.text[end] != '\n'; end++)
            used = output.text[end] == ' ' ? used : end + 1;
        zm_buffer_append_text(out, "|");
        if (styled)
            write_styled(player, start, used, &change, out);
        else if (used > start)
            utf8_append(out, output.text + start, used - start);
        zm_buffer_append_text(out, "\n");
    }
}

void output_lines_write_status(const struct headless_player *player, struct zm_buffer *out)
{
    const struct cell_view *view = headless_view(player);
    const size_t start = out->size;
    struct zm_buffer text = { 0 };
    for (int row = 0; row < screen_top_rows(headless_screen(player)) && row < view->rows; row++) {
        text.size = 0;
        cell_view_row_text(view, row, &text);
        const char *word = string_skip_blanks(string_of(&text));
        for (const char *lead = "|"; *word; lead = " ") {
            const int length = (int)strcspn(word, " ");
            const char *next = string_skip_blanks(word + length);
            zm_buffer_format(out, "%s%.*s%s", lead, length, word, *next ? "" : "\n");
            word = next;
        }
    }
    zm_buffer_append_text(out, out->size == start ? "|\n" : "");
    zm_buffer_free(&text);
}

/* Wrapping changes the blanks, and real fonts curl the quotes. */
static const char *without_blanks(const struct passage *passage, struct zm_buffer *out)
{
    for (size_t i = 0; i < passage->length; i++)
        if (passage->text[i] > ' ')
            utf8_append_character(out, typography_plain(passage->text[i]));
    return string_of(out);
}

bool output_lines_are_in_view(const struct headless_player *player)
{
    const struct cell_view *view = headless_view(player);
    const struct passage output = headless_output(player);
    struct passage screen = passage_of_rows(view->cells, 0, view->rows, view->columns);
    struct zm_buffer shown = { 0 }, printed = { 0 };
    const bool found = strstr(without_blanks(&screen, &shown), without_blanks(&output, &printed));
    zm_buffer_free(&shown);
    zm_buffer_free(&printed);
    passage_release(&screen);
    return found;
}
