/* Messages for the keeper. They go to standard error, and from a service to the journal. */
#ifndef FRONTENDS_COMMON_BASE_LOG_H
#define FRONTENDS_COMMON_BASE_LOG_H

#include "zmachine/error.h"

void log_message(const char *format, ...) ZM_PRINTF(1);

#endif
