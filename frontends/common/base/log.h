/* Messages for the keeper. They go to standard error, and from a service to the journal. */
#pragma once

#include "zmachine/error.h"

void log_message(const char *format, ...) ZM_PRINTF(1);
