/* Carries out a version 6 story's requests on its eight windows. */
#include "frontends/common/session/session_internal.h"
#include "frontends/common/session/story_quirks.h"

static struct v6 *v6_of(void *context)
{
    return screen_v6(((struct session *)context)->screen);
}

static const struct zm_display *display_of(void *context)
{
    return &((struct session *)context)->frontend.display;
}

/* A story that is told more columns than there are has its windows drawn narrower in proportion.
 * These convert a distance across, from the story's measure to the screen's and back. */
static int to_screen(void *context, int x)
{
    const int real = display_of(context)->width, told = story_size_told(context).width;
    return told > real ? (int)((int64_t)x * real / told) : x;
}

static int to_story(void *context, int x)
{
    const int real = display_of(context)->width, told = story_size_told(context).width;
    return told > real ? (int)(((int64_t)x * told + real - 1) / real) : x;
}

static void split_window(void *context, int height)
{
    v6_split(v6_of(context), height);
}

static void set_window(void *context, int window)
{
    mapping_note_cursor_move(context);
    v6_select(v6_of(context), window);
}

static void erase_window(void *context, int window)
{
    struct session *session = context;
    v6_erase_window(v6_of(session), window);
    session->erased_to_redraw |= session->unread_text && zm_owes_redraw(session->zm);
    if (window == -1 || window == -2)
        session->unread_text = false;
}

static void get_cursor(void *context, int *y, int *x)
{
    *y = v6_property(v6_of(context), V6_SELECTED, V6_CURSOR_Y);
    *x = v6_property(v6_of(context), V6_SELECTED, V6_CURSOR_X);
}

static void tell_cursor(void *context, int *y, int *x)
{
    get_cursor(context, y, x);
    *x = to_story(context, *x - 1) + 1;
}

static void next_row(void *context, int x)
{
    struct v6 *v6 = v6_of(context);
    const int y = v6_property(v6, V6_SELECTED, V6_CURSOR_Y);
    v6_move_cursor(v6, V6_SELECTED, y + v6_size(v6).font_height, x);
}

static void next_table_row(void *context, int x)
{
    mapping_note_cursor_move(context);
    next_row(context, to_screen(context, x - 1) + 1);
}

/* The Standard leaves this undefined, and the attribute is the natural meaning. */
static void buffer_mode(void *context, bool on)
{
    struct v6 *v6 = v6_of(context);
    const int others = v6_property(v6, V6_SELECTED, V6_ATTRIBUTES) & ~V6_BUFFERED;
    v6_set_property(v6, V6_SELECTED, V6_ATTRIBUTES, others | (on ? V6_BUFFERED : 0));
}

static void move_window(void *context, int window, int y, int x)
{
    v6_move_window(v6_of(context), window, y, to_screen(context, x - 1) + 1);
}

static void window_size(void *context, int window, int height, int width)
{
    v6_size_window(v6_of(context), window, height, to_screen(context, width));
}

static void set_margins(void *context, int window, int left, int right)
{
    v6_set_margins(v6_of(context), window, left, right);
}

static void set_cursor(void *context, int window, int y, int x)
{
    mapping_note_cursor_move(context);
    v6_move_cursor(v6_of(context), window, y, to_screen(context, x - 1) + 1);
}

static void set_colour(void *context, int window, int foreground, int background)
{
    if (display_of(context)->colour)
        v6_set_colours(v6_of(context), window, foreground, background);
}

static void set_true_colour(void *context, int window, int foreground, int background)
{
    if (display_of(context)->colour)
        v6_set_true_colours(v6_of(context), window, foreground, background);
}

static int set_font(void *context, int window, int font)
{
    const bool refused = font == FONT_GRAPHICS && !display_of(context)->font3;
    return refused ? 0 : v6_set_font(v6_of(context), window, font);
}

static int get_wind_prop(void *context, int window, int property)
{
    const int value = v6_property(v6_of(context), window, property);
    return property == V6_WIDTH                          ? to_story(context, value)
           : property == V6_X || property == V6_CURSOR_X ? to_story(context, value - 1) + 1
                                                         : value;
}

static void put_wind_prop(void *context, int window, int property, int value)
{
    if (property == V6_WIDTH)
        value = to_screen(context, value);
    else if (property == V6_X || property == V6_CURSOR_X)
        value = to_screen(context, value - 1) + 1;
    v6_set_property(v6_of(context), window, property, value);
}

static void scroll_window(void *context, int window, int distance)
{
    v6_scroll_window(v6_of(context), window, distance);
}

static void show_cursor(void *context, bool shown)
{
    v6_show_cursor(v6_of(context), shown);
}

static void erase_line(void *context, int width)
{
    v6_erase_line(v6_of(context), width);
}

static int text_width(void *context, const uint16_t *text, size_t length)
{
    return v6_text_width(v6_of(context), text, length);
}

static bool has_pictures(const struct session *session)
{
    return session->frontend.display.picture_count > 0;
}

static bool picture_size(void *context, uint16_t number, int *height, int *width)
{
    const struct session *session = context;
    struct picture_facts facts;
    if (!v6_describe_picture(v6_of(context), number, &facts))
        return !has_pictures(session) &&
               story_quirks_picture_size(&session->file->story, number, v6_size(v6_of(context)),
                                         height, width);
    *height = facts.height;
    *width = facts.width;
    return true;
}

/* Like a picture, it leaves the cursor alone. */
static void draw_stand_in(struct session *session, struct stand_in stand_in, int y, int x)
{
    struct v6 *v6 = v6_of(session);
    int old_y, old_x;
    get_cursor(session, &old_y, &old_x);
    v6_move_cursor(v6, V6_SELECTED, y, x);
    for (size_t i = 0; i < stand_in.length; i++) {
        const uint16_t character = (uint8_t)stand_in.text[i];
        if (character == '\n')
            next_row(session, x);
        else
            screen_print(session->screen, &character, 1);
    }
    v6_move_cursor(v6, V6_SELECTED, old_y, old_x);
}

static void draw_picture(void *context, uint16_t number, int y, int x)
{
    struct session *session = context;
    const struct stand_in stand_in = has_pictures(session)
                                         ? (struct stand_in){ 0 }
                                         : story_quirks_stand_in(&session->file->story, number);
    if (stand_in.is_initial)
        session->host.print(session, &(uint16_t){ (uint8_t)*stand_in.text }, 1, ZM_TO_SCREEN);
    else if (stand_in.length > 0)
        draw_stand_in(session, stand_in, y, x);
    else if (has_pictures(session))
        v6_draw_picture(v6_of(session), number, y, x);
    else
        notices_note_unseen_picture(session);
}

static void erase_picture(void *context, uint16_t number, int y, int x)
{
    v6_erase_picture(v6_of(context), number, y, x);
}

static void mouse_window(void *context, int window)
{
    v6_confine_mouse(v6_of(context), window);
}

static struct zm_mouse read_mouse(void *context)
{
    const struct session *session = context;
    return (struct zm_mouse){ session->pointer.y + 1, session->pointer.x + 1,
                              session->pointer.buttons, session->menus.chosen };
}

static bool add_menu(void *context, const struct zm_menu *menu)
{
    return menus_add(&((struct session *)context)->menus, menu);
}

static bool remove_menu(void *context, uint16_t number)
{
    return menus_remove(&((struct session *)context)->menus, number);
}

static const struct zm_host_v6 calls = {
    .move_window = move_window,
    .window_size = window_size,
    .set_margins = set_margins,
    .set_cursor = set_cursor,
    .set_colour = set_colour,
    .set_true_colour = set_true_colour,
    .set_font = set_font,
    .get_wind_prop = get_wind_prop,
    .put_wind_prop = put_wind_prop,
    .scroll_window = scroll_window,
    .show_cursor = show_cursor,
    .erase_line = erase_line,
    .text_width = text_width,
    .picture_size = picture_size,
    .draw_picture = draw_picture,
    .erase_picture = erase_picture,
    .mouse_window = mouse_window,
    .read_mouse = read_mouse,
    .add_menu = add_menu,
    .remove_menu = remove_menu,
};

static void measure_display(struct session *session)
{
    const struct screen_graphics *graphics = session->frontend.graphics;
    struct zm_display *display = &session->frontend.display;
    const struct v6_size size = v6_size(v6_of(session));
    display->width = size.width;
    display->height = size.height;
    display->font_width = size.font_width;
    display->font_height = size.font_height;
    display->picture_count = graphics ? graphics->picture_count : 0;
    display->picture_release = graphics ? graphics->release : 0;
}

void vm_host_v6_init(struct session *session)
{
    measure_display(session);
    /* Plain mode has no pages to list them on, and the public may have no Alt key. */
    session->frontend.display.menus = session->frontend.mode == SESSION_FULL_SCREEN;
    v6_set_quirks(v6_of(session),
                  story_quirks_for_windows(&session->file->story, display_of(session)));

    struct zm_host *host = &session->host;
    host->v6 = &calls;
    host->split_window = split_window;
    host->set_window = set_window;
    host->erase_window = erase_window;
    host->get_cursor = tell_cursor;
    host->next_table_row = next_table_row;
    host->buffer_mode = buffer_mode;
}

void vm_host_v6_refit(struct session *session)
{
    if (!v6_of(session) || !v6_take_disturbance(v6_of(session)))
        return;
    measure_display(session);
    const struct zm_display told = story_size_told(session);
    zm_set_display(session->zm, &told);
    zm_ask_for_redraw(session->zm);
}

void vm_host_v6_recall(struct session *session)
{
    if (session->erased_to_redraw && !zm_owes_redraw(session->zm))
        v6_recall_prose(v6_of(session));
    session->erased_to_redraw = false;
}

void vm_host_v6_attend(struct session *session)
{
    struct v6 *v6 = v6_of(session);
    while (v6 && v6_is_interrupted(v6) && !screen_needs_more(session->screen)) {
        const uint16_t routine = v6_start_interrupt(v6);
        if (routine == 0 && zm_is_in_newline_routine(session->zm))
            return;
        if (routine != 0 && !question_is_open(session) &&
            zm_call_newline_routine(session->zm, routine))
            return;
        v6_end_interrupt(v6, routine == 0);
    }
}
