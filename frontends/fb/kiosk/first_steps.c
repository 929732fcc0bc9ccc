#include "frontends/fb/kiosk/first_steps.h"

#include "frontends/common/base/translation.h"

enum { WIDTH = 220, SPACE = 4, COMPASS = 3 * PITCH - GAP };
enum first_step { STEP_GO, STEP_TOUCH, STEP_CHOOSE, STEP_TAKEN, STEP_EXAMINED, FIRST_STEPS };

static const struct {
    const char *story, *task;
} steps[FIRST_STEPS] = {
    { TR_LATER("You are in a garden. A path leads north."),
      TR_LATER("Touch the way that is lit.") },
    { TR_LATER("You come to a shed. On its step you see:"),
      TR_LATER("Touch the underlined words.") },
    { TR_LATER("What will you do with the key?"), TR_LATER("Touch one of the things to try.") },
    { TR_LATER("You take the key. It may open the shed."),
      TR_LATER("That is all there is to it. Go everywhere, and try everything.") },
    { TR_LATER("The key has a label: “Shed”."),
      TR_LATER("That is all there is to it. Go everywhere, and try everything.") },
};

static const struct text_style plain = { .pen = PEN_INK },
                               strong = { .bold = true, .pen = PEN_INK };

static void add_compass(struct form *form, struct desk_rect rect)
{
    const struct tiling grid = { rect_centred(rect, COMPASS, COMPASS), 3, 3, GAP };
    form_default(form, form_button(form, rect_tile(grid, 1), tr("N"), DO_FIRST_STEP, STEP_TOUCH));
    const char *const closed[] = { tr("W"), tr("E"), tr("S") };
    const struct text_style style = { DESK_NORMAL, false, PEN_MUTED, DESK_CENTRE };
    for (int i = 0; i < 3; i++) {
        const struct desk_rect cell = rect_tile(grid, 3 + 2 * i);
        form_text(form, rect_centred(cell, cell.width, form_line_height(form, DESK_NORMAL)),
                  closed[i], style);
    }
}

static void add_word(struct form *form, struct desk_rect row)
{
    const char *words = tr("a brass key");
    const int width = desktop_text_width(form->desktop, words, DESK_NORMAL, false);
    const struct desk_rect target = take_left(&row, larger(FINGER, width + 2 * SPACE));
    const struct desk_rect text =
        rect_centred(target, width + 1, form_line_height(form, DESK_NORMAL));
    form_text(form, text, words, plain);
    form_add(form,
             (struct desk_control){ CONTROL_AREA, .rect = { text.x, rect_bottom(text), width, 1 },
                                    .pen = PEN_ACCENT });
    form_focus(form,
               form_add(form, (struct desk_control){ CONTROL_HIDDEN_BUTTON,
                                                     ui_action_value(DO_FIRST_STEP, STEP_CHOOSE),
                                                     .rect = target }));
}

static void add_offers(struct form *form, struct desk_rect row)
{
    const struct tiling pair = { row, 2, 1, SPACE };
    form_focus(form,
               form_button(form, rect_tile(pair, 0), tr("take key"), DO_FIRST_STEP, STEP_TAKEN));
    form_button(form, rect_tile(pair, 1), tr("examine key"), DO_FIRST_STEP, STEP_EXAMINED);
}

void first_steps_form(struct form *form, int step)
{
    const char *story = tr(steps[step].story), *task = tr(steps[step].task);
    const int line = form_line_height(form, DESK_NORMAL), button = larger(FINGER, line + SPACE);
    const int width = form_dialog_width(form, WIDTH * line / LINE);
    const bool is_beside = step == STEP_GO && width > 3 * COMPASS;
    const int measure = width - (is_beside ? COMPASS + SPACE : 0);
    const int control = step >= STEP_TAKEN || is_beside ? 0 : step == STEP_GO ? COMPASS : button;
    const int task_height = form_text_height(form, task, strong, measure);
    const int height =
        form_text_height(form, story, plain, measure) + SPACE + control + SPACE + task_height;

    struct desk_rect room =
        form_dialog(form, tr("How to play"), width, larger(COMPASS, height) + SPACE + button);
    struct desk_rect foot = take_bottom(&room, button);
    take_bottom(&room, SPACE);
    const struct desk_rect beside = take_right(&room, width - measure);
    const struct desk_rect above =
        take_top(&room, larger(line, smaller(form_text_height(form, story, plain, measure),
                                             room.height - control - task_height)));
    form_prose(form, above, story, PEN_FACE);
    take_top(&room, smaller(SPACE, larger(0, room.height - control - task_height)));
    const struct desk_rect row = take_top(&room, control);
    take_top(&room, smaller(SPACE, larger(0, room.height - task_height)));
    form_text(form, room, task, strong);
    if (step == STEP_GO)
        add_compass(form, is_beside ? beside : row);
    else if (step == STEP_TOUCH)
        add_word(form, row);
    else if (step == STEP_CHOOSE)
        add_offers(form, row);

    struct desk_control *close =
        form_button(form, take_right(&foot, width / 2), tr("Got it"), DO_CANCEL, 0);
    form_escape(form, close);
    if (step >= STEP_TAKEN)
        form_default(form, close);
    else
        form_text(form, rect_centred(foot, foot.width, line),
                  form_format(form, "%d/%d", step + 1, STEP_TAKEN),
                  (struct text_style){ .pen = PEN_MUTED });
}
