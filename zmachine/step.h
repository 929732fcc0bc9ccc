/* Steps are the instructions of a small register machine. A story's instructions are decoded once
 * (decode.c) and translated into steps (translate.c, emit.c), which are cached (code_cache.c) and
 * run (execute.c).
 *
 * A routine's frame is an array of slots. Slot 0 always holds zero, slots 1 to 15 are the locals
 * and the rest are temporaries. An operand is a slot plus a constant, so a local, a constant and
 * their sum are all read the same way with no test. Globals and the stack reach a step through
 * temporaries, and a value that is pushed and soon popped never touches the stack at all. */
#pragma once

#include <stdint.h>

enum { ZM_MAX_LOCALS = 15, ZM_FIRST_TEMPORARY = 16, ZM_SLOT_COUNT = 28 };

/* A, B, C and D are the operands, and R is the result slot. */
#define ZM_STEPS(X)                                                        \
    X(MOVE) /* R = A */                                                    \
    X(ADD)  /* R = A + B, and so on */                                     \
    X(SUBTRACT)                                                            \
    X(MULTIPLY)                                                            \
    X(DIVIDE)                                                              \
    X(REMAINDER)                                                           \
    X(AND)                                                                 \
    X(OR)                                                                  \
    X(SHIFT_LOGICAL)                                                       \
    X(SHIFT_ARITHMETIC)                                                    \
    X(PUSH)                                                                \
    X(POP)                                                                 \
    X(GET_GLOBAL) /* at `global`, which the translator has checked */      \
    X(SET_GLOBAL)                                                          \
    X(GET_VARIABLE) /* number A, known only at run time */                 \
    X(SET_VARIABLE)                                                        \
    X(LOAD_BYTE)                                                           \
    X(LOAD_WORD)                                                           \
    X(STORE_BYTE)                                                          \
    X(STORE_WORD)                                                          \
    X(RELATIVE) /* R = object A's parent, sibling or child, by `detail` */ \
    X(ATTRIBUTE)                                                           \
    X(SET_ATTRIBUTE) /* to `detail` */                                     \
    X(INSERT)                                                              \
    X(PROPERTY)                                                            \
    X(PROPERTY_ADDRESS)                                                    \
    X(PROPERTY_LENGTH)                                                     \
    X(HAS_ARGUMENT)                                                        \
    X(IF_ZERO) /* go `distance` */                                         \
    X(IF_NONZERO)                                                          \
    X(IF_EQUAL)                                                            \
    X(IF_UNEQUAL)                                                          \
    X(IF_LESS)                                                             \
    X(IF_NOT_LESS)                                                         \
    X(IF_AMONG) /* A is one of B, C and D */                               \
    X(IF_NOT_AMONG)                                                        \
    X(JUMP)                                                                \
    X(JUMP_BY)     /* an offset A from `tail` */                           \
    X(CALL)        /* two steps long: see struct zm_step */                \
    X(CALL_LINKED) /* a CALL that has learnt its `distance` */             \
    X(RETURN)                                                              \
    X(RETURNED)   /* the end of a call whose steps are not cached */       \
    X(PERFORM)    /* runs a handler, with `detail` operands */             \
    X(WATCH)      /* see `watched` in translate.c */                       \
    X(COUNT_CALL) /* of routine A */                                       \
    X(FAULT)

/* These steps often follow one another in real stories, so each pair has a handler that runs both
 * and saves a dispatch. Only the first step's kind is changed, so a branch can still land on the
 * second. The build that dispatches with `switch` has no pairs. */
/* clang-format off */
#ifdef USE_COMPUTED_GOTO
#define ZM_PAIRS(X)                                                                         \
    X(MOVE, MOVE) X(MOVE, JUMP) X(MOVE, IF_ZERO) X(MOVE, IF_LESS) X(MOVE, IF_NOT_LESS)      \
    X(GET_GLOBAL, MOVE) X(GET_GLOBAL, SET_GLOBAL) X(GET_GLOBAL, LOAD_WORD)                  \
    X(GET_GLOBAL, IF_ZERO) X(GET_GLOBAL, IF_NONZERO) X(GET_GLOBAL, IF_UNEQUAL)              \
    X(GET_GLOBAL, IF_LESS) X(GET_GLOBAL, IF_NOT_LESS) X(SET_GLOBAL, GET_GLOBAL)             \
    X(LOAD_WORD, IF_ZERO) X(LOAD_WORD, IF_NONZERO) X(LOAD_WORD, IF_EQUAL)                   \
    X(LOAD_WORD, IF_UNEQUAL) X(LOAD_WORD, IF_LESS) X(LOAD_BYTE, STORE_BYTE)                 \
    X(RELATIVE, IF_ZERO) X(RELATIVE, IF_NONZERO) X(RELATIVE, IF_UNEQUAL)                    \
    X(ATTRIBUTE, IF_ZERO) X(ATTRIBUTE, IF_NONZERO) X(PROPERTY_ADDRESS, IF_ZERO)             \
    X(AND, IF_ZERO) X(AND, IF_NONZERO)
#else
#define ZM_PAIRS(X)
#endif
/* clang-format on */

#define AS_ENUM(name) ZM_STEP_##name,
#define AS_PAIR(first, second) ZM_STEP_##first##_THEN_##second,
enum zm_step_kind { ZM_STEPS(AS_ENUM) ZM_PAIRS(AS_PAIR) };
#undef AS_PAIR
#undef AS_ENUM

/* An operand's value is the frame's slot number `slot`, plus `plus`, modulo 65536. */
struct zm_operand {
    uint16_t slot, plus;
};

/* What becomes of a routine's result. */
enum zm_return { ZM_RETURN_STORES, ZM_RETURN_DISCARDS, ZM_RETURN_ENDS_TIMER, ZM_RETURN_PAUSES };

/* This describes a call by story addresses and variable numbers, as a save must record it. Unlike a
 * pointer to a step, it stays valid when the cache is emptied. */
struct zm_linkage {
    uint32_t return_address;
    uint8_t how; /* enum zm_return */
    uint8_t variable;
    uint8_t argument_mask;
    uint8_t local_count;
};

/* A call takes two steps, because it can have eight operands. The first has the routine and three
 * arguments, and its `detail` says whether the step is in the cache. The second has the other four
 * arguments and the linkage, and is never run itself. */
struct zm_step {
    uint8_t kind;
    uint8_t result;
    uint8_t cost; /* Instructions to charge to the slice when control leaves from here. */
    uint8_t detail;
    uint32_t address; /* Of the instruction, for messages. */
    struct zm_operand operands[4];
    union {
        struct {
            int32_t distance;     /* In bytes, to the step to go to; ZM_UNLINKED until needed. */
            uint32_t destination; /* The same place in the story. */
        };
        uint32_t global;
        const char *fault;
        struct zm_linkage linkage;
        struct {
            uint32_t tail, opcode;
        };
    };
};

/* A real distance is a multiple of a step's size, so it is never ZM_UNLINKED. */
enum { ZM_CALL_STEPS = 2, ZM_UNLINKED = 1 };

static inline void zm_link(struct zm_step *from, const struct zm_step *to)
{
    from->distance = (int32_t)((const char *)to - (const char *)from);
}

static inline struct zm_step *zm_linked(struct zm_step *from)
{
    return (struct zm_step *)((char *)from + from->distance);
}

struct zm_frame {
    uint16_t slots[ZM_SLOT_COUNT];
    struct zm_step *call; /* The caller goes on ZM_CALL_STEPS after this. */
    uint16_t *stack_base;
    struct zm_linkage linkage;
};
