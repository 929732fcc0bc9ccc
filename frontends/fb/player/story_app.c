#include "frontends/fb/player/story_app.h"

#include <stdlib.h>

static enum app_state run(struct app *app)
{
    struct solo *solo = (struct solo *)app;
    solo->state = dialogs_run_story(&solo->dialogs);
    return solo->state == SESSION_RUNNING ? APP_BUSY
           : solo->state < SESSION_ENDED  ? APP_WAITING
                                          : APP_DONE;
}

/* The key belongs to a story that reads single keys, or that asks for it. */
static bool opens_settings(const struct solo *solo, const struct event *event)
{
    return event->kind == EVENT_KEY && event->key == MENU_KEY &&
           solo->state == SESSION_WANTS_LINE && !stage_is_modal(&solo->stage) &&
           !session_asks_for_key(stage_session(&solo->stage), MENU_KEY);
}

static void take(struct app *app, const struct event *event)
{
    struct solo *solo = (struct solo *)app;
    if (opens_settings(solo, event))
        dialogs_open(&solo->dialogs, DIALOG_SETTINGS);
    else
        dialogs_take(&solo->dialogs, event);
}

static void resize(struct app *app, struct panel_size size)
{
    struct solo *solo = (struct solo *)app;
    stage_resize(&solo->stage, size);
    dialogs_rebuild(&solo->dialogs);
}

static int timeout(const struct app *app)
{
    return stage_timeout(&((const struct solo *)app)->stage);
}

static void pass_time(struct app *app, int milliseconds)
{
    stage_pass_time(&((struct solo *)app)->stage, milliseconds);
}

static pixman_image_t *draw(struct app *app, pixman_region32_t *damage)
{
    return stage_draw(&((struct solo *)app)->stage, damage);
}

static struct session *session(struct app *app)
{
    return stage_session(&((struct solo *)app)->stage);
}

struct solo *solo_new(struct player *player, const struct preferences *preferences,
                      struct panel_size size, struct zm_error *err)
{
    struct solo *solo = calloc(1, sizeof *solo);
    if (!solo) {
        zm_set_error(err, "out of memory");
        return NULL;
    }
    solo->app = (struct app){ run, take, resize, timeout, pass_time, draw, session };
    solo->dialogs.stage = &solo->stage;
    if (!stage_open(&solo->stage, preferences, size, err)) {
        solo_free(solo);
        return NULL;
    }
    stage_set_player(&solo->stage, player);
    return solo;
}

void solo_free(struct solo *solo)
{
    if (solo)
        stage_close(&solo->stage);
    free(solo);
}
