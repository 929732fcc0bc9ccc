#include "frontends/fb/player/story_app.h"

#include <stdlib.h>

static enum app_state run(struct app *app)
{
    struct story_app *story_app = (struct story_app *)app;
    story_app->state = dialogs_run_story(&story_app->dialogs);
    return story_app->state == SESSION_RUNNING      ? APP_BUSY
           : !session_has_stopped(story_app->state) ? APP_WAITING
                                                    : APP_DONE;
}

/* The key belongs to a story that reads single keys, or that asks for it. */
static bool opens_settings(const struct story_app *story_app, const struct event *event)
{
    return event->kind == EVENT_KEY && event->key == MENU_KEY &&
           story_app->state == SESSION_WANTS_LINE && !compositor_is_modal(&story_app->compositor) &&
           !session_asks_for_key(compositor_session(&story_app->compositor), MENU_KEY);
}

struct ui_action story_app_take(struct story_app *story_app, const struct event *event)
{
    if (!opens_settings(story_app, event))
        return dialogs_take(&story_app->dialogs, event);
    dialogs_open(&story_app->dialogs, DIALOG_SETTINGS);
    return (struct ui_action){ DO_NOTHING, 0 };
}

static void take(struct app *app, const struct event *event)
{
    story_app_take((struct story_app *)app, event);
}

static void resize(struct app *app, struct panel_size size)
{
    struct story_app *story_app = (struct story_app *)app;
    compositor_resize(&story_app->compositor, size);
    dialogs_rebuild(&story_app->dialogs);
}

static int timeout(const struct app *app)
{
    return compositor_timeout(app->compositor);
}

static void pass_time(struct app *app, int milliseconds)
{
    compositor_pass_time(app->compositor, milliseconds);
}

struct story_app *story_app_new(struct player *player, const struct preferences *preferences,
                                struct panel_size size, struct zm_error *err)
{
    struct story_app *story_app = zm_allocate(sizeof *story_app, err);
    if (!story_app)
        return NULL;
    story_app->app = (struct app){ &story_app->compositor, run, take, resize, timeout, pass_time };
    story_app->dialogs.compositor = &story_app->compositor;
    if (!compositor_open(&story_app->compositor, preferences, size, err)) {
        story_app_free(story_app);
        return NULL;
    }
    compositor_set_player(&story_app->compositor, player);
    return story_app;
}

void story_app_free(struct story_app *story_app)
{
    if (story_app)
        compositor_close(&story_app->compositor);
    free(story_app);
}
