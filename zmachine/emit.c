/* Writes steps for the translator, and turns the story's variables into operands. A local is a slot
 * already, a global is copied through a temporary, and pushes are held back so that a later pop can
 * cancel them (see struct zm_emitter). */
#include "zmachine/emit.h"

#include <assert.h>

#include "zmachine/machine.h"

static_assert(ZM_SLOT_COUNT - ZM_FIRST_TEMPORARY >= ZM_MAX_HELD + ZM_MAX_OPERANDS + 1,
              "the widest call needs a temporary for each operand and one for its result");

struct zm_step *zm_emit(struct zm_emitter *out, enum zm_step_kind kind)
{
    *out->next = (struct zm_step){ .kind = (uint8_t)kind, .address = out->address };
    out->last_store = NULL;
    return out->next++;
}

/* Returns a bit for each slot that a held push refers to. Those slots must keep their values until
 * the push is emitted or cancelled. */
static uint32_t held_slots(const struct zm_emitter *out)
{
    uint32_t slots = 0;
    for (int i = 0; i < out->held_count; i++)
        slots |= 1U << out->held[i].slot;
    return slots;
}

uint8_t zm_temporary(struct zm_emitter *out)
{
    const uint32_t taken = out->busy | held_slots(out);
    uint8_t slot = ZM_FIRST_TEMPORARY;
    while (taken >> slot & 1)
        slot++;
    out->busy |= 1U << slot;
    return slot;
}

void zm_emit_held(struct zm_emitter *out)
{
    for (int i = 0; i < out->held_count; i++)
        zm_emit(out, ZM_STEP_PUSH)->operands[0] = out->held[i];
    out->held_count = 0;
}

struct zm_operand zm_emit_temporary(struct zm_emitter *out, enum zm_step_kind kind,
                                    struct zm_operand a, struct zm_operand b)
{
    struct zm_step *step = zm_emit(out, kind);
    step->operands[0] = a;
    step->operands[1] = b;
    step->result = zm_temporary(out);
    return (struct zm_operand){ .slot = step->result };
}

static bool is_local(uint8_t variable)
{
    return variable != ZM_STACK_VARIABLE && variable <= ZM_MAX_LOCALS;
}

/* A global's address is known during translation, so its bounds are checked here and the run loop
 * need not check them. One that is out of bounds becomes a step that faults if it is reached. */
static struct zm_step *emit_global(struct zm_emitter *out, enum zm_step_kind kind, uint8_t variable)
{
    const uint32_t address = zm_global_address(out->zm, variable);
    const uint32_t limit = kind == ZM_STEP_SET_GLOBAL ? out->zm->dynamic_size : out->zm->size;
    struct zm_step *step = zm_emit(out, address + 2 <= limit ? kind : ZM_STEP_FAULT);
    if (step->kind == ZM_STEP_FAULT)
        step->fault = "a global variable lies outside dynamic memory";
    else
        step->global = address;
    return step;
}

struct zm_operand zm_emit_read(struct zm_emitter *out, uint8_t variable)
{
    if (is_local(variable))
        return (struct zm_operand){ .slot = variable };

    if (variable == ZM_STACK_VARIABLE && out->held_count > 0) {
        /* The pop cancels a held push. Its slot stays reserved while this instruction uses it. */
        const struct zm_operand value = out->held[--out->held_count];
        out->busy |= 1U << value.slot;
        return value;
    }
    const struct zm_step *store = out->last_store;
    if (variable != ZM_STACK_VARIABLE && store &&
        store->global == zm_global_address(out->zm, variable)) {
        out->busy |= 1U << store->operands[0].slot;
        return store->operands[0];
    }
    struct zm_step *step = variable == ZM_STACK_VARIABLE
                               ? zm_emit(out, ZM_STEP_POP)
                               : emit_global(out, ZM_STEP_GET_GLOBAL, variable);
    step->result = zm_temporary(out);
    return (struct zm_operand){ .slot = step->result };
}

uint8_t zm_result_slot(struct zm_emitter *out, uint8_t variable)
{
    if (!is_local(variable))
        return zm_temporary(out);
    /* A held push of this local would see the new value, so it has to be emitted first. */
    if (held_slots(out) >> variable & 1)
        zm_emit_held(out);
    return variable;
}

struct zm_operand zm_emit_delivery(struct zm_emitter *out, uint8_t variable, uint8_t slot)
{
    const struct zm_operand value = { .slot = slot };
    if (!is_local(variable))
        zm_emit_write(out, variable, value);
    return value;
}

void zm_emit_write(struct zm_emitter *out, uint8_t variable, struct zm_operand value)
{
    if (variable == ZM_STACK_VARIABLE) {
        if (out->held_count == ZM_MAX_HELD)
            zm_emit_held(out);
        out->held[out->held_count++] = value;
    } else if (is_local(variable)) {
        const uint8_t slot = zm_result_slot(out, variable);
        struct zm_step *step = zm_emit(out, ZM_STEP_MOVE);
        step->result = slot;
        step->operands[0] = value;
    } else {
        struct zm_step *step = emit_global(out, ZM_STEP_SET_GLOBAL, variable);
        step->operands[0] = value;
        if (step->kind == ZM_STEP_SET_GLOBAL && !zm_is_constant(value))
            out->last_store = step;
    }
}

/* Opcodes such as inc and store take a variable's number as an operand (6.3.4). It is nearly always
 * a constant; otherwise the variable has to be found at run time. */
static bool is_known_variable(struct zm_operand name)
{
    return zm_is_constant(name) && name.plus <= UINT8_MAX;
}

struct zm_operand zm_emit_read_named(struct zm_emitter *out, struct zm_operand name)
{
    if (!is_known_variable(name)) {
        zm_emit_held(out);
        return zm_emit_temporary(out, ZM_STEP_GET_VARIABLE, name, zm_constant(0));
    }
    const struct zm_operand value = zm_emit_read(out, (uint8_t)name.plus);
    if (name.plus == ZM_STACK_VARIABLE)
        zm_emit_write(out, ZM_STACK_VARIABLE, value);
    return value;
}

void zm_emit_write_named(struct zm_emitter *out, struct zm_operand name, struct zm_operand value)
{
    if (!is_known_variable(name)) {
        zm_emit_held(out);
        zm_emit_temporary(out, ZM_STEP_SET_VARIABLE, name, value);
        return;
    }
    if (name.plus == ZM_STACK_VARIABLE)
        zm_emit_read(out, ZM_STACK_VARIABLE);
    zm_emit_write(out, (uint8_t)name.plus, value);
}
