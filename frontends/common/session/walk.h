/* /go: walking to a room on the map, a command at a time. */
#pragma once

#include "frontends/common/session/session.h"

struct walk {
    bool is_on, has_begun;
    int goal, expected; /* Rooms. The second is where the last step should have led. */
    int pause;          /* Milliseconds until the next step. */
    struct zm_line half_typed;
};

void walk_command(struct session *session, const char *name);

/* Offers the rooms' names, if the line is a /go. Returns whether it is. */
bool walk_complete_name(struct session *session);

/* At each wait. Ends a walk that has arrived or met a surprise, or else goes on with it. */
void walk_continue(struct session *session);

int walk_timeout(const struct session *session);
void walk_pass_time(struct session *session, int milliseconds);

/* A key stops a walk, unless it turns a page. Returns whether that is all that it should do. */
bool walk_press(struct session *session, uint32_t key);
void walk_cancel(struct session *session);
