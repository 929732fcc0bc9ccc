/* The page on which the player chooses from the story's menus. */
#include <assert.h>

#include "frontends/common/base/translation.h"
#include "frontends/common/session/session_internal.h"

static const char keys[] = "123456789abcdefghijklmnopqrstuvwxyz";
static_assert(sizeof keys > ZM_MAX_MENU_ITEMS && sizeof keys > MAX_MENUS, "a key for each row");

struct menu_page {
    uint16_t number; /* Of the menu whose items are listed, or 0 while the menus themselves are. */
};

/* NULL while the menus are listed. If there is only one, it is open from the start. */
static const struct zm_menu *open_menu(const struct session *session, const struct menu_page *page)
{
    const struct menus *menus = &session->menus;
    return menus->count == 1 ? menus->list : menus_find(menus, page->number);
}

static void draw(struct session *session, void *state)
{
    const struct zm_menu *menu = open_menu(session, state);
    if (menu)
        page_print_utf16(session, menu->name.text, menu->name.length);
    page_print(session, menu ? "\n\n" : "Menus\n\n");
    for (int i = 0; i < (menu ? menu->item_count : session->menus.count); i++) {
        const struct zm_label *label = menu ? &menu->items[i] : &session->menus.list[i].name;
        page_print(session, (char[]){ keys[i], ':', ' ', '\0' });
        page_print_utf16(session, label->text, label->length);
        page_print(session, "\n");
    }
}

/* A choice is a key press (10.4.3), so it ends a line only if the story says so (10.5.2.1). */
static bool can_choose(const struct session *session)
{
    return session_at_prompt(session) && (session->state == SESSION_WANTS_KEY ||
                                          zm_is_terminator(session->zm, ZM_KEY_MENU_CLICK));
}

static void choose(struct session *session, const struct zm_menu *menu, int item)
{
    page_close(session);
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

static bool press(struct session *session, void *state, uint32_t key)
{
    struct menu_page *page = state;
    const struct zm_menu *menu = open_menu(session, page);
    const int count = menu ? menu->item_count : session->menus.count;
    int index = 0;
    while (index < count && (uint32_t)keys[index] != key)
        index++;
    if (key == PRESS_ESCAPE) {
        page_close(session);
    } else if (index < count && menu) {
        choose(session, menu, index);
    } else if (index < count) {
        page->number = session->menus.list[index].number;
        page_redraw(session);
    }
    return key == PRESS_ESCAPE || index < count;
}

void story_menu_page_open(struct session *session, const char *argument)
{
    (void)argument;
    static const struct page_type type = { .state_size = sizeof(struct menu_page),
                                           .notice = " Press a key to choose, or Esc ",
                                           .draw = draw,
                                           .press = press };
    if (session->menus.count == 0 || !session->frontend.display.menus)
        page_remark(session, tr("The story has no menus"));
    else if (!can_choose(session))
        page_remark(session, tr("The menus cannot be used just now"));
    else
        page_open(session, &type);
}
