#include "frontends/fb/kiosk/touch_controls.h"

#include "frontends/common/base/key_codes.h"
#include "frontends/common/base/translation.h"

enum { ROSE = 9, ROSE_CENTRE = 4, OTHERS = 6, VERB_WIDTH = 30, TALLEST_ROW = 22 };
enum { FIXED_ROWS = 5 }; /* In a column: the compass, and the tools above and below. */

/* The compass, and then the verbs in the order that they earn a place. */
const struct phrase touch_controls_phrases[] = {
    { TR_LATER("NW"), WORLD_GO, WORLD_NORTHWEST },
    { TR_LATER("N"), WORLD_GO, WORLD_NORTH },
    { TR_LATER("NE"), WORLD_GO, WORLD_NORTHEAST },
    { TR_LATER("W"), WORLD_GO, WORLD_WEST },
    { TR_LATER("Look"), WORLD_LOOK, WORLD_OTHER },
    { TR_LATER("E"), WORLD_GO, WORLD_EAST },
    { TR_LATER("SW"), WORLD_GO, WORLD_SOUTHWEST },
    { TR_LATER("S"), WORLD_GO, WORLD_SOUTH },
    { TR_LATER("SE"), WORLD_GO, WORLD_SOUTHEAST },
    { TR_LATER("Up"), WORLD_GO, WORLD_UP },
    { TR_LATER("Down"), WORLD_GO, WORLD_DOWN },
    { TR_LATER("Examine"), WORLD_EXAMINE, WORLD_OTHER },
    { TR_LATER("Items"), WORLD_INVENTORY, WORLD_OTHER },
    { TR_LATER("Take"), WORLD_TAKE, WORLD_OTHER },
    { TR_LATER("Open"), WORLD_OPEN, WORLD_OTHER },
    { TR_LATER("In"), WORLD_GO, WORLD_IN },
    { TR_LATER("Out"), WORLD_GO, WORLD_OUT },
    { TR_LATER("Drop"), WORLD_DROP, WORLD_OTHER },
    { TR_LATER("Read"), WORLD_READ, WORLD_OTHER },
    { TR_LATER("Wait"), WORLD_WAIT, WORLD_OTHER },
    { TR_LATER("Listen"), WORLD_LISTEN, WORLD_OTHER },
};

bool touch_controls_command(const struct world *world, const struct phrase *phrase,
                            const char *noun, char command[WORLD_COMMAND_SIZE])
{
    return phrase->verb == WORLD_GO
               ? world_direction_command(world, phrase->direction, command)
               : world_command(world, phrase->verb, phrase_takes_noun(phrase) ? noun : "", command);
}

enum { VERBS = sizeof touch_controls_phrases / sizeof *touch_controls_phrases - ROSE };

struct single_key {
    const char *label;
    int key;
};

static const struct single_key arrows[ROSE] = {
    [1] = { "↑", PRESS_UP },    [3] = { "←", PRESS_LEFT }, [ROSE_CENTRE] = { "OK", PRESS_ENTER },
    [5] = { "→", PRESS_RIGHT }, [7] = { "↓", PRESS_DOWN },
};

/* The letters are those that menus ask for. */
static const struct single_key others[VERBS] = {
    { TR_LATER("Space"), ' ' },
    { "Esc", PRESS_ESCAPE },
    { "N", 'n' },
    { "P", 'p' },
    { "Q", 'q' },
    { "Y", 'y' },
};

static void add_single_key(struct form *form, struct desk_rect rect, struct single_key key)
{
    if (key.label)
        form_button(form, rect, key.key == ' ' ? tr(key.label) : key.label, DO_KEY, key.key);
}

static bool is_known(struct touch_controls state, int index)
{
    char command[WORLD_COMMAND_SIZE];
    return state.world &&
           touch_controls_command(state.world, &touch_controls_phrases[index], "", command);
}

static bool is_open(struct touch_controls state, int index)
{
    return state.open & 1U << touch_controls_phrases[index].direction;
}

static void add_phrase(struct form *form, struct desk_rect rect, int index,
                       struct touch_controls state)
{
    if (is_known(state, index))
        form_button(form, rect, tr(touch_controls_phrases[index].label), DO_PHRASE, index)
            ->button.primary = is_open(state, index);
}

static void add_rose(struct form *form, struct desk_rect rect, struct touch_controls state)
{
    const struct tiling grid = { rect, 3, 3, GAP };
    for (int i = 0; i < ROSE; i++) {
        if (state.single_keys)
            add_single_key(form, rect_tile(grid, i), arrows[i]);
        else
            add_phrase(form, rect_tile(grid, i), i, state);
    }
}

/* When the controls are narrow, the left column is made a little wider so that "Examine" fits. */
static struct desk_rect verb_tile(struct tiling grid, int index)
{
    struct desk_rect rect = rect_tile(grid, index);
    const int loan = grid.columns == 2 && grid.rect.width < 2 * VERB_WIDTH ? 2 : 0;
    rect.x += index % 2 ? loan : 0;
    rect.width = larger(0, rect.width + (index % 2 ? -loan : loan));
    return rect;
}

/* An open way that has no place of its own takes that of the last verb. Where the map has taken
 * Undo's place at the top, Undo comes last here. */
static void add_verbs(struct form *form, struct tiling grid, struct touch_controls state)
{
    const int tiles = smaller(grid.columns * grid.rows, VERBS);
    const int places = tiles - (state.has_map && !state.single_keys);
    if (places < tiles)
        form_button(form, verb_tile(grid, places), tr("Undo"), DO_UNDO, 0);
    int chosen[VERBS], count = 0, last = places;
    for (int index = ROSE; index < ROSE + VERBS; index++) {
        if (is_known(state, index) && count < places)
            chosen[count++] = index;
        else if (is_open(state, index) && last > 0)
            chosen[--last] = index;
    }
    for (int i = 0; i < (state.single_keys ? places : count); i++) {
        if (state.single_keys)
            add_single_key(form, verb_tile(grid, i), others[i]);
        else
            add_phrase(form, verb_tile(grid, i), chosen[i], state);
    }
    if (state.single_keys && state.has_real_keys && grid.columns * grid.rows > OTHERS)
        form_text(form, rect_tile_span(grid, OTHERS, 2), tr("F10 opens the menu"),
                  (struct text_style){ DESK_SMALL, false, PEN_MUTED, DESK_CENTRE });
}

static void add_tools(struct form *form, const struct desk_rect rects[3],
                      struct touch_controls state)
{
    form_button(form, rects[0], tr("Menu"), DO_OPEN, state.menu);
    if (state.has_map)
        form_button(form, rects[1], tr("Map"), DO_MAP, 0);
    else
        form_button(form, rects[1], tr("Undo"), DO_UNDO, 0);
    if (state.keyboard_open || state.single_keys) {
        form_button(form, rects[2], state.keyboard_open ? tr("Hide keys") : tr("Keyboard"),
                    DO_KEYBOARD, 0);
        return;
    }
    /* A verb and a touched word make a command, which needs sending. */
    const struct tiling halves = { rects[2], 2, 1, GAP };
    form_button(form, rect_tile(halves, 0), tr("Keys"), DO_KEYBOARD, 0);
    form_button(form, rect_tile(halves, 1), tr("Enter"), DO_KEY, PRESS_ENTER);
}

/* Whatever height the rows leave over sets the groups apart. */
static void add_column(struct form *form, struct desk_rect room, struct touch_controls state)
{
    const int height = room.height + GAP;
    const int rows = larger(FIXED_ROWS + 1, smaller(height / PITCH, FIXED_ROWS + VERBS / 2));
    const int roomy_pitch = smaller((height - 2 * MARGIN) / rows, TALLEST_ROW);
    const int row = larger(roomy_pitch, smaller(PITCH, height / rows)) - GAP;
    const int spare = larger(0, height - rows * (row + GAP)) / 3;

    const struct tiling top = { take_top(&room, row), 2, 1, GAP };
    add_tools(form,
              (struct desk_rect[]){ rect_tile(top, 0), rect_tile(top, 1), take_bottom(&room, row) },
              state);
    take_top(&room, GAP + spare);
    add_rose(form, take_top(&room, 3 * row + 2 * GAP), state);
    take_top(&room, GAP + spare);
    add_verbs(form,
              (struct tiling){ take_top(&room, (rows - FIXED_ROWS) * (row + GAP) - GAP), 2,
                               rows - FIXED_ROWS, GAP },
              state);
}

static void add_strip(struct form *form, struct desk_rect room, struct touch_controls state)
{
    add_rose(form, take_left(&room, room.height), state);
    const struct tiling tools = { take_right(&room, VERB_WIDTH + MARGIN), 1, 3, GAP };
    add_tools(form,
              (struct desk_rect[]){ rect_tile(tools, 0), rect_tile(tools, 1), rect_tile(tools, 2) },
              state);
    take_left(&room, 3 * GAP);
    take_right(&room, 3 * GAP);
    add_verbs(form, (struct tiling){ room, room.width >= 4 * (VERB_WIDTH - 2) ? 4 : 2, 3, GAP },
              state);
}

void touch_controls_form(struct form *form, struct desk_rect where, struct touch_controls state)
{
    const struct desk_rect room = rect_shrink(form_panel(form, where), GAP);
    (room.height > room.width ? add_column : add_strip)(form, room, state);
}
