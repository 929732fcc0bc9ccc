/* One story being played: joins a machine to a screen, and looks after paging, the line editor,
 * streams and saves. It never blocks and has no clock, so a frontend's loop is:
 *
 *     run until the state is not SESSION_RUNNING; draw the screen;
 *     wait for a key or the timeout; report the key and the time that passed. */
#pragma once

#include "frontends/common/base/key_codes.h"
#include "frontends/common/formats/story_file.h"
#include "frontends/common/map/map_scene.h"
#include "frontends/common/session/play_options.h"
#include "frontends/common/session/size_probe.h"
#include "screen/screen.h"
#include "zmachine/host.h"

struct save_list;
struct session;
struct speaker;

enum { SESSION_SLICE = 50000 }; /* About the most instructions that session_run() runs. */

enum session_state {
    SESSION_RUNNING,
    SESSION_MORE,
    SESSION_WANTS_LINE,
    SESSION_WANTS_KEY,
    SESSION_LAST_PAGE, /* The story has quit, and a key will end the session. */
    SESSION_ENDED,
    SESSION_FAULTED,
    SESSION_BAD_INPUT, /* The command file cannot be read. */
};

/* Whether play is over, for any reason. */
static inline bool session_has_stopped(enum session_state state)
{
    return state == SESSION_ENDED || state == SESSION_FAULTED || state == SESSION_BAD_INPUT;
}

/* Who is playing, and what they can see. session.c has a table of what follows from each. */
enum session_mode {
    SESSION_HEADLESS,    /* A test or a program, which looks at the screen model. */
    SESSION_PIPED,       /* A script, whose output is text that can only be added to. */
    SESSION_PLAIN,       /* A person, with output of that kind. */
    SESSION_FULL_SCREEN, /* A person with a screen. */
    SESSION_KIOSK,       /* A member of the public with a screen, and perhaps no keys. */
};

/* Piped, plain and kiosk modes must give `complain`. Any other call may be
 * NULL. */
struct session_frontend {
    enum session_mode mode;
    struct zm_display display;
    const struct font_metrics *metrics; /* Borrowed. */
    struct screen_observer observer;
    struct speaker *speaker; /* Borrowed. NULL for silence. */

    /* For version 6, or NULL for its text-only form. Borrowed, and read again at a resize. */
    const struct screen_graphics *graphics;

    /* A headless session keeps neither of these unless it is asked to. */
    bool scrollback; /* So that a screen which grows gets its text back. */
    bool undoable;   /* Each turn, for session_undo(). */

    struct size_limits limits; /* If the frontend has tried the story already. */

    bool bold_input; /* What the player types stands out. */

    /* Characters that fail this are transliterated. It is not asked about ASCII. */
    bool (*can_show)(void *context, uint16_t character);
    void (*bleep)(void *context, bool high); /* If the speaker cannot. */

    /* Something went wrong, and play goes on. Other modes say it in the lower window. */
    void (*complain)(void *context, const char *message);

    /* Takes the warnings of a strict session, in place of `complain`. The backtrace is whole lines.
     */
    void (*warned)(void *context, const char *message, const char *backtrace);

    /* What the story prints in the lower window, before it is wrapped. */
    void (*printed)(void *context, const uint16_t *text, size_t length);

    /* The screen is ready for the player, even if a command file is about to answer for them. */
    void (*about_to_read)(void *context);

    /* Gets the Quetzal file of each game that the story asks to save, whatever becomes of that. */
    struct zm_buffer *last_save;

    /* A snapshot has replaced the screen. Without this, an append-only frontend's observer is given
     * every line in view. */
    void (*resumed)(void *context, const struct screen *screen);
    void *context;
};

/* Borrows `file`. Returns NULL, with an error that names the file at fault, on failure. */
struct session *session_new(const struct story_file *file, const struct play_options *options,
                            const struct session_frontend *frontend, struct zm_error *err);
void session_free(struct session *session); /* Accepts NULL. */

/* Runs the story for a millisecond or so at most, if it is not waiting. */
enum session_state session_run(struct session *session);

/* The work of the last session_run(), counted in instructions. From 1 to SESSION_SLICE. */
int64_t session_run_cost(const struct session *session);

/* Whether a story that is still running should be drawn, this long after it last was. */
bool session_frame_is_due(const struct session *session, int64_t milliseconds);

/* After SESSION_FAULTED or SESSION_BAD_INPUT: one line, which names the file. */
const char *session_error(const struct session *session);

/* Appends the lines of a backtrace, if the story has faulted or is still running. */
void session_backtrace(const struct session *session, struct zm_buffer *out);

/* Prints that of a fault on standard error, to follow the error's own line. Accepts NULL. */
void session_report_backtrace(const struct session *session);

/* The program's exit status, for a session that stopped in this state. */
enum exit_status session_exit_status(enum session_state state);

/* Shows a message on a page of its own until a key is pressed, or gives it to `complain`. */
void session_tell(struct session *session, const char *message);

const uint8_t *session_dynamic_memory(const struct session *session, size_t *size);

/* The screen to draw, which may be such a page. */
struct screen *session_screen(struct session *session);
void session_resize(struct session *session, int columns, int rows,
                    const struct font_metrics *metrics);

/* A key of key_codes.h. Run the session between one key and the next. */
void session_press(struct session *session, uint32_t key);

/* The keypad's key for a digit (3.8.4). Where the story has no use for its code, it is `key`: the
 * digit itself, or the arrow or the like that shares its cap. */
void session_press_keypad(struct session *session, int digit, uint32_t key);

/* Whether the table of commands has this key. */
bool session_has_command_for(uint32_t key);

/* A line as a command file has it, in UTF-8, for SESSION_WANTS_LINE or SESSION_WANTS_KEY. */
void session_answer(struct session *session, const char *line);

/* Whether that would take the line as a command of the player's, though the story wants a key. */
bool session_is_typed_command(const struct session *session, const char *line);

/* A click on a cell of the screen. Returns whether the story or a prompt took it. */
bool session_click(struct session *session, int row, int column);

/* The same for a point, in a version 6 story's units from 0. For other stories a unit is a cell. */
bool session_click_at(struct session *session, int y, int x);

/* Where the pointer is now, in those units, for a story that asks. Bit 0 is the first button. */
void session_move_pointer(struct session *session, int y, int x, unsigned buttons);

/* Keys are then text to look for or a choice from a menu, even at a MORE. */
bool session_reads_keys(const struct session *session);

bool session_wants_mouse(const struct session *session);
bool session_takes_clicks(const struct session *session); /* A page of ours does. */

/* Looks back through the scrollback, or with a negative count, forward. */
void session_scroll(struct session *session, int lines);

/* Milliseconds until the story's timer is due, or -1 if there is none. */
int session_timeout(const struct session *session);
void session_pass_time(struct session *session, int milliseconds);

/* The same for sounds and the autosave, which go on while the story's clock is stopped. */
int session_background_timeout(const struct session *session);
void session_pass_sound_time(struct session *session, int milliseconds);

/* The sooner of two timeouts, either of which may be -1. */
static inline int sooner(int one, int other)
{
    return one < 0 || (other >= 0 && other < one) ? other : one;
}

/* Starts an autosave if need be, and reports on the last. Taking the snapshot takes a moment, so
 * draw the prompt first; and draw again after. The file is written in the background. */
bool session_place_is_unsaved(const struct session *session);
void session_keep_place(struct session *session);
void session_wait_for_place(struct session *session); /* Until it is on the disk. */

/* Whether play went on from an autosave. */
bool session_has_resumed(const struct session *session);

/* ---- For a frontend with controls of its own */

/* Adds a word to the line being typed, with a space each side. Does nothing in other states. */
void session_type_word(struct session *session, const uint16_t *word, size_t length);

bool session_has_typing(const struct session *session); /* The line is not empty. */

/* If a story's menu has an item on this row of the screen, gives the keys that choose it, and
 * returns true. That is a list in the upper window with > at one item, or a numbered line of the
 * lower. */
bool session_choose_menu_row(struct session *session, int row);

/* Whether the story takes this character in a line, or has this function key end one. */
bool session_asks_for_key(const struct session *session, uint32_t key);

/* With `chooses_saves`, what to ask the player. Until it is answered the state is
 * SESSION_WANTS_LINE, and keys and clicks must be held back. */
enum save_question { ASK_NOTHING, ASK_WHERE_TO_SAVE, ASK_WHAT_TO_RESTORE, ASK_TO_REPLACE };
enum save_question session_save_question(const struct session *session);

/* A name as a player would type it, or "y" to replace. NULL cancels. */
void session_answer_save_question(struct session *session, const char *answer);
const char *session_suggested_save(const struct session *session);
void session_list_saves(const struct session *session, struct save_list *list);

/* These need no request from the story, and answer one if there is. `name` is a file in the
 * story's folder. A save that the story did not ask for is a snapshot, so it needs a prompt. */
bool session_save_as(struct session *session, const char *name, struct zm_error *err);
bool session_restore_from(struct session *session, const char *name, struct zm_error *err);

/* ---- Going back. Run the session after either call that does. */

/* Whether the story itself is waiting for a line or a key. */
bool session_at_prompt(const struct session *session);

/* Appends the story's state and the screen. Fails unless at a prompt, or when out of memory. */
bool session_capture(struct session *session, struct zm_buffer *out);

/* In any state. On failure nothing has changed. */
bool session_resume(struct session *session, const uint8_t *bytes, size_t size,
                    struct zm_error *err);

/* The machine alone, which is quick. Fails unless at a prompt, or when out of memory. */
bool session_checkpoint(const struct session *session, struct zm_checkpoint **checkpoint);

/* In any state, to a checkpoint of the same story and display. The screen stays as it is. */
void session_rollback(struct session *session, const struct zm_checkpoint *checkpoint);

/* Goes on from a Quetzal file as if from the story's own SAVE, in any state. */
bool session_restore_quetzal(struct session *session, const uint8_t *bytes, size_t size,
                             struct zm_error *err);

/* Goes back to the prompt before, screen and all. Returns false if there is none. */
bool session_undo(struct session *session);

/* ---- The story's world. A room is an index into world_map(). With no world these do nothing. */

struct world *session_world(const struct session *session); /* NULL if it is off. */

/* Runs one short slice of trials, if the story is at a prompt, and returns whether there are more.
 * Call it while no key is waiting. Draw again after the last, since they can change the screen. */
bool session_think(struct session *session);
bool session_has_trials(const struct session *session); /* Whether it would run any. */
void session_finish_thinking(struct session *session, enum world_depth depth);

/* A command that the player may have meant, in UTF-8, or NULL. Tab on an empty line types it. */
const char *session_correction(const struct session *session);

/* Goes there a command at a time, as if they were typed, and closes any page. With paging, the
 * steps are paced by session_timeout(). Returns false if no way there is known. */
bool session_walk_to(struct session *session, int room);

struct session_map {
    bool is_open;      /* The page is, and session_screen() has it in cells. */
    bool is_beside;    /* The player wants it beside the story, and it has something to show. */
    bool awaits_rooms; /* They want it there, and the story may yet come to its first room. */
    bool marks_untaken;

    /* Of the page. It has a chosen room whenever it is open. */
    int level, chosen;
    unsigned revision; /* It changes whenever any of this, the map or a note does. */
};

struct session_map session_map_view(const struct session *session);
void session_open_map(struct session *session); /* Escape closes it. */
void session_choose_room(struct session *session, int room);
void session_choose_level(struct session *session, int level); /* If it has a room. */

/* For a frontend to say, whenever it changes, whether the map would fit beside the story, and how
 * many columns its page may have. With 0 it has the story's. */
void session_set_map_space(struct session *session, bool fits_beside, int page_columns);

/* The player's room and those around it, in cells. The caller frees it. Returns NULL when out of
 * memory. */
struct screen *session_draw_map_pane(struct session *session, int columns, int rows);

/* A click on a cell of that. It walks to the room there, if any. */
void session_click_map_pane(struct session *session, const struct screen *pane, int row,
                            int column);

/* For drawing the map: the player's notes and settings. */
struct map_options session_map_options(struct session *session);
