/* One dumb buffer on the first connected screen of a DRM card. There is no second buffer to flip
 * to: that would double the copying, and text that changes a line at a time hardly tears. */
#include "frontends/fb/device/display/hardware_displays.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>
#include <xf86drm.h>
#include <xf86drmMode.h>

#include "frontends/fb/device/device_node.h"

struct drm_card {
    struct display display;
    int fd;
    uint32_t connector, crtc, framebuffer;
    drmModeModeInfo mode;
    drmModeCrtc *found; /* What was showing before, while we are. */
    size_t mapping_size;
};

static drmModeModeInfo preferred_mode(const drmModeConnector *connector)
{
    for (int i = 0; i < connector->count_modes; i++)
        if (connector->modes[i].type & DRM_MODE_TYPE_PREFERRED)
            return connector->modes[i];
    return connector->modes[0];
}

/* Returns 0 if there is none. */
static uint32_t crtc_through(int fd, const drmModeRes *resources, uint32_t encoder_id)
{
    drmModeEncoder *encoder = drmModeGetEncoder(fd, encoder_id);
    if (!encoder)
        return 0;
    uint32_t crtc = encoder->crtc_id;
    for (int i = 0; !crtc && i < resources->count_crtcs; i++)
        if (encoder->possible_crtcs & 1U << i)
            crtc = resources->crtcs[i];
    drmModeFreeEncoder(encoder);
    return crtc;
}

static bool use_connector(struct drm_card *card, const drmModeRes *resources,
                          const drmModeConnector *connector)
{
    if (connector->count_modes == 0)
        return false;
    card->crtc = crtc_through(card->fd, resources, connector->encoder_id);
    for (int i = 0; !card->crtc && i < connector->count_encoders; i++)
        card->crtc = crtc_through(card->fd, resources, connector->encoders[i]);

    card->connector = connector->connector_id;
    card->mode = preferred_mode(connector);
    card->display.width = card->mode.hdisplay;
    card->display.height = card->mode.vdisplay;
    card->display.width_mm = (int)connector->mmWidth;
    card->display.height_mm = (int)connector->mmHeight;
    return card->crtc != 0;
}

static bool find_connector(struct drm_card *card, const drmModeRes *resources,
                           drmModeConnection state)
{
    bool found = false;
    for (int i = 0; !found && i < resources->count_connectors; i++) {
        drmModeConnector *connector = drmModeGetConnector(card->fd, resources->connectors[i]);
        found = connector && connector->connection == state &&
                use_connector(card, resources, connector);
        drmModeFreeConnector(connector);
    }
    return found;
}

static bool find_screen(struct drm_card *card, struct zm_error *err)
{
    drmModeRes *resources = drmModeGetResources(card->fd);
    if (!resources)
        return zm_fail(err, "not a DRM display; name one such as /dev/dri/card0");
    /* Composite and some panel outputs cannot tell whether anything is there. */
    const bool found = find_connector(card, resources, DRM_MODE_CONNECTED) ||
                       find_connector(card, resources, DRM_MODE_UNKNOWNCONNECTION);
    drmModeFreeResources(resources);
    return found || zm_fail(err, "no screen is connected; plug one in, or name another card");
}

static bool become_master(const struct drm_card *card)
{
    return drmIsMaster(card->fd) || drmSetMaster(card->fd) == 0;
}

static bool map_buffer(struct drm_card *card, const struct drm_mode_create_dumb *buffer)
{
    struct drm_mode_map_dumb place = { .handle = buffer->handle };
    if (drmIoctl(card->fd, DRM_IOCTL_MODE_MAP_DUMB, &place) != 0)
        return false;
    void *pixels = mmap(NULL, (size_t)buffer->size, PROT_READ | PROT_WRITE, MAP_SHARED, card->fd,
                        (off_t)place.offset);
    if (pixels == MAP_FAILED)
        return false;
    card->mapping_size = (size_t)buffer->size;
    card->display.pixels = pixels;
    card->display.stride = buffer->pitch;
    return true;
}

static bool make_buffer(struct drm_card *card, struct pixel_format format)
{
    const uint8_t depth = (uint8_t)(format.red.bits + format.green.bits + format.blue.bits);
    struct drm_mode_create_dumb buffer = { .width = card->mode.hdisplay,
                                           .height = card->mode.vdisplay,
                                           .bpp = (uint32_t)format.bytes * 8 };
    if (drmIoctl(card->fd, DRM_IOCTL_MODE_CREATE_DUMB, &buffer) != 0)
        return false;
    card->display.format = format;
    if (drmModeAddFB(card->fd, buffer.width, buffer.height, depth, (uint8_t)buffer.bpp,
                     buffer.pitch, buffer.handle, &card->framebuffer) == 0)
        return map_buffer(card, &buffer);
    drmIoctl(card->fd, DRM_IOCTL_MODE_DESTROY_DUMB,
             &(struct drm_mode_destroy_dumb){ .handle = buffer.handle });
    return false;
}

static bool prepare(struct drm_card *card, struct zm_error *err)
{
    static const struct pixel_format rgb565 = { 2, { 11, 5 }, { 5, 6 }, { 0, 5 } };
    if (!find_screen(card, err))
        return false;
    if (!become_master(card))
        return zm_fail(err, "another program has the display; start from a text console, or use "
                            "--display window");
    if (!make_buffer(card, PIXELS_XRGB8888) && !make_buffer(card, rgb565))
        return zm_fail(err, "cannot make a %dx%d buffer (%s); try --display fbdev",
                       card->display.width, card->display.height, strerror(errno));
    return true;
}

/* Virtual, USB and SPI displays show nothing until they are told. The rest refuse, harmlessly. */
static void flush_card(struct display *display, const pixman_box32_t *boxes, int count)
{
    const struct drm_card *card = (struct drm_card *)display;
    drmModeClip clips[BOXES_PER_FLUSH];
    for (int i = 0; i < count; i++)
        clips[i] = (drmModeClip){ (uint16_t)boxes[i].x1, (uint16_t)boxes[i].y1,
                                  (uint16_t)boxes[i].x2, (uint16_t)boxes[i].y2 };
    drmModeDirtyFB(card->fd, card->framebuffer, clips, (uint32_t)count);
}

static bool resume_card(struct display *display)
{
    struct drm_card *card = (struct drm_card *)display;
    if (!become_master(card))
        return false;
    if (!card->found)
        card->found = drmModeGetCrtc(card->fd, card->crtc);
    return drmModeSetCrtc(card->fd, card->crtc, card->framebuffer, 0, 0, &card->connector, 1,
                          &card->mode) == 0;
}

static void suspend_card(struct display *display)
{
    struct drm_card *card = (struct drm_card *)display;
    drmModeCrtc *found = card->found;
    if (found && found->mode_valid && found->buffer_id)
        drmModeSetCrtc(card->fd, card->crtc, found->buffer_id, found->x, found->y, &card->connector,
                       1, &found->mode);
    drmModeFreeCrtc(found);
    card->found = NULL;
    drmDropMaster(card->fd);
}

/* The kernel frees the buffer along with the descriptor. */
static void close_card(struct display *display)
{
    struct drm_card *card = (struct drm_card *)display;
    drmModeFreeCrtc(card->found);
    if (display->pixels)
        munmap(display->pixels, card->mapping_size);
    if (card->fd >= 0)
        close(card->fd);
    free(card);
}

struct display *drm_display_open(const char *path, struct zm_error *err)
{
    static const struct display_driver driver = {
        .flush = flush_card,
        .suspend = suspend_card,
        .resume = resume_card,
        .close = close_card,
    };
    struct drm_card *card = malloc(sizeof *card);
    if (!card) {
        zm_set_no_memory(err);
        return NULL;
    }
    *card = (struct drm_card){ .display.driver = &driver, .fd = device_node_open(path, err) };
    if (card->fd >= 0 && (prepare(card, err) || zm_blame(err, path)))
        return &card->display;
    close_card(&card->display);
    return NULL;
}
