#include "zmachine/control_flow.h"

#include "zmachine/input.h"

void zm_warn_of_empty_stack(struct zm_machine *zm)
{
    zm_warn(zm, "stack underflow");
}

static void push(struct zm_machine *zm, uint16_t value)
{
    if (zm->sp == zm->stack + ZM_STACK_WORDS)
        zm_fault(zm, "stack overflow");
    else
        *zm->sp++ = value;
}

/* Where a variable that is not a global lives. Returns NULL, having faulted, if nowhere. An empty
 * stack is given a zero, as it is when the translator turns the access into a pop and a push. */
static uint16_t *stack_or_local(struct zm_machine *zm, uint16_t variable)
{
    if (variable > UINT8_MAX) {
        zm_fault(zm, "there is no variable %u", variable);
        return NULL;
    }
    if (variable != ZM_STACK_VARIABLE)
        return &zm->frame->slots[variable];
    if (zm->sp == zm->frame->stack_base) {
        zm_warn_of_empty_stack(zm);
        push(zm, 0);
    }
    return zm->sp > zm->frame->stack_base ? zm->sp - 1 : NULL;
}

static bool is_global(uint16_t variable)
{
    return variable >= ZM_FIRST_GLOBAL && variable <= UINT8_MAX;
}

uint16_t zm_get_variable(struct zm_machine *zm, uint16_t variable)
{
    if (is_global(variable))
        return zm_word(zm, zm_global_address(zm, variable));
    const uint16_t *place = stack_or_local(zm, variable);
    return place ? *place : 0;
}

void zm_set_variable(struct zm_machine *zm, uint16_t variable, uint16_t value)
{
    if (is_global(variable)) {
        zm_set_word(zm, zm_global_address(zm, variable), value);
        return;
    }
    uint16_t *place = stack_or_local(zm, variable);
    if (place)
        *place = value;
}

static void store(struct zm_machine *zm, uint8_t variable, uint16_t value)
{
    if (variable != ZM_STACK_VARIABLE)
        zm_set_variable(zm, variable, value);
    else
        push(zm, value);
}

void zm_store_result(struct zm_machine *zm, uint16_t value)
{
    store(zm, zm_byte(zm, zm->pc++), value);
}

void zm_branch(struct zm_machine *zm, bool condition)
{
    if (!zm_readable(zm, zm->pc, 1))
        return;
    struct zm_branch branch;
    zm->pc = zm_decode_branch(zm->memory, zm->pc, &branch);
    if (condition != branch.when)
        return;
    if (branch.returns)
        zm_return(zm, (uint16_t)branch.target);
    else
        zm->pc = branch.target;
}

uint32_t zm_enter_routine(struct zm_machine *zm, struct zm_frame *frame, uint16_t routine)
{
    uint32_t address = zm_routine_address(zm, routine);
    if (address >= zm->size || zm->memory[address] > ZM_MAX_LOCALS) {
        zm_fault(zm, "call to 0x%x, where there is no routine", address);
        if (zm->fault_frame == frame && frame > zm->frames)
            zm->fault_frame--; /* The fault is the caller's. */
        return 0;
    }
    const uint8_t count = frame->linkage.local_count = zm->memory[address++];
    if (zm->version >= 5)
        return address;

    /* Until version 5, locals have initial values (5.2.1). */
    for (int local = 0; local < count; local++, address += 2)
        if (!(frame->linkage.argument_mask >> local & 1))
            frame->slots[local + 1] = read_be16(zm->memory + address);
    return address;
}

void zm_call(struct zm_machine *zm, uint16_t routine, enum zm_return how)
{
    if (zm->frame == zm->frames + ZM_MAX_FRAMES - 1) {
        zm_fault(zm, "stack overflow");
        return;
    }
    *++zm->frame = (struct zm_frame){
        .call = zm->code.uncached_call,
        .stack_base = zm->sp,
        .linkage = { .return_address = zm->pc, .how = (uint8_t)how },
    };
    zm_count(zm, zm_routine_address(zm, routine));
    zm->pc = zm_enter_routine(zm, zm->frame, routine);
}

void zm_return(struct zm_machine *zm, uint16_t value)
{
    if (zm->frame == zm->frames) {
        zm_fault(zm, "return from the main routine");
        return;
    }
    const struct zm_frame *ended = zm->frame--;
    zm->sp = ended->stack_base;
    zm_finish_call(zm, ended->linkage, value);
}

void zm_finish_call(struct zm_machine *zm, struct zm_linkage linkage, uint16_t value)
{
    zm->pc = linkage.return_address;
    if (linkage.how == ZM_RETURN_STORES)
        store(zm, linkage.variable, value);
    else if (linkage.how == ZM_RETURN_ENDS_TIMER)
        zm_finish_timer(zm, value != 0);
    else if (linkage.how == ZM_RETURN_PAUSES)
        zm_pause(zm);
}

static bool is_under_way(const struct zm_machine *zm)
{
    return zm->state == ZM_RUNNING || zm->state == ZM_PAUSED;
}

bool zm_call_newline_routine(struct zm_machine *zm, uint16_t routine)
{
    if (!is_under_way(zm) || zm->resume)
        return false;
    zm_call(zm, routine, ZM_RETURN_PAUSES);
    return true;
}

bool zm_is_in_newline_routine(const struct zm_machine *zm)
{
    for (const struct zm_frame *frame = zm->frame; frame > zm->frames; frame--)
        if (frame->linkage.how == ZM_RETURN_PAUSES)
            return is_under_way(zm);
    return false;
}

/* Frames are numbered by depth, so that a caught value survives in a save (Quetzal 6.2). Version 6
 * has no dummy frame, so its first one counts. */
static int first_frame_number(const struct zm_machine *zm)
{
    return zm->version == 6;
}

void zm_op_catch(struct zm_machine *zm)
{
    zm_store_result(zm, (uint16_t)(zm->frame - zm->frames + first_frame_number(zm)));
}

void zm_op_throw(struct zm_machine *zm)
{
    const uint16_t depth = (uint16_t)(zm->operands[1] - first_frame_number(zm));
    if (depth > zm->frame - zm->frames) {
        zm_fault(zm, "throw to frame %u, which has returned", zm->operands[1]);
        return;
    }
    for (; zm->frame > zm->frames + depth; zm->frame--)
        if (zm->frame->linkage.how == ZM_RETURN_ENDS_TIMER)
            zm->interrupted_count--;
    zm_return(zm, zm->operands[0]);
}

void zm_op_verify(struct zm_machine *zm)
{
    zm_charge(zm, zm->story.length);
    zm_branch(zm, zm_story_sum(&zm->story) == zm->story.checksum);
}

void zm_op_piracy(struct zm_machine *zm)
{
    zm_branch(zm, true);
}
