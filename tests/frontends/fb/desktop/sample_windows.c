#include "tests/frontends/fb/desktop/sample_windows.h"
#include "frontends/common/formats/png_file.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

struct desktop *desktop;
pixman_image_t *picture;

static uint8_t checked = 1, chosen = 1, pens[24 * 24], font_bytes[2 + 96 * 16] = { 8, ' ' };
static char typed[16] = "Grüße";
static struct symbos_font font;
static struct desk_theme theme;

static const uint8_t coded[] = "a\001\370b\003c\004\005\010d\010Xe\020f";
static const struct desk_tab tabs[] = { { "Shelf", 30 }, { "Saves", 30 }, { "Help", 0 } };
static const struct desk_column columns[] = { { "Title", 46, DESK_LEFT, COLUMN_TEXT },
                                              { "Plays", 32, DESK_RIGHT, COLUMN_NUMBER } };
static const union desk_cell cells[][2] = {
    { { "Moor" }, { .number = 9 } },    { { "attic" }, { .number = 120 } },
    { { "Zenith" }, { .number = 31 } }, { { "Harbour" }, { .number = 4 } },
    { { "Cellar" }, { .number = 77 } }, { { "Tower" }, { .number = 58 } }
};
static struct desk_row rows[3][COUNT(cells)];
static struct desk_list lists[3];

struct desk_control inner[] = {
    { CONTROL_BUTTON, INNER, { 2, 2, 50, 14 }, .button = { "Near" } },
    { CONTROL_BUTTON, INNER + 1, { 2, 70, 50, 14 }, .button = { "Far" } },
};
static struct desk_group inner_group = { .controls = inner, .count = COUNT(inner) };

struct desk_control controls[] = {
    { CONTROL_AREA, 0, { 6, 6, 20, 12 }, .pen = PEN_ACCENT },
    { CONTROL_TEXT,
      0,
      { 30, 6, 60, 8 },
      .text = { "Plain text", PEN_INK, PEN_PAPER, true, DESK_RIGHT } },
    { CONTROL_FRAME, 0, { 6, 22, 20, 20 }, .frame = { PEN_ACCENT, PEN_INK, PEN_PAPER, true } },
    { CONTROL_TITLED_FRAME, 0, { 30, 18, 62, 26 }, .text = { "Group", PEN_INK, PEN_FACE } },
    { CONTROL_PROGRESS,
      0,
      { 6, 48, 84, 6 },
      .progress = { PEN_INK, PEN_INK, PEN_ACCENT, PEN_PAPER, 128 } },
    { CONTROL_FONT_TEXT, 0, { 6, 58, 30, 8 }, .text = { "Own", PEN_INK, .font = &font } },
    { CONTROL_CODED_TEXT,
      0,
      { 40, 58, 50, 8 },
      .coded = { coded, sizeof coded, &font, PEN_INK, PEN_PAPER } },
    { CONTROL_GRAPHIC, 0, { 6, 70, 24, 24 }, .graphic = { 24, 24, pens } },
    { CONTROL_ICON,
      ICON,
      { 42, 70, 48, 40 },
      .icon = { { 24, 24, pens }, { "An icon", "to move" }, PEN_INK, PEN_PAPER, true } },
    { CONTROL_EXTENDED_GRAPHIC, COVER, { 6, 98, 30, 30 }, .graphic = { 0 } },
    { CONTROL_BUTTON, BUTTON, { 100, 6, 40, 14 }, .button = { "Cancel" } },
    { CONTROL_BUTTON, PRIMARY, { 144, 6, 40, 14 }, .bold = true, .button = { "Play", true } },
    { CONTROL_CHECK,
      CHECK,
      { 100, 26, 80, 8 },
      .choice = { &checked, "Large text", PEN_INK, PEN_FACE } },
    { CONTROL_RADIO,
      RADIO_A,
      { 100, 38, 40, 8 },
      .choice = { &chosen, "Day", PEN_INK, PEN_FACE, 1 } },
    { CONTROL_RADIO,
      RADIO_B,
      { 144, 38, 40, 8 },
      .choice = { &chosen, "Night", PEN_INK, PEN_FACE, 2 } },
    { CONTROL_HIDDEN_BUTTON, HIDDEN, { 42, 114, 40, 12 }, .pen = 0 },
    { CONTROL_TABS,
      TABS,
      { 100, 52, 88, 11 },
      .tabs = { tabs, 3, 0, PEN_INK, PEN_FACE, PEN_ACCENT, PEN_INK } },
    { CONTROL_SLIDER, SLIDER, { 100, 68, 84, 8 }, .slider = { true, false, 5, 10, 2, 1 } },
    { CONTROL_SLIDER, SECTION, { 176, 82, 8, 46 }, .slider = { false, true, 0, 40, 1, 1 } },
    { CONTROL_COLLECTION,
      0,
      { 100, 82, 70, 46 },
      .collection = { &inner_group, { 62, 90 }, .y_slider = true } },
    { CONTROL_INPUT,
      INPUT,
      { 100, 134, 84, 12 },
      .input = { typed, sizeof typed, 8, .cursor = 5 } },
    { CONTROL_LIST_TITLE, LIST_TITLE, { 194, 6, 88, 10 }, .list = &lists[0] },
    { CONTROL_LIST_CONTENT, LIST_CONTENT, { 194, 16, 88, 34 }, .list = &lists[0] },
    { CONTROL_DROPDOWN, DROPDOWN, { 194, 56, 88, 10 }, .list = &lists[1] },
    { CONTROL_LIST, LIST, { 194, 72, 88, 74 }, .list = &lists[2] },
    { CONTROL_TEXT,
      0,
      { 6, 132, 88, 25 },
      .text_size = DESK_LARGE,
      .text = { "A heading long enough to wrap, and then to be cut", PEN_INK, .wrap = true } },
};
static struct desk_group content = { controls, EXHIBITS, NULL, PRIMARY + 1, BUTTON + 1, 0 };

static struct desk_control tool = { CONTROL_BUTTON, 0, { 0 }, .button = { "Half as wide" } };
static const struct desk_rule tool_rule = { { 2, 0, 0 }, { 2, 0, 0 }, { -4, 1, 2 }, { 12, 0, 0 } };
static struct desk_group toolbar = { .controls = &tool, .count = 1, .rules = &tool_rule };

static const struct desk_menu recent = {
    (const struct desk_menu_entry[]){ { .text = "Moor", .value = MENU_RECENT } }, 1
};
static const struct desk_menu file = { (const struct desk_menu_entry[]){
                                           { .text = "Open", .value = MENU_OPEN, .checked = true },
                                           { .text = "Print", .disabled = true },
                                           { .separator = true },
                                           { .text = "Recent", .submenu = &recent } },
                                       4 };
static const struct desk_menu bar = { (const struct desk_menu_entry[]){
                                          { .text = "File", .submenu = &file },
                                          { .text = "View", .submenu = &recent } },
                                      2 };

struct desk_window window = {
    .has_icon = true,
    .has_close = true,
    .has_title = true,
    .has_menu = true,
    .has_toolbar = true,
    .has_status = true,
    .resizable = true,
    .rect = { 8, 8, 288, 162 },
    .full = { 288, 200 },
    .least = { 100, 60 },
    .icon = { 24, 8, pens },
    .title = "Gallery",
    .status_text = "Ready",
    .menu = &bar,
    .content = &content,
    .toolbar = &toolbar,
    .toolbar_height = 17,
};

/* Every letter is 3 by 6, from the second row, with a gap of 1 after it. */
static void make_font(void)
{
    for (int i = 0; i < 96; i++) {
        font_bytes[2 + i * 16] = 4;
        memset(font_bytes + 4 + i * 16, i ? 0xE0 : 0, 6);
    }
    ck_assert(symbos_font_open(font_bytes, sizeof font_bytes, &font, &(struct font_error){ "" }));
    spill("blocks.fnt", font_bytes, sizeof font_bytes);
}

static void make_contents(void)
{
    for (size_t i = 0; i < sizeof pens; i++)
        pens[i] = (uint8_t)(i % 24 / 6 + i / 24 / 6 * 4);
    for (size_t i = 0; i < COUNT(lists); i++) {
        for (size_t row = 0; row < COUNT(cells); row++)
            rows[i][row] = (struct desk_row){ cells[row], (int)row, row == 1, row == 2 };
        lists[i] = (struct desk_list){ rows[i],
                                       COUNT(cells),
                                       0,
                                       1,
                                       columns,
                                       2,
                                       .slider = i != 1,
                                       .multiple = i == 2,
                                       .row_height = i == 2 ? 14 : 0 };
    }
    controls[COVER].graphic.picture = picture_new(200, 400);
    picture_fill(controls[COVER].graphic.picture, (pixman_box32_t){ 0, 0, 200, 200 }, 0x4080C0);
}

void gallery_open(const struct desk_theme *look, bool overlay)
{
    make_font();
    make_contents();
    theme = *look;
    theme.font = getenv("DESKTOP_PICTURES") ? theme.font : "./blocks.fnt";
    struct zm_error error;
    desktop =
        desktop_new(&(struct desktop_setup){ &theme, WIDTH, HEIGHT, SCALE, overlay, 0 }, &error);
    ck_assert_msg(desktop, "%s", error.message);
    picture = picture_new(WIDTH, HEIGHT);
    desktop_open(desktop, &window);
    desktop_draw(desktop, picture, NULL);
}

void gallery_close(void)
{
    desktop_free(desktop);
    picture_free(picture);
    picture_free(controls[COVER].graphic.picture);
}

void gallery_keep(const char *name, int number)
{
    const char *folder = getenv("DESKTOP_PICTURES");
    struct zm_buffer png = { 0 };
    struct zm_error error;
    char path[1024];
    desktop_draw(desktop, picture, NULL);
    if (folder && png_file_write(picture, &png, &error)) {
        snprintf(path, sizeof path, "%s/%s-%d.png", folder, name, number);
        spill(path, png.bytes, png.size);
    }
    zm_buffer_free(&png);
}

struct desk_event point(enum event_kind kind, struct desk_point at)
{
    return desktop_handle(desktop,
                          &(struct event){ .kind = kind, .x = at.x * SCALE, .y = at.y * SCALE });
}

struct desk_event tap_at(struct desk_point at)
{
    point(EVENT_DOWN, at);
    desktop_draw(desktop, picture, NULL);
    return point(EVENT_UP, at);
}

struct desk_event drag(struct desk_point from, int right, int down)
{
    const struct desk_point to = { from.x + right, from.y + down };
    point(EVENT_DOWN, from);
    const struct desk_event event = point(EVENT_MOVE, to);
    ck_assert_int_eq(point(EVENT_UP, to).kind, DESK_HANDLED);
    return event;
}

struct desk_event press(uint32_t key)
{
    return desktop_handle(desktop, &(struct event){ .kind = EVENT_KEY, .key = key });
}

struct desk_point in(enum exhibit exhibit, int x, int y)
{
    const pixman_box32_t box = desktop_control_box(desktop, &window, &controls[exhibit]);
    return (struct desk_point){ box.x1 / SCALE + x, box.y1 / SCALE + y };
}

/* Negative distances are from the opposite edge. */
struct desk_point in_window(int x, int y)
{
    const pixman_box32_t box = desktop_window_box(desktop, &window);
    return (struct desk_point){ (x < 0 ? box.x2 : box.x1) / SCALE + x,
                                (y < 0 ? box.y2 : box.y1) / SCALE + y };
}

uint32_t colour_at(struct desk_point at)
{
    return picture_row(picture, at.y * SCALE + 1)[at.x * SCALE + 1] & 0xFFFFFF;
}

void assert_up_to_date(void)
{
    pixman_image_t *fresh = picture_new(WIDTH, HEIGHT);
    desktop_draw(desktop, picture, NULL);
    desktop_invalidate(desktop, picture_bounds(fresh));
    desktop_draw(desktop, fresh, NULL);
    ck_assert(memcmp(picture_row(picture, 0), picture_row(fresh, 0),
                     sizeof(uint32_t) * WIDTH * HEIGHT) == 0);
    picture_free(fresh);
}
