#include "frontends/common/session/pages/save_picker.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/session/session_internal.h"
#include "screen/arithmetic.h"

enum { MAX_SAVES_SHOWN = 12, ROWS_FOR_QUESTION = 4, MAX_NUMBER_DIGITS = 4 };

/* Returns 0 unless the text is a number and then `ending`. */
static int number_in(const char *text, const char *ending)
{
    const size_t digits = strspn(text, "0123456789");
    return digits <= MAX_NUMBER_DIGITS && *text != '0' && strcmp(text + digits, ending) == 0
               ? (int)strtol(text, NULL, 10)
               : 0;
}

static bool is_a_name(const struct session *session, int number)
{
    char name[16];
    struct save_list namesakes;
    snprintf(name, sizeof name, "%d", number);
    saves_list(session, name, &namesakes);
    return namesakes.count > 0;
}

/* People call their saves 1, 2 and 3. So such a save has its name for its number, and no other save
 * is given a number that is a name: whichever was meant, it is the same file. */
void save_picker_read(struct save_picker *picker, const struct session *session, const char *name)
{
    saves_list(session, name, &picker->list);
    const int room = larger(1, screen_page_rows(session->screen) - ROWS_FOR_QUESTION);
    picker->shown =
        smaller(picker->list.count, name ? MAX_SAVES_SHOWN : smaller(room, MAX_SAVES_SHOWN));
    picker->chosen = -1;
    picker->narrowed = name != NULL;
    for (int i = 0, next = 1; i < picker->shown; i++) {
        picker->numbers[i] = number_in(picker->list.saves[i].name, ".qzl");
        if (picker->numbers[i] > 0)
            continue;
        while (is_a_name(session, next))
            next++;
        picker->numbers[i] = next++;
    }
}

void save_picker_show(const struct save_picker *picker, struct session *session)
{
    const struct save_list *list = &picker->list;
    char line[MAX_SAVE_NAME + MAX_SAVE_SUMMARY + 64], summary[MAX_SAVE_SUMMARY], date[32];
    if (list->count > 0)
        session_say(session, picker->narrowed ? "More than one save has that name:"
                             : session->traits.append_only
                                 ? "Saved games (number or name):"
                                 : "Saved games (number, name or arrows):");
    for (int i = 0; i < picker->shown; i++) {
        struct tm local = { 0 };
        localtime_r(&list->saves[i].time.tv_sec, &local);
        if (strftime(date, sizeof date, "%Y-%m-%d %H:%M", &local) == 0)
            date[0] = '\0';
        save_list_summarise(&list->saves[i], summary);
        snprintf(line, sizeof line, "  %d. %.*s: %s%s%s", picker->numbers[i], MAX_SAVE_NAME,
                 list->saves[i].name, summary, *summary ? ", " : "", date);
        session_say(session, line);
    }
    snprintf(line, sizeof line, "  and %d older", list->total - picker->shown);
    if (list->total > picker->shown)
        session_say(session, line);
    if (list->cut_short)
        session_say(session, "A folder is too full to list. A save in it can still be named.");
}

const char *save_picker_name_for(const struct save_picker *picker, const char *number)
{
    for (int i = 0; i < picker->shown; i++)
        if (picker->numbers[i] == number_in(number, ""))
            return picker->list.saves[i].name;
    return NULL;
}

/* The question is below the list, so the first step up is to the last that is shown. */
const char *save_picker_move(struct save_picker *picker, bool down)
{
    const int count = picker->list.count;
    picker->chosen = !down && picker->chosen < 0
                         ? picker->shown - 1
                         : (picker->chosen + (down ? 1 : count - 1)) % count;
    return picker->list.saves[picker->chosen].name;
}
