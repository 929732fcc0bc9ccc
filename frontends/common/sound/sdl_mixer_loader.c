#include "frontends/common/sound/sdl_mixer_loader.h"

#include <dlfcn.h>

bool sdl_mixer_load(struct mixer_library *sdl)
{
    /* SDL's own functions are found through it too, since it depends on them. */
    void *library = dlopen(MIXER_FILE_NAME, RTLD_LAZY | RTLD_LOCAL);
    if (!library)
        return false;

    bool has_all = true;
#define LOAD(name) has_all &= (sdl->name = (__typeof__(sdl->name))dlsym(library, #name)) != NULL;
    MIXER_FUNCTIONS(LOAD)
#undef LOAD
    return has_all;
}
