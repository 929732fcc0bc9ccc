/* The menus that a version 6 story has made (10.4). */
#pragma once

#include "zmachine/buffer.h"
#include "zmachine/host_v6.h"
#include "zmachine/story/iff.h"

enum { MAX_MENUS = 9 };

/* Starts zeroed. */
struct menus {
    uint16_t count;
    uint16_t chosen;                /* read_mouse's menu word. */
    struct zm_menu list[MAX_MENUS]; /* In order of number. */
};

/* Returns NULL if there is no such menu. */
const struct zm_menu *menus_find(const struct menus *menus, uint16_t number);

/* Replaces any menu of the same number. Returns false if there is no room. */
bool menus_add(struct menus *menus, const struct zm_menu *menu);
bool menus_remove(struct menus *menus, uint16_t number);

/* A snapshot's chunk, which is left out if it has nothing to say. Reading it fails on damage. */
void menus_serialise(const struct menus *menus, struct zm_buffer *out);
bool menus_deserialise(struct menus *menus, const struct iff_chunk *form);
