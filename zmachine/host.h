/* What the machine needs of whoever runs it. Every call returns at once: to hold the story up,
 * call zm_pause() from inside one. Text is UTF-16 with '\n' for a new line, and never contains
 * another control character or a surrogate. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "zmachine/host_v6.h"

/* Where a piece of text goes, and how. */
enum zm_print_flags {
    ZM_TO_SCREEN = 1 << 0,
    ZM_TO_TRANSCRIPT = 1 << 1,
    ZM_IN_FIXED_PITCH = 1 << 2, /* The header's bit, which is apart from style and font (8.1). */
};

/* The streams that need a file. */
enum zm_stream { ZM_STREAM_TRANSCRIPT, ZM_STREAM_RECORDING, ZM_STREAM_PLAYBACK };

/* The status line of versions 1 to 3 (8.2). */
struct zm_status {
    const uint16_t *place;
    size_t place_length;
    bool is_time;
    int first, second; /* Score and moves, or hours and minutes. */
};

enum { ZM_EVERY_SOUND, ZM_HIGH_BLEEP, ZM_LOW_BLEEP };
enum { ZM_LOUDEST = 8, ZM_FOR_EVER = 255 };

/* A request to play a sound (9.4). */
struct zm_cue {
    uint16_t number;
    uint8_t volume;   /* Up to ZM_LOUDEST. */
    uint8_t plays;    /* From 1, or ZM_FOR_EVER. */
    uint16_t routine; /* For zm_sound_ended(), or 0. */
};

/* The window calls take the operands of the opcodes of the same name, as signed numbers. */
struct zm_host {
    void (*print)(void *context, const uint16_t *text, size_t length, unsigned flags);
    void (*show_status)(void *context, const struct zm_status *status);
    void (*split_window)(void *context, int rows);
    void (*set_window)(void *context, int window);
    void (*erase_window)(void *context, int window);
    void (*erase_line)(void *context);
    void (*set_cursor)(void *context, int row, int column);
    void (*get_cursor)(void *context, int *row, int *column);
    void (*set_text_style)(void *context, unsigned style);
    void (*set_colour)(void *context, int foreground, int background);
    void (*set_true_colour)(void *context, int foreground, int background);
    int (*set_font)(void *context, int font); /* Returns the previous font, or 0 to refuse. */
    void (*buffer_mode)(void *context, bool on);
    bool (*can_print)(void *context, uint16_t character);

    /* Moves to the next row of a print_table that began at `column` of the upper window. */
    void (*next_table_row)(void *context, int column);
    void (*bleep)(void *context, bool high);
    void (*select_stream)(void *context, enum zm_stream stream, bool on);
    void (*restarted)(void *context);

    /* The story did something illegal that the machine lets pass. May be NULL. */
    void (*warn)(void *context, uint32_t address, const char *message);

    const struct zm_host_v6 *v6; /* Only a version 6 story needs it. */

    /* Either may be NULL. */
    void (*start_sound)(void *context, struct zm_cue cue);
    void (*stop_sound)(void *context, uint16_t number); /* Or ZM_EVERY_SOUND. */
};

enum zm_interpreter { ZM_DEC_SYSTEM_20 = 1, ZM_IBM_PC = 6 }; /* 11.1.3 */

/* What the header tells the story about its surroundings. */
struct zm_display {
    int columns, rows;
    uint8_t interpreter;         /* 11.1.3 */
    uint8_t interpreter_version; /* A capital letter, or 0 for Millipoint's own. */
    bool colour, styles, font3, proportional, timers, mouse, sound, menus;
    bool light; /* The default colours are dark on light. */

    /* For version 6. The sizes are in units. */
    int width, height, font_width, font_height;
    int picture_count, picture_release;
};
