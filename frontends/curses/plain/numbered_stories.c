/* The story picker in plain mode: a numbered list, a page at a time. A story keeps its number
 * whatever the filter is. */
#include <poll.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/base/signals.h"
#include "frontends/curses/terminal_charset.h"
#include "frontends/curses/terminal_modes.h"

enum { STORIES_IN_A_PAGE = 20, MAX_ANSWER = 256 };

/* Reads byte by byte, so that the lines behind this one are left for the story. */
static bool read_answer(char line[MAX_ANSWER])
{
    fflush(stdout);
    size_t length = 0;
    for (char byte = 0; byte != '\n';) {
        struct pollfd sources[] = { { STDIN_FILENO, POLLIN, 0 }, { signals_fd(), POLLIN, 0 } };
        const int ready = poll(sources, 2, -1), number = signals_take();
        if (number != 0)
            signals_give_way(number);
        if (ready <= 0 || sources[0].revents == 0)
            continue;
        if (read(STDIN_FILENO, &byte, 1) != 1) {
            if (length == 0)
                return false;
            break;
        }
        if (byte != '\n' && byte != '\r' && length < MAX_ANSWER - 1)
            line[length++] = byte;
    }
    line[length] = '\0';
    return true;
}

/* Where the terminal is not UTF-8, each character beyond ASCII is a question mark. */
static void say(const char *before, const char *text)
{
    if (*text)
        fputs(before, stdout);
    for (const bool is_utf8 = terminal_charset_is_utf8(); *text; text++)
        if (is_utf8 || (*text & 0xC0) != 0x80)
            putchar(is_utf8 || !(*text & 0x80) ? *text : '?');
}

static void say_story(const struct story_list *list, int index)
{
    const struct story_summary summary = story_list_summary(list, index);
    printf("%d.", index + 1);
    say(" ", summary.title);
    say(", by ", list->stories[index]->author);
    say(". ", summary.place);
    say(", ", summary.when);
    putchar('\n');
}

/* Returns where the next page starts, or 0 after the last. */
static int say_page(const struct story_list *list, const char *filter, int start)
{
    int said = 0, left = 0, next = 0;
    for (int i = start; i < list->count; i++) {
        if (!story_list_matches(list->stories[i], filter))
            continue;
        if (said++ < STORIES_IN_A_PAGE)
            say_story(list, i);
        else if (left++ == 0)
            next = i;
    }
    if (said == 0)
        puts("No story matches. Enter lists them all.");
    if (left > 0)
        printf("Enter lists more; there are %d to come.\n", left);
    return next;
}

/* The index of the story that has this number, or -1. */
static int index_named(const struct story_list *list, const char *text)
{
    char *end;
    const long number = strtol(text, &end, 10);
    return *end == '\0' && number >= 1 && number <= list->count ? (int)number - 1 : -1;
}

static void say_details(const struct story_list *list, int index)
{
    const struct listed_story *story = list->stories[index];
    say_story(list, index);
    say("", story->headline);
    say(*story->headline ? "\n" : "", story->blurb);
    printf("%sRelease %d", *story->headline || *story->blurb ? "\n" : "", story->release);
    say(", ", story->name);
    putchar('\n');
}

/* Returns false when the player has chosen or left. `filter` is theirs, and `next` say_page()'s. */
static bool take_answer(struct story_picker *picker, char **filter, int *next)
{
    struct story_list *list = &picker->list;
    char line[MAX_ANSWER];
    fputs("Story: ", stdout);
    const bool answered = read_answer(line);
    if (!answered || !isatty(STDIN_FILENO))
        putchar('\n');
    char *answer = answered ? clean_text_key(line) : NULL;
    list->failed |= answered && !answer;
    const bool leaves = !answer || strcmp(answer, "q") == 0 || strcmp(answer, "quit") == 0 ||
                        strcmp(answer, "/quit") == 0;
    const int index = leaves ? -1 : index_named(list, answer + (*answer == '?'));
    if (leaves) {
        picker->state = PICKER_LEFT;
    } else if (index >= 0 && *answer == '?') {
        say_details(list, index);
    } else if (index >= 0) {
        picker->selected = list->stories[index];
        picker->state = PICKER_CHOSEN;
    } else {
        if (*answer || *next == 0) {
            free(*filter);
            *filter = answer;
            answer = NULL;
            *next = 0;
        }
        *next = say_page(list, *filter ? *filter : "", *next);
    }
    free(answer);
    return picker->state == PICKER_CHOOSING;
}

enum exit_status plain_mode_choose(struct story_picker *picker)
{
    struct story_list *list = &picker->list;
    story_list_read_all(list);
    if (list->failed || list->count == 0)
        return EXIT_DONE; /* The caller says what is wrong with the list. */
    if (*picker->notice.message)
        options_report_error(EXIT_DONE, picker->notice.message);
    printf("%d %s%s. Type a number to play, ? and a number for its blurb, words to find, or Q to "
           "leave.\n",
           list->count, list->count == 1 ? "story" : "stories",
           list->is_cut_short ? ", and too many files to search them all" : "");
    char *filter = NULL;
    for (int next = say_page(list, "", 0); take_answer(picker, &filter, &next);)
        continue;
    free(filter);
    return EXIT_DONE;
}
