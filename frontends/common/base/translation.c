#include "frontends/common/base/translation.h"

#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "frontends/common/base/files.h"
#include "frontends/common/base/log.h"
#include "frontends/common/base/po_file.h"

static struct translation_language {
    char code[MAX_LANGUAGE_CODE + 1];
    struct zm_buffer pairs; /* As po_file_read() gives them. The latest come first. */
} languages[MAX_LANGUAGES] = { { .code = "en" } };
static int count = 1, chosen;

const char *tr(const char *english)
{
    const struct zm_buffer *pairs = &languages[chosen].pairs;
    for (size_t at = 0; at < pairs->size;) {
        const char *original = (const char *)pairs->bytes + at;
        at += strlen(original) + 1;
        const char *translated = (const char *)pairs->bytes + at;
        if (strcmp(original, english) == 0)
            return translated;
        at += strlen(translated) + 1;
    }
    return english;
}

static int find_exactly(const char *code, size_t length)
{
    for (int i = 0; i < count; i++)
        if (strlen(languages[i].code) == length &&
            strncasecmp(languages[i].code, code, length) == 0)
            return i;
    return -1;
}

int translation_find(const char *code)
{
    char name[MAX_LANGUAGE_CODE + 1];
    snprintf(name, sizeof name, "%s", code);
    name[strcspn(name, ".")] = '\0';
    const int found = find_exactly(name, strlen(name));
    const size_t stem = strcspn(name, "-_");
    if (found >= 0 || !name[stem])
        return found;
    name[stem] = name[stem] == '-' ? '_' : '-';
    const int respelt = find_exactly(name, strlen(name));
    return respelt >= 0 ? respelt : find_exactly(name, stem);
}

bool translation_add(const char *code, const uint8_t *bytes, size_t size, const char *name,
                     struct zm_error *err)
{
    const size_t length = strlen(code);
    const int found = find_exactly(code, length);
    if (length == 0 || length > MAX_LANGUAGE_CODE)
        return zm_fail(err, "%.500s: name it by its language's code, as in sv.po", name);
    if (found < 0 && count == MAX_LANGUAGES)
        return zm_fail(err, "%.500s: there are %d languages already", name, MAX_LANGUAGES);

    struct translation_language *language = &languages[found < 0 ? count : found];
    struct zm_buffer pairs = { 0 };
    const bool was_read = po_file_read(bytes, size, name, &pairs, err);
    if (language->pairs.size > 0)
        zm_buffer_append(&pairs, language->pairs.bytes, language->pairs.size);
    if (!was_read || pairs.failed) {
        zm_buffer_free(&pairs);
        return was_read && zm_fail(err, "%.500s: out of memory", name);
    }
    zm_buffer_free(&language->pairs);
    language->pairs = pairs;
    if (found < 0)
        memcpy(languages[count++].code, code, length + 1);
    return true;
}

static int is_po(const struct dirent *entry)
{
    const char *extension = strrchr(entry->d_name, '.');
    return entry->d_name[0] != '.' && extension && strcasecmp(extension, ".po") == 0;
}

static void add_file(const char *folder, const char *name)
{
    char code[MAX_LANGUAGE_CODE + 2];
    path_stem(name, code, sizeof code);
    struct zm_error err;
    struct path path;
    struct zm_buffer text = { 0 };
    if (!path_format(&path, &err, "%s/%s", folder, name) ||
        !file_read(path.name, MAX_PO_SIZE, &text, &err) ||
        !translation_add(code, text.bytes, text.size, path.name, &err))
        log_message("%s", err.message);
    zm_buffer_free(&text);
}

void translation_add_folder(const char *folder)
{
    struct dirent **entries = NULL;
    const int found = scandir(folder, &entries, is_po, alphasort);
    for (int i = 0; i < found; i++) {
        add_file(folder, entries[i]->d_name);
        free(entries[i]);
    }
    free((void *)entries);
}

void translation_release(void)
{
    for (int i = 0; i < count; i++)
        zm_buffer_free(&languages[i].pairs);
    count = 1;
    chosen = 0;
}

int translation_count(void)
{
    return count;
}

const char *translation_code(int language)
{
    return languages[language].code;
}

void translation_choose(int language)
{
    chosen = language > 0 && language < count ? language : 0;
}

int translation_chosen(void)
{
    return chosen;
}
