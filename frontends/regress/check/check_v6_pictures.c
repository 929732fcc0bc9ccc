/* Checks which of a version 6 story's pictures are on the screen, and where. */
#include "frontends/regress/check/test_run.h"
#include "frontends/regress/script/tokens.h"
#include "frontends/regress/view/display_list.h"

static bool take_place(const char **rest, struct wanted_drawing *drawing, struct zm_error *err)
{
    return token_take_number(rest, "y", 1, INT16_MAX, &drawing->y, err) &&
           token_take_number(rest, "x", 1, INT16_MAX, &drawing->x, err);
}

static bool take_size(const char **rest, struct wanted_drawing *drawing, struct zm_error *err)
{
    const struct token size = token_take_word(rest);
    return options_parse_size("size", size.text, INT16_MAX, INT16_MAX, &drawing->width,
                              &drawing->height, err);
}

bool test_file_parse_drawing(const char **rest, struct wanted_drawing *drawing,
                             struct zm_error *err)
{
    drawing->y = drawing->x = drawing->width = drawing->height = drawing->palette = UNSTATED;
    return token_take_number(rest, "the picture", 0, UINT16_MAX, &drawing->number, err) &&
           (!token_take_keyword(rest, "at") || take_place(rest, drawing, err)) &&
           (!token_take_keyword(rest, "size") || take_size(rest, drawing, err)) &&
           (!token_take_keyword(rest, "palette") ||
            token_take_number(rest, "palette", 0, UINT16_MAX, &drawing->palette, err));
}

static struct wanted_drawing drawing_of(const struct display_item *item,
                                        const struct screen_graphics *graphics)
{
    const struct screen_box box = item->box;
    return (struct wanted_drawing){
        .number = item->picture.number,
        .palette = item->picture.palette,
        .y = box.top / graphics->unit_height + 1,
        .x = box.left / graphics->unit_width + 1,
        .width = (box.right - box.left) / graphics->unit_width,
        .height = (box.bottom - box.top) / graphics->unit_height,
    };
}

static bool agrees(int wanted, int actual)
{
    return wanted == UNSTATED || wanted == actual;
}

static bool is_as_wanted(const struct wanted_drawing *wanted, struct wanted_drawing actual)
{
    return wanted->number == actual.number && agrees(wanted->palette, actual.palette) &&
           agrees(wanted->y, actual.y) && agrees(wanted->x, actual.x) &&
           agrees(wanted->width, actual.width) && agrees(wanted->height, actual.height);
}

/* Writes a drawing as the `drawn` line that would match it. */
static void write_drawing(struct wanted_drawing drawing, struct zm_buffer *out)
{
    zm_buffer_format(out, "  drawn %d at %d %d size %dx%d", drawing.number, drawing.y, drawing.x,
                     drawing.width, drawing.height);
    if (drawing.palette != 0)
        zm_buffer_format(out, " palette %d", drawing.palette);
    zm_buffer_append_text(out, "\n");
}

void check_drawn(struct test_run *run, const struct step *step)
{
    const struct screen_graphics *graphics = headless_graphics(run->player);
    if (!graphics) {
        test_run_fail(run, step->line, "only a version 6 story has pictures");
        return;
    }
    struct display_list display_list = display_list_of(headless_screen(run->player));
    struct zm_buffer listing = { 0 };
    bool found = false;
    for (size_t i = 0; i < display_list.count; i++) {
        if (display_list.items[i].kind != DISPLAY_PICTURE)
            continue;
        const struct wanted_drawing drawing = drawing_of(&display_list.items[i], graphics);
        found |= is_as_wanted(&step->drawing, drawing);
        write_drawing(drawing, &listing);
    }
    if (found == step->drawing.inverted) {
        struct zm_buffer *details =
            test_run_fail(run, step->line, "picture %d is %s", step->drawing.number,
                          found ? "on the screen" : "not on the screen as stated");
        if (details)
            zm_buffer_append_text(details, listing.size > 0 ? string_of(&listing)
                                                            : "  there are no pictures\n");
    }
    zm_buffer_free(&listing);
    display_list_release(&display_list);
}
