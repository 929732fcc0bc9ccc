#include "frontends/fb/kiosk/keeper_look.h"
