#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/editor/file_completion.h"
#include "frontends/common/session/pages/save_picker.h"
#include "frontends/common/session/session_internal.h"

struct question {
    enum file_purpose purpose;
    bool asked;
    bool for_player; /* A command of the player's raised it, and the story knows nothing of it. */
    struct zm_buffer snapshot; /* What /save is to write: the game before the question was put. */
    bool confirming;  /* `path` exists, and the player has been asked about replacing it. */
    struct path name; /* As it was given... */
    struct path path; /* ...and the file that it means. */
    char suggestion[MAX_SAVE_NAME];
    char last_names[PURPOSE_COUNT][MAX_SAVE_NAME]; /* Answers that worked, to suggest again. */
    bool labelled; /* `name` has its folder in brackets, as the list gives it. */
    struct save_picker picker;
    struct file_completion completion;
};

static const struct purpose {
    const char *prompt, *extension;
    bool replaces;
    bool in_story_folder; /* Where a person's plain name goes. */
} purposes[PURPOSE_COUNT] = {
    [FOR_SAVE] = { "Save to file", ".qzl", true, true },
    [FOR_RESTORE] = { "Restore from file", ".qzl", false, true },
    [FOR_SAVE_TABLE] = { "Save data to file", ".aux", true, true },
    [FOR_RESTORE_TABLE] = { "Load data from file", ".aux", false, true },
    [FOR_TRANSCRIPT] = { "Add the transcript to file", ".txt", false, false },
    [FOR_RECORDING] = { "Record commands in file", ".rec", true, false },
    [FOR_PLAYBACK] = { "Read commands from file", ".rec", false, false },
    [FOR_MAP] = { "Write the map to file", ".svg", true, false },
};

/* A purpose that reads shares its suggestion with the one before it in the enum, which writes. */
static char *last_name(struct session *session, enum file_purpose purpose)
{
    const bool reads =
        purpose == FOR_RESTORE || purpose == FOR_RESTORE_TABLE || purpose == FOR_PLAYBACK;
    return session->question->last_names[purpose - reads];
}

static const char *name_from_story(const struct session *session)
{
    const enum file_purpose purpose = session->question->purpose;
    const bool is_table = purpose == FOR_SAVE_TABLE || purpose == FOR_RESTORE_TABLE;
    return is_table ? zm_file_request(session->zm)->name : "";
}

static bool is_person(const struct session *session)
{
    return session->traits.attended && !streams_playback(session);
}

struct question *question_new(void)
{
    return calloc(1, sizeof(struct question));
}

void question_free(struct question *question)
{
    if (question)
        zm_buffer_free(&question->snapshot);
    free(question);
}

bool question_is_open(const struct session *session)
{
    return session->question->purpose != FOR_NOTHING;
}

bool question_is_showing(const struct session *session)
{
    return session->question->asked;
}

void question_forget(struct session *session)
{
    struct save_picker *picker = &session->question->picker;
    picker->shown = picker->list.count = 0;
    picker->narrowed = false;
    session->question->purpose = FOR_NOTHING;
    session->question->asked = session->question->confirming = session->question->for_player =
        false;
}

const char *session_suggested_save(const struct session *session)
{
    return session->question->suggestion;
}

void session_list_saves(const struct session *session, struct save_list *list)
{
    if (session->question->picker.narrowed)
        *list = session->question->picker.list;
    else
        saves_list(session, NULL, list);
}

void question_raise(struct session *session, enum file_purpose purpose)
{
    session->question->purpose = purpose;
    zm_pause(session->zm);
}

/* A story ends alike whether it is finished or is quit from a menu, so only the player can say. */
void question_offer_ended_game(struct session *session)
{
    session->question->purpose = FOR_ENDED_GAME;
    session->question->asked = session->question->confirming = true;
    session_say(session, "Last time, the story ended. Go back to just before that? (y/n) ");
}

static bool is_forbidden(const struct session *session)
{
    const bool has_dialog = session->chooses_saves && session->question->purpose <= FOR_RESTORE;
    return session->files == FILES_NONE || (session->files == FILES_IN_GIVEN_FOLDER && !has_dialog);
}

static bool is_for_dialog(const struct session *session)
{
    const enum file_purpose purpose = session->question->purpose;
    return session->chooses_saves && is_person(session) &&
           (purpose == FOR_SAVE || purpose == FOR_RESTORE);
}

enum save_question session_save_question(const struct session *session)
{
    if (!is_for_dialog(session) || session->state != SESSION_WANTS_LINE || session->page.screen)
        return ASK_NOTHING;
    return session->question->confirming            ? ASK_TO_REPLACE
           : session->question->purpose == FOR_SAVE ? ASK_WHERE_TO_SAVE
                                                    : ASK_WHAT_TO_RESTORE;
}

static bool offers_saves(const struct session *session)
{
    return is_person(session) && session->question->purpose <= FOR_RESTORE;
}

/* Scripts wait for these very words, and answer with an empty line to get these very names. */
static void ask_like_dfrotz(struct session *session)
{
    struct question *question = session->question;
    const struct path own = saves_name_from_story(session);
    const char *name = *name_from_story(session) ? own.name : last_name(session, question->purpose);
    const char *extension =
        question->purpose == FOR_TRANSCRIPT ? ".scr" : purposes[question->purpose].extension;
    char stem[NAME_MAX - 8], prompt[MAX_SAVE_NAME + 64];
    story_file_stem(session->file, stem, sizeof stem);
    snprintf(question->suggestion, sizeof question->suggestion, "%.*s%s", MAX_SAVE_NAME - 8,
             *name ? name : stem, *name ? "" : extension);
    snprintf(prompt, sizeof prompt, "Please enter a filename [%s]: ", question->suggestion);
    session_say(session, prompt);
    question->asked = true;
}

static void ask(struct session *session)
{
    struct question *question = session->question;
    const struct purpose *purpose = &purposes[question->purpose];
    const char *name = name_from_story(session);
    name = *name ? name : last_name(session, question->purpose);

    /* Enter must not offer to replace a save that another interpreter may be using. */
    const struct save_list *list = &question->picker.list;
    if (offers_saves(session) && !question->picker.narrowed)
        save_picker_read(&question->picker, session, NULL);
    if (offers_saves(session) && !is_for_dialog(session))
        save_picker_show(&question->picker, session);
    name = question->picker.narrowed ? "" : name;
    for (int i = 0; i < list->count && !*name; i++)
        if (question->purpose == FOR_RESTORE || list->saves[i].folder == SAVES_OWN)
            name = list->saves[i].name;

    char stem[NAME_MAX - 8], prompt[MAX_SAVE_NAME + 64];
    story_file_stem(session->file, stem, sizeof stem);
    snprintf(question->suggestion, sizeof question->suggestion, "%s%s", *name ? name : stem,
             *name ? "" : purpose->extension);
    snprintf(prompt, sizeof prompt, "%s [%s]: ", purpose->prompt, question->suggestion);
    if (!is_for_dialog(session))
        session_say(session, prompt);
    question->asked = true;
}

void question_attend(struct session *session)
{
    if (question_is_open(session) && is_forbidden(session))
        question_answer(session, NULL);
    if (question_is_open(session) && !question_is_showing(session))
        (session->like_dfrotz ? ask_like_dfrotz : ask)(session);
}

/* A save called "before Mr. Troll" has a dot but needs an extension, or it would not be listed. */
static bool lacks_extension(enum file_purpose purpose, const char *name)
{
    return purpose == FOR_SAVE ? !save_list_accepts_name(name) : !strchr(name, '.');
}

/* A file to read is looked for in the story's folder and the working one, with and without the
 * usual extension. If it is nowhere, the error is about the name as it was typed. */
static bool find_file(struct session *session, const char *name, bool in_folder,
                      struct zm_error *err)
{
    struct path *path = &session->question->path, extended;
    const char *extension = purposes[session->question->purpose].extension;
    if (!path_format(&extended, err, "%s%s", name, extension))
        return false;
    if (in_folder && saves_find(session, name, extension, path))
        return true;
    const bool needs_extension = !file_exists(name) && file_exists(extended.name);
    return path_format(path, err, "%s", needs_extension ? extended.name : name);
}

/* A name that leads out becomes a plain one, so that a save and its restore still meet. */
static void confine(struct path *path)
{
    const bool leaves =
        path->name[0] == '/' || strncmp(path->name, "../", 3) == 0 || strstr(path->name, "/../");
    for (char *slash; leaves && (slash = strchr(path->name, '/'));)
        *slash = '_';
}

static bool resolve(struct session *session, const char *name, struct zm_error *err)
{
    struct question *question = session->question;
    const struct purpose *purpose = &purposes[question->purpose];
    if (session->like_dfrotz)
        return saves_locate(session, name, &question->path, err);
    question->labelled =
        offers_saves(session) && saves_locate_listed(session, name, &question->path);
    if (question->labelled)
        return true;

    struct path typed;
    const char *home = strncmp(name, "~/", 2) == 0 && is_person(session) ? getenv("HOME") : NULL;
    if (!path_format(&typed, err, "%s%s", home ? home : "", home ? name + 1 : name))
        return false;
    if (session->files == FILES_IN_WORKING_FOLDER)
        confine(&typed);

    const bool storys_own = strcmp(name, name_from_story(session)) == 0;
    const bool in_folder =
        storys_own || (purpose->in_story_folder && is_person(session) && !strchr(name, '/'));
    if (!purpose->replaces && question->purpose != FOR_TRANSCRIPT && !storys_own)
        return find_file(session, typed.name, in_folder, err);

    const bool extend =
        is_person(session) && !strchr(name, '/') && lacks_extension(question->purpose, name);
    struct path *path = in_folder ? &(struct path){ "" } : &question->path;
    if (!path_format(path, err, "%s%s", typed.name, extend ? purpose->extension : ""))
        return false;
    return !in_folder ||
           (saves_locate(session, path->name, &question->path, err) &&
            (!purpose->replaces || file_make_parent_folders(question->path.name, err)));
}

static bool use_file(struct session *session, enum file_purpose purpose, const char *path)
{
    if (purpose < FOR_TRANSCRIPT)
        return saves_transfer(session, path);
    struct zm_error err;
    if (path && streams_open(session, purpose, path, &err))
        return true;
    streams_refuse(session, purpose);
    if (path)
        session_complain(session, err.message);
    return false;
}

static bool use_file_for_player(struct session *session, enum file_purpose purpose,
                                const char *path)
{
    static const char *const outcomes[PURPOSE_COUNT] = {
        [FOR_SAVE] =
            "[Saved. For a file that other interpreters can read, use the story's own SAVE.]\n",
        [FOR_TRANSCRIPT] =
            "[The transcript has all that has been played, and goes on. /transcript stops it.]\n",
        [FOR_RECORDING] = "[Recording. /record stops it.]\n",
        [FOR_MAP] = "[The map has been written.]\n",
    };
    const struct zm_buffer *snapshot = &session->question->snapshot;
    struct zm_error err;
    if (!path)
        return false;
    if (!(purpose == FOR_RESTORE ? saves_load(session, path, &err)
          : purpose == FOR_MAP   ? map_page_export(session, path, &err)
          : purpose != FOR_SAVE  ? streams_open(session, purpose, path, &err)
          : snapshot->failed     ? zm_fail_no_memory(&err)
                                 : file_write(path, snapshot->bytes, snapshot->size, &err))) {
        session_complain(session, err.message);
        return false;
    }
    if (purpose == FOR_TRANSCRIPT)
        streams_start_transcript(session);
    if (purpose == FOR_RESTORE)
        streams_transcribe_own(session, u"[Restored]\n", strlen("[Restored]\n"));
    if (outcomes[purpose])
        session_say(session, outcomes[purpose]);
    autosave_note_change(session, AUTOSAVE_TURN);
    return true;
}

static void conclude(struct session *session, const char *path)
{
    struct question *question = session->question;
    const enum file_purpose purpose = question->purpose;
    const char *name = question->name.name;
    const bool for_player = question->for_player;
    const bool worth_suggesting = !*name_from_story(session) && strlen(name) < MAX_SAVE_NAME;
    question_forget(session);
    session_done_saying(session);
    if (purpose == FOR_ENDED_GAME) {
        autosave_answer_about_ending(session, path != NULL);
        return;
    }

    /* Playback will put the same question, unless it is about playback, and does not know "~/". */
    if (purpose != FOR_PLAYBACK && !for_player)
        command_file_record_name(session,
                                 path && !strchr(name, '/') && !question->labelled ? name : path);
    if ((for_player ? use_file_for_player : use_file)(session, purpose, path) && worth_suggesting)
        memcpy(last_name(session, purpose), name, strlen(name) + 1);
}

static bool spares_story(const struct session *session, struct zm_error *err)
{
    const struct question *question = session->question;
    const bool is_built_in = session->file->contents.size == 0;
    return !purposes[question->purpose].replaces || is_built_in ||
           !story_file_is_in(session->file, question->path.name) ||
           zm_fail(err, "%.500s: that is the story itself", question->path.name);
}

/* A bare name may be that of a save in any of the folders. Returns false if it is that of several,
 * and the question is to be put again. A name from such a list is taken at its word. */
static bool find_only_save(struct session *session)
{
    struct question *question = session->question;
    struct save_picker *picker = &question->picker;
    if (question->purpose != FOR_RESTORE || !is_person(session) || strchr(question->name.name, '/'))
        return true;
    struct save_list namesakes;
    saves_list(session, question->name.name, &namesakes);
    if (namesakes.count == 1 && namesakes.saves[0].folder != SAVES_OWN)
        memcpy(question->name.name, namesakes.saves[0].name, MAX_SAVE_NAME);
    for (int i = 0; picker->narrowed && i < picker->list.count; i++)
        if (strcmp(question->name.name, picker->list.saves[i].name) == 0)
            return true;
    if (namesakes.count <= 1)
        return true;
    save_picker_read(picker, session, question->name.name);
    return question->asked = false;
}

/* Nobody chose the name, and it may be that of the very file that the run is to be compared with.
 */
static void warn_of_adding(struct session *session)
{
    const struct question *question = session->question;
    if (question->purpose != FOR_TRANSCRIPT || is_person(session) || session->like_dfrotz ||
        !file_exists(question->path.name) || file_is_binary(question->path.name))
        return;
    struct zm_error warning;
    zm_set_error(&warning, "%.500s: this file exists, and the transcript is being added to it",
                 question->path.name);
    if (session->frontend.complain) /* A test's screens are not the place for it. */
        session->frontend.complain(session->frontend.context, warning.message);
    else if (session->traits.attended)
        session_complain(session, warning.message);
}

/* There is never a MORE, but a script for dfrotz has a line that answers this. */
static void ask_about_more(struct session *session)
{
    session->question->confirming = true;
    session_say(session, "Do you want MORE prompts? (y/n) ");
}

static void take_name(struct session *session, const char *answer)
{
    struct question *question = session->question;
    size_t length = strlen(answer);
    while (length > 0 && (answer[length - 1] == ' ' || answer[length - 1] == '\t'))
        length--;

    struct zm_error err;
    bool named = path_format(&question->name, &err, "%.*s%s", (int)length, answer,
                             length ? "" : question->suggestion);
    const char *picked = named && !is_for_dialog(session) && length > 0
                             ? save_picker_name_for(&question->picker, question->name.name)
                             : NULL;
    named = picked ? path_format(&question->name, &err, "%s", picked) : named;
    if (named && !find_only_save(session))
        return;
    if (!named || !resolve(session, question->name.name, &err) || !spares_story(session, &err)) {
        session_complain(session, err.message);
        conclude(session, NULL);
        return;
    }

    if (session->like_dfrotz && question->purpose == FOR_PLAYBACK &&
        file_exists(question->path.name)) {
        ask_about_more(session);
        return;
    }
    if (length == 0)
        warn_of_adding(session);
    question->confirming =
        purposes[question->purpose].replaces &&
        (is_person(session) || session->like_dfrotz || question->purpose == FOR_MAP) &&
        file_exists(question->path.name);
    char prompt[MAX_SAVE_NAME + 32] = "That file exists. Replace it? (y/n) ";
    if (session->like_dfrotz)
        snprintf(prompt, sizeof prompt, "Overwrite existing file? ");
    if (picked)
        snprintf(prompt, sizeof prompt, "Replace %s? (y/n) ", picked);
    if (!question->confirming)
        conclude(session, question->path.name);
    else if (!is_for_dialog(session))
        session_say(session, prompt);
}

/* Returns the next choice, or after the last, what was typed. NULL leaves the line as it is. */
static const char *complete_name(struct session *session)
{
    struct question *question = session->question;
    struct file_completion *completion = &question->completion;
    if (session->completion.count == 0) { /* The last key was not Tab. */
        struct zm_buffer line = { 0 };
        utf8_append(&line, session->editor.line.text, session->editor.line.length);
        const char *typed = utf8_string(&line);
        const bool copied =
            !line.failed && path_format(&completion->typed, ZM_IGNORE_ERROR, "%s", typed);
        zm_buffer_free(&line);
        completion->offered.name[0] = '\0';
        if (!copied)
            return NULL;
    }

    /* Only the folders where a bare name would be found, for this purpose. */
    const struct purpose *purpose = &purposes[question->purpose];
    struct save_folders folders;
    saves_find_folders(session, &folders);
    if (!purpose->in_story_folder)
        folders.paths[SAVES_OWN].name[0] = '\0';
    else if (purpose->replaces)
        folders.paths[SAVES_WORKING].name[0] = '\0';
    if (question->purpose != FOR_RESTORE)
        folders.paths[SAVES_BESIDE_STORY].name[0] = '\0';

    /* After the only choice, Tab starts afresh, and so goes into a folder. */
    session->completion.count =
        file_completion_next(completion, &folders, offers_saves(session)) > 1;
    return *completion->offered.name ? completion->offered.name : completion->typed.name;
}

bool question_press(struct session *session, uint32_t key)
{
    struct question *question = session->question;
    const bool down = key == PRESS_DOWN || key == PRESS_CTRL('N');
    const bool moves =
        (down || key == PRESS_UP || key == PRESS_CTRL('P')) && question->picker.list.count > 0;
    if (!moves && key != PRESS_TAB)
        return false;
    if (question->confirming || session->traits.append_only || session->files != FILES_ANYWHERE)
        return true;
    const char *name = moves ? save_picker_move(&question->picker, down) : complete_name(session);
    if (name) {
        struct zm_line line;
        line.length = utf16_from_utf8(name, line.text, ZM_MAX_LINE);
        editor_begin(&session->editor, &line, ZM_MAX_LINE);
    }
    return true;
}

/* A person who has not noticed a question types a command at it. Taken as an answer, "yell" would
 * replace a save, "look" would start an ended game over, and "/undo" would name a file. Returns the
 * question to put instead, or NULL for an answer. */
static const char *objection_to(const struct session *session, const char *answer)
{
    const size_t length = strcspn(answer, " \t");
    if ((!is_person(session) && session->question->purpose != FOR_MAP) || is_for_dialog(session))
        return NULL;
    if (!session->question->confirming)
        return player_commands_include(session, answer) ? "Name a file, or press Escape: " : NULL;
    const bool is_yes = strncasecmp(answer, "yes", length) == 0;
    const bool is_no = strncasecmp(answer, "no", length) == 0;
    return is_yes || is_no ? NULL : "Please answer y or n: ";
}

void question_answer(struct session *session, const char *answer)
{
    answer = answer ? answer + strspn(answer, " \t") : NULL;
    const char *objection = answer ? objection_to(session, answer) : NULL;
    const bool is_about_more =
        session->question->confirming && session->question->purpose == FOR_PLAYBACK;
    if (!answer)
        conclude(session, NULL);
    else if (is_about_more && strspn(answer, "yYnN") == 0)
        ask_about_more(session);
    else if (is_about_more)
        conclude(session, session->question->path.name);
    else if (objection)
        session_say(session, objection);
    else if (session->question->confirming)
        conclude(session,
                 answer[0] == 'y' || answer[0] == 'Y' ? session->question->path.name : NULL);
    else
        take_name(session, answer);
}

void question_raise_for_player(struct session *session, enum file_purpose purpose, const char *name)
{
    struct question *question = session->question;
    zm_buffer_free(&question->snapshot);
    if (purpose == FOR_SAVE && session_capture(session, &question->snapshot))
        save_list_note_place(&question->snapshot, session->screen);
    prompt_break_begin(session);
    question->purpose = purpose;
    question->for_player = true;
    question->asked = *name != '\0';
    if (question->asked && purpose == FOR_RESTORE && offers_saves(session))
        save_picker_read(&question->picker, session, NULL);
    if (question->asked)
        take_name(session, name);
}
