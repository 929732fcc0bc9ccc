#include "frontends/fb/player/dialog_forms.h"

#include <math.h>

#include "frontends/common/base/translation.h"
#include "frontends/fb/player/dialogs.h"

enum { WIDTH = 184, WIDE = 300, NARROW = 132, BUTTON = 60, SPACE = 4 };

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

/* Buttons that do not fit in a row are stacked. Returns the extra room. */
static struct desk_rect ask(struct form *form, const struct dialog_question *question)
{
    const int width = form_dialog_width(form, question->width ? question->width : WIDTH);
    const bool stacked = question->count * (BUTTON - SPACE) > width;
    const int rows = stacked ? question->count : 1, height = rows * (FINGER + SPACE) - SPACE;
    struct desk_rect room = form_dialog(form, question->title, width,
                                        form_text_height(form, question->text, plain, width) +
                                            question->extra_height + MARGIN + height);
    struct desk_rect row = take_bottom(&room, height);
    const struct tiling grid = { stacked ? row
                                         : take_right(&row, question->count * (BUTTON + SPACE)),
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
    const int rows = ENTRIES / 2 + 2;
    const struct tiling grid = { form_dialog(form, tr("Menu"), NARROW, rows * (FINGER + 2 * SPACE)),
                                 2, rows, SPACE };
    form_button(form, rect_tile_span(grid, 0, 2), tr("Map"), DO_MAP, 0);
    for (int i = 0; i < ENTRIES; i++)
        add_answer(form, rect_tile(grid, 2 + i), &entries[i]);
    struct desk_control *back = form_button(form, rect_tile_span(grid, 2 + ENTRIES, 2),
                                            tr("Back to the story"), DO_CANCEL, 0);
    form_default(form, back);
    form_escape(form, back);
}

static void add_zoom(struct form *form, struct tiling grid, int zoom)
{
    form_button(form, rect_tile(grid, 0), tr("Smaller"), DO_ZOOM, 0);
    form_text(form, rect_centred(rect_tile(grid, 1), WIDTH, LINE),
              form_format(form, "%.0f%%", 100 * pow(ZOOM_STEP, zoom)),
              (struct text_style){ DESK_NORMAL, true, PEN_INK, DESK_CENTRE });
    form_button(form, rect_tile(grid, 2), tr("Larger"), DO_ZOOM, 1);
}

void dialog_form_settings(struct form *form, const int *zoom, uint8_t *high_contrast,
                          bool offers_map)
{
    const struct tiling grid = {
        form_dialog(form, tr("Text and contrast"), NARROW, 3 * FINGER + 2 * MARGIN), 3, 3, MARGIN
    };
    if (zoom)
        add_zoom(form, grid, *zoom);
    else
        form_text(form, rect_centred(rect_tile_span(grid, 0, 3), WIDTH, LINE),
                  tr("The pictures set the text’s size."),
                  (struct text_style){ DESK_SMALL, false, PEN_MUTED, DESK_CENTRE });
    form_add(form, (struct desk_control){
                       CONTROL_CHECK, ui_action_value(DO_CONTRAST, 0), rect_tile_span(grid, 3, 3),
                       .choice = { high_contrast, tr("High contrast"), PEN_INK, PEN_FACE, 0 } });
    if (offers_map)
        form_button(form, rect_tile(grid, 6), tr("Map"), DO_MAP, 0);
    struct desk_control *done = form_button(
        form, rect_tile_span(grid, 6 + offers_map, 3 - offers_map), tr("Done"), DO_CANCEL, 0);
    form_default(form, done);
    form_escape(form, done);
}
