/* The commands of millipoint-test: snap, record, run and explore. Each reports its own errors. */
#pragma once

#include "frontends/regress/check/test_run.h"

enum snap_format { FORMAT_TEXT, FORMAT_STYLED, FORMAT_JSON, FORMAT_PNG, FORMAT_ISIS, FORMAT_WORLD };

/* The command line. Its names are borrowed, and NULL when not given. */
struct test_request {
    char *const *files;
    size_t file_count;

    struct headless_setup setup;
    const char *commands, *output;
    enum snap_format format;
    bool has_format, force;
    bool records_output; /* In place of screens. */
    char **masks;        /* Owned, and as they would follow `mask` in a test. */
    size_t mask_count;

    struct run_options run;
    int jobs, shard, shards; /* `shard` counts from 0. */
    const char *junit;
    const char **tests; /* The names that --test gave. The array is owned. */
    size_t test_count;
    bool list;

    long long turns; /* For explore. */
};

enum exit_status snap_command_run(const struct test_request *request);
enum exit_status record_command_run(const struct test_request *request);
enum exit_status run_command_run(const struct test_request *request);
enum exit_status explore_command_run(const struct test_request *request);
