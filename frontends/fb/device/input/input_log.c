#include "frontends/fb/device/input/input_log.h"

#include <string.h>

#include "frontends/common/base/log.h"

void input_log_line(struct input_log *log, const char *message)
{
    for (int i = 0; i < MAX_INPUT_FAILURES; i++)
        if (strcmp(log->lines[i].message, message) == 0)
            return;
    zm_set_error(&log->lines[log->next], "%s", message);
    log->next = (log->next + 1) % MAX_INPUT_FAILURES;
    log_message("%s", message);
}

void input_log_device(struct input_log *log, const struct libevdev *device, const char *message)
{
    struct zm_error line;
    zm_set_error(&line, "%.80s: %s", libevdev_get_name(device), message);
    input_log_line(log, line.message);
}
