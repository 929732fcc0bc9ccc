/* Writes a screen as an Isis sheet: a cell for each character, with its colours and font. */
#pragma once

#include "frontends/common/session/cell_view.h"
#include "zmachine/error.h"

bool isis_view_write(const struct cell_view *view, struct zm_buffer *out, struct zm_error *err);
