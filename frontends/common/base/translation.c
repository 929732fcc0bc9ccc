#include "frontends/common/base/translation.h"

const char *tr(const char *english)
{
    return english;
}
