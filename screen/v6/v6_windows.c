/* The windows' places, sizes, cursors and properties. */
#include <stdlib.h>

#include "screen/v6/v6_internal.h"

enum { MIN_FOLD = 100 }; /* Fewer rows than this may be meant for a taller terminal. */

bool v6_attach(struct screen *screen)
{
    struct v6 *v6 = screen->v6 = calloc(1, sizeof *v6);
    if (!v6)
        return false;
    v6->screen = screen;
    v6->geometry = v6_geometry_of(screen);
    v6_reset(v6);
    return grid_reserve(&v6->captions, screen->columns, screen->rows);
}

void v6_free(struct v6 *v6)
{
    if (!v6)
        return;
    v6_marks_release(&v6->marks);
    paragraph_release(&v6->flow.text);
    paragraph_release(&v6->typing.text);
    grid_release(&v6->captions);
    free(v6);
}

/* 8.8.3.3 */
void v6_reset(struct v6 *v6)
{
    const struct screen_colour plain = { .number = COLOUR_DEFAULT };
    for (int i = 0; i < V6_WINDOW_COUNT; i++)
        v6->windows[i] = (struct window){
            .attributes = V6_BUFFERED,
            .font = FONT_TEXT,
            .foreground = plain,
            .background = plain,
        };
    v6->windows[0].attributes |= V6_WRAPS | V6_SCROLLS | V6_TRANSCRIBED;
    v6->windows[0].width = v6->windows[1].width = v6->geometry.size.width;
    v6->flow = (struct flow){ .text = v6->flow.text, .paging = v6->flow.paging };
    v6->flow.text.length = 0;
    v6->mouse_window = 1;
    v6->cursor_hidden = false;
    v6->palette = 0;
    v6->folded = 0;
    v6_erase_window(v6, -1);
}

bool v6_failed(const struct v6 *v6)
{
    return v6->marks.failed || v6->flow.text.failed || v6->typing.text.failed;
}

struct v6 *screen_v6(const struct screen *screen)
{
    return screen->v6;
}

void v6_set_quirks(struct v6 *v6, struct v6_quirks quirks)
{
    v6->quirks = quirks;
}

struct v6_size v6_size(const struct v6 *v6)
{
    return v6->geometry.size;
}

struct screen_box v6_bounds(const struct v6 *v6)
{
    const struct v6_size *size = &v6->geometry.size;
    return (struct screen_box){ 0, 0, across(v6, size->width), down(v6, size->height) };
}

struct screen_box v6_window_box(const struct v6 *v6, const struct window *window)
{
    return (struct screen_box){ across(v6, window->x), down(v6, window->y),
                                across(v6, window->x + window->width),
                                down(v6, window->y + window->height) };
}

struct screen_box v6_window_line(const struct v6 *v6, const struct window *window, int32_t x)
{
    const int32_t top = down(v6, window->y + window->cursor_y);
    return (struct screen_box){ across(v6, window->x) + x, top,
                                across(v6, window->x + window->width - window->right_margin),
                                top + line_height(v6) };
}

void v6_window_home(const struct v6 *v6, struct window *window)
{
    window->cursor_y = 0;
    window->cursor_x = across(v6, window->left_margin);
}

static struct window *window_to_change(struct v6 *v6, int window)
{
    v6_flow_close(v6);
    return window_of(v6, window);
}

void v6_select(struct v6 *v6, int window)
{
    v6_flow_close(v6);
    v6->selected = window_number(v6, window);
    v6->screen->damage.refresh_wanted = true;
}

int v6_selected(const struct v6 *v6)
{
    return v6->selected;
}

bool v6_is_prose(const struct v6 *v6)
{
    return holds_prose(&v6->windows[v6->selected]);
}

/* The cursor stays where it is on the screen, if that is still in the window (15, split_window). */
static void tile(struct v6 *v6, struct window *window, int y, int height)
{
    window->cursor_y += window->y - y;
    window->y = y;
    window->height = height;
    if (window->cursor_y < 0 || window->cursor_y >= height)
        v6_window_home(v6, window);
}

void v6_split(struct v6 *v6, int height)
{
    const int whole = v6->geometry.size.height;
    v6->split = larger(0, height);
    height = clamp(height > v6->folded ? height - v6->folded : height, 0, whole);
    tile(v6, window_to_change(v6, 1), 0, height);
    tile(v6, window_to_change(v6, 0), height, whole - height);
}

void v6_move_window(struct v6 *v6, int window, int y, int x)
{
    struct window *moved = window_to_change(v6, window);
    moved->y = y - 1;
    moved->x = x - 1;
}

void v6_size_window(struct v6 *v6, int window, int height, int width)
{
    struct window *sized = window_to_change(v6, window);
    sized->height = larger(0, height);
    sized->width = larger(0, width);
    if (sized->cursor_y >= sized->height || sized->cursor_x > across(v6, sized->width))
        v6_window_home(v6, sized); /* 8.8.3.4 */
}

static void keep_within_margins(const struct v6 *v6, struct window *window)
{
    if (window->cursor_x < across(v6, window->left_margin) ||
        window->cursor_x > across(v6, window->width - window->right_margin))
        window->cursor_x = across(v6, window->left_margin);
}

void v6_set_margins(struct v6 *v6, int window, int left, int right)
{
    struct window *changed = window_to_change(v6, window);
    changed->left_margin = larger(0, left);
    changed->right_margin = larger(0, right);
    keep_within_margins(v6, changed);
}

/* Some stories leave room for a picture in pixels, whatever the unit, and print below it. In cells
 * that is far off the screen, so the room is folded away. Returns where row `y` now is. */
static int fold(struct v6 *v6, int y)
{
    const bool is_lost = y >= v6->geometry.size.height && y < v6->split;
    if (is_lost && v6->folded == 0 && !v6->screen->graphics && y >= MIN_FOLD) {
        v6->folded = y;
        v6_split(v6, v6->split);
    }
    return y >= v6->folded ? y - v6->folded : y;
}

void v6_move_cursor(struct v6 *v6, int window, int y, int x)
{
    struct window *changed = window_to_change(v6, window);
    y = clamp(y, 1, INT16_MAX) - 1; /* A tall table can run past what a story could name. */
    if (changed == &v6->windows[1])
        y = fold(v6, y);
    v6->prose_jumped |= holds_prose(changed) && y != changed->cursor_y;
    changed->cursor_y = y;
    changed->cursor_x = across(v6, x - 1);

    /* Zork Zero keeps to its first width. What no longer fits must not overwrite what does. */
    if (x - 1 > changed->width && !(changed->attributes & V6_WRAPS))
        changed->cursor_x = across(v6, changed->width);
    else
        keep_within_margins(v6, changed);
}

void v6_show_cursor(struct v6 *v6, bool shown)
{
    v6->cursor_hidden = !shown;
}

/* clang-format off */
int v6_property(const struct v6 *v6, int window, int property)
{
    const struct window *w = &v6->windows[window_number(v6, window)];
    const struct v6_size *size = &v6->geometry.size;
    switch (property) {
    case V6_Y:               return w->y + 1;
    case V6_X:               return w->x + 1;
    case V6_HEIGHT:          return w->height;
    case V6_WIDTH:           return w->width;
    case V6_CURSOR_Y:        return w->cursor_y + 1;
    case V6_CURSOR_X:        return units_for(w->cursor_x, v6->geometry.unit_width) + 1;
    case V6_LEFT_MARGIN:     return w->left_margin;
    case V6_RIGHT_MARGIN:    return w->right_margin;
    case V6_NEWLINE_ROUTINE: return w->newline_routine;
    case V6_COUNTDOWN:       return w->countdown;
    case V6_STYLE:           return w->style;
    case V6_COLOURS:         return v6_colour_number(v6, w, true) << 8 | v6_colour_number(v6, w, false);
    case V6_FONT:            return w->font;
    case V6_FONT_SIZE:       return size->font_height << 8 | size->font_width;
    case V6_ATTRIBUTES:      return w->attributes;
    case V6_LINE_COUNT:      return w->line_count;
    case V6_TRUE_FOREGROUND: return v6_true_colour(v6, w, false);
    case V6_TRUE_BACKGROUND: return v6_true_colour(v6, w, true);
    default:                 return 0;
    }
}

void v6_set_property(struct v6 *v6, int window, int property, int value)
{
    struct window *w = window_to_change(v6, window);
    switch (property) {
    case V6_Y:               w->y = value - 1; break;
    case V6_X:               w->x = value - 1; break;
    case V6_HEIGHT:          w->height = larger(0, value); break;
    case V6_WIDTH:           w->width = larger(0, value); break;
    case V6_CURSOR_Y:        w->cursor_y = larger(0, value - 1); break;
    case V6_CURSOR_X:        w->cursor_x = across(v6, larger(0, value - 1)); break;
    case V6_LEFT_MARGIN:     w->left_margin = larger(0, value); break;
    case V6_RIGHT_MARGIN:    w->right_margin = larger(0, value); break;
    case V6_NEWLINE_ROUTINE: w->newline_routine = (uint16_t)value; break;
    case V6_COUNTDOWN:       w->countdown = value; break;
    case V6_STYLE:           w->style = value & 0x0F; break;
    case V6_COLOURS:         v6_set_colours(v6, window, value & 0xFF, (uint16_t)value >> 8); break;
    case V6_FONT:            v6_set_font(v6, window, value); break;
    case V6_ATTRIBUTES:      w->attributes = value & 0x0F; break;
    case V6_LINE_COUNT:      w->line_count = larger(NEVER_MORE, value); break;
    default:                 break;
    }
}
/* clang-format on */

void v6_confine_mouse(struct v6 *v6, int window)
{
    v6->mouse_window = window == V6_NO_WINDOW ? window : window_number(v6, window);
}

/* 10.3.4 */
bool v6_takes_click(const struct v6 *v6, int y, int x)
{
    if (v6->mouse_window == V6_NO_WINDOW)
        return true;
    const struct window *w = &v6->windows[v6->mouse_window];
    return y > w->y && y <= w->y + w->height && x > w->x && x <= w->x + w->width;
}
