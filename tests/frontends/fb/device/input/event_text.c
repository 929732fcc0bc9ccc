#include "tests/frontends/fb/device/input/event_text.h"

#include <stdio.h>
#include <unicode/utf8.h>

#include "frontends/common/base/key_codes.h"

static void spell_key(FILE *out, uint32_t key)
{
    static const char *const arrows[] = { "up", "down", "left", "right" };
    static const char *const others[] = { "home", "end", "delete", "page up", "page down" };
    if (key == PRESS_WORD_LEFT || key == PRESS_WORD_RIGHT) {
        fprintf(out, "<word %s>", key == PRESS_WORD_LEFT ? "left" : "right");
    } else if (key == PRESS_DELETE_WORD) {
        fputs("<delete word>", out);
    } else if (key >= PRESS_ALT(0)) {
        fprintf(out, "<alt %c>", (char)(key - PRESS_ALT(0)));
    } else if (key == PRESS_SHIFT_TAB) {
        fputs("<shift tab>", out);
    } else if (key >= PRESS_HOME) {
        fprintf(out, "<%s>", others[key - PRESS_HOME]);
    } else if (key >= PRESS_F1) {
        fprintf(out, "<f%u>", key - PRESS_F1 + 1);
    } else if (key >= PRESS_UP) {
        fprintf(out, "<%s>", arrows[key - PRESS_UP]);
    } else if (key < ' ') {
        fprintf(out, "^%c", (char)(key + '@'));
    } else {
        uint8_t bytes[U8_MAX_LENGTH];
        size_t length = 0;
        U8_APPEND_UNSAFE(bytes, length, key);
        fwrite(bytes, 1, length, out);
    }
}

const char *spell(struct event_queue *events)
{
    static const char *const names[] = {
        [EVENT_ZOOM] = "zoom", [EVENT_DOWN] = "down",     [EVENT_MOVE] = "move",
        [EVENT_UP] = "up",     [EVENT_WHEEL] = "wheel",   [EVENT_EXPOSED] = "exposed",
        [EVENT_QUIT] = "quit", [EVENT_CANCEL] = "cancel",
    };
    static char text[4096];
    text[0] = '\0';
    FILE *out = fmemopen(text, sizeof text, "w");
    for (struct event event; (event = event_queue_take(events)).kind != EVENT_NONE;) {
        if (event.on_keypad)
            fprintf(out, "<keypad %d>", event.amount);
        if (event.kind == EVENT_KEY)
            spell_key(out, event.key);
        else if (event.kind >= EVENT_DOWN && event.kind <= EVENT_CANCEL)
            fprintf(out, "<%s %d,%d%s>", names[event.kind], event.x, event.y,
                    event.needs_pointer ? " arrow" : "");
        else
            fprintf(out, "<%s %d>", names[event.kind], event.amount);
    }
    fclose(out);
    return text;
}
