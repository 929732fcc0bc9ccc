#include "frontends/fb/player/form.h"

#include <stdarg.h>
#include <stdio.h>
#include <string.h>

#include "frontends/fb/desktop/desk_text.h"
#include "frontends/fb/render/picture.h"

enum { HEADING_GAP = 3, SCROLL_BAR = 12, BUTTON_PADDING = 2, BUTTON_MARGIN = 5 };

void form_clear(struct form *form)
{
    for (int i = 0; i < form->group.count; i++)
        if (form->controls[i].type == CONTROL_EXTENDED_GRAPHIC)
            picture_free(form->controls[i].graphic.picture);
    form->name = NULL;
    form->text_used = 0;
    form->group = (struct desk_group){ .controls = form->controls };
    form->window = (struct desk_window){ .content = &form->group,
                                         .fit_width = true,
                                         .fit_height = true,
                                         .fixed = true,
                                         .unlisted = true };
}

struct desk_rect form_screen(const struct form *form)
{
    const struct desk_size size = desktop_size(form->desktop);
    return (struct desk_rect){ 0, 0, size.width, size.height };
}

bool form_is_roomy(const struct form *form)
{
    return smaller(form_screen(form).width, form_screen(form).height) >= ROOMY;
}

bool form_is_upright(const struct form *form)
{
    return form_screen(form).height > form_screen(form).width;
}

void form_area(struct form *form, struct desk_rect rect, enum desk_pen pen)
{
    form_add(form, (struct desk_control){ CONTROL_AREA, .rect = rect, .pen = pen });
}

/* The desktop is rarely a whole number of units, so a panel at its edge runs over by one. */
struct desk_rect form_panel(struct form *form, struct desk_rect where)
{
    const struct desk_rect screen = form_screen(form), room = { 0, 0, where.width, where.height };
    where.width += where.x + where.width == screen.width;
    where.height += where.y + where.height == screen.height;
    form->window.status = WINDOW_NORMAL;
    form->window.rect = where;
    form_area(form, (struct desk_rect){ 0, 0, where.width, where.height }, PEN_FACE);
    return room;
}

int form_dialog_width(const struct form *form, int width)
{
    return larger(1, smaller(width, form_screen(form).width - 2 * MARGIN - 4));
}

/* SymbOS has a title bar. The other themes look calmer with a heading, which is also the place for
 * a title that is too long for the bar. */
struct desk_rect form_dialog(struct form *form, const char *title, int width, int height)
{
    const bool has_bar = form->theme->bevelled;
    const int title_width =
        desktop_text_width(form->desktop, title, has_bar ? DESK_NORMAL : DESK_LARGE, !has_bar);
    width = form_dialog_width(form, larger(width, title_width));
    const bool has_heading = !has_bar || title_width > width;
    const int heading = form_line_height(form, DESK_LARGE) + HEADING_GAP,
              bar = has_bar ? heading : 0;
    height = smaller(height + 2 * MARGIN + (has_heading ? heading : 0),
                     form_screen(form).height - 2 - bar);
    struct desk_rect room = { 0, 0, width + 2 * MARGIN, larger(1, height) };
    form->window.status = WINDOW_NORMAL;
    form->window.rect = room;
    form->window.centred = form->window.is_super = true;
    form->window.has_title = has_bar;
    form->window.title = has_bar && has_heading ? "" : title;
    form_area(form, room, PEN_FACE);
    if (form->theme->heavy_lines && !has_bar)
        form_add(form, (struct desk_control){ CONTROL_FRAME, .rect = room,
                                              .frame = { PEN_INK, PEN_INK, PEN_FACE, false } });
    room = rect_shrink(room, MARGIN);
    if (has_heading)
        form_text(form, take_top(&room, heading), title,
                  (struct text_style){ DESK_LARGE, true, PEN_INK, DESK_LEFT });
    return room;
}

const char *form_format(struct form *form, const char *format, ...)
{
    char *text = form->text + form->text_used;
    const size_t room = sizeof form->text - form->text_used;
    va_list arguments;
    va_start(arguments, format);
    const int length = vsnprintf(text, room, format, arguments);
    va_end(arguments);
    form->text_used += length >= 0 && (size_t)length + 1 < room ? (size_t)length + 1 : room - 1;
    return text;
}

struct desk_control *form_add(struct form *form, struct desk_control control)
{
    struct desk_control *added = &form->controls[form->group.count];
    form->group.count += form->group.count < FORM_CONTROLS;
    *added = control;
    return added;
}

static struct desk_control text_control(struct desk_rect rect, const char *text,
                                        struct text_style style)
{
    return (struct desk_control){
        CONTROL_TEXT,
        .rect = rect,
        .text_size = style.size,
        .bold = style.bold,
        .text = { .text = text, .pen = style.pen, .align = style.align, .wrap = true },
    };
}

void form_text(struct form *form, struct desk_rect rect, const char *text, struct text_style style)
{
    form_add(form, text_control(rect, text, style));
}

int form_text_height(const struct form *form, const char *text, struct text_style style, int width)
{
    return *text ? desktop_text_height(form->desktop, text, style.size, style.bold, width) : 0;
}

int form_line_height(const struct form *form, enum desk_text_size size)
{
    return desk_text_line(desktop_painter(form->desktop), (struct desk_text_style){ .size = size });
}

void form_flow(struct form *form, struct desk_rect *room, const char *text, struct text_style style,
               int most_lines)
{
    const int line = form_text_height(form, "x", style, room->width);
    const int pitch = form_text_height(form, "x\nx", style, room->width) - line;
    const int height =
        smaller(form_text_height(form, text, style, room->width), line + (most_lines - 1) * pitch);
    if (height > 0)
        form_text(form, take_top(room, height), text, style);
}

void form_prose(struct form *form, struct desk_rect rect, const char *text, enum desk_pen paper)
{
    const struct text_style style = { .pen = PEN_INK };
    if (form_text_height(form, text, style, rect.width) <= rect.height) {
        form_text(form, rect, text, style);
        return;
    }
    const int width = larger(1, rect.width - SCROLL_BAR);
    const struct desk_size full = { width, form_text_height(form, text, style, width) };
    form->scrolled_controls[0] =
        (struct desk_control){ CONTROL_AREA, .rect = { 0, 0, rect.width, full.height },
                               .pen = paper };
    form->scrolled_controls[1] =
        text_control((struct desk_rect){ 0, 0, width, full.height }, text, style);
    form->scrolled = (struct desk_group){ .controls = form->scrolled_controls, .count = 2 };
    form_add(form,
             (struct desk_control){
                 CONTROL_COLLECTION, .rect = rect,
                 .collection = { .group = &form->scrolled, .full = full, .y_slider = true } });
}

void form_picture(struct form *form, struct desk_rect rect, pixman_image_t *picture)
{
    if (picture && form->group.count < FORM_CONTROLS)
        form_add(form, (struct desk_control){ CONTROL_EXTENDED_GRAPHIC, .rect = rect,
                                              .graphic.picture = picture });
    else
        picture_free(picture);
}

struct desk_control *form_button(struct form *form, struct desk_rect rect, const char *label,
                                 enum ui_action_kind action, int detail)
{
    return form_add(form, (struct desk_control){ CONTROL_BUTTON, ui_action_value(action, detail),
                                                 rect, .button.text = label });
}

int form_button_width(const struct form *form, const char *label)
{
    return larger(FINGER,
                  desktop_text_width(form->desktop, label, DESK_NORMAL, false) + 2 * BUTTON_MARGIN);
}

/* NULL if the control has no text of its own. */
static const char *text_of(const struct desk_control *control)
{
    const char *text = control->type == CONTROL_TEXT     ? control->text.text
                       : control->type == CONTROL_BUTTON ? control->button.text
                       : control->type == CONTROL_CHECK || control->type == CONTROL_RADIO
                           ? control->choice.text
                           : NULL;
    return text && *text && !control->hidden ? text : NULL;
}

static struct desk_text_style style_of(const struct desk_control *control)
{
    return (struct desk_text_style){ .size = control->text_size,
                                     .bold = control->bold,
                                     .shrink = control->text_shrink };
}

/* Whether all of the text shows, with no word broken. */
static bool shows_whole(const struct painter *painter, const struct desk_control *control)
{
    const char *text = text_of(control);
    const struct desk_text_style style = style_of(control);
    const struct desk_rect rect = control->rect;
    const int line = desk_text_line(painter, style);
    if (control->type == CONTROL_TEXT && control->text.wrap)
        return desk_text_whole_lines(painter, text, style,
                                     painter_to_pixels(painter, rect.width)) <=
               (rect.height + 1) / (line + 1);
    if (control->type == CONTROL_BUTTON && control->button.wrap)
        return desk_text_whole_lines(painter, text, style,
                                     painter_to_pixels(painter, rect.width - 2) - 1) <=
               (painter_to_pixels(painter, rect.height - 2) - 1) / painter_to_pixels(painter, line);
    const int taken = control->type == CONTROL_TEXT     ? 0
                      : control->type == CONTROL_BUTTON ? BUTTON_PADDING
                                                        : (line + 3) * 4 / 3;
    return line <= rect.height && desk_text_width(painter, text, style) + taken <= rect.width;
}

/* At each size, a button's label is tried on one line and then on several. */
static void fit(const struct painter *painter, struct desk_control *control)
{
    for (control->text_shrink = 0;; control->text_shrink++) {
        if (control->type == CONTROL_BUTTON)
            control->button.wrap = false;
        if (shows_whole(painter, control))
            return;
        if (control->type == CONTROL_BUTTON && strpbrk(control->button.text, " -\n")) {
            control->button.wrap = true;
            if (shows_whole(painter, control))
                return;
        }
        if (desk_text_line(painter, style_of(control)) == MIN_TEXT_LINE)
            return;
    }
}

/* The first cell of a list that is too wide for its column, or NULL. */
static const char *clipped_cell(const struct painter *painter, const struct desk_control *control)
{
    const struct desk_list *list = control->list;
    const int padding = painter->theme->bevelled ? 2 : 2 * clamp(list->row_height / 4, 2, 6);
    for (int row = 0; row < list->row_count; row++) {
        for (int i = 0; i < list->column_count; i++) {
            const char *text =
                list->columns[i].type == COLUMN_TEXT ? list->rows[row].cells[i].text : NULL;
            if (text && *text &&
                desk_text_width(painter, text, style_of(control)) + padding >
                    list->columns[i].width)
                return text;
        }
    }
    return NULL;
}

/* One long name should not make a whole list small, so it gives up only what the reader added. */
static void fit_list(const struct painter *painter, struct desk_control *control)
{
    control->text_shrink = 0;
    while (control->text_shrink < painter->text_growth && clipped_cell(painter, control))
        control->text_shrink++;
}

void form_fit_text(struct form *form)
{
    for (int i = 0; i < form->group.count; i++)
        if (form->controls[i].type == CONTROL_LIST_CONTENT)
            fit_list(desktop_painter(form->desktop), &form->controls[i]);
        else if (text_of(&form->controls[i]))
            fit(desktop_painter(form->desktop), &form->controls[i]);
}

const char *form_clipped_text(const struct form *form, const struct desk_control *control)
{
    if (control->type == CONTROL_LIST_CONTENT)
        return clipped_cell(desktop_painter(form->desktop), control);
    const struct desk_rect rect = control->rect, window = form->window.rect;
    const bool is_inside = rect.x >= 0 && rect.y >= 0 && rect_right(rect) <= window.width &&
                           rect_bottom(rect) <= window.height;
    return text_of(control) && !(is_inside && shows_whole(desktop_painter(form->desktop), control))
               ? text_of(control)
               : NULL;
}

static int number_of(const struct form *form, const struct desk_control *control)
{
    const int index = (int)(control - form->controls);
    return index < form->group.count ? index + 1 : 0;
}

void form_focus(struct form *form, const struct desk_control *control)
{
    form->group.focus = number_of(form, control);
}

void form_default(struct form *form, struct desk_control *button)
{
    button->button.primary = true;
    form->group.on_return = form->group.focus = number_of(form, button);
}

void form_escape(struct form *form, const struct desk_control *button)
{
    form->group.on_escape = number_of(form, button);
}
