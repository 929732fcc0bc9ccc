/* Limits on whole numbers, for the screen model and the frontends that draw it. */
#pragma once

static inline int smaller(int a, int b)
{
    return a < b ? a : b;
}

static inline int larger(int a, int b)
{
    return a > b ? a : b;
}

/* `least` wins if the two cross. */
static inline int clamp(int value, int least, int most)
{
    return larger(least, smaller(value, most));
}
