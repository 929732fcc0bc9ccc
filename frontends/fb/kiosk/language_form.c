#include "frontends/fb/kiosk/language_form.h"
