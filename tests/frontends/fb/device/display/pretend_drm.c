#include "tests/frontends/fb/device/display/pretend_drm.h"

#include <errno.h>
#include <fcntl.h>
#include <linux/fb.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/stat.h>
#include <sys/syscall.h>
#include <unistd.h>
#include <xf86drm.h>

#include "frontends/common/base/files.h"
#include "tests/support/support.h"

/* Connectors are numbered from 1. */
enum { CRTC = 10, ENCODER, PLANE, BUFFER_SIZE = 1 << 16, MAX_CARDS = 3 };
enum { ORIENTATION = 1, LINK_STATUS, NON_DESKTOP, DPMS, PLANE_TYPE, PLANE_ROTATION };

static struct pretend_card cards[MAX_CARDS];
static int card_count;

static ino_t make_file(const char *path)
{
    struct stat status;
    ck_assert(file_make_parent_folders(path, ZM_IGNORE_ERROR));
    spill_text(path, "");
    ck_assert_int_eq(truncate(path, (off_t)(MAX_PRETEND_BUFFERS + 1) * BUFFER_SIZE), 0);
    ck_assert_int_eq(stat(path, &status), 0);
    return status.st_ino;
}

static const char *path_of(const struct pretend_card *card)
{
    static char path[32];
    snprintf(path, sizeof path, "dev/dri/card%d", (int)(card - cards));
    return path;
}

struct pretend_card *pretend_card_add(void)
{
    struct pretend_card *card = &cards[card_count++];
    *card = (struct pretend_card){ .driver = "pretend", .file = make_file(path_of(card)) };
    return card;
}

struct pretend_connector *pretend_connector_add(struct pretend_card *card, uint32_t type, int width,
                                                int height)
{
    struct pretend_connector *connector = &card->connectors[card->connector_count++];
    *connector = (struct pretend_connector){
        .type = type,
        .connection = DRM_MODE_CONNECTED,
        .modes = { { .hdisplay = (uint16_t)width, .vdisplay = (uint16_t)height } },
    };
    return connector;
}

uint32_t pretend_card_pixel(const struct pretend_card *card, int x)
{
    uint32_t pixel;
    const int fd = open(path_of(card), O_RDONLY);
    ck_assert_int_eq(pread(fd, &pixel, 4, (off_t)card->scanned * BUFFER_SIZE + (off_t)x * 4), 4);
    close(fd);
    return pixel;
}

/* A plain file's device number is 0:0. */
void pretend_framebuffer_add(bool belongs_to_card)
{
    make_file("dev/fb0");
    if (belongs_to_card)
        make_file("sys/dev/char/0:0/device/drm/card0");
}

int ioctl(int fd, unsigned long request, ...)
{
    va_list arguments;
    va_start(arguments, request);
    void *argument = va_arg(arguments, void *);
    va_end(arguments);
    if (request == FBIOGET_FSCREENINFO)
        *(struct fb_fix_screeninfo *)argument = (struct fb_fix_screeninfo){
            .visual = FB_VISUAL_TRUECOLOR, .line_length = 32 * 4, .smem_len = BUFFER_SIZE
        };
    else if (request == FBIOGET_VSCREENINFO)
        *(struct fb_var_screeninfo *)argument = (struct fb_var_screeninfo){ .xres = 32,
                                                                            .yres = 16,
                                                                            .bits_per_pixel = 32,
                                                                            .red = { 16, 8, 0 },
                                                                            .green = { 8, 8, 0 },
                                                                            .blue = { 0, 8, 0 } };
    else
        return (int)syscall(SYS_ioctl, fd, request, argument);
    return 0;
}

static struct pretend_card *card_of(int fd)
{
    struct stat status;
    ck_assert_int_eq(fstat(fd, &status), 0);
    struct pretend_card *card = cards;
    while (card < cards + card_count - 1 && card->file != status.st_ino)
        card++;
    return card;
}

static int refuse(int cause)
{
    errno = cause;
    return -cause;
}

/* Results are on the heap, so that the sanitizer finds any that is not freed. */
static void *copy_of(const void *bytes, size_t size)
{
    void *copy = malloc(size);
    ck_assert_ptr_nonnull(copy);
    return memcpy(copy, bytes, size);
}

#define NEW(type, ...) copy_of(&(type){ __VA_ARGS__ }, sizeof(type))

/* The parameters' names are ours, and not those of libdrm's headers.
 * NOLINTBEGIN(readability-inconsistent-declaration-parameter-name,readability-non-const-parameter)
 */

int drmIsMaster(int fd)
{
    return !card_of(fd)->has_other_master;
}

int drmSetClientCap(int fd, uint64_t capability, uint64_t value)
{
    (void)fd, (void)capability, (void)value;
    return 0;
}

drmVersionPtr drmGetVersion(int fd)
{
    return NEW(drmVersion, .name = (char *)card_of(fd)->driver);
}

drmModeResPtr drmModeGetResources(int fd)
{
    static uint32_t crtc = CRTC, connectors[MAX_PRETEND_CONNECTORS] = { 1, 2, 3, 4 };
    const struct pretend_card *card = card_of(fd);
    if (card->is_gone || card->connector_count == 0)
        return NULL;
    return NEW(drmModeRes, .count_crtcs = 1, .crtcs = &crtc,
               .count_connectors = card->connector_count, .connectors = connectors);
}

drmModeConnectorPtr drmModeGetConnector(int fd, uint32_t id)
{
    static uint32_t encoder = ENCODER;
    const struct pretend_connector *connector = &card_of(fd)->connectors[id - 1];
    int count = 0;
    while (count < MAX_PRETEND_MODES && connector->modes[count].hdisplay)
        count++;
    return NEW(drmModeConnector, .connector_id = id, .connector_type = connector->type,
               .connection = connector->connection, .mmWidth = connector->width_mm,
               .count_modes = count, .modes = copy_of(connector->modes, sizeof connector->modes),
               .count_encoders = 1, .encoders = &encoder);
}

drmModeConnectorPtr drmModeGetConnectorCurrent(int fd, uint32_t id)
{
    return drmModeGetConnector(fd, id);
}

drmModeEncoderPtr drmModeGetEncoder(int fd, uint32_t id)
{
    (void)fd;
    return id == ENCODER ? NEW(drmModeEncoder, .possible_crtcs = 1) : NULL;
}

drmModeCrtcPtr drmModeGetCrtc(int fd, uint32_t id)
{
    (void)fd;
    return NEW(drmModeCrtc, .crtc_id = id);
}

drmModePlaneResPtr drmModeGetPlaneResources(int fd)
{
    (void)fd;
    static uint32_t plane = PLANE;
    return NEW(drmModePlaneRes, .count_planes = 1, .planes = &plane);
}

drmModePlanePtr drmModeGetPlane(int fd, uint32_t id)
{
    (void)fd;
    return NEW(drmModePlane, .plane_id = id, .crtc_id = CRTC);
}

drmModeObjectPropertiesPtr drmModeObjectGetProperties(int fd, uint32_t id, uint32_t type)
{
    static uint32_t ids[] = { ORIENTATION, LINK_STATUS, NON_DESKTOP,
                              DPMS,        PLANE_TYPE,  PLANE_ROTATION };
    const struct pretend_card *card = card_of(fd);
    const bool is_plane = type == DRM_MODE_OBJECT_PLANE;
    const struct pretend_connector *connector = &card->connectors[is_plane ? 0 : id - 1];
    const uint64_t values[] = { connector->orientation, connector->link_status,
                                connector->non_desktop, connector->dpms,
                                DRM_PLANE_TYPE_PRIMARY, card->plane_rotation };
    const size_t first = is_plane ? DPMS : 0, count = is_plane ? COUNT(ids) - DPMS : DPMS;
    return NEW(drmModeObjectProperties, .count_props = (uint32_t)count, .props = ids + first,
               .prop_values = copy_of(values + first, count * sizeof *values));
}

drmModePropertyPtr drmModeGetProperty(int fd, uint32_t id)
{
    (void)fd;
    static const char *const names[] = {
        "panel orientation", "link-status", "non-desktop", "DPMS", "type", "rotation"
    };
    drmModePropertyPtr property = NEW(drmModePropertyRes, .prop_id = id);
    snprintf(property->name, sizeof property->name, "%s", names[id - 1]);
    return property;
}

int drmModeConnectorSetProperty(int fd, uint32_t id, uint32_t property, uint64_t value)
{
    ck_assert_int_eq(property, DPMS);
    card_of(fd)->connectors[id - 1].dpms = value;
    return 0;
}

static int create_buffer(struct pretend_card *card, struct drm_mode_create_dumb *buffer)
{
    buffer->handle = card->has_buffer[1] ? 2 : 1;
    ck_assert_msg(!card->has_buffer[buffer->handle], "a buffer has leaked");
    if (card->widest_buffer && buffer->width > (uint32_t)card->widest_buffer)
        return refuse(ENOMEM);
    card->has_buffer[buffer->handle] = true;
    buffer->pitch = buffer->width * buffer->bpp / 8;
    buffer->size = BUFFER_SIZE;
    return 0;
}

int drmIoctl(int fd, unsigned long request, void *argument)
{
    if (request == DRM_IOCTL_MODE_CREATE_DUMB)
        return create_buffer(card_of(fd), argument);
    if (request == DRM_IOCTL_MODE_DESTROY_DUMB) {
        card_of(fd)->has_buffer[((struct drm_mode_destroy_dumb *)argument)->handle] = false;
        return 0;
    }
    ck_assert(request == DRM_IOCTL_MODE_MAP_DUMB);
    struct drm_mode_map_dumb *place = argument;
    place->offset = (uint64_t)place->handle * BUFFER_SIZE;
    return 0;
}

int drmModeAddFB(int fd, uint32_t width, uint32_t height, uint8_t depth, uint8_t bits,
                 uint32_t pitch, uint32_t handle, uint32_t *framebuffer)
{
    (void)fd, (void)width, (void)depth, (void)bits;
    ck_assert_int_le((uint64_t)pitch * height, BUFFER_SIZE);
    *framebuffer = handle;
    return 0;
}

int drmModeRmFB(int fd, uint32_t framebuffer)
{
    struct pretend_card *card = card_of(fd);
    if (framebuffer == card->scanned) {
        card->lit = NULL;
        card->scanned = card->queued = 0;
    }
    return 0;
}

int drmModeSetCrtc(int fd, uint32_t crtc, uint32_t framebuffer, uint32_t x, uint32_t y,
                   uint32_t *ids, int count, drmModeModeInfoPtr mode)
{
    (void)x, (void)y;
    ck_assert(crtc == CRTC && count == 1);
    struct pretend_card *card = card_of(fd);
    card->mode_sets++;
    if (card->has_other_master)
        return refuse(EACCES);
    if (card->widest_mode && mode->hdisplay > card->widest_mode)
        return refuse(EINVAL);
    struct pretend_connector *connector = &card->connectors[*ids - 1];
    connector->link_status = DRM_MODE_LINK_STATUS_GOOD;
    connector->dpms = DRM_MODE_DPMS_ON;
    card->lit = connector;
    card->scanned = framebuffer;
    return 0;
}

int drmCrtcGetSequence(int fd, uint32_t crtc, uint64_t *sequence, uint64_t *time)
{
    (void)crtc, (void)sequence, (void)time;
    return card_of(fd)->counts_refreshes ? 0 : refuse(EOPNOTSUPP);
}

int drmModeDirtyFB(int fd, uint32_t framebuffer, drmModeClipPtr clips, uint32_t count)
{
    struct pretend_card *card = card_of(fd);
    if (!card->takes_damage)
        return refuse(ENOSYS);
    for (uint32_t i = 0; i < count && framebuffer == card->scanned; i++)
        card->damaged_pixels += (clips[i].x2 - clips[i].x1) * (clips[i].y2 - clips[i].y1);
    return 0;
}

int drmModePageFlip(int fd, uint32_t crtc, uint32_t framebuffer, uint32_t flags, void *data)
{
    struct pretend_card *card = card_of(fd);
    ck_assert(crtc == CRTC && flags == DRM_MODE_PAGE_FLIP_EVENT && !card->queued);
    if (card->refuses_flips)
        return refuse(EINVAL);
    card->flips++;
    card->queued = framebuffer;
    card->flip_data = data;
    card->flip_is_done = false;
    return 0;
}

int drmHandleEvent(int fd, drmEventContextPtr context)
{
    struct pretend_card *card = card_of(fd);
    ck_assert_msg(fcntl(fd, F_GETFL) & O_NONBLOCK, "this would wait for the screen");
    if (!card->queued || !card->flip_is_done)
        return refuse(EAGAIN);
    card->scanned = card->queued;
    card->queued = 0;
    context->page_flip_handler(fd, 0, 0, 0, card->flip_data);
    return 0;
}

#define FREES(function, pointer)  \
    void function(pointer result) \
    {                             \
        free(result);             \
    }

FREES(drmFreeVersion, drmVersionPtr)
FREES(drmModeFreeResources, drmModeResPtr)
FREES(drmModeFreeEncoder, drmModeEncoderPtr)
FREES(drmModeFreeCrtc, drmModeCrtcPtr)
FREES(drmModeFreePlaneResources, drmModePlaneResPtr)
FREES(drmModeFreePlane, drmModePlanePtr)
FREES(drmModeFreeProperty, drmModePropertyPtr)

void drmModeFreeConnector(drmModeConnectorPtr connector)
{
    if (connector)
        free(connector->modes);
    free(connector);
}

void drmModeFreeObjectProperties(drmModeObjectPropertiesPtr properties)
{
    free(properties->prop_values);
    free(properties);
}

/* NOLINTEND(readability-inconsistent-declaration-parameter-name,readability-non-const-parameter) */
