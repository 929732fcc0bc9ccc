/* What a story file says about itself, for a catalogue. */
#pragma once

#include "frontends/common/formats/story_file.h"
#include "zmachine/story/blorb_pictures.h"

/* The strings are UTF-8 with no control characters, and NULL when the file does not say. */
struct story_metadata {
    char *ifid, *title, *author, *headline;
    char *language; /* As the record has it, such as "de-AT". */
    char *blurb;    /* Newlines part its paragraphs. */
    int year;       /* 0 unless it is one of known_titles.h. */
    bool has_cover;
    struct blorb_picture cover; /* A view into the file's bytes. */
};

/* Takes a story or a Blorb, bare or behind a CPC header; the Blorb need not hold a story. On
 * failure `metadata` has what was found up to then, so call story_metadata_free() in any case. */
bool story_metadata_read(const uint8_t *file, size_t size, struct story_metadata *metadata,
                         struct zm_error *err);

/* The same for an open story, whose Blorb may be a separate file. */
bool story_metadata_of(const struct story_file *file, struct story_metadata *metadata,
                       struct zm_error *err);
void story_metadata_free(struct story_metadata *metadata);
