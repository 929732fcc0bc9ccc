/* Moves saved games and a story's own data between the machine and files. */
#include <string.h>

#include "frontends/common/session/saving/save_list.h"
#include "frontends/common/session/session_internal.h"

enum { MAX_CONFINED_TABLES = 32 }; /* As many as a story is promised (7.6.3). */

bool saves_locate(const struct session *session, const char *name, struct path *path,
                  struct zm_error *err)
{
    if (session->like_dfrotz) /* It has no folder for each story. */
        return session->files == FILES_BY_LAST_NAME
                   ? path_format(path, err, "%s/%s", session->folder, path_file_name(name))
                   : path_format(path, err, "%s", name);
    struct path folder;
    return (session->files == FILES_IN_GIVEN_FOLDER
                ? path_format(&folder, err, "%s", session->folder)
                : path_data_folder(&folder, err)) &&
           path_format(path, err, "%s/%s/%s", folder.name, story_file_id(session->file).name, name);
}

struct path saves_name_from_story(const struct session *session)
{
    struct path name = { "" };
    path_format(&name, ZM_IGNORE_ERROR, "%s", zm_file_request(session->zm)->name);
    for (char *c = name.name; session->like_dfrotz && *c; c++)
        *c = (char)(*c >= 'A' && *c <= 'Z' ? *c - 'A' + 'a' : *c);
    return name;
}

void saves_find_folders(const struct session *session, struct save_folders *folders)
{
    const char *story = session->file->path;
    *folders = (struct save_folders){ .story = &session->file->story };
    if (!saves_locate(session, ".", &folders->paths[SAVES_OWN], ZM_IGNORE_ERROR))
        folders->paths[SAVES_OWN].name[0] = '\0';
    if (session->files != FILES_ANYWHERE)
        return;
    folders->paths[SAVES_WORKING] = (struct path){ "." };
    const bool is_built_in = session->file->contents.size == 0;
    if (is_built_in || !path_format(&folders->paths[SAVES_BESIDE_STORY], ZM_IGNORE_ERROR, "%.*s.",
                                    (int)(path_file_name(story) - story), story))
        folders->paths[SAVES_BESIDE_STORY].name[0] = '\0';
}

void saves_list(const struct session *session, const char *name, struct save_list *list)
{
    struct save_folders folders;
    saves_find_folders(session, &folders);
    save_list_read(list, &folders, name);
}

bool saves_locate_listed(const struct session *session, const char *name, struct path *path)
{
    struct save_folders folders;
    saves_find_folders(session, &folders);
    return save_list_locate(&folders, name, path);
}

/* The story goes on as if from its own SAVE, so it needs the new line that a command ends with. */
bool session_restore_quetzal(struct session *session, const uint8_t *bytes, size_t size,
                             struct zm_error *err)
{
    if (!zm_restore(session->zm, bytes, size, err))
        return false;
    mapping_note_jump(session);
    page_cancel(session);
    input_end(session);
    if (!question_is_open(session)) {
        screen_select(session->screen, SCREEN_LOWER);
        screen_print(session->screen, u"\n", 1);
    }
    screen_settle(session->screen);
    screen_mark_read(session->screen);
    question_forget(session);
    undo_history_note_input(session, NULL);
    session->prompt_break.stage = BREAK_NONE;
    autosave_note_change(session, AUTOSAVE_TURN);
    return true;
}

/* A save is a Quetzal file, or a snapshot that the player made at a prompt. */
static bool load(struct session *session, const char *path, bool interrupts, struct zm_error *err)
{
    struct zm_buffer save = { 0 };
    const bool done = file_read(path, MAX_SAVE_FILE, &save, err) &&
                      ((iff_is_form(save.bytes, save.size, SNAPSHOT_FORM)
                            ? session_resume(session, save.bytes, save.size, err)
                        : interrupts ? session_restore_quetzal(session, save.bytes, save.size, err)
                                     : zm_restore(session->zm, save.bytes, save.size, err)) ||
                       zm_blame(err, path));
    if (done && !interrupts)
        mapping_note_jump(session);
    zm_buffer_free(&save);
    return done;
}

bool saves_load(struct session *session, const char *path, struct zm_error *err)
{
    return load(session, path, true, err);
}

static bool restore(struct session *session, const char *path, struct zm_error *err)
{
    return load(session, path, false, err);
}

bool saves_find(const struct session *session, const char *name, const char *extension,
                struct path *path)
{
    struct path extended;
    if (saves_locate(session, name, path, ZM_IGNORE_ERROR) && file_exists(path->name))
        return true;
    return path_format(&extended, ZM_IGNORE_ERROR, "%s%s", name, extension) &&
           saves_locate(session, extended.name, path, ZM_IGNORE_ERROR) && file_exists(path->name);
}

bool saves_restore(struct session *session, const char *name, struct zm_error *err)
{
    struct path path;
    struct save_list namesakes = { .count = 0 };
    const bool is_bare = !strchr(name, '/');
    if (is_bare && session->traits.attended)
        saves_list(session, name, &namesakes);
    const bool is_listed =
        is_bare && !file_exists(name) &&
        (saves_find(session, name, ".qzl", &path) ||
         saves_locate_listed(session, namesakes.count > 0 ? namesakes.saves[0].name : name, &path));
    if (!restore(session, is_listed ? path.name : name, err))
        return false;
    if (namesakes.count > 1) {
        struct zm_error remark;
        zm_set_error(&remark,
                     "Restored %.500s. Another save has that name; RESTORE lists them all.",
                     is_listed ? path.name : name);
        session_tell(session, remark.message);
    }
    return true;
}

static bool restore_table(struct session *session, const char *path, struct zm_error *err)
{
    /* A story may well look for a file that it has not written yet (7.6.4). */
    if (!zm_file_request(session->zm)->ask && !file_exists(path)) {
        zm_answer_file_failed(session->zm);
        return true;
    }
    struct zm_buffer table = { 0 };
    const bool done = file_read(path, MAX_SAVE_FILE, &table, err);
    if (done)
        zm_answer_table(session->zm, table.bytes, table.size);
    zm_buffer_free(&table);
    return done;
}

static bool save(struct session *session, const char *path, struct zm_error *err)
{
    struct zm_buffer contents = { 0 };
    zm_file_contents(session->zm, &contents);
    if (session->traits.attended && zm_file_request(session->zm)->kind == ZM_SAVE_GAME)
        save_list_note_place(&contents, session->screen);
    const bool done = contents.failed ? zm_fail_no_memory(err) || zm_blame(err, path)
                                      : file_write(path, contents.bytes, contents.size, err);
    if (done)
        zm_answer_saved(session->zm);
    zm_buffer_free(&contents);
    return done;
}

bool saves_transfer(struct session *session, const char *path)
{
    static bool (*const transfers[])(struct session *, const char *, struct zm_error *) = {
        [ZM_SAVE_GAME] = save,
        [ZM_RESTORE_GAME] = restore,
        [ZM_SAVE_TABLE] = save,
        [ZM_RESTORE_TABLE] = restore_table,
    };
    struct zm_error err;
    if (path && transfers[zm_file_request(session->zm)->kind](session, path, &err))
        return true;
    if (path)
        session_complain(session, err.message);
    zm_answer_file_failed(session->zm);
    return false;
}

/* A story that the public plays must not be able to fill the disk. */
static bool may_write_table(struct session *session, const char *path, struct zm_error *err)
{
    if (session->files == FILES_IN_GIVEN_FOLDER && !file_exists(path)) {
        if (session->tables_made == MAX_CONFINED_TABLES)
            return zm_fail(err, "%s: too many files", path);
        session->tables_made++;
    }
    return file_make_parent_folders(path, err);
}

void saves_request(struct session *session)
{
    static const enum file_purpose purposes[] = {
        [ZM_SAVE_GAME] = FOR_SAVE,
        [ZM_RESTORE_GAME] = FOR_RESTORE,
        [ZM_SAVE_TABLE] = FOR_SAVE_TABLE,
        [ZM_RESTORE_TABLE] = FOR_RESTORE_TABLE,
    };
    const struct zm_file_request *request = zm_file_request(session->zm);
    if (request->kind == ZM_SAVE_GAME && session->frontend.last_save) {
        zm_buffer_free(session->frontend.last_save);
        zm_file_contents(session->zm, session->frontend.last_save);
    }
    const bool is_table = request->kind == ZM_SAVE_TABLE || request->kind == ZM_RESTORE_TABLE;
    const bool asks = request->ask || (request->may_ask && session->like_dfrotz);
    if ((asks && !(is_table && session->files == FILES_IN_GIVEN_FOLDER)) ||
        session->files == FILES_NONE) {
        question_raise(session, purposes[request->kind]);
        return;
    }
    const struct path name = saves_name_from_story(session);
    struct path path;
    struct zm_error err;
    const bool located =
        saves_locate(session, *name.name ? name.name : "data.aux", &path, &err) &&
        (request->kind != ZM_SAVE_TABLE || may_write_table(session, path.name, &err));
    if (!located)
        session_complain(session, err.message);
    saves_transfer(session, located ? path.name : NULL);
}
