/* A session with a test in place of its frontend. */
#pragma once

#include "frontends/common/session/session.h"
#include "tests/support/support.h"

#define ERRANDS STORY("session/errands.z5")

/* The arguments of start(). What is left out gives errands.inf, 60 by 20, played by a person. */
struct game_setup {
    const char *story;
    int columns, rows;
    bool unattended, ascii, colour, keeps_place;
    struct play_options options;
};

struct game {
    struct story_file file;
    struct session *session;
    enum session_state state;
    int bleeps;
};

/* Most tests need only one. It is closed at exit, so a sanitizer sees what a session leaks. */
extern struct game *const game;

/* These all run the story until it waits. */
#define start(game, ...) start_game(game, &(struct game_setup){ __VA_ARGS__ })
void start_game(struct game *game, const struct game_setup *setup);
void run(struct game *game);
void press(struct game *game, uint32_t key);
void type(struct game *game, const char *utf8); /* '\n' is Enter. */
void pass_time(struct game *game, int milliseconds);
bool click(struct game *game, int row, int column);

void close_game(struct game *game);

/* What a display would show, a line for each row, without trailing spaces or empty rows at either
 * end. It lasts until the next call. */
const char *picture(struct game *game);
#define assert_shows(game, text) assert_contains(picture(game), text)
#define assert_picture(game, text) ck_assert_str_eq(picture(game), text)

int caret_column(struct game *game);

/* The path of a file in the story's own folder. It lasts until the next call. */
const char *in_story_folder(const struct game *game, const char *name);

bool exists(const char *path);
