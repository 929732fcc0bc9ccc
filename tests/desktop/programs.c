/* Binary records, from a program that is laid out here byte by byte. */
#include "frontends/files/symbos_program.h"
#include "tests/desktop/gallery.h"
#include "tests/regress/tool.h"

#define W(word) (word) & 0xFF, ((word) >> 8) & 0xFF
#define TO(offset) W(ORIGIN + (offset))
#define CONTROL(value, type, parameter, y, height) \
    W(value), type, 0xFF, parameter, W(4), W(y), W(60), W(height), 0, 0

enum {
    ORIGIN = 0x1000,
    SIZE = 0x400,
    AT_WINDOW = 0x100,
    AT_GROUP = 0x1C0,
    AT_CONTROLS = 0x200,
    AT_WORD = 0x300,
    AT_TEXT = 0x308,
    AT_RADIO = 0x310,
    AT_TABS = 0x318,
    AT_SLIDER = 0x320,
    AT_INPUT = 0x328,
    AT_LIST = 0x338,
    AT_COLUMN = 0x348,
    AT_ROWS = 0x350,
    AT_LONG = 0x358,
    AT_MENU = 0x360,
    AT_GRAPHIC = 0x370,
    AT_CODED = 0x378,
    AT_CODES = 0x380,
    AT_FONT = 0x390,
    AT_COLLECTION = 0x3B0,
    AT_INNER = 0x3C0,
    AT_RULE = 0x3D0
};

/* clang-format off */
static const uint8_t program[SIZE] = {
    W(0x100), W(0x100), W(0x200), W(ORIGIN),
    [48] = 'S', 'y', 'm', 'E', 'x', 'e', '1', '0',
    [AT_WINDOW] = 0x81, 0x35, 0x10, 0, W(5), W(6), W(70), W(120), W(0), W(0), W(70), W(120),
        W(70), W(120), W(70), W(120), TO(AT_GRAPHIC), TO(AT_WORD), W(0), TO(AT_MENU), TO(AT_GROUP),
    [AT_GROUP] = 13, 0, TO(AT_CONTROLS), W(0), 0, 0, 3, 0, 0, 0, 0, 0, 7,
    [AT_CONTROLS] = CONTROL(0, 2, W(0x21C5), 0, 8),
        CONTROL(0, 1, TO(AT_TEXT), 8, 8),
        CONTROL(77, 16, TO(AT_WORD), 16, 12),
        CONTROL(0, 18, TO(AT_RADIO), 28, 8),
        CONTROL(0, 20, TO(AT_TABS), 36, 11),
        CONTROL(0, 24, TO(AT_SLIDER), 47, 8),
        CONTROL(0, 32, TO(AT_INPUT), 55, 12),
        CONTROL(0, 40, TO(AT_LIST), 67, 10),
        CONTROL(0, 41, TO(AT_LIST), 77, 16),
        CONTROL(0, 8, TO(AT_GRAPHIC), 93, 1),
        CONTROL(0, 6, TO(AT_CODED), 94, 8),
        CONTROL(0, 25, TO(AT_COLLECTION), 102, 16),
        CONTROL(0, 64 + 1, W(0xFFFF), 0, 8),
    [AT_WORD] = 'C', 'a', 'f', 0xE9, 0,
    [AT_TEXT] = TO(AT_WORD), 0x86, 2,
    [AT_RADIO] = TO(AT_TEXT + 3), TO(AT_WORD), 0x06, 2,
    [AT_TABS] = 1, 0x76, 0, TO(AT_WORD), 0xFF,
    [AT_SLIDER] = 1, 0, W(3), W(9), 2, 0xFF,
    [AT_INPUT] = TO(AT_WORD), W(0), W(4), W(0xFFFE), W(4), W(6), 1,
    [AT_LIST] = W(1), W(0), TO(AT_ROWS), W(0), 1, 0xC0, TO(AT_COLUMN), W(0), 3,
    [AT_COLUMN] = 0x0D, 0, W(40), TO(AT_WORD),
    [AT_ROWS] = W(0x8005), TO(AT_LONG),
    [AT_LONG] = W(0x0001), W(0x0002),
    [AT_MENU] = W(1), W(3), TO(AT_WORD), W(9),
    [AT_GRAPHIC] = 1, 4, 1, 0x53,
    [AT_CODED] = TO(AT_CODES), W(9), W(0xFFFF), 0x10, 1,
    [AT_CODES] = 2, TO(AT_FONT), 'A', 1, 0xF0, 0xE9,
    [AT_FONT] = 8, 'A', 4, 0xE0, [AT_FONT + 18] = 0xFF,
    [AT_COLLECTION] = TO(AT_INNER), W(60), W(40), W(0), W(0), 2,
    [AT_INNER] = 1, 0, TO(AT_CONTROLS), TO(AT_RULE),
    [AT_RULE] = W(1), 0, 0, W(2), 0, 0, W(0xFFFC), 1, 2, W(8), 3, 4,
};
/* clang-format on */

static struct zm_error error;

static bool decode(const uint8_t *bytes, struct symbos_window *decoded)
{
    struct symbos_memory memory;
    *decoded = (struct symbos_window){ 0 };
    return symbos_program_open(bytes, SIZE, &memory, &error) &&
           symbos_window_read(&memory, AT_WINDOW, decoded, &error);
}

START_TEST(records_are_decoded_field_by_field)
{
    struct symbos_window decoded;
    ck_assert_msg(decode(program, &decoded), "%s", error.message);
    const struct desk_window *record = &decoded.record;
    const struct desk_control *c = record->content->controls;
    ck_assert_str_eq(record->title, "Café");
    ck_assert(record->centred && record->is_super && record->has_close && !record->resizable);
    ck_assert(record->menu->entries[0].checked && record->menu->entries[0].value == 9);
    ck_assert(record->content->on_return == 3 && record->content->focus == 7);
    ck_assert(c[0].frame.fill && c[0].frame.inside == 5 && c[0].frame.lower_right == 2);
    ck_assert(c[1].text.fill && c[1].text.pen == PEN_INK && c[1].text.align == DESK_CENTRE);
    ck_assert(c[2].value == 77 && c[2].rect.y == 16);
    ck_assert(*c[3].choice.status == 2 && c[3].choice.own == 2);
    ck_assert(c[4].tabs.tabs[0].width == 0 && c[4].tabs.upper_left == PEN_ACCENT);
    ck_assert(c[5].slider.increase == 2 && c[5].slider.decrease == 1);
    ck_assert(c[6].input.selected == -2 && c[6].input.password);
    ck_assert(c[7].list == c[8].list && c[7].list->descending && c[7].list->rows[0].selected);
    ck_assert_uint_eq(c[7].list->rows[0].cells[0].number, 0x20001);
    ck_assert_mem_eq(c[9].graphic.pens, "\0\1\2\3", 4);
    ck_assert(c[10].coded.size == 8 && c[10].coded.fonts[0].font->count == 1);
    const struct desk_rule *rule = c[11].collection.group->rules;
    ck_assert(rule->width.base == -4 && rule->width.divider == 2 && rule->height.multiplier == 3);
    ck_assert(c[12].hidden);
    symbos_window_free(&decoded);
}
END_TEST

START_TEST(records_that_contain_themselves_are_refused)
{
    static const struct {
        size_t at;
        uint8_t bytes[6];
        const char *message;
    } loops[] = {
        { AT_MENU + 2, { W(5), TO(AT_WORD), TO(AT_MENU) }, "too deep" },
        { AT_COLLECTION, { TO(AT_GROUP) }, "inside another" },
    };
    uint8_t bytes[SIZE];
    struct symbos_window decoded;
    memcpy(bytes, program, SIZE);
    memcpy(bytes + loops[_i].at, loops[_i].bytes, sizeof loops->bytes);
    ck_assert(!decode(bytes, &decoded));
    assert_contains(error.message, loops[_i].message);
    symbos_window_free(&decoded);
}
END_TEST

START_TEST(damaged_programs_are_refused_or_drawn)
{
    uint64_t seed = 7;
    gallery_open(&desk_symbos, false);
    desktop_close(desktop, &window);
    for (int i = 0; i < 1000; i++) {
        uint8_t bytes[SIZE];
        memcpy(bytes, program, SIZE);
        for (int change = 0; change < 12; change++)
            bytes[pick(&seed, SIZE)] = (uint8_t)pick(&seed, change % 2 ? 256 : 44);
        struct symbos_window decoded;
        if (decode(bytes, &decoded)) {
            desktop_open(desktop, &decoded.record);
            for (int key = 0; key < 12; key++)
                press(key % 2 ? PRESS_TAB : ' ');
            desktop_draw(desktop, picture, NULL);
            desktop_close(desktop, &decoded.record);
        }
        symbos_window_free(&decoded);
    }
    gallery_close();
}
END_TEST

START_TEST(the_tool_lists_and_draws_windows)
{
    tool_path = BUILD_DIR "/millipoint-file";
    spill("a.exe", program, SIZE);
    ck_assert_int_eq(tool("info", "a.exe"), 0);
    assert_contains(out, "0x0100:         \"Café\", 70x120, 13 controls");
    ck_assert_int_eq(tool("convert", "a.exe", "a.png", "--window", "0x100"), 0);
    ck_assert_int_eq(tool("info", "a.png"), 0);
    assert_contains(out, "216");
    ck_assert_int_eq(tool("convert", "a.exe", "b.png", "--window", "9999"), 2);
    assert_contains(err, "no window at offset");
}
END_TEST

void add_program_tests(TCase *tests)
{
    tcase_add_test(tests, records_are_decoded_field_by_field);
    tcase_add_loop_test(tests, records_that_contain_themselves_are_refused, 0, 2);
    tcase_add_test(tests, damaged_programs_are_refused_or_drawn);
    tcase_add_test(tests, the_tool_lists_and_draws_windows);
}
