/* A story of any version, run with a screen, keys, clicks, timers and resizes. */
#include "tests/fuzz/generated_story.h"
#include "tests/fuzz/scripted_player.h"
#include "tests/fuzz/target.h"

/* Mostly in place, since nothing in a story can move. */
size_t LLVMFuzzerCustomMutator(uint8_t *bytes, size_t size, size_t room, unsigned seed)
{
    const size_t start = sizeof(struct directions), code = start + FIRST_SLOT;
    const int choice = rand_r(&seed) % 8;
    if (size < code + SLOT_SIZE || choice == 0 || bytes[start] < 1 || bytes[start] > 8)
        return LLVMFuzzerMutate(bytes, size, room);
    uint8_t *slot = bytes + code + (size_t)rand_r(&seed) % ((size - code) / SLOT_SIZE) * SLOT_SIZE;
    if (choice <= 2)
        LLVMFuzzerMutate(bytes, start, start);
    else if (choice <= 4)
        LLVMFuzzerMutate(slot, SLOT_SIZE, SLOT_SIZE);
    else
        improvise_slot(slot, bytes[start], &seed);
    return size;
}

int LLVMFuzzerTestOneInput(const uint8_t *bytes, size_t size)
{
    const struct directions *directions = (const struct directions *)bytes;
    struct story_file file = { .path = "story" };
    if (size < sizeof *directions ||
        !zm_story_open(bytes + sizeof *directions, size - sizeof *directions, &file.story,
                       &last_error))
        return 0;
    struct puppet puppet;
    if (puppet_open(&puppet, &file, directions)) {
        puppet_run(&puppet);
        puppet_act(&puppet, directions);
    }
    puppet_close(&puppet);
    return 0;
}
