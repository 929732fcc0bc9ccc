/* SDL, loaded only when a window is wanted. Linked in the usual way, it would bring some fifty
 * libraries into a player on a bare console. */
#pragma once

#include <SDL.h>

#include "zmachine/error.h"

/* clang-format off */
#define SDL_FUNCTIONS(X)                                                                        \
    X(CreateWindow) X(DestroyWindow) X(GetCurrentVideoDriver) X(GetDisplayDPI) X(GetError)      \
    X(GetWindowSize) X(GetWindowSurface) X(Init) X(PushEvent) X(Quit) X(SetHint)                \
    X(SetWindowMinimumSize) X(ShowWindow) X(StartTextInput) X(UpdateWindowSurfaceRects)         \
    X(WaitEventTimeout)
/* clang-format on */

struct sdl {
#define AS_MEMBER(name) __typeof__(SDL_##name) *(name);
    SDL_FUNCTIONS(AS_MEMBER)
#undef AS_MEMBER
};

/* It stays loaded: the libraries behind it do not all survive being unloaded. */
bool sdl_load(struct sdl *sdl, struct zm_error *err);
