#include "zmachine/random.h"

#include "zmachine/control_flow.h"

/* A smaller seed counts instead, as the Standard's remarks on section 2 suggest. */
enum { SMALLEST_TRUE_SEED = 1000 };

void zm_random_init(struct zm_random *random, bool repeatable, uint64_t seed)
{
    *random = (struct zm_random){
        .repeatable = repeatable,
        .player_seed = (uint32_t)seed,
        .entropy = seed,
    };
    zm_random_restart(random);
}

void zm_random_restart(struct zm_random *random)
{
    random->mode = random->repeatable ? ZM_SEEDED : ZM_UNPREDICTABLE;
    random->state = random->player_seed;
}

static void seed(struct zm_random *random, uint32_t value)
{
    random->mode = value < SMALLEST_TRUE_SEED ? ZM_COUNTING : ZM_SEEDED;
    random->state = value < SMALLEST_TRUE_SEED ? 0 : value;
    random->period = value;
}

static uint64_t draw(struct zm_random *random)
{
    if (random->mode == ZM_COUNTING) {
        const uint32_t count = random->state;
        random->state = (count + 1) % random->period;
        return count;
    }
    if (random->mode == ZM_SEEDED) {
        /* Frotz's sequence, so that transcripts recorded with it stay valid. */
        random->state = random->state * 0x015A4E35U + 1;
        return random->state >> 16 & 0x7FFF;
    }
    /* SplitMix64. */
    uint64_t bits = random->entropy += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

void zm_op_random(struct zm_machine *zm)
{
    const int range = zm_signed_operand(zm, 0);
    if (range < 0)
        seed(&zm->random, (uint32_t)-range);
    else if (range == 0)
        zm_random_restart(&zm->random);
    zm_store_result(zm, (uint16_t)(range > 0 ? draw(&zm->random) % (unsigned)range + 1 : 0));
}
