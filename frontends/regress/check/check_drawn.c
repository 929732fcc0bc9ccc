/* Checks which of a version 6 story's pictures are on the screen, and where. */
#include "frontends/regress/check/test_run.h"
#include "frontends/regress/script/tokens.h"
#include "frontends/regress/view/display_list.h"

static bool take_place(const char **rest, struct drawing *drawing, struct zm_error *err)
{
    return take_number(rest, "y", 1, INT16_MAX, &drawing->y, err) &&
           take_number(rest, "x", 1, INT16_MAX, &drawing->x, err);
}

static bool take_size(const char **rest, struct drawing *drawing, struct zm_error *err)
{
    const struct word size = take_word(rest);
    return parse_size("size", size.text, INT16_MAX, INT16_MAX, &drawing->width, &drawing->height,
                      err);
}

bool drawing_parse(const char **rest, struct drawing *drawing, struct zm_error *err)
{
    drawing->y = drawing->x = drawing->width = drawing->height = drawing->palette = UNSTATED;
    return take_number(rest, "the picture", 0, UINT16_MAX, &drawing->number, err) &&
           (!take_keyword(rest, "at") || take_place(rest, drawing, err)) &&
           (!take_keyword(rest, "size") || take_size(rest, drawing, err)) &&
           (!take_keyword(rest, "palette") ||
            take_number(rest, "palette", 0, UINT16_MAX, &drawing->palette, err));
}

static struct drawing drawing_of(const struct mark *mark, const struct screen_graphics *graphics)
{
    const struct screen_box box = mark->box;
    return (struct drawing){
        .number = mark->picture.number,
        .palette = mark->picture.palette,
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

static bool is_as_wanted(const struct drawing *wanted, struct drawing actual)
{
    return wanted->number == actual.number && agrees(wanted->palette, actual.palette) &&
           agrees(wanted->y, actual.y) && agrees(wanted->x, actual.x) &&
           agrees(wanted->width, actual.width) && agrees(wanted->height, actual.height);
}

/* As a line that would pass. */
static void write_drawing(struct drawing drawing, struct zm_buffer *out)
{
    text_format(out, "  drawn %d at %d %d size %dx%d", drawing.number, drawing.y, drawing.x,
                drawing.width, drawing.height);
    if (drawing.palette != 0)
        text_format(out, " palette %d", drawing.palette);
    zm_buffer_append_text(out, "\n");
}

void check_drawn(struct trial *trial, const struct step *step)
{
    const struct screen_graphics *graphics = stage_graphics(trial->stage);
    if (!graphics) {
        trial_fail(trial, step->line, "only a version 6 story has pictures");
        return;
    }
    struct scene scene = scene_of(stage_screen(trial->stage));
    struct zm_buffer listing = { 0 };
    bool found = false;
    for (size_t i = 0; i < scene.count; i++) {
        if (scene.marks[i].kind != MARK_PICTURE)
            continue;
        const struct drawing drawing = drawing_of(&scene.marks[i], graphics);
        found |= is_as_wanted(&step->drawing, drawing);
        write_drawing(drawing, &listing);
    }
    if (found == step->drawing.inverted) {
        struct zm_buffer *details =
            trial_fail(trial, step->line, "picture %d is %s", step->drawing.number,
                       found ? "on the screen" : "not on the screen as stated");
        if (details)
            zm_buffer_append_text(details, listing.size > 0 ? text_of(&listing)
                                                            : "  there are no pictures\n");
    }
    zm_buffer_free(&listing);
    scene_release(&scene);
}
