#include "frontends/regress/report/test_report.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "frontends/common/base/utf.h"

enum { MAX_REPORT_COLUMNS = 100 };
static const char continued[] = "#     "; /* Starts the rest of a line that is too long. */

static size_t count_with(const struct test_job *jobs, size_t count, enum exit_status status)
{
    size_t found = 0;
    for (size_t i = 0; i < count; i++)
        found += jobs[i].verdict.status == status;
    return found;
}

static char *headline(struct test_job *job)
{
    const char *report = string_of(&job->verdict.report);
    return string_copy(report, strcspn(report, "\n"));
}

/* Reports quote stories and files. Only a report's own newlines and tabs may lay it out. */
static uint32_t next_quoted(const char **text)
{
    const uint32_t character = string_next_character(text);
    return character != '\n' && character != '\t' && zm_is_unquotable(character) ? 0xFFFD
                                                                                 : character;
}

/* ---- TAP */

/* The cursor is left at the start of the line, and the count wiped before anything is printed. */
static void show_progress(size_t done, size_t count)
{
    fflush(stdout);
    if (isatty(STDERR_FILENO) && done < count)
        fprintf(stderr, "%zu of %zu tests done\r", done, count);
}

static void wipe_progress(void)
{
    if (isatty(STDERR_FILENO))
        fprintf(stderr, "%40s\r", "");
}

void report_plan(size_t count)
{
    printf("TAP version 13\n1..%zu%s\n", count, count ? "" : " # SKIP no test is in this shard");
    show_progress(0, count);
}

/* An unescaped "# TODO" in a name would turn a failure into a pass. */
static void add_tap_name(struct zm_buffer *out, const char *name)
{
    while (*name) {
        const uint32_t character = next_quoted(&name);
        zm_buffer_append_text(out, character == '#' || character == '\\' ? "\\" : "");
        utf8_append_character(out, character == '\n' ? ' ' : character);
    }
}

static void add_quoted(struct zm_buffer *out, const char *text, size_t length)
{
    for (const char *end = text + length; text < end;) {
        const uint32_t character = next_quoted(&text);
        utf8_append_character(out, character == '\n' ? ' ' : character);
    }
}

/* Where it can, a long line breaks between its file names and its cause, which then stays whole.
 * A row of the screen breaks before its styles, so that its cells stay in line with the others. */
static size_t find_break(const char *text, int columns)
{
    const size_t length = string_fitting_length(text, columns);
    for (size_t at = 2; at <= length && text[length] != '\n'; at++) {
        const char *rest = text + at;
        if (string_starts_with(rest - 2, *text == '|' ? "| " : ": ") &&
            rest[string_fitting_length(rest, MAX_REPORT_COLUMNS - (int)strlen(continued))] == '\n')
            return at;
    }
    return length;
}

static void add_tap_comment(struct zm_buffer *out, const char *text)
{
    for (const char *lead = "# "; *text;) {
        const size_t length = find_break(text, MAX_REPORT_COLUMNS - (int)strlen(lead));
        zm_buffer_append_text(out, lead);
        add_quoted(out, text, length - (length > 0 && text[length - 1] == ' '));
        zm_buffer_append_text(out, "\n");
        text += length;
        lead = *text == '\n' ? "# " : continued;
        text += *text == '\n';
    }
}

static enum exit_status report_unusable(struct test_job *job)
{
    char *cause = headline(job);
    options_report_error(EXIT_UNUSABLE, cause);
    free(cause);
    return EXIT_UNUSABLE;
}

enum exit_status report_list(struct test_job *jobs, size_t count)
{
    enum exit_status status = EXIT_DONE;
    for (struct test_job *job = jobs; job < jobs + count; job++) {
        if (!job->test) {
            status = report_unusable(job);
            continue;
        }
        struct zm_buffer out = { 0 };
        add_quoted(&out, job->script->path, strlen(job->script->path));
        if (job->test->name) {
            zm_buffer_append_text(&out, ": ");
            add_quoted(&out, job->test->name, strlen(job->test->name));
        }
        puts(string_of(&out));
        zm_buffer_free(&out);
    }
    return status;
}

void report_job(struct test_job *jobs, size_t index, size_t count)
{
    struct test_job *job = &jobs[index];
    struct zm_buffer out = { 0 };
    zm_buffer_format(&out, "%s %zu - ", job->verdict.status == EXIT_DONE ? "ok" : "not ok",
                     index + 1);
    add_tap_name(&out, job->script->path);
    if (job->test && job->test->name) {
        zm_buffer_append_text(&out, ": ");
        add_tap_name(&out, job->test->name);
    }
    zm_buffer_append_text(&out, "\n");
    add_tap_comment(&out, string_of(&job->verdict.report));
    if (job->verdict.updated > 0)
        zm_buffer_format(&out, "# %d updated\n", job->verdict.updated);

    wipe_progress();
    fputs(string_of(&out), stdout);
    zm_buffer_free(&out);
    if (job->verdict.status == EXIT_UNUSABLE)
        report_unusable(job);
    show_progress(index + 1, count);
}

void report_totals(const struct test_job *jobs, size_t count)
{
    const size_t passed = count_with(jobs, count, EXIT_DONE);
    printf("# %zu passed, %zu failed\n", passed, count - passed);
}

/* ---- JUnit */

static void add_xml(struct zm_buffer *xml, const char *markup, const char *text)
{
    zm_buffer_append_text(xml, markup);
    while (*text) {
        const uint32_t character = next_quoted(&text);
        const char *entity = character == '<'   ? "&lt;"
                             : character == '>' ? "&gt;"
                             : character == '&' ? "&amp;"
                             : character == '"' ? "&quot;"
                                                : NULL;
        if (entity)
            zm_buffer_append_text(xml, entity);
        else
            utf8_append_character(xml, character);
    }
}

static void add_case(struct test_job *job, struct zm_buffer *xml)
{
    const char *path = job->script->path;
    add_xml(xml, "    <testcase classname=\"", path);
    add_xml(xml, "\" name=\"", job->test && job->test->name ? job->test->name : path);
    if (job->verdict.status == EXIT_DONE) {
        zm_buffer_append_text(xml, "\"/>\n");
        return;
    }
    const char *element = job->verdict.status == EXIT_FAULT ? "failure" : "error";
    char *cause = headline(job);
    zm_buffer_format(xml, "\">\n      <%s", element);
    add_xml(xml, " message=\"", cause);
    add_xml(xml, "\">", string_of(&job->verdict.report));
    zm_buffer_format(xml, "</%s>\n    </testcase>\n", element);
    free(cause);
}

static void add_counts(const struct test_job *jobs, size_t count, struct zm_buffer *xml)
{
    zm_buffer_format(xml, "\" tests=\"%zu\" failures=\"%zu\" errors=\"%zu\">\n", count,
                     count_with(jobs, count, EXIT_FAULT), count_with(jobs, count, EXIT_UNUSABLE));
}

void report_junit(struct test_job *jobs, size_t count, struct zm_buffer *xml)
{
    zm_buffer_append_text(
        xml, "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites name=\"millipoint-test");
    add_counts(jobs, count, xml);
    for (size_t first = 0, end; first < count; first = end) {
        for (end = first + 1; end < count && jobs[end].script == jobs[first].script;)
            end++;
        add_xml(xml, "  <testsuite name=\"", jobs[first].script->path);
        add_counts(jobs + first, end - first, xml);
        for (size_t i = first; i < end; i++)
            add_case(&jobs[i], xml);
        zm_buffer_append_text(xml, "  </testsuite>\n");
    }
    zm_buffer_append_text(xml, "</testsuites>\n");
}
