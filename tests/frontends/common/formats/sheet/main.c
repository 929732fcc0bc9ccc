#include "tests/support/support.h"

void add_codecs_tests(TCase *tests);
void add_csv_tests(TCase *tests);
void add_isis_tests(TCase *tests);
void add_round_trip_tests(TCase *tests);
void add_snap_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "codecs", add_codecs_tests }, { "csv", add_csv_tests },
        { "isis", add_isis_tests },     { "round_trip", add_round_trip_tests },
        { "snap", add_snap_tests },
    };
    return run_test_groups("sheet", groups, COUNT(groups));
}
