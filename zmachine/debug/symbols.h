/* What a compiler has said of a story's code: its routines, their locals, and the place in the
 * source of each statement. frontends/common/formats/debug_xml.c fills this in from a file. */
#pragma once

#include "zmachine/step.h"
#include "zmachine/story/story.h"

/* Lines and columns count from 1. Line 0 marks the routines that the compiler adds of its own,
 * which Inform calls the veneer. */
struct zm_place {
    uint32_t file, line, column;
};

/* A name is an offset into the symbols' `names`. */
struct zm_routine {
    uint32_t address, size; /* With its header. */
    uint32_t name, locals[ZM_MAX_LOCALS];
    uint32_t local_count;
    struct zm_place place;
};

struct zm_statement {
    uint32_t address; /* Of its first instruction. */
    uint32_t order;   /* Among the statements, as the compiler listed them. */
    struct zm_place place;
};

/* Starts zeroed, and owns its arrays. */
struct zm_symbols {
    char *names;     /* One string after another, each fit to print. */
    uint32_t *files; /* Their names, as they were given to the compiler. */
    struct zm_routine *routines;
    struct zm_statement *statements;
    size_t file_count, routine_count, statement_count;
};

/* Sorts the routines and statements by address, which the functions below rely on. Fails if they
 * contradict each other or the story. */
bool zm_symbols_settle(struct zm_symbols *symbols, const struct zm_story *story,
                       struct zm_error *err);
void zm_symbols_release(struct zm_symbols *symbols);

/* The routine that holds an address, or NULL. */
const struct zm_routine *zm_symbols_routine(const struct zm_symbols *symbols, uint32_t address);

/* The place of the statement that holds an address in `routine`, or else of the routine itself. */
struct zm_place zm_symbols_place(const struct zm_symbols *symbols, const struct zm_routine *routine,
                                 uint32_t address);
