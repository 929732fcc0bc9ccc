#include "zmachine/debug/backtrace.h"

#include <stdio.h>

#include "zmachine/machine.h"

enum { MAX_CYCLE = 16, MIN_REPEATS = 3, MAX_INNER_CALLS = 24, MAX_OUTER_CALLS = 8, MAX_WIDTH = 96 };

/* The calls are numbered from 0, the innermost. */
struct call_stack {
    const struct zm_frame *innermost;
    uint32_t address; /* Of its instruction. */
    size_t depth;
    const struct zm_symbols *symbols;
};

static struct call_stack stack_of(const struct zm_machine *zm, enum zm_moment moment,
                                  const struct zm_symbols *symbols)
{
    struct call_stack stack = { zm->frame, zm->address, .symbols = symbols };
    if (zm->state == ZM_FAULTED) {
        stack.innermost = zm->fault_frame;
        stack.address = zm->fault_address;
    } else if (moment == ZM_AFTER_RUN) {
        stack.address = zm->resume ? zm->resume->address : zm->pc;
    }
    stack.depth = (size_t)(stack.innermost - zm->frames) + 1;
    return stack;
}

/* A caller is known by the last byte of its call, since the address that it returns to may belong
 * to the next statement. */
static uint32_t address_of(const struct call_stack *stack, size_t call)
{
    return call == 0 ? stack->address : (stack->innermost - (call - 1))->linkage.return_address - 1;
}

static const struct zm_routine *routine_of(const struct call_stack *stack, size_t call)
{
    return stack->symbols ? zm_symbols_routine(stack->symbols, address_of(stack, call)) : NULL;
}

/* Inform compiles many statements into calls of its own routines, where their faults then occur. */
static size_t first_authored(const struct call_stack *stack)
{
    for (size_t call = 0; call < stack->depth; call++) {
        const struct zm_routine *routine = routine_of(stack, call);
        if (!routine || routine->place.line != 0)
            return call;
    }
    return 0;
}

/* Locals that do not fit the line go on the next if `whole`, and are otherwise left out. */
static void write_locals(const struct call_stack *stack, size_t call, size_t width, bool whole,
                         struct zm_buffer *out)
{
    const struct zm_frame *frame = stack->innermost - call;
    const struct zm_routine *routine = routine_of(stack, call);
    const uint32_t count = routine ? routine->local_count : frame->linkage.local_count;
    for (uint32_t i = 0; i < count; i++) {
        char local[MAX_WIDTH];
        snprintf(local, sizeof local, " %s%.64s%s%d%s", i == 0 ? "(" : "",
                 routine ? stack->symbols->names + routine->locals[i] : "", routine ? "=" : "",
                 (int16_t)frame->slots[i + 1], i + 1 == count ? ")" : ",");
        if (width + strlen(local) + sizeof " ...)" > MAX_WIDTH) {
            zm_buffer_append_text(out, whole ? "\n     " : i > 0 ? " ...)" : "");
            if (!whole)
                return;
            width = sizeof "    ";
        }
        zm_buffer_append_text(out, local);
        width += strlen(local);
    }
}

static void write_call(const struct call_stack *stack, size_t call, bool is_first,
                       struct zm_buffer *out)
{
    const struct zm_symbols *symbols = stack->symbols;
    const struct zm_routine *routine = routine_of(stack, call);
    const uint32_t address = address_of(stack, call);
    const bool is_veneer = routine && routine->place.line == 0;
    const char *verb = is_first ? "in" : "from";
    char line[1024];
    if (!routine) {
        snprintf(line, sizeof line, "  %s 0x%x", is_first ? "at" : "from", address + (call > 0));
    } else if (is_veneer) {
        snprintf(line, sizeof line, "  %s Inform's %s", verb, symbols->names + routine->name);
    } else {
        const struct zm_place place = zm_symbols_place(symbols, routine, address);
        snprintf(line, sizeof line, "  %s %.200s at %.700s:%u:%u", verb,
                 symbols->names + routine->name, symbols->names + symbols->files[place.file],
                 place.line, place.column);
    }
    zm_buffer_append_text(out, line);
    if (!is_veneer)
        write_locals(stack, call, strlen(line), is_first, out);
    zm_buffer_append_text(out, "\n");
}

/* Finds the cycle that accounts for the most calls from `call` outwards. Returns its length, and
 * how often it occurs; with no cycle, both are 1. */
static size_t find_cycle(const struct call_stack *stack, size_t call, size_t *repeats)
{
    size_t best = *repeats = 1;
    for (size_t length = 1; length <= MAX_CYCLE; length++) {
        size_t end = call + length;
        while (end < stack->depth && address_of(stack, end) == address_of(stack, end - length))
            end++;
        const size_t times = (end - call) / length;
        if (times >= MIN_REPEATS && times * length > *repeats * best) {
            best = length;
            *repeats = times;
        }
    }
    return best;
}

void zm_backtrace(const struct zm_machine *zm, enum zm_moment moment,
                  const struct zm_symbols *symbols, struct zm_buffer *out)
{
    const struct call_stack stack = stack_of(zm, moment, symbols);
    const size_t first = first_authored(&stack);
    char note[MAX_WIDTH];
    for (size_t call = first, shown = 0; call < stack.depth;) {
        if (shown >= MAX_INNER_CALLS && stack.depth - call > MAX_OUTER_CALLS + 1) {
            snprintf(note, sizeof note, "  ... %zu more calls\n",
                     stack.depth - call - MAX_OUTER_CALLS);
            zm_buffer_append_text(out, note);
            call = stack.depth - MAX_OUTER_CALLS;
        }
        size_t repeats;
        const size_t length = find_cycle(&stack, call, &repeats);
        for (size_t i = call; i < call + length; i++)
            write_call(&stack, i, i == first, out);
        if (length > 1)
            snprintf(note, sizeof note, "  ... those %zu calls, %zu times more\n", length,
                     repeats - 1);
        else
            snprintf(note, sizeof note, "  ... that call, %zu times more\n", repeats - 1);
        zm_buffer_append_text(out, repeats > 1 ? note : "");
        shown += length;
        call += length * repeats;
    }
}

uint32_t zm_backtrace_start(const struct zm_machine *zm, const struct zm_symbols *symbols)
{
    const struct call_stack stack = stack_of(zm, ZM_IN_HOST_CALL, symbols);
    return address_of(&stack, first_authored(&stack));
}
