/* The translator's back end: writes steps, and keeps track of where each value is. */
#pragma once

#include <stdbool.h>

#include "zmachine/step.h"

struct zm_machine;

enum { ZM_MAX_HELD = 3 };

struct zm_emitter {
    const struct zm_machine *zm;
    struct zm_step *next;
    uint32_t address; /* Of the instruction being translated. */
    uint32_t busy;    /* A bit for each slot that this instruction has a value in. */

    /* Most pushes are popped by one of the next few instructions. So a push is held back here,
     * oldest first, and a pop takes its value from here, with no step for either. */
    struct zm_operand held[ZM_MAX_HELD];
    int held_count;

    /* The last step, if it copies a slot to a global and no branch lands after it. Inform keeps
     * passing values in a global, and reads them straight back. */
    const struct zm_step *last_store;
};

static inline struct zm_operand zm_constant(int value)
{
    return (struct zm_operand){ .plus = (uint16_t)value };
}

static inline bool zm_is_constant(struct zm_operand operand)
{
    return operand.slot == 0;
}

struct zm_step *zm_emit(struct zm_emitter *out, enum zm_step_kind kind);

/* Emits the pushes that are being held back. Call this before any step that can leave the block or
 * look at the stack, because the code there expects the real stack to be complete. */
void zm_emit_held(struct zm_emitter *out);

/* Emits a step of two operands whose result goes to a temporary, and returns that. */
struct zm_operand zm_emit_temporary(struct zm_emitter *out, enum zm_step_kind kind,
                                    struct zm_operand a, struct zm_operand b);

/* Variables by number: reading the stack pops it, and writing it pushes. */
struct zm_operand zm_emit_read(struct zm_emitter *out, uint8_t variable);
void zm_emit_write(struct zm_emitter *out, uint8_t variable, struct zm_operand value);

/* Variables named by an operand, where the top of the stack is used in place (6.3.4). */
struct zm_operand zm_emit_read_named(struct zm_emitter *out, struct zm_operand name);
void zm_emit_write_named(struct zm_emitter *out, struct zm_operand name, struct zm_operand value);

/* To store a step's result in `variable`, get a slot from zm_result_slot(), emit the step with that
 * slot as its result, and then call zm_emit_delivery(). A local is written directly; a global or
 * the stack gets the value from a temporary. */
uint8_t zm_result_slot(struct zm_emitter *out, uint8_t variable);
struct zm_operand zm_emit_delivery(struct zm_emitter *out, uint8_t variable, uint8_t slot);

/* Reserves a temporary slot until the end of this instruction. */
uint8_t zm_temporary(struct zm_emitter *out);
