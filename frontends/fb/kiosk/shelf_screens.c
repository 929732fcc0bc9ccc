#include "frontends/fb/kiosk/shelf_screens.h"

#include <math.h>
#include <string.h>

#include "frontends/common/base/translation.h"
#include "frontends/fb/kiosk/language_form.h"
#include "frontends/fb/player/dialogs.h"

enum { SPACE = 4, NARROWEST_BUTTON = 32, TILE_GAP = 6, EDGE = 2 };
enum { SHORTEST_COVER = 46, TALLEST_COVER = 132, NARROWEST_TILE = 56 };
enum { MAX_ACROSS = 6, MAX_DOWN = 4, MAX_TILES = 20 }; /* A form has only so many controls. */
enum { WIDEST_CAPTION = 90, LONGEST_MEASURE = 210, ANY_LINES = 100 };

static int button_height(const struct form *form)
{
    return larger(FINGER, form_line_height(form, DESK_NORMAL) + SPACE);
}

static int button_width(const struct form *form, const char *label)
{
    return larger(NARROWEST_BUTTON,
                  desktop_text_width(form->desktop, label, DESK_NORMAL, false) + 2 * SPACE);
}

static bool words_fit(const struct form *form, const char *text, struct text_style style, int width)
{
    for (size_t length; *text; text += length + (text[length] != '\0')) {
        char word[128] = "";
        length = strcspn(text, " -");
        memcpy(word, text, length < sizeof word ? length : 0);
        if (desktop_text_width(form->desktop, word, style.size, style.bold) > width)
            return false;
    }
    return true;
}

/* The largest size, from that of `style` down, at which all of a title fits in unbroken words. */
static struct text_style fit_title(const struct form *form, const char *title,
                                   struct text_style style, int width, int height)
{
    while (style.size != DESK_SMALL && (form_text_height(form, title, style, width) > height ||
                                        !words_fit(form, title, style, width)))
        style.size = style.size == DESK_HUGE    ? DESK_LARGE
                     : style.size == DESK_LARGE ? DESK_NORMAL
                                                : DESK_SMALL;
    style.bold &= style.size != DESK_SMALL || words_fit(form, title, style, width);
    return style;
}

/* ---- Covers */

static struct desk_rect cover_in(const struct shelf_view *view, size_t story, struct desk_rect rect)
{
    const double aspect = shelf_cover_shape(view->shelf, story).aspect;
    return rect_centred(rect, (int)lround(rect.height * aspect), (int)lround(rect.width / aspect));
}

static void add_cover(struct form *form, const struct shelf_view *view, size_t story,
                      struct desk_rect rect)
{
    if (rect.width > 0 && rect.height > 0)
        form_picture(form, rect,
                     shelf_cover(view->shelf, story, (int)lround(rect.width * view->scale),
                                 (int)lround(rect.height * view->scale)));
}

void shelf_screen_cover(struct form *form, const struct shelf_view *view, size_t story,
                        struct desk_rect rect)
{
    add_cover(form, view, story, cover_in(view, story, rect));
}

/* ---- The shelf */

static int caption_height(const struct form *form)
{
    return 3 * form_line_height(form, DESK_NORMAL) + SPACE;
}

/* Where room is short, the cover has one of the caption's lines. */
static int cover_height(const struct form *form, struct desk_rect cell)
{
    const int spare = cell.height - caption_height(form);
    const int height =
        larger(spare, smaller(SHORTEST_COVER, spare + form_line_height(form, DESK_NORMAL)));
    return smaller(smaller(height, TALLEST_COVER), cell.width * 4 / 3);
}

/* The largest covers that show every story, or else as many as stay legible. */
static struct tiling choose_tiles(const struct form *form, struct desk_rect room, size_t count)
{
    const int narrowest = NARROWEST_TILE * form_line_height(form, DESK_NORMAL) / LINE;
    const int rows = (room.height + TILE_GAP) / (SHORTEST_COVER + caption_height(form) + TILE_GAP);
    const int columns = clamp((room.width + TILE_GAP) / (narrowest + TILE_GAP), 1, MAX_ACROSS);
    const struct tiling full = { room, columns,
                                 clamp(rows, 1, smaller(MAX_DOWN, MAX_TILES / columns)), TILE_GAP };
    if (count > (size_t)full.columns * (size_t)full.rows)
        return full;
    struct tiling best = full;
    for (struct tiling grid = full; grid.rows > 0; grid.rows--) {
        grid.columns = larger(1, ((int)count + grid.rows - 1) / grid.rows);
        if (grid.columns <= full.columns &&
            cover_height(form, rect_tile(grid, 0)) >= cover_height(form, rect_tile(best, 0)))
            best = grid;
    }
    return best;
}

/* Covers stand on one line. A section is a pile of them, and a story to start with has a border. */
static void add_tile_cover(struct form *form, const struct shelf_view *view, struct shelf_item item,
                           bool is_marked, struct desk_rect room)
{
    const bool has_backing = is_marked || item.section > 0;
    room = rect_shrink(room, has_backing ? EDGE : 0);
    struct desk_rect cover = cover_in(view, item.story, room);
    cover.y = rect_bottom(room) - cover.height;
    struct desk_rect backing = rect_shrink(cover, -EDGE);
    if (item.section > 0) {
        cover.x -= EDGE;
        cover.y += EDGE;
        backing =
            (struct desk_rect){ cover.x + 2 * EDGE, cover.y - 2 * EDGE, cover.width, cover.height };
    }
    if (has_backing && !rect_is_empty(cover))
        form_add(form, (struct desk_control){ CONTROL_AREA, .rect = backing, .pen = PEN_ACCENT });
    add_cover(form, view, item.story, cover);
}

/* A long title is set smaller, then takes the author's line, and then some of the cover's room. */
static void add_tile(struct form *form, const struct shelf_view *view, struct shelf_item item,
                     int place, struct desk_rect cell)
{
    const struct shelf_story *story = shelf_story(view->shelf, item.story);
    if (!story)
        return;
    const bool is_marked = story->start_here && item.section == 0;
    const char *title =
        item.section > 0 ? shelf_section_name(view->shelf, item.section) : story->title;
    const char *note =
        item.section > 0
            ? form_format(form, tr("Stories: %d"), (int)shelf_item_count(view->shelf, item.section))
        : is_marked ? tr("Start here")
                    : story->author;
    const struct text_style note_style = { DESK_SMALL, is_marked, is_marked ? PEN_INK : PEN_MUTED,
                                           DESK_CENTRE };
    const int height = cover_height(form, cell);
    const int caption = smaller(caption_height(form), cell.height - height) - EDGE;
    const struct desk_rect whole = rect_centred(
        cell,
        larger(height + 2 * MARGIN, WIDEST_CAPTION * form_line_height(form, DESK_NORMAL) / LINE),
        height + EDGE + caption);
    const int note_height =
        is_marked || item.section > 0 ? form_text_height(form, note, note_style, whole.width) : 0;
    const struct text_style style =
        fit_title(form, title, (struct text_style){ DESK_NORMAL, true, PEN_INK, DESK_CENTRE },
                  whole.width, caption - note_height);
    const int needed = form_text_height(form, title, style, whole.width) + note_height;

    struct desk_rect room = whole;
    add_tile_cover(form, view, item, is_marked,
                   take_top(&room, larger(0, height - larger(0, needed - caption))));
    take_top(&room, EDGE);
    form_flow(form, &room, title, style, ANY_LINES);
    if (room.height >= form_line_height(form, DESK_SMALL))
        form_flow(form, &room, note, note_style, room.height / form_line_height(form, DESK_SMALL));
    const struct desk_control *button = form_add(
        form, (struct desk_control){ CONTROL_HIDDEN_BUTTON, ui_action_value(DO_STORY, place),
                                     .rect = rect_shrink(whole, -EDGE) });
    if (place == 0)
        form_focus(form, button);
}

struct shelf_button {
    const char *label;
    enum ui_action_kind action;
    int detail;
};

static int row_width(const struct form *form, const struct shelf_button *buttons, int count)
{
    int width = -SPACE;
    for (int i = 0; i < count; i++)
        width += button_width(form, buttons[i].label) + SPACE;
    return width;
}

/* They share the row in proportion to their labels. Returns the first. */
static struct desk_control *add_row(struct form *form, struct desk_rect row,
                                    const struct shelf_button *buttons, int count)
{
    struct desk_control *first = NULL;
    for (int i = 0; i < count; i++) {
        const int gaps = (count - 1 - i) * SPACE;
        const int share = button_width(form, buttons[i].label) * (row.width - gaps) /
                          (row_width(form, buttons + i, count - i) - gaps);
        struct desk_control *button =
            form_button(form, take_left(&row, larger(FINGER, share)), buttons[i].label,
                        buttons[i].action, buttons[i].detail);
        take_left(&row, SPACE);
        first = first ? first : button;
    }
    return first;
}

static const char *heading_of(const struct shelf_view *view, size_t section)
{
    return section > 0 ? shelf_section_name(view->shelf, section) : tr(view->words->title);
}

/* The buttons are beside the title if they leave it room, and otherwise at the foot of the page. A
 * window's title bar then saves the title its row. */
static void add_heading(struct form *form, const struct shelf_view *view, size_t section,
                        struct desk_rect *room)
{
    const struct shelf_button buttons[] = {
        { tr("How to play"), DO_OPEN, DIALOG_HELP },
        { tr("Text size"), DO_OPEN, DIALOG_SETTINGS },
        { language_form_label(form), DO_LANGUAGE, 0 },
    }, back = { tr("All stories"), DO_SHELF_CHOICE, 0 };
    const struct shelf_button *shown = section > 0 ? &back : buttons;
    const int count = section > 0 ? 1 : 2 + language_form_has_choice(view->words);
    const char *title = heading_of(view, section);
    const bool upright = room->height > room->width;
    struct text_style style = { form_is_roomy(form) ? DESK_HUGE : DESK_LARGE, true, PEN_INK,
                                upright ? DESK_CENTRE : DESK_LEFT };
    const int height = button_height(form), width = row_width(form, shown, count);
    const int top_edge = room->y;
    struct desk_rect top = take_top(room, larger(form_line_height(form, style.size), height));
    take_top(room, SPACE);
    keeper_look_add_logo(view->look, form, &top);

    const struct text_style least = { DESK_NORMAL, true, PEN_INK, DESK_LEFT };
    const int beside = top.width - width - SPACE;
    struct desk_rect row;
    if (!upright && beside > 0 && form_text_height(form, title, least, beside) <= top.height &&
        words_fit(form, title, least, beside)) {
        row = take_right(&top, width);
        take_right(&top, SPACE);
    } else {
        row = take_bottom(room, height);
        take_bottom(room, SPACE);
    }
    if (form->theme->bevelled && !upright && row.y > top.y && top.width == room->width) {
        cut_top(room, top_edge - room->y);
    } else {
        style = fit_title(form, title, style, top.width, top.height);
        form_text(form,
                  rect_centred(top, top.width, form_text_height(form, title, style, top.width)),
                  title, style);
    }
    const struct desk_control *first =
        add_row(form, rect_centred(row, row.width, height), shown, count);
    if (section > 0)
        form_escape(form, first);
}

static void add_footer(struct form *form, const struct shelf_view *view, struct desk_rect row,
                       struct shelf_page page)
{
    const struct text_style quiet = { DESK_SMALL, false, PEN_MUTED, DESK_CENTRE };
    const size_t pages =
        (shelf_item_count(view->shelf, page.section) + page.capacity - 1) / page.capacity;
    const char *note = tr("Touch a cover to open it");
    if (shelf_is_bare(view->shelf)) {
        note = form_format(form, tr("To add stories, copy them to %s"), view->folder);
    } else if (pages > 1) {
        const int number = (int)(page.first / page.capacity + 1);
        const int width =
            smaller(row.width * 3 / 8, larger(button_width(form, tr("Previous")),
                                              button_width(form, tr("More stories"))));
        form_button(form, take_left(&row, width), tr("Previous"), DO_TURN, 0);
        form_button(form, take_right(&row, width), tr("More stories"), DO_TURN, 1);
        note = form_format(form, tr("Page %d of %d"), number, (int)pages);
        if (form_text_height(form, note, quiet, row.width) > row.height)
            note = form_format(form, "%d/%d", number, (int)pages);
    }
    form_text(form, rect_centred(row, row.width, form_text_height(form, note, quiet, row.width)),
              note, quiet);
}

struct shelf_page shelf_screen_list(struct form *form, const struct shelf_view *view,
                                    size_t section, size_t place)
{
    struct shelf *shelf = view->shelf;
    if (section > 0 && shelf_item_count(shelf, section) == 0)
        section = place = 0;
    struct desk_rect room = keeper_look_page(form, heading_of(view, section));
    add_heading(form, view, section, &room);
    const struct desk_rect footer = take_bottom(&room, button_height(form));
    take_bottom(&room, EDGE);

    /* Reading the page's files may show that some are not stories, and so change the page. */
    struct tiling grid;
    struct shelf_page page = { .section = section };
    size_t count, stories;
    do {
        stories = shelf_count(shelf);
        count = shelf_item_count(shelf, section);
        grid = choose_tiles(form, room, count);
        page.capacity = (size_t)larger(1, grid.columns * grid.rows);
        page.first = (place < count ? place : count - (count > 0)) / page.capacity * page.capacity;
        for (size_t i = page.first; i < page.first + page.capacity && i < count; i++)
            shelf_story(shelf, shelf_item(shelf, section, i).story);
    } while (stories != shelf_count(shelf));

    for (int i = 0; (size_t)i < page.capacity && page.first + (size_t)i < count; i++)
        add_tile(form, view, shelf_item(shelf, section, page.first + (size_t)i), i,
                 rect_tile(grid, i));
    add_footer(form, view, footer, page);
    return page;
}

/* ---- One story */

static const char *facts_of(struct form *form, const struct shelf_story *story)
{
    const char *facts[3] = { "", "", "" };
    int count = 0;
    if (*story->language)
        facts[count++] = language_form_name(form, story->language);
    if (*story->age)
        facts[count++] = form_format(
            form, story->age[strspn(story->age, "0123456789")] ? tr("Ages %s") : tr("Ages %s+"),
            story->age);
    if (story->minutes > 0)
        facts[count++] = form_format(form, tr("About %d min"), story->minutes);
    return form_format(form, "%s%s%s%s%s", facts[0], count > 1 ? " · " : "", facts[1],
                       count > 2 ? " · " : "", facts[2]);
}

/* Each line is left out if it would leave the blurb no room to be scrolled in. */
static void add_line(struct form *form, struct desk_rect *room, const char *text,
                     struct text_style style)
{
    if (form_text_height(form, text, style, room->width) + SPACE + FINGER <= room->height)
        form_flow(form, room, text, style, ANY_LINES);
}

static void add_details(struct form *form, const struct shelf_story *story, bool has_bookmark,
                        struct desk_rect room)
{
    const struct text_style title = { form_is_roomy(form) ? DESK_HUGE : DESK_LARGE, true, PEN_INK,
                                      DESK_LEFT };
    form_flow(form, &room, story->title,
              fit_title(form, story->title, title, room.width, room.height / 3), ANY_LINES);
    if (has_bookmark)
        add_line(form, &room, tr("You will go on from where you left off."),
                 (struct text_style){ .bold = true, .pen = PEN_INK });
    if (*story->author)
        add_line(form, &room, form_format(form, tr("by %s"), story->author),
                 (struct text_style){ .bold = true, .pen = PEN_MUTED });
    add_line(form, &room, facts_of(form, story),
             (struct text_style){ .size = DESK_SMALL, .pen = PEN_MUTED });
    add_line(form, &room, story->headline, (struct text_style){ .pen = PEN_MUTED });
    take_top(&room, SPACE);
    form_prose(form, room,
               *story->blurb
                   ? story->blurb
                   : tr("You are the main character. Read what happens, and choose what you do."),
               PEN_FACE);
}

void shelf_screen_story(struct form *form, const struct shelf_view *view, size_t story,
                        bool has_bookmark)
{
    const struct shelf_button buttons[] = { { tr("All stories"), DO_SHELF, 0 },
                                            { tr("Start again"), DO_PLAY, PLAY_STARTS_AGAIN } };
    const int count = 1 + has_bookmark, height = button_height(form) + SPACE;
    const int line = form_line_height(form, DESK_NORMAL);
    const int least = row_width(form, buttons, count) + SPACE + button_width(form, tr("Play"));
    struct desk_rect room = keeper_look_page(form, tr("About this story")), row;
    if (room.height > room.width) {
        row = take_bottom(&room, height);
        shelf_screen_cover(form, view, story, take_top(&room, room.height * 2 / 5 * LINE / line));
        take_top(&room, MARGIN);
    } else {
        const int width = smaller(room.height * 3 / 4, room.width * 3 / 8 * LINE / line);
        room = rect_centred(room, width + 2 * MARGIN + LONGEST_MEASURE * line / LINE,
                            form_is_roomy(form) ? width * 4 / 3 : room.height);
        const bool spans_page = least > room.width - width - 2 * MARGIN;
        row = take_bottom(&room, spans_page ? height : 0);
        struct desk_rect beside = take_left(&room, width);
        take_bottom(&beside, spans_page ? SPACE : 0);
        shelf_screen_cover(form, view, story, beside);
        take_left(&room, form_is_roomy(form) ? 2 * MARGIN : MARGIN + 2);
        row = spans_page ? row : take_bottom(&room, height);
    }
    take_bottom(&room, SPACE);
    add_details(form, shelf_story(view->shelf, story), has_bookmark, room);
    const struct desk_rect play = take_right(&row, (row.width - count * SPACE) / (count + 1));
    take_right(&row, SPACE);
    form_escape(form, add_row(form, row, buttons, count));
    form_default(form, form_button(form, play, tr("Play"), DO_PLAY, PLAY_GOES_ON));
}
