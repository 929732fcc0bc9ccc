#include "frontends/common/session/narration/reprinted_menu.h"

#include <string.h>

struct printed_line {
    size_t start, end; /* With its newline. */
    uint64_t hash;     /* 0 if it is blank. */
    bool pointed_at;
};

/* Moves on to the next whole line. */
static bool next_line(const struct zm_buffer *text, struct printed_line *line)
{
    *line = (struct printed_line){ .start = line->end, .end = line->end };
    for (size_t at = line->start; at < text->size; at++) {
        const uint8_t byte = text->bytes[at];
        if (byte == '\n') {
            line->end = at + 1;
            line->pointed_at = line->pointed_at && line->hash != 0;
            return true;
        }
        if (byte == '>' && line->hash == 0)
            line->pointed_at = true;
        else if (byte != ' ') /* FNV-1a */
            line->hash = (line->hash ^ byte) * 0x100000001B3U;
    }
    return false;
}

static bool has_line(const struct reprinted_menu *menu, uint64_t hash)
{
    for (int i = 0; i < menu->count; i++)
        if (menu->lines[i] == hash)
            return true;
    return false;
}

/* Returns false if the line is blank, is there already, or does not fit. */
static bool add_line(struct reprinted_menu *menu, uint64_t hash)
{
    if (hash == 0 || menu->count == MAX_MENU_LINES || has_line(menu, hash))
        return false;
    menu->lines[menu->count++] = hash;
    return true;
}

void reprinted_menu_trim(struct reprinted_menu *last, struct zm_buffer *text)
{
    struct reprinted_menu menu = { .count = 0 }, said = { .count = 0 };
    struct printed_line line = { 0 }, chosen = { 0 };
    int known = 0;
    while (next_line(text, &line)) {
        known += add_line(&menu, line.hash) && has_line(last, line.hash);
        chosen = line.pointed_at ? line : chosen;
    }
    if (menu.count == 0) /* The story has passed over a key, and its menu stands. */
        return;
    if (!chosen.pointed_at || menu.count == MAX_MENU_LINES) {
        last->count = 0;
        return;
    }

    /* A submenu may share a line or two with its parent. */
    const bool is_same = has_line(last, chosen.hash) && 2 * known > menu.count;
    size_t size = 0;
    for (line.end = 0; next_line(text, &line);) {
        const bool is_chosen = line.pointed_at && line.hash == chosen.hash;
        if ((is_chosen || (line.hash != chosen.hash && !(is_same && has_line(last, line.hash)))) &&
            add_line(&said, line.hash)) {
            memmove(text->bytes + size, text->bytes + line.start, line.end - line.start);
            size += line.end - line.start;
        }
    }
    memmove(text->bytes + size, text->bytes + line.start, text->size - line.start);
    text->size = size + text->size - line.start;
    *last = menu;
}
