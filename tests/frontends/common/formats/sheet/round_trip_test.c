/* Sheets made at random come back from a file as they went in. */
#include "frontends/common/base/utf.h"
#include "frontends/common/formats/sheet/isis.h"
#include "frontends/common/formats/sheet/sheet_csv.h"
#include "frontends/files/sheet_json.h"
#include "tests/frontends/common/formats/sheet/sample_sheet.h"

static uint64_t seed;
static struct zm_error err;

static uint32_t any_word(void)
{
    const uint32_t high = pick(&seed, 1 << 16);
    return high << 16 | pick(&seed, 1 << 16);
}

static sheet_text any_text(struct sheet *sheet, uint32_t room)
{
    uint8_t text[256];
    const size_t length = pick(&seed, 4) ? pick(&seed, room) : room;
    for (size_t i = 0; i < length; i++)
        text[i] = ' ' + pick(&seed, 256 - ' ');
    return sheet_keep_latin1(sheet, text, length);
}

static struct fpa any_number(void)
{
    return (struct fpa){ { 16000 + pick(&seed, 800), any_word(), any_word() } };
}

static void vary_cell(struct sheet *sheet, struct sheet_cell *cell)
{
    cell->type = pick(&seed, 4);
    cell->style =
        (struct sheet_style){ any_word(), any_word(), any_word(), any_word(), any_word(),
                              any_word(), any_word(), any_word(), any_word(), any_text(sheet, 3) };
    cell->number = any_number();
    cell->text = any_text(sheet, sheet_holds_formula(cell) ? 104 : 212);
    cell->formula = any_text(sheet, 108);
}

static void vary_axis(struct sheet_axis *axis)
{
    for (uint32_t i = 0; i < axis->count; i++) {
        axis->sizes[i] = any_word();
        axis->minimums[i] = any_word();
    }
}

static void add_extras(struct sheet *sheet)
{
    sheet->constants = calloc(4, sizeof *sheet->constants);
    for (uint32_t count = pick(&seed, 5); sheet->constant_count < count;)
        sheet->constants[sheet->constant_count++] = (struct sheet_constant){
            "cns"[pick(&seed, 3)], any_text(sheet, 15), any_text(sheet, 76), any_word(), any_word(),
            any_number(),
        };
    sheet->overlays = calloc(3, sizeof *sheet->overlays);
    for (uint32_t count = pick(&seed, 4); sheet->overlay_count < count;) {
        struct sheet_overlay *overlay = &sheet->overlays[sheet->overlay_count++];
#define VARY(name) overlay->name = any_word();
        SHEET_OVERLAY_WORDS(VARY)
        for (uint32_t size = pick(&seed, 3) * pick(&seed, 200); size > 0; size--)
            *zm_buffer_extend(&overlay->data, 1) = pick(&seed, 256);
    }
}

static void make_any_sheet(struct sheet *sheet)
{
    const uint32_t columns = pick(&seed, 6);
    ck_assert(sheet_create(sheet, columns, pick(&seed, 12), &err));
    sheet->flags = any_word();
    sheet->title = any_text(sheet, 200);
    for (uint32_t count = pick(&seed, 5); sheet->font_count < count;)
        sheet->fonts[sheet->font_count++] = any_text(sheet, 63);
    vary_axis(&sheet->columns);
    vary_axis(&sheet->rows);
    for (size_t i = 0; i < sheet_cell_count(sheet); i++)
        vary_cell(sheet, &sheet->cells[i]);
    add_extras(sheet);
}

START_TEST(isis_keeps_everything)
{
    static const struct sheet_keys keys[] = { { 0 },
                                              { .machine_id = "A41B2C:9F" },
                                              { .password = "xyzzy" } };
    seed = 1;
    for (int round = 0; round < 60; round++) {
        struct sheet before = { .protection = round % 3 }, after = { 0 };
        struct zm_buffer file = { 0 }, wanted = { 0 }, got = { 0 };
        make_any_sheet(&before);
        ck_assert_msg(isis_write(&before, &keys[round % 3], &file, &err) &&
                          isis_read(file.bytes, file.size, &keys[round % 3], &after, &err),
                      "%s", err.message);
        before.memory_estimate = after.memory_estimate;
        sheet_write_json(&before, &wanted);
        sheet_write_json(&after, &got);
        ck_assert_msg(strcmp(utf8_string(&got), utf8_string(&wanted)) == 0, "round %d", round);
        sheet_release(&before);
        sheet_release(&after);
        zm_buffer_free(&file);
        zm_buffer_free(&wanted);
        zm_buffer_free(&got);
    }
}
END_TEST

static sheet_text awkward_text(struct sheet *sheet, bool may_be_empty)
{
    static const char alphabet[] = "a,;\t\n\"' =+-@\xE9";
    uint8_t text[6];
    const size_t length = pick(&seed, sizeof text) + !may_be_empty;
    for (size_t i = 0; i < length; i++)
        text[i] = alphabet[pick(&seed, sizeof alphabet - 1)];
    return sheet_keep_latin1(sheet, text, length);
}

START_TEST(csv_keeps_awkward_text)
{
    seed = 1;
    for (int round = 0; round < 500; round++) {
        struct sheet before = { 0 }, after = { 0 };
        struct zm_buffer file = { 0 };
        ck_assert(sheet_create(&before, 1 + round % 4, 1 + pick(&seed, 4), &err));
        const size_t count = sheet_cell_count(&before);
        for (size_t i = 0; i < count; i++)
            before.cells[i].text = awkward_text(&before, i + 1 < count);
        sheet_write_csv(&before, &file);
        ck_assert_msg(sheet_read_csv(file.bytes, file.size, &after, &err), "%s", err.message);
        ck_assert_uint_eq(sheet_cell_count(&after), count);
        for (size_t i = 0; i < count; i++)
            ck_assert_str_eq(sheet_string(&after, after.cells[i].text),
                             sheet_string(&before, before.cells[i].text));
        sheet_release(&before);
        sheet_release(&after);
        zm_buffer_free(&file);
    }
}
END_TEST

void add_round_trip_tests(TCase *tests)
{
    tcase_add_test(tests, isis_keeps_everything);
    tcase_add_test(tests, csv_keeps_awkward_text);
}
