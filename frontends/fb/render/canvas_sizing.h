/* Keeps a session's screen and the canvas that it is drawn on the same size. The framebuffer player
 * and millipoint-test both use this, so that a test sees the layout that a player does. Each
 * function returns false when out of memory. */
#pragma once

#include "frontends/common/session/session.h"
#include "frontends/fb/render/canvas.h"

/* Fits the canvas to a story that is about to start, and fills in what `frontend` says of fonts,
 * pictures and size. The least size that the story needs is left in `request`. */
bool canvas_sizing_prepare(struct canvas *canvas, struct layout_request *request,
                           const struct story_file *file, struct session_frontend *frontend);
bool canvas_sizing_fit(struct canvas *canvas, const struct layout_request *request,
                       struct session *session);

/* At a prompt for a line, makes the type smaller if the upper window leaves the prompt no room. */
bool canvas_sizing_fit_prompt(struct canvas *canvas, struct layout_request *request,
                              struct session *session);
