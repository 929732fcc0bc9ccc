/* Waiting for the player, and running the session's trials meanwhile. */
#pragma once

#include <poll.h>

#include "frontends/common/session/session.h"

/* As poll(), with the session's timeouts. It also returns 0 when the trials come to an end, or have
 * gone on for a frame, since the screen may have changed. */
int thinking_poll(struct session *session, struct pollfd *sources, nfds_t count);
