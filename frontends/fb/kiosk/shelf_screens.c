#include "frontends/fb/kiosk/shelf_screens.h"

#include <math.h>

#include "frontends/fb/player/dialogs.h"

enum { SPACE = 4, BUTTON = 48, TILE_GAP = 6, CAPTION = 3 * LINE + SPACE };
enum { SHORTEST_COVER = 52, TALLEST_COVER = 132, NARROWEST_TILE = 56 };
enum { MAX_ACROSS = 6, MAX_DOWN = 4 };
enum { WIDEST_CAPTION = 90, LONGEST_MEASURE = 210 };

static bool is_roomy(const struct form *form)
{
    return smaller(form_screen(form).width, form_screen(form).height) >= ROOMY;
}

static struct desk_rect begin_page(struct form *form)
{
    const struct desk_rect room = form_panel(form, form_screen(form));
    return rect_shrink(room, is_roomy(form) ? 2 * MARGIN : MARGIN);
}

/* The largest of 3 by 4 that fits. */
static struct desk_rect cover_in(struct desk_rect rect)
{
    const int quarter = smaller(rect.width / 3, rect.height / 4);
    return rect_centred(rect, 3 * quarter, 4 * quarter);
}

static void add_cover(struct form *form, const struct shelf_view *view, size_t story,
                      struct desk_rect rect)
{
    if (rect.width > 0 && rect.height > 0)
        form_picture(form, rect,
                     shelf_cover(view->shelf, story, (int)lround(rect.width * view->scale),
                                 (int)lround(rect.height * view->scale)));
}

/* ---- The shelf */

static int cover_height(struct desk_rect cell)
{
    return smaller(smaller(cell.height - CAPTION, TALLEST_COVER), cell.width * 4 / 3);
}

/* The largest covers that show every story, or else as many as stay legible. */
static struct tiling choose_tiles(struct desk_rect room, size_t count)
{
    const int rows = (room.height + TILE_GAP) / (SHORTEST_COVER + CAPTION + TILE_GAP);
    const int columns = (room.width + TILE_GAP) / (NARROWEST_TILE + TILE_GAP);
    const struct tiling full = { room, clamp(columns, 1, MAX_ACROSS), clamp(rows, 1, MAX_DOWN),
                                 TILE_GAP };
    if (count > (size_t)full.columns * (size_t)full.rows)
        return full;
    struct tiling best = full;
    for (struct tiling grid = full; grid.rows > 0; grid.rows--) {
        grid.columns = ((int)count + grid.rows - 1) / grid.rows;
        if (grid.columns <= full.columns &&
            cover_height(rect_tile(grid, 0)) >= cover_height(rect_tile(best, 0)))
            best = grid;
    }
    return best;
}

static void add_tile(struct form *form, const struct shelf_view *view, size_t index, int place,
                     struct desk_rect cell)
{
    const struct shelf_story *story = shelf_story(view->shelf, index);
    const int height = cover_height(cell);
    const struct desk_rect whole =
        rect_centred(cell, larger(height * 3 / 4 + 2 * MARGIN, WIDEST_CAPTION), height + CAPTION);
    struct desk_rect room = whole;
    add_cover(form, view, index, cover_in(take_top(&room, height)));
    take_top(&room, 2);
    form_flow(form, &room, story->title,
              (struct text_style){ DESK_NORMAL, true, PEN_INK, DESK_CENTRE }, 2);
    form_flow(form, &room, story->author,
              (struct text_style){ DESK_SMALL, false, PEN_MUTED, DESK_CENTRE }, 1);
    const struct desk_control *button = form_add(
        form, (struct desk_control){ CONTROL_HIDDEN_BUTTON, ui_action_value(DO_STORY, place),
                                     .rect = rect_shrink(whole, -2) });
    if (place == 0)
        form_focus(form, button);
}

static void add_heading(struct form *form, const struct shelf_view *view, struct desk_rect *room)
{
    const bool upright = room->height > room->width;
    const struct text_style style = { is_roomy(form) ? DESK_HUGE : DESK_LARGE, true, PEN_INK,
                                      upright ? DESK_CENTRE : DESK_LEFT };
    const int line = is_roomy(form) ? HUGE_LINE : LARGE_LINE;
    struct desk_rect title = take_top(room, upright ? line : larger(line, FINGER));
    struct desk_rect buttons = take_right(&title, upright ? 0 : 2 * BUTTON + SPACE);
    take_top(room, SPACE);
    if (upright) {
        buttons = take_bottom(room, FINGER);
        take_bottom(room, SPACE);
    }
    form_text(form, rect_centred(title, title.width, line), view->words->title, style);
    const struct tiling pair = { rect_centred(buttons, buttons.width, FINGER), 2, 1, SPACE };
    form_button(form, rect_tile(pair, 0), "How to play", DO_OPEN, DIALOG_HELP);
    form_button(form, rect_tile(pair, 1), "Text size", DO_OPEN, DIALOG_SETTINGS);
}

static void add_footer(struct form *form, const struct shelf_view *view, struct desk_rect row,
                       struct shelf_page page)
{
    const struct text_style quiet = { DESK_SMALL, false, PEN_MUTED, DESK_CENTRE };
    const size_t pages = (shelf_count(view->shelf) + page.capacity - 1) / page.capacity;
    const char *note = "Touch a cover to open it";
    if (shelf_is_bare(view->shelf)) {
        note = form_format(form, "To add stories, copy them to %s", view->folder);
    } else if (pages > 1) {
        note = form_format(form, "Page %zu of %zu", page.first / page.capacity + 1, pages);
        form_button(form, take_left(&row, BUTTON), "Previous", DO_TURN, 0);
        form_button(form, take_right(&row, BUTTON), "More stories", DO_TURN, 1);
    }
    form_text(form, rect_centred(row, row.width, form_text_height(form, note, quiet, row.width)),
              note, quiet);
}

struct shelf_page shelf_screen_list(struct form *form, const struct shelf_view *view, size_t story)
{
    struct desk_rect room = begin_page(form);
    add_heading(form, view, &room);
    const struct desk_rect footer = take_bottom(&room, FINGER);
    take_bottom(&room, 2);

    /* Reading the page's files may show that some are not stories, and so change the page. */
    struct tiling grid;
    struct shelf_page page;
    size_t count;
    do {
        count = shelf_count(view->shelf);
        grid = choose_tiles(room, count);
        page.capacity = (size_t)larger(1, grid.columns * grid.rows);
        page.first = (story < count ? story : count - 1) / page.capacity * page.capacity;
        for (size_t i = 0; i < page.capacity; i++)
            shelf_story(view->shelf, page.first + i);
    } while (count != shelf_count(view->shelf));

    for (int i = 0; (size_t)i < page.capacity && page.first + (size_t)i < count; i++)
        add_tile(form, view, page.first + (size_t)i, i, rect_tile(grid, i));
    add_footer(form, view, footer, page);
    return page;
}

/* ---- One story */

static void add_details(struct form *form, const struct shelf_story *story, struct desk_rect room)
{
    const struct text_style title = { is_roomy(form) ? DESK_HUGE : DESK_LARGE, true, PEN_INK,
                                      DESK_LEFT };
    form_flow(form, &room, story->title, title, 2);
    form_flow(form, &room, story->headline, (struct text_style){ .pen = PEN_MUTED }, 2);
    if (*story->author)
        form_flow(form, &room, form_format(form, "by %s", story->author),
                  (struct text_style){ .bold = true, .pen = PEN_MUTED }, 2);
    take_top(&room, SPACE);
    form_prose(form, room,
               *story->blurb
                   ? story->blurb
                   : "You are the main character. Read what happens, and say what you do.",
               PEN_FACE);
}

void shelf_screen_story(struct form *form, const struct shelf_view *view, size_t story)
{
    struct desk_rect room = begin_page(form);
    if (room.height > room.width) {
        add_cover(form, view, story, cover_in(take_top(&room, room.height * 2 / 5)));
        take_top(&room, MARGIN);
    } else {
        const int width = smaller(room.height * 3 / 4, room.width * 3 / 8);
        room = rect_centred(room, width + 2 * MARGIN + LONGEST_MEASURE,
                            is_roomy(form) ? width * 4 / 3 : room.height);
        add_cover(form, view, story, cover_in(take_left(&room, width)));
        take_left(&room, is_roomy(form) ? 2 * MARGIN : MARGIN + 2);
    }
    const struct tiling pair = { take_bottom(&room, FINGER + SPACE), 2, 1, SPACE };
    take_bottom(&room, SPACE);
    add_details(form, shelf_story(view->shelf, story), room);
    form_escape(form, form_button(form, rect_tile(pair, 0), "All stories", DO_SHELF, 0));
    form_default(form, form_button(form, rect_tile(pair, 1), "Play", DO_PLAY, 0));
}

/* ---- The attract screen */

static void add_attract_covers(struct form *form, const struct shelf_view *view,
                               struct desk_rect room, size_t turn)
{
    const int rows = room.height > room.width ? 2 : 1;
    const int height = smaller((room.height + MARGIN) / rows - MARGIN, TALLEST_COVER);
    const int width = smaller(height * 3 / 4, (room.width - MARGIN) / 2) + MARGIN;
    const int fit = larger(1, smaller((room.width + MARGIN) / larger(1, width), MAX_ACROSS));
    const int count = (int)fmin(fit * rows, (double)shelf_count(view->shelf));
    const int columns = smaller(count, fit), filled = count / columns;
    const struct tiling grid = { rect_centred(room, columns * width - MARGIN,
                                              filled * ((width - MARGIN) * 4 / 3 + MARGIN) -
                                                  MARGIN),
                                 columns, filled, MARGIN };
    for (int i = 0; i < columns * filled; i++)
        add_cover(form, view, (turn + (size_t)i) % shelf_count(view->shelf),
                  cover_in(rect_tile(grid, i)));
}

void shelf_screen_attract(struct form *form, const struct shelf_view *view, size_t turn)
{
    struct desk_rect room = rect_shrink(begin_page(form), 2);
    room.x += (int)(turn % 5) - 2;
    room.y += (int)(turn % 3) - 1;
    form_flow(form, &room, view->words->title,
              (struct text_style){ DESK_HUGE, true, PEN_INK, DESK_CENTRE }, 2);
    form_flow(form, &room, view->words->welcome,
              (struct text_style){ is_roomy(form) ? DESK_LARGE : DESK_NORMAL, false, PEN_MUTED,
                                   DESK_CENTRE },
              2);
    const struct desk_rect row = take_bottom(&room, FINGER + SPACE);
    add_attract_covers(form, view, rect_shrink(room, MARGIN), turn);
    struct desk_control *begin = form_button(
        form, rect_centred(row, 2 * BUTTON + FINGER, row.height), "Touch to begin", DO_SHELF, 0);
    begin->text_size = DESK_LARGE;
    form_default(form, begin);
}
