/* The windows of a SymbOS program, decoded into the desktop's records. */
#pragma once

#include "frontends/common/formats/symbos/desktop_records.h"
#include "frontends/common/formats/symbos/symbos_graphic.h"

enum { SYMBOS_MAX_WINDOWS = 64, SYMBOS_MAX_WINDOW_SIDE = 1024 };

/* Owns all that its record points to. */
struct symbos_window {
    struct desk_window record;
    struct symbos_block *blocks;
};

bool symbos_program_recognise(const uint8_t *bytes, size_t size);

/* The memory is a view into the file's bytes. */
bool symbos_program_open(const uint8_t *bytes, size_t size, struct symbos_memory *memory,
                         struct zm_error *err);

/* Nothing points to a program's windows, so this tries every offset. Returns how many it found. */
int symbos_find_windows(const struct symbos_memory *memory, size_t offsets[SYMBOS_MAX_WINDOWS]);

/* `offset` is from the start of the program. Call symbos_window_free() in any case. */
bool symbos_window_read(const struct symbos_memory *memory, size_t offset,
                        struct symbos_window *window, struct zm_error *err);
void symbos_window_free(struct symbos_window *window);
