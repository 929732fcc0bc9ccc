#include "frontends/fb/kiosk/keeper/log.h"

#include <stdarg.h>
#include <stdio.h>

#include "frontends/session/options.h"

void keeper_log(const char *format, ...)
{
    struct zm_error line;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(line.message, sizeof line.message, format, arguments);
    va_end(arguments);
    report_error(EXIT_DONE, line.message);
}
