/* The one table of what the player can ask of Millipoint rather than of the story. It gives each
 * command its keys, the name by which it is typed after a slash, and its line on the help page. */
#include <stdio.h>
#include <string.h>
#include <strings.h>

#include "frontends/common/base/spelling.h"
#include "frontends/common/base/translation.h"
#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"
#include "screen/arithmetic.h"

enum { MAX_NAME = 24, MAX_SLIPS = 2 };

static void help_page_open(struct session *session, const char *argument);

static void undo(struct session *session, const char *argument)
{
    (void)argument;
    if (!session_undo(session))
        page_remark(session, tr("Nothing to undo"));
}

static void redo(struct session *session, const char *argument)
{
    (void)argument;
    if (!undo_history_redo(session))
        page_remark(session, tr("Nothing to redo"));
}

static void save(struct session *session, const char *name)
{
    question_raise_for_player(session, FOR_SAVE, name);
}

static void restore(struct session *session, const char *name)
{
    question_raise_for_player(session, FOR_RESTORE, name);
}

static void replay(struct session *session, const char *name)
{
    question_raise_for_player(session, FOR_PLAYBACK, name);
}

/* With no name it stops a stream that is on. With one, it moves to that file. */
static void switch_stream(struct session *session, enum file_purpose purpose, const char *name,
                          const char *stopped)
{
    const bool was_on = streams_stop(session, purpose);
    if (strcasecmp(name, "off") == 0 || (was_on && !*name))
        page_remark(session, stopped);
    else
        question_raise_for_player(session, purpose, strcasecmp(name, "on") == 0 ? "" : name);
}

static void transcript(struct session *session, const char *name)
{
    switch_stream(session, FOR_TRANSCRIPT, name, "The transcript is off");
}

static void record(struct session *session, const char *name)
{
    switch_stream(session, FOR_RECORDING, name, "Recording is off");
}

/* Nothing is lost, so nothing is asked. */
static void restart(struct session *session, const char *argument)
{
    (void)argument;
    page_remark(session, "Started over; /undo goes back");
    streams_transcribe_own(session, u"[Started over]\n", strlen("[Started over]\n"));
    input_end(session);
    screen_settle(session->screen);
    undo_history_note_input(session, &(struct zm_line){ u"/restart", 8 });
    autosave_note_change(session, AUTOSAVE_TURN);
    session->prompt_break.stage = BREAK_NONE;
    zm_restart(session->zm);
}

static void quit(struct session *session, const char *argument)
{
    (void)argument;
    autosave_note_quitting(session);
    prompt_break_begin(session);
    session->state = SESSION_ENDED;
}

static void explain_seed(struct session *session, const char *argument)
{
    (void)argument;
    page_remark(session, "For repeatable random numbers, start with --seed N");
}

static void explain_oops(struct session *session, const char *argument)
{
    (void)argument;
    page_remark(session, "OOPS WORD replaces a word that the story did not know");
}

enum command_limits {
    AT_PROMPT = 1 << 0,  /* Not at a MORE, or while a question of ours is open. */
    NOT_PUBLIC = 1 << 1, /* Not where files are confined, as in a kiosk. */
    PRIVATE = AT_PROMPT | NOT_PUBLIC,
};

/* A row with `key_names` is among the keys on the help page, and one with `name` among the typed
 * commands. A row with no function is for keys that are handled elsewhere, most by the line editor.
 */
/* clang-format off */
static const struct player_command {
    const char *name, *argument, *key_names, *help;
    void (*run)(struct session *session, const char *argument);
    uint32_t keys[2];
    unsigned limits;
} commands[] = {
    { .key_names = "PgUp, PgDn", TR_LATER("look back through the text") },
    { .key_names = "Ctrl-R", TR_LATER("search it; again for an earlier match"), search_page_open, { PRESS_CTRL('R') } },
    { .key_names = "Alt-U or Ctrl-_", TR_LATER("undo a turn"), undo, { PRESS_UNDO } },
    { .key_names = "Tab", TR_LATER("complete a word that you have seen") },
    { .key_names = "Up, Down or Ctrl-P, Ctrl-N", TR_LATER("earlier commands") },
    { .key_names = "Ctrl-A, Ctrl-E", TR_LATER("start and end of the line") },
    { .key_names = "Alt-B, Alt-F", TR_LATER("back and forward a word"), .keys = { PRESS_WORD_LEFT, PRESS_WORD_RIGHT } },
    { .key_names = "Ctrl-W, Alt-D", TR_LATER("cut a word back, or forward"), .keys = { PRESS_DELETE_WORD } },
    { .key_names = "Ctrl-U, Ctrl-K", TR_LATER("cut to the start, or the end") },
    { .key_names = "Ctrl-Y", TR_LATER("paste what was cut") },
    { .key_names = "Alt-M", TR_LATER("the story's menus, if it has any"), story_menu_page_open, { PRESS_MENUS } },
    { .key_names = "Alt-V", "the map beside the story, or not", map_page_toggle_beside, { PRESS_ALT('v') }, NOT_PUBLIC },
    { .key_names = "F1 or Alt-H", TR_LATER("this page"), help_page_open, { PRESS_HELP } },
    { .key_names = "Ctrl-C", "leave, and keep your place", .limits = NOT_PUBLIC },

    { "undo",       .help = TR_LATER("take back a turn"), undo },
    { "redo",       .help = TR_LATER("take back an undo"), redo, { PRESS_ALT('e') } },
    { "save",       " [NAME]", .help = "save, even where the story will not", save, .limits = PRIVATE },
    { "restore",    " [NAME]", .help = "go back to a save", restore, .limits = PRIVATE },
    { "restart",    .help = "start the story over", restart, { PRESS_ALT('n') }, PRIVATE },
    { "transcript", " [FILE]", .help = "write out all that has been played, and go on; again to stop", transcript, .limits = PRIVATE },
    { "record",     " [FILE]", .help = "record your commands; again to stop", record, { PRESS_ALT('r') }, PRIVATE },
    { "replay",     " [FILE]", .help = "play recorded commands", replay, { PRESS_ALT('p') }, PRIVATE },
    { "note",       " TEXT", .help = "make a note", notes_page_add, .limits = NOT_PUBLIC },
    { "notes",      .help = "read your notes", notes_page_open, .limits = NOT_PUBLIC },
    { "map",        " [beside|FILE]", .help = TR_LATER("show the map, keep it beside the story, or write FILE.svg or FILE.trizbort"), map_page_open, { PRESS_MAP } },
    { "go",         " ROOM", .help = TR_LATER("walk to a room that is on the map"), walk_command },
    { "ideas",      .help = TR_LATER("list some commands that will work"), ideas_page_open, { PRESS_ALT('i') } },
    { "find",       " TEXT", .help = TR_LATER("search what has been played"), search_page_open },
    { "status",     .help = TR_LATER("say what the status line says"), status_page_open },
    { "help",       .help = TR_LATER("this list"), help_page_open },
    { "quit",       .help = "leave, and keep your place", quit, { PRESS_ALT('x') }, PRIVATE },

    { .run = explain_seed, { PRESS_ALT('s') }, NOT_PUBLIC }, /* Frotz's key. */
};
/* clang-format on */

static const struct player_command *const commands_end =
    commands + sizeof commands / sizeof *commands;

static bool is_offered(const struct session *session, const struct player_command *command)
{
    return !(command->limits & NOT_PUBLIC) || session->files == FILES_ANYWHERE;
}

static bool is_typed(const struct session *session, const struct player_command *command)
{
    return command->name && is_offered(session, command);
}

/* ---- The help page */

static void print_keys(struct session *session)
{
    char line[MAX_NOTICE];
    page_print(session, tr("Keys\n\n"));
    for (const struct player_command *command = commands; command->key_names; command++) {
        if (!is_offered(session, command))
            continue;
        snprintf(line, sizeof line, "%s: %s\n", command->key_names, tr(command->help));
        page_print(session, line);
    }
}

static void print_typed_commands(struct session *session)
{
    char line[MAX_NOTICE];
    page_print(session, tr("Commands\n\n"));
    for (const struct player_command *command = commands; command < commands_end; command++) {
        if (!is_typed(session, command))
            continue;
        char key[] = " (Alt-?)";
        *strchr(key, '?') = (char)(command->keys[0] - PRESS_ALT('a') + 'A');
        snprintf(line, sizeof line, "/%s%s: %s%s\n", command->name,
                 command->argument ? command->argument : "", tr(command->help),
                 session->traits.paged && command->keys[0] ? key : "");
        page_print(session, line);
    }
    page_print(session, tr("//: send the story a slash\n"));
    if (session->traits.append_only)
        page_print(session, "When the story wants one key, press it and then Enter.\n");
}

/* The list that comes first is of the kind that the player used to ask. */
static void draw_help(struct session *session, void *state)
{
    const bool was_typed = prompt_break_is_for_typed_command(session) || !session->traits.paged;
    (void)state;
    (was_typed ? print_typed_commands : print_keys)(session);
    if (session->traits.paged) {
        page_print(session, "\n");
        (was_typed ? print_keys : print_typed_commands)(session);
    }
}

static void help_page_open(struct session *session, const char *argument)
{
    static const struct page_type type = { .draw = draw_help };
    (void)argument;
    page_open(session, &type);
}

/* ---- Keys */

static const struct player_command *command_for(uint32_t key)
{
    for (const struct player_command *command = commands; key != 0 && command < commands_end;
         command++)
        if (command->keys[0] == key || command->keys[1] == key)
            return command;
    return NULL;
}

bool session_has_command_for(uint32_t key)
{
    return command_for(key) != NULL;
}

/* Positive is back. At a MORE, the keys that go forward turn the page as any other key does. */
static int lines_scrolled_by(const struct session *session, uint32_t key)
{
    const bool by_page = key == PRESS_PAGE_UP || key == PRESS_PAGE_DOWN;
    const int lines = by_page ? larger(1, screen_page_rows(session->screen)) : LINES_PER_NOTCH;
    const bool at_more = session->state == SESSION_MORE && !screen_is_looking_back(session->screen);
    if (key == PRESS_PAGE_UP || key == PRESS_WHEEL_UP)
        return lines;
    return (key == PRESS_PAGE_DOWN || key == PRESS_WHEEL_DOWN) && !at_more ? -lines : 0;
}

/* F1 belongs to a story that reads single keys, or that asks for it. */
static bool f1_is_free(const struct session *session)
{
    return session->state == SESSION_WANTS_LINE && session->traits.paged &&
           !zm_is_terminator(session->zm, ZM_KEY_F1);
}

/* With nothing typed there is no word to cut, so the player must have Frotz's Alt-D in mind. */
static bool is_frotzs_debugging_key(const struct session *session, uint32_t key)
{
    return key == PRESS_DELETE_WORD && session->frontend.mode == SESSION_FULL_SCREEN &&
           session->editor.line.length == 0;
}

/* An Alt key that means nothing is swallowed, so that it does not turn a page or type its letter.
 */
bool player_commands_press(struct session *session, uint32_t key)
{
    const int lines = lines_scrolled_by(session, key);
    const struct player_command *command =
        command_for(key == PRESS_F1 && f1_is_free(session) ? PRESS_HELP : key);
    if (lines != 0)
        screen_scroll_view(session->screen, lines);
    else if (is_frotzs_debugging_key(session, key))
        page_remark(session, "Alt-D cuts a word; for a story's faults, start with --strict");
    else if (!command || !command->run || !is_offered(session, command))
        return key >= PRESS_ALT(0) && (!command || command->run);
    else if (command->limits & AT_PROMPT && !session_at_prompt(session))
        page_remark(session, tr("That needs the story's prompt"));
    else
        command->run(session, "");
    return true;
}

/* ---- Typed commands */

void player_commands_list(struct session *session, const char *words[MAX_FIRST_WORDS])
{
    _Static_assert(sizeof commands / sizeof *commands <= MAX_FIRST_WORDS, "room for each");
    for (const struct player_command *command = commands; command < commands_end; command++)
        if (is_typed(session, command))
            *words++ = command->name;
}

static void suggest_commands(struct session *session, const char *typed)
{
    char remark[MAX_NOTICE];
    int length = snprintf(remark, sizeof remark, "No /%.*s. Try", MAX_NAME, typed);
    for (const struct player_command *c = commands; c < commands_end; c++)
        if (is_typed(session, c) && *typed && c->run != help_page_open &&
            (strncasecmp(typed, c->name, strlen(typed)) == 0 ||
             spelling_slips(typed, c->name) <= smaller(MAX_SLIPS, (int)strlen(c->name) / 2)))
            length += snprintf(remark + length, sizeof remark - (size_t)length, " /%s,", c->name);
    const bool has_near = remark[length - 1] == ',';
    snprintf(remark + length - has_near, sizeof remark - (size_t)length,
             has_near ? " or /help" : " /help");
    page_remark(session, remark);
}

/* The command that the first word names, or NULL. */
static const struct player_command *command_named(const struct session *session, const char *text)
{
    const size_t length = strcspn(text, " ");
    for (const struct player_command *command = commands; command < commands_end; command++)
        if (is_typed(session, command) && strlen(command->name) == length &&
            strncasecmp(text, command->name, length) == 0)
            return command;
    return NULL;
}

bool player_commands_include(const struct session *session, const char *line)
{
    return line[0] == '/' && command_named(session, line + 1);
}

void player_commands_run(struct session *session, const char *text)
{
    char name[3 * ZM_MAX_LINE + 1];
    snprintf(name, sizeof name, "%s", text);
    for (size_t length = strlen(name); length > 0 && name[length - 1] == ' ';)
        name[--length] = '\0';
    char *end = name + strcspn(name, " ");
    const char *argument = end + strspn(end, " ");
    *end = '\0';
    const struct player_command *command = command_named(session, name);
    if (command)
        command->run(session, argument);
    else
        suggest_commands(session, name);
}

/* A space is easily left over from turning a page. */
static void drop_spaces_before_slash(struct zm_line *line)
{
    size_t spaces = 0;
    while (spaces < line->length && line->text[spaces] == ' ')
        spaces++;
    if (spaces < line->length && line->text[spaces] == '/') {
        line->length -= spaces;
        memmove(line->text, line->text + spaces, line->length * sizeof *line->text);
    }
}

bool player_commands_take_line(struct session *session, struct zm_line *line)
{
    drop_spaces_before_slash(line);
    const bool has_slash = line->length > 0 && line->text[0] == '/';
    if (has_slash && line->length > 1 && line->text[1] == '/') {
        memmove(line->text, line->text + 1, --line->length * sizeof *line->text);
        return false;
    }
    const enum shortcut shortcut = has_slash ? SHORTCUT_LINE : shortcuts_expand(session, line);
    if (!has_slash && shortcut == SHORTCUT_LINE)
        return false;

    /* The story is still at its prompt, with nothing typed. */
    struct zm_buffer text = { 0 };
    utf8_append(&text, line->text + 1, line->length - 1);
    const char *argument = utf8_string(&text);
    session->prompt_break.command = *line;
    editor_begin(&session->editor, &(struct zm_line){ .length = 0 }, session->editor.capacity);
    input_show(session);
    if (text.failed)
        page_remark(session, "Out of memory");
    else
        (has_slash                   ? player_commands_run
         : shortcut == SHORTCUT_UNDO ? undo
                                     : explain_oops)(session, argument);
    if (session->traits.append_only) /* The command must be echoed, even if it said nothing. */
        prompt_break_begin(session);
    session->prompt_break.command.length = 0;
    zm_buffer_free(&text);
    return true;
}
