/* The opcodes that work the screen, all of which is the host's (Standard 8). */
#include "zmachine/charset.h"
#include "zmachine/control_flow.h"
#include "zmachine/objects.h"
#include "zmachine/text.h"

enum { TIME_GAME = 1 << 1 };

struct place_name {
    uint16_t text[ZM_TEXT_CHUNK];
    size_t length;
};

/* One chunk is more than any status line can show. */
static void take_name(struct zm_machine *zm, const uint8_t *zscii, size_t count, void *context)
{
    struct place_name *name = context;
    if (name->length == 0)
        name->length = zm_to_unicode(zm, zscii, count, name->text);
}

void zm_op_show_status(struct zm_machine *zm)
{
    if (zm->version > 3) /* Wishbringer release 23 has one by accident. */
        return;

    struct place_name name = { .length = 0 };
    const uint16_t place = zm_get_variable(zm, ZM_FIRST_GLOBAL);
    const uint32_t encoded = place ? zm_object_name(zm, place) : 0;
    if (encoded != 0)
        zm_decode_text(zm, encoded, take_name, &name);

    const struct zm_status status = {
        .place = name.text,
        .place_length = name.length,
        .is_time = zm->version == 3 && zm->memory[ZM_HEADER_FLAGS1] & TIME_GAME,
        .first = (int16_t)zm_get_variable(zm, ZM_FIRST_GLOBAL + 1),
        .second = (int16_t)zm_get_variable(zm, ZM_FIRST_GLOBAL + 2),
    };
    zm->setup.host->show_status(zm->setup.context, &status);
}

void zm_op_split_window(struct zm_machine *zm)
{
    zm_charge(zm, ZM_WINDOW_COST);
    zm->setup.host->split_window(zm->setup.context, zm_signed_operand(zm, 0));
}

void zm_op_set_window(struct zm_machine *zm)
{
    if (zm->operands[0] > 1)
        zm_warn(zm, "there is no window %d", zm_signed_operand(zm, 0));
    else
        zm->setup.host->set_window(zm->setup.context, zm->operands[0]);
}

void zm_op_erase_window(struct zm_machine *zm)
{
    zm_charge(zm, ZM_WINDOW_COST);
    const int window = zm_signed_operand(zm, 0);
    if (window < -2 || window > 1)
        zm_warn(zm, "there is no window %d", window);
    else
        zm->setup.host->erase_window(zm->setup.context, window);
}

void zm_op_erase_line(struct zm_machine *zm)
{
    if (zm->operands[0] == 1)
        zm->setup.host->erase_line(zm->setup.context);
}

void zm_op_set_cursor(struct zm_machine *zm)
{
    zm->setup.host->set_cursor(zm->setup.context, zm_signed_operand(zm, 0),
                               zm_signed_operand(zm, 1));
}

void zm_op_get_cursor(struct zm_machine *zm)
{
    int row, column;
    zm->setup.host->get_cursor(zm->setup.context, &row, &column);
    zm_set_word(zm, zm->operands[0], (uint16_t)row);
    zm_set_word(zm, zm->operands[0] + 2U, (uint16_t)column);
}

void zm_op_set_text_style(struct zm_machine *zm)
{
    zm->setup.host->set_text_style(zm->setup.context, zm->operands[0]);
}

void zm_op_set_colour(struct zm_machine *zm)
{
    zm->setup.host->set_colour(zm->setup.context, zm_signed_operand(zm, 0),
                               zm_signed_operand(zm, 1));
}

void zm_op_set_true_colour(struct zm_machine *zm)
{
    zm->setup.host->set_true_colour(zm->setup.context, zm_signed_operand(zm, 0),
                                    zm_signed_operand(zm, 1));
}

void zm_op_set_font(struct zm_machine *zm)
{
    zm_store_result(zm, (uint16_t)zm->setup.host->set_font(zm->setup.context, zm->operands[0]));
}

void zm_op_buffer_mode(struct zm_machine *zm)
{
    zm->setup.host->buffer_mode(zm->setup.context, zm->operands[0] != 0);
}

/* EXT:5 to 8 belong to version 6, but some version 5 stories have them. They find no pictures and
 * no margins. */
static void warn_of_version_6_opcode(struct zm_machine *zm)
{
    zm_warn(zm, "only version 6 has this opcode");
}

void zm_op_draw_picture_v5(struct zm_machine *zm)
{
    warn_of_version_6_opcode(zm);
}

void zm_op_erase_picture_v5(struct zm_machine *zm)
{
    warn_of_version_6_opcode(zm);
}

void zm_op_set_margins_v5(struct zm_machine *zm)
{
    warn_of_version_6_opcode(zm);
}

void zm_op_picture_data_v5(struct zm_machine *zm)
{
    warn_of_version_6_opcode(zm);
    const uint16_t table = zm->operands[1];
    if (zm->operands[0] == 0 && table != 0) { /* It asks for the pictures' count and release. */
        zm_set_word(zm, table, 0);
        zm_set_word(zm, table + 2U, 0);
    }
    zm_branch(zm, false);
}
