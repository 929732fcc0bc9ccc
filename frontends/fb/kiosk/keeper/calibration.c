#include "frontends/fb/kiosk/keeper/calibration.h"

#include <math.h>

/* As shares of the panel. A touch closer than the first to the one before is a bounce, or a second
 * try at the same target. The second is half a key of a 7-inch panel. */
static const double min_separation = 0.05, max_miss = 0.04;

struct fraction_point calibration_target(int number)
{
    static const struct fraction_point targets[CALIBRATION_TARGETS] = {
        { 0.1, 0.1 }, { 0.9, 0.1 }, { 0.9, 0.9 }, { 0.1, 0.9 }, { 0.5, 0.5 },
    };
    return targets[number];
}

/* A resistive panel's reports wander, so a touch is the mean of them. */
bool calibration_take(struct calibration *calibration, const struct event *event)
{
    struct fraction_point *felt = &calibration->felt[calibration->touched];
    const bool is_down = calibration->reports > 0;
    if (event->is_touch && (event->kind == EVENT_DOWN || (event->kind == EVENT_MOVE && is_down))) {
        calibration->reports = event->kind == EVENT_DOWN ? 1 : calibration->reports + 1;
        felt->x += ((double)event->raw_x - felt->x) / calibration->reports;
        felt->y += ((double)event->raw_y - felt->y) / calibration->reports;
    }
    if (event->kind == EVENT_UP || event->kind == EVENT_CANCEL)
        calibration->reports = 0;
    if (event->kind != EVENT_UP || !is_down)
        return false;
    if (calibration->touched > 0 &&
        hypot(felt->x - felt[-1].x, felt->y - felt[-1].y) < min_separation)
        return false;
    calibration->touched++;
    return true;
}

/* The matrix ends on the display, so it still holds if the picture is later turned another way. */
static struct fraction_point target_on_display(int number, enum rotation rotation)
{
    struct fraction_point at = calibration_target(number);
    for (enum rotation turned = ROTATE_0; turned < rotation; turned++)
        at = (struct fraction_point){ 1 - at.y, at.x };
    return at;
}

/* Finds the row (a, b, c) for which a x + b y + c is nearest to `wanted`, by least squares. Returns
 * false if it still misses a target, or if the touches were nearly in a line. */
static bool fit_row(const struct fraction_point *felt, const double *wanted, float *row)
{
    struct fraction_point mean = { 0, 0 };
    double mean_wanted = 0, xx = 0, xy = 0, yy = 0, xw = 0, yw = 0;
    for (int i = 0; i < CALIBRATION_TARGETS; i++) {
        mean.x += felt[i].x / CALIBRATION_TARGETS;
        mean.y += felt[i].y / CALIBRATION_TARGETS;
        mean_wanted += wanted[i] / CALIBRATION_TARGETS;
    }
    for (int i = 0; i < CALIBRATION_TARGETS; i++) {
        const double x = felt[i].x - mean.x, y = felt[i].y - mean.y;
        xx += x * x;
        xy += x * y;
        yy += y * y;
        xw += x * wanted[i];
        yw += y * wanted[i];
    }
    const double determinant = xx * yy - xy * xy;
    if (determinant < pow(min_separation, 4))
        return false;
    const double a = (xw * yy - yw * xy) / determinant, b = (yw * xx - xw * xy) / determinant;
    const double c = mean_wanted - a * mean.x - b * mean.y;
    row[0] = (float)a;
    row[1] = (float)b;
    row[2] = (float)c;
    for (int i = 0; i < CALIBRATION_TARGETS; i++)
        if (fabs(a * felt[i].x + b * felt[i].y + c - wanted[i]) > max_miss)
            return false;
    return true;
}

struct chosen_matrix calibration_fit(const struct calibration *calibration, enum rotation rotation)
{
    double across[CALIBRATION_TARGETS], down[CALIBRATION_TARGETS];
    for (int i = 0; i < CALIBRATION_TARGETS; i++) {
        across[i] = target_on_display(i, rotation).x;
        down[i] = target_on_display(i, rotation).y;
    }
    struct chosen_matrix matrix = { 0 };
    matrix.given = fit_row(calibration->felt, across, matrix.terms) &&
                   fit_row(calibration->felt, down, matrix.terms + MATRIX_TERMS / 2);
    return matrix;
}
