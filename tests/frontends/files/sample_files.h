/* What several groups of tests need. */
#pragma once

#include <stdlib.h>
#include <string.h>

#include "frontends/common/formats/image.h"
#include "tests/support/support.h"
#include "zmachine/buffer.h"

/* A string literal as a pointer and a size. */
#define BYTES(literal) (const uint8_t *)(literal), sizeof(literal) - 1

extern struct zm_error error;

#define assert_done(call) ck_assert_msg((call), "%s", error.message)
#define assert_refused(call, part) assert_contains((call) ? "it succeeded" : error.message, part)

enum { TINY_STORY_SIZE = 256 };

/* Release 8 of a version 5 story, with a good checksum of 00BA. */
void make_story(uint8_t story[TINY_STORY_SIZE], const char *serial);

/* With that story, a 3x2 PNG for its cover, a JPEG, a rectangle, and one more chunk. */
struct zm_buffer make_blorb(const char *id, const uint8_t *bytes, size_t size);

/* Every pixel is of the one colour. */
struct zm_buffer make_png(int width, int height, uint32_t argb);
