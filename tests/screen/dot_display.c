#include "tests/screen/dot_display.h"

#include <check.h>
#include <stdio.h>
#include <string.h>

static void measure(const struct font_metrics *metrics, uint8_t font, const uint16_t *text,
                    size_t length, int32_t *advances)
{
    for (size_t i = 0; i < length; i++) {
        const int cells = cell_width_of(text[i]);
        const int dots = 1 + text[i] % 6 + (font & FONT_BOLD ? 1 : 0);
        advances[i] =
            font & FONT_FIXED || cells != 1 ? cells * metrics->cell_width : dots * DOT_WIDTH;
    }
}

const struct font_metrics proportional_metrics = { CELL_WIDTH, CELL_HEIGHT, measure, false, false };

static void unpaint(struct test_display *display, int row)
{
    memset(display->dots[row], 0, (size_t)(display->bounds.right / DOT_WIDTH) * sizeof(struct dot));
}

void display_reset(struct test_display *display, struct screen_box bounds,
                   const struct font_metrics *metrics)
{
    display->bounds = bounds;
    display->metrics = metrics;
    for (int row = 0; row < bounds.bottom / CELL_HEIGHT; row++)
        unpaint(display, row);
}

/* Check's assertions write to a file even when they hold, which is too slow here. */
static void check_box(const struct test_display *display, struct screen_box box)
{
    if (box.left < 0 || box.left > box.right || box.right > display->bounds.right || box.top < 0 ||
        box.top >= box.bottom || box.bottom > display->bounds.bottom)
        ck_abort_msg("drawing at %d,%d to %d,%d", box.left, box.top, box.right, box.bottom);
}

static void note(struct test_display *display, const char *call, int row, int first, int second)
{
    if (!display->logging)
        return;
    const size_t used = strlen(display->log);
    snprintf(display->log + used, sizeof display->log - used, "%s %d: %d %d\n", call, row, first,
             second);
}

static void scroll_area(void *context, struct screen_box area, int32_t distance)
{
    struct test_display *display = context;
    const int top = area.top / CELL_HEIGHT, end = area.bottom / CELL_HEIGHT;
    const int rows = distance / CELL_HEIGHT;
    check_box(display, area);
    if (rows <= 0 || rows >= end - top)
        ck_abort_msg("scrolling %d rows by %d", end - top, rows);
    note(display, "scroll", top, end - top, rows);
    display->scrolls++;

    memmove(display->dots + top, display->dots + top + rows,
            (size_t)(end - top - rows) * sizeof *display->dots);
    for (int row = end - rows; row < end; row++)
        unpaint(display, row);
}

static void draw_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    struct test_display *display = context;
    const int row = box.top / CELL_HEIGHT;
    check_box(display, box);
    note(display, "background", row, box.left / CELL_WIDTH, box.right / CELL_WIDTH);
    for (int x = box.left / DOT_WIDTH; x < box.right / DOT_WIDTH; x++)
        display->dots[row][x] = (struct dot){ true, (uint8_t)(x % DOTS_PER_CELL), ' ', 0, *ink };
}

static void draw_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    struct test_display *display = context;
    const int row = box.top / CELL_HEIGHT, right = box.right / DOT_WIDTH;
    check_box(display, box);
    note(display, "text", row, box.left / CELL_WIDTH, box.right / CELL_WIDTH);

    /* Only font 3 covers what was there; other text needs its background first. */
    const bool opaque = (ink->font & FONT_NUMBER) == FONT_GRAPHICS;
    struct dot *dots = display->dots[row], *base = NULL;
    int x = box.left / DOT_WIDTH;
    for (size_t i = 0; i < length; i++) {
        int32_t advance;
        display->metrics->measure(display->metrics, ink->font, text + i, 1, &advance);
        if (advance == 0 && base)
            base->mark = text[i];
        else
            base = x < right ? dots + x : NULL;
        for (uint8_t slice = 0; slice < advance / DOT_WIDTH && x < right; slice++, x++) {
            const bool clean = opaque || (dots[x].painted && dots[x].character == ' ');
            dots[x] = (struct dot){ clean, slice, text[i], 0, *ink };
        }
    }
}

const struct screen_painter display_painter = {
    .scroll = scroll_area,
    .background = draw_background,
    .text = draw_text,
};

static bool same_colour(struct screen_colour a, struct screen_colour b)
{
    return a.number == b.number && a.rgb == b.rgb;
}

static bool same_dot(const struct dot *a, const struct dot *b)
{
    return a->painted && b->painted && a->slice == b->slice && a->character == b->character &&
           a->mark == b->mark && a->ink.font == b->ink.font &&
           same_colour(a->ink.foreground, b->ink.foreground) &&
           same_colour(a->ink.background, b->ink.background);
}

int display_first_difference(const struct test_display *a, const struct test_display *b,
                             struct screen_box area)
{
    for (int row = area.top / CELL_HEIGHT; row < area.bottom / CELL_HEIGHT; row++)
        for (int x = area.left / DOT_WIDTH; x < area.right / DOT_WIDTH; x++)
            if (!same_dot(&a->dots[row][x], &b->dots[row][x]))
                return row;
    return -1;
}
