#include "frontends/fb/desktop/popup.h"

#include "frontends/common/base/key_codes.h"
#include "frontends/fb/desktop/control_walk.h"
#include "frontends/fb/desktop/window_frame.h"

enum { PADDING = 4, MARK_WIDTH = 9, SEPARATOR_HEIGHT = 4, DROPDOWN_ROWS = 10, UNLIT = -1 };

static void close_from(struct desktop *desktop, int level)
{
    while (desktop->menu_count > level)
        desktop_mark_stale(desktop, desktop->menus[--desktop->menu_count].rect);
}

void popup_close_all(struct desktop *desktop)
{
    close_from(desktop, 0);
    if (desktop->dropdown.owner)
        desktop_mark_stale(desktop, desktop->dropdown.list.rect);
    desktop->dropdown.owner = NULL;
}

static int entry_width(const struct desktop *desktop, const struct desk_menu_entry *entry)
{
    return desk_text_width(&desktop->painter, entry->text, (struct desk_text_style){ 0 }) +
           2 * PADDING;
}

static int entry_height(const struct desktop *desktop, const struct desk_menu_entry *entry)
{
    return entry->separator ? SEPARATOR_HEIGHT : desktop->setup.theme->bevelled ? 9 : 12;
}

static struct desk_rect entry_rect(const struct desktop *desktop, const struct open_menu *open,
                                   bool is_bar, int index)
{
    struct desk_rect rest = is_bar ? open->rect : rect_inset(open->rect, 1, 1), rect = { 0 };
    for (int i = 0; i <= index; i++)
        rect = is_bar ? cut_left(&rest, entry_width(desktop, &open->menu->entries[i]))
                      : cut_top(&rest, entry_height(desktop, &open->menu->entries[i]));
    return rect_overlap(rect, open->rect);
}

static void paint_entry(const struct painter *painter, struct desk_rect rect,
                        const struct desk_menu_entry *entry, bool lit, bool is_bar)
{
    if (entry->separator) {
        painter_rule(painter, rect_inset(cut_top(&rect, SEPARATOR_HEIGHT / 2), 2, 0));
        return;
    }
    const enum desk_pen faint = painter->theme->bevelled ? PEN_PAPER : PEN_GREY;
    const enum desk_pen pen = lit ? PEN_PAPER : entry->disabled ? faint : PEN_INK;
    if (lit)
        painter_rounded(painter, rect, 1.5, painter_pen_rgb(painter, PEN_ACCENT));
    desk_text_paint(painter, rect_inset(rect, PADDING, 0), entry->text,
                    (struct desk_text_style){ .pen = pen });
    if (!is_bar && (entry->submenu || entry->checked))
        painter_mark(painter, cut_right(&rect, MARK_WIDTH), entry->submenu ? MARK_RIGHT : MARK_TICK,
                     pen);
}

static void paint_entries(const struct desktop *desktop, const struct painter *painter,
                          const struct open_menu *open, bool is_bar)
{
    const struct painter inside = painter_within(painter, open->rect);
    for (int i = 0; open->menu && i < open->menu->count; i++) {
        const struct desk_rect rect = entry_rect(desktop, open, is_bar, i);
        if (rect_is_empty(rect))
            break;
        paint_entry(&inside, rect, &open->menu->entries[i], i == open->lit, is_bar);
    }
}

void popup_paint_menu_bar(const struct desktop *desktop, const struct painter *painter,
                          const struct desk_window *window, struct desk_rect bar)
{
    const bool in_use = desktop->menu_count > 0 && window == desktop_active_window(desktop);
    painter_rule(painter, bar);
    paint_entries(desktop, painter,
                  &(struct open_menu){ window->menu, bar, in_use ? desktop->menus[0].lit : UNLIT },
                  true);
}

void popup_paint_all(const struct desktop *desktop, const struct painter *painter)
{
    for (int level = 1; level < desktop->menu_count; level++) {
        const struct open_menu *open = &desktop->menus[level];
        painter_fill(painter, open->rect, painter->theme->bevelled ? PEN_FACE : PEN_PAPER);
        painter_outline(painter, open->rect, 0, painter_line_pixels(painter),
                        painter_pen_rgb(painter, PEN_RULE));
        paint_entries(desktop, painter, open, false);
    }
    if (desktop->dropdown.owner) {
        struct placed_control placed = control_locate(desktop, NULL, &desktop->dropdown.list);
        placed.painter = painter;
        painter_fill(painter, placed.rect, PEN_FACE);
        control_draw(&placed, false);
    }
}

static struct desk_rect keep_in_view(const struct desktop *desktop, struct desk_rect rect)
{
    const struct desk_rect all = desktop_rect(desktop);
    rect.x = clamp(rect.x, 0, all.width - rect.width);
    rect.y = clamp(rect.y, 0, all.height - rect.height);
    return rect;
}

static const struct desk_menu_entry *lit_entry(const struct open_menu *open)
{
    return open->lit == UNLIT ? NULL : &open->menu->entries[open->lit];
}

/* Opens the sub-menu of what is lit in the last menu, if it has one. */
static bool descend(struct desktop *desktop)
{
    const int level = desktop->menu_count - 1;
    const struct open_menu *parent = &desktop->menus[level];
    const struct desk_menu *menu = lit_entry(parent) ? lit_entry(parent)->submenu : NULL;
    if (!menu || level == MAX_MENU_DEPTH)
        return false;
    const struct desk_rect from = entry_rect(desktop, parent, level == 0, parent->lit);
    struct desk_rect rect = { level == 0 ? from.x : rect_right(from),
                              level == 0 ? rect_bottom(from) : from.y - 1, 0, 2 };
    for (int i = 0; i < menu->count; i++) {
        rect.width = larger(rect.width, entry_width(desktop, &menu->entries[i]) + MARK_WIDTH);
        rect.height += entry_height(desktop, &menu->entries[i]);
    }
    rect = keep_in_view(desktop, rect);
    desktop->menus[desktop->menu_count++] = (struct open_menu){ menu, rect, UNLIT };
    desktop_mark_stale(desktop, rect);
    return true;
}

static bool light(struct desktop *desktop, int level, int index)
{
    struct open_menu *open = &desktop->menus[level];
    const bool usable = index != UNLIT && !open->menu->entries[index].disabled &&
                        !open->menu->entries[index].separator;
    close_from(desktop, level + 1);
    open->lit = usable ? index : UNLIT;
    desktop_mark_stale(desktop, open->rect);
    return usable;
}

/* Lights the next usable entry of the last menu, going round at its ends. */
static void step(struct desktop *desktop, int direction)
{
    const int level = desktop->menu_count - 1, count = desktop->menus[level].menu->count;
    const int start =
        desktop->menus[level].lit == UNLIT && direction < 0 ? 0 : desktop->menus[level].lit;
    for (int i = 1; i <= count; i++)
        if (light(desktop, level, (start + count + i * direction) % count))
            return;
}

bool popup_menu_begin(struct desktop *desktop, const struct desk_window *window)
{
    if (!window->has_menu || !window->menu)
        return false;
    desktop->menus[0] =
        (struct open_menu){ window->menu, window_frame_of(desktop, window).menu, UNLIT };
    desktop->menu_count = 1;
    return true;
}

/* Returns the level of the menu that the point is in, or -1. */
static int light_at(struct desktop *desktop, struct desk_point at)
{
    int level = desktop->menu_count - 1;
    while (level >= 0 && !rect_holds(desktop->menus[level].rect, at))
        level--;
    if (level < 0)
        return level;
    const struct open_menu *open = &desktop->menus[level];
    int index = open->menu->count - 1;
    while (index != UNLIT && !rect_holds(entry_rect(desktop, open, level == 0, index), at))
        index--;
    light(desktop, level, index);
    return level;
}

bool popup_menu_point(struct desktop *desktop, struct desk_point at)
{
    if (light_at(desktop, at) < 0)
        return false;
    descend(desktop);
    return true;
}

static struct desk_event choose_lit(struct desktop *desktop)
{
    const struct desk_menu_entry *entry = lit_entry(&desktop->menus[desktop->menu_count - 1]);
    if (!entry || entry->submenu) {
        descend(desktop);
        return (struct desk_event){ .kind = DESK_HANDLED };
    }
    popup_close_all(desktop);
    return (struct desk_event){ DESK_MENU, desktop_active_window(desktop), NULL, entry->value };
}

struct desk_event popup_menu_release(struct desktop *desktop, struct desk_point at)
{
    const int level = light_at(desktop, at);
    if (level > 0 || (level == 0 && lit_entry(&desktop->menus[0])))
        return choose_lit(desktop);
    popup_close_all(desktop);
    return (struct desk_event){ .kind = DESK_HANDLED };
}

static void step_along_bar(struct desktop *desktop, int direction)
{
    close_from(desktop, 1);
    step(desktop, direction);
    if (descend(desktop))
        step(desktop, 1);
}

struct desk_event popup_menu_key(struct desktop *desktop, uint32_t key)
{
    const bool chooses = key == PRESS_ENTER || key == ' ';
    const int level = desktop->menu_count - 1;
    if (key == PRESS_UP || key == PRESS_DOWN)
        step(desktop, key == PRESS_UP ? -1 : 1);
    else if ((chooses || (key == PRESS_RIGHT && level > 0)) && descend(desktop))
        step(desktop, 1);
    else if (chooses)
        return choose_lit(desktop);
    else if (key == PRESS_LEFT && level > 1)
        close_from(desktop, level);
    else if (key == PRESS_LEFT || key == PRESS_RIGHT)
        step_along_bar(desktop, key == PRESS_LEFT ? -1 : 1);
    else if (key == PRESS_ESCAPE)
        popup_close_all(desktop);
    return (struct desk_event){ .kind = DESK_HANDLED };
}

static void open_dropdown(struct desktop *desktop, const struct placed_control *placed)
{
    struct dropdown *dropdown = &desktop->dropdown;
    const struct desk_list *list = placed->control->list;
    const int room = (desktop_rect(desktop).height - 2) / control_list_row_height(list);
    const int rows = clamp(list->row_count, 1, smaller(DROPDOWN_ROWS, room));
    *dropdown = (struct dropdown){ placed->control, *placed->control };
    dropdown->list.type = CONTROL_LIST_CONTENT;
    dropdown->list.rect = keep_in_view(
        desktop, (struct desk_rect){ placed->rect.x, rect_bottom(placed->rect), placed->rect.width,
                                     rows * control_list_row_height(list) + 2 });
    const struct scroller scroller = control_find_scroller(desktop, NULL, &dropdown->list, AXIS_Y);
    scroller_reveal(&scroller, list->last_clicked, 1);
    desktop_mark_stale(desktop, dropdown->list.rect);
}

static struct desk_event report_choice(struct desktop *desktop, enum desk_event_kind kind)
{
    struct desk_window *window = desktop_active_window(desktop);
    const struct placed_control owner = control_locate(desktop, window, desktop->dropdown.owner);
    desktop_mark_stale(desktop, desktop->dropdown.list.rect);
    return control_report(desktop, window, &owner, changed_if(kind == DESK_CHANGED));
}

struct desk_event popup_tap_control(struct desktop *desktop, struct desk_window *window,
                                    const struct placed_control *placed, struct desk_point at)
{
    const enum desk_event_kind kind = control_tap(placed, at);
    if (placed->control == &desktop->dropdown.list) {
        const struct desk_event event = report_choice(desktop, kind);
        popup_close_all(desktop);
        return event;
    }
    if (placed->control->type == CONTROL_DROPDOWN)
        open_dropdown(desktop, placed);

    /* Radio buttons and a list's title change what other controls show. */
    if (placed->control->type == CONTROL_RADIO || placed->control->type == CONTROL_LIST_TITLE)
        desktop_window_changed(desktop, window);
    return control_report(desktop, window, placed, kind);
}

struct desk_event popup_dropdown_key(struct desktop *desktop, uint32_t key)
{
    if (key == PRESS_ENTER || key == PRESS_ESCAPE || key == PRESS_TAB || key == PRESS_SHIFT_TAB ||
        key == ' ') {
        popup_close_all(desktop);
        return (struct desk_event){ .kind = DESK_HANDLED };
    }
    const struct placed_control placed = control_locate(desktop, NULL, &desktop->dropdown.list);
    return report_choice(desktop, control_list.key(&placed, key));
}
