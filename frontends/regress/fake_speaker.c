#include "frontends/regress/fake_speaker.h"

static bool works(struct speaker *speaker)
{
    (void)speaker;
    return true;
}

static enum speaker_result play(struct speaker *speaker, const struct sound *sound,
                                struct zm_cue cue, struct zm_error *err)
{
    (void)err;
    struct listener *listener = (struct listener *)speaker;
    if (listener->started_count < MOST_HEARD)
        listener->started[listener->started_count++] = cue;
    if (sound->kind != SOUND_BLEEP)
        listener->playing[sound_channel(sound)] = cue;
    return SPEAKER_PLAYS;
}

static void stop(struct speaker *speaker, enum sound_channel channel)
{
    ((struct listener *)speaker)->playing[channel] = (struct zm_cue){ 0 };
}

void listener_init(struct listener *listener)
{
    *listener = (struct listener){ .speaker = { .works = works, .play = play, .stop = stop } };
}
