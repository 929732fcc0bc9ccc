#include "frontends/regress/check/line_diff.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/utf.h"

/* Past this many pairs, all that lies between the first and last difference counts as changed. */
enum { MAX_PAIRS_COMPARED = 4000000 };
enum { MAX_HUNKS_SHOWN = 3, MAX_LINES_A_SIDE = 6, MAX_TEXT_COLUMNS = 86 };
enum { MASK_PLACEHOLDER = 0xFFFC };

/* ---- Lines */

static char *masked_copy(const struct test_run *run, const char *text)
{
    const size_t room = strlen(text);
    if (run->mask_count == 0)
        return string_copy(text, room);
    struct passage line = { .text = array_new(room, sizeof(uint16_t)) };
    line.length = utf16_from_utf8(text, line.text, room);
    bool *masked = array_new(room, sizeof *masked);
    for (size_t i = 0; i < run->mask_count; i++) {
        const struct pattern *pattern = run->masks[i]->pattern;
        for (struct match match = { 0 }; pattern && pattern_find(pattern, &line, &match);)
            memset(masked + match.start, true, match.end - match.start);
    }
    struct zm_buffer key = { 0 };
    for (size_t i = 0; i < line.length; i++)
        if (!masked[i] || i == 0 || !masked[i - 1])
            utf8_append_character(&key, masked[i] ? MASK_PLACEHOLDER : line.text[i]);
    const char *contents = string_of(&key);
    char *copy = string_copy(contents, key.size);
    zm_buffer_free(&key);
    free(masked);
    free(line.text);
    return copy;
}

/* Editors and web pages swap the two kinds of space, and a diff could not show which is which. */
static void replace_no_break_spaces(char *text)
{
    char *out = text;
    for (; *text; text++) {
        const bool is_no_break = string_starts_with(text, "\u00A0");
        *out++ = (char)(is_no_break ? ' ' : *text);
        text += is_no_break;
    }
    *out = '\0';
}

void line_diff_add(struct diff_lines *lines, const struct test_run *run, const char *text,
                   size_t length)
{
    char *copy = string_copy(text, length);
    replace_no_break_spaces(copy);
    copy[string_trimmed_length(copy)] = '\0';
    lines->texts = array_grow(lines->texts, lines->count, sizeof *lines->texts);
    lines->keys = array_grow(lines->keys, lines->count, sizeof *lines->keys);
    lines->texts[lines->count] = copy;
    lines->keys[lines->count++] = masked_copy(run, copy);
}

static void release_lines(struct diff_lines *lines)
{
    for (size_t i = 0; i < lines->count; i++) {
        free(lines->texts[i]);
        free(lines->keys[i]);
    }
    free(lines->texts);
    free(lines->keys);
}

void line_diff_release(struct line_diff *diff)
{
    release_lines(&diff->expected);
    release_lines(&diff->actual);
    free(diff->hunks);
}

/* ---- The longest common subsequence, of lines or of words */

struct diff_item {
    const char *text;
    size_t length;
    bool changed;
};

struct diff_items {
    struct diff_item *items;
    size_t count;
};

static void add_item(struct diff_items *list, const char *text, size_t length)
{
    list->items = array_grow(list->items, list->count, sizeof *list->items);
    list->items[list->count++] = (struct diff_item){ text, length, true };
}

static bool same_item(const struct diff_item *a, const struct diff_item *b)
{
    return a->length == b->length && memcmp(a->text, b->text, a->length) == 0;
}

static bool pair_up(struct diff_item *a, struct diff_item *b)
{
    if (!same_item(a, b))
        return false;
    a->changed = b->changed = false;
    return true;
}

static void find_common(struct diff_items a, struct diff_items b)
{
    while (a.count > 0 && b.count > 0 && pair_up(&a.items[a.count - 1], &b.items[b.count - 1]))
        a.count--, b.count--;
    while (a.count > 0 && b.count > 0 && pair_up(a.items, b.items))
        a.items++, b.items++, a.count--, b.count--;
    if (a.count == 0 || b.count == 0 || a.count > MAX_PAIRS_COMPARED / b.count)
        return;

    /* Each entry is how many items are common to what follows a place in `a` and one in `b`. */
    const size_t width = b.count + 1;
    uint16_t *common = array_new((a.count + 1) * width, sizeof *common);
    for (size_t i = a.count; i-- > 0;)
        for (size_t j = b.count; j-- > 0;) {
            uint16_t *here = &common[i * width + j];
            *here = here[width] > here[1] ? here[width] : here[1];
            if (same_item(&a.items[i], &b.items[j]))
                *here = (uint16_t)(here[width + 1] + 1);
        }
    for (size_t i = 0, j = 0; i < a.count && j < b.count;) {
        if (pair_up(&a.items[i], &b.items[j]))
            i++, j++;
        else if (common[(i + 1) * width + j] >= common[i * width + j + 1])
            i++;
        else
            j++;
    }
    free(common);
}

static struct diff_items items_of_lines(const struct diff_lines *lines)
{
    struct diff_items list = { 0 };
    for (size_t i = 0; i < lines->count; i++)
        add_item(&list, lines->keys[i], strlen(lines->keys[i]));
    return list;
}

static size_t count_changed(const struct diff_items *list, size_t start)
{
    size_t end = start;
    while (end < list->count && list->items[end].changed)
        end++;
    return end - start;
}

void line_diff_compare(struct line_diff *diff)
{
    const struct diff_items a = items_of_lines(&diff->expected), b = items_of_lines(&diff->actual);
    find_common(a, b);
    for (size_t i = 0, j = 0; i < a.count || j < b.count; i++, j++) {
        const struct diff_hunk hunk = { i, count_changed(&a, i), j, count_changed(&b, j) };
        if (hunk.expected_count + hunk.actual_count == 0)
            continue;
        diff->hunks = array_grow(diff->hunks, diff->hunk_count, sizeof hunk);
        diff->hunks[diff->hunk_count++] = hunk;
        i += hunk.expected_count;
        j += hunk.actual_count;
    }
    free(a.items);
    free(b.items);
}

/* ---- Words */

/* One side of a hunk: its lines, joined and ended by newlines, and its words. */
struct hunk_side {
    struct zm_buffer text;
    struct diff_items words;
};

static bool is_in_word(char byte)
{
    return (unsigned char)byte >= 0x80 || isalnum((unsigned char)byte);
}

/* A mark of punctuation is a word by itself. With `with_blanks`, so is a blank. */
static struct hunk_side split_words(char *const *lines, size_t first, size_t count,
                                    bool with_blanks)
{
    struct hunk_side side = { 0 };
    for (size_t i = first; i < first + count; i++)
        zm_buffer_format(&side.text, "%s\n", lines[i]);
    for (const char *at = string_of(&side.text), *end; *at; at = end) {
        for (end = at + 1; is_in_word(*at) && is_in_word(*end);)
            end++;
        if (*at != '\n' && (*at != ' ' || with_blanks))
            add_item(&side.words, at, (size_t)(end - at));
    }
    return side;
}

static size_t count_changed_words(const struct hunk_side *side)
{
    size_t count = 0;
    for (size_t i = 0; i < side->words.count; i++)
        count += side->words.items[i].changed;
    return count;
}

static void release_sides(struct hunk_side sides[2])
{
    for (int i = 0; i < 2; i++) {
        zm_buffer_free(&sides[i].text);
        free(sides[i].words.items);
    }
}

/* Blanks are compared only if the words are the same, so that new wrapping is not a change. */
static void compare_words(char *const *expected, char *const *actual, const struct diff_hunk *hunk,
                          struct hunk_side sides[2])
{
    for (bool with_blanks = false;; with_blanks = true) {
        sides[0] = split_words(expected, hunk->expected, hunk->expected_count, with_blanks);
        sides[1] = split_words(actual, hunk->actual, hunk->actual_count, with_blanks);
        find_common(sides[0].words, sides[1].words);
        if (with_blanks || count_changed_words(&sides[0]) + count_changed_words(&sides[1]) > 0)
            return;
        release_sides(sides);
    }
}

/* Two hunks are the same change if the same words went and came. */
static bool is_new_change(const struct line_diff *diff, const struct diff_hunk *hunk,
                          struct test_run *run)
{
    struct hunk_side sides[2];
    struct zm_buffer change = { 0 };
    compare_words(diff->expected.keys, diff->actual.keys, hunk, sides);
    for (int side = 0; side < 2; side++) {
        for (size_t i = 0; i < sides[side].words.count; i++) {
            const struct diff_item *word = &sides[side].words.items[i];
            const bool is_number = diff->numbers_are_alike && isdigit((unsigned char)*word->text);
            if (word->changed)
                zm_buffer_format(&change, "%.*s ", is_number ? 0 : (int)word->length, word->text);
        }
        zm_buffer_append_text(&change, "\n");
    }
    const bool is_new = test_run_note_change(run, string_of(&change));
    zm_buffer_free(&change);
    release_sides(sides);
    return is_new;
}

bool line_diff_keep_new_hunks(struct line_diff *diff, struct test_run *run)
{
    size_t kept = 0;
    for (size_t i = 0; i < diff->hunk_count; i++)
        if (is_new_change(diff, &diff->hunks[i], run))
            diff->hunks[kept++] = diff->hunks[i];
    diff->hunk_count = kept;
    return kept > 0;
}

/* ---- Showing */

/* A flag for each byte of the side's text. A blank between two changed words is marked too. */
static bool *find_marks(const struct hunk_side *side)
{
    bool *marks = array_new(side->text.size, sizeof *marks);
    for (size_t i = 0; i < side->words.count; i++) {
        const struct diff_item *word = &side->words.items[i];
        const char *start = i > 0 && word[-1].changed ? word[-1].text : word->text;
        if (word->changed)
            memset(marks + (start - (const char *)side->text.bytes), true,
                   (size_t)(word->text - start) + word->length);
    }
    return marks;
}

static void write_carets(const char *text, size_t length, const bool *marks, int indent,
                         struct zm_buffer *out)
{
    int blanks = indent;
    for (const char *at = text; at < text + length;) {
        const bool marked = marks[at - text];
        const int width = string_next_width(&at);
        if (marked)
            zm_buffer_format(out, "%*s%.*s", blanks, "", width, "^^");
        blanks = marked ? 0 : blanks + width;
    }
    zm_buffer_append_text(out, "\n");
}

/* A long line is shown in pieces. Where words are marked, only the pieces that have them are. */
static void write_side(struct hunk_side *side, char sign, bool with_marks, bool in_full,
                       struct zm_buffer *out)
{
    const char *text = string_of(&side->text);
    bool *marks = find_marks(side);
    int room = MAX_LINES_A_SIDE, hidden = 0;
    const bool has_marks = with_marks && count_changed_words(side) > 0;
    for (size_t at = 0, length; text[at]; at += length + (text[at + length] == '\n')) {
        length = string_fitting_length(text + at, MAX_TEXT_COLUMNS);
        const bool starts = at == 0 || text[at - 1] == '\n', ends = text[at + length] == '\n';
        const bool marked = has_marks && memchr(marks + at, true, length);
        if (has_marks && !marked && !(starts && ends) && !in_full)
            continue;
        room -= 1 + marked;
        if (room < 0 && !in_full) {
            hidden++;
            continue;
        }
        zm_buffer_format(out, "  %c %s%.*s%s\n", sign, starts ? "" : "...", (int)length, text + at,
                         ends ? "" : "...");
        if (marked)
            write_carets(text + at, length, marks + at, starts ? 4 : 7, out);
    }
    if (hidden > 0)
        zm_buffer_format(out, "  %c (and %d more; --verbose shows all)\n", sign, hidden);
    free(marks);
}

static void write_hunk(const struct line_diff *diff, const struct diff_hunk *hunk, bool in_full,
                       struct zm_buffer *out)
{
    const char *before = hunk->actual > 0 ? diff->actual.texts[hunk->actual - 1] : "";
    const size_t length = string_fitting_length(before, MAX_TEXT_COLUMNS);
    if (length > 0)
        zm_buffer_format(out, "    %.*s%s\n", (int)length, before, before[length] ? "..." : "");
    struct hunk_side sides[2];
    compare_words(diff->expected.texts, diff->actual.texts, hunk, sides);
    const bool share_words = count_changed_words(&sides[0]) < sides[0].words.count;
    write_side(&sides[0], '-', share_words, in_full, out);
    write_side(&sides[1], '+', share_words, in_full, out);
    release_sides(sides);
}

void line_diff_write(const struct line_diff *diff, bool in_full, struct zm_buffer *out)
{
    size_t shown = 0;
    for (; shown < diff->hunk_count && (in_full || shown < MAX_HUNKS_SHOWN); shown++)
        write_hunk(diff, &diff->hunks[shown], in_full, out);
    if (shown < diff->hunk_count)
        zm_buffer_format(out, "  (and %zu more; --verbose shows all)\n", diff->hunk_count - shown);
}
