#include "frontends/fb/player/map_pane.h"

#include <math.h>
#include <stdio.h>

#include "frontends/common/base/translation.h"
#include "frontends/common/session/session.h"
#include "frontends/fb/desktop/desk_text.h"
#include "frontends/fb/player/form.h"

/* In the desktop's units. */
enum { HEADING = 12, BUTTON_WIDTH = 34, SPACE = 2, SLOP = 3 };

/* Around the rooms, in the painter's units, for the stubs outside them. */
enum { BORDER = 20 };

/* Scales, as shares of the desktop's, since that suits the panel and the reader's distance. */
static const double LEAST_LEGIBLE = 0.36, USUAL = 0.5, MOST_FITTED = 0.8, MOST = 1.6;
static const double MIN_LEGIBLE_SCALE = 1.55, MIN_USUAL_SCALE = 1.8, MAP_ZOOM_STEP = 1.25;

/* ---- Where things are */

struct pane_parts {
    struct desk_rect heading, view;
    struct tiling buttons;
};

static struct pane_parts parts_of(const struct map_pane *pane)
{
    const pixman_box32_t all = picture_bounds(pane->picture);
    const double scale = pane->setup.desktop->scale;
    struct pane_parts parts = { .view = { 0, 0, (int)ceil(all.x2 / scale),
                                          (int)ceil(all.y2 / scale) } };
    const int across = MAP_BUTTONS * (BUTTON_WIDTH + SPACE), down = MAP_BUTTONS * (FINGER + SPACE);
    parts.heading = take_top(&parts.view, HEADING + pane->setup.desktop->text_growth);
    parts.buttons = (struct tiling){ { 0 }, 1, MAP_BUTTONS, SPACE };
    if (pane->setup.is_page && all.y2 > all.x2)
        parts.buttons = (struct tiling){
            rect_centred(rect_shrink(take_bottom(&parts.view, FINGER + 2 * SPACE), SPACE), across,
                         FINGER),
            MAP_BUTTONS, 1, SPACE
        };
    else if (pane->setup.is_page)
        parts.buttons.rect =
            rect_centred(take_right(&parts.view, BUTTON_WIDTH + 2 * SPACE), BUTTON_WIDTH, down);
    return parts;
}

static pixman_box32_t view_box(const struct map_pane *pane)
{
    return picture_box_overlap(painter_to_box(pane->setup.desktop, parts_of(pane).view),
                               picture_bounds(pane->picture));
}

/* The page fills the panel, so its pixels are the panel's. */
pixman_box32_t map_pane_button(const struct map_pane *pane, enum map_button button)
{
    return painter_to_box(pane->setup.desktop, rect_tile(parts_of(pane).buttons, (int)button));
}

static struct map_painting painting_of(const struct map_pane *pane)
{
    const pixman_box32_t view = view_box(pane);
    const double scale = pane->painter.scale;
    return (struct map_painting){ &pane->painter,
                                  pane->scene,
                                  { (view.x1 + view.x2) / 2.0 - pane->centre.x * scale,
                                    (view.y1 + view.y2) / 2.0 - pane->centre.y * scale },
                                  pane->room };
}

struct painter_point map_pane_room(const struct map_pane *pane, int room)
{
    const struct painter_point origin = painting_of(pane).origin,
                               middle = map_painter_middle(map_scene_box(pane->scene, room));
    return (struct painter_point){ pane->setup.box.x1 + origin.x + middle.x * pane->painter.scale,
                                   pane->setup.box.y1 + origin.y + middle.y * pane->painter.scale };
}

/* ---- The part in view */

/* In the painter's units. */
struct pane_extent {
    struct painter_point middle, half;
};

static void include(struct painter_point corners[2], struct map_point point, double margin)
{
    const struct painter_point at = map_painter_place(point);
    corners[0] = (struct painter_point){ fmin(corners[0].x, at.x - margin),
                                         fmin(corners[0].y, at.y - margin) };
    corners[1] = (struct painter_point){ fmax(corners[1].x, at.x + margin),
                                         fmax(corners[1].y, at.y + margin) };
}

/* A scene always has a room. */
static struct pane_extent extent_of(const struct map_scene *scene)
{
    struct painter_point corners[2] = { { INT32_MAX, INT32_MAX }, { 0, 0 } };
    for (const struct map_box *box = scene->boxes; box < scene->boxes + scene->box_count; box++) {
        include(corners, box->at, BORDER);
        include(corners, (struct map_point){ box->at.x + MAP_BOX_SPAN, box->at.y + MAP_BOX_SPAN },
                BORDER);
    }
    for (int i = 0; i < scene->line_count; i++)
        for (int j = 0; j < scene->lines[i].count; j++)
            include(corners, scene->lines[i].points[j], MARGIN);
    const struct painter_point half = { (corners[1].x - corners[0].x) / 2,
                                        (corners[1].y - corners[0].y) / 2 };
    return (struct pane_extent){ { corners[0].x + half.x, corners[0].y + half.y }, half };
}

static struct painter_point half_view(const struct map_pane *pane, double scale)
{
    const pixman_box32_t view = view_box(pane);
    return (struct painter_point){ larger(1, view.x2 - view.x1) / scale / 2,
                                   larger(1, view.y2 - view.y1) / scale / 2 };
}

static double usual_scale(const struct map_pane *pane)
{
    return fmax(USUAL * pane->setup.desktop->scale, MIN_USUAL_SCALE);
}

static double fitting_scale(const struct map_pane *pane)
{
    const struct painter_point half = extent_of(pane->scene).half, view = half_view(pane, 1);
    return fmin(fmin(view.x / half.x, view.y / half.y),
                fmax(MOST_FITTED * pane->setup.desktop->scale, usual_scale(pane)));
}

static double within(double value, double middle, double reach)
{
    return fmax(middle - fmax(reach, 0), fmin(value, middle + fmax(reach, 0)));
}

/* The middle of the view stays among the rooms, so the map cannot be lost. */
static void move_to(struct map_pane *pane, double x, double y)
{
    const struct pane_extent extent = extent_of(pane->scene);
    pane->centre = (struct painter_point){ within(x, extent.middle.x, extent.half.x),
                                           within(y, extent.middle.y, extent.half.y) };
    pane->is_stale = true;
}

/* Along each axis it centres the level if all of that fits, and otherwise the room, though without
 * showing more than a room's length of blank paper. */
static void frame(struct map_pane *pane, double scale)
{
    const struct pane_extent extent = extent_of(pane->scene);
    const struct painter_point view = half_view(pane, scale);
    const double x = extent.half.x - view.x, y = extent.half.y - view.y;
    if (scale != pane->painter.scale)
        desk_text_rescale(&pane->painter, scale);
    move_to(pane, within(pane->anchor.x, extent.middle.x, x < 1 ? 0 : x + MAP_ROOM_WIDTH),
            within(pane->anchor.y, extent.middle.y, y < 1 ? 0 : y + MAP_ROOM_HEIGHT));
}

static void frame_afresh(struct map_pane *pane)
{
    const double legible = fmax(LEAST_LEGIBLE * pane->setup.desktop->scale, MIN_LEGIBLE_SCALE),
                 fitting = fitting_scale(pane);
    frame(pane, fitting >= legible ? fitting : usual_scale(pane));
    pane->is_adjusted = false;
}

/* Scrolls as little as shows the room with the ways out of it. */
static void reveal(struct map_pane *pane)
{
    const struct painter_point view = half_view(pane, pane->painter.scale);
    move_to(pane, within(pane->centre.x, pane->anchor.x, view.x - MAP_ROOM_WIDTH - BORDER),
            within(pane->centre.y, pane->anchor.y, view.y - MAP_ROOM_HEIGHT - BORDER));
}

static double least_scale(const struct map_pane *pane)
{
    return fmin(fitting_scale(pane), usual_scale(pane));
}

static double most_scale(const struct map_pane *pane)
{
    return fmax(MOST * pane->setup.desktop->scale, usual_scale(pane));
}

/* The chosen room stays where it is if it is in view, and otherwise the middle does. */
static void zoom(struct map_pane *pane, int steps)
{
    if (steps == 0) {
        frame_afresh(pane);
        return;
    }
    const double old = pane->painter.scale,
                 scale = fmax(least_scale(pane),
                              fmin(old * pow(MAP_ZOOM_STEP, steps), most_scale(pane)));
    const struct painter_point view = half_view(pane, old);
    const double x = pane->anchor.x - pane->centre.x, y = pane->anchor.y - pane->centre.y;
    const double share = fabs(x) < view.x && fabs(y) < view.y ? 1 - old / scale : 0;
    pane->is_adjusted = true;
    if (scale <= fitting_scale(pane)) {
        frame(pane, scale);
        return;
    }
    desk_text_rescale(&pane->painter, scale);
    move_to(pane, pane->centre.x + x * share, pane->centre.y + y * share);
}

/* ---- Following the session */

static const struct world_map *map_of(const struct map_pane *pane)
{
    return world_map(session_world(pane->session));
}

/* When the scene grows to the north or west, every point of it moves, so the view moves too. */
static void replace_scene(struct map_pane *pane, struct map_scene *scene, int room)
{
    const struct map_box *old = map_scene_box(scene, pane->room), *new = map_scene_box(scene, room);
    const bool is_same_level = pane->scene && old;
    if (is_same_level) {
        pane->centre.x += map_painter_middle(old).x - pane->anchor.x;
        pane->centre.y += map_painter_middle(old).y - pane->anchor.y;
    }
    map_scene_free(pane->scene);
    pane->scene = scene;
    pane->anchor = new ? map_painter_middle(new) : extent_of(scene).middle;
    if (!is_same_level || (!pane->setup.is_page && !pane->is_adjusted))
        frame_afresh(pane);
    else if (room != pane->room)
        reveal(pane);
    pane->room = room;
    pane->is_stale = true;
}

/* Beside the story, a player who is nowhere on the map leaves it as it was. When out of memory the
 * old scene stays. */
static void follow(struct map_pane *pane)
{
    const struct session_map view = session_map_view(pane->session);
    const struct world_map *map = map_of(pane);
    if ((pane->scene && view.revision == pane->revision) || map->count == 0)
        return;
    const int wanted = pane->setup.is_page ? view.chosen : map->here;
    const int room = clamp(wanted < 0 ? pane->room : wanted, 0, map->count - 1);
    const struct map_options options = session_map_options(pane->session);
    struct map_scene *scene = map_scene_new(map, map->rooms[room].level, &options);
    if (!scene)
        return;
    replace_scene(pane, scene, room);
    pane->revision = view.revision;
    pane->walk_failed = false;
}

static struct desk_theme pens_for(const struct map_pane_setup *setup)
{
    const struct theme *theme = &setup->theme;
    const bool is_stark = setup->desktop->theme->heavy_lines && !setup->desktop->theme->bevelled;
    return (struct desk_theme){
        .pens = {
            [PEN_PAPER] = theme->paper,
            [PEN_INK] = theme->ink,
            [PEN_FACE] = picture_mix_rgb(theme->paper, theme->ink, is_stark ? 0 : 0.06),
            [PEN_ACCENT] = theme->accent,
            [PEN_MUTED] = picture_mix_rgb(theme->paper, theme->ink, is_stark ? 1 : 0.62),
            [PEN_RULE] = picture_mix_rgb(theme->paper, theme->ink, is_stark ? 0.5 : 0.22),
        },
        .heavy_lines = is_stark,
        .font = setup->desktop->theme->font,
    };
}

bool map_pane_show(struct map_pane *pane, struct session *session,
                   const struct map_pane_setup *setup)
{
    map_pane_hide(pane);
    pane->session = session;
    pane->setup = *setup;
    pane->pens = pens_for(setup);
    pane->pressed = MAP_BUTTONS;
    pane->picture = picture_new(setup->box.x2 - setup->box.x1, setup->box.y2 - setup->box.y1);
    pane->painter = (struct painter){ &pane->pens, 1, .picture = pane->picture };
    if (pane->picture && desk_text_open(&pane->painter, ZM_IGNORE_ERROR))
        follow(pane);
    if (!pane->scene)
        map_pane_hide(pane);
    return pane->scene != NULL;
}

void map_pane_hide(struct map_pane *pane)
{
    desk_text_close(&pane->painter);
    picture_free(pane->picture);
    map_scene_free(pane->scene);
    *pane = (struct map_pane){ 0 };
}

/* ---- Events */

static int level_for(const struct map_pane *pane, enum map_button button)
{
    return map_next_level(map_of(pane), pane->scene->level, button == MAP_HIGHER ? 1 : -1);
}

static bool shows_whole_level(const struct map_pane *pane)
{
    return pane->painter.scale <= fitting_scale(pane);
}

static void go_to_player(struct map_pane *pane)
{
    session_choose_room(pane->session, map_of(pane)->here);
    follow(pane);
    frame_afresh(pane);
}

/* One button goes out to the whole level, and from there back to the player. */
static void go_out_or_back(struct map_pane *pane)
{
    if (shows_whole_level(pane))
        go_to_player(pane);
    else
        frame(pane, fitting_scale(pane));
}

static void work_button(struct map_pane *pane, enum map_button button)
{
    if (button == MAP_CLOSE)
        session_press(pane->session, PRESS_ESCAPE);
    else if (button == MAP_NEARER || button == MAP_FURTHER)
        zoom(pane, button == MAP_NEARER ? 1 : -1);
    else if (button == MAP_WHOLE)
        go_out_or_back(pane);
    else if (level_for(pane, button) != pane->scene->level)
        session_choose_level(pane->session, level_for(pane, button));
}

static enum map_button button_at(const struct map_pane *pane, struct painter_point at)
{
    enum map_button button = 0;
    while (button < MAP_BUTTONS && !picture_box_holds(map_pane_button(pane, button), at.x, at.y))
        button++;
    return button;
}

/* However small a room is drawn, a tap within half a finger of it counts. */
static void tap(struct map_pane *pane, struct painter_point at)
{
    const struct map_painting painting = painting_of(pane);
    const double reach = FINGER * pane->setup.desktop->scale / 2;
    bool is_sign = false;
    const int room = picture_box_holds(view_box(pane), at.x, at.y)
                         ? map_painter_room_at(&painting, at, reach, &is_sign)
                         : -1;
    const bool is_goal = room >= 0 && !is_sign;
    if (is_goal && (session_walk_to(pane->session, room) || !pane->setup.is_page))
        return;
    if (!session_map_view(pane->session).is_open) /* Even a walk that fails closes the page. */
        session_open_map(pane->session);
    if (room < 0)
        return;
    session_choose_room(pane->session, room);
    follow(pane);
    pane->walk_failed = is_goal;
    pane->is_stale = true;
}

static void drag(struct map_pane *pane, struct painter_point at)
{
    const double x = at.x - pane->finger.x, y = at.y - pane->finger.y;
    pane->is_dragging |= hypot(x, y) > SLOP * pane->setup.desktop->scale;
    if (!pane->is_dragging)
        return;
    move_to(pane, pane->centre.x - x / pane->painter.scale,
            pane->centre.y - y / pane->painter.scale);
    pane->finger = at;
    pane->is_adjusted = true;
}

static void point(struct map_pane *pane, const struct event *event)
{
    const struct painter_point at = { event->x - pane->setup.box.x1,
                                      event->y - pane->setup.box.y1 };
    const enum map_button pressed = pane->pressed;
    if (event->kind == EVENT_DOWN) {
        pane->finger = at;
        pane->is_dragging = false;
        pane->pressed = button_at(pane, at);
    } else if (pane->is_down && pressed == MAP_BUTTONS && event->kind != EVENT_CANCEL) {
        drag(pane, at);
    }
    if (pane->is_down && event->kind == EVENT_UP && !pane->is_dragging) {
        if (pressed == MAP_BUTTONS)
            tap(pane, at);
        else if (pressed == button_at(pane, at))
            work_button(pane, pressed);
    }
    if (event->kind != EVENT_MOVE)
        pane->is_down = event->kind == EVENT_DOWN;
    if (!pane->is_down)
        pane->pressed = MAP_BUTTONS;
    pane->is_stale |= pane->pressed != pressed;
}

/* These are the keys that move the view in a terminal too. */
static bool press(struct map_pane *pane, uint32_t key)
{
    const int east = (key == 'l') - (key == 'h'), south = (key == 'j') - (key == 'k');
    if (east || south)
        move_to(pane, pane->centre.x + east * (MAP_ROOM_WIDTH + MAP_GAP_ACROSS),
                pane->centre.y + south * (MAP_ROOM_HEIGHT + MAP_GAP_DOWN));
    else if (key == '+' || key == '=' || key == '-' || key == '0')
        zoom(pane, key == '0' ? 0 : key == '-' ? -1 : 1);
    else if (key == PRESS_HOME || key == '.')
        go_to_player(pane);
    else if (key == 'z')
        go_out_or_back(pane);
    else
        return false;
    return true;
}

bool map_pane_take(struct map_pane *pane, const struct event *event)
{
    follow(pane);
    if (event->kind == EVENT_KEY)
        return press(pane, event->key);
    if (event->kind == EVENT_ZOOM || event->kind == EVENT_WHEEL)
        zoom(pane, event->amount);
    else
        point(pane, event);
    return true;
}

/* ---- Painting */

static void paint_button(const struct map_pane *pane, const struct painter *painter,
                         enum map_button button)
{
    const char *const labels[] = { tr("Close"), "+",
                                   "−",         shows_whole_level(pane) ? tr("Me") : tr("All"),
                                   tr("Up"),    tr("Down") };
    const bool is_sign = button == MAP_NEARER || button == MAP_FURTHER;
    const bool is_idle = button >= MAP_HIGHER    ? level_for(pane, button) == pane->scene->level
                         : button == MAP_NEARER  ? pane->painter.scale >= most_scale(pane)
                         : button == MAP_FURTHER ? pane->painter.scale <= least_scale(pane)
                                                 : false;
    const bool is_lit = (button == MAP_CLOSE) != (button == pane->pressed) && !is_idle;
    const struct desk_rect rect = rect_tile(parts_of(pane).buttons, (int)button);
    painter_rounded(painter, rect, 3, painter_pen_rgb(painter, is_lit ? PEN_INK : PEN_PAPER));
    painter_outline(painter, rect, 3, painter_line_pixels(painter),
                    painter_pen_rgb(painter, is_lit    ? PEN_INK
                                             : is_idle ? PEN_RULE
                                                       : PEN_MUTED));
    desk_text_paint_fitted(painter, painter_to_box(painter, rect_shrink(rect, 1)), labels[button],
                           (struct desk_text_style){ .pen = is_lit    ? PEN_PAPER
                                                            : is_idle ? PEN_RULE
                                                                      : PEN_INK,
                                                     .align = DESK_CENTRE,
                                                     .size = is_sign ? DESK_LARGE : DESK_SMALL });
}

/* The room's name, its level counted from the top, and then its notes or else what can be done. */
static void paint_heading(const struct map_pane *pane, const struct painter *painter)
{
    struct desk_text_style style = { .pen = PEN_INK, .size = DESK_SMALL, .bold = true };
    struct desk_rect rect = parts_of(pane).heading;
    painter_rule(painter, rect);
    rect = rect_inset(rect, 2 * SPACE, 0);
    if (pane->room >= map_of(pane)->count)
        return;
    char label[MAP_LABEL_SIZE];
    map_room_label(map_of(pane), pane->room, label);
    desk_text_paint_label(
        painter, take_left(&rect, desk_text_width(painter, label, style) + MARGIN), label, style);

    style = (struct desk_text_style){ .pen = PEN_MUTED, .align = DESK_RIGHT, .size = DESK_SMALL };
    const struct map_notes notes = session_map_options(pane->session).notes;
    const char *note =
        pane->walk_failed ? tr("You cannot walk there now") : notes.of(notes.context, pane->room);
    if (note && *note) {
        style.pen = PEN_ACCENT;
        desk_text_paint_label(painter, rect, note, style);
        return;
    }
    const int above = map_levels_beyond(map_of(pane), pane->scene->level, 1),
              levels = above + 1 + map_levels_beyond(map_of(pane), pane->scene->level, -1);
    snprintf(label, sizeof label, tr("Level %d of %d"), above + 1, levels);
    const char *const extras[] = { levels > 1 ? label : "",
                                   pane->setup.is_page ? tr("Tap a room to walk there") : "" };
    for (size_t i = 0; i < sizeof extras / sizeof *extras; i++) {
        const int width = desk_text_width(painter, extras[i], style);
        if (width > 0 && width <= rect.width)
            desk_text_paint_label(painter, take_right(&rect, width + 2 * MARGIN), extras[i], style);
    }
}

bool map_pane_draw(struct map_pane *pane)
{
    follow(pane);
    if (!pane->is_stale)
        return false;
    struct painter controls = *pane->setup.desktop;
    controls.theme = &pane->pens;
    controls.picture = pane->picture;
    controls.clip = picture_bounds(pane->picture);
    pane->painter.clip = view_box(pane);
    painter_box(&controls, controls.clip, pane->pens.pens[PEN_FACE]);
    painter_box(&controls, pane->painter.clip, pane->pens.pens[PEN_PAPER]);

    const struct map_painting painting = painting_of(pane);
    map_painter_paint(&painting);
    paint_heading(pane, &controls);
    for (enum map_button button = 0; pane->setup.is_page && button < MAP_BUTTONS; button++)
        paint_button(pane, &controls, button);
    if (!pane->setup.is_page)
        painter_box(&controls,
                    (pixman_box32_t){ 0, 0, painter_line_pixels(&controls), controls.clip.y2 },
                    pane->pens.pens[PEN_RULE]);
    pixman_image_set_clip_region32(pane->picture, NULL);
    pane->is_stale = false;
    return true;
}
