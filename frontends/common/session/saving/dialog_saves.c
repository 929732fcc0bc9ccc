/* Saving and restoring for a frontend that has dialogs for it. */
#include "frontends/common/session/saving/save_list.h"
#include "frontends/common/session/session_internal.h"

void session_answer_save_question(struct session *session, const char *answer)
{
    if (session_save_question(session) == ASK_NOTHING)
        return;
    input_end(session);
    question_answer(session, answer);
}

bool session_save_as(struct session *session, const char *name, struct zm_error *err)
{
    struct path path;
    if (!saves_locate(session, name, &path, err) || !file_make_parent_folders(path.name, err))
        return false;
    const bool asked = session_save_question(session) == ASK_WHERE_TO_SAVE;
    struct zm_buffer save = { 0 };
    if (asked)
        zm_file_contents(session->zm, &save);
    bool done = asked || session_capture(session, &save);
    if (done)
        save_list_note_place(&save, session->screen);
    done = save.failed ? zm_fail_no_memory(err) || zm_blame(err, path.name)
           : done      ? file_write(path.name, save.bytes, save.size, err)
                       : zm_fail(err, "%s: the game cannot be saved now", path.name);
    zm_buffer_free(&save);
    if (done && asked) {
        input_end(session);
        question_forget(session);
        zm_answer_saved(session->zm);
    }
    return done;
}

bool session_restore_from(struct session *session, const char *name, struct zm_error *err)
{
    struct path path;
    return saves_locate(session, name, &path, err) && saves_load(session, path.name, err);
}
