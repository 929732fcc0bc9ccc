/* `shelf FOLDER` starts a kiosk at 1920x1080, and ends once it has drawn the shelf's first page. */
#include <string.h>

#include "frontends/fb/kiosk/kiosk.h"

static void draw(struct app *app)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    compositor_draw(app->compositor, &damage);
    pixman_region32_fini(&damage);
}

int main(int argc, char **argv)
{
    struct zm_error err = { .message = "usage: shelf FOLDER" };
    const struct preferences preferences = { .kiosk = kiosk_defaults };
    const struct kiosk_setup setup = { .folder = argv[1], .preferences = &preferences };
    const struct panel_size size = { .width = 1920, .height = 1080 };
    struct kiosk *kiosk = argc == 2 ? kiosk_new(&setup, size, &err) : NULL;
    if (!kiosk)
        return options_report_error(EXIT_UNUSABLE, err.message);

    struct app *app = kiosk_app(kiosk);
    draw(app);
    app->take(app, &(struct event){ EVENT_KEY, .key = PRESS_ENTER });
    draw(app);
    const bool shown = strcmp(kiosk_app(kiosk)->compositor->forms[LAYER_PAGE].name, "shelf") == 0;
    kiosk_free(kiosk);
    return shown ? EXIT_DONE : (int)options_report_error(EXIT_FAULT, "the shelf did not appear");
}
