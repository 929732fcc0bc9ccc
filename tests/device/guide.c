/* For the device test: `guide WIDTHxHEIGHT FOLDER PREFIX STEP...` visits a kiosk in memory, to
 * learn where its buttons are and what it should show. A step is a button's label, "cover" for the
 * first story, or "idle". Each prints the place that it clicked and the name of the screen that
 * followed, and writes that screen to PREFIX-N.png. Number 0 is the screen before the first. */
#include <stdio.h>
#include <string.h>

#include "frontends/common/formats/png_file.h"
#include "frontends/fb/kiosk/kiosk.h"
#include "frontends/fb/render/picture.h"

enum { FIRST_STEP = 4, HOUR = 60 * 60 * 1000 };

static struct form *top_form(struct compositor *compositor)
{
    struct form *form = &compositor->forms[LAYER_ALERT];
    while (form > compositor->forms && !form->name)
        form--;
    return form;
}

static bool is_called(const struct desk_control *control, const char *label)
{
    if (control->type == CONTROL_BUTTON)
        return strcmp(control->button.text, label) == 0;
    return control->value == ui_action_value(DO_STORY, 0) && strcmp(label, "cover") == 0;
}

static bool find(struct compositor *compositor, const char *label, struct event *place,
                 struct zm_error *err)
{
    struct form *form = top_form(compositor);
    for (int i = 0; i < form->group.count; i++) {
        if (!is_called(&form->controls[i], label))
            continue;
        const pixman_box32_t box =
            desktop_control_box(compositor->desktop, &form->window, &form->controls[i]);
        place->x = (box.x1 + box.x2) / 2;
        place->y = (box.y1 + box.y2) / 2;
        return true;
    }
    return zm_fail(err, "the %s screen has no '%s'", form->name, label);
}

static bool take_step(struct kiosk *kiosk, const char *step, struct zm_error *err)
{
    static const enum event_kind click[] = { EVENT_MOVE, EVENT_DOWN, EVENT_UP };
    struct app *app = kiosk_app(kiosk);
    struct event event = { .needs_pointer = true };
    if (strcmp(step, "idle") == 0) {
        app->pass_time(app, HOUR);
    } else if (find(kiosk_app(kiosk)->compositor, step, &event, err)) {
        for (size_t i = 0; i < sizeof click / sizeof *click; i++) {
            event.kind = click[i];
            app->take(app, &event);
        }
    } else {
        return false;
    }
    while (app->run(app) == APP_BUSY)
        continue;
    printf("%d %d %s\n", event.x, event.y, top_form(kiosk_app(kiosk)->compositor)->name);
    return true;
}

static bool photograph(struct app *app, const char *prefix, int number, struct zm_error *err)
{
    struct path path;
    struct zm_buffer png = { 0 };
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    const bool written = png_file_write(compositor_draw(app->compositor, &damage), &png, err) &&
                         path_format(&path, err, "%s-%d.png", prefix, number) &&
                         file_write(path.name, png.bytes, png.size, err);
    pixman_region32_fini(&damage);
    zm_buffer_free(&png);
    return written;
}

int main(int argc, char **argv)
{
    struct zm_error err = { .message = "usage: guide WIDTHxHEIGHT FOLDER PREFIX STEP..." };
    struct panel_size size = { 0 };
    if (argc < FIRST_STEP ||
        !options_parse_size("the size", argv[1], 8192, 8192, &size.width, &size.height, &err))
        return options_report_error(EXIT_UNUSABLE, err.message);

    struct settings settings = { 0 };
    settings_load_kiosk(&settings, NULL);
    const struct kiosk_setup setup = {
        .folder = argv[2], .preferences = &settings.chosen, .seeded = true, .seed = 1
    };
    struct kiosk *kiosk = kiosk_new(&setup, size, &err);
    bool done = kiosk && photograph(kiosk_app(kiosk), argv[3], 0, &err);
    for (int i = FIRST_STEP; done && i < argc; i++)
        done = take_step(kiosk, argv[i], &err) &&
               photograph(kiosk_app(kiosk), argv[3], i - FIRST_STEP + 1, &err);
    kiosk_free(kiosk);
    settings_release(&settings);
    return done ? EXIT_DONE : (int)options_report_error(EXIT_FAULT, err.message);
}
