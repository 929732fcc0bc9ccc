#include "tests/screen/random_screen_calls.h"

#include <string.h>
#include <unicode/ustring.h>

enum { MAX_COLUMNS = 24, MAX_ROWS = 9, MAX_TEXT = 128 };

struct monkey monkey;

void transcribe(struct transcript *transcript, const uint16_t *text, size_t length)
{
    if (transcript->length + length > COUNT(transcript->text))
        ck_abort_msg("the transcript is full");
    memcpy(transcript->text + transcript->length, text, length * sizeof *text);
    transcript->length += length;
}

int monkey_pick(int limit)
{
    return (int)pick(&monkey.seed, (uint32_t)limit);
}

void monkey_start(int seed, const struct font_metrics *metrics, int scrollback,
                  const struct screen_observer *observer)
{
    monkey.seed = (uint64_t)seed;
    monkey.keeps_text = monkey.keeps_size = false;
    monkey.printed.length = 0;
    struct screen_setup setup = { .metrics = metrics, .scrollback = scrollback };
    setup.columns = 1 + monkey_pick(MAX_COLUMNS);
    setup.rows = 1 + monkey_pick(MAX_ROWS);
    setup.version = 1 + monkey_pick(5); /* Version 6 has a model and a monkey of its own. */
    if (observer)
        setup.observer = *observer;
    open_screen_with(setup);
}

static size_t make_text(uint16_t text[MAX_TEXT], bool new_lines)
{
    static const uint16_t *const scraps[] = {
        u"\n",    u"\n",     u" ",     u" ",       u"   ",      u"a ",     u"lamp ",
        u"The ",  u"grue. ", u"well-", u"(so)",    u"\"Hi!\" ", u"3.5",    u"jiffy--",
        u"שלום ", u"日本語", u"。",    u"e\u0301", u"\u0301",   u"\u00A0", u"incomprehensible",
    };
    const int skipped = new_lines ? 0 : 2;
    text[0] = 0;
    for (int count = monkey_pick(7); count > 0; count--)
        u_strcat(text, scraps[skipped + monkey_pick((int)COUNT(scraps) - skipped)]);
    return (size_t)u_strlen(text);
}

static void print_text(const uint16_t *text, size_t length)
{
    screen_print(screen, text, length);
    if (screen_selected(screen) == SCREEN_LOWER)
        transcribe(&monkey.printed, text, length);
}

void monkey_print(void)
{
    uint16_t text[MAX_TEXT];
    print_text(text, make_text(text, true));
}

void monkey_end_line(void)
{
    print_text(TEXT(".\n"));
}

void monkey_change_style(void)
{
    screen_set_style(screen, monkey_pick(2) ? ROMAN : (unsigned)monkey_pick(16));
    if (monkey_pick(4) == 0)
        screen_set_font(screen, monkey_pick(2) ? 1 : monkey_pick(6));
}

void monkey_resize(void)
{
    const struct font_metrics *other =
        display.metrics == &cell_metrics ? &proportional_metrics : &cell_metrics;
    const int columns = 1 + monkey_pick(MAX_COLUMNS), rows = 1 + monkey_pick(MAX_ROWS);
    if (!monkey.keeps_size)
        resize_with(columns, rows, monkey_pick(8) ? display.metrics : other);
}

static void change_colours(void)
{
    const int foreground = monkey_pick(16), background = monkey_pick(16);
    screen_set_colours(screen, foreground, background);
    /* Now and then, enough to fill the table. */
    for (int count = monkey_pick(30) ? monkey_pick(2) : 130; count > 0; count--) {
        const int colour = monkey_pick(0x7FFF);
        screen_set_true_colours(screen, colour, colour + 1);
    }
}

static void change_mode(void)
{
    screen_force_fixed_pitch(screen, monkey_pick(4) == 0);
    screen_wrap_words(screen, monkey_pick(4) != 0);
    screen_set_paging(screen, monkey_pick(2));
}

static void split(void)
{
    screen_split(screen, monkey_pick(monkey_pick(3) ? 3 : MAX_ROWS + 2));
}

static void select_window(void)
{
    screen_select(screen, monkey_pick(3) ? SCREEN_LOWER : SCREEN_UPPER);
}

static void print_somewhere(void)
{
    const int row = monkey_pick(MAX_ROWS + 2) - 1, column = monkey_pick(MAX_COLUMNS + 2) - 1;
    screen_select(screen, SCREEN_UPPER);
    screen_move_cursor(screen, row, column);
    monkey_print();
    select_window();
    if (monkey_pick(4))
        split();
    screen_settle(screen);
    (monkey_pick(8) ? screen_recover_box : screen_recall_erased)(screen);
}

static void erase(void)
{
    if (monkey_pick(10) == 0)
        screen_reset(screen);
    else if (monkey_pick(2))
        screen_erase_line(screen);
    else
        screen_erase(screen, monkey_pick(2) ? SCREEN_LOWER : SCREEN_UPPER);
}

static void show_status(void)
{
    uint16_t text[MAX_TEXT];
    const size_t length = make_text(text, true);
    const int number = monkey_pick(0x10000) - 0x8000;
    screen_show_status(screen, text, length, monkey_pick(2), number, number / 100);
}

static void take_back(void)
{
    uint16_t text[MAX_TEXT];
    const size_t length = make_text(text, false);
    print_text(text, length);
    if (!monkey.keeps_text)
        screen_take_back(screen, text, length);
}

static void type(void)
{
    uint16_t text[MAX_TEXT];
    const size_t length = make_text(text, false);
    screen_show_input(screen, text, length, (size_t)monkey_pick((int)length + 1));
}

static void page(void)
{
    screen_settle(screen);
    (monkey_pick(2) ? screen_next_page : screen_mark_read)(screen);
}

static void look_back(void)
{
    screen_scroll_view(screen, monkey_pick(12) - 6);
}

static void notify(void)
{
    screen_set_notice(screen, u"[MORE]", monkey_pick(3) ? 0 : 6);
}

void monkey_do_anything(void)
{
    static void (*const story[])(void) = {
        monkey_print,    monkey_print,    monkey_print,        monkey_print,
        monkey_end_line, monkey_end_line, monkey_change_style, change_colours,
        change_mode,     split,           select_window,       print_somewhere,
        erase,           show_status,     take_back,           monkey_resize,
    };
    static void (*const player[])(void) = { type, type, page, look_back, notify };
    if (monkey_pick(4) == 0) {
        player[monkey_pick(COUNT(player))]();
        return;
    }
    screen_hide_input(screen);
    story[monkey_pick(COUNT(story))]();
}
