#include "frontends/fb/kiosk/touch_play.h"

#include <stdio.h>
#include <string.h>

#include "frontends/common/base/translation.h"
#include "frontends/common/base/utf.h"

enum { ROOMY_PITCH = 20, REFUSALS_FOR_NUDGE = 2 };

static struct session *session_of(const struct touch_play *touch)
{
    return compositor_session(touch->compositor);
}

/* The buttons' words come from the world, so it is there whatever the settings say of the map. */
void touch_play_prepare(struct play_options *options, enum help_level help)
{
    options->by_touch = true;
    options->no_world = false;
    options->wants_offers = help != HELP_NONE;
}

void touch_play_start(struct touch_play *touch, struct compositor *compositor,
                      const struct touch_setup *setup)
{
    const struct world *world = session_world(compositor_session(compositor));
    *touch = (struct touch_play){
        .compositor = compositor,
        .help = world ? setup->help : HELP_NONE,
        .controls = { .world = world,
                      .keyboard_open = setup->keyboard == CHOICE_YES,
                      .has_real_keys = setup->keyboard == CHOICE_NO,
                      .menu = (int)setup->menu },
        .row.suggestions = setup->suggestions,
    };
    /* Version 6 stories also read function keys singly, which no table of theirs shows. */
    onscreen_keyboard_init(&touch->keyboard, session_of(touch),
                           world ? world_language(world) : NULL, setup->version == 6);
}

/* ---- The forms */

static void show_keyboard(struct touch_play *touch, struct desk_rect where)
{
    struct form *form = compositor_begin(touch->compositor, LAYER_KEYBOARD, "keyboard");
    onscreen_keyboard_form(&touch->keyboard, form, where);
    compositor_show(touch->compositor, form);
}

/* The row keeps its place while it is empty, so that the story's text does not jump. */
static void show_row(struct touch_play *touch, struct desk_rect *room, int pitch)
{
    const struct text_style style = { DESK_SMALL, true, PEN_INK, DESK_LEFT };
    const char *nudge = touch->refusals >= REFUSALS_FOR_NUDGE
                            ? tr("The story did not understand. Try one of these:")
                            : "";
    struct form *form = compositor_begin(touch->compositor, LAYER_KEYBOARD, "offers");
    const int above =
        *nudge ? form_text_height(form, nudge, style, room->width - 4 * GAP) + GAP : 0;
    struct desk_rect inside =
        rect_shrink(form_panel(form, take_bottom(room, above + pitch + GAP)), GAP);
    if (*nudge)
        form_text(form, rect_inset(take_top(&inside, above), GAP, 0), nudge, style);
    offer_row_form(&touch->row, form, inside);
    compositor_show(touch->compositor, form);
}

void touch_play_show(struct touch_play *touch)
{
    struct compositor *compositor = touch->compositor;
    const bool has_pictures = canvas_has_pictures(player_canvas(compositor->player));
    touch->is_stale = false;
    compositor_hide(compositor, LAYER_KEYBOARD);
    struct form *form = compositor_begin(compositor, LAYER_PAGE, "play");
    struct desk_rect room = form_screen(form);
    const bool upright = form_is_upright(form);
    const int pitch = form_is_roomy(form) ? ROOMY_PITCH : PITCH;

    /* At its narrowest, the pad leaves 800 pixels room for Infocom's art at twice its size. The
     * keyboard needs the width of twelve keys. */
    const int spare_width =
        has_pictures
            ? -2 * GAP
            : larger(0, smaller(room.width - (touch->controls.keyboard_open ? 16 : 15) * pitch,
                                pitch));
    const struct desk_rect beside =
        take_right(&room, upright ? 0 : 3 * pitch + 4 * GAP + spare_width);
    const struct desk_rect keys = take_bottom(
        &room,
        touch->controls.keyboard_open ? onscreen_keyboard_rows(room.width) * pitch + GAP : 0);
    touch_controls_form(form, upright ? take_bottom(&room, 3 * pitch + GAP) : beside,
                        touch->controls);
    compositor_show(compositor, form);
    if (touch->controls.keyboard_open)
        show_keyboard(touch, keys);
    else if (touch->help != HELP_NONE)
        show_row(touch, &room, pitch);
    compositor_confine_story(compositor, (struct desk_size){ room.width, room.height });
}

/* ---- Giving commands */

static void press(struct touch_play *touch, uint32_t key)
{
    player_take(touch->compositor->player, &(struct event){ EVENT_KEY, .key = key });
}

/* It starts the command afresh, so that a stray touch on a word does not spoil it. */
static void type_afresh(struct touch_play *touch, const char *utf8)
{
    uint16_t text[WORLD_COMMAND_SIZE];
    const size_t length = utf16_from_utf8(utf8, text, WORLD_COMMAND_SIZE);
    press(touch, PRESS_END);
    press(touch, PRESS_CTRL('U'));
    for (size_t i = 0; i < length; i++)
        press(touch, text[i]);
}

static void fill_row(struct touch_play *touch)
{
    const bool only_answers = touch->help != HELP_FULL && touch->refusals < REFUSALS_FOR_NUDGE;
    if (touch->has_offers)
        offer_row_fill(&touch->row, touch->controls.world, only_answers);
    else
        touch->row.count = touch->row.first = 0;
    touch->is_stale = true;
}

static void forget_half_command(struct touch_play *touch)
{
    *touch->row.thing = *touch->row.start = '\0';
    touch->row.has_verb = false;
    fill_row(touch);
}

static void give_command(struct touch_play *touch, const char *command)
{
    offer_row_note_given(&touch->row, touch->controls.world, command);
    type_afresh(touch, command);
    press(touch, PRESS_ENTER);
}

/* A verb joins a thing that has been touched, or else waits for one. In is then a verb too. */
static void touch_phrase(struct touch_play *touch, const struct phrase *phrase)
{
    static const struct phrase enter = { .verb = WORLD_ENTER };
    char command[WORLD_COMMAND_SIZE];
    if (phrase->direction == WORLD_IN && *touch->row.thing)
        phrase = &enter;
    const bool needs_noun = phrase_takes_noun(phrase) && !*touch->row.thing;
    if (!touch_controls_command(touch->controls.world, phrase, needs_noun ? "%" : touch->row.thing,
                                command))
        return;
    if (!needs_noun) {
        give_command(touch, command);
        return;
    }
    command[strcspn(command, "%")] = '\0';
    type_afresh(touch, command);
    touch->row.has_verb = true;
    touch->row.verb = phrase->verb;
    fill_row(touch);
}

/* A word that is no known thing is typed, as is any while the keyboard is open. */
static void touch_word(struct touch_play *touch, const struct picked_word *word)
{
    const struct world *world = touch->controls.world;
    struct offer_row *row = &touch->row;
    struct zm_buffer utf8 = { 0 };
    utf8_append(&utf8, word->text, word->length);
    const bool offers = touch->help != HELP_NONE && !touch->controls.keyboard_open;
    const char *thing = offers ? offer_row_find_thing(world, utf8_string(&utf8)) : NULL;
    char command[WORLD_COMMAND_SIZE];
    const bool ends_start =
        *row->start && snprintf(command, sizeof command, "%s %s", row->start,
                                thing ? thing : utf8_string(&utf8)) < WORLD_COMMAND_SIZE;
    if (ends_start || (thing && row->has_verb && world_command(world, row->verb, thing, command))) {
        give_command(touch, command);
    } else {
        if (thing && (*row->thing || !session_has_typing(session_of(touch))))
            type_afresh(touch, "");
        session_type_word(session_of(touch), word->text, word->length);
        if (!row->has_verb && utf8.size < sizeof row->thing)
            snprintf(row->thing, sizeof row->thing, "%s", thing ? thing : utf8_string(&utf8));
        fill_row(touch);
    }
    zm_buffer_free(&utf8);
}

static void touch_row(struct touch_play *touch, int place)
{
    struct offer_row *row = &touch->row;
    if (place == ROW_MORE) {
        row->first = row->first + row->shown < row->count ? row->first + row->shown : 0;
        touch->is_stale = true;
    } else if (place == ROW_CANCEL) {
        type_afresh(touch, "");
        forget_half_command(touch);
    } else if (place < row->count && offer_needs_noun(&row->offers[place])) {
        memcpy(row->start, row->offers[place].command, sizeof row->start);
        type_afresh(touch, row->start);
        press(touch, ' ');
        fill_row(touch);
    } else if (place < row->count) {
        give_command(touch, row->offers[place].command);
    }
}

void touch_play_handle_action(struct touch_play *touch, struct ui_action action)
{
    const bool is_command = action.kind == DO_PHRASE || action.kind == DO_OFFER;
    if (is_command && touch->state != SESSION_WANTS_LINE)
        press(touch, ' ');
    else if (action.kind == DO_PHRASE)
        touch_phrase(touch, &touch_controls_phrases[action.detail]);
    else if (action.kind == DO_OFFER)
        touch_row(touch, action.detail);
    else if (action.kind == DO_KEY)
        press(touch, (uint32_t)action.detail);
    else if (action.kind == DO_KEYBOARD)
        touch->controls.keyboard_open = !touch->controls.keyboard_open;
    else if (action.kind == DO_KEY_PAGE)
        touch->keyboard.page = action.detail;
    touch->is_stale |= action.kind == DO_KEYBOARD || action.kind == DO_KEY_PAGE;
}

/* ---- Following the story */

static void show_offers(struct touch_play *touch)
{
    size_t count;
    const struct world_offer *offers = world_offers(touch->controls.world, &count);
    struct zm_buffer nouns = { 0 };
    for (size_t i = 0; i < count; i++) {
        if (offers[i].verb == WORLD_GO)
            touch->controls.open |= 1U << offers[i].direction;
        if (offers[i].verb == WORLD_EXAMINE)
            zm_buffer_format(&nouns, "%s ", offers[i].noun);
    }
    player_mark_words(touch->compositor->player, utf8_string(&nouns));
    zm_buffer_free(&nouns);
    touch->has_offers = true;
    fill_row(touch);
}

static void follow_world(struct touch_play *touch)
{
    const struct world *world = touch->controls.world;
    const bool wants_line = touch->state == SESSION_WANTS_LINE;
    const bool is_new = world_prompt_number(world) != touch->prompt;
    if (is_new)
        touch->refusals = world_was_refused(world) ? touch->refusals + 1 : 0;
    if (is_new || (touch->has_offers && touch->controls.single_keys)) {
        touch->prompt = world_prompt_number(world);
        touch->has_offers = false;
        touch->controls.open = 0;
        forget_half_command(touch);
    }
    if (wants_line && (*touch->row.thing || touch->row.has_verb) &&
        !session_has_typing(session_of(touch)))
        forget_half_command(touch);
    if (wants_line && !touch->has_offers && touch->help != HELP_NONE &&
        !session_has_trials(session_of(touch)))
        show_offers(touch);
    touch->is_stale |= touch->controls.has_map != (world_map(world)->count > 0);
    touch->controls.has_map = world_map(world)->count > 0;
}

bool touch_play_follow(struct touch_play *touch, enum session_state state)
{
    touch->state = state;
    const struct picked_word word = player_take_touched_word(touch->compositor->player);
    if (word.length > 0)
        touch_word(touch, &word);
    if (session_at_prompt(session_of(touch)) &&
        (state == SESSION_WANTS_KEY) != touch->controls.single_keys) {
        touch->controls.single_keys = state == SESSION_WANTS_KEY;
        touch->is_stale = true;
    }
    if (touch->controls.world)
        follow_world(touch);

    /* A new form would lose the finger that is on it. */
    const bool shows = touch->is_stale && touch->compositor->pointer_owner != OWNER_DESKTOP;
    if (shows)
        touch_play_show(touch);
    return shows || word.length > 0;
}
