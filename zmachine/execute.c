/* The run loop: one handler for each kind of step. */
#include "zmachine/control.h"
#include "zmachine/objects.h"

/* Out of -15 to 15 the Standard leaves a shift undefined; here every bit is shifted out. */
static inline uint16_t shift(int32_t value, int places)
{
    if (places >= 0)
        return (uint16_t)(places > 15 ? 0 : (uint32_t)value << places);
    return (uint16_t)(value >> (places < -16 ? 16 : -places));
}

static inline struct zm_step *steps_at(struct zm_machine *zm, uint32_t address)
{
    const uint32_t index = address < zm->size ? zm->code.entries[address] : 0;
    return index ? zm->code.steps + index : zm_code_translate(zm, address);
}

/* Finds the steps for `address`, and makes them the target of `from` if both will stay cached. */
static struct zm_step *link_to(struct zm_machine *zm, struct zm_step *from, uint32_t address)
{
    const uint32_t generation = zm->code.generation;
    struct zm_step *steps = steps_at(zm, address);
    if (from && steps != zm->code.uncached && generation == zm->code.generation)
        from->target = steps;
    return steps;
}

static inline uint16_t value_of(const struct zm_frame *frame, struct zm_operand operand)
{
    return (uint16_t)(frame->slots[operand.slot] + operand.plus);
}

/* Sets up the frame after `caller`. Arguments that were not given are constant zeroes, so there
 * is nothing to count. */
static inline void fill_frame(struct zm_frame *caller, struct zm_step *call, uint16_t *sp)
{
    struct zm_frame *frame = caller + 1;
    memset(frame->slots, 0, (ZM_MAX_LOCALS + 1) * sizeof *frame->slots);
    frame->slots[1] = value_of(caller, call->operands[1]);
    frame->slots[2] = value_of(caller, call->operands[2]);
    frame->slots[3] = value_of(caller, call->operands[3]);
    if (call[1].linkage.argument_mask > 7)
        for (int i = 0; i < 4; i++)
            frame->slots[4 + i] = value_of(caller, call[1].operands[i]);
    frame->call = call;
    frame->stack_base = sp;
    frame->linkage = call[1].linkage;
}

/* Goes into the routine of a new frame, and lets the call skip this next time if it can. */
static inline struct zm_step *enter(struct zm_machine *zm, struct zm_step *call, uint16_t routine)
{
    const bool cached = call->detail;
    if (!cached)
        zm->frame->call = zm->code.uncached_call;
    const uint32_t address = zm_enter_routine(zm, zm->frame, routine);
    if (!cached || call->operands[0].slot != 0 || zm->version < 5 || address <= zm->dynamic_size)
        return steps_at(zm, address);

    const uint32_t generation = zm->code.generation;
    struct zm_step *steps = link_to(zm, call, address);
    if (generation == zm->code.generation && call->target) {
        call->kind = ZM_STEP_CALL_LINKED;
        call[1].linkage.local_count = zm->frame->linkage.local_count;
    }
    return steps;
}

#define A value_of(frame, step->operands[0])
#define B value_of(frame, step->operands[1])
#define C value_of(frame, step->operands[2])
#define D value_of(frame, step->operands[3])
#define RESULT(value) (frame->slots[step->result] = (uint16_t)(value))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

#ifdef USE_COMPUTED_GOTO
#define AS_LABEL(name) &&step_##name,
#define STEP(name) step_##name:
#define DISPATCH() goto *labels[step->kind] /* NOLINT(bugprone-macro-parentheses) */
#else
#define STEP(name) case ZM_STEP_##name:
#define DISPATCH() goto dispatch
#endif

/* clang-format off */
#define NEXT() do { step++; DISPATCH(); } while (0)

/* Goes to the start of a block: the only place where a slice can run out. */
#define GO_TO(steps) do {           \
    fuel -= step->cost;             \
    step = (steps);                 \
    if (UNLIKELY(fuel <= 0))        \
        goto slice_ended;           \
    DISPATCH();                     \
} while (0)

#define BRANCH_IF(condition) do { if (condition) GO_TO(step->target); NEXT(); } while (0)

/* Before anything that can warn or fault, and before anything that can also look at the stack. */
#define NOTE_ADDRESS() (zm->address = step->address)
#define WRITE_BACK() (NOTE_ADDRESS(), zm->frame = frame, zm->sp = sp)

#define NEXT_UNLESS_FAULTED() do {              \
    if (UNLIKELY(zm->state == ZM_FAULTED))      \
        return ZM_FAULTED;                      \
    NEXT();                                     \
} while (0)

/* After anything that can warn, which is a call to the host. */
#define NEXT_UNLESS_PAUSED() do {               \
    step++;                                     \
    if (UNLIKELY(zm->state == ZM_PAUSED))       \
        goto slice_ended;                       \
    DISPATCH();                                 \
} while (0)

#define FAULT_IF(condition, ...) do {   \
    if (UNLIKELY(condition)) {          \
        WRITE_BACK();                   \
        zm_fault(zm, __VA_ARGS__);      \
        return ZM_FAULTED;              \
    }                                   \
} while (0)

/* NOLINTNEXTLINE(readability-function-size): one function, so that the registers stay locals. */
enum zm_state zm_run(struct zm_machine *zm, int32_t instructions)
{
#ifdef USE_COMPUTED_GOTO
    static const void *const labels[] = { ZM_STEPS(AS_LABEL) };
#endif
    if (zm->state == ZM_PAUSED)
        zm->state = ZM_RUNNING;
    if (zm->state != ZM_RUNNING)
        return zm->state;

    uint8_t *const memory = zm->memory;
    int32_t fuel = instructions;
    struct zm_frame *frame = zm->frame;
    uint16_t *sp = zm->sp;
    struct zm_step *step = zm->resume ? zm->resume : steps_at(zm, zm->pc);
    zm->resume = NULL;

#ifdef USE_COMPUTED_GOTO
    DISPATCH();
    {
#else
dispatch:
    switch ((enum zm_step_kind)step->kind) {
#endif
    STEP(MOVE)             RESULT(A); NEXT();
    STEP(ADD)              RESULT(A + B); NEXT();
    STEP(SUBTRACT)         RESULT(A - B); NEXT();
    STEP(MULTIPLY)         RESULT((uint32_t)A * B); NEXT();
    STEP(AND)              RESULT(A & B); NEXT();
    STEP(OR)               RESULT(A | B); NEXT();
    STEP(SHIFT_LOGICAL)    RESULT(shift(A, (int16_t)B)); NEXT();
    STEP(SHIFT_ARITHMETIC) RESULT(shift((int16_t)A, (int16_t)B)); NEXT();
    STEP(DIVIDE) {
        FAULT_IF(B == 0, "division by zero");
        RESULT((int16_t)A / (int16_t)B);
        NEXT();
    }
    STEP(REMAINDER) {
        FAULT_IF(B == 0, "division by zero");
        RESULT((int16_t)A % (int16_t)B);
        NEXT();
    }

    STEP(PUSH) {
        FAULT_IF(sp == zm->stack + ZM_STACK_WORDS, "stack overflow");
        *sp++ = A;
        NEXT();
    }
    STEP(POP) {
        FAULT_IF(sp == frame->stack_base, "stack underflow");
        RESULT(*--sp);
        NEXT();
    }
    STEP(GET_GLOBAL)   RESULT(read_be16(memory + step->global)); NEXT();
    STEP(SET_GLOBAL)   write_be16(memory + step->global, A); NEXT();
    STEP(GET_VARIABLE) WRITE_BACK(); RESULT(zm_get_variable(zm, A)); NEXT_UNLESS_FAULTED();
    STEP(SET_VARIABLE) WRITE_BACK(); zm_set_variable(zm, A, B); NEXT_UNLESS_FAULTED();

    /* Array addresses wrap at 64K, which is how stories index backwards. */
    STEP(LOAD_BYTE) {
        const uint32_t address = (uint16_t)(A + B);
        FAULT_IF(address >= zm->size, "read past the end of the story, at 0x%x", address);
        RESULT(memory[address]);
        NEXT();
    }
    STEP(LOAD_WORD) {
        const uint32_t address = (uint16_t)(A + 2 * B);
        FAULT_IF(address + 1 >= zm->size, "read past the end of the story, at 0x%x", address);
        RESULT(read_be16(memory + address));
        NEXT();
    }
    STEP(STORE_BYTE) {
        const uint32_t address = (uint16_t)(A + B);
        FAULT_IF(address >= zm->dynamic_size, "write outside dynamic memory, at 0x%x", address);
        memory[address] = (uint8_t)C;
        NEXT();
    }
    STEP(STORE_WORD) {
        const uint32_t address = (uint16_t)(A + 2 * B);
        FAULT_IF(address + 1 >= zm->dynamic_size, "write outside dynamic memory, at 0x%x", address);
        write_be16(memory + address, C);
        NEXT();
    }

    STEP(RELATIVE)         NOTE_ADDRESS(); RESULT(zm_relative(zm, A, step->detail)); NEXT_UNLESS_PAUSED();
    STEP(ATTRIBUTE)        NOTE_ADDRESS(); RESULT(zm_attribute(zm, A, B)); NEXT_UNLESS_PAUSED();
    STEP(SET_ATTRIBUTE)    NOTE_ADDRESS(); zm_set_attribute(zm, A, B, step->detail); NEXT_UNLESS_PAUSED();
    STEP(INSERT)           NOTE_ADDRESS(); zm_insert_object(zm, A, B); NEXT_UNLESS_PAUSED();
    STEP(PROPERTY)         NOTE_ADDRESS(); RESULT(zm_property(zm, A, B)); NEXT_UNLESS_PAUSED();
    STEP(PROPERTY_ADDRESS) NOTE_ADDRESS(); RESULT(zm_property_address(zm, A, B)); NEXT_UNLESS_PAUSED();
    STEP(PROPERTY_LENGTH)  RESULT(A ? zm_property_length(zm, A) : 0); NEXT();

    STEP(IF_EQUAL)     BRANCH_IF(A == B);
    STEP(IF_UNEQUAL)   BRANCH_IF(A != B);
    STEP(IF_LESS)      BRANCH_IF((int16_t)A < (int16_t)B);
    STEP(IF_NOT_LESS)  BRANCH_IF((int16_t)A >= (int16_t)B);
    STEP(IF_AMONG)     BRANCH_IF(A == B || A == C || A == D);
    STEP(IF_NOT_AMONG) BRANCH_IF(A != B && A != C && A != D);
    STEP(JUMP)         GO_TO(step->target);
    STEP(JUMP_BY) {
        WRITE_BACK();
        GO_TO(steps_at(zm, zm_jump_target(step->tail, (int16_t)A)));
    }
    STEP(LINK) {
        WRITE_BACK();
        step = link_to(zm, step->target, step->address);
        DISPATCH();
    }

    STEP(CALL) {
        const uint16_t routine = A;
        if (routine == 0) { /* 6.4.3 */
            RESULT(0);
            step += ZM_CALL_STEPS;
            DISPATCH();
        }
        FAULT_IF(frame == zm->frames + ZM_MAX_FRAMES - 1, "stack overflow");
        fill_frame(frame++, step, sp);
        WRITE_BACK();
        fuel -= step->cost;
        step = enter(zm, step, routine);
        if (UNLIKELY(zm->state == ZM_FAULTED))
            return ZM_FAULTED;
        if (UNLIKELY(fuel <= 0))
            goto slice_ended;
        DISPATCH();
    }
    STEP(CALL_LINKED) {
        FAULT_IF(frame == zm->frames + ZM_MAX_FRAMES - 1, "stack overflow");
        fill_frame(frame++, step, sp);
        GO_TO(step->target);
    }
    STEP(HAS_ARGUMENT) RESULT(A <= 8 && (frame->linkage.argument_mask << 1 | 1) >> A & 1); NEXT();
    STEP(RETURN) {
        FAULT_IF(frame == zm->frames, "return from the main routine");
        const uint16_t value = A;
        fuel -= step->cost;
        step = frame->call;
        sp = frame->stack_base;
        frame--;
        RESULT(value);
        step += ZM_CALL_STEPS;
        DISPATCH();
    }
    STEP(RETURNED) {
        step->address = frame[1].linkage.return_address;
        WRITE_BACK();
        zm_finish_call(zm, frame[1].linkage, A);
        goto follow_pc;
    }

    STEP(PERFORM) {
        WRITE_BACK();
        zm->operands[0] = A;
        zm->operands[1] = B;
        zm->operands[2] = C;
        zm->operands[3] = D;
        zm->operand_count = step->detail;
        zm->pc = step->tail;
        fuel -= step->cost;
        zm_opcodes[step->opcode].handler(zm);
        goto follow_pc;
    }
    STEP(FAULT) FAULT_IF(true, "%s", step->fault);
    }

follow_pc:
    if (zm->state != ZM_RUNNING || fuel <= 0)
        return zm->state;
    frame = zm->frame;
    sp = zm->sp;
    step = steps_at(zm, zm->pc);
    DISPATCH();

slice_ended:
    zm->frame = frame;
    zm->sp = sp;
    zm->resume = step;
    return zm->state;
}
/* clang-format on */
