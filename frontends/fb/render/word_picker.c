#include "frontends/fb/render/word_picker.h"

#include <unicode/uchar.h>

#include "screen/paint.h"

/* A row as it is painted, so that scrolling and both windows are allowed for. */
struct row {
    const struct font_metrics *metrics;
    int32_t x, reach; /* The finger, and how near the nearest letter is to it. */
    uint16_t text[SCREEN_MAX_COLUMNS];
    int length, nearest;
    int32_t end;  /* Of the last run. */
    bool cut_off; /* What is being painted does not show under the finger. */
};

static bool is_letter(uint16_t character)
{
    return U_GET_GC_MASK(character) & (U_GC_L_MASK | U_GC_M_MASK | U_GC_ND_MASK);
}

/* Whatever is painted over a letter hides it. */
static void note_background(void *context, struct screen_box box, const struct screen_ink *ink)
{
    struct row *row = context;
    (void)ink;
    if (box.left <= row->x && row->x < box.right) {
        row->nearest = -1;
        row->reach = row->metrics->cell_width;
    }
}

/* A painter that cannot clip is given only whole rows, and version 6 puts text between them. */
static void note_clip(void *context, struct screen_box box)
{
    struct row *row = context;
    row->cut_off = row->x < box.left || row->x >= box.right;
}

static void note_text(void *context, struct screen_box box, const struct screen_ink *ink,
                      const uint16_t *text, size_t length)
{
    struct row *row = context;
    int32_t advances[SCREEN_MAX_COLUMNS];
    if ((ink->font & FONT_NUMBER) == FONT_GRAPHICS ||
        (size_t)row->length + length >= SCREEN_MAX_COLUMNS)
        return;
    if (box.left != row->end)
        row->text[row->length++] = ' ';
    row->end = box.right;
    row->metrics->measure(row->metrics, ink->font, text, length, advances);

    int32_t ahead = ink->right_to_left ? box.right - row->x : row->x - box.left;
    for (size_t i = 0; i < length; ahead -= advances[i++]) {
        const int32_t distance = ahead < 0 ? -ahead : ahead > advances[i] ? ahead - advances[i] : 0;
        if (is_letter(text[i]) && distance <= row->reach && !row->cut_off) {
            row->reach = distance;
            row->nearest = row->length;
        }
        row->text[row->length++] = text[i];
    }
}

static bool is_in_word(const struct row *row, int at)
{
    if (at < 0 || at >= row->length)
        return false;
    return is_letter(row->text[at]) ||
           (row->text[at] == '-' && at > 0 && at + 1 < row->length &&
            is_letter(row->text[at - 1]) && is_letter(row->text[at + 1]));
}

struct picked_word canvas_word_at(const struct canvas *canvas, const struct screen *screen, int x,
                                  int y)
{
    static const struct screen_painter reader = { .background = note_background,
                                                  .text = note_text,
                                                  .clip = note_clip };
    const struct layout *layout = canvas_layout(canvas);
    const struct font_metrics *metrics = &canvas_type(canvas)->metrics;
    struct row row = { .metrics = metrics,
                       .x = (x - layout->left) * layout->type.millipoints_per_pixel,
                       .reach = metrics->cell_width,
                       .nearest = -1 };
    const struct screen_box bounds = screen_bounds(screen);
    const int32_t finger = (y - layout->top) * layout->type.millipoints_per_pixel;
    const int32_t top = finger < 0 ? 0 : finger < bounds.bottom ? finger : bounds.bottom - 1;
    screen_paint(screen, (struct screen_box){ 0, top, bounds.right, top + 1 }, &reader, &row);

    struct picked_word word = { .length = 0 };
    int at = row.nearest;
    while (is_in_word(&row, at - 1))
        at--;
    for (; is_in_word(&row, at) && word.length < MAX_WORD; at++)
        word.text[word.length++] = (uint16_t)u_tolower(row.text[at]);
    return word;
}
