/* The event loop for playing on the whole terminal. */
#include <curses.h>
#include <poll.h>
#include <sched.h>
#include <signal.h>
#include <unistd.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/clock.h"
#include "frontends/common/base/signals.h"
#include "frontends/common/formats/story_metadata.h"
#include "frontends/common/session/size_probe.h"
#include "frontends/common/sound/loudspeaker.h"
#include "frontends/curses/curses_painter.h"
#include "frontends/curses/palette.h"
#include "frontends/curses/terminal.h"
#include "frontends/curses/terminal_charset.h"
#include "frontends/curses/terminal_keys.h"
#include "frontends/curses/terminal_modes.h"
#include "frontends/curses/thinking.h"
#include "screen/arithmetic.h"

enum { NARROWEST = 20 };

/* Beside the map, the story keeps the width that stories are written for, and more if there is
 * plenty. */
enum { MIN_COLUMNS_BY_MAP = 80, MIN_PANE_COLUMNS = 36, PANE_GAP = 2, PANE_PERCENT = 45 };

struct full_screen {
    struct session *session;
    const struct terminal_options *options;
    int least_columns; /* Margins give way, so that the story has this many. */
    int left, columns; /* The part of the terminal that it has. */
    int64_t drawn_at;
    struct session_map map; /* As the terminal was last laid out and drawn. */
    int pane_columns;       /* 0 unless the map is at the right. */
    struct screen *pane;
    bool seen; /* What is being waited for has been drawn. */
    bool bleeped;
    int fatal_signal;
};

static int fitted(int wanted, int available)
{
    return wanted > 0 && wanted < available ? wanted : available;
}

/* Returns 0 if the map does not fit beside the story. */
static int columns_for_pane(const struct full_screen *player)
{
    const int given = player->options->columns;
    const int spare =
        COLS - PANE_GAP - (given > 0 ? given : larger(player->least_columns, MIN_COLUMNS_BY_MAP));
    return spare < MIN_PANE_COLUMNS ? 0 : smaller(spare, COLS * PANE_PERCENT / 100);
}

/* Its place is kept from the start, since narrowing the story later could scroll the opening text
 * away unread. */
static bool wants_pane(struct session_map map)
{
    return map.is_beside || map.awaits_rooms;
}

static void place_screen(struct full_screen *player)
{
    player->pane_columns = wants_pane(player->map) ? columns_for_pane(player) : 0;
    const int space = COLS - (player->pane_columns > 0 ? player->pane_columns + PANE_GAP : 0);
    const struct preferences *chosen = &player->options->settings.chosen;
    const int wanted = fitted(chosen->look.line_length, space - 2 * chosen->terminal_margin);
    const int least = player->least_columns > NARROWEST ? player->least_columns : NARROWEST;
    const int given = player->options->columns;
    player->columns = fitted(given > 0 ? given : wanted > least ? wanted : least, space);
    player->left = given > 0 ? 0 : (space - player->columns) / 2;
}

static void bleep(void *context, bool high)
{
    (void)high;
    ((struct full_screen *)context)->bleeped = true;
}

static void forget_pane(struct full_screen *player)
{
    screen_free(player->pane);
    player->pane = NULL;
}

static void fit_to_terminal(struct full_screen *player)
{
    terminal_measure();
    erase();
    place_screen(player);
    forget_pane(player);
    session_set_map_space(player->session, columns_for_pane(player) > 0, COLS);
    session_resize(player->session, player->columns, fitted(player->options->rows, LINES),
                   &cell_metrics);
}

/* Lays the terminal out again if the map has come or gone. Returns whether the story was resized.
 */
static bool follow_map(struct full_screen *player)
{
    const struct session_map was = player->map;
    player->map = session_map_view(player->session);
    if (player->map.revision != was.revision)
        forget_pane(player);
    if (player->map.is_open != was.is_open)
        erase();
    if (wants_pane(player->map) == wants_pane(was) || columns_for_pane(player) == 0)
        return false;
    fit_to_terminal(player);
    return true;
}

/* Curses scrolls whole rows, so the pane is painted again when the story has moved it. */
static void draw_pane(struct full_screen *player, bool was_moved)
{
    struct curses_place place = { .left = COLS - player->pane_columns };
    if (!player->pane)
        player->pane = session_draw_map_pane(player->session, player->pane_columns, LINES);
    if (player->pane && was_moved)
        screen_damage_all(player->pane);
    if (player->pane)
        screen_redraw(player->pane, &curses_painter, &place);
}

static void draw(struct full_screen *player, bool waiting)
{
    struct screen *screen = session_screen(player->session);
    struct curses_place place = { .left = player->map.is_open ? 0 : player->left };
    screen_redraw(screen, &curses_painter, &place);
    if (player->pane_columns > 0 && !player->map.is_open)
        draw_pane(player, place.has_scrolled);

    struct screen_box caret;
    const bool has_caret = screen_caret(screen, &caret);
    move(caret.top / CELL_HEIGHT, fitted(player->left + caret.left / CELL_WIDTH + 1, COLS) - 1);
    refresh();
    if (waiting)
        terminal_show_cursor(has_caret && !player->map.is_open);
    if (player->bleeped)
        beep();
    player->bleeped = false;
    player->drawn_at = clock_now();
}

/* Returns whether SIGCONT was among them. */
static bool take_waiting_signals(struct full_screen *player)
{
    bool continued = false;
    for (int number; (number = signals_take()) != 0;) {
        continued |= number == SIGCONT;
        if (number == SIGTSTP) {
            session_wait_for_place(player->session); /* A stopped job is often killed. */
            terminal_suspend();
        }
        if (number == SIGTSTP || number == SIGCONT || number == SIGWINCH)
            fit_to_terminal(player);
        else
            player->fatal_signal = number;
    }
    return continued;
}

/* A shell kills a stopped job by sending SIGTERM and continuing it in the background. */
static void take_signals(struct full_screen *player)
{
    while (take_waiting_signals(player) && player->fatal_signal == 0 && !terminal_continue())
        continue;
}

/* A click that only gives the window the focus should not count as "any key". */
static void click(struct full_screen *player)
{
    int row, column;
    terminal_keys_click_position(&row, &column);
    if (player->map.is_open) {
        session_click(player->session, row, column);
        return;
    }
    if (player->pane_columns > 0 && column >= COLS - player->pane_columns)
        session_click_map_pane(player->session, player->pane, row,
                               column - (COLS - player->pane_columns));
    column -= player->left;
    if ((session_wants_mouse(player->session) || session_takes_clicks(player->session)) &&
        column >= 0 && column < player->columns)
        session_click(player->session, row, column);
}

static void press(struct full_screen *player, uint32_t key)
{
    player->seen = false;
    if (key == PRESS_CTRL('L'))
        clearok(curscr, TRUE);
    else if (key == PRESS_CLICK)
        click(player);
    else if (key >= PRESS_KEYPAD_0 && key <= PRESS_KEYPAD_9)
        session_press_keypad(player->session, (int)(key - PRESS_KEYPAD_0),
                             '0' + key - PRESS_KEYPAD_0);
    else
        session_press(player->session, key);
}

static void wait_for_event(struct full_screen *player)
{
    struct pollfd sources[] = { { STDIN_FILENO, POLLIN, 0 }, { signals_fd(), POLLIN, 0 } };
    const int64_t start = clock_now();
    thinking_poll(player->session, sources, 2);
    const int passed = (int)(clock_now() - start);
    session_pass_sound_time(player->session, passed);
    session_pass_time(player->session, passed);
    if (sources[0].revents & (POLLHUP | POLLERR | POLLNVAL))
        player->fatal_signal = SIGHUP;
}

static enum session_state play(struct full_screen *player)
{
    for (;;) {
        take_signals(player);
        const enum session_state state = session_run(player->session);
        if (session_has_stopped(state) || player->fatal_signal != 0)
            return state;

        if (follow_map(player))
            continue;
        uint32_t key;
        if (state == SESSION_RUNNING) {
            if (session_frame_is_due(player->session, clock_now() - player->drawn_at))
                draw(player, false);
            continue;
        }
        if (session_place_is_unsaved(player->session)) {
            draw(player, true);
            sched_yield(); /* If the terminal shares our processor, it can show the prompt first. */
            session_keep_place(player->session);
        } else if (state == SESSION_MORE && !session_reads_keys(player->session)
                       ? terminal_keys_take_at_more(&key, player->seen)
                       : terminal_keys_take(&key)) {
            press(player, key); /* Keys typed ahead need no picture between them. */
        } else {
            draw(player, true);
            player->seen = true;
            wait_for_event(player);
        }
        player->drawn_at = clock_now();
    }
}

static struct zm_display start_display(struct full_screen *player, const struct story_file *file)
{
    const struct preferences *chosen = &player->options->settings.chosen;
    struct zm_display display = {
        .rows = fitted(player->options->rows, LINES),
        .interpreter = ZM_IBM_PC,
        .colour = palette_start(&chosen->look),
        .styles = true,
        .font3 = true,
        .timers = true,
        .mouse = terminal_keys_start(chosen->mouse != CHOICE_NO),
    };
    display.light = palette_is_light();
    if (chosen->look.line_length > 0 || chosen->terminal_margin > 0)
        player->least_columns = size_probe_run(file, display).least.columns;
    place_screen(player);
    display.columns = player->columns;
    return display;
}

static void explain_size(const struct full_screen *player)
{
    struct zm_error note;
    zm_set_error(&note,
                 "--size %dx%d does not fit this terminal, which is %dx%d. The screen is %dx%d "
                 "until the terminal is made larger.",
                 player->options->columns, player->options->rows, COLS, LINES, player->columns,
                 fitted(player->options->rows, LINES));
    session_tell(player->session, note.message);
}

static void set_title(const struct story_file *file)
{
    struct story_metadata metadata;
    story_metadata_of(file, &metadata, ZM_IGNORE_ERROR);
    char stem[NAME_MAX + 1], title[sizeof stem + sizeof " - Millipoint"];
    story_file_stem(file, stem, sizeof stem);
    snprintf(title, sizeof title, "%.*s - Millipoint", NAME_MAX,
             metadata.title ? metadata.title : stem);
    story_metadata_free(&metadata);
    terminal_set_title(title);
}

enum exit_status full_screen_play(const struct story_file *file,
                                  const struct terminal_options *options)
{
    struct zm_error err;
    if (!terminal_open(&err))
        return options_report_error(EXIT_UNUSABLE, err.message);

    set_title(file);
    struct full_screen player = { .options = options, .drawn_at = clock_now() };
    player.map.awaits_rooms = options->play.map_beside && !options->play.no_world;
    const struct session_frontend frontend = {
        .mode = SESSION_FULL_SCREEN,
        .display = start_display(&player, file),
        .metrics = &cell_metrics,
        .speaker = options->play.audible ? loudspeaker_new(options->play.volume) : NULL,
        .can_show = terminal_charset_can_show,
        .bleep = options->settings.chosen.sound == CHOICE_NO ? NULL : bleep,
        .context = &player,
    };
    player.session = session_new(file, &options->play, &frontend, &err);
    if (player.session) {
        session_set_map_space(player.session, columns_for_pane(&player) > 0, COLS);
        settings_report_warnings(&options->settings, player.session);
    }
    if (player.session && terminal_note())
        session_tell(player.session, terminal_note());
    if (player.session && (options->columns > COLS || options->rows > LINES))
        explain_size(&player);
    const enum exit_status status =
        player.session ? session_exit_status(play(&player)) : EXIT_UNUSABLE;
    terminal_close();

    if (status != EXIT_DONE)
        options_report_error(status, player.session ? session_error(player.session) : err.message);
    session_report_backtrace(player.session);
    forget_pane(&player);
    session_free(player.session);
    loudspeaker_free(frontend.speaker);
    if (player.fatal_signal != 0)
        signals_give_way(player.fatal_signal);
    return status;
}
