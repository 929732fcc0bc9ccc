#include "tests/frontends/fb/kiosk/kiosk_rig.h"

void add_language_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, rig_prepare, rig_close);
}
