/* CSV as spreadsheets save it. */
#include "frontends/common/formats/sheet/sheet_table.h"
#include "tests/frontends/common/formats/sheet/sample_sheet.h"

#define BOM "\xEF\xBB\xBF"
#define BYTES(text) text, sizeof(text) - 1

static const struct {
    const char *bytes;
    size_t size;
    const char *tidied;
} files[] = {
    { BYTES(BOM "é,1.5\r\n"), BOM "é,1.5\r\n" },
    { BYTES("\xE9;\x80\r"), BOM "é,€\r\n" },
    { BYTES("\xFF\xFE\xE9\0\t\0"
            "1\0\r\0\n\0"),
      BOM "é,1\r\n" },
    { BYTES("\0a\0,\0b\0\n"), "a,b\r\n" },
    { BYTES("1,5;2,50\n-3,5;1,234"), "1.5,2.50\r\n-3.5,1.234\r\n" },
    { BYTES("a;b\n1,234;1.234\n"), "a,b\r\n\"1,234\",1.234\r\n" },
    { BYTES("a,b\n\"1,5\",2\n"), "a,b\r\n1.5,2\r\n" },
    { BYTES("2E3,7e10,2E+3,2.5e3\n"), "2E3,7e10,2000,2500\r\n" },
    { BYTES("Price\n1,50\n7,25\n3,75\n"), "Price\r\n1.50\r\n7.25\r\n3.75\r\n" },
    { BYTES("sep=,\nVisits\n2019,1\n2020,5\n2021,7"), "Visits,\r\n2019,1\r\n2020,5\r\n2021,7\r\n" },
    { BYTES("Price\n1,5\n2\n"), "Price\r\n1.5\r\n2\r\n" },
    { BYTES("Stock, 1994\n\na;b\nc;d\n;\n\n"), "\"Stock, 1994\",\r\n,\r\na,b\r\nc,d\r\n" },
    { BYTES("a,b\nx; y,z\n"), "a,b\r\n\"x; y\",z\r\n" },
    { BYTES("a\tb, c\n\td, e\n"), "a,\"b, c\"\r\n,\"d, e\"\r\n" },
    { BYTES("sep=|\na|b,c\n"), "a,\"b,c\"\r\n" },
    { BYTES("\"a\r\n\"\"b\"\";\", 3\" disc \n"), "\"a\n\"\"b\"\";\",\"3\"\" disc\"\r\n" },
    { BYTES("=A1,+44,-x,@y,-4,'=z,'tis\n"), "'=A1,'+44,'-x,'@y,-4,'=z,'tis\r\n" },
    { BYTES("007,123456789012345678901234,0.000010,12E3,1.5E+20,1e99999\n"),
      "007,123456789012345678901234,0.000010,12E3,1.5e+20,1e99999\r\n" },
    { BYTES("Isis,Osiris\n"), "Isis,Osiris\r\n" },
};

START_TEST(a_saved_file_keeps_its_values_through_isis)
{
    const struct zm_buffer *isis = convert(files[_i].bytes, files[_i].size, NO_KEYS, SHEET_ISIS);
    ck_assert_str_eq(convert_to_text(isis->bytes, isis->size, NO_KEYS, SHEET_CSV),
                     files[_i].tidied);
}
END_TEST

START_TEST(a_number_that_could_be_thousands_stays_text)
{
    assert_lacks(convert_to_text(BYTES("1.234;1,234\n"), NO_KEYS, SHEET_JSON), "\"number\"");
    assert_contains(convert_to_text(BYTES("1.234,x\n"), NO_KEYS, SHEET_JSON), "\"value\":1.234,");
}
END_TEST

START_TEST(what_cannot_be_converted_is_named)
{
    assert_contains(refusal(BYTES("a,b\nc,\"d\ne,f\n"), NO_KEYS, SHEET_ISIS),
                    "row 2, field 2: its quotation mark is never closed");
    assert_contains(refusal(BYTES("a,b\nc,Ω\n"), NO_KEYS, SHEET_ISIS),
                    "cell B2: RISC OS Latin-1 has no character U+03A9");
    assert_contains(refusal(BYTES("abc\ndef\0\0\2g"), NO_KEYS, SHEET_ISIS), "not a text file");
    assert_contains(refusal(BYTES("abcdef\0\0\0g\n"), NO_KEYS, SHEET_ISIS), "not a text file");
    assert_contains(refusal(BYTES("Zoë,Müller,\xFF\n"), NO_KEYS, SHEET_ISIS), "cell C1");
    assert_contains(refusal(BYTES("Visits\n2019,1\n2020,5\n2021,7"), NO_KEYS, SHEET_ISIS), "sep=,");
    assert_contains(refusal(BYTES(""), NO_KEYS, SHEET_ISIS), "nothing in it");
    assert_contains(refusal(BYTES("a"), (struct sheet_keys){ "b", "c" }, SHEET_ISIS), "not both");

    static char row[20000];
    memset(row, 'x', sizeof row);
    assert_contains(refusal(row, 213, NO_KEYS, SHEET_ISIS),
                    "cell A1: has 213 characters, and there is room for 212");
    memset(row, ',', sizeof row - 1);
    assert_contains(refusal(row, sizeof row, NO_KEYS, SHEET_ISIS), "20000 columns are too many");
}
END_TEST

START_TEST(a_table_keeps_any_script_and_spelling)
{
    spill_text("list.csv", "题;price\n\n'-x;1,50\n");
    struct zm_error err;
    struct sheet_table *table = sheet_table_load("list.csv", NULL, &err);
    ck_assert(table && sheet_table_rows(table) == 3);
    ck_assert_str_eq(sheet_table_text(table, 0, 0), "题");
    ck_assert_str_eq(sheet_table_text(table, 2, 0), "-x");
    ck_assert_str_eq(sheet_table_text(table, 2, 1), "1,50");
    sheet_table_free(table);
}
END_TEST

void add_csv_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_saved_file_keeps_its_values_through_isis, 0, COUNT(files));
    tcase_add_test(tests, a_number_that_could_be_thousands_stays_text);
    tcase_add_test(tests, what_cannot_be_converted_is_named);
    tcase_add_test(tests, a_table_keeps_any_script_and_spelling);
}
