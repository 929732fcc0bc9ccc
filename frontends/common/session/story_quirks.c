#include "frontends/common/session/story_quirks.h"

#include <string.h>

/* In cells. Most are really places. A negative count is taken from the screen's own. A list ends
 * with picture 0, which gives the size of all others, unless it has no rows. */
struct stand_in_size {
    uint16_t picture;
    int8_t rows, columns;
};

/* `count` pictures from `first` share the text equally. A list ends with a count of 0. */
struct stand_in_drawing {
    uint16_t first, count;
    bool is_initial;
    const char *text;
};

/* clang-format off */
static const struct stand_in_size zork_zero_sizes[] = {
    /* The story indents one line fewer than a picture in the margin has, and with none it would
     * never put the margin back. So initials have two. */
    { 2, 2, 0 }, { 3, 2, 0 }, { 4, 2, 0 }, { 440, 2, 0 },
    /* The room and the region in the status line, the text window, the encyclopedia's page. */
    { 382, 0, 1 }, { 383, 0, -1 }, { 387, 3, 1 }, { 380, -3, -4 },
    /* Double Fanucci: the menu, the scores, the discard, the cards, the text window. */
    { 384, 4, 1 }, { 385, 0, 1 }, { 386, 0, 30 }, { 419, 2, 1 }, { 420, 2, 14 }, { 421, 0, 8 },
    { 422, 8, 1 },
    /* The Tower of Bozbar: six levels, of which three also place a peg, and the text window. */
    { 363, 1, 1 }, { 364, 2, 16 }, { 365, 3, 31 }, { 366, 4, 0 }, { 367, 5, 0 }, { 368, 6, 0 },
    { 428, 8, 1 },
    /* Snarfem: the piles, the flowers, the text window. */
    { 357, 1, 3 }, { 358, 1, 13 }, { 359, 1, 23 }, { 360, 1, 33 }, { 361, 3, 23 }, { 362, 4, 23 },
    { 427, 6, 1 },
    /* Peggleboz: the holes from A to U, and the text window. */
    { 432, 0, 18 }, { 433, 0, 24 }, { 434, 1, 21 }, { 435, 2, 18 }, { 436, 2, 24 },
    { 437, 3, 15 }, { 438, 3, 21 }, { 388, 3, 27 }, { 389, 4, 12 }, { 390, 4, 18 },
    { 391, 4, 24 }, { 392, 4, 30 }, { 393, 5, 3 }, { 394, 5, 9 }, { 395, 5, 15 },
    { 396, 5, 21 }, { 397, 5, 27 }, { 398, 5, 33 }, { 399, 5, 39 }, { 400, 6, 6 },
    { 401, 6, 36 }, { 402, 8, 1 },
    /* As a room's icon, this indents the description like any other paragraph. */
    { 0, 2, 2 },
};

static const char peg_board[] =
    "                 A     B\n"
    "                    C\n"
    "                 D     E\n"
    "              F     G     H\n"
    "           I     J     K     L\n"
    "  M     N     O     P     Q     R     S\n"
    "     T                             U";

static const struct stand_in_drawing zork_zero_drawings[] = {
    { 2, 3, true, "AYA" },
    { 440, 1, true, "D" },
    { 41, 1, false, "      Left          Center         Right" },
    { 42, 7, false, "             "
                    "     [1]     "
                    "    [=2=]    "
                    "   [==3==]   "
                    "  [===4===]  "
                    " [====5====] "
                    "[=====6=====]" },
    { 49, 1, false, peg_board },
    { 50, 23, false, "o*....................." },
    { 73, 1, false, " Pile 1    Pile 2    Pile 3    Pile 4\n\n\n"
                    " Flowers on the left:\n Flowers on the right:" },
    { 74, 25, false, "0123456789" "0123456789" "01234" },
    { 0 },
};

/* The text window, the same among the hints, the maze, and one of its squares. */
static const struct stand_in_size shogun_sizes[] = {
    { 2, 0, 1 }, { 49, 3, 1 }, { 44, 17, 37 }, { 45, 1, 1 }, { 0 },
};

/* A wall, a street, the party, the castle, the docks, the gate with the fish. */
static const struct stand_in_drawing shogun_drawings[] = { { 38, 6, false, "# @CDF" }, { 0 } };
/* clang-format on */

/* Each is one release, since others number their pictures differently. */
enum known_story { UNKNOWN_STORY, ZORK_ZERO, SHOGUN };

static const struct {
    uint16_t release;
    const char *serial;
    const struct stand_in_size *sizes;
    const struct stand_in_drawing *drawings;
} stories[] = {
    [ZORK_ZERO] = { 393, "890714", zork_zero_sizes, zork_zero_drawings },
    [SHOGUN] = { 322, "890706", shogun_sizes, shogun_drawings },
};

static enum known_story recognise(const struct zm_story *story)
{
    for (enum known_story known = ZORK_ZERO; known <= SHOGUN; known++)
        if (story->release == stories[known].release &&
            strcmp(story->serial, stories[known].serial) == 0)
            return known;
    return UNKNOWN_STORY;
}

/* On any machine but an IBM PC, Journey uses font 3 without asking whether there is one. */
uint8_t story_quirks_interpreter(const struct zm_story *story, uint8_t frontends_own)
{
    return story->version == 6 ? ZM_IBM_PC : frontends_own;
}

struct v6_quirks story_quirks_for_windows(const struct zm_story *story,
                                          const struct zm_display *display)
{
    const bool late = recognise(story) == ZORK_ZERO && display->interpreter == ZM_IBM_PC &&
                      display->picture_count > 0;
    return (struct v6_quirks){ .light = display->light, .late_interrupts = late };
}

static int in_units(int cells, int cell, int whole)
{
    return cells * cell + (cells < 0 ? whole : 0);
}

bool story_quirks_picture_size(const struct zm_story *story, uint16_t picture,
                               struct v6_size screen, int *height, int *width)
{
    const struct stand_in_size *size = stories[recognise(story)].sizes;
    if (!size)
        return false;
    while (size->picture != 0 && size->picture != picture)
        size++;
    *height = in_units(size->rows, screen.font_height, screen.height);
    *width = in_units(size->columns, screen.font_width, screen.width);
    return size->picture != 0 || size->rows != 0;
}

struct stand_in story_quirks_stand_in(const struct zm_story *story, uint16_t picture)
{
    for (const struct stand_in_drawing *d = stories[recognise(story)].drawings; d && d->count > 0;
         d++) {
        if (picture < d->first || picture >= d->first + d->count)
            continue;
        const size_t length = strlen(d->text) / d->count;
        return (struct stand_in){ d->text + (size_t)(picture - d->first) * length, length,
                                  d->is_initial };
    }
    return (struct stand_in){ "", 0, false };
}
