/* Translates one block of instructions into steps. A block runs on through conditional branches and
 * calls, and ends at a jump, a return, an opcode that has a handler, or a limit on its size.
 *
 * The common opcodes become steps of their own, and some need none: adding a constant only changes
 * an operand. Every other opcode becomes a PERFORM step, which calls its handler from opcodes.h. A
 * branch to a later instruction of the same block is linked here. Any other goes to a LINK step,
 * which links it when it is first taken. */
#include "zmachine/translate.h"

#include "zmachine/emit.h"
#include "zmachine/machine.h"
#include "zmachine/objects.h"

/* An instruction takes under STEPS_PER_INSTRUCTION steps, counting its way out of the block. */
enum { MAX_INSTRUCTIONS = 64, STEPS_PER_INSTRUCTION = 32 };

/* A branch step that is not yet linked, and where in the story it leads. */
struct exit {
    struct zm_step *from;
    struct zm_branch to;
};

struct translator {
    struct zm_emitter out;
    bool cached; /* The block is outside dynamic memory, so its steps will be kept. */
    bool ended;

    /* Each instruction starts with a WATCH step, which counts it and tells the machine which frame
     * it is in, for a warning's backtrace. So a machine that needs neither does no such work. */
    bool watched;
    uint8_t cost; /* Instructions not yet charged to the slice. */
    struct zm_instruction instruction;
    struct zm_operand in[ZM_MAX_OPERANDS]; /* Its operands; those omitted are zero. */
    struct exit exits[MAX_INSTRUCTIONS + 1];
    int exit_count;
};

static struct zm_operand plus(struct zm_operand operand, int amount)
{
    operand.plus = (uint16_t)(operand.plus + amount);
    return operand;
}

/* Emits a step that takes the instruction's own operands. */
static struct zm_step *emit_with_operands(struct translator *t, enum zm_step_kind kind)
{
    struct zm_step *step = zm_emit(&t->out, kind);
    memcpy(step->operands, t->in, sizeof step->operands);
    return step;
}

/* Emits such a step, and stores its result in the instruction's store variable. Returns an operand
 * that holds the result. */
static struct zm_operand emit_stored(struct translator *t, enum zm_step_kind kind, uint8_t detail)
{
    const uint8_t slot = zm_result_slot(&t->out, t->instruction.store);
    struct zm_step *step = emit_with_operands(t, kind);
    step->result = slot;
    step->detail = detail;
    return zm_emit_delivery(&t->out, t->instruction.store, slot);
}

/* Emits a step at which control can leave the block. The stack must be complete by then, and the
 * step carries the number of instructions to charge to the slice if control does leave. */
static struct zm_step *emit_transfer(struct translator *t, enum zm_step_kind kind)
{
    zm_emit_held(&t->out);
    struct zm_step *step = emit_with_operands(t, kind);
    step->cost = t->cost;
    return step;
}

static struct zm_step *emit_last(struct translator *t, enum zm_step_kind kind)
{
    t->ended = true;
    return emit_transfer(t, kind);
}

static void emit_jump(struct translator *t, uint32_t address)
{
    struct zm_step *jump = emit_last(t, ZM_STEP_JUMP);
    t->exits[t->exit_count++] = (struct exit){ jump, { .target = address } };
}

/* Emits the instruction's branch as a test of `a` and `b`. A story can branch on either outcome
 * (4.7), so the caller gives the step for each, and the run loop never has to invert a test. */
static void emit_branch(struct translator *t, enum zm_step_kind if_true, enum zm_step_kind if_false,
                        struct zm_operand a, struct zm_operand b)
{
    const struct zm_branch *branch = &t->instruction.branch;
    /* A branch to the next instruction does nothing. Inform writes one whenever it only wants the
     * result of get_child or get_sibling. */
    if (!branch->returns && branch->target == t->instruction.next)
        return;
    t->in[0] = a;
    t->in[1] = b;
    struct zm_step *test = emit_transfer(t, branch->when ? if_true : if_false);
    t->exits[t->exit_count++] = (struct exit){ test, *branch };
}

/* Branches on whether `value` is one of the `count` numbers from `first` on, where `count` is from
 * 1 to 65535. The numbers wrap round, so those outside are a range too, and one kind of step serves
 * for every comparison with a constant. */
static void branch_if_within(struct translator *t, struct zm_operand value, int first, int count)
{
    if (!t->instruction.branch.when) {
        first += count;
        count = 0x10000 - count;
    }
    emit_branch(t, ZM_STEP_IF_AT_MOST, ZM_STEP_IF_AT_MOST, plus(value, -first),
                zm_constant(count - 1));
}

static void branch_if_equal(struct translator *t, struct zm_operand a, struct zm_operand b)
{
    if (zm_is_constant(b))
        branch_if_within(t, a, b.plus, 1);
    else
        emit_branch(t, ZM_STEP_IF_EQUAL, ZM_STEP_IF_UNEQUAL, plus(a, -b.plus), plus(b, -b.plus));
}

static void branch_if_less(struct translator *t, struct zm_operand a, struct zm_operand b)
{
    if (zm_is_constant(b) && (int16_t)b.plus != INT16_MIN)
        branch_if_within(t, a, INT16_MIN, (int16_t)b.plus - INT16_MIN);
    else if (zm_is_constant(a) && (int16_t)a.plus != INT16_MAX)
        branch_if_within(t, b, (int16_t)a.plus + 1, INT16_MAX - (int16_t)a.plus);
    else
        emit_branch(t, ZM_STEP_IF_LESS, ZM_STEP_IF_NOT_LESS, a, b);
}

static void branch_if_nonzero(struct translator *t, struct zm_operand value)
{
    branch_if_within(t, value, 1, UINT16_MAX);
}

/* With one operand, je has nothing to equal. With three, the last is repeated to fill the step. */
static void translate_je(struct translator *t)
{
    if (t->instruction.count == 1) {
        branch_if_nonzero(t, zm_constant(0));
    } else if (t->instruction.count == 2) {
        branch_if_equal(t, t->in[0], t->in[1]);
    } else {
        t->in[3] = t->in[t->instruction.count - 1];
        emit_branch(t, ZM_STEP_IF_AMONG, ZM_STEP_IF_NOT_AMONG, t->in[0], t->in[1]);
    }
}

static void translate_jin(struct translator *t)
{
    const struct zm_operand parent =
        zm_emit_temporary(&t->out, ZM_STEP_RELATIVE, t->in[0], zm_constant(0));
    t->out.next[-1].detail = ZM_PARENT;
    branch_if_equal(t, parent, t->in[1]);
}

/* An operand can hold a sum with a constant, so only the sum of two variables needs an ADD step. */
static void translate_add(struct translator *t)
{
    const int constant = zm_is_constant(t->in[0]) ? 0 : 1;
    if (zm_is_constant(t->in[constant]))
        zm_emit_write(&t->out, t->instruction.store, plus(t->in[!constant], t->in[constant].plus));
    else
        emit_stored(t, ZM_STEP_ADD, 0);
}

static void translate_sub(struct translator *t)
{
    if (zm_is_constant(t->in[1]))
        zm_emit_write(&t->out, t->instruction.store, plus(t->in[0], -t->in[1].plus));
    else
        emit_stored(t, ZM_STEP_SUBTRACT, 0);
}

/* Inform halves a property's length to count its words, and to multiply is quicker. */
static void translate_div(struct translator *t)
{
    const struct zm_operand divisor = t->in[1];
    if (!zm_is_constant(divisor) || (int16_t)divisor.plus < 2) {
        emit_stored(t, ZM_STEP_DIVIDE, 0);
        return;
    }
    const uint8_t slot = zm_result_slot(&t->out, t->instruction.store);
    struct zm_step *step = emit_with_operands(t, ZM_STEP_DIVIDE_BY_CONSTANT);
    step->result = slot;
    step->reciprocal = (uint32_t)((UINT64_C(1) << 32) / divisor.plus + 1);
    zm_emit_delivery(&t->out, t->instruction.store, slot);
}

/* In two's complement, ~x is -1 - x. */
static void translate_not(struct translator *t)
{
    t->in[1] = t->in[0];
    t->in[0] = zm_constant(-1);
    emit_stored(t, ZM_STEP_SUBTRACT, 0);
}

/* Moves the constant part of an array's index into its address, so that the step adds only one. */
static struct translator *fold_index(struct translator *t, int width)
{
    t->in[0] = plus(t->in[0], width * t->in[1].plus);
    t->in[1].plus = 0;
    return t;
}

/* Adds to the variable that the first operand names, and returns its new value. */
static struct zm_operand translate_increment(struct translator *t, int amount)
{
    const struct zm_operand name = t->in[0];
    const struct zm_operand sum = plus(zm_emit_read_named(&t->out, name), amount);
    zm_emit_write_named(&t->out, name, sum);
    /* A local's slot holds the new value by this point, so `sum` would add the amount twice. */
    const bool changed_in_place = zm_is_constant(name) && name.plus != 0 && name.plus == sum.slot &&
                                  name.plus <= ZM_MAX_LOCALS;
    return changed_in_place ? (struct zm_operand){ .slot = sum.slot } : sum;
}

static void translate_checked_increment(struct translator *t, int amount)
{
    /* The limit was read first, and may be the very local that is about to change. */
    struct zm_operand limit = t->in[1];
    if (!zm_is_constant(limit) && (!zm_is_constant(t->in[0]) || t->in[0].plus == limit.slot))
        limit = zm_emit_temporary(&t->out, ZM_STEP_MOVE, limit, zm_constant(0));

    const struct zm_operand value = translate_increment(t, amount);
    if (amount > 0)
        branch_if_less(t, limit, value);
    else
        branch_if_less(t, value, limit);
}

/* Emits the two steps of a call (see struct zm_step). The block goes on after them, since the
 * routine returns to the step that follows. */
static void translate_call(struct translator *t)
{
    const struct zm_instruction *call = &t->instruction;
    const bool stores = zm_opcodes[call->opcode].tail == ZM_STORE;
    const uint8_t slot = stores ? zm_result_slot(&t->out, call->store) : zm_temporary(&t->out);

    if (t->watched)
        emit_with_operands(t, ZM_STEP_COUNT_CALL);
    struct zm_step *first = emit_transfer(t, ZM_STEP_CALL);
    first->result = slot;
    first->detail = t->cached;
    t->cost = 0;

    struct zm_step *second = zm_emit(&t->out, ZM_STEP_CALL);
    memcpy(second->operands, t->in + 4, sizeof second->operands);
    second->linkage = (struct zm_linkage){
        .return_address = call->next,
        .how = stores ? ZM_RETURN_STORES : ZM_RETURN_DISCARDS,
        .variable = call->store,
        .argument_mask = (uint8_t)((1 << (call->count - 1)) - 1),
    };
    if (stores)
        zm_emit_delivery(&t->out, call->store, slot);
}

static void translate_return(struct translator *t, struct zm_operand value)
{
    t->out.held_count = 0; /* Returning discards the routine's stack, held pushes too. */
    emit_last(t, ZM_STEP_RETURN)->operands[0] = value;
}

static void translate_jump(struct translator *t)
{
    if (zm_is_constant(t->in[0]))
        emit_jump(t, zm_jump_target(t->instruction.next, (int16_t)t->in[0].plus));
    else
        emit_last(t, ZM_STEP_JUMP_BY)->tail = t->instruction.next;
}

/* A handler reads its own store byte and branch data, and may move the program counter or stop the
 * machine, so the block has to end here. */
static void translate_handled(struct translator *t)
{
    struct zm_step *step = emit_last(t, ZM_STEP_PERFORM);
    step->detail = (uint8_t)t->instruction.count;
    step->tail = t->instruction.tail;
    step->opcode = t->instruction.opcode;
}

/* clang-format off */
static void translate_opcode(struct translator *t)
{
    struct zm_emitter *out = &t->out;
    const struct zm_operand a = t->in[0], b = t->in[1], zero = zm_constant(0);

    switch (t->instruction.opcode) {
    case ZM_OP_add:           translate_add(t); break;
    case ZM_OP_sub:           translate_sub(t); break;
    case ZM_OP_mul:           emit_stored(t, ZM_STEP_MULTIPLY, 0); break;
    case ZM_OP_div:           translate_div(t); break;
    case ZM_OP_mod:           emit_stored(t, ZM_STEP_REMAINDER, 0); break;
    case ZM_OP_and:           emit_stored(t, ZM_STEP_AND, 0); break;
    case ZM_OP_or:            emit_stored(t, ZM_STEP_OR, 0); break;
    case ZM_OP_not_v1:
    case ZM_OP_not:           translate_not(t); break;
    case ZM_OP_log_shift:     emit_stored(t, ZM_STEP_SHIFT_LOGICAL, 0); break;
    case ZM_OP_art_shift:     emit_stored(t, ZM_STEP_SHIFT_ARITHMETIC, 0); break;

    case ZM_OP_inc:           translate_increment(t, 1); break;
    case ZM_OP_dec:           translate_increment(t, -1); break;
    case ZM_OP_inc_chk:       translate_checked_increment(t, 1); break;
    case ZM_OP_dec_chk:       translate_checked_increment(t, -1); break;
    case ZM_OP_load:          zm_emit_write(out, t->instruction.store, zm_emit_read_named(out, a)); break;
    case ZM_OP_store:         zm_emit_write_named(out, a, b); break;
    case ZM_OP_push:          zm_emit_write(out, ZM_STACK_VARIABLE, a); break;
    case ZM_OP_pull:          zm_emit_write_named(out, a, zm_emit_read(out, ZM_STACK_VARIABLE)); break;
    case ZM_OP_pop:           zm_emit_read(out, ZM_STACK_VARIABLE); break;
    case ZM_OP_loadb:         emit_stored(fold_index(t, 1), ZM_STEP_LOAD_BYTE, 0); break;
    case ZM_OP_loadw:         emit_stored(fold_index(t, 2), ZM_STEP_LOAD_WORD, 0); break;
    case ZM_OP_storeb:        emit_with_operands(fold_index(t, 1), ZM_STEP_STORE_BYTE); break;
    case ZM_OP_storew:        emit_with_operands(fold_index(t, 2), ZM_STEP_STORE_WORD); break;

    case ZM_OP_get_parent:    emit_stored(t, ZM_STEP_RELATIVE, ZM_PARENT); break;
    case ZM_OP_get_sibling:   branch_if_nonzero(t, emit_stored(t, ZM_STEP_RELATIVE, ZM_SIBLING)); break;
    case ZM_OP_get_child:     branch_if_nonzero(t, emit_stored(t, ZM_STEP_RELATIVE, ZM_CHILD)); break;
    case ZM_OP_jin:           translate_jin(t); break;
    case ZM_OP_insert_obj:    emit_with_operands(t, ZM_STEP_INSERT); break;
    case ZM_OP_test_attr:     branch_if_nonzero(t, zm_emit_temporary(out, ZM_STEP_ATTRIBUTE, a, b)); break;
    case ZM_OP_set_attr:      emit_with_operands(t, ZM_STEP_SET_ATTRIBUTE)->detail = true; break;
    case ZM_OP_clear_attr:    emit_with_operands(t, ZM_STEP_SET_ATTRIBUTE)->detail = false; break;
    case ZM_OP_get_prop:      emit_stored(t, ZM_STEP_PROPERTY, 0); break;
    case ZM_OP_get_prop_addr: emit_stored(t, ZM_STEP_PROPERTY_ADDRESS, 0); break;
    case ZM_OP_get_prop_len:  emit_stored(t, ZM_STEP_PROPERTY_LENGTH, 0); break;

    case ZM_OP_je:            translate_je(t); break;
    case ZM_OP_jz:            branch_if_equal(t, a, zero); break;
    case ZM_OP_jl:            branch_if_less(t, a, b); break;
    case ZM_OP_jg:            branch_if_less(t, b, a); break;
    case ZM_OP_test:          branch_if_equal(t, zm_emit_temporary(out, ZM_STEP_AND, a, b), b); break;
    case ZM_OP_jump:          translate_jump(t); break;

    case ZM_OP_call_1s:
    case ZM_OP_call_1n:
    case ZM_OP_call_2s:
    case ZM_OP_call_2n:
    case ZM_OP_call_vs:
    case ZM_OP_call_vn:
    case ZM_OP_call_vs2:
    case ZM_OP_call_vn2:      translate_call(t); break;
    case ZM_OP_check_arg_count:
        branch_if_nonzero(t, zm_emit_temporary(out, ZM_STEP_HAS_ARGUMENT, a, zero));
        break;
    case ZM_OP_ret:           translate_return(t, a); break;
    case ZM_OP_rtrue:         translate_return(t, zm_constant(1)); break;
    case ZM_OP_rfalse:        translate_return(t, zero); break;
    case ZM_OP_ret_popped:    translate_return(t, zm_emit_read(out, ZM_STACK_VARIABLE)); break;

    case ZM_OP_nop:
    case ZM_OP_picture_table: /* Only a hint. */
    case ZM_OP_RESERVED:      break;
    default:                  translate_handled(t); break;
    }
}
/* clang-format on */

static void translate_instruction(struct translator *t, uint32_t address)
{
    t->out.address = address;
    t->out.busy = 0;
    t->cost++;
    if (t->watched)
        zm_emit(&t->out, ZM_STEP_WATCH);

    const char *fault = zm_decode(t->out.zm, address, &t->instruction);
    if (fault) {
        emit_last(t, ZM_STEP_FAULT)->fault = fault;
        return;
    }
    for (int i = 0; i < ZM_MAX_OPERANDS; i++) {
        const uint16_t value = t->instruction.operands[i].value;
        t->in[i] = t->instruction.operands[i].is_variable ? zm_emit_read(&t->out, (uint8_t)value)
                                                          : zm_constant(value);
    }
    translate_opcode(t);
}

/* Links the block's earlier branches to `address`, which is about to be translated. Left unlinked,
 * each would have the rest of the block translated a second time. Held pushes are emitted first,
 * because a branch arrives with nothing held. */
static void join_branches(struct translator *t, struct zm_code *code, uint32_t address)
{
    for (int i = t->exit_count - 1; i >= 0; i--) {
        if (t->exits[i].to.returns || t->exits[i].to.target != address ||
            address >= t->out.zm->size)
            continue;
        zm_emit_held(&t->out);
        t->out.last_store = NULL;
        t->exits[i].from->target = t->out.next;
        zm_code_add_entry(code, address, t->out.next);
        t->exits[i] = t->exits[--t->exit_count];
    }
}

/* Gives a branch that leaves the block a step to go to, after the block's end: a RETURN, or a LINK,
 * which finds the destination when it is first reached and points the branch straight there. */
static void emit_exit(struct translator *t, const struct exit *exit)
{
    t->out.address = exit->from->address;
    exit->from->target = t->out.next;
    if (exit->to.returns) {
        zm_emit(&t->out, ZM_STEP_RETURN)->operands[0] = zm_constant((int)exit->to.target);
        return;
    }
    struct zm_step *link = zm_emit(&t->out, ZM_STEP_LINK);
    link->destination = exit->to.target;
    link->behind = (uint32_t)(link - exit->from);
}

/* Returns the kind whose handler runs the longest series that starts with these three. */
static uint8_t series_of(unsigned first, unsigned second, unsigned third)
{
#define AS_TRIPLE(a, b, c)                                   \
    case ZM_STEP_##a << 16 | ZM_STEP_##b << 8 | ZM_STEP_##c: \
        return ZM_STEP_##a##_THEN_##b##_THEN_##c;
#define AS_PAIR(a, b)                    \
    case ZM_STEP_##a << 8 | ZM_STEP_##b: \
        return ZM_STEP_##a##_THEN_##b;
    switch (first << 16 | second << 8 | third) {
        ZM_TRIPLES(AS_TRIPLE)
    default:
        break;
    }
    switch (first << 8 | second) {
        ZM_PAIRS(AS_PAIR)
    default:
        return (uint8_t)first;
    }
#undef AS_PAIR
#undef AS_TRIPLE
}

/* Gives each step its label, which for the first of a pair or triple is that of the whole. They may
 * overlap, since a branch can land on any step. A step that has no result has slot 0 for it. */
static void set_labels(const struct zm_code *code, struct zm_step *steps, size_t count)
{
    unsigned second = ZM_STEP_FAULT, third = ZM_STEP_FAULT;
    for (size_t i = count; i-- > 0;) {
        unsigned first = steps[i].kind;
        const unsigned slot = steps[i].operands[0].slot;
        zm_code_set_kind(code, &steps[i], series_of(first, second, third));
        if (first == ZM_STEP_IF_AT_MOST && i > 0 && slot != 0 && slot == steps[i - 1].result)
            first = ZM_STEP_IF_RESULT;
        third = second;
        second = first;
    }
}

size_t zm_translate(struct zm_machine *zm, uint32_t address, struct zm_step *steps)
{
    struct translator t; /* Not zeroed: most blocks have few exits. */
    t.out = (struct zm_emitter){ .zm = zm, .next = steps };
    t.cached = address >= zm->dynamic_size && address < zm->size;
    t.ended = false;
    t.watched = zm->setup.counts || zm->setup.traced;
    t.cost = 0;
    t.exit_count = 0;

    for (int count = 1;; count++) {
        translate_instruction(&t, address);
        if (t.ended)
            break;
        address = t.instruction.next;
        const ptrdiff_t used = t.out.next - steps + t.exit_count;
        if (!t.cached || count == MAX_INSTRUCTIONS ||
            used + STEPS_PER_INSTRUCTION > ZM_MAX_BLOCK_STEPS) {
            emit_jump(&t, address);
            break;
        }
        join_branches(&t, &zm->code, address);
    }
    for (int i = 0; i < t.exit_count; i++)
        emit_exit(&t, &t.exits[i]);
    set_labels(&zm->code, steps, (size_t)(t.out.next - steps));
    return (size_t)(t.out.next - steps);
}
