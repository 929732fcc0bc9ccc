#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

/* A full file becomes the earlier one, so between one and two times this much is kept. */
enum { MAX_LOG_PART = 4 * 1024 * 1024 };

#define LOG_FILE "played.txt"
#define EARLIER_FILE "played-earlier.txt"
#define OTHER_GAME_FILE "played-last-game.txt"

static struct path locate(const struct session *session, const char *name)
{
    struct path path;
    return saves_locate(session, name, &path, ZM_IGNORE_ERROR) ? path : (struct path){ "" };
}

void play_log_add(struct session *session, const uint16_t *text, size_t length)
{
    struct zm_buffer *log = &session->play_log.unwritten;
    if (!session->assists || session->frontend.mode == SESSION_KIOSK)
        return;
    if (log->size > 2 * (size_t)MAX_LOG_PART) {
        size_t from = log->size - MAX_LOG_PART;
        while (from < log->size && (log->bytes[from] & 0xC0) == 0x80) /* Not within a character. */
            from++;
        log->size -= from;
        memmove(log->bytes, log->bytes + from, log->size);
    }
    utf8_append(log, text, length);
    session->out_of_memory |= log->failed;
}

/* Whether the file is the one to add to. A game that did not resume first puts the last game's
 * aside. */
static bool claim_file(struct session *session)
{
    if (session->autosave && !session->play_log.has_file && !session_has_resumed(session)) {
        unlink(locate(session, EARLIER_FILE).name);
        rename(locate(session, LOG_FILE).name, locate(session, OTHER_GAME_FILE).name);
    }
    return session->play_log.has_file = session->autosave != NULL;
}

/* Text that cannot be written is kept for the next try. The autosave reports a folder that is no
 * good. */
void play_log_flush(struct session *session)
{
    struct zm_buffer *log = &session->play_log.unwritten;
    if (log->size == 0 || !claim_file(session))
        return;
    const struct path path = locate(session, LOG_FILE);
    struct stat status;
    if (stat(path.name, &status) == 0 && status.st_size >= MAX_LOG_PART)
        rename(path.name, locate(session, EARLIER_FILE).name);
    if (file_append(path.name, log->bytes, log->size))
        log->size = 0;
}

void play_log_close(struct session *session)
{
    if (session_at_prompt(session))
        play_log_flush(session);
    zm_buffer_free(&session->play_log.unwritten);
}

void play_log_read(struct session *session, struct zm_buffer *out)
{
    const char *const parts[] = { EARLIER_FILE, LOG_FILE };
    for (size_t i = 0; i < 2 && claim_file(session); i++)
        file_read(locate(session, parts[i]).name, 4 * (size_t)MAX_LOG_PART, out, ZM_IGNORE_ERROR);
    if (session->play_log.unwritten.size > 0)
        zm_buffer_append(out, session->play_log.unwritten.bytes, session->play_log.unwritten.size);
}
