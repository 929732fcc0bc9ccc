#include "tests/zmachine/vm_rig.h"

void add_opcodes_tests(TCase *tests);
void add_text_tests(TCase *tests);
void add_streams_tests(TCase *tests);
void add_input_tests(TCase *tests);
void add_saves_tests(TCase *tests);
void add_stories_tests(TCase *tests);
void add_random_tests(TCase *tests);
void add_faults_tests(TCase *tests);
void add_running_tests(TCase *tests);
void add_model_tests(TCase *tests);
void add_damage_tests(TCase *tests);
void add_pictures_tests(TCase *tests);
void add_checkpoint_tests(TCase *tests);

static void close_rig(void)
{
    rig_close(&rig);
}

int main(void)
{
    static const struct test_group groups[] = {
        { "opcodes", add_opcodes_tests },       { "text", add_text_tests },
        { "streams", add_streams_tests },       { "input", add_input_tests },
        { "saves", add_saves_tests },           { "stories", add_stories_tests },
        { "random", add_random_tests },         { "faults", add_faults_tests },
        { "running", add_running_tests },       { "model", add_model_tests },
        { "damage", add_damage_tests },         { "pictures", add_pictures_tests },
        { "checkpoint", add_checkpoint_tests },
    };
    /* Each test's process inherits this, so a sanitizer sees what zm_free() leaks. */
    atexit(close_rig);
    return run_test_groups("zmachine", groups, COUNT(groups));
}
