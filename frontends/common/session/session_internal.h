/* A session's state, shared by the files that implement session.h and no others. */
#ifndef FRONTENDS_COMMON_SESSION_SESSION_INTERNAL_H
#define FRONTENDS_COMMON_SESSION_SESSION_INTERNAL_H

#include <stdio.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/text_reader.h"
#include "frontends/common/base/transliterate.h"
#include "frontends/common/session/editor/completion.h"
#include "frontends/common/session/saving/autosave_slots.h"
#include "frontends/common/session/session.h"
#include "frontends/common/session/sounds.h"
#include "frontends/common/session/story_menus.h"
#include "screen/v6/v6.h"
#include "zmachine/save/undo.h"

enum { MAX_WARNED = 256, MAX_SCRIPT_LINE = 2048, MAX_SEARCH = 100 };
enum { MAX_SAVE_FILE = 16 * 1024 * 1024 };

/* What the session can need a file name for. */
enum file_purpose {
    FOR_NOTHING,
    FOR_SAVE,
    FOR_RESTORE,
    FOR_SAVE_TABLE,
    FOR_RESTORE_TABLE,
    FOR_TRANSCRIPT,
    FOR_RECORDING,
    FOR_PLAYBACK,
    FOR_ENDED_GAME, /* It is not named: the player says yes or no to it. */
    PURPOSE_COUNT,
};

/* A question of the session's own, put in the lower window while the story waits. */
struct question {
    enum file_purpose purpose;
    bool asked;
    bool confirming;  /* `path` exists, and the player has been asked about replacing it. */
    struct path name; /* As it was given... */
    struct path path; /* ...and the file that it means. */
    char suggestion[NAME_MAX + 1];
};

struct text_stream {
    FILE *file;
    struct path path;
    struct zm_buffer pending; /* UTF-8 that is not written yet, perhaps for want of a name. */
};

/* Keys left over from a line of a command file. */
struct key_queue {
    uint32_t keys[MAX_SCRIPT_LINE];
    size_t next, count;
};

struct text_search {
    bool active, failed;
    struct zm_line wanted;
};

struct autosave {
    bool resumed;
    bool on;
    struct slot slot;
    bool changed; /* The story has moved on since it was written... */
    bool urgent;  /* ...by a command, and not just by its clock. */
    bool edited;  /* The line being typed has changed, which can wait until the end. */
    int waited;   /* Milliseconds that the clock has run since. */
    bool untried; /* The story has not yet got from the autosave to another prompt. */
    bool failing;
    struct zm_error trouble;

    struct zm_buffer before_quit; /* The prompt at which the player last typed QUIT. */
    int inputs_since_quit;
};

struct session {
    const struct story_file *file;
    bool warned_of_resources;
    struct session_frontend frontend;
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
    int timer;        /* Milliseconds left, or -1. */
    bool unread_text; /* Something has been printed since the last input. */

    /* Where the story had the cursor, while the session is using the lower window. */
    bool borrowed_window;
    int upper_row, upper_column;
    int v6_window;

    bool erased_to_redraw; /* A version 6 story has wiped a reply that is yet to be read. */

    struct completion completion;
    struct text_search search;
    struct screen *page; /* Shown in place of the story's screen, or NULL. */
    const char *remark;  /* Shown until the next key, or NULL. */

    struct menus menus;
    bool choosing;      /* The page lists the items of `open_menu`... */
    uint16_t open_menu; /* ...or the menus themselves, if that is 0. */

    struct sounds sounds;
    struct autosave autosave;
    struct zm_undo turns;
    bool turn_noted; /* The newest of them is the prompt that is showing. */

    bool chooses_saves;
    const char *confined_to;
    int tables_made; /* Files that a confined story has named for itself. */
    struct question question;
    char last_names[PURPOSE_COUNT][NAME_MAX + 1];

    struct text_stream transcript, recording;
    bool always_transcribe;
    struct text_reader *playback;
    struct key_queue queue;

    struct transliterator transliterator;
    uint32_t warned[MAX_WARNED];
    int warned_count;
};

/* vm_host.c */
void vm_host_init(struct session *session, bool strict);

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

/* session_input.c */
void input_begin_line(struct session *session);
void input_begin_key(struct session *session);
void input_show(struct session *session);
void input_end(struct session *session);
bool input_is_paused(const struct session *session);
void input_point(struct session *session, int row, int column);
void input_finish_line(struct session *session, uint8_t terminator);
void input_finish_key(struct session *session, uint8_t key);

/* command_file.c. Answers a wait from the queued keys or the command file, if it can. */
void command_file_continue(struct session *session);
void command_file_record_line(struct session *session, const struct zm_line *line,
                              uint8_t terminator);
void command_file_record_key(struct session *session, uint8_t key, uint32_t character);
void command_file_record_name(struct session *session, const char *name); /* NULL for a refusal. */

/* questions.c */
void question_raise(struct session *session, enum file_purpose purpose);
void question_offer_ended_game(struct session *session);
void question_ask(struct session *session);
bool question_is_forbidden(const struct session *session);

/* A NULL answer cancels. */
void question_answer(struct session *session, const char *answer);

/* saves.c. A NULL path tells the story that it failed. */
void saves_request(struct session *session);
bool saves_transfer(struct session *session, const char *path);
bool saves_locate(const struct session *session, const char *name, struct path *path,
                  struct zm_error *err);

/* Whether the story's folder has the name, as it is or with the extension added. */
bool saves_find(const struct session *session, const char *name, const char *extension,
                struct path *path);

/* A bare name that is not in the working folder is looked for among the story's saves. */
bool saves_restore(struct session *session, const char *name, struct zm_error *err);

/* session.c. Stops play for good, and leaves the autosave as it is. */
void session_fail(struct session *session, const struct zm_error *cause);
void session_fail_no_memory(struct session *session);

/* player_commands.c. Returns whether it took the key. */
bool commands_press(struct session *session, uint32_t key);

/* search.c. Pressing returns false for a key that ends the search and then has its usual effect. */
void search_begin(struct session *session);
bool search_press(struct session *session, uint32_t key);
void search_end(struct session *session);

/* menu_page.c */
bool menu_page_is_reachable(const struct session *session);
void menu_page_open(struct session *session);
bool menu_page_press(struct session *session, uint32_t key); /* Returns whether it took the key. */

/* notices.c. Any key turns a page that is showing, and does nothing else. */
void notices_show(struct session *session);
bool notices_turn_page(struct session *session);
void notices_close_page(struct session *session);
void notices_out_of_memory(struct session *session); /* In place of a page that cannot be made. */

/* Says what went wrong, and then what comes of it. */
void notices_tell_outcome(struct session *session, const char *cause, const char *outcome);

/* For when a picture or a sound is needed. If there is no resource file, says so, once. */
void notices_warn_missing_resources(struct session *session);

/* command_history.c */
bool command_history_load(struct session *session, struct zm_error *err);
void command_history_add(struct session *session);

/* autosave.c */
bool autosave_begin(struct session *session, bool resume, struct zm_error *err);
void autosave_answer_about_ending(struct session *session, bool go_back);
void autosave_note_input(struct session *session); /* Before the story is given it. */
void autosave_note_time(struct session *session, int milliseconds);
bool autosave_survive_fault(struct session *session);
void autosave_end(struct session *session);

/* snapshot.c */
void snapshot_note_turn(struct session *session);

/* streams.c */
bool streams_open(struct session *session, enum file_purpose purpose, const char *path,
                  struct zm_error *err);
void streams_refuse(struct session *session, enum file_purpose purpose);
void streams_select(struct session *session, enum zm_stream stream, bool on);
void streams_transcribe(struct session *session, const uint16_t *text, size_t length,
                        bool selected);
void streams_take_back(struct session *session, const struct zm_line *line);
void streams_flush(struct session *session);

/* An autosave names the transcript and recording that are on, so that they go on after it. */
void streams_note_open(const struct session *session, struct zm_buffer *snapshot);
void streams_reopen(struct session *session, const struct zm_buffer *snapshot);

void streams_close(struct session *session);

#endif
