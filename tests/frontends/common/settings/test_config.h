#ifndef TESTS_FRONTENDS_COMMON_SETTINGS_TEST_CONFIG_H
#define TESTS_FRONTENDS_COMMON_SETTINGS_TEST_CONFIG_H

#include "tests/support/support.h"

#define CONFIG ".config/millipoint/config.ini"

/* Writes the test's own config.ini. */
void configure(const char *text);

#endif
