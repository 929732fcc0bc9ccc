#include "frontends/fb/device/display/sdl_library.h"

#include <dlfcn.h>

bool sdl_load(struct sdl *sdl, struct zm_error *err)
{
    void *library = dlopen("libSDL2-2.0.so.0", RTLD_LAZY | RTLD_LOCAL);
    if (!library)
        return zm_fail(err, "a window needs SDL2; install libsdl2-2.0-0 (%s)", dlerror());

    bool has_all = true;
#define LOAD(name) \
    has_all &= (sdl->name = (__typeof__(sdl->name))dlsym(library, "SDL_" #name)) != NULL;
    SDL_FUNCTIONS(LOAD)
#undef LOAD
    return has_all || zm_fail(err, "this SDL2 is too old for a window; install a newer one");
}
