/* A SymbOS program's windows: found, decoded, drawn and worked. */
#include "frontends/common/base/key_codes.h"
#include "frontends/common/formats/symbos/symbos_program.h"
#include "frontends/fb/desktop/desktop.h"
#include "frontends/fb/render/picture.h"
#include "tests/frontends/fb/desktop/sample_program.h"
#include "tests/fuzz/seeds/seeds.h"
#include "tests/fuzz/target.h"

/* The decoder skips this part of the header, so it can say what the user does. */
enum { AT_ACTIONS = 0x60, ACTIONS = 16, ACTION_SIZE = 3 };
enum { WIDTH = 160, HEIGHT = 160 };

/* Opening fonts is slow, so each theme's desktop lasts. */
static struct desktop *desktop_with(bool bevels)
{
    static struct desk_theme themes[2];
    static struct desktop *desktops[2];
    if (!desktops[bevels]) {
        themes[bevels] = bevels ? desk_symbos : desk_modern;
        themes[bevels].font = SEEDS "/font/ascii.fnt";
        const struct desktop_setup setup = { &themes[bevels], WIDTH, HEIGHT, 1, false, 0 };
        desktops[bevels] = desktop_new(&setup, &last_error);
        require(desktops[bevels]);
    }
    return desktops[bevels];
}

static struct event event_of(const uint8_t *action)
{
    static const enum event_kind kinds[] = { EVENT_KEY, EVENT_DOWN, EVENT_UP, EVENT_MOVE,
                                             EVENT_WHEEL };
    return (struct event){
        .kind = kinds[action[0] % (sizeof kinds / sizeof *kinds)],
        .key = action[1] < 0x80 ? action[1] : PRESS_UP + action[1] % (PRESS_WHEEL_UP - PRESS_UP),
        .amount = (int8_t)action[0] / 16,
        .x = action[1],
        .y = action[2],
    };
}

static void work(struct desk_window *window, const uint8_t *actions)
{
    struct desktop *desktop = desktop_with(actions[0] & 1);
    pixman_image_t *picture = picture_new(WIDTH, HEIGHT);
    desktop_open(desktop, window);
    desktop_draw(desktop, picture, NULL);
    for (int i = 0; i < ACTIONS && actions[0] != 0; i++, actions += ACTION_SIZE) {
        const struct event event = event_of(actions);
        desktop_handle(desktop, &event);
    }
    desktop_draw(desktop, picture, NULL);
    desktop_close(desktop, window);
    picture_free(picture);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct symbos_memory memory;
    if (!accepted(symbos_program_open(bytes, size, &memory, &last_error)))
        return 0;
    size_t offsets[SYMBOS_MAX_WINDOWS];
    const bool found = symbos_find_windows(&memory, offsets) > 0;

    struct symbos_window window;
    if (accepted(symbos_window_read(&memory, found ? offsets[0] : AT_WINDOW, &window, &last_error)))
        work(&window.record, bytes + AT_ACTIONS);
    else
        require(!found);
    symbos_window_free(&window);
    return 0;
}
