#include "frontends/fb/render/layout.h"

#include <math.h>

#include "screen/arithmetic.h"
#include "screen/screen.h"

enum { MILLIPOINTS_PER_INCH = 72000, USUAL_DPI = 96, FEW_COLUMNS = 40 };
enum { USUAL_LINE_SPACING = 140, USUAL_LINE_LENGTH = 78, SMALLEST_EM = 7, SMALLEST_CELL = 3 };
enum { TIGHT_LINE_SPACING = 120 };

/* For art that was made for one screen: a cell of it in the story's units, and the line spacing. */
enum { CELL_UNITS = 8, LINE_UNITS = 16, FIXED_SPACING = 126 };
enum { MIN_FIXED_SPACING = 105 };
enum { MIN_COARSE = 160, MAX_COARSE = 400, COARSE_UNITS = 2 };

/* The screen that pictures with no scaling chunk are taken to be made for. */
enum { PLAIN_WIDTH = 640, PLAIN_HEIGHT = 400, MIN_SPANNING = 480 };

/* In ems. A fixed font looks as large as the text when its cell is USUAL_CELL wide. */
static const double AVERAGE_LETTER = 0.46, USUAL_CELL = 0.52, NARROWEST_CELL = 0.42;

/* Some displays give an aspect ratio, or nonsense, for their size. */
double layout_dpi(const struct look *look, const struct panel_size *panel)
{
    const double dpi = 25.4 * hypot(panel->width, panel->height) /
                       fmax(1, hypot(panel->width_mm, panel->height_mm));
    return look->dpi ? look->dpi : panel->width_mm > 0 && dpi >= 20 && dpi <= 700 ? dpi : USUAL_DPI;
}

/* People sit further from a larger display. Whatever it says of itself, a page must be neither a
 * few words nor a wall of them. */
static double natural_em(const struct look *look, const struct panel_size *panel, double dpi)
{
    if (look->points)
        return look->points * dpi / 72;
    const double inches = hypot(panel->width, panel->height) / dpi;
    const double shorter = fmin(panel->width, panel->height);
    return fmin(fmax((8 + inches / 2) * dpi / 72, shorter / 44), shorter / 20);
}

/* Stories are designed for 80 columns, so a slightly small fixed font is worth it to get them. */
static int cell_for(int width, int em, int least_columns)
{
    const int for_usual = width / USUAL_COLUMNS;
    int cell = (int)lround(USUAL_CELL * em);
    if (for_usual < cell && for_usual >= NARROWEST_CELL * em)
        cell = for_usual;
    if (least_columns > 0 && width < least_columns * cell)
        cell = width / least_columns;
    return cell > SMALLEST_CELL ? cell : SMALLEST_CELL;
}

static struct layout for_text(const struct look *look, const struct layout_request *request)
{
    const struct panel_size *panel = &request->panel;
    const int shorter = smaller(panel->width, panel->height);
    const double dpi = layout_dpi(look, panel);
    const double wanted_em = natural_em(look, panel, dpi) * pow(ZOOM_STEP, request->zoom);
    int em = (int)lround(fmax(SMALLEST_EM, fmin(wanted_em, shorter / 5.0)));
    const int spacing = look->line_spacing ? look->line_spacing : USUAL_LINE_SPACING;
    int line_height = (em * spacing + 50) / 100;

    const int page_width = clamp(panel->width - request->reserve.width, 1, panel->width);
    const int page_height = clamp(panel->height - request->reserve.height, 1, panel->height);

    /* The status line looks best against the top edge, so only a margin asked for goes there. */
    const int top = look->has_margin ? clamp(look->margin, 0, shorter / 4) : 0;
    const int side = look->has_margin ? top : clamp(page_width / 40, 0, 2 * em);
    const int bottom = look->has_margin ? top : em / 4;
    const int height = page_height - top - bottom;

    /* To find more rows, the lines close up, and then the type shrinks. */
    if (request->least.rows > 0 && request->least.rows * line_height > height) {
        line_height = smaller(line_height, larger(height / request->least.rows, SMALLEST_EM + 1));
        em = clamp(line_height * 100 / smaller(spacing, TIGHT_LINE_SPACING), SMALLEST_EM, em);
    }

    const int letters = look->line_length ? look->line_length : USUAL_LINE_LENGTH;
    const int comfortable =
        (int)ceil(letters * AVERAGE_LETTER * em / USUAL_COLUMNS) * USUAL_COLUMNS;
    const int width = clamp(page_width - 2 * side, 1, comfortable);
    struct type_size type = { (int)lround(MILLIPOINTS_PER_INCH / dpi), em,
                              cell_for(width, em, request->least.columns), line_height };
    if (request->type)
        type =
            type_fit(request->type, type, width / (int)fmax(FEW_COLUMNS, request->least.columns));
    const int cell = type.cell_width;
    const int columns = clamp(width / cell, 1, SCREEN_MAX_COLUMNS);

    return (struct layout){
        .width = page_width,
        .height = page_height,
        .left = clamp((page_width - columns * cell) / 2, 0, page_width),
        .top = top,
        .columns = columns,
        .rows = clamp(height / type.line_height, 1, SCREEN_MAX_ROWS),
        .type = type,
        .unit = type.millipoints_per_pixel,
    };
}

static int round_up(int value, int step)
{
    return (value + step - 1) / step * step;
}

static struct layout centred(struct layout layout)
{
    const struct type_size *type = &layout.type;
    layout.left = clamp((layout.width - layout.columns * type->cell_width) / 2, 0, layout.width);
    layout.top = clamp((layout.height - layout.rows * type->line_height) / 2, 0, layout.height);
    return layout;
}

static bool is_coarse(struct layout_size screen)
{
    return smaller(screen.width, screen.height) >= MIN_COARSE && screen.width <= MAX_COARSE &&
           screen.height <= MAX_COARSE;
}

/* With no scaling chunk, a picture this wide was made to span the screen. */
static bool is_spanning(const struct layout_art *art)
{
    return art->standard.width == 0 && art->largest.width >= MIN_SPANNING &&
           art->largest.width <= PLAIN_WIDTH && art->largest.height <= PLAIN_HEIGHT;
}

/* Infocom's borders and banners leave room for 80 by 25 cells. So such a story is given the same
 * screen on every display, and only the size of a unit changes: it never sees a resize. `screen` is
 * in the art's pixels, each of which is `units` across.
 *
 * Zooming in makes the letters fill their lines. The lines themselves must keep their height, since
 * a story lays its windows out once: with taller ones, Journey's commands fall off the screen. */
static struct layout for_one_screen(struct layout layout, const struct layout_request *request,
                                    struct layout_size screen, int units)
{
    layout.columns = round_up(screen.width * units, CELL_UNITS) / CELL_UNITS;
    layout.rows = round_up(screen.height * units, LINE_UNITS) / LINE_UNITS;
    const int shape = LINE_UNITS / CELL_UNITS, own_cell = CELL_UNITS / units;
    int cell = smaller(layout.width / layout.columns, layout.height / layout.rows / shape);

    /* A whole multiple is worth up to a tenth of the size, but not to someone who has zoomed in. */
    if (cell % own_cell * 10 < cell && request->zoom <= 0)
        cell -= cell % own_cell;
    cell = cell > 0 ? cell : 1;

    const int pixel = round_up(layout.type.millipoints_per_pixel, CELL_UNITS);
    const int line = cell * shape;
    const int spacing = clamp((int)(FIXED_SPACING / pow(ZOOM_STEP, request->zoom)),
                              MIN_FIXED_SPACING, FIXED_SPACING);
    const int em = (line * 100 + 50) / spacing;
    layout.type = (struct type_size){ pixel, em, cell, line };
    if (request->type)
        layout.type.em = type_fit(request->type, layout.type, cell).em;
    layout.unit = cell * pixel / CELL_UNITS;
    return centred(layout);
}

/* Pictures that cannot be scaled would be lost on a fine display, so there a unit is enlarged. */
static int pixels_per_unit(const struct layout_request *request)
{
    const struct layout_art *art = &request->art;
    if (art->standard.width > 0)
        return 1;
    const int across = request->panel.width / clamp(art->largest.width, PLAIN_WIDTH, INT16_MAX);
    const int down = request->panel.height / clamp(art->largest.height, PLAIN_HEIGHT, INT16_MAX);
    return clamp(smaller(across, down), 1, INT16_MAX);
}

static int limited(int length, int most)
{
    return most > 0 ? smaller(length, most) : length;
}

static struct layout for_other_art(struct layout layout, const struct layout_request *request)
{
    const struct layout_art *art = &request->art;
    struct type_size *type = &layout.type;
    const int unit = pixels_per_unit(request);
    const int text_width = layout.columns * type->cell_width;
    type->cell_width = round_up(type->cell_width, unit);
    type->line_height = round_up(type->line_height, unit);
    layout.unit = unit * type->millipoints_per_pixel;

    const int least_width = clamp(art->largest.width, PLAIN_WIDTH, INT16_MAX) * unit;
    const int wanted = art->standard.width > 0
                           ? limited(layout.width, art->most.width)
                           : round_up(clamp(text_width, least_width, INT32_MAX), type->cell_width);
    const int height = limited(layout.height, art->most.height);
    layout.columns = clamp(smaller(wanted, layout.width) / type->cell_width, 1, SCREEN_MAX_COLUMNS);
    layout.rows = clamp(height / type->line_height, 1, SCREEN_MAX_ROWS);
    return centred(layout);
}

struct layout layout_choose(const struct look *look, const struct layout_request *request)
{
    const struct layout layout = for_text(look, request);
    const struct layout_art *art = &request->art;
    if (art->largest.width == 0)
        return layout;
    if (is_coarse(art->standard))
        return for_one_screen(layout, request, art->standard, COARSE_UNITS);
    if (is_spanning(art))
        return for_one_screen(layout, request,
                              (struct layout_size){ art->largest.width, PLAIN_HEIGHT }, 1);
    return for_other_art(layout, request);
}
