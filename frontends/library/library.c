#pragma GCC visibility push(default)
#include "frontends/library/millipoint.h"
#pragma GCC visibility pop

#include <stdlib.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/checksum.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/session/cell_view.h"
#include "frontends/common/session/session.h"

enum { MAX_TEXT = 16 * 1024 * 1024 };

struct millipoint {
    struct story_file file;
    struct session *session; /* NULL if the story could not be opened. */
    enum session_state state;
    struct zm_error error;
    struct cell_view view;
    struct zm_buffer printed, text, screen;
};

/* A story that prints for ever loses its oldest text, and not all the memory there is. */
static void printed(void *context, const uint16_t *text, size_t length)
{
    struct millipoint *game = context;
    if (game->printed.size > MAX_TEXT)
        game->printed.size = 0;
    utf8_append(&game->printed, text, length);
}

static bool start(struct millipoint *game, int columns, int rows, uint32_t seed)
{
    const struct session_frontend frontend = {
        .display = { columns, rows, ZM_DEC_SYSTEM_20, .styles = true },
        .metrics = &cell_metrics,
        .printed = printed,
        .context = game,
    };
    struct story_file *file = &game->file;
    if (columns < 1 || columns > SCREEN_MAX_COLUMNS || rows < 1 || rows > SCREEN_MAX_ROWS)
        return zm_fail(&game->error, "the screen must be from 1x1 to %dx%d", SCREEN_MAX_COLUMNS,
                       SCREEN_MAX_ROWS);
    if (file->contents.failed)
        return zm_fail_no_memory(&game->error);
    if (!zm_story_open(file->contents.bytes, file->contents.size, &file->story, &game->error))
        return false;
    game->session = session_new(
        file, &(struct play_options){ .seeded = true, .seed = seed, .files = FILES_NONE },
        &frontend, &game->error);
    return game->session != NULL;
}

struct millipoint *millipoint_open(const void *story, size_t size, int columns, int rows,
                                   uint32_t seed)
{
    struct millipoint *game = calloc(1, sizeof *game);
    if (!game)
        return NULL;
    game->file.path = "story";
    if (size > 0)
        zm_buffer_append(&game->file.contents, story, size);
    game->state = start(game, columns, rows, seed) ? SESSION_RUNNING : SESSION_FAULTED;
    return game;
}

void millipoint_close(struct millipoint *game)
{
    if (!game)
        return;
    session_free(game->session);
    story_file_close(&game->file);
    cell_view_release(&game->view);
    zm_buffer_free(&game->printed);
    zm_buffer_free(&game->text);
    zm_buffer_free(&game->screen);
    free(game);
}

enum millipoint_state millipoint_run(struct millipoint *game, uint64_t instructions)
{
    for (uint64_t spent = 0; game->state == SESSION_RUNNING;
         spent += (uint64_t)session_run_cost(game->session)) {
        if (spent >= instructions)
            return MILLIPOINT_RUNNING;
        game->state = session_run(game->session);
    }
    if (game->printed.failed) {
        game->state = SESSION_FAULTED;
        zm_set_no_memory(&game->error);
        return MILLIPOINT_FAILED;
    }
    if (game->state == SESSION_FAULTED && game->session)
        zm_set_error(&game->error, "%s", session_error(game->session));
    return game->state == SESSION_WANTS_LINE  ? MILLIPOINT_WANTS_LINE
           : game->state == SESSION_WANTS_KEY ? MILLIPOINT_WANTS_KEY
           : game->state == SESSION_ENDED     ? MILLIPOINT_ENDED
                                              : MILLIPOINT_FAILED;
}

static bool check_waiting(struct millipoint *game)
{
    return game->session && ((game->state != SESSION_FAULTED && session_at_prompt(game->session)) ||
                             zm_fail(&game->error, "the story is not waiting for input"));
}

bool millipoint_send(struct millipoint *game, const char *input)
{
    if (!check_waiting(game))
        return false;
    session_answer(game->session, input);
    game->printed.size = 0;
    game->state = SESSION_RUNNING;
    return true;
}

/* Leaves the buffer fit for the next try. */
static const char *finish_text(struct millipoint *game, struct zm_buffer *buffer)
{
    const char *text = utf8_string(buffer);
    if (buffer->failed)
        zm_set_no_memory(&game->error);
    buffer->failed = false;
    return text;
}

const char *millipoint_text(struct millipoint *game)
{
    game->text.size = 0;
    if (game->printed.size > 0)
        zm_buffer_append(&game->text, game->printed.bytes, game->printed.size);
    return finish_text(game, &game->text);
}

const char *millipoint_screen(struct millipoint *game)
{
    game->screen.size = 0;
    if (!game->session)
        return "";
    game->screen.failed = !cell_view_update(&game->view, session_screen(game->session));
    for (int row = 0; !game->screen.failed && row < game->view.rows; row++) {
        cell_view_row_text(&game->view, row, &game->screen);
        zm_buffer_append(&game->screen, "\n", 1);
    }
    return finish_text(game, &game->screen);
}

void *millipoint_copy_state(struct millipoint *game, size_t *size)
{
    struct zm_buffer state = { 0 };
    if (!check_waiting(game))
        return NULL;
    if (session_capture(game->session, &state))
        checksum_append(&state);
    if (state.failed) {
        zm_set_no_memory(&game->error);
        zm_buffer_free(&state);
    }
    *size = state.size;
    return state.bytes;
}

bool millipoint_restore_state(struct millipoint *game, const void *state, size_t size)
{
    if (!game->session || !checksum_remove(state, &size, &game->error) ||
        !session_resume(game->session, state, size, &game->error))
        return false;
    zm_buffer_free(&game->printed);
    game->state = session_run(game->session); /* Only as far as the prompt that it was at. */
    return true;
}

const char *millipoint_error(const struct millipoint *game)
{
    return game->error.message;
}
