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
    struct fake_speaker *fake_speaker = (struct fake_speaker *)speaker;
    if (fake_speaker->started_count < MAX_HEARD)
        fake_speaker->started[fake_speaker->started_count++] = cue;
    if (sound->kind != SOUND_BLEEP)
        fake_speaker->playing[sound_channel(sound)] = cue;
    return SPEAKER_PLAYS;
}

static void stop(struct speaker *speaker, enum sound_channel channel)
{
    ((struct fake_speaker *)speaker)->playing[channel] = (struct zm_cue){ 0 };
}

void fake_speaker_init(struct fake_speaker *fake_speaker)
{
    *fake_speaker =
        (struct fake_speaker){ .speaker = { .works = works, .play = play, .stop = stop } };
}
