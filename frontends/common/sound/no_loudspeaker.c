/* For a build without SDL2_mixer. */
#include "frontends/common/sound/loudspeaker.h"

struct speaker *loudspeaker_new(void)
{
    return NULL;
}

void loudspeaker_free(struct speaker *speaker)
{
    (void)speaker;
}
