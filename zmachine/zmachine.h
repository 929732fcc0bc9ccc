/* A Z-machine, to Standard 1.1. It does no I/O and never blocks: zm_run() returns whenever the
 * story needs something, and the zm_answer_*() call for that need lets it go on. */
#pragma once

#include "zmachine/buffer.h"
#include "zmachine/host.h"
#include "zmachine/story/iff.h"
#include "zmachine/story/story.h"

struct zm_machine;

enum zm_state {
    ZM_RUNNING, /* The slice is used up. */
    ZM_PAUSED,  /* The host asked for it. */
    ZM_WANTS_LINE,
    ZM_WANTS_KEY,
    ZM_WANTS_FILE,
    ZM_QUIT,
    ZM_FAULTED,
};

/* ZSCII codes of the keys that are not characters (3.8). */
enum zm_key {
    ZM_KEY_NONE = 0,
    ZM_KEY_DELETE = 8,
    ZM_KEY_ENTER = 13,
    ZM_KEY_ESCAPE = 27,
    ZM_KEY_UP = 129,
    ZM_KEY_DOWN,
    ZM_KEY_LEFT,
    ZM_KEY_RIGHT,
    ZM_KEY_F1,
    ZM_KEY_F12 = 144,
    ZM_KEY_KEYPAD_0,
    ZM_KEY_KEYPAD_9 = 154,
    ZM_KEY_MENU_CLICK = 252,
    ZM_KEY_CLICK = 254,
};

struct zm_setup {
    const struct zm_host *host;
    void *context;
    struct zm_display display;
    bool repeatable; /* Draw Frotz's random numbers for `seed`; otherwise `seed` is entropy. */
    uint64_t seed;
    bool resumes_any_seed; /* zm_resume() brings back random numbers that came from another seed. */
    bool traced; /* The host may ask for a backtrace from `warn`. This makes the machine slower. */

    /* For play that will be rolled back: save_undo succeeds but keeps nothing, which is quicker. */
    bool keeps_no_undo;

    /* NULL, or a counter for each byte of the story. The one at an instruction counts its runs, and
     * the one at a routine's header counts its calls. Borrowed. */
    uint32_t *counts;
};

/* Borrows the story's bytes and the host, which must outlive the machine. */
struct zm_machine *zm_new(const struct zm_story *story, const struct zm_setup *setup,
                          struct zm_error *err);
void zm_free(struct zm_machine *zm); /* Accepts NULL. */

/* Runs about `instructions` instructions, of which a slow one counts as many. A machine that still
 * waits for an answer, has quit or has faulted just returns that state again. */
enum zm_state zm_run(struct zm_machine *zm, int32_t instructions);

/* How many instructions the last zm_run() was charged for, unless it faulted. */
int64_t zm_spent(const struct zm_machine *zm);

/* From inside a host call: makes zm_run() return when this instruction is done. */
void zm_pause(struct zm_machine *zm);

/* After ZM_FAULTED: the cause, the instruction and its address. */
const struct zm_error *zm_fault_error(const struct zm_machine *zm);

/* As the restart opcode, in any state. */
void zm_restart(struct zm_machine *zm);

/* Dynamic memory, which stays where it is for the life of the machine. */
const uint8_t *zm_dynamic_memory(const struct zm_machine *zm, size_t *size);

void zm_set_display(struct zm_machine *zm, const struct zm_display *display);

/* Tells the story that its screen is not the size that it drew for. zm_set_display() does this. */
void zm_note_resize(struct zm_machine *zm);
void zm_set_transcript(struct zm_machine *zm, bool on);
bool zm_is_transcribing(const struct zm_machine *zm);

/* ---- Version 6 */

/* Tells the story that its screen has been disturbed (8.8.2). */
void zm_ask_for_redraw(struct zm_machine *zm);
bool zm_owes_redraw(const struct zm_machine *zm);

/* After a pause: has a window's routine run next, and pauses again when it returns. Returns false
 * if the story is not between instructions. */
bool zm_call_newline_routine(struct zm_machine *zm, uint16_t routine);

/* False once it has returned, been thrown out of, or stopped for input. */
bool zm_is_in_newline_routine(const struct zm_machine *zm);

/* ---- Input: after ZM_WANTS_LINE or ZM_WANTS_KEY */

enum { ZM_MAX_LINE = 255 };

struct zm_line {
    uint16_t text[ZM_MAX_LINE];
    size_t length;
};

struct zm_input {
    uint16_t tenths; /* Call zm_timer_expired() after this long; 0 for never. */
    size_t capacity;
    struct zm_line line; /* What the line holds already. */
    bool resumed;        /* `line` was typed before a timer; otherwise the story has printed it. */
};

const struct zm_input *zm_input(const struct zm_machine *zm);

/* The story's code for a character, or 0 if it has none. */
uint8_t zm_zscii_for(const struct zm_machine *zm, uint32_t character);

/* Whether the story wants this key to end a line (10.5.2.1). */
bool zm_is_terminator(const struct zm_machine *zm, uint8_t key);

/* Whether a character can be part of a line. */
bool zm_accepts(const struct zm_machine *zm, uint32_t character);

/* Whether the story's dictionary has this word, as far as its words go. It never faults. */
bool zm_knows_word(struct zm_machine *zm, const uint16_t *word, size_t length);

/* The address of its entry there, or 0. */
uint32_t zm_find_word(struct zm_machine *zm, const uint16_t *word, size_t length);

/* The host echoes the line itself. */
void zm_answer_line(struct zm_machine *zm, const struct zm_line *line, uint8_t terminator);
void zm_answer_key(struct zm_machine *zm, uint8_t key);

bool zm_wants_mouse(const struct zm_machine *zm);

/* Before answering with ZM_KEY_CLICK. Counts from 1. */
void zm_set_pointer(struct zm_machine *zm, int row, int column);

/* Has the story's timer routine run, after which it may ask for the same input again. */
void zm_timer_expired(struct zm_machine *zm, const struct zm_line *typed);

/* Likewise for the routine of a sound that has ended, but the input is always asked for again. */
void zm_sound_ended(struct zm_machine *zm, uint16_t routine, const struct zm_line *typed);

/* ---- Files: after ZM_WANTS_FILE */

enum zm_file_kind { ZM_SAVE_GAME, ZM_RESTORE_GAME, ZM_SAVE_TABLE, ZM_RESTORE_TABLE };

struct zm_file_request {
    enum zm_file_kind kind;
    char name[64]; /* The story's choice for a table, made safe (7.6.1); or empty. */
    bool ask;      /* Whether the player should confirm the name. */
    bool may_ask;  /* The story has left that to the interpreter. */
};

const struct zm_file_request *zm_file_request(const struct zm_machine *zm);

/* Appends the bytes that a save should write. */
void zm_file_contents(const struct zm_machine *zm, struct zm_buffer *out);

void zm_answer_saved(struct zm_machine *zm);
void zm_answer_file_failed(struct zm_machine *zm);
void zm_answer_table(struct zm_machine *zm, const uint8_t *bytes, size_t size);

/* Goes on from a Quetzal save. This answers ZM_RESTORE_GAME, but may be called in any state. On
 * failure nothing has changed, and a request is still open. */
bool zm_restore(struct zm_machine *zm, const uint8_t *save, size_t size, struct zm_error *err);

/* Whether a Quetzal save says that it is from this story. */
bool zm_save_is_of(const struct zm_story *story, const uint8_t *save, size_t size);

/* ---- The whole state, after ZM_WANTS_LINE or ZM_WANTS_KEY */

/* Appends IFF chunks. They include the line typed so far, and some of the story's own undo. */
void zm_capture(const struct zm_machine *zm, const struct zm_line *typed, size_t undo_levels,
                struct zm_buffer *out);

/* Goes back to waiting, from a FORM that has those chunks. On failure nothing has changed. */
bool zm_resume(struct zm_machine *zm, const struct iff_chunk *form, struct zm_error *err);

/* ---- Checkpoints: a plain copy of the machine alone, after ZM_WANTS_LINE or ZM_WANTS_KEY */

/* It has dynamic memory, the stack, the read and the random numbers, but not the story's own undo.
 * It is for this process only, and is never stored. */
struct zm_checkpoint;

/* Reuses `*checkpoint`, which starts as NULL. When out of memory, returns false and leaves it as it
 * was. */
bool zm_checkpoint_take(const struct zm_machine *zm, struct zm_checkpoint **checkpoint);
void zm_checkpoint_free(struct zm_checkpoint *checkpoint); /* Accepts NULL. */

/* Makes any machine of the same story, in any state, wait as that one did. It tells the host
 * nothing, and the header is as the first machine had it. */
void zm_rollback(struct zm_machine *zm, const struct zm_checkpoint *checkpoint);

/* Drops the story's own undo, which after a rollback may lead to play that has been taken back. */
void zm_forget_undo(struct zm_machine *zm);

/* Its copy of dynamic memory. */
const uint8_t *zm_checkpoint_memory(const struct zm_checkpoint *checkpoint);
