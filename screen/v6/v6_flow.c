/* Laying text out between a window's margins, and all that happens at a new line. Text is placed as
 * soon as it is printed, so the cursor is always right and nothing ever needs flushing. */
#include "screen/typography.h"
#include "screen/v6/v6_internal.h"

static struct window *flow_window(struct v6 *v6)
{
    return &v6->windows[v6->flow.window];
}

static bool is_held(const struct flow *flow)
{
    return flow->needs_more || flow->interruption != UNINTERRUPTED;
}

/* Draws the first `shown` characters for good, and forgets the first `count`. */
static void take(struct v6 *v6, size_t shown, size_t count)
{
    struct flow *flow = &v6->flow;
    v6_draw_text(v6, flow_window(v6), flow->origin, &flow->text, shown, draw_mark, v6);
    paragraph_remove_start(&flow->text, count);
    flow->placed = 0;
}

void v6_flow_close(struct v6 *v6)
{
    struct flow *flow = &v6->flow;
    if (!is_held(flow) && flow->text.length > 0)
        take(v6, flow->placed, flow->text.length);
}

/* Scrolls, if the window does, until the cursor's line is wholly inside it. */
static void make_room(struct v6 *v6, struct window *window)
{
    const int lowest = larger(0, window->height - v6->geometry.size.font_height);
    if (window->attributes & V6_SCROLLS && window->cursor_y > lowest) {
        v6_draw_scroll(v6, window, window->cursor_y - lowest);
        window->cursor_y = lowest;
    }
}

void v6_flow_next_row(struct v6 *v6, struct window *window)
{
    window->cursor_x = across(v6, window->left_margin);
    window->cursor_y += v6->geometry.size.font_height;
    make_room(v6, window);
    window->cursor_y = smaller(window->cursor_y, window->height);
}

/* The last line is for the MORE prompt. */
static int page_rows(const struct v6 *v6, const struct window *window)
{
    return window->height / v6->geometry.size.font_height - 1;
}

int v6_page_rows(const struct v6 *v6)
{
    return page_rows(v6, &v6->windows[v6_is_prose(v6) ? v6->selected : 0]);
}

static void move_down(struct v6 *v6)
{
    struct window *window = flow_window(v6);
    v6_flow_next_row(v6, window);
    if (window->line_count == NEVER_MORE || v6->flow.replaying)
        return;
    window->line_count = smaller(window->line_count + 1, INT16_MAX);
    v6->flow.needs_more = v6->flow.paging && window->attributes & V6_SCROLLS &&
                          page_rows(v6, window) > 0 && window->line_count >= page_rows(v6, window);
}

/* 8.8.3.2.2 */
static void new_line(struct v6 *v6)
{
    struct flow *flow = &v6->flow;
    struct window *window = flow_window(v6);
    if (!flow->replaying && window->countdown > 0 && --window->countdown == 0 &&
        window->newline_routine != 0) {
        flow->interruption = INTERRUPT_DUE;
        flow->owes_line = !v6->quirks.late_interrupts;
    }
    if (!flow->owes_line)
        move_down(v6);
}

/* Measures the text as far as its first newline, and returns that length. */
static size_t measure_line(struct v6 *v6)
{
    struct paragraph line = v6->flow.text;
    const size_t most = line.length < MAX_LINE_LENGTH ? line.length : MAX_LINE_LENGTH;
    for (line.length = 0; line.length < most && line.text[line.length] != '\n';)
        line.length++;
    paragraph_measure(&line, v6->screen->metrics);
    return line.length;
}

/* Places as much of `length` as fits, and leaves the cursor after it. */
static void place(struct v6 *v6, size_t length)
{
    struct flow *flow = &v6->flow;
    struct window *window = flow_window(v6);
    const int32_t edge = across(v6, window->width - window->right_margin);
    int32_t x = flow->origin;
    for (flow->placed = 0; flow->placed < length && x + flow->text.advances[flow->placed] <= edge;)
        x += flow->text.advances[flow->placed++];
    window->cursor_x = flow->placed < length ? larger(x, edge) : x;
    v6_damage(v6, v6_window_line(v6, window, flow->origin));
}

/* Where the next line starts, in text that does not all fit (8.8.3.1.2.2). */
static struct span find_break(struct v6 *v6, size_t length)
{
    struct flow *flow = &v6->flow;
    const struct window *window = flow_window(v6);
    const bool began_line = flow->origin <= across(v6, window->left_margin);
    struct span span = { .shown = flow->placed, .end = flow->placed };
    if (window->attributes & V6_BUFFERED) {
        while (span.end < length && flow->text.text[span.end] == ' ')
            span.end++;
        if (span.end == length)
            return span;
        const size_t found = breaker_find(&flow->text.breaker, flow->text.text, length, span.end);
        if (found > 0 || !began_line)
            span.end = found;
    }
    if (span.end == 0 && began_line) /* The window is narrower than one character. */
        span.end = 1;
    span.shown = span.end < span.shown ? span.end : span.shown;
    span.wraps = true;
    return span;
}

/* Returns false once all the text is in the open line. */
static bool lay_out_line(struct v6 *v6)
{
    struct flow *flow = &v6->flow;
    struct window *window = flow_window(v6);
    const size_t length = measure_line(v6);
    make_room(v6, window);
    place(v6, length);

    struct span span = { .shown = flow->placed };
    if (flow->placed < length && window->attributes & V6_WRAPS)
        span = find_break(v6, length);
    if (!span.wraps && length == flow->text.length)
        return false;
    const bool ends = !span.wraps && flow->text.text[length] == '\n';
    take(v6, span.shown, span.wraps ? span.end : length + ends);
    if (span.wraps || ends)
        new_line(v6);
    flow->origin = window->cursor_x;
    return true;
}

static void lay_out(struct v6 *v6)
{
    struct flow *flow = &v6->flow;
    while (!is_held(flow) && flow->text.length > 0 && lay_out_line(v6))
        continue;
}

/* Whether this is more spaces, after one that is already past the edge and has started no line. */
static bool only_hangs(struct v6 *v6, const uint16_t *text, size_t length)
{
    const struct paragraph *line = &v6->flow.text;
    if (v6->flow.placed >= line->length || line->length + length > MAX_LINE_LENGTH ||
        line->text[line->length - 1] != ' ' || is_held(&v6->flow))
        return false;
    while (length > 0 && text[length - 1] == ' ')
        length--;
    return length == 0 && flow_window(v6)->attributes & V6_BUFFERED;
}

void v6_flow_add(struct v6 *v6, struct pen pen, const uint16_t *text, size_t length)
{
    struct flow *flow = &v6->flow;
    if (flow->text.length == 0 && !is_held(flow)) {
        flow->window = v6->selected;
        flow->origin = flow_window(v6)->cursor_x;
    }
    flow->hanging = only_hangs(v6, text, length);
    const bool curly = v6->screen->metrics->curly && v6_is_prose(v6);
    (curly ? typography_append : paragraph_append)(&flow->text, pen, text, length);
    if (!flow->hanging)
        lay_out(v6);
}

/* The margins and the cursor may have moved while the text was held. */
static void resume_layout(struct v6 *v6)
{
    v6->flow.origin = flow_window(v6)->cursor_x;
    lay_out(v6);
    if (v6->flow.window != v6->selected)
        v6_flow_close(v6);
}

bool v6_is_interrupted(const struct v6 *v6)
{
    return v6->flow.interruption != UNINTERRUPTED;
}

uint16_t v6_start_interrupt(struct v6 *v6)
{
    if (v6->flow.interruption != INTERRUPT_DUE)
        return 0;
    v6->flow.interruption = INTERRUPT_RUNNING;
    return flow_window(v6)->newline_routine;
}

void v6_end_interrupt(struct v6 *v6, bool ran)
{
    struct flow *flow = &v6->flow;
    if (!v6_is_interrupted(v6))
        return;
    if (!ran)
        flow_window(v6)->countdown = 1;
    if (flow->owes_line)
        move_down(v6);
    flow->owes_line = false;
    flow->interruption = UNINTERRUPTED;
    resume_layout(v6);
}

void v6_next_page(struct v6 *v6)
{
    if (!v6->flow.needs_more)
        return;
    v6->flow.needs_more = false;
    flow_window(v6)->line_count = 0;
    resume_layout(v6);
}

void v6_mark_read(struct v6 *v6)
{
    while (v6->flow.needs_more)
        v6_next_page(v6);
    v6_flow_close(v6);
    for (int i = 0; i < V6_WINDOW_COUNT; i++)
        if (v6->windows[i].line_count != NEVER_MORE)
            v6->windows[i].line_count = 0;
}
