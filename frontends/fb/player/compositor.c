#include "frontends/fb/player/compositor.h"

#include <math.h>
#include <stdio.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/world/world.h"
#include "frontends/fb/desktop/desk_painter.h"
#include "frontends/fb/player/desk_colours.h"
#include "frontends/fb/render/named_fonts.h"
#include "frontends/fb/render/picture.h"

/* In units. Every screen fits the first two, and more than the last would look lost. */
enum { MIN_SHORT_SIDE = 156, MIN_LONG_SIDE = 260, MAX_SHORT_SIDE = 240 };
enum { FINGER_MM = 9, MAX_SCALE = 64 };

/* The map fits beside a story that has this many ems of width, and takes this much of them. */
enum { MIN_EMS_FOR_MAP = 52, MAP_PERCENT = 44 };

static const struct theme stark = { "high-contrast", 0x000000, 0xFFFFFF, 0xFFFFFF,
                                    0x000000,        0xFFE000, false,    NULL };

/* The extra pixel allows for a control's edges being rounded. The first steps of zoom make the text
 * larger within the controls, and the rest make the controls larger, as far as the panel allows. */
static double scale_for(const struct look *look, struct panel_size size, int zoom)
{
    const double finger = ceil(FINGER_MM * layout_dpi(look, &size) / 25.4) + 1;
    const double shorter = smaller(size.width, size.height),
                 longer = larger(size.width, size.height);
    const double wanted = fmax(finger / FINGER, shorter / MAX_SHORT_SIDE) *
                          pow(ZOOM_STEP, larger(0, zoom - MAX_TEXT_GROWTH));
    const double fitting = fmin(shorter / MIN_SHORT_SIDE, longer / MIN_LONG_SIDE);
    return fmin(fmax(1, fmin(wanted, fitting)), MAX_SCALE);
}

static struct desktop_setup setup_for(const struct compositor *compositor, struct panel_size size,
                                      struct reader_prefs reader_prefs)
{
    return (
        struct desktop_setup){ &compositor->themes[reader_prefs.high_contrast],
                               size.width,
                               size.height,
                               scale_for(&compositor->preferences->look, size, reader_prefs.zoom),
                               true,
                               clamp(reader_prefs.zoom, 0, MAX_TEXT_GROWTH) };
}

static bool open_desktop(struct compositor *compositor, const char *font, struct zm_error *err)
{
    compositor->themes[0] = desk_colours_theme(compositor->preferences);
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
    compositor->speech.command = preferences->kiosk.speech;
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
    speech_stop(&compositor->speech);
    map_pane_hide(&compositor->map);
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

bool compositor_is_on_map(const struct compositor *compositor)
{
    return compositor->map.setup.is_page && !compositor_is_modal(compositor);
}

/* Puts the windows in order, each behind whichever dialog is uppermost. */
static void restack(struct compositor *compositor)
{
    const enum layer top = top_layer(compositor);
    for (enum layer layer = 0; layer < LAYERS; layer++) {
        struct form *form = &compositor->forms[layer];
        form->window.super =
            compositor_is_modal(compositor) && layer < top ? &compositor->forms[top].window : NULL;
        if (form->name && layer < LAYER_DIALOG && compositor->map.setup.is_page)
            desktop_close(compositor->desktop, &form->window);
        else if (form->name)
            desktop_open(compositor->desktop, &form->window);
    }
}

/* What the controls leave for the story, and the map beside it. */
static pixman_box32_t story_room(const struct compositor *compositor)
{
    return (pixman_box32_t){ 0, 0, compositor->size.width - compositor->reserve.width,
                             compositor->size.height - compositor->reserve.height };
}

static bool map_fits_beside(const struct compositor *compositor)
{
    const struct canvas *canvas = player_canvas(compositor->player);
    return compositor->size.width > compositor->size.height && !canvas_has_pictures(canvas) &&
           story_room(compositor).x2 >= MIN_EMS_FOR_MAP * canvas_layout(canvas)->type.em;
}

/* The story keeps its width behind the map's page, so that opening that reflows nothing. */
static pixman_box32_t box_beside(const struct compositor *compositor)
{
    pixman_box32_t box = story_room(compositor);
    box.x1 = box.x2 - (compositor->leaves_room_for_map ? box.x2 * MAP_PERCENT / 100 : 0);
    return box;
}

static void show_map(struct compositor *compositor)
{
    const bool is_page = compositor->map_wanted == MAP_AS_PAGE,
               was_page = compositor->map.setup.is_page;
    const struct map_pane_setup setup = {
        is_page ? picture_bounds(compositor->picture) : box_beside(compositor),
        is_page,
        desktop_painter(compositor->desktop),
        compositor->reader_prefs.high_contrast ? stark
                                               : *canvas_theme(player_canvas(compositor->player)),
    };
    if (compositor->map_wanted == MAP_HIDDEN)
        map_pane_hide(&compositor->map);
    else
        map_pane_show(&compositor->map, compositor_session(compositor), &setup);
    repaint_all(compositor);
    if (compositor->map.setup.is_page == was_page)
        return;
    compositor->pointer_owner = OWNER_NONE;
    restack(compositor);
}

static void arrange_story(struct compositor *compositor)
{
    repaint_all(compositor);
    if (!compositor->player)
        return;
    const struct layout_reserve reserve = { compositor->size.width - box_beside(compositor).x1,
                                            compositor->reserve.height };
    player_set_theme(compositor->player, compositor->reader_prefs.high_contrast ? &stark : NULL);
    player_arrange(compositor->player, compositor->size, reserve, compositor->reader_prefs.zoom);
    show_map(compositor);
}

/* Returns whether the story's width has changed. The map's place is kept from the start, since
 * narrowing the story at its first room could scroll its opening away unread. */
static bool follow_map(struct compositor *compositor)
{
    struct session *session = compositor_session(compositor);
    const bool fits = map_fits_beside(compositor);
    session_set_map_space(session, fits, 0);

    const struct session_map view = session_map_view(session);
    const enum map_showing was = compositor->map_wanted;
    const bool had_room = compositor->leaves_room_for_map;
    compositor->map_wanted = view.is_open             ? MAP_AS_PAGE
                             : fits && view.is_beside ? MAP_BESIDE_STORY
                                                      : MAP_HIDDEN;
    compositor->leaves_room_for_map = fits && (view.is_beside || view.awaits_rooms);
    if (compositor->leaves_room_for_map != had_room)
        arrange_story(compositor);
    else if (compositor->map_wanted != was)
        show_map(compositor);
    return compositor->leaves_room_for_map != had_room;
}

static void pause_speech(struct compositor *compositor, bool for_input)
{
    struct speech *speech = &compositor->speech;
    const struct world *world = session_world(compositor_session(compositor));
    snprintf(speech->language, sizeof speech->language, "%s", world ? world_language(world) : "en");
    speech_pause(speech, for_input);
}

enum session_state compositor_run_story(struct compositor *compositor)
{
    follow_map(compositor);
    enum session_state state = player_run(compositor->player);
    if (follow_map(compositor))
        state = player_run(compositor->player);
    if (state != SESSION_RUNNING)
        pause_speech(compositor, state != SESSION_MORE);
    return state;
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
    if (reader_prefs.high_contrast != compositor->reader_prefs.high_contrast ||
        reader_prefs.zoom != compositor->reader_prefs.zoom)
        configure(compositor, compositor->size, reader_prefs);
    compositor->reader_prefs.reads_aloud = reader_prefs.reads_aloud;
    speech_switch(&compositor->speech, reader_prefs.reads_aloud);
    arrange_story(compositor);
}

void compositor_stop_speech(struct compositor *compositor)
{
    speech_stop(&compositor->speech);
}

pixman_image_t *compositor_sample_text(const struct compositor *compositor, const char *words,
                                       struct desk_rect rect)
{
    enum { MAX_SAMPLE = 64 };
    const struct look *look = &compositor->preferences->look;
    const struct canvas *canvas = compositor->player ? player_canvas(compositor->player) : NULL;
    const struct theme theme = canvas                                   ? *canvas_theme(canvas)
                               : compositor->reader_prefs.high_contrast ? stark
                                                                        : look_theme(look);
    const pixman_box32_t box = painter_to_box(desktop_painter(compositor->desktop), rect);
    const int width = larger(1, box.x2 - box.x1), height = larger(1, box.y2 - box.y1);
    struct type *type = named_fonts_open(look->font, look->fixed_font, ZM_IGNORE_ERROR);
    pixman_image_t *picture = type ? picture_new(width, height) : NULL;
    if (picture) {
        const struct layout_request request = { compositor->size, compositor->reader_prefs.zoom,
                                                .type = type };
        const struct type_size size =
            canvas ? canvas_layout(canvas)->type : layout_choose(look, &request).type;
        type_resize(type, size);
        uint16_t text[MAX_SAMPLE];
        int32_t advances[MAX_SAMPLE];
        const size_t length = utf16_from_utf8(words, text, MAX_SAMPLE);
        type->metrics.measure(&type->metrics, FONT_TEXT, text, length, advances);

        struct type_run run = { .font = FONT_TEXT,
                                .text = text,
                                .top = (height - size.line_height) / 2,
                                .rgb = theme.ink };
        int32_t spare = width * size.millipoints_per_pixel;
        for (size_t i = 0; i < length && (spare -= advances[i]) >= 0; i++) {
            if (i + 1 == length || text[i + 1] == ' ') {
                run.length = i + 1;
                run.start = spare / 2;
            }
        }
        picture_fill(picture, picture_bounds(picture), theme.paper);
        type_draw(type, &run, picture);
    }
    type_close(type);
    return picture;
}

void compositor_set_player(struct compositor *compositor, struct player *player)
{
    const bool hid_forms = compositor->map.setup.is_page;
    map_pane_hide(&compositor->map);
    if (hid_forms)
        restack(compositor);
    compositor->map_wanted = MAP_HIDDEN;
    compositor->leaves_room_for_map = false;
    compositor->player = player;
    speech_stop(&compositor->speech);
    if (player)
        player_set_speech(player, &compositor->speech);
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
    form_fit_text(form);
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
    if (compositor_is_modal(compositor))
        return picture_box_holds(top_box(compositor), x, y) ? OWNER_DESKTOP : OWNER_OUTSIDE;
    if (compositor->map.setup.is_page || picture_box_holds(compositor->map.setup.box, x, y))
        return OWNER_MAP;
    const pixman_box32_t room = story_room(compositor);
    return compositor->player && x < room.x2 && y < room.y2 ? OWNER_STORY : OWNER_DESKTOP;
}

static bool shows_only_story(const struct compositor *compositor)
{
    return compositor->player && top_layer(compositor) == LAYERS && !compositor->map.picture &&
           !compositor->leaves_room_for_map;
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
    if (pointer_owner == OWNER_MAP && compositor->map.picture)
        map_pane_take(&compositor->map, event);
    if (pointer_owner == OWNER_DESKTOP)
        return desktop_handle(compositor->desktop, event);
    if (event->kind == EVENT_UP && pointer_owner == OWNER_OUTSIDE && here == OWNER_OUTSIDE)
        return escape(compositor);
    return (struct desk_event){ .kind = DESK_HANDLED };
}

/* Beside the story, the map has the wheel while the pointer is over it. */
static bool is_for_map(const struct compositor *compositor, const struct event *event)
{
    if (event->kind == EVENT_WHEEL)
        return gesture_at(compositor, compositor->pointer.x, compositor->pointer.y) == OWNER_MAP;
    return (event->kind == EVENT_KEY || event->kind == EVENT_ZOOM) &&
           compositor_is_on_map(compositor);
}

struct desk_event compositor_take(struct compositor *compositor, const struct event *event)
{
    if (event->kind == EVENT_DOWN || event->kind == EVENT_MOVE || event->kind == EVENT_UP ||
        event->kind == EVENT_CANCEL)
        return point(compositor, event);
    compositor->pointer.needs_pointer &= event->kind != EVENT_KEY;
    if ((is_for_map(compositor, event) && map_pane_take(&compositor->map, event)) ||
        (event->kind != EVENT_KEY && event->kind != EVENT_WHEEL))
        return (struct desk_event){ .kind = DESK_HANDLED };
    return compositor->player && !compositor_is_modal(compositor)
               ? give_to_story(compositor, *event)
               : desktop_handle(compositor->desktop, event);
}

int compositor_timeout(const struct compositor *compositor)
{
    if (!compositor->player)
        return -1;
    return sooner(compositor_is_modal(compositor) ? -1 : player_timeout(compositor->player),
                  sooner(session_background_timeout(player_session(compositor->player)),
                         speech_timeout(&compositor->speech)));
}

void compositor_pass_time(struct compositor *compositor, int milliseconds)
{
    if (!compositor->player)
        return;
    speech_poll(&compositor->speech);
    session_pass_sound_time(player_session(compositor->player), milliseconds);
    if (!compositor_is_modal(compositor))
        player_pass_time(compositor->player, milliseconds);
}

/* With no picture to copy, it paints blank paper. */
static void copy_picture(struct compositor *compositor, pixman_image_t *from, pixman_box32_t to)
{
    const pixman_color_t paper =
        opaque_colour(canvas_theme(player_canvas(compositor->player))->paper);
    if (from)
        pixman_image_composite32(PIXMAN_OP_SRC, from, NULL, compositor->picture, 0, 0, 0, 0, to.x1,
                                 to.y1, to.x2 - to.x1, to.y2 - to.y1);
    else
        pixman_image_fill_boxes(PIXMAN_OP_SRC, compositor->picture, &paper, 1, &to);
    if (compositor_is_modal(compositor) &&
        !compositor->themes[compositor->reader_prefs.high_contrast].unveiled)
        picture_veil(compositor->picture, to);
}

static void copy_story(struct compositor *compositor)
{
    struct map_pane *map = &compositor->map;
    pixman_region32_t changed;
    pixman_region32_init(&changed);
    pixman_image_t *story = map->setup.is_page ? NULL : player_draw(compositor->player, &changed);
    int count;
    const pixman_box32_t *boxes = pixman_region32_rectangles(&changed, &count);
    for (int i = 0; i < count; i++)
        desktop_invalidate(compositor->desktop, boxes[i]);
    pixman_region32_fini(&changed);
    if (map->picture && map_pane_draw(map))
        desktop_invalidate(compositor->desktop, map->setup.box);

    pixman_image_set_clip_region32(compositor->picture, desktop_stale(compositor->desktop));
    if (story)
        copy_picture(compositor, story, picture_bounds(story));
    if (map->picture)
        copy_picture(compositor, map->picture, map->setup.box);
    else if (compositor->leaves_room_for_map)
        copy_picture(compositor, NULL, box_beside(compositor));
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
