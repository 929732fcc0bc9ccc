#include "frontends/common/session/model_json.h"

#include <string.h>

#include "frontends/common/base/utf.h"
#include "screen/v6/v6.h"
#include "zmachine/error.h"

enum { JSON_VERSION = 1 };

const char *const model_json_colour_names[COLOUR_DARK_GREY + 1] = {
    "default", "default", "black", "red",        "green", "yellow",    "blue",
    "magenta", "cyan",    "white", "light-grey", "grey",  "dark-grey",
};

void model_json_write_colour(struct screen_colour colour, struct zm_buffer *out)
{
    if (colour.number <= COLOUR_DARK_GREY)
        zm_buffer_append_text(out, model_json_colour_names[colour.number]);
    else
        zm_buffer_format(out, "#%06x", colour.rgb);
}

static void add_string(const uint16_t *text, size_t length, struct zm_buffer *out)
{
    zm_buffer_append_text(out, "\"");
    for (const uint16_t *c = text; c < text + length; c++) {
        if (*c == '"' || *c == '\\')
            zm_buffer_format(out, "\\%c", *c);
        else if (zm_is_unquotable(*c))
            zm_buffer_format(out, "\\u%04x", *c);
        else
            utf8_append(out, c, 1);
    }
    zm_buffer_append_text(out, "\"");
}

static void add_colour(const char *name, struct screen_colour colour, struct zm_buffer *out)
{
    zm_buffer_format(out, ", \"%s\": \"", name);
    model_json_write_colour(colour, out);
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
    zm_buffer_format(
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
            zm_buffer_format(out, "%s\n    {\"row\": %d, \"column\": %d", separator, row + 1,
                             i + 1);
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
    zm_buffer_format(out, "%s\n    {\"row\": %d, \"ending\": \"%s\", \"right\": %d", row ? "," : "",
                     row + 1, endings[line->ending], line_end(line)->left);
    add_colour("background", screen_ink(screen, segment_pen(line_end(line))).background, out);
    zm_buffer_append_text(out, ", \"segments\": [");
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s)) {
        zm_buffer_format(out, "%s\n      {\"left\": %d", s == line_first(line) ? "" : ",", s->left);
        add_text(s->text, s->length, screen_ink(screen, segment_pen(s)), out);
    }
    zm_buffer_append_text(out, "]}");
}

static void add_sizes(const struct screen *screen, struct zm_buffer *out)
{
    const struct screen_box bounds = screen_bounds(screen);
    zm_buffer_format(out, "{\n  \"version\": %d,\n  \"columns\": %d,\n  \"rows\": %d,\n",
                     JSON_VERSION, screen_columns(screen), screen_rows(screen));
    zm_buffer_format(out, "  \"width\": %d,\n  \"height\": %d,\n", bounds.right, bounds.bottom);
}

static void add_windows(const struct screen *screen, struct zm_buffer *out)
{
    zm_buffer_format(out, "  \"upper_rows\": %d,\n  \"upper\": [", screen_top_rows(screen));
    add_upper(screen, out);
    zm_buffer_append_text(out, "\n  ],\n  \"lower\": [");
    for (int row = 0; row < screen_rows(screen); row++)
        add_line(screen, row, out);
}

static void add_box(const char *name, struct screen_box box, struct zm_buffer *out)
{
    zm_buffer_format(out, ", \"%s\": [%d, %d, %d, %d]", name, box.left, box.top, box.right,
                     box.bottom);
}

/* ---- Version 6 has no rows to list, so it is what is painted, from the back to the front. */

struct json_painter {
    struct zm_buffer *out;
    struct screen_box clip;
    bool begun;
};

static struct zm_buffer *begin_item(struct json_painter *painter, const char *kind,
                                    struct screen_box box)
{
    zm_buffer_format(painter->out, "%s\n    {\"kind\": \"%s\"", painter->begun ? "," : "", kind);
    add_box("box", box, painter->out);
    add_box("clip", painter->clip, painter->out);
    painter->begun = true;
    return painter->out;
}

static void note_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    add_text(u"", 0, *ink, begin_item(context, "background", box));
}

static void note_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    add_text(text, length, *ink, begin_item(context, "text", box));
}

static void note_picture(void *context, struct screen_box box, struct screen_picture picture)
{
    zm_buffer_format(begin_item(context, "picture", box), ", \"number\": %d, \"palette\": %d}",
                     picture.number, picture.palette);
}

static void note_clip(void *context, struct screen_box box)
{
    ((struct json_painter *)context)->clip = box;
}

static void add_painted(const struct screen *screen, struct zm_buffer *out)
{
    static const struct screen_painter calls = {
        .background = note_background,
        .text = note_text,
        .clip = note_clip,
        .picture = note_picture,
    };
    struct json_painter painter = { .out = out, .clip = screen_bounds(screen) };
    zm_buffer_append_text(out, "  \"painted\": [");
    screen_paint(screen, painter.clip, &calls, &painter);
}

static void add_cursor(const struct screen *screen, struct zm_buffer *out)
{
    const struct screen_box bounds = screen_bounds(screen);
    struct screen_box caret;
    if (screen_caret(screen, &caret))
        zm_buffer_format(out, "  \"cursor\": {\"row\": %d, \"column\": %d},\n",
                         caret.top / (bounds.bottom / screen_rows(screen)) + 1,
                         caret.left / (bounds.right / screen_columns(screen)) + 1);
    else
        zm_buffer_append_text(out, "  \"cursor\": null,\n");
}

void model_json_write(const struct screen *screen, bool with_cursor, struct zm_buffer *out)
{
    add_sizes(screen, out);
    if (with_cursor)
        add_cursor(screen, out);
    (screen_v6(screen) ? add_painted : add_windows)(screen, out);
    zm_buffer_append_text(out, "\n  ]\n}\n");
}

/* ---- The world */

static void add_name(const char *name, struct zm_buffer *out)
{
    uint16_t text[WORLD_NAME_SIZE];
    add_string(text, utf16_from_utf8(name, text, WORLD_NAME_SIZE), out);
}

static const char *exit_name(const struct world_way *way)
{
    return way->direction == WORLD_OTHER ? way->command : world_direction_name(way->direction);
}

/* An object cannot have a name twice, so a way that has led to two rooms gives the later. */
static void add_room(const struct world_map *map, const struct world_room *room,
                     struct zm_buffer *out)
{
    zm_buffer_format(out, "%s\n    {\"id\": %d, \"name\": ", room == map->rooms ? "" : ",",
                     room->id);
    add_name(room->name, out);
    zm_buffer_format(out, ", \"x\": %d, \"y\": %d, \"level\": %d, \"exits\": {", room->x, room->y,
                     room->level);
    const char *separator = "";
    for (int i = 0; i < room->way_count; i++) {
        bool is_repeated = false;
        for (int later = i + 1; later < room->way_count; later++)
            is_repeated |= strcmp(exit_name(&room->ways[i]), exit_name(&room->ways[later])) == 0;
        if (is_repeated)
            continue;
        zm_buffer_append_text(out, separator);
        add_name(exit_name(&room->ways[i]), out);
        zm_buffer_format(out, ": %d", map->rooms[room->ways[i].to].id);
        separator = ", ";
    }
    zm_buffer_append_text(out, "}}");
}

void model_json_write_world(const struct world *world, struct zm_buffer *out)
{
    const struct world_map *map = world_map(world);
    if (map->here >= 0)
        zm_buffer_format(out, "{\n  \"room\": %d,\n  \"rooms\": [", map->rooms[map->here].id);
    else
        zm_buffer_append_text(out, "{\n  \"room\": null,\n  \"rooms\": [");
    for (int i = 0; i < map->count; i++)
        add_room(map, &map->rooms[i], out);
    zm_buffer_append_text(out, "\n  ],\n  \"offers\": [");
    size_t count;
    const struct world_offer *offers = world_offers(world, &count);
    for (size_t i = 0; i < count; i++) {
        zm_buffer_append_text(out, i > 0 ? ",\n    " : "\n    ");
        add_name(offers[i].command, out);
    }
    zm_buffer_append_text(out, "\n  ]\n}\n");
}
