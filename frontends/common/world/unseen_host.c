#include "frontends/common/world/unseen_host.h"

#include <string.h>

/* The rest of a window's properties (8.8.3.2). */
enum { TOP, LEFT, HEIGHT, CURSOR_Y = 4, CURSOR_X, FONT_SIZE = 13 };
enum { BOLD = 2 };

/* Where version 6 finds the size of the screen and its font in the header (11.1). */
enum { SCREEN_WIDTH = 0x22, SCREEN_HEIGHT = 0x24, FONT_HEIGHT = 0x26, FONT_WIDTH = 0x27 };

void unseen_screen_reset(struct unseen_screen *screen)
{
    const uint8_t *header = zm_dynamic_memory(screen->zm, &(size_t){ 0 });
    const int whole[ZM_WINDOW_PROPERTY_COUNT] = {
        [TOP] = 1,
        [LEFT] = 1,
        [HEIGHT] = header[SCREEN_HEIGHT] << 8 | header[SCREEN_HEIGHT + 1],
        [ZM_WINDOW_WIDTH] = header[SCREEN_WIDTH] << 8 | header[SCREEN_WIDTH + 1],
        [CURSOR_Y] = 1,
        [CURSOR_X] = 1,
        [FONT_SIZE] = header[FONT_HEIGHT] << 8 | header[FONT_WIDTH],
    };
    for (int window = 0; window < ZM_WINDOW_COUNT; window++)
        memcpy(screen->properties[window], whole, sizeof whole);
    turn_text_clear(&screen->text);
    screen->window = 0;
    screen->font = 1;
    screen->is_bold = screen->has_restarted = false;
}

static int *properties_of(void *context, int window)
{
    struct unseen_screen *screen = context;
    return screen->properties[window >= 0 && window < ZM_WINDOW_COUNT ? window : screen->window];
}

static void print(void *context, const uint16_t *text, size_t length, unsigned flags)
{
    struct unseen_screen *screen = context;
    if (flags & ZM_TO_SCREEN)
        turn_text_add(&screen->text, text, length,
                      screen->window != 0 ? WORLD_STATUS
                      : screen->is_bold   ? WORLD_BOLD_PROSE
                                          : WORLD_PROSE);
}

static void end_field(void *context)
{
    turn_text_add(&((struct unseen_screen *)context)->text, u"\n", 1, WORLD_STATUS);
}

static void show_status(void *context, const struct zm_status *status)
{
    turn_text_add(&((struct unseen_screen *)context)->text, status->place, status->place_length,
                  WORLD_STATUS);
    end_field(context);
}

static void set_window(void *context, int window)
{
    if (window >= 0 && window < ZM_WINDOW_COUNT)
        ((struct unseen_screen *)context)->window = window;
    end_field(context);
}

static void set_cursor_in(void *context, int window, int y, int x)
{
    properties_of(context, window)[CURSOR_Y] = y;
    properties_of(context, window)[CURSOR_X] = x;
    end_field(context);
}

static void set_cursor(void *context, int row, int column)
{
    set_cursor_in(context, ZM_SELECTED_WINDOW, row, column);
}

static void get_cursor(void *context, int *row, int *column)
{
    *row = properties_of(context, ZM_SELECTED_WINDOW)[CURSOR_Y];
    *column = properties_of(context, ZM_SELECTED_WINDOW)[CURSOR_X];
}

static void next_table_row(void *context, int column)
{
    (void)column;
    print(context, u"\n", 1, ZM_TO_SCREEN);
}

static void set_text_style(void *context, unsigned style)
{
    struct unseen_screen *screen = context;
    screen->is_bold = style != 0 && (screen->is_bold || style & BOLD);
}

static int set_font(void *context, int font)
{
    struct unseen_screen *screen = context;
    const int previous = screen->font;
    screen->font = font != 0 ? font : previous;
    return previous;
}

static bool can_print(void *context, uint16_t character)
{
    (void)context, (void)character;
    return true;
}

static void restarted(void *context)
{
    struct unseen_screen *screen = context;
    screen->has_restarted = true;
    zm_pause(screen->zm);
}

/* ---- Version 6 */

static void move_window(void *context, int window, int y, int x)
{
    properties_of(context, window)[TOP] = y;
    properties_of(context, window)[LEFT] = x;
}

static void window_size(void *context, int window, int height, int width)
{
    properties_of(context, window)[HEIGHT] = height;
    properties_of(context, window)[ZM_WINDOW_WIDTH] = width;
}

static int set_font_in(void *context, int window, int font)
{
    (void)window;
    return set_font(context, font);
}

static int get_wind_prop(void *context, int window, int property)
{
    const bool exists = property >= 0 && property < ZM_WINDOW_PROPERTY_COUNT;
    return exists ? properties_of(context, window)[property] : 0;
}

static void put_wind_prop(void *context, int window, int property, int value)
{
    if (property >= 0 && property < ZM_WINDOW_PROPERTY_COUNT)
        properties_of(context, window)[property] = value;
}

static int text_width(void *context, const uint16_t *text, size_t length)
{
    (void)text;
    return (int)length * (get_wind_prop(context, ZM_SELECTED_WINDOW, FONT_SIZE) & UINT8_MAX);
}

static bool picture_size(void *context, uint16_t number, int *height, int *width)
{
    (void)context, (void)number;
    *height = *width = 1;
    return true;
}

static struct zm_mouse read_mouse(void *context)
{
    (void)context;
    return (struct zm_mouse){ .y = 1, .x = 1 };
}

static bool add_menu(void *context, const struct zm_menu *menu)
{
    (void)context, (void)menu;
    return true;
}

/* ---- Calls that change nothing that a story can ask about, by their arguments */

/* clang-format off */
static void ignore(void *context) { (void)context; }
static void ignore_flag(void *context, bool a) { (void)context, (void)a; }
static void ignore_one(void *context, int a) { (void)context, (void)a; }
static void ignore_two(void *context, int a, int b) { (void)context, (void)a, (void)b; }
static void ignore_three(void *context, int a, int b, int c) { (void)context, (void)a, (void)b, (void)c; }
static void ignore_picture(void *context, uint16_t a, int b, int c) { (void)context, (void)a, (void)b, (void)c; }
static void ignore_stream(void *context, enum zm_stream a, bool b) { (void)context, (void)a, (void)b; }
/* clang-format on */

static const struct zm_host_v6 unseen_host_v6 = {
    .move_window = move_window,
    .window_size = window_size,
    .set_margins = ignore_three,
    .set_cursor = set_cursor_in,
    .set_colour = ignore_three,
    .set_true_colour = ignore_three,
    .set_font = set_font_in,
    .get_wind_prop = get_wind_prop,
    .put_wind_prop = put_wind_prop,
    .scroll_window = ignore_two,
    .show_cursor = ignore_flag,
    .erase_line = ignore_one,
    .text_width = text_width,
    .picture_size = picture_size,
    .draw_picture = ignore_picture,
    .erase_picture = ignore_picture,
    .mouse_window = ignore_one,
    .read_mouse = read_mouse,
    .add_menu = add_menu,
    .remove_menu = can_print, /* It too always succeeds. */
};

const struct zm_host unseen_host = {
    .print = print,
    .show_status = show_status,
    .split_window = ignore_one,
    .set_window = set_window,
    .erase_window = ignore_one,
    .erase_line = ignore,
    .set_cursor = set_cursor,
    .get_cursor = get_cursor,
    .set_text_style = set_text_style,
    .set_colour = ignore_two,
    .set_true_colour = ignore_two,
    .set_font = set_font,
    .buffer_mode = ignore_flag,
    .can_print = can_print,
    .next_table_row = next_table_row,
    .bleep = ignore_flag,
    .select_stream = ignore_stream,
    .restarted = restarted,
    .v6 = &unseen_host_v6,
};
