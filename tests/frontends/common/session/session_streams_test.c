/* The transcript, the record of commands, and playing one back. */
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "tests/frontends/common/session/game.h"

START_TEST(a_transcript_is_named_once_and_added_to)
{
    spill_text("errands.txt", "Earlier.\n");
    start(game, 0);
    type(game, "script\n\ncount\nunscript\ncount\nscript\n");
    close_game(game);
    assert_file("errands.txt", "Earlier.\nScript 1.\n>count\nCount 1.\n>unscript\nScript 1.\n>");
}
END_TEST

START_TEST(a_transcript_has_the_lower_window_unwrapped_in_utf8)
{
    start(game, .columns = 20, .ascii = true, .options.transcript = "log");
    type(game, "top\nprose\naccents\n");
    assert_shows(game, "Gruesse, cafe, Z");
    close_game(game);
    assert_file("log", ">top\n>prose\nThe quick brown fox jumps over the lazy dog.\n"
                       ">accents\nGrüße, café, Ж\n>");
}
END_TEST

START_TEST(a_transcript_is_written_before_each_wait)
{
    start(game, .options.transcript = "log");
    type(game, "count\n");
    char *log = slurp("log", NULL);
    assert_contains(log, ">count\nCount 1.\n");
    free(log);
}
END_TEST

START_TEST(setting_the_header_bit_starts_a_transcript)
{
    start(game, 0);
    type(game, "bit\nlog\n");
    close_game(game);
    assert_file("log.txt", "Bit set.\n>");
}
END_TEST

START_TEST(the_story_can_tell_that_a_transcript_did_not_start)
{
    start(game, 0);
    type(game, _i ? "script\nno/folder\n" : "script\n\033");
    assert_shows(game, _i ? "[no/folder: No such file or directory]\nScript 0." : ":\nScript 0.");
}
END_TEST

START_TEST(a_transcript_has_preloaded_text_once)
{
    start(game, .options.transcript = "log");
    type(game, "preload\n\bby\nagain\na");
    press(game, PRESS_F1);
    type(game, "b\nhalf");
    press(game, PRESS_F1);
    close_game(game);
    assert_file("log", ">preload\nName: toby\nGot 'toby' 13.\n>again\nGo: ab\nGot 'ab' 13.\n"
                       ">half\nGot 'half' 133.\n>");
}
END_TEST

/* Plays "rec" in a new session, and expects the screen that recording it gave. */
static void assert_playback_matches(void)
{
    char *recorded = strdup(strstr(picture(game), "./rec\n") + strlen("./rec\n"));
    start(game, .options.commands = "rec");
    assert_picture(game, recorded);
    free(recorded);
}

START_TEST(lines_and_keys_play_back_as_recorded)
{
    start(game, 0);
    type(game, "record\n./rec\ncafé [13]\nkeys\n[\n");
    press(game, PRESS_UP);
    type(game, "half");
    press(game, PRESS_F1);
    type(game, "stop\n");
    assert_file("rec", "café [91]13]\nkeys\n[\n\n[129]\nhalf[133]\nstop\n");
    assert_playback_matches();
}
END_TEST

START_TEST(a_control_key_alone_on_a_line_is_that_key)
{
    spill_text("rec", "keys\n\033\n\b\n\177\n");
    start(game, .options.commands = "rec");
    assert_shows(game, "Key 27.\nKey 8.\nKey 8.");
}
END_TEST

START_TEST(preloaded_lines_play_back_as_recorded)
{
    start(game, 0);
    type(game, "record\n./rec\npreload\nmy\npreload\n\bby\nhurry\n");
    pass_time(game, 1000);
    type(game, "my\n");
    assert_file("rec", "preload\nmy\npreload\n[8]by\nhurry\nmy\n");
    assert_playback_matches();
}
END_TEST

START_TEST(clicks_play_back_where_they_were)
{
    start(game, 0);
    type(game, "record\n./rec\nmouse\nkey\n");
    click(game, 5, 9);
    type(game, "where\nhalf");
    click(game, 7, 12);
    type(game, "where\n");
    assert_file("rec", "mouse\nkey\n[254][10][6]\nwhere\nhalf[254][13][8]\nwhere\n");
    assert_playback_matches();
}
END_TEST

/* Playback asks for file names but never for leave to replace, and must not fall out of step. */
START_TEST(file_questions_play_back_as_recorded)
{
    spill_text("kept", "precious");
    start(game, 0);
    type(game, "record\n./rec\nsave\n./a\ncount\nsave\n./a\ny\nsave\n./kept\nn\n");
    type(game, "restore\n\033count\nrestore\n\ncount\n");
    assert_file("rec", "save\n./a\ncount\nsave\n./a\nsave\n[27]\n"
                       "restore\n[27]\ncount\nrestore\n./a\ncount\n");
    start(game, .options.commands = "rec");
    assert_shows(game, "Restore 0.\n>count\nCount 2.");
    assert_shows(game, "Save 2.\n>count\nCount 2.");
    assert_lacks(picture(game), "No such file");
    assert_file("kept", "precious");
}
END_TEST

START_TEST(a_story_can_ask_for_playback_and_the_keyboard_follows)
{
    spill_text("moves.rec", "count\nclock\nquick\n");
    start(game, 0);
    type(game, "replay\nmoves\ncount\n");
    assert_shows(game, ">count\nCount 1.\n>clock\nGo: quick\nGot 'quick' 13.\n>count\nCount 2.");
}
END_TEST

START_TEST(a_line_gives_keys_one_by_one_and_spare_keys_are_dropped)
{
    spill_text("commands", "keys\na\n\nbcd\ncount\n");
    start(game, .options.commands = "commands");
    assert_picture(game, ">keys\nKey 97.\nKey 13.\nKey 98.\n>count\nCount 1.\n>");
}
END_TEST

START_TEST(a_broken_command_file_stops_only_an_unattended_game)
{
    static const char commands[] = "count\nbad\0\0\0line\n";
    spill("commands", commands, sizeof commands - 1);
    start(game, .unattended = _i, .options.commands = "commands");
    ck_assert_int_eq(game->state, _i ? SESSION_BAD_INPUT : SESSION_WANTS_LINE);
    assert_contains(_i ? session_error(game->session) : picture(game), "commands:2: not a text");
}
END_TEST

START_TEST(a_transcript_and_a_recording_go_on_after_a_resume)
{
    start(game, .keeps_place = true);
    type(game, "script\n\nrecord\n\ncount\n");
    ck_assert(mkdir("elsewhere", 0777) == 0 && chdir("elsewhere") == 0);
    start(game, .keeps_place = true);
    type(game, "count\nunscript\n");
    start(game, .keeps_place = true);
    type(game, "prose\n");
    close_game(game);
    assert_file("../errands.txt",
                "Script 1.\n>record\n>count\nCount 1.\n>count\nCount 2.\n>unscript\n");
    assert_file("../errands.rec", "count\ncount\nunscript\nprose\n");
}
END_TEST

START_TEST(a_transcript_that_has_gone_is_mentioned_on_resuming)
{
    start(game, .keeps_place = true);
    type(game, "script\n\n");
    ck_assert_int_eq(unlink("errands.txt"), 0);
    start(game, .keeps_place = true, .columns = 110);
    assert_shows(game, "errands.txt: No such file or directory. The transcript has stopped.");
    type(game, " count\n");
    assert_shows(game, "Count 1.\n>");
    ck_assert(!exists("errands.txt"));
}
END_TEST

void add_streams_tests(TCase *tests)
{
    tcase_add_test(tests, a_transcript_is_named_once_and_added_to);
    tcase_add_test(tests, a_transcript_has_the_lower_window_unwrapped_in_utf8);
    tcase_add_test(tests, a_transcript_is_written_before_each_wait);
    tcase_add_test(tests, setting_the_header_bit_starts_a_transcript);
    tcase_add_loop_test(tests, the_story_can_tell_that_a_transcript_did_not_start, 0, 2);
    tcase_add_test(tests, a_transcript_has_preloaded_text_once);
    tcase_add_test(tests, lines_and_keys_play_back_as_recorded);
    tcase_add_test(tests, a_control_key_alone_on_a_line_is_that_key);
    tcase_add_test(tests, preloaded_lines_play_back_as_recorded);
    tcase_add_test(tests, clicks_play_back_where_they_were);
    tcase_add_test(tests, file_questions_play_back_as_recorded);
    tcase_add_test(tests, a_story_can_ask_for_playback_and_the_keyboard_follows);
    tcase_add_test(tests, a_line_gives_keys_one_by_one_and_spare_keys_are_dropped);
    tcase_add_loop_test(tests, a_broken_command_file_stops_only_an_unattended_game, 0, 2);
    tcase_add_test(tests, a_transcript_and_a_recording_go_on_after_a_resume);
    tcase_add_test(tests, a_transcript_that_has_gone_is_mentioned_on_resuming);
}
