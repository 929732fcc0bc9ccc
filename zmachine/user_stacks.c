/* Version 6's stack opcodes. A user stack is a table whose first word counts its spare slots, and
 * which fills from the far end (Standard 6.6). */
#include "zmachine/control_flow.h"

static uint32_t slot_address(uint16_t stack, uint16_t slot)
{
    return (uint16_t)(stack + 2 * slot);
}

/* Returns false, having emptied its stack, if the routine has not pushed that many. */
static bool drop(struct zm_machine *zm, uint16_t count)
{
    if (zm->sp - zm->frame->stack_base < count) {
        zm->sp = zm->frame->stack_base;
        zm_warn_of_empty_stack(zm);
        return false;
    }
    zm->sp -= count;
    return true;
}

void zm_op_push_stack(struct zm_machine *zm)
{
    const uint16_t stack = zm->operands[1], spare = zm_word(zm, stack);
    if (spare > 0) {
        zm_set_word(zm, slot_address(stack, spare), zm->operands[0]);
        zm_set_word(zm, stack, spare - 1);
    }
    zm_branch(zm, spare > 0);
}

void zm_op_pop_stack(struct zm_machine *zm)
{
    const uint16_t count = zm->operands[0], stack = zm->operands[1];
    if (stack == 0)
        drop(zm, count);
    else
        zm_set_word(zm, stack, zm_word(zm, stack) + count);
}

void zm_op_pull_v6(struct zm_machine *zm)
{
    const uint16_t stack = zm->operands[0];
    if (stack != 0) {
        const uint16_t spare = zm_word(zm, stack) + 1;
        zm_set_word(zm, stack, spare);
        zm_store_result(zm, zm_word(zm, slot_address(stack, spare)));
    } else {
        zm_store_result(zm, drop(zm, 1) ? *zm->sp : 0);
    }
}
