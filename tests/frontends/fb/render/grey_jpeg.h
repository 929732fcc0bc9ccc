#pragma once

#include <stdio.h> /* jpeglib.h needs it first. */

#include <jpeglib.h>

#include "zmachine/buffer.h"

enum { JPEG_SIDE = 64, GREY = 0x808080 };

/* A square in which every sample is 0x80, for the caller to free. */
struct zm_buffer make_jpeg(J_COLOR_SPACE space, int components);
