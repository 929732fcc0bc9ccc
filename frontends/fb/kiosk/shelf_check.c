#include "frontends/fb/kiosk/shelf_check.h"

#include <glob.h>
#include <stdio.h>
#include <stdlib.h>

#include "frontends/common/base/log.h"
#include "frontends/fb/kiosk/keeper_look.h"
#include "frontends/fb/kiosk/language_form.h"
#include "frontends/fb/kiosk/play_screen.h"
#include "frontends/fb/kiosk/shelf/shelf.h"

enum { MAX_KEYS_PRESSED = 60, MAX_OFFERS_LISTED = 6 };

struct shelf_check {
    const struct kiosk_setup *setup;
    struct preferences preferences;
    struct shelf *shelf;
    struct compositor compositor;
    struct dialogs dialogs;
    struct play_screen play;
};

/* The file starts with "800x480" or "800,480". */
static bool read_size(const char *path, struct panel_size *size)
{
    char line[32] = "", *end = line;
    FILE *file = fopen(path, "re");
    if (!file)
        return false;
    size->width = fgets(line, sizeof line, file) ? (int)strtol(line, &end, 10) : 0;
    size->height = *end ? (int)strtol(end + 1, NULL, 10) : 0;
    fclose(file);
    return size->width > 0 && size->height > 0;
}

struct panel_size shelf_check_panel_size(void)
{
    struct panel_size size = { 0 };
    glob_t found = { 0 };
    bool known = false;
    if (glob("/sys/class/drm/card*-*/modes", 0, NULL, &found) == 0)
        for (size_t i = 0; i < found.gl_pathc && !known; i++)
            known = read_size(found.gl_pathv[i], &size);
    globfree(&found);
    return known || read_size("/sys/class/graphics/fb0/virtual_size", &size)
               ? size
               : (struct panel_size){ .width = 800, .height = 480 };
}

/* A running kiosk may be using the loudspeaker. */
static void load_silent_settings(void *context, struct settings *settings,
                                 const struct story_file *file)
{
    const struct kiosk_setup *setup = ((struct shelf_check *)context)->setup;
    setup->load_settings(setup->context, settings, file);
    settings_assign(settings, SCOPE_COMMAND_LINE, 0, "sound", "no", ZM_IGNORE_ERROR);
}

/* A slice of play counts as a millisecond, so the verdict does not depend on the computer. */
static enum play_outcome run_until_waiting(struct play_screen *play)
{
    enum play_outcome outcome;
    while ((outcome = play_screen_run(play)) == PLAY_BUSY)
        play_screen_pass_time(play, 1);
    return outcome;
}

/* Presses keys until the story wants a command. Returns what came of that, or NULL if it broke. */
static const char *play_opening(struct shelf_check *check)
{
    struct play_screen *play = &check->play;
    for (int keys = 0; keys < MAX_KEYS_PRESSED; keys++) {
        const enum play_outcome outcome = run_until_waiting(play);
        const bool is_modal = compositor_is_modal(&check->compositor);
        if (outcome == PLAY_BROKE)
            return NULL;
        if (outcome == PLAY_ENDED || play->state == SESSION_LAST_PAGE) {
            if (keys > 0)
                return "yes, but it ends after a few keys";
            log_message("%s: it ends without waiting for the player", play->file.path);
            return NULL;
        }
        if (play->state == SESSION_WANTS_LINE && !is_modal)
            return "yes";
        static const uint32_t answers[] = { ' ', PRESS_ENTER, 'n' };
        const uint32_t key = is_modal ? PRESS_ESCAPE : answers[keys % 3];
        dialogs_take(&check->dialogs, &(struct event){ EVENT_KEY, .key = key });
    }
    return "yes, but it reads only single keys";
}

static void print_offers(struct session *session)
{
    size_t count = 0;
    session_finish_thinking(session, WORLD_OFFERS);
    const struct world *world = session_world(session);
    const struct world_offer *offers = world ? world_offers(world, &count) : NULL;
    printf("  offers:   %s", count > 0 ? "" : "none");
    for (size_t i = 0; i < count && i < MAX_OFFERS_LISTED; i++)
        printf("%s%s", i > 0 ? ", " : "", offers[i].command);
    if (count > MAX_OFFERS_LISTED)
        printf(", and %zu more", count - MAX_OFFERS_LISTED);
    printf("\n");
}

static void print_cover(struct shelf *shelf, size_t index)
{
    static const char *const sources[] = {
        [COVER_MADE] = "made from the title", [COVER_KEEPERS] = "the keeper's picture",
        [COVER_BLORBS] = "the Blorb's",       [COVER_TITLE_ART] = "the story's title art",
        [COVER_ICON] = "the story's icon",
    };
    printf("  cover:    %s\n", sources[shelf_cover_shape(shelf, index).source]);
}

/* Returns whether it can be played. */
static bool check_story(struct shelf_check *check, size_t index)
{
    const struct shelf_story *story = shelf_story(check->shelf, index);
    const struct play_setup setup = {
        .path = story->path,
        .options = { .seeded = check->setup->seeded,
                     .seed = check->setup->seed,
                     .forgetful = true,
                     .chooses_saves = true,
                     .in_kiosk = true,
                     .files = FILES_NONE },
        .keyboard = check->preferences.kiosk.keyboard,
        .language = story->language,
        .opening = story->opening,
        .suggestions = story->suggestions,
        .load_settings = check->setup->load_settings ? load_silent_settings : NULL,
        .context = check,
    };
    printf("\n%s (%s)\n", story->title, story->name);
    struct zm_error err;
    const char *verdict = NULL;
    if (play_screen_start(&check->play, &setup, &err)) {
        play_screen_show(&check->play);
        verdict = play_opening(check);
    } else {
        log_message("%s", err.message);
    }
    printf("  starts:   %s\n", verdict ? verdict : "NO");
    struct session *session = verdict ? player_session(check->play.player) : NULL;
    const struct world *world = session ? session_world(session) : NULL;
    printf("  language: %s\n", *story->language ? story->language
                               : world          ? world_language(world)
                                                : "not known");
    print_cover(check->shelf, index);
    if (session)
        print_offers(session);
    play_screen_stop(&check->play);
    return verdict != NULL;
}

static enum exit_status check_stories(struct shelf_check *check)
{
    struct shelf *shelf = check->shelf;

    /* Files that are no stories are reported first, and not under another's title. */
    size_t count = 0, playable = 0;
    while (shelf_story(shelf, count))
        count++;
    if (shelf_is_bare(shelf))
        printf("The folder has no story, so the kiosk offers the demo.\n");
    for (size_t i = 0; i < count; i++)
        playable += check_story(check, i);
    const size_t failed = count - playable + shelf_broken_count(shelf);
    printf("\nAt %dx%d, %zu can be played and %zu cannot.\n", check->compositor.size.width,
           check->compositor.size.height, playable, failed);
    return failed > 0 ? EXIT_FAULT : EXIT_DONE;
}

enum exit_status shelf_check_run(const struct kiosk_setup *setup, struct panel_size size,
                                 struct zm_error *err)
{
    struct shelf_check *check = zm_allocate(sizeof *check, err);
    if (!check)
        return EXIT_UNUSABLE;
    check->setup = setup;
    check->preferences = *setup->preferences;
    check->preferences.sound = CHOICE_NO;
    check->preferences.kiosk.speech = NULL;
    check->dialogs.compositor = &check->compositor;
    check->dialogs.saves.in_slots = true;
    check->play.dialogs = &check->dialogs;

    struct keeper_look look = { 0 };
    keeper_look_open(&look, &setup->preferences->kiosk);
    keeper_look_close(&look);
    language_form_open(&setup->preferences->kiosk);
    check->shelf = shelf_open(setup->folder, err);
    const enum exit_status status =
        check->shelf && compositor_open(&check->compositor, &check->preferences, size, err)
            ? check_stories(check)
            : EXIT_UNUSABLE;
    compositor_close(&check->compositor);
    shelf_close(check->shelf);
    language_form_close();
    free(check);
    return status;
}
