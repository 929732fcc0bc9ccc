/* Each test runs once for every width of cell, at several heights. */
#include "fonts/font3_shapes.h"
#include "tests/support/support.h"

#include <string.h>

enum { MIN_WIDTH = 4, MAX_WIDTH = 30, MAX_HEIGHT = 90 };
enum side { TOP, RIGHT, BOTTOM, LEFT };

/* Other characters go by their numbers in Standard 16.1. */
enum { ACROSS = 38, UPRIGHT = 40, SOLID = 54, EMPTY_GAUGE = 79, FULL_GAUGE = 87 };

struct picture {
    uint8_t at[MAX_HEIGHT][MAX_WIDTH];
};

static int width, height;

/* Sets the size for one step. Odd and even heights differ in where the middle line falls. */
static bool choose_cell(int cell_width, int step)
{
    const int heights[] = { cell_width, 2 * cell_width, 3 * cell_width - 1, 3 * cell_width, 14 };
    if (step == sizeof heights / sizeof *heights)
        return false;
    width = cell_width;
    height = heights[step];
    return true;
}

static struct picture draw(int character)
{
    struct picture picture = { 0 };
    struct cell_mask mask = { (uint8_t *)picture.at, width, height, MAX_WIDTH };
    font3_draw((uint16_t)character, &mask);
    return picture;
}

static int total_ink(int character)
{
    struct picture picture = draw(character);
    int ink = 0;
    for (int y = 0; y < height; y++)
        for (int x = 0; x < width; x++)
            ink += picture.at[y][x];
    return ink;
}

/* The pixels along one side: '#' for ink, '.' for none and '+' for a shade. */
struct edge {
    char text[MAX_HEIGHT + 1];
};

static struct edge edge_of(int character, enum side side)
{
    struct picture picture = draw(character);
    struct edge edge = { 0 };
    bool across = side == TOP || side == BOTTOM;
    for (int i = 0; i < (across ? width : height); i++) {
        int ink = across ? picture.at[side == TOP ? 0 : height - 1][i]
                         : picture.at[i][side == LEFT ? 0 : width - 1];
        edge.text[i] = ink == 255 ? '#' : ink ? '+' : '.';
    }
    return edge;
}

/* Each of `firsts` must meet each of `seconds` placed on its `side`, which is RIGHT or BOTTOM. */
static void expect_joins(const char *firsts, enum side side, const char *seconds)
{
    for (const char *first = firsts; *first; first++) {
        struct edge out = edge_of(*first, side);
        ck_assert(strchr(out.text, '#') && !strchr(out.text, '+'));
        for (const char *second = seconds; *second; second++) {
            struct edge in = edge_of(*second, side == RIGHT ? LEFT : TOP);
            ck_assert_msg(strcmp(out.text, in.text) == 0, "%dx%d: %d ends %s but %d starts %s",
                          width, height, *first, out.text, *second, in.text);
        }
    }
}

#define PIECES(...) ((const char[]){ __VA_ARGS__, 0 })

START_TEST(lines_meet_walls_and_exits)
{
    for (int step = 0; choose_cell(_i, step); step++) {
        expect_joins(PIECES(38, 39, 42, 43, 44, 46, 47, 50, 51, 61, 91), RIGHT, PIECES(ACROSS));
        expect_joins(PIECES(ACROSS), RIGHT, PIECES(39, 42, 43, 45, 48, 49, 52, 53, 62, 91));
        expect_joins(PIECES(40, 41, 43, 44, 45, 47, 48, 51, 52, 60, 91), BOTTOM, PIECES(UPRIGHT));
        expect_joins(PIECES(UPRIGHT), BOTTOM, PIECES(41, 42, 44, 45, 46, 49, 50, 53, 59, 91));
    }
}
END_TEST

START_TEST(the_pieces_of_a_lit_room_meet)
{
    for (int step = 0; choose_cell(_i, step); step++) {
        expect_joins(PIECES(64, 68, 56, 59), RIGHT, PIECES(56, 59, 65, 69));
        expect_joins(PIECES(58, 62, SOLID), RIGHT, PIECES(SOLID, 57, 61));
        expect_joins(PIECES(63, 67, 55, 60), RIGHT, PIECES(55, 60, 66, 70));
        expect_joins(PIECES(64, 68, 58, 62), BOTTOM, PIECES(58, 62, 63, 67));
        expect_joins(PIECES(56, 59, SOLID), BOTTOM, PIECES(SOLID, 55, 60));
        expect_joins(PIECES(65, 69, 57, 61), BOTTOM, PIECES(57, 61, 66, 70));
    }
}
END_TEST

START_TEST(the_sides_of_a_frame_meet_its_corners)
{
    for (int step = 0; choose_cell(_i, step); step++) {
        expect_joins(PIECES(72, 76), RIGHT, PIECES(76, 73));
        expect_joins(PIECES(71, 75), RIGHT, PIECES(75, 74));
        expect_joins(PIECES(72, 78), BOTTOM, PIECES(78, 71));
        expect_joins(PIECES(73, 77), BOTTOM, PIECES(77, 74));
    }
}
END_TEST

START_TEST(lines_are_equally_thick_both_ways)
{
    for (int step = 0; choose_cell(_i, step); step++)
        ck_assert_int_eq(total_ink(ACROSS) * height, total_ink(UPRIGHT) * width);
}
END_TEST

START_TEST(diagonals_leave_a_corner_as_the_next_enters_it)
{
    static const struct {
        char character;
        bool right, bottom;
    } ends[] = {
        { 35, 1, 0 }, { 35, 0, 1 }, { 36, 1, 1 }, { 50, 0, 1 }, { 51, 0, 0 }, { 52, 1, 0 },
        { 53, 1, 1 }, { 67, 0, 1 }, { 68, 0, 0 }, { 69, 1, 0 }, { 70, 1, 1 }, { 90, 1, 0 },
    };
    for (int step = 0; choose_cell(_i, step); step++) {
        struct picture falling = draw(36);
        ck_assert_int_gt(falling.at[0][0], 127);
        for (size_t i = 0; i < sizeof ends / sizeof *ends; i++) {
            struct picture picture = draw(ends[i].character);
            int ink = picture.at[ends[i].bottom ? height - 1 : 0][ends[i].right ? width - 1 : 0];
            ck_assert_int_eq(ink, falling.at[0][0]);
        }
    }
}
END_TEST

START_TEST(a_gauge_is_unbroken_and_grows_at_every_step)
{
    for (int step = 0; choose_cell(_i, step); step++) {
        expect_joins(PIECES(88, FULL_GAUGE), RIGHT, PIECES(FULL_GAUGE, 83, 89));
        expect_joins(PIECES(EMPTY_GAUGE, 80, 83), RIGHT, PIECES(EMPTY_GAUGE));
        for (int character = EMPTY_GAUGE; character < FULL_GAUGE; character++)
            ck_assert_int_lt(total_ink(character), total_ink(character + 1));
    }
}
END_TEST

START_TEST(an_inverted_sign_has_the_ink_that_the_plain_one_lacks)
{
    static const int plain[] = { 92, 93, 94, 96 };
    for (int step = 0; choose_cell(_i, step); step++)
        for (int i = 0; i < 4; i++)
            ck_assert_int_eq(total_ink(plain[i]) + total_ink(123 + i), total_ink(SOLID));
}
END_TEST

START_TEST(only_the_two_blanks_have_no_ink)
{
    for (int step = 0; choose_cell(_i, step); step++)
        for (int character = 32; character <= 126; character++)
            ck_assert_msg((total_ink(character) == 0) == (character == 32 || character == 37),
                          "%dx%d: character %d", width, height, character);
}
END_TEST

START_TEST(nothing_is_written_outside_the_mask)
{
    enum { BORDER = 4, STRIDE = MAX_WIDTH + 2 * BORDER, UNTOUCHED = 0x5a };
    static uint8_t page[MAX_HEIGHT + 2 * BORDER][STRIDE], before[sizeof page];
    memset(before, UNTOUCHED, sizeof before);
    for (int step = 0; choose_cell(_i, step); step++) {
        memset(page, UNTOUCHED, sizeof page);
        struct cell_mask mask = { (uint8_t *)page + BORDER * STRIDE + BORDER, width, height,
                                  STRIDE };
        for (uint16_t character = 32; character <= 126; character++) {
            for (int y = 0; y < height; y++)
                memset(&page[BORDER + y][BORDER], 0, (size_t)width);
            font3_draw(character, &mask);
        }
        for (int y = 0; y < height; y++)
            memset(&page[BORDER + y][BORDER], UNTOUCHED, (size_t)width);
        ck_assert(memcmp(page, before, sizeof page) == 0);
    }
}
END_TEST

static void add_for_each_width(TCase *tests, const TTest *test)
{
    tcase_add_loop_test(tests, test, MIN_WIDTH, MAX_WIDTH + 1);
}

void add_font3_tests(TCase *tests)
{
    add_for_each_width(tests, lines_meet_walls_and_exits);
    add_for_each_width(tests, the_pieces_of_a_lit_room_meet);
    add_for_each_width(tests, the_sides_of_a_frame_meet_its_corners);
    add_for_each_width(tests, lines_are_equally_thick_both_ways);
    add_for_each_width(tests, diagonals_leave_a_corner_as_the_next_enters_it);
    add_for_each_width(tests, a_gauge_is_unbroken_and_grows_at_every_step);
    add_for_each_width(tests, an_inverted_sign_has_the_ink_that_the_plain_one_lacks);
    add_for_each_width(tests, only_the_two_blanks_have_no_ink);
    add_for_each_width(tests, nothing_is_written_outside_the_mask);
}
