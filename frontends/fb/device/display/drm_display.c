/* Dumb buffers on one screen of a DRM card.
 *
 * Hardware that reads its picture straight from memory would tear if that were drawn on, so it gets
 * two buffers and flips between them. Virtual, USB and SPI displays copy what they are told has
 * changed. They get one buffer, since a flip would have them copy all of it. */
#include "frontends/fb/device/display/hardware_displays.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xf86drm.h>

#include "frontends/fb/device/display/drm_screen.h"

struct dumb_buffer {
    uint32_t handle, framebuffer; /* 0 until they are made. */
    uint8_t *pixels;
    size_t size;
};

struct drm_card {
    struct display display;
    int fd;
    struct drm_screen screen;
    int mode;           /* An index into the connector's modes. */
    int first_refusal;  /* Why the first mode would not do, as an errno. */
    drmModeCrtc *found; /* What was showing before we were. */
    bool is_asleep;

    /* The front is on the screen, or will be when a pending flip is done. */
    struct dumb_buffer front, back;
    bool flips, flip_is_pending;
    pixman_region32_t back_lacks; /* The part of the picture that only the front has. */
};

static drmModeModeInfo *mode_of(const struct drm_card *card)
{
    return &card->screen.connector->modes[card->mode];
}

static void free_buffer(const struct drm_card *card, struct dumb_buffer *buffer)
{
    if (buffer->pixels)
        munmap(buffer->pixels, buffer->size);
    if (buffer->framebuffer)
        drmModeRmFB(card->fd, buffer->framebuffer);
    if (buffer->handle)
        drmIoctl(card->fd, DRM_IOCTL_MODE_DESTROY_DUMB,
                 &(struct drm_mode_destroy_dumb){ .handle = buffer->handle });
    *buffer = (struct dumb_buffer){ 0 };
}

static bool map_buffer(const struct drm_card *card, struct dumb_buffer *buffer)
{
    struct drm_mode_map_dumb place = { .handle = buffer->handle };
    if (drmIoctl(card->fd, DRM_IOCTL_MODE_MAP_DUMB, &place) != 0)
        return false;
    void *pixels =
        mmap(NULL, buffer->size, PROT_READ | PROT_WRITE, MAP_SHARED, card->fd, (off_t)place.offset);
    buffer->pixels = pixels == MAP_FAILED ? NULL : pixels;
    return buffer->pixels != NULL;
}

/* It replaces whatever `buffer` held, even a part of one. */
static bool make_buffer(struct drm_card *card, struct dumb_buffer *buffer,
                        struct pixel_format format)
{
    free_buffer(card, buffer);
    const uint8_t depth = (uint8_t)(format.red.bits + format.green.bits + format.blue.bits);
    struct drm_mode_create_dumb made = { .width = mode_of(card)->hdisplay,
                                         .height = mode_of(card)->vdisplay,
                                         .bpp = (uint32_t)format.bytes * 8 };
    if (drmIoctl(card->fd, DRM_IOCTL_MODE_CREATE_DUMB, &made) != 0)
        return false;
    buffer->handle = made.handle;
    buffer->size = (size_t)made.size;
    card->display.format = format;
    card->display.stride = made.pitch;
    return drmModeAddFB(card->fd, made.width, made.height, depth, (uint8_t)made.bpp, made.pitch,
                        made.handle, &buffer->framebuffer) == 0 &&
           map_buffer(card, buffer);
}

static void reject_mode(struct drm_card *card)
{
    if (card->mode++ == 0)
        card->first_refusal = errno;
}

/* Makes the front buffer for this mode, or else for the next that can have one. */
static bool prepare_mode(struct drm_card *card, struct display_failure *failure)
{
    static const struct pixel_format rgb565 = { 2, { 11, 5 }, { 5, 6 }, { 0, 5 } };
    const drmModeConnector *connector = card->screen.connector;
    for (; card->mode < connector->count_modes; reject_mode(card)) {
        if (make_buffer(card, &card->front, PIXELS_XRGB8888) ||
            make_buffer(card, &card->front, rgb565)) {
            card->display.width = mode_of(card)->hdisplay;
            card->display.height = mode_of(card)->vdisplay;
            card->display.pixels = card->front.pixels;
            return true;
        }
    }
    return display_fail(failure, FAULT_UNUSABLE,
                        "cannot set %dx%d (%s) or any other mode; try another cable or screen, or "
                        "--display fbdev",
                        connector->modes->hdisplay, connector->modes->vdisplay,
                        strerror(card->first_refusal));
}

static bool fail_as_taken(int fd, struct display_failure *failure)
{
    struct stat status;
    failure->device = fstat(fd, &status) == 0 ? status.st_rdev : 0;
    return display_fail(failure, FAULT_TAKEN,
                        "another program has the display; stop it, start from a text console, or "
                        "use --display window");
}

/* Whoever opens a card that has no master becomes its master. */
static bool prepare(struct drm_card *card, struct display_failure *failure)
{
    const bool found = drm_screen_find(card->fd, 0, true, &card->screen, failure);
    if ((found || failure->fault == FAULT_NO_SCREEN) && !drmIsMaster(card->fd))
        return fail_as_taken(card->fd, failure);
    if (!found)
        return false;
    struct display *display = &card->display;
    display->width_mm = (int)card->screen.connector->mmWidth;
    display->height_mm = (int)card->screen.connector->mmHeight;
    display->rank = card->screen.rank;
    display->mounting = card->screen.mounting;
    display->turns_itself = card->screen.turns_itself;
    return prepare_mode(card, failure);
}

/* A driver that counts the screen's refreshes, or has no use for a list of changes, is one whose
 * hardware reads straight from memory. */
static bool would_tear(const struct drm_card *card)
{
    uint64_t refreshes, time;
    return drmCrtcGetSequence(card->fd, card->screen.crtc, &refreshes, &time) == 0 ||
           drmModeDirtyFB(card->fd, card->front.framebuffer, NULL, 0) == -ENOSYS;
}

static bool set_mode(struct drm_card *card, struct display_failure *failure)
{
    while (drmModeSetCrtc(card->fd, card->screen.crtc, card->front.framebuffer, 0, 0,
                          &card->screen.connector->connector_id, 1, mode_of(card)) != 0) {
        if (errno == EACCES || errno == EBUSY)
            return fail_as_taken(card->fd, failure);
        if (errno == ENODEV)
            return display_fail(failure, FAULT_NO_DEVICE, "it has gone; check its cable");
        reject_mode(card);
        if (!prepare_mode(card, failure))
            return false;
    }
    return true;
}

static bool show_card(struct display *display, struct display_failure *failure)
{
    struct drm_card *card = (struct drm_card *)display;
    card->found = drmModeGetCrtc(card->fd, card->screen.crtc);
    if (!set_mode(card, failure))
        return zm_blame(&failure->err, display->path);
    card->flips = would_tear(card) && make_buffer(card, &card->back, display->format);

    const drmModeModeInfo *best = card->screen.connector->modes;
    if (card->mode > 0)
        zm_set_error(&failure->err,
                     "%s: cannot set %dx%d (%s), so using %dx%d; to choose a mode, put video= on "
                     "the kernel's command line",
                     display->path, best->hdisplay, best->vdisplay, strerror(card->first_refusal),
                     display->width, display->height);
    return true;
}

static bool offers_mode(const drmModeConnector *connector, const drmModeModeInfo *mode, int among)
{
    for (int i = 0; i < among; i++)
        if (memcmp(&connector->modes[i], mode, sizeof *mode) == 0)
            return true;
    return false;
}

static bool is_same_screen(const struct drm_card *card, const drmModeConnector *now)
{
    const drmModeConnector *before = card->screen.connector;
    return now->connector_id == before->connector_id && now->mmWidth == before->mmWidth &&
           now->mmHeight == before->mmHeight && offers_mode(now, before->modes, 1) &&
           offers_mode(now, mode_of(card), now->count_modes);
}

static bool card_is_current(struct display *display, bool probes)
{
    const struct drm_card *card = (struct drm_card *)display;
    struct drm_screen now;
    struct display_failure failure = { 0 };
    const bool found =
        drm_screen_find(card->fd, card->screen.connector->connector_id, probes, &now, &failure);
    const bool is_same = found && !now.link_has_failed && is_same_screen(card, now.connector);
    drmModeFreeConnector(now.connector);

    /* Some monitors seem unplugged while they sleep. Starting afresh would wake them, all night. */
    const bool only_sleeps =
        card->is_asleep && now.rank < display->rank && (found || failure.fault == FAULT_NO_SCREEN);
    return is_same || only_sleeps;
}

static void flush_card(struct display *display, const pixman_box32_t *boxes, int count)
{
    const struct drm_card *card = (struct drm_card *)display;
    if (display->pixels != card->front.pixels)
        return;
    drmModeClip clips[BOXES_PER_FLUSH];
    for (int i = 0; i < count; i++)
        clips[i] = (drmModeClip){ (uint16_t)boxes[i].x1, (uint16_t)boxes[i].y1,
                                  (uint16_t)boxes[i].x2, (uint16_t)boxes[i].y2 };
    drmModeDirtyFB(card->fd, card->front.framebuffer, clips, (uint32_t)count);
}

static void set_card_asleep(struct display *display, bool asleep)
{
    struct drm_card *card = (struct drm_card *)display;
    if (asleep)
        display_blacken(display);
    drm_screen_set_power(card->fd, &card->screen, !asleep);
    card->is_asleep = asleep;
}

static void note_flip(int fd, unsigned refresh, unsigned seconds, unsigned microseconds, void *card)
{
    (void)fd, (void)refresh, (void)seconds, (void)microseconds;
    ((struct drm_card *)card)->flip_is_pending = false;
}

/* The descriptor does not block. */
static int pending_flip(struct display *display)
{
    const struct drm_card *card = (struct drm_card *)display;
    if (card->flip_is_pending)
        drmHandleEvent(card->fd,
                       &(drmEventContext){ .version = 2, .page_flip_handler = note_flip });
    return card->flip_is_pending ? card->fd : -1;
}

/* The back buffer is one frame old, so it gets that frame's changes along with this one's. */
static bool flip(struct drm_card *card, pixman_image_t *picture, enum rotation rotation,
                 pixman_region32_t *damage)
{
    const struct dumb_buffer drawn = card->back;
    if (!pixman_region32_union(&card->back_lacks, &card->back_lacks, damage))
        return false;
    card->display.pixels = drawn.pixels;
    display_present(&card->display, picture, rotation, &card->back_lacks);
    card->flip_is_pending = pixman_region32_copy(&card->back_lacks, damage) &&
                            drmModePageFlip(card->fd, card->screen.crtc, drawn.framebuffer,
                                            DRM_MODE_PAGE_FLIP_EVENT, card) == 0;
    if (card->flip_is_pending) {
        card->back = card->front;
        card->front = drawn;
    }
    card->display.pixels = card->front.pixels;
    return card->flip_is_pending;
}

/* After a flip has been refused it draws on the front, as a torn picture is better than none. */
static bool present_on_card(struct display *display, pixman_image_t *picture,
                            enum rotation rotation, pixman_region32_t *damage)
{
    struct drm_card *card = (struct drm_card *)display;
    if (pending_flip(display) >= 0)
        return false;
    card->flips = card->flips && flip(card, picture, rotation, damage);
    if (!card->flips)
        display_present(display, picture, rotation, damage);
    return true;
}

static void close_card(struct display *display)
{
    struct drm_card *card = (struct drm_card *)display;
    drmModeCrtc *found = card->found;
    if (found && found->mode_valid && found->buffer_id)
        drmModeSetCrtc(card->fd, card->screen.crtc, found->buffer_id, found->x, found->y,
                       &card->screen.connector->connector_id, 1, &found->mode);
    drmModeFreeCrtc(found);
    drmModeFreeConnector(card->screen.connector);
    free_buffer(card, &card->front);
    free_buffer(card, &card->back);
    pixman_region32_fini(&card->back_lacks);
    if (card->fd >= 0)
        close(card->fd);
    free(card);
}

struct display *drm_display_open(const char *path, struct display_failure *failure)
{
    static const struct display_driver driver = {
        .flush = flush_card,
        .show = show_card,
        .is_current = card_is_current,
        .set_asleep = set_card_asleep,
        .present = present_on_card,
        .pending_flip = pending_flip,
        .close = close_card,
    };
    struct drm_card *card = zm_allocate(sizeof *card, &failure->err);
    if (!card) {
        failure->fault = FAULT_UNUSABLE;
        return NULL;
    }
    card->display.driver = &driver;
    pixman_region32_init(&card->back_lacks);
    card->fd = display_open_node(&card->display, path, failure);
    if (card->fd >= 0 && (prepare(card, failure) || zm_blame(&failure->err, path)))
        return &card->display;
    close_card(&card->display);
    return NULL;
}

bool drm_display_is_taken(const char *path, struct display_failure *failure)
{
    struct display unused;
    const int fd = display_open_node(&unused, path, &(struct display_failure){ 0 });
    if (fd < 0)
        return false;
    const bool is_taken = !drmIsMaster(fd);
    if (is_taken) {
        fail_as_taken(fd, failure);
        zm_name_subject(&failure->err, path);
    }
    close(fd);
    return is_taken;
}
