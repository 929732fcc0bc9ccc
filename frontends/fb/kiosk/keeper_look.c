#include "frontends/fb/kiosk/keeper_look.h"

#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/base/log.h"
#include "frontends/common/base/text_reader.h"
#include "frontends/common/formats/image.h"
#include "frontends/fb/desktop/desk_painter.h"
#include "frontends/fb/kiosk/shelf/cover_art.h"
#include "frontends/fb/player/desk_colours.h"

enum { WINDOW_PADDING = 2 };

/* ---- Files */

static bool locate(const char *name, struct path *path, struct zm_error *err)
{
    struct path folder;
    settings_locate("", &folder);
    return path_format(path, err, "%s%s", *name == '/' ? "" : folder.name, name);
}

static pixman_image_t *read_picture(const char *key, const char *name)
{
    if (!name || !*name)
        return NULL;
    struct zm_error err;
    struct path path;
    struct zm_buffer file = { 0 };
    const bool was_read =
        locate(name, &path, &err) && file_read(path.name, MAX_KEEPER_PICTURE_FILE, &file, &err);
    pixman_image_t *picture = was_read ? cover_art_decode(file.bytes, file.size, &err) : NULL;
    if (!was_read)
        log_message("%s is passed over: %s", key, err.message);
    else if (!picture)
        log_message("%s is passed over: %s: %s", key, path.name, err.message);
    zm_buffer_free(&file);
    return picture;
}

/* Counts as the desktop does, in UTF-16. */
static size_t characters_in(const struct zm_buffer *utf8)
{
    size_t count = 0;
    for (size_t i = 0; i < utf8->size; i++)
        count += (size_t)((utf8->bytes[i] & 0xC0) != 0x80) + (size_t)(utf8->bytes[i] >= 0xF0);
    return count;
}

/* Lines stay lines, but blank ones at the ends are dropped and a run of them becomes one. */
static bool gather_lines(struct text_reader *reader, const char *path, struct zm_buffer *text,
                         struct zm_error *err)
{
    const char *line, *gap = "";
    enum text_result result;
    while ((result = text_reader_next(reader, &line, err)) == TEXT_LINE) {
        char *clean = clean_text_prose(line);
        if (!clean)
            return zm_fail_no_memory(err);
        if (*clean)
            zm_buffer_format(text, "%s%s", text->size ? gap : "", clean);
        gap = *clean ? "\n" : "\n\n";
        free(clean);
    }
    if (result == TEXT_ERROR)
        return false;
    if (text->size == 0 && !text->failed)
        return zm_fail(err, "%s: there is no text in it", path);
    if (characters_in(text) >= MAX_KEEPER_TEXT)
        return zm_fail(err, "%s: it must have fewer than %d characters", path, MAX_KEEPER_TEXT);
    zm_buffer_append(text, "", 1);
    return !text->failed || zm_fail_no_memory(err);
}

static char *read_text(const char *key, const char *name)
{
    if (!name || !*name)
        return NULL;
    struct zm_error err;
    struct path path;
    struct zm_buffer file = { 0 }, text = { 0 };
    struct text_reader *reader = NULL;
    if (locate(name, &path, &err) && file_read(path.name, MAX_KEEPER_TEXT_FILE, &file, &err))
        reader = text_reader_from_memory(file.bytes, file.size, path.name, &err);
    if (!reader || !gather_lines(reader, path.name, &text, &err)) {
        log_message("%s is passed over: %s", key, err.message);
        zm_buffer_free(&text);
    }
    text_reader_close(reader);
    zm_buffer_free(&file);
    return (char *)text.bytes;
}

void keeper_look_open(struct keeper_look *look, const struct kiosk_preferences *chosen)
{
    *look = (struct keeper_look){ 0 };
    look->logo.whole = read_picture("logo", chosen->logo);
    look->attract_picture.whole = read_picture("attract-picture", chosen->attract_picture);
    look->help = read_text("help-text", chosen->help_text);
    look->credits = read_text("credits", chosen->credits);
}

void keeper_look_close(struct keeper_look *look)
{
    picture_free(look->logo.whole);
    picture_free(look->logo.fitted);
    picture_free(look->attract_picture.whole);
    picture_free(look->attract_picture.fitted);
    free(look->help);
    free(look->credits);
    *look = (struct keeper_look){ 0 };
}

/* ---- Pictures */

/* Reducing a photograph is slow, so the result is kept for as long as the size stays the same. */
void keeper_look_add_picture(struct keeper_picture *picture, struct form *form,
                             struct desk_rect rect)
{
    if (!picture->whole || rect_is_empty(rect))
        return;
    const struct painter *painter = desktop_painter(form->desktop);
    const int width = painter_to_pixels(painter, rect.width),
              height = painter_to_pixels(painter, rect.height);
    if (!picture->fitted || pixman_image_get_width(picture->fitted) != width ||
        pixman_image_get_height(picture->fitted) != height) {
        picture_free(picture->fitted);
        picture->fitted = image_fit(picture->whole, width, height, ZM_IGNORE_ERROR);
    }
    if (picture->fitted)
        form_picture(form, rect, pixman_image_ref(picture->fitted));
}

void keeper_look_add_logo(struct keeper_look *look, struct form *form, struct desk_rect *row)
{
    if (!look->logo.whole)
        return;
    const pixman_box32_t size = picture_bounds(look->logo.whole);
    const int width = smaller((row->height * size.x2 + size.y2 - 1) / size.y2, row->width / 3);
    keeper_look_add_picture(&look->logo, form, take_left(row, width));
    take_left(row, MARGIN);
}

/* ---- Pages */

struct desk_rect keeper_look_desktop(struct form *form)
{
    const struct desk_rect room = form_panel(form, form_screen(form));
    form_area(form, form->window.rect, PEN_DESKTOP);
    return room;
}

static int bar_height(const struct form *form)
{
    return form_line_height(form, DESK_NORMAL) + 1;
}

static int padding(const struct form *form)
{
    return form_is_roomy(form) ? MARGIN : WINDOW_PADDING;
}

struct desk_size keeper_look_window_trim(const struct form *form)
{
    const int edges = 2 * (1 + padding(form));
    return (struct desk_size){ edges, edges + bar_height(form) };
}

struct desk_rect keeper_look_window(struct form *form, struct desk_rect rect, const char *title)
{
    form_area(form, (struct desk_rect){ rect.x + 1, rect.y + 1, rect.width, rect.height },
              PEN_RULE);
    form_add(form, (struct desk_control){ CONTROL_FRAME, .rect = rect,
                                          .frame = { PEN_RULE, PEN_RULE, PEN_FACE, true } });
    const struct text_style style = { .pen = PEN_PAPER };
    struct desk_rect room = rect_shrink(rect, 1);
    struct desk_rect bar = take_top(&room, bar_height(form));
    form_area(form, bar, PEN_ACCENT);
    form_area(form, take_bottom(&bar, 1), PEN_RULE);
    form_text(form, rect_inset(bar, WINDOW_PADDING, 0), title, style);
    return rect_shrink(room, padding(form));
}

struct desk_rect keeper_look_page(struct form *form, const char *title)
{
    if (!form->theme->bevelled)
        return rect_shrink(form_panel(form, form_screen(form)),
                           form_is_roomy(form) ? 2 * MARGIN : MARGIN);
    const struct desk_rect desk = keeper_look_desktop(form);
    return keeper_look_window(form, rect_shrink(desk, form_is_roomy(form) ? MARGIN + 2 : 3), title);
}
