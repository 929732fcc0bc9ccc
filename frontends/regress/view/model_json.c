#include "frontends/regress/view/model_json.h"

#include "frontends/common/base/utf.h"
#include "frontends/regress/script/style_notation.h"
#include "frontends/regress/view/display_list.h"

enum { JSON_VERSION = 1 };

static void add_string(const uint16_t *text, size_t length, struct zm_buffer *out)
{
    zm_buffer_append_text(out, "\"");
    for (const uint16_t *c = text; c < text + length; c++) {
        if (*c == '"' || *c == '\\')
            string_format(out, "\\%c", *c);
        else if (zm_is_unquotable(*c))
            string_format(out, "\\u%04x", *c);
        else
            utf8_append(out, c, 1);
    }
    zm_buffer_append_text(out, "\"");
}

static void add_colour(const char *name, struct screen_colour colour, struct zm_buffer *out)
{
    string_format(out, ", \"%s\": \"", name);
    style_write_colour(colour, out);
    zm_buffer_append_text(out, "\"");
}

static const char *truth(unsigned value)
{
    return value ? "true" : "false";
}

/* Ends the object that the caller has begun. */
static void add_text(const uint16_t *text, size_t length, struct screen_ink ink,
                     struct zm_buffer *out)
{
    zm_buffer_append_text(out, ", \"text\": ");
    add_string(text, length, out);
    string_format(
        out, ", \"font\": %d, \"bold\": %s, \"italic\": %s, \"reverse\": %s, \"fixed\": %s",
        ink.font & FONT_NUMBER, truth(ink.font & FONT_BOLD), truth(ink.font & FONT_ITALIC),
        truth(ink.font & FONT_REVERSE), truth(ink.font & FONT_FIXED));
    add_colour("foreground", ink.foreground, out);
    add_colour("background", ink.background, out);
    zm_buffer_append_text(out, "}");
}

static void add_upper(const struct screen *screen, struct zm_buffer *out)
{
    const char *separator = "";
    for (int row = 0; row < screen_rows(screen); row++) {
        const struct grid_row cells = screen_upper_row(screen, row);
        for (int i = 0; i < screen_columns(screen) && cells.text[i] != 0; i++) {
            if (cells.colours[i] == TRANSPARENT_PAIR || cells.text[i] == GRID_CONTINUATION)
                continue;
            string_format(out, "%s\n    {\"row\": %d, \"column\": %d", separator, row + 1, i + 1);
            add_text(&cells.text[i], 1,
                     screen_ink(screen, (struct pen){ cells.colours[i], cells.font[i] }), out);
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
    string_format(out, "%s\n    {\"row\": %d, \"ending\": \"%s\", \"right\": %d", row ? "," : "",
                  row + 1, endings[line->ending], line_end(line)->left);
    add_colour("background", screen_ink(screen, segment_pen(line_end(line))).background, out);
    zm_buffer_append_text(out, ", \"segments\": [");
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s)) {
        string_format(out, "%s\n      {\"left\": %d", s == line_first(line) ? "" : ",", s->left);
        add_text(s->text, s->length, screen_ink(screen, segment_pen(s)), out);
    }
    zm_buffer_append_text(out, "]}");
}

static void add_sizes(const struct screen *screen, struct zm_buffer *out)
{
    const struct screen_box bounds = screen_bounds(screen);
    string_format(out, "{\n  \"version\": %d,\n  \"columns\": %d,\n  \"rows\": %d,\n", JSON_VERSION,
                  screen_columns(screen), screen_rows(screen));
    string_format(out, "  \"width\": %d,\n  \"height\": %d,\n", bounds.right, bounds.bottom);
}

void model_json_write(const struct screen *screen, struct zm_buffer *out)
{
    add_sizes(screen, out);
    string_format(out, "  \"upper_rows\": %d,\n  \"upper\": [", screen_top_rows(screen));
    add_upper(screen, out);
    zm_buffer_append_text(out, "\n  ],\n  \"lower\": [");
    for (int row = 0; row < screen_rows(screen); row++)
        add_line(screen, row, out);
    zm_buffer_append_text(out, "\n  ]\n}\n");
}

static void add_box(const char *name, struct screen_box box, struct zm_buffer *out)
{
    string_format(out, ", \"%s\": [%d, %d, %d, %d]", name, box.left, box.top, box.right,
                  box.bottom);
}

static void add_item(const struct display_item *item, struct zm_buffer *out)
{
    static const char *const kinds[] = {
        [DISPLAY_BACKGROUND] = "background",
        [DISPLAY_TEXT] = "text",
        [DISPLAY_PICTURE] = "picture",
    };
    string_format(out, "\n    {\"kind\": \"%s\"", kinds[item->kind]);
    add_box("box", item->box, out);
    add_box("clip", item->clip, out);
    if (item->kind == DISPLAY_PICTURE)
        string_format(out, ", \"number\": %d, \"palette\": %d}", item->picture.number,
                      item->picture.palette);
    else
        add_text(item->text ? item->text : u"", item->length, item->ink, out);
}

void model_json_write_display_list(const struct screen *screen, struct zm_buffer *out)
{
    struct display_list display_list = display_list_of(screen);
    add_sizes(screen, out);
    zm_buffer_append_text(out, "  \"painted\": [");
    for (size_t i = 0; i < display_list.count; i++) {
        zm_buffer_append_text(out, i > 0 ? "," : "");
        add_item(&display_list.items[i], out);
    }
    zm_buffer_append_text(out, "\n  ]\n}\n");
    display_list_release(&display_list);
}
