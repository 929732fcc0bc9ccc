/* The text is a list of days and of times. Times apply to the days last named, or to every day if
 * none has been. A time that ends before it starts runs past midnight. */
#include "frontends/common/settings/opening_hours.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { HOUR = 60, DAY = 24 * HOUR, WEEKDAYS = 7, WEEK = WEEKDAYS * DAY, NOON = 12 };
enum { EVERY_DAY = (1 << WEEKDAYS) - 1 }; /* A bit for each day, from Sunday as in struct tm. */

/* Each of these moves `text` on only past what it accepts, and the spaces after that. */
static bool take_word(const char **text, const char *word)
{
    if (strncasecmp(*text, word, strlen(word)) != 0)
        return false;
    *text += strlen(word);
    *text += strspn(*text, " \t");
    return true;
}

static bool take_dash(const char **text)
{
    return take_word(text, "-") || take_word(text, "–") || take_word(text, "to");
}

/* A day's English name, or its first two letters or more. */
static bool take_day(const char **text, int *day)
{
    static const char *const names[WEEKDAYS] = { "sunday",   "monday", "tuesday", "wednesday",
                                                 "thursday", "friday", "saturday" };
    size_t length = 0;
    while (isalpha((unsigned char)(*text)[length]))
        length++;
    for (*day = 0; length >= 2 && *day < WEEKDAYS; ++*day) {
        if (strncasecmp(*text, names[*day], length) == 0) {
            *text += length;
            return take_word(text, ":") || take_word(text, "");
        }
    }
    return false;
}

/* 9, 9:30, 9.30 or 5:30 pm, as minutes after midnight. */
static bool take_time(const char **text, int *minutes)
{
    static const char digits[] = "0123456789";
    const size_t length = strspn(*text, digits);
    const char *rest = *text + length;
    if (length < 1 || length > 2)
        return false;
    long hour = strtol(*text, NULL, 10), minute = 0;
    if ((*rest == ':' || *rest == '.') && strspn(rest + 1, digits) == 2) {
        minute = strtol(rest + 1, NULL, 10);
        rest += strlen(":00");
    }
    take_word(&rest, "");
    const bool is_pm = hour <= NOON && take_word(&rest, "pm");
    if (is_pm || (hour <= NOON && take_word(&rest, "am")))
        hour = hour % NOON + (is_pm ? NOON : 0);
    *minutes = (int)(hour * HOUR + minute);
    if (minute >= HOUR || *minutes > DAY)
        return false;
    *text = rest;
    return true;
}

static bool take_days(const char **text, int *days)
{
    int day, last;
    if (!take_day(text, &day))
        return false;
    last = day;
    if (take_dash(text) && !take_day(text, &last))
        return false;
    for (*days |= 1 << day; day != last; *days |= 1 << day)
        day = (day + 1) % WEEKDAYS;
    return true;
}

/* Sets `is_open` if these times, on any of `days`, include the minute `now` of the week. */
static bool take_times(const char **text, int days, int now, bool *is_open)
{
    int from, until;
    if (take_word(text, "closed") || take_word(text, "off"))
        return true;
    if (!take_time(text, &from) || !take_dash(text) || !take_time(text, &until))
        return false;
    const int length = until > from ? until - from : until + DAY - from;
    for (int day = 0; day < WEEKDAYS; day++)
        *is_open |= (days & 1 << day) && (now - day * DAY - from + WEEK) % WEEK < length;
    return true;
}

/* Returns where the mistake is, or NULL. */
static const char *read_hours(const char *text, int now, bool *is_open)
{
    int days = EVERY_DAY;
    bool after_times = true;
    while (*text) {
        const char *item = text;
        if (take_times(&text, days, now, is_open)) {
            after_times = true;
        } else {
            days = after_times ? 0 : days;
            after_times = false;
            if (text != item || !take_days(&text, &days))
                return item;
        }
        text += strspn(text, " \t,;");
    }
    return after_times ? NULL : text;
}

const char *opening_hours_find_mistake(const char *text)
{
    bool is_open = false;
    return read_hours(text, 0, &is_open);
}

bool opening_hours_include(const char *text, const struct tm *when)
{
    bool is_open = false;
    read_hours(text, when->tm_wday * DAY + when->tm_hour * HOUR + when->tm_min, &is_open);
    return is_open;
}
