#include "frontends/fb/player/compositor.h"

#include <math.h>

#include "frontends/fb/render/picture.h"

/* In units. Every screen fits the first two, and more than the last would look lost. */
enum { LEAST_SHORT_SIDE = 156, LEAST_LONG_SIDE = 260, MOST_SHORT_SIDE = 240 };
enum { FINGER_MM = 9, MOST_SCALE = 64 };

static const struct theme stark = { "high-contrast", 0x000000, 0xFFFFFF, 0xFFFFFF,
                                    0x000000,        0xFFE000, false,    NULL };

/* The extra pixel allows for a control's edges being rounded. */
static double scale_for(const struct look *look, struct panel_size size)
{
    const double finger = ceil(FINGER_MM * layout_dpi(look, &size) / 25.4) + 1;
    const double shorter = smaller(size.width, size.height),
                 longer = larger(size.width, size.height);
    const double wanted = fmax(finger / FINGER, shorter / MOST_SHORT_SIDE);
    const double fitting = fmin(shorter / LEAST_SHORT_SIDE, longer / LEAST_LONG_SIDE);
    return fmin(fmax(1, fmin(wanted, fitting)), MOST_SCALE);
}

static struct desktop_setup setup_for(const struct stage *stage, struct panel_size size,
                                      struct comfort comfort)
{
    return (struct desktop_setup){ &stage->themes[comfort.high_contrast], size.width, size.height,
                                   scale_for(&stage->preferences->look, size), true };
}

static bool open_desktop(struct stage *stage, const char *font, struct zm_error *err)
{
    const bool symbos = stage->preferences->kiosk.desktop == DESKTOP_STYLE_SYMBOS;
    stage->themes[0] = symbos ? desk_symbos : desk_modern;
    stage->themes[1] = desk_high_contrast;
    if (font)
        stage->themes[0].font = stage->themes[1].font = font;
    const struct desktop_setup setup = setup_for(stage, stage->size, stage->comfort);
    stage->scale = setup.scale;
    stage->desktop = desktop_new(&setup, err);
    return stage->desktop != NULL;
}

bool stage_open(struct stage *stage, const struct preferences *preferences, struct panel_size size,
                struct zm_error *err)
{
    stage->preferences = preferences;
    stage->size = size;
    stage->picture = picture_new(size.width, size.height);
    if (!stage->picture)
        return zm_fail(err, "out of memory");
    if (open_desktop(stage, preferences->kiosk.desktop_font, err))
        return true;

    /* A missing font should not close the exhibit. */
    report_error(EXIT_DONE, err->message);
    return open_desktop(stage, preferences->look.font, err);
}

void stage_close(struct stage *stage)
{
    desktop_free(stage->desktop);
    for (enum layer layer = 0; layer < LAYERS; layer++)
        form_clear(&stage->forms[layer]);
    sprite_lift(&stage->arrow, stage->picture);
    picture_free(stage->picture);
}

static void repaint_all(struct stage *stage)
{
    desktop_invalidate(stage->desktop, picture_bounds(stage->picture));
}

static void arrange_story(struct stage *stage)
{
    repaint_all(stage);
    if (!stage->player)
        return;
    player_set_theme(stage->player, stage->comfort.high_contrast ? &stark : NULL);
    player_arrange(stage->player, stage->size, stage->reserve, stage->comfort.zoom);
}

static bool configure(struct stage *stage, struct panel_size size, struct comfort comfort)
{
    struct zm_error ignored;
    const struct desktop_setup setup = setup_for(stage, size, comfort);
    if (!desktop_configure(stage->desktop, &setup, &ignored))
        return false;
    stage->size = size;
    stage->comfort = comfort;
    stage->scale = setup.scale;
    return true;
}

void stage_resize(struct stage *stage, struct panel_size size)
{
    pixman_image_t *picture = picture_new(size.width, size.height);
    if (!picture || !configure(stage, size, stage->comfort)) {
        picture_free(picture);
        return;
    }
    sprite_lift(&stage->arrow, stage->picture);
    picture_free(stage->picture);
    stage->picture = picture;
    arrange_story(stage);
}

void stage_set_comfort(struct stage *stage, struct comfort comfort)
{
    comfort.zoom = clamp(comfort.zoom, LEAST_ZOOM, MOST_ZOOM);
    if (comfort.high_contrast == stage->comfort.high_contrast)
        stage->comfort = comfort;
    else
        configure(stage, stage->size, comfort);
    arrange_story(stage);
}

void stage_set_player(struct stage *stage, struct player *player)
{
    stage->player = player;
    stage->reserve = (struct layout_reserve){ 0, 0 };
    stage->grip = GRIP_NONE;
    repaint_all(stage);
}

struct session *stage_session(const struct stage *stage)
{
    return stage->player ? player_session(stage->player) : NULL;
}

static int pixels_beyond(const struct stage *stage, int units, int all_units, int all_pixels)
{
    return units < all_units ? all_pixels - (int)ceil(units * stage->scale) : 0;
}

void stage_confine_story(struct stage *stage, struct desk_size room)
{
    const struct desk_size all = desktop_size(stage->desktop);
    const struct layout_reserve reserve = {
        pixels_beyond(stage, room.width, all.width, stage->size.width),
        pixels_beyond(stage, room.height, all.height, stage->size.height),
    };
    if (reserve.width == stage->reserve.width && reserve.height == stage->reserve.height)
        return;
    stage->reserve = reserve;
    arrange_story(stage);
}

/* LAYERS if none is showing. */
static enum layer top_layer(const struct stage *stage)
{
    for (enum layer layer = LAYERS; layer > 0; layer--)
        if (stage->forms[layer - 1].name)
            return layer - 1;
    return LAYERS;
}

bool stage_is_modal(const struct stage *stage)
{
    return stage->forms[LAYER_DIALOG].name || stage->forms[LAYER_ALERT].name;
}

/* Puts the windows in order, each behind whichever dialog is uppermost. */
static void restack(struct stage *stage)
{
    const enum layer top = top_layer(stage);
    for (enum layer layer = 0; layer < LAYERS; layer++) {
        struct form *form = &stage->forms[layer];
        form->window.super =
            stage_is_modal(stage) && layer < top ? &stage->forms[top].window : NULL;
        if (form->name)
            desktop_open(stage->desktop, &form->window);
    }
}

void stage_hide(struct stage *stage, enum layer layer)
{
    struct form *form = &stage->forms[layer];
    const bool was_showing = form->name != NULL;
    if (was_showing)
        desktop_close(stage->desktop, &form->window);
    form_clear(form);
    if (was_showing && layer >= LAYER_DIALOG) {
        restack(stage);
        repaint_all(stage);
    }
}

struct form *stage_begin(struct stage *stage, enum layer layer, const char *name)
{
    struct form *form = &stage->forms[layer];
    stage_hide(stage, layer);
    form->name = name;
    form->desktop = stage->desktop;
    form->theme = &stage->themes[stage->comfort.high_contrast];
    return form;
}

void stage_show(struct stage *stage, struct form *form)
{
    restack(stage);
    if (!form->window.is_super)
        return;
    stage->grip = GRIP_NONE;
    repaint_all(stage);
}

int stage_focused_value(const struct stage *stage, enum layer layer)
{
    const struct form *form = &stage->forms[layer];
    return form->group.focus > 0 ? form->controls[form->group.focus - 1].value : 0;
}

void stage_show_again(struct stage *stage, struct form *form, int focused_value)
{
    for (int i = 0; focused_value != 0 && i < form->group.count; i++)
        if (form->controls[i].value == focused_value)
            form_focus(form, &form->controls[i]);
    stage_show(stage, form);
}

static pixman_box32_t top_box(const struct stage *stage)
{
    return desktop_window_box(stage->desktop, &stage->forms[top_layer(stage)].window);
}

static enum grip grip_at(const struct stage *stage, int x, int y)
{
    if (stage_is_modal(stage)) {
        const pixman_box32_t box = top_box(stage);
        return x >= box.x1 && x < box.x2 && y >= box.y1 && y < box.y2 ? GRIP_DESKTOP : GRIP_OUTSIDE;
    }
    const bool on_story = stage->player && x < stage->size.width - stage->reserve.width &&
                          y < stage->size.height - stage->reserve.height;
    return on_story ? GRIP_STORY : GRIP_DESKTOP;
}

static bool is_bare(const struct stage *stage)
{
    return stage->player && top_layer(stage) == LAYERS;
}

static struct desk_event give_to_story(struct stage *stage, struct event event)
{
    event.needs_pointer &= is_bare(stage);
    player_take(stage->player, &event);
    return (struct desk_event){ .kind = DESK_HANDLED };
}

static struct desk_event escape(struct stage *stage)
{
    struct form *form = &stage->forms[top_layer(stage)];
    if (form->group.on_escape == 0)
        return (struct desk_event){ .kind = DESK_HANDLED };
    struct desk_control *button = &form->controls[form->group.on_escape - 1];
    return (struct desk_event){ DESK_CLICKED, &form->window, button, button->value };
}

/* A gesture belongs to whatever it began on. */
static struct desk_event point(struct stage *stage, const struct event *event)
{
    const enum grip here = grip_at(stage, event->x, event->y);
    const enum grip grip = event->kind == EVENT_DOWN ? here : stage->grip;
    stage->pointer = *event;
    stage->grip = event->kind == EVENT_UP ? GRIP_NONE : grip;
    if (grip == GRIP_STORY || (grip == GRIP_NONE && is_bare(stage) && event->kind == EVENT_MOVE))
        return give_to_story(stage, *event);
    if (grip == GRIP_DESKTOP)
        return desktop_handle(stage->desktop, event);
    if (event->kind == EVENT_UP && grip == GRIP_OUTSIDE && here == GRIP_OUTSIDE)
        return escape(stage);
    return (struct desk_event){ .kind = DESK_HANDLED };
}

struct desk_event stage_take(struct stage *stage, const struct event *event)
{
    if (event->kind == EVENT_DOWN || event->kind == EVENT_MOVE || event->kind == EVENT_UP)
        return point(stage, event);
    if (event->kind != EVENT_KEY && event->kind != EVENT_WHEEL)
        return (struct desk_event){ .kind = DESK_HANDLED };
    stage->pointer.needs_pointer &= event->kind != EVENT_KEY;
    return stage->player && !stage_is_modal(stage) ? give_to_story(stage, *event)
                                                   : desktop_handle(stage->desktop, event);
}

int stage_timeout(const struct stage *stage)
{
    if (!stage->player)
        return -1;
    return sooner(stage_is_modal(stage) ? -1 : player_timeout(stage->player),
                  session_sound_timeout(player_session(stage->player)));
}

void stage_pass_time(struct stage *stage, int milliseconds)
{
    if (!stage->player)
        return;
    session_pass_sound_time(player_session(stage->player), milliseconds);
    if (!stage_is_modal(stage))
        player_pass_time(stage->player, milliseconds);
}

static void copy_story(struct stage *stage)
{
    pixman_region32_t changed;
    pixman_region32_init(&changed);
    pixman_image_t *story = player_draw(stage->player, &changed);
    int count;
    const pixman_box32_t *boxes = pixman_region32_rectangles(&changed, &count);
    for (int i = 0; i < count; i++)
        desktop_invalidate(stage->desktop, boxes[i]);
    pixman_region32_fini(&changed);

    pixman_image_set_clip_region32(stage->picture, desktop_stale(stage->desktop));
    pixman_image_composite32(PIXMAN_OP_SRC, story, NULL, stage->picture, 0, 0, 0, 0, 0, 0,
                             pixman_image_get_width(story), pixman_image_get_height(story));
    if (stage_is_modal(stage) && !stage->themes[stage->comfort.high_contrast].bevelled)
        picture_veil(stage->picture, picture_bounds(story));
    pixman_image_set_clip_region32(stage->picture, NULL);
}

static void draw_arrow(struct stage *stage, pixman_region32_t *damage)
{
    const int size = stage->pointer.needs_pointer ? (int)(LINE * stage->scale) : 0;
    const int x = stage->pointer.x, y = stage->pointer.y;
    const pixman_box32_t box = { x, y, x + size, y + size };
    sprite_place(&stage->arrow, stage->picture, box, damage);
    if (stage->arrow.under)
        sprite_draw_arrow(stage->picture, box);
}

pixman_image_t *stage_draw(struct stage *stage, pixman_region32_t *damage)
{
    /* A story with nothing over it needs no copying. */
    if (is_bare(stage) != stage->was_bare) {
        picture_damage(stage->picture, damage, picture_bounds(stage->picture));
        repaint_all(stage);
    }
    stage->was_bare = is_bare(stage);
    if (stage->was_bare)
        return player_draw(stage->player, damage);

    sprite_lift(&stage->arrow, stage->picture);
    if (stage->player)
        copy_story(stage);
    desktop_draw(stage->desktop, stage->picture, damage);
    draw_arrow(stage, damage);
    return stage->picture;
}
