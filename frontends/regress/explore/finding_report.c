#include "frontends/regress/explore/finding_report.h"

#include <ctype.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/regress/explore/command_words.h"
#include "frontends/regress/script/screens_writer.h"

/* The work of shortening one finding, in lines played. Starting the story counts as a few, and
 * waiting for a loop as many. */
enum { MAX_SHORTENING = 10000, START_COST = 10, LOOP_COST = 100 };
enum { MAX_NAME = 40, MAX_COMMANDS_SHOWN = 8, MAX_TEST_SIZE = 16 * 1024 * 1024 };

static void fail(struct finding_report *report, const struct zm_error *err)
{
    if (!report->has_failed)
        options_report_error(EXIT_UNUSABLE, err->message);
    report->has_failed = true;
}

static bool play(struct finding_report *report, struct replay *replay,
                 const struct headless_setup *setup, const struct replay_line *lines, size_t count)
{
    struct zm_error err;
    if (!replay_begin(replay, setup, &err)) {
        fail(report, &err);
        return false;
    }
    for (size_t i = 0; i < count; i++)
        replay_line(replay, lines[i]);
    replay_reach_prompt(replay);
    return true;
}

static const struct finding *find(const struct replay *replay, uint64_t identity)
{
    for (size_t i = 0; i < replay->finding_count; i++)
        if (replay->findings[i].identity == identity)
            return &replay->findings[i];
    return NULL;
}

/* Takes out runs of lines, from long runs to single lines, for as long as the finding stays. */
static size_t shorten(struct finding_report *report, const struct finding *finding,
                      struct replay_line *lines, size_t count)
{
    struct headless_setup setup = report->setup;
    if (finding->kind == FINDING_LOOP && setup.budget > TRIAL_BUDGET)
        setup.budget = TRIAL_BUDGET;
    struct replay_line *fewer = array_new(count, sizeof *fewer);
    size_t work = 0;
    for (size_t run = count - 1; run > 0 && count > 1;) {
        const size_t before = count;
        for (size_t end = count - 1; end > 0 && work < MAX_SHORTENING && !*report->hurrying;) {
            const size_t start = end > run ? end - run : 0, left = count - (end - start);
            memcpy(fewer, lines, start * sizeof *lines);
            memcpy(fewer + start, lines + end, (count - end) * sizeof *lines);
            struct replay replay;
            if (!play(report, &replay, &setup, fewer, left))
                break;
            const struct finding *same = find(&replay, finding->identity);
            work += START_COST + left + (same && same->kind == FINDING_LOOP ? LOOP_COST : 0);
            if (same && same->lines == left)
                memcpy(lines, fewer, (count = left) * sizeof *lines);
            replay_release(&replay);
            end = start;
        }
        run = run > 1 ? (run + 1) / 2 : count < before;
    }
    free(fewer);
    return count;
}

static bool holds(const char *path, const struct zm_buffer *text)
{
    struct zm_buffer old = { 0 };
    const bool same = file_read(path, MAX_TEST_SIZE, &old, ZM_IGNORE_ERROR) &&
                      old.size == text->size && memcmp(old.bytes, text->bytes, old.size) == 0;
    zm_buffer_free(&old);
    return same;
}

/* A test is named for its last command. One that is there already may have been edited, so it is
 * never replaced. */
static bool store(const char *folder, const char *command, const struct zm_buffer *text,
                  struct path *path, struct zm_error *err)
{
    char name[MAX_NAME + 1] = "";
    for (size_t length = 0; *command && length < MAX_NAME; command++)
        if (isalnum((unsigned char)*command))
            name[length++] = (char)tolower((unsigned char)*command);
        else if (*command == ' ' && length > 0 && name[length - 1] != '-')
            name[length++] = '-';
    for (int number = 1;; number++) {
        char suffix[16] = "";
        if (number > 1)
            snprintf(suffix, sizeof suffix, "-%d", number);
        if (!path_format(path, err, "%s/%s%s.screens", folder, *name ? name : "finding", suffix))
            return false;
        if (!file_exists(path->name))
            return file_write(path->name, text->bytes, text->size, err);
        if (holds(path->name, text))
            return true;
    }
}

static bool write_test(const struct finding_report *report, const struct replay *replay,
                       const struct finding *finding, const char *command, struct path *path,
                       struct zm_error *err)
{
    struct zm_buffer text = { 0 };
    zm_buffer_format(&text, "# Found by millipoint-test explore: %s\n", finding->message);
    bool done = path_format(path, err, "%s/test", report->folder) &&
                file_make_parent_folders(path->name, err) &&
                screens_write_settings(&report->setup, path->name, &text, err);
    zm_buffer_append_text(&text, finding->kind == FINDING_WARNING ? "strict\n" : "");
    if (finding->steps_size > 0)
        zm_buffer_append(&text, replay->steps.bytes, finding->steps_size);
    zm_buffer_append_text(&text, "lacks output \"[** Programming error\"\n");
    string_of(&text);
    done = done && store(report->folder, command, &text, path, err);
    zm_buffer_free(&text);
    return done;
}

static void publish(struct finding_report *report, const struct replay *replay,
                    const struct finding *finding, const struct replay_line *lines)
{
    static const char *const kinds[] = { [FINDING_FAULT] = "fault",
                                         [FINDING_ERROR] = "error",
                                         [FINDING_WARNING] = "warning",
                                         [FINDING_LOOP] = "endless loop" };
    const size_t count = finding->lines;
    const size_t first = count > MAX_COMMANDS_SHOWN ? count - MAX_COMMANDS_SHOWN : 0;
    struct zm_error line;
    report->identities[report->count++] = finding->identity;
    printf("%zu. %s: %s\n", report->count, kinds[finding->kind], finding->message);
    if (first > 0)
        printf("  after %zu other command%s\n", first, first == 1 ? "" : "s");
    for (size_t i = first; i < count; i++) {
        zm_set_error(&line, "%s", lines[i].text);
        printf("  > %s\n", line.message);
    }
    fputs(finding->backtrace, stdout);
    struct path path;
    if (write_test(report, replay, finding, count > 0 ? lines[count - 1].text : "opening", &path,
                   &line)) {
        zm_set_error(&line, "%s", path.name);
        printf("  test: %s\n", line.message);
    } else {
        fail(report, &line);
    }
    putchar('\n');
    fflush(stdout);
}

/* The short form is played once more with the test's own budget, since that is what `run` will do.
 */
static void shorten_and_publish(struct finding_report *report, const struct replay *whole,
                                const struct finding *finding, const struct replay_line *lines)
{
    struct replay_line *fewer = array_new(finding->lines, sizeof *fewer);
    for (size_t i = 0; i < finding->lines; i++)
        fewer[i] = lines[i];
    const size_t count = shorten(report, finding, fewer, finding->lines);
    struct replay replay;
    const bool played =
        count < finding->lines && play(report, &replay, &report->setup, fewer, count);
    const struct finding *same = played ? find(&replay, finding->identity) : NULL;
    if (same)
        publish(report, &replay, same, fewer);
    else
        publish(report, whole, finding, lines);
    if (played)
        replay_release(&replay);
    free(fewer);
}

static bool is_reported(const struct finding_report *report, const struct finding *finding)
{
    for (size_t i = 0; i < report->count; i++)
        if (report->identities[i] == finding->identity)
            return true;
    return false;
}

void finding_report_examine(struct finding_report *report, const struct replay_line *lines,
                            size_t count, bool is_new_loop)
{
    struct replay replay;
    if (report->count == MAX_FINDINGS || !play(report, &replay, &report->setup, lines, count))
        return;
    report->unproved += replay.finding_count == 0 && !is_new_loop;
    for (size_t i = 0; i < replay.finding_count && report->count < MAX_FINDINGS; i++) {
        const struct finding *finding = &replay.findings[i];
        if ((finding->kind == FINDING_LOOP && is_new_loop) || !is_reported(report, finding))
            shorten_and_publish(report, &replay, finding, lines);
    }
    replay_release(&replay);
}
