/* The event loop that joins an app to a panel. */
#pragma once

#include "frontends/fb/device/panel.h"
#include "frontends/fb/player/app.h"

/* Goes on until the app is done or is told to quit. Returns the signal that ended it, or 0. */
int loop_run(struct app *app, struct panel *panel);
