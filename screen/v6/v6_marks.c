#include "screen/v6/v6_marks.h"

#include <stdlib.h>
#include <string.h>

enum { SIDES = 4 };

void v6_marks_release(struct marks *marks)
{
    for (int i = 0; i < marks->count; i++)
        free(marks->at[i]);
    free(marks->at);
    *marks = (struct marks){ .failed = marks->failed };
}

static bool make_room(struct marks *marks)
{
    if (marks->count < marks->capacity)
        return true;
    const int capacity = 2 * marks->capacity + 64;
    struct mark **at = realloc(marks->at, (size_t)capacity * sizeof(struct mark *));
    if (!at)
        return false;
    marks->at = at;
    marks->capacity = capacity;
    return true;
}

static void insert(struct marks *marks, int index, const struct mark *mark, const uint16_t *text)
{
    struct mark *copy =
        make_room(marks) ? malloc(sizeof *mark + mark->length * sizeof *text) : NULL;
    if (!copy) {
        marks->failed = true;
        return;
    }
    *copy = *mark;
    if (mark->length > 0)
        memcpy(copy->text, text, mark->length * sizeof *text);
    memmove(marks->at + index + 1, marks->at + index,
            (size_t)(marks->count++ - index) * sizeof(struct mark *));
    marks->at[index] = copy;
}

/* Drops the marks that have nothing left to show, and any that are too many. */
static void sweep(struct marks *marks)
{
    int kept = 0;
    for (int i = 0; i < marks->count; i++) {
        if (box_is_empty(marks->at[i]->shown) || marks->count - i > MAX_MARKS)
            free(marks->at[i]);
        else
            marks->at[kept++] = marks->at[i];
    }
    marks->count = kept;
}

void v6_marks_add(struct marks *marks, const struct mark *mark, const uint16_t *text)
{
    if (!box_is_empty(mark->shown))
        insert(marks, marks->count, mark, text);
    if (marks->count > MAX_MARKS)
        sweep(marks);
}

/* Finds the parts of `box` that are around `hole`, and returns how many there are. */
static int surround(struct screen_box box, struct screen_box hole, struct screen_box parts[SIDES])
{
    hole = box_overlap(box, hole);
    const struct screen_box sides[SIDES] = {
        { box.left, box.top, box.right, hole.top },
        { box.left, hole.bottom, box.right, box.bottom },
        { box.left, hole.top, hole.left, hole.bottom },
        { hole.right, hole.top, box.right, hole.bottom },
    };
    int count = 0;
    for (int i = 0; i < SIDES; i++)
        if (!box_is_empty(sides[i]))
            parts[count++] = sides[i];
    return count;
}

/* Puts copies of a mark just after it, which show only these parts. */
static void copy_parts(struct marks *marks, int index, const struct screen_box *parts, int count)
{
    for (int i = 0; i < count; i++) {
        struct mark part = *marks->at[index];
        part.shown = parts[i];
        insert(marks, index + 1, &part, marks->at[index]->text);
    }
}

/* Text is always cut, so that the list says just what can be read. Cutting a hole in anything else
 * would only make more to draw. */
void v6_marks_cover(struct marks *marks, struct screen_box area)
{
    for (int i = marks->count - 1; i >= 0; i--) {
        struct mark *mark = marks->at[i];
        if (!box_touches(mark->shown, area))
            continue;
        struct screen_box parts[SIDES] = { 0 };
        const int count = surround(mark->shown, area, parts);
        if (count > 1 && mark->kind != MARK_TEXT)
            continue;
        copy_parts(marks, i, parts + 1, count - 1);
        mark->shown = parts[0];
    }
    sweep(marks);
}

static bool repeats(const struct mark *mark, const uint16_t *text, const struct mark *old)
{
    return mark->kind == old->kind && memcmp(&mark->box, &old->box, sizeof old->box) == 0 &&
           box_holds(mark->shown, old->shown) && mark->picture.number == old->picture.number &&
           mark->ink.font == old->ink.font && mark->length == old->length &&
           (mark->length == 0 || memcmp(text, old->text, mark->length * sizeof *text) == 0);
}

void v6_marks_drop_repeats(struct marks *marks, const struct mark *mark, const uint16_t *text)
{
    for (int i = 0; i < marks->count; i++)
        if (repeats(mark, text, marks->at[i]))
            marks->at[i]->shown = (struct screen_box){ 0 };
    sweep(marks);
}

void v6_marks_scroll(struct marks *marks, struct screen_box area, int32_t distance)
{
    for (int i = marks->count - 1; i >= 0; i--) {
        struct mark *mark = marks->at[i];
        if (!box_touches(mark->shown, area))
            continue;
        struct screen_box parts[SIDES];
        copy_parts(marks, i, parts, surround(mark->shown, area, parts));
        mark->box = box_raised(mark->box, distance);
        mark->shown = box_overlap(box_raised(box_overlap(mark->shown, area), distance), area);
    }
    sweep(marks);
}
