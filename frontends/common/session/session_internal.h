/* A session's state, shared by the files that implement session.h and no others. */
#pragma once

#include "frontends/common/base/files.h"
#include "frontends/common/base/transliterate.h"
#include "frontends/common/session/editor/completion.h"
#include "frontends/common/session/mapping.h"
#include "frontends/common/session/pages/page.h"
#include "frontends/common/session/saving/autosave.h"
#include "frontends/common/session/saving/play_log.h"
#include "frontends/common/session/saving/save_list.h"
#include "frontends/common/session/saving/undo_history.h"
#include "frontends/common/session/sounds.h"
#include "frontends/common/session/story_menus.h"
#include "frontends/common/session/streams.h"
#include "frontends/common/session/walk.h"
#include "screen/v6/v6.h"

enum { MAX_WARNED = 256, MAX_COMMAND_LINE = 2048, MAX_SAVE_FILE = 16 * 1024 * 1024 };

/* What follows from a session's mode. */
struct mode_traits {
    bool attended;      /* A person types. Their place is kept, saves go in the story's folder, and
                           nothing is replaced unasked. */
    bool paged;         /* MORE, a last page, a scrollback and undo. */
    bool append_only;   /* What has been shown cannot be taken back. */
    bool reports_apart; /* Messages go to the frontend's `complain`, and not on the screen. */
};

/* Keys left over from a line of a command file. */
struct key_queue {
    uint32_t keys[MAX_COMMAND_LINE];
    size_t next, count;
};

struct prompt_break {
    enum { BREAK_NONE, BREAK_OPEN, BREAK_ENDING } stage;
    struct zm_line command;            /* The typed command that is running, for its echo. */
    struct zm_line prompt, half_typed; /* To put back. */
};

enum { MAX_ERROR_TEXT = 300 };

struct story_faults {
    struct debug_file *debug_file;
    uint32_t warned[MAX_WARNED];
    int warned_count;
    uint16_t error_text[MAX_ERROR_TEXT]; /* As much of a programming error as has been printed. */
    size_t error_length;
};

/* The notes as they were last read, for the map. */
struct notes {
    bool is_read;
    struct zm_buffer text, of_room;
};

struct session {
    const struct story_file *file;
    bool warned_of_resources, warned_of_pictures;
    bool picture_unseen; /* Since the last input, the story drew one that could not be shown. */
    struct session_frontend frontend;
    struct mode_traits traits;
    struct zm_machine *zm;
    struct zm_host host;
    struct screen *screen;
    enum session_state state;
    struct zm_error error;

    struct editor editor;
    struct zm_line preloaded;    /* What the story put in the line that is being read. */
    int click_row, click_column; /* Counting from 1. */
    struct {
        int y, x; /* In units, from 0. */
        unsigned buttons;
    } pointer;
    int timer;                /* Milliseconds left, or -1. */
    uint32_t keypad_fallback; /* See input_begin_key(). */
    bool unread_text;         /* Something has been printed since the last input. */

    /* Where the story had the cursor, while the session is using the lower window. */
    bool borrowed_window;
    int upper_row, upper_column;
    int v6_window;

    int model_rows;     /* Of the screen, with any that are out of view. */
    bool crowded;       /* The story's upper window has left a prompt no room. */
    bool out_of_memory; /* In a call from the machine, which cannot say so. */

    bool asked_to_redraw;  /* The redraw bit was set when this turn began. */
    bool erased_to_redraw; /* The story has wiped a reply that is yet to be read. */

    struct completion completion;
    struct menus menus;
    bool assists;   /* Typed commands are ours, and do not reach the story. */
    bool shortcuts; /* So are "x" and the like. */

    /* Each of these belongs to the file of its name. */
    struct page page;
    struct prompt_break prompt_break;
    struct undo_history undo;
    struct play_log play_log;
    struct zm_buffer box_history;
    struct sounds sounds;
    struct mapping mapping;
    struct walk walk;
    struct notes notes;
    struct autosave *autosave; /* NULL if the place is not being kept. */
    struct question *question;
    struct streams *streams;

    enum file_policy files;
    const char *folder; /* For FILES_IN_GIVEN_FOLDER and FILES_BY_LAST_NAME. */
    int tables_made;    /* Files there that the story has named for itself. */
    bool chooses_saves;
    bool like_dfrotz;

    struct key_queue queue;

    struct transliterator transliterator;
    struct story_faults faults;
    enum strictness strictness;
};

/* story_faults.c. A strict session gives these the machine's warnings, and all that it prints. */
void story_faults_warn(void *context, uint32_t address, const char *message);
void story_faults_read_text(struct session *session, const uint16_t *text, size_t length);

/* vm_host.c */
void vm_host_init(struct session *session, bool strict);

/* Otherwise the story is printing a status line, a menu or the like. */
bool session_is_in_prose(const struct session *session);

/* Prints on the screen alone, in characters that the frontend can show. */
void session_show(struct session *session, const uint16_t *text, size_t length);

/* For the session's own words: these start on a new line of the lower window. */
void session_say(struct session *session, const char *text);
void session_complain(struct session *session, const char *message);

/* Gives back the window that session_say() took. */
void session_done_saying(struct session *session);

/* vm_host_v6.c. The last two do nothing for other versions. */
void vm_host_v6_init(struct session *session);
void vm_host_v6_refit(struct session *session); /* After the screen is resized or replaced. */

/* Starts a newline routine that is due, or lets text go on after one. */
void vm_host_v6_attend(struct session *session);

/* At a prompt. Brings back what the story erased only because it was asked to redraw. */
void vm_host_v6_recall(struct session *session);

/* story_size.c. Those that return false do so when out of memory. */
struct zm_display story_size_told(const struct session *session);

/* Fits the screen to the display and the upper window. `reflow` is for a display that has changed.
 */
bool story_size_fit(struct session *session, bool reflow);
void story_size_make_room(struct session *session, int upper_rows); /* Before the window grows. */
bool story_size_fit_prompt(struct session *session);                /* Before a line is read. */

/* session_input.c */
void input_begin_line(struct session *session);
void input_begin_key(struct session *session);
void input_show(struct session *session);
void input_end(struct session *session);
bool input_is_paused(const struct session *session);
void input_point(struct session *session, int row, int column);
void input_finish_line(struct session *session, uint8_t terminator);
void input_submit_line(struct session *session,
                       uint8_t terminator); /* Unless it is a command of ours. */
void input_type_command(struct session *session, const char *command);  /* In place of the line. */
void input_enter_command(struct session *session, const char *command); /* As if typed. */
void input_finish_key(struct session *session, uint8_t key);

/* command_file.c. Answers a wait from the queued keys or the command file, if it can. */
void command_file_continue(struct session *session);
void command_file_record_line(struct session *session, const struct zm_line *line,
                              uint8_t terminator);
void command_file_record_key(struct session *session, uint8_t key, uint32_t character);
void command_file_record_name(struct session *session, const char *name); /* NULL for a refusal. */

/* save_requests.c. A NULL path tells the story that it failed. */
void saves_request(struct session *session);
bool saves_transfer(struct session *session, const char *path);
bool saves_locate(const struct session *session, const char *name, struct path *path,
                  struct zm_error *err);

/* The name that the story has given its own data, or "". */
struct path saves_name_from_story(const struct session *session);

/* The folders in which this session may look for saves, and save_list.h's calls on them. */
struct save_folders;
void saves_find_folders(const struct session *session, struct save_folders *folders);
void saves_list(const struct session *session, const char *name, struct save_list *list);
bool saves_locate_listed(const struct session *session, const char *name, struct path *path);

/* Whether the story's folder has the name, as it is or with the extension added. */
bool saves_find(const struct session *session, const char *name, const char *extension,
                struct path *path);

/* Restores from a file, whether or not the story has asked to. */
bool saves_load(struct session *session, const char *path, struct zm_error *err);

/* A bare name that is not in the working folder is looked for among the story's saves. */
bool saves_restore(struct session *session, const char *name, struct zm_error *err);

/* session.c. Stops play for good, and leaves the autosave as it is. */
void session_fail(struct session *session, const struct zm_error *cause);
void session_fail_no_memory(struct session *session);

/* player_commands.c. The first two return whether they took the key or the line. A line that is not
 * taken may have been changed to what the story should get. */
bool player_commands_press(struct session *session, uint32_t key);
bool player_commands_take_line(struct session *session, struct zm_line *line);
void player_commands_run(struct session *session, const char *text); /* What follows the slash. */
bool player_commands_include(const struct session *session, const char *line); /* As "/undo". */
void player_commands_list(struct session *session, const char *words[MAX_FIRST_WORDS]);

/* What its commands run, each in the file of its name. `argument` is UTF-8, and may be empty. */
void search_page_open(struct session *session, const char *argument);
void story_menu_page_open(struct session *session, const char *argument);
void status_page_open(struct session *session, const char *argument);
void notes_page_open(struct session *session, const char *argument);
void notes_page_add(struct session *session, const char *argument);
void ideas_page_open(struct session *session, const char *argument);
void map_page_open(struct session *session, const char *argument);
void map_page_toggle_beside(struct session *session, const char *argument);

/* map_page.c. The name of the file gives its format. */
bool map_page_export(struct session *session, const char *path, struct zm_error *err);

/* notes_page.c. A room's notes are one line, or "", and last until the next call. */
const char *notes_of_room(struct session *session, int room);
void notes_forget(struct session *session); /* They are read again when next needed. */

/* notices.c. Brings the notice on the last row up to date. */
void notices_show(struct session *session);

/* Says what went wrong, and then what comes of it. */
void notices_tell_outcome(struct session *session, const char *cause, const char *outcome);

/* For when a version 6 story draws a picture, and the frontend has none to show. */
void notices_note_unseen_picture(struct session *session);

/* For when a picture or a sound is needed. If there is no resource file, says so, once. */
void notices_warn_missing_resources(struct session *session);

/* box_history.c. At a prompt, adds what is in the upper window's boxes, as UTF-16 paragraphs. */
void box_history_note(struct session *session);

/* command_history.c */
bool command_history_load(struct session *session, struct zm_error *err);
void command_history_add(struct session *session);

/* snapshot.c. As session_capture() and session_resume(), but for undo: the first must be at a
 * prompt and may leave out the scrollback, and the second leaves the undo history alone. */
void snapshot_capture(struct session *session, bool whole, struct zm_buffer *out);
bool snapshot_resume(struct session *session, const uint8_t *bytes, size_t size,
                     struct zm_error *err);

/* prompt_break.c. Beginning does nothing unless the story is at a prompt. The next run ends it. */
void prompt_break_begin(struct session *session);
void prompt_break_end(struct session *session);
bool prompt_break_is_for_typed_command(const struct session *session);
void prompt_break_read_prompt(const struct session *session, struct zm_line *prompt);

/* shortcuts.c. Expanding changes the line to what the story should get, or says what to do instead.
 */
enum shortcut { SHORTCUT_LINE, SHORTCUT_UNDO, SHORTCUT_NOTHING_TO_CORRECT };
enum shortcut shortcuts_expand(struct session *session, struct zm_line *line);
void shortcuts_expand_verbs(struct session *session, struct zm_line *line); /* Only "x" and such. */
void shortcuts_list_verbs(struct session *session, const char *words[MAX_FIRST_WORDS]);
