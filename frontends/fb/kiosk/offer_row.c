#include "frontends/fb/kiosk/offer_row.h"
