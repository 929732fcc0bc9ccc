#include "tests/fuzz/scripted_player.h"

#include "fonts/cell_metrics.h"
#include "frontends/common/base/files.h"
#include "tests/fuzz/seeds/seeds.h"
#include "tests/fuzz/target.h"

enum { MAX_SLICES = 6, MAX_THINKING_SLICES = 8, MAX_COLUMNS = 100, MAX_ROWS = 32, IBM_PC = 6 };

static struct blorb resources(bool sounds)
{
    static struct zm_buffer files[2];
    struct zm_buffer *file = &files[sounds];
    struct blorb blorb;
    if (!file->bytes)
        require(file_read(sounds ? SEEDS "/sounds.blb" : SEEDS "/pictures.blb", INT_MAX, file,
                          &last_error));
    require(blorb_open(file->bytes, file->size, &blorb, &last_error));
    return blorb;
}

/* Opening fonts is slow, so one canvas serves for every input. */
static struct canvas *canvas_for(const struct story_file *file)
{
    static const struct look look = { .font = SEEDS "/font/ascii.fnt", .points = 6, .dpi = 96 };
    static struct canvas *canvas;
    if (!canvas)
        canvas = canvas_new(&look, &last_error);
    require(canvas && canvas_set_story(canvas, file));
    return canvas;
}

/* Leaves the size in the display, and gives the metrics. */
static const struct font_metrics *fit(struct puppet *puppet, uint8_t across, uint8_t down,
                                      struct zm_display *display)
{
    display->columns = 1 + across % MAX_COLUMNS;
    display->rows = 1 + down % MAX_ROWS;
    if (!puppet->canvas)
        return &cell_metrics;
    const struct layout_request request = { .panel = { .width = 5 * display->columns,
                                                       .height = 10 * display->rows } };
    require(canvas_fit(puppet->canvas, &request));
    display->columns = canvas_layout(puppet->canvas)->columns;
    display->rows = canvas_layout(puppet->canvas)->rows;
    return &canvas_type(puppet->canvas)->metrics;
}

bool puppet_open(struct puppet *puppet, struct story_file *file,
                 const struct directions *directions)
{
    const uint8_t flags = directions->flags;
    file->resources = resources(flags & WITH_SOUNDS);
    *puppet = (struct puppet){ .slices_left = MAX_SLICES,
                               .canvas = flags & IN_PIXELS ? canvas_for(file) : NULL };
    fake_speaker_init(&puppet->fake_speaker);
    struct session_frontend frontend = {
        .display = { .interpreter = IBM_PC,
                     .colour = true,
                     .styles = true,
                     .font3 = true,
                     .proportional = flags & IN_PIXELS,
                     .timers = true,
                     .mouse = true },
        .speaker = &puppet->fake_speaker.speaker,
        .graphics = puppet->canvas ? canvas_graphics(puppet->canvas) : NULL,
        .mode = flags & PAGED ? SESSION_FULL_SCREEN : SESSION_HEADLESS,
        .undoable = true,
    };
    frontend.metrics = fit(puppet, directions->columns, directions->rows, &frontend.display);
    const struct play_options options = {
        .seeded = true, .seed = 1, .strict = flags & STRICT, .files = FILES_NONE
    };
    return accepted(puppet->session = session_new(file, &options, &frontend, &last_error));
}

void puppet_close(struct puppet *puppet)
{
    session_free(puppet->session);
    cell_view_release(&puppet->view);
}

static void draw(struct puppet *puppet)
{
    struct screen *screen = session_screen(puppet->session);
    screen_settle(screen);
    if (!puppet->canvas) {
        require(cell_view_update(&puppet->view, screen));
        return;
    }
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    canvas_update(puppet->canvas, screen, &(struct canvas_marks){ .caret = true }, &damage);
    pixman_region32_fini(&damage);
}

static void run(struct puppet *puppet)
{
    do
        puppet->state = session_run(puppet->session);
    while (puppet->state == SESSION_RUNNING && --puppet->slices_left > 0);
}

void puppet_run(struct puppet *puppet)
{
    run(puppet);
    for (int i = 0; i < MAX_THINKING_SLICES && session_think(puppet->session); i++)
        continue;
    draw(puppet);
}

static void resize(struct puppet *puppet, uint8_t across, uint8_t down)
{
    struct zm_display display;
    const struct font_metrics *metrics = fit(puppet, across, down, &display);
    session_resize(puppet->session, display.columns, display.rows, metrics);
}

/* A player's place is lost if an autosave is refused. */
static void require_own_snapshot_resumes(struct session *session)
{
    struct zm_buffer snapshot = { 0 };
    if (session_capture(session, &snapshot))
        require(session_resume(session, snapshot.bytes, snapshot.size, &last_error));
    zm_buffer_free(&snapshot);
}

static void perform(struct puppet *puppet, enum puppet_action action, uint8_t a, uint8_t b)
{
    struct session *session = puppet->session;
    switch (action) {
    case DO_RESIZE:
        resize(puppet, a, b);
        break;
    case DO_CLICK:
        session_move_pointer(session, b, a, 1);
        session_click_at(session, b, a);
        break;
    case DO_WAIT:
        session_pass_sound_time(session, a * b);
        session_pass_time(session, a * b);
        break;
    case DO_SPECIAL_KEY:
        session_press(session, b >= 0x80 ? PRESS_ALT('a' + a % 26U)
                                         : PRESS_UP + a % (PRESS_WHEEL_DOWN - PRESS_UP + 1U));
        break;
    case DO_CHARACTER:
        session_press(session, (uint32_t)a << 8 | b);
        break;
    case DO_SCROLL:
        session_scroll(session, a - b);
        break;
    case DO_UNDO:
        session_undo(session);
        break;
    default:
        require_own_snapshot_resumes(session);
    }
}

static bool can_go_on(const struct puppet *puppet)
{
    return puppet->slices_left > 0 && puppet->state != SESSION_ENDED &&
           puppet->state != SESSION_FAULTED;
}

void puppet_act(struct puppet *puppet, const struct directions *directions)
{
    const uint8_t *at = directions->actions, *end = at + sizeof directions->actions - 2;
    while (at < end && *at != 0 && can_go_on(puppet)) {
        const uint8_t action = *at++;
        if (action < DO_RESIZE) {
            session_press(puppet->session, action);
        } else {
            perform(puppet, DO_RESIZE + action % ACTION_KINDS, at[0], at[1]);
            at += 2;
        }
        run(puppet);
        if (action < ' ' || action >= DO_RESIZE) /* Drawing each letter would take too long. */
            draw(puppet);
    }
}
