#include "frontends/fb/kiosk/shelf/cover_title.h"

#include <unicode/ubidi.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/base/utf.h"

enum { MILLIPOINTS_PER_PIXEL = 1000, MAX_LINES = 6, FIRST_IDEOGRAPH = 0x2E80, ELLIPSIS = 0x2026 };

struct title_line {
    size_t start, end;
};

struct title_layout {
    uint16_t text[MAX_CLEAN_LINE];
    int32_t advances[MAX_CLEAN_LINE];
    size_t length;
    struct title_line lines[MAX_LINES];
    int line_count;
    bool splits_a_word, is_cut_off;
};

static int line_height(int em)
{
    return em * 6 / 5;
}

static void measure(struct title_layout *layout, struct type *type, uint8_t font, int em)
{
    if (type->size.em != em)
        type_resize(type,
                    (struct type_size){ MILLIPOINTS_PER_PIXEL, em, em / 2 + 1, line_height(em) });
    type->metrics.measure(&type->metrics, font, layout->text, layout->length, layout->advances);
}

static bool may_break_before(const struct title_layout *layout, size_t at)
{
    const uint16_t before = layout->text[at - 1];
    return layout->text[at] == ' ' || before == '-' || before >= FIRST_IDEOGRAPH;
}

static size_t end_of_line(struct title_layout *layout, size_t start, int64_t room)
{
    size_t end = start + 1;
    for (room -= layout->advances[start]; end < layout->length; end++)
        if ((room -= layout->advances[end]) < 0)
            break;
    for (size_t at = end; at > start; at--)
        if (at == layout->length || may_break_before(layout, at))
            return at;
    layout->splits_a_word = true;
    return end;
}

/* Returns whether it all fits, in whole words. */
static bool wrap(struct title_layout *layout, int64_t room, int most_lines)
{
    size_t start = 0;
    layout->line_count = 0;
    layout->splits_a_word = false;
    while (start < layout->length && layout->line_count < most_lines &&
           layout->line_count < MAX_LINES) {
        const size_t end = end_of_line(layout, start, room);
        layout->lines[layout->line_count++] = (struct title_line){ start, end };
        start = end + (end < layout->length && layout->text[end] == ' ');
    }
    layout->is_cut_off = start < layout->length;
    return !layout->is_cut_off && !layout->splits_a_word;
}

/* Narrows the lines until they are as even as they can be, so that no word is left stranded. */
static void balance(struct title_layout *layout, int64_t room)
{
    const int lines = layout->line_count;
    const int64_t step = room / 32 + 1;
    while (wrap(layout, room - step, lines) && room > step)
        room -= step;
    wrap(layout, room, lines);
}

/* Widths are in proportion to the size, so one measurement serves for every trial. */
static int fit(struct title_layout *layout, const struct cover_title *cover_title)
{
    const pixman_box32_t *box = &cover_title->box;
    for (int em = cover_title->largest;; em--) {
        const int64_t room =
            (int64_t)(box->x2 - box->x1) * MILLIPOINTS_PER_PIXEL * cover_title->largest / em;
        const bool fits = wrap(layout, room, (box->y2 - box->y1) / line_height(em));
        if (fits)
            balance(layout, room);
        if (fits || em <= cover_title->smallest)
            return em;
    }
}

static int32_t width_of(const struct title_layout *layout, struct title_line line)
{
    int32_t width = 0;
    for (size_t i = line.start; i < line.end; i++)
        width += layout->advances[i];
    return width;
}

void cover_title_draw(const struct cover_title *cover_title, struct type *type,
                      pixman_image_t *target)
{
    struct title_layout layout = { 0 };
    layout.length = utf16_with_pairs_from_utf8(cover_title->text, layout.text, MAX_CLEAN_LINE);
    layout.length = type_drop_missing_emoji(type, cover_title->font, layout.text, layout.length);
    if (layout.length == 0 || cover_title->largest < cover_title->smallest)
        return;
    measure(&layout, type, cover_title->font, cover_title->largest);
    const int em = fit(&layout, cover_title);
    if (layout.is_cut_off && layout.line_count > 0)
        layout.text[layout.lines[layout.line_count - 1].end - 1] = ELLIPSIS;
    measure(&layout, type, cover_title->font, em);

    const pixman_box32_t *box = &cover_title->box;
    struct type_run run = {
        .font = cover_title->font,
        .right_to_left = ubidi_getBaseDirection(layout.text, (int32_t)layout.length) == UBIDI_RTL,
        .top = (box->y1 + box->y2 - layout.line_count * line_height(em)) / 2,
        .rgb = cover_title->rgb,
    };
    for (int i = 0; i < layout.line_count; i++, run.top += line_height(em)) {
        const struct title_line line = layout.lines[i];
        const int32_t half = width_of(&layout, line) / 2;
        run.text = layout.text + line.start;
        run.length = line.end - line.start;
        run.start =
            (box->x1 + box->x2) * MILLIPOINTS_PER_PIXEL / 2 + (run.right_to_left ? half : -half);
        type_draw(type, &run, target);
    }
}
