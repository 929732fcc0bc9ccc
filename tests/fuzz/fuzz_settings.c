/* What a kiosk reads of its keeper's: a file of settings, with its opening hours, or of counts. */
#include <math.h>

#include "frontends/common/settings/opening_hours.h"
#include "frontends/common/settings/settings.h"
#include "frontends/fb/kiosk/shelf/play_stats.h"
#include "tests/fuzz/target.h"

static void try_settings(const struct path *path)
{
    struct settings settings = { 0 };
    settings_load_file(&settings, path);
    const struct preferences *chosen = &settings.chosen;
    require(settings_volume(chosen) >= 0 && settings_volume(chosen) <= 100);
    for (int i = 0; i < MATRIX_TERMS; i++)
        require(isfinite(chosen->touch_matrix.terms[i]));
    if (chosen->kiosk.opening_hours) {
        require(!opening_hours_find_mistake(chosen->kiosk.opening_hours));
        opening_hours_include(chosen->kiosk.opening_hours, &(struct tm){ .tm_wday = 6 });
    }
    settings_release(&settings);
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    struct path path;
    require(path_format(&path, &last_error, "%s", scratch_file("kept", bytes, size)));
    try_settings(&path);
    for (enum stats_kind kind = 0; kind < STATS_KINDS; kind++) {
        struct play_stats_list list;
        if (accepted(play_stats_read(&list, path.name, kind, &last_error)))
            for (size_t i = 0; i < list.count; i++)
                require_utf8(list.rows[i].name), require_utf8(list.rows[i].title);
        play_stats_release(&list);
    }
    return 0;
}
