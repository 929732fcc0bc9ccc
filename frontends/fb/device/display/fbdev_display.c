/* A Linux framebuffer, in whatever mode it is found: drivers accept other modes and ignore them. */
#include "frontends/fb/device/display/hardware_displays.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <unistd.h>

struct fbdev {
    struct display display;
    int fd;
    struct fb_var_screeninfo mode;
    void *mapping;
    size_t mapping_size;
    bool is_shown, is_asleep;
};

static bool channel_fits(struct fb_bitfield field, uint32_t depth)
{
    return field.length >= 1 && field.length <= 16 && field.offset <= depth - field.length &&
           !field.msb_right;
}

static bool is_true_colour(const struct fb_fix_screeninfo *fixed,
                           const struct fb_var_screeninfo *mode)
{
    const uint32_t depth = mode->bits_per_pixel;
    return fixed->type == FB_TYPE_PACKED_PIXELS && !mode->grayscale &&
           (fixed->visual == FB_VISUAL_TRUECOLOR || fixed->visual == FB_VISUAL_DIRECTCOLOR) &&
           (depth == 16 || depth == 24 || depth == 32) && channel_fits(mode->red, depth) &&
           channel_fits(mode->green, depth) && channel_fits(mode->blue, depth);
}

static struct pixel_channel channel_of(struct fb_bitfield field)
{
    return (struct pixel_channel){ (int)field.offset, (int)field.length };
}

/* Drivers that do not know say 0 or -1. */
static int millimetres(uint32_t reported)
{
    return reported <= INT16_MAX ? (int)reported : 0;
}

bool fbdev_describe(struct display *display, const struct fb_fix_screeninfo *fixed,
                    const struct fb_var_screeninfo *mode, struct zm_error *err)
{
    if (!is_true_colour(fixed, mode))
        return zm_fail(err,
                       "unsupported %u-bit pixel format; set a true-colour mode of 16, 24 or 32 "
                       "bits, as with 'fbset -depth 32'",
                       mode->bits_per_pixel);

    const size_t bytes = mode->bits_per_pixel / 8;
    const size_t stride = fixed->line_length ? fixed->line_length : mode->xres_virtual * bytes;
    if (!mode->xres || !mode->yres || stride / bytes < mode->xres ||
        fixed->smem_len / stride < mode->yres)
        return zm_fail(err, "its %ux%u mode does not fit its memory; set another with fbset",
                       mode->xres, mode->yres);

    display->width = (int)mode->xres;
    display->height = (int)mode->yres;
    display->width_mm = millimetres(mode->width);
    display->height_mm = millimetres(mode->height);
    display->stride = stride;
    display->format = (struct pixel_format){ (int)bytes, channel_of(mode->red),
                                             channel_of(mode->green), channel_of(mode->blue) };
    return true;
}

/* Forced, because only then does a driver take the screen back from a DRM client, or the text
 * console repaint itself. */
static void impose_mode(const struct fbdev *fbdev)
{
    struct fb_var_screeninfo mode = fbdev->mode;
    mode.xoffset = mode.yoffset = 0;
    mode.activate = FB_ACTIVATE_NOW | FB_ACTIVATE_FORCE;
    ioctl(fbdev->fd, FBIOPUT_VSCREENINFO, &mode);
    ioctl(fbdev->fd, FBIOPAN_DISPLAY, &mode);
}

static void fill_ramp(uint16_t *ramp, uint32_t count, struct pixel_channel channel)
{
    const uint32_t top = (1U << channel.bits) - 1;
    for (uint32_t level = 0; level < count; level++)
        ramp[level] = (uint16_t)(level < top ? level * UINT16_MAX / top : UINT16_MAX);
}

/* A direct-colour device looks each channel up in a table, which holds the console's colours. */
static void straighten_colours(const struct fbdev *fbdev)
{
    struct fb_fix_screeninfo fixed;
    if (ioctl(fbdev->fd, FBIOGET_FSCREENINFO, &fixed) != 0 || fixed.visual != FB_VISUAL_DIRECTCOLOR)
        return;
    const struct pixel_format format = fbdev->display.format;
    const uint32_t count = format.green.bits < 8 ? 1U << format.green.bits : 256;
    uint16_t red[256], green[256], blue[256];
    fill_ramp(red, count, format.red);
    fill_ramp(green, count, format.green);
    fill_ramp(blue, count, format.blue);
    struct fb_cmap map = { .len = count, .red = red, .green = green, .blue = blue };
    ioctl(fbdev->fd, FBIOPUTCMAP, &map);
}

static bool show_fbdev(struct display *display, struct display_failure *failure)
{
    (void)failure;
    struct fbdev *fbdev = (struct fbdev *)display;
    impose_mode(fbdev);
    straighten_colours(fbdev);
    ioctl(fbdev->fd, FBIOBLANK, FB_BLANK_UNBLANK);
    fbdev->is_shown = true;
    return true;
}

/* The firmware's framebuffer is removed when the real driver loads. Its memory can still be written
 * to, but every request fails. */
static bool fbdev_is_current(struct display *display, bool probes)
{
    (void)probes;
    struct fb_var_screeninfo mode;
    return ioctl(((struct fbdev *)display)->fd, FBIOGET_VSCREENINFO, &mode) == 0;
}

static void set_fbdev_asleep(struct display *display, bool asleep)
{
    struct fbdev *fbdev = (struct fbdev *)display;
    if (asleep)
        display_blacken(display);
    ioctl(fbdev->fd, FBIOBLANK, asleep ? FB_BLANK_POWERDOWN : FB_BLANK_UNBLANK);
    fbdev->is_asleep = asleep;
}

static void close_fbdev(struct display *display)
{
    struct fbdev *fbdev = (struct fbdev *)display;
    if (fbdev->is_asleep)
        set_fbdev_asleep(display, false);
    if (fbdev->is_shown)
        impose_mode(fbdev);
    if (fbdev->mapping != MAP_FAILED)
        munmap(fbdev->mapping, fbdev->mapping_size);
    if (fbdev->fd >= 0)
        close(fbdev->fd);
    free(fbdev);
}

static bool map_pixels(struct fbdev *fbdev, struct display_failure *failure)
{
    struct display *display = &fbdev->display;
    struct fb_fix_screeninfo fixed;
    if (ioctl(fbdev->fd, FBIOGET_FSCREENINFO, &fixed) != 0 ||
        ioctl(fbdev->fd, FBIOGET_VSCREENINFO, &fbdev->mode) != 0)
        return display_fail(failure, FAULT_NOT_A_DISPLAY,
                            "not a framebuffer; name one such as /dev/fb0");
    if (!fbdev_describe(display, &fixed, &fbdev->mode, &failure->err)) {
        failure->fault = FAULT_UNUSABLE;
        return false;
    }

    /* The mapping starts at a page, and the pixels need not. */
    const size_t lead = fixed.smem_start % (size_t)sysconf(_SC_PAGESIZE);
    fbdev->mapping_size = lead + display->stride * (size_t)display->height;
    fbdev->mapping =
        mmap(NULL, fbdev->mapping_size, PROT_READ | PROT_WRITE, MAP_SHARED, fbdev->fd, 0);
    if (fbdev->mapping == MAP_FAILED)
        return display_fail(failure, FAULT_UNUSABLE,
                            "cannot map its memory (%s); try --display drm", strerror(errno));
    display->pixels = (uint8_t *)fbdev->mapping + lead;
    return true;
}

struct display *fbdev_display_open(const char *path, struct display_failure *failure)
{
    static const struct display_driver driver = {
        .show = show_fbdev,
        .is_current = fbdev_is_current,
        .set_asleep = set_fbdev_asleep,
        .close = close_fbdev,
    };
    struct fbdev *fbdev = zm_allocate(sizeof *fbdev, &failure->err);
    if (!fbdev) {
        failure->fault = FAULT_UNUSABLE;
        return NULL;
    }
    fbdev->display.driver = &driver;
    fbdev->display.rank = RANK_FBDEV;
    fbdev->mapping = MAP_FAILED;
    fbdev->fd = display_open_node(&fbdev->display, path, failure);
    if (fbdev->fd >= 0 && (map_pixels(fbdev, failure) || zm_blame(&failure->err, path)))
        return &fbdev->display;
    close_fbdev(&fbdev->display);
    return NULL;
}
