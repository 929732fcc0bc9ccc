/* The event loop. While the app is busy, the loop polls for events, saves keys for later and draws
 * only when a frame is due. While the app waits, the loop has the story's place saved, hands over
 * the saved keys, and draws. Then it runs trials, polling between their slices, and sleeps until
 * the next event or timer. */
#include "frontends/fb/loop.h"

#include <string.h>

#include "frontends/common/base/clock.h"
#include "frontends/fb/device/watchdog.h"
#include "frontends/fb/render/picture.h"

enum { TYPE_AHEAD = 256 };

struct loop {
    struct app *app;
    struct panel *panel;
    struct watchdog watchdog;
    pixman_region32_t damage;
    bool exposed, is_ready;
    int64_t drawn_at, reported_at;

    /* A ring of the keys that were pressed while the story was busy. */
    struct event ahead[TYPE_AHEAD];
    size_t queued, taken;
};

static void draw(struct loop *loop)
{
    pixman_image_t *picture = compositor_draw(loop->app->compositor, &loop->damage);
    if (loop->exposed)
        picture_damage(picture, &loop->damage, picture_bounds(picture));
    if (pixman_region32_not_empty(&loop->damage) &&
        panel_present(loop->panel, picture, &loop->damage))
        pixman_region32_clear(&loop->damage);
    loop->exposed = false;
    loop->drawn_at = clock_now();
}

/* systemd hears nothing, not even that we are ready, while a screen is being left dark. */
static int feed_watchdog(struct loop *loop)
{
    if (!panel_is_healthy(loop->panel))
        return -1;
    if (!loop->is_ready)
        loop->watchdog = watchdog_start();
    loop->is_ready = true;
    return watchdog_feed(&loop->watchdog);
}

/* Milliseconds since this was last asked. */
static int time_passed(struct loop *loop)
{
    const int64_t before = loop->reported_at;
    loop->reported_at = clock_now();
    return (int)(loop->reported_at - before < INT32_MAX ? loop->reported_at - before : INT32_MAX);
}

static struct event while_busy(struct loop *loop, struct session *session)
{
    if (session && session_frame_is_due(session, clock_now() - loop->drawn_at))
        draw(loop);
    loop->app->pass_time(loop->app, time_passed(loop));
    const struct event event = panel_wait(loop->panel, 0);
    if (event.kind != EVENT_KEY)
        return event;
    if (loop->queued - loop->taken < TYPE_AHEAD)
        loop->ahead[loop->queued++ % TYPE_AHEAD] = event;
    return (struct event){ .kind = EVENT_NONE };
}

static struct event sleep_until_event(struct loop *loop, struct session *session)
{
    struct app *app = loop->app;
    loop->reported_at = clock_now();
    draw(loop);

    const bool has_trials = session && session_has_trials(session);
    if (has_trials)
        session_think(session);
    const int timeout = sooner(app->timeout(app), feed_watchdog(loop));
    const struct event event = panel_wait(loop->panel, has_trials ? 0 : timeout);
    loop->drawn_at = clock_now();

    /* If a key and the story's timer fall due together, stop the clock just short of the timer, so
     * that the key reaches the input that it was typed for. */
    const int passed = time_passed(loop), due = session ? session_timeout(session) : -1;
    app->pass_time(app, event.kind == EVENT_KEY && due > 0 && passed >= due ? due - 1 : passed);
    return event;
}

/* Returns the next event. It draws before a save or a sleep, but not between events that have
 * already arrived. */
static struct event while_waiting(struct loop *loop, struct session *session)
{
    if (session && session_place_is_unsaved(session)) {
        draw(loop);
        session_keep_place(session);
        return (struct event){ .kind = EVENT_NONE };
    }
    if (!session) /* They were meant for a story that has gone. */
        loop->taken = loop->queued;
    if (loop->taken < loop->queued)
        return loop->ahead[loop->taken++ % TYPE_AHEAD];
    const struct event event = panel_wait(loop->panel, 0);
    return event.kind != EVENT_NONE ? event : sleep_until_event(loop, session);
}

static void expose(struct loop *loop)
{
    const struct panel_size size = panel_size(loop->panel);
    if (memcmp(&size, &loop->app->compositor->size, sizeof size) != 0)
        loop->app->resize(loop->app, size);
    pixman_region32_clear(&loop->damage);
    loop->exposed = true;
}

int loop_run(struct app *app, struct panel *panel)
{
    struct loop loop = { .app = app, .panel = panel, .watchdog.socket = -1 };
    loop.drawn_at = loop.reported_at = clock_now();
    pixman_region32_init(&loop.damage);
    struct event event = { .kind = EVENT_NONE };
    for (enum app_state state; (state = app->run(app)) != APP_DONE && event.kind != EVENT_QUIT;) {
        feed_watchdog(&loop);
        event = (state == APP_BUSY ? while_busy
                                   : while_waiting)(&loop, compositor_session(app->compositor));
        if (event.kind == EVENT_EXPOSED)
            expose(&loop);
        else
            app->take(app, &event);
    }
    pixman_region32_fini(&loop.damage);
    watchdog_stop(&loop.watchdog);
    return event.kind == EVENT_QUIT ? event.amount : 0;
}
