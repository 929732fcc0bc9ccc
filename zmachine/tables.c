/* The opcodes that search and copy tables. */
#include <stdlib.h>

#include "zmachine/control_flow.h"

enum { FORM_WORDS = 0x80, FORM_STRIDE = 0x7F, DEFAULT_FORM = FORM_WORDS | 2 };

void zm_op_scan_table(struct zm_machine *zm)
{
    const uint16_t wanted = zm->operands[0];
    const unsigned form = zm->operand_count > 3 ? zm->operands[3] : DEFAULT_FORM;
    uint16_t address = zm->operands[1];
    unsigned left = zm->operands[2];

    for (; left > 0; left--, address = (uint16_t)(address + (form & FORM_STRIDE)))
        if ((form & FORM_WORDS ? zm_word(zm, address) : zm_byte(zm, address)) == wanted)
            break;
    zm_charge(zm, zm->operands[2] - left);
    zm_store_result(zm, left > 0 ? address : 0);
    zm_branch(zm, left > 0);
}

void zm_op_copy_table(struct zm_machine *zm)
{
    const uint16_t first = zm->operands[0], second = zm->operands[1];
    const int size = zm_signed_operand(zm, 2);
    const uint32_t count = (uint32_t)abs(size);
    if (count == 0)
        return;

    const uint8_t *from = zm_readable(zm, first, count);
    uint8_t *to = zm_writable(zm, second ? second : first, count);
    if (!from || !to)
        return;
    zm_charge(zm, size > 0 ? count / ZM_BYTES_PER_INSTRUCTION : count);
    if (second == 0) {
        memset(to, 0, count);
    } else if (size > 0) {
        memmove(to, from, count);
    } else {
        /* Forwards whatever the overlap: Beyond Zork fills an array this way. */
        for (uint32_t i = 0; i < count; i++)
            to[i] = from[i];
    }
}
