#include "tests/frontends/common/session/game.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unicode/ustring.h>
#include <unistd.h>

#include "fonts/cell_metrics.h"
#include "screen/paint.h"

enum { MAX_COLUMNS = 320, MAX_ROWS = 50, MAX_SLICES = 1000 };

static struct game first_game;
struct game *const game = &first_game;

static bool shows_nothing_more(void *context, uint16_t character)
{
    (void)context, (void)character;
    return false;
}

static void bleep(void *context, bool high)
{
    (void)high;
    ((struct game *)context)->bleeps++;
}

void start_game(struct game *game, const struct game_setup *setup)
{
    const struct session_frontend frontend = {
        .display = { .columns = setup->columns ? setup->columns : 60,
                     .rows = setup->rows ? setup->rows : 20,
                     .colour = setup->colour,
                     .timers = true,
                     .mouse = true },
        .metrics = &cell_metrics,
        .undoable = true,
        .mode = setup->unattended ? SESSION_HEADLESS : SESSION_FULL_SCREEN,
        .can_show = setup->ascii ? shows_nothing_more : NULL,
        .bleep = bleep,
        .context = game,
    };
    struct play_options options = setup->options;
    options.forgetful = !setup->keeps_place;
    close_game(game);
    struct zm_error err;
    if (story_file_open(&game->file, setup->story ? setup->story : ERRANDS, &err))
        game->session = session_new(&game->file, &options, &frontend, &err);
    ck_assert_msg(game->session != NULL, "%s", err.message);
    run(game);
}

void close_game(struct game *game)
{
    session_free(game->session);
    story_file_close(&game->file);
    *game = (struct game){ 0 };
}

void run(struct game *game)
{
    for (int i = 0; (game->state = session_run(game->session)) == SESSION_RUNNING; i++)
        if (i == MAX_SLICES)
            ck_abort_msg("the story never waits");
    session_keep_place(game->session);
    session_wait_for_place(game->session);
}

void press(struct game *game, uint32_t key)
{
    session_press(game->session, key);
    run(game);
}

void type(struct game *game, const char *utf8)
{
    UChar keys[512];
    UErrorCode status = U_ZERO_ERROR;
    u_strFromUTF8(keys, COUNT(keys), NULL, utf8, -1, &status);
    ck_assert_int_eq(status, U_ZERO_ERROR);
    for (const UChar *key = keys; *key; key++)
        press(game, *key == '\n' ? PRESS_ENTER : *key);
}

void pass_time(struct game *game, int milliseconds)
{
    session_pass_time(game->session, milliseconds);
    run(game);
}

bool click(struct game *game, int row, int column)
{
    const bool taken = session_click(game->session, row, column);
    run(game);
    return taken;
}

static UChar *cell_at(void *cells, struct screen_box box)
{
    return (UChar *)cells + box.top / cell_metrics.line_height * MAX_COLUMNS +
           box.left / cell_metrics.cell_width;
}

static void paint_background(void *cells, struct screen_box box, const struct screen_ink *ink)
{
    (void)ink;
    u_memset(cell_at(cells, box), ' ', (box.right - box.left) / cell_metrics.cell_width);
}

static void paint_text(void *cells, struct screen_box box, const struct screen_ink *ink,
                       const uint16_t *text, size_t length)
{
    (void)ink;
    u_memcpy(cell_at(cells, box), text, (int32_t)length);
}

const char *picture(struct game *game)
{
    static const struct screen_painter painter = { .background = paint_background,
                                                   .text = paint_text };
    static UChar cells[MAX_ROWS * MAX_COLUMNS], text[COUNT(cells)];
    static char utf8[3 * COUNT(cells)];
    struct screen *screen = session_screen(game->session);
    ck_assert(screen_columns(screen) < MAX_COLUMNS && screen_rows(screen) <= MAX_ROWS);
    u_memset(cells, ' ', COUNT(cells));
    screen_paint(screen, screen_bounds(screen), &painter, cells);

    int32_t length = 0;
    for (const UChar *row = cells; row < cells + COUNT(cells); row += MAX_COLUMNS) {
        int32_t width = MAX_COLUMNS;
        while (width > 0 && row[width - 1] == ' ')
            width--;
        u_memcpy(text + length, row, width);
        length += width;
        text[length++] = '\n';
    }
    while (length > 0 && text[length - 1] == '\n')
        length--;
    u_strToUTF8(utf8, sizeof utf8, NULL, text, length, &(UErrorCode){ U_ZERO_ERROR });
    return utf8 + strspn(utf8, "\n");
}

int caret_column(struct game *game)
{
    struct screen_box cell;
    ck_assert(screen_caret(session_screen(game->session), &cell));
    return cell.left / cell_metrics.cell_width;
}

const char *in_story_folder(const struct game *game, const char *name)
{
    static char path[256];
    const struct zm_story *story = &game->file.story;
    snprintf(path, sizeof path, ".local/share/millipoint/ZCODE-%u-%s-%04X/%s", story->release,
             story->serial, story->checksum, name);
    return path;
}

bool exists(const char *path)
{
    return access(path, F_OK) == 0;
}
