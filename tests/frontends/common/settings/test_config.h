#pragma once

#include "tests/support/support.h"

#define CONFIG ".config/millipoint/config.ini"

/* Writes the test's own config.ini. */
void configure(const char *text);
