#include "frontends/fb/player/speech.h"
