/* millipoint --dfrotz: takes dfrotz's command line, so that scripts written for it keep working. */
#pragma once

#include <stdbool.h>

#include "frontends/common/base/options.h"

/* Whether --dfrotz comes first, or the program was started as dfrotz. */
bool dfrotz_mode_is_wanted(int argc, char **argv);

/* All of the program in that case. */
enum exit_status dfrotz_mode_run(int argc, char **argv);
