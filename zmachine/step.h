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

/* A, B, C and D are the operands, and R is the result slot. In the loads, stores, IF_EQUAL and
 * IF_UNEQUAL, B's constant is always 0: the translator has moved it into A's. */
#define ZM_STEPS(X)                                                         \
    X(MOVE) /* R = A */                                                     \
    X(ADD)  /* R = A + B, and so on */                                      \
    X(SUBTRACT)                                                             \
    X(MULTIPLY)                                                             \
    X(DIVIDE)                                                               \
    X(DIVIDE_BY_CONSTANT) /* using its `reciprocal` */                      \
    X(REMAINDER)                                                            \
    X(AND)                                                                  \
    X(OR)                                                                   \
    X(SHIFT_LOGICAL)                                                        \
    X(SHIFT_ARITHMETIC)                                                     \
    X(PUSH)                                                                 \
    X(POP)                                                                  \
    X(GET_GLOBAL) /* at `global`, which the translator has checked */       \
    X(SET_GLOBAL)                                                           \
    X(GET_VARIABLE) /* number A, known only at run time */                  \
    X(SET_VARIABLE)                                                         \
    X(LOAD_BYTE)                                                            \
    X(LOAD_WORD)                                                            \
    X(STORE_BYTE)                                                           \
    X(STORE_WORD)                                                           \
    X(RELATIVE) /* R = object A's parent, sibling or child, by `detail` */  \
    X(ATTRIBUTE)                                                            \
    X(SET_ATTRIBUTE) /* to `detail` */                                      \
    X(INSERT)                                                               \
    X(PROPERTY)                                                             \
    X(PROPERTY_ADDRESS)                                                     \
    X(PROPERTY_LENGTH)                                                      \
    X(HAS_ARGUMENT)                                                         \
    X(IF_AT_MOST) /* go to `target` if A <= the constant B, unsigned */     \
    X(IF_RESULT)  /* in a pair or triple: the same, of the last result */   \
    X(IF_EQUAL)                                                             \
    X(IF_UNEQUAL)                                                           \
    X(IF_LESS)                                                              \
    X(IF_NOT_LESS)                                                          \
    X(IF_AMONG) /* A is one of B, C and D */                                \
    X(IF_NOT_AMONG)                                                         \
    X(JUMP)                                                                 \
    X(LINK)        /* the way out of a block for a branch not yet linked */ \
    X(JUMP_BY)     /* an offset A from `tail` */                            \
    X(CALL)        /* two steps long: see struct zm_step */                 \
    X(CALL_LINKED) /* a CALL that has learnt its `target` */                \
    X(RETURN)                                                               \
    X(RETURNED)   /* the end of a call whose steps are not cached */        \
    X(PERFORM)    /* runs a handler, with `detail` operands */              \
    X(WATCH)      /* see `watched` in translate.c */                        \
    X(COUNT_CALL) /* of routine A */                                        \
    X(FAULT)

/* These steps often follow one another in real stories, so each pair and triple has a handler that
 * runs them all with one dispatch. They are the ones that saved most dispatches over whole games in
 * ZIL, Inform 6 and Inform 7; twice as many gained under 2%. Only the first step's kind is changed,
 * so a branch can still land on the others. The build that dispatches with `switch` has none. */
/* clang-format off */
#ifdef USE_COMPUTED_GOTO
#define ZM_PAIRS(X)                                                                               \
    X(AND, IF_RESULT) X(ATTRIBUTE, IF_RESULT) X(DIVIDE_BY_CONSTANT, IF_NOT_LESS)                  \
    X(GET_GLOBAL, GET_GLOBAL) X(GET_GLOBAL, IF_AMONG) X(GET_GLOBAL, IF_LESS)                      \
    X(GET_GLOBAL, IF_NOT_AMONG) X(GET_GLOBAL, IF_NOT_LESS) X(GET_GLOBAL, IF_RESULT)               \
    X(GET_GLOBAL, IF_UNEQUAL) X(GET_GLOBAL, LOAD_WORD) X(GET_GLOBAL, MOVE)                        \
    X(GET_GLOBAL, SET_GLOBAL) X(GET_GLOBAL, STORE_WORD) X(IF_AMONG, IF_AMONG)                     \
    X(IF_AT_MOST, GET_GLOBAL) X(IF_AT_MOST, IF_AT_MOST) X(IF_AT_MOST, IF_NOT_AMONG)               \
    X(IF_AT_MOST, JUMP) X(IF_AT_MOST, LOAD_WORD) X(IF_AT_MOST, MOVE) X(IF_AT_MOST, RELATIVE)      \
    X(IF_AT_MOST, RETURN) X(IF_LESS, RETURN) X(IF_NOT_AMONG, RETURN) X(LOAD_BYTE, ADD)            \
    X(LOAD_BYTE, STORE_BYTE) X(LOAD_WORD, IF_RESULT) X(LOAD_WORD, IF_UNEQUAL)                     \
    X(LOAD_WORD, LOAD_WORD) X(LOAD_WORD, RETURN) X(LOAD_WORD, STORE_WORD) X(MOVE, IF_LESS)        \
    X(MOVE, IF_RESULT) X(MOVE, JUMP) X(MOVE, MOVE) X(MULTIPLY, IF_NOT_LESS) X(MULTIPLY, MOVE)     \
    X(PROPERTY_ADDRESS, IF_RESULT) X(PROPERTY_ADDRESS, SET_GLOBAL) X(RELATIVE, IF_RESULT)         \
    X(SET_GLOBAL, IF_AT_MOST) X(SET_GLOBAL, RETURN) X(SET_GLOBAL, SET_GLOBAL)
#define ZM_TRIPLES(X)                                                                             \
    X(AND, AND, IF_NOT_LESS) X(DIVIDE_BY_CONSTANT, MOVE, MOVE)                                    \
    X(GET_GLOBAL, IF_RESULT, GET_GLOBAL) X(GET_GLOBAL, MULTIPLY, MOVE)                            \
    X(GET_GLOBAL, PROPERTY_ADDRESS, SET_GLOBAL) X(GET_GLOBAL, RELATIVE, IF_UNEQUAL)               \
    X(GET_GLOBAL, SET_GLOBAL, IF_AT_MOST) X(GET_GLOBAL, SET_GLOBAL, SET_GLOBAL)                   \
    X(IF_AMONG, MOVE, LOAD_WORD) X(IF_AT_MOST, ATTRIBUTE, IF_RESULT)                              \
    X(IF_AT_MOST, GET_GLOBAL, IF_RESULT) X(IF_AT_MOST, IF_AT_MOST, IF_AT_MOST)                    \
    X(IF_AT_MOST, LOAD_BYTE, STORE_BYTE) X(IF_AT_MOST, MOVE, JUMP) X(IF_EQUAL, MOVE, JUMP)        \
    X(IF_LESS, LOAD_WORD, IF_EQUAL) X(IF_LESS, LOAD_WORD, IF_UNEQUAL)                             \
    X(IF_LESS, MOVE, IF_AT_MOST) X(LOAD_BYTE, AND, IF_RESULT)                                     \
    X(LOAD_BYTE, GET_GLOBAL, IF_NOT_LESS) X(LOAD_BYTE, STORE_BYTE, JUMP)                          \
    X(LOAD_WORD, IF_EQUAL, MOVE) X(LOAD_WORD, IF_LESS, LOAD_WORD)                                 \
    X(LOAD_WORD, IF_RESULT, LOAD_WORD) X(LOAD_WORD, MOVE, JUMP)                                   \
    X(MOVE, DIVIDE_BY_CONSTANT, IF_NOT_LESS) X(MOVE, IF_RESULT, JUMP)                             \
    X(MOVE, LOAD_BYTE, STORE_BYTE) X(MOVE, MOVE, IF_NOT_LESS)                                     \
    X(PROPERTY_ADDRESS, IF_RESULT, PROPERTY_LENGTH) X(PROPERTY_ADDRESS, SET_GLOBAL, IF_AT_MOST)   \
    X(PROPERTY_ADDRESS, SET_GLOBAL, RETURN) X(PROPERTY_LENGTH, SET_GLOBAL, GET_GLOBAL)            \
    X(RELATIVE, IF_RESULT, IF_AT_MOST) X(SET_GLOBAL, IF_NOT_AMONG, RETURN)                        \
    X(STORE_WORD, STORE_WORD, STORE_WORD)
#else
#define ZM_PAIRS(X)
#define ZM_TRIPLES(X)
#endif
/* clang-format on */

#define AS_ENUM(name) ZM_STEP_##name,
#define AS_PAIR(a, b) ZM_STEP_##a##_THEN_##b,
#define AS_TRIPLE(a, b, c) ZM_STEP_##a##_THEN_##b##_THEN_##c,
enum zm_step_kind { ZM_STEPS(AS_ENUM) ZM_PAIRS(AS_PAIR) ZM_TRIPLES(AS_TRIPLE) };
#undef AS_TRIPLE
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
    const void *label; /* Where the run loop handles its kind, if it has computed goto. */
    uint8_t kind;
    uint8_t result;
    uint8_t cost; /* Instructions to charge to the slice when control leaves from here. */
    uint8_t detail;
    uint32_t address; /* Of the instruction, for messages. */
    struct zm_operand operands[4];
    union {
        struct zm_step *target; /* Of a branch or a linked call. */
        struct {
            uint32_t destination; /* The place in the story that a LINK leads to. */
            uint32_t behind;      /* How many steps before it its branch is. */
        };
        uint32_t global;
        uint32_t reciprocal;
        const char *fault;
        struct zm_linkage linkage;
        struct {
            uint32_t tail, opcode;
        };
    };
};

enum { ZM_CALL_STEPS = 2 };

struct zm_frame {
    uint16_t slots[ZM_SLOT_COUNT];
    struct zm_step *call; /* The caller goes on ZM_CALL_STEPS after this. */
    uint16_t *stack_base;
    struct zm_linkage linkage;
};
