#include "frontends/curses/thinking.h"

#include <sched.h>

#include "frontends/common/base/clock.h"

enum { FRAME_MS = 16 };

int thinking_poll(struct session *session, struct pollfd *sources, nfds_t count)
{
    const int timeout = sooner(session_timeout(session), session_background_timeout(session));
    if (!session_has_trials(session))
        return poll(sources, count, timeout);
    const int64_t end = clock_now() + sooner(timeout, FRAME_MS);
    int ready;
    do
        sched_yield(); /* The terminal may share our processor, and have an echo to show. */
    while ((ready = poll(sources, count, 0)) == 0 && session_think(session) && clock_now() < end);
    return ready;
}
