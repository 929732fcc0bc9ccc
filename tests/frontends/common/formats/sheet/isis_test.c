/* Reading the fixture, whole and damaged. */
#include "frontends/common/formats/sheet/sheet_table.h"
#include "tests/frontends/common/formats/sheet/sample_sheet.h"

#define FIXTURE_CSV "\xEF\xBB\xBF“Café”,-2.50\r\n'=yes,1\r\n"

static const char *const fixture_json[] = {
    "'memory_estimate': 6000,\n  'title': 'Stock'",
    "'flags': ['automatic','grid','fill_updates_references']",
    "{'name':'Trinity.Medium'},\n    {'name':'Corpus.Bold'}",
    "{'width':100,'minimum':200},\n    {'width':101,'minimum':201}\n",
    "{'height':300,'minimum':400},\n    {'height':301,'minimum':401}\n",
    ("'value':'“Café”','foreground':'#ff0000','background':'#102030','font':1,'font_size':192,"
     "'justification':'centre','borders':['left','top']"),
    "{'column':1,'row':0,'type':'number','value':-2.5,'extended':'80004000 A0000000 00000000'",
    ("'justification':'right','borders':['bottom','right'],'unit':'kg','unit_flags':['after','on'],"
     "'places':2,'number_flags':['fixed','minus_sign']}"),
    "'type':'string','value':'=yes','formula':'answer'",
    "'value':1,'extended':'00003FFF 80000000 00000000','formula':'B1+3.5'",
    "{'name':'total','type':'cell','column':1,'row':0}",
    "{'name':'pi','type':'number','value':3.14159265358979",
    "'extended':'00004000 C90FDAA2 2168C234'",
    "{'name':'answer','type':'string','value':'=yes'}",
    ("{'type':'graphic','x':10,'y':-20,'width':300,'height':40,'scale':100,'font':1,'font_size':"
     "240,"
     "'flags':7,'foreground':'#0000ff','background':'#00ff00','data':'44726177'}"),
    "'text':'£5','data':'a335'}",
};

static void assert_is_fixture(const struct zm_buffer *file, struct sheet_keys keys, size_t from)
{
    char *json = (char *)convert(file->bytes, file->size, keys, SHEET_JSON)->bytes;
    cJSON *tree = cJSON_Parse(json);
    ck_assert_ptr_nonnull(tree);
    cJSON_Delete(tree);
    for (char *quote = json; (quote = strchr(quote, '"'));)
        *quote = '\'';
    for (size_t i = from; i < COUNT(fixture_json); i++)
        assert_contains(json, fixture_json[i]);
}

START_TEST(every_block_is_read_however_streams_end)
{
    struct zm_buffer file =
        make_fixture((struct sheet_layout){ .aligned = _i % 2, .marks = _i / 2 });
    assert_is_fixture(&file, NO_KEYS, 0);
    ck_assert_str_eq(convert_to_text(file.bytes, file.size, NO_KEYS, SHEET_CSV), FIXTURE_CSV);
    assert_is_fixture(convert(file.bytes, file.size, NO_KEYS, SHEET_ISIS), NO_KEYS, 1);
    zm_buffer_free(&file);
}
END_TEST

static const struct {
    struct sheet_layout layout;
    struct sheet_keys right, wrong;
    const char *complaint, *request;
} locks[] = {
    { { .protection = 2, .key = 0x61736573 + 0xE96D },
      { .password = "sesamé" },
      { .password = "sesame" },
      "wrong password",
      "give --password" },
    { { .protection = 1, .key = 0x11 },
      { .machine_id = "FFFFFFFF:&12" },
      { .machine_id = "12" },
      "wrong machine ID",
      "give --machine-id" },
    { { .protection = 1, .key = 0x11 },
      { .machine_id = "0x100000010" },
      { .machine_id = "1 2" },
      "hexadecimal",
      "give --machine-id" },
};

START_TEST(a_protected_sheet_needs_its_key)
{
    struct zm_buffer file = make_fixture(locks[_i].layout);
    assert_is_fixture(&file, locks[_i].right, 0);
    assert_contains(refusal(file.bytes, file.size, locks[_i].wrong, SHEET_CSV),
                    locks[_i].complaint);
    assert_contains(refusal(file.bytes, file.size, NO_KEYS, SHEET_CSV), locks[_i].request);
    ck_assert_mem_eq(convert(file.bytes, file.size, locks[_i].right, SHEET_ISIS)->bytes, file.bytes,
                     24);
    zm_buffer_free(&file);
}
END_TEST

START_TEST(a_description_says_what_it_can)
{
    struct zm_buffer file = make_fixture(locks[0].layout);
    cJSON *facts = cJSON_CreateObject();
    struct zm_error err;
    ck_assert(sheet_describe(file.bytes, file.size, _i ? &locks[0].right : NULL, facts, &err));
    char *text = cJSON_PrintUnformatted(facts);
    assert_contains(text, "\"version\":2,\"protection\":\"password\"");
    check_contains(text, "\"filled_cells\":4,\"formulas\":2", _i, __FILE__, __LINE__);
    cJSON_free(text);
    cJSON_Delete(facts);
    zm_buffer_free(&file);
}
END_TEST

static const struct {
    size_t offset;
    uint32_t word;
    const char *message;
} damage[] = {
    { 4, 4, "an Isis sheet of version 4; only version 2" },
    { 4, 0, "an Isis sheet of version 0" },
    { 8, 3, "header at offset 8: damaged: the protection is 3" },
    { 12, 0, "header at offset 12: damaged" },
    { 16, 0x10000, "65536 columns are too many; the limit is 16384" },
    { 20, 0x80000000, "too many cells; the limit is 1048576" },
    { 20, 0x80000, "bytes at offset 28 cannot unpack to 268435456" },
    { 28, 0x3000000, "bytes at offset 32 cannot unpack to 50331648" },
    { 20, 1, "it has 2 columns by 2 rows, but the header says 2 by 1" },
    { 16, 4, "columns block at offset 192: damaged: 12 bytes are too few" },
    { 28, 0xFFFFFFFF, "fonts block at offset 28: claims 4294967295 bytes" },
    { 32, 0, "fonts block at offset 28: damaged: no Squash stream starts at offset 32" },
    { 44, 0xFFFFFFFF, "fonts block at offset 28: damaged: Squash code 511 at offset 44" },
};

START_TEST(damage_is_placed_and_named)
{
    struct zm_buffer file = make_fixture((struct sheet_layout){ 0 });
    poke(file.bytes + damage[_i].offset, damage[_i].word);
    assert_contains(refusal(file.bytes, file.size, NO_KEYS, SHEET_JSON), damage[_i].message);
    zm_buffer_free(&file);
}
END_TEST

START_TEST(a_file_cut_anywhere_is_called_cut)
{
    struct zm_buffer file = make_fixture((struct sheet_layout){ 0 });
    for (size_t size = 4; size < file.size; size++) {
        uint8_t *cut = memcpy(malloc(size), file.bytes, size);
        const char *message = refusal(cut, size, NO_KEYS, SHEET_CSV);
        ck_assert_msg(strstr(message, " at offset ") && strstr(message, "cut short"), "%zu: %s",
                      size, message);
        free(cut);
    }
    zm_buffer_free(&file);
}
END_TEST

START_TEST(a_file_with_a_changed_bit_is_read_or_refused)
{
    struct zm_buffer file = make_fixture((struct sheet_layout){ 0 });
    uint64_t seed = 1;
    for (size_t at = 28; at < file.size; at++) {
        const uint8_t bit = 1 << pick(&seed, 8);
        file.bytes[at] ^= bit;
        const char *message = refusal(file.bytes, file.size, NO_KEYS, at % 3);
        ck_assert_msg(strcmp(message, "accepted") == 0 || strstr(message, " at offset "), "%s",
                      message);
        file.bytes[at] ^= bit;
    }
    zm_buffer_free(&file);
}
END_TEST

START_TEST(a_table_gives_each_cell_as_text)
{
    struct zm_buffer file = make_fixture((struct sheet_layout){ 0 });
    spill("stock", file.bytes, file.size);
    struct zm_error err;
    struct sheet_table *table = sheet_table_load("stock", NULL, &err);
    ck_assert(table && sheet_table_rows(table) == 2 && sheet_table_columns(table) == 2);
    ck_assert_str_eq(sheet_table_text(table, 0, 0), "“Café”");
    ck_assert_str_eq(sheet_table_text(table, 0, 1), "-2.50");
    ck_assert_str_eq(sheet_table_text(table, 1, 0), "=yes");
    ck_assert_str_eq(sheet_table_text(table, 2, 0), "");
    sheet_table_free(table);

    spill("cut", file.bytes, 40);
    ck_assert_ptr_null(sheet_table_load("cut", NULL, &err));
    assert_contains(err.message, "cut: fonts block at offset 28: cut short");
    zm_buffer_free(&file);
}
END_TEST

void add_isis_tests(TCase *tests)
{
    tcase_add_loop_test(tests, every_block_is_read_however_streams_end, 0, 6);
    tcase_add_loop_test(tests, a_protected_sheet_needs_its_key, 0, COUNT(locks));
    tcase_add_loop_test(tests, a_description_says_what_it_can, 0, 2);
    tcase_add_loop_test(tests, damage_is_placed_and_named, 0, COUNT(damage));
    tcase_add_test(tests, a_file_cut_anywhere_is_called_cut);
    tcase_add_test(tests, a_file_with_a_changed_bit_is_read_or_refused);
    tcase_add_test(tests, a_table_gives_each_cell_as_text);
}
