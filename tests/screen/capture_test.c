#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "screen/capture.h"
#include "screen/screen_internal.h"
#include "tests/screen/random_screen_calls.h"

/* Leaves the screen as it is at a prompt. */
static uint8_t *captured(bool with_scrollback, size_t *size)
{
    screen_hide_input(screen);
    screen_settle(screen);
    screen_mark_read(screen);
    screen_scroll_view(screen, -1000);
    screen_set_notice(screen, NULL, 0);
    return screen_serialise(screen, with_scrollback, size);
}

static void come_back(uint8_t *bytes, size_t size)
{
    struct screen *revived = screen_deserialise(screen, bytes, size, &(bool){ false });
    ck_assert_ptr_nonnull(revived);
    screen_replace(screen, revived);
    free(bytes);
}

/* Plays a seed, perhaps by way of a capture half way, and describes where that ends. */
static char *outcome(int seed, bool interrupted)
{
    size_t size;
    monkey_start(seed, &cell_metrics, 30, NULL);
    for (int step = 0; step < 100; step++)
        monkey_do_anything();
    uint8_t *bytes = captured(true, &size);
    if (interrupted) {
        screen_reset(screen);
        print("Something else\nentirely\n");
        come_back(bytes, size);
    } else {
        free(bytes);
    }
    for (int step = 0; step < seed % 20; step++)
        monkey_do_anything();
    /* One at a time, since the four share a buffer. */
    char *text;
    FILE *out = open_memstream(&text, &size);
    fputs(picture(), out);
    fputs(style_picture(), out);
    fputs(background_picture(), out);
    fputs(scrollback(), out);
    ck_assert_int_eq(fclose(out), 0);
    return text;
}

START_TEST(a_revived_screen_goes_on_just_as_the_original_does)
{
    for (int seed = 0; seed < 400; seed++) {
        char *original = outcome(seed, false), *revived = outcome(seed, true);
        ck_assert_msg(strcmp(original, revived) == 0, "seed %d:\n%s\n%s", seed, original, revived);
        free(original);
        free(revived);
    }
}
END_TEST

START_TEST(a_capture_reflows_to_the_screen_that_it_comes_back_to)
{
    size_t size;
    open_screen(5, 20, 3);
    print("one two three four\n>");
    uint8_t *bytes = captured(true, &size);
    open_screen(5, 9, 3);
    come_back(bytes, size);
    assert_picture("|three    |\n"
                   "|four     |\n"
                   "|>        |\n");
    ck_assert_str_eq(scrollback(), "one two/");
}
END_TEST

START_TEST(without_its_scrollback_a_capture_rewinds_the_present_one)
{
    size_t size;
    open_screen(5, 4, 2);
    print("a\nb\nc\n");
    uint8_t *bytes = captured(false, &size);
    print("d\ne\nf\n");
    come_back(bytes, size);
    assert_picture("|c   |\n"
                   "|    |\n");
    ck_assert_str_eq(scrollback(), "a/b/");
}
END_TEST

START_TEST(a_damaged_capture_is_refused_or_safe_to_use)
{
    int refused = 0;
    for (int seed = 0; seed < 1500; seed++) {
        size_t size;
        monkey_start(seed, &cell_metrics, 10, NULL);
        for (int step = 0; step < 40; step++)
            monkey_do_anything();
        uint8_t *bytes = captured(true, &size);
        bool damaged = false;
        ck_assert_ptr_null(
            screen_deserialise(screen, bytes, (size_t)monkey_pick((int)size), &damaged));
        ck_assert(damaged);
        const int at = monkey_pick((int)size);
        bytes[at] ^= (uint8_t)(1 << monkey_pick(8));
        struct screen *revived = screen_deserialise(screen, bytes, size, &damaged);
        free(bytes);
        refused += !revived;
        if (revived)
            screen_replace(screen, revived);
        for (int step = 0; step < 20; step++)
            monkey_do_anything();
        redraw();
    }
    ck_assert_int_gt(refused, 300);
}
END_TEST

START_TEST(a_count_of_lines_that_would_overflow_is_refused)
{
    size_t size;
    open_screen(5, 20, 3);
    screen->lower.history.serial = SERIAL_MASK;
    uint8_t *bytes = captured(true, &size);
    static const uint8_t most[] = { 0xFE, 0xFF, 0xFF, 0xFF, 0x07 };
    static const uint8_t one_more[] = { 0x80, 0x80, 0x80, 0x80, 0x08 };
    uint8_t *serial = memmem(bytes, size, most, sizeof most);
    ck_assert_ptr_nonnull(serial);
    memcpy(serial, _i ? one_more : most, sizeof most);
    struct screen *revived = screen_deserialise(screen, bytes, size, &(bool){ false });
    ck_assert_int_eq(revived == NULL, _i);
    screen_free(revived);
    free(bytes);
}
END_TEST

void add_capture_tests(TCase *tests)
{
    tcase_add_test(tests, a_revived_screen_goes_on_just_as_the_original_does);
    tcase_add_test(tests, a_capture_reflows_to_the_screen_that_it_comes_back_to);
    tcase_add_test(tests, without_its_scrollback_a_capture_rewinds_the_present_one);
    tcase_add_loop_test(tests, a_count_of_lines_that_would_overflow_is_refused, 0, 2);
    tcase_add_test(tests, a_damaged_capture_is_refused_or_safe_to_use);
}
