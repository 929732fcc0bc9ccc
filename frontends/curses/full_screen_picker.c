/* The event loop for the story picker, on the whole terminal. */
#include <curses.h>
#include <poll.h>
#include <signal.h>
#include <unistd.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/signals.h"
#include "frontends/curses/curses_painter.h"
#include "frontends/curses/palette.h"
#include "frontends/curses/terminal.h"
#include "frontends/curses/terminal_keys.h"
#include "frontends/curses/terminal_modes.h"

static void fit(struct story_picker *picker, const struct terminal_options *options)
{
    const int columns = options->columns, rows = options->rows;
    erase();
    story_picker_resize(picker, columns > 0 && columns < COLS ? columns : COLS,
                        rows > 0 && rows < LINES ? rows : LINES, &cell_metrics);
}

static void draw(struct story_picker *picker)
{
    struct screen *screen = story_picker_screen(picker);
    screen_redraw(screen, &curses_painter, &(struct curses_place){ 0 });
    struct screen_box caret;
    const bool has_caret = picker->filter_length > 0 && screen_caret(screen, &caret);
    if (has_caret)
        move(caret.top / CELL_HEIGHT, caret.left / CELL_WIDTH);
    else /* A braille display follows the cursor, even a hidden one. */
        move(picker->first_row + picker->position - picker->top, 0);
    refresh();
    terminal_show_cursor(has_caret);
}

static void take_keys(struct story_picker *picker)
{
    for (uint32_t key; picker->state == PICKER_CHOOSING && terminal_keys_take(&key);) {
        int row, column;
        terminal_keys_click_position(&row, &column);
        if (key == PRESS_CLICK)
            story_picker_click(picker, row, column);
        else if (key == PRESS_CTRL('L'))
            clearok(curscr, TRUE);
        else
            story_picker_press(picker, key);
    }
}

/* Returns a signal that should end the process, or 0. */
static int take_signals(struct story_picker *picker, const struct terminal_options *options)
{
    for (int number; (number = signals_take()) != 0;) {
        if (number == SIGTSTP)
            terminal_suspend();
        else if (number == SIGCONT)
            terminal_continue();
        else if (number != SIGWINCH)
            return number;
        terminal_measure();
        fit(picker, options);
    }
    return 0;
}

enum exit_status full_screen_choose(struct story_picker *picker,
                                    const struct terminal_options *options)
{
    struct zm_error err;
    if (!terminal_open(&err))
        return options_report_error(EXIT_UNUSABLE, err.message);
    palette_start(&options->settings.chosen.look);
    terminal_keys_start(options->settings.chosen.mouse != CHOICE_NO);
    fit(picker, options);

    int fatal_signal = 0;
    while (picker->state == PICKER_CHOOSING && fatal_signal == 0) {
        const bool is_busy = story_picker_work(picker);
        take_keys(picker);
        if (picker->state != PICKER_CHOOSING)
            break;
        draw(picker);
        struct pollfd sources[] = { { STDIN_FILENO, POLLIN, 0 }, { signals_fd(), POLLIN, 0 } };
        poll(sources, 2, is_busy ? 0 : -1);
        fatal_signal = sources[0].revents & (POLLHUP | POLLERR | POLLNVAL)
                           ? SIGHUP
                           : take_signals(picker, options);
    }
    terminal_close();
    if (fatal_signal != 0)
        signals_give_way(fatal_signal);
    return EXIT_DONE;
}
