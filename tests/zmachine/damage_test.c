/* Randomly damaged stories and saves. These are at their sharpest under the sanitizers. */
#include "tests/zmachine/vm_rig.h"

enum { COPIES = 300, TURNS = 12, SLICE = 2000 };

static const char *const stories[] = { STORY("vm/opcodes.z3"), STORY("vm/opcodes.z5"),
                                       STORY("vm/opcodes.z7"), STORY("vm/russian.z5") };

/* The caller frees the result. Headers get more than their share. */
static struct zm_buffer damaged_copy(uint64_t *seed, const void *original, size_t size)
{
    if (pick(seed, 20) == 0)
        size = 1 + pick(seed, size);
    uint8_t *bytes = memcpy(malloc(size), original, size);
    for (uint32_t left = 1 + pick(seed, 1 + size / 100); left > 0; left--) {
        const uint32_t at = pick(seed, pick(seed, 16) ? size : ZM_HEADER_SIZE) % size;
        bytes[at] = (uint8_t)pick(seed, 256);
    }
    return (struct zm_buffer){ .bytes = bytes, .size = size };
}

static void answer_file(void)
{
    struct zm_buffer save = { 0 };
    const enum zm_file_kind kind = zm_file_request(rig.zm)->kind;
    if (kind == ZM_SAVE_GAME || kind == ZM_SAVE_TABLE)
        save = take_save();
    else if (kind == ZM_RESTORE_TABLE)
        zm_answer_table(rig.zm, (const uint8_t *)"table", 5);
    else
        zm_answer_file_failed(rig.zm);
    zm_buffer_free(&save);
}

/* Answers whatever is asked. Returns whether the story faulted. */
static bool stumble_on(uint64_t *seed)
{
    static const char16_t *const commands[] = { u"take ёж, cab", u"save", u"restore", u"restart" };
    for (int turn = 0; turn < TURNS; turn++) {
        const struct zm_line line = line_of(commands[pick(seed, COUNT(commands))]);
        rig.state = zm_run(rig.zm, SLICE);
        const bool reading = rig.state == ZM_WANTS_LINE || rig.state == ZM_WANTS_KEY;
        if (reading && zm_input(rig.zm)->tenths > 0)
            zm_timer_expired(rig.zm, &line);
        else if (rig.state == ZM_WANTS_LINE)
            zm_answer_line(rig.zm, &line, ZM_KEY_ENTER);
        else if (rig.state == ZM_WANTS_KEY)
            zm_answer_key(rig.zm, 'k');
        else if (rig.state == ZM_WANTS_FILE)
            answer_file();
    }
    if (rig.state == ZM_FAULTED)
        assert_contains(zm_fault_error(rig.zm)->message, " 0x");
    return rig.state == ZM_FAULTED;
}

START_TEST(a_damaged_story_is_refused_faults_or_plays_on)
{
    uint64_t seed = _i;
    size_t size;
    char *original = slurp(stories[_i], &size);
    int refused = 0, faulted = 0;
    for (int i = 0; i < COPIES; i++) {
        struct zm_buffer copy = damaged_copy(&seed, original, size);
        if (rig_open(&rig, copy.bytes, copy.size))
            refused++;
        else
            faulted += stumble_on(&seed);
        zm_buffer_free(&copy);
    }
    ck_assert(refused > 0 && faulted > 0 && refused + faulted < COPIES);
    free(original);
}
END_TEST

START_TEST(a_damaged_save_is_refused_faults_or_plays_on)
{
    uint64_t seed = _i;
    load_file(stories[_i]);
    go();
    if (rig.state == ZM_WANTS_KEY)
        press('k');
    type(u"save");
    struct zm_buffer save = take_save();

    int accepted = 0;
    for (int i = 0; i < COPIES; i++) {
        struct zm_buffer copy = damaged_copy(&seed, save.bytes, save.size);
        struct zm_error err;
        if (zm_restore(rig.zm, copy.bytes, copy.size, &err)) {
            accepted++;
            stumble_on(&seed);
        }
        zm_buffer_free(&copy);
    }
    ck_assert(accepted > 0 && accepted < COPIES);
    assert_contains(restore(&save), rig.zm->version == 3 ? "saved 1" : "saved 2");
    zm_buffer_free(&save);
}
END_TEST

void add_damage_tests(TCase *tests)
{
    tcase_add_loop_test(tests, a_damaged_story_is_refused_faults_or_plays_on, 0, COUNT(stories));
    tcase_add_loop_test(tests, a_damaged_save_is_refused_faults_or_plays_on, 0, COUNT(stories) - 1);
}
