/* What millipoint-fb should be showing, by way of the memory display.
 *
 *     fb-reference WIDTHxHEIGHT ROTATION KEYS PREFIX [OPTION...] [STORY]
 *
 * The size is the display's, and the options are those of millipoint-fb that set the look or the
 * play; give both programs --dpi. KEYS is UTF-8 with a newline for Enter; {X,Y} in it is a tap on
 * that pixel of the picture. The caret blinks, so it writes the display twice, as PREFIX-on.png and
 * PREFIX-off.png. Neither has a mouse pointer, which a key press hides. */
#include <stdio.h>
#include <stdlib.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/formats/png_file.h"
#include "frontends/fb/device/display/display.h"
#include "frontends/fb/player/player.h"
#include "frontends/fb/render/picture.h"

static struct zm_error err;

static void check(bool done)
{
    if (!done)
        exit(options_report_error(EXIT_UNUSABLE, err.message));
}

static void take(struct player *player, struct event event)
{
    player_take(player, &event);
    while (player_run(player) == SESSION_RUNNING)
        continue;
}

static void type_keys(struct player *player, const char *keys)
{
    static uint16_t text[65536];
    const size_t length = utf16_from_utf8(keys, text, sizeof text / sizeof *text - 1);
    take(player, (struct event){ .kind = EVENT_NONE });
    for (size_t i = 0; i < length; i++) {
        if (text[i] != '{') {
            take(player,
                 (struct event){ EVENT_KEY, .key = text[i] == '\n' ? PRESS_ENTER : text[i] });
            continue;
        }
        int at[2] = { 0 };
        for (int axis = 0; axis < 2; axis++)
            while (text[++i] >= '0' && text[i] <= '9')
                at[axis] = at[axis] * 10 + text[i] - '0';
        take(player, (struct event){ EVENT_DOWN, .x = at[0], .y = at[1] });
        take(player, (struct event){ EVENT_UP, .x = at[0], .y = at[1] });
    }
}

static void write_display(struct player *player, struct display *display, enum rotation rotation,
                          const char *prefix, const char *suffix)
{
    pixman_region32_t damage;
    pixman_region32_init(&damage);
    display_present(display, player_draw(player, &damage), rotation, &damage);
    pixman_region32_fini(&damage);

    struct path path;
    struct zm_buffer png = { 0 };
    pixman_image_t *shown =
        pixman_image_create_bits(PIXMAN_x8r8g8b8, display->width, display->height,
                                 (uint32_t *)display->pixels, (int)display->stride);
    check(path_format(&path, &err, "%s-%s.png", prefix, suffix) &&
          png_file_write(shown, &png, &err) && file_write(path.name, png.bytes, png.size, &err));
    zm_buffer_free(&png);
    picture_free(shown);
}

int main(int argc, char **argv)
{
    static const struct option options[] = { PLAY_OPTIONS, LOOK_OPTIONS, { 0 } };
    struct play_options play = { .forgetful = true };
    struct look look = { 0 };
    for (int option; (option = options_next(argc, argv, "", options, "", &err)) != -1;)
        check(look_option_name(option) ? look_set(&look, look_option_name(option), optarg, &err)
                                       : play_options_take(&play, option, &err));
    char **operands = argv + optind;
    int width, height;
    long long degrees;
    struct story_file file;
    check((argc - optind >= 4 || zm_fail(&err, "too few operands")) &&
          options_parse_size("the size", operands[0], 8192, 8192, &width, &height, &err) &&
          options_parse_number("the rotation", operands[1], 0, 270, &degrees, &err) &&
          story_file_open_with(&file, operands[4], play.resources, &err));

    const enum rotation rotation = (enum rotation)(degrees / 90);
    const struct panel_size size = { rotation % 2 ? height : width, rotation % 2 ? width : height,
                                     0, 0 };
    struct display *display = memory_display_new(width, height, PIXELS_XRGB8888, 0);
    struct canvas *canvas = canvas_new(&look, &err);
    struct player *player = canvas ? player_new(&file, &play, canvas, size, &err) : NULL;
    check(player && display);

    type_keys(player, operands[2]);
    write_display(player, display, rotation, operands[3], "on");
    player_pass_time(player, player_timeout(player) > 0 ? player_timeout(player) : 0);
    write_display(player, display, rotation, operands[3], "off");
    player_free(player);
    canvas_free(canvas);
    display_close(display);
    story_file_close(&file);
    return EXIT_DONE;
}
