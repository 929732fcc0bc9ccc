/* Looks for a sound among those that the last step started, or those that are playing. */
#include "frontends/regress/check/test_run.h"
#include "frontends/regress/script/tokens.h"

enum { ANY = -1 };

static bool take_detail(const char **rest, const char *name, int least, int most, int *detail,
                        struct zm_error *err)
{
    return !token_take_keyword(rest, name) ||
           token_take_number(rest, name, least, most, detail, err);
}

bool test_file_parse_sound(const char **rest, struct wanted_sound *wanted, struct zm_error *err)
{
    *wanted = (struct wanted_sound){ .volume = ANY, .plays = ANY };
    if (token_take_keyword(rest, "nothing"))
        return true;
    if (!token_take_number(rest, "the sound", 1, UINT16_MAX, &wanted->number, err) ||
        !take_detail(rest, "volume", 0, ZM_LOUDEST, &wanted->volume, err))
        return false;
    if (!token_take_keyword(rest, "forever"))
        return take_detail(rest, "times", 1, ZM_FOR_EVER - 1, &wanted->plays, err);
    wanted->plays = ZM_FOR_EVER;
    return true;
}

static bool matches(const struct wanted_sound *wanted, struct zm_cue cue)
{
    return wanted->number == cue.number &&
           (wanted->volume == ANY || wanted->volume == cue.volume) &&
           (wanted->plays == ANY || wanted->plays == cue.plays);
}

/* Writes a sound in the words that a check for it would use. */
static void describe(struct zm_cue cue, struct zm_buffer *out)
{
    zm_buffer_format(out, "%s%u volume %u", out->size > 0 ? ", " : "", cue.number, cue.volume);
    if (cue.plays == ZM_FOR_EVER)
        zm_buffer_append_text(out, " forever");
    else
        zm_buffer_format(out, " times %u", cue.plays);
}

static void check_among(struct test_run *run, const struct step *step, const char *heading,
                        const struct zm_cue *cues, size_t count)
{
    struct zm_buffer *found = &run->scratch;
    found->size = 0;
    for (const struct zm_cue *cue = cues; cue < cues + count; cue++) {
        if (cue->number == 0)
            continue;
        if (matches(&step->sound, *cue))
            return;
        describe(*cue, found);
    }
    if (found->size > 0 || step->sound.number != 0)
        test_run_fail(run, step->line, "%s %s", heading,
                      found->size > 0 ? string_of(found) : "nothing");
}

void check_played(struct test_run *run, const struct step *step)
{
    const struct fake_speaker *fake_speaker = headless_speaker(run->player);
    check_among(run, step, "the sound differs: the story played", fake_speaker->started,
                fake_speaker->started_count);
}

void check_playing_sound(struct test_run *run, const struct step *step)
{
    const struct fake_speaker *fake_speaker = headless_speaker(run->player);
    check_among(run, step, "the sound differs: the story is playing", fake_speaker->playing,
                COUNT_OF(fake_speaker->playing));
}
