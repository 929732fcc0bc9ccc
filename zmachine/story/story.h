/* Finds the story in a file, by content, and checks that it can be run. */
#pragma once

#include <stddef.h>
#include <stdint.h>

#include "zmachine/error.h"
#include "zmachine/story/header_fields.h"

/* A view into the file's bytes. */
struct zm_story {
    const uint8_t *bytes;
    uint32_t size;   /* Of the image, with any padding. */
    uint32_t length; /* Without padding: the part that the checksum covers. */
    uint8_t version;
    uint16_t release;
    uint16_t checksum;                 /* As the header gives it. */
    char serial[ZM_SERIAL_LENGTH + 1]; /* Anything but letters and digits shows as '-'. */
};

/* Accepts a story or a Blorb, bare or behind a CPC header. Otherwise the error says what it is. */
bool zm_story_open(const uint8_t *file, size_t size, struct zm_story *story, struct zm_error *err);

/* What the checksum really comes to (Standard 15, verify). */
uint16_t zm_story_sum(const struct zm_story *story);

/* Makes a header's six serial bytes fit for a message or a file name. */
void zm_clean_serial(const uint8_t *raw, char serial[ZM_SERIAL_LENGTH + 1]);
