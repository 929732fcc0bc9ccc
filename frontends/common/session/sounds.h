/* The part of a session that follows what is playing. */
#pragma once

#include "frontends/common/session/speaker.h"

struct session;

enum { STORY_CHANNELS = CHANNEL_MUSIC + 1, MAX_QUEUED_SOUNDS = 16 };

struct voice {
    struct zm_cue cue;    /* Its number is 0 in silence. */
    int length;           /* Of one play, in milliseconds; 0 if unknown. */
    int64_t elapsed;      /* Over all its plays. */
    uint16_t routine_due; /* Left by a sound that ended, until the story is at a prompt. */
};

struct sounds {
    struct voice voices[STORY_CHANNELS];
    struct zm_cue queue[MAX_QUEUED_SOUNDS]; /* Effects that wait their turn. */
    size_t queued;
    bool effect_is_new; /* One has been asked for since the last input. */
    int held_timer;     /* What the story's timer had left when an end routine broke in, or 0. */
    uint8_t reported[(UINT16_MAX + 1) / 8]; /* A bit for each sound that was found unusable. */
};

/* Whether the header should offer sound. */
bool sounds_are_offered(const struct session *session);

/* The machine's host calls. */
void sounds_bleep(void *context, bool high);
void sounds_start(void *context, struct zm_cue cue);
void sounds_stop(void *context, uint16_t number);

void sounds_note_input(struct session *session);

/* Milliseconds until a sound may have ended, or -1. */
int sounds_timeout(const struct session *session);

/* Breaks into a prompt, if an end routine is due. Call the second when a prompt begins. */
void sounds_call_routine(struct session *session);
void sounds_release_timer(struct session *session);

/* A snapshot's chunk. One that lacks it comes back in silence. */
void sounds_capture(const struct session *session, struct zm_buffer *out);
void sounds_resume(struct session *session, const struct iff_chunk *form);
