/* Windows that are read from the binary records of a SymbOS program. */
#include "frontends/common/formats/symbos/symbos_program.h"
#include "tests/frontends/fb/desktop/sample_program.h"
#include "tests/frontends/fb/desktop/sample_windows.h"
#include "tests/frontends/regress/tool.h"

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
    int drawn = 0, refused = 0;
    gallery_open(&desk_symbos, false);
    desktop_close(desktop, &window);
    for (int i = 0; i < 1000; i++) {
        uint8_t bytes[SIZE];
        memcpy(bytes, program, SIZE);
        for (int change = 0; change < 12; change++)
            bytes[pick(&seed, SIZE)] = (uint8_t)pick(&seed, change % 2 ? 256 : 44);
        struct symbos_window decoded;
        error.message[0] = 0;
        if (decode(bytes, &decoded)) {
            desktop_open(desktop, &decoded.record);
            for (int key = 0; key < 12; key++)
                press(key % 2 ? PRESS_TAB : ' ');
            desktop_draw(desktop, picture, NULL);
            if (drawn++ % 16 == 0) /* This repaints everything, which is slow. */
                assert_up_to_date();
            desktop_close(desktop, &decoded.record);
        } else {
            ck_assert_str_ne(error.message, "");
            refused++;
        }
        symbos_window_free(&decoded);
    }
    ck_assert_int_gt(drawn, 0);
    ck_assert_int_gt(refused, 0);
    assert_up_to_date(); /* No window has left pixels behind. */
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
