/* A week's opening hours, as a notice on a door has them: "Mon-Fri 9:00-17:30, Sat 10-16". */
#pragma once

#include <stdbool.h>
#include <time.h>

/* Returns the rest of `text` from where it stops making sense, or NULL if all of it does. */
const char *opening_hours_find_mistake(const char *text);

/* Reads the day of the week, the hour and the minute of `when`. */
bool opening_hours_include(const char *text, const struct tm *when);
