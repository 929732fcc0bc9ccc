#include "frontends/common/session/editor/line_editor.h"

#include <string.h>
#include <unicode/ubrk.h>
#include <unicode/uchar.h>

#include "fonts/cell_metrics.h"
#include "frontends/common/base/key_codes.h"
#include "frontends/common/base/utf.h"

static bool same_line(const struct zm_line *a, const struct zm_line *b)
{
    return a->length == b->length && memcmp(a->text, b->text, a->length * sizeof *a->text) == 0;
}

static void load(struct editor *editor, const struct zm_line *line)
{
    editor->line = *line;
    if (editor->line.length > editor->capacity)
        editor->line.length = editor->capacity;
    editor->caret = editor->line.length;
}

void editor_begin(struct editor *editor, const struct zm_line *line, size_t capacity)
{
    editor->capacity = capacity;
    if (line->length > 0 && line->length <= capacity && same_line(line, &editor->line))
        return;
    editor->recalled = 0;
    load(editor, line);
}

const struct zm_line *editor_history_entry(const struct editor *editor, size_t age)
{
    return &editor->history[(editor->entered - age) % EDITOR_HISTORY];
}

bool editor_remember(struct editor *editor)
{
    editor->recalled = 0;
    if (editor->line.length == 0 ||
        (editor->entered > 0 && same_line(editor_history_entry(editor, 1), &editor->line)))
        return false;
    editor->history[editor->entered++ % EDITOR_HISTORY] = editor->line;
    return true;
}

static void recall(struct editor *editor, size_t age)
{
    if (age > editor->entered || age > EDITOR_HISTORY)
        return;
    if (editor->recalled == 0)
        editor->draft = editor->line;
    editor->recalled = age;
    load(editor, age == 0 ? &editor->draft : editor_history_entry(editor, age));
}

/* The edge of the grapheme that `step` finds from the caret (UAX 29); failing that, `plain`. */
static size_t grapheme_edge(const struct editor *editor, int32_t (*step)(UBreakIterator *, int32_t),
                            size_t plain)
{
    const struct zm_line *line = &editor->line;
    bool is_simple = true;
    for (size_t i = 0; i < line->length; i++)
        is_simple &= line->text[i] < FIRST_COMBINING_MARK;
    UErrorCode status = U_ZERO_ERROR;
    UBreakIterator *graphemes =
        is_simple ? NULL
                  : ubrk_open(UBRK_CHARACTER, "", line->text, (int32_t)line->length, &status);
    if (!graphemes)
        return plain;
    const int32_t edge = step(graphemes, (int32_t)editor->caret);
    ubrk_close(graphemes);
    return edge == UBRK_DONE ? plain : (size_t)edge;
}

static size_t character_left(const struct editor *editor)
{
    return grapheme_edge(editor, ubrk_preceding, editor->caret - (editor->caret > 0));
}

static size_t character_right(const struct editor *editor)
{
    return grapheme_edge(editor, ubrk_following,
                         editor->caret + (editor->caret < editor->line.length));
}

static size_t word_left(const struct editor *editor)
{
    size_t at = editor->caret;
    while (at > 0 && editor->line.text[at - 1] == ' ')
        at--;
    while (at > 0 && editor->line.text[at - 1] != ' ')
        at--;
    return at;
}

static size_t word_right(const struct editor *editor)
{
    size_t at = editor->caret;
    while (at < editor->line.length && editor->line.text[at] == ' ')
        at++;
    while (at < editor->line.length && editor->line.text[at] != ' ')
        at++;
    return at;
}

static void erase(struct editor *editor, size_t start, size_t end)
{
    struct zm_line *line = &editor->line;
    memmove(line->text + start, line->text + end, (line->length - end) * sizeof *line->text);
    line->length -= end - start;
    editor->caret = start;
}

static void cut(struct editor *editor, size_t start, size_t end)
{
    if (start == end)
        return;
    editor->killed.length = end - start;
    memcpy(editor->killed.text, editor->line.text + start, (end - start) * sizeof(uint16_t));
    erase(editor, start, end);
}

static void insert(struct editor *editor, const uint16_t *text, size_t length)
{
    struct zm_line *line = &editor->line;
    const size_t room = editor->capacity - line->length;
    length = length < room ? length : room;
    uint16_t *at = line->text + editor->caret;
    memmove(at + length, at, (line->length - editor->caret) * sizeof *at);
    memcpy(at, text, length * sizeof *at);
    line->length += length;
    editor->caret += length;
}

size_t editor_replace(struct editor *editor, size_t count, const uint16_t *text, size_t length)
{
    const size_t start = editor->caret - count;
    erase(editor, start, editor->caret);
    insert(editor, text, length);
    return editor->caret - start;
}

static void type(struct editor *editor, uint32_t key)
{
    if (key > UINT16_MAX || !(u_isprint((UChar32)key) || key == u'\u200C' || key == u'\u200D'))
        return;
    uint16_t *before = editor->caret > 0 ? &editor->line.text[editor->caret - 1] : NULL;
    uint16_t pair[] = { before ? *before : ' ', (uint16_t)key };
    if (before && utf16_compose(pair, 2) == 1)
        *before = pair[0];
    else
        insert(editor, pair + 1, 1);
}

/* clang-format off */
void editor_press(struct editor *editor, uint32_t key)
{
    const size_t caret = editor->caret, end = editor->line.length;
    switch (key) {
    case PRESS_CTRL('B'): case PRESS_LEFT:   editor->caret = character_left(editor); break;
    case PRESS_CTRL('F'): case PRESS_RIGHT:  editor->caret = character_right(editor); break;
    case PRESS_CTRL('A'): case PRESS_HOME:   editor->caret = 0; break;
    case PRESS_CTRL('E'): case PRESS_END:    editor->caret = end; break;
    case PRESS_CTRL('P'): case PRESS_UP:     recall(editor, editor->recalled + 1); break;
    case PRESS_CTRL('N'): case PRESS_DOWN:   recall(editor, editor->recalled - 1); break;
    case PRESS_CTRL('D'): case PRESS_DELETE: erase(editor, caret, character_right(editor)); break;
    case PRESS_BACKSPACE:   erase(editor, character_left(editor), caret); break;
    case PRESS_WORD_LEFT:   editor->caret = word_left(editor); break;
    case PRESS_WORD_RIGHT:  editor->caret = word_right(editor); break;
    case PRESS_DELETE_WORD: cut(editor, caret, word_right(editor)); break;
    case PRESS_CTRL('W'):   cut(editor, word_left(editor), caret); break;
    case PRESS_CTRL('U'):   cut(editor, 0, caret); break;
    case PRESS_CTRL('K'):   cut(editor, caret, end); break;
    case PRESS_CTRL('Y'):   insert(editor, editor->killed.text, editor->killed.length); break;
    default:                type(editor, key); break;
    }
}
/* clang-format on */
