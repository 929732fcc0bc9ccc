#include "frontends/fb/device/display/drm_screen.h"

#include <string.h>
#include <xf86drm.h>

struct drm_property {
    uint32_t id; /* 0, like the value, if the object has no such property. */
    uint64_t value;
};

static struct drm_property property_of(int fd, uint32_t object, uint32_t type, const char *name)
{
    struct drm_property found = { 0 };
    drmModeObjectProperties *all = drmModeObjectGetProperties(fd, object, type);
    for (uint32_t i = 0; all && !found.id && i < all->count_props; i++) {
        drmModePropertyRes *property = drmModeGetProperty(fd, all->props[i]);
        if (property && strcmp(property->name, name) == 0)
            found = (struct drm_property){ all->props[i], all->prop_values[i] };
        drmModeFreeProperty(property);
    }
    drmModeFreeObjectProperties(all);
    return found;
}

static struct drm_property connector_property(int fd, const drmModeConnector *connector,
                                              const char *name)
{
    return property_of(fd, connector->connector_id, DRM_MODE_OBJECT_CONNECTOR, name);
}

static bool is_firmware(int fd)
{
    static const char *const drivers[] = { "simpledrm", "efidrm", "vesadrm", "ofdrm" };
    drmVersion *version = drmGetVersion(fd);
    bool found = false;
    for (size_t i = 0; version && i < sizeof drivers / sizeof *drivers; i++)
        found |= strcmp(version->name, drivers[i]) == 0;
    drmFreeVersion(version);
    return found;
}

/* A panel that is built in comes first because a touch panel, if there is one, is on it. A headset
 * calls itself "non-desktop". */
static enum display_rank rank_of(int fd, const drmModeConnector *connector)
{
    if (connector->connection == DRM_MODE_DISCONNECTED || connector->count_modes == 0 ||
        connector_property(fd, connector, "non-desktop").value)
        return RANK_NONE;
    if (connector->connection != DRM_MODE_CONNECTED)
        return RANK_UNCERTAIN;
    switch (connector->connector_type) {
    case DRM_MODE_CONNECTOR_Composite:
    case DRM_MODE_CONNECTOR_SVIDEO:
    case DRM_MODE_CONNECTOR_Component:
    case DRM_MODE_CONNECTOR_9PinDIN:
    case DRM_MODE_CONNECTOR_TV:
        return RANK_UNCERTAIN;
    case DRM_MODE_CONNECTOR_LVDS:
    case DRM_MODE_CONNECTOR_eDP:
    case DRM_MODE_CONNECTOR_DSI:
    case DRM_MODE_CONNECTOR_DPI:
    case DRM_MODE_CONNECTOR_SPI:
        return RANK_BUILT_IN;
    default:
        return is_firmware(fd) ? RANK_FIRMWARE : RANK_PLUGGED_IN;
    }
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

static struct drm_screen screen_on(int fd, const drmModeRes *resources, drmModeConnector *connector)
{
    struct drm_screen screen = { .connector = connector };
    if (!connector)
        return screen;
    screen.crtc = crtc_through(fd, resources, connector->encoder_id);
    for (int i = 0; !screen.crtc && i < connector->count_encoders; i++)
        screen.crtc = crtc_through(fd, resources, connector->encoders[i]);
    screen.rank = screen.crtc ? rank_of(fd, connector) : RANK_NONE;
    return screen;
}

/* A mode from video= on the kernel's command line comes first. Interlacing makes text flicker. */
static int merit_of(const drmModeModeInfo *mode)
{
    if (mode->type & DRM_MODE_TYPE_USERDEF)
        return 3;
    if (mode->type & DRM_MODE_TYPE_PREFERRED)
        return 2;
    return mode->flags & DRM_MODE_FLAG_INTERLACE ? 0 : 1;
}

/* Equals keep the kernel's order, which is the largest and fastest first. */
static void sort_modes(drmModeConnector *connector)
{
    drmModeModeInfo *modes = connector->modes;
    for (int i = 1; i < connector->count_modes; i++) {
        const drmModeModeInfo mode = modes[i];
        int place = i;
        for (; place > 0 && merit_of(&modes[place - 1]) < merit_of(&mode); place--)
            modes[place] = modes[place - 1];
        modes[place] = mode;
    }
}

/* The kernel's console has the hardware make a half turn where it can, never a quarter, and setting
 * a mode leaves that in force. */
static bool plane_is_upside_down(int fd, uint32_t crtc)
{
    drmSetClientCap(fd, DRM_CLIENT_CAP_UNIVERSAL_PLANES, 1);
    drmModePlaneRes *planes = drmModeGetPlaneResources(fd);
    uint64_t rotation = 0;
    for (uint32_t i = 0; planes && i < planes->count_planes; i++) {
        const uint32_t id = planes->planes[i];
        drmModePlane *plane = drmModeGetPlane(fd, id);
        if (plane && plane->crtc_id == crtc &&
            property_of(fd, id, DRM_MODE_OBJECT_PLANE, "type").value == DRM_PLANE_TYPE_PRIMARY)
            rotation = property_of(fd, id, DRM_MODE_OBJECT_PLANE, "rotation").value;
        drmModeFreePlane(plane);
    }
    drmModeFreePlaneResources(planes);
    return rotation == DRM_MODE_ROTATE_180 ||
           rotation == (DRM_MODE_ROTATE_0 | DRM_MODE_REFLECT_X | DRM_MODE_REFLECT_Y);
}

static void describe(int fd, struct drm_screen *screen)
{
    /* For "Normal", "Upside Down", "Left Side Up" and "Right Side Up". */
    static const enum rotation mountings[] = { ROTATE_0, ROTATE_180, ROTATE_270, ROTATE_90 };
    const uint64_t side = connector_property(fd, screen->connector, "panel orientation").value;
    screen->turns_itself = plane_is_upside_down(fd, screen->crtc);
    if (screen->turns_itself)
        screen->mounting = ROTATE_180;
    else if (side < sizeof mountings / sizeof *mountings)
        screen->mounting = mountings[side];
    screen->link_has_failed =
        connector_property(fd, screen->connector, "link-status").value == DRM_MODE_LINK_STATUS_BAD;
    sort_modes(screen->connector);
}

bool drm_screen_find(int fd, uint32_t favourite, bool probes, struct drm_screen *screen,
                     struct display_failure *failure)
{
    *screen = (struct drm_screen){ 0 };
    drmModeRes *resources = drmModeGetResources(fd);
    if (!resources || resources->count_crtcs == 0) { /* Such as a card that only renders. */
        drmModeFreeResources(resources);
        return display_fail(failure, FAULT_NOT_A_DISPLAY,
                            "not a DRM display; name one such as /dev/dri/card0");
    }
    for (int i = 0; i < resources->count_connectors; i++) {
        const uint32_t id = resources->connectors[i];
        const struct drm_screen other = screen_on(
            fd, resources, (probes ? drmModeGetConnector : drmModeGetConnectorCurrent)(fd, id));
        const bool is_better =
            other.rank > screen->rank ||
            (other.rank != RANK_NONE && other.rank == screen->rank && id == favourite);
        drmModeFreeConnector(is_better ? screen->connector : other.connector);
        if (is_better)
            *screen = other;
    }
    drmModeFreeResources(resources);
    if (!screen->connector)
        return display_fail(failure, FAULT_NO_SCREEN,
                            "no screen is connected; plug one in, or name another card");
    describe(fd, screen);
    return true;
}

void drm_screen_set_power(int fd, const struct drm_screen *screen, bool on)
{
    drmModeConnectorSetProperty(fd, screen->connector->connector_id,
                                connector_property(fd, screen->connector, "DPMS").id,
                                on ? DRM_MODE_DPMS_ON : DRM_MODE_DPMS_OFF);
}
