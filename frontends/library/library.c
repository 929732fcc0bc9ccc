#pragma GCC visibility push(default)
#include "frontends/library/millipoint.h"
#pragma GCC visibility pop

#include <stdlib.h>
#include <string.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/checksum.h"
#include "frontends/common/base/hash.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/session/cell_view.h"
#include "frontends/common/session/model_json.h"
#include "frontends/common/session/narration/narrator.h"
#include "frontends/common/session/session.h"
#include "screen/v6/v6.h"

enum { MAX_TEXT = 16 * 1024 * 1024, SAVING_BUDGET = 100000000 };

/* Games that have the same can share checkpoints. */
struct game_identity {
    int32_t columns, rows;
    uint32_t display_features, story_size, dynamic_size, story_hash;
};

struct millipoint {
    struct story_file file;
    struct session *session; /* NULL if the story could not be opened. */
    enum session_state state;
    struct zm_error error;
    struct cell_view view;
    unsigned features;
    struct narrator narrator;
    struct zm_buffer printed, last_save;
    struct zm_buffer text, plain_text, screen, json, world; /* What each call last returned. */
    struct game_identity identity;                          /* See identity_of(). */
};

struct millipoint_checkpoint {
    struct zm_checkpoint *machine;
    int window; /* The selected one. A turn that is abandoned may have left another so. */
    struct game_identity identity;
};

/* A story that prints for ever loses its oldest text, and not all the memory there is. */
static void printed(void *context, const uint16_t *text, size_t length)
{
    struct millipoint *game = context;
    if (game->printed.size > MAX_TEXT)
        game->printed.size = 0;
    utf8_append(&game->printed, text, length);
}

static void line_finished(void *context, const struct line *line)
{
    struct millipoint *game = context;
    if (game->narrator.out.size > MAX_TEXT)
        game->narrator.out.size = 0;
    narrator_line(&game->narrator, line);
}

static void upper_row_leaving(void *context, int row)
{
    struct millipoint *game = context;
    if (game->session)
        narrator_upper_row(&game->narrator, session_screen(game->session), row);
}

static void catch_up(void *context)
{
    struct millipoint *game = context;
    narrator_to_prompt(&game->narrator, session_screen(game->session));
}

/* Starts both kinds of text afresh. */
static void forget_text(struct millipoint *game)
{
    game->printed.size = game->narrator.out.size = 0;
    game->narrator.mid_line = false;
}

static bool start(struct millipoint *game, int columns, int rows, uint32_t seed)
{
    const struct session_frontend frontend = {
        .display = { columns, rows, ZM_DEC_SYSTEM_20, .styles = true,
                     .colour = game->features & MILLIPOINT_COLOUR,
                     .timers = game->features & MILLIPOINT_TIMERS,
                     .font3 = game->features & MILLIPOINT_FONT_3 },
        .metrics = &cell_metrics,
        .observer = { line_finished, upper_row_leaving, game },
        .printed = printed,
        .about_to_read = catch_up,
        .last_save = &game->last_save,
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
    game->session =
        session_new(file,
                    &(struct play_options){ .seeded = true,
                                            .seed = seed,
                                            .resumes_any_seed = true,
                                            .files = FILES_NONE,
                                            .knows_world = game->features & MILLIPOINT_WORLD },
                    &frontend, &game->error);
    return game->session != NULL;
}

struct millipoint *millipoint_open(const void *story, size_t size, int columns, int rows,
                                   uint32_t seed)
{
    return millipoint_open_with(story, size, columns, rows, seed, 0);
}

struct millipoint *millipoint_open_with(const void *story, size_t size, int columns, int rows,
                                        uint32_t seed, unsigned features)
{
    struct millipoint *game = calloc(1, sizeof *game);
    if (!game)
        return NULL;
    game->file.path = "story";
    game->features = features;
    game->identity = (struct game_identity){
        columns, rows,
        .display_features = features & (MILLIPOINT_COLOUR | MILLIPOINT_TIMERS | MILLIPOINT_FONT_3)
    };
    game->narrator = (struct narrator){ .narration = NARRATE_WRITTEN, .utf8 = true };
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
    narrator_finish(&game->narrator);
    zm_buffer_free(&game->printed);
    zm_buffer_free(&game->last_save);
    zm_buffer_free(&game->text);
    zm_buffer_free(&game->plain_text);
    zm_buffer_free(&game->screen);
    zm_buffer_free(&game->json);
    zm_buffer_free(&game->world);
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
    if (game->session && session_has_stopped(game->state))
        catch_up(game);
    if (game->printed.failed || game->narrator.out.failed) {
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
    const char *newline = strchr(input, '\n');
    if (game->state == SESSION_WANTS_LINE && newline && newline[strspn(newline, "\r\n")] != '\0')
        return zm_fail(&game->error, "there is text after a newline: send one line at a time");
    session_finish_thinking(game->session, WORLD_WAYS);
    session_answer(game->session, input);
    forget_text(game);
    game->state = SESSION_RUNNING;
    return true;
}

bool millipoint_send_literal(struct millipoint *game, const char *input)
{
    struct zm_buffer escaped = { 0 };
    for (; *input; input++)
        zm_buffer_append(&escaped, *input == '[' ? "[91]" : input, *input == '[' ? 4 : 1);
    const char *text = utf8_string(&escaped);
    const bool sent =
        escaped.failed ? zm_fail_no_memory(&game->error) : millipoint_send(game, text);
    zm_buffer_free(&escaped);
    return sent;
}

int millipoint_pass_time(struct millipoint *game, int milliseconds)
{
    if (!check_waiting(game))
        return -1;
    const int passed = sooner(milliseconds > 0 ? milliseconds : 0, session_timeout(game->session));
    session_pass_time(game->session, passed);
    if (!session_at_prompt(game->session))
        game->state = SESSION_RUNNING;
    return passed;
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

static const char *copy_text(struct millipoint *game, const struct zm_buffer *from,
                             struct zm_buffer *to)
{
    to->size = 0;
    if (from->size > 0)
        zm_buffer_append(to, from->bytes, from->size);
    return finish_text(game, to);
}

const char *millipoint_text(struct millipoint *game)
{
    return copy_text(game, &game->printed, &game->text);
}

const char *millipoint_plain_text(struct millipoint *game)
{
    return copy_text(game, &game->narrator.out, &game->plain_text);
}

const char *millipoint_screen_json(struct millipoint *game)
{
    game->json.size = 0;
    if (!game->session)
        return "";
    screen_settle(session_screen(game->session));
    model_json_write(session_screen(game->session), true, &game->json);
    return finish_text(game, &game->json);
}

const char *millipoint_world_json(struct millipoint *game)
{
    game->world.size = 0;
    if (!game->session)
        return "";
    if (!session_world(game->session)) {
        if (game->features & MILLIPOINT_WORLD)
            zm_set_no_memory(&game->error);
        else
            zm_set_error(&game->error, "the game was not opened with MILLIPOINT_WORLD");
        return "";
    }
    session_finish_thinking(game->session, WORLD_OFFERS);
    model_json_write_world(session_world(game->session), &game->world);
    return finish_text(game, &game->world);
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

/* After the session has gone back to a prompt. */
static void wait_again(struct millipoint *game)
{
    zm_buffer_free(&game->printed);
    zm_buffer_free(&game->narrator.out);
    narrator_repeat_prompt(&game->narrator);
    game->state = session_run(game->session); /* Only as far as the prompt that it was at. */
    forget_text(game);
}

bool millipoint_restore_state(struct millipoint *game, const void *state, size_t size)
{
    if (!game->session || !checksum_remove(state, &size, &game->error) ||
        !session_resume(game->session, state, size, &game->error))
        return false;
    wait_again(game);
    return true;
}

/* A rollback checks nothing, so the sizes that it relies on are compared as well as a hash. */
static const struct game_identity *identity_of(struct millipoint *game)
{
    const struct zm_story *story = &game->file.story;
    struct game_identity *identity = &game->identity;
    if (identity->story_size == 0) {
        size_t dynamic_size;
        session_dynamic_memory(game->session, &dynamic_size);
        identity->dynamic_size = (uint32_t)dynamic_size;
        identity->story_size = story->size;
        identity->story_hash = fnv1a_32(story->bytes, story->size);
    }
    return identity;
}

struct millipoint_checkpoint *millipoint_checkpoint_new(struct millipoint *game)
{
    if (!check_waiting(game))
        return NULL;
    struct millipoint_checkpoint *checkpoint = calloc(1, sizeof *checkpoint);
    if (checkpoint && session_checkpoint(game->session, &checkpoint->machine)) {
        struct screen *screen = session_screen(game->session);
        checkpoint->window =
            screen_v6(screen) ? v6_selected(screen_v6(screen)) : (int)screen_selected(screen);
        checkpoint->identity = *identity_of(game);
        return checkpoint;
    }
    free(checkpoint);
    zm_set_no_memory(&game->error);
    return NULL;
}

void millipoint_checkpoint_free(struct millipoint_checkpoint *checkpoint)
{
    if (checkpoint)
        zm_checkpoint_free(checkpoint->machine);
    free(checkpoint);
}

bool millipoint_rollback(struct millipoint *game, const struct millipoint_checkpoint *checkpoint)
{
    if (!game->session)
        return false;
    if (!checkpoint || memcmp(identity_of(game), &checkpoint->identity, sizeof game->identity) != 0)
        return zm_fail(&game->error, "not a checkpoint of this story at this size and features");
    session_rollback(game->session, checkpoint->machine);
    struct screen *screen = session_screen(game->session);
    if (screen_v6(screen))
        v6_select(screen_v6(screen), checkpoint->window);
    else if (checkpoint->window != (int)screen_selected(screen))
        screen_select(screen, (enum screen_window)checkpoint->window);
    wait_again(game);
    return true;
}

/* Plays the commands until the story has asked to save. */
static bool make_save(struct millipoint *copy, const char *commands)
{
    struct zm_buffer line = { 0 };
    bool going = true;
    while (going && *commands && copy->last_save.size == 0) {
        const size_t length = strcspn(commands, "\n");
        line.size = 0;
        zm_buffer_append(&line, commands, length);
        commands += length + (commands[length] != '\0');
        const char *text = utf8_string(&line);
        going = !line.failed && millipoint_send(copy, text) &&
                millipoint_run(copy, SAVING_BUDGET) != MILLIPOINT_FAILED;
    }
    const bool starved =
        line.failed || copy->last_save.failed || copy->error.kind == ZM_ERROR_NO_MEMORY;
    zm_buffer_free(&line);
    return starved ? zm_fail_no_memory(&copy->error)
                   : copy->last_save.size > 0 ||
                         (going && zm_fail(&copy->error, "the story did not save"));
}

void *millipoint_save_quetzal(struct millipoint *game, const char *commands, size_t *size)
{
    size_t state_size;
    void *state = millipoint_copy_state(game, &state_size), *save = NULL;
    if (!state)
        return NULL;
    const struct screen *screen = session_screen(game->session);
    struct millipoint *copy =
        millipoint_open_with(game->file.story.bytes, game->file.story.size, screen_columns(screen),
                             screen_rows(screen), 0, game->identity.display_features);
    if (!copy) {
        zm_set_no_memory(&game->error);
    } else if (!millipoint_restore_state(copy, state, state_size) ||
               !make_save(copy, commands ? commands : "save")) {
        game->error = copy->error;
    } else {
        save = copy->last_save.bytes;
        *size = copy->last_save.size;
        copy->last_save.bytes = NULL;
    }
    millipoint_close(copy);
    free(state);
    return save;
}

bool millipoint_restore_quetzal(struct millipoint *game, const void *save, size_t size)
{
    if (!game->session || !session_restore_quetzal(game->session, save, size, &game->error))
        return false;
    forget_text(game);
    game->state = SESSION_RUNNING;
    return true;
}

const uint8_t *millipoint_memory(const struct millipoint *game, size_t *size)
{
    *size = 0;
    return game->session ? session_dynamic_memory(game->session, size) : NULL;
}

const char *millipoint_error(const struct millipoint *game)
{
    return game->error.message;
}
