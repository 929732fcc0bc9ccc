#include "frontends/fb/player/player.h"

#include <stdlib.h>

#include "frontends/common/sound/loudspeaker.h"
#include "frontends/fb/player/speech.h"
#include "frontends/fb/render/canvas_cover.h"
#include "frontends/fb/render/canvas_sizing.h"
#include "frontends/fb/render/named_fonts.h"
#include "frontends/fb/render/picture.h"
#include "screen/paint.h"

/* The caret stops blinking after a while, so that a machine left alone can sleep. */
enum { BLINK_MS = 600, BLINKING_MS = 20 * BLINK_MS };
enum { MAX_COMPLAINTS = 10 };

/* A button or finger that is down. */
struct press {
    bool down, dragged;
    int y; /* Where the lines scrolled so far have brought it to. */
};

struct player {
    const struct story_file *file;
    struct session *session;
    struct canvas *canvas;
    struct speaker *speaker;
    struct speech *speech; /* May be NULL. */
    struct layout_request request;
    enum session_state state;
    int idle; /* Milliseconds since the last key, up to BLINKING_MS. */
    struct canvas_marks marks;
    struct press press;
    bool picks_words;
    struct picked_word touched;
    int complaints;
    pixman_image_t *cover; /* While it shows, the story waits. */
    bool cover_painted;
};

/* Which of the two fonts to blame, when they cannot both be opened. */
static const char *faulty_font(const struct look *look)
{
    struct type *type = named_fonts_open(look->font, NULL, ZM_IGNORE_ERROR);
    const char *name = type ? "fixed-font" : "font";
    type_close(type);
    return name;
}

struct canvas *player_open_canvas(struct settings *settings, struct zm_error *err)
{
    const struct look *look = &settings->chosen.look;
    struct canvas *canvas;
    do
        canvas = canvas_new(look, err);
    while (!canvas && settings_withdraw(settings, faulty_font(look), err->message));
    return canvas;
}

/* These name files, so the public is not shown them. Nor may a story flood the log. */
static void log_complaint(void *context, const char *message)
{
    struct player *player = context;
    if (player->complaints < MAX_COMPLAINTS) {
        player->complaints++;
        options_report_error(EXIT_DONE, message);
    }
}

static void pass_to_speech(void *context, const uint16_t *text, size_t length)
{
    const struct player *player = context;
    if (player->speech)
        speech_add(player->speech, text, length);
}

void player_set_speech(struct player *player, struct speech *speech)
{
    player->speech = speech;
}

static bool start(struct player *player, const struct story_file *file,
                  const struct play_options *options, struct zm_error *err)
{
    struct session_frontend frontend = {
        .mode = options->in_kiosk ? SESSION_KIOSK : SESSION_FULL_SCREEN,
        .display = {
            .interpreter = ZM_IBM_PC,
            .colour = true,
            .styles = true,
            .font3 = true,
            .timers = true,
            .mouse = true,
        },
        .speaker = player->speaker,
        .complain = log_complaint,
        .printed = pass_to_speech,
        .context = player,
    };
    if (!canvas_sizing_prepare(player->canvas, &player->request, file, &frontend))
        return zm_fail_no_memory(err);
    player->session = session_new(file, options, &frontend, err);
    return player->session != NULL;
}

struct player *player_new(const struct story_file *file, const struct play_options *options,
                          struct canvas *canvas, struct panel_size size, struct zm_error *err)
{
    struct player *player = zm_allocate(sizeof *player, err);
    if (!player)
        return NULL;
    player->file = file;
    player->canvas = canvas;
    player->request.panel = size;
    player->picks_words = options->by_touch;
    player->speaker = options->audible ? loudspeaker_new(options->volume) : NULL;
    if (start(player, file, options, err))
        return player;
    player_free(player);
    return NULL;
}

void player_free(struct player *player)
{
    if (!player)
        return;
    session_free(player->session);
    picture_free(player->cover);
    loudspeaker_free(player->speaker);
    free(player);
}

struct speaker *player_speaker(struct player *player)
{
    return player->speaker;
}

struct session *player_session(struct player *player)
{
    return player->session;
}

const struct canvas *player_canvas(const struct player *player)
{
    return player->canvas;
}

static void warn(struct player *player, struct zm_error *warning)
{
    zm_name_subject(warning, player->file->path);
    session_tell(player->session, warning->message);
}

void player_show_cover(struct player *player)
{
    struct zm_error err;
    if (player->cover || session_has_resumed(player->session))
        return;
    player->cover = canvas_cover_read(player->file, &err);
    player->cover_painted = false;
    if (!player->cover && *err.message)
        warn(player, &err);
}

static bool refit(struct player *player, struct layout_request request)
{
    if (!canvas_sizing_fit(player->canvas, &request, player->session))
        return false;
    player->request = request;
    player->cover_painted = false;
    return true;
}

enum session_state player_run(struct player *player)
{
    if (player->cover)
        return player->state = SESSION_MORE;
    player->state = session_run(player->session);
    if (player->state == SESSION_WANTS_LINE)
        canvas_sizing_fit_prompt(player->canvas, &player->request, player->session);
    struct zm_error warning;
    if (!canvas_take_warning(player->canvas, &warning))
        return player->state;
    warn(player, &warning);
    return player->state = session_run(player->session);
}

struct picked_word player_take_touched_word(struct player *player)
{
    const struct picked_word word = player->touched;
    player->touched.length = 0;
    return word;
}

void player_mark_words(struct player *player, const char *words)
{
    if (canvas_mark_words(player->canvas, words))
        screen_damage_all(session_screen(player->session));
}

void player_set_theme(struct player *player, const struct theme *theme)
{
    canvas_set_theme(player->canvas, theme);
    screen_damage_all(session_screen(player->session));
}

bool player_arrange(struct player *player, struct panel_size size, struct layout_reserve reserve,
                    int zoom)
{
    struct layout_request request = player->request;
    request.panel = size;
    request.reserve = reserve;
    request.zoom = zoom;
    return refit(player, request);
}

static void zoom(struct player *player, int steps)
{
    struct layout_request request = player->request;
    request.zoom = steps == 0 ? 0 : request.zoom + steps;
    if (request.zoom >= MIN_ZOOM && request.zoom <= MAX_ZOOM)
        refit(player, request);
}

static void drag(struct player *player, int y)
{
    const int line_height = canvas_layout(player->canvas)->type.line_height;
    const int lines = (y - player->press.y) / line_height;
    player->press.y += lines * line_height;
    player->press.dragged |= lines != 0;
    session_scroll(player->session, lines);
}

static void tap(struct player *player, int x, int y)
{
    struct session *session = player->session;
    const struct screen *screen = session_screen(session);
    int row, column;
    canvas_cell_at(player->canvas, x, y, &row, &column);

    if (session_choose_menu_row(session, row))
        return;

    /* Stories that want clicks during a command want them on a map or a compass, not on words. */
    const bool on_notice = screen_view_offset(screen) > 0 && row == screen_rows(screen) - 1;
    struct picked_word word = { .length = 0 };
    if (player->picks_words && player->state == SESSION_WANTS_LINE && !on_notice)
        word = canvas_word_at(player->canvas, screen, x, y);
    int down, across;
    canvas_unit_at(player->canvas, x, y, &down, &across);
    if (word.length > 0)
        player->touched = word;
    else
        session_click_at(session, down, across);
}

static void report_pointer(struct player *player, const struct event *event)
{
    const bool held =
        event->kind == EVENT_DOWN || (event->kind == EVENT_MOVE && player->press.down);
    int down, across;
    canvas_unit_at(player->canvas, event->x, event->y, &down, &across);
    session_move_pointer(player->session, down, across, held);
}

static void point(struct player *player, const struct event *event)
{
    report_pointer(player, event);
    player->marks.pointer = event->needs_pointer;
    player->marks.pointer_x = event->x;
    player->marks.pointer_y = event->y;
    if (event->kind == EVENT_DOWN)
        player->press = (struct press){ .down = true, .y = event->y };
    else if (event->kind == EVENT_CANCEL)
        player->press.down = false;
    else if (player->press.down)
        drag(player, event->y);
    if (event->kind != EVENT_UP)
        return;

    if (player->press.down && !player->press.dragged)
        tap(player, event->x, event->y);
    player->press.down = false;
}

static void open_cover(struct player *player)
{
    picture_free(player->cover);
    player->cover = NULL;
    refit(player, player->request);
    screen_damage_all(session_screen(player->session));
}

void player_take(struct player *player, const struct event *event)
{
    if (player->cover) {
        if (event->kind == EVENT_KEY || event->kind == EVENT_UP)
            open_cover(player);
        return;
    }
    switch (event->kind) {
    case EVENT_KEY:
        player->idle = 0;
        player->marks.pointer = false;
        if (event->on_keypad)
            session_press_keypad(player->session, event->amount, event->key);
        else
            session_press(player->session, event->key);
        break;
    case EVENT_ZOOM:
        zoom(player, event->amount);
        break;
    case EVENT_WHEEL:
        session_scroll(player->session, event->amount * LINES_PER_NOTCH);
        break;
    case EVENT_DOWN:
    case EVENT_MOVE:
    case EVENT_UP:
    case EVENT_CANCEL:
        point(player, event);
        break;
    default:
        break;
    }
}

static bool wants_typing(const struct player *player)
{
    return player->state == SESSION_WANTS_LINE || player->state == SESSION_WANTS_KEY;
}

int player_timeout(const struct player *player)
{
    const int story = session_timeout(player->session);
    if (!wants_typing(player) || player->idle >= BLINKING_MS)
        return story;
    return sooner(story, BLINK_MS - player->idle % BLINK_MS);
}

void player_pass_time(struct player *player, int milliseconds)
{
    const int left = BLINKING_MS - player->idle;
    player->idle += milliseconds < left ? milliseconds : left;
    session_pass_time(player->session, milliseconds);
}

pixman_image_t *player_draw(struct player *player, pixman_region32_t *damage)
{
    player->marks.caret = wants_typing(player) && player->idle / BLINK_MS % 2 == 0;
    if (!player->cover)
        canvas_update(player->canvas, session_screen(player->session), &player->marks, damage);
    else if (!player->cover_painted)
        canvas_cover_paint(player->cover, player->canvas, damage);
    player->cover_painted = true;
    return canvas_picture(player->canvas);
}
