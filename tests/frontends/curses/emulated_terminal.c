#include "tests/frontends/curses/emulated_terminal.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <vterm.h>

#include "tests/support/support.h"

#define RIGHT_HALF UINT32_MAX /* Of a wide character. */

struct emulated_terminal {
    VTerm *vterm;
    VTermScreen *screen;
    bool alternate, cursor_visible, reports_mouse;
    char recent[4]; /* The last bytes written. */
    size_t mouse_mode_matched;
    char *description;
    size_t description_size;
};

static int note_property(VTermProp property, VTermValue *value, void *context)
{
    struct emulated_terminal *display = context;
    if (property == VTERM_PROP_ALTSCREEN)
        display->alternate = value->boolean;
    if (property == VTERM_PROP_CURSORVISIBLE)
        display->cursor_visible = value->boolean;
    return 1;
}

struct emulated_terminal *display_new(int columns, int rows)
{
    static const VTermScreenCallbacks callbacks = { .settermprop = note_property };
    struct emulated_terminal *display = calloc(1, sizeof *display);
    ck_assert_ptr_nonnull(display);
    display->vterm = vterm_new(rows, columns);
    vterm_set_utf8(display->vterm, true);
    display->screen = vterm_obtain_screen(display->vterm);
    vterm_screen_set_callbacks(display->screen, &callbacks, display);
    vterm_screen_enable_altscreen(display->screen, true);
    vterm_screen_reset(display->screen, true);
    return display;
}

void display_free(struct emulated_terminal *display)
{
    vterm_free(display->vterm);
    free(display->description);
    free(display);
}

/* libvterm heeds only the first mode of a list, and ncurses sends this one second. */
static void note_mouse_mode(struct emulated_terminal *display, char byte)
{
    static const char mode[] = "1000";
    size_t *matched = &display->mouse_mode_matched;
    if (!mode[*matched] && (byte == 'h' || byte == 'l'))
        display->reports_mouse = byte == 'h';
    *matched = byte && byte == mode[*matched] ? *matched + 1 : byte == mode[0];
}

static void write_byte(struct emulated_terminal *display, char byte)
{
    note_mouse_mode(display, byte);
    const bool alternate = display->alternate, cursor_visible = display->cursor_visible;
    vterm_input_write(display->vterm, &byte, 1);
    /* libvterm shows the cursor again on leaving the alternate screen. Not all terminals do. */
    if (display->alternate != alternate)
        display->cursor_visible = cursor_visible;
}

/* A byte at a time, so that the screen cannot depend on where a read happened to end. */
void display_write(struct emulated_terminal *display, const char *bytes, size_t size)
{
    for (size_t i = 0; i < size; i++) {
        /* libvterm 0.1 takes the empty colour space of 38:2::R:G:B for the red. */
        if (bytes[i] != ':' || memcmp(display->recent, "8:2:", sizeof display->recent) != 0)
            write_byte(display, bytes[i]);
        memmove(display->recent, display->recent + 1, sizeof display->recent - 1);
        display->recent[sizeof display->recent - 1] = bytes[i];
    }
}

void display_resize(struct emulated_terminal *display, int columns, int rows)
{
    vterm_set_size(display->vterm, rows, columns);
    /* Terminals drop their scrolling region on a resize, but libvterm 0.1 does not. */
    static const char whole_screen[] = "\0337\033[r\0338";
    if (display->alternate)
        vterm_input_write(display->vterm, whole_screen, strlen(whole_screen));
}

static FILE *begin_description(struct emulated_terminal *display)
{
    free(display->description);
    return open_memstream(&display->description, &display->description_size);
}

static const char *end_description(struct emulated_terminal *display, FILE *out)
{
    fclose(out);
    return display->description;
}

static VTermScreenCell cell_at(const struct emulated_terminal *display, int row, int column)
{
    VTermScreenCell cell = { 0 };
    vterm_screen_get_cell(display->screen, (VTermPos){ row, column }, &cell);
    return cell;
}

static bool is_blank(VTermScreenCell cell)
{
    return cell.chars[0] == 0 || (cell.chars[0] == ' ' && cell.chars[1] == 0);
}

static void put_characters(FILE *out, VTermScreenCell cell, char blank)
{
    if (is_blank(cell)) {
        fputc(blank, out);
        return;
    }
    static const uint8_t leads[] = { 0x00, 0xC0, 0xE0, 0xF0 };
    for (size_t i = 0; i < COUNT(cell.chars) && cell.chars[i] && cell.chars[0] != RIGHT_HALF; i++) {
        const uint32_t c = cell.chars[i];
        int more = (c >= 0x80) + (c >= 0x800) + (c >= 0x10000);
        fputc((int)(leads[more] | c >> 6 * more), out);
        while (more-- > 0)
            fputc((int)(0x80 | (c >> 6 * more & 0x3F)), out);
    }
}

const char *display_text(struct emulated_terminal *display)
{
    FILE *out = begin_description(display);
    int rows, columns;
    vterm_get_size(display->vterm, &rows, &columns);
    for (int row = 0, last_row = 0; row < rows; row++) {
        int end = columns;
        while (end > 0 && is_blank(cell_at(display, row, end - 1)))
            end--;
        for (; end > 0 && last_row < row; last_row++)
            fputc('\n', out);
        for (int column = 0; column < end; column++)
            put_characters(out, cell_at(display, row, column), ' ');
    }
    return end_description(display, out);
}

static void put_colour(FILE *out, const char *name, VTermColor colour)
{
    if (colour.type & VTERM_COLOR_DEFAULT_MASK)
        return;
    if (VTERM_COLOR_IS_INDEXED(&colour))
        fprintf(out, " %s=%d", name, colour.indexed.idx);
    else
        fprintf(out, " %s=#%02x%02x%02x", name, colour.rgb.red, colour.rgb.green, colour.rgb.blue);
}

const char *display_cell(struct emulated_terminal *display, int row, int column)
{
    FILE *out = begin_description(display);
    const VTermScreenCell cell = cell_at(display, row, column);
    put_characters(out, cell, '_');
    fputs(cell.attrs.bold ? " bold" : "", out);
    fputs(cell.attrs.italic ? " italic" : "", out);
    fputs(cell.attrs.underline ? " underline" : "", out);
    fputs(cell.attrs.reverse ? " reverse" : "", out);
    put_colour(out, "fg", cell.fg);
    put_colour(out, "bg", cell.bg);
    return end_description(display, out);
}

const char *display_cursor(struct emulated_terminal *display)
{
    if (!display->cursor_visible)
        return "hidden";
    FILE *out = begin_description(display);
    VTermPos cursor;
    vterm_state_get_cursorpos(vterm_obtain_state(display->vterm), &cursor);
    fprintf(out, "%d,%d", cursor.row, cursor.col);
    return end_description(display, out);
}

static VTermValue pen(const struct emulated_terminal *display, VTermAttr attribute)
{
    VTermValue value = { 0 };
    vterm_state_get_penattr(vterm_obtain_state(display->vterm), attribute, &value);
    return value;
}

/* libvterm shows the mode only in what it would send for a key. */
static bool keypad_is_on(const struct emulated_terminal *display)
{
    char sent[16] = "";
    vterm_keyboard_key(display->vterm, VTERM_KEY_UP, VTERM_MOD_NONE);
    vterm_output_read(display->vterm, sent, sizeof sent - 1);
    return strcmp(sent, "\033[A") != 0;
}

bool display_reports_mouse(const struct emulated_terminal *display)
{
    return display->reports_mouse;
}

const char *display_leftover(struct emulated_terminal *display)
{
    if (display->reports_mouse)
        return "mouse reporting";
    if (display->alternate)
        return "the alternate screen";
    if (!display->cursor_visible)
        return "a hidden cursor";
    if (keypad_is_on(display))
        return "keypad mode";
    if (pen(display, VTERM_ATTR_BOLD).boolean || pen(display, VTERM_ATTR_ITALIC).boolean ||
        pen(display, VTERM_ATTR_REVERSE).boolean || pen(display, VTERM_ATTR_UNDERLINE).number)
        return "a style";
    const bool plain = pen(display, VTERM_ATTR_FOREGROUND).color.type & VTERM_COLOR_DEFAULT_FG &&
                       pen(display, VTERM_ATTR_BACKGROUND).color.type & VTERM_COLOR_DEFAULT_BG;
    return plain ? NULL : "a colour";
}
