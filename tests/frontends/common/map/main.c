#include "tests/frontends/common/map/map_rig.h"

int main(void)
{
    static const struct test_group groups[] = {
        { "layout", add_map_layout_tests },
        { "scene", add_map_scene_tests },
        { "cells", add_map_cells_tests },
        { "text", add_map_text_tests },
    };
    return run_test_groups("map", groups, COUNT(groups));
}
