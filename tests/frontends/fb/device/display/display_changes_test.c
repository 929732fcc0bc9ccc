/* Screens and cards that come, go, change and sleep. */
#include <sys/socket.h>
#include <unistd.h>

#include "frontends/fb/device/display/display_notices.h"
#include "tests/frontends/fb/device/display/display_rig.h"

enum { MINUTE = 60 * 1000, WHITE = 0xFFFFFF };

START_TEST(a_screen_is_waited_for_and_is_healthy_once_it_has_a_picture)
{
    struct pretend_connector *screen = rig_card_with_screen()->connectors;
    for (int round = 0; round < 2; round++) {
        screen->connection = DRM_MODE_DISCONNECTED;
        ck_assert(!(round ? rig_notice() : rig_start("auto")));
        ck_assert(!rig_pass_time(MINUTE));
        ck_assert(active_display_is_healthy(&rig_active));
        rig_assert_log(2 * round + 1, "card0: no screen is connected");

        screen->connection = DRM_MODE_CONNECTED;
        ck_assert(rig_notice());
        ck_assert(!active_display_is_healthy(&rig_active));
        ck_assert(rig_paint(0, 64, WHITE));
        ck_assert(active_display_is_healthy(&rig_active));
        rig_assert_log(2 * round + 2, "card0: showing at 64x32");
    }
}
END_TEST

START_TEST(a_monitor_takes_over_from_composite_and_hands_back)
{
    struct pretend_card *card = rig_card_with_screen();
    struct pretend_connector *monitor = card->connectors;
    struct pretend_connector *television =
        pretend_connector_add(card, DRM_MODE_CONNECTOR_Composite, 48, 24);
    television->connection = DRM_MODE_UNKNOWNCONNECTION;
    monitor->connection = DRM_MODE_DISCONNECTED;
    ck_assert(rig_start("auto") && card->lit == television);
    monitor->connection = DRM_MODE_CONNECTED;
    ck_assert(rig_notice() && card->lit == monitor);
    monitor->connection = DRM_MODE_DISCONNECTED;
    ck_assert(rig_notice() && card->lit == television);
}
END_TEST

START_TEST(a_second_monitor_changes_nothing)
{
    struct pretend_card *card = rig_card_with_screen();
    const struct pretend_connector *in_use = pretend_connector_add(card, HDMI, 48, 24);
    card->connectors->connection = DRM_MODE_DISCONNECTED;
    ck_assert(rig_start("auto"));
    card->connectors->connection = DRM_MODE_CONNECTED;
    rig_card_with_screen();
    ck_assert(!rig_notice());
    ck_assert(card->lit == in_use && card->mode_sets == 1);
    ck_assert_int_eq(active_display_timeout(&rig_active, 0), -1);
}
END_TEST

START_TEST(another_monitor_in_the_same_socket_is_taken_at_its_size)
{
    struct pretend_connector *screen = rig_card_with_screen()->connectors;
    ck_assert(rig_start("auto"));
    screen->modes->hdisplay = 40;
    ck_assert(rig_notice() && rig_active.display->width == 40);
    screen->width_mm = 300;
    ck_assert(rig_notice() && rig_active.display->width_mm == 300);
}
END_TEST

START_TEST(a_failed_link_is_set_up_again)
{
    struct pretend_connector *screen = rig_card_with_screen()->connectors;
    ck_assert(rig_start("auto"));
    screen->link_status = DRM_MODE_LINK_STATUS_BAD;
    ck_assert(rig_notice());
    ck_assert_int_eq(screen->link_status, DRM_MODE_LINK_STATUS_GOOD);
}
END_TEST

START_TEST(a_card_takes_over_from_a_framebuffer_that_stays)
{
    pretend_framebuffer_add(false);
    ck_assert(rig_start("auto"));
    const struct pretend_card *card = rig_card_with_screen();
    ck_assert(rig_notice() && card->lit);
}
END_TEST

START_TEST(a_change_of_driver_is_followed_in_silence_with_or_without_notices)
{
    struct pretend_card *firmware = rig_card_with_screen();
    rig_active.polls = _i;
    ck_assert(rig_start("auto"));
    firmware->is_gone = true;
    ck_assert(!(_i ? rig_pass_time(2000) : rig_notice()));
    ck_assert(!rig_pass_time(1000) && !rig_active.display);
    const struct pretend_card *real = rig_card_with_screen();
    ck_assert(rig_pass_time(200) && real->lit);
    rig_assert_log(0, "");
}
END_TEST

START_TEST(the_display_is_let_go_for_another_console_and_waited_for_on_return)
{
    struct pretend_card *card = rig_card_with_screen();
    ck_assert(rig_start("auto"));
    ck_assert(!active_display_update(&rig_active, false, false, 0));
    ck_assert(!active_display_update(&rig_active, false, true, 0));
    ck_assert(!card->lit && active_display_is_healthy(&rig_active));
    card->has_other_master = true;
    ck_assert(!rig_pass_time(500) && !active_display_is_healthy(&rig_active));
    card->has_other_master = false;
    ck_assert(rig_pass_time(200));
    rig_assert_log(0, "");
}
END_TEST

START_TEST(sleep_is_dark_and_healthy_and_outlasts_a_new_screen)
{
    struct pretend_card *card = rig_card_with_screen();
    card->takes_damage = true;
    ck_assert(rig_start("auto") && rig_paint(0, 64, WHITE));
    active_display_set_asleep(&rig_active, true);
    ck_assert(rig_paint(0, 64, WHITE));
    ck_assert(card->lit->dpms == DRM_MODE_DPMS_OFF && pretend_card_pixel(card, 0) == 0);
    ck_assert(active_display_is_healthy(&rig_active));

    const struct pretend_connector *panel =
        pretend_connector_add(card, DRM_MODE_CONNECTOR_DSI, 48, 24);
    ck_assert(rig_notice() && card->lit == panel && panel->dpms == DRM_MODE_DPMS_OFF);
    active_display_set_asleep(&rig_active, false);
    ck_assert(panel->dpms == DRM_MODE_DPMS_ON && rig_paint(0, 64, WHITE));
    ck_assert_int_eq(pretend_card_pixel(card, 0), WHITE);
}
END_TEST

START_TEST(a_monitor_that_seems_unplugged_in_its_sleep_is_not_woken)
{
    struct pretend_card *card = rig_card_with_screen();
    ck_assert(rig_start("auto"));
    active_display_set_asleep(&rig_active, true);
    card->connectors->connection = DRM_MODE_DISCONNECTED;
    ck_assert(!rig_notice());
    card->connectors->connection = DRM_MODE_CONNECTED;
    ck_assert(!rig_notice());
    ck_assert_int_eq(card->mode_sets, 1);
}
END_TEST

START_TEST(only_notices_about_displays_matter)
{
    static const char usb[] = "add@/usb1\0SUBSYSTEM=usb",
                      drm[] = "change@/card0\0SUBSYSTEM=drm\0HOTPLUG=1";
    int ends[2];
    ck_assert_int_eq(socketpair(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK, 0, ends), 0);
    send(ends[1], usb, sizeof usb - 1, 0);
    ck_assert(!display_notices_read(ends[0]));
    send(ends[1], drm, sizeof drm, 0);
    send(ends[1], usb, sizeof usb, 0);
    ck_assert(display_notices_read(ends[0]));
    ck_assert(!display_notices_read(ends[0]));
    close(ends[0]);
    close(ends[1]);
}
END_TEST

void add_display_changes_tests(TCase *tests)
{
    tcase_add_test(tests, a_screen_is_waited_for_and_is_healthy_once_it_has_a_picture);
    tcase_add_test(tests, a_monitor_takes_over_from_composite_and_hands_back);
    tcase_add_test(tests, a_second_monitor_changes_nothing);
    tcase_add_test(tests, another_monitor_in_the_same_socket_is_taken_at_its_size);
    tcase_add_test(tests, a_failed_link_is_set_up_again);
    tcase_add_test(tests, a_card_takes_over_from_a_framebuffer_that_stays);
    tcase_add_loop_test(tests, a_change_of_driver_is_followed_in_silence_with_or_without_notices, 0,
                        2);
    tcase_add_test(tests, the_display_is_let_go_for_another_console_and_waited_for_on_return);
    tcase_add_test(tests, sleep_is_dark_and_healthy_and_outlasts_a_new_screen);
    tcase_add_test(tests, a_monitor_that_seems_unplugged_in_its_sleep_is_not_woken);
    tcase_add_test(tests, only_notices_about_displays_matter);
}
