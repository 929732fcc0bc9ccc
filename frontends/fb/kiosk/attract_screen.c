#include "frontends/fb/kiosk/attract_screen.h"

#include <math.h>

#include "frontends/common/base/translation.h"
#include "frontends/fb/kiosk/keeper_look.h"
#include "frontends/fb/kiosk/language_form.h"
#include "frontends/fb/player/dialogs.h"

enum { SPACE = 4, DRIFT = 2, SHORTEST_COVER = 24, TALLEST_COVER = 116, MAX_ACROSS = 6 };
enum { WIDEST_WINDOW = 300 };

/* ---- Words */

/* The words and the logo. Large text gives way before it takes more than `most` of the height. */
struct attract_heading {
    struct text_style title, welcome;
    struct desk_size logo;
    int title_height, welcome_height, height;
};

static struct attract_heading measure_heading(const struct form *form,
                                              const struct shelf_view *view, int width, int most)
{
    static const enum desk_text_size sizes[][2] = { { DESK_HUGE, DESK_LARGE },
                                                    { DESK_HUGE, DESK_NORMAL },
                                                    { DESK_LARGE, DESK_NORMAL },
                                                    { DESK_NORMAL, DESK_SMALL } };
    struct attract_heading heading = { 0 };
    pixman_image_t *logo = view->look->logo.whole;
    if (logo) {
        const int height = (form_is_roomy(form) ? 5 : 3) * FINGER / 2;
        heading.logo = (struct desk_size){ clamp(height * pixman_image_get_width(logo) /
                                                     pixman_image_get_height(logo),
                                                 1, form_is_upright(form) ? width : width / 4),
                                           height };
    }
    const bool is_beside = logo && !form_is_upright(form);
    width -= is_beside ? heading.logo.width + MARGIN : 0;
    for (size_t i = !form_is_roomy(form); i < sizeof sizes / sizeof *sizes; i++) {
        heading.title = (struct text_style){ sizes[i][0], true, PEN_INK, DESK_CENTRE };
        heading.welcome = (struct text_style){ sizes[i][1], false, PEN_MUTED, DESK_CENTRE };
        heading.title_height = form_text_height(form, tr(view->words->title), heading.title, width);
        heading.welcome_height =
            form_text_height(form, tr(view->words->welcome), heading.welcome, width);
        const int words = heading.title_height + heading.welcome_height;
        heading.height = is_beside ? larger(words, heading.logo.height)
                                   : words + (logo ? heading.logo.height + SPACE : 0);
        if (heading.height <= most &&
            heading.title_height <= 2 * form_line_height(form, heading.title.size))
            break;
    }
    return heading;
}

static void add_heading(struct form *form, const struct shelf_view *view,
                        const struct attract_heading *heading, struct desk_rect room)
{
    if (view->look->logo.whole) {
        const struct desk_rect place = form_is_upright(form)
                                           ? take_top(&room, heading->logo.height)
                                           : take_left(&room, heading->logo.width);
        keeper_look_add_picture(&view->look->logo, form,
                                rect_centred(place, heading->logo.width, heading->logo.height));
        (form_is_upright(form) ? take_top : take_left)(&room,
                                                       form_is_upright(form) ? SPACE : MARGIN);
    }
    room = rect_centred(room, room.width, heading->title_height + heading->welcome_height);
    form_text(form, take_top(&room, heading->title_height), tr(view->words->title), heading->title);
    form_text(form, room, tr(view->words->welcome), heading->welcome);
}

/* ---- Buttons */

struct attract_button {
    const char *label;
    enum ui_action_kind kind;
    int detail, width;
};

static int button_width(const struct form *form, const char *label, enum desk_text_size size)
{
    return larger(2 * FINGER, desktop_text_width(form->desktop, label, size, false) + 2 * SPACE);
}

/* Returns how many there are, besides the one that begins. */
static int list_buttons(struct form *form, const struct shelf_view *view,
                        struct attract_button *buttons)
{
    int count = 0;
    buttons[count++] = (struct attract_button){ tr("Text size"), DO_OPEN, DIALOG_SETTINGS, 0 };
    if (language_form_has_choice(view->words))
        buttons[count++] = (struct attract_button){ language_form_label(form), DO_LANGUAGE, 0, 0 };
    if (view->look->credits)
        buttons[count++] = (struct attract_button){ tr("Credits"), DO_CREDITS, 0, 0 };
    for (int i = 0; i < count; i++)
        buttons[i].width = button_width(form, buttons[i].label, DESK_NORMAL);
    return count;
}

/* One row if they fit, and otherwise the lesser buttons have a row of their own. Takes them off the
 * bottom of `room`, and fills the task bar behind them in the symbos style. */
static void add_buttons(struct form *form, const struct shelf_view *view, struct desk_rect *room)
{
    struct attract_button buttons[3];
    const int count = list_buttons(form, view, buttons);
    int lesser = -SPACE;
    for (int i = 0; i < count; i++)
        lesser += buttons[i].width + SPACE;
    const char *label = tr("Touch to begin");
    const enum desk_text_size size =
        button_width(form, label, DESK_LARGE) <= room->width ? DESK_LARGE : DESK_NORMAL;
    const int width = button_width(form, label, size) + FINGER,
              height = larger(FINGER + SPACE, form_line_height(form, size) + SPACE),
              lower = larger(FINGER, form_line_height(form, DESK_NORMAL) + SPACE);
    const bool in_one_row = width + MARGIN + lesser <= room->width;

    struct desk_rect rows = take_bottom(room, height + (in_one_row ? 0 : SPACE + lower));
    if (form->theme->bevelled) {
        struct desk_rect bar = form->window.rect;
        take_top(&bar, rows.y - 3);
        form_add(form, (struct desk_control){ CONTROL_AREA, .rect = bar, .pen = PEN_FACE });
        form_add(form,
                 (struct desk_control){ CONTROL_AREA, .rect = take_top(&bar, 1), .pen = PEN_RULE });
        take_bottom(room, 3);
    }
    struct desk_rect first = take_top(&rows, height);
    struct desk_rect rest = in_one_row ? rect_centred(take_right(&first, lesser), lesser, lower)
                                       : rect_centred(take_bottom(&rows, lower), lesser, lower);
    if (in_one_row && form->theme->bevelled)
        first = take_left(&first, width);
    else if (in_one_row && width + 2 * (lesser + MARGIN) <= room->width)
        take_left(&first, lesser);
    struct desk_control *begin =
        form_button(form, rect_centred(first, width, height), label, DO_SHELF, 0);
    begin->text_size = size;
    form_default(form, begin);

    /* If even a row of their own is too short, each gives up its share. */
    const int gaps = (count - 1) * SPACE, given = rest.width - gaps;
    for (int i = 0; i < count; i++) {
        form_button(form, take_left(&rest, buttons[i].width * given / (lesser - gaps)),
                    buttons[i].label, buttons[i].kind, buttons[i].detail);
        take_left(&rest, SPACE);
    }
}

/* ---- Pictures */

static void add_covers(struct form *form, const struct shelf_view *view, struct desk_rect room,
                       size_t turn)
{
    const size_t stories = shelf_count(view->shelf);
    const int rows = room.height > room.width && stories > 1 ? 2 : 1;
    const int height = smaller(smaller((room.height + MARGIN) / rows - MARGIN, TALLEST_COVER),
                               (room.width - MARGIN) / 2 * 4 / 3),
              width = height * 3 / 4;
    if (height < SHORTEST_COVER || stories == 0)
        return;
    const int fit = clamp((room.width + MARGIN) / (width + MARGIN), 1, MAX_ACROSS);
    const int count = (int)fmin(fit * rows, (double)stories);
    const int columns = smaller(count, fit), filled = count / columns;
    const struct tiling grid = { rect_centred(room, columns * (width + MARGIN) - MARGIN,
                                              filled * (height + MARGIN) - MARGIN),
                                 columns, filled, MARGIN };
    for (int i = 0; i < columns * filled; i++)
        shelf_screen_cover(form, view, (turn + (size_t)i) % shelf_count(view->shelf),
                           rect_tile(grid, i));
}

/* In the symbos style the words are in a window, and the covers lie on the desktop below it. */
static void add_words(struct form *form, const struct shelf_view *view, struct desk_rect *room)
{
    const int most = room->height / 2;
    if (!form->theme->bevelled) {
        const struct attract_heading heading = measure_heading(form, view, room->width, most);
        add_heading(form, view, &heading, take_top(room, heading.height));
        return;
    }
    const struct desk_size trim = keeper_look_window_trim(form);
    const int width = smaller(room->width, WIDEST_WINDOW);
    const struct attract_heading heading =
        measure_heading(form, view, width - trim.width, most - trim.height / 2);
    const struct desk_rect row = take_top(room, heading.height + trim.height);
    add_heading(form, view, &heading,
                keeper_look_window(form, rect_centred(row, width, row.height), tr("Welcome")));
}

void attract_screen_form(struct form *form, const struct shelf_view *view, size_t turn)
{
    struct desk_rect room = form->theme->bevelled ? rect_shrink(keeper_look_desktop(form), 1)
                                                  : keeper_look_page(form, "");
    room = rect_shrink(room, DRIFT);
    room.x += (int)(turn % 5) - DRIFT;
    room.y += (int)(turn % 3) - 1;
    add_buttons(form, view, &room);
    take_top(&room, form->theme->bevelled && form_is_roomy(form) ? MARGIN : 0);
    add_words(form, view, &room);
    room = rect_inset(room, 0, smaller(form_is_roomy(form) ? MARGIN : SPACE, room.height / 2));
    if (view->look->attract_picture.whole)
        keeper_look_add_picture(&view->look->attract_picture, form, room);
    else
        add_covers(form, view, room, turn);
}
