/* The run loop, which has one handler for each kind of step (see step.h).
 *
 * zm_run() keeps the current step, frame and stack pointer in locals, and copies them to the
 * machine only before it calls code that needs them. Each handler ends by dispatching the next step
 * itself: with a computed goto where the compiler has one, and through a `switch` otherwise.
 *
 * One call of zm_run() is a slice, and `budget` is how many instructions the slice has left. It is
 * charged only where control is transferred, so straight-line steps do no counting. */
#include "zmachine/control_flow.h"
#include "zmachine/header.h"
#include "zmachine/objects.h"

/* Out of -15 to 15 the Standard leaves a shift undefined; here every bit is shifted out. */
static inline uint16_t shift(int32_t value, int places)
{
    if (places >= 0)
        return (uint16_t)(places > 15 ? 0 : (uint32_t)value << places);
    return (uint16_t)(value >> (places < -16 ? 16 : -places));
}

/* `reciprocal` is just over 2^32 divided by the divisor. The shift rounds down, so a negative
 * quotient needs one added to round towards zero (2.4.3). */
static inline int64_t divide(int16_t value, uint32_t reciprocal)
{
    return ((int64_t)value * reciprocal >> 32) + (value < 0);
}

static inline struct zm_step *steps_at(struct zm_machine *zm, uint32_t address)
{
    struct zm_step *steps = address < zm->size ? zm_code_find(&zm->code, address) : NULL;
    return steps ? steps : zm_code_translate(zm, address);
}

/* Finds the steps for `address`, and links `from` to them so that the next branch needs no search.
 * There is no link if either end is outside the cache, or if translating has just emptied it. */
static struct zm_step *link_to(struct zm_machine *zm, struct zm_step *from, uint32_t address)
{
    const uint32_t generation = zm->code.generation;
    const bool cached = from->address >= zm->dynamic_size && address >= zm->dynamic_size;
    struct zm_step *steps = steps_at(zm, address);
    if (cached && address < zm->size && generation == zm->code.generation)
        from->target = steps;
    return steps;
}

static inline uint16_t value_of(const struct zm_frame *frame, struct zm_operand operand)
{
    return (uint16_t)(frame->slots[operand.slot] + operand.plus);
}

/* Sets up the frame after `caller`. An argument that was not given is a constant zero, so the first
 * three are copied without counting them. The other four are copied only if the call has more than
 * three. */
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

/* A call normally reads the routine's header, for the number of its locals and, before version 5,
 * their initial values (5.2.1). Returns whether this call can skip that in future. It can if the
 * header is outside dynamic memory, so that it cannot change, and if every local that the call
 * gives no argument starts at zero, as fill_frame() leaves it. */
static bool needs_no_header(const struct zm_machine *zm, uint32_t first_instruction)
{
    const struct zm_frame *frame = zm->frame;
    const uint32_t initial_values = zm->version < 5 ? frame->linkage.local_count : 0;
    for (uint32_t local = 0; local < initial_values; local++)
        if (!(frame->linkage.argument_mask >> local & 1) && frame->slots[local + 1] != 0)
            return false;
    return first_instruction > zm->dynamic_size + 2 * initial_values &&
           first_instruction < zm->size;
}

/* Reads the routine's header into the new frame, and returns the routine's first step. If the call
 * is cached, always goes to the same routine and does not need the header, it is changed into a
 * CALL_LINKED step, which goes straight there. */
static inline struct zm_step *enter(struct zm_machine *zm, struct zm_step *call, uint16_t routine)
{
    const bool cached = call->detail;
    if (!cached)
        zm->frame->call = zm->code.uncached_call;
    const uint32_t address = zm_enter_routine(zm, zm->frame, routine);
    if (!cached || call->operands[0].slot != 0 || !needs_no_header(zm, address))
        return steps_at(zm, address);

    const uint32_t generation = zm->code.generation;
    struct zm_step *steps = link_to(zm, call, address);
    if (generation == zm->code.generation) {
        zm_code_set_kind(&zm->code, call, ZM_STEP_CALL_LINKED);
        call[1].linkage.local_count = zm->frame->linkage.local_count;
    }
    return steps;
}

#define A value_of(frame, step->operands[0])
#define B value_of(frame, step->operands[1])
#define C value_of(frame, step->operands[2])
#define D value_of(frame, step->operands[3])
#define B_SLOT frame->slots[step->operands[1].slot] /* B, where its constant is known to be 0. */
#define RESULT(value) (frame->slots[step->result] = result = (uint16_t)(value))
#define UNLIKELY(condition) __builtin_expect(!!(condition), 0)

#ifdef USE_COMPUTED_GOTO
#define AS_LABEL(name) &&step_##name,
#define AS_PAIR_LABEL(a, b) &&step_##a##_THEN_##b,
#define AS_TRIPLE_LABEL(a, b, c) &&step_##a##_THEN_##b##_THEN_##c,
#define STEP(name) step_##name:
#define DISPATCH() goto * step->label /* NOLINT(bugprone-macro-parentheses) */
#else
#define STEP(name) case ZM_STEP_##name:
#define DISPATCH() goto dispatch
#endif

/* clang-format off */
#define NEXT() do { step++; DISPATCH(); } while (0)

/* Charges the instructions that led here, and goes to `steps`. Every loop in a story passes through
 * a branch, a call or a handler, so those are the only places that test the budget. */
#define GO_TO(steps) do {           \
    budget -= step->cost;             \
    step = (steps);                 \
    if (UNLIKELY(budget <= 0))        \
        goto slice_ended;           \
    DISPATCH();                     \
} while (0)

#define BRANCH_IF(condition) do { if (condition) GO_TO(step->target); } while (0)

/* Use NOTE_ADDRESS() before anything that can warn or fault, so that the message names the
 * instruction. Use WRITE_BACK() if it can also look at the frame or the stack. */
#define NOTE_ADDRESS() (zm->address = step->address)
#define WRITE_BACK() (NOTE_ADDRESS(), zm->frame = frame, zm->sp = sp)

/* A warning is a call to the host, which may pause the machine. The slice then ends, and the next
 * one starts at the following step. */
#define MAY_PAUSE(action) do {                  \
    NOTE_ADDRESS();                             \
    action;                                     \
    if (UNLIKELY(zm->state == ZM_PAUSED)) {     \
        step++;                                 \
        goto slice_ended;                       \
    }                                           \
} while (0)

#define FAULT_IF(condition, ...) do {   \
    if (UNLIKELY(condition)) {          \
        WRITE_BACK();                   \
        zm_fault(zm, __VA_ARGS__);      \
        return ZM_FAULTED;              \
    }                                   \
} while (0)

/* Array addresses wrap at 64K, which is how stories index backwards. */
#define LOAD(width, value) do {                                                                  \
    const uint32_t address = (uint16_t)(A + (width) * B_SLOT);                                        \
    FAULT_IF(address > last_word + 2 - (width), "read past the end of the story, at 0x%x", address);  \
    RESULT(value);                                                                               \
} while (0)

#define STORE(width, action) do {                                                                     \
    const uint32_t address = (uint16_t)(A + (width) * B_SLOT);                                             \
    FAULT_IF(address + (width) > zm->dynamic_size, "write outside dynamic memory, at 0x%x", address); \
    action;                                                                                           \
} while (0)

/* The usual case gives no warning, so it need not note the address or look for a pause. */
#define WARNS_UNLESS(condition, action) do {    \
    if (UNLIKELY(!(condition)))                 \
        MAY_PAUSE(action);                      \
    else                                        \
        (action);                               \
} while (0)

#define IS_OBJECT zm_object_exists(zm, A)

/* These steps can be part of a pair or triple, so their bodies are macros. */
#define RUN_MOVE               RESULT(A)
#define RUN_ADD                RESULT(A + B)
#define RUN_MULTIPLY           RESULT((uint32_t)A * B)
#define RUN_DIVIDE_BY_CONSTANT RESULT(divide((int16_t)A, step->reciprocal))
#define RUN_AND                RESULT(A & B)
#define RUN_GET_GLOBAL         RESULT(read_be16(memory + step->global))
#define RUN_SET_GLOBAL         write_be16(memory + step->global, A)
#define RUN_LOAD_BYTE          LOAD(1, memory[address])
#define RUN_LOAD_WORD          LOAD(2, read_be16(memory + address))
#define RUN_STORE_BYTE         STORE(1, memory[address] = (uint8_t)C)
#define RUN_STORE_WORD         STORE(2, write_be16(memory + address, C))
#define RUN_RELATIVE           WARNS_UNLESS(IS_OBJECT, RESULT(zm_relative(zm, A, step->detail)))
#define RUN_ATTRIBUTE          WARNS_UNLESS(IS_OBJECT && B < zm->objects.attribute_count, \
                                            RESULT(zm_attribute(zm, A, B)))
#define RUN_PROPERTY_ADDRESS   WARNS_UNLESS(IS_OBJECT, RESULT(zm_property_address(zm, A, B)))
#define RUN_PROPERTY_LENGTH    RESULT(A ? zm_property_length(zm, A) : 0)
#define RUN_IF_AT_MOST         BRANCH_IF(A <= step->operands[1].plus)
#define RUN_IF_RESULT          BRANCH_IF((uint16_t)(result + step->operands[0].plus) <= step->operands[1].plus)
#define RUN_IF_EQUAL           BRANCH_IF(A == B_SLOT)
#define RUN_IF_UNEQUAL         BRANCH_IF(A != B_SLOT)
#define RUN_IF_LESS            BRANCH_IF((int16_t)A < (int16_t)B)
#define RUN_IF_NOT_LESS        BRANCH_IF((int16_t)A >= (int16_t)B)
#define RUN_IF_AMONG           BRANCH_IF(A == B || A == C || A == D)
#define RUN_IF_NOT_AMONG       BRANCH_IF(A != B && A != C && A != D)
#define RUN_JUMP               BRANCH_IF(true)

#define RUN_RETURN do {                                             \
    FAULT_IF(frame == zm->frames, "return from the main routine");  \
    const uint16_t value = A;                                       \
    budget -= step->cost;                                           \
    step = frame->call;                                             \
    sp = frame->stack_base;                                         \
    frame--;                                                        \
    RESULT(value);                                                  \
    step += ZM_CALL_STEPS;                                          \
    DISPATCH();                                                     \
} while (0)

#define SINGLE(a)       STEP(a) RUN_##a; NEXT();
#define PAIR(a, b)      STEP(a##_THEN_##b) RUN_##a; step++; RUN_##b; NEXT();
#define TRIPLE(a, b, c) STEP(a##_THEN_##b##_THEN_##c) RUN_##a; step++; RUN_##b; step++; RUN_##c; NEXT();

/* NOLINTNEXTLINE(readability-function-size): one function, so that the registers stay locals. */
enum zm_state zm_run(struct zm_machine *zm, int32_t instructions)
{
#ifdef USE_COMPUTED_GOTO
    static const void *const labels[] = {
        ZM_STEPS(AS_LABEL) ZM_PAIRS(AS_PAIR_LABEL) ZM_TRIPLES(AS_TRIPLE_LABEL)
    };
    zm->code.labels = labels;
#endif
    zm_code_set_kind(&zm->code, &zm->code.uncached_call[ZM_CALL_STEPS], ZM_STEP_RETURNED);
    zm->spent = 0;
    if (zm->state == ZM_PAUSED)
        zm->state = ZM_RUNNING;
    if (UNLIKELY(zm->has_unreported_tables))
        zm_warn_of_early_tables(zm);
    if (zm->state != ZM_RUNNING)
        return zm->state;

    uint8_t *const memory = zm->memory;
    const uint32_t last_word = zm->size - 2;
    int32_t budget = instructions;
    zm->spent = instructions; /* What is left of the budget is taken off on the way out. */
    struct zm_frame *frame = zm->frame;
    uint16_t *sp = zm->sp;
    uint16_t result; /* Of the last step, for IF_RESULT, which is spared a wait for memory. */
    struct zm_step *step = zm->resume ? zm->resume : steps_at(zm, zm->pc);
    zm->resume = NULL;

#ifdef USE_COMPUTED_GOTO
    DISPATCH();
    {
#else
dispatch:
    switch ((enum zm_step_kind)step->kind) {
#endif
    ZM_PAIRS(PAIR)
    ZM_TRIPLES(TRIPLE)

    SINGLE(MOVE)
    SINGLE(ADD)
    STEP(SUBTRACT)         RESULT(A - B); NEXT();
    SINGLE(MULTIPLY)
    SINGLE(AND)
    STEP(OR)               RESULT(A | B); NEXT();
    STEP(SHIFT_LOGICAL)    RESULT(shift(A, (int16_t)B)); NEXT();
    STEP(SHIFT_ARITHMETIC) RESULT(shift((int16_t)A, (int16_t)B)); NEXT();
    STEP(DIVIDE) {
        FAULT_IF(B == 0, "division by zero");
        RESULT((int16_t)A / (int16_t)B);
        NEXT();
    }
    SINGLE(DIVIDE_BY_CONSTANT)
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
        if (UNLIKELY(sp == frame->stack_base))
            goto empty_stack;
        RESULT(*--sp);
        NEXT();
    }
    SINGLE(GET_GLOBAL)
    SINGLE(SET_GLOBAL)
    STEP(GET_VARIABLE) WRITE_BACK(); RESULT(zm_get_variable(zm, A)); goto variable_used;
    STEP(SET_VARIABLE) WRITE_BACK(); zm_set_variable(zm, A, B); goto variable_used;

    SINGLE(LOAD_BYTE)
    SINGLE(LOAD_WORD)
    SINGLE(STORE_BYTE)
    SINGLE(STORE_WORD)

    SINGLE(RELATIVE)
    SINGLE(ATTRIBUTE)
    STEP(SET_ATTRIBUTE)    MAY_PAUSE(zm_set_attribute(zm, A, B, step->detail)); NEXT();
    STEP(INSERT)           MAY_PAUSE(zm_insert_object(zm, A, B)); NEXT();
    STEP(PROPERTY)         MAY_PAUSE(RESULT(zm_property(zm, A, B))); NEXT();
    SINGLE(PROPERTY_ADDRESS)
    SINGLE(PROPERTY_LENGTH)

    STEP(IF_RESULT) /* No step has this kind: it only names a part of a pair or triple. */
    SINGLE(IF_AT_MOST)
    SINGLE(IF_EQUAL)
    SINGLE(IF_UNEQUAL)
    SINGLE(IF_LESS)
    SINGLE(IF_NOT_LESS)
    SINGLE(IF_AMONG)
    SINGLE(IF_NOT_AMONG)
    SINGLE(JUMP)
    STEP(LINK) {
        FAULT_IF(step->destination >= zm->size, "jump to an address outside the story");
        WRITE_BACK();
        step = link_to(zm, step - step->behind, step->destination);
        DISPATCH();
    }
    STEP(JUMP_BY) {
        WRITE_BACK();
        GO_TO(steps_at(zm, zm_jump_target(step->tail, (int16_t)A)));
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
        budget -= step->cost;
        step = enter(zm, step, routine);
        if (UNLIKELY(zm->state == ZM_FAULTED))
            return ZM_FAULTED;
        if (UNLIKELY(budget <= 0))
            goto slice_ended;
        DISPATCH();
    }
    STEP(CALL_LINKED) {
        FAULT_IF(frame == zm->frames + ZM_MAX_FRAMES - 1, "stack overflow");
        fill_frame(frame++, step, sp);
        GO_TO(step->target);
    }
    /* Bit 0 of the mask is argument 1. Argument 0 counts as always given. */
    STEP(HAS_ARGUMENT) RESULT(A <= 8 && (frame->linkage.argument_mask << 1 | 1) >> A & 1); NEXT();
    SINGLE(RETURN)
    /* The routine's call step is not in the cache, so its linkage says where to go on. */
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
        zm->slice_cost = step->cost;
        zm_opcodes[step->opcode].handler(zm);
        budget -= (int32_t)zm->slice_cost;
        goto follow_pc;
    }
    STEP(WATCH)      zm->frame = frame; zm_count(zm, step->address); NEXT();
    STEP(COUNT_CALL) zm_count(zm, A ? zm_routine_address(zm, A) : 0); NEXT();
    STEP(FAULT) FAULT_IF(true, "%s", step->fault);
    }

/* A variable that is named at run time can fault, or warn and put a word on an empty stack. */
variable_used:
    sp = zm->sp;
    step++;
    if (UNLIKELY(zm->state != ZM_RUNNING))
        goto slice_ended;
    DISPATCH();

empty_stack:
    MAY_PAUSE(RESULT(0); zm_warn_of_empty_stack(zm));
    NEXT();

/* Code outside the loop has run, and may have changed the program counter, frame and stack. */
follow_pc:
    if (zm->state != ZM_RUNNING || budget <= 0) {
        zm->spent -= budget;
        return zm->state;
    }
    frame = zm->frame;
    sp = zm->sp;
    step = steps_at(zm, zm->pc);
    DISPATCH();

/* The next call of zm_run() goes on from this step, which may be in the middle of a block. */
slice_ended:
    zm->frame = frame;
    zm->sp = sp;
    zm->resume = step;
    zm->spent -= budget;
    return zm->state;
}
/* clang-format on */
