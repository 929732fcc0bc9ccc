#include "frontends/common/base/log.h"

#include <stdarg.h>
#include <stdio.h>

#include "frontends/common/base/options.h"

void log_message(const char *format, ...)
{
    struct zm_error line;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line.message, sizeof line.message, format, arguments);
    va_end(arguments);
    options_report_error(EXIT_DONE, line.message);
}
