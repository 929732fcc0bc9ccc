#include "frontends/regress/playback.h"

#include <stdio.h>
#include <string.h>

#include "frontends/common/base/text_reader.h"

struct playback {
    const struct test_request *request;
    const struct playback_observer *observer;
    struct sandbox box;
    struct headless_player *player;
    struct text_reader *commands;
    const char *commands_name;
    struct zm_error err;
};

static void report_warnings(struct headless_player *player)
{
    for (const char *message, *calls; headless_take_warning(player, &message, &calls);) {
        options_report_error(EXIT_DONE, message);
        fputs(calls, stderr);
    }
}

/* A NULL command starts the story. */
static enum exit_status play_one(struct playback *play, const char *command)
{
    const struct playback_observer *observer = play->observer;
    struct zm_error *err = &play->err;
    if (observer->confined && !sandbox_enter(&play->box, err))
        return EXIT_UNUSABLE;
    const bool played =
        command ? headless_answer(play->player, command, err) : headless_begin(play->player, err);
    report_warnings(play->player);
    if (!played)
        return EXIT_FAULT;
    const bool seen =
        sandbox_leave(&play->box, err) &&
        (!observer->screen || observer->screen(observer->context, play->player, command, err));
    return seen ? EXIT_DONE : EXIT_UNUSABLE;
}

static enum exit_status play_all(struct playback *play)
{
    enum exit_status status = play_one(play, NULL);
    for (int line = 1; play->commands && status == EXIT_DONE; line++) {
        const char *command;
        const enum text_result result = text_reader_next(play->commands, &command, &play->err);
        if (result != TEXT_LINE)
            return result == TEXT_END ? EXIT_DONE : EXIT_UNUSABLE;
        /* Blank lines after the story has ended are not commands. */
        const bool has_ended = headless_has_ended(play->player);
        if (has_ended && !*string_skip_blanks(command))
            continue;
        if (has_ended && play->observer->allows_leftovers) {
            zm_set_error(&play->err,
                         "%s:%d: note: the story has ended, so this line and any after "
                         "it are left out",
                         play->commands_name, line);
            return options_report_error(EXIT_DONE, play->err.message);
        }
        status = play_one(play, command);
        if (status == EXIT_FAULT) {
            char place[600];
            snprintf(place, sizeof place, "%.500s:%d", play->commands_name, line);
            zm_name_subject(&play->err, place);
        }
    }
    return status;
}

static bool open_files(struct playback *play)
{
    const char *commands = play->request->commands;
    struct headless_setup setup = play->request->setup;
    setup.confined = play->observer->confined;
    /* This only says whether a debugging file that was named will be ignored. */
    struct coverage check = { .debug_info = setup.debug_info };
    coverage_add_story(&check, setup.story);
    coverage_release(&check);

    play->player = headless_new(&setup, &play->err);
    const bool is_piped = commands && strcmp(commands, "-") == 0;
    play->commands_name = is_piped ? "standard input" : commands;
    if (play->player && commands)
        play->commands = text_reader_open(is_piped ? NULL : commands, &play->err);
    return play->player && (!commands || play->commands);
}

enum exit_status playback_run(const struct test_request *request,
                              const struct playback_observer *observer)
{
    struct playback play = { .request = request, .observer = observer };
    if (!sandbox_create(&play.box, &play.err))
        return options_report_error(EXIT_UNUSABLE, play.err.message);
    sandbox_adopt(&play.box);

    enum exit_status status = open_files(&play) ? play_all(&play) : EXIT_UNUSABLE;
    sandbox_remove(&play.box);
    if (status == EXIT_DONE && !observer->finish(observer->context, play.player, &play.err))
        status = EXIT_UNUSABLE;
    struct zm_buffer calls = { 0 };
    if (status == EXIT_FAULT)
        headless_backtrace(play.player, &calls);
    if (status != EXIT_DONE)
        options_report_error(status, play.err.message);
    if (calls.size > 0)
        fputs(string_of(&calls), stderr);
    zm_buffer_free(&calls);
    text_reader_close(play.commands);
    headless_free(play.player);
    return status;
}
