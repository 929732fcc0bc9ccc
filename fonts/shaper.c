#include "fonts/shaper.h"

#include <stdlib.h>
#include <string.h>
#include <unicode/uchar.h>
#include <unicode/uscript.h>
#include <unicode/utf16.h>

#include "fonts/cell_metrics.h"
#include "fonts/metrics.h"

enum { LONGEST_WORD = 128, MAX_GLYPHS = 4 * LONGEST_WORD };
enum { FIRST_EMOJI = 0x231A };
enum { LONGEST_KEPT = 24, SLOTS = 4096, KEPT_GLYPHS = 16384, PROBES = 8, FIRST_IDEOGRAPH = 0x2E80 };

struct word_key {
    uint8_t font, right_to_left;
    uint16_t length; /* 0 in an empty slot. */
    uint16_t text[LONGEST_KEPT];
};

struct kept_word {
    struct word_key key;
    uint16_t first, count;
    int32_t width;
};

/* A cache of shaped words. When its array of glyphs is full it is emptied altogether, since drawing
 * one page soon brings back the common words. */
struct shaper {
    hb_buffer_t *buffer;
    size_t used;
    struct kept_word words[SLOTS];
    struct shaped_glyph glyphs[KEPT_GLYPHS];
};

/* A word on its way into the shaper's glyphs. */
struct shaping_job {
    struct shaper *shaper;
    struct family *family;
    uint8_t font;
    bool right_to_left;
    const uint16_t *text;
    size_t length;
    struct shaped_glyph *glyphs;
    size_t count;
};

struct shaper *shaper_new(void)
{
    struct shaper *shaper = calloc(1, sizeof *shaper);
    if (shaper)
        shaper->buffer = hb_buffer_create();
    return shaper;
}

void shaper_free(struct shaper *shaper)
{
    if (shaper)
        hb_buffer_destroy(shaper->buffer);
    free(shaper);
}

void shaper_forget(struct shaper *shaper)
{
    if (shaper->used > 0)
        memset(shaper->words, 0, sizeof shaper->words);
    shaper->used = 0;
}

bool shaper_is_emoji(uint32_t character)
{
    return character >= FIRST_EMOJI &&
           (u_hasBinaryProperty((UChar32)character, UCHAR_EMOJI_PRESENTATION) ||
            (character > UINT16_MAX &&
             u_hasBinaryProperty((UChar32)character, UCHAR_EXTENDED_PICTOGRAPHIC)));
}

static size_t cluster_length(const uint16_t *text, size_t length)
{
    size_t end = 1;
    while (end < length && end < LONGEST_WORD &&
           (cell_width_of(text[end]) == 0 || U16_IS_TRAIL(text[end])))
        end++;
    return end;
}

/* Ideographs come with no spaces, and a line can break at any of them. */
static bool stands_alone(uint16_t character)
{
    return character == ' ' || (character >= FIRST_IDEOGRAPH && cell_width_of(character) == 2);
}

size_t shaper_word_length(uint8_t font, const uint16_t *text, size_t length)
{
    if (font & FONT_FIXED || stands_alone(text[0]))
        return cluster_length(text, length);
    size_t end = 1;
    while (end < length && end < LONGEST_WORD && !stands_alone(text[end]))
        end++;
    return end;
}

static void shape_with(struct shaping_job *job, const struct face *face, size_t start, size_t end)
{
    hb_buffer_t *buffer = job->shaper->buffer;
    hb_buffer_clear_contents(buffer);
    hb_buffer_add_utf16(buffer, job->text, (int)job->length, (unsigned)start, (int)(end - start));
    hb_buffer_set_language(buffer, hb_language_from_string("und", -1)); /* Not the locale's. */
    if (job->right_to_left)
        hb_buffer_set_direction(buffer, HB_DIRECTION_RTL);
    hb_buffer_guess_segment_properties(buffer);
    hb_shape(face->shaper, buffer, NULL, 0);

    unsigned count;
    const hb_glyph_info_t *info = hb_buffer_get_glyph_infos(buffer, &count);
    const hb_glyph_position_t *at = hb_buffer_get_glyph_positions(buffer, NULL);
    if (count > MAX_GLYPHS - job->count)
        return;
    struct shaped_glyph *out = job->right_to_left ? job->glyphs : job->glyphs + job->count;
    if (job->right_to_left)
        memmove(out + count, out, job->count * sizeof *out);
    for (unsigned i = 0; i < count; i++)
        out[i] = (struct shaped_glyph){ face,
                                        (uint16_t)info[i].codepoint,
                                        (uint16_t)info[i].cluster,
                                        at[i].x_advance > 0 ? at[i].x_advance : 0,
                                        at[i].x_offset,
                                        at[i].y_offset };
    job->count += count;
}

static struct face *face_for(const struct shaping_job *job, size_t start, size_t end)
{
    return family_face_for(job->family, job->font, job->text + start, end - start);
}

/* Prefers one face that has every character, so that a Greek word is not set partly in a Latin
 * font. */
static void shape_item(struct shaping_job *job, size_t start, size_t end)
{
    const struct face *whole = face_for(job, start, end);
    if (whole) {
        shape_with(job, whole, start, end);
        return;
    }
    for (size_t next; start < end; start = next) {
        next = start + cluster_length(job->text + start, end - start);
        size_t first_end = start;
        const uint32_t first = face_next_character(job->text, &first_end, next);
        /* Half of a pair is left where a line has been cut short. */
        if (U_IS_SURROGATE(first) || (shaper_is_emoji(first) && !face_for(job, start, first_end)))
            continue;
        const struct face *face = NULL;
        for (size_t part = next; !face; part--) /* An empty part always has a face. */
            face = face_for(job, start, part);
        shape_with(job, face, start, next);
    }
}

/* Punctuation and marks go with the letters beside them, unless the family has no such letters. */
static size_t end_of_item(const struct shaping_job *job, size_t start)
{
    UScriptCode script = USCRIPT_COMMON;
    const bool is_native = face_has(family_regular(job->family), job->text[start]);
    size_t end = start;
    for (; end < job->length; end++) {
        UErrorCode status = U_ZERO_ERROR;
        const UScriptCode next = uscript_getScript(job->text[end], &status);
        const bool is_letter = next > USCRIPT_INHERITED;
        const bool changes = is_letter && script != USCRIPT_COMMON && next != script;
        const bool leaves_family =
            (script == USCRIPT_COMMON || next == USCRIPT_COMMON) && next != USCRIPT_INHERITED &&
            script != USCRIPT_GREEK &&
            face_has(family_regular(job->family), job->text[end]) != is_native;
        if (end > start && (changes || leaves_family))
            break;
        script = is_letter ? next : script;
    }
    return end;
}

static struct shaped_word shape(struct shaping_job *job)
{
    for (size_t start = 0, end; start < job->length; start = end) {
        end = end_of_item(job, start);
        shape_item(job, start, end);
    }
    struct shaped_word word = { job->glyphs, job->count, 0 };
    for (size_t i = 0; i < word.count; i++)
        word.width += word.glyphs[i].advance;
    return word;
}

static bool same_key(const struct word_key *key, const struct shaping_job *job)
{
    return key->length == job->length && key->font == job->font &&
           key->right_to_left == job->right_to_left &&
           memcmp(key->text, job->text, job->length * sizeof *job->text) == 0;
}

/* The word's own slot, or else an empty one, or else one to overwrite. */
static struct kept_word *slot_for(struct shaper *shaper, const struct shaping_job *job)
{
    uint32_t hash = job->font;
    for (size_t i = 0; i < job->length; i++)
        hash = (hash ^ job->text[i]) * 0x01000193U;
    struct kept_word *slot = NULL;
    for (uint32_t i = 0; i < PROBES; i++) {
        slot = &shaper->words[((hash ^ hash >> 16) + i) % SLOTS];
        if (slot->key.length == 0 || same_key(&slot->key, job))
            break;
    }
    return slot;
}

struct shaped_word shaper_shape(struct shaper *shaper, struct family *family, uint8_t font,
                                bool right_to_left, const uint16_t *text, size_t length)
{
    if (KEPT_GLYPHS - shaper->used < MAX_GLYPHS)
        shaper_forget(shaper);
    font &= FONT_BOLD | FONT_ITALIC | FONT_FIXED;
    struct shaping_job job = {
        shaper, family, font, right_to_left, text, length, shaper->glyphs + shaper->used, 0,
    };
    if (length > LONGEST_KEPT)
        return shape(&job);

    struct kept_word *slot = slot_for(shaper, &job);
    if (!same_key(&slot->key, &job)) {
        const struct shaped_word word = shape(&job);
        *slot = (struct kept_word){ { font, right_to_left, (uint16_t)length, { 0 } },
                                    (uint16_t)shaper->used,
                                    (uint16_t)word.count,
                                    word.width };
        memcpy(slot->key.text, text, length * sizeof *text);
        shaper->used += word.count;
    }
    return (struct shaped_word){ shaper->glyphs + slot->first, slot->count, slot->width };
}
