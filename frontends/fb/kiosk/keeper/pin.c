#include "frontends/fb/kiosk/keeper/pin.h"

#include <string.h>

#include "frontends/common/base/key_codes.h"
#include "frontends/common/base/log.h"
#include "frontends/common/base/translation.h"

enum { FREE_TRIES = 3, BARRED_MS = 60000 };

void pin_clear(struct pin *pin)
{
    memset(pin->typed, 0, sizeof pin->typed);
    pin->length = 0;
    pin->refused = false;
}

static bool check(struct pin *pin, const char *secret)
{
    const bool right = strcmp(pin->typed, secret) == 0;
    pin_clear(pin);
    pin->refused = !right;
    if (!right && ++pin->failures == FREE_TRIES) {
        log_message("%d wrong PINs: no more are taken for a minute", FREE_TRIES);
        pin->failures = 0;
        pin->barred = BARRED_MS;
    }
    return right;
}

bool pin_press(struct pin *pin, uint32_t key, const char *secret)
{
    if (pin->barred > 0)
        return false;
    if (key >= '0' && key <= '9' && pin->length < LONGEST_PIN)
        pin->typed[pin->length++] = (char)key;
    else if (key == PRESS_BACKSPACE && pin->length > 0)
        pin->typed[--pin->length] = '\0';
    return key == PRESS_ENTER && pin->length > 0 && check(pin, secret);
}

void pin_pass_time(struct pin *pin, int milliseconds)
{
    pin->barred -= milliseconds < pin->barred ? milliseconds : pin->barred;
}

const char *pin_remark(const struct pin *pin)
{
    return pin->barred > 0 ? tr("Try again in a minute")
           : pin->refused  ? tr("Wrong PIN")
                           : tr("For staff only");
}
