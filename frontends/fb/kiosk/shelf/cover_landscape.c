#include "frontends/fb/kiosk/shelf/cover_landscape.h"

#include <math.h>

#include "frontends/fb/render/picture.h"

enum { RIDGES = 3, SAMPLES = 4 };

struct palette {
    uint32_t sky, glow, sun, land;
};

static const struct palette palettes[] = {
    { 0x14284B, 0xD9825B, 0xFFE3A3, 0x0D1830 }, { 0x0F3D3E, 0x8FBF9F, 0xF7F0C6, 0x082425 },
    { 0x4A1626, 0xE0784A, 0xFFD98E, 0x290B16 }, { 0x2B1F4F, 0xC76B98, 0xFFDCC2, 0x181030 },
    { 0x12344D, 0x6FB1C9, 0xF4F7EE, 0x0A1E2E }, { 0x3D2A17, 0xD9A441, 0xFFF1C4, 0x22160B },
    { 0x22262E, 0xB5523F, 0xF5C98A, 0x111317 }, { 0x24381C, 0xC2B85A, 0xFBF3CE, 0x121F0E },
    { 0x1B2559, 0x7F8FD6, 0xF2EFFF, 0x0E1333 }, { 0x0D4452, 0xE8A87C, 0xFFF0D1, 0x07262F },
};

/* Each gives the height of the land, from -1 to 1, and repeats about once in each unit of `x`. */
typedef double outline(double x);

static double hills(double x)
{
    return 0.6 * sin(x * 2 * M_PI * 0.6) + 0.2 * sin(x * 2 * M_PI * 1.1);
}

static double zigzag(double x)
{
    return 4 * fabs(x - floor(x) - 0.5) - 1;
}

static double peaks(double x)
{
    return 0.75 * zigzag(x) + 0.25 * zigzag(x * 2.7);
}

static double waves(double x)
{
    return 0.3 - 0.6 * fabs(sin(x * M_PI * 2.5));
}

static double roofs(double x)
{
    return 0.8 * sin(pow(floor(x * 5), 2) * 12.9);
}

static double pines(double x)
{
    return 0.5 * zigzag(x * 6) + 0.5 * hills(x);
}

static outline *const outlines[] = { hills, peaks, waves, roofs, pines };

/* In pixels. */
struct landscape {
    const struct palette *palette;
    outline *land;
    double width, height, shift;
    double sun_x, sun_y, sun_radius;
};

static void paint_sky(const struct landscape *scene, uint32_t *row, int y)
{
    const double depth = fmax(0, y / scene->height - 0.25) / 0.55;
    const uint32_t sky = picture_mix_rgb(scene->palette->sky, scene->palette->glow, depth * depth);
    const double down = y - scene->sun_y;
    const bool sunny = fabs(down) < scene->sun_radius;
    for (int x = 0; x < scene->width; x++) {
        const double inside = sunny ? scene->sun_radius - hypot(x - scene->sun_x, down) : 0;
        row[x] = picture_mix_rgb(sky, scene->palette->sun, inside);
    }
}

static double ridge_top(const struct landscape *scene, int ridge, double x)
{
    const double along = x / scene->width * (2 - 0.35 * ridge) + scene->shift + 3.37 * ridge;
    return scene->height * (0.76 + 0.075 * ridge - 0.05 * scene->land(along));
}

/* Nearer ridges are darker. Several samples across a column smooth the steep slopes. */
static void paint_ridge(const struct landscape *scene, pixman_image_t *picture, int ridge, int x)
{
    const uint32_t colour =
        picture_mix_rgb(scene->palette->glow, scene->palette->land, 0.5 + 0.25 * ridge);
    double tops[SAMPLES], highest = scene->height, lowest = 0;
    for (int i = 0; i < SAMPLES; i++) {
        tops[i] = ridge_top(scene, ridge, x + (i + 0.5) / SAMPLES);
        highest = fmin(highest, tops[i]);
        lowest = fmax(lowest, tops[i]);
    }
    for (int y = (int)highest; y < scene->height; y++) {
        double covered = y > lowest ? SAMPLES : 0;
        for (int i = 0; i < SAMPLES && y <= lowest; i++)
            covered += fmin(1, fmax(0, y + 1 - tops[i]));
        uint32_t *pixel = &picture_row(picture, y)[x];
        *pixel = picture_mix_rgb(*pixel, colour, covered / SAMPLES);
    }
}

static unsigned choose(uint64_t *seed, unsigned choices)
{
    *seed = *seed * 6364136223846793005U + 1442695040888963407U;
    return (unsigned)(*seed >> 33) % choices;
}

void cover_landscape_paint(pixman_image_t *picture, uint64_t seed, bool with_sun)
{
    const pixman_box32_t bounds = picture_bounds(picture);
    struct landscape scene = { .width = bounds.x2, .height = bounds.y2 };
    scene.palette = &palettes[choose(&seed, sizeof palettes / sizeof *palettes)];
    scene.land = outlines[choose(&seed, sizeof outlines / sizeof *outlines)];
    scene.shift = choose(&seed, 1000) / 50.0;
    scene.sun_x = scene.width * (0.25 + choose(&seed, 50) / 100.0);
    scene.sun_y = scene.height * 0.71;
    scene.sun_radius = with_sun ? scene.height * (0.07 + choose(&seed, 40) / 1000.0) : 0;

    for (int y = 0; y < bounds.y2; y++)
        paint_sky(&scene, picture_row(picture, y), y);
    for (int ridge = 0; ridge < RIDGES; ridge++)
        for (int x = 0; x < bounds.x2; x++)
            paint_ridge(&scene, picture, ridge, x);
}
