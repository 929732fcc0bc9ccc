#include "frontends/fb/device/display/sdl_window.h"

#include <poll.h>
#include <pthread.h>
#include <stdlib.h>
#include <string.h>
#include <sys/eventfd.h>
#include <unistd.h>

#include "frontends/common/base/signals.h"
#include "frontends/fb/device/display/sdl_library.h"
#include "frontends/fb/device/input/sdl_events.h"

enum { USUAL_DPI = 96, FIRST_WIDTH = 900, FIRST_HEIGHT = 680, MIN_SIDE = 200 };

struct desktop_window {
    struct display display;
    struct sdl sdl;
    SDL_Window *window;
    bool is_shown;
    enum rotation rotation;
    double magnification; /* What we must do ourselves about a dense screen. */
    struct sdl_input input;

    pthread_t relay;
    int relay_stop; /* An eventfd while the relay runs, or -1. */
};

/* SDL sleeps through signals and cannot watch a descriptor of ours, but a thread can wake it. */
static void *relay_signals(void *argument)
{
    const struct desktop_window *window = argument;
    struct pollfd sources[] = { { window->relay_stop, POLLIN, 0 }, { signals_fd(), POLLIN, 0 } };
    while (!sources[0].revents) {
        poll(sources, 2, -1);
        for (int number; (number = signals_take()) != 0;)
            window->sdl.PushEvent(
                &(SDL_Event){ .user = { .type = SDL_USEREVENT, .code = number } });
    }
    return NULL;
}

static bool start_relay(struct desktop_window *window, struct zm_error *err)
{
    window->relay_stop = eventfd(0, EFD_CLOEXEC);
    if (window->relay_stop >= 0 && pthread_create(&window->relay, NULL, relay_signals, window) == 0)
        return true;
    if (window->relay_stop >= 0)
        close(window->relay_stop);
    window->relay_stop = -1;
    return zm_fail(err, "cannot start a thread to watch for signals");
}

static struct pixel_channel channel_of(uint32_t mask)
{
    return (struct pixel_channel){ __builtin_ctz(mask), __builtin_popcount(mask) };
}

static bool adopt_surface(struct desktop_window *window)
{
    struct display *display = &window->display;
    const SDL_Surface *surface = window->sdl.GetWindowSurface(window->window);
    if (!surface || surface->format->BytesPerPixel < 2) {
        display->width = display->height = 0; /* The old pixels have been freed. */
        return false;
    }
    const SDL_PixelFormat *format = surface->format;
    display->width = surface->w;
    display->height = surface->h;
    display->pixels = surface->pixels;
    display->stride = (size_t)surface->pitch;
    display->format = (struct pixel_format){ format->BytesPerPixel, channel_of(format->Rmask),
                                             channel_of(format->Gmask), channel_of(format->Bmask) };

    /* A desktop that scales measures its windows in units of more than a pixel. */
    struct sdl_input *input = &window->input;
    window->sdl.GetWindowSize(window->window, &input->width, &input->height);
    input->cursor = cursor_on(display, window->rotation);
    const double millimetres_per_unit = 25.4 / USUAL_DPI / window->magnification;
    display->width_mm = (int)(input->width * millimetres_per_unit + 0.5);
    display->height_mm = (int)(input->height * millimetres_per_unit + 0.5);
    return true;
}

static void flush_window(struct display *display, const pixman_box32_t *boxes, int count)
{
    struct desktop_window *window = (struct desktop_window *)display;
    if (!window->is_shown)
        window->sdl.ShowWindow(window->window);
    window->is_shown = true;

    SDL_Rect rectangles[BOXES_PER_FLUSH];
    for (int i = 0; i < count; i++)
        rectangles[i] = (SDL_Rect){ boxes[i].x1, boxes[i].y1, boxes[i].x2 - boxes[i].x1,
                                    boxes[i].y2 - boxes[i].y1 };
    window->sdl.UpdateWindowSurfaceRects(window->window, rectangles, count);
}

static void close_window(struct display *display)
{
    struct desktop_window *window = (struct desktop_window *)display;
    if (window->relay_stop >= 0) {
        eventfd_write(window->relay_stop, 1);
        pthread_join(window->relay, NULL);
        close(window->relay_stop);
    }
    if (window->window)
        window->sdl.DestroyWindow(window->window);
    if (window->sdl.Quit)
        window->sdl.Quit();
    free(window);
}

static bool start_video(const struct sdl *sdl, struct zm_error *err)
{
    /* Left to choose, SDL falls back on the console or on a display that shows nothing. */
    const char *wayland = getenv("WAYLAND_DISPLAY");
    sdl->SetHint("SDL_VIDEODRIVER", wayland && *wayland ? "wayland,x11" : "x11");
    sdl->SetHint(SDL_HINT_NO_SIGNAL_HANDLERS, "1");
    sdl->SetHint(SDL_HINT_VIDEO_ALLOW_SCREENSAVER, "1");
    sdl->SetHint(SDL_HINT_VIDEO_X11_NET_WM_BYPASS_COMPOSITOR, "0");
    if (sdl->Init(SDL_INIT_VIDEO) != 0)
        return zm_fail(err,
                       "cannot reach the desktop (%s); check DISPLAY or WAYLAND_DISPLAY, or use "
                       "--display drm",
                       sdl->GetError());
    return true;
}

/* X11 scales nothing itself. It also takes plain pixels, so OpenGL need not be loaded. */
static void suit_x11(struct desktop_window *window)
{
    window->sdl.SetHint(SDL_HINT_FRAMEBUFFER_ACCELERATION, "0");
    float dpi;
    if (window->sdl.GetDisplayDPI(0, NULL, &dpi, NULL) == 0 && dpi > 1.5 * USUAL_DPI &&
        dpi < 4 * USUAL_DPI)
        window->magnification = (double)dpi / USUAL_DPI;
}

static bool create(struct desktop_window *window, const char *title, struct zm_error *err)
{
    const struct sdl *sdl = &window->sdl;
    if (strcmp(sdl->GetCurrentVideoDriver(), "x11") == 0)
        suit_x11(window);
    window->window = sdl->CreateWindow(
        title, SDL_WINDOWPOS_UNDEFINED, SDL_WINDOWPOS_UNDEFINED,
        (int)(FIRST_WIDTH * window->magnification), (int)(FIRST_HEIGHT * window->magnification),
        SDL_WINDOW_HIDDEN | SDL_WINDOW_RESIZABLE | SDL_WINDOW_ALLOW_HIGHDPI);
    if (!window->window || !adopt_surface(window))
        return zm_fail(err, "cannot open a true-colour window: %s", sdl->GetError());
    sdl->SetWindowMinimumSize(window->window, MIN_SIDE, MIN_SIDE);
    sdl->StartTextInput();
    return true;
}

struct display *sdl_window_open(const char *title, enum rotation rotation, struct zm_error *err)
{
    static const struct display_driver driver = { .flush = flush_window, .close = close_window };
    struct desktop_window *window = zm_allocate(sizeof *window, err);
    if (!window)
        return NULL;
    window->display.driver = &driver;
    window->rotation = rotation;
    window->magnification = 1;
    window->relay_stop = -1;
    if (sdl_load(&window->sdl, err) && start_video(&window->sdl, err) &&
        create(window, title, err) && start_relay(window, err))
        return &window->display;
    close_window(&window->display);
    return NULL;
}

static bool loses_picture(const SDL_Event *event)
{
    return event->type == SDL_WINDOWEVENT && (event->window.event == SDL_WINDOWEVENT_EXPOSED ||
                                              event->window.event == SDL_WINDOWEVENT_SIZE_CHANGED);
}

struct event sdl_window_wait(struct display *display, int milliseconds)
{
    struct desktop_window *window = (struct desktop_window *)display;
    struct event_queue *events = &window->input.events;
    SDL_Event event;
    /* Events that mean nothing to us must not look like the end of what is waiting. */
    for (; events->count == 0 && window->sdl.WaitEventTimeout(&event, milliseconds);
         milliseconds = 0) {
        if (event.type == SDL_USEREVENT)
            return (struct event){ .kind = EVENT_QUIT, .amount = event.user.code };
        if (loses_picture(&event))
            return (struct event){ .kind = adopt_surface(window) ? EVENT_EXPOSED : EVENT_QUIT };
        sdl_input_feed(&window->input, &event);
    }
    return event_queue_take(events);
}
