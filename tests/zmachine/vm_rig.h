/* A machine with a host that writes down all it is told: text as UTF-8, and calls in brackets. */
#pragma once

#include <stdio.h>
#include <stdlib.h>
#include <uchar.h>

#include "tests/support/support.h"
#include "tests/zmachine/assemble.h"
#include "zmachine/machine.h"

struct vm_rig {
    struct zm_machine *zm;
    uint8_t *file;
    enum zm_state state; /* What the last run stopped for. */
    bool pausing;        /* Every host call asks for a pause. */
    unsigned flags;
    size_t length;
    char log[16384];
};

/* How machines are made. A test may change this first. */
extern struct zm_setup setup;

/* Copies the file. Returns NULL, or why it cannot be run. */
const char *rig_open(struct vm_rig *self, const void *file, size_t size);
void rig_close(struct vm_rig *self);

/* The rest work on this one. */
extern struct vm_rig rig;

void load(int version, const char *source);
void load_file(const char *path);

/* These run until the story stops, and return what the host was told meanwhile. */
const char *go(void);
const char *play(int version, const char *source);
const char *type(const char16_t *line);
const char *press(uint8_t key);
const char *time_out(const char16_t *typed);
const char *restore(const struct zm_buffer *save);

struct zm_line line_of(const char16_t *text);

/* Grants a request to save. The caller frees the result. */
struct zm_buffer take_save(void);

#define expect(log, wanted) ck_assert_str_eq(log, wanted)
#define assert_state(wanted) ck_assert_int_eq(rig.state, wanted)
#define assert_memory(address, bytes) \
    ck_assert_mem_eq(rig.zm->memory + (address), bytes, sizeof(bytes) - 1)
