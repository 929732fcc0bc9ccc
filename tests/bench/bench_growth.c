/* Times the screen model with some output or scrollback, and with ten times as much, for bench.py.
 * Prints a name and a figure on each line. */
#include <stdio.h>
#include <stdlib.h>
#include <sys/wait.h>

#include "fonts/cell_metrics.h"
#include "screen/capture.h"
#include "tests/bench/gauges.h"

enum { ROUNDS = 25, SCROLLBACK = 5000, LINES_PER_PRINT = 2 };

static const uint16_t prose[] =
    u"Brass lamps hang in rows from a ceiling too high to see, and every "
    u"one of them is almost out of oil. A stair winds down to the west.\n";

static struct screen *new_screen(void)
{
    struct screen *screen = screen_new(&(struct screen_setup){ .columns = 80,
                                                               .rows = 24,
                                                               .metrics = &cell_metrics,
                                                               .version = 5,
                                                               .scrollback = SCROLLBACK });
    if (!screen)
        give_up("out of memory");
    return screen;
}

static void print_lines(struct screen *screen, int lines)
{
    for (int i = 0; i < lines / LINES_PER_PRINT; i++)
        screen_print(screen, prose, sizeof prose / sizeof *prose - 1);
}

/* Everything whose work depends on the length of the scrollback. */
static void use_scrollback(struct screen *screen)
{
    size_t size;
    free(screen_serialise(screen, true, &size));
    if (screen_search(screen, u"grue", 4, false) || !screen_resize(screen, 70, 24, &cell_metrics) ||
        !screen_resize(screen, 80, 24, &cell_metrics))
        give_up("the scrollback misbehaves");
}

static void time_both(const char *size, int factor)
{
    struct screen *screen = new_screen();
    print_lines(screen, factor * SCROLLBACK / 10);
    double began = milliseconds(CLOCK_PROCESS_CPUTIME_ID);
    use_scrollback(screen);
    printf("%s-scrollback %f\n", size, milliseconds(CLOCK_PROCESS_CPUTIME_ID) - began);

    print_lines(screen, SCROLLBACK);
    began = milliseconds(CLOCK_PROCESS_CPUTIME_ID);
    print_lines(screen, factor * 4 * SCROLLBACK);
    printf("%s-output %f\n", size, milliseconds(CLOCK_PROCESS_CPUTIME_ID) - began);
    screen_free(screen);
}

static void weigh_output(void)
{
    struct screen *screen = new_screen();
    resident_megabytes(); /* The first call itself takes memory. */
    print_lines(screen, 4 * SCROLLBACK);
    printf("small-memory %f\n", resident_megabytes());
    print_lines(screen, 36 * SCROLLBACK);
    printf("large-memory %f\n", resident_megabytes());
    screen_free(screen);
}

/* Otherwise a small run reuses pages that a large one left, and only the large pays for faults. */
static void time_in_new_process(const char *size, int factor)
{
    pid_t child = fork();
    if (child == 0) {
        time_both(size, factor);
        exit(0);
    }
    int status;
    if (child < 0 || waitpid(child, &status, 0) < 0 || status != 0)
        give_up("a timed process failed");
}

int main(void)
{
    for (int round = 0; round < ROUNDS; round++) {
        time_in_new_process("small", 1);
        time_in_new_process("large", 10);
    }
    weigh_output();
    return 0;
}
