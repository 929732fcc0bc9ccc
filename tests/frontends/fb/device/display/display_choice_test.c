/* Which card, connector, mode and rotation are taken, and what is said when there is none. */
#include "tests/frontends/fb/device/display/display_rig.h"

enum { MINUTE = 60 * 1000 };

static const struct {
    uint32_t type;
    drmModeConnection connection;
    const char *driver;
} worst_to_best[] = {
    { DRM_MODE_CONNECTOR_Composite, DRM_MODE_UNKNOWNCONNECTION, "vc4" },
    { DRM_MODE_CONNECTOR_Unknown, DRM_MODE_CONNECTED, "simpledrm" },
    { HDMI, DRM_MODE_CONNECTED, "vc4" },
    { DRM_MODE_CONNECTOR_DSI, DRM_MODE_CONNECTED, "drm-rp1-dsi" },
};

START_TEST(the_better_of_two_cards_is_taken_in_either_order)
{
    struct pretend_card *cards[] = { pretend_card_add(), pretend_card_add() };
    const int worse = _i / 2, better_card = _i % 2 != 0;
    for (int i = 0; i < 2; i++) {
        const int kind = worse + (i == better_card);
        cards[i]->driver = worst_to_best[kind].driver;
        pretend_connector_add(cards[i], worst_to_best[kind].type, 64, 32)->connection =
            worst_to_best[kind].connection;
    }
    ck_assert(rig_start("auto"));
    ck_assert(cards[better_card]->lit && !cards[!better_card]->lit);
}
END_TEST

START_TEST(a_monitor_comes_before_a_headset_a_television_and_an_empty_socket)
{
    struct pretend_card *card = pretend_card_add();
    pretend_connector_add(card, HDMI, 64, 32)->non_desktop = true;
    pretend_connector_add(card, DRM_MODE_CONNECTOR_Composite, 64, 32);
    pretend_connector_add(card, DRM_MODE_CONNECTOR_eDP, 64, 32)->connection = DRM_MODE_DISCONNECTED;
    const struct pretend_connector *monitor = pretend_connector_add(card, HDMI, 64, 32);
    ck_assert(rig_start("drm"));
    ck_assert_ptr_eq(card->lit, monitor);
}
END_TEST

static struct pretend_card *card_with_four_modes(void)
{
    struct pretend_card *card = rig_card_with_screen();
    drmModeModeInfo *modes = card->connectors->modes;
    modes[0] = (drmModeModeInfo){ .hdisplay = 64, .vdisplay = 32, .type = DRM_MODE_TYPE_PREFERRED };
    modes[1] =
        (drmModeModeInfo){ .hdisplay = 60, .vdisplay = 30, .flags = DRM_MODE_FLAG_INTERLACE };
    modes[2] = (drmModeModeInfo){ .hdisplay = 48, .vdisplay = 24 };
    modes[3] = (drmModeModeInfo){ .hdisplay = 32, .vdisplay = 16 };
    return card;
}

START_TEST(a_mode_from_the_kernels_command_line_beats_the_preferred_one)
{
    card_with_four_modes()->connectors->modes[3].type = _i ? DRM_MODE_TYPE_USERDEF : 0;
    ck_assert(rig_start("auto"));
    ck_assert_int_eq(rig_active.display->width, _i ? 32 : 64);
    rig_assert_log(0, "");
}
END_TEST

START_TEST(a_mode_that_cannot_be_had_gives_way_to_the_next)
{
    struct pretend_card *card = card_with_four_modes();
    *(_i ? &card->widest_buffer : &card->widest_mode) = 60;
    ck_assert(rig_start("auto"));
    ck_assert_int_eq(rig_active.display->width, 48);
    ck_assert(!rig_notice());
    card->connectors->link_status = DRM_MODE_LINK_STATUS_BAD;
    ck_assert(rig_notice());
    rig_assert_log(1, _i ? "cannot set 64x32 (Cannot allocate memory), so using 48x24"
                         : "cannot set 64x32 (Invalid argument), so using 48x24");
}
END_TEST

START_TEST(with_no_mode_at_all_the_cause_is_given_once)
{
    struct pretend_card *card = card_with_four_modes();
    pretend_framebuffer_add(true);
    card->widest_mode = 1;
    ck_assert(!rig_start("auto"));
    ck_assert(!rig_pass_time(10 * 1000));
    ck_assert_int_eq(card->mode_sets, 4);
    ck_assert(!rig_pass_time(MINUTE));
    ck_assert(!active_display_is_healthy(&rig_active));
    rig_assert_log(1, "card0: cannot set 64x32 (Invalid argument) or any other mode; try another");
}
END_TEST

START_TEST(an_unusable_card_gives_way_to_another)
{
    rig_card_with_screen()->widest_mode = 1;
    const struct pretend_card *other = rig_card_with_screen();
    ck_assert(rig_start("auto"));
    ck_assert(other->lit);
}
END_TEST

START_TEST(a_card_that_only_renders_does_not_hide_the_lack_of_a_screen)
{
    pretend_card_add();
    ck_assert(!rig_start("auto"));
    assert_contains(rig_active.failure.err.message, "no DRM or fbdev display found; load the");
    rig_card_with_screen()->connectors->connection = DRM_MODE_DISCONNECTED;
    ck_assert(!rig_notice());
    assert_contains(rig_active.failure.err.message, "card1: no screen is connected; plug one in");
}
END_TEST

START_TEST(a_card_with_no_screen_gives_way_only_to_a_framebuffer_that_is_not_its_own)
{
    rig_card_with_screen()->connectors->connection = DRM_MODE_DISCONNECTED;
    pretend_framebuffer_add(_i);
    ck_assert_int_eq(rig_start("auto"), !_i);
}
END_TEST

START_TEST(a_display_that_another_program_has_is_not_reached_through_fbdev)
{
    struct pretend_card *card = rig_card_with_screen();
    card->has_other_master = true;
    pretend_framebuffer_add(_i);
    ck_assert(!rig_start(_i ? "fbdev" : "auto"));
    ck_assert(!rig_pass_time(MINUTE));
    ck_assert(!active_display_is_healthy(&rig_active));
    rig_assert_log(1, "card0: another program has the display; stop it");
    card->has_other_master = false;
    ck_assert(rig_pass_time(2000));
}
END_TEST

START_TEST(a_screen_that_the_option_rules_out_is_not_healthy)
{
    ck_assert(!rig_start("drm"));
    ck_assert(active_display_is_healthy(&rig_active));
    pretend_framebuffer_add(false);
    ck_assert(!rig_notice());
    ck_assert(!active_display_is_healthy(&rig_active));
}
END_TEST

static const struct {
    uint64_t orientation, plane_rotation;
    enum rotation mounting;
    bool turns_itself;
} mountings[] = {
    { 0, DRM_MODE_ROTATE_0, ROTATE_0, false },
    { 1, DRM_MODE_ROTATE_0, ROTATE_180, false },
    { 2, DRM_MODE_ROTATE_0, ROTATE_270, false },
    { 3, DRM_MODE_ROTATE_0, ROTATE_90, false },
    { UINT64_MAX, 0, ROTATE_0, false },
    { 1, DRM_MODE_ROTATE_180, ROTATE_180, true },
    { 0, DRM_MODE_ROTATE_180, ROTATE_180, true },
    { 0, DRM_MODE_ROTATE_0 | DRM_MODE_REFLECT_X | DRM_MODE_REFLECT_Y, ROTATE_180, true },
};

START_TEST(the_mounting_comes_from_the_panel_and_its_plane)
{
    struct pretend_card *card = rig_card_with_screen();
    card->connectors->orientation = mountings[_i].orientation;
    card->plane_rotation = mountings[_i].plane_rotation;
    ck_assert(rig_start("auto"));
    ck_assert_int_eq(rig_active.display->mounting, mountings[_i].mounting);
    ck_assert_int_eq(rig_active.display->turns_itself, mountings[_i].turns_itself);
}
END_TEST

void add_display_choice_tests(TCase *tests)
{
    tcase_add_loop_test(tests, the_better_of_two_cards_is_taken_in_either_order, 0,
                        2 * (COUNT(worst_to_best) - 1));
    tcase_add_test(tests, a_monitor_comes_before_a_headset_a_television_and_an_empty_socket);
    tcase_add_loop_test(tests, a_mode_from_the_kernels_command_line_beats_the_preferred_one, 0, 2);
    tcase_add_loop_test(tests, a_mode_that_cannot_be_had_gives_way_to_the_next, 0, 2);
    tcase_add_test(tests, with_no_mode_at_all_the_cause_is_given_once);
    tcase_add_test(tests, an_unusable_card_gives_way_to_another);
    tcase_add_test(tests, a_card_that_only_renders_does_not_hide_the_lack_of_a_screen);
    tcase_add_loop_test(
        tests, a_card_with_no_screen_gives_way_only_to_a_framebuffer_that_is_not_its_own, 0, 2);
    tcase_add_loop_test(tests, a_display_that_another_program_has_is_not_reached_through_fbdev, 0,
                        2);
    tcase_add_test(tests, a_screen_that_the_option_rules_out_is_not_healthy);
    tcase_add_loop_test(tests, the_mounting_comes_from_the_panel_and_its_plane, 0,
                        COUNT(mountings));
}
