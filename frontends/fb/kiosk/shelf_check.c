#include "frontends/fb/kiosk/shelf_check.h"
