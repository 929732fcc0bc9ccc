#include "frontends/fb/device/display/display_search.h"

#include <glob.h>
#include <stdio.h>
#include <string.h>
#include <sys/stat.h>
#include <sys/sysmacros.h>

#include "frontends/fb/device/display/hardware_displays.h"

static const char choices[] = "auto, "
#ifdef HAVE_SDL
                              "window, "
#endif
#ifdef HAVE_DRM
                              "drm[:DEVICE], "
#endif
                              "fbdev[:DEVICE]";

static const char cards[] = "dev/dri/card[0-9]*", framebuffers[] = "dev/fb[0-9]*";

/* A search that is under way. */
struct display_finds {
    const struct display_search *search;
    const char *except;
    struct display *best;
    struct display_failure *failure;
    bool skips_card_framebuffers;
};

static bool names_kind(const char *wanted, const char *kind)
{
    const size_t length = strcspn(wanted, ":");
    return strlen(kind) == length && strncmp(kind, wanted, length) == 0;
}

bool display_search_parse(struct display_search *search, const char *wanted, struct zm_error *err)
{
    const bool any = strcmp(wanted, "auto") == 0;
    const char *colon = strchr(wanted, ':');
    *search = (struct display_search){
        .root = "",
#ifdef HAVE_DRM
        .tries_drm = any || names_kind(wanted, "drm"),
#endif
        .tries_fbdev = any || names_kind(wanted, "fbdev"),
        .device = colon && colon[1] ? colon + 1 : NULL,
    };
    return search->tries_drm || search->tries_fbdev ||
           zm_fail(err, "no display is called '%s'; this build has %s", wanted, choices);
}

/* Release the result with globfree(). */
static glob_t list_files(const struct display_search *search, const char *pattern)
{
    char rooted[PATH_MAX];
    snprintf(rooted, sizeof rooted, "%s/%s", search->root, pattern);
    glob_t found = { 0 };
    glob(rooted, 0, NULL, &found);
    return found;
}

static void weigh(struct display_finds *finds, struct display *display,
                  const struct display_failure *failure)
{
    if (!display) {
        if (failure->fault > finds->failure->fault)
            *finds->failure = *failure;
    } else if (!finds->best || display->rank > finds->best->rank) {
        display_close(finds->best);
        finds->best = display;
    } else {
        display_close(display);
    }
}

#ifdef HAVE_DRM
static void try_card(struct display_finds *finds, const char *path)
{
    struct display_failure failure = { 0 };
    weigh(finds, drm_display_open(path, &failure), &failure);
}

/* A DRM driver also offers its screen as a framebuffer, which takes pixels whether or not anyone
 * can see them. Returns true if this is such a one, and should be left alone. */
static bool is_hidden_by_card(struct display_finds *finds, const char *framebuffer)
{
    struct stat status;
    if (stat(framebuffer, &status) != 0)
        return false;
    char path[PATH_MAX];
    snprintf(path, sizeof path, "sys/dev/char/%u:%u/device/drm/card[0-9]*", major(status.st_rdev),
             minor(status.st_rdev));
    glob_t card = list_files(finds->search, path);
    bool is_hidden = false;
    if (card.gl_pathc > 0) {
        snprintf(path, sizeof path, "%s/dev/dri%s", finds->search->root,
                 strrchr(card.gl_pathv[0], '/'));
        is_hidden = finds->skips_card_framebuffers || drm_display_is_taken(path, finds->failure);
    }
    globfree(&card);
    return is_hidden;
}
#endif

static void try_framebuffer(struct display_finds *finds, const char *path)
{
#ifdef HAVE_DRM
    if (is_hidden_by_card(finds, path))
        return;
#endif
    struct display_failure failure = { 0 };
    weigh(finds, fbdev_display_open(path, &failure), &failure);
}

static void try_each(struct display_finds *finds, const char *pattern,
                     void (*try)(struct display_finds *, const char *path))
{
    if (finds->search->device) {
        if (!finds->except)
            try(finds, finds->search->device);
        return;
    }
    glob_t found = list_files(finds->search, pattern);
    for (size_t i = 0; i < found.gl_pathc; i++)
        if (!finds->except || strcmp(found.gl_pathv[i], finds->except) != 0)
            try(finds, found.gl_pathv[i]);
    globfree(&found);
}

static void explain_absence(const struct display_search *search, struct display_failure *failure)
{
    if (!search->device && failure->fault <= FAULT_NO_DEVICE) {
        failure->fault = FAULT_NO_DEVICE;
        zm_set_error(&failure->err,
                     "no %s display found; load the screen's driver, or use --display window on a "
                     "desktop",
                     !search->tries_drm    ? "fbdev"
                     : search->tries_fbdev ? "DRM or fbdev"
                                           : "DRM");
    }
    /* A framebuffer that --display rules out is a sign of a screen that is being left dark. */
    glob_t others = list_files(search, framebuffers);
    const bool is_narrowed = search->device || !search->tries_fbdev;
    if (failure->fault == FAULT_NO_DEVICE && is_narrowed && others.gl_pathc > 0)
        failure->fault = FAULT_NOT_ALLOWED;
    globfree(&others);
}

struct display *display_search_run(const struct display_search *search, const char *except,
                                   struct display_failure *failure)
{
    *failure = (struct display_failure){ 0 };
    struct display_finds finds = { .search = search, .except = except, .failure = failure };
#ifdef HAVE_DRM
    if (search->tries_drm)
        try_each(&finds, cards, try_card);
#else
    (void)cards;
#endif
    finds.skips_card_framebuffers = except || failure->fault == FAULT_NO_SCREEN;
    if (search->tries_fbdev && !finds.best && failure->fault != FAULT_TAKEN)
        try_each(&finds, framebuffers, try_framebuffer);
    if (finds.best)
        *failure = (struct display_failure){ 0 };
    else
        explain_absence(search, failure);
    return finds.best;
}
