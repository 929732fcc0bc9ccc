/* millipoint-test snap --format isis */
#include "tests/frontends/common/formats/sheet/sample_sheet.h"

#define SNAP "'" BUILD_DIR "/millipoint-test' snap '" STORY("sheet/colours.z5") "' --size 8x2"

START_TEST(a_snapshot_has_a_cell_for_each_character)
{
    ck_assert_int_eq(system(SNAP " --format isis -o screen"), 0);
    size_t size;
    char *file = slurp("screen", &size);
    assert_contains(convert_to_text(file, size, NO_KEYS, SHEET_CSV), "a,b,c,d,é,z,,\r\n");

    const char *json = convert_to_text(file, size, NO_KEYS, SHEET_JSON);
    assert_contains(json, "\"a\",\"foreground\":\"#000000\",\"background\":\"#ffffff\",\"font\":0");
    assert_contains(json, "\"b\",\"foreground\":\"#000000\",\"background\":\"#ffffff\",\"font\":1");
    assert_contains(json, "\"c\",\"foreground\":\"#ffffff\",\"background\":\"#000000\",\"font\":0");
    assert_contains(json, "\"d\",\"foreground\":\"#000000\",\"background\":\"#ffffff\",\"font\":6");
    assert_contains(json, "\"é\",\"foreground\":\"#ef0000\",\"background\":\"#006bb5\"");
    free(file);
}
END_TEST

void add_snap_tests(TCase *tests)
{
    tcase_add_test(tests, a_snapshot_has_a_cell_for_each_character);
}
