/* Version 6's opcodes for windows, pictures, the mouse and menus (Standard 8.8, 10.3, 10.4). */
#include "zmachine/charset.h"
#include "zmachine/control_flow.h"

enum { CURSOR_OFF = -1, CURSOR_ON = -2, TO_THE_MARGIN = 1, NO_WINDOW = -1 };
enum style_operation { REPLACE, SET, CLEAR, TOGGLE };

static const struct zm_host_v6 *host(const struct zm_machine *zm)
{
    return zm->setup.host->v6;
}

/* An operand that is left out, or names no window, means the selected one. */
static int window_operand(struct zm_machine *zm, int index)
{
    const int window =
        index < zm->operand_count ? zm_signed_operand(zm, index) : ZM_SELECTED_WINDOW;
    if (window >= 0 && window < ZM_WINDOW_COUNT)
        return window;
    if (window != ZM_SELECTED_WINDOW)
        zm_warn(zm, "there is no window %d", window);
    return ZM_SELECTED_WINDOW;
}

typedef void pair_call(void *context, int window, int first, int second);

static void call_with_window_first(struct zm_machine *zm, pair_call *call)
{
    call(zm->setup.context, window_operand(zm, 0), zm_signed_operand(zm, 1),
         zm_signed_operand(zm, 2));
}

static void call_with_window_last(struct zm_machine *zm, pair_call *call)
{
    call(zm->setup.context, window_operand(zm, 2), zm_signed_operand(zm, 0),
         zm_signed_operand(zm, 1));
}

void zm_op_set_window_v6(struct zm_machine *zm)
{
    zm->setup.host->set_window(zm->setup.context, window_operand(zm, 0));
}

void zm_op_erase_window_v6(struct zm_machine *zm)
{
    zm_charge(zm, ZM_WINDOW_COST);
    const int window = zm_signed_operand(zm, 0);
    if (window < ZM_SELECTED_WINDOW || window >= ZM_WINDOW_COUNT)
        zm_warn(zm, "there is no window %d", window);
    else
        zm->setup.host->erase_window(zm->setup.context, window);
}

void zm_op_erase_line_v6(struct zm_machine *zm)
{
    zm_charge(zm, ZM_WINDOW_COST);
    const int value = zm_signed_operand(zm, 0);
    host(zm)->erase_line(zm->setup.context, value == TO_THE_MARGIN ? INT16_MAX : value - 1);
}

void zm_op_set_cursor_v6(struct zm_machine *zm)
{
    const int y = zm_signed_operand(zm, 0);
    if (y == CURSOR_OFF || y == CURSOR_ON)
        host(zm)->show_cursor(zm->setup.context, y == CURSOR_ON);
    else
        call_with_window_last(zm, host(zm)->set_cursor);
}

void zm_op_set_colour_v6(struct zm_machine *zm)
{
    call_with_window_last(zm, host(zm)->set_colour);
}

void zm_op_set_true_colour_v6(struct zm_machine *zm)
{
    call_with_window_last(zm, host(zm)->set_true_colour);
}

void zm_op_set_margins(struct zm_machine *zm)
{
    call_with_window_last(zm, host(zm)->set_margins);
}

void zm_op_move_window(struct zm_machine *zm)
{
    call_with_window_first(zm, host(zm)->move_window);
}

void zm_op_window_size(struct zm_machine *zm)
{
    call_with_window_first(zm, host(zm)->window_size);
}

void zm_op_put_wind_prop(struct zm_machine *zm)
{
    call_with_window_first(zm, host(zm)->put_wind_prop);
}

void zm_op_get_wind_prop(struct zm_machine *zm)
{
    if (zm->operands[1] >= ZM_WINDOW_PROPERTY_COUNT)
        zm_warn(zm, "there is no window property %d", zm_signed_operand(zm, 1));
    const int value =
        host(zm)->get_wind_prop(zm->setup.context, window_operand(zm, 0), zm->operands[1]);
    zm_store_result(zm, (uint16_t)value);
}

void zm_op_set_font_v6(struct zm_machine *zm)
{
    const int previous =
        host(zm)->set_font(zm->setup.context, window_operand(zm, 1), zm->operands[0]);
    zm_store_result(zm, (uint16_t)previous);
}

void zm_op_window_style(struct zm_machine *zm)
{
    const int window = window_operand(zm, 0), flags = zm->operands[1];
    const int old = host(zm)->get_wind_prop(zm->setup.context, window, ZM_WINDOW_ATTRIBUTES);
    const int results[] = {
        [REPLACE] = flags, [SET] = old | flags, [CLEAR] = old & ~flags, [TOGGLE] = old ^ flags
    };
    if (zm->operands[2] <= TOGGLE)
        host(zm)->put_wind_prop(zm->setup.context, window, ZM_WINDOW_ATTRIBUTES,
                                results[zm->operands[2]]);
}

void zm_op_scroll_window(struct zm_machine *zm)
{
    zm_charge(zm, ZM_WINDOW_COST);
    host(zm)->scroll_window(zm->setup.context, window_operand(zm, 0), zm_signed_operand(zm, 1));
}

/* The advice may be ignored, if the mode then stays 0 (8.8.7). */
void zm_op_buffer_screen(struct zm_machine *zm)
{
    zm_store_result(zm, 0);
}

static void set_words(struct zm_machine *zm, uint32_t array, int first, int second)
{
    zm_set_word(zm, array, (uint16_t)first);
    zm_set_word(zm, array + 2, (uint16_t)second);
}

void zm_op_picture_data(struct zm_machine *zm)
{
    const struct zm_display *display = &zm->setup.display;
    if (zm->operands[0] == 0) {
        set_words(zm, zm->operands[1], display->picture_count, display->picture_release);
        zm_branch(zm, display->picture_count > 0);
        return;
    }
    int height, width;
    const bool exists = host(zm)->picture_size(zm->setup.context, zm->operands[0], &height, &width);
    if (exists)
        set_words(zm, zm->operands[1], height, width);
    zm_branch(zm, exists);
}

void zm_op_draw_picture(struct zm_machine *zm)
{
    zm_charge(zm, ZM_PICTURE_COST);
    host(zm)->draw_picture(zm->setup.context, zm->operands[0], zm_signed_operand(zm, 1),
                           zm_signed_operand(zm, 2));
}

void zm_op_erase_picture(struct zm_machine *zm)
{
    zm_charge(zm, ZM_WINDOW_COST);
    host(zm)->erase_picture(zm->setup.context, zm->operands[0], zm_signed_operand(zm, 1),
                            zm_signed_operand(zm, 2));
}

void zm_op_mouse_window(struct zm_machine *zm)
{
    const bool is_free = zm_signed_operand(zm, 0) == NO_WINDOW;
    host(zm)->mouse_window(zm->setup.context, is_free ? NO_WINDOW : window_operand(zm, 0));
}

void zm_op_read_mouse(struct zm_machine *zm)
{
    const struct zm_mouse mouse = host(zm)->read_mouse(zm->setup.context);
    set_words(zm, zm->operands[0], mouse.y, mouse.x);
    set_words(zm, zm->operands[0] + 4U, (int)mouse.buttons, mouse.menu_word);
}

/* A length byte, and then ZSCII. */
static void read_label(struct zm_machine *zm, uint32_t address, struct zm_label *label)
{
    uint8_t zscii[ZM_MAX_LABEL] = { 0 };
    const uint32_t length = zm_byte(zm, address);
    uint32_t count = 0;
    for (; count < length && count < ZM_MAX_LABEL; count++) {
        const uint8_t code = zm_byte(zm, address + 1 + count);
        zscii[count] = code == ZSCII_NEWLINE ? ' ' : code;
    }
    label->length = (uint16_t)zm_to_unicode(zm, zscii, count, label->text);
}

/* The table has a count, and then the addresses of the name and of each item. */
static bool add_menu(struct zm_machine *zm, uint16_t number, uint32_t table)
{
    const uint16_t count = zm_word(zm, table);
    if (count == 0 || count > 1 + ZM_MAX_MENU_ITEMS)
        return false;
    struct zm_menu menu = { .number = number, .item_count = (uint16_t)(count - 1) };
    read_label(zm, zm_word(zm, table + 2), &menu.name);
    for (uint32_t i = 0; i < menu.item_count; i++)
        read_label(zm, zm_word(zm, table + 4 + 2 * i), &menu.items[i]);
    return host(zm)->add_menu(zm->setup.context, &menu);
}

void zm_op_make_menu(struct zm_machine *zm)
{
    const uint16_t number = zm->operands[0], table = zm->operands[1];
    if (!zm->setup.display.menus || number < ZM_FIRST_MENU || number > ZM_LAST_MENU)
        zm_branch(zm, false);
    else if (table == 0)
        zm_branch(zm, host(zm)->remove_menu(zm->setup.context, number));
    else
        zm_branch(zm, add_menu(zm, number, table));
}
