#include "frontends/common/picker/story_choice.h"

#include <stdio.h>
#include <string.h>
#include <sys/stat.h>

/* A small folder with no story in it is refused before the display is touched. */
enum { MAX_FILES_READ_UNSEEN = 200 };

static enum exit_status refuse(const struct zm_error *err)
{
    return options_report_error(EXIT_UNUSABLE, err->message);
}

/* Unless `must_ask` is NULL, an archive of several stories sets it, and is no error. */
static enum exit_status play_one(const struct story_choice *choice, const char *path,
                                 bool *must_ask)
{
    struct zm_error err;
    struct story_file file;
    if (!story_file_open_with(&file, path, choice->options->resources, &err)) {
        if (!must_ask || err.kind != ZM_ERROR_SEVERAL_STORIES)
            return refuse(&err);
        *must_ask = true;
        return EXIT_DONE;
    }
    const enum exit_status status = choice->play(choice->context, &file, &(bool){ false });
    story_file_close(&file);
    return status;
}

static bool check_list(const struct story_list *list, struct zm_error *err)
{
    if (list->failed)
        return zm_fail_no_memory(err);
    return list->count > 0 || !story_list_is_whole(list) ||
           zm_fail(err, "%s: there are no Z-machine stories in it", list->folder);
}

static enum exit_status play_from(const struct story_choice *choice, struct story_picker *picker)
{
    struct play_options *options = choice->options;
    for (bool leaves = false;;) {
        picker->state = PICKER_CHOOSING;
        enum exit_status status = choice->choose(choice->context, picker);
        if (status != EXIT_DONE || picker->state != PICKER_CHOSEN)
            return status;
        struct story_file file;
        if (!story_file_open_with(&file, picker->selected->path, options->resources,
                                  &picker->notice))
            continue;
        status = choice->play(choice->context, &file, &leaves);
        story_file_close(&file);
        if (status != EXIT_DONE || leaves || !choice->is_person)
            return status;
        options->restore = options->commands = options->resources = NULL;
        options->fresh = false;
        picker->filter_length = 0;
        picker->notice.message[0] = '\0';
        story_list_refresh(&picker->list);
    }
}

/* The demo is always among the recent stories, and it is played at once if it is alone. */
static enum exit_status offer(const struct story_choice *choice)
{
    struct zm_error err;
    struct story_picker picker = { .state = PICKER_CHOOSING };
    struct story_list *list = &picker.list;
    enum exit_status status = EXIT_DONE;
    const bool opened = story_list_open(list, choice->operand, &err);
    const int least = choice->operand ? 1 : 2;
    for (int i = 0; opened && list->count < least && i < MAX_FILES_READ_UNSEEN; i++)
        story_list_read_next(list);
    if (opened && check_list(list, &err))
        status = list->count < least && story_list_is_whole(list) ? play_one(choice, NULL, NULL)
                                                                  : play_from(choice, &picker);
    if (!opened || (status == EXIT_DONE && !check_list(list, &err)))
        status = refuse(&err);
    story_picker_close(&picker);
    return status;
}

static enum exit_status play_last(const struct story_choice *choice)
{
    struct zm_error err;
    struct story_file demo;
    if (!story_file_open(&demo, NULL, &err))
        return refuse(&err);
    const struct story_id demo_id = story_file_id(&demo);
    story_file_close(&demo);

    struct played_stories played;
    const bool read = played_stories_read(&played);
    const struct played_story *last = NULL;
    for (size_t i = 0; !last && i < played.count; i++)
        if (played.stories[i].path || strcmp(played.stories[i].id.name, demo_id.name) == 0)
            last = &played.stories[i];
    if (read)
        zm_set_error(&err, "--continue knows of no story yet; name a story or a folder");
    else
        zm_set_no_memory(&err);
    const enum exit_status status =
        read && last ? play_one(choice, last->path, NULL) : refuse(&err);
    played_stories_release(&played);
    return status;
}

enum exit_status story_choice_run(const struct story_choice *choice)
{
    const struct play_options *options = choice->options;
    if (choice->continues)
        return choice->operand
                   ? options_report_error(EXIT_UNUSABLE, "--continue takes no story or folder")
                   : play_last(choice);
    struct stat file;
    bool offers = choice->operand ? stat(choice->operand, &file) == 0 && S_ISDIR(file.st_mode)
                                  : choice->is_person && !options->restore && !options->commands &&
                                        !options->resources && !options->fresh;
    const enum exit_status status =
        offers ? EXIT_DONE : play_one(choice, choice->operand, choice->is_person ? &offers : NULL);
    return offers ? offer(choice) : status;
}

static void print_story(const struct story_list *list, int index)
{
    const struct listed_story *story = list->stories[index];
    char when[32] = "";
    struct tm date;
    if (story->played &&
        localtime_r(&(time_t){ (time_t)(story->played->time / 1000000000) }, &date))
        strftime(when, sizeof when, "%Y-%m-%d %H:%M", &date);
    struct zm_error path; /* A path may hold anything. */
    zm_set_error(&path, "%s", story->path ? story->path : "");
    printf("%s\t%s\t%s\t%s\t%s\n", story->title, story->author,
           story_list_summary(list, index).place, when, path.message);
}

enum exit_status story_choice_print(const char *folder)
{
    struct zm_error err;
    struct story_list list;
    bool done = story_list_open(&list, folder, &err);
    story_list_read_all(&list);
    done = done && check_list(&list, &err);
    for (int i = 0; done && i < list.count; i++)
        if (folder || story_list_is_in_progress(list.stories[i]))
            print_story(&list, i);
    if (done && list.is_cut_short)
        options_report_error(EXIT_DONE, "there are too many files, so the list is cut short");
    done = done && (fflush(stdout) == 0 || fail_with_errno(&err, "standard output"));
    story_list_close(&list);
    return done ? EXIT_DONE : refuse(&err);
}
