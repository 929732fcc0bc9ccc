/* For the device test: `guide WIDTHxHEIGHT FOLDER PREFIX mouse|finger STEP...` visits a kiosk in
 * memory, to learn where its buttons are and what it should show. Each step prints the place that
 * it pressed and the name of the screen that followed, and writes that screen to PREFIX-N.png.
 * Number 0 is the screen before the first.
 *
 *     LABEL, cover    presses that button, or the first story
 *     @X,Y            presses there
 *     hold            holds a top corner until a calibration starts
 *     keeper          presses F12 and types the PIN
 *     idle            waits an hour */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/key_codes.h"
#include "frontends/common/formats/png_file.h"
#include "frontends/fb/kiosk/kiosk.h"
#include "frontends/fb/render/picture.h"

enum { FIRST_STEP = 5, HOUR = 60 * 60 * 1000, HOLD = 5000 };

/* The row of things to try lies over the pad, and is not a screen of its own. */
static struct form *top_form(struct compositor *compositor)
{
    struct form *form = &compositor->forms[LAYER_ALERT];
    while (form > compositor->forms && (!form->name || strcmp(form->name, "offers") == 0))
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

static void press(struct app *app, struct event event, bool holds)
{
    event.raw_x = (float)event.x / (float)app->compositor->size.width;
    event.raw_y = (float)event.y / (float)app->compositor->size.height;
    event.kind = EVENT_MOVE;
    app->take(app, &event);
    event.kind = EVENT_DOWN;
    app->take(app, &event);
    for (int i = 0; holds && i < 2; i++)
        app->pass_time(app, HOLD);
    event.kind = EVENT_UP;
    app->take(app, &event);
}

static void give_pin(struct app *app)
{
    app->take(app, &(struct event){ .kind = EVENT_KEY, .key = PRESS_F12 });
    for (const char *digit = app->compositor->preferences->kiosk.pin; *digit; digit++)
        app->take(app, &(struct event){ .kind = EVENT_KEY, .key = (uint32_t)*digit });
    app->take(app, &(struct event){ .kind = EVENT_KEY, .key = PRESS_ENTER });
}

static bool take_step(struct kiosk *kiosk, const char *step, bool by_touch, struct zm_error *err)
{
    struct app *app = kiosk_app(kiosk);
    struct event event = { .needs_pointer = !by_touch, .is_touch = by_touch };
    if (strcmp(step, "idle") == 0) {
        app->pass_time(app, HOUR);
    } else if (strcmp(step, "keeper") == 0) {
        give_pin(app);
    } else if (strcmp(step, "hold") == 0) {
        event.x = event.y = app->compositor->size.height / 8;
        press(app, event, true);
    } else if (*step == '@') {
        char *comma;
        event.x = (int)strtol(step + 1, &comma, 10);
        event.y = (int)strtol(comma + (*comma == ','), NULL, 10);
        press(app, event, false);
    } else if (find(app->compositor, step, &event, err)) {
        press(app, event, false);
    } else {
        return false;
    }
    /* The real kiosk's screen is compared once its trials are over. */
    while (app->run(app) == APP_BUSY || (compositor_session(app->compositor) &&
                                         session_has_trials(compositor_session(app->compositor))))
        if (compositor_session(app->compositor))
            session_think(compositor_session(app->compositor));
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
    struct zm_error err = { .message =
                                "usage: guide WIDTHxHEIGHT FOLDER PREFIX mouse|finger STEP..." };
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
        done = take_step(kiosk, argv[i], strcmp(argv[4], "finger") == 0, &err) &&
               photograph(kiosk_app(kiosk), argv[3], i - FIRST_STEP + 1, &err);
    kiosk_free(kiosk);
    settings_release(&settings);
    return done ? EXIT_DONE : (int)options_report_error(EXIT_FAULT, err.message);
}
