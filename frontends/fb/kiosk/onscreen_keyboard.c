#include "frontends/fb/kiosk/onscreen_keyboard.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <unicode/uchar.h>
#include <unicode/utf8.h>

#include "frontends/common/base/translation.h"

/* With WIDE columns the long keys fit beside the letters. With fewer columns than a layout's
 * longest row, its rows would be broken, and alphabetical order is easier to search. */
enum { QWERTY = 10, WIDE = 12, MIN_COLUMNS = 8, WIDEST_KEY = 28, LONG_KEYS = 4, MIN_CELLS = 36 };
enum { FIRST_EXTRA = 0xA1, LAST_EXTRA = 0x30FF, MIN_LETTERS = 26 };

/* The first serves every other language. A row has fewer than WIDE keys. */
static const struct key_layout {
    const char *language;
    const uint16_t *rows[KEY_ROWS];
} layouts[] = {
    { "en", { u"qwertyuiop", u"asdfghjkl,", u"zxcvbnm." } },
    { "da", { u"qwertyuiopå", u"asdfghjklæø", u"zxcvbnm,." } },
    { "de", { u"qwertzuiopü", u"asdfghjklöä", u"yxcvbnmß,." } },
    { "es", { u"qwertyuiop", u"asdfghjklñ", u"zxcvbnm,." } },
    { "fr", { u"azertyuiopé", u"qsdfghjklmè", u"wxcvbn'à,." } },
    { "ru", { u"йцукенгшщзх", u"фывапролджэ", u"ячсмитьбюъ." } }, /* As on a phone. */
    { "sv", { u"qwertyuiopå", u"asdfghjklöä", u"zxcvbnm,." } },
};

struct keycap {
    const char *label; /* NULL for a space in the row. */
    enum ui_action_kind kind;
    int detail, span;
};

static void begin_page(struct onscreen_keyboard *keyboard)
{
    if (keyboard->page_count < MAX_KEY_PAGES && keyboard->pages[keyboard->page_count - 1].count > 0)
        keyboard->pages[keyboard->page_count++] =
            (struct key_page){ .row_ends = { QWERTY, 2 * QWERTY, KEYS_PER_PAGE } };
}

/* Every page but the first keeps its last place for the key that leads on. */
static void add_key(struct onscreen_keyboard *keyboard, uint32_t key)
{
    const int room = KEYS_PER_PAGE - 1;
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

static void add_alphabet(struct onscreen_keyboard *keyboard, const char *keys)
{
    begin_page(keyboard);
    struct key_page *page = &keyboard->pages[keyboard->page_count - 1];
    if (page->count > 0)
        return;
    page->is_alphabet = true;
    add_keys(keyboard, keys);
}

static bool page_has(const struct key_page *page, uint32_t key)
{
    for (int i = 0; i < page->count; i++)
        if (page->keys[i] == key)
            return true;
    return false;
}

static struct key_page page_from(const struct key_layout *layout, const struct session *session)
{
    struct key_page page = { .is_alphabet = true };
    for (int row = 0; row < KEY_ROWS; row++) {
        for (const uint16_t *key = layout->rows[row]; *key; key++)
            if (*key < FIRST_EXTRA || session_asks_for_key(session, *key))
                page.keys[page.count++] = *key;
        page.row_ends[row] = page.count;
    }
    return page;
}

/* A story that cannot take its language's alphabet must be typed in the Latin one. */
static struct key_page first_page(const char *language, const struct session *session)
{
    for (size_t i = 0; language && i < sizeof layouts / sizeof *layouts; i++) {
        if (strcspn(language, "-_") != 2 || strncasecmp(language, layouts[i].language, 2) != 0)
            continue;
        const struct key_page page = page_from(&layouts[i], session);
        if (page.count >= MIN_LETTERS)
            return page;
    }
    return page_from(&layouts[0], session);
}

static void add_story_letters(struct onscreen_keyboard *keyboard, const struct session *session)
{
    for (UChar32 letter = FIRST_EXTRA; letter <= LAST_EXTRA; letter++)
        if (u_isalpha(letter) && !page_has(&keyboard->pages[0], (uint32_t)letter) &&
            session_asks_for_key(session, (uint32_t)letter) &&
            !(u_isupper(letter) && session_asks_for_key(session, (uint32_t)u_tolower(letter))))
            add_key(keyboard, (uint32_t)letter);
}

void onscreen_keyboard_init(struct onscreen_keyboard *keyboard, const struct session *session,
                            const char *language, bool every_function_key)
{
    static const uint32_t movers[] = { PRESS_LEFT, PRESS_UP, PRESS_DOWN, PRESS_RIGHT,
                                       PRESS_ESCAPE };
    *keyboard = (struct onscreen_keyboard){ .page_count = 1 };
    keyboard->pages[0] = first_page(language, session);
    begin_page(keyboard);
    add_keys(keyboard, "1234567890");
    for (size_t i = 0; i < sizeof movers / sizeof *movers; i++)
        add_key(keyboard, movers[i]);
    add_keys(keyboard, "'\"-?!:;/*#+=");
    begin_page(keyboard);
    for (uint32_t key = PRESS_F1; key <= PRESS_F12; key++)
        if (every_function_key || session_asks_for_key(session, key))
            add_key(keyboard, key);
    begin_page(keyboard);
    add_story_letters(keyboard, session);
    if (!page_has(&keyboard->pages[0], 'q'))
        add_alphabet(keyboard, "qwertyuiopasdfghjkl,zxcvbnm");
    add_alphabet(keyboard, "QWERTYUIOPASDFGHJKL,ZXCVBNM");
}

static int most_columns(int width)
{
    return larger((width - GAP) / PITCH, MIN_COLUMNS);
}

int onscreen_keyboard_rows(int width)
{
    const int columns = most_columns(width);
    return columns >= WIDE ? KEY_ROWS : (MIN_CELLS + columns - 1) / columns;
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
    if (page->is_alphabet)
        return first == 'Q' ? "ABC" : first < FIRST_EXTRA ? "abc" : "абв";
    if (first < FIRST_EXTRA)
        return "123";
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

/* Letters, and then punctuation. */
static int compare_keys(const void *a, const void *b)
{
    const UChar32 x = (UChar32) * (const uint32_t *)a, y = (UChar32) * (const uint32_t *)b;
    return u_isalpha(x) != u_isalpha(y) ? u_isalpha(y) - u_isalpha(x) : x - y;
}

/* Puts the keys of one page in a grid, cell by cell. */
struct key_placer {
    const struct onscreen_keyboard *keyboard;
    struct form *form;
    struct key_page page;
    struct tiling grid;
    int cell, next_key;
};

static void place(struct key_placer *placer, struct keycap cap)
{
    if (cap.label)
        form_button(placer->form, rect_tile_span(placer->grid, placer->cell, cap.span), cap.label,
                    cap.kind, cap.detail)
            ->button.primary = cap.kind == DO_KEY && cap.detail == PRESS_ENTER;
    placer->cell += cap.span;
}

static void place_keys(struct key_placer *placer, int end)
{
    const struct onscreen_keyboard *keyboard = placer->keyboard;
    for (; placer->next_key < end; placer->next_key++) {
        const uint32_t key = placer->page.keys[placer->next_key];
        if (keyboard->page > 0 && placer->next_key == KEYS_PER_PAGE - 1)
            place(placer, page_button(keyboard, placer->form,
                                      keyboard->page % (keyboard->page_count - 1) + 1));
        else
            place(placer,
                  (struct keycap){ key ? label_of(placer->form, key) : NULL, DO_KEY, (int)key, 1 });
    }
}

/* A word would not fit in one cell. */
static void place_long_key(struct key_placer *placer, uint32_t key, int span)
{
    const char *word = key == ' ' ? tr("space") : key == PRESS_ENTER ? tr("Enter") : tr("Delete");
    const char *sign = key == ' ' ? "␣" : key == PRESS_ENTER ? "↵" : "⌫";
    place(placer, (struct keycap){ span > 1 ? word : sign, DO_KEY, (int)key, span });
}

static void place_turn(struct key_placer *placer)
{
    place(placer, page_button(placer->keyboard, placer->form, placer->keyboard->page == 0));
}

static int left_in_row(const struct key_placer *placer, int row)
{
    return (row + 1) * placer->grid.columns - placer->cell;
}

/* Delete and Enter end the first two rows. The space bar may take a punctuation mark's place. */
static void place_in_three_rows(struct key_placer *placer)
{
    for (int row = 0; row < 2; row++) {
        place_keys(placer, placer->page.row_ends[row]);
        place_long_key(placer, row == 0 ? PRESS_BACKSPACE : PRESS_ENTER, left_in_row(placer, row));
    }
    place_turn(placer);
    place_keys(placer,
               smaller(placer->page.row_ends[2], placer->next_key + left_in_row(placer, 2) - 1));
    place_long_key(placer, ' ', left_in_row(placer, 2));
}

/* The long keys come after the others, and Delete starts the last row unless it fits before. A long
 * alphabet leaves them one cell each, and loses its punctuation mark. */
static void place_in_more_rows(struct key_placer *placer, bool keeps_rows)
{
    const int columns = placer->grid.columns, last = placer->grid.rows - 1;
    if (!keeps_rows && placer->page.is_alphabet)
        qsort(placer->page.keys, (size_t)placer->page.count, sizeof *placer->page.keys,
              compare_keys);
    for (int row = 0; row < KEY_ROWS; row++) {
        if (keeps_rows)
            placer->cell = row * columns;
        place_keys(placer, smaller(placer->page.row_ends[row], (last + 1) * columns - LONG_KEYS));
    }
    if (left_in_row(placer, last - 1) == 1)
        placer->cell++;
    const int span = left_in_row(placer, last) >= 2 * LONG_KEYS - 1 ? 2 : 1;
    place_long_key(placer, PRESS_BACKSPACE, larger(span, left_in_row(placer, last - 1)));
    place_turn(placer);
    place_long_key(placer, ' ', left_in_row(placer, last) - span);
    place_long_key(placer, PRESS_ENTER, span);
}

void onscreen_keyboard_form(const struct onscreen_keyboard *keyboard, struct form *form,
                            struct desk_rect where)
{
    const struct key_page *page = &keyboard->pages[keyboard->page];
    const int longest =
        larger(QWERTY, larger(page->row_ends[0], page->row_ends[1] - page->row_ends[0]));
    const int rows = onscreen_keyboard_rows(where.width);
    const int columns =
        smaller(most_columns(where.width),
                rows == KEY_ROWS ? larger(longest, page->row_ends[2] - page->row_ends[1] + 1) + 2
                                 : longest);
    const struct desk_rect room = rect_shrink(form_panel(form, where), GAP);
    struct key_placer placer = { keyboard, form, *page,
                                 .grid = { rect_centred(room, columns * WIDEST_KEY, room.height),
                                           columns, rows, GAP } };
    if (rows == KEY_ROWS)
        place_in_three_rows(&placer);
    else
        place_in_more_rows(&placer, columns == longest);
}
