#include "frontends/fb/kiosk/offer_row.h"

#include <stdio.h>
#include <string.h>

#include "frontends/common/base/hash.h"
#include "frontends/common/base/translation.h"

enum { PADDING = 8 };

bool offer_row_take_listed(const char **list, char command[WORLD_COMMAND_SIZE])
{
    if (!*list)
        return false;
    *list += strspn(*list, " ;\r\n");
    const size_t length = strcspn(*list, ";\r\n");
    size_t kept = length < WORLD_COMMAND_SIZE ? length : 0;
    while (kept > 0 && (*list)[kept - 1] == ' ')
        kept--;
    snprintf(command, WORLD_COMMAND_SIZE, "%.*s", (int)kept, *list);
    *list += length;
    return length > 0;
}

/* Listening is worth doing again when there is something else to hear. */
static uint64_t hash_of(const struct world *world, const char *command)
{
    size_t count;
    const struct world_offer *offers = world_offers(world, &count);
    for (size_t i = 0; i < count; i++)
        if (offers[i].verb == WORLD_LISTEN && strcmp(offers[i].command, command) == 0)
            return offers[i].text_hash;
    return fnv1a_64(0, command);
}

void offer_row_note_given(struct offer_row *row, const struct world *world, const char *command)
{
    if (world)
        row->given[row->given_count++ % MAX_GIVEN_COMMANDS] = hash_of(world, command);
}

static bool was_given(const struct offer_row *row, const struct world *world, const char *command)
{
    const uint64_t hash = hash_of(world, command);
    for (size_t i = 0; i < row->given_count && i < MAX_GIVEN_COMMANDS; i++)
        if (row->given[i] == hash)
            return true;
    return false;
}

const char *offer_row_find_thing(const struct world *world, const char *word)
{
    size_t count;
    const struct world_offer *offers = world_offers(world, &count);
    for (size_t i = 0; i < count; i++) {
        const char *noun = offers[i].noun, *space = strchr(noun, ' ');
        const size_t first = strcspn(noun, " ");
        if ((strlen(word) == first && strncmp(noun, word, first) == 0) ||
            (space && strcmp(space + 1, word) == 0))
            return noun;
    }
    return NULL;
}

static void add(struct offer_row *row, const struct world_offer *offer)
{
    for (int i = 0; i < row->count; i++)
        if (strcmp(row->offers[i].command, offer->command) == 0)
            return;
    if (row->count < MAX_ROW_COMMANDS && *offer->command)
        row->offers[row->count++] = *offer;
}

static bool is_new(const struct offer_row *row, const struct world *world,
                   const struct world_offer *offer)
{
    const struct world_map *map = world_map(world);
    if (offer->verb == WORLD_GO && map->here >= 0)
        return map->rooms[map->here].untaken & 1U << offer->direction;
    return !was_given(row, world, offer->command);
}

/* One of each kind comes first, and then a second of each, so that the first few show what a story
 * can do. Those that put things back as they were are left for when the thing is touched. */
static void add_new_offers(struct offer_row *row, const struct world *world)
{
    static const enum world_verb kinds[] = { WORLD_TAKE, WORLD_OPEN,    WORLD_LISTEN,
                                             WORLD_GO,   WORLD_READ,    WORLD_SWITCH_ON,
                                             WORLD_TALK, WORLD_EXAMINE, WORLD_WEAR,
                                             WORLD_ENTER };
    size_t count;
    const struct world_offer *offers = world_offers(world, &count);
    for (int before = -1; before < row->count;) {
        before = row->count;
        for (size_t kind = 0; kind < sizeof kinds / sizeof *kinds; kind++) {
            const int so_far = row->count;
            for (size_t i = 0; i < count && row->count == so_far; i++)
                if (offers[i].verb == kinds[kind] && is_new(row, world, &offers[i]))
                    add(row, &offers[i]);
        }
    }
}

static void add_suggestions(struct offer_row *row, const struct world *world)
{
    struct world_offer offer = { .verb = WORLD_VERBS };
    for (const char *list = row->suggestions; offer_row_take_listed(&list, offer.command);)
        if (world_map(world)->here <= 0 && !was_given(row, world, offer.command))
            add(row, &offer);
}

/* There is always something to try. */
static void add_last_resorts(struct offer_row *row, const struct world *world)
{
    size_t count;
    const struct world_offer *offers = world_offers(world, &count);
    for (size_t i = 0; i < count; i++)
        if (offers[i].verb == WORLD_GO)
            add(row, &offers[i]);
    for (struct world_offer offer = { .verb = WORLD_LOOK }; offer.verb <= WORLD_WAIT; offer.verb++)
        if (world_command(world, offer.verb, "", offer.command))
            add(row, &offer);
}

/* Which two things go together is the story's puzzle, so the visitor is only given the verb. */
static void add_verbs_of_two_nouns(struct offer_row *row, const struct world *world)
{
    bool is_held = false;
    for (int i = 0; i < row->count; i++)
        is_held |= row->offers[i].verb == WORLD_DROP;
    for (struct world_offer offer = { .verb = WORLD_PUT }; is_held && offer.verb <= WORLD_GIVE;
         offer.verb++)
        if (world_command(world, offer.verb, row->thing, offer.command))
            add(row, &offer);
}

static void add_second_nouns(struct offer_row *row, const struct world_offer *offers, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        struct world_offer whole = offers[i];
        if (whole.verb == WORLD_EXAMINE && strcmp(whole.noun, row->thing) != 0 &&
            snprintf(whole.command, sizeof whole.command, "%s %s", row->start, offers[i].noun) <
                WORLD_COMMAND_SIZE)
            add(row, &whole);
    }
}

void offer_row_fill(struct offer_row *row, const struct world *world, bool only_answers)
{
    size_t count;
    const struct world_offer *offers = world_offers(world, &count);
    row->count = row->first = 0;
    if (*row->start) {
        add_second_nouns(row, offers, count);
        return;
    }
    for (size_t i = 0; i < count; i++)
        if (*row->thing     ? strcmp(offers[i].noun, row->thing) == 0
            : row->has_verb ? offers[i].verb == row->verb
                            : offers[i].verb == WORLD_YES || offers[i].verb == WORLD_NO)
            add(row, &offers[i]);
    if (*row->thing)
        add_verbs_of_two_nouns(row, world);
    if (*row->thing || row->has_verb || row->count > 0 || only_answers)
        return;
    add_suggestions(row, world);
    add_new_offers(row, world);
    add_last_resorts(row, world);
}

static const char *label_of(const struct world_offer *offer)
{
    return offer->verb == WORLD_YES  ? tr("Yes")
           : offer->verb == WORLD_NO ? tr("No")
                                     : offer->command;
}

static int width_of(const struct form *form, const struct world_offer *offer)
{
    return larger(FINGER, desktop_text_width(form->desktop, label_of(offer), DESK_NORMAL, false) +
                              PADDING) +
           GAP;
}

/* As many as fit, which then share what width is left. */
void offer_row_form(struct offer_row *row, struct form *form, struct desk_rect room)
{
    room.width += GAP;
    if (*row->thing || row->has_verb)
        form_button(form, rect_inset(take_right(&room, PITCH + GAP), GAP, 0), "×", DO_OFFER,
                    ROW_CANCEL);
    if ((*row->start || row->has_verb) && row->count == 0)
        form_text(form,
                  rect_centred(room, room.width - PADDING, form_line_height(form, DESK_NORMAL)),
                  tr("Now touch a word in the story."), (struct text_style){ .pen = PEN_INK });
    int width = 0;
    for (int i = 0; i < row->count; i++)
        width += width_of(form, &row->offers[i]);
    if (width > room.width && row->count > 1)
        form_button(form, rect_inset(take_right(&room, PITCH + GAP), GAP, 0), "…", DO_OFFER,
                    ROW_MORE);

    const struct world_offer *offers = row->offers + row->first;
    for (row->shown = width = 0; row->first + row->shown < row->count; row->shown++) {
        if (row->shown > 0 && width + width_of(form, &offers[row->shown]) > room.width)
            break;
        width += width_of(form, &offers[row->shown]);
    }
    for (int i = 0; i < row->shown; i++) {
        const int own = width_of(form, &offers[i]);
        const int spare = smaller((room.width - width) / (row->shown - i), 2 * FINGER);
        struct desk_rect rect = take_left(&room, own + spare);
        width -= own;
        rect.width -= GAP;
        form_button(form, rect,
                    form_format(form, "%s%s", label_of(&offers[i]),
                                offer_needs_noun(&offers[i]) ? "…" : ""),
                    DO_OFFER, row->first + i)
            ->button.primary = *row->thing || row->has_verb || offers[i].verb == WORLD_YES ||
                               offers[i].verb == WORLD_NO;
    }
}
