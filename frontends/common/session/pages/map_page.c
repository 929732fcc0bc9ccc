/* /map: the map as a page, as a pane beside the story, in words, or in a file. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/map/map_cells.h"
#include "frontends/common/map/map_export.h"
#include "frontends/common/map/map_words.h"
#include "frontends/common/session/session_internal.h"
#include "screen/arithmetic.h"

enum { REVERSE = 1, TOP_DOWN_VERSION = 5 };

/* Below the drawing are the chosen room's ways and notes, and then the notice. */
enum { CAPTION_ROWS = 3, MIN_ROWS_FOR_CAPTION = 14 };

struct map_page {
    int chosen, centre;      /* Rooms of one level. */
    struct map_scene *scene; /* As it was last drawn... */
    struct map_view view;    /* ...and where. */
    int columns;
};

static const struct page_type map_page_type;

static const struct world_map *map_of(const struct session *session)
{
    return world_map(session->mapping.world);
}

static struct map_page *open_page(const struct session *session)
{
    return session->page.type == &map_page_type ? session->page.state : NULL;
}

static const char *note_of(void *context, int room)
{
    return notes_of_room(context, room);
}

struct map_options session_map_options(struct session *session)
{
    return (struct map_options){ session->mapping.hides_untaken, { note_of, session } };
}

/* ---- Drawing */

static int room_to_show(const struct session *session)
{
    return map_of(session)->here >= 0 ? map_of(session)->here : map_of(session)->count - 1;
}

static struct map_view view_for(const struct session *session, const struct screen *screen)
{
    const struct session_frontend *frontend = &session->frontend;
    return (struct map_view){
        .row = 1,
        .rows = screen_rows(screen) - 1,
        .columns = screen_columns(screen),
        .zoom = session->mapping.is_far ? MAP_FAR : MAP_NEAR,
        .chosen = -1,
        .is_ascii = frontend->can_show && !frontend->can_show(frontend->context, u'┼'),
        .has_colour = frontend->display.colour,
    };
}

/* Fills rows of the upper window with as much of the text as fits, broken between words. */
static void print_rows(struct screen *screen, int row, int rows, const char *utf8)
{
    uint16_t text[CAPTION_ROWS * SCREEN_MAX_COLUMNS];
    const int length = (int)utf16_from_utf8(utf8, text, sizeof text / sizeof *text);
    const int columns = screen_columns(screen);
    for (int start = 0, end; rows-- > 0; start = end + (end < length && text[end] == ' ')) {
        end = smaller(length, start + columns);
        int space = end;
        while (end < length && space > start && text[space] != ' ')
            space--;
        end = space > start ? space : end;
        screen_move_cursor(screen, row++, 0);
        screen_print(screen, text + start, (size_t)(end - start));
        for (int i = end - start; i < columns; i++)
            screen_print(screen, u" ", 1);
    }
}

static void draw_heading(const struct world_map *map, int level, struct screen *screen)
{
    char heading[MAX_NOTICE];
    const int from_top = map_levels_beyond(map, level, 1) + 1;
    const int levels = from_top + map_levels_beyond(map, level, -1);
    const int length =
        snprintf(heading, sizeof heading, " Map: %d room%s", map->count, map->count > 1 ? "s" : "");
    if (levels > 1)
        snprintf(heading + length, sizeof heading - (size_t)length, ", level %d of %d", from_top,
                 levels);
    screen_split(screen, screen_rows(screen));
    screen_select(screen, SCREEN_UPPER);
    screen_set_style(screen, REVERSE);
    print_rows(screen, 0, 1, heading);
    screen_set_style(screen, 0);
}

static void draw_caption(struct session *session, const struct map_page *page)
{
    struct map_options options = session_map_options(session);
    struct zm_buffer words = { 0 };
    const char *note = notes_of_room(session, page->chosen);
    const int row = page->view.row + page->view.rows, note_rows = *note ? 1 : 0;
    zm_buffer_format(&words, "Notes: %s", note);
    print_rows(session->page.screen, row + CAPTION_ROWS - 1, note_rows, utf8_string(&words));
    zm_buffer_free(&words);
    options.notes.of = NULL;
    map_words_room(map_of(session), page->chosen, &options, &words);
    print_rows(session->page.screen, row, CAPTION_ROWS - note_rows, utf8_string(&words));
    zm_buffer_free(&words);
}

static void print_in_words(struct session *session)
{
    const struct map_options options = session_map_options(session);
    struct zm_buffer words = { 0 };
    map_words(map_of(session), &options, &words);
    if (*utf8_string(&words) && !words.failed)
        page_print_lines(session, (char *)words.bytes);
    else
        page_print(session, "Out of memory\n");
    zm_buffer_free(&words);
}

static void draw(struct session *session, void *state)
{
    struct map_page *page = state;
    struct screen *screen = session->page.screen;
    const struct world_map *map = map_of(session);
    if (!screen) {
        print_in_words(session);
        return;
    }
    if (!page->scene || page->chosen >= map->count || page->centre >= map->count)
        page->chosen = page->centre = room_to_show(session);
    map_scene_free(page->scene);
    page->scene = NULL;
    if (map->count == 0)
        return;
    const struct map_options options = session_map_options(session);
    const bool has_caption = screen_rows(screen) >= MIN_ROWS_FOR_CAPTION;
    page->scene = map_scene_new(map, map->rooms[page->chosen].level, &options);
    page->columns = screen_columns(screen);
    page->view = view_for(session, screen);
    page->view.rows = larger(0, page->view.rows - 1 - (has_caption ? CAPTION_ROWS : 0));
    page->view.centre = page->centre;
    page->view.chosen = page->chosen;
    draw_heading(map, map->rooms[page->chosen].level, screen);
    if (!page->scene || !map_cells_draw(page->scene, &page->view, screen))
        print_rows(screen, 0, 1, "Out of memory");
    if (has_caption)
        draw_caption(session, page);
}

static struct map_scene *pane_scene(struct session *session, const struct screen *pane,
                                    struct map_view *view)
{
    if (!pane || !session_map_view(session).is_beside)
        return NULL;
    const struct map_options options = session_map_options(session);
    *view = view_for(session, pane);
    view->centre = room_to_show(session);
    return map_scene_new(map_of(session), map_of(session)->rooms[view->centre].level, &options);
}

struct screen *session_draw_map_pane(struct session *session, int columns, int rows)
{
    struct screen *pane = screen_new(&(struct screen_setup){ .columns = columns,
                                                             .rows = rows,
                                                             .metrics = session->frontend.metrics,
                                                             .version = TOP_DOWN_VERSION });
    struct map_view view;
    struct map_scene *scene = pane_scene(session, pane, &view);
    if (scene) {
        draw_heading(map_of(session), scene->level, pane);
        map_cells_draw(scene, &view, pane);
        screen_settle(pane);
    }
    map_scene_free(scene);
    return pane;
}

void session_click_map_pane(struct session *session, const struct screen *pane, int row, int column)
{
    struct map_view view;
    struct map_scene *scene = pane_scene(session, pane, &view);
    const int room = scene ? map_cells_room_at(scene, &view, row, column) : -1;
    map_scene_free(scene);
    session_walk_to(session, room);
}

/* ---- The page's keys */

static void show_change(struct session *session)
{
    session->mapping.changes++;
    page_redraw(session);
}

void session_choose_room(struct session *session, int room)
{
    struct map_page *page = open_page(session);
    if (!page || room < 0 || room >= map_of(session)->count)
        return;
    page->chosen = page->centre = room;
    show_change(session);
}

/* The room to choose there is the player's, or one that the chosen room leads to. */
void session_choose_level(struct session *session, int level)
{
    const struct map_page *page = open_page(session);
    if (!page || !page->scene || page->scene->level == level)
        return;
    const struct world_map *map = map_of(session);
    const struct world_room *from = &map->rooms[page->chosen];
    int room = map_first_room(map, level);
    for (int i = 0; i < from->way_count; i++)
        if (map->rooms[from->ways[i].to].level == level)
            room = from->ways[i].to;
    session_choose_room(session,
                        map->here >= 0 && map->rooms[map->here].level == level ? map->here : room);
}

static void begin_note(struct session *session, int room)
{
    char label[MAP_LABEL_SIZE], command[MAX_NOTICE];
    if (session->files != FILES_ANYWHERE || session->state != SESSION_WANTS_LINE ||
        !session_at_prompt(session))
        return;
    map_room_label(map_of(session), room, label);
    snprintf(command, sizeof command, "/note %s: ", label);
    input_type_command(session, command);
    page_close(session);
}

static bool move_about(struct session *session, struct map_page *page, uint32_t key)
{
    static const struct {
        uint32_t choose, pan;
        enum world_direction direction;
    } moves[] = { { PRESS_UP, 'k', WORLD_NORTH },
                  { PRESS_DOWN, 'j', WORLD_SOUTH },
                  { PRESS_LEFT, 'h', WORLD_WEST },
                  { PRESS_RIGHT, 'l', WORLD_EAST } };
    key = key == PRESS_WHEEL_UP ? 'k' : key == PRESS_WHEEL_DOWN ? 'j' : key;
    for (size_t i = 0; i < sizeof moves / sizeof *moves; i++) {
        if (key == moves[i].choose) {
            session_choose_room(session,
                                map_scene_neighbour(page->scene, page->chosen, moves[i].direction));
            return true;
        }
        if (key == moves[i].pan) {
            page->centre = map_scene_neighbour(page->scene, page->centre, moves[i].direction);
            show_change(session);
            return true;
        }
    }
    return false;
}

static bool press(struct session *session, void *state, uint32_t key)
{
    struct map_page *page = state;
    const struct world_map *map = map_of(session);
    if (!page->scene || key == PRESS_ESCAPE || key == 'q' || key == ' ' || key == PRESS_MAP)
        return false;
    if (move_about(session, page, key))
        return true;
    if (key == PRESS_ENTER && page->chosen == map->here) {
        page_close(session);
    } else if (key == PRESS_ENTER) {
        session_walk_to(session, page->chosen);
    } else if (key == PRESS_PAGE_UP || key == '<' || key == 'u') {
        session_choose_level(session, map_next_level(map, page->scene->level, 1));
    } else if (key == PRESS_PAGE_DOWN || key == '>' || key == 'd') {
        session_choose_level(session, map_next_level(map, page->scene->level, -1));
    } else if (key == PRESS_HOME || key == '.') {
        session_choose_room(session, map->here);
    } else if (key == PRESS_TAB) {
        session_choose_room(session, (page->chosen + 1) % map->count);
    } else if (key == '+' || key == '=' || key == '-' || key == 'z') {
        session->mapping.is_far = key == 'z' ? !session->mapping.is_far : key == '-';
        show_change(session);
    } else if (key == 'n') {
        begin_note(session, page->chosen);
    }
    return true;
}

static bool click(struct session *session, void *state, int row, int column)
{
    const struct map_page *page = state;
    const int room = page->scene ? map_cells_room_at(page->scene, &page->view, row, column) : -1;
    if (room >= 0 && room != map_of(session)->here)
        session_walk_to(session, room);
    return room != map_of(session)->here;
}

static size_t write_notice(const void *state, uint16_t text[MAX_NOTICE])
{
    static const char keys[] =
        " Arrows choose  Enter walks  < > level  + - zoom  hjkl pan  n note  Esc ";
    const struct map_page *page = state;
    return utf16_from_utf8(page->columns < (int)sizeof keys ? " Arrows Enter < > + - Esc " : keys,
                           text, MAX_NOTICE);
}

static void close_page(struct session *session, void *state)
{
    map_scene_free(((struct map_page *)state)->scene);
    session->mapping.changes++;
}

static const struct page_type map_page_type = { .state_size = sizeof(struct map_page),
                                                .is_wide = true,
                                                .follows_world = true,
                                                .draw = draw,
                                                .press = press,
                                                .click = click,
                                                .close = close_page,
                                                .write_notice = write_notice };

/* ---- For frontends */

struct session_map session_map_view(const struct session *session)
{
    const struct mapping *mapping = &session->mapping;
    const struct map_page *page = open_page(session);
    if (!mapping->world)
        return (struct session_map){ .chosen = -1 };
    return (struct session_map){
        .is_open = page && page->scene,
        .is_beside = mapping->beside && map_of(session)->count > 0,
        .awaits_rooms = mapping->beside && mapping->patience > 0,
        .marks_untaken = !mapping->hides_untaken,
        .level = page && page->scene ? page->scene->level : 0,
        .chosen = page ? page->chosen : -1,
        .revision = mapping->changes + map_of(session)->revision,
    };
}

void session_set_map_space(struct session *session, bool fits_beside, int page_columns)
{
    session->mapping.too_narrow = !fits_beside;
    session->mapping.page_columns = smaller(page_columns, SCREEN_MAX_COLUMNS);
}

void session_open_map(struct session *session)
{
    notes_forget(session); /* The player may have edited them. */
    if (mapping_need_map(session))
        page_open(session, &map_page_type);
    notices_show(session);
}

/* ---- The commands */

void map_page_toggle_beside(struct session *session, const char *argument)
{
    struct mapping *mapping = &session->mapping;
    (void)argument;
    if (!session->traits.paged) {
        page_remark(session, "The map cannot stay beside the story in plain mode");
    } else if (mapping->too_narrow) {
        page_remark(session, "The window is too narrow for the map to stay beside the story");
    } else if (mapping->beside || mapping_need_map(session)) {
        mapping->beside = !mapping->beside;
        mapping->changes++;
    }
}

static bool has_ending(const char *name, const char *ending)
{
    return strlen(name) > strlen(ending) &&
           strcasecmp(name + strlen(name) - strlen(ending), ending) == 0;
}

bool map_page_export(struct session *session, const char *path, struct zm_error *err)
{
    const struct map_options options = session_map_options(session);
    struct zm_buffer file = { 0 };
    char stem[NAME_MAX + 1];
    story_file_stem(session->file, stem, sizeof stem);
    notes_forget(session);
    (has_ending(path, ".svg") ? map_export_svg : map_export_trizbort)(map_of(session), stem,
                                                                      &options, &file);
    const bool written = file.failed ? zm_fail_no_memory(err) || zm_blame(err, path)
                                     : file_write(path, file.bytes, file.size, err);
    zm_buffer_free(&file);
    return written;
}

void map_page_open(struct session *session, const char *argument)
{
    if (!*argument)
        session_open_map(session);
    else if (strcasecmp(argument, "beside") == 0)
        map_page_toggle_beside(session, "");
    else if (session->files == FILES_NONE || session->files == FILES_IN_GIVEN_FOLDER)
        page_remark(session, "The map cannot be written to a file here");
    else if (!has_ending(argument, ".svg") && !has_ending(argument, ".trizbort"))
        page_remark(session, "Try /map, /map beside, /map FILE.svg or /map FILE.trizbort");
    else if (mapping_need_map(session))
        question_raise_for_player(session, FOR_MAP, argument);
}
