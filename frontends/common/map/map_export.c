#include "frontends/common/map/map_export.h"

#include <limits.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/map/map_router.h"
#include "screen/arithmetic.h"

static void add_characters(struct zm_buffer *out, const uint16_t *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        if (text[i] < 0x80 && strchr("<>&\"\n", text[i]))
            zm_buffer_format(out, "&#%d;", text[i]);
        else if (text[i] < 0xFFFE)
            utf8_append_character(out, text[i]);
    }
}

/* Adds markup, and then text that is safe in an element or an attribute. */
static void add_text(struct zm_buffer *out, const char *markup, const char *utf8)
{
    uint16_t text[MAX_CLEAN_PROSE];
    zm_buffer_append_text(out, markup);
    add_characters(out, text, utf16_from_utf8(utf8 ? utf8 : "", text, MAX_CLEAN_PROSE));
}

static const char *note_of(const struct map_options *options, int room)
{
    return options && options->notes.of ? options->notes.of(options->notes.context, room) : NULL;
}

/* A file that is being written, a level at a time from the top. */
struct map_file {
    const struct world_map *map;
    const struct map_options *options;
    struct zm_buffer *out;
    struct map_point box, gap; /* Their sizes. */
    struct map_point size;     /* Of the levels so far. */
    int line_count;
};

static struct map_point position_of(const struct map_file *file, struct map_point at)
{
    return (struct map_point){ map_scene_scale(at.x, file->box.x, file->gap.x),
                               map_scene_scale(at.y, file->box.y, file->gap.y) + file->size.y };
}

static void add_levels(struct map_file *file,
                       void (*add_level)(struct map_file *file, const struct map_scene *scene))
{
    int level = INT_MIN;
    for (int i = 0; i < file->map->count; i++)
        level = larger(level, file->map->rooms[i].level);
    for (int last = INT_MIN; level != last; level = map_next_level(file->map, level, -1)) {
        struct map_scene *scene = map_scene_new(file->map, last = level, file->options);
        file->out->failed |= !scene;
        if (!scene)
            return;
        add_level(file, scene);
        const struct map_point end =
            position_of(file, (struct map_point){ scene->size.x - 1, scene->size.y - 1 });
        file->size = (struct map_point){ larger(file->size.x, end.x), end.y };
        map_scene_free(scene);
    }
}

/* ---- SVG */

enum {
    NAME_COLUMNS = 15,
    NAME_LEADING = 14,
    STUB_COLUMNS = 20,
    NOTE_LEADING = 20,
    PAGE_MARGIN = 24
};
enum { NOTE_COLUMNS = 60, MIN_PAGE_WIDTH = 520 };

static const char svg_style[] =
    "<style>\n"
    "text{font:12px sans-serif;fill:#222;text-anchor:middle}\n"
    "rect{fill:#fff;stroke:#333;stroke-width:1.5}\n"
    "path{fill:none;stroke:#2f6f8f;stroke-width:1.5;stroke-linejoin:round}\n"
    "circle{fill:#fff;stroke:#2f6f8f}\n"
    ".page{fill:#fbfaf6;stroke:none}.here{fill:#ffe9a8;stroke-width:3}\n"
    ".dashed{stroke-dasharray:5 3}.arrow{fill:#2f6f8f}.open{fill:#fff;stroke:#2e7d32}\n"
    "path.untaken{stroke:#2e7d32}text.untaken{fill:#2e7d32;font-weight:bold}\n"
    "path.elsewhere{stroke:#8e3a8e}text.elsewhere{fill:#8e3a8e;font-size:10px}\n"
    "text.elsewhere{stroke:#fbfaf6;stroke-width:3;paint-order:stroke}\n"
    ".symbol{font-size:10px}.title{font-size:22px;font-weight:bold}.level{font-size:16px}\n"
    ".start,.title,.level{text-anchor:start}.end{text-anchor:end}\n"
    "</style>\n";

static void add_svg_label(struct zm_buffer *out, struct map_point at, const char *class,
                          const struct map_label *label, int leading)
{
    for (int i = 0; i < label->rows; i++) {
        zm_buffer_format(out, "<text x=\"%d\" y=\"%d\" class=\"%s\">", at.x,
                         at.y + 4 + (2 * i + 1 - label->rows) * leading / 2, class);
        add_characters(out, label->text[i], (size_t)label->lengths[i]);
        zm_buffer_append_text(out, "</text>\n");
    }
}

static void add_svg_symbol(struct map_file *file, struct map_point at, const char *symbol)
{
    at = position_of(file, at);
    if (*symbol)
        zm_buffer_format(file->out,
                         "<circle cx=\"%d\" cy=\"%d\" r=\"6.5\"/>"
                         "<text x=\"%d\" y=\"%d\" class=\"symbol\">%s</text>\n",
                         at.x, at.y, at.x, at.y + 3, symbol);
}

static void add_svg_box(struct map_file *file, const struct map_box *box)
{
    const struct map_point at = position_of(file, box->at);
    zm_buffer_format(file->out,
                     "<g><rect x=\"%d\" y=\"%d\" width=\"%d\" height=\"%d\" rx=\"4\"%s/>", at.x,
                     at.y, file->box.x, file->box.y, box->is_here ? " class=\"here\"" : "");
    add_text(file->out, "<title>", box->label);
    zm_buffer_append_text(file->out, "</title>\n");
    const struct map_label label = map_label_wrap(box->label, NAME_COLUMNS, MAP_MAX_LABEL_ROWS);
    add_svg_label(file->out, position_of(file, map_side_point(box, 0, 0)), "name", &label,
                  NAME_LEADING);
    if (box->has_note)
        zm_buffer_format(file->out, "<text x=\"%d\" y=\"%d\" class=\"elsewhere\">!</text>",
                         at.x + 8, at.y + 14);
    zm_buffer_append_text(file->out, "</g>\n");
}

static void add_svg_line(struct map_file *file, const struct map_line *line)
{
    struct map_point at = { 0 }, before = { 0 };
    zm_buffer_format(file->out, "<path%s d=\"", line->is_dashed ? " class=\"dashed\"" : "");
    for (int i = 0; i < line->count; i++) {
        before = at;
        at = position_of(file, line->points[i]);
        zm_buffer_format(file->out, "%c%d %d", i ? 'L' : 'M', at.x, at.y);
    }
    zm_buffer_append_text(file->out, "\"/>\n");
    if (line->ends[1].tip != MAP_PLAIN) {
        static const short angles[] = { 225, 270, 315, 180, 0, 0, 135, 90, 45 };
        zm_buffer_format(
            file->out,
            "<path class=\"%s\" transform=\"translate(%d %d) rotate(%d)\" d=\"M%d 0l-8 4v-8z\"/>\n",
            line->ends[1].tip == MAP_ARROW ? "arrow" : "open", at.x, at.y,
            angles[3 * (map_sign(at.y - before.y) + 1) + map_sign(at.x - before.x) + 1],
            *line->ends[1].symbol ? -8 : -2);
    }
    add_svg_symbol(file, line->points[0], line->ends[0].symbol);
    add_svg_symbol(file, line->points[line->count - 1], line->ends[1].symbol);
}

static bool has_box_at(const struct map_scene *scene, int x, int y)
{
    for (int i = 0; i < scene->box_count; i++) {
        if (scene->boxes[i].at.x == x && scene->boxes[i].at.y == y)
            return true;
    }
    return false;
}

static void add_svg_stub(struct map_file *file, const struct map_scene *scene,
                         const struct map_stub *stub)
{
    enum { LENGTH = 10, GAP_COLUMNS = 6, LEADING = 10 };
    const int x = stub->end.x - stub->at.x, y = stub->end.y - stub->at.y;
    struct map_point at = position_of(file, stub->at);
    const bool is_untaken = stub->kind == MAP_UNTAKEN;
    zm_buffer_format(file->out, "<path class=\"%s\" d=\"M%d %dl%d %d\"/>\n",
                     is_untaken ? "untaken" : "elsewhere", at.x, at.y, x * LENGTH, y * LENGTH);
    add_svg_symbol(file, stub->at, stub->symbol);
    const struct map_point box = map_scene_box(scene, stub->room)->at;
    const bool is_narrow = !y && has_box_at(scene, box.x + x * MAP_STEP, box.y);
    const struct map_label label = map_label_wrap(
        stub->text, is_narrow ? GAP_COLUMNS : STUB_COLUMNS, y ? 1 : MAP_MAX_LABEL_ROWS);
    static const char *const classes[2][3] = { { "elsewhere end", "elsewhere", "elsewhere start" },
                                               { "untaken end", "untaken", "untaken start" } };
    at = (struct map_point){ at.x + x * (LENGTH + 1), at.y + y * (LENGTH + (x ? 3 : 6)) };
    add_svg_label(file->out, at, classes[is_untaken][x + 1], &label, LEADING);
}

static void add_svg_level(struct map_file *file, const struct map_scene *scene)
{
    if (map_next_level(file->map, scene->level, 1) != map_next_level(file->map, scene->level, -1)) {
        zm_buffer_format(file->out, "<text x=\"%d\" y=\"%d\" class=\"level\">Level %d", PAGE_MARGIN,
                         file->size.y + PAGE_MARGIN, scene->level);
        add_text(file->out, ": ", scene->boxes[0].label);
        zm_buffer_append_text(file->out, "</text>\n");
    }
    for (int i = 0; i < scene->box_count; i++)
        add_svg_box(file, &scene->boxes[i]);
    for (int i = 0; i < scene->line_count; i++)
        add_svg_line(file, &scene->lines[i]);
    for (int i = 0; i < scene->stub_count; i++)
        add_svg_stub(file, scene, &scene->stubs[i]);
}

/* SVG does not wrap text, so a note's lines are broken here. */
static void add_svg_note(struct map_file *file, int room, const char *note)
{
    char label[MAP_LABEL_SIZE];
    uint16_t text[MAX_CLEAN_PROSE];
    map_room_label(file->map, room, label);
    size_t length = utf16_from_utf8(label, text, MAP_LABEL_SIZE);
    length += utf16_from_utf8(": ", text + length, 2);
    length += utf16_from_utf8(note, text + length, MAX_CLEAN_PROSE - length);
    for (size_t at = 0, end = 0; at < length; at = end) {
        size_t space = 0;
        for (; end < length && end - at < NOTE_COLUMNS && (end == at || text[end - 1] != '\n');
             end++)
            space = text[end] == ' ' || text[end] == '\n' ? end + 1 : space;
        end = end < length && space ? space : end;
        zm_buffer_format(file->out, "<text x=\"%d\" y=\"%d\" class=\"start\">",
                         at ? 2 * PAGE_MARGIN : PAGE_MARGIN, file->size.y += NOTE_LEADING);
        add_characters(file->out, text + at, end - at);
        zm_buffer_append_text(file->out, "</text>\n");
    }
}

void map_export_svg(const struct world_map *map, const char *title,
                    const struct map_options *options, struct zm_buffer *out)
{
    struct zm_buffer body = { 0 }; /* It settles the size, which must come before it. */
    struct map_file file = {
        map, options, &body, { 112, 52 }, { 48, 48 }, { MIN_PAGE_WIDTH, 2 * PAGE_MARGIN }, 0
    };
    add_levels(&file, add_svg_level);
    for (int room = 0; room < map->count; room++) {
        const char *note = note_of(options, room);
        if (note && *note)
            add_svg_note(&file, room, note);
    }
    zm_buffer_format(out,
                     "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n"
                     "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%d\" height=\"%d\" "
                     "viewBox=\"0 0 %d %d\">\n",
                     file.size.x, file.size.y + PAGE_MARGIN, file.size.x,
                     file.size.y + PAGE_MARGIN);
    add_text(out, "<title>", title);
    zm_buffer_format(out,
                     "</title>\n%s<rect class=\"page\" width=\"100%%\" height=\"100%%\"/>\n"
                     "<text x=\"%d\" y=\"%d\" class=\"title\">",
                     svg_style, PAGE_MARGIN, PAGE_MARGIN * 3 / 2);
    add_text(out, "", title);
    zm_buffer_format(out, "</text>\n%s</svg>\n", utf8_string(&body));
    out->failed |= body.failed;
    zm_buffer_free(&body);
}

/* ---- Trizbort. It routes lines itself, so every way joins its two rooms, across levels too. Rooms
 * and lines share one series of ids. */

static void add_trizbort_level(struct map_file *file, const struct map_scene *scene)
{
    for (const struct map_box *box = scene->boxes; box < scene->boxes + scene->box_count; box++) {
        const struct map_point at = position_of(file, box->at);
        zm_buffer_format(file->out, "\t\t<room id=\"%d\"", box->room + 1);
        add_text(file->out, " name=\"", box->label);
        zm_buffer_format(file->out, "\" x=\"%d\" y=\"%d\" w=\"%d\" h=\"%d\"", at.x, at.y,
                         file->box.x, file->box.y);
        add_text(file->out, " description=\"", note_of(file->options, box->room));
        zm_buffer_append_text(file->out, "\" />\n");
    }
}

/* An end with no compass direction uses a port between the eight, on the side that faces the other
 * room. */
static void add_trizbort_dock(struct map_file *file, int index, int room, int other, int side)
{
    static const char ports[][3] = { "n", "ne", "e", "se", "s", "sw", "w", "nw" };
    static const char between[][4] = {
        "nnw", "nne", "nne", "wnw", "nne", "ese", "ssw", "ssw", "sse"
    };
    const struct world_room *a = &file->map->rooms[room], *b = &file->map->rooms[other];
    const int south = map_sign(a->level != b->level ? a->level - b->level : b->y - a->y);
    zm_buffer_format(
        file->out, "\t\t\t<dock index=\"%d\" id=\"%d\" port=\"%s\" />\n", index, room + 1,
        side < MAP_COMPASS_POINTS ? ports[side]
                                  : between[3 * (south + 1) + map_sign(b->x - a->x) + 1]);
}

static void add_trizbort_text(struct map_file *file, const char *markup,
                              const struct world_way *way)
{
    if (!way || way->direction < WORLD_UP)
        return;
    add_text(file->out, markup,
             way->direction == WORLD_OTHER ? way->command : world_direction_name(way->direction));
    zm_buffer_append_text(file->out, "\"");
}

static void add_trizbort_line(struct map_file *file, int from, const struct world_way *way,
                              const struct world_way *back)
{
    const struct world_room *to = &file->map->rooms[way->to];
    zm_buffer_format(file->out, "\t\t<line id=\"%d\"%s", file->map->count + ++file->line_count,
                     back ? "" : " flow=\"oneWay\"");
    add_trizbort_text(file, " startText=\"", way);
    add_trizbort_text(file, " endText=\"", back);
    zm_buffer_append_text(file->out, ">\n");
    int side = back                        ? (int)back->direction
               : way->direction < WORLD_UP ? map_opposite((int)way->direction)
                                           : WORLD_OTHER;
    for (int i = 0; !back && i < to->way_count; i++)
        side = (int)to->ways[i].direction == side ? WORLD_OTHER : side;
    add_trizbort_dock(file, 0, from, way->to, (int)way->direction);
    add_trizbort_dock(file, 1, way->to, from, side);
    zm_buffer_append_text(file->out, "\t\t</line>\n");
}

void map_export_trizbort(const struct world_map *map, const char *title,
                         const struct map_options *options, struct zm_buffer *out)
{
    struct map_file file = { map, options, out, { 96, 64 }, { 64, 64 }, { 0, 0 }, 0 };
    add_text(out, "<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<trizbort>\n\t<info>\n\t\t<title>",
             title);
    zm_buffer_append_text(out, "</title>\n\t</info>\n\t<map>\n");
    add_levels(&file, add_trizbort_level);
    uint16_t written[WORLD_MAX_ROOMS] = { 0 }; /* A bit for each way. */
    for (int from = 0; from < map->count; from++) {
        for (int i = 0; i < map->rooms[from].way_count; i++) {
            const struct world_way *way = &map->rooms[from].ways[i], *back = NULL;
            if (written[from] >> i & 1)
                continue;
            const struct world_room *to = &map->rooms[way->to];
            for (int k = 0; way->to > from && k < to->way_count; k++) {
                if (to->ways[k].to == from && !(written[way->to] >> k & 1) &&
                    (!back || (int)to->ways[k].direction == map_reverse(way->direction)))
                    back = &to->ways[k];
            }
            if (back)
                written[way->to] |= (uint16_t)(1u << (back - to->ways));
            add_trizbort_line(&file, from, way, back);
        }
    }
    zm_buffer_append_text(out, "\t</map>\n</trizbort>\n");
}
