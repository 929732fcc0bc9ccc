#include "tests/support/support.h"

void add_rooms_tests(TCase *tests);
void add_offers_tests(TCase *tests);

int main(void)
{
    static const struct test_group groups[] = {
        { "rooms", add_rooms_tests },
        { "offers", add_offers_tests },
    };
    return run_test_groups("world", groups, COUNT(groups));
}
