/* Which sound plays on each channel, which comes next, and when a story hears that one has ended
 * (Standard 9.4). */
#include <string.h>

#include "frontends/common/session/session_internal.h"
#include "zmachine/bytes.h"

enum { POLL_MS = 20 }; /* How often a real speaker is asked whether a sound has ended. */
enum saved_voice { AT_NUMBER = 0, AT_VOLUME = 2, AT_PLAYS, AT_ROUTINE, AT_DUE = 6, VOICE_SIZE = 8 };

static const struct blorb *resources(const struct session *session)
{
    return story_file_resources(session->file);
}

/* Only a story that reads the answer has to wait for the speaker at the start. */
bool sounds_are_offered(const struct session *session)
{
    const int version = session->file->story.version;
    const bool asks = version == 6 || (version >= 5 && story_file_wants_sound(session->file));
    struct speaker *speaker = session->frontend.speaker;
    return asks && speaker && resources(session) && sound_blorb_has_any(resources(session)) &&
           speaker->works(speaker);
}

/* ---- Starting and stopping */

static void report(struct session *session, uint16_t number, const struct zm_error *cause)
{
    uint8_t *byte = &session->sounds.reported[number / 8];
    const uint8_t bit = (uint8_t)(1U << number % 8);
    if (*byte & bit)
        return;
    *byte |= bit;
    struct zm_error warning;
    zm_set_error(&warning, "%s: sound %u is skipped: %s", session->file->path, number,
                 cause->message);
    session_complain(session, warning.message);
}

static bool find(const struct session *session, uint16_t number, struct iff_chunk *chunk)
{
    return session->frontend.speaker && resources(session) &&
           blorb_find(resources(session), "Snd ", number, chunk);
}

static void silence(struct session *session, enum sound_channel channel)
{
    struct voice *voice = &session->sounds.voices[channel];
    if (voice->cue.number != 0)
        session->frontend.speaker->stop(session->frontend.speaker, channel);
    voice->cue = (struct zm_cue){ 0 };
}

/* Fails only if the sound is at fault. */
static bool play(struct session *session, const struct sound *sound, struct zm_cue cue,
                 struct zm_error *err)
{
    struct speaker *speaker = session->frontend.speaker;
    const enum speaker_result result = speaker->play(speaker, sound, cue, err);
    if (result == SPEAKER_PLAYS) {
        struct voice *voice = &session->sounds.voices[sound_channel(sound)];
        *voice = (struct voice){ cue, sound->milliseconds, .routine_due = voice->routine_due };
    }
    return result != SPEAKER_REJECTS_SOUND;
}

/* For times when a warning would land in the middle of a prompt. */
static void play_without_warning(struct session *session, struct zm_cue cue)
{
    struct iff_chunk chunk;
    struct sound sound = { .number = cue.number };
    if (find(session, cue.number, &chunk) && sound_read(&chunk, &sound, ZM_IGNORE_ERROR))
        play(session, &sound, cue, ZM_IGNORE_ERROR);
}

/* The Lurking Horror starts several effects in a turn, and counts on a slow machine to let each be
 * heard (9, remarks). Later stories expect one to interrupt another. */
static bool join_queue(struct session *session, struct zm_cue cue)
{
    struct sounds *sounds = &session->sounds;
    const bool must_wait = session->file->story.version <= 3 && sounds->effect_is_new &&
                           sounds->voices[CHANNEL_EFFECT].cue.number != 0;
    sounds->effect_is_new = true;
    if (!must_wait) {
        sounds->queued = 0;
        return false;
    }
    if (sounds->queued == MAX_QUEUED_SOUNDS) /* The last is the one that may have to go on. */
        sounds->queued--;
    sounds->queue[sounds->queued++] = cue;
    return true;
}

static void advance_queue(struct session *session)
{
    struct sounds *sounds = &session->sounds;
    while (sounds->queued > 0 && sounds->voices[CHANNEL_EFFECT].cue.number == 0) {
        const struct zm_cue next = sounds->queue[0];
        memmove(sounds->queue, sounds->queue + 1, --sounds->queued * sizeof next);
        play_without_warning(session, next);
    }
}

void sounds_start(void *context, struct zm_cue cue)
{
    struct session *session = context;
    struct iff_chunk chunk;
    if (!find(session, cue.number, &chunk)) /* The Lurking Horror asks for sound 4095. */
        return;
    if (session->file->story.version < 5 && sound_blorb_loops(resources(session), cue.number))
        cue.plays = ZM_FOR_EVER;

    struct sound sound = { .number = cue.number };
    struct zm_error err;
    const bool readable = sound_read(&chunk, &sound, &err);
    if (readable && sound_channel(&sound) == CHANNEL_EFFECT && join_queue(session, cue))
        return;
    if (!readable || !play(session, &sound, cue, &err))
        report(session, cue.number, &err);
}

void sounds_stop(void *context, uint16_t number)
{
    struct session *session = context;
    struct sounds *sounds = &session->sounds;
    const bool all = number == ZM_EVERY_SOUND;
    size_t kept = 0;
    for (size_t i = 0; i < sounds->queued; i++)
        if (!all && sounds->queue[i].number != number)
            sounds->queue[kept++] = sounds->queue[i];
    sounds->queued = kept;

    for (enum sound_channel channel = 0; (int)channel < STORY_CHANNELS; channel++) {
        if (all || sounds->voices[channel].cue.number == number)
            silence(session, channel);
        if (all)
            sounds->voices[channel].routine_due = 0;
    }
    advance_queue(session);
}

void sounds_bleep(void *context, bool high)
{
    const struct session_frontend *frontend = &((struct session *)context)->frontend;
    const struct zm_cue cue = { high ? ZM_HIGH_BLEEP : ZM_LOW_BLEEP, ZM_LOUDEST, .plays = 1 };
    const struct sound bleep = { .number = cue.number, .kind = SOUND_BLEEP };
    struct speaker *speaker = frontend->speaker;
    const bool heard =
        speaker && speaker->play(speaker, &bleep, cue, ZM_IGNORE_ERROR) == SPEAKER_PLAYS;
    if (!heard && frontend->bleep)
        frontend->bleep(frontend->context, high);
}

void sounds_note_input(struct session *session)
{
    session->sounds.effect_is_new = false;
    session->sounds.held_timer = 0;
}

/* ---- Time */

/* Milliseconds until a channel's sound may be over, or -1 for never. */
static int time_left(const struct session *session, enum sound_channel channel)
{
    const struct voice *voice = &session->sounds.voices[channel];
    const bool gives_way = channel == CHANNEL_EFFECT && session->sounds.queued > 0;
    if (voice->cue.number == 0 || (voice->cue.plays == ZM_FOR_EVER && !gives_way))
        return -1;
    if (session->frontend.speaker->is_playing && voice->cue.plays != ZM_FOR_EVER)
        return POLL_MS;
    if (voice->length == 0)
        return -1;
    const int64_t plays = gives_way ? 1 : voice->cue.plays;
    const int64_t left = plays * voice->length - voice->elapsed;
    return left < 1 ? 1 : left < INT32_MAX ? (int)left : INT32_MAX;
}

int sounds_timeout(const struct session *session)
{
    return sooner(time_left(session, CHANNEL_EFFECT), time_left(session, CHANNEL_MUSIC));
}

static bool ends_within(struct session *session, enum sound_channel channel, int milliseconds)
{
    struct speaker *speaker = session->frontend.speaker;
    const int left = time_left(session, channel);
    if (left < 0)
        return false;
    if (speaker->is_playing && session->sounds.voices[channel].cue.plays != ZM_FOR_EVER)
        return !speaker->is_playing(speaker, channel);
    return left <= milliseconds;
}

void session_pass_sound_time(struct session *session, int milliseconds)
{
    for (enum sound_channel channel = 0; (int)channel < STORY_CHANNELS; channel++) {
        struct voice *voice = &session->sounds.voices[channel];
        if (ends_within(session, channel, milliseconds)) {
            if (voice->cue.routine != 0)
                voice->routine_due = voice->cue.routine;
            silence(session, channel);
        }
        voice->elapsed += milliseconds;
    }
    advance_queue(session);
}

/* ---- End routines */

void sounds_call_routine(struct session *session)
{
    struct voice *voice = session->sounds.voices;
    if (voice->routine_due == 0)
        voice = &session->sounds.voices[CHANNEL_MUSIC];
    if (voice->routine_due == 0 || !session_at_prompt(session) || input_is_paused(session))
        return;
    const uint16_t routine = voice->routine_due;
    voice->routine_due = 0;
    session->sounds.held_timer = session->timer > 0 ? session->timer : 0;
    autosave_note_change(session,
                         AUTOSAVE_EDITED); /* A chain of these is not worth a write each. */
    input_end(session);
    zm_sound_ended(session->zm, routine, &session->editor.line);
}

/* Otherwise a chain of short sounds would keep the story's timer from ever running out. */
void sounds_release_timer(struct session *session)
{
    struct sounds *sounds = &session->sounds;
    if (!session_at_prompt(session))
        return;
    if (sounds->held_timer > 0 && session->timer > 0 && zm_input(session->zm)->resumed)
        session->timer = sounds->held_timer;
    sounds->held_timer = 0;
}

/* ---- Snapshots */

/* What a channel will come to, if that outlasts the moment: a loop, or a link in a chain. */
static struct zm_cue lasting_cue(const struct sounds *sounds, enum sound_channel channel)
{
    const struct zm_cue cue = channel == CHANNEL_EFFECT && sounds->queued > 0
                                  ? sounds->queue[sounds->queued - 1]
                                  : sounds->voices[channel].cue;
    return cue.plays == ZM_FOR_EVER || cue.routine != 0 ? cue : (struct zm_cue){ 0 };
}

void sounds_capture(const struct session *session, struct zm_buffer *out)
{
    const size_t chunk = iff_begin(out, "Snds");
    for (enum sound_channel channel = 0; (int)channel < STORY_CHANNELS; channel++) {
        const struct zm_cue cue = lasting_cue(&session->sounds, channel);
        uint8_t saved[VOICE_SIZE] = { [AT_VOLUME] = cue.volume, [AT_PLAYS] = cue.plays };
        write_be16(saved + AT_NUMBER, cue.number);
        write_be16(saved + AT_ROUTINE, cue.routine);
        write_be16(saved + AT_DUE, session->sounds.voices[channel].routine_due);
        zm_buffer_append(out, saved, sizeof saved);
    }
    iff_end(out, chunk);
}

static void resume_voice(struct session *session, enum sound_channel channel, const uint8_t *saved)
{
    struct voice *voice = &session->sounds.voices[channel];
    const struct zm_cue cue = { read_be16(saved + AT_NUMBER), saved[AT_VOLUME], saved[AT_PLAYS],
                                read_be16(saved + AT_ROUTINE) };
    voice->routine_due = read_be16(saved + AT_DUE);
    if (memcmp(&cue, &voice->cue, sizeof cue) == 0) /* An undo should not restart the music. */
        return;
    silence(session, channel);
    if (cue.number != 0 && cue.volume <= ZM_LOUDEST && cue.plays > 0)
        play_without_warning(session, cue);
}

void sounds_resume(struct session *session, const struct iff_chunk *form)
{
    static const uint8_t nothing[STORY_CHANNELS * VOICE_SIZE];
    struct iff_chunk chunk;
    const bool found = iff_find(form, "Snds", &chunk) && chunk.size >= sizeof nothing;
    session->sounds.queued = 0;
    sounds_note_input(session);
    for (enum sound_channel channel = 0; (int)channel < STORY_CHANNELS; channel++)
        resume_voice(session, channel, (found ? chunk.data : nothing) + channel * VOICE_SIZE);
}
