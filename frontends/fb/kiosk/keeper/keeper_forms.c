#include "frontends/fb/kiosk/keeper/keeper_forms.h"

#include <inttypes.h>
#include <math.h>

#include "frontends/common/base/key_codes.h"
#include "frontends/common/base/translation.h"

enum { WIDTH = 184, WIDE = 240, SPACE = 4 };

static struct desk_control *add_button(struct form *form, struct desk_rect rect, const char *label,
                                       enum keeper_action action)
{
    return form_button(form, rect, label, DO_KEEPER, (int)action);
}

static void add_way_out(struct form *form, struct desk_rect rect, const char *label,
                        enum keeper_action action)
{
    struct desk_control *button = add_button(form, rect, label, action);
    form_default(form, button);
    form_escape(form, button);
}

void keeper_form_pin(struct form *form, size_t digits, const char *remark)
{
    enum { ROWS = 5, PAD_WIDTH = 132 };
    struct desk_rect room =
        form_dialog(form, tr("Keeper’s PIN"), PAD_WIDTH, FINGER + ROWS * (PITCH + 1));
    form_text(form,
              rect_centred(take_top(&room, FINGER), WIDTH, form_line_height(form, DESK_NORMAL)),
              digits > 0 ? form_format(form, "%.*s", 2 * (int)digits, "* * * * * * * * * * * * ")
                         : remark,
              (struct text_style){ DESK_NORMAL, digits > 0, PEN_INK, DESK_CENTRE });
    const struct tiling grid = { room, 3, ROWS, 2 * GAP };
    for (int digit = 0; digit <= 9; digit++)
        form_button(form, rect_tile(grid, digit == 0 ? 10 : digit - 1),
                    form_format(form, "%d", digit), DO_PIN_KEY, '0' + digit);
    form_button(form, rect_tile(grid, 9), tr("Delete"), DO_PIN_KEY, PRESS_BACKSPACE);
    form_default(form,
                 form_button(form, rect_tile(grid, 11), tr("Enter"), DO_PIN_KEY, PRESS_ENTER));
    form_escape(form, form_button(form, rect_tile_span(grid, 12, 3), tr("Cancel"), DO_PIN_KEY,
                                  PRESS_ESCAPE));
}

static void add_volume(struct form *form, struct desk_rect row, int volume)
{
    const struct tiling grid = { row, 3, 1, SPACE };
    if (volume >= 0) {
        add_button(form, rect_tile(grid, 0), tr("Quieter"), KEEPER_QUIETER);
        add_button(form, rect_tile(grid, 2), tr("Louder"), KEEPER_LOUDER);
    }
    form_text(form,
              rect_centred(volume >= 0 ? rect_tile(grid, 1) : row, WIDTH,
                           form_line_height(form, DESK_NORMAL)),
              volume >= 0 ? form_format(form, "%d%%", volume) : tr("Sound is off in config.ini."),
              (struct text_style){ DESK_NORMAL, volume >= 0, PEN_INK, DESK_CENTRE });
}

void keeper_form_menu(struct form *form, int volume, const char *remark)
{
    enum { ROWS = 4, MENU_WIDTH = 168, REMARK = 3 * LINE };
    struct desk_rect room =
        form_dialog(form, tr("Keeper’s menu"), MENU_WIDTH, REMARK + ROWS * (FINGER + 2 * SPACE));
    form_text(form, take_top(&room, REMARK), remark,
              (struct text_style){ DESK_SMALL, false, PEN_MUTED, DESK_LEFT });
    const struct tiling grid = { room, 2, ROWS, SPACE };
    add_volume(form, rect_tile_span(grid, 0, 2), volume);
    add_button(form, rect_tile(grid, 2), tr("Counts"), KEEPER_COUNT_DAYS);
    add_button(form, rect_tile(grid, 3), tr("Calibrate touch"), KEEPER_CALIBRATE);
    add_button(form, rect_tile(grid, 4), tr("Restart"), KEEPER_RESTART);
    add_button(form, rect_tile(grid, 5), tr("Leave"), KEEPER_LEAVE);
    add_way_out(form, rect_tile_span(grid, 6, 2), tr("Back to the kiosk"), KEEPER_CLOSE);
}

/* ---- Counts */

enum { MAX_ROWS = 14, NUMBER_LINES = 4 }; /* A column is as wide as that many rows are high. */

/* Numbers fill the row from the right, and the name has what is left. */
static void add_cell(struct form *form, struct desk_rect *row, const char *text, bool is_bold)
{
    form_text(
        form,
        take_right(row, smaller(NUMBER_LINES * row->height, form_screen(form).width * 2 / 11)),
        text, (struct text_style){ DESK_SMALL, is_bold, PEN_INK, DESK_RIGHT });
}

static void add_counts(struct form *form, struct desk_rect row, const struct play_stats *stats,
                       enum stats_kind kind, bool is_total)
{
    add_cell(form, &row, form_format(form, "%" PRIu64, (stats->seconds + 30) / 60), is_total);
    add_cell(form, &row, form_format(form, "%" PRIu64, stats->plays), is_total);
    if (kind == STATS_BY_DAY)
        add_cell(form, &row, form_format(form, "%" PRIu64, stats->visits), is_total);
    form_text(form, row,
              is_total        ? tr("In all")
              : *stats->title ? stats->title
                              : stats->name,
              (struct text_style){ DESK_SMALL, is_total, PEN_INK, DESK_LEFT });
}

static void add_headings(struct form *form, struct desk_rect row, enum stats_kind kind)
{
    form_add(form, (struct desk_control){ CONTROL_AREA, .pen = PEN_RULE,
                                          .rect = { row.x, rect_bottom(row) - 1, row.width, 1 } });
    add_cell(form, &row, tr("Minutes"), true);
    add_cell(form, &row, tr("Plays"), true);
    if (kind == STATS_BY_DAY)
        add_cell(form, &row, tr("Visits"), true);
}

static struct play_stats total_of(const struct play_stats_list *list)
{
    struct play_stats total = { .name = "", .title = "" };
    for (size_t i = 0; i < list->count; i++) {
        total.visits += list->rows[i].visits;
        total.plays += list->rows[i].plays;
        total.seconds += list->rows[i].seconds;
    }
    return total;
}

size_t keeper_form_counts(struct form *form, const struct play_stats_list *list,
                          enum stats_kind kind, size_t first)
{
    const bool by_day = kind == STATS_BY_DAY;
    const int row = form_line_height(form, DESK_NORMAL) + 2;
    struct desk_rect room = form_dialog(form, by_day ? tr("Counts by day") : tr("Counts by story"),
                                        WIDE, (2 + MAX_ROWS) * row + SPACE + FINGER);
    const struct tiling buttons = { take_bottom(&room, FINGER), 3, 1, SPACE };
    const struct play_stats total = total_of(list);
    take_bottom(&room, SPACE);
    add_headings(form, take_top(&room, row), kind);
    take_top(&room, 1);
    add_counts(form, take_top(&room, row), &total, kind, true);
    const size_t fitting = (size_t)larger(1, room.height / row);
    for (size_t i = first; i < list->count && i < first + fitting; i++)
        add_counts(form, take_top(&room, row), &list->rows[i], kind, false);

    add_button(form, rect_tile(buttons, 0), by_day ? tr("By story") : tr("By day"),
               by_day ? KEEPER_COUNT_STORIES : KEEPER_COUNT_DAYS);
    if (list->count > fitting)
        add_button(form, rect_tile(buttons, 1), tr("More"), KEEPER_MORE_COUNTS);
    add_way_out(form, rect_tile(buttons, 2), tr("Back"), KEEPER_BACK);
    return fitting;
}

/* ---- Calibration */

void keeper_form_target(struct form *form, int number, bool is_second_try)
{
    enum { ARM = 9 };
    const struct desk_rect room = form_panel(form, form_screen(form));
    form->window.is_super = true;
    const int x = (int)lround(calibration_target(number).x * room.width),
              y = (int)lround(calibration_target(number).y * room.height);
    form_add(form, (struct desk_control){ CONTROL_AREA, .rect = { x - ARM, y - 1, 2 * ARM, 2 },
                                          .pen = PEN_INK });
    form_add(form, (struct desk_control){ CONTROL_AREA, .rect = { x - 1, y - ARM, 2, 2 * ARM },
                                          .pen = PEN_INK });

    struct desk_rect words = { MARGIN, room.height / 5, room.width - 2 * MARGIN, room.height / 4 };
    form_flow(form, &words, tr("Touch the middle of the cross"),
              (struct text_style){ DESK_NORMAL, true, PEN_INK, DESK_CENTRE }, 2);
    take_top(&words, SPACE);
    form_flow(
        form, &words,
        form_format(
            form,
            is_second_try
                ? tr("Those touches did not agree, so once more.\n%d of %d. To give up, just wait.")
                : tr("%d of %d. To give up, just wait."),
            number + 1, CALIBRATION_TARGETS),
        (struct text_style){ DESK_SMALL, false, PEN_INK, DESK_CENTRE }, 3);
}

/* Touching a small button shows that the calibration works. */
void keeper_form_keep_calibration(struct form *form, int seconds_left)
{
    enum { NARROW = 132 };
    struct desk_rect room = form_dialog(form, tr("Keep this?"), NARROW,
                                        3 * form_line_height(form, DESK_NORMAL) + MARGIN + FINGER);
    const struct tiling buttons = { take_bottom(&room, FINGER), 2, 1, SPACE };
    form_text(form, room,
              form_format(form, tr("If not, the old calibration is back in %d s."), seconds_left),
              (struct text_style){ .pen = PEN_INK });
    form_escape(form, add_button(form, rect_tile(buttons, 0), tr("Cancel"), KEEPER_BACK));
    form_default(form,
                 add_button(form, rect_tile(buttons, 1), tr("Keep"), KEEPER_KEEP_CALIBRATION));
}
