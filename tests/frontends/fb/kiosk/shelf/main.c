#include "tests/support/support.h"

void add_shelf_tests(TCase *tests);
void add_catalogue_tests(TCase *tests);
void add_cover_tests(TCase *tests);
void add_store_tests(TCase *tests);
void add_service_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "shelf", add_shelf_tests },     { "catalogue", add_catalogue_tests },
        { "covers", add_cover_tests },    { "store", add_store_tests },
        { "service", add_service_tests },
    };
    return run_test_groups("shelf", groups, COUNT(groups));
}
