/* millipoint on a terminal of 40x10, an xterm-256color unless a test sets TERM first. */
#pragma once

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "tests/frontends/curses/pty.h"
#include "tests/support/support.h"

#define SCENES STORY("curses/scenes.z5")
#define LIVE STORY("curses/live.z5")

/* What an xterm sends in keypad mode. */
#define UP "\033OA"
#define LEFT "\033OD"
#define HOME "\033OH"
#define END "\033OF"
#define DELETE "\033[3~"
#define PAGE_UP "\033[5~"
#define PAGE_DOWN "\033[6~"
#define BACKSPACE "\177"

enum { COLUMNS = 40, ROWS = 10 };

extern struct pty *pty;

/* `option` may be NULL. */
void launch(const char *story, const char *option);

/* Types the name of a scene, once the story is ready for it. */
void choose(const char *scene);

/* Launches scenes.inf and chooses. */
void show(const char *scene);

/* Launches live.inf and types. */
void live(const char *keys);

void assert_exits(int code);
void assert_dies_of(int signal_number);
