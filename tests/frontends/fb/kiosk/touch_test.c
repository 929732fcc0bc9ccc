/* Playing with no keyboard. */
#include <stdlib.h>

#include "tests/frontends/fb/kiosk/kiosk_rig.h"

#define MANSION STORY("world/mansion.z5")

/* The labels of a layer's buttons, with a star before each that stands out. */
static const char *buttons(enum layer layer)
{
    static char text[1024];
    const struct form *form = &rig.compositor->forms[layer];
    char *end = text;
    *end = '\0';
    for (const struct desk_control *c = form->controls; c < form->controls + form->group.count; c++)
        if (c->type == CONTROL_BUTTON)
            end = stpcpy(stpcpy(stpcpy(end, c->button.primary ? "*" : ""), c->button.text), "|");
    return text;
}

static void play(const char *story)
{
    rig.preferences.kiosk.keyboard = CHOICE_AUTO;
    rig_play(story);
    read_on();
}

/* Touches the lowest place in which the story shows the word. */
static void tap_word(const char *word)
{
    const struct player *player = rig.compositor->player;
    picture();
    for (int y = SEVEN_INCH.height - rig.compositor->reserve.height - 1; y > 0; y -= 6) {
        for (int x = 0; x < SEVEN_INCH.width - rig.compositor->reserve.width; x += 12) {
            const struct picked_word found = canvas_word_at(
                player_canvas(player), session_screen(compositor_session(rig.compositor)), x, y);
            size_t same = 0;
            while (same < found.length && found.text[same] == word[same])
                same++;
            if (same == found.length && word[same] == '\0') {
                tap_at(x, y);
                return;
            }
        }
    }
    ck_abort_msg("'%s' is not in view", word);
}

START_TEST(the_first_prompt_has_open_ways_things_to_try_and_no_keyboard)
{
    play(MANSION);
    assert_contains(buttons(LAYER_PAGE), "Map|Keys|Enter|NW|*N|NE|W|Look|E|SW|S|SE|Undo|Up|Down|");
    assert_contains(buttons(LAYER_KEYBOARD), "take lamp|open box|north|");
    tap("take lamp");
    assert_contains(story_text(), ">take lamp\nTaken.");
    assert_lacks(buttons(LAYER_KEYBOARD), "take lamp");
    tap("N");
    assert_contains(buttons(LAYER_PAGE), "|*NW|N|NE|W|Look|*E|SW|*S|SE|Undo|Up|*Down|");
}
END_TEST

START_TEST(a_thing_and_a_verb_make_a_command_in_either_order)
{
    play(MANSION);
    if (_i == 2)
        tap("Open");
    tap_word("box");
    if (_i < 2) {
        ck_assert_str_eq(buttons(LAYER_KEYBOARD), "×|*examine box|*open box|");
        tap(_i ? "Open" : "open box");
    }
    assert_contains(story_text(), ">open box\nYou open the small wooden box");
}
END_TEST

START_TEST(a_word_that_is_not_on_offer_is_not_lost_to_a_verb)
{
    play(MANSION);
    tap_word("cliff");
    tap("Examine");
    assert_contains(story_text(), ">examine cliff\n");
}
END_TEST

START_TEST(only_things_that_can_be_touched_are_marked)
{
    uint32_t ink[2] = { 0 };
    for (int i = 0; i < 2; i++) {
        rig.is_hasty = i == 0;
        play(MANSION);
        pixman_image_t *story = canvas_picture(player_canvas(rig.compositor->player));
        picture();
        const uint32_t *pixels = pixman_image_get_data(story);
        for (int at = 0; at < pixman_image_get_width(story) * pixman_image_get_height(story); at++)
            ink[i] += (pixels[at] & 0xFF) < 0x60;
        rig_close();
    }
    ck_assert_uint_gt(ink[1], ink[0] + 50);
    ck_assert_uint_lt(ink[1], ink[0] + 500);
}
END_TEST

START_TEST(a_question_gets_yes_and_no_even_with_less_help)
{
    rig.preferences.kiosk.help = HELP_SOME;
    play(MANSION);
    ck_assert_str_eq(buttons(LAYER_KEYBOARD), "");
    type("ponder\n");
    ck_assert_str_eq(buttons(LAYER_KEYBOARD), "*Yes|*No|");
    tap("No");
    assert_contains(story_text(), "A pity.");
}
END_TEST

START_TEST(two_refusals_bring_a_nudge)
{
    rig.preferences.kiosk.help = HELP_SOME;
    play(MANSION);
    const struct form *row = &rig.compositor->forms[LAYER_KEYBOARD];
    type("frobnicate\n");
    ck_assert_str_eq(buttons(LAYER_KEYBOARD), "");
    type("dance a jig\n");
    assert_contains(label_of(&row->controls[1]), "did not understand");
    tap("take lamp");
    ck_assert_int_eq(row->group.count, 1);
}
END_TEST

START_TEST(with_no_help_nothing_is_pointed_out)
{
    rig.preferences.kiosk.help = HELP_NONE;
    play(MANSION);
    assert_lacks(buttons(LAYER_PAGE), "*");
    ck_assert_ptr_null(rig.compositor->forms[LAYER_KEYBOARD].name);
}
END_TEST

START_TEST(buttons_speak_the_storys_language_and_only_words_that_it_has)
{
    play(STORY("world/russian-rooms.z5"));
    ck_assert_str_eq(buttons(LAYER_PAGE), "Menu|Map|Keys|Enter|*N|Look|S|Undo|Examine|Take|Wait|");
    tap("N");
    assert_contains(story_text(), ">север\nUpper Field");
}
END_TEST

/* The library's own menu, and then a question with numbered answers. */
START_TEST(the_rows_of_a_menu_can_be_touched)
{
    play(MANSION);
    type("topics\n");
    tap_word("cellars");
    while (session_run(compositor_session(rig.compositor)) == SESSION_MORE)
        press(' ');
    assert_contains(story_text(), "Topic 2.");
    type(" q");
    read_on();
    type("choose\n");
    tap_word("scones");
    assert_contains(story_text(), "You get number 2.");
}
END_TEST

START_TEST(opening_commands_and_suggestions_come_from_the_catalogue)
{
    spill_text("stories/catalogue.csv",
               _i ? "file,opening,suggestions\nstory.z5,open box; take lever; north,xyzzy\n"
                  : "file,opening,suggestions\nstory.z5,open box,xyzzy; take coin\n");
    play(MANSION);
    assert_contains(story_text(), "revealing a gold coin");
    assert_lacks(story_text(), "Hall\n");
    assert_contains(buttons(LAYER_KEYBOARD), _i ? "xyzzy|" : "xyzzy|take coin|");
    char *log = slurp("log", NULL);
    check_contains(log, "'take lever' leads to no prompt", _i, __FILE__, __LINE__);
    free(log);
}
END_TEST

/* Goes through the row until it has this. */
static void try(const char *offer)
{
    char label[WORLD_COMMAND_SIZE + 1];
    stpcpy(stpcpy(label, offer), "|");
    read_on();
    for (int pages = 0; !strstr(buttons(LAYER_KEYBOARD), label); pages++) {
        ck_assert_msg(pages < 20, "'%s' is not offered", offer);
        tap("…");
    }
    tap(offer);
}

START_TEST(the_demo_is_won_by_touch_alone)
{
    static const char *const steps[] = {
        "east", "east",        "enter sentence", "south", "down",        "take penny", "up",
        "west", "enter slate", "take bun",       "west",  "enter comma", "south",
    };
    play(DEMO);
    for (size_t i = 0; i < COUNT(steps); i++)
        try(steps[i]);
    read_on();
    tap("Items");
    tap_word("currant");
    try("put currant in…");
    try("put currant in eye");
    try("east");
    read_on();
    tap_word("hollow"); /* It is not offered, since it ends the story. */
    tap("In");
    read_on();
    assert_contains(story_text(), "You have made your point");
}
END_TEST

void add_touch_tests(TCase *tests)
{
    tcase_add_checked_fixture(tests, rig_prepare, rig_close);
    tcase_add_test(tests, the_first_prompt_has_open_ways_things_to_try_and_no_keyboard);
    tcase_add_loop_test(tests, a_thing_and_a_verb_make_a_command_in_either_order, 0, 3);
    tcase_add_test(tests, a_word_that_is_not_on_offer_is_not_lost_to_a_verb);
    tcase_add_test(tests, only_things_that_can_be_touched_are_marked);
    tcase_add_test(tests, a_question_gets_yes_and_no_even_with_less_help);
    tcase_add_test(tests, two_refusals_bring_a_nudge);
    tcase_add_test(tests, with_no_help_nothing_is_pointed_out);
    tcase_add_test(tests, buttons_speak_the_storys_language_and_only_words_that_it_has);
    tcase_add_test(tests, the_demo_is_won_by_touch_alone);
    tcase_add_test(tests, the_rows_of_a_menu_can_be_touched);
    tcase_add_loop_test(tests, opening_commands_and_suggestions_come_from_the_catalogue, 0, 2);
}
