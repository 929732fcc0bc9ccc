#include "frontends/fb/kiosk/first_steps.h"
