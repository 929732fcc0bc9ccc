/* Each column of the grid is as wide as its names need, and each row as tall. A gap between rows
 * takes one row of cells unless something bends or slants in it. The picture is put together in an
 * array first, since a cell's character depends on all the lines that meet there. */
#include "frontends/common/map/map_cells.h"

#include <stdlib.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/world/map_layout.h"
#include "screen/arithmetic.h"

enum { MIN_NAME_COLUMNS = 5, MAX_NAME_COLUMNS = 13, FAR_NAME_COLUMNS = 8, NAME_ROWS = 2 };
enum { MIN_WRAPPED_COLUMNS = 7 };
enum { MAX_STUB_COLUMNS = 22, MIN_STUB_COLUMNS = 6 };
enum { NEAR_LANE = MAP_BOX_SPAN + 1, FAR_LANE };
enum { ARM_NORTH = 1, ARM_EAST = 2, ARM_SOUTH = 4, ARM_WEST = 8 };
enum { ROMAN = 0, REVERSE = 1, BOLD = 2 };     /* As set_text_style has them. */
enum { GREEN = 4, YELLOW, MAGENTA = 7, CYAN }; /* As set_colour has them. */
enum { WIDE_TAIL = 0xFFFF };                   /* The second cell of a wide character. */

enum map_ink { INK_ROOM, INK_LINE, INK_DASHED, INK_UNTAKEN, INK_ELSEWHERE, INK_HERE };

struct map_cell {
    uint16_t character; /* If it is 0, the arms are drawn. */
    uint8_t arms, ink, style;
};

struct cell_picture {
    const struct map_scene *scene;
    const struct map_view *view;
    int *columns, *rows;     /* Where each lattice line falls in the rectangle. */
    struct map_point extent; /* Of the whole map. */
    struct map_cell *cells, outside;
};

/* ---- From the lattice to cells */

static int name_columns(const struct map_view *view, const struct map_box *box)
{
    if (view->zoom == MAP_FAR)
        return map_label_shorten(box->label, FAR_NAME_COLUMNS).width;
    for (int width = MIN_WRAPPED_COLUMNS;; width++) {
        const struct map_label label = map_label_wrap(box->label, width, NAME_ROWS);
        if (!label.is_cut || width == MAX_NAME_COLUMNS)
            return label.is_cut ? width : label.width;
    }
}

static void need(int *sizes, int line, int cells)
{
    sizes[line] = larger(sizes[line], cells);
}

static void need_both_lanes(int *sizes, int line)
{
    need(sizes, line - line % MAP_STEP + NEAR_LANE, 1);
    need(sizes, line - line % MAP_STEP + FAR_LANE, 1);
}

static void measure_lines(struct cell_picture *picture)
{
    const struct map_scene *scene = picture->scene;
    for (const struct map_line *line = scene->lines; line < scene->lines + scene->line_count;
         line++) {
        for (int i = 1; i < line->count; i++) {
            const struct map_point from = line->points[i - 1], to = line->points[i];
            if (from.x != to.x && from.y != to.y)
                need_both_lanes(picture->rows, from.y + map_sign(to.y - from.y));
            if (to.y % MAP_STEP > MAP_BOX_SPAN)
                need_both_lanes(picture->rows, to.y);
            if (i < line->count - 1) {
                need(picture->columns, to.x, 1);
                need(picture->rows, to.y, 1);
            }
        }
    }
}

/* Turns the number of cells for each lattice line into its position, which for the middle of a box
 * is the middle of its cells. A line with none shares its neighbour's. Returns the total. */
static int add_up(int *sizes, int count)
{
    int total = 0;
    for (int i = 0; i < count; i++) {
        const int size = sizes[i];
        sizes[i] = size > 0 ? total + (size - 1) / 2 : i % MAP_STEP == 0 ? total : total - 1;
        total += size;
    }
    return total;
}

/* Puts a lattice line in the middle, but leaves no blank space that the map could fill. */
static void scroll(int *positions, int count, int total, int middle, int length)
{
    const int first = total <= length || middle < 0
                          ? (total - length) / 2
                          : clamp(positions[middle] - length / 2, 0, total - length);
    for (int i = 0; i < count; i++)
        positions[i] -= first;
}

static bool has_name(const struct map_stub *stub)
{
    return stub->kind == MAP_TO_LEVEL || stub->kind == MAP_TO_ROOM;
}

/* A name gets room in the margin, and elsewhere takes what happens to be blank. */
static void measure_stubs(struct cell_picture *picture)
{
    const struct map_scene *scene = picture->scene;
    for (const struct map_stub *stub = scene->stubs; stub < scene->stubs + scene->stub_count;
         stub++) {
        if (picture->view->zoom == MAP_FAR)
            continue;
        const int beyond = stub->end.x + 3 * (stub->end.x - stub->at.x);
        const int width = map_label_wrap(stub->text, MAX_STUB_COLUMNS, 1).width;
        if (stub->kind != MAP_UNTAKEN && stub->end.y != stub->at.y)
            need_both_lanes(picture->rows, stub->end.y);
        if (has_name(stub) && (beyond < MAP_STEP || beyond >= scene->size.x - NEAR_LANE))
            need(picture->columns, beyond, width);
    }
}

/* Free `columns` afterwards. */
static bool measure(struct cell_picture *picture)
{
    const struct map_scene *scene = picture->scene;
    const struct map_view *view = picture->view;
    int *columns = picture->columns =
        calloc((size_t)scene->size.x + (size_t)scene->size.y, sizeof(int));
    if (!columns)
        return false;
    int *rows = picture->rows = columns + scene->size.x;
    for (int x = NEAR_LANE; x < scene->size.x; x += MAP_STEP)
        need_both_lanes(columns, x);
    for (int y = NEAR_LANE; y < scene->size.y; y += MAP_STEP)
        need(rows, y, 1);
    for (const struct map_box *box = scene->boxes; box < scene->boxes + scene->box_count; box++) {

        need(columns, box->at.x + 1, larger(name_columns(view, box), MIN_NAME_COLUMNS));

        columns[box->at.x] = columns[box->at.x + MAP_BOX_SPAN] = 1;
        rows[box->at.y] = rows[box->at.y + MAP_BOX_SPAN] = view->zoom == MAP_NEAR;
    }
    for (const struct map_box *box = scene->boxes; box < scene->boxes + scene->box_count; box++) {
        const int most = view->zoom == MAP_NEAR ? MAP_MAX_LABEL_ROWS : 1;
        need(rows, box->at.y + 1,
             larger(map_label_wrap(box->label, columns[box->at.x + 1], most).rows, 1));
    }
    measure_lines(picture);
    measure_stubs(picture);
    picture->extent =
        (struct map_point){ add_up(columns, scene->size.x), add_up(rows, scene->size.y) };
    const struct map_box *centre = map_scene_box(scene, view->centre);
    scroll(columns, scene->size.x, picture->extent.x, centre ? centre->at.x + 1 : -1,
           view->columns);
    scroll(rows, scene->size.y, picture->extent.y, centre ? centre->at.y + 1 : -1, view->rows);
    return true;
}

static struct map_point cell_of(const struct cell_picture *picture, struct map_point at)
{
    return (struct map_point){ picture->columns[at.x], picture->rows[at.y] };
}

static struct map_point far_corner_of(const struct cell_picture *picture, const struct map_box *box)
{
    return cell_of(picture,
                   (struct map_point){ box->at.x + MAP_BOX_SPAN, box->at.y + MAP_BOX_SPAN });
}

int map_cells_room_at(const struct map_scene *scene, const struct map_view *view, int row,
                      int column)
{
    struct cell_picture picture = { .scene = scene, .view = view };
    const int x = column - view->column, y = row - view->row;
    if (x < 0 || y < 0 || x >= view->columns || y >= view->rows || !measure(&picture))
        return -1;
    int room = -1;
    for (const struct map_box *box = scene->boxes; box < scene->boxes + scene->box_count; box++) {
        const struct map_point first = cell_of(&picture, box->at);
        const struct map_point last = far_corner_of(&picture, box);
        if (x >= first.x && x <= last.x && y >= first.y && y <= last.y)
            room = box->room;
    }
    free(picture.columns);
    return room;
}

/* ---- Drawing in the array */

static struct map_cell *cell_at(struct cell_picture *picture, int x, int y)
{
    if (x >= 0 && y >= 0 && x < picture->view->columns && y < picture->view->rows)
        return &picture->cells[y * picture->view->columns + x];
    picture->outside = (struct map_cell){ 0 };
    return &picture->outside;
}

static void put(struct cell_picture *picture, struct map_point at, uint16_t character,
                enum map_ink ink)
{
    *cell_at(picture, at.x, at.y) =
        (struct map_cell){ .character = character, .ink = (uint8_t)ink };
}

static void put_text(struct cell_picture *picture, struct map_point at,
                     const struct map_label *label, int row, enum map_ink ink)
{
    for (int i = 0; i < label->lengths[row]; i++) {
        const uint16_t character = label->text[row][i];
        for (int part = 0; part < cell_width_of(character); part++, at.x++)
            put(picture, at, part ? WIDE_TAIL : character, ink);
    }
}

static uint8_t arm_towards(int x, int y)
{
    return x && y ? 0 : y < 0 ? ARM_NORTH : y > 0 ? ARM_SOUTH : x > 0 ? ARM_EAST : ARM_WEST;
}

/* Joins two cells of one row or column. A box's edge keeps its own ink. */
static void join(struct cell_picture *picture, struct map_point from, struct map_point to,
                 enum map_ink ink)
{
    const int x = map_sign(to.x - from.x), y = map_sign(to.y - from.y);
    while (from.x != to.x || from.y != to.y) {
        for (int way = 1; way >= -1; way -= 2) {
            struct map_cell *cell = cell_at(picture, from.x, from.y);
            if (!cell->arms && !cell->character)
                cell->ink = (uint8_t)ink;
            cell->arms |= arm_towards(x * way, y * way);
            if (way > 0)
                from = (struct map_point){ from.x + x, from.y + y };
        }
    }
}

static void draw_box(struct cell_picture *picture, const struct map_box *box)
{
    const struct map_view *view = picture->view;
    const struct map_point first = cell_of(picture, box->at), last = far_corner_of(picture, box);
    if (last.x < 0 || last.y < 0 || first.x >= view->columns || first.y >= view->rows)
        return;
    const enum map_ink ink = box->is_here ? INK_HERE : INK_ROOM;
    const int edge = view->zoom == MAP_NEAR, width = last.x - first.x - 1;
    const struct map_point corners[] = { first, { last.x, first.y }, last, { first.x, last.y } };
    for (int i = 0; edge && i < 4; i++)
        join(picture, corners[i], corners[(i + 1) % 4], ink);
    if (!edge) {
        put(picture, first, box->has_note ? '!' : box->is_here ? u'«' : '[', ink);
        put(picture, last, box->is_here ? u'»' : ']', ink);
    } else if (box->has_note) {
        put(picture, (struct map_point){ first.x + 1, first.y }, '!', INK_ELSEWHERE);
    }
    const struct map_label label = edge ? map_label_wrap(box->label, width, last.y - first.y - 1)
                                        : map_label_shorten(box->label, FAR_NAME_COLUMNS);
    const int top = (first.y + last.y + 1 - label.rows) / 2;
    for (int y = first.y + edge; y <= last.y - edge; y++) {
        for (int x = first.x + 1; x < last.x; x++)
            put(picture, (struct map_point){ x, y }, ' ', ink);
        if (y >= top && y < top + label.rows)
            put_text(picture,
                     (struct map_point){ first.x + 1 + (width - label.widths[y - top]) / 2, y },
                     &label, y - top, ink);
        for (int x = first.x + 1; x < last.x; x++)
            cell_at(picture, x, y)->style =
                (box->room == view->chosen ? REVERSE : ROMAN) | (box->is_here ? BOLD : ROMAN);
    }
}

static void put_symbol(struct cell_picture *picture, struct map_point at, const char *symbol,
                       enum map_ink ink)
{
    if (*symbol && picture->view->zoom == MAP_NEAR)
        put(picture, cell_of(picture, at), map_label_wrap(symbol, 1, 1).text[0][0], ink);
}

static void draw_line(struct cell_picture *picture, const struct map_line *line)
{
    const enum map_ink ink = line->is_dashed ? INK_DASHED : INK_LINE;
    for (int i = 1; i < line->count; i++) {
        const struct map_point from = line->points[i - 1], to = line->points[i];
        const int x = map_sign(to.x - from.x), y = map_sign(to.y - from.y);
        if (!x || !y)
            join(picture, cell_of(picture, from), cell_of(picture, to), ink);
        for (struct map_point at = from; x && y && at.x != to.x + x; at.x += x, at.y += y) {
            if (at.x % MAP_STEP > MAP_BOX_SPAN)
                put(picture, cell_of(picture, at), x == y ? u'╲' : u'╱', ink);
        }
    }
}

/* The hollow arrowheads for corners are in too few fonts, so only colour marks those as open. */
static void draw_ends(struct cell_picture *picture, const struct map_line *line)
{
    static const uint16_t arrows[2][10] = { u"↖▲↗◀ ▶↙▼↘", u"↖△↗◁ ▷↙▽↘" };
    const struct map_point last = line->points[line->count - 1],
                           before = line->points[line->count - 2];
    const int x = map_sign(last.x - before.x), y = map_sign(last.y - before.y);
    const bool is_open = line->ends[1].tip == MAP_OPEN_ARROW;
    put_symbol(picture, line->points[0], line->ends[0].symbol, INK_DASHED);
    put_symbol(picture, last, line->ends[1].symbol, is_open ? INK_UNTAKEN : INK_DASHED);
    if (line->ends[1].tip != MAP_PLAIN)
        put(picture, cell_of(picture, (struct map_point){ last.x - x, last.y - y }),
            arrows[is_open][3 * (y + 1) + x + 1],
            is_open           ? INK_UNTAKEN
            : line->is_dashed ? INK_DASHED
                              : INK_LINE);
}

static int count_blanks(struct cell_picture *picture, struct map_point at, int step, int most)
{
    for (int count = 0;; count++, at.x += step) {
        const struct map_cell *cell = cell_at(picture, at.x, at.y);
        if (count == most || cell->character || cell->arms)
            return count;
    }
}

static void draw_stub(struct cell_picture *picture, const struct map_stub *stub)
{
    const enum map_ink ink = stub->kind == MAP_UNTAKEN ? INK_UNTAKEN : INK_ELSEWHERE;
    const struct map_point at = cell_of(picture, stub->at), end = cell_of(picture, stub->end);
    if (picture->view->zoom == MAP_FAR) {
        if (count_blanks(picture, end, 1, 1) && (stub->kind == MAP_UNTAKEN || has_name(stub)))
            put(picture, end,
                stub->kind == MAP_UNTAKEN ? '?'
                : *stub->symbol           ? map_label_wrap(stub->symbol, 1, 1).text[0][0]
                                          : u'…',
                ink);
        return;
    }
    cell_at(picture, at.x, at.y)->arms |= arm_towards(end.x - at.x, end.y - at.y);
    put_symbol(picture, stub->at, stub->symbol, ink);
    put(picture, end, has_name(stub) ? u'…' : (uint16_t)stub->text[0], ink);
}

/* Text of more than one cell comes last, and spreads over what is blank: away from the box if it
 * can, and else along its edge. A number that has no room outside goes on the edge itself. */
static void draw_stub_text(struct cell_picture *picture, const struct map_stub *stub)
{
    struct map_point end = cell_of(picture, stub->end);
    const int width = map_label_wrap(stub->text, MAX_STUB_COLUMNS, 1).width;
    const int x = stub->end.x - stub->at.x;
    if (picture->view->zoom == MAP_FAR || (width < 2 && !has_name(stub)))
        return;
    int blanks[2];
    for (int i = 0; i < 2; i++) {
        const int step = i ? 1 : -1;
        blanks[i] = count_blanks(picture, (struct map_point){ end.x + step, end.y }, step, width);
        blanks[i] = larger(blanks[i] - (has_name(stub) || stub->end.y != stub->at.y), 0);
    }
    const int space = blanks[0] + 1 + blanks[1];
    if (has_name(stub) && space < smaller(width, MIN_STUB_COLUMNS))
        return;
    const struct map_label label =
        map_label_wrap(stub->text, has_name(stub) ? smaller(space, width) : width, 1);
    const int rest = label.width - 1, wanted = x < 0 ? rest : x > 0 ? 0 : rest / 2;
    end.x -= label.width > space ? rest - wanted : clamp(wanted, rest - blanks[1], blanks[0]);
    put_text(picture, end, &label, 0, INK_ELSEWHERE);
}

/* ---- From the array to the screen */

static uint16_t character_of(const struct map_cell *cell, bool is_ascii)
{
    /* By arms. Where a line meets the player's box, only the box is heavy. */
    static const uint16_t light[] = u" │─╰││╭├─╯─┴╮┤┬┼", dashed[] = u" ┆╌╰┆┆╭├╌╯╌┴╮┤┬┼";
    static const uint16_t heavy[] = u" ┃━┗┃┃┏┠━┛━┷┓┨┯┼";
    static const uint16_t fancy[] = u"╲╱▲▶▼◀△▷▽◁↖↗↙↘↑↓…«»";
    static const char plain[] = "\\/^>v<^>v<^^vvud~{}";
    const bool is_dashed = cell->ink == INK_DASHED;
    if (!cell->character && is_ascii)
        return (uint16_t)(is_dashed               ? " :.+::++.+.+++++"
                          : cell->ink == INK_HERE ? " #=#####=#=#####"
                                                  : " |-+||++-+-+++++")[cell->arms];
    if (!cell->character)
        return (is_dashed ? dashed : cell->ink == INK_HERE ? heavy : light)[cell->arms];
    for (size_t i = 0; is_ascii && plain[i]; i++) {
        if (cell->character == fancy[i])
            return (uint16_t)plain[i];
    }
    return cell->character;
}

static void print_row(const struct cell_picture *picture, int row, struct screen *screen)
{
    static const uint8_t colours[] = { COLOUR_DEFAULT, CYAN, CYAN, GREEN, MAGENTA, YELLOW };
    const struct map_view *view = picture->view;
    const struct map_cell *cells = picture->cells + (size_t)row * (size_t)view->columns;
    screen_move_cursor(screen, view->row + row, view->column);
    for (int x = 0; x < view->columns; x++) {
        screen_set_style(screen, ROMAN);
        screen_set_style(screen, cells[x].style);
        screen_set_colours(screen, view->has_colour ? colours[cells[x].ink] : COLOUR_DEFAULT,
                           COLOUR_DEFAULT);
        uint16_t character = character_of(&cells[x], view->is_ascii);
        if (character != WIDE_TAIL && cell_width_of(character) == 2 && x + 1 < view->columns &&
            cells[x + 1].character == WIDE_TAIL)
            x++;
        else if (character == WIDE_TAIL || cell_width_of(character) == 2)
            character = ' ';
        screen_print(screen, &character, 1);
    }
}

bool map_cells_draw(const struct map_scene *scene, const struct map_view *view,
                    struct screen *screen)
{
    if (view->rows <= 0 || view->columns <= 0)
        return true;
    struct cell_picture picture = { .scene = scene, .view = view };
    picture.cells = calloc((size_t)view->rows * (size_t)view->columns, sizeof *picture.cells);
    const bool ok = picture.cells && measure(&picture);
    if (ok) {
        for (int i = 0; i < scene->box_count; i++)
            draw_box(&picture, &scene->boxes[i]);
        for (int i = 0; i < scene->line_count; i++)
            draw_line(&picture, &scene->lines[i]);
        for (int i = 0; i < scene->line_count; i++)
            draw_ends(&picture, &scene->lines[i]);
        for (int i = 0; i < scene->stub_count; i++)
            draw_stub(&picture, &scene->stubs[i]);
        for (int i = 0; i < scene->stub_count; i++)
            draw_stub_text(&picture, &scene->stubs[i]);
        for (int row = 0; row < view->rows; row++)
            print_row(&picture, row, screen);
        screen_set_style(screen, ROMAN);
        screen_set_colours(screen, COLOUR_DEFAULT, COLOUR_DEFAULT);
    }
    free(picture.columns);
    free(picture.cells);
    return ok;
}
