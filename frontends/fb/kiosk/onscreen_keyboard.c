#include "frontends/fb/kiosk/onscreen_keyboard.h"

#include <unicode/uchar.h>
#include <unicode/utf8.h>

/* With WIDE columns the long keys fit beside the letters. With fewer than QWERTY, those rows would
 * be broken, and alphabetical order is easier to search. */
enum { QWERTY = 10, WIDE = 12, MIN_COLUMNS = 8, WIDEST_KEY = 28, LONG_KEYS = 4 };
enum { FIRST_EXTRA = 0xA1, LAST_EXTRA = 0x30FF };

struct keycap {
    const char *label; /* NULL for a space in the row. */
    enum ui_action_kind kind;
    int detail, span;
};

static void begin_page(struct onscreen_keyboard *keyboard)
{
    if (keyboard->page_count < MAX_KEY_PAGES && keyboard->pages[keyboard->page_count - 1].count > 0)
        keyboard->page_count++;
}

/* Every page but the first keeps its last place for the key that leads on. */
static void add_key(struct onscreen_keyboard *keyboard, uint32_t key)
{
    const int room = KEYS_PER_PAGE - (keyboard->page_count > 1);
    if (keyboard->pages[keyboard->page_count - 1].count == room)
        begin_page(keyboard);
    struct key_page *page = &keyboard->pages[keyboard->page_count - 1];
    if (page->count < room)
        page->keys[page->count++] = key;
}

static void add_keys(struct onscreen_keyboard *keyboard, const char *keys)
{
    for (; *keys; keys++)
        add_key(keyboard, (uint8_t)*keys);
}

static void add_story_letters(struct onscreen_keyboard *keyboard, const struct session *session)
{
    for (UChar32 letter = FIRST_EXTRA; letter <= LAST_EXTRA; letter++)
        if (u_isalpha(letter) && session_asks_for_key(session, (uint32_t)letter) &&
            !(u_isupper(letter) && session_asks_for_key(session, (uint32_t)u_tolower(letter))))
            add_key(keyboard, (uint32_t)letter);
}

void onscreen_keyboard_init(struct onscreen_keyboard *keyboard, const struct session *session,
                            const char *language, bool every_function_key)
{
    (void)language;
    static const uint32_t movers[] = { PRESS_LEFT, PRESS_UP, PRESS_DOWN, PRESS_RIGHT,
                                       PRESS_ESCAPE };
    *keyboard = (struct onscreen_keyboard){ .page_count = 1 };
    add_keys(keyboard, "qwertyuiopasdfghjkl,zxcvbnm.1234567890");
    for (size_t i = 0; i < sizeof movers / sizeof *movers; i++)
        add_key(keyboard, movers[i]);
    add_keys(keyboard, "'\"-?!:;/*#+=");
    begin_page(keyboard);
    for (uint32_t key = PRESS_F1; key <= PRESS_F12; key++)
        if (every_function_key || session_asks_for_key(session, key))
            add_key(keyboard, key);
    begin_page(keyboard);
    add_story_letters(keyboard, session);
    begin_page(keyboard);
    add_keys(keyboard, "QWERTYUIOPASDFGHJKL,ZXCVBNM");
}

static int columns_for(int width)
{
    const int fit = (width - GAP) / PITCH;
    return fit >= WIDE ? WIDE : clamp(fit, MIN_COLUMNS, QWERTY);
}

int onscreen_keyboard_rows(int width)
{
    const int columns = columns_for(width), spans = KEYS_PER_PAGE + 2 * LONG_KEYS;
    return (spans + columns - 1) / columns;
}

static const char *label_of(struct form *form, uint32_t key)
{
    static const char *const arrows[] = { "↑", "↓", "←", "→" };
    if (key >= PRESS_F1)
        return form_format(form, "F%u", key - PRESS_F1 + 1);
    if (key >= PRESS_UP)
        return arrows[key - PRESS_UP];
    if (key == PRESS_ESCAPE)
        return "Esc";
    uint8_t text[U8_MAX_LENGTH + 1] = { 0 };
    size_t length = 0;
    U8_APPEND_UNSAFE(text, length, key);
    return form_format(form, "%s", (const char *)text);
}

static const char *page_label(const struct key_page *page, struct form *form)
{
    const uint32_t first = page->keys[0];
    if (first < FIRST_EXTRA)
        return first == 'q' ? "abc" : first == 'Q' ? "ABC" : "123";
    if (first >= PRESS_F1 || page->count < 6)
        return label_of(form, first);
    return form_format(form, "%s%s", label_of(form, page->keys[1]),
                       label_of(form, page->keys[page->count / 3]));
}

static struct keycap page_button(const struct onscreen_keyboard *keyboard, struct form *form,
                                 int number)
{
    return (struct keycap){ page_label(&keyboard->pages[number], form), DO_KEY_PAGE, number, 1 };
}

static struct keycap button_at(const struct onscreen_keyboard *keyboard, struct form *form,
                               int place, int columns)
{
    const struct key_page *page = &keyboard->pages[keyboard->page];
    if (keyboard->page > 0 && place == KEYS_PER_PAGE - 1)
        return page_button(keyboard, form, keyboard->page % (keyboard->page_count - 1) + 1);
    if (place >= page->count)
        return (struct keycap){ .span = 1 };
    uint32_t key = page->keys[place];
    if (columns < QWERTY && (page->keys[0] == 'q' || page->keys[0] == 'Q'))
        key = place < 26 ? page->keys[0] - ('q' - 'a') + (uint32_t)place : place == 26 ? ',' : '.';
    return (struct keycap){ label_of(form, key), DO_KEY, (int)key, 1 };
}

/* Returns how many there are. Their spans fill the rows exactly. */
static int list_buttons(const struct onscreen_keyboard *keyboard, struct form *form, int columns,
                        int rows, struct keycap *caps)
{
    const struct keycap delete = { "Delete", DO_KEY, PRESS_BACKSPACE, 2 };
    const struct keycap enter = { "Enter", DO_KEY, PRESS_ENTER, 2 };
    const struct keycap turn = page_button(keyboard, form, keyboard->page == 0);
    const struct keycap space = { "space", DO_KEY, ' ', columns * rows - KEYS_PER_PAGE - 5 };
    int count = 0;
    for (int place = 0; place < KEYS_PER_PAGE; place++) {
        if (columns == WIDE && place == QWERTY)
            caps[count++] = delete;
        if (columns == WIDE && place == 2 * QWERTY) {
            caps[count++] = enter;
            caps[count++] = turn;
        }
        caps[count++] = button_at(keyboard, form, place, columns);
    }
    if (columns != WIDE) {
        caps[count++] = delete;
        caps[count++] = turn;
    }
    caps[count++] = space;
    if (columns != WIDE)
        caps[count++] = enter;
    return count;
}

void onscreen_keyboard_form(const struct onscreen_keyboard *keyboard, struct form *form,
                            struct desk_rect where)
{
    const int columns = columns_for(where.width), rows = onscreen_keyboard_rows(where.width);
    const struct desk_rect room = rect_shrink(form_panel(form, where), GAP);
    const struct tiling grid = { rect_centred(room, columns * WIDEST_KEY, room.height), columns,
                                 rows, GAP };
    struct keycap caps[KEYS_PER_PAGE + LONG_KEYS];
    const int count = list_buttons(keyboard, form, columns, rows, caps);
    for (int i = 0, cell = 0; i < count; i++) {
        const int span = smaller(caps[i].span, columns - cell % columns);
        if (caps[i].label)
            form_button(form, rect_tile_span(grid, cell, span), caps[i].label, caps[i].kind,
                        caps[i].detail)
                ->button.primary = caps[i].kind == DO_KEY && caps[i].detail == PRESS_ENTER;
        cell += span;
    }
}
