/* The SymbOS desktop's records as C structures. docs/desktop.md says where they depart from it.
 *
 * The application owns them all, and the desktop writes what the user changes back into them.
 * Lengths are in record units, in which a line of text is 8 high. Text is UTF-8, and NULL is
 * empty. "Extension" marks what SymbOS lacks; a zero there gives the original behaviour. */
#pragma once

#include <pixman.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#include "fonts/symbos_font.h"

struct desk_point {
    int x, y;
};

struct desk_size {
    int width, height;
};

struct desk_rect {
    int x, y, width, height;
};

/* The first four are named for their use. Pens 4 to 15 are plain colours. */
enum desk_pen {
    PEN_PAPER,
    PEN_INK,
    PEN_FACE, /* A window's background. */
    PEN_ACCENT,
    PEN_GREY = 13,
    PEN_MUTED = 16, /* Extension: lesser text. */
    PEN_RULE,       /* Extension: dividing lines. */
    PEN_COUNT,
};

enum desk_align { DESK_LEFT, DESK_RIGHT, DESK_CENTRE };

/* Extension. Their lines are 8, 7, 12 and 18 units high. */
enum desk_text_size { DESK_NORMAL, DESK_SMALL, DESK_LARGE, DESK_HUGE, DESK_TEXT_SIZES };

struct desk_text {
    const char *text;
    enum desk_pen pen, paper;
    bool fill;
    enum desk_align align;
    const struct symbos_font *font; /* For CONTROL_FONT_TEXT. */
    bool wrap; /* Extension: break at spaces and newlines, from the top, and end with "…". */
};

enum desk_code {
    CODE_END,
    CODE_PENS,
    CODE_FONT,
    CODE_UNDERLINE,
    CODE_PLAIN,
    CODE_SPACE,
    CODE_FIRST_SKIP = 8,
    CODE_FIRST_SPACE = 12
};

/* How many bytes follow a code. */
static inline size_t desk_code_operands(uint8_t code)
{
    if (code >= CODE_FIRST_SKIP && code < CODE_FIRST_SPACE)
        return (size_t)(code - CODE_FIRST_SKIP) * 2 + 1;
    return code == CODE_FONT ? 2 : code == CODE_PENS || code == CODE_SPACE;
}

/* Bytes below 32 are control codes. The word after code 2 is looked up in `fonts`. */
struct desk_coded_text {
    const uint8_t *bytes;
    size_t size;
    const struct symbos_font *font; /* NULL for the theme's. */
    enum desk_pen pen, paper;
    bool underlined;
    const struct desk_font_address {
        uint16_t address;
        const struct symbos_font *font;
    } * fonts;
    int font_count;
};

struct desk_frame {
    enum desk_pen upper_left, lower_right, inside;
    bool fill;
};

struct desk_progress {
    enum desk_pen upper_left, lower_right, done, remaining;
    uint8_t amount; /* 255 is all of it. */
};

struct desk_graphic {
    int width, height;
    const uint8_t *pens; /* One for each pixel, row by row. */

    /* Extension: shown instead, centred and as large as fits. The desktop changes its transform
     * and filter while drawing, and then resets them. */
    pixman_image_t *picture;
};

struct desk_icon {
    struct desk_graphic graphic;
    const char *lines[2];
    enum desk_pen pen, paper;
    bool movable;
};

struct desk_button {
    const char *text;
    bool primary; /* Extension: drawn in the accent pen. */
    bool wrap;    /* Extension: the text may take several lines. */
};

/* A check box sets `*status` to 0 or 1. Radio buttons share one, and set it to their `own`. */
struct desk_choice {
    uint8_t *status;
    const char *text;
    enum desk_pen pen, paper;
    uint8_t own;
};

struct desk_tab {
    const char *text;
    int width; /* 0 or less to fit the text. */
};

struct desk_tabs {
    const struct desk_tab *tabs;
    int count, selected;
    enum desk_pen pen, paper, upper_left, lower_right;
};

struct desk_slider {
    bool horizontal;
    bool section; /* A scroll bar, whose thumb shows how much is in view. */
    int value, maximum;
    int increase, decrease; /* Both positive. */
};

struct desk_collection {
    struct desk_group *group;
    struct desk_size full;
    struct desk_point offset;
    bool x_slider, y_slider;
};

/* Positions count characters. */
struct desk_input {
    char *text;
    size_t capacity; /* In bytes, with the final zero. */
    int max_length;  /* 0 for as many as fit. */
    int first_shown, cursor;
    int selected; /* This many after the cursor, or before it if negative. */
    bool password;
};

enum desk_column_type { COLUMN_TEXT, COLUMN_GRAPHIC, COLUMN_NUMBER };

struct desk_column {
    const char *title;
    int width;
    enum desk_align align;
    enum desk_column_type type;
};

union desk_cell {
    const char *text;
    const struct desk_graphic *graphic;
    uint32_t number;
};

struct desk_row {
    const union desk_cell *cells; /* One for each column. */
    int value;
    bool selected, alternative;
};

/* Sorting moves the rows. */
struct desk_list {
    struct desk_row *rows;
    int row_count, first_shown, last_clicked;
    const struct desk_column *columns;
    int column_count, sorted_column;
    bool sort_on_start, descending, slider, multiple;
    int row_height; /* Extension: 0 for 8. */
    bool is_sorted; /* Extension: set by sorting, and shown in the title. */
};

/* The numbers are SymbOS's. Beside each is the member of the union that it uses. */
enum desk_control_type {
    CONTROL_AREA = 0,              /* pen */
    CONTROL_TEXT = 1,              /* text */
    CONTROL_FRAME = 2,             /* frame */
    CONTROL_TITLED_FRAME = 3,      /* text */
    CONTROL_PROGRESS = 4,          /* progress */
    CONTROL_FONT_TEXT = 5,         /* text */
    CONTROL_CODED_TEXT = 6,        /* coded */
    CONTROL_GRAPHIC = 8,           /* graphic */
    CONTROL_ICON = 9,              /* icon */
    CONTROL_EXTENDED_GRAPHIC = 10, /* graphic */
    CONTROL_BUTTON = 16,           /* button */
    CONTROL_CHECK = 17,            /* choice */
    CONTROL_RADIO = 18,            /* choice */
    CONTROL_HIDDEN_BUTTON = 19,
    CONTROL_TABS = 20,       /* tabs */
    CONTROL_SLIDER = 24,     /* slider */
    CONTROL_COLLECTION = 25, /* collection */
    CONTROL_INPUT = 32,      /* input */
    CONTROL_LIST_TITLE = 40, /* list, as do the rest */
    CONTROL_LIST_CONTENT = 41,
    CONTROL_DROPDOWN = 42,
    CONTROL_LIST = 43,
    CONTROL_TYPES = 64,
};

/* Extension: any control may have any height. Those that only paint take clicks if they have a
 * value, and otherwise let them through to what is beneath. */
struct desk_control {
    enum desk_control_type type;
    int value; /* Comes back in events. */
    struct desk_rect rect;
    bool hidden;
    enum desk_text_size text_size; /* Extension. */
    bool bold;                     /* Extension. */
    uint8_t text_shrink; /* Extension: units taken off the height of a line of its text. */
    union {
        enum desk_pen pen;
        struct desk_text text;
        struct desk_frame frame;
        struct desk_progress progress;
        struct desk_coded_text coded;
        struct desk_graphic graphic;
        struct desk_icon icon;
        struct desk_button button;
        struct desk_choice choice;
        struct desk_tabs tabs;
        struct desk_slider slider;
        struct desk_collection collection;
        struct desk_input input;
        struct desk_list *list; /* A title and a content control can share one. */
    };
};

/* base + the window's size * multiplier / divider, or just base if the divider is 0. */
struct desk_term {
    int base;
    uint8_t multiplier, divider;
};

struct desk_rule {
    struct desk_term x, y, width, height;
};

/* Controls are drawn in order. The last three are a control's index + 1, or 0 for none. */
struct desk_group {
    struct desk_control *controls;
    int count;
    const struct desk_rule *rules; /* NULL, or one for each control, in place of its `rect`. */
    int on_return, on_escape, focus;
};

struct desk_menu_entry {
    const char *text;
    int value;
    const struct desk_menu *submenu;
    bool disabled, checked, separator;
};

struct desk_menu {
    const struct desk_menu_entry *entries;
    int count;
};

enum desk_window_status { WINDOW_CLOSED, WINDOW_NORMAL, WINDOW_MAXIMISED, WINDOW_MINIMISED };

/* With no title, menu, tool or status bar and no resizing, a window has no border either. */
struct desk_window {
    enum desk_window_status status;
    bool centred; /* Cleared on opening. */
    bool has_icon, has_close, has_title, has_menu, has_toolbar, has_status;
    bool resizable;               /* It then has scroll bars, unless its content fits that way. */
    bool fit_width, fit_height;   /* The content is as large as the window, whatever `full` says. */
    bool unlisted, fixed;         /* Not in the task bar; not movable. */
    bool is_super;                /* While it is open, windows that point to it take no input. */
    struct desk_window *super;    /* NULL for none. */
    struct desk_rect rect;        /* The outer corner, and the size of the visible content. */
    struct desk_point offset;     /* How far the content is scrolled. */
    struct desk_size full;        /* Of the content. */
    struct desk_size least, most; /* A zero in `most` is no limit. */
    struct desk_graphic icon;
    const char *title, *status_text;
    const struct desk_menu *menu;
    struct desk_group *content, *toolbar;
    int toolbar_height;
};
