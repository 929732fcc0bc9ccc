#include "frontends/fb/picker_loop.h"

#include "frontends/common/base/key_codes.h"
#include "frontends/fb/render/picture.h"
#include "screen/arithmetic.h"

struct picker_view {
    struct story_picker *picker;
    struct canvas *canvas;
    struct panel *panel;
    struct canvas_marks marks;
    int zoom;
};

static void fit(struct picker_view *view)
{
    const struct layout_request request = { .panel = panel_size(view->panel), .zoom = view->zoom };
    if (canvas_fit(view->canvas, &request)) {
        const struct layout *layout = canvas_layout(view->canvas);
        story_picker_resize(view->picker, layout->columns, layout->rows,
                            &canvas_type(view->canvas)->metrics);
    } else {
        view->picker->list.failed = true;
        view->picker->state = PICKER_LEFT;
    }
}

/* Returns false if it must be tried again. */
static bool draw(struct picker_view *view)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    view->marks.caret = view->picker->filter_length > 0;
    canvas_update(view->canvas, story_picker_screen(view->picker), &view->marks, &damage);
    pixman_image_t *picture = canvas_picture(view->canvas);
    picture_damage(picture, &damage, picture_bounds(picture));
    const bool is_drawn = panel_present(view->panel, picture, &damage);
    pixman_region32_fini(&damage);
    return is_drawn;
}

static void take(struct picker_view *view, const struct event *event)
{
    int row, column;
    view->marks = (struct canvas_marks){ false, event->needs_pointer, event->x, event->y };
    switch (event->kind) {
    case EVENT_KEY:
        story_picker_press(view->picker, event->key);
        break;
    case EVENT_WHEEL:
        for (int i = 0; i < larger(event->amount, -event->amount); i++)
            story_picker_press(view->picker, event->amount > 0 ? PRESS_WHEEL_UP : PRESS_WHEEL_DOWN);
        break;
    case EVENT_UP:
        canvas_cell_at(view->canvas, event->x, event->y, &row, &column);
        story_picker_click(view->picker, row, column);
        break;
    case EVENT_ZOOM:
        view->zoom = event->amount ? clamp(view->zoom + event->amount, MIN_ZOOM, MAX_ZOOM) : 0;
        fit(view);
        break;
    case EVENT_EXPOSED:
        fit(view);
        break;
    default:
        break;
    }
}

int picker_loop_run(struct story_picker *picker, struct canvas *canvas, struct panel *panel)
{
    struct picker_view view = { .picker = picker, .canvas = canvas, .panel = panel };
    fit(&view);
    /* The end of a page flip wakes the loop, so drawing on every turn would never let it rest. */
    bool is_drawn = false;
    for (bool was_busy = false; picker->state == PICKER_CHOOSING;) {
        const bool is_busy = story_picker_work(picker);
        if (!is_drawn || is_busy || was_busy)
            is_drawn = draw(&view);
        was_busy = is_busy;
        struct event event =
            panel_wait(panel, is_busy || picker->state != PICKER_CHOOSING ? 0 : -1);
        for (; event.kind != EVENT_NONE; event = panel_wait(panel, 0)) {
            if (event.kind == EVENT_QUIT) {
                picker->state = PICKER_LEFT;
                return event.amount;
            }
            take(&view, &event);
            is_drawn = false;
            if (picker->state != PICKER_CHOOSING)
                break;
        }
    }
    return 0;
}
