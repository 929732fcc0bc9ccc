#include <sys/stat.h>

#include "tests/frontends/common/settings/test_config.h"

void add_reading_tests(TCase *tests);
void add_playing_tests(TCase *tests);

void configure(const char *text)
{
    mkdir(".config", 0700);
    mkdir(".config/millipoint", 0700);
    spill_text(CONFIG, text);
}

int main(void)
{
    static const struct test_group groups[] = {
        { "reading", add_reading_tests },
        { "playing", add_playing_tests },
    };
    return run_test_groups("settings", groups, COUNT(groups));
}
