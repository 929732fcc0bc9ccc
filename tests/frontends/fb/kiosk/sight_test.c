/* Text size, contrast and reading aloud. */
#include "tests/frontends/fb/kiosk/sight_test.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#include "frontends/fb/kiosk/language_form.h"
#include "frontends/fb/player/dialog_forms.h"
#include "frontends/fb/render/picture.h"
#include "tests/frontends/fb/kiosk/kiosk_rig.h"
#include "tests/frontends/fb/render/picture_blorb.h"

static const char *clipped_in(const struct form *form)
{
    const char *text = NULL;
    for (int i = 0; !text && i < form->group.count; i++)
        text = form_clipped_text(form, &form->controls[i]);
    return text;
}

void assert_nothing_clipped(const char *screen_name)
{
    const struct compositor *compositor = rig.compositor;
    for (const struct form *form = compositor->forms; form < compositor->forms + LAYERS; form++)
        ck_assert_msg(!clipped_in(form), "%dx%d %s: '%s' is clipped", compositor->size.width,
                      compositor->size.height, screen_name, clipped_in(form));
}

static void zoom_in(int steps)
{
    give((struct event){ EVENT_ZOOM, .amount = steps });
}

static void act(enum ui_action_kind kind, int detail)
{
    for (struct form *form = rig.compositor->forms + LAYERS; form-- > rig.compositor->forms;)
        for (int i = 0; i < form->group.count; i++)
            if (form->controls[i].value == ui_action_value(kind, detail)) {
                tap_control(form, &form->controls[i]);
                return;
            }
    ck_abort_msg("no action %d on the %s screen", kind, top_form()->name);
}

static void open_settings(void)
{
    press(MENU_KEY);
    act(DO_OPEN, DIALOG_SETTINGS);
}

/* ---- Size */

START_TEST(a_label_wraps_then_shrinks_and_is_reported_if_that_fails)
{
    rig_open("stories", SEVEN_INCH);
    zoom_in(MAX_ZOOM);
    struct form *form = compositor_begin(rig.compositor, LAYER_PAGE, "test");
    form_panel(form, form_screen(form));
    const char *label = "Finish my visit";
    const int width = form_button_width(form, label);
    const struct desk_rect rects[] = { { 0, 0, width, FINGER },
                                       { 0, 0, width * 3 / 4, 2 * FINGER },
                                       { 0, 0, width * 3 / 4, FINGER },
                                       { 0, 0, FINGER / 2, FINGER },
                                       { 250, 0, width, FINGER } };
    const struct desk_control *buttons[COUNT(rects)];
    for (size_t i = 0; i < COUNT(rects); i++)
        buttons[i] = form_button(form, rects[i], label, DO_FINISH, 0);
    compositor_show(rig.compositor, form);
    ck_assert(buttons[0]->text_shrink == 0 && !buttons[0]->button.wrap);
    ck_assert(buttons[1]->text_shrink == 0 && buttons[1]->button.wrap);
    ck_assert(buttons[2]->text_shrink > 0);
    for (size_t i = 0; i < COUNT(rects); i++)
        ck_assert_pstr_eq(form_clipped_text(form, buttons[i]), i < 3 ? NULL : label);
}
END_TEST

static void check_dialog(void)
{
    ck_assert_msg(!clipped_in(top_form()), "%s: '%s' is clipped", top_form()->name,
                  clipped_in(top_form()));
}

static const char *const languages[] = { "en", "de", "ru", "fr", "es" };

START_TEST(no_dialog_is_clipped_at_the_largest_size)
{
    static const enum dialog dialogs[] = { DIALOG_SETTINGS, DIALOG_LEAVE, DIALOG_SAVE,
                                           DIALOG_RESTORE };
    rig.preferences.kiosk.desktop = _i % 2 ? DESKTOP_STYLE_SYMBOS : DESKTOP_STYLE_MODERN;
    rig.preferences.kiosk.speech = "true";
    rig_play(COTTAGE);
    read_on();
    if (_i / 2 % 2)
        rig.app->resize(rig.app, (struct panel_size){ 480, 800, 86, 154 });
    struct kiosk_preferences chosen = { .language = languages[_i / 4] };
    language_form_open(&chosen);
    zoom_in(MAX_ZOOM);
    read_on();
    for (size_t i = 0; i < COUNT(dialogs); i++) {
        press(MENU_KEY);
        check_dialog();
        act(DO_OPEN, (int)dialogs[i]);
        check_dialog();
        if (dialogs[i] == DIALOG_SAVE) {
            act(DO_CONFIRM, 0);
            check_dialog();
        }
        press(PRESS_ESCAPE);
    }
    struct form *form = compositor_begin(rig.compositor, LAYER_ALERT, "idle");
    dialog_form_idle(form, 30, 30);
    compositor_show(rig.compositor, form);
    check_dialog();
}
END_TEST

static int ink_in_sample(void)
{
    const struct form *form = top_form();
    pixman_image_t *sample = form->controls[form->group.count - 1].graphic.picture;
    int count = 0;
    for (int y = 0; y < picture_bounds(sample).y2; y++)
        for (int x = 0; x < picture_bounds(sample).x2; x++)
            count += picture_row(sample, y)[x] != picture_row(sample, 0)[0];
    return count;
}

START_TEST(each_step_enlarges_the_interface_and_the_sample)
{
    rig_play(COTTAGE);
    open_settings();
    for (int step = 0; step < 4; step++) {
        const int width = form_button_width(top_form(), "Larger"), ink = ink_in_sample();
        tap("Larger");
        ck_assert_int_gt(form_button_width(top_form(), "Larger"), width);
        ck_assert_int_gt(ink_in_sample(), ink);
    }
}
END_TEST

START_TEST(text_among_art_grows_and_the_screen_stays)
{
    write_album("stories/story.blb", 0);
    rig_play(SLIDES);
    const struct canvas *canvas = player_canvas(rig.compositor->player);
    const int em = canvas_layout(canvas)->type.em;
    zoom_in(MAX_ZOOM);
    ck_assert_int_ge(canvas_layout(canvas)->type.em, em * 9 / 8);
    ck_assert_int_eq(canvas_graphics(canvas)->width, 640);
    ck_assert_int_eq(canvas_graphics(canvas)->height, 400);
}
END_TEST

/* ---- Speech */

static void play_aloud(const char *script)
{
    if (script) {
        spill_text("speak", script);
        ck_assert_int_eq(chmod("speak", 0700), 0);
    }
    rig.preferences.kiosk.speech = "./speak  {language} $HOME;";
    rig_play(COTTAGE);
    read_on();
    open_settings();
    tap("Read aloud");
    tap("Done");
}

/* A quick program may have been collected already. */
static void hear_out(void)
{
    siginfo_t info;
    const pid_t process = rig.compositor->speech.process;
    if (process > 0)
        ck_assert_int_eq(waitid(P_PID, (id_t)process, &info, WEXITED | WNOWAIT), 0);
    wait_seconds(1);
    ck_assert_int_eq(rig.compositor->speech.process, 0);
}

static void assert_gone(pid_t process)
{
    ck_assert_int_gt(process, 0);
    ck_assert(kill(process, 0) != 0 && errno == ESRCH);
}

START_TEST(the_program_gets_each_turns_text_and_nothing_else)
{
    ck_assert_int_eq(dup2(open("stories", O_RDONLY), 99), 99);
    play_aloud("#!/bin/sh\ncat >heard\nprintf '[%s]' \"$@\" >arguments\n"
               "if [ -e /proc/self/fd/99 ]; then echo inherited; fi >files\n");
    hear_out();
    type("jump\n");
    think();
    hear_out();
    assert_file("heard", "You jump on the spot, fruitlessly.\n");
    assert_file("arguments", "[en][$HOME;]");
    assert_file("files", "");
}
END_TEST

START_TEST(speech_stops_at_a_command_and_with_the_visit)
{
    play_aloud("#!/bin/sh\nexec sleep 60\n");
    const pid_t first = rig.compositor->speech.process;
    type("jump");
    think();
    ck_assert_int_eq(rig.compositor->speech.process, first);
    type("\n");
    assert_gone(first);
    const pid_t second = rig.compositor->speech.process;
    press(MENU_KEY);
    act(DO_OPEN, DIALOG_LEAVE);
    act(DO_FINISH, 0);
    assert_gone(second);
    ck_assert(!rig.compositor->speech.is_on && !rig.compositor->reader_prefs.reads_aloud);
    assert_file("log", "");
}
END_TEST

START_TEST(a_program_that_fails_is_logged_once)
{
    static const struct {
        const char *script, *log;
    } failures[] = {
        { NULL, "check-kiosk: speech: ./speak  {language} $HOME;: it cannot be run\n" },
        { "#!/bin/sh\nexit 3\n", "check-kiosk: speech: ./speak  {language} $HOME;: it failed\n" },
        { "#!/bin/sh\nkill -9 $$\n", "check-kiosk: speech: ./speak  {language} $HOME;: Killed\n" },
    };
    play_aloud(failures[_i].script);
    type("jump\n");
    hear_out();
    type("jump\n");
    hear_out();
    assert_file("log", failures[_i].log);
}
END_TEST

START_TEST(speech_is_offered_only_if_a_program_is_named)
{
    rig_play(COTTAGE);
    open_settings();
    ck_assert(shows("High contrast") && !shows("Read aloud"));
}
END_TEST

void add_sight_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, rig_prepare, rig_close);
    tcase_add_test(tests, a_label_wraps_then_shrinks_and_is_reported_if_that_fails);
    tcase_add_loop_test(tests, no_dialog_is_clipped_at_the_largest_size, 0, 4 * COUNT(languages));
    tcase_add_test(tests, each_step_enlarges_the_interface_and_the_sample);
    tcase_add_test(tests, text_among_art_grows_and_the_screen_stays);
    tcase_add_test(tests, the_program_gets_each_turns_text_and_nothing_else);
    tcase_add_test(tests, speech_stops_at_a_command_and_with_the_visit);
    tcase_add_loop_test(tests, a_program_that_fails_is_logged_once, 0, 3);
    tcase_add_test(tests, speech_is_offered_only_if_a_program_is_named);
}
