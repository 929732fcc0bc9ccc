#include "frontends/fb/kiosk/tablet_app.h"

static struct app *inner(const struct app *app)
{
    return &((const struct tablet_app *)app)->story->app;
}

static enum app_state run(struct app *app)
{
    struct tablet_app *tablet = (struct tablet_app *)app;
    const enum app_state state = inner(app)->run(inner(app));
    if (state == APP_DONE || compositor_is_modal(app->compositor))
        return state;
    return touch_play_follow(&tablet->touch, tablet->story->state) ? APP_BUSY : state;
}

/* The size of the text may have changed behind a dialog, and that of the buttons with it. */
static void take(struct app *app, const struct event *event)
{
    struct tablet_app *tablet = (struct tablet_app *)app;
    const struct reader_prefs before = app->compositor->reader_prefs;
    touch_play_handle_action(&tablet->touch, story_app_take(tablet->story, event));
    const struct reader_prefs after = app->compositor->reader_prefs;
    if (before.zoom != after.zoom || before.high_contrast != after.high_contrast)
        touch_play_show(&tablet->touch);
}

static void resize(struct app *app, struct panel_size size)
{
    inner(app)->resize(inner(app), size);
    touch_play_show(&((struct tablet_app *)app)->touch);
}

static int timeout(const struct app *app)
{
    return inner(app)->timeout(inner(app));
}

static void pass_time(struct app *app, int milliseconds)
{
    inner(app)->pass_time(inner(app), milliseconds);
}

void tablet_app_init(struct tablet_app *tablet, struct story_app *story, int version)
{
    const struct kiosk_preferences *chosen = &story->compositor.preferences->kiosk;
    tablet->app = (struct app){ &story->compositor, run, take, resize, timeout, pass_time };
    tablet->story = story;
    touch_play_start(
        &tablet->touch, &story->compositor,
        &(struct touch_setup){ chosen->keyboard, chosen->help, DIALOG_SETTINGS, NULL, version });
    touch_play_show(&tablet->touch);
}
