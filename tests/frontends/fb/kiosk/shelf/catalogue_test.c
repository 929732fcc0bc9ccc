#include "tests/frontends/fb/kiosk/shelf/shelf_folder.h"

static struct shelf *shelf_of_three(void)
{
    put_story("a.z5");
    put_story("b.z5");
    put_story("cafe\u0301.z5");
    return open_shelf();
}

static const char *const spellings[] = {
    "file,title\ncafé.z5,Thé\nb.z5,Bee\n",
    "\uFEFFSpring exhibition,\r\n,\r\n TITLE ,File Name\r\nThé,CAFÉ.Z5\r\n,\r\n Bee , b.z5 \r\n",
    "File\nFile;Title;Room\ncafé;Thé;1\nb;Bee;2\n",
    "file\ttitle\ncaf\xE9.z5\tTh\xE9\nb.z5\tBee\n",
    "order,file,title\n10,b.z5,Bee\n9,café.z5,Thé\n",
};

START_TEST(it_is_read_as_spreadsheets_save_it)
{
    spill_text("Catalogue.CSV", spellings[_i]);
    struct shelf *shelf = shelf_of_three();
    ck_assert_str_eq(titles(shelf), "Thé|Bee|A");
    ck_assert_str_eq(logged(), "");
    shelf_close(shelf);
}
END_TEST

START_TEST(an_isis_sheet_will_do)
{
    spill_text(".csv", spellings[0]);
    /* NOLINTNEXTLINE(cert-env33-c) */
    ck_assert_int_eq(system(BUILD_DIR "/millipoint-file convert .csv catalogue.isis"), 0);
    struct shelf *shelf = shelf_of_three();
    ck_assert_str_eq(titles(shelf), "Thé|Bee|A");
    shelf_close(shelf);
}
END_TEST

START_TEST(a_bad_row_is_logged_and_the_rest_are_used)
{
    spill_text("catalogue.csv", "file,title,cover,order\n../a.z5,Out\n,Nameless\n"
                                "b.z5,Bee,gone.png,first\nb.z5,Again\n");
    struct shelf *shelf = shelf_of_three();
    ck_assert_str_eq(titles(shelf), "Bee|A|Café");
    assert_contains(logged(), "catalogue.csv: row 2: '../a.z5' is not in the folder");
    assert_contains(logged(), "row 3: 'Nameless' has no file");
    assert_contains(logged(), "row 4: 'gone.png' is not in the folder");
    assert_contains(logged(), "row 4: 'first' is not a number");
    assert_contains(logged(), "row 5: 'b.z5' has a row already");
    shelf_close(shelf);
}
END_TEST

START_TEST(a_cell_cannot_command_the_terminal_or_forge_a_line_of_the_log)
{
    spill_text("catalogue.csv", "file,title\n\"\033[2J\nx\",Out\n");
    struct shelf *shelf = shelf_of_three();
    assert_contains(logged(), "'?[2J?x' is not in the folder");
    shelf_close(shelf);
}
END_TEST

START_TEST(a_sheet_with_no_header_is_passed_over)
{
    spill_text("catalogue.csv", "b.z5,Bee\n");
    struct shelf *shelf = shelf_of_three();
    ck_assert_str_eq(titles(shelf), "A|B|Café");
    assert_contains(logged(), "no column is headed 'file'");
    shelf_close(shelf);
}
END_TEST

START_TEST(a_zero_in_a_title_costs_nothing_else)
{
    static const char text[] = "file,title\nb.z5,Be\0e\0\0\na.z5,Ay\n";
    spill("catalogue.csv", text, sizeof text - 1);
    struct shelf *shelf = shelf_of_three();
    ck_assert_str_eq(titles(shelf), "Bee|Ay|Café");
    shelf_close(shelf);
}
END_TEST

START_TEST(a_title_keeps_its_emoji)
{
    spill_text("catalogue.csv", "file,title\nb.z5,Bee 🐝\n");
    struct shelf *shelf = shelf_of_three();
    ck_assert_str_eq(titles(shelf), "Bee 🐝|A|Café");
    shelf_close(shelf);
}
END_TEST

void add_catalogue_tests(TCase *tests)
{
    tcase_add_loop_test(tests, it_is_read_as_spreadsheets_save_it, 0, COUNT(spellings));
    tcase_add_test(tests, an_isis_sheet_will_do);
    tcase_add_test(tests, a_bad_row_is_logged_and_the_rest_are_used);
    tcase_add_test(tests, a_cell_cannot_command_the_terminal_or_forge_a_line_of_the_log);
    tcase_add_test(tests, a_sheet_with_no_header_is_passed_over);
    tcase_add_test(tests, a_zero_in_a_title_costs_nothing_else);
    tcase_add_test(tests, a_title_keeps_its_emoji);
}
