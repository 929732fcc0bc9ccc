/* The speaker that is really heard. It costs nothing until it is first used. */
#pragma once

#include "frontends/common/session/speaker.h"

/* Serves one story, whose file must be open before this call and until after the last. Returns
 * NULL in a build without sound, or when out of memory. */
struct speaker *loudspeaker_new(int percent);
void loudspeaker_free(struct speaker *speaker); /* Accepts NULL. Ends every sound. */

/* Accepts NULL. The listener's volume, from 0 to 100, also changes what is playing. */
void loudspeaker_set_volume(struct speaker *speaker, int percent);
