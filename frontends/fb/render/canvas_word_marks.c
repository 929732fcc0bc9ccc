/* A dotted line under each word that can be touched. */
#include <string.h>
#include <unicode/uchar.h>

#include "frontends/common/base/utf.h"
#include "frontends/fb/render/canvas_internal.h"
#include "frontends/fb/render/picture.h"
#include "screen/arithmetic.h"

bool canvas_mark_words(struct canvas *canvas, const char *words)
{
    uint16_t marked[MAX_MARKED_TEXT];
    const size_t length = utf16_from_utf8(words, marked, MAX_MARKED_TEXT);
    if (length == canvas->marked_length &&
        memcmp(marked, canvas->marked, length * sizeof *marked) == 0)
        return false;
    memcpy(canvas->marked, marked, length * sizeof *marked);
    canvas->marked_length = length;
    return true;
}

static bool is_marked(const struct canvas *canvas, const uint16_t *word, size_t length)
{
    for (size_t start = 0, end = 0; end < canvas->marked_length; end++) {
        if (canvas->marked[end] != ' ')
            continue;
        size_t same = 0;
        while (end - start == length && same < length &&
               u_tolower(word[same]) == canvas->marked[start + same])
            same++;
        if (same == length)
            return true;
        start = end + 1;
    }
    return false;
}

static void underline(struct canvas *canvas, pixman_box32_t box, uint32_t colour)
{
    const int dot = larger(1, canvas->layout.type.em / 14);
    const int top = box.y2 - dot - (box.y2 - box.y1) / 10;
    for (int x = box.x1; x + dot <= box.x2; x += 2 * dot)
        picture_fill(
            canvas->picture,
            picture_box_overlap((pixman_box32_t){ x, top, x + dot, top + dot }, canvas->clip),
            colour);
}

/* Status lines, headings and the player's own commands are reversed or bold, and are left alone. */
void canvas_underline_words(struct canvas *canvas, struct screen_box box,
                            const struct screen_ink *ink, const uint16_t *text, size_t length)
{
    if (ink->font & (FONT_REVERSE | FONT_BOLD) || ink->right_to_left ||
        length > SCREEN_MAX_COLUMNS || (ink->font & FONT_NUMBER) == FONT_GRAPHICS)
        return;
    const struct font_metrics *metrics = &canvas->type->metrics;
    int32_t advances[SCREEN_MAX_COLUMNS];
    metrics->measure(metrics, ink->font, text, length, advances);
    box.right = box.left;
    for (size_t start = 0, end = 0; end <= length; end++) {
        if (end < length && (u_isalpha(text[end]) || text[end] == '-')) {
            box.right += advances[end];
            continue;
        }
        if (end > start && is_marked(canvas, text + start, end - start))
            underline(canvas, canvas_pixels(canvas, box), canvas_colours(canvas, ink).text);
        box.left = box.right += end < length ? advances[end] : 0;
        start = end + 1;
    }
}
