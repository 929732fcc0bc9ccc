/* The one table of what the player can ask of Millipoint rather than of the story. It gives each
 * command its keys and its line on the help page. */
#include "frontends/common/session/session_internal.h"
#include "screen/arithmetic.h"

static void help_page_open(struct session *session);

static void undo(struct session *session)
{
    if (!session_undo(session))
        page_remark(session, " Nothing to undo ");
}

/* A row with no function is for keys that are handled elsewhere, most of them by the line editor.
 */
/* clang-format off */
static const struct player_command {
    const char *key_names, *help;
    uint32_t keys[2];
    void (*run)(struct session *session);
} commands[] = {
    { "PgUp, PgDn", .help = "look back through the text" },
    { "Ctrl-R", "search it; again for an earlier match", { PRESS_CTRL('R') }, search_page_open },
    { "Alt-U or Ctrl-_", "undo a turn", { PRESS_UNDO }, undo },
    { "Tab", .help = "complete a word that you have seen" },
    { "Up, Down or Ctrl-P, Ctrl-N", .help = "earlier commands" },
    { "Ctrl-A, Ctrl-E", .help = "start and end of the line" },
    { "Alt-B, Alt-F", "back and forward a word", .keys = { PRESS_WORD_LEFT, PRESS_WORD_RIGHT } },
    { "Ctrl-W, Alt-D", "cut a word back, or forward", .keys = { PRESS_DELETE_WORD } },
    { "Ctrl-U, Ctrl-K", .help = "cut to the start, or the end" },
    { "Ctrl-Y", .help = "paste what was cut" },
    { "Alt-M", "the story's menus, if it has any", { PRESS_MENUS }, story_menu_page_open },
    { "F1 or Alt-H", "this page", { PRESS_HELP }, help_page_open },
    { "Ctrl-C", .help = "leave, and keep your place" },
    { 0 },
};
/* clang-format on */

static void draw_help(struct session *session, void *state)
{
    (void)state;
    page_print(session, "Keys\n\n");
    for (const struct player_command *command = commands; command->help; command++) {
        page_print(session, command->key_names);
        page_print(session, ": ");
        page_print(session, command->help);
        page_print(session, "\n");
    }
}

static void help_page_open(struct session *session)
{
    static const struct page_type type = { .draw = draw_help };
    page_open(session, &type);
}

static const struct player_command *command_for(uint32_t key)
{
    for (const struct player_command *command = commands; key != 0 && command->help; command++)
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

bool player_commands_press(struct session *session, uint32_t key)
{
    const int lines = lines_scrolled_by(session, key);
    const struct player_command *command =
        command_for(key == PRESS_F1 && f1_is_free(session) ? PRESS_HELP : key);
    if (lines != 0)
        screen_scroll_view(session->screen, lines);
    else if (command && command->run)
        command->run(session);
    else
        return false;
    return true;
}
