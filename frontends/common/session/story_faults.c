/* Reports what a story gets away with, if the session is strict, and says where a story is. */
#include <stdio.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/formats/debug_file.h"
#include "frontends/common/session/session_internal.h"
#include "zmachine/debug/backtrace.h"

static const struct zm_symbols *symbols_of(const struct session *session)
{
    return session->faults.debug_file ? debug_file_symbols(session->faults.debug_file) : NULL;
}

static void write_backtrace(const struct session *session, enum zm_moment moment,
                            struct zm_buffer *out)
{
    const struct debug_file *file = session->faults.debug_file;
    if (!file)
        return;
    zm_backtrace(session->zm, moment, symbols_of(session), out);
    if (*file->ignored.message) {
        zm_buffer_append_text(out, "  ");
        zm_buffer_append_text(out, file->ignored.message);
        zm_buffer_append_text(out, "\n");
    }
}

void session_backtrace(const struct session *session, struct zm_buffer *out)
{
    if (session->state == SESSION_RUNNING ||
        (session->state == SESSION_FAULTED && session->error.kind != ZM_ERROR_NO_MEMORY))
        write_backtrace(session, ZM_AFTER_RUN, out);
}

void session_report_backtrace(const struct session *session)
{
    struct zm_buffer lines = { 0 };
    if (session && session->state == SESSION_FAULTED)
        session_backtrace(session, &lines);
    fputs(utf8_string(&lines), stderr);
    zm_buffer_free(&lines);
}

static void show_backtrace(struct session *session, const char *lines)
{
    for (size_t length; *lines; lines += length + (lines[length] == '\n')) {
        char line[sizeof(struct zm_error)];
        length = strcspn(lines, "\n");
        snprintf(line, sizeof line, "%.*s\n", (int)length, lines);
        session_say(session, line);
        session_done_saying(session);
    }
}

/* Once for each `place` unless all are asked for, since many are inside loops. */
static void warn_once(struct session *session, uint32_t place, const char *message)
{
    struct story_faults *faults = &session->faults;
    for (int i = 0; i < faults->warned_count; i++)
        if (faults->warned[i] == place)
            return;
    if (faults->warned_count == MAX_WARNED)
        return;
    if (session->strictness == STRICT_REPORTS_ONCE)
        faults->warned[faults->warned_count++] = place;

    struct zm_error warning;
    struct zm_buffer lines = { 0 };
    zm_set_error(&warning, "%s: warning: %s", session->file->path, message);
    write_backtrace(session, ZM_IN_HOST_CALL, &lines);
    const char *backtrace = utf8_string(&lines);
    session->out_of_memory |= lines.failed;
    if (session->frontend.warned) {
        session->frontend.warned(session->frontend.context, warning.message, backtrace);
    } else {
        session_complain(session, warning.message);
        show_backtrace(session, backtrace);
    }
    zm_buffer_free(&lines);
}

/* One instruction in Inform's own routines serves many of the author's lines, so a place is both.
 */
void story_faults_warn(void *context, uint32_t address, const char *message)
{
    struct session *session = context;
    if (session->strictness == STRICT_STOPS) {
        struct zm_error fault;
        zm_set_error(&fault, "%s", message);
        if (session->state != SESSION_FAULTED)
            session_fail(session, &fault);
        zm_pause(session->zm);
        return;
    }
    const uint32_t caller = zm_backtrace_start(session->zm, symbols_of(session));
    warn_once(session, address + (caller - address) * 0x9E3779B1U, message);
}

/* Without symbols the author's line is not known, so these are told apart by their words. */
static void warn_of_programming_error(struct session *session, const uint16_t *text, size_t length)
{
    const struct zm_symbols *symbols = symbols_of(session);
    uint32_t place = ~zm_backtrace_start(session->zm, symbols);
    for (size_t i = 0; i < length && !symbols; i++)
        place = place * 31 + text[i];

    struct zm_buffer message = { 0 };
    utf8_append(&message, text, length);
    warn_once(session, place, utf8_string(&message));
    session->out_of_memory |= message.failed;
    zm_buffer_free(&message);
}

/* Inform's run-time checks print "[** Programming error: CAUSE **]", a piece at a time. */
void story_faults_read_text(struct session *session, const uint16_t *text, size_t length)
{
    static const char opening[] = "[** Programming error: ";
    static const uint16_t closing[] = { ' ', '*', '*', ']' };
    enum { MARK = sizeof closing / sizeof *closing }; /* The length of "[** " too. */
    uint16_t *seen = session->faults.error_text;
    size_t *count = &session->faults.error_length;

    for (size_t i = 0; i < length; i++) {
        if (*count < sizeof opening - 1 && text[i] != (uint16_t)opening[*count])
            *count = 0;
        if (*count == 0 && text[i] != '[')
            continue;
        seen[(*count)++] = text[i];
        if (*count < sizeof opening)
            continue;
        const bool closed = memcmp(seen + *count - MARK, closing, sizeof closing) == 0;
        if (!closed && text[i] != '\n' && *count < MAX_ERROR_TEXT)
            continue;
        warn_of_programming_error(session, seen + MARK, *count - MARK - (closed ? MARK : 1));
        *count = 0;
    }
}
