/* Checked reading of a program's records. After a failure every read gives zeros and every
 * allocation NULL, so that only the outermost caller need look. */
#pragma once

#include "frontends/common/formats/symbos/symbos_program.h"

enum { GROUP_SIZE = 16, CONTROL_SIZE = 16, MAX_SHARED = 64 };

struct symbos_decoder {
    const struct symbos_memory *memory;
    struct symbos_window *window;
    struct zm_error *err;
    bool failed;
    size_t spent; /* Records can point to each other, so a small file could fill any memory. */
    int control_count;

    /* What several controls may point to. */
    struct shared_record {
        size_t address, size;
        void *record;
    } shared[MAX_SHARED];
    int shared_count;
};

void decoder_fail(struct symbos_decoder *decoder, const char *problem, size_t address);
bool decoder_holds(const struct symbos_decoder *decoder, size_t address);

/* Zeroed, and owned by the window. */
void *decoder_allocate(struct symbos_decoder *decoder, size_t count, size_t size);

/* The same, but only once for each address. */
void *decoder_share(struct symbos_decoder *decoder, size_t address, size_t size, bool *is_new);

uint8_t decoder_byte(struct symbos_decoder *decoder, size_t address);
uint16_t decoder_word(struct symbos_decoder *decoder, size_t address);
int decoder_signed(struct symbos_decoder *decoder, size_t address);
struct desk_rect decoder_rect(struct symbos_decoder *decoder, size_t address);

/* Writes a Latin-1 character as UTF-8, and returns the length. */
size_t decoder_put_latin(char *out, uint8_t character);

/* These follow the pointer at `address`. Programs build text and pictures in memory that is not
 * in the file, so a pointer that leads outside it gives an empty result rather than a failure. */
char *decoder_text(struct symbos_decoder *decoder, size_t address);
struct desk_graphic decoder_graphic(struct symbos_decoder *decoder, size_t address, bool extended);
const struct symbos_font *decoder_font(struct symbos_decoder *decoder, size_t address);

/* symbos_controls.c */
struct desk_group *decoder_group(struct symbos_decoder *decoder, size_t address,
                                 bool in_collection);
