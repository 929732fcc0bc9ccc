#include "frontends/common/formats/story_finding.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "frontends/common/base/clean_text.h"
#include "frontends/common/formats/archive.h"
#include "zmachine/story/amsdos.h"

enum { LAST_VERSION = 8 };

bool story_finding_is_likely(const char *path)
{
    uint8_t start[AMSDOS_HEADER_SIZE];
    FILE *file = fopen(path, "rb");
    if (!file)
        return false;
    const size_t size = fread(start, 1, sizeof start, file);
    fclose(file);
    return size == sizeof start &&
           ((start[0] >= 1 && start[0] <= LAST_VERSION) || memcmp(start, "FORM", 4) == 0 ||
            amsdos_recognise(start, size) || archive_recognise(start, size));
}

char *story_finding_title(const char *given, const char *file_name)
{
    char *title = clean_text_line(given ? given : "");
    if (!title || *title)
        return title;
    free(title);
    return clean_text_from_file_name(file_name);
}
