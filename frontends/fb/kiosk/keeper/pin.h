/* Checks the keeper's PIN, and makes guessing it slow. */
#pragma once

#include <stdbool.h>

#include "frontends/common/settings/kiosk_settings.h"

/* Starts zeroed. It outlasts a visit, or starting afresh would buy more guesses. */
struct pin {
    char typed[LONGEST_PIN + 1];
    size_t length;
    bool refused; /* The last try was wrong. */
    int failures;
    int barred; /* Milliseconds until it listens again. */
};

void pin_clear(struct pin *pin);

/* Takes a digit, Backspace or Enter. Returns true when `secret` has been entered. */
bool pin_press(struct pin *pin, uint32_t key, const char *secret);
void pin_pass_time(struct pin *pin, int milliseconds);
const char *pin_remark(const struct pin *pin);
