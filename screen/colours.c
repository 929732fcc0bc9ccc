/* Colour numbers, and the table that gives true colours a number too (Standard 8.3). */
#include <stdlib.h>

#include "screen/screen_internal.h"

enum { TRUE_DEFAULT = -1 };

/* 8.3.1, as 15-bit BGR. */
static const uint16_t standard_colours[COLOUR_FIRST_TRUE] = {
    [COLOUR_BLACK] = 0x0000,
    0x001D,
    0x0340,
    0x03BD,
    0x59A0,
    0x7C1F,
    0x77A0,
    0x7FFF,
    0x5AD6,
    0x4631,
    0x2D6B,
};

static uint8_t chosen(int number, uint8_t current)
{
    return number >= COLOUR_DEFAULT && number <= COLOUR_DARK_GREY ? (uint8_t)number : current;
}

void screen_set_colours(struct screen *screen, int foreground, int background)
{
    screen->foreground = chosen(foreground, screen->foreground);
    screen->background = chosen(background, screen->background);
}

static void mark(bool used[256], colour_pair pair)
{
    used[foreground_of(pair)] = used[background_of(pair)] = true;
}

static void mark_row(bool used[256], const struct line *line, struct grid_row overlay)
{
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        mark(used, segment_pen(s).colours);
    mark(used, line_background(line));
    for (int column = 0; overlay.text && overlay.text[column] != 0; column++)
        mark(used, overlay.colours[column]);
}

/* Lines that MORE is holding back count too, since the player has yet to see them. */
static void mark_visible(const struct screen *screen, bool used[256])
{
    mark(used, current_colours(screen));
    for (size_t i = 0; i < screen->lower.tail.length; i++)
        mark(used, screen->lower.tail.pens[i].colours);
    for (int row = 0; row < screen->rows; row++)
        mark_row(used, screen->lower.lines[row], grid_row(&screen->upper, row));
    for (int age = screen_view_offset(screen); age > 0; age--) {
        const struct line *line = scrollback_line(&screen->lower.history, age);
        mark_row(used, line, line->overlay);
    }
}

static int distance(uint16_t a, uint16_t b)
{
    int sum = 0;
    for (int shift = 0; shift < 15; shift += 5)
        sum += abs((a >> shift & 31) - (b >> shift & 31));
    return sum;
}

static int nearest_entry(const struct true_colours *table, uint16_t value)
{
    int best = 0;
    for (int i = 1; i < table->count; i++)
        if (distance(table->values[i], value) < distance(table->values[best], value))
            best = i;
    return best;
}

/* A full table gives up its entries in turn, but never one that is on the screen. */
static int new_entry(struct screen *screen, uint16_t value)
{
    struct true_colours *table = &screen->true_colours;
    if (table->count < TRUE_COLOUR_COUNT) {
        table->values[table->count] = value;
        return table->count++;
    }
    /* The display may still show a part of the scrollback that the view has left. */
    if (screen->damage.view_offset > screen_view_offset(screen))
        screen_damage_all(screen);

    bool used[256] = { false };
    mark_visible(screen, used);
    for (int tries = 0; tries < TRUE_COLOUR_COUNT; tries++) {
        const int entry = table->next_reused;
        table->next_reused = (entry + 1) % TRUE_COLOUR_COUNT;
        if (!used[COLOUR_FIRST_TRUE + entry]) {
            table->values[entry] = value;
            return entry;
        }
    }
    return nearest_entry(table, value);
}

static uint8_t number_for(struct screen *screen, int value, uint8_t current)
{
    if (value < 0)
        return value == TRUE_DEFAULT ? COLOUR_DEFAULT : current;
    for (int number = COLOUR_BLACK; number <= COLOUR_DARK_GREY; number++)
        if (standard_colours[number] == value) /* 8.3.5.1 */
            return (uint8_t)number;
    for (int entry = 0; entry < screen->true_colours.count; entry++)
        if (screen->true_colours.values[entry] == value)
            return (uint8_t)(COLOUR_FIRST_TRUE + entry);
    return (uint8_t)(COLOUR_FIRST_TRUE + new_entry(screen, (uint16_t)value));
}

void screen_set_true_colours(struct screen *screen, int foreground, int background)
{
    screen->foreground = number_for(screen, foreground, screen->foreground);
    screen->background = number_for(screen, background, screen->background);
}

uint16_t colours_standard_true(int number)
{
    return standard_colours[number];
}

uint32_t colours_rgb_of_true(uint16_t bgr)
{
    uint32_t rgb = 0;
    for (int shift = 0; shift < 15; shift += 5) {
        const unsigned level = bgr >> shift & 31;
        rgb = rgb << 8 | level << 3 | level >> 2;
    }
    return rgb;
}

static struct screen_colour resolve(const struct screen *screen, uint8_t number)
{
    const uint16_t bgr = number < COLOUR_FIRST_TRUE
                             ? standard_colours[number]
                             : screen->true_colours.values[number - COLOUR_FIRST_TRUE];
    return (struct screen_colour){ number, colours_rgb_of_true(bgr) };
}

struct screen_ink screen_ink(const struct screen *screen, struct pen pen)
{
    return (struct screen_ink){ pen.font, resolve(screen, foreground_of(pen.colours)),
                                resolve(screen, background_of(pen.colours)), false };
}
