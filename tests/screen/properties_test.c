/* What must hold whatever a story and a player do. A failure names its seed. */
#include <string.h>
#include <unicode/ubrk.h>

#include "screen/line_breaks.h"
#include "tests/screen/random_screen_calls.h"

static const struct font_metrics *const both_metrics[] = { &cell_metrics, &proportional_metrics };

static struct transcript kept;

static void keep_line(void *context, const struct line *line)
{
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s))
        transcribe(context, s->text, s->length);
    for (uint32_t i = 0; i < line->dropped; i++)
        transcribe(context, TEXT(" "));
    if (line->ending == LINE_ENDED)
        transcribe(context, TEXT("\n"));
}

/* Clearing the screen sends all of it to the scrollback. */
static void keep_everything(void)
{
    screen_split(screen, 0);
    screen_erase(screen, SCREEN_LOWER);
    kept.length = 0;
    for (int age = screen_scrollback_length(screen); age > 0; age--)
        keep_line(&kept, screen_scrollback_line(screen, age));
}

static void remove_all(struct transcript *transcript, uint16_t character)
{
    size_t length = 0;
    for (size_t i = 0; i < transcript->length; i++)
        if (transcript->text[i] != character)
            transcript->text[length++] = transcript->text[i];
    transcript->length = length;
}

static void check_kept(int seed)
{
    ck_assert_msg(kept.length == monkey.printed.length &&
                      memcmp(kept.text, monkey.printed.text, kept.length * sizeof *kept.text) == 0,
                  "seed %d: the %zu characters kept are not the %zu printed", seed, kept.length,
                  monkey.printed.length);
}

static void check_fits(const struct line *line, int seed)
{
    int32_t width = 0, advance;
    int visible = 0;
    for (const struct segment *s = line_first(line); s->next; s = segment_next(s)) {
        for (size_t i = 0; i < s->length; i++) {
            display.metrics->measure(display.metrics, s->font, s->text + i, 1, &advance);
            width += advance;
            if (advance > 0 && visible++ > 0 && s->text[i] != ' ' && width > display.bounds.right)
                ck_abort_msg("seed %d: a line is too wide", seed);
        }
    }
}

/* The box stops short of the lower cursor, which a split would push down. */
static void leave_box(int top)
{
    struct screen_box caret;
    screen_settle(screen);
    screen_caret(screen, &caret);
    const int status_rows = screen_top_rows(screen);
    for (int row = top; row < top + 3 && status_rows + row < caret.top / CELL_HEIGHT; row++)
        print_at(row, 2, "[box]");
}

START_TEST(incremental_drawing_equals_a_full_redraw)
{
    for (int seed = 0; seed < 500; seed++) {
        monkey_start(seed, both_metrics[_i], seed % 2 ? 5 : 200, NULL);
        for (int step = 0; step < 300; step++) {
            monkey_do_anything();
            /* Damage must also add up over several operations. */
            const int row = monkey_pick(1 + seed % 5) == 0 ? redraw() : -1;
            if (row >= 0)
                ck_abort_msg("seed %d, step %d: row %d differs", seed, step, row);
        }
    }
    ck_assert_int_gt(display.scrolls, 500);
}
END_TEST

START_TEST(painting_an_area_equals_that_part_of_a_full_redraw)
{
    static struct test_display part;
    for (int seed = 0; seed < 300; seed++) {
        monkey_start(seed, both_metrics[_i], 50, NULL);
        for (int step = 0; step < 60; step++)
            monkey_do_anything();
        redraw();
        struct screen_box area = display.bounds;
        area.left = monkey_pick(area.right / DOT_WIDTH) * DOT_WIDTH;
        area.right -= monkey_pick((area.right - area.left) / DOT_WIDTH) * DOT_WIDTH;
        display_reset(&part, display.bounds, display.metrics);
        screen_paint(screen, area, &display_painter, &part);
        ck_assert_msg(display_first_difference(&part, &display, area) < 0, "seed %d", seed);
    }
}
END_TEST

START_TEST(wrapping_loses_and_reorders_no_text)
{
    for (int seed = 0; seed < 300; seed++) {
        kept.length = 0;
        monkey_start(seed, both_metrics[_i], 10000,
                     &(struct screen_observer){ .line_finished = keep_line, .context = &kept });
        for (int step = 0; step < 60; step++) {
            monkey_change_style();
            monkey_print();
        }
        monkey_end_line();
        check_kept(seed);
        if (seed % 2)
            monkey_resize();
        keep_everything();
        check_kept(seed);
        for (int age = screen_scrollback_length(screen); age > 0; age--)
            check_fits(screen_scrollback_line(screen, age), seed);
    }
}
END_TEST

START_TEST(the_scrollback_gets_all_text_in_order_whatever_else_happens)
{
    for (int seed = 0; seed < 500; seed++) {
        monkey_start(seed, both_metrics[_i], 10000, NULL);
        monkey.keeps_text = true;
        for (int step = 0; step < 10 + seed % 200; step++)
            monkey_do_anything();
        screen_hide_input(screen);
        keep_everything();
        /* Splitting and erasing end lines of their own accord. */
        remove_all(&kept, '\n');
        remove_all(&monkey.printed, '\n');
        check_kept(seed);
    }
}
END_TEST

START_TEST(narrowing_then_widening_gives_the_first_screen_back)
{
    static struct test_display first;
    for (int seed = 0; seed < 1000; seed++) {
        monkey_start(seed, both_metrics[_i], 10000, NULL);
        const int columns = screen_columns(screen), rows = screen_rows(screen);
        print_at(0, 0, seed % 2 ? "A status line" : "");
        screen_split(screen, seed % 2);
        for (int step = monkey_pick(30); step > 0; step--) {
            monkey_change_style();
            monkey_print();
        }
        if (seed % 3 == 0) {
            leave_box(seed % 2 + monkey_pick(rows));
            screen_split(screen, seed % 2);
        }
        redraw();
        first = display;
        for (int times = 1 + monkey_pick(3); times > 0; times--)
            resize(1 + monkey_pick(columns), rows);
        resize(columns, rows);
        redraw();
        const int row = display_first_difference(&first, &display, first.bounds);
        ck_assert_msg(row < 0, "seed %d: row %d differs", seed, row);
    }
}
END_TEST

START_TEST(the_quick_path_for_prose_agrees_with_icu)
{
    static const char likely[] = "abcXYZ17      .,'\";:!?()--/";
    UErrorCode status = U_ZERO_ERROR;
    UBreakIterator *icu = ubrk_open(UBRK_LINE, "", NULL, 0, &status);
    struct breaker breaker = { 0 };
    ck_assert_int_eq(breaker_find(&breaker, TEXT("It is dark."), 10), 6);
    ck_assert_int_eq(breaker_find(&breaker, TEXT("A well-lit (1,000 W) room"), 8), 7);
    ck_assert_int_eq(breaker_find(&breaker, TEXT("A well-lit (1,000 W) room"), 16), 11);
    ck_assert_int_eq(breaker_find(&breaker, TEXT("An E/W passage"), 5), 3);
    ck_assert_ptr_null(breaker.iterator);

    uint64_t seed = 1;
    for (int round = 0; round < 60000; round++) {
        enum { LENGTH = 10 };
        char ascii[LENGTH + 1] = "";
        uint16_t text[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            text[i] = pick(&seed, 5) ? (uint16_t)likely[pick(&seed, sizeof likely - 1)]
                                     : (uint16_t)(' ' + pick(&seed, 95));
            ascii[i] = (char)text[i];
        }
        ubrk_setText(icu, text, LENGTH, &status);
        for (int limit = 0, expected = 0; limit < LENGTH; limit++) {
            if (limit > 0 && text[limit - 1] != '/' && ubrk_isBoundary(icu, limit))
                expected = limit;
            if (breaker_find(&breaker, text, LENGTH, (size_t)limit) != (size_t)expected)
                ck_abort_msg("[%s] up to %d should break at %d", ascii, limit, expected);
        }
    }
    ck_assert(U_SUCCESS(status));
    breaker_release(&breaker);
    ubrk_close(icu);
}
END_TEST

void add_properties_tests(TCase *tests)
{
    tcase_add_loop_test(tests, incremental_drawing_equals_a_full_redraw, 0, 2);
    tcase_add_loop_test(tests, painting_an_area_equals_that_part_of_a_full_redraw, 0, 2);
    tcase_add_loop_test(tests, wrapping_loses_and_reorders_no_text, 0, 2);
    tcase_add_loop_test(tests, the_scrollback_gets_all_text_in_order_whatever_else_happens, 0, 2);
    tcase_add_loop_test(tests, narrowing_then_widening_gives_the_first_screen_back, 0, 2);
    tcase_add_test(tests, the_quick_path_for_prose_agrees_with_icu);
}
