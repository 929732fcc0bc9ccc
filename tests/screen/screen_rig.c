#include "tests/screen/screen_rig.h"

#include <string.h>
#include <unicode/ustring.h>

enum { MAX_TEXT = 8192 };

struct screen *screen;
struct test_display display;

void open_screen_with(struct screen_setup setup)
{
    close_screen();
    screen = screen_new(&setup);
    ck_assert_ptr_nonnull(screen);
    display_reset(&display, screen_bounds(screen), setup.metrics);
}

void open_screen(int version, int columns, int rows)
{
    open_screen_with((struct screen_setup){ .columns = columns,
                                            .rows = rows,
                                            .metrics = &cell_metrics,
                                            .version = version,
                                            .scrollback = 10000 });
}

void close_screen(void)
{
    screen_free(screen);
    screen = NULL;
}

void resize_with(int columns, int rows, const struct font_metrics *metrics)
{
    if (!screen_resize(screen, columns, rows, metrics) || screen_failed(screen))
        ck_abort_msg("could not resize to %dx%d", columns, rows);
    display_reset(&display, screen_bounds(screen), metrics);
}

void resize(int columns, int rows)
{
    resize_with(columns, rows, display.metrics);
}

void print(const char *text)
{
    static uint16_t wide[MAX_TEXT];
    int32_t length;
    UErrorCode status = U_ZERO_ERROR;
    u_strFromUTF8(wide, MAX_TEXT, &length, text, -1, &status);
    ck_assert(U_SUCCESS(status));
    screen_print(screen, wide, (size_t)length);
}

void print_styled(unsigned style, const char *text)
{
    screen_set_style(screen, style);
    print(text);
    screen_set_style(screen, ROMAN);
}

void print_at(int row, int column, const char *text)
{
    screen_select(screen, SCREEN_UPPER);
    screen_move_cursor(screen, row, column);
    print(text);
    screen_select(screen, SCREEN_LOWER);
}

int redraw(void)
{
    static struct test_display full;
    screen_redraw(screen, &display_painter, &display);
    display_reset(&full, display.bounds, display.metrics);
    screen_paint(screen, full.bounds, &display_painter, &full);
    return display_first_difference(&display, &full, full.bounds);
}

static void redraw_or_fail(void)
{
    const int row = redraw();
    ck_assert_msg(row < 0, "row %d is not as a full redraw would have it", row);
}

const char *draw_calls(void)
{
    display.log[0] = '\0';
    display.logging = true;
    redraw_or_fail();
    display.logging = false;
    return display.log;
}

struct screen_ink ink_at(int row, int column)
{
    redraw_or_fail();
    return display.dots[row][column * DOTS_PER_CELL].ink;
}

static const char *to_utf8(const uint16_t *text, const uint16_t *end)
{
    static char bytes[3 * MAX_TEXT];
    UErrorCode status = U_ZERO_ERROR;
    u_strToUTF8(bytes, sizeof bytes, NULL, text, (int32_t)(end - text), &status);
    ck_assert(U_SUCCESS(status));
    return bytes;
}

/* `describe` writes what stands for a cell, and returns the end of it. */
static const char *draw_cells(uint16_t *(*describe)(const struct dot *dot, uint16_t *out))
{
    uint16_t text[MAX_TEXT], *out = text;
    redraw_or_fail();
    for (int row = 0; row < screen_rows(screen); row++) {
        *out++ = '|';
        for (int column = 0; column < screen_columns(screen); column++)
            out = describe(&display.dots[row][column * DOTS_PER_CELL], out);
        *out++ = '|';
        *out++ = '\n';
    }
    return to_utf8(text, out);
}

static uint16_t *describe_text(const struct dot *dot, uint16_t *out)
{
    if (dot->slice < DOTS_PER_CELL)
        *out++ = dot->character;
    if (dot->mark)
        *out++ = dot->mark;
    return out;
}

static uint16_t *describe_style(const struct dot *dot, uint16_t *out)
{
    const uint8_t font = dot->ink.font;
    *out = (font & FONT_NUMBER) == FONT_GRAPHICS ? 'g'
           : font & FONT_REVERSE                 ? 'r'
           : font & FONT_BOLD                    ? 'b'
           : font & FONT_ITALIC                  ? 'i'
                                                 : '.';
    return out + 1;
}

static uint16_t *describe_background(const struct dot *dot, uint16_t *out)
{
    *out = u"0123456789abcdef"[dot->ink.background.number % 16];
    return out + 1;
}

const char *picture(void)
{
    return draw_cells(describe_text);
}

const char *style_picture(void)
{
    return draw_cells(describe_style);
}

const char *background_picture(void)
{
    return draw_cells(describe_background);
}

const char *scrollback(void)
{
    uint16_t text[MAX_TEXT], *out = text;
    screen_settle(screen);
    for (int age = screen_scrollback_length(screen); age > 0; age--) {
        const struct line *line = screen_scrollback_line(screen, age);
        for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
            out = u_memcpy(out, s->text, s->length) + s->length;
        *out++ = '/';
    }
    return to_utf8(text, out);
}

void check_picture(const char *actual, const char *expected, const char *file, int line)
{
    ck_assert_msg(strcmp(actual, expected) == 0, "%s:%d: expected\n%sbut saw\n%s", file, line,
                  expected, actual);
}

void check_caret(int row, int column, const char *file, int line)
{
    struct screen_box cell;
    screen_settle(screen);
    ck_assert_msg(screen_caret(screen, &cell), "%s:%d: the caret is out of view", file, line);
    ck_assert_msg(cell.top == row * CELL_HEIGHT && cell.left == column * CELL_WIDTH,
                  "%s:%d: the caret is at row %d, column %d", file, line, cell.top / CELL_HEIGHT,
                  cell.left / CELL_WIDTH);
}
