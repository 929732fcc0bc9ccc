/* Plays a story on a screen, as a few bytes direct, and for a bounded time. It touches no file. */
#pragma once

#include "frontends/common/session/cell_view.h"
#include "frontends/common/session/session.h"
#include "frontends/fb/render/canvas.h"
#include "frontends/regress/fake_speaker.h"

enum puppet_flag {
    IN_PIXELS = 1 << 0, /* On a canvas, and otherwise in cells. */
    PAGED = 1 << 1,
    WITH_SOUNDS = 1 << 2, /* And otherwise with pictures. */
    STRICT = 1 << 3,
};

/* A byte below these is a key, and 0 is the end. The next two bytes are the details. */
enum puppet_action {
    DO_RESIZE = 0x80,
    DO_CLICK,
    DO_WAIT,
    DO_SPECIAL_KEY,
    DO_CHARACTER,
    DO_SCROLL,
    DO_UNDO,
    DO_SNAPSHOT,
    ACTION_KINDS = 8,
};

/* What comes first in an input. Its size is fixed, so that what follows keeps its place. */
struct directions {
    uint8_t flags, columns, rows;
    uint8_t story; /* For the save target, which of its stories. */
    uint8_t actions[92];
};

struct puppet {
    struct session *session;
    enum session_state state;
    int slices_left;
    struct canvas *canvas; /* NULL in cells. */
    struct cell_view view;
    struct fake_speaker fake_speaker;
};

/* Gives the file its resources, and borrows it. Runs nothing yet. Close it in any case. */
bool puppet_open(struct puppet *puppet, struct story_file *file,
                 const struct directions *directions);
void puppet_close(struct puppet *puppet);

/* Runs to a prompt, and draws it. */
void puppet_run(struct puppet *puppet);
void puppet_act(struct puppet *puppet, const struct directions *directions);
