#include "frontends/fb/player/save_dialog.h"

#include <stdio.h>
#include <string.h>

#include "frontends/common/base/translation.h"

enum { SLOTS_WIDTH = 200, FILES_WIDTH = 300, BUTTON = 48, SPACE = 4 };
enum { MIN_DATE_WIDTH = 62, MAX_DATE_WIDTH = 74 }; /* Without the time of day, and with it. */

static const struct {
    const char *file, *label;
} slots[SLOTS] = {
    { "slot-1.sav", "1" }, { "slot-2.sav", "2" }, { "slot-3.sav", "3" }, { "slot-4.sav", "4" }
};

static const struct listed_save *find(const struct save_dialog *saves, const char *name)
{
    for (int i = 0; i < saves->files.count; i++)
        if (strcmp(saves->files.saves[i].name, name) == 0)
            return &saves->files.saves[i];
    return NULL;
}

static const char *file_of(const struct save_dialog *saves, const struct desk_row *row)
{
    return saves->in_slots ? slots[row->value].file : saves->files.saves[row->value].name;
}

static void choose(struct save_dialog *saves, const char *name)
{
    snprintf(saves->name, sizeof saves->name, "%s", name);
    for (int i = 0; i < saves->list.row_count; i++) {
        saves->rows[i].selected = strcmp(file_of(saves, &saves->rows[i]), name) == 0;
        if (saves->rows[i].selected)
            saves->list.last_clicked = i;
    }
}

static void add_row(struct save_dialog *saves, int value, const char *name, const char *place,
                    const char *when)
{
    const int row = saves->list.row_count++;
    saves->cells[row][0].text = name;
    saves->cells[row][1].text = place;
    saves->cells[row][2].text = when;
    saves->rows[row] = (struct desk_row){ .cells = saves->cells[row], .value = value };
}

/* A kiosk's clock is often wrong, so slots have no dates. */
static void list_slots(struct save_dialog *saves)
{
    const char *empty = NULL, *latest = slots[0].file;
    for (int i = 0; i < SLOTS; i++) {
        const struct listed_save *save = find(saves, slots[i].file);
        if (save)
            add_row(saves, i, slots[i].label, *save->place ? save->place : tr("Saved game"),
                    save == saves->files.saves ? tr("latest") : "");
        else if (saves->saving)
            add_row(saves, i, slots[i].label, tr("Empty"), "");
        if (!save && !empty)
            empty = slots[i].file;
        if (save == saves->files.saves)
            latest = slots[i].file;
    }
    choose(saves, saves->saving && empty ? empty : latest);
}

static void list_files(struct save_dialog *saves, const char *suggestion)
{
    for (int i = 0; i < saves->files.count; i++) {
        const struct listed_save *save = &saves->files.saves[i];
        struct tm local = { 0 };
        localtime_r(&save->time.tv_sec, &local);
        if (strftime(saves->dates[i], sizeof saves->dates[i], "%Y-%m-%d %H:%M", &local) == 0)
            saves->dates[i][0] = '\0';
        save_list_summarise(save, saves->summaries[i]);
        add_row(saves, i, save->name, saves->summaries[i], saves->dates[i]);
    }
    choose(saves, suggestion);
}

void save_dialog_read(struct save_dialog *saves, const struct session *session, bool saving)
{
    saves->saving = saving;
    saves->list = (struct desk_list){
        .rows = saves->rows,
        .columns = saves->columns,
        .column_count = SAVE_COLUMNS,
        .row_height = FINGER,
    };
    session_list_saves(session, &saves->files);
    if (saves->in_slots)
        list_slots(saves);
    else
        list_files(saves, session_suggested_save(session));
}

static struct desk_control *add_list(struct save_dialog *saves, struct form *form,
                                     struct desk_rect rect)
{
    saves->list.slider = saves->list.row_count * FINGER > rect.height;
    const int width = rect.width - 2 - (saves->list.slider ? LINE : 0);
    const int line = form_line_height(form, DESK_NORMAL);
    const int last = saves->in_slots
                         ? form_button_width(form, tr("latest"))
                         : clamp(width / 3, MIN_DATE_WIDTH, MAX_DATE_WIDTH * line / LINE);
    const int first = saves->in_slots ? FINGER : (width - last) * 2 / 5;
    saves->columns[0] =
        (struct desk_column){ .width = first, .align = saves->in_slots ? DESK_CENTRE : DESK_LEFT };
    saves->columns[1] = (struct desk_column){ .width = width - first - last };
    saves->columns[2] = (struct desk_column){ .width = last, .align = DESK_RIGHT };
    return form_add(form,
                    (struct desk_control){ CONTROL_LIST_CONTENT, ui_action_value(DO_PICK_SAVE, 0),
                                           rect, .list = &saves->list });
}

/* It is all selected, so that typing replaces it. */
static struct desk_input name_input(struct save_dialog *saves)
{
    int length = 0;
    for (const char *byte = saves->name; *byte; byte++)
        length += (*byte & 0xC0) != 0x80;
    return (struct desk_input){
        .text = saves->name, .capacity = sizeof saves->name, .cursor = length, .selected = -length
    };
}

void save_dialog_form(struct save_dialog *saves, struct form *form)
{
    const int rows = smaller(saves->list.row_count, SLOTS);
    const int list_height = rows > 0 ? rows * FINGER + 2 + SPACE : 0;
    const int name_height = saves->in_slots ? 0 : FINGER + SPACE;
    struct desk_rect room = form_dialog(
        form, saves->saving ? tr("Save your place") : tr("Restore a saved game"),
        (saves->in_slots ? SLOTS_WIDTH : FILES_WIDTH) * form_line_height(form, DESK_NORMAL) / LINE,
        list_height + name_height + FINGER);

    struct desk_rect buttons = take_bottom(&room, FINGER);
    struct desk_rect name = take_bottom(&room, name_height);
    const struct desk_control *focus = NULL;
    if (rows > 0)
        focus = add_list(saves, form, take_top(&room, room.height - SPACE));
    if (!saves->in_slots)
        focus =
            form_add(form, (struct desk_control){ CONTROL_INPUT, .rect = take_top(&name, FINGER),
                                                  .input = name_input(saves) });
    const char *cancel = tr("Cancel"), *confirm = saves->saving ? tr("Save") : tr("Restore");
    const int width =
        larger(BUTTON, larger(form_button_width(form, cancel), form_button_width(form, confirm)));
    const struct tiling pair = { take_right(&buttons, 2 * width + SPACE), 2, 1, SPACE };
    form_escape(form, form_button(form, rect_tile(pair, 0), cancel, DO_CANCEL, 0));
    form_default(form, form_button(form, rect_tile(pair, 1), confirm, DO_CONFIRM, 0));
    if (focus)
        form_focus(form, focus);
}

void save_dialog_follow_list(struct save_dialog *saves, struct form *form)
{
    for (int i = 0; i < saves->list.row_count; i++)
        if (saves->rows[i].selected)
            choose(saves, file_of(saves, &saves->rows[i]));
    for (int i = 0; i < form->group.count; i++)
        if (form->controls[i].type == CONTROL_INPUT)
            form->controls[i].input = name_input(saves);
}

bool save_dialog_would_replace(const struct save_dialog *saves)
{
    return saves->saving && find(saves, saves->name);
}
