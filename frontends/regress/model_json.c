#include "frontends/regress/model_json.h"

#include "frontends/regress/style.h"
#include "frontends/session/utf.h"

enum { JSON_VERSION = 1 };

static void add_string(const uint16_t *text, size_t length, struct zm_buffer *out)
{
    text_add(out, "\"");
    for (const uint16_t *c = text; c < text + length; c++) {
        if (*c == '"' || *c == '\\')
            text_format(out, "\\%c", *c);
        else if (*c < ' ' || *c == 0x2028 || *c == 0x2029)
            text_format(out, "\\u%04x", *c);
        else
            utf8_append(out, c, 1);
    }
    text_add(out, "\"");
}

static void add_colour(const char *name, struct screen_colour colour, struct zm_buffer *out)
{
    text_format(out, ", \"%s\": \"", name);
    style_write_colour(colour, out);
    text_add(out, "\"");
}

static const char *truth(unsigned value)
{
    return value ? "true" : "false";
}

/* Ends the object that the caller has begun. */
static void add_text(const struct screen *screen, const uint16_t *text, size_t length,
                     struct pen pen, struct zm_buffer *out)
{
    const struct screen_ink ink = screen_ink(screen, pen);
    text_add(out, ", \"text\": ");
    add_string(text, length, out);
    text_format(out, ", \"font\": %d, \"bold\": %s, \"italic\": %s, \"reverse\": %s, \"fixed\": %s",
                pen.font & FONT_NUMBER, truth(pen.font & FONT_BOLD), truth(pen.font & FONT_ITALIC),
                truth(pen.font & FONT_REVERSE), truth(pen.font & FONT_FIXED));
    add_colour("foreground", ink.foreground, out);
    add_colour("background", ink.background, out);
    text_add(out, "}");
}

static void add_upper(const struct screen *screen, struct zm_buffer *out)
{
    const char *separator = "";
    for (int row = 0; row < screen_rows(screen); row++) {
        const struct grid_row cells = screen_upper_row(screen, row);
        for (int i = 0; i < screen_columns(screen) && cells.text[i] != 0; i++) {
            if (cells.colours[i] == TRANSPARENT_PAIR || cells.text[i] == GRID_CONTINUATION)
                continue;
            text_format(out, "%s\n    {\"row\": %d, \"column\": %d", separator, row + 1, i + 1);
            add_text(screen, &cells.text[i], 1, (struct pen){ cells.colours[i], cells.font[i] },
                     out);
            separator = ",";
        }
    }
}

static void add_line(const struct screen *screen, int row, struct zm_buffer *out)
{
    static const char *const endings[] = {
        [LINE_OPEN] = "open",
        [LINE_WRAPPED] = "wrapped",
        [LINE_ENDED] = "ended",
    };
    const struct line *line = screen_lower_line(screen, row);
    text_format(out, "%s\n    {\"row\": %d, \"ending\": \"%s\", \"right\": %d", row ? "," : "",
                row + 1, endings[line->ending], line_end(line)->left);
    add_colour("background", screen_ink(screen, segment_pen(line_end(line))).background, out);
    text_add(out, ", \"segments\": [");
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s)) {
        text_format(out, "%s\n      {\"left\": %d", s == line_first(line) ? "" : ",", s->left);
        add_text(screen, s->text, s->length, segment_pen(s), out);
    }
    text_add(out, "]}");
}

void model_json_write(const struct screen *screen, struct zm_buffer *out)
{
    const struct screen_box bounds = screen_bounds(screen);
    text_format(out, "{\n  \"version\": %d,\n  \"columns\": %d,\n  \"rows\": %d,\n", JSON_VERSION,
                screen_columns(screen), screen_rows(screen));
    text_format(out, "  \"width\": %d,\n  \"height\": %d,\n  \"upper_rows\": %d,\n  \"upper\": [",
                bounds.right, bounds.bottom, screen_top_rows(screen));
    add_upper(screen, out);
    text_add(out, "\n  ],\n  \"lower\": [");
    for (int row = 0; row < screen_rows(screen); row++)
        add_line(screen, row, out);
    text_add(out, "\n  ]\n}\n");
}
