/* The watchdog, and the keeper's settings. */
#include <sys/socket.h>
#include <sys/un.h>
#include <unistd.h>

#include "frontends/common/base/key_codes.h"
#include "frontends/common/settings/settings.h"
#include "frontends/fb/device/watchdog.h"
#include "tests/frontends/fb/kiosk/shelf/shelf_folder.h"

static int stand_in_for_systemd(void)
{
    const struct sockaddr_un address = { AF_UNIX, "notify" };
    const int fd = socket(AF_UNIX, SOCK_DGRAM | SOCK_NONBLOCK, 0);
    ck_assert_int_eq(bind(fd, (const struct sockaddr *)&address, sizeof address), 0);
    setenv("NOTIFY_SOCKET", address.sun_path, true);
    unsetenv("WATCHDOG_PID");
    return fd;
}

static const char *heard(int fd)
{
    static char message[32];
    const ssize_t size = recv(fd, message, sizeof message - 1, 0);
    message[size > 0 ? size : 0] = '\0';
    return message;
}

START_TEST(the_watchdog_is_fed_no_more_than_it_needs)
{
    const int systemd = stand_in_for_systemd();
    setenv("WATCHDOG_USEC", "30000000", true);
    struct watchdog watchdog = watchdog_start();
    ck_assert_str_eq(heard(systemd), "READY=1");
    const int sleep = watchdog_feed(&watchdog);
    ck_assert(sleep > 0 && sleep <= 15000);
    ck_assert_str_eq(heard(systemd), "WATCHDOG=1");
    watchdog_feed(&watchdog);
    ck_assert_str_eq(heard(systemd), "");
    watchdog.due_at -= sleep;
    watchdog_feed(&watchdog);
    ck_assert_str_eq(heard(systemd), "WATCHDOG=1");
    watchdog_stop(&watchdog);
    ck_assert_str_eq(heard(systemd), "STOPPING=1");
    close(systemd);
}
END_TEST

START_TEST(without_systemd_there_is_no_watchdog)
{
    unsetenv("NOTIFY_SOCKET");
    struct watchdog watchdog = watchdog_start();
    ck_assert_int_eq(watchdog_feed(&watchdog), -1);
    watchdog_stop(&watchdog);
}
END_TEST

static void load(struct settings *settings, const char *text)
{
    capture_log();
    unsetenv("XDG_CONFIG_HOME");
    assert_done(file_make_parent_folders(".config/millipoint/", &error));
    spill_text(".config/millipoint/config.ini", text);
    settings_load_kiosk(settings, NULL);
    settings_report_warnings(settings, NULL);
}

START_TEST(the_kiosk_section_overrules_the_players)
{
    struct settings settings = { 0 };
    load(&settings, "[Kiosk]\ntheme = dark\nidle_seconds = 60\nexit-key = Ctrl+K\npin = 0042\n"
                    "desktop = symbos\n[framebuffer]\ntheme = sepia\n[demo]\ntheme = light\n");
    const struct kiosk_preferences *kiosk = &settings.chosen.kiosk;
    ck_assert_str_eq(logged(), "");
    ck_assert_str_eq(settings.chosen.look.theme->name, "dark");
    ck_assert_str_eq(kiosk->pin, "0042");
    ck_assert(kiosk->idle_seconds == 60 && kiosk->exit_key == PRESS_CTRL('K'));
    ck_assert(kiosk->desktop == DESKTOP_STYLE_SYMBOS);
    settings_release(&settings);
}
END_TEST

START_TEST(a_bad_pin_leaves_no_way_out_and_is_not_logged)
{
    struct settings settings = { 0 };
    load(&settings, "[kiosk]\npin = 98x76\nexit-key = ctrl-c\n");
    ck_assert(!settings.chosen.kiosk.pin && settings.chosen.kiosk.exit_key == PRESS_F12);
    assert_contains(logged(), "config.ini:2: pin takes 4 to 12 digits\n");
    assert_contains(logged(), "config.ini:3: exit-key takes");
    settings_release(&settings);
}
END_TEST

void add_service_tests(TCase *tests)
{
    tcase_add_test(tests, the_watchdog_is_fed_no_more_than_it_needs);
    tcase_add_test(tests, without_systemd_there_is_no_watchdog);
    tcase_add_test(tests, the_kiosk_section_overrules_the_players);
    tcase_add_test(tests, a_bad_pin_leaves_no_way_out_and_is_not_logged);
}
