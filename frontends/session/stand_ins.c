#include "frontends/session/stand_ins.h"

#include <string.h>

enum { ZORK_ZERO_RELEASE = 393 };

/* Most of these are places. A negative count of cells is taken from the screen's own. */
struct entry {
    uint16_t picture;
    int8_t rows, columns;
    uint16_t letter;
};

static const struct entry entries[] = {
    { 2, 2, 0, 'A' },   /* The prologue. */
    { 3, 2, 0, 'Y' },   /* The story proper. */
    { 4, 2, 0, 'A' },   /* The epilogue. */
    { 440, 2, 0, 'D' }, /* The oracle. */
    { 380, -3, -4, 0 }, /* The size of the encyclopedia's page. */
    { 382, 0, 1, 0 },   /* The room, in the status line... */
    { 383, 0, -1, 0 },  /* ...and the end of the region. */
    { 387, 3, 1, 0 },   /* The text window. */
    { 384, 4, 1, 0 },   /* Double Fanucci: the menu... */
    { 385, 0, 1, 0 },   /* ...the jester's score... */
    { 386, 0, 30, 0 },  /* ...the player's... */
    { 419, 2, 1, 0 },   /* ...the discard... */
    { 420, 2, 14, 0 },  /* ...the first card... */
    { 421, 0, 8, 0 },   /* ...the step to the next... */
    { 422, 8, 1, 0 },   /* ...and its text window. */
};

/* As a room's icon, this indents the description like any other paragraph. The story indents one
 * line fewer than a picture has, and with none it would never put the margin back. */
static const struct entry any_other = { .rows = 2, .columns = 2 };

bool is_zork_zero(const struct zm_story *story)
{
    return story->release == ZORK_ZERO_RELEASE && strcmp(story->serial, "890714") == 0;
}

static int in_units(int cells, int cell, int whole)
{
    return cells * cell + (cells < 0 ? whole : 0);
}

struct stand_in stand_in_for(uint16_t picture, struct v6_size screen)
{
    const struct entry *entry = &any_other;
    for (size_t i = 0; i < sizeof entries / sizeof *entries; i++)
        if (entries[i].picture == picture)
            entry = &entries[i];
    return (struct stand_in){ in_units(entry->rows, screen.font_height, screen.height),
                              in_units(entry->columns, screen.font_width, screen.width),
                              entry->letter };
}
