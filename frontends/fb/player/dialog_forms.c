#include "frontends/fb/player/dialog_forms.h"

#include <math.h>

#include "frontends/common/base/translation.h"
#include "frontends/fb/player/dialogs.h"

enum { WIDTH = 184, WIDE = 300, NARROW = 132, BUTTON = 56, SPACE = 4, SAMPLE_AND_HEADING = 46 };

struct dialog_answer {
    const char *label;
    enum ui_action_kind kind;
    int detail;
};

static const struct text_style plain = { .pen = PEN_INK };

static struct desk_control *add_answer(struct form *form, struct desk_rect rect,
                                       const struct dialog_answer *answer)
{
    return form_button(form, rect, answer->label, answer->kind, answer->detail);
}

struct dialog_question {
    const char *title, *text;
    int width;
    int extra_height; /* Left free below the text. */
    struct dialog_answer answers[3];
    int count, usual, safe; /* The last two are for Return and Escape. */
};

static int widest_answer(const struct form *form, const struct dialog_answer *answers, int count)
{
    int widest = BUTTON;
    for (int i = 0; i < count; i++)
        widest = larger(widest, form_button_width(form, answers[i].label));
    return widest;
}

/* Buttons too wide for a row are stacked where there is the height, and elsewhere are given two
 * lines each. Returns the extra room. */
static struct desk_rect ask(struct form *form, const struct dialog_question *question)
{
    const int line = form_line_height(form, DESK_NORMAL);
    const int row_width =
        question->count * (widest_answer(form, question->answers, question->count) + SPACE) - SPACE;
    const int width = form_dialog_width(
        form, larger(row_width, (question->width ? question->width : WIDTH) * line / LINE));
    const bool stacked = row_width > width && form_is_upright(form);
    const int rows = stacked ? question->count : 1;
    const int height =
        row_width > width && !stacked ? 2 * line + SPACE : rows * (FINGER + SPACE) - SPACE;
    struct desk_rect room = form_dialog(form, question->title, width,
                                        form_text_height(form, question->text, plain, width) +
                                            question->extra_height + MARGIN + height);
    struct desk_rect row = take_bottom(&room, height);
    const struct tiling grid = { stacked ? row : take_right(&row, row_width),
                                 question->count / rows, rows, SPACE };
    take_bottom(&room, MARGIN);
    const struct desk_rect extra = take_bottom(&room, question->extra_height);
    form_prose(form, room, question->text, PEN_FACE);
    for (int i = 0; i < question->count; i++) {
        struct desk_control *button = add_answer(form, rect_tile(grid, i), &question->answers[i]);
        if (i == question->usual)
            form_default(form, button);
        if (i == question->safe)
            form_escape(form, button);
    }
    return extra;
}

void dialog_form_message(struct form *form, const char *title, const char *text)
{
    ask(form, &(struct dialog_question){ title, text, .answers = { { tr("OK"), DO_CANCEL, 0 } },
                                         .count = 1 });
}

void dialog_form_replace(struct form *form)
{
    const struct dialog_question question = {
        tr("Replace that game?"),
        tr("A game is saved there already. It will be lost if you save this one in its place."),
        .answers = { { tr("Cancel"), DO_CANCEL, 0 }, { tr("Replace"), DO_CONFIRM, 0 } },
        .count = 2,
        .usual = 1,
    };
    ask(form, &question);
}

void dialog_form_leave(struct form *form)
{
    const struct dialog_question question = {
        tr("Leave this story?"),
        tr("Games that you have saved are kept while you try other stories, and are forgotten "
           "when you finish your visit."),
        .answers = { { tr("Keep playing"), DO_CANCEL, 0 },
                     { tr("Finish my visit"), DO_FINISH, 0 },
                     { tr("Other stories"), DO_SHELF, 0 } },
        .count = 3,
        .usual = 2,
    };
    ask(form, &question);
}

void dialog_form_help(struct form *form, const char *text)
{
    const struct dialog_question question = {
        tr("How to play"),
        text ? text
             : tr("Read what happens, then say what you do. Touch a direction to go there, or a "
                  "thing in the text to use it. Undo takes back a turn."),
        WIDE,
        .answers = { { tr("Got it"), DO_CANCEL, 0 } },
        .count = 1,
    };
    ask(form, &question);
}

void dialog_form_idle(struct form *form, int seconds_left, int seconds_in_all)
{
    const struct dialog_question question = {
        tr("Are you still there?"),
        seconds_left == 1
            ? tr("In 1 second your games will be forgotten, ready for the next visitor.")
            : form_format(
                  form,
                  tr("In %d seconds your games will be forgotten, ready for the next visitor."),
                  seconds_left),
        .extra_height = 2 * SPACE,
        .answers = { { tr("Finish my visit"), DO_FINISH, 0 },
                     { tr("I’m still here"), DO_STAY, 0 } },
        .count = 2,
        .usual = 1,
        .safe = 1,
    };
    struct desk_rect extra = ask(form, &question);
    const uint8_t left = (uint8_t)(UINT8_MAX * seconds_left / seconds_in_all);
    form_add(form, (struct desk_control){
                       CONTROL_PROGRESS, .rect = take_bottom(&extra, SPACE),
                       .progress = { PEN_RULE, PEN_RULE, PEN_ACCENT, PEN_PAPER, left } });
}

void dialog_form_menu(struct form *form)
{
    const struct dialog_answer entries[] = {
        { tr("Save"), DO_OPEN, DIALOG_SAVE },        { tr("Restore"), DO_OPEN, DIALOG_RESTORE },
        { tr("Undo a turn"), DO_UNDO, 0 },           { tr("Text size"), DO_OPEN, DIALOG_SETTINGS },
        { tr("How to play"), DO_OPEN, DIALOG_HELP }, { tr("Leave"), DO_OPEN, DIALOG_LEAVE },
    };
    enum { ENTRIES = sizeof entries / sizeof *entries };
    const int width = larger(NARROW, 2 * widest_answer(form, entries, ENTRIES) + SPACE);
    const int columns = form_is_upright(form) && width > form_dialog_width(form, width) ? 1 : 2,
              rows = ENTRIES / columns + 2;
    const struct tiling grid = { form_dialog(form, tr("Menu"), width, rows * (FINGER + 2 * SPACE)),
                                 columns, rows, SPACE };
    form_button(form, rect_tile_span(grid, 0, columns), tr("Map"), DO_MAP, 0);
    for (int i = 0; i < ENTRIES; i++)
        add_answer(form, rect_tile(grid, columns + i), &entries[i]);
    struct desk_control *back = form_button(form, rect_tile_span(grid, columns + ENTRIES, columns),
                                            tr("Back to the story"), DO_CANCEL, 0);
    form_default(form, back);
    form_escape(form, back);
}

static void add_zoom(struct form *form, struct desk_rect row, int zoom)
{
    const int width = row.width * 3 / 8;
    form_button(form, take_left(&row, width), tr("Smaller"), DO_ZOOM, 0);
    form_button(form, take_right(&row, width), tr("Larger"), DO_ZOOM, 1);
    form_text(form, rect_centred(row, row.width, form_line_height(form, DESK_NORMAL)),
              form_format(form, "%.0f%%", 100 * pow(ZOOM_STEP, zoom)),
              (struct text_style){ DESK_NORMAL, true, PEN_INK, DESK_CENTRE });
}

static void add_switch(struct form *form, struct desk_rect rect, const char *label,
                       enum ui_action_kind action, uint8_t *status)
{
    form_add(form, (struct desk_control){ CONTROL_CHECK, ui_action_value(action, 0), rect,
                                          .choice = { status, label, PEN_INK, PEN_FACE, 0 } });
}

/* The sample gives up what the heading gains, so that Larger stays under the finger. */
struct desk_rect dialog_form_settings(struct form *form, int zoom, uint8_t *high_contrast,
                                      uint8_t *reads_aloud, bool offers_map)
{
    const int rows = reads_aloud ? 4 : 3, height = rows * (FINGER + SPACE) - SPACE;
    struct desk_rect room =
        form_dialog(form, tr("Text and contrast"), WIDTH,
                    SAMPLE_AND_HEADING - form_line_height(form, DESK_LARGE) + height);
    const struct tiling grid = { take_bottom(&room, height), 3, rows, SPACE };
    add_zoom(form, rect_tile_span(grid, 0, 3), zoom);
    add_switch(form, rect_tile_span(grid, 3, 3), tr("High contrast"), DO_CONTRAST, high_contrast);
    if (reads_aloud)
        add_switch(form, rect_tile_span(grid, 6, 3), tr("Read aloud"), DO_READ_ALOUD, reads_aloud);
    const int last = 3 * (rows - 1);
    if (offers_map)
        form_button(form, rect_tile(grid, last), tr("Map"), DO_MAP, 0);
    struct desk_control *done = form_button(
        form, rect_tile_span(grid, last + offers_map, 3 - offers_map), tr("Done"), DO_CANCEL, 0);
    form_default(form, done);
    form_escape(form, done);

    take_bottom(&room, SPACE);
    form_add(form, (struct desk_control){ CONTROL_AREA, .rect = room, .pen = PEN_RULE });
    return rect_shrink(room, 1);
}
