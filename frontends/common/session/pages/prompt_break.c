/* A command of the player's may have to print in the lower window while the story waits: to ask for
 * a file name, or because there is no screen to show a page on. The story's prompt is then left
 * behind, so it is remembered here and printed again afterwards. */
#include <string.h>

#include "frontends/common/session/session_internal.h"

void prompt_break_read_prompt(const struct session *session, struct zm_line *prompt)
{
    prompt->length = 0;
    for (const struct segment *s = line_first(screen_open_line(session->screen));
         s->next && prompt->length + s->length <= ZM_MAX_LINE; s = segment_next(s)) {
        memcpy(prompt->text + prompt->length, s->text, s->length * sizeof *s->text);
        prompt->length += s->length;
    }
}

bool prompt_break_is_for_typed_command(const struct session *session)
{
    return session->prompt_break.command.length > 0;
}

void prompt_break_begin(struct session *session)
{
    struct prompt_break *pause = &session->prompt_break;
    if (pause->stage == BREAK_OPEN || !session_at_prompt(session))
        return;
    pause->stage = BREAK_OPEN;
    pause->half_typed = session->editor.line;
    input_end(session);
    screen_settle(session->screen);
    pause->prompt.length = 0;
    if (!session_is_in_prose(session))
        return;
    prompt_break_read_prompt(session, &pause->prompt);
    session_show(session, pause->command.text, pause->command.length);
    session_show(session, u"\n", 1);
    screen_settle(session->screen);
    screen_mark_read(session->screen);
}

void prompt_break_end(struct session *session)
{
    struct prompt_break *pause = &session->prompt_break;
    if (pause->stage != BREAK_OPEN || question_is_open(session))
        return;
    pause->stage = BREAK_ENDING;
    if (pause->prompt.length > 0) {
        session_say(session, "");
        session_show(session, pause->prompt.text, pause->prompt.length);
    }
    session_done_saying(session);
}
