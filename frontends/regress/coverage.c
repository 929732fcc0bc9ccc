#include "frontends/regress/coverage.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>

#include "frontends/regress/strings.h"

static size_t totals_size(const struct covered_story *story)
{
    return story->file.story.size * sizeof *story->totals;
}

static bool is_same_story(const struct zm_story *a, const struct zm_story *b)
{
    return a->size == b->size && memcmp(a->bytes, b->bytes, a->size) == 0;
}

static bool prepare(const struct coverage *coverage, struct covered_story *story,
                    struct zm_error *err)
{
    struct debug_file *debug_file = &story->debug_file;
    if (!debug_file_open(debug_file, &story->file, coverage->debug_info, err))
        return false;
    if (!debug_file_symbols(debug_file))
        return *debug_file->ignored.message
                   ? zm_fail(err, "%s: %s", story->file.path, debug_file->ignored.message)
                   : zm_fail(err, "%s: there is no %s; compile with -k, or give --debug-info",
                             story->file.path, debug_file->path.name);
    if (!coverage->path)
        return true;
    void *totals =
        mmap(NULL, totals_size(story), PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    story->totals = totals == MAP_FAILED ? NULL : totals;
    return story->totals || fail_with_errno(err, story->file.path);
}

void coverage_add_story(struct coverage *coverage, const char *story)
{
    struct story_file file;
    struct zm_error err;
    if (!story || (!coverage->path && !coverage->debug_info))
        return;
    if (!story_file_open(&file, story, &err)) {
        if (err.kind == ZM_ERROR_NO_MEMORY) /* Any other cause is reported by the story's tests. */
            exit((int)options_report_error(EXIT_UNUSABLE, err.message));
        return;
    }
    struct covered_story **last = &coverage->stories;
    while (*last && !is_same_story(&(*last)->file.story, &file.story))
        last = &(*last)->next;
    if (*last) {
        story_file_close(&file);
        return;
    }
    *last = array_new(1, sizeof **last);
    (*last)->file = file;
    if (!prepare(coverage, *last, &err))
        options_report_error(EXIT_DONE, err.message);
}

void coverage_merge(const struct coverage *coverage, const struct zm_story *story,
                    const uint32_t *counts)
{
    const struct covered_story *covered = coverage->stories;
    while (covered && !is_same_story(&covered->file.story, story))
        covered = covered->next;
    for (uint32_t at = 0; covered && covered->totals && at < story->size; at++) {
        if (counts[at] == 0)
            continue;
        uint32_t old = covered->totals[at], sum;
        do
            sum = counts[at] > UINT32_MAX - old ? UINT32_MAX : old + counts[at];
        while (!atomic_compare_exchange_weak(&covered->totals[at], &old, sum));
    }
}

void coverage_release(struct coverage *coverage)
{
    while (coverage->stories) {
        struct covered_story *story = coverage->stories;
        coverage->stories = story->next;
        if (story->totals)
            munmap((void *)story->totals, totals_size(story));
        debug_file_close(&story->debug_file);
        story_file_close(&story->file);
        free(story);
    }
}
