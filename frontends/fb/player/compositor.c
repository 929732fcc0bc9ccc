#include "frontends/fb/player/compositor.h"

#include <math.h>

#include "frontends/fb/render/picture.h"

/* In units. Every screen fits the first two, and more than the last would look lost. */
enum { MIN_SHORT_SIDE = 156, MIN_LONG_SIDE = 260, MAX_SHORT_SIDE = 240 };
enum { FINGER_MM = 9, MAX_SCALE = 64 };

static const struct theme stark = { "high-contrast", 0x000000, 0xFFFFFF, 0xFFFFFF,
                                    0x000000,        0xFFE000, false,    NULL };

/* The extra pixel allows for a control's edges being rounded. */
static double scale_for(const struct look *look, struct panel_size size)
{
    const double finger = ceil(FINGER_MM * layout_dpi(look, &size) / 25.4) + 1;
    const double shorter = smaller(size.width, size.height),
                 longer = larger(size.width, size.height);
    const double wanted = fmax(finger / FINGER, shorter / MAX_SHORT_SIDE);
    const double fitting = fmin(shorter / MIN_SHORT_SIDE, longer / MIN_LONG_SIDE);
    return fmin(fmax(1, fmin(wanted, fitting)), MAX_SCALE);
}

static struct desktop_setup setup_for(const struct compositor *compositor, struct panel_size size,
                                      struct reader_prefs reader_prefs)
{
    return (struct desktop_setup){ &compositor->themes[reader_prefs.high_contrast], size.width,
                                   size.height, scale_for(&compositor->preferences->look, size),
                                   true };
}

static bool open_desktop(struct compositor *compositor, const char *font, struct zm_error *err)
{
    const bool symbos = compositor->preferences->kiosk.desktop == DESKTOP_STYLE_SYMBOS;
    compositor->themes[0] = symbos ? desk_symbos : desk_modern;
    compositor->themes[1] = desk_high_contrast;
    if (font)
        compositor->themes[0].font = compositor->themes[1].font = font;
    const struct desktop_setup setup =
        setup_for(compositor, compositor->size, compositor->reader_prefs);
    compositor->scale = setup.scale;
    compositor->desktop = desktop_new(&setup, err);
    return compositor->desktop != NULL;
}

bool compositor_open(struct compositor *compositor, const struct preferences *preferences,
                     struct panel_size size, struct zm_error *err)
{
    compositor->preferences = preferences;
    compositor->size = size;
    compositor->picture = picture_new(size.width, size.height);
    if (!compositor->picture)
        return zm_fail_no_memory(err);
    if (open_desktop(compositor, preferences->kiosk.desktop_font, err))
        return true;

    /* A missing font is reported, and the story's font is used, so that a kiosk still opens. */
    options_report_error(EXIT_DONE, err->message);
    return open_desktop(compositor, preferences->look.font, err);
}

void compositor_close(struct compositor *compositor)
{
    desktop_free(compositor->desktop);
    for (enum layer layer = 0; layer < LAYERS; layer++)
        form_clear(&compositor->forms[layer]);
    sprite_lift(&compositor->arrow, compositor->picture);
    picture_free(compositor->picture);
}

static void repaint_all(struct compositor *compositor)
{
    desktop_invalidate(compositor->desktop, picture_bounds(compositor->picture));
}

static void arrange_story(struct compositor *compositor)
{
    repaint_all(compositor);
    if (!compositor->player)
        return;
    player_set_theme(compositor->player, compositor->reader_prefs.high_contrast ? &stark : NULL);
    player_arrange(compositor->player, compositor->size, compositor->reserve,
                   compositor->reader_prefs.zoom);
}

static bool configure(struct compositor *compositor, struct panel_size size,
                      struct reader_prefs reader_prefs)
{
    const struct desktop_setup setup = setup_for(compositor, size, reader_prefs);
    if (!desktop_configure(compositor->desktop, &setup, ZM_IGNORE_ERROR))
        return false;
    compositor->size = size;
    compositor->reader_prefs = reader_prefs;
    compositor->scale = setup.scale;
    return true;
}

void compositor_resize(struct compositor *compositor, struct panel_size size)
{
    pixman_image_t *picture = picture_new(size.width, size.height);
    if (!picture || !configure(compositor, size, compositor->reader_prefs)) {
        picture_free(picture);
        return;
    }
    sprite_lift(&compositor->arrow, compositor->picture);
    picture_free(compositor->picture);
    compositor->picture = picture;
    arrange_story(compositor);
}

void compositor_set_reader_prefs(struct compositor *compositor, struct reader_prefs reader_prefs)
{
    reader_prefs.zoom = clamp(reader_prefs.zoom, MIN_ZOOM, MAX_ZOOM);
    if (reader_prefs.high_contrast == compositor->reader_prefs.high_contrast)
        compositor->reader_prefs = reader_prefs;
    else
        configure(compositor, compositor->size, reader_prefs);
    arrange_story(compositor);
}

void compositor_set_player(struct compositor *compositor, struct player *player)
{
    compositor->player = player;
    compositor->reserve = (struct layout_reserve){ 0, 0 };
    compositor->pointer_owner = OWNER_NONE;
    repaint_all(compositor);
}

struct session *compositor_session(const struct compositor *compositor)
{
    return compositor->player ? player_session(compositor->player) : NULL;
}

static int pixels_beyond(const struct compositor *compositor, int units, int all_units,
                         int all_pixels)
{
    return units < all_units ? all_pixels - (int)ceil(units * compositor->scale) : 0;
}

void compositor_confine_story(struct compositor *compositor, struct desk_size room)
{
    const struct desk_size all = desktop_size(compositor->desktop);
    const struct layout_reserve reserve = {
        pixels_beyond(compositor, room.width, all.width, compositor->size.width),
        pixels_beyond(compositor, room.height, all.height, compositor->size.height),
    };
    if (reserve.width == compositor->reserve.width && reserve.height == compositor->reserve.height)
        return;
    compositor->reserve = reserve;
    arrange_story(compositor);
}

/* LAYERS if none is showing. */
static enum layer top_layer(const struct compositor *compositor)
{
    for (enum layer layer = LAYERS; layer > 0; layer--)
        if (compositor->forms[layer - 1].name)
            return layer - 1;
    return LAYERS;
}

bool compositor_is_modal(const struct compositor *compositor)
{
    return compositor->forms[LAYER_DIALOG].name || compositor->forms[LAYER_ALERT].name;
}

/* Puts the windows in order, each behind whichever dialog is uppermost. */
static void restack(struct compositor *compositor)
{
    const enum layer top = top_layer(compositor);
    for (enum layer layer = 0; layer < LAYERS; layer++) {
        struct form *form = &compositor->forms[layer];
        form->window.super =
            compositor_is_modal(compositor) && layer < top ? &compositor->forms[top].window : NULL;
        if (form->name)
            desktop_open(compositor->desktop, &form->window);
    }
}

void compositor_hide(struct compositor *compositor, enum layer layer)
{
    struct form *form = &compositor->forms[layer];
    const bool was_showing = form->name != NULL;
    if (was_showing)
        desktop_close(compositor->desktop, &form->window);
    form_clear(form);
    if (was_showing && layer >= LAYER_DIALOG) {
        restack(compositor);
        repaint_all(compositor);
    }
}

struct form *compositor_begin(struct compositor *compositor, enum layer layer, const char *name)
{
    struct form *form = &compositor->forms[layer];
    compositor_hide(compositor, layer);
    form->name = name;
    form->desktop = compositor->desktop;
    form->theme = &compositor->themes[compositor->reader_prefs.high_contrast];
    return form;
}

void compositor_show(struct compositor *compositor, struct form *form)
{
    restack(compositor);
    if (!form->window.is_super)
        return;
    compositor->pointer_owner = OWNER_NONE;
    repaint_all(compositor);
}

int compositor_focused_value(const struct compositor *compositor, enum layer layer)
{
    const struct form *form = &compositor->forms[layer];
    return form->group.focus > 0 ? form->controls[form->group.focus - 1].value : 0;
}

void compositor_show_again(struct compositor *compositor, struct form *form, int focused_value)
{
    for (int i = 0; focused_value != 0 && i < form->group.count; i++)
        if (form->controls[i].value == focused_value)
            form_focus(form, &form->controls[i]);
    compositor_show(compositor, form);
}

static pixman_box32_t top_box(const struct compositor *compositor)
{
    return desktop_window_box(compositor->desktop,
                              &compositor->forms[top_layer(compositor)].window);
}

static enum pointer_owner gesture_at(const struct compositor *compositor, int x, int y)
{
    if (compositor_is_modal(compositor)) {
        const pixman_box32_t box = top_box(compositor);
        return x >= box.x1 && x < box.x2 && y >= box.y1 && y < box.y2 ? OWNER_DESKTOP
                                                                      : OWNER_OUTSIDE;
    }
    const bool on_story = compositor->player &&
                          x < compositor->size.width - compositor->reserve.width &&
                          y < compositor->size.height - compositor->reserve.height;
    return on_story ? OWNER_STORY : OWNER_DESKTOP;
}

static bool shows_only_story(const struct compositor *compositor)
{
    return compositor->player && top_layer(compositor) == LAYERS;
}

static struct desk_event give_to_story(struct compositor *compositor, struct event event)
{
    event.needs_pointer &= shows_only_story(compositor);
    player_take(compositor->player, &event);
    return (struct desk_event){ .kind = DESK_HANDLED };
}

static struct desk_event escape(struct compositor *compositor)
{
    struct form *form = &compositor->forms[top_layer(compositor)];
    if (form->group.on_escape == 0)
        return (struct desk_event){ .kind = DESK_HANDLED };
    struct desk_control *button = &form->controls[form->group.on_escape - 1];
    return (struct desk_event){ DESK_CLICKED, &form->window, button, button->value };
}

/* A gesture belongs to whatever it began on. */
static struct desk_event point(struct compositor *compositor, const struct event *event)
{
    const enum pointer_owner here = gesture_at(compositor, event->x, event->y);
    const enum pointer_owner pointer_owner =
        event->kind == EVENT_DOWN ? here : compositor->pointer_owner;
    compositor->pointer = *event;
    compositor->pointer_owner =
        event->kind == EVENT_UP || event->kind == EVENT_CANCEL ? OWNER_NONE : pointer_owner;
    if (pointer_owner == OWNER_STORY ||
        (pointer_owner == OWNER_NONE && shows_only_story(compositor) && event->kind == EVENT_MOVE))
        return give_to_story(compositor, *event);
    if (pointer_owner == OWNER_DESKTOP)
        return desktop_handle(compositor->desktop, event);
    if (event->kind == EVENT_UP && pointer_owner == OWNER_OUTSIDE && here == OWNER_OUTSIDE)
        return escape(compositor);
    return (struct desk_event){ .kind = DESK_HANDLED };
}

struct desk_event compositor_take(struct compositor *compositor, const struct event *event)
{
    if (event->kind == EVENT_DOWN || event->kind == EVENT_MOVE || event->kind == EVENT_UP ||
        event->kind == EVENT_CANCEL)
        return point(compositor, event);
    if (event->kind != EVENT_KEY && event->kind != EVENT_WHEEL)
        return (struct desk_event){ .kind = DESK_HANDLED };
    compositor->pointer.needs_pointer &= event->kind != EVENT_KEY;
    return compositor->player && !compositor_is_modal(compositor)
               ? give_to_story(compositor, *event)
               : desktop_handle(compositor->desktop, event);
}

int compositor_timeout(const struct compositor *compositor)
{
    if (!compositor->player)
        return -1;
    return sooner(compositor_is_modal(compositor) ? -1 : player_timeout(compositor->player),
                  session_background_timeout(player_session(compositor->player)));
}

void compositor_pass_time(struct compositor *compositor, int milliseconds)
{
    if (!compositor->player)
        return;
    session_pass_sound_time(player_session(compositor->player), milliseconds);
    if (!compositor_is_modal(compositor))
        player_pass_time(compositor->player, milliseconds);
}

static void copy_story(struct compositor *compositor)
{
    pixman_region32_t changed;
    pixman_region32_init(&changed);
    pixman_image_t *story = player_draw(compositor->player, &changed);
    int count;
    const pixman_box32_t *boxes = pixman_region32_rectangles(&changed, &count);
    for (int i = 0; i < count; i++)
        desktop_invalidate(compositor->desktop, boxes[i]);
    pixman_region32_fini(&changed);

    pixman_image_set_clip_region32(compositor->picture, desktop_stale(compositor->desktop));
    pixman_image_composite32(PIXMAN_OP_SRC, story, NULL, compositor->picture, 0, 0, 0, 0, 0, 0,
                             pixman_image_get_width(story), pixman_image_get_height(story));
    if (compositor_is_modal(compositor) &&
        !compositor->themes[compositor->reader_prefs.high_contrast].bevelled)
        picture_veil(compositor->picture, picture_bounds(story));
    pixman_image_set_clip_region32(compositor->picture, NULL);
}

static void draw_arrow(struct compositor *compositor, pixman_region32_t *damage)
{
    const int size = compositor->pointer.needs_pointer ? (int)(LINE * compositor->scale) : 0;
    const int x = compositor->pointer.x, y = compositor->pointer.y;
    const pixman_box32_t box = { x, y, x + size, y + size };
    sprite_place(&compositor->arrow, compositor->picture, box, damage);
    if (compositor->arrow.under)
        sprite_draw_arrow(compositor->picture, box);
}

pixman_image_t *compositor_draw(struct compositor *compositor, pixman_region32_t *damage)
{
    /* A story with nothing over it needs no copying. */
    if (shows_only_story(compositor) != compositor->showed_only_story) {
        picture_damage(compositor->picture, damage, picture_bounds(compositor->picture));
        repaint_all(compositor);
    }
    compositor->showed_only_story = shows_only_story(compositor);
    if (compositor->showed_only_story)
        return player_draw(compositor->player, damage);

    sprite_lift(&compositor->arrow, compositor->picture);
    if (compositor->player)
        copy_story(compositor);
    desktop_draw(compositor->desktop, compositor->picture, damage);
    draw_arrow(compositor, damage);
    return compositor->picture;
}
