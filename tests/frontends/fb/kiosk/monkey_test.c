/* Random taps and keys. KIOSK_VISITS=1000 makes it a million of them. */
#include <glob.h>
#include <malloc.h>
#include <stdio.h>
#include <stdlib.h>

#include "tests/frontends/fb/kiosk/kiosk_rig.h"

enum { USUAL_VISITS = 8, ACTS_PER_VISIT = 1000, ACTS_PER_PICTURE = 25, SLACK = 1024 * 1024 };

static uint64_t seed = 7;
static long acts_on_map;

static int below(int limit)
{
    return (int)pick(&seed, (uint32_t)limit);
}

static struct event somewhere(enum event_kind kind)
{
    return (struct event){ kind, .x = below(rig.compositor->size.width),
                           .y = below(rig.compositor->size.height),
                           .needs_pointer = below(4) == 0 };
}

static uint32_t any_key(void)
{
    switch (below(8)) {
    case 0:
        return (uint32_t)below(' ');
    case 1:
        return PRESS_UP + (uint32_t)below(PRESS_SHIFT_TAB - PRESS_UP + 1);
    case 2:
        return (uint32_t)below(0x11000);
    case 3:
    case 4:
        return PRESS_ENTER;
    default:
        return 'a' + (uint32_t)below(26);
    }
}

/* Not always a whole one: real fingers get lost. */
static void stray_event(void)
{
    static const struct panel_size sizes[] = {
        { 800, 480, 154, 86 }, { 480, 800, 86, 154 }, { 640, 480, 0, 0 }, { 90, 60, 0, 0 }
    };
    if (below(100) == 0)
        rig.app->resize(rig.app, sizes[below(COUNT(sizes))]);
    struct event event =
        somewhere((enum event_kind)(EVENT_ZOOM + below(EVENT_EXPOSED - EVENT_ZOOM)));
    event.amount = below(3) - 1;
    give(event);
}

static void act(void)
{
    struct form *form = top_form();
    const struct event spot = somewhere(EVENT_DOWN);
    const int choice = below(10);
    if (choice < 5)
        press(any_key());
    else if (choice < 8)
        tap_at(spot.x, spot.y);
    else
        tap_control(form, &form->controls[below(form->group.count)]);
    if (below(100) == 0 && rig.compositor->player && !compositor_is_modal(rig.compositor)) {
        press(MENU_KEY); /* Left to chance, few visitors would find the map. */
        tap("Map");
    }
    if (below(10) == 0)
        stray_event();
    if (below(50) == 0)
        wait_seconds(1);
    if (rig.compositor->player)
        session_think(compositor_session(rig.compositor));
    acts_on_map += compositor_is_on_map(rig.compositor);
}

/* Returns how many acts had a story on the stage. */
static int visit(void)
{
    int in_play = 0;
    for (int i = 0; i < ACTS_PER_VISIT; i++) {
        act();
        in_play += rig.compositor->player != NULL;
        if (rig.state == APP_DONE)
            ck_abort_msg("a visitor ended the kiosk");
        if (i % ACTS_PER_PICTURE == 0)
            picture();
    }
    rig.app->resize(rig.app, SEVEN_INCH);
    wait_seconds(rig.preferences.kiosk.idle_seconds + rig.preferences.kiosk.warning_seconds + 1);
    assert_screen("attract");
    glob_t left;
    ck_assert_int_eq(glob(KEPT "/*/*", 0, NULL, &left), GLOB_NOMATCH);
    return in_play;
}

static size_t heap_in_use(void)
{
    const struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

START_TEST(random_visitors_break_nothing_and_leave_nothing)
{
    const char *wanted = getenv("KIOSK_VISITS");
    const long visits = wanted ? strtol(wanted, NULL, 10) : USUAL_VISITS;
    shelve(DEMO, "demo.z5");
    shelve(COTTAGE, "cottage.z5");
    shelve(UNRULY, "unruly.z5");
    shelve(STORY("fb/fussy.z5"), "fussy.z5");
    rig.preferences.kiosk.idle_seconds = rig.preferences.kiosk.warning_seconds = 5;
    rig.preferences.kiosk.pin = "314159265358";
    rig_open("stories", SEVEN_INCH);

    /* The caches fill in the first half. */
    size_t peaks[2] = { 0 };
    long in_play = 0;
    for (long i = 0; i < visits; i++) {
        in_play += visit();
        size_t *peak = &peaks[i >= visits / 2];
        *peak = heap_in_use() > *peak ? heap_in_use() : *peak;
        if (wanted && (i + 1) % 100 == 0)
            printf("%ld visits, %ld acts in a story: %zu kB\n", i + 1, in_play,
                   heap_in_use() / 1024);
    }
    ck_assert_int_gt(in_play, visits * ACTS_PER_VISIT / 4);
    ck_assert_int_gt(acts_on_map, 0);
    ck_assert_uint_le(peaks[1], peaks[0] + (wanted ? SLACK : 8 * SLACK));
}
END_TEST

void add_monkey_tests(TCase *tests)
{
    if (getenv("KIOSK_VISITS"))
        tcase_set_timeout(tests, 0);
    tcase_add_checked_fixture(tests, rig_prepare, rig_close);
    tcase_add_test(tests, random_visitors_break_nothing_and_leave_nothing);
}
