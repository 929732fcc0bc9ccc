/* Buttons of every kind, tabs and sliders. */
#include "frontends/common/base/key_codes.h"
#include "frontends/fb/desktop/control.h"

enum { LABEL_GAP = 2, TAB_PADDING = 4 };

void control_paint_button(const struct painter *painter, struct desk_rect rect,
                          const struct desk_button *button, struct desk_text_style style,
                          bool pressed)
{
    if (painter->theme->bevelled) {
        painter_fill(painter, rect, button->primary ? PEN_ACCENT : PEN_FACE);
        painter_bevel(painter, rect, pressed ? PEN_INK : PEN_ACCENT, pressed ? PEN_PAPER : PEN_INK);
    } else {
        const uint32_t face = painter_pen_rgb(painter, button->primary ? PEN_ACCENT : PEN_PAPER);
        const uint32_t tint = painter_pen_rgb(painter, button->primary ? PEN_PAPER : PEN_ACCENT);
        painter_rounded(painter, rect, CONTROL_RADIUS,
                        picture_mix_rgb(face, tint, pressed ? 0.25 : 0));
        if (!button->primary)
            painter_outline(painter, rect, CONTROL_RADIUS, painter_line_pixels(painter),
                            painter_pen_rgb(painter, PEN_RULE));
    }
    style.pen = button->primary ? PEN_PAPER : PEN_INK;
    style.align = DESK_CENTRE;
    if (button->wrap)
        desk_text_paint_centred(painter, painter_to_box(painter, rect_inset(rect, 1, 1)),
                                button->text, style);
    else
        desk_text_paint_label(painter, rect_inset(rect, 1, 0), button->text, style);
}

static void draw_button(const struct placed_control *placed)
{
    control_paint_button(placed->painter, placed->rect, &placed->control->button,
                         control_text_style(placed, PEN_INK, DESK_CENTRE), placed->pressed);
}

static enum desk_event_kind tap_button(const struct placed_control *placed, struct desk_point at)
{
    (void)placed, (void)at;
    return DESK_CLICKED;
}

/* Draws the label and the empty box, and returns the box. */
static struct desk_rect draw_choice(const struct placed_control *placed, bool on, double radius)
{
    const struct painter *painter = placed->painter;
    const struct desk_choice *choice = &placed->control->choice;
    const struct desk_text_style style = control_text_style(placed, choice->pen, DESK_LEFT);
    const int side = clamp(placed->rect.height * 2 / 3, 7, desk_text_line(painter, style) + 3);
    struct desk_rect label = placed->rect, box = cut_left(&label, side);
    box.y += (box.height - side) / 2;
    box.height = side;
    cut_left(&label, larger(LABEL_GAP, side / 3));

    /* Programs lay a choice of the original height over a frame, as its title. */
    if (placed->rect.height <= desk_text_line_height(DESK_NORMAL))
        painter_fill(painter, placed->rect, choice->paper);
    desk_text_paint(painter, label, choice->text, style);

    const bool lit = on && !painter->theme->bevelled;
    painter_rounded(painter, box, radius, painter_pen_rgb(painter, lit ? PEN_ACCENT : PEN_PAPER));
    if (painter->theme->bevelled)
        painter_well_edge(painter, box);
    else if (!lit)
        painter_outline(painter, box, radius, painter_line_pixels(painter),
                        painter_pen_rgb(painter, PEN_MUTED));
    return box;
}

static enum desk_pen choice_mark_pen(const struct placed_control *placed)
{
    return placed->painter->theme->bevelled ? PEN_INK : PEN_PAPER;
}

static void draw_check(const struct placed_control *placed)
{
    const uint8_t *status = placed->control->choice.status;
    const bool on = status && *status;
    const struct desk_rect box = draw_choice(placed, on, 1.5);
    if (on)
        painter_mark(placed->painter, box, MARK_TICK, choice_mark_pen(placed));
}

static void draw_radio(const struct placed_control *placed)
{
    const struct desk_choice *choice = &placed->control->choice;
    const bool on = choice->status && *choice->status == choice->own;
    const struct desk_rect box = draw_choice(placed, on, placed->rect.height);
    if (on)
        painter_rounded(placed->painter, rect_inset(box, box.width / 3, box.width / 3), box.width,
                        painter_pen_rgb(placed->painter, choice_mark_pen(placed)));
}

static enum desk_event_kind tap_choice(const struct placed_control *placed, struct desk_point at)
{
    (void)at;
    const struct desk_choice *choice = &placed->control->choice;
    if (choice->status)
        *choice->status = placed->control->type == CONTROL_RADIO ? choice->own : !*choice->status;
    return DESK_CHANGED;
}

static int tab_width(const struct placed_control *placed, int index)
{
    const struct desk_tab *tab = &placed->control->tabs.tabs[index];
    return tab->width > 0 ? tab->width
                          : desk_text_width(placed->painter, tab->text,
                                            control_text_style(placed, PEN_INK, DESK_LEFT)) +
                                2 * TAB_PADDING;
}

static void draw_tab(const struct placed_control *placed, struct desk_rect rect, int index)
{
    const struct painter *painter = placed->painter;
    const struct desk_tabs *tabs = &placed->control->tabs;
    const bool selected = index == tabs->selected;
    struct desk_rect label = rect;
    const struct desk_rect foot = cut_bottom(&label, 1);
    enum desk_pen pen = selected ? PEN_ACCENT : PEN_MUTED;
    if (painter->theme->bevelled) {
        pen = tabs->pen;
        cut_top(&rect, !selected);
        cut_top(&label, 2);
        painter_fill(painter, rect, tabs->paper);
        painter_bevel(painter, rect, tabs->upper_left, tabs->lower_right);
        painter_fill(painter, rect_inset(foot, 1, 0), selected ? tabs->paper : tabs->upper_left);
    } else if (selected) {
        painter_fill(painter, foot, PEN_ACCENT);
    }
    desk_text_paint_label(painter, label, tabs->tabs[index].text,
                          control_text_style(placed, pen, DESK_CENTRE));
}

static void draw_tabs(const struct placed_control *placed)
{
    struct desk_rect rest = placed->rect, above = placed->rect;
    if (placed->painter->theme->bevelled)
        painter_fill(placed->painter, cut_bottom(&above, 1), placed->control->tabs.upper_left);
    else
        painter_rule(placed->painter, rest);
    for (int i = 0; i < placed->control->tabs.count && rest.width > 0; i++)
        draw_tab(placed, cut_left(&rest, tab_width(placed, i)), i);
}

static enum desk_event_kind select_tab(struct desk_tabs *tabs, int index)
{
    const int old = tabs->selected;
    tabs->selected = clamp(index, 0, tabs->count - 1);
    return changed_if(tabs->selected != old);
}

static enum desk_event_kind tap_tabs(const struct placed_control *placed, struct desk_point at)
{
    struct desk_rect rest = placed->rect;
    for (int i = 0; i < placed->control->tabs.count; i++)
        if (rect_holds(cut_left(&rest, tab_width(placed, i)), at))
            return select_tab(&placed->control->tabs, i);
    return DESK_HANDLED;
}

static enum desk_event_kind key_tabs(const struct placed_control *placed, uint32_t key)
{
    struct desk_tabs *tabs = &placed->control->tabs;
    if (key != PRESS_LEFT && key != PRESS_RIGHT)
        return DESK_IGNORED;
    return select_tab(tabs, tabs->selected + (key == PRESS_LEFT ? -1 : 1));
}

static struct scroller slider_scroller(const struct placed_control *placed, enum scroll_axis axis)
{
    struct desk_slider *slider = &placed->control->slider;
    if (slider->horizontal != (axis == AXIS_X))
        return (struct scroller){ 0 };
    const int length = slider->horizontal ? placed->rect.width : placed->rect.height;
    return (struct scroller){
        .value = &slider->value,
        .maximum = slider->maximum,
        .page = slider->section ? length : 0,
        .increase = larger(1, slider->increase),
        .decrease = larger(1, slider->decrease),
        .axis = axis,
        .bar = placed->rect,
    };
}

/* A flat scroll bar has no rail, but one that stands alone needs something to stand on. */
static void draw_slider(const struct placed_control *placed)
{
    if (placed->control->slider.section) {
        painter_well(placed->painter, placed->rect);
        painter_well_edge(placed->painter, placed->rect);
    }
}

static enum desk_event_kind key_slider(const struct placed_control *placed, uint32_t key)
{
    const bool horizontal = placed->control->slider.horizontal;
    const struct scroller scroller = slider_scroller(placed, horizontal ? AXIS_X : AXIS_Y);
    if (key == (horizontal ? PRESS_LEFT : PRESS_UP))
        return changed_if(scroller_step(&scroller, -1));
    if (key == (horizontal ? PRESS_RIGHT : PRESS_DOWN))
        return changed_if(scroller_step(&scroller, 1));
    if (key == PRESS_HOME || key == PRESS_END)
        return changed_if(scroller_set(&scroller, key == PRESS_HOME ? 0 : scroller.maximum));
    return DESK_IGNORED;
}

const struct control_class control_button = { .draw = draw_button, .tap = tap_button };
const struct control_class control_hidden_button = { .tap = tap_button };
const struct control_class control_check = { .draw = draw_check, .tap = tap_choice };
const struct control_class control_radio = { .draw = draw_radio, .tap = tap_choice };
const struct control_class control_tabs = { .draw = draw_tabs, .tap = tap_tabs, .key = key_tabs };
const struct control_class control_slider = { .draw = draw_slider,
                                              .key = key_slider,
                                              .scroller = slider_scroller };
