/* What version 6 does with the text of output stream 3: measures it, and may break it into the
 * lines of a formatted table (Standard 7.1.2.1; 15, output_stream and print_form). */
#pragma once

#include "zmachine/machine.h"

/* In units, from output_stream's third operand. */
int zm_form_width(struct zm_machine *zm, int operand);

/* Call when the stream has been closed. */
void zm_finish_form(struct zm_machine *zm, const struct zm_memory_stream *stream);
