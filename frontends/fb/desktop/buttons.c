/* Buttons of every kind, tabs and sliders. */
#include "frontends/common/base/key_codes.h"
#include "frontends/fb/desktop/control.h"

enum { LABEL_GAP = 2, TAB_PADDING = 4 };

void paint_button(const struct painter *painter, struct desk_rect rect,
                  const struct desk_button *button, struct lettering style, bool pressed)
{
    if (painter->theme->bevelled) {
        paint_fill(painter, rect, button->primary ? PEN_ACCENT : PEN_FACE);
        paint_bevel(painter, rect, pressed ? PEN_INK : PEN_ACCENT, pressed ? PEN_PAPER : PEN_INK);
    } else {
        const uint32_t face = pen_rgb(painter, button->primary ? PEN_ACCENT : PEN_PAPER);
        const uint32_t tint = pen_rgb(painter, button->primary ? PEN_PAPER : PEN_ACCENT);
        paint_rounded(painter, rect, CONTROL_RADIUS, mix_rgb(face, tint, pressed ? 0.25 : 0));
        if (!button->primary)
            paint_outline(painter, rect, CONTROL_RADIUS, line_pixels(painter),
                          pen_rgb(painter, PEN_RULE));
    }
    style.pen = button->primary ? PEN_PAPER : PEN_INK;
    style.align = DESK_CENTRE;
    paint_label(painter, rect_inset(rect, 1, 0), button->text, style);
}

static void draw_button(const struct site *site)
{
    paint_button(site->painter, site->rect, &site->control->button,
                 control_lettering(site, PEN_INK, DESK_CENTRE), site->pressed);
}

static enum desk_event_kind tap_button(const struct site *site, struct desk_point at)
{
    (void)site, (void)at;
    return DESK_CLICKED;
}

/* Draws the label and the empty box, and returns the box. */
static struct desk_rect draw_choice(const struct site *site, bool on, double radius)
{
    const struct painter *painter = site->painter;
    const struct desk_choice *choice = &site->control->choice;
    const struct lettering style = control_lettering(site, choice->pen, DESK_LEFT);
    const int side = clamp(site->rect.height * 2 / 3, 7, line_height(style.size) + 3);
    struct desk_rect label = site->rect, box = cut_left(&label, side);
    box.y += (box.height - side) / 2;
    box.height = side;
    cut_left(&label, larger(LABEL_GAP, side / 3));

    /* Programs lay a choice of the original height over a frame, as its title. */
    if (site->rect.height <= line_height(DESK_NORMAL))
        paint_fill(painter, site->rect, choice->paper);
    paint_text(painter, label, choice->text, style);

    const bool lit = on && !painter->theme->bevelled;
    paint_rounded(painter, box, radius, pen_rgb(painter, lit ? PEN_ACCENT : PEN_PAPER));
    if (painter->theme->bevelled)
        paint_well_edge(painter, box);
    else if (!lit)
        paint_outline(painter, box, radius, line_pixels(painter), pen_rgb(painter, PEN_MUTED));
    return box;
}

static enum desk_pen choice_mark_pen(const struct site *site)
{
    return site->painter->theme->bevelled ? PEN_INK : PEN_PAPER;
}

static void draw_check(const struct site *site)
{
    const uint8_t *status = site->control->choice.status;
    const bool on = status && *status;
    const struct desk_rect box = draw_choice(site, on, 1.5);
    if (on)
        paint_mark(site->painter, box, MARK_TICK, choice_mark_pen(site));
}

static void draw_radio(const struct site *site)
{
    const struct desk_choice *choice = &site->control->choice;
    const bool on = choice->status && *choice->status == choice->own;
    const struct desk_rect box = draw_choice(site, on, site->rect.height);
    if (on)
        paint_rounded(site->painter, rect_inset(box, box.width / 3, box.width / 3), box.width,
                      pen_rgb(site->painter, choice_mark_pen(site)));
}

static enum desk_event_kind tap_choice(const struct site *site, struct desk_point at)
{
    (void)at;
    const struct desk_choice *choice = &site->control->choice;
    if (choice->status)
        *choice->status = site->control->type == CONTROL_RADIO ? choice->own : !*choice->status;
    return DESK_CHANGED;
}

static int tab_width(const struct site *site, int index)
{
    const struct desk_tab *tab = &site->control->tabs.tabs[index];
    return tab->width > 0
               ? tab->width
               : text_width(site->painter, tab->text, control_lettering(site, PEN_INK, DESK_LEFT)) +
                     2 * TAB_PADDING;
}

static void draw_tab(const struct site *site, struct desk_rect rect, int index)
{
    const struct painter *painter = site->painter;
    const struct desk_tabs *tabs = &site->control->tabs;
    const bool selected = index == tabs->selected;
    struct desk_rect label = rect;
    const struct desk_rect foot = cut_bottom(&label, 1);
    enum desk_pen pen = selected ? PEN_ACCENT : PEN_MUTED;
    if (painter->theme->bevelled) {
        pen = tabs->pen;
        cut_top(&rect, !selected);
        cut_top(&label, 2);
        paint_fill(painter, rect, tabs->paper);
        paint_bevel(painter, rect, tabs->upper_left, tabs->lower_right);
        paint_fill(painter, rect_inset(foot, 1, 0), selected ? tabs->paper : tabs->upper_left);
    } else if (selected) {
        paint_fill(painter, foot, PEN_ACCENT);
    }
    paint_label(painter, label, tabs->tabs[index].text, control_lettering(site, pen, DESK_CENTRE));
}

static void draw_tabs(const struct site *site)
{
    struct desk_rect rest = site->rect, above = site->rect;
    if (site->painter->theme->bevelled)
        paint_fill(site->painter, cut_bottom(&above, 1), site->control->tabs.upper_left);
    else
        paint_rule(site->painter, rest);
    for (int i = 0; i < site->control->tabs.count && rest.width > 0; i++)
        draw_tab(site, cut_left(&rest, tab_width(site, i)), i);
}

static enum desk_event_kind select_tab(struct desk_tabs *tabs, int index)
{
    const int old = tabs->selected;
    tabs->selected = clamp(index, 0, tabs->count - 1);
    return changed_if(tabs->selected != old);
}

static enum desk_event_kind tap_tabs(const struct site *site, struct desk_point at)
{
    struct desk_rect rest = site->rect;
    for (int i = 0; i < site->control->tabs.count; i++)
        if (rect_holds(cut_left(&rest, tab_width(site, i)), at))
            return select_tab(&site->control->tabs, i);
    return DESK_HANDLED;
}

static enum desk_event_kind key_tabs(const struct site *site, uint32_t key)
{
    struct desk_tabs *tabs = &site->control->tabs;
    if (key != PRESS_LEFT && key != PRESS_RIGHT)
        return DESK_IGNORED;
    return select_tab(tabs, tabs->selected + (key == PRESS_LEFT ? -1 : 1));
}

static struct scroller slider_scroller(const struct site *site, enum axis axis)
{
    struct desk_slider *slider = &site->control->slider;
    if (slider->horizontal != (axis == AXIS_X))
        return (struct scroller){ 0 };
    const int length = slider->horizontal ? site->rect.width : site->rect.height;
    return (struct scroller){
        .value = &slider->value,
        .maximum = slider->maximum,
        .page = slider->section ? length : 0,
        .increase = larger(1, slider->increase),
        .decrease = larger(1, slider->decrease),
        .axis = axis,
        .bar = site->rect,
    };
}

/* A flat scroll bar has no rail, but one that stands alone needs something to stand on. */
static void draw_slider(const struct site *site)
{
    if (site->control->slider.section) {
        paint_well(site->painter, site->rect);
        paint_well_edge(site->painter, site->rect);
    }
}

static enum desk_event_kind key_slider(const struct site *site, uint32_t key)
{
    const bool horizontal = site->control->slider.horizontal;
    const struct scroller scroller = slider_scroller(site, horizontal ? AXIS_X : AXIS_Y);
    if (key == (horizontal ? PRESS_LEFT : PRESS_UP))
        return changed_if(scroller_step(&scroller, -1));
    if (key == (horizontal ? PRESS_RIGHT : PRESS_DOWN))
        return changed_if(scroller_step(&scroller, 1));
    if (key == PRESS_HOME || key == PRESS_END)
        return changed_if(scroller_set(&scroller, key == PRESS_HOME ? 0 : scroller.maximum));
    return DESK_IGNORED;
}

const struct control_class button_class = { .draw = draw_button, .tap = tap_button };
const struct control_class hidden_button_class = { .tap = tap_button };
const struct control_class check_class = { .draw = draw_check, .tap = tap_choice };
const struct control_class radio_class = { .draw = draw_radio, .tap = tap_choice };
const struct control_class tabs_class = { .draw = draw_tabs, .tap = tap_tabs, .key = key_tabs };
const struct control_class slider_class = { .draw = draw_slider,
                                            .key = key_slider,
                                            .scroller = slider_scroller };
