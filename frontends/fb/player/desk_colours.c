#include "frontends/fb/player/desk_colours.h"
