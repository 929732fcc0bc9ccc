#include "tests/memory/refusal_runs.h"

#include <stdio.h>
#include <string.h>

#include "tests/memory/allocator.h"

static char given[1 << 16];
static size_t length;

void note(const char *text)
{
    snprintf(given + length, sizeof given - length, "%s\n", text);
    length += strlen(given + length);
}

void note_file(const char *path)
{
    char text[4096] = "";
    FILE *file = fopen(path, "r");
    if (file) {
        (void)!fread(text, 1, sizeof text - 1, file);
        fclose(file);
    }
    note(text);
}

/* The words may be wrapped, or shown on a narrow screen. */
static bool admits_shortage(void)
{
    return strstr(given, "memory") != NULL;
}

static void try_once(const struct job *job, struct shortage shortage)
{
    if (job->prepare)
        job->prepare();
    length = 0;
    shortage_begin(shortage);
    job->perform();
    shortage_end();
    ck_assert_msg(shortage_leaks() == 0, "refusing allocation %ld leaks:\n%s", shortage.first,
                  given);
    ck_assert_uint_lt(length, sizeof given - 1);
    ck_assert_msg(!strstr(given, "damaged"), "refusing allocation %ld is taken for damage:\n%s",
                  shortage.first, given);
    if (job->inspect)
        job->inspect();
}

const char *try_each_allocation(const struct job *job, bool lasting)
{
    static char wanted[sizeof given];
    try_once(job, (struct shortage){ 0 });
    ck_assert_msg(!admits_shortage(), "%s", given);
    memcpy(wanted, given, sizeof wanted);

    long first = 0;
    do {
        try_once(job, (struct shortage){ ++first, lasting });
        size_t same = 0;
        while (given[same] && given[same] == wanted[same])
            same++;
        const size_t from = same > 200 ? same - 200 : 0;
        ck_assert_msg(admits_shortage() || given[same] == wanted[same],
                      "refusing allocation %ld silently gives\n%.500s\nin place of\n%.500s", first,
                      given + from, wanted + from);
    } while (shortage_was_felt());
    ck_assert_msg(first > 1, "the allocator has not been replaced");
    return wanted;
}
