#include "frontends/fb/kiosk/attract_screen.h"
