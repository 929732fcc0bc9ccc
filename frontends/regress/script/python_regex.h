/* The regular expressions of RegTest scripts, which are written for Python. */
#pragma once

#include "frontends/regress/check/pattern.h"

/* One that ICU accepts keeps ICU's meaning. Any other is read as Python would read it. Returns
 * NULL, with the reason, if it is mistaken either way. */
struct pattern *python_regex_compile(const char *source, struct zm_error *err);
