/* The page on which the player chooses from the story's menus. */
#include <assert.h>
#include <string.h>

#include "frontends/common/base/utf.h"
#include "frontends/common/session/session_internal.h"

static const char keys[] = "123456789abcdefghijklmnopqrstuvwxyz";
static_assert(sizeof keys > ZM_MAX_MENU_ITEMS && sizeof keys > MAX_MENUS, "a key for each row");

/* Plain mode has no pages, and the public may have no Alt key. */
bool menu_page_is_reachable(const struct session *session)
{
    return session->frontend.paged && !session->frontend.complain && !session->confined_to;
}

static void append_row(struct zm_buffer *text, int index, const struct zm_label *label)
{
    const char start[] = { '\n', keys[index], ':', ' ' };
    zm_buffer_append(text, start, sizeof start);
    utf8_append(text, label->text, label->length);
}

/* Lists a menu's items, or for NULL, the menus. */
static void show(struct session *session, const struct zm_menu *menu)
{
    struct zm_buffer text = { 0 };
    if (menu)
        utf8_append(&text, menu->name.text, menu->name.length);
    else
        zm_buffer_append_text(&text, "Menus");
    zm_buffer_append(&text, "\n", 1);
    for (int i = 0; i < (menu ? menu->item_count : session->menus.count); i++)
        append_row(&text, i, menu ? &menu->items[i] : &session->menus.list[i].name);

    notices_close_page(session);
    const char *page = utf8_string(&text);
    if (text.failed)
        notices_out_of_memory(session);
    else
        session_tell(session, page);
    session->choosing = session->page != NULL;
    session->open_menu = menu ? menu->number : 0;
    zm_buffer_free(&text);
}

/* A choice is a key press (10.4.3), so it ends a line only if the story says so (10.5.2.1). */
static bool can_choose(const struct session *session)
{
    return session_at_prompt(session) && (session->state == SESSION_WANTS_KEY ||
                                          zm_is_terminator(session->zm, ZM_KEY_MENU_CLICK));
}

void menu_page_open(struct session *session)
{
    const struct menus *menus = &session->menus;
    if (menus->count == 0 || !session->frontend.display.menus)
        session->remark = " The story has no menus ";
    else if (!can_choose(session))
        session->remark = " The menus cannot be used just now ";
    else
        show(session, menus->count == 1 ? menus->list : NULL);
}

static void choose(struct session *session, const struct zm_menu *menu, int item)
{
    notices_close_page(session);
    if (!can_choose(session))
        return;
    session_scroll(session, -screen_view_offset(session->screen));
    /* Item 0 is the menu's name. Journey crashes if it is told of that. */
    session->menus.chosen = (uint16_t)(menu->number << 8 | (item + 1));
    if (session->state == SESSION_WANTS_LINE) {
        input_finish_line(session, ZM_KEY_MENU_CLICK);
    } else {
        command_file_record_key(session, ZM_KEY_MENU_CLICK, 0);
        input_finish_key(session, ZM_KEY_MENU_CLICK);
    }
}

bool menu_page_press(struct session *session, uint32_t key)
{
    if (!session->choosing)
        return false;
    const struct zm_menu *menu = menus_find(&session->menus, session->open_menu);
    const int count = menu ? menu->item_count : session->menus.count;
    int index = 0;
    while (index < count && (uint32_t)keys[index] != key)
        index++;

    if (key == PRESS_ESCAPE)
        notices_close_page(session);
    else if (index == count)
        return false;
    else if (menu)
        choose(session, menu, index);
    else
        show(session, &session->menus.list[index]);
    return true;
}
