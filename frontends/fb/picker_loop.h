/* The event loop for the story picker. */
#pragma once

#include "frontends/common/picker/story_picker.h"
#include "frontends/fb/device/panel.h"
#include "frontends/fb/render/canvas.h"

/* Runs until a story is chosen or the player leaves. Returns the signal that ended it, or 0. */
int picker_loop_run(struct story_picker *picker, struct canvas *canvas, struct panel *panel);
