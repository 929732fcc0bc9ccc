#include "frontends/fb/kiosk/language_form.h"

#include <stdio.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/uloc.h>
#include <unicode/ustring.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/log.h"
#include "frontends/common/base/translation.h"

enum { MAX_LANGUAGE_NAME = 48 };

struct language_list {
    int languages[MAX_LANGUAGES];
    int count;
};

static int keepers_language(const struct kiosk_preferences *chosen)
{
    return chosen->language ? larger(0, translation_find(chosen->language)) : 0;
}

static void list_once(struct language_list *list, int language)
{
    for (int i = 0; i < list->count; i++)
        if (list->languages[i] == language)
            return;
    list->languages[list->count++] = language;
}

/* The keeper's language is always among them, so that a visitor can return to it. */
static struct language_list offered(const struct kiosk_preferences *chosen, bool logs_unknown)
{
    static const char separators[] = ",; \t";
    struct language_list list = { { keepers_language(chosen) }, 1 };
    for (int i = 0; !chosen->languages && i < translation_count(); i++)
        list_once(&list, i);
    for (const char *next = chosen->languages; next && *(next += strspn(next, separators));) {
        const size_t length = strcspn(next, separators);
        char code[MAX_LANGUAGE_CODE + 1];
        snprintf(code, sizeof code, "%.*s", (int)length, next);
        next += length;
        const int language = translation_find(code);
        if (language >= 0)
            list_once(&list, language);
        else if (logs_unknown)
            log_message("languages: there is no %s.po", code);
    }
    return list;
}

static void add_keepers_files(void)
{
    struct path folder;
    settings_locate("po", &folder);
    if (*folder.name)
        translation_add_folder(folder.name);
}

void language_form_open(const struct kiosk_preferences *chosen)
{
    translation_release();
    struct zm_error err;
    for (const struct shipped_language *file = language_form_shipped; file->code; file++)
        if (!translation_add(file->code, file->bytes, file->size, file->code, &err))
            log_message("%s", err.message);
    add_keepers_files();
    if (chosen->language && translation_find(chosen->language) < 0)
        log_message("language: there is no %s.po, so English is used", chosen->language);
    offered(chosen, true);
    language_form_reset(chosen);
}

void language_form_close(void)
{
    translation_release();
}

void language_form_reset(const struct kiosk_preferences *chosen)
{
    translation_choose(keepers_language(chosen));
}

bool language_form_is_reset(const struct kiosk_preferences *chosen)
{
    return translation_chosen() == keepers_language(chosen);
}

bool language_form_has_choice(const struct kiosk_preferences *chosen)
{
    return offered(chosen, false).count > 1;
}

/* ICU carries these names itself, so no locale need be installed. */
static const char *name_in(struct form *form, const char *code, const char *readers_code)
{
    UErrorCode status = U_ZERO_ERROR;
    UChar name[MAX_LANGUAGE_NAME] = { 0 };
    char utf8[3 * MAX_LANGUAGE_NAME];
    const int32_t length =
        uloc_getDisplayName(code, readers_code, name, MAX_LANGUAGE_NAME - 1, &status);
    name[0] = (UChar)u_totitle(name[0]);
    u_strToUTF8(utf8, sizeof utf8, NULL, name, length, &status);
    return form_format(form, "%s", U_SUCCESS(status) && length > 0 ? utf8 : code);
}

static const char *own_name(struct form *form, int language)
{
    return name_in(form, translation_code(language), translation_code(language));
}

const char *language_form_label(struct form *form)
{
    return own_name(form, translation_chosen());
}

const char *language_form_name(struct form *form, const char *code)
{
    return name_in(form, code, translation_code(translation_chosen()));
}

/* The language in use stands out, and Escape chooses it again. */
static void fill(struct form *form, const struct language_list *list)
{
    enum { SPACE = 3, COLUMN = 84, MAX_ROWS = 6, MAX_TALL_ROWS = 4 };
    const int columns = larger(2, (list->count + MAX_ROWS - 1) / MAX_ROWS);
    const int rows = (list->count + columns - 1) / columns;
    const int height = rows > MAX_TALL_ROWS ? FINGER : FINGER + 2 * SPACE;
    const struct tiling grid = { form_dialog(form, tr("Language"), columns * COLUMN,
                                             rows * (height + SPACE) - SPACE),
                                 columns, rows, SPACE };
    for (int i = 0; i < list->count; i++) {
        const int language = list->languages[i];
        struct desk_control *button = form_button(
            form, rect_tile(grid, i), own_name(form, language), DO_LANGUAGE, language + 1);
        if (language == translation_chosen()) {
            button->button.primary = true;
            form_focus(form, button);
            form_escape(form, button);
        }
    }
}

bool language_form_handle(struct compositor *compositor, const struct kiosk_preferences *chosen,
                          int detail)
{
    if (detail > 0) {
        compositor_hide(compositor, LAYER_DIALOG);
        translation_choose(detail - 1);
        return true;
    }
    const struct language_list list = offered(chosen, false);
    struct form *form = compositor_begin(compositor, LAYER_DIALOG, "languages");
    fill(form, &list);
    compositor_show(compositor, form);
    return false;
}
