#include "frontends/fb/loop.h"

#include "frontends/fb/picture.h"
#include "frontends/session/signals.h"

enum { TYPE_AHEAD = 256 };

struct loop {
    struct player *player;
    struct panel *panel;
    pixman_region32_t damage;
    bool exposed;
    int64_t drawn_at;

    /* Keys pressed while the story is busy. A ring. */
    struct event ahead[TYPE_AHEAD];
    size_t queued, taken;
};

static void draw(struct loop *loop)
{
    pixman_image_t *picture = player_draw(loop->player, &loop->damage);
    if (loop->exposed)
        picture_damage(picture, &loop->damage, picture_bounds(picture));
    if (pixman_region32_not_empty(&loop->damage))
        panel_present(loop->panel, picture, &loop->damage);
    pixman_region32_clear(&loop->damage);
    loop->exposed = false;
    loop->drawn_at = clock_now();
}

static struct event while_running(struct loop *loop)
{
    if (session_frame_is_due(player_session(loop->player), clock_now() - loop->drawn_at))
        draw(loop);
    const struct event event = panel_wait(loop->panel, 0);
    if (event.kind != EVENT_KEY)
        return event;
    if (loop->queued - loop->taken < TYPE_AHEAD)
        loop->ahead[loop->queued++ % TYPE_AHEAD] = event;
    return (struct event){ .kind = EVENT_NONE };
}

/* Events that have arrived already need no picture between them. */
static struct event while_waiting(struct loop *loop)
{
    struct session *session = player_session(loop->player);
    if (session_place_is_unsaved(session)) {
        draw(loop);
        session_keep_place(session);
        return (struct event){ .kind = EVENT_NONE };
    }
    if (loop->taken < loop->queued)
        return loop->ahead[loop->taken++ % TYPE_AHEAD];
    struct event event = panel_wait(loop->panel, 0);
    if (event.kind != EVENT_NONE)
        return event;

    const int64_t start = clock_now();
    draw(loop);
    event = panel_wait(loop->panel, player_timeout(loop->player));
    loop->drawn_at = clock_now();

    /* A key that came just before the timer is for the input that the timer would end. */
    const int passed =
        (int)(loop->drawn_at - start < INT32_MAX ? loop->drawn_at - start : INT32_MAX);
    const int due = session_timeout(session);
    player_pass_time(loop->player,
                     event.kind == EVENT_KEY && due > 0 && passed >= due ? due - 1 : passed);
    return event;
}

static void expose(struct loop *loop)
{
    const struct panel_size size = panel_size(loop->panel);
    const pixman_box32_t old = picture_bounds(player_draw(loop->player, &loop->damage));
    if (size.width != old.x2 || size.height != old.y2)
        player_resize(loop->player, size);
    pixman_region32_clear(&loop->damage);
    loop->exposed = true;
}

enum session_state play_on_panel(struct player *player, struct panel *panel, int *signal)
{
    struct loop loop = { .player = player, .panel = panel, .drawn_at = clock_now() };
    pixman_region32_init(&loop.damage);
    enum session_state state;
    struct event event = { .kind = EVENT_NONE };
    while ((state = player_run(player)) < SESSION_ENDED && event.kind != EVENT_QUIT) {
        event = state == SESSION_RUNNING ? while_running(&loop) : while_waiting(&loop);
        if (event.kind == EVENT_EXPOSED)
            expose(&loop);
        else
            player_take(player, &event);
    }
    pixman_region32_fini(&loop.damage);
    *signal = event.kind == EVENT_QUIT ? event.amount : 0;
    return state;
}
