#include "frontends/common/session/story_menus.h"

#include <string.h>

#include "zmachine/bytes.h"

const struct zm_menu *menus_find(const struct menus *menus, uint16_t number)
{
    for (int i = 0; i < menus->count; i++)
        if (menus->list[i].number == number)
            return &menus->list[i];
    return NULL;
}

bool menus_remove(struct menus *menus, uint16_t number)
{
    const struct zm_menu *menu = menus_find(menus, number);
    if (!menu)
        return false;
    const size_t index = (size_t)(menu - menus->list);
    menus->count--;
    memmove(&menus->list[index], menu + 1, (menus->count - index) * sizeof *menu);
    return true;
}

bool menus_add(struct menus *menus, const struct zm_menu *menu)
{
    menus_remove(menus, menu->number);
    if (menus->count == MAX_MENUS)
        return false;
    int index = menus->count++;
    for (; index > 0 && menus->list[index - 1].number > menu->number; index--)
        menus->list[index] = menus->list[index - 1];
    menus->list[index] = *menu;
    return true;
}

static void put_label(struct zm_buffer *out, const struct zm_label *label)
{
    zm_buffer_append_be16(out, label->length);
    for (int i = 0; i < label->length; i++)
        zm_buffer_append_be16(out, label->text[i]);
}

void menus_serialise(const struct menus *menus, struct zm_buffer *out)
{
    if (menus->count == 0 && menus->chosen == 0)
        return;
    const size_t chunk = iff_begin(out, "Menu");
    zm_buffer_append_be16(out, menus->chosen);
    zm_buffer_append_be16(out, menus->count);
    for (const struct zm_menu *menu = menus->list; menu < menus->list + menus->count; menu++) {
        zm_buffer_append_be16(out, menu->number);
        zm_buffer_append_be16(out, menu->item_count);
        put_label(out, &menu->name);
        for (int i = 0; i < menu->item_count; i++)
            put_label(out, &menu->items[i]);
    }
    iff_end(out, chunk);
}

/* Takes a word off the front of `rest`. */
static bool take(struct iff_chunk *rest, uint16_t *word, int least, int most)
{
    if (rest->size < 2)
        return false;
    *word = read_be16(rest->data);
    rest->data += 2;
    rest->size -= 2;
    return *word >= least && *word <= most;
}

static bool take_label(struct iff_chunk *rest, struct zm_label *label)
{
    bool sound = take(rest, &label->length, 0, ZM_MAX_LABEL);
    for (int i = 0; sound && i < label->length; i++)
        sound = take(rest, &label->text[i], ' ', UINT16_MAX);
    return sound;
}

static bool take_menu(struct iff_chunk *rest, struct zm_menu *menu)
{
    bool sound = take(rest, &menu->number, ZM_FIRST_MENU, ZM_LAST_MENU) &&
                 take(rest, &menu->item_count, 0, ZM_MAX_MENU_ITEMS) &&
                 take_label(rest, &menu->name);
    for (int i = 0; sound && i < menu->item_count; i++)
        sound = take_label(rest, &menu->items[i]);
    return sound;
}

bool menus_deserialise(struct menus *menus, const struct iff_chunk *form)
{
    struct iff_chunk rest;
    *menus = (struct menus){ .count = 0 };
    if (!iff_find(form, "Menu", &rest))
        return true;
    bool sound =
        take(&rest, &menus->chosen, 0, UINT16_MAX) && take(&rest, &menus->count, 0, MAX_MENUS);
    for (int i = 0; sound && i < menus->count; i++)
        sound = take_menu(&rest, &menus->list[i]);
    return sound;
}
