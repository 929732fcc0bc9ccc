/* Tells someone who gives one of Frotz's flags what does its job here. */
#pragma once

#include "zmachine/error.h"

/* Replaces the message about an unknown option, if that is one of Frotz's or dfrotz's. */
void frotz_flags_explain(const char *argument, struct zm_error *err);
