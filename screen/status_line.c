/* The status line of versions 1 to 3 (Standard 8.2). */
#include <stdio.h>
#include <string.h>

#include "screen/screen_internal.h"

enum { MARGIN = 1, GAP = 2, ELLIPSIS = 3, ROOM_FOR_LABELS = 55 };

static int format_numbers(const struct screen *screen, char *text, size_t size)
{
    const struct status_line *status = &screen->status;
    const bool labelled = screen->columns >= ROOM_FOR_LABELS;
    if (!status->is_time && labelled)
        return snprintf(text, size, "Score: %-4d Moves: %-4d", status->first, status->second);
    if (!status->is_time)
        return snprintf(text, size, "%d/%d", status->first, status->second);

    /* One subtraction, not a remainder: Cutthroats shows 99:99 by setting the hour to 111. */
    const int hours = status->first;
    const int shown = hours > 12 ? hours - 12 : hours == 0 ? 12 : hours;
    return snprintf(text, size, "%s%d:%02d %s", labelled ? "Time: " : "", shown, status->second,
                    hours >= 12 ? "pm" : "am");
}

static void write_ascii(struct screen *screen, int column, struct pen pen, const char *text)
{
    for (; *text; text++)
        column = upper_write(screen, 0, column, pen, &(uint16_t){ (uint8_t)*text }, 1);
}

/* A name that is too long is cut at a space if it can be (8.2.2.2). */
static void write_place(struct screen *screen, struct pen pen, int room)
{
    const struct status_line *status = &screen->status;
    if (upper_width(screen, status->place, status->place_length) <= room) {
        upper_write(screen, 0, MARGIN, pen, status->place, status->place_length);
        return;
    }
    size_t most = 0;
    while (upper_width(screen, status->place, most + 1) <= room - ELLIPSIS)
        most++;
    size_t length = most;
    while (length > 0 && status->place[length] != ' ')
        length--;
    const int end = upper_write(screen, 0, MARGIN, pen, status->place, length ? length : most);
    write_ascii(screen, end, pen, "...");
}

void status_draw(struct screen *screen)
{
    if (status_rows(screen) == 0)
        return;
    grid_clear_row(&screen->upper, 0);
    damage_rows(screen, 0, 1);
    if (!screen->status.shown)
        return;

    const struct pen pen = { pair_of(COLOUR_DEFAULT, COLOUR_DEFAULT),
                             FONT_TEXT | FONT_FIXED | FONT_REVERSE };
    for (int column = 0; column < screen->columns; column++)
        grid_put(&screen->upper, 0, column, ' ', 1, pen);

    char numbers[48];
    const int column = screen->columns - MARGIN - format_numbers(screen, numbers, sizeof numbers);
    const bool both_fit = column > MARGIN + ELLIPSIS + GAP;
    write_place(screen, pen, both_fit ? column - GAP - MARGIN : screen->columns - MARGIN);
    if (both_fit)
        write_ascii(screen, column, pen, numbers);
}

void screen_show_status(struct screen *screen, const uint16_t *place, size_t length, bool is_time,
                        int first, int second)
{
    struct status_line *status = &screen->status;
    *status =
        (struct status_line){ .shown = true, .is_time = is_time, .first = first, .second = second };
    for (size_t i = 0; i < length && i < MAX_PLACE_LENGTH; i++)
        status->place[status->place_length++] = place[i] == '\n' ? ' ' : place[i];
    status_draw(screen);
}
